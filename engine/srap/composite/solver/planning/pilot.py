"""A short trial run, which chooses the control variates, the laws to draw from and the sizes of the batches.

It has a seed of its own and counts work in steps, never in seconds, so its plan depends on the study alone. None of its
samples enters a figure.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from srap.composite.solver.case import EDNS, SYSTEM_AT
from srap.composite.solver.controls import Controls
from srap.composite.solver.estimates import UNSEEN_SAMPLES, Expectation
from srap.composite.solver.planning.fitting import Fit
from srap.composite.solver.planning.learning import Learning
from srap.composite.solver.planning.mixture import Mixture
from srap.composite.solver.planning.trial import Trial
from srap.composite.solver.proposal import Proposal
from srap.core.montecarlo.stop_rule import FEWEST_NONZERO_SAMPLES, STANDARD_ERRORS

_FIRST_SAMPLES, _FIRST_OUTAGES, _MAX_STAGES = (400, 4000), 80_000, 9
"""The first stage has more samples in a grid with few elements."""
_USUAL_WORK, _MAX_WORK, _STAGE_WORK = 7000, 30_000, 2500
"""A trial goes beyond the usual work only if the run is to be long too. A stage may always take the last."""
_SHARE_OF_RUN, _SHARE_OF_FEWEST = 0.15, 0.65
"""The trial ends once it has taken this much of the work that it expects of the run, and of its fewest samples."""
_SHARE_OF_PLAN = 0.7
"""A run takes at least this share of the samples that were planned, or the buses would get too few."""
_FIRST_BATCH, _LARGEST_BATCH, _LEAST_WORK, _BATCH_WORK, _BATCH_GROWTH = 4000, 2**20, 100, 800, 0.2
_MAX_FIGURES, _MAX_OUTAGES = 1_000_000, 10_000_000
"""A batch's distinct states, times its items and times its elements."""
_FEWEST_SURPRISES, _OVERFIT = 150, 25
_DILUTIONS, _FEWEST_TILTED = (10, 30, 100, 300, 1000), 350


@dataclass(frozen=True, eq=False)
class Plan:
    controls: Controls
    proposal: Proposal
    sizes: tuple[int, ...]
    """Of the batches. The last is repeated."""
    fewest_samples: int
    """With fewer, the buses' rare states would seldom be drawn."""
    allowed_percent: float
    expectation: Expectation


@dataclass(frozen=True, eq=False)
class _Forecast:
    """Of a run that draws from a proposal."""

    proposal: Proposal
    weights: np.ndarray
    """Of the trial's states."""
    fewest: float
    for_system: float
    needed: float
    """The samples for the buses, for the system, and for both within the limit."""
    work: float
    usual_work: float
    """If a run to its limit stopped at the usual error instead."""


