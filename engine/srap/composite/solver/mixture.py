"""How many samples to draw from each law (after He and Owen, 2014).

They are to give the system's EDNS the allowed error for the least work. And at each bus, whatever makes up much of the
spread is to be drawn several times, or a run would show too little of that spread to state it.
"""

import numpy as np
from scipy import sparse

from srap.composite.solver.case import EDNS, FIGURES, LOLF, LOLP, SYSTEM_AT
from srap.composite.solver.estimates import Expectation, resolution_of, unseen_sizes
from srap.composite.solver.fitting import Fit
from srap.composite.solver.proposal import Proposal
from srap.composite.solver.suspects import Suspects
from srap.composite.solver.trial import Trial
from srap.core.montecarlo.cancelling import raise_if_cancelled

_FLOORS = np.array([0.12, 0.12, 0.1])
"""The least shares of the first three explorers. They keep drawing what neither the search nor the trial has found."""
_PER_BUS, _FOR_SYSTEM = 16, 200
"""About so many samples go to what one bus has to itself, and at least so many to the system."""
_MAX_BUS_WORK = 8000
"""In a very hard grid the buses get fewer, and their errors are wider for it."""
_STEPS, _LEAST_RATIO, _LEAST_SAMPLES = 15, 0.1, 0.01
_BELIEVED, _FEW_STATES = 0.3, 10
_LONE, _MOST_LONE, _LONE_FOR_SYSTEM = 0.2, 150, 25


class Evidence:
    """The trial's states, and then the suspects."""

    def __init__(self, trial: Trial, fit: Fit, suspects: Suspects) -> None:
        self._trial, self._fit, self._suspects, items = trial, fit, suspects, len(trial.case.peaks)
        self._solved, self.out = len(trial.count), sparse.vstack([trial.out, suspects.out], format="csr")
        self.space, self.mass = trial.case.space, np.append(trial.mass, suspects.chance * suspects.belief)
        of_system = suspects.figures[:, [(EDNS + 1) * items + SYSTEM_AT]].toarray()[:, 0]
        self.system_squares = np.append(fit.of_system, of_system) ** 2
        surprising = trial.cost[trial.is_surprise > 0]
        self.usual_cost = float(np.median(np.append(surprising, np.full(_FEW_STATES, trial.cost.mean()))))
        """Of a state that tells something."""
        self.cost = np.append(trial.cost / trial.count, np.full(len(of_system), self.usual_cost))
        self._resolution = resolution_of(self.space) * unseen_sizes(trial.case)
        self._squares = [self._squares_of(figure) for figure in (EDNS, LOLP)]
        self._fourths = [(solved * solved, guessed.power(2)) for solved, guessed in self._squares]

    def _squares_of(self, figure: int) -> tuple[np.ndarray, sparse.csr_array]:
        """Of the residuals, in units of the resolution, for the solved states and for the suspects."""
        case, items = self._trial.case, len(self._trial.case.peaks)
        solved, guessed = self._fit.residuals(figure), self._suspects.figures[:, figure * items : (figure + 1) * items]
        if figure == LOLF:
            rate = case.levels.hours_per_year * case.space.net_repair_rate(self.out)
            solved += rate[: self._solved, None] * self._fit.residuals(LOLP)
            guessed += sparse.diags_array(rate[self._solved :]) @ self._suspects.figures[:, LOLP * items :][:, :items]
        scale = 1 / np.maximum(self._resolution[figure], 1e-30)
        return (solved * scale) ** 2, sparse.csr_array(guessed @ sparse.diags_array(scale)).power(2)

    def _by_item(self, blocks: tuple[np.ndarray, sparse.csr_array], by_state: np.ndarray) -> np.ndarray:
        return by_state[: self._solved] @ blocks[0] + by_state[self._solved :] @ blocks[1]

    def _bus_variances(self, density: np.ndarray) -> list[np.ndarray]:
        return [np.append(self._by_item(each, self.mass / density)[:SYSTEM_AT] + 1, np.inf) for each in self._squares]

    def for_buses(self, density: np.ndarray) -> np.ndarray:
        """Each state's square against the variance of the buses that it touches. Many buses count as their root."""
        pairs = zip(self._fourths, self._bus_variances(density), strict=True)
        return np.sqrt(sum(np.append(solved @ each**-2, guessed @ each**-2) for (solved, guessed), each in pairs) / 2)

    def lone_states(self, density: np.ndarray) -> dict[int, int]:
        """Solved states that make up much of an item's variance, with that item."""
        weight, found = (self.mass / density)[: self._solved], list[tuple[float, int, int]]()
        for (squares, __), variances in zip(self._squares, self._bus_variances(density), strict=True):
            states = (squares * weight[:, None]).argmax(axis=0)
            items = np.arange(len(states))
            found += zip(
                (squares[states, items] * weight[states] / variances).tolist(),
                states.tolist(),
                items.tolist(),
                strict=True,
            )
        lone = dict[int, int]()
        for share, state, item in sorted(found, reverse=True):
            if share > _LONE and len(lone) < _MOST_LONE:
                lone.setdefault(state, item)
        parts = weight * self.system_squares[: self._solved]
        return {int(at): SYSTEM_AT for at in np.argsort(-parts, kind="stable")[:_LONE_FOR_SYSTEM] if parts[at]} | lone

    def expectation(self, weights: np.ndarray, is_drawn: np.ndarray) -> Expectation:
        """Of a run in which the states have these weights. Suspects whose laws it leaves out count for nothing."""
        mass, moments = self.mass * np.append(np.ones(self._solved), is_drawn & (self._suspects.belief > _BELIEVED)), []
        for figure in range(len(FIGURES)):
            solved, guessed = squares = self._squares_of(figure)
            fourths = solved * solved, guessed.power(2)
            moments.append([self._by_item(squares, mass * weights), self._by_item(fourths, mass * weights**3)])
        variance, fourth = np.array(moments).transpose(1, 0, 2)
        square = fourth / np.maximum(variance, 1e-300)
        return Expectation(np.sqrt(square) * self._resolution, variance / np.maximum(square, 1e-300), self._resolution)


