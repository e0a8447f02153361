"""A search for rare states that shed load at a few buses, which a trial would seldom draw.

It looks for parts of the grid that outages cut off, and for single ratings that no dispatch can keep. The second are
found with no LP, by loading the sources in the order of their effect on that one flow. The likeliest sets of outages
are also solved.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse, special

from srap.composite.solver.arrays import Stacked, least
from srap.composite.solver.case import SYSTEM_AT, Case
from srap.composite.solver.planning.contingencies import Contingencies, ContingencyScreen
from srap.composite.solver.planning.laws import Units
from srap.composite.solver.planning.outage_sets import likely_sets, rows_of
from srap.composite.solver.planning.suspects import Suspects
from srap.composite.solver.shed import SHED_MW, Bottleneck
from srap.composite.solver.terms import Terms
from srap.core.montecarlo.cancelling import raise_if_cancelled

_DERATING, _DERATED_BELIEF, _OFTEN = 0.25, 0.1, 0.1
"""Two ratings together can force shedding before either does alone. So a rating is also tried this much lower, with
this much belief, unless it breaks in the last share of the states anyway."""
_MOST_SETS, _LIKELY, _MAX_WORK = 5000, 2e-6, 2000
_MOST_OVERLAPS, _NEIGHBOURS_MATTER = 3000, 0.5
_OVERSHOOT, _FIRST_BUSES, _MOST_BUSES, _TIE = 0.4, 30, 100, 1e-4


@dataclass(eq=False)
class _Drawn(Stacked):
    """The bottlenecks that are likely enough, by their places among those that were given."""

    places: np.ndarray
    tilts: np.ndarray
    out: np.ndarray
    chance: np.ndarray
    belief: np.ndarray
    excess: np.ndarray
    """Of the average state."""
    alone: np.ndarray
    """The excess with no generator out."""


class Search:
    def __init__(self, case: Case, terms: Terms, least_chance: float) -> None:
        self._case, self._terms, self._least, self._units = case, terms, least_chance, Units(case.space)
        self._screen, network = ContingencyScreen(case, self._units), case.network
        self._source_bus, self._loads = network.control_bus[: network.sources], network.load[network.load_buses]
        self._usual = self._screen.capacity.copy()
        self._usual[: len(case.space.installed)] -= (case.space.sizes * case.space.chance) @ case.space.supply_lost

    def suspects(self) -> Suspects:
        terms, parts, network = self._terms, self._screen.parts, self._case.network
        alone = np.array([term for term in terms.bottlenecks if term < len(self._case.space.elements)], int)
        found = list(map(self._behind_terms, parts(alone)))
        sets, chance = likely_sets(self._case, self._screen.pairs, self._least)
        of_branches = np.array([element.kind == "branch" for element in self._case.space.elements], float)
        is_larger = (np.diff(sets.indptr) > 2) | (sets @ of_branches < 2)
        larger = sets[np.flatnonzero(is_larger)[:_MOST_SETS]]
        cuts = sparse.vstack([terms.members[terms.members @ self._case.space.lost_mw == 0], larger], format="csr")
        found += (self._cut_off(cuts[part]) for part in parts(np.arange(cuts.shape[0])))
        found += map(self._overloaded, self._screen.contingencies(larger))
        # The screen knows nothing of angles or of DC links, and it misses some of what several ratings cause together.
        is_unsure = is_larger | (chance > _LIKELY) | bool(network.angle_limit or len(network.links))
        found += self._solved(sets[np.flatnonzero(is_unsure)[:_MOST_SETS]])
        return Suspects.joined([*found, self._together(self._screen.elements_of(self._screen.pairs))]).foremost()

    def _chance_of(self, sets: sparse.csr_array) -> np.ndarray:
        return np.exp(sets @ np.log(self._case.space.chance))

    def _solved(self, sets: sparse.csr_array) -> Iterator[Suspects]:
        """Those of these sets that shed other than their terms do, with no generator out. Work may run out first."""
        case, terms, work = self._case, self._terms, 0.0
        for part in self._screen.parts(np.arange(sets.shape[0])):
            out = sets[part]
            shedding = case.solve(case.space.states(np.ones(len(part), int), out)).shedding
            figures = case.figures(shedding, np.arange(len(part))) - terms.intact_figures
            left = np.abs(figures.reshape(len(part), -1) - terms.of(out) @ terms.figures)
            yield Suspects(
                np.inf * out, out, self._chance_of(out), np.ones(len(part)), sparse.csr_array(left * (left > 1e-7))
            )
            known = list(shedding.bottlenecks)
            yield self.behind(out[known], list(shedding.bottlenecks.values()), shedding.at_peak[known])
            if (work := work + shedding.work) > _MAX_WORK:
                return

    def _behind_terms(self, alone: np.ndarray) -> Suspects:
        terms = self._terms
        forced = terms.members[alone] @ sparse.diags_array(1.0 * (self._case.space.lost_mw == 0))
        at_peak = terms.at_peak[alone].toarray() + terms.intact_at_peak
        return self.behind(forced, [terms.bottlenecks[term] for term in alone.tolist()], at_peak)

    def behind(self, forced: sparse.csr_array, bottlenecks: list[Bottleneck], at_peak: np.ndarray) -> Suspects:
        """From the bottlenecks that an LP has found with these branches out, and what it shed at each item."""
        installed, peak = self._case.space.installed, self._case.levels.values[-1]
        worth = np.array([each.worth for each in bottlenecks]).reshape(len(bottlenecks), len(installed))
        margin = np.array([each.margin(installed, peak) for each in bottlenecks])
        drawn = self._drawn(self._units.losses(np.maximum(worth, 0)), margin, self._chance_of(forced), 1)
        at = drawn.places
        return self._suspects(drawn, forced[at], 1.0 * (at_peak[at, :SYSTEM_AT] > SHED_MW))

    def _together(self, neighbours: np.ndarray) -> Suspects:
        """Terms do not add up if they shed at the same bus. Nor may one that has a neighbouring branch out too."""
        space, elements = self._case.space, len(self._case.space.elements)
        effects, sheds = abs(self._terms.figures[:elements]), abs(self._terms.at_peak[:elements, :SYSTEM_AT])
        overlaps = np.column_stack(sparse.triu(sheds @ sheds.T, 1).tocoo().coords)
        overlaps = overlaps[(space.lost_mw[overlaps] == 0).any(axis=1)]
        overlaps = overlaps[np.argsort(-space.chance[overlaps].prod(axis=1), kind="stable")[:_MOST_OVERLAPS]]
        neighbours = neighbours[(np.diff(sheds.indptr) > 0)[neighbours].any(axis=1)]
        shared = effects[overlaps[:, 0]].minimum(effects[overlaps[:, 1]])
        either = effects[neighbours[:, 0]] + effects[neighbours[:, 1]]
        pairs = np.concatenate([overlaps, neighbours])
        belief = np.repeat([1, _NEIGHBOURS_MATTER], [len(overlaps), len(neighbours)])
        out, chance = rows_of(pairs, elements), (space.sizes * space.chance)[pairs].prod(axis=1)
        # A generator is made likely, and a branch certain.
        likely = np.maximum(special.logit(0.8 / space.sizes) - special.logit(space.chance), 0)
        laws = out @ sparse.diags_array(np.where(space.lost_mw > 0, likely, np.inf))
        found = Suspects(laws, out, chance, belief, sparse.vstack([shared, either], format="csr"))
        return found.only(chance * belief > self._least)

    def _cut_off(self, sets: sparse.csr_array) -> Suspects:
        """The islands that these sets leave. One with no generator sheds the same whatever else is out."""
        network, connectivity = self._case.network, self._case.solver.connectivity
        spare = np.bincount(self._source_bus, self._screen.capacity, len(network.load)) - network.load
        has_units, cuts, parts = np.isin(np.arange(len(spare)), network.supply_buses), list[int](), list[np.ndarray]()
        for at, branches in enumerate((sets @ self._case.space.branches_lost).tolil().rows):
            raise_if_cancelled()
            island = connectivity.without(branches)[1]
            if island.max() > connectivity.island.max():
                able = np.flatnonzero((np.bincount(island, network.load) > 0) & (np.bincount(island, has_units) > 0))
                parts += [island == each for each in able]
                cuts += [at] * len(able)
        inside, forced = np.array(parts, bool).reshape(-1, len(spare)), sets[cuts]
        margin, losses = inside @ spare, self._units.losses(inside[:, self._source_bus])
        # Most of the grid lacks generation about as often as the whole does, so only the change is news.
        spread = np.sqrt(losses**2 @ self._units.mean_out) + 1e-9
        share = np.where(inside.mean(axis=1) > 0.5, np.minimum(np.abs(margin - spare.sum()) / spread, 1), 1)
        drawn = self._drawn(losses, margin, share * self._chance_of(forced), 1)
        return self._suspects(drawn, forced[drawn.places], 1.0 * inside[drawn.places][:, network.load_buses])

    def _overloaded(self, found: Contingencies) -> Suspects:
        """Each watched flow is tried in both directions."""
        screen, network, space = self._screen, self._case.network, self._case.space
        shares, island = found.shares.astype(np.float32), screen.intact.island[0]

        def after(intact: np.ndarray) -> np.ndarray:
            return intact[found.watched] + np.einsum("cr,cr...->c...", shares, intact[found.branches])

        own = island[network.ends[found.watched, 0]]
        is_joined, load = island[self._source_bus] == own[:, None], np.bincount(island, network.load)[own]
        effect, unforced = after(screen.by_source), after(screen.by_load + screen.driven)
        order = effect.argsort(axis=1)
        loaded = np.take_along_axis(self._usual * is_joined, order, 1).cumsum(axis=1)
        # The flow is least when the load is met by the sources whose effect is below that of a marginal one.
        last = np.concatenate([(loaded < needed[:, None]).sum(axis=1) for needed in (load, loaded[:, -1] - load)])
        row, sign = np.tile(np.arange(len(own)), 2), np.repeat([1, -1], len(own)).astype(np.float32)
        marginal = sign * effect[row, order[row, np.minimum(last, order.shape[1] - 1)]]
        worth = np.maximum(marginal[:, None] - sign[:, None] * effect[row], 0) * is_joined[row]
        rating, chance = network.rating[found.watched[row]], space.chance[found.elements[row]].prod(axis=1)
        margin = rating - sign * unforced[row] - marginal * load[row] + worth @ screen.capacity

        losses = self._units.losses(worth)
        sure = self._drawn(losses, margin, chance, 1)
        chance[sure.places[sure.chance > _OFTEN * chance[sure.places]]] = 0
        drawn = _Drawn.joined([sure, self._drawn(losses, margin - _DERATING * rating, chance, _DERATED_BELIEF)])
        at, row = drawn.places, row[drawn.places]
        branches = np.column_stack([found.watched[row], found.branches[row]])
        by_bus = self._by_load_bus(branches, sign[at, None] * np.column_stack([np.ones(len(at)), shares[row]]))
        relief = (marginal[at, None] - by_bus) * (island[network.load_buses] == own[row, None])
        if found.elements.shape[1] > 1:
            # These sets are no terms, so nothing is known of what they shed alone.
            drawn.alone[:] = 0
        return self._suspects(drawn, rows_of(found.elements[row], len(space.elements)), relief)

    def _by_load_bus(self, branches: np.ndarray, shares: np.ndarray) -> np.ndarray:
        """The effect of an injection on a sum of intact flows."""
        network, (each, which) = self._case.network, np.unique(branches, return_inverse=True)
        transfers = self._screen.intact.flow.transfers(each.tolist())[:, network.load_buses]
        amounts = (shares * network.susceptance[branches]).ravel()
        starts = branches.shape[1] * np.arange(len(branches) + 1)
        return sparse.csr_array((amounts, which.ravel(), starts), (len(branches), len(each))) @ transfers

    def _drawn(self, losses: np.ndarray, margin: np.ndarray, chance: np.ndarray, belief: float) -> _Drawn:
        """`margin` is the loss that each bottleneck can bear, and `chance` that of its branches."""
        units = self._units
        mean, variance = losses @ units.mean_out, losses**2 @ units.mean_out + 1e-300
        largest = losses.max(axis=1, initial=0) + 1e-100
        # Bennett's inequality rules most of them out cheaply.
        reach = np.maximum(margin - mean, 0) * largest / variance
        at_most = chance * np.exp(-variance / largest**2 * ((1 + reach) * np.log1p(reach) - reach))
        at = np.flatnonzero((belief * at_most > self._least) & (margin < losses @ units.sizes - _TIE))
        losses, margin = losses[at], margin[at]
        one_unit = losses**2 @ units.sizes / (losses @ units.sizes + 1e-300)
        tilts = units.tilts(losses, np.maximum(margin, mean[at]) + _OVERSHOOT * one_unit)
        out, ratio = units.tilted(tilts)
        chance = chance[at] * np.where(margin < 0, 1, 0.5) / ratio
        excess = np.maximum((out * losses).sum(axis=1) - margin, _OVERSHOOT * one_unit)
        kept = np.flatnonzero(belief * chance > self._least)
        return _Drawn(
            at[kept],
            tilts[kept],
            (out * (tilts > 0))[kept],
            chance[kept],
            np.full(len(kept), belief),
            excess[kept],
            np.maximum(-margin[kept], 0),
        )

    def _suspects(self, drawn: _Drawn, forced: sparse.csr_array, relief: np.ndarray) -> Suspects:
        """`relief` is what each MW that is shed at each bus does for the bottleneck."""
        terms, elements = self._terms, len(self._case.space.elements)
        alone = (forced @ terms.at_peak[:elements]).toarray()[:, :SYSTEM_AT] + terms.intact_at_peak[:SYSTEM_AT]
        at_peak, known = self._shed(relief, drawn.excess), np.flatnonzero(drawn.alone)
        at_peak[known] -= self._shed(relief[known], drawn.alone[known])
        at_peak = np.minimum(at_peak, self._loads - alone)
        at_peak *= at_peak > np.maximum(1e-3 * at_peak.max(axis=1, keepdims=True), SHED_MW)
        # A few buses stand for all those of a widespread shortage.
        if len(wide := np.flatnonzero(np.count_nonzero(at_peak, axis=1) > _MOST_BUSES)):
            at_peak[wide] *= at_peak[wide] > np.partition(at_peak[wide], -_MOST_BUSES)[:, [-_MOST_BUSES]] - SHED_MW
        onset = 1 - drawn.excess / np.maximum(relief @ self._loads, drawn.excess + 1e-300)
        laws, out = self._units.among_all(drawn.tilts) + np.inf * forced, self._units.among_all(drawn.out) + forced
        return Suspects(
            laws, out, drawn.chance, drawn.belief, self._case.likely_figures(at_peak, onset, alone > SHED_MW)
        )

    def _shed(self, relief: np.ndarray, excess: np.ndarray) -> np.ndarray:
        """Pro rata, among the buses of most relief that are enough for the excess."""
        first = least(-relief, _FIRST_BUSES)[:, :_FIRST_BUSES]
        best = np.take_along_axis(relief, first, 1)
        count = ((best * self._loads[first]).cumsum(axis=1) < excess[:, None]).sum(axis=1)
        lowest = best[np.arange(len(best)), np.minimum(count, best.shape[1] - 1)]
        shed = (relief >= np.maximum(lowest - _TIE, _TIE)[:, None]) * self._loads
        return shed * np.minimum(excess / ((shed * relief).sum(axis=1) + 1e-30), 1)[:, None]