class Pilot:
    def __init__(self, controls: Controls, max_samples: int, allowed_percent: float) -> None:
        self._case, self._space, self._terms = controls.case, controls.case.space, controls.terms
        self._max_samples, self._allowed_percent = max_samples, allowed_percent
        most = min(_MAX_FIGURES // len(self._case.peaks), _MAX_OUTAGES // (len(self._space.elements) + 1))
        self._most_states = max(most, 16)
        self._trial = Trial(controls, self._most_states)

    def plan(self, report: Callable[[float], None]) -> Plan:
        def report_work(work: float) -> None:
            report(work / (work + _USUAL_WORK / 2))

        report(0)
        trial, learning = self._trial, Learning(self._trial)
        proposal = learning.first_proposal()
        size = int(np.clip(_FIRST_OUTAGES / (len(self._space.elements) + 1), *_FIRST_SAMPLES))
        for stage in range(_MAX_STAGES):
            most_work = trial.work + max(_STAGE_WORK, 0.7 * trial.work)
            trial.sample(proposal, min(size * 2**stage, self._max_samples // 2 + 1), most_work, report_work)
            fit = Fit(trial, self._allowed_mw())
            mixture = learning.mixture(fit, self._allowed_mw())
            # Where states repeat, samples of the true law cost next to nothing.
            repeats = trial.expected(np.ones(len(trial.count)), 100_000)[0] < 10_000
            forecast = self._diluted(fit, mixture) if repeats else self._forecast(fit, mixture)
            proposal = forecast.proposal
            if self._is_enough(forecast, repeats=repeats):
                break
        sizes, expectation = (
            self._batch_sizes(forecast, repeats=repeats),
            learning.expectation(proposal, forecast.needed),
        )
        fewest = int(min(forecast.fewest, self._max_samples))
        return Plan(fit.controls, proposal, sizes, fewest, self._allowed_percent, expectation)

    def _allowed_mw(self) -> float:
        """The standard error of the system's EDNS."""
        terms, trial = self._terms, self._trial
        known = terms.intact_figures[EDNS, SYSTEM_AT] + terms.chance @ terms.edns
        edns = known + self._case.copper.interaction_means(trial.controls.is_term)[0]
        edns += trial.mass @ trial.left_of_system(EDNS)
        return float(max((self._allowed_percent or 1) / 100 * edns / STANDARD_ERRORS, 1e-30))

    def _forecast(self, fit: Fit, mixture: Mixture) -> _Forecast:
        trial, proposal, percent = self._trial, mixture.proposal(), self._allowed_percent or 1
        weights, allowed = proposal.weights(trial.out), self._allowed_mw()
        fewest = _SHARE_OF_PLAN * mixture.counts().sum() / max(percent, 1) ** 2
        # The plan was fitted to these very states, so it does better on them than it will in the run.
        optimism = 1 + _OVERFIT * (len(fit.controls.shortages) - 1) / max(trial.is_surprise.sum(), _OVERFIT)
        variance = optimism * trial.mass @ (weights * fit.of_system**2)
        surprises = max(trial.mass @ (trial.is_surprise / weights), 0.5 / trial.samples)
        unseen = 1.2 * UNSEEN_SAMPLES * self._case.whole_losses[EDNS, SYSTEM_AT] / allowed
        for_system = max(variance / allowed**2, min(2 * FEWEST_NONZERO_SAMPLES / surprises, unseen))
        # A run to its limit is prepared no better than one to the usual error.
        usual = needed = min(max(for_system, fewest), self._max_samples)
        if not self._allowed_percent:
            for_system = needed = self._max_samples
        work, usual_work = (trial.expected(weights, each)[1] for each in (needed, usual))
        return _Forecast(proposal, weights, fewest, for_system, needed, work, usual_work)

    def _diluted(self, fit: Fit, mixture: Mixture) -> _Forecast:
        """With as much of the true law as makes the run quickest, and still draws enough of the others."""
        mixture.dilute(min(_DILUTIONS[0], max(self._max_samples / mixture.counts().sum() - 1, 0)))
        best = self._forecast(fit, mixture)
        for parts in _DILUTIONS[1:]:
            if _FEWEST_TILTED * parts > self._max_samples:
                break
            mixture.dilute(parts)
            each = self._forecast(fit, mixture)
            is_quick = each.work < _BATCH_WORK or not self._allowed_percent
            if each.work >= best.work or each.fewest > self._max_samples or not is_quick:
                break
            best = each
        return best

    def _is_enough(self, forecast: _Forecast, *, repeats: bool) -> bool:
        trial, expected = self._trial, forecast.usual_work
        if trial.work > _MAX_WORK or 2 * trial.samples > self._max_samples:
            return True
        if trial.work > _USUAL_WORK or (repeats and expected < _BATCH_WORK):
            return trial.work > _SHARE_OF_RUN * expected
        has_seen_enough = trial.is_surprise.sum() >= _FEWEST_SURPRISES or trial.work > _STAGE_WORK
        return (
            has_seen_enough
            and trial.work > _SHARE_OF_RUN * expected
            and (repeats or trial.samples > _SHARE_OF_FEWEST * forecast.fewest)
        )

    def _batch_sizes(self, forecast: _Forecast, *, repeats: bool) -> tuple[int, ...]:
        """Samples merge only within a batch, so batches are large. But the run can end only after a whole one."""
        largest, most_work = _LARGEST_BATCH, (4 if repeats and not self._allowed_percent else 1.5) * _BATCH_WORK
        while largest > 4:
            states, work = self._trial.expected(forecast.weights, largest)
            if states <= self._most_states and work <= most_work:
                break
            largest = int(largest / 1.5)
        first = max(forecast.fewest, 1.3 * forecast.for_system) if repeats else forecast.needed / 2
        least = min(_FIRST_BATCH, _LEAST_WORK * forecast.needed / (forecast.work + 1e-9))
        sizes = [int(min(max(first, least) + 1, largest))]
        while sizes[-1] < largest:
            sizes.append(int(min(max(sizes[0] / 2, _BATCH_GROWTH * sum(sizes)) + 1, largest)))
        return tuple(sizes)
