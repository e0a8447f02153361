"""Outages that each shed load do not each add their hours to the system's. It sheds for as long as the worst does.

The worst one's figure less the sum over them all is a control variate with an exact mean.
"""

import numpy as np
from scipy import sparse

from srap.composite.solver.case import LOLF, LOLP, SYSTEM_AT, Case
from srap.composite.solver.terms import Terms


class Overlap:
    """It has the forms of a `Shortage`. The first is 0, as the MW do add up."""

    def __init__(self, case: Case, terms: Terms) -> None:
        space, columns = case.space, (np.array([LOLP, LOLF]) + 1) * len(case.peaks) + SYSTEM_AT
        share, rises = terms.figures[: len(space.elements)][:, columns].toarray().T
        self._elements = np.argsort(-share, kind="stable")[: np.count_nonzero(share > 0)]
        """Those that shed alone, the longest first."""
        self._forms = np.array([0 * share, share, rises])[:, self._elements]

        sizes, chance, repair = (each[self._elements] for each in (space.sizes, space.chance, space.repair_rate))
        all_in = np.cumprod((1 - chance) ** sizes)
        is_worst = -np.diff(all_in, prepend=1)
        by_rate = np.diff(all_in * np.cumsum(sizes * repair * chance / (1 - chance)), prepend=0)
        self.means = np.append(
            self._forms @ (is_worst - sizes * chance), self._forms[1] @ (by_rate - sizes * chance * repair)
        )
        """Of each form, and then of the second times the net repair rate."""

    def of(self, out: sparse.csr_array) -> np.ndarray:
        """By form and state."""
        own = out[:, self._elements].sorted_indices()
        states, found = np.flatnonzero(np.diff(own.indptr)), -(own @ self._forms.T).T
        found[:, states] += self._forms[:, own.indices[own.indptr[states]]]
        return found
