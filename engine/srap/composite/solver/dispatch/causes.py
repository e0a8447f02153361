"""Why some solved programs shed what they do. Each function takes the places of the chosen ones."""

import numpy as np

from srap.composite.solver.dispatch.programs import UNUSED, Programs
from srap.composite.solver.dispatch.sharing import HIGH, Optima, Slopes
from srap.composite.solver.dispatch.topologies import Topologies
from srap.composite.solver.shed import SHED_MW, Bottleneck

_ROUNDING = 1e-9


def binding_ratings(grid: Topologies, programs: Programs, chosen: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of a state and a branch whose rating forces its shedding."""
    twins, states, prices = grid.network.twins, programs.state[chosen], programs.prices[chosen]
    is_forced = np.column_stack([prices[:, : programs.controls] < 0, prices[:, programs.controls :] != 0])
    at, branches, __ = _by_branch(grid, programs, chosen, 1.0 * is_forced, np.ones(len(grid.network.links)))
    is_binding = np.zeros((len(chosen), grid.branches), bool)
    is_binding[at, twins[branches]] = True
    at, branches = np.nonzero(is_binding[:, twins] & grid.is_in[states])
    return states[at], branches


def savings(
    grid: Topologies, programs: Programs, slopes: Slopes, chosen: np.ndarray, time: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """States and branches, and the mean MW that one more MW of rating saves in this share of the time."""
    by_variable = slopes.savings[chosen]
    # More rating does not move a control's lower bound.
    by_variable[:, : programs.controls] *= slopes.side[chosen, : programs.controls] == HIGH
    at, branches, mw = _by_branch(grid, programs, chosen, by_variable, np.isnan(grid.network.link_min))
    return programs.state[chosen[at]], branches, mw * time[at]


def bottlenecks(
    grid: Topologies, programs: Programs, optima: Optima, slopes: Slopes, chosen: np.ndarray
) -> dict[int, Bottleneck]:
    """How the shedding of each state depends on the load level and on each supply's capacity."""
    network, states, supplies = grid.network, programs.state[chosen], len(grid.network.supply_buses)
    worth = slopes.savings[chosen, :supplies] * (slopes.side[chosen, :supplies] == HIGH)
    source_bus, load_bus = np.split(network.control_bus, [network.sources])
    # An island with no source at all is no part of a bottleneck.
    is_live = grid.by_island(source_bus, np.ones(network.sources))[states] > 0
    is_live = np.take_along_axis(is_live, grid.island[states[:, None], load_bus], 1)
    loads = slice(network.sources, len(network.weight))
    shed, load = ((each[chosen, loads] * is_live).sum(axis=1) for each in (optima.values, slopes.values))
    constant = shed - load * programs.level[chosen] + (worth * programs.high[chosen, :supplies]).sum(axis=1)
    found = np.flatnonzero((shed > SHED_MW) & (load > 0)).tolist()
    return {int(states[at]): Bottleneck(worth[at], load[at], constant[at]) for at in found}


def _by_branch(
    grid: Topologies, programs: Programs, chosen: np.ndarray, by_variable: np.ndarray, backwards_too: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The values that belong to branches and are not 0: their places among the chosen, the branches, and the values.

    `backwards_too` says which DC links count in both directions.
    """
    network, limits = grid.network, programs.limits[chosen]
    forwards, backwards = np.split(by_variable[:, len(network.weight) :][:, : 2 * len(network.links)], 2, axis=1)
    is_in = grid.is_in[programs.state[chosen, None], network.links]
    of_rows = by_variable[:, programs.controls :] * ((limits != UNUSED) & (limits < grid.branches))
    values = np.column_stack([of_rows, (forwards + backwards * backwards_too) * is_in])
    branches = np.column_stack([limits, np.broadcast_to(network.links, is_in.shape)])
    at, column = np.nonzero(np.abs(values) > _ROUNDING)
    return at, branches[at, column], values[at, column]
