"""One grid under one load, and the figures of its states."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from srap.composite.solver.dispatch.shedding import GridSolver
from srap.composite.solver.load_levels import Levels
from srap.composite.solver.network import Network
from srap.composite.solver.shed import SHED_MW, Shedding
from srap.composite.solver.shortage import Shortage
from srap.composite.solver.states import States, StateSpace

FIGURES = ("edns", "lolp", "curve_edns", "curve_lolp", "lolf")
"""Two are read from the effective load duration curve. Of one state, `lolf` is only the part that the load causes."""
EDNS, LOLP, CURVE_EDNS, CURVE_LOLP, LOLF = range(5)
SYSTEM_AT = -1
"""The items are the load buses, and then the system."""
AT_RATING, WHILE_OUT, SAVING = range(3)
"""The figures of a branch."""


@dataclass(frozen=True, eq=False)
class Solved:
    states: States
    shedding: Shedding
    network_mw: np.ndarray
    """What each state sheds beyond its lack of generation."""


class Case:
    def __init__(self, network: Network, space: StateSpace, levels: Levels) -> None:
        self.network, self.space, self.levels = network, space, levels
        self.solver = GridSolver(network, space.installed)
        self.copper = Shortage.of_generation(network.net_load, space, levels)
        self.peaks = np.append(network.load[network.load_buses], network.load.sum())

    @cached_property
    def bus_names(self) -> list[str]:
        return [self.network.bus_names[bus] for bus in self.network.load_buses]

    @cached_property
    def whole_losses(self) -> np.ndarray:
        """By figure and item: a state in which a bus loses all its load for one repair; for the system, the largest."""
        loads = self.levels.moment_from[0] * np.append(self.peaks[:SYSTEM_AT], self.peaks[:SYSTEM_AT].max())
        rates, always = self.space.repair_rate, np.ones(len(loads))
        repairs = self.levels.hours_per_year * (np.median(rates) if len(rates) else 0)
        return np.array([loads, always, loads, always, repairs * always])

    def places_of(self, other: "Case") -> tuple[np.ndarray, np.ndarray]:
        """The items that the two share: their places here, and in the other."""
        theirs = {name: at for at, name in enumerate(other.bus_names)}
        shared = [(at, theirs[name]) for at, name in enumerate(self.bus_names) if name in theirs]
        here, there = np.array([*shared, (len(self.bus_names), len(theirs))]).T
        return here, there

    def solve(self, states: States) -> Solved:
        shedding = self.solver.shed(self.levels, states.capacity, states.branch_is_out)
        total = shedding.mw[:, SYSTEM_AT]
        beyond = total - self.copper.of_capacity(states.capacity.sum(axis=1))[0]
        return Solved(states, shedding, beyond * (beyond > 1e-9 * (total + SHED_MW)))

    def figures(self, shedding: Shedding, states: np.ndarray) -> np.ndarray:
        """By state, figure and item."""
        levels, figures = self.levels, np.zeros((len(states), len(FIGURES), len(self.peaks)))
        figures[:, EDNS], figures[:, LOLP] = shedding.mw[states], shedding.share_of_time[states]
        if len(levels.values) == 1:
            figures[:, CURVE_EDNS:LOLF] = figures[:, :CURVE_EDNS]
            return figures
        # The shortfall at peak is added to the load; the sum is then above the peak for this long, and by this much.
        at_peak = shedding.at_peak[states]
        state, item = np.nonzero(at_peak)
        share, excess = levels.above(1 - at_peak[state, item] / self.peaks[item])
        figures[state, CURVE_EDNS, item], figures[state, CURVE_LOLP, item] = excess * self.peaks[item], share
        figures[:, LOLF] = levels.rises_to[len(levels.values) - shedding.depth[states]]
        return figures

    def likely_figures(self, at_peak: np.ndarray, onset: np.ndarray, sheds: np.ndarray) -> sparse.csr_array:
        """By state, and then by figure and item, if each bus's shedding rises evenly from the level `onset` on.

        Where a bus `sheds` anyway, it is taken to do so no more often.
        """
        levels, items, at_peak = self.levels, len(self.peaks), np.column_stack([at_peak, at_peak.sum(axis=1)])
        state, item = np.nonzero(at_peak)
        mw, onset = at_peak[state, item], np.minimum(onset[state], 1 - 1e-6)
        (share, excess), (curve_share, curve_excess) = levels.above(onset), levels.above(1 - mw / self.peaks[item])
        is_new = ~np.column_stack([sheds, sheds.any(axis=1)])[state, item]
        share, curve_share, rises = (
            share * is_new,
            curve_share * is_new,
            levels.rises_to[levels.first_above(onset)] * is_new,
        )
        values = np.concatenate([mw * excess / (1 - onset), share, curve_excess * self.peaks[item], curve_share, rises])
        columns = (item + items * np.arange(len(FIGURES))[:, None]).ravel()
        return sparse.csr_array((values, (np.tile(state, len(FIGURES)), columns)), (len(at_peak), len(FIGURES) * items))

    def by_branch(self, solved: Solved) -> sparse.csr_array:
        """By state, and then by figure and branch. A corridor's saving is at the place of its number."""
        network, network_mw, count = self.network, solved.network_mw, len(self.network.rating)
        caused = np.flatnonzero(network_mw)
        state, branch = np.nonzero(solved.states.branch_is_out[caused])
        entries = [(caused[state], WHILE_OUT * count + branch, network_mw[caused[state]])]
        for states, branches in solved.shedding.limits:
            entries.append((states, AT_RATING * count + branches, network_mw[states]))
        for states, branches, mw in solved.shedding.savings:
            # Twins share each MW that is added as they share their rating.
            with np.errstate(invalid="ignore"):
                share = np.nan_to_num(network.rating[branches] / network.twins_rating[branches])
            entries.append((states, SAVING * count + network.corridors[branches], mw * share))
        rows, columns, values = map(np.concatenate, zip(*entries, strict=True))
        return sparse.csr_array((values, (rows, columns)), (len(network_mw), 3 * count))
