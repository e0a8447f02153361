"""Solving many states at once with no LP, whatever branches each has out.

No island can shed less than it lacks in generation. So any dispatch that sheds just that, pro rata, and keeps within
the limits, is the optimum. Mostly nothing is lacking. The arrays here have a row for each state.
"""

from dataclasses import dataclass

import numpy as np

from srap.composite.solver.arrays import summed_by
from srap.composite.solver.dispatch.dc_flow import TOLERANCE_MW, sent
from srap.composite.solver.dispatch.programs import balanced
from srap.composite.solver.dispatch.topologies import PER_RADIAN, Topologies
from srap.composite.solver.load_levels import Levels
from srap.core.montecarlo.cancelling import raise_if_cancelled

_REDISPATCHES = 8
_OVERSHOOT = 0.02
"""Of the limit. Aiming a little inside it keeps two limits from undoing each other for ever."""
_LEAST_PROGRESS = 0.3
"""Of the overload. A state that is relieved by less is left to the LP."""


@dataclass(frozen=True, eq=False)
class Screened:
    is_solved: np.ndarray
    scales_down: np.ndarray
    """If the state serves some load level, it serves every lower one."""
    enough_up_to: np.ndarray
    """For each island, the load level that its capacity can supply."""
    net_share: np.ndarray
    """For each island, the share of its load that negative loads do not offset."""
    trials: int


