"""DC power flow in one grid, factorised once."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from srap.composite.solver.dispatch.connectivity import Connectivity
from srap.composite.solver.network import Network
from srap.core.messages import _

TOLERANCE_MW = 1e-7
_MAX_INVERTED = 350
"""Up to so many buses, the matrix is inverted."""
_MAX_KEPT, _USUAL_FILL = 5_000_000, 8


class Unsolvable(Exception):
    """The solver found no answer for this state."""


class Infeasible(Unsolvable):
    """There is none: a driven flow breaks a limit whatever is shed."""


class PowerFlow:
    """The grid with none but these branches out, factorised. Its arrays have a row for each case."""

    def __init__(self, network: Network, references: np.ndarray, removed: Sequence[int] = ()) -> None:
        self.network, self.buses = network, len(network.load)
        self.susceptance = network.susceptance * ~network.always_out
        self.susceptance[list(removed)] = 0
        self._is_free = np.ones(self.buses, bool)
        self._is_free[references] = False
        self.entries = _USUAL_FILL * self.buses
        """Of its factors, which says how hard the grid is for sparse methods."""
        self.angles = self._factorised()
        """From injections to angles. Reference buses are at angle 0."""
        self._transfers: dict[int, np.ndarray] = {}

    def _factorised(self) -> Callable[[np.ndarray], np.ndarray]:
        (start, end), b, free, size = self.network.ends.T, self.susceptance, self._is_free, self.buses
        rows, columns = np.concatenate([start, end, start, end]), np.concatenate([start, end, end, start])
        values = np.concatenate([b, b, -b, -b]) * (free[rows] & free[columns])
        try:
            if size <= _MAX_INVERTED:
                matrix = np.bincount(rows * size + columns, values, size**2).reshape(size, size) + np.diag(~free)
                return (np.linalg.inv(matrix) * free).T.__rmatmul__
            factors = splu(
                (sparse.coo_array((values, (rows, columns)), (size, size)) + sparse.diags_array(1.0 * ~free)).tocsc(),
                "MMD_AT_PLUS_A",
                0.01,
                relax=1,
                panel_size=1,
                options={"SymmetricMode": True},
            )
        except (np.linalg.LinAlgError, RuntimeError):
            raise Unsolvable(_("reactances that cancel out")) from None
        self.entries = factors.L.nnz + factors.U.nnz
        return lambda injections: factors.solve((injections * free).T).T

    def transfers(self, branches: Sequence[int]) -> np.ndarray:
        """The angles when 1 MW is sent from one end of each branch to the other."""
        kept = self._transfers
        if len(kept) * self.buses > _MAX_KEPT:
            kept.clear()
        if missing := [branch for branch in dict.fromkeys(branches) if branch not in kept]:
            kept.update(zip(missing, self.angles(sent(self.network.ends[missing], self.buses)), strict=True))
        return np.array([kept[branch] for branch in branches]).reshape(-1, self.buses)


def sent(ends: np.ndarray, buses: int) -> np.ndarray:
    """The injections when 1 MW is sent between each pair of buses."""
    injections, each = np.zeros((len(ends), buses)), np.arange(len(ends))
    injections[each, ends[:, 0]] = 1
    injections[each, ends[:, 1]] -= 1
    return injections


def connectivity_of(network: Network) -> Connectivity:
    return Connectivity(len(network.load), network.ends, (network.susceptance != 0) & ~network.always_out)