class Mixture:
    """The first laws are the explorers."""

    def __init__(self, evidence: Evidence, allowed_mw: float) -> None:
        self._evidence, self._allowed, self._space = evidence, allowed_mw, evidence.space
        self._tilts = sparse.csr_array((0, len(self._space.elements)))
        self._ratios, self._free = sparse.csr_array((len(evidence.mass), 0)), np.zeros(0)
        self._for_system, self._for_buses = _FOR_SYSTEM * evidence.usual_cost, 0.0
        """Work."""

    def add(self, tilts: sparse.csr_array) -> None:
        """Some more laws to choose from."""
        ratios = Proposal(self._space, tilts, np.zeros(tilts.shape[0])).ratios(self._evidence.out, _LEAST_RATIO)
        self._tilts = sparse.vstack([self._tilts, tilts], format="csr")
        self._ratios = sparse.hstack([self._ratios, ratios], format="csr")
        self._free = np.append(self._free, np.ones(tilts.shape[0]))
        self._optimise()

    def _optimise(self) -> None:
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
            self._for_system = max(
                self._for_system * np.clip(variance / self._allowed**2, 0.4, 4) ** 0.6, _FOR_SYSTEM * usual
            )
            gains = (mass * (self._for_system * squares / variance + by_state) / density**2) @ ratios
            self._free *= np.sqrt(gains / costs) + 1e-9
        self._for_buses = mass @ (by_state / density)

    def density(self) -> np.ndarray:
        """How many samples of the true law the mixture is worth, for each state of the evidence."""
        return self._ratios @ self.counts(0)

    def counts(self, least: float = _LEAST_SAMPLES) -> np.ndarray:
        """The samples of each law. Those that would have fewer than `least` have none."""
        counts = self._free * (self._free > least)
        counts[: len(_FLOORS)] += _FLOORS * max(counts.sum(), 1) / (1 - _FLOORS.sum())
        return counts

    def samples_for_buses(self) -> float:
        """If the system needed none."""
        return float(self.counts().sum() * self._for_buses / (self._for_buses + self._for_system))

    def proposal(self) -> Proposal:
        counts = self.counts()
        return Proposal(self._space, self._tilts[counts > 0], counts[counts > 0] / counts.sum())
