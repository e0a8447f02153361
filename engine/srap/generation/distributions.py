"""How the simulated years differ from one another."""

from dataclasses import dataclass

import numpy as np

from srap.core.chart import round_ticks
from srap.generation.tally import Histogram

LABELS = {
    "lole": ("Hours lost in a year", "h"),
    "eue": ("Energy unserved in a year", "MWh"),
    "lolf": ("Shortfalls in a year", ""),
}
PERCENTILES = (50, 90, 95, 99)
_MOST_BINS, _SHARE_BINNED = 50, 0.995


@dataclass(frozen=True, eq=False)
class Distribution:
    """Bins from each edge to the next; the last is open. `with_loss` leaves out the years with none."""

    edges: np.ndarray
    with_loss: np.ndarray
    none: float
    years: int
    percentiles: np.ndarray

    @classmethod
    def of(cls, cells: Histogram, years: int, *, is_count: bool) -> "Distribution":
        running = np.cumsum(cells.counts)
        none = years - int(running[-1])
        top = int(np.searchsorted(running, _SHARE_BINNED * running[-1])) + 1
        edges = np.unique(np.rint(round_ticks(0, max(top, 5), _MOST_BINS)).astype(int))
        if len(edges) > 1 and edges[1] == 1:
            edges = np.arange(max(top, 5) + 1) if top <= _MOST_BINS else 2 * np.arange(top // 2 + 2)
        ranks = np.array(PERCENTILES) / 100 * years - none
        at = np.searchsorted(running, ranks) + (0 if is_count else 0.5)
        return cls(
            np.array([float(f"{edge * cells.width:.12g}") for edge in edges]),
            np.add.reduceat(np.append(cells.counts, [0, 0, 0]), edges) / years,
            none / years,
            years,
            np.where(ranks > 0, at * cells.width, 0),
        )

    @property
    def probability(self) -> np.ndarray:
        return self.with_loss + self.none * (self.edges == 0)

    @property
    def stderr(self) -> np.ndarray:
        return np.sqrt(np.maximum(self.probability * (1 - self.probability), 0) / self.years)
