"""A dual simplex method that starts from a good dispatch, and takes its steps in many programs at once.

Sources cost nothing, so any dispatch is a valid start, and they are moved only as far as overloads ask. A library's
simplex starts with every source at a bound. That overloads many lines which would never bind, and takes several times
as long. If this one stalls, HiGHS takes over.
"""

from dataclasses import dataclass

import numpy as np

from srap.composite.solver.arrays import Stacked, combined, inverses, least, times
from srap.composite.solver.dispatch.dc_flow import TOLERANCE_MW, Unsolvable
from srap.composite.solver.dispatch.lp import solve_by_highs
from srap.composite.solver.dispatch.programs import Programs
from srap.core.montecarlo.cancelling import raise_if_cancelled

_TIE, _OVERLOOKED, _PIVOT, _CLOSE = 1e-9, 2e-7, 1e-9, TOLERANCE_MW / 100
_MAX_STEPS, _MAX_PASSES, _PATIENCE, _NUDGE = 300, 5, 20, 1e-7
_SORTED = 24
_STILL_OPEN = 0.7
"""Programs that have finished are carried along, until no more than this share is left."""


def optimise(programs: Programs) -> tuple[np.ndarray, dict[int, Unsolvable]]:
    """Takes each program to an optimal vertex. Returns the steps that each took, and the reasons why some failed."""
    steps, failures = np.zeros(len(programs), int), dict[int, Unsolvable]()
    left, stuck = np.arange(len(programs)), list[int]()
    for __ in range(_MAX_PASSES):
        vertices = _Vertices.of(programs, left)
        vertices.make_feasible()
        is_optimal = vertices.reprice(programs.costs[left])
        programs.values[left], programs.prices[left] = vertices.values, vertices.prices
        programs.basic[left] = vertices.basic
        steps[left] += vertices.steps
        stuck += left[vertices.is_stuck].tolist()
        if not len(left := left[~is_optimal & ~vertices.is_stuck]):
            break
    for at in [*stuck, *left.tolist()]:
        try:
            solve_by_highs(programs, at)
        except Unsolvable as reason:
            failures[at] = reason
            continue
        steps[at] += 10 * programs.rows
        if not take_up(programs, at):
            failures[at] = Unsolvable()
    return steps, failures


def take_up(programs: Programs, at: int) -> bool:
    """Prices a vertex that another solver has found. False if its basis is singular.

    That solver overlooks slight prices. To act on them could take hundreds of steps and gain nothing that shows, so the
    costs are shifted by as much.
    """
    vertices = _Vertices.of(programs, np.array([at]))
    prices, held = vertices.true_prices(programs.costs[[at]])[0], vertices.sides()[0]
    is_overlooked = (prices * held < 0) & (np.abs(prices) > _TIE) & (np.abs(prices) < _OVERLOOKED)
    programs.costs[at] -= 2 * prices * is_overlooked
    vertices.reprice(programs.costs[[at]])
    programs.values[at], programs.prices[at] = vertices.values[0], vertices.prices[0]
    return not vertices.is_stuck[0]


