"""The load levels that occur, as fractions of the peak."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from srap.composite.model import CompositeStudy
from srap.core.messages import _
from srap.core.numerals import HOURS_PER_YEAR
from srap.core.problems import InputError, Problem
from srap.io.series import Purpose, read_series

_LINEAR_STEPS = 100_000


@dataclass(frozen=True, eq=False)
class Levels:
    """`values` rise, and `weights` add up to 1."""

    values: np.ndarray
    weights: np.ndarray
    hours_per_year: float = HOURS_PER_YEAR
    warnings: tuple[str, ...] = ()
    readings: tuple[str, ...] = ()
    sequence: np.ndarray | None = None
    """Which value each hour has, if the load follows a series."""

    @classmethod
    def only(cls, level: float) -> "Levels":
        return cls(np.array([level]), np.ones(1))

    @classmethod
    def of(cls, study: CompositeStudy) -> "Levels":
        settings, shape, hours = study.settings, np.ones(1), float(HOURS_PER_YEAR)
        purpose = Purpose(is_rescaled=settings.load_model == "hourly")
        series = read_series(study.load, study.load_layout, "load", purpose) if study.load else None
        if series:
            hours = len(series.mw) / series.years
        if series and settings.load_model == "hourly":
            if not series.mw.any():
                raise InputError([Problem(_("The series is 0 throughout, so it has no shape."), place=_("load"))])
            shape = series.mw / series.mw.max()
        elif settings.load_model == "linear":
            shape = np.linspace(settings.min_load_percent / 100, 1, _LINEAR_STEPS + 1)
        counts = np.ones(len(shape))
        if settings.load_model == "linear":
            counts[[0, -1]] = 0.5
        values, which = np.unique(shape.round(13), return_inverse=True)
        weights = np.bincount(which, counts) / counts.sum()
        if series is None:
            return cls(values, weights, hours)
        if purpose.is_rescaled:
            use = _("Only its shape is used: each bus's load is at its peak in the highest hour.")
            return cls(values, weights, hours, series.warnings, (series.reading + " " + use,), which)
        use = _("Only its length is used, as the load model is not hourly.")
        return cls(values, weights, hours, series.warnings, (series.reading + " " + use,))

    @property
    def rounding(self) -> float:
        """The share of the time by which the steps of the linear model can miss the level at which shedding starts."""
        return 1 / _LINEAR_STEPS if self.sequence is None and len(self.values) > 1 else 0

    @cached_property
    def rises_to(self) -> np.ndarray:
        """Entry i is how often a year the load rises from below level i to it or above. The series repeats."""
        size = len(self.values) + 1
        if self.sequence is None:
            return np.zeros(size)
        before = np.roll(self.sequence, 1)
        start, end = (each[before < self.sequence] + 1 for each in (before, self.sequence))
        rises = np.cumsum(np.bincount(start, minlength=size) - np.bincount(end, minlength=size))
        return rises * self.hours_per_year / len(self.sequence)

    def first_above(self, level: np.ndarray) -> np.ndarray:
        return np.searchsorted(self.values, level + 1e-10, "right")

    @cached_property
    def share_from(self) -> np.ndarray:
        """Entry i is the share of the time at level i or above."""
        return np.append(np.cumsum(self.weights[::-1])[::-1], 0)

    @cached_property
    def moment_from(self) -> np.ndarray:
        return np.append(np.cumsum((self.weights * self.values)[::-1])[::-1], 0)

    def above(self, level: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The share of the time above each level, and the mean excess over it."""
        first = self.first_above(level)
        return self.share_from[first], self.moment_from[first] - level * self.share_from[first]
