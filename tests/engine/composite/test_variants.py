"""Options, simulated on the draws of the study itself."""

from functools import cache

import numpy as np
import pytest
from scipy.sparse import csr_array

import srap
from grids import Enumeration, chain, enumerated_chain, runs, town
from spread import assert_honest
from srap.composite import Branch, Bus, Generator
from srap.composite.run import compare_options
from srap.composite.solver.coupling import Coupling
from srap.composite.solver.network import Network
from srap.composite.solver.proposal import Proposal
from srap.composite.solver.states import StateSpace
from srap.core.montecarlo.cancelling import cancel_when
from srap.core.montecarlo.control import Control

BASE = chain(max_samples=20_000, value_of_lost_load=10)


def edited(table, remove=(), add=(), study=BASE, **changes):
    rows = [row.model_copy(update=changes.get(row.name, {})) for row in getattr(study, table) if row.name not in remove]
    return study.model_copy(update={table: (*rows, *add)})


SPUR = Branch(name="CD", from_bus="C", to_bus="D", reactance_pu=0.1, failure_rate_per_year=20, repair_hours=20)
WITH_D = edited("branches", add=[SPUR], study=edited("buses", add=[Bus(name="D", load_mw=5, weight=0.5)]))
OPTIONS = {
    "one of two like units is made better": edited("generators", G2={"forced_outage_rate": 0.07}),
    "a bus comes, a unit goes, the price rises": edited("generators", remove=["G5"], study=WITH_D).with_settings(
        value_of_lost_load=12
    ),
}


def compared(result, studies):
    return compare_options(result, studies, Control(seed=result.seed))


@cache
def many():
    return [compared(result, list(OPTIONS.values())) for result in runs(BASE, range(16))]


@pytest.mark.parametrize("number", range(len(OPTIONS)))
def test_figures_and_differences_agree_with_enumeration_within_honest_errors(number):
    study = list(OPTIONS.values())[number]
    pairs, right = [(each[0], each[1 + number]) for each in many()], Enumeration(study)
    for item in ("B", "C", "system"):
        for key in ("lolp", "edns", "lolf", "mean_duration", "ecost"):
            before, after = (
                price * each.index(item, "eens") if key == "ecost" else each.index(item, key)
                for each, price in ((enumerated_chain(), 10), (right, study.settings.value_of_lost_load))
            )
            old, new = ([pair[side].estimates[item, key] for pair in pairs] for side in (0, 1))
            assert_honest([each.value for each in new], [each.stderr for each in new], after, f"{item} {key}")
            differences = [b.value - a.value for a, b in zip(old, new, strict=True)]
            errors = [variant.difference_errors[item, key] for _, variant in pairs]
            assert_honest(differences, errors, after - before, f"difference in {item} {key}")


def test_the_base_is_the_result_and_a_small_difference_shows():
    (result,) = runs(BASE, [3])
    reordered = BASE.model_copy(update={"generators": BASE.generators[::-1]})
    larger = edited("generators", G3={"capacity_mw": 15.01})
    base, same, again, dearer, small = compared(
        result, [BASE, reordered, BASE.with_settings(value_of_lost_load=20), larger]
    )
    assert base.estimates == same.estimates == again.estimates == result.estimates
    assert set(same.difference_errors.values()) == set(again.difference_errors.values()) == {0}
    eens = result.estimate("system", "eens")
    assert base.priced_amount == eens.value
    assert dearer.estimates["system", "ecost"].value == pytest.approx(20 * eens.value)
    assert dearer.difference_errors["system", "ecost"] == pytest.approx(10 * eens.stderr)
    assert 10 * small.difference_errors["system", "eens"] < eens.value - small.priced_amount < eens.stderr


def test_an_option_cannot_gain_unremarked_by_losing_a_load():
    study = town({"reactance_pu": 0.1, "rating_mw": 150}, units=((200, 0.1),), max_samples=100)
    less_load = [edited("buses", study=study, B={"load_mw": 60}), study.with_settings(load_scale=0.6)]
    moved = edited("buses", study=study, A={"load_mw": 40}, B={"load_mw": 60})
    cut_off = edited("branches", study=study, remove=["L0"])
    _, *lighter, same_load, dark = compared(*runs(study, [1]), [*less_load, moved, cut_off])
    for variant in lighter:
        (warning,) = variant.warnings
        assert warning.startswith("Its peak load is 40 MW less than the study's.")
    assert same_load.warnings == ()
    assert dark.priced_amount == pytest.approx(100 * 8760)
    assert any("already sheds 100 MW" in warning for warning in dark.warnings)


def test_draws_are_matched_by_name():
    """G1 and G2 are drawn as one group, which the change parts."""
    extra = Generator(name="G6", bus="B", capacity_mw=1, forced_outage_rate=0.4)
    changed = edited("generators", add=[extra], G2={"forced_outage_rate": 0.25})
    old, new = (StateSpace(each, Network.of(each)) for each in (BASE, changed))
    states = Proposal(old, csr_array((1, len(old.elements))), np.ones(1)).draw(np.random.default_rng(1), 200_000)
    parents, matching = Coupling(old, new).matching(states, 5)
    before, after = (
        dict(zip((each.names for each in space.elements), out.toarray().T, strict=True))
        for space, out in ((old, states.out[parents]), (new, matching.out))
    )
    assert np.array_equal(np.bincount(parents, matching.count), states.count)
    assert np.array_equal(before["AB1",], after["AB1",])
    assert set(after["G1",] + after["G2",] - before["G1", "G2"]) == {0, 1}
    for out, chance in (
        (after["G2",], 0.25),
        (after["G1",] * after["G2",], 0.025),
        (after["G6",] * after["G1",], 0.04),
    ):
        assert abs(matching.count @ out - 200_000 * chance) < 4 * np.sqrt(200_000 * chance * (1 - chance))


@pytest.mark.parametrize("samples", [0, 1])
def test_the_comparison_shows_progress_and_can_be_stopped(samples):
    (result,), reports = runs(BASE.with_settings(max_samples=3_000_000), [1]), []
    with cancel_when(lambda: any(each.samples >= samples for each in reports)), pytest.raises(srap.Cancelled):
        compare_options(result, list(OPTIONS.values())[:1], Control(seed=1, progress=reports.append))
    assert reports[-1].stage == ("Simulating the options" if samples else "Preparing the options")