@dataclass(eq=False)
class _Vertices(Stacked):
    matrix: np.ndarray
    unforced: np.ndarray
    low: np.ndarray
    high: np.ndarray
    values: np.ndarray
    prices: np.ndarray
    basic: np.ndarray
    inverse: np.ndarray
    """Of the basic variables' columns."""
    steps: np.ndarray
    is_stuck: np.ndarray

    @classmethod
    def of(cls, programs: Programs, chosen: np.ndarray) -> "_Vertices":
        """The inverse is worked out anew, so that rounding does not build up."""
        part = programs if len(chosen) == len(programs) else programs.take(chosen)
        inverse, is_found = inverses(np.take_along_axis(part.matrix, part.basic[:, None, :], 2))
        fixed, steps = (part.matrix, part.unforced, part.low, part.high), np.zeros(len(part), int)
        vertices = cls(*fixed, part.values, part.prices, part.basic, inverse, steps, ~is_found)
        vertices._set_basic_values()
        return vertices

    def _set_basic_values(self) -> None:
        basic = np.arange(len(self))[:, None], self.basic
        self.values[basic] = 0
        self.values[basic] = -times(self.inverse, times(self.matrix, self.values) + self.unforced)

    def make_feasible(self, taken: int = 0) -> None:
        """Steps until every basic variable is within its bounds."""
        each = np.arange(len(self))[:, None]
        while True:
            raise_if_cancelled()
            now = self.values[each, self.basic]
            excess = now - np.clip(now, self.low[each, self.basic], self.high[each, self.basic])
            excess *= (np.abs(excess) > _CLOSE) & ~self.is_stuck[:, None]
            is_open = excess.any(axis=1)
            if not is_open.any():
                return
            if taken >= _MAX_STEPS:
                self.is_stuck |= is_open
                return
            if is_open.mean() <= _STILL_OPEN:
                part = self.take(is_open)
                part.make_feasible(taken)
                for name in ("values", "prices", "basic", "inverse", "steps", "is_stuck"):
                    getattr(self, name)[is_open] = getattr(part, name)
                return
            if taken == _PATIENCE + self.basic.shape[1] // 2:
                self._break_ties(is_open)
            self._step(excess, is_open)
            taken += 1

    def _step(self, excess: np.ndarray, is_open: np.ndarray) -> None:
        """Brings one basic variable of each open program back to its bound, by moving those that do so most cheaply."""
        each, inverse = np.arange(len(self)), self.inverse
        at = (excess**2 / (np.einsum("sij,sij->si", inverse, inverse) + 1e-300)).argmax(axis=1)
        excess, leaving = excess[each, at], self.basic[each, at]
        effect = combined(inverse[each, at] * np.sign(excess)[:, None], self.matrix)
        effect[each[:, None], self.basic] = 0
        far_bound = np.where(effect > 0, self.high, self.low)
        relief, size = effect * (far_bound - self.values), np.abs(effect)
        # Among those that cost nothing, the most effective go first.
        size *= (relief > 0) & (size > _PIVOT)
        with np.errstate(divide="ignore"):
            costs = (np.abs(self.prices) + _TIE / 100) / size
        entering, moved = _cheapest(costs, relief, np.abs(excess) - _CLOSE)
        self.is_stuck |= is_open & (entering < 0)
        self.values[moved] = far_bound[moved]

        own = np.flatnonzero(is_open & (entering >= 0))
        at, entering, leaving, step = at[own], entering[own], leaving[own], np.zeros(len(self))
        step[own] = self.prices[own, entering] / effect[own, entering]
        if step.any():
            self.prices -= step[:, None] * effect
            self.prices[own, leaving] = -step[own] * np.sign(excess[own])
            self.prices *= np.abs(self.prices) >= _TIE / 1000
        self.prices[own, entering] = 0
        self.values[own, leaving] = np.where(excess[own] > 0, self.high[own, leaving], self.low[own, leaving])

        column, pivot_row = np.zeros((2, *self.basic.shape))
        column[own] = self.matrix[own, :, entering]
        column = times(inverse, column)
        pivot_row[own] = inverse[own, at] / column[own, at, None]
        inverse -= column[:, :, None] * pivot_row[:, None, :]
        inverse[own, at], self.basic[own, at] = pivot_row[own], entering
        self.steps[own] += 1
        self._set_basic_values()

    def _break_ties(self, is_open: np.ndarray) -> None:
        """Where every move is free, the steps can go in circles. Slight and unequal costs give them a direction."""
        nudges = _NUDGE * (1 + np.random.default_rng(0).random(self.prices.shape[1]))
        self.prices += is_open[:, None] * self.sides() * nudges

    def sides(self) -> np.ndarray:
        """The sign of the price that would hold each variable where it is."""
        sides = 1.0 * (self.values <= self.low) - (self.values >= self.high)
        np.put_along_axis(sides, self.basic, 0, 1)
        return sides

    def true_prices(self, costs: np.ndarray) -> np.ndarray:
        prices = costs - combined(combined(np.take_along_axis(costs, self.basic, 1), self.inverse), self.matrix)
        np.put_along_axis(prices, self.basic, 0, 1)
        return prices

    def reprice(self, costs: np.ndarray) -> np.ndarray:
        """Whether each is optimal by the true prices. Each variable that has one goes to the bound that it asks for."""
        prices = self.true_prices(costs)
        self.prices = prices * (np.abs(prices) > _TIE)
        wanted = np.where(self.prices == 0, self.values, np.where(prices < 0, self.high, self.low))
        is_optimal = np.abs(wanted - self.values).max(axis=1) < _CLOSE
        self.values = wanted
        return is_optimal


def _cheapest(
    costs: np.ndarray, relief: np.ndarray, needed: np.ndarray, count: int = _SORTED
) -> tuple[np.ndarray, tuple[np.ndarray, np.ndarray]]:
    """In the order of the costs: the variable with which the relief is enough, or −1, and those before it.

    Mostly the first few are enough, so only they are sorted.
    """
    each, order = np.arange(len(costs))[:, None], least(costs, count)
    is_able = np.isfinite(costs[each, order])
    is_short = (relief[each, order] * is_able).cumsum(axis=1) < needed[:, None]
    is_enough = ~is_short[:, -1]
    entering = np.where(is_enough, order[each[:, 0], is_short.argmin(axis=1)], -1)
    program, place = np.nonzero(is_short & is_enough[:, None])
    variable = order[program, place]
    if count < costs.shape[1] and len(more := np.flatnonzero(~is_enough & is_able[:, -1])):
        entering[more], (own, others) = _cheapest(costs[more], relief[more], needed[more], 10 * count)
        program, variable = np.append(program, more[own]), np.append(variable, others)
    return entering, (program, variable)
