"""The sparse linear program in bus angles. It is the quicker where very many limits bind, and it is the last resort."""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from srap.composite.solver.dispatch.dc_flow import Infeasible, Unsolvable
from srap.composite.solver.dispatch.lp import new_highs, optimum_of
from srap.composite.solver.load_levels import Levels
from srap.composite.solver.network import BASE_MVA, Network
from srap.composite.solver.shed import SHED_MW, Shedding

_STEPS_PER_VARIABLE, _PLAIN_LEVELS, _PLAIN_WORK = 20, 32, 0.15


class AngleLP:
    """The variables are the controls, the DC links both ways, the flows and the angles."""

    def __init__(self, network: Network, capacity: np.ndarray, is_out: np.ndarray) -> None:
        self._network, self._capacity = network, capacity
        is_in, buses = ~(is_out | network.always_out), len(network.load)
        lines = np.flatnonzero(is_in & (network.susceptance != 0))
        at_bus = sparse.eye_array(buses, format="csc")
        arriving = at_bus[:, network.ends[:, 1]] - at_bus[:, network.ends[:, 0]]
        self._forced = arriving[:, network.links] @ (network.link_forced * is_in[network.links])
        reactance = sparse.diags_array(BASE_MVA / network.susceptance[lines], shape=(len(lines),) * 2)
        blocks = [[network.injections, arriving[:, lines], None], [None, reactance, arriving[:, lines].T]]
        matrix = sparse.block_array(blocks, format="csr")

        width = BASE_MVA * (network.angle_limit or np.inf)
        room, rating = (network.link_room * is_in[network.links]).ravel(), network.rating[lines]
        high = np.concatenate([network.control_mw, room, rating, np.full(buses, width / 2)])
        low = -high
        low[: len(network.weight) + len(room)] = 0
        if not network.angle_limit:
            # An angle that nothing fixes makes the program many times as slow.
            joined = sparse.coo_array((np.ones(len(lines)), network.ends[lines].T), (buses, buses))
            references = np.unique(connected_components(joined, directed=False)[1], return_index=True)[1] - buses
            low[references] = high[references] = 0
        costs, starts = (
            np.append(network.weight, np.zeros(len(low) - len(network.weight))),
            np.zeros(len(low), np.int32),
        )
        self._highs = new_highs(
            presolve="on",
            simplex_iteration_limit=_STEPS_PER_VARIABLE * len(low),
            primal_feasibility_tolerance=1e-7,
            dual_feasibility_tolerance=1e-7,
        )
        self._highs.addCols(len(low), costs, low, high, 0, starts, starts[:0], np.zeros(0))
        sums = np.append(np.zeros(buses), -BASE_MVA * network.shift[lines])
        self._highs.addRows(len(sums), sums, sums, matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data)

    def shed(self, level: float) -> np.ndarray:
        """At each load bus."""
        network = self._network
        return np.add.reduceat(self.controls(level)[: len(network.weight)], network.first_segments)

    def controls(self, level: float) -> np.ndarray:
        """With the DC links both ways."""
        network, upper = self._network, level * self._network.control_mw
        upper[: len(self._capacity)] = self._capacity
        load = level * network.load - self._forced
        self._highs.changeColsBounds(len(upper), np.arange(len(upper), dtype=np.int32), 0 * upper, upper)
        self._highs.changeRowsBounds(len(load), np.arange(len(load), dtype=np.int32), load, load)
        return np.array(optimum_of(self._highs).col_value[: network.injections.shape[1]])


def solve_plainly(
    network: Network,
    levels: Levels,
    capacity: np.ndarray,
    is_out: np.ndarray,
    count: int,
    shedding: Shedding,
    state: int,
) -> None:
    """The lowest `count` levels of one state. If they are many, some are solved and the rest interpolated."""
    values = levels.values[:count]
    solved = values if count <= _PLAIN_LEVELS else np.linspace(values[0], values[-1], _PLAIN_LEVELS)
    program, by_bus = AngleLP(network, capacity, is_out), list[np.ndarray]()
    shedding.work_by_state[state] += _PLAIN_WORK * len(network.load)
    for level in solved[::-1].tolist():
        try:
            try:
                by_bus.append(program.shed(level))
            except Infeasible:
                shedding.relaxed.add(state)
                program = AngleLP(network.relaxed(), capacity, is_out)
                by_bus.append(program.shed(level))
        except Unsolvable as reason:
            shedding.failures[state] = reason.args[0] if reason.args else ""
            by_bus.append(level * network.load[network.load_buses])
    if np.max(by_bus) > SHED_MW:
        shedding.unshared.add(state)
    shedding.add_levels(state, levels, solved, np.array(by_bus[::-1]), count)
