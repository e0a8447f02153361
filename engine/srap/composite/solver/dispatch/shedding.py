"""The load shed in many states, at every load level."""

from collections.abc import Iterator

import numpy as np

from srap.composite.solver.arrays import distinct_rows, summed_by
from srap.composite.solver.dispatch.angle_lp import solve_plainly
from srap.composite.solver.dispatch.base_dispatch import roomy_loading
from srap.composite.solver.dispatch.dc_flow import Infeasible, PowerFlow, Unsolvable, connectivity_of
from srap.composite.solver.dispatch.load_sweep import Sweep
from srap.composite.solver.dispatch.screening import Screening
from srap.composite.solver.dispatch.topologies import Topologies
from srap.composite.solver.load_levels import Levels
from srap.composite.solver.network import Network
from srap.composite.solver.shed import Shedding

_SCREENED_AT_ONCE, _SWEPT_AT_ONCE = 200_000, 2_000_000
"""States times buses. The first is so many as stay in the processor's cache."""
_TRIAL_WORK, _FACTOR_WORK = 5e-5, 4e-3


class GridSolver:
    """It keeps nothing from one call to the next, and can be pickled. Raises Unsolvable if the intact grid is."""

    def __init__(self, network: Network, installed: np.ndarray) -> None:
        self.network, self.connectivity = network, connectivity_of(network)
        self.loading = roomy_loading(self.intact(), installed)
        """The fraction of its capacity at which each source starts."""

    def intact(self) -> Topologies:
        flow = PowerFlow(self.network, self.connectivity.references)
        return Topologies(flow, self.connectivity, self.network.always_out[None])

    def pro_rata_flows(self, capacity: np.ndarray) -> np.ndarray:
        """In the intact grid at peak load, by state and branch, whatever the limits. DC links carry their least."""
        network, grid, count = self.network, self.intact(), len(capacity)
        feeding = network.control_mw[capacity.shape[1] : network.sources]
        limit = np.column_stack([capacity, np.tile(feeding, (count, 1))])
        island = grid.island[0, network.control_bus[: network.sources]]
        available = summed_by(np.tile(island, (count, 1)), limit, grid.islands)
        share = np.bincount(grid.island[0], network.load) / np.where(available > 0, available, 1)
        controls = np.zeros((count, grid.controls))
        controls[:, : network.sources] = limit * share[:, island]
        return grid.limited(np.zeros(count, int), controls, np.ones(count))[:, : grid.branches]

    def shed(self, levels: Levels, capacity: np.ndarray, is_out: np.ndarray) -> Shedding:
        """A row for each state: its capacity at each supply bus, and which branches are out."""
        return _Solving(self, levels, capacity, is_out).shedding()


class _Solving:
    """Each way of solving takes the states that the one before has left, from their highest open level down."""

    def __init__(self, solver: GridSolver, levels: Levels, capacity: np.ndarray, is_out: np.ndarray) -> None:
        self._network, self._connectivity, self._loading = solver.network, solver.connectivity, solver.loading
        self._levels, self._capacity, self._is_out = levels, capacity, is_out
        self._shedding = Shedding.none(len(capacity), solver.network)
        self._top, self._scales_down = np.full(len(capacity), len(levels.values) - 1), np.zeros(len(capacity), bool)

    def shedding(self) -> Shedding:
        network, references = self._network, self._connectivity.references
        flow = PowerFlow(network, references)
        # States that have as many branches out go together, so that little is padded.
        order = np.argsort(self._is_out.sum(axis=1), kind="stable")
        self._screen(flow, order)
        infeasible = self._sweep(flow, order[self._top[order] >= 0])
        if network.drives_flows and len(infeasible):
            # With less load there is still less to absorb a driven flow, so no lower level has a solution either.
            self._shedding.relaxed |= set(infeasible.tolist())
            self._scales_down[infeasible] = True
            self._sweep(PowerFlow(network.relaxed(), references), infeasible)
        for state in np.flatnonzero(self._top >= 0).tolist():
            capacity, is_out, count = self._capacity[state], self._is_out[state], self._top[state] + 1
            solve_plainly(network, self._levels, capacity, is_out, count, self._shedding, state)
        return self._shedding

    def _screen(self, flow: PowerFlow, order: np.ndarray) -> None:
        network, levels, size = self._network, self._levels, max(_SCREENED_AT_ONCE // flow.buses, 8)
        for states in (order[start : start + size] for start in range(0, len(order), size)):
            grid = Topologies(flow, self._connectivity, self._is_out[states])
            found = Screening(grid, self._loading, self._capacity[states]).run(levels)
            self._top[states[found.is_solved]], self._scales_down[states] = -1, found.scales_down
            self._shedding.work_by_state[states] += _TRIAL_WORK * found.trials * flow.buses / len(states)
            if len(short := np.flatnonzero(found.is_solved & (found.enough_up_to < levels.values[-1]).any(axis=1))):
                island = grid.island[short[:, None], network.load_buses]
                load = network.load[network.load_buses] * found.net_share[short[:, None], island]
                self._shedding.add(states[short], Shedding.pro_rata(levels, load, found.enough_up_to[short], island))

    def _sweep(self, flow: PowerFlow, left: np.ndarray) -> np.ndarray:
        """Returns the states that have no solution at their highest open level."""
        infeasible = list[int]()
        for states, grid in self._grids(flow, left):
            sweep = Sweep(grid, self._levels, self._capacity[states], self._scales_down[states], self._loading)
            if len(sound := np.flatnonzero(grid.is_sound)):
                sweep.run(sound, self._top[states[sound]])
                self._shedding.add(states, sweep.shedding)
                self._top[states[sound]] = sweep.top[sound]
            infeasible += [states[at] for at, reason in sweep.failures.items() if isinstance(reason, Infeasible)]
        return np.array(sorted(infeasible), int)

    def _grids(self, flow: PowerFlow, left: np.ndarray) -> Iterator[tuple[np.ndarray, Topologies]]:
        """The states in groups. One whose update is not sound is factorised afresh, or left out if it cannot be."""
        connectivity, unsound = self._connectivity, np.zeros(0, int)
        for states in np.array_split(left, -(-len(left) * flow.buses // _SWEPT_AT_ONCE)) if len(left) else ():
            grid = Topologies(flow, connectivity, self._is_out[states])
            unsound = np.append(unsound, states[~grid.is_sound])
            yield states, grid
        firsts, kinds = distinct_rows(self._is_out[unsound])
        for kind, first in enumerate(unsound[firsts]):
            self._shedding.work_by_state[first] += _FACTOR_WORK * flow.buses
            removed = connectivity.without(np.flatnonzero(self._is_out[first]).tolist())[0]
            try:
                own = PowerFlow(flow.network, connectivity.references, removed)
            except Unsolvable:
                continue
            yield unsound[kinds == kind], Topologies(own, connectivity, self._is_out[unsound[kinds == kind]])
