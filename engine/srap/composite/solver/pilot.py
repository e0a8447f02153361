"""A short trial run, which chooses the control variates, the law to draw from and the sizes of the batches.

It has a seed of its own and counts work in steps, never in seconds, so its plan depends on the study alone. None of its
samples enters a figure.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse, special

from srap.composite.solver.case import EDNS, FIGURES, SYSTEM_AT
from srap.composite.solver.controls import FORM_OF, Controls
from srap.composite.solver.estimates import UNSEEN_SAMPLES, unseen_sizes
from srap.composite.solver.proposal import Proposal
from srap.composite.solver.shed import Bottleneck
from srap.composite.solver.shortage import Shortage
from srap.composite.solver.states import StateSpace
from srap.core.montecarlo.batches import batch_generator
from srap.core.montecarlo.cancelling import raise_if_cancelled
from srap.core.montecarlo.stop_rule import FEWEST_NONZERO_SAMPLES, STANDARD_ERRORS

_FIRST_SAMPLES, _MAX_STAGES, _MAX_WORK = 400, 9, 12_000
_SHARE_OF_RUN = 0.12
"""The trial ends once it has taken this much of the work that it expects of the run."""
_MAX_SHORTAGES, _MAX_CANDIDATES, _FEWEST_ACTIVE, _LEAST_GAIN, _RIDGE = 30, 300, 12, 0.02, 0.003
_DOUBT, _MAX_DIVERGENCE = 0.02, 7
_MAX_LAWS, _FORCED_ELEMENTS = 12, 12
_FLOORS = (0.12, 0.14, 0.14)
"""The least shares of the true law, of that with more branch outages, and of that with a lack of generation too. They
keep drawing what the trial has not seen."""
_FIRST_BATCH, _LARGEST_BATCH, _BATCH_WORK, _BATCH_GROWTH = 4000, 2**20, 1200, 0.2
_MAX_FIGURES, _MAX_OUTAGES = 1_000_000, 10_000_000
"""A batch's distinct states, times its items and times its elements."""
_FEWEST_SURPRISES, _OVERFIT = 150, 25
_DILUTIONS, _FEWEST_TILTED = (10, 20, 40, 100, 300, 1000), 350
_STATE_WORK, _ITEM_WORK = 0.004, 1e-4


@dataclass(frozen=True, eq=False)
class Plan:
    controls: Controls
    proposal: Proposal
    sizes: tuple[int, ...]
    """Of the batches. The last is repeated."""
    trial_samples: int
    variance: float
    """Of one sample of the system's EDNS, as the trial found it."""


