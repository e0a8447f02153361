from functools import cache

import numpy as np
import pytest
from scipy.sparse import csr_array

import srap
from derivations.composite_indices import Grid, enumerated, sampled
from grids import PlainLP, every_state, random_grid, runs, town
from srap.composite import Branch, Bus, CompositeStudy, Generator
from srap.composite.model import DEFAULT_DATA
from srap.composite.solver.network import Network
from srap.composite.solver.proposal import Proposal
from srap.composite.solver.states import StateSpace
from srap.core.schema.attachment import Attachment
from srap_resources import example_path

RBTS = (0.0097613023, 0.12000825)
SHAPE = [50, 80, 80, 100]
FIRM = {"failure_rate_per_year": 0, "repair_hours": 0}


def example(name, **settings):
    return srap.load(example_path(f"{name}.toml")).with_settings(**settings)


def assert_near(estimate, right, its_error=0):
    assert abs(estimate.value - right) <= 4.5 * np.hypot(estimate.stderr, its_error)
    assert estimate.stderr < 0.05 * right


@cache
def tiny(seed):
    """Equal weights, so that the MW shed by the system is unique, and its exact indices over the hours."""
    study = random_grid(2 * seed, buses=3, generators=3, extra_branches=1, plain=True)
    buses = tuple(bus.model_copy(update={"weight": 1}) for bus in study.buses)
    study = study.model_copy(update={"buses": buses, "load": Attachment.of(SHAPE)}).with_settings(load_model="hourly")
    plain, totals = PlainLP(study), np.zeros(2)
    for out, chance in every_state(study):
        for level, share in ((0.5, 0.25), (0.8, 0.5), (1, 0.25)):
            shed = plain.least(out, level)[1]
            totals += chance * share * np.array([shed > 1e-6, shed])
    return study, *totals


@pytest.mark.parametrize("seed", range(3))
def test_small_congested_grids_agree_with_enumeration(seed):
    study, lolp, edns = tiny(seed)
    result = srap.run(study.with_settings(max_samples=3_000_000, max_error_percent=0), seed=seed)
    assert_near(result.estimate("system", "lolp"), lolp)
    assert_near(result.estimate("system", "edns"), edns)
    assert_near(result.estimate("system", "eens"), len(SHAPE) * edns)
    assert sum(row["edns"] for row in result.tables["causes"]) == pytest.approx(
        result.estimate("system", "edns").value, rel=1e-3
    )
    assert sum(result.tables["buses"].values("edns")[1:]) == pytest.approx(result.estimate("system", "edns").value)


# Each figure and its error, as printed by tests/derivations/composite_indices.py.
@pytest.mark.parametrize(
    ("name", "settings", "lolp", "edns"),
    [
        ("rts79-composite", {"load_model": "peak"}, (0.084667, 0.000015), (14.7033, 0.0015)),
        ("rts79-composite", {}, (0.0012068, 0.0000073), (0.14868, 0.00022)),
        ("rbts-composite", {}, (RBTS[0], 0), (RBTS[1], 0)),
        ("rts-weak-grid", {"load_model": "peak", "max_error_percent": 3}, (0.3448, 0.0025), (28.09, 0.19)),
    ],
)
def test_the_examples_agree_with_independent_figures(name, settings, lolp, edns):
    result = srap.run(example(name, **settings), seed=1)
    assert result.stop == "converged"
    assert_near(result.estimate("system", "lolp"), *lolp)
    assert_near(result.estimate("system", "edns"), *edns)


def test_both_derivations_give_the_figures_of_rbts():
    grid = Grid("rbts-composite")
    least, left_out = enumerated(grid, 1e-8)
    assert (left_out < 1e-2 * least).all()
    assert (least <= RBTS).all()
    assert (least + left_out >= RBTS).all()
    values, errors = sampled(grid, np.ones(1), [(0.02, 30)], 8000)
    assert (np.abs(values - RBTS) < 4 * errors).all()
    assert (errors < 0.02 * values).all()


def test_the_errors_of_single_buses_are_honest():
    study = example("rbts-composite", max_error_percent=0)
    close = runs(study.with_settings(max_samples=20_000_000), [99])[0].estimates
    short = [result.estimates for result in runs(study.with_settings(max_samples=30_000), range(40))]
    scores = np.array([[(run[key].value - close[key].value) / run[key].stderr for key in close] for run in short])
    assert np.abs(scores).max() < 4.5
    assert scores.std(axis=0).max() < 1 + 4.5 / np.sqrt(80)