class Screening:
    def __init__(self, grid: Topologies, loading: np.ndarray, capacity: np.ndarray) -> None:
        self._grid, self._loading, self._capacity, network = grid, loading, capacity, grid.network
        self._network, self._trials, by_island = network, 0, grid.by_island

        def summed(buses: np.ndarray, values: np.ndarray) -> np.ndarray:
            return summed_by(grid.island[:, buses], values, grid.islands)

        feeding, segments = slice(len(network.supply_buses), network.sources), slice(network.sources, None)
        self._load = by_island(network.load_buses, network.load[network.load_buses])
        self._net_load = self._load - by_island(network.control_bus[feeding], network.control_mw[feeding])
        self._supply = summed(network.supply_buses, capacity)
        start, end = network.ends[network.links].T
        forced = network.link_forced * grid.is_in[:, network.links]
        self._imports = summed(end, forced) - summed(start, forced)

        self._is_dead = (self._supply == 0) & (self._net_load == self._load)
        self._may_shed = np.ones(self._load.shape, bool)
        """Pro rata is the optimum only if the weights are equal or all is shed, and no DC link could help."""
        if np.ptp(weights := network.weight[segments]):
            ranks = np.unique(weights, return_inverse=True)[1]
            count, total, squares = (by_island(network.control_bus[segments], ranks**power) for power in range(3))
            self._may_shed = self._is_dead | (count * squares == total**2)
        if len(network.links):
            self._may_shed &= summed(np.append(start, end), np.tile(grid.is_in[:, network.links], 2)) == 0

    def run(self, levels: Levels) -> Screened:
        """Between two load levels at which a dispatch is found, a blend of the two serves."""
        lowest, highest, every = levels.values[0], levels.values[-1], np.arange(len(self._load))
        is_loaded = self._net_load > 0
        enough = np.where(is_loaded, (self._supply + self._imports) / np.where(is_loaded, self._net_load, 1), 2)
        is_short = (enough < highest) & ~self._is_dead
        is_solved = self._is_dispatchable(every, np.full(enough.shape, highest))
        scales_down = np.ones(len(every), bool)
        if lowest < highest:
            again = np.flatnonzero(is_solved & is_short.any(axis=1))
            is_solved[again] = self._is_dispatchable(again, np.clip(enough[again], lowest, highest))
        if lowest < highest and self._network.drives_flows:
            # A dispatch can be scaled down with the load, but not a driven flow.
            scales_down = self._is_dispatchable(every, np.full(enough.shape, lowest))
            is_solved &= scales_down
        net_share = self._net_load / np.maximum(self._load, 1e-300)
        return Screened(is_solved, scales_down, np.minimum(enough, 2), net_share, self._trials)

    def _is_dispatchable(self, states: np.ndarray, level: np.ndarray) -> np.ndarray:
        """`level` is for each island. False only means that no dispatch was found.

        The first is the base dispatch. Each further one relieves the worst overload, by moving output from the sources
        that add to it to those that ease it.
        """
        grid, network, found = self._grid, self._network, np.zeros(len(states), bool)
        lack = np.maximum(level * self._net_load[states] - self._supply[states] - self._imports[states], 0)
        needed = level * self._load[states] - self._imports[states] - lack
        is_possible = ((lack == 0) | self._may_shed[states]) & (needed > -TOLERANCE_MW)
        places = np.flatnonzero(is_possible.all(axis=1) & grid.is_sound[states])
        if not len(places):
            return found
        states, level, lack, needed = states[places], level[places], lack[places], needed[places]

        supplies, source_bus = len(network.supply_buses), network.control_bus[: network.sources]
        island = grid.island[states]
        feeding = island[:, source_bus]
        limit = np.take_along_axis(level, feeding, 1) * network.control_mw[: network.sources]
        limit[:, :supplies] = self._capacity[states]
        output = balanced(self._loading * limit, limit, feeding, needed)
        keys = island + grid.islands * np.arange(len(states))[:, None]
        fixed = (lack / np.maximum(self._load[states], 1e-300) - level).ravel()[keys] * network.load
        if network.drives_flows:
            fixed += grid.driven[states]

        for attempt in range(_REDISPATCHES + 1):
            raise_if_cancelled()
            self._trials += len(states)
            injections = fixed.copy()
            injections[:, source_bus[:supplies]] += output[:, :supplies]
            injections[:, source_bus[supplies:]] += output[:, supplies:]
            excess, wanted, pair, factor = self._worst(states, grid.updated(states, grid.flow.angles(injections)))
            found[places[excess <= TOLERANCE_MW]] = True
            over = np.flatnonzero(excess > TOLERANCE_MW)
            if attempt == _REDISPATCHES or not len(over):
                break
            states, limit, output, pair = states[over], limit[over], output[over], pair[over]
            pairs, which = np.unique(pair @ [grid.flow.buses, 1], return_inverse=True)
            intact = grid.flow.angles(sent(np.column_stack(np.divmod(pairs, grid.flow.buses)), grid.flow.buses))
            effect = factor[over, None] * grid.updated(states, intact[which])[:, source_bus]
            can_move = grid.island[states[:, None], source_bus] == grid.island[states, pair[:, 0]][:, None]
            change = _relief(effect, (limit - output) * can_move, output * can_move, wanted[over])
            kept = np.flatnonzero(-(effect * change).sum(axis=1) > _LEAST_PROGRESS * excess[over])
            states, limit, output = states[kept], limit[kept], (output + change)[kept]
            places, fixed = places[over[kept]], fixed[over[kept]]
            if not len(states):
                break
        return found

    def _worst(self, states: np.ndarray, angles: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """The largest excess and the relief wanted for it. It is a factor times the angle between a pair of buses."""
        grid, network, each = self._grid, self._network, np.arange(len(states))
        excess, limit, factor = np.full((3, len(each)), -np.inf)
        pair = np.zeros((len(each), 2), int)
        if len(network.rating):
            flows = grid.flows(states, angles)
            over = np.abs(flows)
            over -= network.rating
            worst = over.argmax(axis=1)
            excess, limit, pair = over[each, worst], network.rating[worst], network.ends[worst]
            factor = np.sign(flows[each, worst]) * network.susceptance[worst]
        for island in range(grid.islands if network.angle_limit else 0):
            is_own = grid.island[states] == island
            top, bottom = (np.where(is_own, sign * angles, -np.inf).argmax(axis=1) for sign in (1, -1))
            over = PER_RADIAN * (angles[each, top] - angles[each, bottom]) - grid.band
            worse = over > excess
            excess[worse], limit[worse], factor[worse] = over[worse], grid.band, PER_RADIAN
            pair[worse] = np.column_stack([top, bottom])[worse]
        return excess, np.maximum(excess, 0) + _OVERSHOOT * limit, pair, factor


def _relief(effect: np.ndarray, room_up: np.ndarray, room_down: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """A change of outputs that adds up to nothing, stays within the room, and lowers the overload by up to `wanted`."""
    tiny = 1e-30
    effect, room_up, room_down = effect.T, room_up.T, room_down.T
    middle = sum((effect * room).sum(axis=0) / (room.sum(axis=0) + tiny) for room in (room_up, room_down)) / 2
    pulls = [
        np.maximum(sign * (effect - middle), 0) * (room > TOLERANCE_MW)
        for sign, room in ((-1, room_up), (1, room_down))
    ]
    up, down = (
        room * np.minimum(2 * pull / (pull.max(axis=0) + tiny), 1)
        for pull, room in zip(pulls, (room_up, room_down), strict=True)
    )
    up_total, down_total = up.sum(axis=0), down.sum(axis=0)
    moved = np.minimum(up_total, down_total)
    change = up * (moved / (up_total + tiny)) - down * (moved / (down_total + tiny))
    return (change * np.minimum(wanted / np.maximum(-(effect * change).sum(axis=0), tiny), 1)).T
