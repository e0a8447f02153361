"""Which outages cut the grid apart, known without searching it again.

Each branch outside a spanning tree closes one loop. A branch's *signature* has a bit for each loop that it lies on.
Some branches cut the grid exactly if their signatures cancel, so a bridge's is 0.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations

import numpy as np


class Connectivity:
    def __init__(self, buses: int, ends: np.ndarray, is_in: np.ndarray) -> None:
        pairs, self._branches = ends.tolist(), np.flatnonzero(is_in).tolist()
        neighbours: list[list[tuple[int, int]]] = [[] for __ in range(buses)]
        for branch in self._branches:
            start, end = pairs[branch]
            neighbours[start].append((end, branch))
            neighbours[end].append((start, branch))

        island, references, visits = [-1] * buses, list[int](), list[tuple[int, int, int]]()
        for root in (bus for bus in range(buses) if island[bus] < 0):
            references.append(root)
            stack = [(root, -1, -1)]
            while stack:
                visit = stack.pop()
                bus = visit[0]
                if island[bus] < 0:
                    island[bus] = len(references) - 1
                    visits.append(visit)
                    stack += [(other, bus, branch) for other, branch in neighbours[bus] if island[other] < 0]
        self.island, self.references = np.array(island), np.array(references)
        self._place = np.argsort([bus for bus, __, __ in visits])
        """In the order of the visits, where the buses beyond any branch of the tree follow one another."""

        tree = {branch for __, __, branch in visits}
        self._signature, loops, sizes = dict[int, int](), [0] * buses, [1] * buses
        for bit, branch in enumerate(branch for branch in self._branches if branch not in tree):
            self._signature[branch] = 1 << bit
            for bus in pairs[branch]:
                loops[bus] ^= 1 << bit
        self._beyond: dict[int, slice] = {}
        for place, (bus, parent, branch) in reversed(list(enumerate(visits))):
            if parent >= 0:
                self._signature[branch], self._beyond[branch] = loops[bus], slice(place, place + sizes[bus])
                loops[parent] ^= loops[bus]
                sizes[parent] += sizes[bus]

    def without(self, out: Iterable[int]) -> tuple[list[int], np.ndarray]:
        """Those of these branches that can go without parting the grid, and each bus's island once they all have gone.

        The others then each join two islands. They carry nothing while every island balances, so a power flow may
        leave them in.
        """
        removable, island = list[int](), self.island
        independent: dict[int, tuple[int, set[int]]] = {}
        for branch in (branch for branch in out if branch in self._signature):
            signature, cut = self._signature[branch], {branch}
            while signature.bit_length() in independent:
                other, its_branches = independent[signature.bit_length()]
                signature, cut = signature ^ other, cut ^ its_branches
            if signature:
                independent[signature.bit_length()] = signature, cut
                removable.append(branch)
            else:
                island = self._parted(island, cut)
        return removable, island

    def _parted(self, island: np.ndarray, cut: set[int]) -> np.ndarray:
        side = np.zeros(len(island), bool)
        for branch in cut & self._beyond.keys():
            side[self._beyond[branch]] ^= True
        label = 2 * island + side[self._place]
        return (np.cumsum(np.bincount(label) > 0) - 1)[label]

    def cutting_pairs(self) -> Iterator[tuple[int, int]]:
        """The pairs of branches that part the grid together, though neither does alone. Short chains come first."""
        chains = defaultdict[int, list[int]](list)
        for branch in self._branches:
            if self._signature[branch]:
                chains[self._signature[branch]].append(branch)
        for chain in sorted(chains.values(), key=len):
            yield from combinations(chain, 2)
