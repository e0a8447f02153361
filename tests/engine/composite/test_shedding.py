"""Every shortcut against the plain LP."""

from itertools import combinations

import numpy as np
import pytest
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

import srap
from grids import PlainLP, chances, random_grid, town
from srap.composite import Branch, Bus, CompositeStudy, Generator
from srap.composite.solver.dispatch import dc_flow, load_sweep, redispatch, screening, sharing, topologies
from srap.composite.solver.dispatch.angle_lp import AngleLP
from srap.composite.solver.dispatch.shedding import GridSolver
from srap.composite.solver.load_levels import Levels
from srap.composite.solver.network import Network
from srap.composite.solver.states import StateSpace
from srap_resources import example_path


def drawn(study, count, seed=0, boost=1.5):
    rng = np.random.default_rng(seed)
    return [
        {name for name, chance in sorted(chances(study).items()) if rng.random() < boost * chance} for _ in range(count)
    ]


def solved(study, states, levels=None):
    network = Network.of(study)
    capacity = [
        [
            sum(u.capacity_mw for u in study.generators if u.bus == network.bus_names[bus] and u.name not in out)
            for bus in network.supply_buses
        ]
        for out in states
    ]
    lost = [out | {name for mode in study.common_modes if mode.name in out for name in mode.branches} for out in states]
    is_out = np.array([[name in out for name in network.branch_names] for out in lost], bool)
    solver = GridSolver(network, StateSpace(study, network).installed)
    shed = solver.shed(levels or Levels.only(1), np.array(capacity, float), is_out)
    return shed, [network.bus_names[bus] for bus in network.load_buses]


def assert_optimal(study, states, level=1.0):
    shed, names = solved(study, states, Levels.only(level))
    plain = PlainLP(study)
    assert not shed.unshared
    assert not shed.failures
    for at, out in enumerate(states):
        plain.check(out, level, zip(names, shed.at_peak[at], strict=False))
    return shed


@pytest.mark.parametrize("seed", range(16))
def test_random_grids(seed):
    study = random_grid(seed, buses=4 + seed % 7)
    assert assert_optimal(study, drawn(study, 20, seed, boost=2.5), level=1 - seed % 2 / 5).at_peak.any()


@pytest.mark.parametrize("seed", range(8))
def test_dc_links(seed):
    study = random_grid(seed, buses=6, extra_branches=1 + seed % 3, links=2)
    assert assert_optimal(study, drawn(study, 12, seed)).at_peak.any()


@pytest.mark.parametrize("most_gain", [100, topologies._MAX_GAIN])
def test_the_loss_of_a_bus_coupler(most_gain, monkeypatch):
    monkeypatch.setattr(topologies, "_MAX_GAIN", most_gain)
    study = random_grid(2, buses=7, plain=True).with_settings(rating_scale=0.5)
    couplers = [each.model_copy(update={"reactance_pu": 1e-5}) for each in study.branches[:3]]
    study = study.model_copy(update={"branches": (*couplers, *study.branches[3:])})
    assert assert_optimal(study, [{"L0"}, {"L1", "G1"}, {"L2", "L4"}, {"L0", "L2", "G0"}]).at_peak.any()


@pytest.mark.parametrize("seed", range(4))
def test_the_islands_are_those_that_a_search_finds(seed):
    network, rng = Network.of(random_grid(seed, buses=25, extra_branches=9)), np.random.default_rng(seed)
    connectivity = dc_flow.connectivity_of(network)

    def searched(out):
        ends = np.delete(network.ends, list(out), axis=0).T
        return connected_components(coo_array((np.ones(ends.shape[1]), ends), (25, 25)), directed=False)

    for out in (rng.choice(33, size, replace=False).tolist() for size in [1, 2, 3, 5, 9] * 8):
        (removable, island), (count, right) = connectivity.without(out), searched(out)
        assert len(set(zip(island, right, strict=True))) == island.max() + 1 == count
        assert (searched(removable)[0], len(out) - len(removable)) == (1, count - 1)
    on_loops = [at for at in range(33) if searched([at])[0] == 1]
    assert set(connectivity.cutting_pairs()) == {pair for pair in combinations(on_loops, 2) if searched(pair)[0] > 1}


