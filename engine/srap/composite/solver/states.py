"""What can fail, and drawing its states."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import sparse, special

from srap.composite.model import Branch, CommonMode, CompositeStudy
from srap.composite.solver.network import Network
from srap.core.messages import _
from srap.core.montecarlo.cancelling import raise_if_cancelled
from srap.core.numerals import HOURS_PER_YEAR
from srap.core.schema.generating_units import repair_hours, unavailability

Kind = Literal["generator", "branch", "common_mode"]
_FEWEST_TO_SPLIT = 3000


@dataclass(frozen=True)
class Element:
    """One thing that can fail, or several like generators at one bus."""

    kind: Kind
    names: tuple[str, ...]
    unavailability: float
    repair_hours: float
    """0 if it is not known."""
    places: tuple[int, ...]
    """Its supply bus, or its branches."""
    capacity_mw: float = 0

    def chances(self) -> np.ndarray:
        """That 0, 1, … of it are out."""
        count, out = len(self.names), np.arange(len(self.names) + 1)
        ways = special.gammaln(count + 1) - special.gammaln(out + 1) - special.gammaln(count - out + 1)
        return np.exp(
            ways + special.xlogy(out, self.unavailability) + special.xlog1py(count - out, -self.unavailability)
        )

    def describe(self, out: int) -> str:
        names = self.names
        if out == len(names):
            return " + ".join(names)
        group = ", ".join(names) if len(names) <= 3 else f"{names[0]} … {names[-1]}"
        return _("{count} of ({names})", count=out, names=group)


@dataclass(frozen=True, eq=False)
class States:
    """A row for each distinct state."""

    count: np.ndarray
    out: sparse.csr_array
    """How many of each element."""
    capacity: np.ndarray
    branch_is_out: np.ndarray


class StateSpace:
    def __init__(self, study: CompositeStudy, network: Network) -> None:
        branch_at = {name: at for at, name in enumerate(network.branch_names)}
        supply_at = {network.bus_names[bus]: at for at, bus in enumerate(network.supply_buses)}
        alike = defaultdict[tuple[int, float, float, float], list[str]](list)
        for unit in sorted(study.generators, key=lambda unit: (len(unit.name), unit.name)):
            key = supply_at[unit.bus], unit.capacity_mw, unavailability(unit), repair_hours(unit) or 0
            alike[key].append(unit.name)
        elements = [
            *(
                Element("generator", tuple(names), chance, hours, (at,), mw)
                for (at, mw, chance, hours), names in alike.items()
                if mw
            ),
            *(_circuits("branch", each, [branch_at[each.name]]) for each in study.branches),
            *(_circuits("common_mode", each, [branch_at[n] for n in each.branches]) for each in study.common_modes),
        ]
        # The rarest go first, while there are still few states to split.
        elements.sort(key=lambda each: (len(each.names) * each.unavailability, each.names, each.kind, each.places))
        self.installed = np.zeros(len(supply_at))
        for each in (each for each in elements if each.kind == "generator"):
            self.installed[each.places] += len(each.names) * each.capacity_mw
        self.elements = elements = [each for each in elements if each.unavailability]
        self.sizes = np.array([len(each.names) for each in elements], int)
        self.chance = np.array([each.unavailability for each in elements])
        self.lost_mw = np.array([each.capacity_mw for each in elements], float)
        self.repair_rate = np.array([1 / each.repair_hours if each.repair_hours else 0 for each in elements])
        """Per hour."""
        self.without_repair_time = [name for each in elements if not each.repair_hours for name in each.names]

        def reaching(of_generators: bool, width: int) -> sparse.csr_array:
            own = [(at, each) for at, each in enumerate(elements) if (each.kind == "generator") == of_generators]
            entries = [(at, place, each.capacity_mw or 1) for at, each in own for place in each.places]
            rows, columns, values = np.array(entries, float).reshape(-1, 3).T
            return sparse.csr_array((values, (rows.astype(int), columns.astype(int))), (len(elements), width))

        self.supply_lost, self.branches_lost = reaching(True, len(supply_at)), reaching(False, len(branch_at))

    def draw(self, rng: np.random.Generator, size: int, chance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """How often each state was drawn, and how many of each element it has out.

        The chances of being out are the same for all samples, or have a row for each.
        """
        if chance.ndim == 1 and size >= _FEWEST_TO_SPLIT and len(chance) < size / 20:
            return self._draw_merged(rng, size, chance)
        out = (rng.random((size, len(self.elements))) < chance).astype(np.int16)
        groups = np.flatnonzero(self.sizes > 1)
        out[:, groups] = rng.binomial(self.sizes[groups], chance[..., groups], (size, len(groups)))
        return np.ones(size, int), out

    def _draw_merged(self, rng: np.random.Generator, size: int, chance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """All samples start as the intact state, and each element in turn splits off those in which it is out. That
        is the same law as drawing them one by one, at a cost that goes by the number of distinct states."""
        count, splits = np.array([size]), []
        for element in np.argsort(self.sizes * chance, kind="stable").tolist():
            raise_if_cancelled()
            first, units = 0, self.sizes[element]
            at_least = np.append(1, special.bdtrc(np.arange(units), units, chance[element]))
            for one_more in np.minimum(at_least[1:] / np.maximum(at_least[:-1], 1e-300), 1):
                moved = rng.binomial(count[first:], one_more)
                parents = np.flatnonzero(moved)
                if not len(parents):
                    break
                count[first:] -= moved
                splits.append((element, first + parents))
                first, count = len(count), np.append(count, moved[parents])

        out, filled = np.zeros((len(count), len(self.elements)), np.int16), 1
        for element, parents in splits:
            out[filled : filled + len(parents)] = out[parents]
            out[filled : filled + len(parents), element] += 1
            filled += len(parents)
        return count[count > 0], out[count > 0]

    def states(self, count: np.ndarray, out: np.ndarray | sparse.csr_array) -> States:
        matrix = sparse.csr_array(out, dtype=float)
        capacity = self.installed - (matrix @ self.supply_lost).toarray()
        is_out = (matrix @ self.branches_lost).astype(bool).toarray()
        return States(count, matrix, np.where(capacity < 1e-9, 0, capacity), is_out)

    def intact(self) -> States:
        return self.states(np.ones(1, int), np.zeros((1, len(self.elements))))

    def log_probability(self, out: sparse.csr_array) -> np.ndarray:
        """Of each state, exactly."""
        logs, size, count = out.copy(), self.sizes[out.indices], out.data
        ways = special.gammaln(size + 1) - special.gammaln(count + 1) - special.gammaln(size - count + 1)
        logs.data = ways + count * special.logit(self.chance[out.indices])
        return logs.sum(axis=1) + self.sizes @ np.log1p(-self.chance)

    def net_repair_rate(self, out: sparse.csr_array) -> np.ndarray:
        """Per hour: the repair rates of all that is out, less the failure rates of all that is in. Its mean is 0."""
        both = self.repair_rate / (1 - self.chance)
        return out @ both - (self.sizes * self.chance) @ both


def _circuits(kind: Kind, row: Branch | CommonMode, branches: list[int]) -> Element:
    hours_out = row.failure_rate_per_year * row.repair_hours
    return Element(kind, (row.name,), hours_out / (HOURS_PER_YEAR + hours_out), row.repair_hours, (*sorted(branches),))
