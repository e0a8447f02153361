"""The rankings of outages and upratings, the map, and the answer in words."""

import re
from functools import cache

import numpy as np
import pytest

import srap
from grids import PlainLP, random_grid, town
from srap.composite import Branch, Bus
from srap.composite.results.maps import class_edges
from srap_resources import example_path
from summaries import sentences_of


@cache
def example(name, **settings):
    return srap.run(srap.load(example_path(f"{name}.toml")).with_settings(**settings), seed=1, workers=1)


def chart(result, name):
    (family,) = (family for page in result.pages() for family in page.charts if family.name == name)
    return family.draw(family.select())


@pytest.mark.parametrize("seed", [2, 4, 6, 10])
def test_each_uprating_saves_what_the_plain_lp_says(seed):
    """Nothing fails here, so the figures are exact."""
    study, rng = random_grid(seed, buses=8, links=seed % 3), np.random.default_rng(seed)
    lines = [
        each.model_copy(update={"failure_rate_per_year": 0, "rating_mw": rng.uniform(8, 40)}) for each in study.branches
    ]
    changes = {
        "buses": tuple(bus.model_copy(update={"weight": 1}) for bus in study.buses),
        "generators": tuple(unit.model_copy(update={"forced_outage_rate": 0}) for unit in study.generators),
    }
    study = study.model_copy(update=changes | {"branches": tuple(lines), "common_modes": ()})
    table = srap.run(study.with_settings(max_samples=10), workers=1).tables["upratings"]
    found, before = {row["item"]: row["eens_saved_per_mw"] for row in table}, PlainLP(study).least(set())[1]
    assert list(found.values()) == pytest.approx(sorted(found.values(), reverse=True))
    assert found
    for at, line in enumerate(lines):
        uprated = (*lines[:at], line.model_copy(update={"rating_mw": line.rating_mw + 0.001}), *lines[at + 1 :])
        after = PlainLP(study.model_copy(update={"branches": uprated})).least(set())[1]
        assert found.get(line.name, 0) / 8760 == pytest.approx((before - after) / 0.001, abs=1e-4)


def test_branches_that_gain_nothing_alone_are_ranked_together():
    half = {"reactance_pu": 0.1, "rating_mw": 30, "to_bus": "M"}
    last = Branch(
        name="L2", from_bus="M", to_bus="B", reactance_pu=1, rating_mw=60, failure_rate_per_year=0, repair_hours=0
    )
    study = town()
    circuits = [last.model_copy(update=half | {"name": name, "from_bus": "A"}) for name in ("L0", "L1")]
    study = study.model_copy(update={"buses": (*study.buses, Bus(name="M")), "branches": (*circuits, last)})
    (row,) = srap.run(study, workers=1).tables["upratings"]
    assert (row["item"], row["rating_mw"], row["eens_saved_per_mw"]) == ("L0 + L1 + L2", 60, pytest.approx(8760))


def test_rbts_hangs_on_one_line_and_the_summary_says_so():
    result = example("rbts-composite", value_of_lost_load=5000, currency="EUR")
    summary = result.summarize()
    assert "peak all year" in summary.answer[0]
    assert summary.answer[1].startswith("The worst bus is 3")
    assert any("the outage of L9 matters most" in sentence for sentence in summary.drivers)
    assert [figure.name[-6:] for figure in summary.figures[:4]] == ["(LOLP)", "(EDNS)", "(EENS)", "(LOLF)"]
    assert summary.figures[-1].text.endswith(" EUR a year")
    texts = [*sentences_of(summary), *result.describe_method()]
    assert [text for text in texts if re.search(r"\b(nan|inf|None)\b|[{}]", text)] == []
    worst = result.tables["outages"].values("eens_saved")
    assert chart(result, "outages").series[0].x[:3].tolist() == worst[:3]


def test_a_run_that_nearly_reaches_its_error_is_no_failure():
    reached = example("rbts-composite", max_samples=4000, max_error_percent=0.1).run_data.history.error_percent
    near, far = (example("rbts-composite", max_samples=4000, max_error_percent=reached / by) for by in (1.4, 5))
    assert (near.stop, near.summarize().warnings) == ("limit", ())
    assert far.summarize().warnings == (far.stop_reason,)


def test_a_grid_that_never_sheds_and_a_run_of_one_state_still_have_a_summary():
    assert srap.run(town({"reactance_pu": 0.1})).summarize().answer[0].startswith("No load was shed")
    result = example("rbts-composite", max_samples=1)
    assert result.summarize().answer[0].startswith("Too few states")
    assert all(family.draw(family.select()) for page in result.pages() for family in page.charts)


def test_the_map_tells_the_buses_of_rts79_apart_where_the_zones_do_not():
    result = example("rts79-composite")
    used = {
        name: sum(len(series.x) > 0 for series in chart(result, name).series if series.style == "discs") - 1
        for name in ("map", "map_zones")
    }
    assert used == {"map": 5, "map_zones": 1}
    assert "peak all year" not in " ".join(sentences_of(result.summarize()))
    assert "system's LOLP can be below a bus's" in result.tables["curve_indices"].note


@pytest.mark.parametrize(
    ("values", "edges"),
    [([0, 0], []), ([3, 3], []), ([10, 60], [20, 30, 40, 50]), ([0, 1e-9, 1000], [4, 16, 63, 250])],
)
def test_the_classes_of_the_map(values, edges):
    assert class_edges(np.array(values, float)) == edges
