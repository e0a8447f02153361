"""Buses that shed only in states which a plain run would never draw, against closed forms."""

from functools import cache

import numpy as np
import pytest
from scipy.sparse import csr_array
from scipy.stats import binom

from grids import runs
from spread import SIGMAS, row_of
from srap.composite import Branch, Bus, CommonMode, CompositeStudy, Generator
from srap.composite.run import _case_of
from srap.composite.solver.case import EDNS
from srap.composite.solver.estimates import Expectation
from srap.composite.solver.planning.search import Search
from srap.composite.solver.terms import Terms

HOURS, EACH = 4, 4
LINE, UNIT = HOURS / (8760 + HOURS), 0.05
KINDS = {
    # Load, lines, the rating of each, and local units of 10 MW.
    "pair": (50, 3, 30, 0),
    "units": (60, 2, 45, 3),
    "island": (15, 1, None, 3),
    "deep": (65, 2, 20, 6),
}


def line(name, start, end, rating=None):
    failing = {"failure_rate_per_year": 1, "repair_hours": HOURS}
    return Branch(name=name, from_bus=start, to_bus=end, reactance_pu=0.1, rating_mw=rating, **failing)


def pockets():
    """A hub that never lacks power feeds each pocket over lines of its own. One more load hangs on a single line."""
    buses, branches = [Bus(name="Hub"), Bus(name="Spur", load_mw=80)], [line("Spur", "Hub", "Spur")]
    units = [Generator(name="Plant", bus="Hub", capacity_mw=5000, forced_outage_rate=0, mttr_hours=50)]
    for kind, (load, lines, rating, own) in KINDS.items():
        for bus in (f"{kind}{number}" for number in range(EACH)):
            buses.append(Bus(name=bus, load_mw=load))
            branches += [line(f"{bus}-{at}", "Hub", bus, rating) for at in range(lines)]
            local = {"bus": bus, "capacity_mw": 10, "forced_outage_rate": UNIT, "mttr_hours": 50}
            units += [Generator(name=f"{bus}-G{at}", **local) for at in range(own)]
    return CompositeStudy(buses=buses, generators=units, branches=branches)


def exact(kind, key):
    load, lines, rating, own = KINDS[kind]
    lines_in, units_in = np.arange(lines + 1)[:, None], np.arange(own + 1)
    shed = np.maximum(load - lines_in * (rating or 1000) - 10 * units_in, 0)
    chance = binom.pmf(lines_in, lines, 1 - LINE) * binom.pmf(units_in, own, 1 - UNIT)
    return (chance * (shed if key == "edns" else shed > 0)).sum()


@cache
def results():
    return runs(pockets(), range(25))


@pytest.mark.parametrize("key", ["edns", "lolp"])
@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_pocket_is_right_and_scatters_as_its_errors_say(kind, key):
    found = [result.estimate(f"{kind}{number}", key) for result in results() for number in range(EACH)]
    values, errors = np.array([(each.value, each.stderr) for each in found]).T
    right, spread = exact(kind, key), values.std(ddof=1)
    assert 0 < spread < right
    assert abs(values.mean() - right) < SIGMAS * spread / np.sqrt(len(values))
    assert abs(spread / np.sqrt(np.mean(errors**2)) - 1) < SIGMAS / np.sqrt(2 * len(values))
    assert np.mean(np.abs(values - right) > 2 * errors) < 0.05 + SIGMAS * np.sqrt(0.05 / len(values))


def test_a_bus_that_is_known_exactly_has_next_to_no_error():
    for result in results():
        lolp = result.estimate("Spur", "lolp")
        assert (lolp.value, lolp.stderr) == pytest.approx((LINE, 0.08 * LINE**2), rel=1e-6, abs=0)


def city(feeders, common_modes=(), **settings):
    """A load of 300 MW on these feeders, beside enough pockets that a trial does not find it by chance."""
    study = pockets()
    changes = {"buses": (*study.buses, Bus(name="City", load_mw=300)), "branches": (*study.branches, *feeders)}
    return study.model_copy(update=changes | {"common_modes": common_modes}).with_settings(max_samples=4000, **settings)


def feeders(count, hours, **changes):
    changes = {"repair_hours": hours} | changes
    return [line(f"F{at}", "Hub", "City", 400).model_copy(update=changes) for at in range(count)]


def out_for(hours):
    return hours / (8760 + hours)


TOWER = CommonMode(name="Tower", branches=["F0", "F1"], failure_rate_per_year=1, repair_hours=10)
LINK = {"dc": True, "reactance_pu": None}
CITIES = {
    "three cables": (city(feeders(3, 40)), out_for(40) ** 3),
    "a tower and a line": (city(feeders(3, 4), (TOWER,)), LINE * (1 - (1 - out_for(10)) * (1 - LINE**2))),
    "two links": (city(feeders(2, 4, **LINK)), LINE**2),
    # One feeder alone needs 0.3 rad, and so carries only 250 MW.
    "the angle limit": (city(feeders(3, 4), angle_limit_rad=0.25), 3 * LINE**2 * (1 - LINE) / 6 + LINE**3),
}


@pytest.mark.parametrize("name", CITIES)
def test_a_city_that_only_several_outages_together_can_hurt(name):
    study, share_shed = CITIES[name]
    found = [result.estimate("City", "edns") for result in runs(study, range(8))]
    values, errors = np.array([(each.value, each.stderr) for each in found]).T
    assert errors.max() < 300 * share_shed
    assert abs(values.mean() - 300 * share_shed) < SIGMAS * np.sqrt(np.mean(errors**2) / len(found))


