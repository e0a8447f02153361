"""HiGHS runs on one thread, whatever a script does with it before or after."""

import highspy
import pytest

import srap
from srap.composite.solver.dispatch import redispatch
from srap_resources import example_path


def solves_on(threads):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", threads)
    highs.addVar(0, 1)
    return highs.run() == highspy.HighsStatus.kOk


@pytest.fixture
def overloaded(monkeypatch):
    """The intact grid sheds load, so HiGHS runs on the caller's thread as well as on the workers'."""
    monkeypatch.setattr(redispatch, "_MAX_STEPS", 0)
    study = srap.load(example_path("rbts-composite.toml")).with_settings(max_samples=300)
    branches = [branch.model_copy(update={"rating_mw": 30.0}) for branch in study.branches]
    highspy.Highs.resetGlobalScheduler(True)
    yield study.model_copy(update={"branches": tuple(branches)})
    highspy.Highs.resetGlobalScheduler(True)


def test_every_solve_is_on_one_thread_and_none_is_refused(overloaded, monkeypatch):
    assert solves_on(3)
    solves, run = set(), highspy.Highs.run

    def watched(highs):
        solves.add((highs.getOptions().threads, run(highs)))

    monkeypatch.setattr(highspy.Highs, "run", watched)
    srap.run(overloaded, seed=1, workers=1)
    assert solves == {(1, highspy.HighsStatus.kOk)}


def test_a_script_may_use_other_numbers_of_threads_before_and_after(overloaded):
    alone = srap.run(overloaded, seed=1, workers=1)
    assert solves_on(3)
    after = srap.run(overloaded, seed=1, workers=1)
    assert (after.warnings, after.as_json()["tables"]) == (alone.warnings, alone.as_json()["tables"])
    assert solves_on(2)
