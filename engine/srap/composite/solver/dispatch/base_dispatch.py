"""A dispatch of the intact grid that leaves room on the lines, so that most outages overload nothing.

It is only where the search starts, and no figure depends on it.
"""

import numpy as np

from srap.composite.solver.dispatch.programs import balanced
from srap.composite.solver.dispatch.topologies import Topologies
from srap.core.montecarlo.cancelling import raise_if_cancelled

_STEPS = 150
_COMFORTABLE = 0.6
"""Of a rating. Flow beyond it is penalised, by the fourth power."""


def roomy_loading(intact: Topologies, installed: np.ndarray) -> np.ndarray:
    """Each source's output at peak load, as a fraction of its capacity. It is found by projected gradient steps."""
    network, sources = intact.network, intact.network.sources
    limit = np.append(installed, network.control_mw[len(installed) : sources])
    island, needed = intact.island[0, network.control_bus[:sources]], np.bincount(intact.island[0], network.load)
    controls = np.zeros((1, intact.controls))

    def rebalanced(output: np.ndarray) -> np.ndarray:
        return balanced(output[None], limit[None], island[None], needed[None])[0]

    def strain(output: np.ndarray) -> tuple[float, np.ndarray]:
        """The penalty, and its slope by each branch's flow."""
        controls[0, :sources] = output
        loading = intact.limited(np.zeros(1, int), controls, np.ones(1))[0, : intact.branches] / network.rating
        excess = np.maximum(np.abs(loading) - _COMFORTABLE, 0)
        return float((excess**4).sum()), np.sign(loading) * excess**3 / network.rating

    output, length = rebalanced(0 * limit), 0.1
    penalty, slopes = strain(output)
    for __ in range(min(_STEPS, 2 * sources)):
        raise_if_cancelled()
        if not penalty:
            break
        # The matrix is symmetric, so the slopes by all the injections take one solve.
        pull, (start, end) = slopes * network.susceptance, network.ends.T
        pulled = np.bincount(start, pull, len(network.load)) - np.bincount(end, pull, len(network.load))
        slope = intact.flow.angles(pulled[None])[0, network.control_bus[:sources]]
        is_inside = (output > 0) & (output < limit)
        totals, counts = (np.bincount(island, each * is_inside, len(needed)) for each in (slope * limit, limit))
        slope -= (totals / np.maximum(counts, 1e-300))[island]
        slope *= np.where(slope > 0, output > 1e-3 * limit, output < 0.999 * limit)
        moved = np.clip(output - length * limit * slope / (np.abs(slope).max() + 1e-300), 0, limit)
        moved = rebalanced(moved)
        new_penalty, new_slopes = strain(moved)
        if new_penalty < penalty:
            output, penalty, slopes, length = moved, new_penalty, new_slopes, min(1.5 * length, 1)
        else:
            length /= 2
    return np.clip(output / np.maximum(limit, 1e-300), 0, 1)
