"""The likeliest sets of branches and common modes that are near one another, however many each has."""

import numpy as np
from scipy import sparse

from srap.composite.solver.case import Case
from srap.core.montecarlo.cancelling import raise_if_cancelled

_MOST_GROWN, _MOST_IN_A_SET = 10_000, 6


def likely_sets(case: Case, pairs: np.ndarray, least_chance: float) -> tuple[sparse.csr_array, np.ndarray]:
    """By set and element, the likeliest first, with their chances. Each has two elements or more.

    Branches are near if they meet at a bus, or are one of these pairs.
    """
    space, count = case.space, len(case.network.rating)
    at_bus = rows_of(case.network.ends, len(case.network.load))
    paired = sparse.csr_array((np.ones(len(pairs)), tuple(pairs.T)), (count, count))
    near = space.branches_lost @ (at_bus @ at_bus.T + paired + paired.T) @ space.branches_lost.T

    sets = np.flatnonzero(space.lost_mw == 0)[:, None]
    found = [(sparse.csr_array((0, len(space.elements))), np.zeros(0))]
    while len(sets) and sets.shape[1] < _MOST_IN_A_SET:
        raise_if_cancelled()
        sets = sets[space.chance[sets].prod(axis=1) * space.chance[space.lost_mw == 0].max() > least_chance]
        at, added = (rows_of(sets, len(space.elements)) @ near).tocoo().coords
        grown = np.column_stack([sets[at], added])[(sets[at] != added[:, None]).all(axis=1)]
        # Each set is reached from up to as many others as it has elements.
        grown = _likeliest(grown, space.chance, least_chance, _MOST_GROWN * grown.shape[1])
        sets = _likeliest(np.unique(np.sort(grown), axis=0), space.chance, least_chance, _MOST_GROWN)
        found.append((rows_of(sets, len(space.elements)), space.chance[sets].prod(axis=1)))
    members, chances = zip(*found, strict=True)
    chance = np.concatenate(chances)
    order = np.argsort(-chance, kind="stable")
    return sparse.vstack(members, format="csr")[order], chance[order]


def _likeliest(sets: np.ndarray, chances: np.ndarray, least_chance: float, most: int) -> np.ndarray:
    chance = chances[sets].prod(axis=1)
    return sets[np.argsort(-chance, kind="stable")[: min(most, np.count_nonzero(chance > least_chance))]]


def rows_of(columns: np.ndarray, width: int) -> sparse.csr_array:
    """With a 1 in each of these columns."""
    starts = columns.shape[1] * np.arange(len(columns) + 1)
    return sparse.csr_array((np.ones(columns.size), np.sort(columns).ravel(), starts), (len(columns), width))
