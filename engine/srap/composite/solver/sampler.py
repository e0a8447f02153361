"""A batch of states, solved and summed."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from srap.composite.solver.case import LOLF, LOLP, SYSTEM_AT, Solved
from srap.composite.solver.controls import Controls, Residuals
from srap.composite.solver.coupling import Coupling
from srap.composite.solver.planning.changes import Change
from srap.composite.solver.planning.pilot import Plan
from srap.composite.solver.sums import Block, Comparison, Moments, Remarks, Shortfalls, branch_sums, outage_sums

WORST_STATES = 50
_BLOCKS, _FEW_BLOCKS, _MANY_ITEMS = np.geomspace(1, 300, 12), np.geomspace(1, 10, 3), 200
"""Their relative sizes grow, as convergence is charted on a log scale."""


@dataclass(frozen=True)
class WorstState:
    out: tuple[tuple[int, int], ...]
    """Elements, and how many of each."""
    probability: float
    at_peak_mw: float
    mean_mw: float
    network_mw: float
    buses: tuple[int, ...]
    """Those that shed most at peak load, among the load buses."""


@dataclass(frozen=True, eq=False)
class Batch:
    blocks: list[Block]
    """The batch in random parts, so that the convergence can be charted finely."""
    comparisons: list[Comparison]
    remarks: list[Remarks]
    """Of the study itself, and of each changed one."""
    shortfalls: np.ndarray
    """Of the cases that have curves."""
    by_branch: np.ndarray
    by_outage: np.ndarray
    worst: list[WorstState]


class StateSampler:
    """The study itself is drawn and solved alike, whatever changed studies are solved beside it."""

    def __init__(self, plan: Plan, changes: Sequence[Change] = (), *, with_curves: bool = True) -> None:
        changed = [each.controls for each in changes]
        self.plan, self.changes, self.controls = plan, changes, (plan.controls, *changed)
        self.shortfalls = [Shortfalls(each) for each in self.controls if with_curves]
        self._couplings = [Coupling(plan.controls.case.space, each.case.space) for each in changed]
        # Worked out once, here, and not by each worker.
        self.means = [each.mean for each in self.controls]

    def batch_size(self, number: int) -> int:
        return self.plan.sizes[min(number, len(self.plan.sizes) - 1)]

    def sample(self, rng: np.random.Generator, size: int) -> Batch:
        base, states = self.plan.controls, self.plan.proposal.draw(rng, size)
        solved, weights, salt = (
            base.case.solve(states),
            self.plan.proposal.weights(states.out),
            int(rng.integers(2**62)),
        )
        residuals = base.residuals(solved)
        residuals.values[:] *= weights[residuals.states, None, None]
        comparisons, remarks = [], [Remarks.of(solved)]
        shortfalls = [each.sums(solved, weights) for each in self.shortfalls[:1]]
        for number, coupling in enumerate(self._couplings, 1):
            parents, matching = coupling.matching(states, salt)
            other = self.controls[number].case.solve(matching)
            comparisons.append(self._compared(self.controls[number], other, parents, weights, residuals))
            remarks.append(Remarks.of(other))
            shortfalls += [each.sums(other, weights[parents]) for each in self.shortfalls[number : number + 1]]
        return Batch(
            self._in_blocks(rng, solved, weights, residuals),
            comparisons,
            remarks,
            np.array(shortfalls),
            branch_sums(base, solved, weights),
            outage_sums(base, solved, weights),
            self._worst(solved),
        )

    def _in_blocks(
        self, rng: np.random.Generator, solved: Solved, weights: np.ndarray, residuals: Residuals
    ) -> list[Block]:
        count, states = solved.states.count, residuals.states
        sizes = _BLOCKS if residuals.values.shape[-1] < _MANY_ITEMS else _FEW_BLOCKS
        parts = rng.multinomial(np.append(count[states], count.sum() - count[states].sum()), sizes / sizes.sum()).T
        shed = (weights * solved.shedding.mw[:, SYSTEM_AT])[states]
        is_surprise = self.plan.controls.is_surprise(solved)[states]
        moments = Moments.of(parts.sum(axis=1).tolist(), parts[:, :-1], residuals.values)
        columns = [shed, shed**2, shed > 0, is_surprise]
        return [
            Block(each, sums[:2], round(sums[2]), round(sums[3]))
            for each, sums in zip(moments, parts[:, :-1] @ np.column_stack(columns), strict=True)
        ]

    def _compared(
        self, controls: Controls, solved: Solved, parents: np.ndarray, weights: np.ndarray, base: Residuals
    ) -> Comparison:
        own, count = controls.residuals(solved), solved.states.count
        own.values[:] *= weights[parents[own.states], None, None]
        samples, (here, there) = [int(count.sum())], self.plan.controls.case.places_of(controls.case)
        in_base = np.flatnonzero(np.isin(parents, base.states))
        states = np.union1d(own.states, in_base)
        old, new = np.zeros((2, len(states), own.values.shape[1], len(here)))
        old[np.searchsorted(states, in_base)] = base.values[np.searchsorted(base.states, parents[in_base])][:, :, here]
        new[np.searchsorted(states, own.states)] = own.values[:, :, there]
        return Comparison(
            Moments.of(samples, count[None, own.states], own.values)[0],
            Moments.of(samples, count[None, states], new - old)[0],
            np.array([[count[states] @ (new[:, a] * old[:, b]) for b in (LOLP, LOLF)] for a in (LOLP, LOLF)]),
        )

    def _worst(self, solved: Solved) -> list[WorstState]:
        shedding, out = solved.shedding, solved.states.out
        probability = np.exp(self.plan.controls.case.space.log_probability(out))
        states = np.flatnonzero(shedding.mw[:, SYSTEM_AT])
        ranks = [
            states[np.argsort(-(probability * mw)[states], kind="stable")[:WORST_STATES]]
            for mw in (shedding.mw[:, SYSTEM_AT], solved.network_mw)
        ]
        worst = []
        for state in np.union1d(*ranks):
            by_bus, own = shedding.at_peak[state, :-1].round(6), slice(*out.indptr[state : state + 2])
            buses = np.flatnonzero(by_bus)
            worst.append(
                WorstState(
                    tuple(sorted(zip(out.indices[own].tolist(), map(int, out.data[own]), strict=True))),
                    float(probability[state]),
                    float(shedding.at_peak[state, SYSTEM_AT]),
                    float(shedding.mw[state, SYSTEM_AT]),
                    float(solved.network_mw[state]),
                    tuple(buses[np.argsort(-by_bus[buses], kind="stable")].tolist()),
                )
            )
        return worst
