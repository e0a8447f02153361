"""The running totals of a composite run, its estimates and its stopping rule."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from srap.composite.solver.case import CURVE_LOLP, EDNS, LOLP, SYSTEM_AT
from srap.composite.solver.estimates import (
    UNSEEN_SAMPLES,
    Estimates,
    blind_allowance,
    own_variance,
    sparse_estimates,
)
from srap.composite.solver.sampler import WORST_STATES, Batch, StateSampler, WorstState
from srap.composite.solver.sums import Block, Comparison, Remarks
from srap.core.montecarlo.stop_rule import FEWEST_NONZERO_SAMPLES, STANDARD_ERRORS, Watched

_LARGER = 2


class StateAccumulator:
    """Case 0 is the study itself, and the others are the changed ones."""

    def __init__(self, sampler: StateSampler) -> None:
        self.sampler, base = sampler, sampler.plan.controls
        self.sums: Block | None = None
        self.comparisons: list[Comparison] = []
        self.remarks = [Remarks(0, 0, Counter()) for __ in sampler.controls]
        self._shortfalls = np.array([0 * each.exact for each in sampler.shortfalls])
        self._by_branch = np.zeros((3, len(base.terms.intact_by_branch)))
        self._by_outage = np.zeros((3, len(base.case.space.elements)))
        self.worst: list[WorstState] = []

    @property
    def samples(self) -> int:
        return self.sums.moments.samples if self.sums else 0

    def add_in_parts(self, batch: Batch) -> Iterator[int]:
        """Yields how many samples have been solved so far, after each block."""
        self.remarks = [old + new for old, new in zip(self.remarks, batch.remarks, strict=True)]
        earlier = zip(self.comparisons, batch.comparisons, strict=False)
        self.comparisons = [old + new for old, new in earlier] or batch.comparisons
        self._shortfalls += batch.shortfalls
        self._by_branch += batch.by_branch
        self._by_outage += batch.by_outage
        known = list({state.out: state for state in (*batch.worst, *self.worst)}.values())
        ranks = (
            sorted(known, key=lambda state: (-state.probability * getattr(state, mw), state.out))[:WORST_STATES]
            for mw in ("mean_mw", "network_mw")
        )
        self.worst = list({state.out: state for rank in ranks for state in rank}.values())
        for block in batch.blocks:
            if block.moments.samples:
                self.sums = self.sums + block if self.sums else block
                yield self.samples

    def figures(self, case: int = 0) -> Estimates:
        if self.sums is None:
            return Estimates.of(self.sampler.means[case], None)
        moments = self.sums.moments
        if moments.samples < 2:
            return Estimates.of(self.sampler.means[case], self.comparisons[case - 1].own if case else moments)
        figures = Estimates.of(self.sampler.means[0], moments)
        base, changed = (self.sampler.controls[at].case for at in (0, case))
        expectation = self.sampler.plan.expectation
        allowance, blind = expectation.allowance(moments.samples), blind_allowance(moments, base.whole_losses)
        # The system is never called exact merely because nothing was found.
        allowance[:, SYSTEM_AT] += (expectation.is_blank * blind)[:, SYSTEM_AT]
        allowance[[LOLP, CURVE_LOLP]] += (base.levels.rounding * figures.mean[[LOLP, CURVE_LOLP]]) ** 2
        if not case:
            return figures.allowing(allowance)
        # By way of the difference, so that what a change leaves alone is equal to the last digit.
        sums, (here, there) = self.comparisons[case - 1], base.places_of(changed)
        total = sums.own.total.copy()
        # The study's own figures are kept within their bounds, so the difference is added to them as they are shown.
        shown = (figures.mean - self.sampler.means[0]) * moments.samples
        is_bounded = np.abs(shown - moments.total) > 1e-9 * (np.abs(moments.total) + figures.mean * moments.samples)
        total[:, there] = np.where(is_bounded, shown, moments.total)[:, here] + sums.difference.total
        new = Estimates.of(self.sampler.means[case], replace(sums.own, total=total))
        added = blind_allowance(sums.own, changed.whole_losses)
        added[:, there] = allowance[:, here] + added[:, there] * _touched(figures.mean[:, here], new.mean[:, there])
        return new.allowing(added + self.sampler.changes[case - 1].allowance(moments.samples, (here, there)))

    def _plain_error(self, sums: Block) -> float:
        """Of the system's EDNS, without the control variates."""
        (total, squares), samples = sums.plain, self.samples
        return np.sqrt(max(squares - total**2 / samples, 0) / (samples * (samples - 1)))

    def _one_unseen(self) -> float:
        """What one sample that loses the largest bus would add to the system's EDNS."""
        return self.sampler.plan.controls.case.whole_losses[EDNS, SYSTEM_AT] / self.samples

    def difference_errors(self, case: int) -> np.ndarray:
        """Against the study itself, by figure and by item that the two share.

        A change touches an unseen sample about as often as the rest, so the allowance for one shrinks with it.
        """
        base, changed = (self.sampler.controls[at].case for at in (0, case))
        here, there = base.places_of(changed)
        old, new = self.figures(), self.figures(case)
        if self.samples < 2:
            return old.mean[:, here] * np.nan
        difference, touched = self.comparisons[case - 1].difference, _touched(old.mean[:, here], new.mean[:, there])
        # Where nothing is seen to change, nothing is known of how much the rare states do.
        touched = touched if touched[EDNS, SYSTEM_AT] > 1e-9 else np.ones_like(touched)
        allowance = blind_allowance(difference, base.whole_losses[:, here] * np.sqrt(touched))
        allowance += self.sampler.changes[case - 1].allowance(self.samples, (here, there))[:, there]
        return np.minimum(np.sqrt(own_variance(difference) + allowance), old.stderr[:, here] + new.stderr[:, there])

    def by_branch(self) -> tuple[np.ndarray, np.ndarray]:
        """Means and errors, by branch figure and branch."""
        terms = self.sampler.plan.controls.terms
        known = terms.intact_by_branch + terms.chance @ terms.by_branch
        return sparse_estimates(known.reshape(3, -1), self._by_branch.reshape(3, 3, len(known) // 3), self.samples)

    def by_outage(self) -> tuple[np.ndarray, np.ndarray]:
        """The fall in the system's EDNS if one unit of each element never failed, and its error."""
        terms, space = self.sampler.plan.controls.terms, self.sampler.plan.controls.case.space
        return sparse_estimates(
            terms.by_element(terms.chance * terms.edns) / space.sizes, self._by_outage, self.samples
        )

    def shortfalls(self, case: int, item: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The shortfalls as shares of the load, their chances, and the sampled parts' means and mean squares."""
        sampled = self._shortfalls[case, :, item] / max(self.samples, 1)
        chance, total, __ = sampled + self.sampler.shortfalls[case].exact[:, item]
        bins = np.flatnonzero(chance)
        edges = (np.array([bins, bins + 1]) / len(chance)) ** 2
        return np.clip(total[bins] / chance[bins], *edges), chance[bins], sampled[::2, bins]

    def estimates(self) -> np.ndarray:
        """The EDNS and LOLP of each item, and then their standard errors."""
        figures = self.figures()
        return np.array([figures.mean[:2], figures.stderr[:2]], np.float32)

    def watched(self) -> Watched:
        """The system's EDNS.

        The control variates can leave almost no spread before the rare states have been drawn. So until they have often
        been wrong, the run must do without them, or allow for a few unseen samples that each lose the largest bus.
        And while a few samples make up most of the spread, it must allow for one that is larger than any of them.
        Until it has the samples that the buses need, its error counts as that much above the allowed one.
        """
        if self.sums is None or self.samples < 2:
            return Watched(0, 0, 0)
        figures, samples = self.figures(), self.samples
        mean, stderr = figures.mean[EDNS, SYSTEM_AT], figures.stderr[EDNS, SYSTEM_AT]
        stderr = max(stderr, _LARGER * self.sums.moments.fourth_powers[EDNS, SYSTEM_AT] ** 0.25 / samples)
        if samples < (plan := self.sampler.plan).fewest_samples:
            allowed = plan.allowed_percent / 100 * mean / STANDARD_ERRORS
            stderr = max(stderr, allowed * np.sqrt(plan.fewest_samples / samples))
        if self.sums.surprises < FEWEST_NONZERO_SAMPLES:
            unseen = UNSEEN_SAMPLES * self._one_unseen()
            stderr = max(stderr, min(self._plain_error(self.sums), np.hypot(stderr, unseen)))
        return Watched(mean, stderr, self.sums.shedding)


def _touched(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """The share of each figure that a change alters, and at least that of the system's EDNS."""
    touched = np.abs(after - before) / np.maximum(np.maximum(before, after), 1e-300)
    return np.maximum(touched, touched[EDNS, SYSTEM_AT])
