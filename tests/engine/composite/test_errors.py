"""Every standard error of a composite run against enumeration and the scatter of many runs, and the stopping rule."""

import math
from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import product

import numpy as np
import pytest
from scipy.sparse import csr_array
from scipy.special import expit, logit
from scipy.stats import binom

import srap
from grids import HOURS, PEAKS, chain, enumerated_chain, index_of, runs
from spread import assert_cell_honest, assert_column_honest, assert_honest, assert_standard_normal, row_of
from srap.composite.results import tables
from srap.composite.results.run_data import BASE, WHAT_IF
from srap.composite.run import prepare, simulate
from srap.composite.solver.case import EDNS, LOLF, LOLP, SYSTEM_AT
from srap.composite.solver.estimates import blind_allowance, own_variance
from srap.composite.solver.sums import Moments
from srap.core.montecarlo.control import Control
from srap.core.montecarlo.stop_rule import error_percent
from srap_resources import example_path

WHAT_IF_SETTINGS = {"what_if_rerated": "AB1, AB2", "what_if_rating_mw": 24}
KEYS = ["lolp", "edns", "eens", "lole", "lolf", "mean_duration"]


def states(rating=31.3):
    return enumerated_chain(rating).states


def exact(item, key, rating=31.3):
    return enumerated_chain(rating).index(item, key)


@cache
def long_runs():
    return runs(chain(max_samples=200_000, **WHAT_IF_SETTINGS), range(120))


@pytest.mark.parametrize("item", PEAKS)
@pytest.mark.parametrize("key", KEYS)
def test_indices(item, key):
    assert_cell_honest(long_runs(), "indices", "value", exact(item, key), item=item, index=key)
    assert_cell_honest(long_runs(), "buses", key, exact(item, key), item=item)


@pytest.mark.parametrize("item", PEAKS)
@pytest.mark.parametrize("key", ["lolp", "edns", "eens"])
def test_indices_from_the_curve(item, key):
    right = sum(
        chance * index_of(np.maximum(shed[item][-1] - PEAKS[item] * (1 - HOURS), 0), key)
        for _, chance, shed, _ in states()
    )
    assert_cell_honest(long_runs(), "curve_indices", "value", right, item=item, index=key)


@pytest.mark.parametrize("item", ["B", "C", "system"])
@pytest.mark.parametrize("key", KEYS)
def test_a_what_if_and_its_difference(item, key):
    base, changed = exact(item, key), exact(item, key, rating=24)
    for column, right in (("base", base), ("what_if", changed), ("difference", changed - base)):
        assert_cell_honest(long_runs(), "what_if", column, right, item=item, index=key)


def test_causes():
    alone = {key: sum(chance * index_of(lack, key) for _, chance, _, lack in states()) for key in ("lolp", "edns")}
    generation = row_of(long_runs()[0].tables["causes"], cause="generation")
    for key, right in alone.items():
        assert (generation[key], generation[f"{key}_stderr"]) == (pytest.approx(right), None)
        assert_cell_honest(long_runs(), "causes", key, exact("system", key) - right, cause="network")
    share = alone["edns"] / exact("system", "edns")
    assert_cell_honest(long_runs(), "causes", "share", share, cause="generation")
    assert_cell_honest(long_runs(), "causes", "share", 1 - share, cause="network")


def test_a_state_s_figures_are_exact_and_its_share_has_an_error():
    ((_, chance, shed, lack),) = (state for state in states() if state[0] == {"AB1"})
    cells, edns = {"generators_out": "", "branches_out": "AB1"}, chance * shed["system"].mean()
    row = row_of(long_runs()[0].tables["states"], **cells)
    assert not lack.any()
    assert [row[key] for key in ("probability", "shed_mw", "edns", "network_share")] == pytest.approx(
        [chance, shed["system"][-1], edns, 1]
    )
    assert_cell_honest(long_runs(), "states", "share", edns / exact("system", "edns"), **cells)


