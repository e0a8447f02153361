"""The states that a trial has solved, with what the terms and the lack of generation leave unexplained in each."""

from collections.abc import Callable

import numpy as np
from scipy import sparse, special

from srap.composite.solver.arrays import narrow
from srap.composite.solver.case import SYSTEM_AT
from srap.composite.solver.controls import Controls
from srap.composite.solver.proposal import Proposal
from srap.composite.solver.shed import Bottleneck
from srap.core.montecarlo.batches import batch_generator

_STATE_WORK, _ITEM_WORK = 0.004, 1e-4


class Trial:
    def __init__(self, controls: Controls, most_states: int) -> None:
        self.controls, self.case, self._most_states = controls, controls.case, most_states
        self.stages: list[tuple[Proposal, int]] = []
        self.out = sparse.csr_array((0, len(self.case.space.elements)))
        self.at_peak = sparse.csr_array((0, len(self.case.peaks)))
        self._left = sparse.csr_array((0, controls.terms.intact_figures.size), dtype=np.float32)
        self.count, self.is_surprise, self.cost, self._density = np.zeros((4, 0))
        self.weights = np.zeros(0)
        """Under the latest proposal."""
        self.bottlenecks: dict[int, Bottleneck] = {}
        """Of the states that an LP solved at peak load."""

    @property
    def samples(self) -> int:
        return int(self.count.sum())

    @property
    def work(self) -> float:
        return float(self.cost.sum())

    @property
    def mass(self) -> np.ndarray:
        """The probability that each state stands for."""
        return self.count / self._density

    def sample(self, proposal: Proposal, size: int, most_work: float, report: Callable[[float], None]) -> None:
        """One more stage. It has fewer samples if the whole trial's work reaches `most_work`."""
        rng, done, known = batch_generator(0, len(self.stages)), 0, len(self.count)
        while done < size and (not done or self.work < most_work):
            report(self.work)
            # A part takes about a second.
            fitting = 700 * self.samples / self.work if self.work else 100_000 / len(self.case.peaks)
            part = int(min(size - done, self._most_states, max(fitting, 4)))
            self._solve(proposal, rng, part)
            done += part
        new = self.out[known:]
        earlier = sum((size / each.weights(new) for each, size in self.stages), np.zeros(new.shape[0]))
        self.weights = proposal.weights(self.out)
        self._density = np.append(self._density, earlier) + done / self.weights
        self.stages.append((proposal, done))

    def _solve(self, proposal: Proposal, rng: np.random.Generator, size: int) -> None:
        solved = self.case.solve(proposal.draw(rng, size))
        states, found = solved.states, self.controls.unexplained(solved)
        placed = sparse.eye_array(len(states.count), format="csc")[:, found.states]
        values = found.values.reshape(len(found.states), self._left.shape[1])
        left = narrow(placed @ sparse.csr_array(values * (np.abs(values) > 1e-9)))
        cost = solved.shedding.work_by_state + _STATE_WORK + _ITEM_WORK * len(self.case.peaks)
        self.bottlenecks |= {len(self.count) + state: each for state, each in solved.shedding.bottlenecks.items()}
        self.at_peak = sparse.vstack([self.at_peak, sparse.csr_array(solved.shedding.at_peak)], format="csr")
        self.out = sparse.vstack([self.out, states.out], format="csr")
        self._left = sparse.vstack([self._left, left], format="csr")
        self.count, self.cost = np.append(self.count, states.count), np.append(self.cost, cost)
        self.is_surprise = np.append(self.is_surprise, self.controls.is_surprise(solved))

    def left(self, figure: int) -> sparse.csr_array:
        """By state and item."""
        items = len(self.case.peaks)
        return self._left[:, figure * items : (figure + 1) * items]

    def left_of_system(self, figure: int) -> np.ndarray:
        return self._left[:, [(figure + 1) * len(self.case.peaks) + SYSTEM_AT]].toarray()[:, 0]

    def expected(self, weights: np.ndarray, size: float) -> tuple[float, float]:
        """The distinct states in a batch of this size, and their work, if the trial's states have these weights."""
        repeats = size * np.exp(self.case.space.log_probability(self.out)) / weights
        distinct = size * self.mass / weights / (self.mass @ (1 / weights)) * special.exprel(-repeats)
        return float(distinct.sum()), float(distinct @ self.cost)
