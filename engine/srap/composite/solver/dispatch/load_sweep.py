"""Following states down through the load levels, and what they shed on the way.

Each state has a linear program. In every round it either gains the limits that its optimum breaks or, if there are
none, answers for a range of levels and moves on to the level just below.
"""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from srap.composite.solver.arrays import least
from srap.composite.solver.dispatch.angle_lp import AngleLP
from srap.composite.solver.dispatch.causes import binding_ratings, bottlenecks, savings
from srap.composite.solver.dispatch.dc_flow import TOLERANCE_MW, Unsolvable
from srap.composite.solver.dispatch.level_ranges import Ranges, by_item, longest_fall
from srap.composite.solver.dispatch.programs import UNUSED, Programs
from srap.composite.solver.dispatch.redispatch import optimise, take_up
from srap.composite.solver.dispatch.sharing import FREE, Optima, Sharing, Slopes
from srap.composite.solver.dispatch.topologies import Topologies
from srap.composite.solver.load_levels import Levels
from srap.composite.solver.shed import Shedding

_ROWS_AT_ONCE, _MAX_ROWS = 6, 1000
_DENSE_ENTRIES_EACH = 1200
"""A program's rows squared times its controls, for each entry of the grid's factors."""
_VARIABLES_AT_ONCE = 150_000
_MAX_ENTRIES, _FEW_ENTRIES = 3_000_000, 700_000
"""Of the matrices of the programs that are solved together."""
_LEAST_FALL, _MOST_BARRED = 1e-7, 100
"""A range of levels that is shorter is *barred*. A state that meets so many is left to the last resort."""
_SHORT_FALL, _EASED = 0.01, 0.8
"""After a short range of levels, what has no price is eased further, so as to leave the limits that hemmed it in."""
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
        self._is_restarted, self._barred = np.zeros(len(capacity), bool), np.zeros(len(capacity), int)

    def run(self, states: np.ndarray, top: np.ndarray) -> None:
        """A few programs take many more rounds than the rest. They wait, so as to take them together."""
        self.top[states], waiting = top, defaultdict[int, list[Programs]](list)
        for part in np.array_split(states, -(-len(states) * self._grid.controls // _VARIABLES_AT_ONCE)):
            self._follow(self._new(part), waiting)
        while waiting:
            self._follow(Programs.joined(waiting.pop(min(waiting))), waiting)

    def _new(self, states: np.ndarray) -> Programs:
        level = self._levels.values[self.top[states]]
        return Programs.of(self._grid, states, self._capacity[states], level, self._loading)

    def _follow(self, programs: Programs, waiting: dict[int, list[Programs]]) -> None:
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
                waits = programs.rows > rows and programs.matrix.size < _FEW_ENTRIES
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
            level = self._levels.values[top[lower]]
            programs.lower(lower, level, peak_mw, np.where(programs.level[lower] - level < _SHORT_FALL, _EASED, 1))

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
        # In a degenerate optimum, the way on can be barred at once. The other kind of slopes is then tried.
        excess, slopes = self._excess(programs.limits, limited), sharing.slopes(optima, self._barred[states] % 2 == 1)
        fall = np.ones(len(states))
        if len(self._levels.values) > 1:
            fall = longest_fall(self._grid, programs, optima, slopes, limited, peak_mw)
        self._barred[states] += fall < _LEAST_FALL
        is_failed = ~slopes.is_sound & ~programs.shared.any(axis=1)
        is_failed |= self._barred[states] > _MOST_BARRED + programs.controls // 4
        self.failures |= {int(state): Unsolvable() for state in states[is_failed]}
        # Unless many loads tie, the vertex is about as near, and it lasts through more levels.
        is_free = optima.side == FREE
        is_far = is_free[:, is_load].sum(axis=1) > 2 * (~is_free[:, programs.controls :]).sum(axis=1)
        programs.shared[:] = slopes.side * (is_far & slopes.is_sound & (fall >= _LEAST_FALL))[:, None]

        final = np.flatnonzero(~excess.any(axis=1) & slopes.is_sound & ~is_failed)
        self.shedding.unshared |= set(states[final[~sharing.is_shared[final]]].tolist())
        self._take(programs, optima, slopes, fall[final], final)
        return excess

    def _take(self, programs: Programs, optima: Optima, slopes: Slopes, fall: np.ndarray, final: np.ndarray) -> None:
        grid, shedding, states = self._grid, self.shedding, programs.state[final]
        at_top, slope = (by_item(grid.network, each.values[final]) for each in (optima, slopes))
        ranges = Ranges(self._levels, self.top[states], fall, at_top, slope)
        time = ranges.add_to(shedding, states)
        shedding.savings.append(savings(grid, programs, slopes, final[time > 0], time[time > 0]))
        if len(peak := final[ranges.is_from_peak]):
            shedding.limits.append(binding_ratings(grid, programs, peak))
            shedding.bottlenecks |= bottlenecks(grid, programs, optima, slopes, peak)
        shedding.lp_solves += len(final)
        self.top[states] = np.where(ranges.ends_shedding & self._scales_down[states], -1, ranges.bottom - 1)