def test_branches():
    right = defaultdict(float)
    for out, chance, shed, lack in states():
        by_network = chance * (shed["system"] - lack).mean()
        if "AB1" in out:
            right["edns_while_out"] += by_network
        elif shed["system"][-1] > lack[-1] + 1e-6:
            right["edns_at_rating"] += by_network
    for key in ("edns_while_out", "edns_at_rating"):
        assert_cell_honest(long_runs(), "branches", key, right[key], item="AB1")


@pytest.mark.parametrize(("item", "mw"), [("B", 52.5), ("system", 85.5), ("system", 111.5)])
def test_the_effective_load_duration_curve(item, mw):
    cases = {"load": None, "effective": BASE, "what_if": WHAT_IF}
    drawn = [tables.curves(result.run_data, [item], cases) for result in long_runs()]
    rows = [min(table, key=lambda row: abs(row["mw"] - mw)) for table in drawn]
    for key, rating in (("effective", 31.3), ("what_if", 24)):
        right = sum(
            chance * np.mean(PEAKS[item] * HOURS + shed[item][-1] > mw) for _, chance, shed, _ in states(rating)
        )
        assert_column_honest(rows, drawn[0], key, right)


def test_the_convergence_chart_ends_at_the_result():
    result = long_runs()[0]
    mean, stderr = result.run_data.history.trace[-1].estimates[:, 0, SYSTEM_AT]
    edns = result.estimate("system", "edns")
    assert [mean, stderr] == pytest.approx([edns.value, edns.stderr])


@cache
def every_draw():
    """The plan of the long runs, every state solved, its true chance, and its chance of being drawn."""
    plan = long_runs()[0].run_data.accumulator.sampler.plan
    space = plan.controls.case.space
    out = np.array(list(product(*(range(size + 1) for size in space.sizes))))
    solved = plan.controls.case.solve(space.states(np.ones(len(out), int), out))
    drawn = sum(
        share * binom.pmf(out, space.sizes, expit(logit(space.chance) + tilt)).prod(axis=1)
        for share, tilt in zip(plan.proposal.shares, plan.proposal.tilts.toarray(), strict=True)
    )
    return plan, solved, binom.pmf(out, space.sizes, space.chance).prod(axis=1), drawn


def test_the_control_variates_and_the_weights_bias_nothing():
    """Summed over every state there is no sampling error, so a bias far below one would show."""
    plan, solved, _, drawn = every_draw()
    left = plan.controls.residuals(solved)
    counted = (drawn * plan.proposal.weights(solved.states.out))[left.states]
    means = plan.controls.mean + np.tensordot(counted, left.values, 1)
    for figure, key in ((EDNS, "edns"), (LOLP, "lolp"), (LOLF, "lolf")):
        assert means[figure] == pytest.approx([exact(item, key) for item in PEAKS], rel=1e-7)


def test_the_overlap_of_outages_that_each_shed_has_the_mean_of_all_states():
    study = chain()
    study = study.model_copy(update={"generators": study.generators[:3]})
    controls = prepare(study.with_settings(max_samples=2000), Control(0))[0].plan.controls
    space = controls.case.space
    out = csr_array(np.array(list(product(*(range(size + 1) for size in space.sizes))), float))
    chance, forms = binom.pmf(out.toarray(), space.sizes, space.chance).prod(axis=1), controls.overlap.of(out)
    right = [*(forms @ chance), forms[1] * space.net_repair_rate(out) @ chance]
    assert controls.overlap.means == pytest.approx(right, rel=1e-9)
    assert (forms[1].max(), forms[1].min() < -1, controls.of_overlap[LOLP] > 0) == (0, True, True)