def test_many_loads_that_reach_a_bound_together(monkeypatch):
    """A mesh that lacks generation. Newton's method and single steps must both give the rule's answer."""
    study, settled, settle = short_mesh(), [], sharing.Sharing._settled
    states = drawn(study, 12, boost=5)
    monkeypatch.setattr(sharing.Sharing, "_settled", lambda *a, **k: settled.append(settle(*a, **k)) or settled[-1])
    together = assert_optimal(study, states)
    assert any(each.is_sound.any() for each in settled)
    monkeypatch.setattr(sharing, "_MANY_LOADS", 10**6)
    assert solved(study, states)[0].at_peak == pytest.approx(together.at_peak, abs=1e-6)


@pytest.mark.parametrize("seed", [0, 1, 2])
def test_the_sparse_solver_of_large_grids(seed, monkeypatch):
    monkeypatch.setattr(dc_flow, "_MAX_INVERTED", 0)
    study = random_grid(seed, buses=12, generators=8, extra_branches=6, links=seed)
    assert assert_optimal(study, drawn(study, 12, seed)).at_peak.any()


@pytest.mark.parametrize("angle", [None, 0.25])
def test_the_weak_grid(angle):
    study = srap.load(example_path("rts-weak-grid.toml")).with_settings(angle_limit_rad=angle)
    states = drawn(study, 400)
    shed, names = solved(study, states)
    plain, shedding = PlainLP(study), np.flatnonzero(shed.at_peak[:, -1])
    for at in shedding[-20:]:
        plain.check(states[at], 1, zip(names, shed.at_peak[at], strict=False))


