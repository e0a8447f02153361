"""From a vertex that is optimal for the linear program, to the optimum that the sharing rule picks.

The rule is least Σ shed² / load, which is pro rata as far as the limits allow. This is a primal active-set method, for
many programs at once. It is written out because a library's solver would give neither the active set nor every digit.
"""

from dataclasses import dataclass

import numpy as np

from srap.composite.solver.arrays import Stacked, combined, packed, solutions, times
from srap.composite.solver.dispatch.dc_flow import TOLERANCE_MW
from srap.composite.solver.dispatch.programs import Programs
from srap.core.montecarlo.cancelling import raise_if_cancelled

LOW, FREE, HIGH, PINNED = -1, 0, 1, 2
"""Where a variable stands. One that is pinned is held between its bounds."""
_PIVOT = 1e-9
"""A change this small beside the largest is rounding. Taken for a limit reached, it would make the system singular."""
_CLOSE, _ROUNDING = TOLERANCE_MW / 10, 1e-10
_MANY_LOADS, _MANY_TIED, _NEWTON_STEPS, _MAX_STEPS = 3, 10, 15, 500


@dataclass(eq=False)
class Optima(Stacked):
    """The best values of some programs, with the variables that are not FREE held where they stand."""

    side: np.ndarray
    values: np.ndarray
    prices: np.ndarray
    """What holds each variable. It is negative if the rule would gain by letting the variable go."""
    is_sound: np.ndarray


@dataclass(frozen=True, eq=False)
class Slopes:
    """By the load level, for as long as the same variables are held."""

    side: np.ndarray
    values: np.ndarray
    prices: np.ndarray
    savings: np.ndarray
    """The MW less that is shed, for each MW by which a held variable's bound is widened."""
    is_sound: np.ndarray