@pytest.mark.parametrize("size", [2000, 2_000_000])
def test_states_are_drawn_with_their_probabilities_and_weighted_back(size):
    study = random_grid(2, buses=3, generators=5, extra_branches=0)
    space = StateSpace(study, Network.of(study))
    tilts, branches = np.outer([0, 1, 0.5, 0], np.linspace(-1, 2, len(space.elements))), space.lost_mw == 0
    tilts[2, branches.argmax()] = tilts[3, branches] = np.inf
    proposal = Proposal(space, csr_array(tilts), np.array([0.3, 0.5, 0.1, 0.1]))
    states = proposal.draw(np.random.default_rng(1), size)
    expected = size * np.exp(space.log_probability(states.out)) / proposal.weights(states.out)
    assert states.count.sum() == size
    assert len(np.unique(states.out.toarray(), axis=0)) == len(states.count)
    assert (np.abs(states.count - expected) / np.sqrt(expected))[expected > 30].max() < 4.5
    intact = next(every_state(study))[1]
    assert np.exp(space.log_probability(space.intact().out)) == pytest.approx([intact])


def test_neither_workers_nor_row_order_change_a_figure():
    study = example("rts-weak-grid", load_model="peak", max_samples=3000)
    reversed_rows = study.model_copy(
        update={key: getattr(study, key)[::-1] for key in ("buses", "generators", "branches")}
    )
    assert srap.run(study, seed=3, workers=1).estimates == srap.run(reversed_rows, seed=3, workers=2).estimates


def one_line(load=100, **settings):
    """The line is out a tenth of the time; the 60 MW at the far end then run short."""
    return CompositeStudy(
        buses=[Bus(name="A"), Bus(name="B", load_mw=load)],
        generators=[
            Generator(name=n, bus=n, capacity_mw=mw, forced_outage_rate=0) for n, mw in (("A", 500), ("B", 60))
        ],
        branches=[
            Branch(
                name="AB",
                from_bus="A",
                to_bus="B",
                reactance_pu=0.1,
                rating_mw=50,
                failure_rate_per_year=1,
                repair_hours=8760 / 9,
            )
        ],
    ).with_settings(**{"max_samples": 10**6, "max_error_percent": 0} | settings)


def test_linear_load_and_the_effective_curve_by_hand():
    result = srap.run(one_line(load_model="linear", min_load_percent=50), seed=1)
    assert_near(result.estimate("B", "lolp"), 0.1 * 0.8)
    assert_near(result.estimate("B", "edns"), 0.1 * 0.8 * 20)
    read = {row["index"]: row["value"] for row in result.tables["curve_indices"] if row["item"] == "B"}
    assert [read["lolp"], read["edns"]] == pytest.approx(
        [result.estimate("B", key).value for key in ("lolp", "edns")], rel=1e-4
    )
    mw, above = result.run_data.curve("B", 0)
    assert np.interp([40, 140], mw, above) == pytest.approx([1, 0], abs=1e-5)
    halfway, error = (np.interp(120, mw, each) for each in (above, result.run_data.curve_error("B", 0)))
    # The curve is exact but for the chance of the shortfall, which is sampled, whereas the indices are calculated.
    (share,), (chance,), _ = result.run_data.accumulator.shortfalls(0, result.run_data.items["B"])
    assert [share, halfway] == pytest.approx([0.4, 0.4 * chance], abs=1e-5)
    assert abs(halfway - read["lolp"] / 2) < 4.5 * error
    assert error == pytest.approx(0.4 * np.sqrt(0.1 * 0.9 / 10**6), rel=0.01)
    assert [(row["branches_out"], row["probability"], row["shed_mw"]) for row in result.tables["states"]] == [
        ("AB", pytest.approx(0.1), pytest.approx(40))
    ]


@pytest.mark.parametrize(("low", "high", "zone"), [(0.2, 0.3, "low"), (0.05, 0.2, "middle"), (0.01, 0.05, "high")])
def test_a_bus_s_zone(low, high, zone):
    result = srap.run(one_line(zone_low_lolp=low, zone_high_lolp=high), seed=1, workers=1)
    assert result.tables["buses"].values("zone") == ["", zone]


