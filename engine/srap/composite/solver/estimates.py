"""From sums to estimates and their errors."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from srap.composite.solver.case import CURVE_LOLP, LOLF, LOLP, SYSTEM_AT
from srap.composite.solver.states import StateSpace
from srap.composite.solver.sums import Comparison, Moments

ENOUGH_SEEN = 10
"""With fewer samples in which it is not 0, a residual's own spread says little."""
UNSEEN_SAMPLES = 3
"""What has not been drawn at all is, at about 95% confidence, due no more often than this."""
_OPTIMISM = 1.3
"""The laws were fitted to the trial's own states, so a run meets larger samples than the trial did."""
_SIZE_STEP, _SIZES = 2**0.5, 100


@dataclass(frozen=True, eq=False)
class Expectation:
    """What the trial and the search lead one to expect of the largest weighted residuals, by figure and item."""

    resolution: np.ndarray
    """What states that are too rare to have been looked for may add to the figure. It is the unit of the others."""
    sizes: np.ndarray
    excess: np.ndarray
    """The mean excess of a sample over each of the sizes."""

    @classmethod
    def of(cls, resolution: np.ndarray, chance: np.ndarray, figures: Iterable[sparse.csr_array]) -> "Expectation":
        """From each state's chance of being drawn and, for each figure, its size by state and item."""
        sizes, excess = np.append(0, _SIZE_STEP ** np.arange(_SIZES - 1)), []
        for each in figures:
            chances = np.repeat(chance, np.diff(each.indptr))
            bins = each.indices * _SIZES + np.searchsorted(sizes, each.data, "right") - 1
            sums = (np.bincount(bins, part, each.shape[1] * _SIZES) for part in (chances, chances * each.data))
            above, total = (part.reshape(-1, _SIZES)[:, ::-1].cumsum(axis=1)[:, ::-1] for part in sums)
            excess.append(np.maximum(total - above * sizes, 0).astype(np.float32))
        used = max(np.count_nonzero(each.any(axis=0)) for each in excess) + 1
        return cls(resolution, sizes[:used].astype(np.float32), np.array(excess)[:, :, :used])

    def allowance(self, samples: int) -> np.ndarray:
        """A variance, for what a run may have missed: the largest samples, as many as are due once in all.

        Their sum is the least, over all sizes, of one sample of that size and what all samples have in excess of it.
        """
        missed = (self.sizes / samples + self.excess).min(axis=-1)
        return ((_OPTIMISM * missed) ** 2 + 1.0) * self.resolution**2

    @property
    def is_blank(self) -> np.ndarray:
        return self.excess[:, :, 0] == 0


@dataclass(frozen=True, eq=False)
class Estimates:
    """By figure and item."""

    mean: np.ndarray
    stderr: np.ndarray
    lolp_by_lolf: np.ndarray
    """The covariance of the two estimates."""

    @classmethod
    def of(cls, known: np.ndarray, moments: Moments | None) -> "Estimates":
        """With the errors that the samples' own spread gives."""
        if moments is None or moments.samples < 2:
            mean = known + moments.total if moments else known * np.nan
            return cls(np.maximum(mean, 0), known * np.nan, known[0] * np.nan)
        mean = np.maximum(known + moments.total / moments.samples, 0)
        mean[[LOLP, CURVE_LOLP]] = np.minimum(mean[[LOLP, CURVE_LOLP]], 1)
        covariance = _covariance(moments.samples, moments.lolp_by_lolf, *moments.total[[LOLP, LOLF]])
        return cls(mean, np.sqrt(own_variance(moments)), covariance)

    def allowing(self, variance: np.ndarray) -> "Estimates":
        return replace(self, stderr=np.sqrt(self.stderr**2 + variance))

    def duration_slopes(self) -> np.ndarray:
        """Of LOLP / LOLF, by each of the two."""
        lolf = np.where(self.mean[LOLF] > 0, self.mean[LOLF], np.nan)
        return np.array([1 / lolf, -self.mean[LOLP] / lolf**2])

    def duration(self) -> tuple[np.ndarray, np.ndarray]:
        """LOLP / LOLF, in years, and its error."""
        slopes = self.duration_slopes()
        variance = ((slopes * self.stderr[[LOLP, LOLF]]) ** 2).sum(axis=0) + 2 * slopes.prod(axis=0) * self.lolp_by_lolf
        return self.mean[LOLP] * slopes[0], np.sqrt(np.maximum(variance, 0))


