from collections import Counter
from fractions import Fraction

import numpy as np
import pytest
from scipy import stats

import srap
from fleets import enumerated, rts, small_study
from srap.generation import GenerationStudy, Store, Unit
from srap_resources import example_path

TABLE_1 = {
    0: (1.0, 0.0),
    12: (0.76360488, 0.00665996),
    20: (0.73948294, 0.00692931),
    24: (0.63441843, 0.00755452),
    230: (0.35228154, 0.00439818),
    231: (0.35228130, 0.00439814),
    232: (0.34906480, 0.00432293),
    1300: (0.00040052, 0.00002074),
    1301: (0.00039753, 0.00002053),
    1302: (0.00039740, 0.00002051),
    1811: (0.00000028, 0.00000003),
    1812: (0.00000027, 0.00000003),
    1813: (0.00000025, 0.00000003),
}


def values(study, *keys):
    result = srap.run(study)
    return [result.estimate("system", key).value for key in keys or ("lole", "lole_days", "lolf", "eue")]


def test_table_1_of_yoo_and_kim():
    table = {row["outage_mw"]: (row["probability"], row["frequency"]) for row in srap.run(rts()).tables["outage_table"]}
    assert len(table) == 1872
    chances = Counter({0: Fraction(1)})
    for unit in rts().units:
        down = Fraction(int(unit.mttr_hours), int(unit.mttf_hours + unit.mttr_hours))
        for _ in range(unit.count):
            failed = Counter({mw + int(unit.capacity_mw): chance * down for mw, chance in chances.items()})
            chances = Counter({mw: chance * (1 - down) for mw, chance in chances.items()}) + failed
    misprinted = []
    for outage, (probability, frequency) in TABLE_1.items():
        in_fractions = float(sum(chance for mw, chance in chances.items() if mw >= outage))
        assert table[outage] == (pytest.approx(in_fractions, rel=1e-13, abs=0), pytest.approx(frequency, abs=1e-8))
        if abs(probability - in_fractions) > 1e-8:
            misprinted.append(outage)
            assert round(probability, 7) == round(in_fractions, 7)
    # Exact fractions show that these are printed to seven good decimals, not eight.
    assert misprinted == [20, 231, 232]


@pytest.mark.parametrize(("scale", "lole", "lolf"), [(1, 9.394159, 2.021), (0.5, 1.301942, 0.3102)])
def test_tables_5_and_6_of_yoo_and_kim(scale, lole, lolf):
    assert values(rts(outage_rate_scale=scale), "lole", "lolf") == [
        pytest.approx(lole, rel=1e-5),
        pytest.approx(lolf, rel=1e-3),
    ]


def test_published_variants_of_rts_79():
    """Allan, Billinton and Abdel-Gawad, 1986."""
    assert values(rts(load_uncertainty_percent=2), "lole_days") == pytest.approx([1.4511], rel=1e-4)
    large = (
        Unit(name="U350", capacity_mw=350, forced_outage_rate=0.054687, derated_mw=175, derated_probability=0.046875),
        Unit(
            name="U400",
            count=2,
            capacity_mw=400,
            forced_outage_rate=0.076923,
            derated_mw=200,
            derated_probability=0.076923,
        ),
    )
    result = srap.run(GenerationStudy(units=rts().units[:-2] + large, load=rts().load))
    assert result.estimate("system", "lole_days").value == pytest.approx(0.88258, rel=1e-4)
    assert result.estimate("system", "lolf").value is None
    assert "mttr_hours" in result.warnings[0]
    assert "derated_hours" in result.warnings[0]


@pytest.mark.parametrize("seed", range(12))
def test_small_fleets_agree_with_enumeration(seed):
    study = small_study(seed, hours=50)
    assert values(study) == pytest.approx(list(enumerated(study).values()), rel=1e-11)


@pytest.mark.parametrize("seed", [1, 2, 4, 5, 6])
def test_maintenance_agrees_with_enumeration(seed):
    study = small_study(seed, hours=400, maintenance=True)
    assert values(study) == pytest.approx(list(enumerated(study).values()), rel=1e-11)