def test_a_what_if_is_run_on_the_same_states():
    alone, both = (
        srap.run(one_line(**settings), seed=1) for settings in ({}, {"what_if_rerated": "AB", "what_if_rating_mw": 30})
    )
    assert alone.estimates == both.estimates
    row = next(row for row in both.tables["what_if"] if row["index"] == "edns")
    assert row["difference"] == pytest.approx(10 * (1 - row["base"] / 40))
    assert row["verdict"] == "higher"
    out = srap.run(one_line(what_if_out="AB"), seed=1)
    assert next(row["what_if"] for row in out.tables["what_if"] if row["index"] == "edns") == pytest.approx(40)


def test_an_intact_grid_that_sheds_is_warned_of_and_its_branch_named():
    result = srap.run(one_line(load=130), seed=1)
    assert result.warnings == ("The intact grid already sheds 20 MW at peak load, at bus B, through the rating of AB.",)
    (row,) = result.tables["branches"]
    assert [row["edns_at_rating"], row["edns_while_out"]] == pytest.approx([18, 7])


def test_a_state_with_no_solution_is_solved_without_its_phase_shift_and_counted():
    """With G0 out, too little flows to the load to offset what the shifter drives round the loop."""
    lines = {"reactance_pu": 0.1, "rating_mw": 50, "phase_shift_deg": 10}, {"reactance_pu": 0.1}
    result = srap.run(town(*lines, units=((200, 0.05), (10, 0))), seed=1)
    assert [result.estimate("B", key).value for key in ("lolp", "edns")] == pytest.approx([0.05, 0.05 * 90])
    assert "solved again with those at zero" in result.warnings[0]
    assert result.run_data.accumulator.samples == 20_000


OFTEN = {"failure_rate_per_year": 1, "repair_hours": 8760 / 9}


@pytest.mark.parametrize(
    ("link", "edns"),
    [
        ({"rating_mw": 70}, 0.9 * 30 + 10),
        ({}, 10),
        ({"from_bus": "B", "to_bus": "A", "rating_mw": 70}, 0.9 * 30 + 10),
        ({"from_bus": "B", "to_bus": "A", "rating_mw": 70, "min_mw": -20}, 0.9 * 80 + 10),
        ({"from_bus": "B", "to_bus": "A", "rating_mw": 70, "min_mw": 0}, 100),
    ],
)
def test_two_areas_and_a_dc_link(link, edns):
    result = srap.run(town({"dc": True} | OFTEN | link), seed=1, workers=1)
    assert result.estimate("B", "edns").value == pytest.approx(edns)
    assert not any("islands" in warning for warning in result.warnings)


def test_a_link_that_must_export_takes_power_from_the_load_until_there_is_none_left():
    line = {"reactance_pu": 0.1, "rating_mw": 110}
    back = {"dc": True, "from_bus": "B", "to_bus": "A", "rating_mw": 200}
    assert srap.run(town(line, back | {"min_mw": 40})).estimate("B", "edns").value == pytest.approx(30)
    impossible = srap.run(town(line, back | {"min_mw": 150}))
    assert impossible.estimate("B", "edns").value == 0
    assert any(warning.startswith("The intact grid breaks a limit whatever") for warning in impossible.warnings)


def test_a_link_that_is_out_exports_nothing():
    back = {"dc": True, "from_bus": "B", "to_bus": "A", "rating_mw": 200, "min_mw": 40} | OFTEN
    result = srap.run(town({"reactance_pu": 0.1, "rating_mw": 90}, back), seed=1, workers=1)
    assert result.estimate("B", "edns").value == pytest.approx(0.9 * 50 + 0.1 * 10)


def test_frequency_and_duration_of_one_unit_by_hand():
    result = srap.run(town({"reactance_pu": 0.1, "rating_mw": 150}, units=((200, 0.1),), value_of_lost_load=3), seed=1)
    found = [result.estimate("B", key).value for key in ("lole", "lolf", "mean_duration", "ecost")]
    assert (found, result.warnings) == (pytest.approx([876, 876 / 50, 50, 3 * 87_600]), ())