@pytest.mark.parametrize("seed", range(12))
def test_following_the_load_down_equals_solving_each_level(seed):
    study = random_grid(seed, buses=5 + seed % 4, links=seed // 8)
    states, values = drawn(study, 24, seed), np.append(np.linspace(0, 0.95, 7), 1)
    weights = np.random.default_rng(seed).dirichlet(np.ones(8))
    shed = solved(study, states, Levels(values, weights))[0]
    each = [solved(study, states, Levels.only(level))[0] for level in values]
    mw = np.array([one.at_peak for one in each])
    assert shed.mw == pytest.approx(np.tensordot(weights, mw, 1), abs=1e-5)
    assert shed.share_of_time == pytest.approx(np.tensordot(weights, mw > 0, 1))
    assert np.array_equal(shed.depth, (mw > 0).any(axis=0) * (len(values) - (mw > 0).argmax(axis=0)))


@pytest.mark.parametrize("seed", range(8))
def test_no_order_changes_a_bus_s_shedding(seed):
    """Renaming changes the order in which the solver meets rows and columns; reversing the states, its last basis."""
    study, rng = random_grid(seed, buses=8), np.random.default_rng(seed)
    new = {bus.name: f"N{number}" for bus, number in zip(study.buses, rng.permutation(8), strict=True)}
    changed = {
        "buses": [bus.model_copy(update={"name": new[bus.name]}) for bus in study.buses],
        "generators": [unit.model_copy(update={"bus": new[unit.bus]}) for unit in study.generators],
        "branches": [
            b.model_copy(update={"from_bus": new[b.from_bus], "to_bus": new[b.to_bus]}) for b in study.branches
        ],
    }
    shuffled = study.model_copy(
        update={key: tuple(rows[at] for at in rng.permutation(len(rows))) for key, rows in changed.items()}
    )
    states = drawn(study, 40, seed)
    (first, names), (second, new_names) = solved(study, states), solved(shuffled, states[::-1])
    assert first.at_peak[:, :-1] == pytest.approx(
        second.at_peak[::-1, [new_names.index(new[n]) for n in names]], abs=1e-6
    )


def short_mesh():
    """It lacks generation in most states, so that many loads tie, and some ratings keep them from sharing evenly."""
    study = random_grid(4, buses=40, generators=14, extra_branches=25, plain=True).with_settings(rating_scale=3)
    return study.model_copy(update={"buses": tuple(bus.model_copy(update={"weight": 1}) for bus in study.buses)})


@pytest.mark.parametrize("changes", [{"_VARIABLES_AT_ONCE": 200}, {"_MAX_ENTRIES": 1}, {"_ROWS_AT_ONCE": 1}])
def test_a_state_sheds_the_same_whichever_others_it_is_solved_with(changes, monkeypatch):
    study, levels = short_mesh(), Levels(np.linspace(0.8, 1, 4), np.full(4, 0.25))
    states = drawn(study, 8, boost=4)
    together = solved(study, states, levels)[0]
    for name, value in changes.items():
        monkeypatch.setattr(load_sweep, name, value)
    apart = solved(study, states, levels)[0]
    assert together.lp_solves > len(states)
    assert (apart.mw, apart.unshared) == (pytest.approx(together.mw, abs=1e-6), set())


def test_sharing_from_the_last_level_s_answer_equals_sharing_afresh(monkeypatch):
    study, values = short_mesh(), np.linspace(0.7, 1, 7)
    states = drawn(study, 8, boost=5)
    followed = solved(study, states, Levels(values, np.full(7, 1 / 7)))[0]
    monkeypatch.setattr(sharing, "_MANY_TIED", 10**6)
    afresh = [solved(study, states, Levels.only(level))[0].mw for level in values]
    assert followed.mw == pytest.approx(np.mean(afresh, axis=0), abs=1e-6)


def test_a_range_of_levels_ends_where_the_rule_lets_a_limit_go():
    study = random_grid(8, buses=10, generators=5, extra_branches=6, plain=True).with_settings(rating_scale=2)
    study = study.model_copy(update={"buses": tuple(bus.model_copy(update={"weight": 1}) for bus in study.buses)})
    states, values = drawn(study, 12, 8, boost=3), np.linspace(0.5, 1, 11)
    each = [solved(study, states, Levels.only(level))[0].mw for level in values]
    assert solved(study, states, Levels(values, np.full(11, 1 / 11)))[0].mw == pytest.approx(np.mean(each, 0), abs=1e-6)


def test_a_level_is_solved_only_where_the_shedding_changes():
    """One generator feeds B over a line that is too weak. The others could make up any fall in the load at A."""
    study = town({"reactance_pu": 0.1, "rating_mw": 60}, units=[(50, 0)] * 4)
    study = study.model_copy(update={"buses": (Bus(name="A", load_mw=90), study.buses[1])})
    values = np.linspace(0, 1, 101)
    shed = solved(study, [set()], Levels(values, np.full(101, 1 / 101)))[0]
    assert (shed.mw[0, -1], shed.lp_solves) == (pytest.approx(np.maximum(100 * values - 60, 0).mean()), 1)


@pytest.mark.parametrize("out", [{"G12", "G5", "L28", "L36"}, {"G12", "G13", "G20", "G5", "G9", "L17", "L28"}])
def test_a_degenerate_optimum_is_not_followed_one_level_at_a_time(out):
    """Several buses stand at the top of the band of angles together."""
    study, values = (
        srap.load(example_path("rts-weak-grid.toml")).with_settings(angle_limit_rad=0.25),
        np.linspace(0.9, 1, 20_001),
    )
    shed = solved(study, [out], Levels(values, np.full(len(values), 1 / len(values))))[0]
    plain, middles = PlainLP(study), 0.9025 + 0.005 * np.arange(20)
    assert (shed.lp_solves < 50, shed.unshared) == (True, set())
    assert shed.mw[0, -1] == pytest.approx(np.mean([plain.least(out, level)[1] for level in middles]), rel=0.01)


def radial(rating):
    line = {"reactance_pu": 0.1, "failure_rate_per_year": 0, "repair_hours": 0}
    return CompositeStudy(
        buses=[Bus(name="A", load_mw=100), Bus(name="B", load_mw=60), Bus(name="C", load_mw=40)],
        generators=[Generator(name="G", bus="A", capacity_mw=150, forced_outage_rate=0)],
        branches=[
            Branch(name="AB", from_bus="A", to_bus="B", **line),
            Branch(name="BC", from_bus="B", to_bus="C", rating_mw=rating, **line),
        ],
    )


@pytest.mark.parametrize(("rating", "shed"), [(None, [25, 15, 10]), (22, [20, 12, 18])])
def test_shedding_is_pro_rata_as_far_as_the_network_allows(rating, shed):
    assert solved(radial(rating), [set()])[0].at_peak[0] == pytest.approx([*shed, 50])


def fail(*_):
    raise dc_flow.Unsolvable("made to fail")


def give_up(_, programs):
    return programs.take([])


def test_the_optimum_survives_a_failure_of_the_sharing_rule(monkeypatch):
    monkeypatch.setattr(sharing, "_MAX_STEPS", 0)
    result = srap.run(radial(22).with_settings(max_samples=100), workers=1)
    assert result.estimate("system", "edns").value == pytest.approx(50)
    assert "not shared pro rata" in result.warnings[0]


@pytest.mark.parametrize("seed", [1, 2, 3, 6])
def test_each_way_of_solving_gives_the_same_least_shedding(seed, monkeypatch):
    study = random_grid(seed, links=seed % 2)
    study = study.model_copy(
        update={"buses": tuple(bus.model_copy(update={"weight": 1, "shares": ()}) for bus in study.buses)}
    )
    states, levels = drawn(study, 10, seed), Levels(np.array([0, 0.7, 1]), np.array([0.2, 0.3, 0.5]))
    usual = solved(study, states, levels)[0]
    monkeypatch.setattr(screening.Screening, "_is_dispatchable", lambda _, states, __: np.zeros(len(states), bool))
    assert solved(study, states, levels)[0].mw == pytest.approx(usual.mw, abs=1e-6)
    monkeypatch.setattr(redispatch, "_MAX_STEPS", 0)
    assert solved(study, states, levels)[0].mw == pytest.approx(usual.mw, abs=1e-6)
    monkeypatch.undo()
    monkeypatch.setattr(load_sweep, "_DENSE_ENTRIES_EACH", -1)
    restarted = solved(study, states, levels)[0]
    assert (restarted.mw, restarted.unshared) == (pytest.approx(usual.mw, abs=1e-6), set())
    monkeypatch.setattr(load_sweep.Sweep, "_advanced", give_up)
    last = solved(study, states, levels)[0]
    assert (bool(last.unshared), last.failures) == (True, {})
    for name in ("mw", "share_of_time", "at_peak", "depth"):
        assert getattr(last, name)[:, -1] == pytest.approx(getattr(usual, name)[:, -1], abs=1e-5)


def test_a_state_that_no_solver_answers_sheds_everything_and_is_warned_of(monkeypatch):
    monkeypatch.setattr(load_sweep.Sweep, "_advanced", give_up)
    monkeypatch.setattr(AngleLP, "shed", fail)
    result = srap.run(radial(22).with_settings(max_samples=100), workers=1)
    assert result.estimate("system", "edns").value == pytest.approx(200)
    assert result.warnings[0].startswith("100 samples could not be solved (100 for made to fail). They count as")


def test_an_outage_that_leaves_reactances_that_cancel_is_solved_in_angles():
    study = town(*({"reactance_pu": x} for x in (0.1, -0.1, 0.2)))
    assert solved(study, [set(), {"L2"}])[0].at_peak[:, -1] == pytest.approx([0, 100])
