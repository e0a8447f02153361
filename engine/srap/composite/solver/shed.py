"""What some states shed."""

from dataclasses import dataclass, field

import numpy as np

from srap.composite.solver.load_levels import Levels
from srap.composite.solver.network import Network

SHED_MW = 1e-5
"""Less than this is rounding, not shedding."""


@dataclass(frozen=True, eq=False)
class Bottleneck:
    """A region that lacks power: `load` × the level + `constant` − each supply's capacity × its `worth`."""

    worth: np.ndarray
    load: float
    constant: float

    def margin(self, capacity: np.ndarray, level: float) -> float:
        """What it has to spare."""
        return float(self.worth @ capacity - self.constant - self.load * level)


@dataclass(eq=False)
class Shedding:
    """A row for each state; a column for each load bus and then the system. The first two are means over the load."""

    mw: np.ndarray
    share_of_time: np.ndarray
    at_peak: np.ndarray
    depth: np.ndarray
    """The number of load levels, from the highest down to the one at which shedding starts."""
    work_by_state: np.ndarray
    """A count of steps, which comes to about the milliseconds taken."""
    limits: list[tuple[np.ndarray, np.ndarray]] = field(default_factory=list)
    """Pairs of a state and a branch whose rating forces its shedding at peak load."""
    savings: list[tuple[np.ndarray, np.ndarray, np.ndarray]] = field(default_factory=list)
    """Such pairs at any load, and the mean MW that one more MW of rating would save."""
    bottlenecks: dict[int, Bottleneck] = field(default_factory=dict)
    """Of the states that an LP solved at peak load."""
    relaxed: set[int] = field(default_factory=set)
    """States that had no solution until the driven flows were set to zero."""
    unshared: set[int] = field(default_factory=set)
    failures: dict[int, str] = field(default_factory=dict)
    """States that no solver could answer, with the reason. They shed everything."""
    lp_solves: int = 0

    @property
    def work(self) -> float:
        return float(self.work_by_state.sum())

    @classmethod
    def none(cls, states: int, network: Network) -> "Shedding":
        shape = (states, len(network.load_buses) + 1)
        return cls(np.zeros(shape), np.zeros(shape), np.zeros(shape), np.zeros(shape, np.int32), np.zeros(states))

    def add(self, states: np.ndarray, part: "Shedding") -> None:
        """Take in the shedding of some of the states, at levels that have not been counted yet."""
        self.mw[states] += part.mw
        self.at_peak[states] += part.at_peak
        self.share_of_time[states] += part.share_of_time
        self.depth[states] = np.maximum(self.depth[states], part.depth)
        self.limits += [(states[own], branches) for own, branches in part.limits]
        self.savings += [(states[own], branches, mw) for own, branches, mw in part.savings]
        self.bottlenecks |= {int(states[own]): bottleneck for own, bottleneck in part.bottlenecks.items()}
        self.relaxed |= {int(states[own]) for own in part.relaxed}
        self.unshared |= {int(states[own]) for own in part.unshared}
        self.failures |= {int(states[own]): reason for own, reason in part.failures.items()}
        self.lp_solves += part.lp_solves
        self.work_by_state[states] += part.work_by_state

    @classmethod
    def pro_rata(cls, levels: Levels, load: np.ndarray, enough_up_to: np.ndarray, group: np.ndarray) -> "Shedding":
        """Each bus sheds its `load` times the excess of the level over what its group has enough for."""
        first = levels.first_above(enough_up_to)
        share, excess = levels.above(enough_up_to)
        at_peak = (levels.values[-1] - enough_up_to) * (share > 0)
        keys = group + first.shape[1] * np.arange(len(group))[:, None]
        mw, at_peak = (each.ravel()[keys] * load for each in (excess, at_peak))
        share, depth = (each.ravel()[keys] for each in (share, len(levels.values) - first))
        return cls(
            np.column_stack([mw, mw.sum(axis=1)]),
            np.column_stack([share, share.max(axis=1)]),
            np.column_stack([at_peak, at_peak.sum(axis=1)]),
            np.column_stack([depth, depth.max(axis=1)]),
            np.zeros(len(group)),
        )

    def add_levels(self, state: int, levels: Levels, solved: np.ndarray, by_bus: np.ndarray, count: int) -> None:
        """For the lowest `count` levels, from the shedding at each level that was `solved`."""
        by_item, weights = np.column_stack([by_bus, by_bus.sum(axis=1)]), levels.weights[:count]
        for item in np.flatnonzero((by_item > SHED_MW).any(axis=0)):
            mw = np.interp(levels.values[:count], solved, by_item[:, item])
            sheds = mw > SHED_MW
            self.mw[state, item] += weights @ (mw * sheds)
            self.share_of_time[state, item] += weights @ sheds
            self.depth[state, item] = len(levels.values) - sheds.argmax()
            if count == len(levels.values):
                self.at_peak[state, item] = mw[-1] * sheds[-1]
