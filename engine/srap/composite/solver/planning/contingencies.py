"""The branch outages that are worth a closer look, and the ratings that each may break. Nothing here is solved.

A rating may break if the flow of the base dispatch comes near it, give or take the *swing* that the loss of some
generators could cause.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from srap.composite.solver.arrays import inverses, least
from srap.composite.solver.case import Case
from srap.composite.solver.planning.laws import Units
from srap.core.montecarlo.cancelling import raise_if_cancelled

_ENTRIES_AT_ONCE = 400_000
_NEIGHBOURS, _LEAST_SHARE, _SHARING_A_LINE = 10, 0.1, 4
"""A branch is paired with so many of those that take over at least this share of its flow. So are, with one another,
the few that add most to the flow of a third."""
_WATCHED_FOR_ONE, _WATCHED_FOR_MORE, _LEAST_CHANGE = 6, 4, 0.03


@dataclass(frozen=True, eq=False)
class Contingencies:
    """Each is some branches out, and one other whose flow is watched."""

    elements: np.ndarray
    branches: np.ndarray
    watched: np.ndarray
    shares: np.ndarray
    """Of the intact flow of each branch that is out, what the watched one takes over."""


class ContingencyScreen:
    def __init__(self, case: Case, units: Units) -> None:
        self._case, self._network, self.intact = case, case.network, case.solver.intact()
        network, sources, count = case.network, case.network.sources, len(case.network.rating)
        self._rating = np.maximum(network.rating, 1e-6).astype(np.float32)
        self._size = max(_ENTRIES_AT_ONCE // max(count, 1), 8)
        self.capacity = np.append(case.space.installed, network.control_mw[len(case.space.installed) : sources])
        self.by_source, (self.by_load, self.driven) = np.zeros((count, sources), np.float32), np.zeros((2, count))
        """The intact flows, as `Topologies.sensitivities` gives them."""
        swing = np.zeros(count, np.float32)
        for own in self.parts(np.arange(count)):
            by_control, self.by_load[own], self.driven[own] = self.intact.sensitivities(0 * own, own)
            self.by_source[own] = by_source = by_control[:, :sources]
            shifts = units.losses(np.abs(by_source - by_source @ self.capacity[:, None] / (self.capacity.sum() or 1)))
            likely = 2 * shifts.max(axis=1, initial=0) + 4 * np.sqrt(shifts**2 @ units.mean_out)
            swing[own] = np.minimum(likely, shifts @ units.sizes)
        flow = self.by_source @ (case.solver.loading * self.capacity) + self.by_load + self.driven
        self._flow, self._swing = flow.astype(np.float32), swing

    def parts(self, rows: np.ndarray) -> Iterator[np.ndarray]:
        """So many at a time that each may have a value for every branch."""
        for start in range(0, len(rows), self._size):
            raise_if_cancelled()
            yield rows[start : start + self._size]

    def contingencies(self, larger: sparse.csr_array) -> Iterator[Contingencies]:
        """Of the intact grid, of each element, of `pairs`, and of these sets of elements. None parts the grid."""
        # With no branch out, far rarer losses of generators matter.
        for own in self.parts(np.flatnonzero(np.abs(self._flow) + 3 * self._swing > self._rating)):
            nothing = np.zeros((len(own), 0), int)
            yield Contingencies(nothing, nothing, own, 1.0 * nothing)

        elements, by_size = self._case.space.elements, defaultdict[tuple[int, int], list[list[int]]](list)
        alone = [[at] for at, element in enumerate(elements) if element.kind != "generator"]
        for members in alone + self.elements_of(self.pairs).tolist() + larger.tolil().rows.tolist():
            branches = sorted({branch for at in members for branch in elements[at].places})
            by_size[len(members), len(branches)].append([*members, *branches])
        for (size, __), rows in by_size.items():
            for part in self.parts(np.array(rows)):
                yield self._watched(
                    part[:, :size], part[:, size:], _WATCHED_FOR_ONE if size == 1 else _WATCHED_FOR_MORE
                )

    def elements_of(self, branches: np.ndarray) -> np.ndarray:
        """Of each row of branches whose members can all fail alone."""
        element_of = np.full(len(self._flow), -1)
        for at, element in enumerate(self._case.space.elements):
            if element.kind == "branch":
                element_of[element.places] = at
        return element_of[branches][(element_of[branches] >= 0).all(axis=1)]

    def _taken_over(self, out: np.ndarray) -> np.ndarray:
        """By outage, branch that is out, and every branch: the line outage distribution factors. 0 for a cut."""
        network, (branches, which) = self._network, np.unique(out, return_inverse=True)
        angles = self.intact.flow.transfers(branches.tolist())
        flows = self.intact.flows(0 * branches, angles, is_driven=False).astype(np.float32)
        flows *= (network.susceptance[branches] != 0)[:, None]
        flows, each = flows[which.reshape(out.shape)], np.arange(len(out))[:, None]
        inverse = inverses(np.eye(out.shape[1]) - np.take_along_axis(flows, out[:, None, :], 2))[0]
        shares = (inverse * (np.abs(inverse).max(axis=(1, 2), keepdims=True) < 1e5)).astype(np.float32) @ flows
        shares[each, :, out] = 0
        return shares

    def _watched(self, elements: np.ndarray, out: np.ndarray, most: int) -> Contingencies:
        shares = self._taken_over(out)
        change = np.einsum("or,orb->ob", self._flow[out], shares)
        added_swing = np.einsum("or,orb->ob", self._swing[out], np.abs(shares))
        loading, swing = np.abs(self._flow + change) / self._rating, (self._swing + added_swing) / self._rating
        concern = (np.abs(change) + added_swing) / self._rating * (loading + swing > 1) * (loading + 0.3 * swing)
        watched = least(-concern, most)
        at, place = np.nonzero(np.take_along_axis(concern, watched, 1) > _LEAST_CHANGE)
        return Contingencies(elements[at], out[at], watched[at, place], shares[at, :, watched[at, place]])

    @cached_property
    def pairs(self) -> np.ndarray:
        """Of branches that act on the same flows."""
        count = len(self._flow)
        pairs, worst, most = [np.zeros((0, 2), int)], np.zeros((count, 0), int), np.zeros((count, 0), np.float32)
        for own in self.parts(np.flatnonzero(self._case.space.branches_lost.sum(axis=0))):
            shares = self._taken_over(own[:, None])[:, 0]
            nearest = least(-np.abs(shares), _NEIGHBOURS)
            at, place = np.nonzero(np.abs(np.take_along_axis(shares, nearest, 1)) > _LEAST_SHARE)
            pairs.append(np.column_stack([own[at], nearest[at, place]]))
            added = np.column_stack([most, (shares * self._flow[own, None] * np.sign(self._flow)).T])
            kept = least(-added, _SHARING_A_LINE)
            worst = np.take_along_axis(np.column_stack([worst, np.tile(own, (count, 1))]), kept, 1)
            most = np.take_along_axis(added, kept, 1)
        for first, second in zip(*np.triu_indices(worst.shape[1], 1), strict=True):
            together = np.abs(self._flow) + 0.3 * self._swing + most[:, first] + most[:, second]
            is_over = (together > self._rating) & (most[:, second] > _LEAST_CHANGE * self._rating)
            pairs.append(worst[is_over][:, [first, second]])
        return np.unique(np.sort(np.concatenate(pairs)), axis=0)