def resolution_of(space: StateSpace) -> float:
    """About the chance of two branches and a generator being out together. The search looks little further."""
    of_branches = space.chance[space.lost_mw == 0]
    pair = np.median(of_branches) * np.average(of_branches, weights=of_branches) if len(of_branches) else 0
    return float(np.clip(0.08 * pair, 1e-9, 1e-7))


def own_variance(moments: Moments) -> np.ndarray:
    """Of each mean."""
    return np.maximum(_covariance(moments.samples, moments.squares, moments.total, moments.total), 0)


def blind_allowance(moments: Moments, sizes: np.ndarray) -> np.ndarray:
    """A variance, for the rare states that a run may have missed and that no trial has looked for.

    By the Good-Turing rule, what a run has missed is on average what it has seen only once. So every bus is allowed,
    for its size, the mean of what lone samples add to the buses. The system is allowed one more if it has seen few.
    """
    unseen = (moments.seen < ENOUGH_SEEN) / np.sqrt(moments.samples * (moments.samples - 1))
    # This is 1 if one sample makes up the spread, and 1 / n if n equal ones do.
    loneness = moments.fourth_powers / np.maximum(moments.squares**2, 1e-300)
    lone = np.divide(loneness * np.sqrt(own_variance(moments)), sizes, out=np.zeros_like(sizes), where=sizes > 0)
    unseen[:, :SYSTEM_AT] = lone[:, :SYSTEM_AT].sum(axis=1, keepdims=True) / max(sizes.shape[1] - 1, 1)
    return (unseen * sizes) ** 2


def duration_difference_errors(
    base: Estimates, changed: Estimates, base_sums: Moments, sums: Comparison, places: tuple[np.ndarray, np.ndarray]
) -> np.ndarray:
    """In years, for the items that the two share. The difference is linearised in the four figures."""
    (here, there), samples, pair = places, base_sums.samples, [LOLP, LOLF]
    old, new = base.duration_slopes()[:, here], changed.duration_slopes()[:, there]

    def variance(moments: Moments, slopes: np.ndarray, at: np.ndarray) -> np.ndarray:
        total = moments.total[pair][:, at]
        apart = (slopes**2 * _covariance(samples, moments.squares[pair][:, at], total, total)).sum(axis=0)
        return apart + 2 * slopes.prod(axis=0) * _covariance(samples, moments.lolp_by_lolf[at], *total)

    across = _covariance(
        samples, sums.across, sums.own.total[pair][:, None, there], base_sums.total[pair][None, :, here]
    )
    together = np.einsum("ai,abi,bi->i", new, across, old)
    return np.sqrt(np.maximum(variance(base_sums, old, here) + variance(sums.own, new, there) - 2 * together, 0))


def sparse_estimates(known: np.ndarray, sums: np.ndarray, samples: int) -> tuple[np.ndarray, np.ndarray]:
    """Means and errors, from the sums of residuals, of their squares, and the samples in which they were seen.

    One that was seldom seen has at least the mean spread of all such.
    """
    if samples < 2:
        return known * np.nan, known * np.nan
    total, squares, seen = sums
    variance, is_sparse = np.maximum(_covariance(samples, squares, total, total), 0), seen < ENOUGH_SEEN
    pooled = (variance * is_sparse).sum(axis=-1, keepdims=True) / np.maximum(is_sparse.sum(axis=-1, keepdims=True), 1)
    mean = known + total / samples
    return mean, np.sqrt(np.maximum(variance, pooled * (is_sparse & (mean != 0))))


def _covariance(samples: int, products: np.ndarray, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Of two means, from the sum of the products and the two sums."""
    return (products - first * second / samples) / (samples * (samples - 1))
