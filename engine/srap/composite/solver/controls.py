"""The control variates: a prediction of each state's figures, whose mean is known exactly.

It is the sum of the state's terms, and of some shortages with a coefficient for each figure and item. An estimate is
that mean, plus the sampled mean of the *residual*. The coefficients are fixed before the run, so a poor one widens the
error and biases nothing.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from srap.composite.solver.case import CURVE_EDNS, EDNS, FIGURES, LOLF, LOLP, SYSTEM_AT, Case, Solved
from srap.composite.solver.overlap import Overlap
from srap.composite.solver.shortage import Shortage
from srap.composite.solver.terms import Terms

FORM_OF = np.array([0, 1, 0, 1, 2])
"""The form of a shortage that predicts each figure."""


@dataclass(frozen=True, eq=False)
class Residuals:
    """Of the states in which anything is not 0."""

    states: np.ndarray
    values: np.ndarray
    """By state, figure and item."""


@dataclass(frozen=True, eq=False)
class Controls:
    case: Case
    terms: Terms
    shortages: tuple[Shortage, ...]
    """The first is the lack of generation."""
    fitted: np.ndarray
    """By figure, shortage and item."""
    of_overlap: np.ndarray
    """Its coefficient in each of the system's figures."""

    @classmethod
    def unfitted(cls, case: Case, terms: Terms) -> "Controls":
        return cls(case, terms, (case.copper,), np.zeros((len(FIGURES), 1, len(case.peaks))), np.ones(len(FIGURES)))

    def carried_to(self, case: Case, terms: Terms) -> "Controls":
        """For a changed grid. What has not changed is predicted alike, so that it cancels in a difference."""
        fitted, (here, there) = np.zeros((*self.fitted.shape[:2], len(case.peaks))), self.case.places_of(case)
        fitted[:, :, there] = self.fitted[:, :, here]
        mine, theirs = ([n.bus_names[bus] for bus in n.supply_buses] for n in (self.case.network, case.network))
        shortages = [case.copper]
        for each in self.shortages[1:]:
            worth = dict(zip(mine, each.bottleneck.worth, strict=True))
            moved = replace(each.bottleneck, worth=np.array([worth.get(name, 0) for name in theirs], float))
            shortages.append(Shortage(moved, case.space, case.levels, each.step))
        return Controls(case, terms, tuple(shortages), fitted, self.of_overlap)

    @cached_property
    def is_term(self) -> np.ndarray:
        return self.terms.is_solved[: len(self.case.space.elements)]

    @cached_property
    def _coefficients(self) -> np.ndarray:
        """Unless the fit says otherwise, a lack of generation falls pro rata on the load of least weight."""
        network, coefficients = self.case.network, self.fitted.copy()
        is_lightest = network.weight == network.weight[network.sources :].min()
        load = np.add.reduceat(network.control_mw * is_lightest, network.first_segments)
        share = np.append(load / load.sum(), 1)
        for figure in range(len(FIGURES)):
            coefficients[figure, 0] += share if figure in (EDNS, CURVE_EDNS) else share > 0
        return coefficients

    @cached_property
    def overlap(self) -> Overlap:
        return Overlap(self.case, self.terms)

    @cached_property
    def mean(self) -> np.ndarray:
        """By figure and item."""
        terms, shape = self.terms, self.terms.intact_figures.shape
        shortages = np.array([each.interaction_means(self.is_term) for each in self.shortages]).T
        mean = terms.intact_figures + (terms.chance @ terms.figures).reshape(shape)
        mean += np.einsum("fs,fsi->fi", shortages[FORM_OF], self._coefficients)
        by_outages = (terms.frequency @ terms.figures).reshape(shape)[LOLP] + shortages[-1] @ self._coefficients[LOLP]
        mean[:, SYSTEM_AT] += self.of_overlap * self.overlap.means[FORM_OF]
        by_outages[SYSTEM_AT] += self.of_overlap[LOLP] * self.overlap.means[-1]
        mean[LOLF] += self.case.levels.hours_per_year * by_outages
        return mean

    def interactions(self, out: sparse.csr_array) -> np.ndarray:
        """By form, state and shortage."""
        return np.stack([each.interaction(out, self.is_term) for each in self.shortages], axis=-1)

    def unexplained(self, solved: Solved) -> Residuals:
        """The figures of each state less their prediction."""
        out, intact = solved.states.out, self.terms.intact_figures
        predicted, interactions = self.terms.of(out) @ self.terms.figures, self.interactions(out)
        matters = (solved.shedding.mw[:, SYSTEM_AT] > 0) | (np.diff(predicted.indptr) > 0) | intact.any()
        states = np.flatnonzero(matters | interactions.any(axis=(0, 2)))
        values, predicted = self.case.figures(solved.shedding, states), predicted[states].tocoo()
        values.reshape(len(states), intact.size)[predicted.coords] -= predicted.data
        if intact.any():
            values -= intact
        for figure, form in enumerate(FORM_OF):
            values[:, figure] -= interactions[form, states] @ self._coefficients[figure]
        values[:, :, SYSTEM_AT] -= self.of_overlap * self.overlap.of(out[states])[FORM_OF].T
        return Residuals(states, values)

    def residuals(self, solved: Solved) -> Residuals:
        """As `unexplained`, with the part of LOLF that failures and repairs cause."""
        found, case = self.unexplained(solved), self.case
        rate = case.levels.hours_per_year * case.space.net_repair_rate(solved.states.out)[found.states]
        found.values[:, LOLF] += rate[:, None] * found.values[:, LOLP]
        return found

    def beyond_terms(self, solved: Solved) -> np.ndarray:
        """The mean MW that each state's outages shed together, beyond the sum of its terms."""
        expected = self.terms.intact_figures[EDNS, SYSTEM_AT] + self.terms.of(solved.states.out) @ self.terms.edns
        beyond = solved.shedding.mw[:, SYSTEM_AT] - expected
        return beyond * (np.abs(beyond) > 1e-7)

    def is_surprise(self, solved: Solved) -> np.ndarray:
        """Whether neither its terms nor the lack of generation tell what a state sheds."""
        copper, out = self.case.copper, solved.states.out
        rounding = 0 if copper.is_exact else copper.step * (out.sum(axis=1) + 1)
        time_short = copper.of_capacity(solved.states.capacity.sum(axis=1) - rounding)[1]
        missed = self.beyond_terms(solved) - copper.interaction(out, self.is_term)[0]
        return np.abs(missed) > 1e-7 + rounding * time_short
