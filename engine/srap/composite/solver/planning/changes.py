"""The rare states that a change to the grid brings, which a run that was planned without it may miss."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from srap.composite.solver.controls import Controls
from srap.composite.solver.estimates import Expectation, resolution_of
from srap.composite.solver.planning.search import Search
from srap.composite.solver.proposal import Proposal

_BELIEVED, _NEW = 0.5, 2


@dataclass(frozen=True, eq=False)
class Change:
    """A changed study, and what the search finds in it and in the study itself."""

    controls: Controls
    after: Expectation
    before: Expectation

    def allowance(self, samples: int, places: tuple[np.ndarray, np.ndarray]) -> np.ndarray:
        """A variance, by figure and item. The search's guesses are rough, so only what has clearly grown counts."""
        (here, there), allowance = places, self.after.allowance(samples)
        allowance[:, there] *= allowance[:, there] > _NEW**2 * self.before.allowance(samples)[:, here]
        return allowance


def searched(controls: Controls, proposal: Proposal) -> Expectation:
    """From the search alone, for a run that draws from the proposal of the study itself."""
    case, space, items = controls.case, controls.case.space, len(controls.case.peaks)
    resolution = resolution_of(proposal.space)
    suspects = Search(case, controls.terms, resolution / 4).suspects()
    suspects = suspects.only(suspects.belief > _BELIEVED)
    # An element that the study itself lacks is drawn by its true chance.
    place = {(each.kind, each.names): at for at, each in enumerate(proposal.space.elements)}
    pairs = [(at, place[key]) for at, each in enumerate(space.elements) if (key := (each.kind, each.names)) in place]
    shared = np.array(pairs, int).reshape(-1, 2)
    moved = sparse.csr_array((np.ones(len(shared)), tuple(shared.T)), (len(space.elements), len(place)))
    weights, unit = proposal.weights(suspects.out @ moved), resolution * case.whole_losses
    weighted = sparse.diags_array(weights) @ suspects.with_outage_frequency(case)
    weighted = weighted @ sparse.diags_array(1 / np.maximum(unit.ravel(), 1e-30))
    figures = (weighted[:, start : start + items] for start in range(0, unit.size, items))
    return Expectation.of(unit, suspects.chance / weights, figures)