def test_the_control_variates_leave_only_the_spread_that_they_cannot_explain():
    plan, solved, chance, drawn = every_draw()
    left = plan.controls.residuals(solved)
    weighted = (chance / drawn)[left.states] * left.values[:, EDNS, SYSTEM_AT]
    variance = drawn[left.states] @ weighted**2 - (drawn[left.states] @ weighted) ** 2
    errors = [result.estimate("system", "edns").stderr for result in long_runs()]
    assert abs(np.mean(errors) - np.sqrt(variance / 200_000)) < 4 * np.std(errors) / np.sqrt(len(errors))
    # The lack of generation alone, with its best coefficient, would leave more.
    chances, shed, lack = np.array([(p, shed["system"].mean(), lack.mean()) for _, p, shed, lack in states()]).T
    covariance = np.cov(shed, lack, aweights=chances, ddof=0)
    assert variance < covariance[0, 0] - covariance[0, 1] ** 2 / covariance[1, 1]


def test_the_samples_of_each_kind_are_counted():
    plan, solved, _, drawn = every_draw()
    kinds = {"shedding": solved.shedding.mw[:, SYSTEM_AT] > 0, "surprises": plan.controls.is_surprise(solved)}
    for kind, is_of_kind in kinds.items():
        chance = drawn @ is_of_kind
        counts = np.array([getattr(result.run_data.accumulator.sums, kind) for result in long_runs()])
        assert_standard_normal((counts - 200_000 * chance) / np.sqrt(200_000 * chance * (1 - chance)), kind)


@pytest.mark.parametrize("name", ["G1", "G3", "AB1"])
def test_what_an_outage_causes_is_the_fall_in_eens_if_it_never_happened(name):
    kept = [(chance, shed["system"].sum()) for out, chance, shed, _ in states() if name not in out]
    without = np.average([mwh for _, mwh in kept], weights=[chance for chance, _ in kept])
    assert_cell_honest(long_runs(), "outages", "eens_saved", exact("system", "eens") - without, item=name)
    (alone,) = (shed["system"][-1] for out, _, shed, _ in states() if out == {name})
    assert row_of(long_runs()[0].tables["outages"], item=name)["shed_alone_mw"] == pytest.approx(alone, abs=1e-6)


def test_what_an_uprating_saves_is_the_finite_difference():
    right = (exact("system", "eens") - exact("system", "eens", 31.35)) / 0.1
    assert_cell_honest(long_runs(), "upratings", "eens_saved_per_mw", right, item="AB1 + AB2")


def test_every_bus_of_rts79_scatters_as_its_errors_say():
    study = srap.load(example_path("rts79-composite.toml"))
    results = runs(study.with_settings(load_model="peak", max_samples=3000, max_error_percent=0), range(20))
    for item in results[0].run_data.items:
        found = [result.estimate(item, "edns") for result in results]
        assert_honest([each.value for each in found], [each.stderr for each in found], label=item)


def test_where_nothing_can_fail_the_system_is_still_allowed_one_unseen_loss():
    study = chain(rating=None, max_samples=1000)
    firm = [unit.model_copy(update={"forced_outage_rate": 0}) for unit in study.generators]
    lines = [line.model_copy(update={"failure_rate_per_year": 0}) for line in study.branches]
    result = srap.run(study.model_copy(update={"generators": firm, "branches": lines}), seed=1, workers=1)
    for item, mw in (PEAKS | {"system": PEAKS["B"]}).items():
        chance = 1 / np.sqrt(1000 * 999) if item == "system" else 1e-9
        lolp, edns = (result.estimate(item, key) for key in ("lolp", "edns"))
        assert (lolp.value, edns.value) == (0, 0)
        assert [lolp.stderr, edns.stderr] == pytest.approx([chance, mw * HOURS.mean() * chance], rel=1e-6, abs=0)


def test_a_bus_of_a_changed_grid_is_allowed_a_rare_state_that_it_has_not_drawn():
    """Each bus has a small residual in a common state, and a large one in a state that two runs in three miss."""
    rng, samples, buses, small = np.random.default_rng(1), 10_000, 200, 1e-4
    values = np.zeros((buses + 1, 5, buses + 1))
    values[0], values[1:] = small, np.eye(buses, buses + 1)[:, None]
    counts = np.column_stack([rng.poisson(300, 20), rng.poisson(0.4, (20, buses))])
    right, scores = (300 * small + 0.4) / samples, []
    for moments in Moments.of([samples] * 20, counts, values):
        errors = np.sqrt(own_variance(moments) + blind_allowance(moments, np.ones((5, buses + 1))))
        scores += ((moments.total / samples - right) / errors)[EDNS, :SYSTEM_AT].tolist()
    assert np.mean(np.abs(scores) > 2) < 0.05
    assert 0.7 < np.sqrt(np.mean(np.square(scores))) < 1.3


