"""What is known before a run of the states that the control variates fail to predict."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from srap.composite.solver.arrays import narrow
from srap.composite.solver.case import EDNS, FIGURES, LOLF, LOLP, SYSTEM_AT
from srap.composite.solver.estimates import Expectation, resolution_of
from srap.composite.solver.planning.fitting import Fit
from srap.composite.solver.planning.suspects import Suspects
from srap.composite.solver.planning.trial import Trial

_BELIEVED, _OFTEN, _FEW_STATES = 0.11, 3, 10
_LONE, _MOST_LONE, _LONE_FOR_SYSTEM = 0.2, 150, 25


class Evidence:
    """The trial's states, and then the suspects.

    A state's *density* is the number of samples of the true law that would draw it as often as a run does.
    """

    def __init__(self, trial: Trial, fit: Fit, suspects: Suspects) -> None:
        self._trial, self._fit, self._suspects, self._solved = trial, fit, suspects, len(trial.count)
        self.space, self.out = trial.case.space, sparse.vstack([trial.out, suspects.out], format="csr")
        self._figures = suspects.with_outage_frequency(trial.case)
        self.mass = np.append(trial.mass, suspects.chance * suspects.belief)
        """The probability that each state stands for."""
        self.system_squares = np.append(fit.of_system, self._guessed(EDNS)[:, [SYSTEM_AT]].toarray()) ** 2
        surprising = trial.cost[trial.is_surprise > 0]
        self.usual_cost = float(np.median(np.append(surprising, np.full(_FEW_STATES, trial.cost.mean()))))
        """Of a state that tells something."""
        self.cost = np.append(trial.cost / trial.count, np.full(len(suspects.chance), self.usual_cost))
        self._resolution = resolution_of(self.space) * trial.case.whole_losses
        self._squares = [self._squares_of(figure) for figure in (EDNS, LOLP)]

    def _guessed(self, figure: int) -> sparse.csr_array:
        items = len(self._trial.case.peaks)
        return self._figures[:, figure * items : (figure + 1) * items]

    def _squares_of(self, figure: int) -> sparse.csr_array:
        """Of the residuals, by state and item, in units of the resolution."""
        solved = self._fit.residuals(figure)
        if figure == LOLF:
            rates = self._trial.case.levels.hours_per_year * self.space.net_repair_rate(self._trial.out)
            solved += sparse.diags_array(rates) @ self._fit.residuals(LOLP)
        found = sparse.vstack([solved, self._guessed(figure)], format="csr")
        found.data = (found.data / np.maximum(self._resolution[figure, found.indices], 1e-30)) ** 2
        return narrow(found)

    def _shares(self, density: np.ndarray) -> Iterator[sparse.csr_array]:
        """For EDNS and LOLP: each square, against the variance that a run would leave at its bus."""
        for squares in self._squares:
            variances = (self.mass / density) @ squares + 1
            shares = squares.data / variances[squares.indices]
            yield sparse.csr_array((shares, squares.indices, squares.indptr), squares.shape)

    def system_variance(self, density: np.ndarray) -> float:
        """Of its EDNS, by the solved states alone, since the suspects are guessed on the high side."""
        return float((self.mass * self.system_squares / density)[: self._solved].sum())

    def for_buses(self, density: np.ndarray) -> np.ndarray:
        """How much each state matters to the buses. Many buses count as the root of their number."""
        return np.sqrt(sum(each.power(2).sum(axis=1) for each in self._shares(density)) / 2)

    def lone_states(self, density: np.ndarray) -> dict[int, int]:
        """Solved states that make up much of an item's variance, with that item. Those that matter most come first."""
        weight, found = (self.mass / density)[: self._solved], list[tuple[float, int, int]]()
        for shares in self._shares(density):
            starts = shares.indptr[: self._solved + 1]
            parts = shares.data[: starts[-1]] * np.repeat(weight, np.diff(starts))
            at = np.flatnonzero(parts > _LONE)
            states = np.searchsorted(starts, at, "right") - 1
            found += zip(parts[at].tolist(), states.tolist(), shares.indices[at].tolist(), strict=True)
        lone = dict[int, int]()
        for __, state, item in sorted(found, reverse=True):
            if len(lone) < _MOST_LONE:
                lone.setdefault(state, item if item < len(self._trial.case.bus_names) else SYSTEM_AT)
        of_system = weight * self.system_squares[: self._solved]
        largest = np.argsort(-of_system, kind="stable")[:_LONE_FOR_SYSTEM]
        return dict.fromkeys(largest[of_system[largest] > 0].tolist(), SYSTEM_AT) | lone

    def expectation(self, weights: np.ndarray, samples: float, is_drawn: np.ndarray) -> Expectation:
        """Of a run of about so many samples, in which the states have these weights.

        A suspect counts if it is drawn and believed in, but not if the run will draw it often enough to see for itself.
        """
        is_seldom = (samples * self.mass / weights)[self._solved :] < _OFTEN
        mass = self.mass * np.append(np.ones(self._solved), is_drawn & is_seldom & (self._suspects.belief > _BELIEVED))
        sizes = (sparse.diags_array(weights) @ self._squares_of(figure).sqrt() for figure in range(len(FIGURES)))
        return Expectation.of(self._resolution, mass / weights, sizes)
