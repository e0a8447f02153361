"""The laws that a run may draw from, and how a trial adds to them."""

import numpy as np
from scipy import sparse

from srap.composite.solver.case import SYSTEM_AT
from srap.composite.solver.estimates import Expectation, resolution_of
from srap.composite.solver.load_levels import Levels
from srap.composite.solver.planning.evidence import Evidence
from srap.composite.solver.planning.fitting import Fit
from srap.composite.solver.planning.laws import Units, explorers, towards
from srap.composite.solver.planning.mixture import Mixture
from srap.composite.solver.planning.search import Search
from srap.composite.solver.planning.suspects import Suspects
from srap.composite.solver.planning.trial import Trial
from srap.composite.solver.proposal import Proposal
from srap.composite.solver.shed import SHED_MW

_MAX_WORK = 1200
_MATTERS = 0.2
"""An outage matters to a state if the shedding would change by this share without it."""


class Learning:
    def __init__(self, trial: Trial) -> None:
        self._trial, self._case, self._space = trial, trial.case, trial.case.space
        self._explorers = explorers(self._case)
        self._search = Search(self._case, trial.controls.terms, resolution_of(self._space) / 4)
        self._suspects, self._learned = self._search.suspects(), self._explorers[:0]

    def first_proposal(self) -> Proposal:
        count = self._explorers.shape[0]
        return Proposal(self._space, self._explorers, np.full(count, 1 / count))

    def mixture(self, fit: Fit, allowed_mw: float) -> Mixture:
        """The best, after the trial's latest stage. Laws that it has no use for are forgotten."""
        shortages = np.array([towards(self._space, each) for each in fit.controls.shortages])
        fixed, suspects = sparse.vstack([self._explorers, shortages]), self._suspects.after(*self._trial.stages[-1])
        # A first mixture shows which states no law draws often enough.
        self._evidence = Evidence(self._trial, fit, suspects)
        mixture = Mixture(
            self._evidence, sparse.vstack([fixed, suspects.laws, self._learned], format="csr"), allowed_mw
        )
        laws, found = self._from_states(self._evidence.lone_states(mixture.density()))
        for stage in self._trial.stages:
            found = found.after(*stage)

        suspects, learned = Suspects.joined([suspects, found]), sparse.vstack([self._learned, laws], format="csr")
        self._evidence = Evidence(self._trial, fit, suspects)
        mixture = Mixture(self._evidence, sparse.vstack([fixed, suspects.laws, learned], format="csr"), allowed_mw)
        self._is_drawn, is_kept = np.split(mixture.counts()[fixed.shape[0] :] > 0, [len(suspects.chance)])
        self._suspects, self._learned = suspects.only(self._is_drawn), learned[is_kept]
        return mixture

    def expectation(self, proposal: Proposal, samples: float) -> Expectation:
        """Of a run that draws from the latest mixture, diluted or not."""
        return self._evidence.expectation(proposal.weights(self._evidence.out), samples, self._is_drawn)

    def _from_states(self, lone: dict[int, int]) -> tuple[sparse.csr_array, Suspects]:
        """Each state comes with the item that it matters to. Returns a law around each, and their bottlenecks.

        The law forces out the branches that matter, and takes as much from the bottleneck as the state does.
        """
        trial, units, states = self._trial, Units(self._space), np.array(list(lone), int)
        # Each is solved again for every branch that it has out.
        states = states[(trial.cost[states] * (trial.out[states] @ (self._space.lost_mw == 0))).cumsum() < _MAX_WORK]
        items = np.array([lone[state] for state in states.tolist()], int)
        out, at_peak = trial.out[states], trial.at_peak[states].toarray()
        forced = self._branches_that_matter(out, items, at_peak[np.arange(len(states)), items])

        known = [at for at, state in enumerate(states.tolist()) if state in trial.bottlenecks]
        bottlenecks, worth = [trial.bottlenecks[states[at]] for at in known], self._within_reach(forced, items)
        for at, bottleneck in zip(known, bottlenecks, strict=True):
            worth[at] *= np.maximum(bottleneck.worth, 0)
        losses = units.losses(worth)
        tilts = units.tilts(losses, (losses * out[:, units.places].toarray()).sum(axis=1))
        return units.among_all(tilts) + np.inf * forced, self._search.behind(forced[known], bottlenecks, at_peak[known])

    def _branches_that_matter(self, out: sparse.csr_array, items: np.ndarray, mw: np.ndarray) -> sparse.csr_array:
        """`mw` is what each state's item sheds at peak load."""
        space, entries, peak = self._space, out.tocoo(), Levels.only(self._case.levels.values[-1])
        state, element = (each[space.lost_mw[entries.col] == 0] for each in entries.coords)
        tries = np.arange(len(state))
        repaired = sparse.csr_array((np.ones(len(state)), (tries, element)), (len(state), out.shape[1]))
        tried = space.states(np.ones(len(state), int), out[state] - repaired)
        after = self._case.solver.shed(peak, tried.capacity, tried.branch_is_out).at_peak[tries, items[state]]
        matters = np.abs(after - mw[state]) > _MATTERS * mw[state] + SHED_MW
        return sparse.csr_array((np.ones(matters.sum()), (state[matters], element[matters])), out.shape)

    def _within_reach(self, forced: sparse.csr_array, items: np.ndarray) -> np.ndarray:
        """1 for each supply that is in the item's island."""
        network, connectivity = self._case.network, self._case.solver.connectivity
        reach = np.ones((len(items), len(network.supply_buses)))
        for at, is_out in enumerate(self._space.states(np.ones(len(items), int), forced).branch_is_out):
            if items[at] != SYSTEM_AT:
                island = connectivity.without(np.flatnonzero(is_out).tolist())[1]
                reach[at] = island[network.supply_buses] == island[network.load_buses[items[at]]]
        return reach
