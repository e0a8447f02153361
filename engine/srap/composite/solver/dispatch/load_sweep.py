"""Following states down through the load levels, and what they shed on the way.

While the same variables stand at their bounds, the optimum is linear in the load level. So one solved level answers for
a whole range of them, and the next to be solved is the one just below that range.
"""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from srap.composite.solver.arrays import least
from srap.composite.solver.dispatch.angle_lp import AngleLP
from srap.composite.solver.dispatch.causes import binding_ratings, bottlenecks, savings
from srap.composite.solver.dispatch.dc_flow import TOLERANCE_MW, Unsolvable
from srap.composite.solver.dispatch.programs import UNUSED, Programs
from srap.composite.solver.dispatch.redispatch import optimise, take_up
from srap.composite.solver.dispatch.sharing import FREE, PINNED, Optima, Sharing, Slopes
from srap.composite.solver.dispatch.topologies import Topologies
from srap.composite.solver.load_levels import Levels
from srap.composite.solver.shed import SHED_MW, Shedding

_ROWS_AT_ONCE, _MAX_ROWS = 6, 1000
_DENSE_ENTRIES_EACH = 1200
"""A program's rows squared times its controls, for each entry of the grid's factors."""
_VARIABLES_AT_ONCE, _FEW_VARIABLES = 150_000, 50_000
_MAX_ENTRIES = 3_000_000
"""Of the matrices of the programs that are solved together."""
_SPARSE_WORK = 0.02
_STEP_WORK, _ROW_WORK, _STEPS_PER_ROUND, _STEPS_PER_SOLVE, _LEAST_VARIABLES = 2e-5, 0.05, 4, 2, 120