class Sharing:
    def __init__(self, programs: Programs, peak_mw: np.ndarray, is_load: np.ndarray) -> None:
        self._programs, self._peak_mw, self._is_load = programs, peak_mw, is_load
        values, low, high, prices = programs.values, programs.low, programs.high, programs.prices
        at_bound = np.where(values <= low + _CLOSE / 10, LOW, np.where(values >= high - _CLOSE / 10, HIGH, PINNED))
        self._vertex = np.where(prices == 0, at_bound, -np.sign(prices)).astype(np.int8)
        np.put_along_axis(self._vertex, programs.basic, FREE, 1)
        self._may_leave = (prices == 0) & (high > low)
        self.solves = np.zeros(len(programs), int)
        self.is_shared = np.zeros(len(programs), bool)
        """Where it is not, the vertex stands. It sheds as little, but its split does not follow the rule."""

    def optima(self) -> Optima:
        places = np.arange(len(self._programs))
        best = self._start()
        target, (stalled, patience) = best.take(places), np.zeros((2, len(places)), int)
        side, now = target.side.copy(), target.values.copy()
        for __ in range(_MAX_STEPS):
            reach = self._reach(places, side, now, target.values)
            patience -= 1
            if len(many := np.flatnonzero((patience < 0) & ((reach < 1)[:, self._is_load].sum(axis=1) >= _MANY_LOADS))):
                settled = self._settled(places[many], target.take(many))
                patience[many[~settled.is_sound]] = _NEWTON_STEPS
                many, settled = many[settled.is_sound], settled.take(settled.is_sound)
                target.put(many, settled)
                side[many] *= side[many] == settled.side
                reach[many] = self._reach(places[many], side[many], now[many], settled.values)

            fraction = reach.min(axis=1)
            is_blocked, is_loose = fraction < 1, target.prices < -_CLOSE
            is_open = target.is_sound & (is_blocked | is_loose.any(axis=1))
            is_done = target.is_sound & ~is_open
            best.put(places[is_done], target.take(is_done))
            self.is_shared[places[is_done]] = True
            if not is_open.any():
                break

            blocked, arrived = np.flatnonzero(is_blocked & is_open), np.flatnonzero(~is_blocked & is_open)
            step, fraction = target.values[blocked] - now[blocked], fraction[blocked, None]
            # Of those that block at once, the steepest keeps the system best conditioned.
            first = ((reach[blocked] <= fraction + 1e-12) * np.abs(step)).argmax(axis=1)
            now[blocked] += fraction * step
            side[blocked, first] = np.sign(step[np.arange(len(step)), first])
            stalled[blocked] = (stalled[blocked] + 1) * (fraction[:, 0] < 1e-12)
            now[arrived] = target.values[arrived]
            side[arrived] = target.side[arrived] * ~self._released(target.prices[arrived], stalled[arrived])

            places, side, now, stalled, patience = (each[is_open] for each in (places, side, now, stalled, patience))
            target = self._solved(places, side.copy())
        self._may_leave[~self.is_shared], best.prices[~self.is_shared] = False, 0
        return best

    def _start(self) -> Optima:
        """A feasible point. The vertex is one, but where many loads tie it is far from the optimum. That is mostly near
        where the program was last shared or, failing that, near shedding pro rata with no more limits than it must."""
        programs, places = self._programs, np.arange(len(self._programs))
        start = self._solved(places, self._vertex.copy())
        loose, was_shared = (start.prices < -_CLOSE).sum(axis=1), np.count_nonzero(programs.shared, axis=1) > 0
        if len(again := np.flatnonzero(loose >= np.where(was_shared, 1, _MANY_TIED))):
            is_row = np.arange(programs.values.shape[1]) >= programs.controls
            pro_rata = self._vertex[again] * ~(self._may_leave[again] & (self._is_load | is_row))
            last = np.where(programs.prices[again] == 0, programs.shared[again], self._vertex[again])
            side = np.where(was_shared[again, None], last, pro_rata)
            near = self._settled(again, self._solved(again, side), with_others=True)
            start.put(again[near.is_sound], near.take(near.is_sound))
        return start

    def _released(self, prices: np.ndarray, stalled: np.ndarray) -> np.ndarray:
        """Any number of loads can be let go together; anything else only alone, or the system turns singular."""
        is_loose = prices < -_CLOSE
        is_released = is_loose & self._is_load & (stalled < 3)[:, None]
        alone = np.flatnonzero(~is_released.any(axis=1))
        chosen = np.where(stalled[alone] > 20, is_loose[alone].argmax(axis=1), prices[alone].argmin(axis=1))
        is_released[alone, chosen] = True
        return is_released

    def _reach(self, places: np.ndarray, side: np.ndarray, now: np.ndarray, target: np.ndarray) -> np.ndarray:
        """How far along the way to the target each variable would pass a bound; 1 if it would not."""
        step, programs = (target - now) * (side == FREE), self._programs
        size, reach = np.abs(step), np.ones(step.shape)
        at, variable = np.nonzero(size > np.maximum(_CLOSE, _PIVOT * size.max(axis=1, keepdims=True)))
        size, start, own = size[at, variable], now[at, variable], (places[at], variable)
        room = np.maximum(np.where(step[at, variable] > 0, programs.high[own] - start, start - programs.low[own]), 0)
        reach[at, variable] = np.where(size > room + _CLOSE, room / size, 1)
        return reach

    def _settled(self, places: np.ndarray, target: Optima, *, with_others: bool = False) -> Optima:
        """The best target that keeps every load within its bounds. It is not sound unless Newton's method finds it.

        Hundreds of loads may reach a bound on the way. This fixes and frees them all at once, and not one at a time.
        `with_others`, it also fixes the other variables that pass a bound, the worst first.
        """
        left, low, high = np.arange(len(places)), self._programs.low[places], self._programs.high[places]
        for __ in range(_NEWTON_STEPS):
            side, values = target.side[left], target.values[left]
            beyond = values - np.clip(values, low[left], high[left])
            fixed = np.where(np.abs(beyond) > _CLOSE, np.sign(beyond).astype(np.int8), side)
            changed = np.where(self._is_load, fixed * (target.prices[left] >= -_CLOSE), side)
            if with_others:
                worst = np.arange(len(left)), (np.abs(beyond) * ~self._is_load).argmax(axis=1)
                changed[worst] = np.where(self._is_load[worst[1]], changed[worst], fixed[worst])
            is_open = (changed != side).any(axis=1) & target.is_sound[left]
            if not len(left := left[is_open]):
                break
            target.put(left, self._solved(places[left], changed[is_open]))
        target.is_sound[left] = False
        return target

    def _solved(self, places: np.ndarray, side: np.ndarray) -> Optima:
        raise_if_cancelled()
        programs = self._programs
        own = slice(None) if len(places) == len(programs) else places
        matrix, unforced, level = programs.matrix[own], programs.unforced[own], programs.level[own, None]
        held = np.where(
            side == HIGH, programs.high[own], np.where(side == LOW, programs.low[own], programs.values[own])
        )
        system = _System(matrix, side == FREE, self._peak_mw * self._is_load)
        values, pull, is_sound = system.solve(held, unforced)
        prices = self._prices(pull - level * ((side == HIGH) & self._is_load), side, self._may_leave[own])
        self.solves[places] += 1
        return Optima(side, values, np.where(side == PINNED, -np.abs(prices), prices), is_sound)

    @staticmethod
    def _prices(gains: np.ndarray, side: np.ndarray, may_leave: np.ndarray) -> np.ndarray:
        return gains * (np.sign(side) * may_leave)

    def slopes(self, optima: Optima, stays: np.ndarray) -> Slopes:
        """What neither the program nor the rule has a price for falls with the load, and so seldom breaks a limit.

        In the programs that `stays` marks, it does not leave a bound.
        """
        programs, level = self._programs, np.maximum(self._programs.level[:, None], 1e-300)
        is_idle = self._may_leave & ~self._is_load & (optima.side != FREE) & (np.abs(optima.prices) <= _CLOSE)
        side = np.where(is_idle & ~stays[:, None], PINNED, optima.side)
        held = np.where(side == PINNED, optima.values * (level > 1e-9) / level, (side == HIGH) * self._peak_mw)
        system = _System(programs.matrix, side == FREE, self._peak_mw * self._is_load)
        values, pull, is_sound = system.solve(held, programs.of_load)
        prices = self._prices(pull - ((side == HIGH) & self._is_load), side, self._may_leave)
        savings = system.relief() * np.where(side == PINNED, 0, side)
        return Slopes(side, values, prices, savings, is_sound & optima.is_sound)


