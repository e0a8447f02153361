"""Choosing the shortages that serve as control variates, and their coefficients, from a trial's states."""

from dataclasses import replace

import numpy as np
from scipy import sparse

from srap.composite.solver.arrays import narrow
from srap.composite.solver.case import EDNS, FIGURES, SYSTEM_AT
from srap.composite.solver.controls import FORM_OF, Controls
from srap.composite.solver.planning.trial import Trial
from srap.composite.solver.shortage import Shortage
from srap.core.montecarlo.cancelling import raise_if_cancelled

_MAX_SHORTAGES, _MAX_CANDIDATES, _FEWEST_ACTIVE, _RIDGE = 80, 500, 12, 0.003
_LEAST_GAIN, _LEAST_GAIN_IF_SLOW, _SLOW = 0.02, 0.002, 1500
"""Of the variance. Each shortage adds some noise, so a slight gain is taken only while so many samples are needed."""
_DOUBT, _ENTRIES_AT_ONCE = 0.02, 300_000


class Fit:
    """The controls of least variance, for a run that draws as the trial last did."""

    def __init__(self, trial: Trial, allowed_mw: float) -> None:
        self._trial, self._weight = trial, trial.mass * trial.weights
        controls = replace(trial.controls, shortages=self._chosen(allowed_mw))
        self._interactions, self._overlap = controls.interactions(trial.out), trial.controls.overlap.of(trial.out)
        fitted, of_overlap = (
            np.zeros((len(FIGURES), len(controls.shortages), len(trial.case.peaks))),
            np.zeros(len(FIGURES)),
        )
        for figure, form in enumerate(FORM_OF):
            left, x = trial.left(figure), self._interactions[form]
            fitted[figure] = self._coefficients(x, left)
            of_system = self._coefficients(np.column_stack([x, self._overlap[form]]), left[:, [SYSTEM_AT]])[:, 0]
            fitted[figure, :, SYSTEM_AT], of_overlap[figure] = of_system[:-1], of_system[-1]
        self.controls: Controls = replace(controls, fitted=fitted, of_overlap=controls.of_overlap + of_overlap)
        self._of_overlap = of_overlap
        self.of_system = trial.left_of_system(EDNS) - self._interactions[0] @ fitted[EDNS, :, SYSTEM_AT]
        """What they leave of the system's EDNS in each state."""

    def residuals(self, figure: int) -> sparse.csr_array:
        """What they leave, by state and item."""
        left, fitted, parts = self._trial.left(figure), self.controls.fitted[figure], []
        size = max(_ENTRIES_AT_ONCE // left.shape[1], 1)
        for states in (slice(start, start + size) for start in range(0, left.shape[0], size)):
            raise_if_cancelled()
            part = left[states].toarray() - self._interactions[FORM_OF[figure], states] @ fitted
            part[:, SYSTEM_AT] -= self._of_overlap[figure] * self._overlap[FORM_OF[figure], states]
            parts.append(narrow(sparse.csr_array(part * (np.abs(part) > 1e-9))))
        return sparse.vstack(parts, format="csr")

    def _coefficients(self, x: np.ndarray, left: sparse.csr_array) -> np.ndarray:
        """By control variate and item. The last item is the system."""
        raise_if_cancelled()
        weight, target = self._weight, left[:, [SYSTEM_AT]].toarray()[:, 0]
        x = x * (np.count_nonzero(np.abs(x) > 1e-9, axis=0) >= _FEWEST_ACTIVE)
        weighted = x * weight[:, None]
        gram = x.T @ weighted
        gram += np.diag(_RIDGE * gram.diagonal() + 1e-300)
        # Coefficients are of the order of 1. A shortage that was never large could otherwise be given a huge one.
        doubt = _DOUBT * weight @ target**2 * np.eye(len(gram))
        rest = target - x @ np.linalg.solve(gram + doubt, target @ weighted)
        gram += _DOUBT * weight @ rest**2 * np.eye(len(gram))
        return np.linalg.solve(gram, (left.T @ weighted).T)

    def _chosen(self, allowed_mw: float) -> tuple[Shortage, ...]:
        """The lack of generation, and then, one at a time, the bottleneck that explains most of what is left."""
        trial, case, root = self._trial, self._trial.case, np.sqrt(self._weight)
        target, states = root * trial.left_of_system(EDNS), np.array(sorted(trial.bottlenecks), int)
        promise = np.abs(target[states])
        states = states[np.argsort(-promise, kind="stable")[: min(_MAX_CANDIDATES, np.count_nonzero(promise))]]
        shortages = [case.copper, *(Shortage(trial.bottlenecks[at], case.space, case.levels) for at in states.tolist())]
        x = np.array([root * each.interaction(trial.out, trial.controls.is_term)[0] for each in shortages])
        x *= np.count_nonzero(np.abs(x) > 1e-9 * root, axis=1)[:, None] >= _FEWEST_ACTIVE
        ridge, best, chosen = _RIDGE * (x * x).sum(axis=1) + 1e-300, 0, list[int]()
        while len(chosen) < _MAX_SHORTAGES:
            raise_if_cancelled()
            chosen.append(best)
            unit = x[best] / np.sqrt(x[best] @ x[best] + 1e-300)
            target, x = target - (unit @ target) * unit, x - np.outer(x @ unit, unit)
            products = x * target
            # One state alone is no evidence, so the one that speaks most for each is left out.
            evidence = np.maximum(np.abs(products.sum(axis=1)) - np.abs(products).max(axis=1), 0)
            gains = evidence**2 / ((x * x).sum(axis=1) + ridge)
            least = _LEAST_GAIN_IF_SLOW if target @ target > _SLOW * allowed_mw**2 else _LEAST_GAIN
            if gains[best := int(gains.argmax())] <= least * (target @ target):
                break
        return tuple(shortages[at] for at in chosen)