def test_load_equal_to_capacity_is_not_lost():
    units = [Unit(name="A", count=3, capacity_mw=0.1, forced_outage_rate=0)]
    assert values(GenerationStudy(units=units, load=[7, 3]).with_settings(peak_mw=0.3), "lole") == [0]
    assert values(GenerationStudy(units=units, load=[0.3000001, 0.1]), "lole") == [1]


def test_far_tails_keep_their_digits():
    study = GenerationStudy(units=[Unit(name="A", count=2000, capacity_mw=50, forced_outage_rate=0.05)], load=[90_000])
    assert values(study, "lole") == pytest.approx([stats.binom.sf(200, 2000, 0.05)], rel=1e-10, abs=0)


def test_a_longer_series_is_divided_by_its_years():
    year = np.loadtxt(example_path("rts79-load.csv"), skiprows=1)
    assert values(GenerationStudy(units=rts().units, load=np.tile(year, 3))) == pytest.approx(values(rts()))
    flat = GenerationStudy(units=[Unit(name="A", capacity_mw=1, forced_outage_rate=0.1)], load=np.ones(8784))
    assert values(flat, "lole", "lole_days") == pytest.approx([878.4, 36.6])


def test_rounding_is_stated_and_bounded():
    study = small_study(1)
    result, unrounded = srap.run(study.with_settings(step_mw=0.25)), enumerated(study)
    assert any("rounded to 0.25 MW" in warning for warning in result.warnings)
    for row in result.tables["rounding"]:
        assert row["low"] < unrounded[row["index"]] * (1 + 1e-12) < row["high"] * (1 + 1e-11)
    assert "rounding" not in srap.run(study).tables


def test_awkward_capacities_are_rounded_finely():
    units = [Unit(name=f"U{n}", capacity_mw=100 / n, forced_outage_rate=0.1) for n in (3, 7, 9)]
    result = srap.run(GenerationStudy(units=units, load=[40]))
    assert result.estimate("system", "lole").value == pytest.approx(0.1 + 0.9 * 0.01)
    assert max(result.tables["rounding"].values("step_mw")) < 1e-4


def test_maintenance_is_placed_in_the_quiet_weeks():
    units = [unit.model_copy(update={"maintenance_weeks": 2.0}) for unit in rts().units]
    result = srap.run(GenerationStudy(units=units, load=rts().load))
    starts = result.tables["maintenance"].values("start_week")
    assert len(starts) == 32
    assert not {50, 51} & set(starts)
    assert 9.4 < result.estimate("system", "lole").value < 16


def test_the_heat_map_adds_up_to_lole():
    result = srap.run(rts(load_uncertainty_percent=3))
    assert sum(result.tables["risk_by_hour"].values("lole")) == pytest.approx(result.estimate("system", "lole").value)


def test_warnings():
    unit = Unit(name="A", capacity_mw=10, mttf_hours=90, mttr_hours=10, forced_outage_rate=0.2)
    result = srap.run(
        GenerationStudy(units=[unit], storage=[Store(name="B", power_mw=1, energy_mwh=1)], load=[5] * 8760)
    )
    assert result.estimate("system", "lole").value == pytest.approx(876)
    assert "disagrees with MTTR / (MTTF + MTTR) for A (0.2 against 0.1)" in result.warnings[0]
    assert "cannot model storage" in result.warnings[1]


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({}, "Give MTTF and MTTR, or a forced outage rate"),
        ({"forced_outage_rate": 2}, "out of range"),
        ({"forced_outage_rate": 0.1, "derated_mw": 3}, "needs both"),
        ({"forced_outage_rate": 0.1, "derated_mw": 30, "derated_probability": 0.1}, "More would be lost"),
        ({"forced_outage_rate": 0.6, "derated_mw": 3, "derated_probability": 0.4}, "no time at full capacity"),
    ],
)
def test_impossible_units(fields, words):
    with pytest.raises(ValueError, match=words):
        GenerationStudy(units=[Unit(name="A", capacity_mw=10, **fields)])


def test_outage_rates_cannot_be_scaled_to_one():
    with pytest.raises(srap.InputError, match=r"outage_rate_scale.*U20"):
        rts(outage_rate_scale=10)