class _System:
    """The conditions for the least Σ shed² / load, in a multiplier for each row and the free variables that are no
    loads. A free load sheds its size times its *pull*, which is its column times the multipliers."""

    def __init__(self, matrix: np.ndarray, is_free: np.ndarray, load_mw: np.ndarray) -> None:
        self._matrix, self._is_free, self._load_mw, rows = matrix, is_free, load_mw, matrix.shape[1]
        each = np.arange(len(matrix))[:, None]
        loads, is_used = packed(is_free & (load_mw > 0))
        shedding = matrix[each, :, loads]
        self._spread = shedding * (load_mw[loads] * is_used)[:, :, None]
        self._others, self._is_used = packed(is_free & (load_mw == 0))
        feeding, padding = matrix[each, :, self._others] * self._is_used[:, :, None], np.arange(self._others.shape[1])
        self._system = np.zeros((len(matrix), rows + len(padding), rows + len(padding)))
        self._system[:, :rows, :rows] = shedding.transpose(0, 2, 1) @ self._spread
        self._system[:, rows:, :rows], self._system[:, :rows, rows:] = feeding, feeding.transpose(0, 2, 1)
        self._system[:, rows + padding, rows + padding] = ~self._is_used

    def _solution(self, by_row: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The pull on each variable, and the values of the free ones that are no loads."""
        rows, wanted = by_row.shape[1], np.zeros((*self._system.shape[:2], 1))
        wanted[:, :rows, 0] = by_row
        solution = solutions(self._system, wanted)[0][:, :, 0]
        return combined(solution[:, :rows], self._matrix), solution[:, rows:]

    def solve(self, held: np.ndarray, unforced: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The values, the pulls, and whether the values meet the rows, which those of a singular system do not."""
        values, pull = held * ~self._is_free, np.zeros(held.shape)
        missed = times(self._matrix, values) + unforced
        # A second pass mends the rounding of a system that is nearly singular.
        for __ in range(2):
            more, others = self._solution(-missed)
            values, pull = values + more * self._load_mw * self._is_free, pull + more
            values[np.nonzero(self._is_used)[0], self._others[self._is_used]] += others[self._is_used]
            missed = times(self._matrix, values) + unforced
            is_sound = np.abs(missed).max(axis=1) < TOLERANCE_MW + _ROUNDING * np.abs(values).max(axis=1)
            if is_sound.all():
                break
        return values, pull, is_sound

    def relief(self) -> np.ndarray:
        """The fall in the free loads' shedding for each MW by which a held variable rises."""
        return self._solution(self._spread.sum(axis=1))[0]
