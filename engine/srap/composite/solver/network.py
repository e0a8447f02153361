"""A grid as arrays. Everything is sorted by name, so that no figure can depend on the order of the rows."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from srap.composite.model import CompositeStudy
from srap.composite.settings import CompositeSettings

BASE_MVA = 100
MIN_REACTANCE = 1e-6
"""A branch of no reactance, such as a bus coupler, is given this."""
_NO_LIMIT = 10
"""A DC link with no rating can carry this many times the grid's load."""


@dataclass(frozen=True, eq=False)
class Network:
    """What the dispatch can set are its *controls*: the supply of each bus with generators, each negative load, and
    the shedding of each *segment*, which is a bus's load of one weight."""

    bus_names: tuple[str, ...]
    load: np.ndarray
    """At peak, and 0 where it is negative."""
    load_buses: np.ndarray
    supply_buses: np.ndarray
    control_bus: np.ndarray
    control_mw: np.ndarray
    """The upper bound of each control at peak load; 0 for a supply, whose bound is the state's capacity."""
    weight: np.ndarray
    """Of each control; 0 unless it sheds load."""
    branch_names: tuple[str, ...]
    ends: np.ndarray
    susceptance: np.ndarray
    """MW per radian."""
    shift: np.ndarray
    rating: np.ndarray
    angle_limit: float | None
    always_out: np.ndarray
    links: np.ndarray
    """The branches that are DC links. They have no susceptance."""
    link_min: np.ndarray
    """NaN for minus the rating."""

    @classmethod
    def of(cls, study: CompositeStudy) -> "Network":
        settings = study.settings
        buses, branches = sorted(study.buses, key=lambda bus: bus.name), sorted(study.branches, key=lambda b: b.name)
        position = {bus.name: at for at, bus in enumerate(buses)}
        load = settings.load_scale * np.array([bus.load_mw for bus in buses])
        supply = sorted({position[generator.bus] for generator in study.generators})
        segments = defaultdict[tuple[int, float], float](float)
        for at, bus in enumerate(buses):
            weights = [each.weight for each in study.load_classes] if bus.shares else [1]
            for weight, share in zip(weights, bus.shares or [1], strict=True):
                if share and load[at] > 0:
                    segments[at, float(f"{bus.weight * weight:.12g}")] += load[at] * share / sum(bus.shares or [1])
        controls = [
            *((at, 0, 0) for at in supply),
            *((at, -load[at], 0) for at in np.flatnonzero(load < 0)),
            *((at, mw, weight) for (at, weight), mw in sorted(segments.items())),
        ]
        control_bus, control_mw, weights_of = np.array(controls, float).T
        reactance = np.array([(branch.reactance_pu or 0) * branch.tap_ratio for branch in branches])
        is_dc = np.array([branch.dc for branch in branches], bool)
        least = np.array([branch.min_mw for branch in branches if branch.dc], float)
        return cls(
            tuple(position),
            np.maximum(load, 0),
            np.flatnonzero(load > 0),
            np.array(supply, int),
            control_bus.astype(int),
            control_mw,
            weights_of / weights_of.max(),
            tuple(branch.name for branch in branches),
            np.array([(position[branch.from_bus], position[branch.to_bus]) for branch in branches], int).reshape(-1, 2),
            ~is_dc * BASE_MVA / np.where(np.abs(reactance) < MIN_REACTANCE, MIN_REACTANCE, reactance),
            np.radians([branch.phase_shift_deg for branch in branches]),
            settings.rating_scale * np.array([branch.rating_mw or np.inf for branch in branches]),
            settings.angle_limit_rad,
            np.zeros(len(branches), bool),
            np.flatnonzero(is_dc),
            np.where(least < 0, settings.rating_scale * least, least),
        )

    def what_if(self, settings: CompositeSettings) -> "Network | None":
        if not (settings.what_if_out or settings.what_if_rerated):
            return None
        out, rerated = (
            np.array([name in chosen for name in self.branch_names])
            for chosen in (settings.what_if_out, settings.what_if_rerated)
        )
        return replace(self, always_out=out, rating=np.where(rerated, settings.what_if_rating_mw or 0, self.rating))

    def relaxed(self) -> "Network":
        """With no flow that is driven whatever the load. Shedding everything is then always a solution."""
        return replace(self, shift=0 * self.shift, link_min=np.minimum(self.link_min, 0))

    @property
    def parts(self) -> int:
        """Of the intact grid, between which no power can flow."""
        ends, size = self.ends[~self.always_out].T, len(self.load)
        return int(connected_components(sparse.coo_array((np.ones(ends.shape[1]), ends), (size, size)), False)[0])

    @cached_property
    def link_forced(self) -> np.ndarray:
        """The flow that each DC link must carry."""
        return np.clip(np.nan_to_num(self.link_min), 0, self.rating[self.links])

    @cached_property
    def link_room(self) -> np.ndarray:
        """What each link can carry beyond that: a row for forwards, and a row for backwards."""
        rating = self.rating[self.links]
        room = np.array([rating - self.link_forced, np.where(np.isnan(self.link_min), rating, -self.link_min)])
        return np.where(np.isinf(room), _NO_LIMIT * (self.load.sum() + self.link_forced.sum()), np.maximum(room, 0))

    @cached_property
    def injections(self) -> sparse.csr_array:
        """At each bus, for 1 MW of each control, and then of each DC link forwards and backwards."""
        at_bus, (start, end) = sparse.eye_array(len(self.load), format="csc"), self.ends[self.links].T
        links = at_bus[:, end] - at_bus[:, start]
        return sparse.hstack([at_bus[:, self.control_bus], links, -links], format="csr")

    @cached_property
    def drives_flows(self) -> bool:
        return bool(self.shift.any() or self.link_forced.any())

    @cached_property
    def sources(self) -> int:
        """The controls that feed in. They come first."""
        return int((self.weight == 0).sum())

    @cached_property
    def first_segments(self) -> np.ndarray:
        """Of each load bus, among the controls."""
        return self.sources + np.searchsorted(self.control_bus[self.sources :], self.load_buses)

    @cached_property
    def net_load(self) -> float:
        return float(self.load.sum() - self.control_mw[: self.sources].sum())

    @cached_property
    def twins(self) -> np.ndarray:
        """A number that branches share if they are parallel and reach their ratings together."""
        reach = (self.rating / np.where(self.susceptance == 0, 1, self.susceptance)).astype(np.float32)
        link = np.zeros(len(reach))
        link[self.links] = 1 + self.links
        keys = np.column_stack([np.sort(self.ends), reach, self.shift, link])
        return np.unique(keys, axis=0, return_inverse=True)[1].ravel()

    @cached_property
    def twins_rating(self) -> np.ndarray:
        """Of each branch and its twins together."""
        return np.bincount(self.twins, self.rating)[self.twins]

    @cached_property
    def corridors(self) -> np.ndarray:
        """A number that branches share if uprating one alone gains nothing: twins, and branches of one rating that
        follow one another through a bus with nothing else."""
        at_bus = defaultdict[int, dict[int, float]](dict)
        for ends, twin, rating in zip(self.ends.tolist(), self.twins.tolist(), self.twins_rating, strict=True):
            for bus in ends:
                at_bus[bus][twin] = rating
        for bus in self.control_bus.tolist():
            at_bus.pop(bus, None)
        in_series = [list(each) for each in at_bus.values() if len(each) == 2 and len(set(each.values())) == 1]
        size = len(self.twins)
        joined = sparse.coo_array((np.ones(len(in_series)), np.array(in_series, int).reshape(-1, 2).T), (size, size))
        return connected_components(joined, directed=False)[1][self.twins]