def test_a_converged_run_is_within_the_allowed_error_and_no_longer_than_needed():
    allowed = 0.07
    results = runs(chain(max_error_percent=allowed, max_samples=10**8), range(50))
    estimates = [result.estimate("system", "edns") for result in results]
    for result, edns in zip(results, estimates, strict=True):
        assert result.stop == "converged"
        before_last_batch = result.samples - result.run_data.accumulator.sampler.plan.sizes[-1]
        assert allowed * np.sqrt(before_last_batch / result.samples) < 200 * edns.stderr / edns.value < allowed
        assert result.tables["convergence"].values("error_percent")[-1] == pytest.approx(200 * edns.stderr / edns.value)
    assert_standard_normal([(edns.value - exact("system", "edns")) / edns.stderr for edns in estimates])


def test_a_run_goes_on_until_it_has_the_samples_that_the_buses_need():
    study = chain(max_error_percent=20)
    sampler, warnings = prepare(study, Control(0))
    usual = simulate(study, sampler, warnings, Control(1))
    sampler.plan = replace(sampler.plan, fewest_samples=5 * usual.samples)
    longer = simulate(study, sampler, warnings, Control(1))
    assert usual.stop == longer.stop == "converged"
    assert 5 * usual.samples <= longer.samples < 7 * usual.samples


def test_a_spread_is_trusted_from_100_samples_of_its_kind_if_none_dominates():
    (result,) = runs(chain(max_samples=10_000), [1])
    accumulator, edns = result.run_data.accumulator, result.estimate("system", "edns")
    sums, trusted = accumulator.sums, 200 * edns.stderr / edns.value
    with_unseen = 200 * np.hypot(edns.stderr, 3 * PEAKS["B"] * HOURS.mean() / 10_000) / edns.value
    for kind, with_too_few in (("shedding", np.inf), ("surprises", with_unseen)):
        for count, error in ((99, with_too_few), (100, trusted)):
            accumulator.sums = replace(sums, **{kind: count})
            assert error_percent(accumulator.watched()) == pytest.approx(error)
    dominated = np.full_like(sums.moments.total, (10_000 * edns.stderr) ** 4)
    accumulator.sums = replace(sums, moments=replace(sums.moments, fourth_powers=dominated))
    assert error_percent(accumulator.watched()) == pytest.approx(2 * trusted)


def test_the_first_wide_bands_do_not_flatten_the_convergence_chart():
    result = long_runs()[0]
    families = [family for page in result.pages() if page.name == "convergence" for family in page.charts]
    (chart,) = [each.draw(each.select("system")) for each in families if each.items and "edns" in each.name]
    assert 1.5 < chart.y.limits[1] / result.estimate("system", "edns").value < 3


def test_rts79_at_peak_draws_the_rare_states_in_which_its_network_matters():
    """They add 0.008 MW. The true law would draw them about once in a run to 1%, and the rest is known exactly."""
    results = runs(srap.load(example_path("rts79-composite.toml")).with_settings(load_model="peak"), range(16))
    for item, key in (("system", "edns"), ("1", "lolp"), ("1", "lolf"), ("6", "edns")):
        found = [result.estimate(item, key) for result in results]
        assert_honest([each.value for each in found], [each.stderr for each in found], label=f"{item} {key}")
    values = [result.estimate("system", "edns").value for result in results]
    assert np.std(values) < 0.002
    assert abs(np.mean(values) - 14.7033) < 3 * math.hypot(0.0015, np.std(values) / 4)
