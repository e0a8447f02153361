"""What each outage causes alone, and each pair of branches that parts the grid, solved once.

A state is expected to shed the sum of its *terms*. The mean of that sum is known exactly, so only what a state sheds
beyond it is left to be sampled.
"""

from collections.abc import Callable
from itertools import islice

import numpy as np
from scipy import sparse

from srap.composite.solver.case import FIGURES, SYSTEM_AT, Case
from srap.composite.solver.shed import Bottleneck

_ENTRIES_AT_ONCE, _FIRST_CHUNK = 500_000, 64
_MAX_WORK = 8000
"""A term that is left unsolved counts as 0, and is sampled like the rest."""
_ROUNDING = 1e-9


class Terms:
    """The terms are the elements, and then the pairs. Their effects are beyond the intact grid, and for a pair, beyond
    those of its two branches."""

    def __init__(self, case: Case, most: int, report: Callable[[float], None]) -> None:
        space, items = case.space, len(case.peaks)
        elements, at = len(space.elements), {e.places[0]: n for n, e in enumerate(space.elements) if e.kind == "branch"}
        pairs = ((at[a], at[b]) for a, b in case.solver.connectivity.cutting_pairs() if a in at and b in at)
        self.pairs = np.array(list(islice(pairs, 2 * elements)), int).reshape(-1, 2)
        single = sparse.eye_array(elements, format="csr")
        self.members = sparse.vstack([single, single[self.pairs[:, 0]] + single[self.pairs[:, 1]]], format="csr")
        self.chance = np.append(space.sizes * space.chance, space.chance[self.pairs].prod(axis=1))
        """The mean number of times that a state has each term."""
        self.frequency = self.chance * (self.members @ space.repair_rate)

        # The intact grid goes first, then what matters most.
        parts_off = [len(case.solver.connectivity.without(e.places)[0]) < len(e.places) for e in space.elements]
        rank = np.append(np.where(space.lost_mw > 0, 0, np.where(parts_off, 1, 2)), np.full(len(self.pairs), 3))
        order = np.lexsort([-self.chance * np.maximum(self.members @ space.lost_mw, 1), rank])[:most]
        out = sparse.vstack([sparse.csr_array((1, elements)), self.members[order]], format="csr")
        raw, found = self._solved(case, out, report)
        order = order[: raw.shape[0] - 1]
        self.bottlenecks = {int(order[row - 1]): each for row, each in found.items() if row}
        """Of the terms that an LP solved."""
        self.is_solved = np.isin(np.arange(len(self.chance)), order)

        intact = raw[[0]]
        placed = sparse.csr_array((np.ones(len(order)), (order, np.arange(len(order)))), (len(self.chance), len(order)))
        effects = placed @ (raw[1:] - intact[np.zeros(len(order), int)])
        is_pair = self.is_solved & (np.arange(len(self.chance)) >= elements)
        effects = effects - sparse.diags_array(1.0 * is_pair) @ self.members @ effects[:elements]
        effects.data[np.abs(effects.data) < _ROUNDING] = 0
        effects.eliminate_zeros()
        ends = len(FIGURES) * items, (len(FIGURES) + 1) * items
        self.figures, self.at_peak, self.by_branch = (
            effects[:, : ends[0]],
            effects[:, slice(*ends)],
            effects[:, ends[1] :],
        )
        figures, self.intact_at_peak, self.intact_by_branch = np.split(intact.toarray()[0], ends)
        self.intact_figures = figures.reshape(len(FIGURES), items)
        self.edns = self.figures[:, [items + SYSTEM_AT]].toarray()[:, 0]
        """The effect of each term on the system's EDNS."""

    @staticmethod
    def _solved(
        case: Case, out: sparse.csr_array, report: Callable[[float], None]
    ) -> tuple[sparse.csr_array, dict[int, Bottleneck]]:
        parts, bottlenecks, done, work, size = [], dict[int, Bottleneck](), 0, 0.0, _FIRST_CHUNK
        while done < out.shape[0] and work < _MAX_WORK:
            report(max(done / out.shape[0], work / _MAX_WORK))
            chunk = out[done : done + size]
            solved = case.solve(case.space.states(np.ones(chunk.shape[0], int), chunk))
            shedding = np.flatnonzero(solved.shedding.mw[:, SYSTEM_AT])
            figures = case.figures(solved.shedding, shedding).reshape(len(shedding), len(FIGURES) * len(case.peaks))
            placed = sparse.eye_array(chunk.shape[0], format="csc")[:, shedding]
            blocks = (placed @ sparse.csr_array(figures), sparse.csr_array(solved.shedding.at_peak))
            parts.append(sparse.hstack([*blocks, case.by_branch(solved)], format="csr"))
            bottlenecks |= {done + state: each for state, each in solved.shedding.bottlenecks.items()}
            done, work = done + chunk.shape[0], work + solved.shedding.work
            size = int(np.clip(size * 500 / (solved.shedding.work + 1), 8, max(_ENTRIES_AT_ONCE / len(case.peaks), 8)))
        return sparse.vstack(parts, format="csr"), bottlenecks

    def of(self, out: sparse.csr_array) -> sparse.csr_array:
        """How many times each state has each term."""
        if not len(self.pairs):
            return out
        both = out[:, self.pairs[:, 0]].multiply(out[:, self.pairs[:, 1]])
        return sparse.hstack([out, both], format="csr")

    def by_element(self, values: np.ndarray) -> np.ndarray:
        """The sum over the terms that each element is in."""
        return values @ self.members