class Sweep:
    def __init__(
        self, grid: Topologies, levels: Levels, capacity: np.ndarray, scales_down: np.ndarray, loading: np.ndarray
    ) -> None:
        self._grid, self._levels, self._capacity, self._scales_down = grid, levels, capacity, scales_down
        self._loading, self.shedding = loading, Shedding.none(len(capacity), grid.network)
        self.failures: dict[int, Unsolvable] = {}
        """States that are not solved from their `top` level down."""
        self.top = np.zeros(len(capacity), int)
        """For each state, the highest level that is still open; −1 once none is."""
        self._is_restarted = np.zeros(len(capacity), bool)

    def run(self, states: np.ndarray, top: np.ndarray) -> None:
        """A few programs take many more rounds than the rest. They wait, so as to take them together."""
        self.top[states], waiting = top, defaultdict[int, list[Programs]](list)
        for part in np.array_split(states, -(-len(states) * self._grid.controls // _VARIABLES_AT_ONCE)):
            self._follow(self._new(part), waiting, _FEW_VARIABLES)
        while waiting:
            self._follow(Programs.joined(waiting.pop(min(waiting))), waiting, np.inf)

    def _new(self, states: np.ndarray) -> Programs:
        level = self._levels.values[self.top[states]]
        return Programs.of(self._grid, states, self._capacity[states], level, self._loading)

    def _follow(self, programs: Programs, waiting: dict[int, list[Programs]], few: float) -> None:
        """Programs wait once they have grown, if they have so few variables in all."""
        parts = [programs]
        while parts:
            programs = parts.pop()
            if programs.matrix.size > _MAX_ENTRIES and len(programs) > 1:
                parts += [programs.take(half) for half in np.array_split(np.arange(len(programs)), 2)]
                continue
            rows, programs = programs.rows, self._advanced(programs)
            if (is_hard := self._is_hard(programs)).any():
                parts += [each for state in programs.state[is_hard].tolist() for each in self._restarted(state)]
                programs = programs.take(~is_hard)
            if len(programs):
                waits = programs.rows > rows and programs.values.size < few
                (waiting[programs.rows] if waits else parts).append(programs)

    def _is_hard(self, programs: Programs) -> np.ndarray:
        """Whether a program has grown so large that the sparse one is likely to be quicker."""
        rows = (programs.limits != UNUSED).sum(axis=1) - self._grid.islands
        is_large = rows**2 * programs.controls > _DENSE_ENTRIES_EACH * self._grid.flow.entries
        return is_large & ~self._is_restarted[programs.state] | (rows > _MAX_ROWS)

    def _restarted(self, state: int) -> Iterator[Programs]:
        """From the sparse program's optimum, unless that has been tried."""
        grid, programs = self._grid, self._new(np.array([state]))
        try:
            if self._is_restarted[state]:
                raise Unsolvable
            self._is_restarted[state] = True
            self.shedding.work_by_state[state] += _SPARSE_WORK * grid.flow.entries
            sparse = AngleLP(grid.network, self._capacity[state], ~grid.is_in[state])
            programs.start_from(grid, sparse.controls(programs.level[0]))
            if not take_up(programs, 0):
                raise Unsolvable
            yield programs
        except Unsolvable as reason:
            self.failures[state] = reason

    def _advanced(self, programs: Programs) -> Programs:
        """Each program gets the limits that its optimum breaks or, if there are none, goes on to a lower level."""
        network, padding = self._grid.network, np.zeros(programs.values.shape[1] - len(self._grid.network.weight))
        is_load, peak_mw = (np.append(each, padding) for each in (network.weight, network.control_mw))
        steps, failures = optimise(programs)
        self._count_work(programs, steps + _STEPS_PER_ROUND)
        self.failures |= {int(programs.state[at]): reason for at, reason in failures.items()}
        is_open = ~np.isin(np.arange(len(programs)), list(failures))

        limited = self._grid.limited(programs.state, programs.values, programs.level)
        excess = self._excess(programs.limits, limited)
        if len(ready := np.flatnonzero(is_open & ~excess.any(axis=1))):
            part = programs if len(ready) == len(programs) else programs.take(ready)
            excess[ready] = self._share(part, limited[ready], peak_mw, is_load > 0)
            programs.shared[ready], top = part.shared, self.top[programs.state]
            lower = np.flatnonzero((top >= 0) & (self._levels.values[top] < programs.level))
            programs.lower(lower, self._levels.values[top[lower]], peak_mw)

        is_open = (self.top[programs.state] >= 0) & ~np.isin(programs.state, list(self.failures))
        if not is_open.all():
            programs, excess = programs.take(is_open), excess[is_open]
        worst = least(-excess, max(_ROWS_AT_ONCE, programs.rows // 5))
        programs.add(self._grid, np.where(np.take_along_axis(excess, worst, 1) > 0, worst, UNUSED))
        return programs

    def _count_work(self, programs: Programs, steps: np.ndarray) -> None:
        size = (programs.values.shape[1] + _LEAST_VARIABLES) * (1 + _ROW_WORK * programs.rows)
        self.shedding.work_by_state[programs.state] += _STEP_WORK * size * steps

    def _excess(self, held: np.ndarray, limited: np.ndarray) -> np.ndarray:
        """By how much each limit that is not yet held is broken."""
        excess = np.maximum(limited - self._grid.high, self._grid.low - limited)
        # An unused row points at the last balance, which is never broken.
        np.put_along_axis(excess, held, 0, 1)
        return np.where(excess > TOLERANCE_MW / 100, excess, 0)

    def _share(self, programs: Programs, limited: np.ndarray, peak_mw: np.ndarray, is_load: np.ndarray) -> np.ndarray:
        """Takes in the shedding of those whose shared optimum breaks no limit either. Returns the excess."""
        sharing, states = Sharing(programs, peak_mw, is_load), programs.state
        optima = sharing.optima()
        self._count_work(programs, _STEPS_PER_SOLVE * (sharing.solves + 2))
        if len(moved := np.flatnonzero(sharing.solves > 1)):
            limited[moved] = self._grid.limited(states[moved], optima.values[moved], programs.level[moved])
        excess, slopes = self._excess(programs.limits, limited), sharing.slopes(optima)
        # Unless many loads tie, the vertex is about as near, and it lasts through more levels.
        tied, held = (
            (optima.side[:, is_load] == FREE).sum(axis=1),
            (optima.side[:, programs.controls :] != FREE).sum(axis=1),
        )
        programs.shared[:] = slopes.side * (tied > 2 * held)[:, None]
        self.failures |= {int(state): Unsolvable() for state in states[~slopes.is_sound]}
        is_final = ~excess.any(axis=1) & slopes.is_sound
        self.shedding.unshared |= set(states[is_final & ~sharing.is_shared].tolist())
        self.shedding.lp_solves += int(is_final.sum())

        floor = programs.level
        if len(self._levels.values) > 1:
            floor = floor - self._fall(programs, optima, slopes, limited, peak_mw)
        final = np.flatnonzero(is_final)
        if len(peak := final[self.top[states[final]] == len(self._levels.values) - 1]):
            self.shedding.limits.append(binding_ratings(self._grid, programs, peak))
            self.shedding.bottlenecks |= bottlenecks(self._grid, programs, optima, slopes, peak)
        self._take(programs, optima, slopes, floor, final)
        return excess

    def _fall(
        self, programs: Programs, optima: Optima, slopes: Slopes, limited: np.ndarray, peak_mw: np.ndarray
    ) -> np.ndarray:
        """How far the load level can fall before a variable or a limit reaches a bound, or a price changes its sign."""
        grid, free = self._grid, slopes.values * (slopes.side == FREE)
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

    def _by_item(self, by_variable: np.ndarray) -> np.ndarray:
        network = self._grid.network
        by_bus = by_variable[:, network.sources : len(network.weight)]
        if by_bus.shape[1] > len(network.load_buses):
            by_bus = np.add.reduceat(by_bus, network.first_segments - network.sources, axis=1)
        return np.column_stack([by_bus, by_bus.sum(axis=1)])

    def _take(self, programs: Programs, optima: Optima, slopes: Slopes, floor: np.ndarray, final: np.ndarray) -> None:
        levels, shedding, states, level = self._levels, self.shedding, programs.state[final], programs.level[final]
        at_top, slope, floor = self._by_item(optima.values[final]), self._by_item(slopes.values[final]), floor[final]
        top, bottom = self.top[states], np.searchsorted(levels.values, floor)
        at_bottom = at_top - slope * (level - levels.values[bottom])[:, None]

        at, item = np.nonzero(np.maximum(at_top, at_bottom) > SHED_MW)
        high, low, own = at_top[at, item], at_bottom[at, item], (states[at], item)
        share, moment = ((each[bottom] - each[top + 1])[at] for each in (levels.share_from, levels.moment_from))
        shedding.mw[own] += high * share + slope[at, item] * (moment - level[at] * share)
        # Linear and never negative, the shedding can be 0 only throughout or at one end.
        time = share - (high <= SHED_MW) * levels.weights[top[at]] - (low <= SHED_MW) * levels.weights[bottom[at]]
        shedding.share_of_time[own] += time
        shedding.depth[own] = len(levels.values) - bottom[at] - (low <= SHED_MW)
        shedding.at_peak[own] += high * ((top[at] == len(levels.values) - 1) & (high > SHED_MW))

        is_system = item == at_top.shape[1] - 1
        shedding.savings.append(savings(self._grid, programs, slopes, final[at[is_system]], time[is_system]))
        at_floor = at_top[:, -1] - slope[:, -1] * (level - np.maximum(floor, levels.values[0]))
        self.top[states] = np.where((at_floor < SHED_MW) & self._scales_down[states], -1, bottom - 1)
