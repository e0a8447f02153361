"""While the same variables stand at their bounds, the optimum is linear in the load level.

So one solved level answers for a whole range of them.
"""

import numpy as np

from srap.composite.solver.dispatch.dc_flow import TOLERANCE_MW
from srap.composite.solver.dispatch.programs import Programs
from srap.composite.solver.dispatch.sharing import FREE, PINNED, Optima, Slopes
from srap.composite.solver.dispatch.topologies import Topologies
from srap.composite.solver.load_levels import Levels
from srap.composite.solver.network import Network
from srap.composite.solver.shed import SHED_MW, Shedding


def longest_fall(
    grid: Topologies, programs: Programs, optima: Optima, slopes: Slopes, limited: np.ndarray, peak_mw: np.ndarray
) -> np.ndarray:
    """How far the load level can fall before a variable or a limit reaches a bound, or a price changes its sign."""
    free = slopes.values * (slopes.side == FREE)
    by_level = grid.limited(programs.state, slopes.values, np.ones(len(programs)), is_driven=False)
    np.put_along_axis(by_level, programs.limits, 0, 1)
    rooms_and_rates = (
        (np.where(by_level > 0, limited - grid.low, grid.high - limited), np.abs(by_level)),
        (optima.values - programs.low, free),
        (programs.high - optima.values, peak_mw * (slopes.side == FREE) - free),
        (optima.prices, np.where(slopes.side == PINNED, np.abs(slopes.prices), slopes.prices)),
    )
    speeds = [(rate / (np.maximum(room, 0) + TOLERANCE_MW)).max(axis=1) for room, rate in rooms_and_rates]
    return 1 / np.maximum(np.max(speeds, axis=0), 0.5)


def by_item(network: Network, by_variable: np.ndarray) -> np.ndarray:
    """The shedding at each load bus, and then in the system."""
    by_bus = by_variable[:, network.sources : len(network.weight)]
    if by_bus.shape[1] > len(network.load_buses):
        by_bus = np.add.reduceat(by_bus, network.first_segments - network.sources, axis=1)
    return np.column_stack([by_bus, by_bus.sum(axis=1)])


class Ranges:
    """For each of some states, the levels from number `top` down by `fall`, and each item's shedding over them."""

    def __init__(
        self, levels: Levels, top: np.ndarray, fall: np.ndarray, at_top: np.ndarray, slope: np.ndarray
    ) -> None:
        self._levels, self._top, self._at_top, self._slope, level = levels, top, at_top, slope, levels.values[top]
        self.bottom, self.is_from_peak = np.searchsorted(levels.values, level - fall), top == len(levels.values) - 1
        self.ends_shedding = at_top[:, -1] - slope[:, -1] * np.minimum(fall, level - levels.values[0]) < SHED_MW

    def add_to(self, shedding: Shedding, states: np.ndarray) -> np.ndarray:
        """Returns the share of the time in which each state sheds within its range."""
        levels, top, bottom = self._levels, self._top, self.bottom
        at_bottom = self._at_top - self._slope * (levels.values[top] - levels.values[bottom])[:, None]
        at, item = np.nonzero(np.maximum(self._at_top, at_bottom) > SHED_MW)
        high, low, own, top, bottom = (
            self._at_top[at, item],
            at_bottom[at, item],
            (states[at], item),
            top[at],
            bottom[at],
        )
        share, moment = (each[bottom] - each[top + 1] for each in (levels.share_from, levels.moment_from))
        shedding.mw[own] += high * share + self._slope[at, item] * (moment - levels.values[top] * share)
        # Linear and never negative, the shedding can be 0 only throughout or at one end.
        time = share - (high <= SHED_MW) * levels.weights[top] - (low <= SHED_MW) * levels.weights[bottom]
        shedding.share_of_time[own] += time
        shedding.depth[own] = len(levels.values) - bottom - (low <= SHED_MW)
        shedding.at_peak[own] += high * (self.is_from_peak[at] & (high > SHED_MW))
        return np.bincount(at, time * (item == at_bottom.shape[1] - 1), len(states))
