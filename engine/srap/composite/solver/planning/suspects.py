"""A *suspect* is a kind of rare state that may shed load: some branches out, and a bottleneck that they leave.

Each has a law that draws it often, and a guess at its chance and its shedding. The guess biases no figure.
"""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy import sparse

from srap.composite.solver.case import LOLF, LOLP, Case
from srap.composite.solver.proposal import Proposal

_MOST_SUSPECTS, _MOST_FREE = 7000, 200
"""In all, and of those that force no branch out, which take far more memory."""


@dataclass(frozen=True, eq=False)
class Suspects:
    laws: sparse.csr_array
    out: sparse.csr_array
    """The average state of each law, in the elements that it tilts."""
    chance: np.ndarray
    belief: np.ndarray
    """That it is real, and that the trial has not drawn it yet."""
    figures: sparse.csr_array
    """By figure and item: what that state is likely to shed, beyond its branches alone."""

    @classmethod
    def joined(cls, parts: list["Suspects"]) -> "Suspects":
        laws, out, chance, belief, figures = zip(*(vars(each).values() for each in parts), strict=True)
        stacked = partial(sparse.vstack, format="csr")
        return cls(stacked(laws), stacked(out), np.concatenate(chance), np.concatenate(belief), stacked(figures))

    def after(self, proposal: Proposal, samples: int) -> "Suspects":
        """Once a trial has drawn so many more."""
        return replace(self, belief=self.belief * np.exp(-samples * self.chance / proposal.weights(self.out)))

    def foremost(self) -> "Suspects":
        """A congested grid has too many. Those are kept that make up most of some figure, among all the suspects."""
        parts = sparse.diags_array(self.chance * self.belief) @ abs(self.figures)
        share = (parts @ sparse.diags_array(1 / (parts.sum(axis=0) + 1e-300))).max(axis=1).toarray()
        order = np.argsort(-share, kind="stable")[: np.count_nonzero(share)]
        is_free = (self.laws == np.inf).sum(axis=1)[order] == 0
        return self.only(np.sort(order[~is_free | (is_free.cumsum() <= _MOST_FREE)][:_MOST_SUSPECTS]))

    def with_outage_frequency(self, case: Case) -> sparse.csr_array:
        """The figures, with the part of LOLF that failures and repairs cause."""
        items, rates = len(case.peaks), case.levels.hours_per_year * (self.out @ case.space.repair_rate)
        lolp = sparse.diags_array(rates) @ self.figures[:, LOLP * items : (LOLP + 1) * items]
        return self.figures + lolp @ sparse.eye_array(items, self.figures.shape[1], k=LOLF * items)

    def only(self, chosen: np.ndarray) -> "Suspects":
        return Suspects(*(column[chosen] for column in vars(self).values()))