def test_a_what_if_allows_for_the_rare_state_that_it_brings():
    """A run that is planned for three links seldom draws the loss of the two that are left."""
    right = 300 * out_for(10) ** 2
    for result in runs(city(feeders(3, 10, **LINK), what_if_out="F0"), range(4)):
        row = row_of(result.tables["what_if"], item="City", index="edns")
        for key in ("what_if", "difference"):
            assert abs(row[key] - right) < 2 * row[f"{key}_stderr"] < 6 * max(right, row[key])
        assert row_of(result.tables["what_if"], item="Spur", index="edns")["difference_stderr"] < right / 10


def test_a_difference_is_not_lost_where_the_study_s_own_estimate_is_below_zero():
    study = city(feeders(2, 4), what_if_out="F0")
    (result,) = runs(study, [1])
    accumulator, at = result.run_data.accumulator, result.run_data.items["City"]
    accumulator.sums.moments.total[EDNS, at] -= accumulator.samples
    before, after = (accumulator.figures(case).mean[EDNS, at] for case in (0, 1))
    assert (before, after) == (0, pytest.approx(300 * LINE, rel=0.01))


def suspects_of(study):
    case = _case_of(study)
    suspects, names = Search(case, Terms(case, 10**6, lambda _: None), 1e-9).suspects(), case.bus_names
    found = {}
    for at in np.flatnonzero(suspects.belief == 1):
        forced = np.flatnonzero(np.isinf(suspects.laws[[at]].toarray()[0]))
        shed = suspects.figures[[at]].toarray().reshape(-1, len(names) + 1)[EDNS, :-1]
        key = frozenset(case.space.elements[each].names[0] for each in forced)
        found.setdefault(key, (suspects.chance[at], {names[bus]: shed[bus] for bus in np.flatnonzero(shed)}))
    return found


def test_the_search_finds_each_pocket_s_bottleneck_and_no_other():
    found = suspects_of(pockets())
    assert found[frozenset({"pair0-0", "pair0-2"})] == (pytest.approx(LINE**2), {"pair0": pytest.approx(20)})
    for forced, bus, chance in (
        ({"units1-0"}, "units1", LINE * binom.sf(1, 3, UNIT)),
        ({"island2-0"}, "island2", LINE * binom.sf(1, 3, UNIT)),
        (set(), "deep", binom.sf(3, 6, UNIT)),
    ):
        guess, shed = found[frozenset(forced)]
        assert 0.1 < guess / chance < 10
        assert [name[: len(bus)] for name in shed] == [bus]
    assert frozenset({"pair0-0"}) not in found
    assert all(len({name.split("-")[0] for name in forced}) <= 1 for forced in found)


@pytest.mark.parametrize(
    ("name", "forced", "mw"),
    [
        ("three cables", {"F0", "F1", "F2"}, 300),
        ("a tower and a line", {"Tower", "F2"}, 300),
        ("two links", {"F0", "F1"}, 300),
        ("the angle limit", {"F0", "F2"}, 50),
    ],
)
def test_the_search_finds_what_hurts_each_city(name, forced, mw):
    assert suspects_of(CITIES[name][0])[frozenset(forced)][1]["City"] == pytest.approx(mw)


def test_the_search_takes_out_all_the_branches_of_a_common_mode():
    tower = CommonMode(name="Tower", branches=["units0-0", "units0-1"], failure_rate_per_year=0.1, repair_hours=8.76)
    chance, shed = suspects_of(pockets().model_copy(update={"common_modes": (tower,)}))[frozenset({"Tower"})]
    assert (1e-5 < chance < 1e-4, list(shed)) == (True, ["units0"])


@pytest.mark.parametrize("due", [0.02, 0.3, 1, 4, 30])
def test_the_allowance_covers_a_kind_of_state_however_often_it_is_due(due):
    """A run of 1,000 samples draws it a Poisson number of times, and each adds 1 to the figure."""
    drawn, unit = np.random.default_rng(1).poisson(due, 4000), np.full((1, 1), 1e-6)
    expectation = Expectation.of(unit, np.array([due / 1000]), [csr_array(1000 / unit)])
    errors = np.sqrt(drawn + expectation.allowance(1000)[0, 0])
    assert np.mean(np.abs(drawn - due) > 2 * errors) < 0.05
    assert 0.5 < drawn.std() / np.sqrt(np.mean(errors**2)) < 1.1


def test_the_allowance_is_the_sum_of_the_largest_samples_that_are_due_once_in_all():
    rng = np.random.default_rng(1)
    sizes, chance = rng.lognormal(12, 2, (300, 5)), rng.uniform(0, 1e-4, 300)
    found = Expectation.of(np.ones((1, 5)), chance, [csr_array(sizes)])
    for samples in (10, 1000, 10**6):
        order = np.argsort(-sizes, axis=0)
        taken = np.diff(np.minimum(chance[order].cumsum(axis=0), 1 / samples), axis=0, prepend=0)
        ratios = np.sqrt(found.allowance(samples)[0] - 1) / 1.3 / (taken * np.take_along_axis(sizes, order, 0)).sum(0)
        assert 0.999 < ratios.min() <= ratios.max() < np.sqrt(2)
