"""Importance sampling: states are drawn from a mixture of laws in which some outages are more likely than they are."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse, special

from srap.composite.solver.arrays import distinct_rows
from srap.composite.solver.states import States, StateSpace
from srap.core.montecarlo.cancelling import raise_if_cancelled

_MANY_SAMPLES, _STATES_AT_ONCE = 500, 1000


@dataclass(frozen=True, eq=False)
class Proposal:
    space: StateSpace
    tilts: sparse.csr_array
    """By law and element: what is added to the log odds of being out. The first law is the true one.
    An infinite tilt forces a branch out."""
    shares: np.ndarray

    def draw(self, rng: np.random.Generator, size: int) -> States:
        space, sizes = self.space, rng.multinomial(size, self.shares)
        often, seldom = np.flatnonzero(sizes >= _MANY_SAMPLES), np.flatnonzero((sizes > 0) & (sizes < _MANY_SAMPLES))
        drawn = [space.draw(rng, sizes[law], chance) for law, chance in zip(often, self._chances(often), strict=True)]
        chances = np.repeat(self._chances(seldom), sizes[seldom], axis=0)
        drawn.append(space.draw(rng, len(chances), chances))
        count, out = map(np.concatenate, zip(*drawn, strict=True))
        firsts, which = distinct_rows(out)
        return space.states(np.bincount(which, count).astype(int), out[firsts])

    def _chances(self, laws: np.ndarray) -> np.ndarray:
        chances, tilts = np.tile(self.space.chance, (len(laws), 1)), self.tilts[laws].tocoo()
        chances[tilts.coords] = special.expit(special.logit(self.space.chance[tilts.col]) + tilts.data)
        return chances

    @cached_property
    def _ratios(self) -> "_Ratios":
        return _Ratios(self.space, self.tilts)

    def ratios(self, out: sparse.csr_array, least: float) -> sparse.csr_array:
        """By state and law: how many times as likely the law makes it. Most of those below `least` are left out."""
        found = [
            sparse.csr_array(free * (free > least)) @ self._ratios.free_laws + forcing
            for free, forcing in self._ratios.of(out)
        ]
        return sparse.vstack([sparse.csr_array((0, len(self.shares))), *found], format="csr")

    def weights(self, out: sparse.csr_array) -> np.ndarray:
        """What a sample of each state counts for. The true law's share bounds it."""
        shares = self._ratios.free_laws @ self.shares
        return 1 / np.concatenate(
            [[], *(free @ shares + forcing @ self.shares for free, forcing in self._ratios.of(out))]
        )


class _Ratios:
    """A law that forces branches out gives 0 for nearly every state, so only the others are worked out for all."""

    def __init__(self, space: StateSpace, tilts: sparse.csr_array) -> None:
        is_forced, chance = np.isinf(tilts.data), space.chance[tilts.indices]
        forced, self._finite, logs = (tilts.copy() for __ in range(3))
        forced.data, self._finite.data = 1.0 * is_forced, np.where(is_forced, 0, tilts.data)
        logs.data = np.where(is_forced, np.log(chance), np.log1p(chance * np.expm1(self._finite.data)))
        forced.eliminate_zeros()
        self._forced, self._needed, self._scale = forced.T.tocsr(), np.diff(forced.indptr), logs @ space.sizes
        self.free_laws = sparse.eye_array(len(self._needed), format="csr")[self._needed == 0]
        self._is_unit, free = space.lost_mw > 0, self.free_laws @ self._finite
        self._of_units, self._of_branches = free[:, self._is_unit].toarray().T, free[:, ~self._is_unit].T.tocsr()

    def of(self, out: sparse.csr_array) -> Iterator[tuple[np.ndarray, sparse.csr_array]]:
        """For some states at a time: those of the free laws, and of the others."""
        for start in range(0, out.shape[0], _STATES_AT_ONCE):
            raise_if_cancelled()
            part = out[start : start + _STATES_AT_ONCE]
            logs = part[:, self._is_unit].toarray() @ self._of_units + part[:, ~self._is_unit] @ self._of_branches
            free = np.exp(np.minimum(logs - self.free_laws @ self._scale, 300))
            met = (part @ self._forced).tocoo()
            state, law = (each[met.data == self._needed[met.col]] for each in met.coords)
            logs = part[state].multiply(self._finite[law]).sum(axis=1) - self._scale[law]
            yield free, sparse.csr_array((np.exp(np.minimum(logs, 300)), (state, law)), met.shape)
