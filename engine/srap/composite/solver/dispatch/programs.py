"""The linear programs of least weighted shedding, for many states at once.

A program holds only the limits that have been seen to break, one in each row. Its variables are the controls, and then
each row's value, so that `matrix` × `values` + `unforced` is 0. A row that is not yet in use is empty.
"""

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from srap.composite.solver.arrays import Stacked, summed_by
from srap.composite.solver.dispatch.topologies import Topologies

UNUSED = -1
_AT_BOUND = 1e-6


@dataclass(eq=False)
class Programs(Stacked):
    state: np.ndarray
    level: np.ndarray
    limits: np.ndarray
    """The limit in each row."""
    matrix: np.ndarray
    of_load: np.ndarray
    of_driven: np.ndarray
    low: np.ndarray
    high: np.ndarray
    costs: np.ndarray
    values: np.ndarray
    prices: np.ndarray
    basic: np.ndarray
    """As many variables as there are rows. They follow from the others."""
    shared: np.ndarray
    """Where each variable stood when the program was last shared. All 0 if it has not been."""

    @classmethod
    def of(
        cls, grid: Topologies, states: np.ndarray, capacity: np.ndarray, level: np.ndarray, loading: np.ndarray
    ) -> "Programs":
        """With each island's balance alone. `loading` is the fraction of its capacity at which each source starts."""
        network, count, sources = grid.network, len(states), grid.network.sources
        links = network.link_room * grid.is_in[states[:, None], network.links][:, None]
        offsets = np.full((count, grid.offsets), grid.band)
        high = np.concatenate([level[:, None] * network.control_mw, links.reshape(count, -1), offsets], axis=1)
        high[:, : capacity.shape[1]] = capacity
        low, values, prices = np.zeros((3, *high.shape))
        prices[:, : len(network.weight)] = network.weight
        (limits, basic), shared = np.zeros((2, count, 0), int), np.zeros(high.shape, np.int8)
        matrix, (of_load, of_driven) = np.zeros((count, 0, grid.controls)), np.zeros((2, count, 0))
        programs = cls(
            states, level, limits, matrix, of_load, of_driven, low, high, prices.copy(), values, prices, basic, shared
        )

        is_island = np.arange(grid.islands) <= grid.island[states].max(axis=1, keepdims=True)
        programs.add(grid, np.where(is_island, grid.first_balance + np.arange(grid.islands), UNUSED))
        island, limit = grid.island[states[:, None], network.control_bus[:sources]], high[:, :sources]
        programs.values[:, :sources] = balanced(loading * limit, limit, island, -programs.unforced)
        return programs

    @property
    def rows(self) -> int:
        return int(self.limits.shape[1])

    @property
    def controls(self) -> int:
        return int(self.values.shape[1]) - self.rows

    @property
    def unforced(self) -> np.ndarray:
        """Each row's value with every control at 0."""
        return self.level[:, None] * self.of_load + self.of_driven

    def add(self, grid: Topologies, limits: np.ndarray) -> None:
        """Some more limits for each program, with UNUSED for none."""
        is_new = limits != UNUSED
        slots = (self.limits != UNUSED).sum(axis=1, keepdims=True) + is_new.cumsum(axis=1) - 1
        program, row, limit = np.nonzero(is_new)[0], slots[is_new], limits[is_new]
        if not len(program):
            return
        if row.max() >= self.rows:
            self._grow(max(int(row.max()) + 1 - self.rows, limits.shape[1]))
        by_control, of_load, of_driven = grid.sensitivities(self.state[program], limit)
        self.matrix[program, row, : self.controls], self.limits[program, row] = by_control, limit
        self.of_load[program, row], self.of_driven[program, row] = of_load, of_driven
        variable = self.controls + row
        self.low[program, variable], self.high[program, variable] = grid.low[limit], grid.high[limit]

    def _grow(self, more: int) -> None:
        (count, rows, variables), new = self.matrix.shape, np.arange(more)
        matrix = np.zeros((count, rows + more, variables + more))
        matrix[:, :rows, :variables], matrix[:, rows + new, variables + new] = self.matrix, -1

        def longer(array: np.ndarray, fill: float | np.ndarray = 0) -> np.ndarray:
            return np.concatenate([array, np.full((count, more), fill, array.dtype)], axis=1)

        self.matrix, self.basic, self.shared = matrix, longer(self.basic, variables + new), longer(self.shared)
        self.limits, self.of_load, self.of_driven = (
            longer(self.limits, UNUSED),
            longer(self.of_load),
            longer(self.of_driven),
        )
        self.low, self.high, self.costs = map(longer, (self.low, self.high, self.costs))
        self.values, self.prices = map(longer, (self.values, self.prices))

    def start_from(self, grid: Topologies, controls: np.ndarray) -> None:
        """Takes a single new program to the vertex that another solver has found. Offsets are not given."""
        self.values[0, : self.controls] = np.pad(controls, (0, grid.offsets))
        if grid.offsets:
            angles = grid.limited(self.state, self.values, self.level)[0, grid.branches : grid.first_balance]
            np.maximum.at(self.values[0, len(controls) :], grid.island[self.state[0]], -angles)
        limited = grid.limited(self.state, self.values, self.level)[0, : grid.first_balance]
        room = np.minimum(grid.high[: len(limited)] - limited, limited - grid.low[: len(limited)])
        self.add(grid, np.flatnonzero(room < _AT_BOUND)[None])
        values, low, high = self.values[0], self.low[0], self.high[0]
        values[self.controls :] = self.matrix[0, :, : self.controls] @ values[: self.controls] + self.unforced[0]
        is_inside = np.minimum(high - values, values - low) > _AT_BOUND
        values[:] = np.where(is_inside, values, np.where(high - values < values - low, high, low))
        # The basis is what lies inside its bounds and, where that is too little, some rows' own variables.
        able = np.flatnonzero(is_inside | (np.arange(len(values)) >= self.controls))
        columns = self.matrix[0][:, able] * np.where(is_inside[able], 1, 1e-9)
        self.basic[0] = able[linalg.qr(columns, mode="r", pivoting=True)[1][: self.rows]]

    def lower(self, programs: np.ndarray, level: np.ndarray, peak_mw: np.ndarray, eased: np.ndarray) -> None:
        """To a lower load level. What has no price falls with the load, and then by the factor `eased`."""
        scale = (level / self.level[programs])[:, None] * np.where(peak_mw > 0, 1, eased[:, None])
        high, prices = np.where(peak_mw > 0, level[:, None] * peak_mw, self.high[programs]), self.prices[programs]
        at_bound = np.where(prices < 0, high, self.low[programs])
        self.values[programs] = np.where(prices == 0, scale * self.values[programs], at_bound)
        self.high[programs], self.level[programs] = high, level


def balanced(output: np.ndarray, limit: np.ndarray, island: np.ndarray, needed: np.ndarray) -> np.ndarray:
    """The outputs, lowered pro rata or raised by their headroom, until each island has what it needs or can have."""
    given, most = (summed_by(island, each, needed.shape[1]) for each in (output, limit))
    lowered = np.clip(needed, 0, given) / np.maximum(given, 1e-300)
    raised = np.clip(needed - given, 0, most - given) / np.maximum(most - given, 1e-300)
    return output * np.take_along_axis(lowered, island, 1) + (limit - output) * np.take_along_axis(raised, island, 1)
