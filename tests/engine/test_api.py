import pickle
import subprocess
import sys

import pytest

import srap
from srap.station import Event, Feeder, StationStudy


def test_the_engine_runs_without_importing_qt():
    script = (
        "import sys, srap, srap_resources; srap.run(srap.load(srap_resources.EXAMPLES[2].path)).pages();"
        "print([name for name in sys.modules if name.startswith(('PySide', 'pyqtgraph'))])"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.strip() == "[]"


def test_a_study_built_in_code_is_checked_like_a_file():
    with pytest.raises(ValueError, match="out of range"):
        Event(name="E", rate_per_year=-1, repair_hours=1, out=["A"])
    with pytest.raises(ValueError, match='"B" is not among the feeders'):
        StationStudy(feeders=[Feeder(name="A")], events=[Event(name="E", rate_per_year=1, repair_hours=1, out=["B"])])


def test_bad_settings_and_arguments_are_input_errors(sample):
    with pytest.raises(srap.InputError) as raised:
        sample.with_settings(max_year=1, max_error_percent=-1)
    assert [problem.place for problem in raised.value.problems] == ["setting max_year", "setting max_error_percent"]
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)
    for arguments in ({"seed": -1}, {"seed": 1.5}, {"workers": 0}):
        with pytest.raises(srap.InputError, match=next(iter(arguments))):
            srap.run(sample, **arguments)
    with pytest.raises(srap.InputError, match="no feeders"):
        srap.run(StationStudy())
    with pytest.raises(TypeError, match=r"srap\.load"):
        srap.run("station.toml")


def test_estimates_print_with_their_error_and_misses_suggest(weibull):
    result = srap.run(weibull, seed=1)
    assert str(srap.Estimate(510.4, 30.2, unit="MWh")) == "510 ± 30 MWh"
    assert result.estimate("Pump", "annual_lolf").unit == "1/yr"
    with pytest.raises(KeyError, match='Did you mean "annual_lolf"'):
        result.estimate("Pump", "anual_lolf")
