"""Work on many small problems at once. The first axis of every array runs over the problems."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy import sparse


@dataclass(eq=False)
class Stacked:
    """Arrays that each have a row for every problem."""

    def __len__(self) -> int:
        return len(next(iter(vars(self).values())))

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        if len(parts) == 1:
            return parts[0]
        return cls(*map(np.concatenate, zip(*(vars(part).values() for part in parts), strict=True)))

    def take(self, chosen: np.ndarray) -> Self:
        return type(self)(*(column[chosen] for column in vars(self).values()))

    def put(self, places: np.ndarray, part: Self) -> None:
        for column, values in zip(vars(self).values(), vars(part).values(), strict=True):
            column[places] = values


def times(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return (matrices @ vectors[:, :, None])[:, :, 0]


def combined(weights: np.ndarray, matrices: np.ndarray) -> np.ndarray:
    """The weighted sum of each matrix's rows."""
    return (weights[:, None, :] @ matrices)[:, 0]


def solutions(matrices: np.ndarray, right_sides: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Of each linear system, and whether it has one. That of a singular system is 0."""
    try:
        found = np.linalg.solve(matrices, right_sides)
    except np.linalg.LinAlgError:
        found = np.full(right_sides.shape, np.nan)
        for at, (matrix, right_side) in enumerate(zip(matrices, right_sides, strict=True)):
            with suppress(np.linalg.LinAlgError):
                found[at] = np.linalg.solve(matrix, right_side)
    is_found = np.abs(found).max(axis=(1, 2), initial=0) < 1e50
    found[~is_found] = 0
    return found, is_found


def inverses(matrices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return solutions(matrices, np.broadcast_to(np.eye(matrices.shape[1]), matrices.shape))


def packed(is_chosen: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The chosen columns of each row, padded to one length, and which of them are not padding."""
    count = np.count_nonzero(is_chosen, axis=1)
    is_used = np.arange(count.max(initial=0)) < count[:, None]
    columns = np.zeros(is_used.shape, int)
    columns[is_used] = np.flatnonzero(is_chosen) % max(is_chosen.shape[1], 1)
    return columns, is_used


def least(values: np.ndarray, count: int) -> np.ndarray:
    """The columns of each row's least values, in rising order."""
    if count >= values.shape[1]:
        return values.argsort(axis=1)
    few, each = np.argpartition(values, count, axis=1)[:, :count], np.arange(len(values))[:, None]
    return few[each, values[each, few].argsort(axis=1)]


def summed_by(groups: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """In each row, the sum of the values of each group."""
    keys = groups + count * np.arange(len(groups))[:, None]
    sums = np.bincount(keys.ravel(), np.broadcast_to(values, keys.shape).ravel(), len(groups) * count)
    return sums.reshape(len(groups), count)


def distinct_rows(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first of each kind of row, and which kind each row is."""
    if not rows.size:
        return np.zeros(min(len(rows), 1), int), np.zeros(len(rows), int)
    whole = np.ascontiguousarray(rows).view(f"V{rows.shape[1] * rows.itemsize}")[:, 0]
    __, firsts, which = np.unique(whole, return_index=True, return_inverse=True)
    return firsts, which


def narrow(matrix: sparse.sparray) -> sparse.csr_array:
    """In half the memory, with seven digits."""
    rows = matrix.tocsr()
    parts = rows.data.astype(np.float32), rows.indices.astype(np.int32), rows.indptr.astype(np.int32)
    return sparse.csr_array(parts, rows.shape)