@pytest.mark.parametrize("loads", [[90, 50, 80, 60, 100], [100, 90, 50, 80, 60]])
def test_a_load_that_rises_through_a_rating_twice_a_year(loads):
    """The series repeats, so a rise from its last hour to its first counts."""
    study = town({"reactance_pu": 0.1, "rating_mw": 70}).model_copy(update={"load": Attachment.of(loads)})
    result = srap.run(study.with_settings(load_model="hourly"), seed=1)
    assert [result.estimate("system", key).value for key in ("lole", "lolf", "mean_duration")] == pytest.approx(
        [3, 2, 1.5]
    )
    assert ("system", "ecost") not in result.estimates


@pytest.mark.parametrize(
    ("settings", "mttr", "reason"),
    [({"load_model": "linear"}, 50, "linear load model"), ({}, None, "G0 has no repair")],
)
def test_a_frequency_that_cannot_be_had_is_null_with_its_reason(settings, mttr, reason):
    study = town({"reactance_pu": 0.1, "rating_mw": 150}, units=((200, 0.1),), **settings)
    study = study.model_copy(update={"generators": (study.generators[0].model_copy(update={"mttr_hours": mttr}),)})
    result = srap.run(study, seed=1, workers=1)
    assert [result.estimate("B", key).value for key in ("lole", "lolf", "mean_duration")] == [
        pytest.approx(876),
        None,
        None,
    ]
    assert [reason in text for text in (*result.warnings, result.tables["buses"].note)] == [True, True]


def test_warnings_of_no_ratings_and_of_a_series_that_is_ignored():
    study = town({"reactance_pu": 0.1}).model_copy(update={"load": Attachment.of(SHAPE)})
    assert [text[:22] for text in study.warnings()] == ["No branch has a rating", "The study has an hourl"]
    assert len(study.with_settings(load_model="hourly").warnings()) == 1
    assert town({"reactance_pu": 0.1, "rating_mw": 150}).warnings() == []


def test_the_warning_of_default_outage_data_counts_common_modes():
    study = random_grid(2)
    mode = study.common_modes[0].model_copy(update={"data_source": f"{DEFAULT_DATA}: 1 a year"})
    (warning,) = study.model_copy(update={"common_modes": (mode,)}).warnings()
    assert warning.startswith("Default outage data (1 a year) stands for 1 common mode.")


@pytest.mark.parametrize("stage", ["Solving each outage alone", "Finding the states that matter"])
def test_the_preparation_shows_progress_and_can_be_stopped(stage):
    stages, study = [], random_grid(2, buses=60, extra_branches=20).with_settings(rating_scale=20)
    with pytest.raises(srap.Cancelled):
        srap.run(study, progress=lambda p: stages.append(p.stage), cancelled=lambda: stage in stages)
    assert stages[-1] == stage


def test_outages_that_are_left_unsolved_are_sampled_instead(monkeypatch):
    study, lolp, edns = tiny(0)
    monkeypatch.setattr("srap.composite.run._most_terms", lambda _: 3)
    (result,) = runs(study.with_settings(max_samples=300_000, max_error_percent=0), [1])
    assert None in result.tables["outages"].values("shed_alone_mw")
    assert_near(result.estimate("system", "lolp"), lolp)
    assert_near(result.estimate("system", "edns"), edns)


def link(**fields):
    return {"branches": [{"name": "AB", "from": "A", "to": "B", **FIRM, **fields}]}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (
            {"generators": [{"name": "G", "bus": "C", "capacity_mw": 1, "forced_outage_rate": 0}]},
            '"C" is not among the buses',
        ),
        ({"buses": [{"name": "A", "shares": [0.5, 0.5]}, {"name": "B"}]}, "2 shares for 0 load classes"),
        ({"common_modes": [{"name": "T", "branches": ["AB"], **FIRM}]}, "two or more circuits"),
        (link(reactance_pu=None), "Give the reactance"),
        (link(reactance_pu=0.1, min_mw=0), "Only a DC link"),
        (link(dc=True, reactance_pu=0.1), "has no reactance"),
        (link(dc=True, rating_mw=10, min_mw=20), "above the rating"),
    ],
)
def test_impossible_grids(change, words):
    with pytest.raises(ValueError, match=words):
        CompositeStudy(**one_line().tables() | change)