class Pilot:
    """It holds every state that it has solved, with what the terms and the lack of generation leave unexplained."""

    def __init__(self, controls: Controls) -> None:
        self._unfitted, self._case, self._space = controls, controls.case, controls.case.space
        self._stages: list[tuple[int, Proposal]] = []
        self._out = sparse.csr_array((0, len(self._space.elements)))
        self._left = sparse.csr_array((0, controls.terms.intact_figures.size))
        self._count, self._is_surprise, self._cost = np.zeros((3, 0))
        self._bottlenecks: list[tuple[int, Bottleneck]] = []
        self._candidates: dict[int, Shortage] = {}

    def plan(self, max_samples: int, allowed_percent: float, report: Callable[[float], None]) -> Plan:
        explorers = self._explorers()
        proposal, size = Proposal(self._space, explorers, np.full(len(explorers), 1 / len(explorers))), _FIRST_SAMPLES
        most_states = max(min(_MAX_FIGURES // len(self._case.peaks), _MAX_OUTAGES // (len(explorers[0]) + 1)), 16)
        for __ in range(_MAX_STAGES):
            self._sample(proposal, min(size, max_samples // 4 + 1), most_states, report)
            controls, residual = self._fitted()
            proposal = self._proposal(explorers, controls, residual)
            # Where states repeat, samples of the true law cost next to nothing.
            if repeats := self._expected(Proposal.untilted(self._space), 100_000)[0] < 10_000:
                proposal = self._diluted(controls, proposal, residual, allowed_percent, max_samples)
            needed = min(self._needed(controls, proposal, residual, allowed_percent), max_samples)
            # A run to its limit is prepared no better than one to the usual error.
            usual = needed if allowed_percent else min(self._needed(controls, proposal, residual, 1), max_samples)
            work, expected = self._cost.sum(), self._expected(proposal, usual)[1]
            is_quick = repeats and expected < _BATCH_WORK
            has_seen_enough = is_quick or self._is_surprise.sum() >= _FEWEST_SURPRISES or work > _MAX_WORK / 3
            is_enough = has_seen_enough and work > _SHARE_OF_RUN * expected
            if is_enough or work > _MAX_WORK or 4 * self._count.sum() > max_samples:
                break
            size = int(min(2 * size, max(self._count.sum() * (1.1 * _MAX_WORK / work - 1), 16)))
        # Where states repeat, solutions are reused too, and a large batch takes far less work than the trial suggests.
        first = 1.5 * needed if repeats else needed / 2
        most_work = 4 * _BATCH_WORK if repeats and not allowed_percent else 1.5 * _BATCH_WORK
        sizes = self._batch_sizes(proposal, first, most_states, most_work)
        return Plan(controls, proposal, sizes, int(self._count.sum()), self._variance(controls, proposal, residual))

    def _explorers(self) -> np.ndarray:
        """The laws that need no trial. The first three are those that always have a share."""
        space, copper = self._space, self._case.copper
        # Half of the added outages fall on all branches alike, and half on those that carry most.
        stressed = space.draw(batch_generator(0, _MAX_STAGES), 64, np.minimum(2 * space.chance, 1))
        flows = np.abs(self._case.solver.pro_rata_flows(space.states(*stressed).capacity)).max(axis=0)
        flows[self._case.network.links] = self._case.network.link_room.max(axis=0)
        carried = np.array([0 if each.capacity_mw else flows[list(each.places)].sum() for each in space.elements])
        added = sum(each / max(space.chance @ each, 1e-30) for each in (space.lost_mw == 0, carried**2))
        more_branches = np.log1p(np.clip(0.2 / space.chance - 1, 0, 0.7 * added))
        mild, firm, short = (_towards(space, copper, divergence) for divergence in (0.7, 2, _MAX_DIVERGENCE))
        return np.array([0 * short, more_branches, more_branches + mild, firm, short])

    def _sample(self, proposal: Proposal, size: int, most_states: int, report: Callable[[float], None]) -> None:
        controls, rng, done = self._unfitted, batch_generator(0, len(self._stages)), 0
        while done < size and (not done or self._cost.sum() < 1.2 * _MAX_WORK):
            report(min(self._cost.sum() / _MAX_WORK, 1))
            # A part takes about half a second.
            fitting = 500 * self._count.sum() / self._cost.sum() if len(self._cost) else 20_000 / len(self._case.peaks)
            part = int(min(size - done, most_states, max(fitting, 4)))
            solved = self._case.solve(proposal.draw(rng, part))
            states, found = solved.states, controls.unexplained(solved)
            placed = sparse.eye_array(len(states.count), format="csc")[:, found.states]
            values = found.values.reshape(len(found.states), self._left.shape[1])
            left = placed @ sparse.csr_array(values * (np.abs(values) > 1e-9))
            cost = solved.shedding.work_by_state + _STATE_WORK + _ITEM_WORK * len(self._case.peaks)
            self._bottlenecks += [
                (len(self._count) + at, each.one(n))
                for each in solved.shedding.bottlenecks
                for n, at in enumerate(each.state)
            ]
            self._out = sparse.vstack([self._out, states.out], format="csr")
            self._left = sparse.vstack([self._left, left], format="csr")
            self._count, self._cost = np.append(self._count, states.count), np.append(self._cost, cost)
            self._is_surprise = np.append(self._is_surprise, controls.is_surprise(solved))
            done += part
        self._stages.append((done, proposal))
        density = sum(size / each.weights(self._out) for size, each in self._stages)
        self._mass = self._count / density
        """The probability that each state stands for."""
        self._weight = proposal.weights(self._out)

    def _of_system(self, figure: int) -> np.ndarray:
        return self._left[:, [(figure + 1) * len(self._case.peaks) + SYSTEM_AT]].toarray()[:, 0]

    def _fitted(self) -> tuple[Controls, np.ndarray]:
        """The controls of least variance, and what they leave of the system's EDNS in each state."""
        weight, items, left = self._mass * self._weight, len(self._case.peaks), self._of_system(EDNS)
        controls = replace(self._unfitted, shortages=self._chosen(np.sqrt(weight), left))
        interactions = controls.interactions(self._out)
        fitted = np.zeros((len(FIGURES), len(controls.shortages), items))
        for figure, form in enumerate(FORM_OF):
            raise_if_cancelled()
            x = interactions[form] * (np.count_nonzero(np.abs(interactions[form]) > 1e-9, axis=0) >= _FEWEST_ACTIVE)
            weighted = x * weight[:, None]
            gram, target = x.T @ weighted, self._of_system(figure)
            gram += np.diag(_RIDGE * gram.diagonal() + 1e-300)
            # Coefficients are of the order of 1. A shortage that was never large could otherwise be given a huge one.
            doubt = _DOUBT * weight @ target**2 * np.eye(len(gram))
            rest = target - x @ np.linalg.solve(gram + doubt, target @ weighted)
            gram += _DOUBT * weight @ rest**2 * np.eye(len(gram))
            fitted[figure] = np.linalg.solve(
                gram, (self._left[:, figure * items : (figure + 1) * items].T @ weighted).T
            )

        terms, uses_terms = controls.terms, np.ones(len(FIGURES))
        sums = (terms.of(self._out) @ terms.figures[:, items - 1 :: items]).toarray()
        for figure in range(1, len(FIGURES)):
            residual = self._of_system(figure) - interactions[FORM_OF[figure]] @ fitted[figure, :, SYSTEM_AT]
            uses_terms[figure] = weight @ residual**2 <= weight @ (residual + sums[:, figure]) ** 2
        residual = left - interactions[0] @ fitted[EDNS, :, SYSTEM_AT]
        return replace(controls, fitted=fitted, uses_terms=uses_terms), residual

    def _chosen(self, root: np.ndarray, left: np.ndarray) -> tuple[Shortage, ...]:
        """The lack of generation, and then, one at a time, the bottleneck that explains most of what is left."""
        case, target, candidates = self._case, root * left, self._candidates
        promise = np.abs(target[[state for state, __ in self._bottlenecks]])
        numbers = np.argsort(-promise, kind="stable")[: min(_MAX_CANDIDATES, np.count_nonzero(promise))].tolist()
        for number in (number for number in numbers if number not in candidates):
            candidates[number] = Shortage(self._bottlenecks[number][1], case.space, case.levels)
        shortages, chosen = [case.copper, *(candidates[number] for number in numbers)], list[int]()
        x = np.array([root * each.interaction(self._out, self._unfitted.is_term)[0] for each in shortages])
        x *= np.count_nonzero(np.abs(x) > 1e-9 * root, axis=1)[:, None] >= _FEWEST_ACTIVE
        ridge, best = _RIDGE * (x * x).sum(axis=1) + 1e-300, 0
        while len(chosen) < _MAX_SHORTAGES:
            raise_if_cancelled()
            chosen.append(best)
            unit = x[best] / np.sqrt(x[best] @ x[best] + 1e-300)
            target, x = target - (unit @ target) * unit, x - np.outer(x @ unit, unit)
            products = x * target
            # One state alone is no evidence, so the one that speaks most for each is left out.
            evidence = np.maximum(np.abs(products.sum(axis=1)) - np.abs(products).max(axis=1), 0)
            gains = evidence**2 / ((x * x).sum(axis=1) + ridge)
            if gains[best := int(gains.argmax())] <= _LEAST_GAIN * (target @ target):
                break
        return tuple(shortages[at] for at in chosen)

    def _proposal(self, explorers: np.ndarray, controls: Controls, residual: np.ndarray) -> Proposal:
        """Of some likely laws, the mixture with the least variance for its work (after He and Owen, 2014)."""
        space, mass = self._space, self._mass
        laws = [*explorers, *(_towards(space, each) for each in controls.shortages[1:])]
        laws += _learned(space, self._out, mass * np.abs(residual))
        ratios = Proposal(space, np.array(laws), np.zeros(len(laws))).ratios(self._out)
        floors = np.append(_FLOORS, np.zeros(len(laws) - len(_FLOORS)))
        free, squares = np.full(len(laws), 1 / len(laws)), mass * residual**2
        costs = (mass * self._cost / self._count) @ ratios / np.maximum(mass @ ratios, 1e-300)
        costs = np.clip(costs, costs[0], 30 * costs[0])
        for step in range(60 if squares.any() else 0):
            raise_if_cancelled()
            if step == 40:
                free[np.argsort(-free, kind="stable")[_MAX_LAWS - len(_FLOORS) :]] = 0
            density = ratios @ (floors + (1 - floors.sum()) * free / free.sum())
            free *= np.sqrt(squares / density**2 @ ratios / costs) + 1e-300
            free /= free.sum()
        shares = floors + (1 - floors.sum()) * free
        is_kept = (shares > 0.01) | (floors > 0)
        return Proposal(space, np.array(laws)[is_kept], shares[is_kept] / shares[is_kept].sum())

    def _diluted(
        self, controls: Controls, proposal: Proposal, residual: np.ndarray, allowed_percent: float, max_samples: int
    ) -> Proposal:
        """With as much of the true law as makes the run quickest, and still draws enough of the others."""
        best, least = proposal, np.inf
        for parts in _DILUTIONS:
            diluted = proposal.diluted(parts)
            needed = min(self._needed(controls, diluted, residual, allowed_percent), max_samples)
            work = self._expected(diluted, needed)[1]
            is_enough = needed > _FEWEST_TILTED * parts and (work < _BATCH_WORK or not allowed_percent)
            if parts == _DILUTIONS[0] or (work < least and is_enough):
                best, least = diluted, work
        return best

    def _needed(self, controls: Controls, proposal: Proposal, residual: np.ndarray, allowed_percent: float) -> float:
        """The samples that the run is likely to take."""
        terms, weights = controls.terms, proposal.weights(self._out)
        known = terms.intact_figures[EDNS, SYSTEM_AT] + terms.chance @ terms.edns
        edns = known + self._case.copper.interaction_means(controls.is_term)[0] + self._mass @ self._of_system(EDNS)
        if not allowed_percent or edns <= 0:
            return np.inf
        variance = self._variance(controls, proposal, residual)
        surprises = max(self._mass @ (self._is_surprise / weights), 0.5 / self._count.sum())
        allowed = allowed_percent / 100 * edns / STANDARD_ERRORS
        unseen = UNSEEN_SAMPLES * unseen_sizes(self._case)[EDNS, SYSTEM_AT]
        return float(max(variance / allowed**2, min(FEWEST_NONZERO_SAMPLES / surprises, 1.2 * unseen / allowed)))

    def _variance(self, controls: Controls, proposal: Proposal, residual: np.ndarray) -> float:
        # The plan was fitted to these very states, so it does better on them than it will in the run.
        optimism = 1 + _OVERFIT * (len(controls.shortages) - 1) / max(self._is_surprise.sum(), _OVERFIT)
        return float(optimism * self._mass @ (proposal.weights(self._out) * residual**2))

    def _expected(self, proposal: Proposal, size: float) -> tuple[float, float]:
        """The distinct states in a batch of this size, and their work."""
        weights = proposal.weights(self._out)
        repeats = size * np.exp(self._space.log_probability(self._out)) / weights
        distinct = size * self._mass / weights / (self._mass @ (1 / weights)) * special.exprel(-repeats)
        return float(distinct.sum()), float(distinct @ self._cost)

    def _batch_sizes(self, proposal: Proposal, first: float, most_states: int, most_work: float) -> tuple[int, ...]:
        """Samples merge only within a batch, so batches are large. But the run can end only after a whole one."""
        largest = _LARGEST_BATCH
        while largest > 4:
            states, work = self._expected(proposal, largest)
            if states <= most_states and work <= most_work:
                break
            largest = int(largest / 1.5)
        sizes = [int(min(max(first, _FIRST_BATCH), largest))]
        while sizes[-1] < largest:
            sizes.append(int(min(max(sizes[0] / 2, _BATCH_GROWTH * sum(sizes)), largest)))
        return tuple(sizes)


def _towards(space: StateSpace, shortage: Shortage, max_divergence: float = _MAX_DIVERGENCE) -> np.ndarray:
    """The exponential tilt under which, on average, the outages just cause the shortage.

    It goes no further than states whose chance is about exp(−`max_divergence`).
    """
    steps, own = shortage.steps, np.flatnonzero(shortage.steps)
    scale, chance, sizes = steps / max(steps.max(initial=0), 1), space.chance[own], space.sizes[own]
    strengths = np.linspace(0, 8, 81)
    tilts = strengths[:, None] * scale[own]
    tilted = special.expit(special.logit(chance) + tilts)
    divergence = (tilted * tilts - np.log1p(chance * np.expm1(tilts))) @ sizes
    enough = np.interp(min(shortage.margin, 0.7 * space.sizes @ steps), tilted @ (sizes * steps[own]), strengths)
    return min(enough, np.interp(max_divergence, divergence, strengths)) * scale


def _learned(space: StateSpace, out: sparse.csr_array, importance: np.ndarray) -> list[np.ndarray]:
    """The cross-entropy law of the states that matter, and one law for each of the elements most often out in them."""
    if not importance.any():
        return []
    importance = importance / importance.sum()
    seen = np.clip(importance @ out / space.sizes, space.chance, np.maximum(space.chance, 0.8))
    noise = np.sqrt(importance**2 @ out.power(2)) / space.sizes
    scores = (seen - space.chance) / (noise + 1e-300)
    tilt = (special.logit(seen) - special.logit(space.chance)) * (scores > 2)
    laws = [tilt]
    for at in np.argsort(-(seen - space.chance) * (scores > 2), kind="stable")[
        : min(_FORCED_ELEMENTS, (scores > 2).sum())
    ]:
        laws.append(tilt / 2)
        laws[-1][at] = max(special.logit(max(0.8 / space.sizes[at], seen[at])) - special.logit(space.chance[at]), 0)
    return laws
