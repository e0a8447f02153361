"""DC power flow in many states at once, whatever branches each has out.

An outage is a low-rank update of the intact grid's factors (the Woodbury identity).

The *limits* are what the dispatch must keep within bounds: each branch's flow, each bus's angle if angles are limited,
and each island's balance. They are linear in the *controls*: those of the network, each DC link's flow forwards and
backwards and, if angles are limited, the angle of each island's reference bus.
"""

from functools import cached_property

import numpy as np

from srap.composite.solver.arrays import distinct_rows, inverses, summed_by, times
from srap.composite.solver.dispatch.connectivity import Connectivity
from srap.composite.solver.dispatch.dc_flow import PowerFlow, sent

PER_RADIAN = 1000
"""Angles are in milliradians, which makes them about as large as the flows."""
_MAX_GAIN = 1e5


class Topologies:
    """Its methods take the numbers of some of its states, and arrays with a row for each of those."""

    def __init__(self, flow: PowerFlow, connectivity: Connectivity, is_out: np.ndarray) -> None:
        self.flow, self.network, network = flow, flow.network, flow.network
        self.is_in, self.branches = ~(is_out | network.always_out), is_out.shape[1]
        self._firsts, self._kind = distinct_rows(np.packbits(is_out, axis=1))
        parts = [connectivity.without(np.flatnonzero(is_out[state]).tolist()) for state in self._firsts]
        self._prepare_updates([removed for removed, __ in parts])
        self._island = np.array([island for __, island in parts])
        self.island, self.islands = self._island[self._kind], int(self._island.max()) + 1

        self.band = PER_RADIAN * (network.angle_limit or 0)
        angles = flow.buses if self.band else 0
        self.first_balance = self.branches + angles
        self.low = np.concatenate([-network.rating, np.zeros(angles + self.islands)])
        self.high = np.concatenate([network.rating, np.full(angles, self.band), np.zeros(self.islands)])
        self.offsets = self.islands if angles else 0
        self.controls = network.injections.shape[1] + self.offsets

    def _prepare_updates(self, removed: list[list[int]]) -> None:
        """The low-rank update of each topology, padded to one size."""
        self._ranks = np.array([len(each) for each in removed])
        is_used = np.arange(self._ranks.max()) < self._ranks[:, None]
        branches, which = np.unique(np.array([at for each in removed for at in each], int), return_inverse=True)
        self._transfers, self._which = self.flow.transfers(branches.tolist()), np.zeros(is_used.shape, int)
        self._which[is_used] = which
        self._ends = self.network.ends[branches[self._which]]
        b = (self.flow.susceptance[branches[self._which]] * is_used)[:, :, None]
        start, end = (self._transfers[self._which[:, None, :], self._ends[:, :, side, None]] for side in (0, 1))
        inverse, is_found = inverses(np.eye(is_used.shape[1]) - b * (start - end) * is_used[:, None, :])
        self._gains = inverse * b.transpose(0, 2, 1)
        self.is_sound = (is_found & (np.abs(inverse) < _MAX_GAIN).all(axis=(1, 2)))[self._kind]
        """An update that magnifies rounding too much, as the loss of a bus coupler can, needs factors of its own."""

    def by_island(self, buses: np.ndarray, values: np.ndarray) -> np.ndarray:
        """For every state, the sums of values that are the same in all of them."""
        return summed_by(self._island[:, buses], values, self.islands)[self._kind]

    def updated(self, states: np.ndarray, angles: np.ndarray) -> np.ndarray:
        """Turns the intact grid's angles into those of these states, in place."""
        changed = np.flatnonzero(self._ranks[self._kind[states]])
        kind = self._kind[states[changed]]
        start, end = (angles[changed[:, None], self._ends[kind, :, side]] for side in (0, 1))
        amounts = times(self._gains[kind], start - end)
        for place in range(amounts.shape[1]):
            own = np.flatnonzero(self._ranks[kind] > place)
            angles[changed[own]] += amounts[own, place, None] * self._transfers[self._which[kind[own], place]]
        return angles

    @cached_property
    def driven(self) -> np.ndarray:
        """For every state, the injections that stand for its phase shifts and the least flows of its DC links."""
        network, injections = self.network, np.zeros(self.island.shape)
        driven = network.susceptance * network.shift
        driven[network.links] = -network.link_forced
        driving = np.flatnonzero(driven)
        for side, sign in enumerate((1, -1)):
            np.add.at(injections.T, network.ends[driving, side], sign * (driven[driving] * self.is_in[:, driving]).T)
        return injections

    @cached_property
    def _references(self) -> np.ndarray:
        """For every state, of each bus's island."""
        return np.array([np.unique(each, return_index=True)[1][each] for each in self._island])[self._kind]

    def flows(self, states: np.ndarray, angles: np.ndarray, *, is_driven: bool = True) -> np.ndarray:
        network = self.network
        flows = angles.take(network.ends[:, 0], axis=1)
        flows -= angles.take(network.ends[:, 1], axis=1)
        if is_driven and network.drives_flows:
            flows -= network.shift
        flows *= network.susceptance
        flows *= self.is_in[states]
        return flows

    def limited(
        self, states: np.ndarray, controls: np.ndarray, level: np.ndarray, *, is_driven: bool = True
    ) -> np.ndarray:
        """The value of all that has a limit. Balances are left at 0, since every program holds them from the start."""
        network, feeding = self.network, self.controls - self.offsets
        injections = np.ascontiguousarray((network.injections @ controls[:, :feeding].T).T)
        injections -= level[:, None] * network.load
        if is_driven and network.drives_flows:
            injections += self.driven[states]
        angles = self.updated(states, self.flow.angles(injections))
        parts = [self.flows(states, angles, is_driven=is_driven)]
        if self.offsets:
            relative = angles - np.take_along_axis(angles, self._references[states], 1)
            parts.append(PER_RADIAN * relative + np.take_along_axis(controls, feeding + self.island[states], 1))
        return np.concatenate([*parts, np.zeros((len(states), self.islands))], axis=1)

    def sensitivities(self, states: np.ndarray, limits: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Of one limit in each state: to each control, to the load level, and its value from driven flows alone."""
        network, by_bus = self.network, self._by_bus(states, limits)
        start, end = network.ends[network.links].T
        by_link, by_offset = by_bus[:, end] - by_bus[:, start], np.zeros((len(states), self.offsets))
        angles = np.flatnonzero((limits >= self.branches) & (limits < self.first_balance))
        by_offset[angles, self.island[states[angles], limits[angles] - self.branches]] = 1
        by_control = np.concatenate([by_bus.take(network.control_bus, axis=1), by_link, -by_link, by_offset], axis=1)
        driven = np.zeros(len(states))
        if network.drives_flows:
            driven, flows = np.einsum("sb,sb->s", by_bus, self.driven[states]), np.flatnonzero(limits < self.branches)
            driven[flows] -= (network.susceptance * network.shift)[limits[flows]]
        return by_control, -by_bus @ network.load, driven

    def _by_bus(self, states: np.ndarray, limits: np.ndarray) -> np.ndarray:
        """The matrix is symmetric, so the sensitivities to all the injections take one solve."""
        is_flow, is_balance = limits < self.branches, limits >= self.first_balance
        by_bus, branches = np.empty((len(states), self.flow.buses)), limits[is_flow]
        transfers = self.updated(states[is_flow], self.flow.transfers(branches.tolist()))
        by_bus[is_flow] = self.network.susceptance[branches, None] * transfers
        by_bus[is_balance] = self.island[states[is_balance]] == limits[is_balance, None] - self.first_balance
        if len(angles := np.flatnonzero(~is_flow & ~is_balance)):
            own, buses = states[angles], limits[angles] - self.branches
            injections = sent(np.column_stack([buses, self._references[own, buses]]), self.flow.buses)
            by_bus[angles] = PER_RADIAN * self.updated(own, self.flow.angles(injections))
        return by_bus
