"""Laws to draw states from. Each is a row of tilts, as `Proposal` takes them."""

import numpy as np
from scipy import sparse, special

from srap.composite.solver.case import Case
from srap.composite.solver.shortage import Shortage
from srap.composite.solver.states import StateSpace
from srap.core.montecarlo.batches import batch_generator

_MAX_DIVERGENCE = 7
_MOST_LIKELY, _LEAST_TILT, _NEWTON_STEPS = 0.9, 0.03, 6


def explorers(case: Case) -> sparse.csr_array:
    """The laws that need no trial: the true one, and those with more outages of branches, generators or both."""
    space = case.space
    # Half of the added outages fall on all branches alike, and half on those that carry most.
    stressed = space.draw(batch_generator(1, 0), 64, np.minimum(2 * space.chance, 1))
    flows = np.abs(case.solver.pro_rata_flows(space.states(*stressed).capacity)).max(axis=0)
    flows[case.network.links] = case.network.link_room.max(axis=0)
    carried = np.array([0 if each.capacity_mw else flows[list(each.places)].sum() for each in space.elements])
    # Those that seldom fail are favoured somewhat, or a few that often do would take all.
    added = sum(
        each / max(space.chance @ each, 1e-30) for each in [space.lost_mw == 0, carried**2] / np.sqrt(space.chance)
    )
    more_branches = np.log1p(np.clip(0.2 / space.chance - 1, 0, 0.7 * added))
    mild, firm, short = (towards(space, case.copper, divergence) for divergence in (0.7, 2, _MAX_DIVERGENCE))
    return sparse.csr_array(
        np.array([0 * short, more_branches, more_branches + mild, firm, short, more_branches + short])
    )


def towards(space: StateSpace, shortage: Shortage, max_divergence: float = _MAX_DIVERGENCE) -> np.ndarray:
    """The exponential tilt under which, on average, the outages just cause the shortage.

    It goes no further than states whose chance is about exp(−`max_divergence`).
    """
    steps, own = shortage.steps, np.flatnonzero(shortage.steps)
    scale, chance, sizes = steps / max(steps.max(initial=0), 1), space.chance[own], space.sizes[own]
    strengths = np.linspace(0, 8, 81)
    tilts = strengths[:, None] * scale[own]
    tilted = special.expit(special.logit(chance) + tilts)
    divergence = (tilted * tilts - np.log1p(chance * np.expm1(tilts))) @ sizes
    enough = np.interp(min(shortage.margin, 0.7 * space.sizes @ steps), tilted @ (sizes * steps[own]), strengths)
    return min(enough, np.interp(max_divergence, divergence, strengths)) * scale


class Units:
    """The elements that are generators. A *loss* says, for each of some laws, how much harm one unit of each does."""

    def __init__(self, space: StateSpace) -> None:
        self._elements, self.places = len(space.elements), np.flatnonzero(space.lost_mw)
        self.sizes, self.chance, self._mw = (each[self.places] for each in (space.sizes, space.chance, space.lost_mw))
        self._supply = np.array([space.elements[at].places[0] for at in self.places], int)
        self.mean_out = self.sizes * self.chance

    def losses(self, worth: np.ndarray) -> np.ndarray:
        """From what each MW of each supply is worth."""
        return worth[:, self._supply] * self._mw

    def tilts(self, losses: np.ndarray, wanted: np.ndarray) -> np.ndarray:
        """The exponential tilts under which the losses add up to `wanted`, on average."""
        largest = losses.max(axis=1, initial=1e-9)
        scale, odds, strength = losses / largest[:, None], special.logit(self.chance), np.zeros(len(losses))
        wanted = np.minimum(wanted / largest, _MOST_LIKELY * scale @ self.sizes) + 1e-30
        for __ in range(_NEWTON_STEPS):
            chance = special.expit(odds + strength[:, None] * scale)
            mean, slope = (each @ self.sizes + 1e-30 for each in (chance * scale, chance * (1 - chance) * scale**2))
            strength = np.clip(strength + np.clip(np.log(wanted / mean) * mean / slope, -3, 8), 0, 60)
        tilts = np.minimum(strength[:, None] * scale, special.logit(_MOST_LIKELY) - odds)
        return tilts * (tilts > _LEAST_TILT)

    def tilted(self, tilts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """How many of each are out on average, and how many times as likely such a state has become."""
        out = self.sizes * special.expit(special.logit(self.chance) + tilts)
        return out, np.exp(
            np.minimum((out * tilts).sum(axis=1) - np.log1p(self.chance * np.expm1(tilts)) @ self.sizes, 300)
        )

    def among_all(self, values: np.ndarray) -> sparse.csr_array:
        """With a column for every element."""
        own = sparse.csr_array(values)
        return sparse.csr_array((own.data, self.places[own.indices], own.indptr), (len(values), self._elements))
