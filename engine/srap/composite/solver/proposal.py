"""Importance sampling: states are drawn from a mixture of laws in which some outages are more likely than they are."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse, special

from srap.composite.solver.arrays import distinct_rows
from srap.composite.solver.states import States, StateSpace
from srap.core.montecarlo.cancelling import raise_if_cancelled


@dataclass(frozen=True, eq=False)
class Proposal:
    space: StateSpace
    tilts: np.ndarray
    """By law and element: what is added to the log odds of being out. The first law is the true one."""
    shares: np.ndarray

    @classmethod
    def untilted(cls, space: StateSpace) -> "Proposal":
        return cls(space, np.zeros((1, len(space.elements))), np.ones(1))

    def diluted(self, parts: float) -> "Proposal":
        """With so many parts of the true law added to one of this."""
        shares = np.append(self.shares[0] + parts, self.shares[1:])
        return Proposal(self.space, self.tilts, shares / shares.sum())

    def draw(self, rng: np.random.Generator, size: int) -> States:
        chances = special.expit(special.logit(self.space.chance) + self.tilts)
        sizes = rng.multinomial(size, self.shares).tolist()
        drawn = [self.space.draw(rng, own, chance) for own, chance in zip(sizes, chances, strict=True)]
        count, out = map(np.concatenate, zip(*drawn, strict=True))
        firsts, which = distinct_rows(out)
        return self.space.states(np.bincount(which, count).astype(int), out[firsts])

    def ratios(self, out: sparse.csr_array) -> np.ndarray:
        """By state and law: how many times as likely the law makes it."""
        raise_if_cancelled()
        scale = np.log1p(self.space.chance * np.expm1(self.tilts)) @ self.space.sizes
        return np.exp(np.minimum(out @ self.tilts.T - scale, 300))

    def weights(self, out: sparse.csr_array) -> np.ndarray:
        """What a sample of each state counts for. The true law's share bounds it."""
        return 1 / (self.ratios(out) @ self.shares)
