"""How many samples to draw from each law (after He and Owen, 2014).

They are to give the system's EDNS the allowed error for the least work. And at each bus, whatever makes up much of the
spread is to be drawn several times, or a run would show too little of that spread to state it.
"""

import numpy as np
from scipy import sparse

from srap.composite.solver.planning.evidence import Evidence
from srap.composite.solver.proposal import Proposal
from srap.core.montecarlo.cancelling import raise_if_cancelled

_FLOORS = np.array([0.12, 0.12, 0.1])
"""The least shares of the first three explorers. They keep drawing what neither the search nor the trial has found."""
_PER_BUS, _FOR_SYSTEM = 16, 400
"""About so many samples go to what one bus has to itself, and at least so many to the system."""
_MAX_BUS_WORK = 8000
"""In a very hard grid the buses get fewer, and their errors are wider for it."""
_STEPS, _LEAST_RATIO, _LEAST_SAMPLES = 21, 0.1, 0.01


class Mixture:
    """The first laws are the explorers."""

    def __init__(self, evidence: Evidence, tilts: sparse.csr_array, allowed_mw: float) -> None:
        self._evidence, self._tilts, self._allowed, self._space = evidence, tilts, allowed_mw, evidence.space
        self._free, self._parts, self._system_work = np.ones(tilts.shape[0]), 0.0, _FOR_SYSTEM * evidence.usual_cost
        self._ratios = Proposal(self._space, tilts, self._free).ratios(evidence.out, _LEAST_RATIO)
        self._optimise()

    def dilute(self, parts: float) -> None:
        """With so many parts of the true law to one of the rest, which then has less to do."""
        self._parts = parts
        self._optimise()

    def _optimise(self) -> None:
        """Each step gives more samples to the laws whose next sample would gain more than it costs."""
        evidence, ratios, usual = self._evidence, self._ratios, self._evidence.usual_cost
        mass, squares = evidence.mass, evidence.system_squares
        # Each state says what a sample costs, as far as the law is likely to draw it.
        costs = ((mass * evidence.cost) @ ratios + 0.1 * usual) / (mass @ ratios + 0.1)
        costs = np.clip(costs, mass @ evidence.cost / mass.sum(), 100 * usual)
        for step in range(_STEPS):
            raise_if_cancelled()
            density = self.density()
            if step % 3 == 0:
                by_state = _PER_BUS * usual * evidence.for_buses(density)
                by_state *= min(_MAX_BUS_WORK / (mass @ (by_state / density) + 1e-300), 1)
            variance = mass @ (squares / density) + 1e-300
            too_wide = np.clip(evidence.system_variance(density) / self._allowed**2, 0.4, 4)
            self._system_work = max(self._system_work * too_wide**0.6, _FOR_SYSTEM * usual)
            gains = (mass * (self._system_work * squares / variance + by_state) / density**2) @ ratios
            self._free *= np.sqrt(gains / costs) + 1e-9

    def density(self) -> np.ndarray:
        """How many samples of the true law the mixture is worth, for each state of the evidence."""
        return self._ratios @ self.counts(0)

    def counts(self, least: float = _LEAST_SAMPLES) -> np.ndarray:
        """The samples of each law. Those that would have fewer than `least` have none."""
        counts = self._free * (self._free > least)
        counts[: len(_FLOORS)] += _FLOORS * max(counts.sum(), 1) / (1 - _FLOORS.sum())
        counts[0] += self._parts * counts.sum()
        return counts

    def proposal(self) -> Proposal:
        counts = self.counts()
        return Proposal(self._space, self._tilts[counts > 0], counts[counts > 0] / counts.sum())
