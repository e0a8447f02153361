"""The case study of Kim et al. (2007), Tables 4 and 6, and the closed forms beside it."""

import math

import pytest

import srap
from stations import SIGMAS, column, rows

TABLE_4 = {
    "Fdr1": [0.9463, 0.0523, 0.0015, 0, 0],
    "Fdr2": [0.9444, 0.0540, 0.0016, 0, 0],
    "Fdr3": [0.9463, 0.0522, 0.0015, 0, 0],
    "Fdr4": [0.9464, 0.0522, 0.0015, 0, 0],
    "Fdr5": [0.9445, 0.0539, 0.0016, 0, 0],
    "Fdr6": [0.9464, 0.0521, 0.0015, 0, 0],
}
TABLE_6 = {
    "Fdr1": [0.7564, 0.1154, 0.0539, 0.0266, 0.0128],
    "Fdr2": [0.7634, 0.1118, 0.0527, 0.0251, 0.0129],
    "Fdr3": [0.7557, 0.1149, 0.0543, 0.0264, 0.0131],
    "Fdr4": [0.4137, 0.1902, 0.1133, 0.0730, 0.0501],
    "Fdr5": [0.4352, 0.1841, 0.1098, 0.0697, 0.0483],
    "Fdr6": [0.4165, 0.1902, 0.1131, 0.0714, 0.0505],
}
# The paper's figures are themselves a simulation, to an error of 1.5%, which takes about this many years.
PAPER_YEARS = 3_500_000
ROUNDING = 0.00005


@pytest.fixture(scope="module")
def result(sample):
    return srap.run(sample.with_settings(outage_bin_minutes=600), seed=1)


@pytest.mark.parametrize(("index", "table"), [("annual_lolf", TABLE_4), ("lodl_per_outage", TABLE_6)])
@pytest.mark.parametrize("feeder", TABLE_4)
def test_published_distribution(result, index, table, feeder):
    for row, published in zip(rows(result, "distributions", item=feeder, index=index), table[feeder], strict=False):
        paper_error = row["stderr"] * math.sqrt(result.samples / PAPER_YEARS)
        assert abs(row["exact"] - published) <= SIGMAS * paper_error + ROUNDING
        assert abs(row["probability"] - published) <= SIGMAS * math.hypot(paper_error, row["stderr"]) + ROUNDING


def test_defaults_are_table_1_and_stop_at_the_year_limit(sample):
    assert list(sample.settings.as_row().values())[:7] == [5_000_000, 1, 10, 100, 50, 60, 30]
    result = srap.run(sample, seed=1)
    assert (result.stop, result.samples) == ("limit", 5_000_000)
    assert column(result, "convergence", "error_percent")[-1] == pytest.approx(1.26, abs=0.02)


def test_sample_means_written_out(result):
    def longer(s, r):
        return s + r - s * r / (s + r)

    busy = (3 * 0.0001 * longer(1, 126) + 5 * 0.002 * longer(1, 126) + 0.075 * 13 + 0.078 * longer(1, 43.1)) / 8760
    lolf = (0.0001 + 0.002 + 0.002 + 0.025 + 0.026) / (1 + busy)
    lodl = (0.0021 * 126 + 0.002 * 1 + 0.025 * 13 + 0.026 * 1) / (1 + busy)
    for index, right in (("annual_lolf", lolf), ("annual_lodl", lodl), ("lodl_per_outage", lodl / lolf)):
        estimate = result.estimate("Fdr1", index)
        assert estimate.exact == pytest.approx(right, rel=1e-13)
        assert abs(estimate.value - right) < SIGMAS * estimate.stderr


def test_customer_and_energy_indices_written_out(weibull):
    transformer, cable = 200 * math.gamma(1 + 1 / 2.5), 6 * math.gamma(1 + 1 / 0.7)
    north, south, pump = 0.4 * 0.5 + 1.5 * cable + 3 * 0.25, 0.4 * transformer + 3 * 0.25, 1.5 * 2 + 3 * 0.25
    saifi = (4000 * 4.9 + 999 * 3.4 + 4.5) / 5000
    saidi = (4000 * north + 999 * south + pump) / 5000
    right = {"saifi": saifi, "saidi": saidi, "caidi": saidi / saifi, "asai": 1 - saidi / 8760}
    result = srap.run(weibull, seed=3)
    for index, value in (right | {"eens": 12 * north + 8 * south + 2.5 * pump}).items():
        estimate = result.estimate("system", index)
        assert estimate.exact == pytest.approx(value, rel=1e-13)
        assert abs(estimate.value - value) < SIGMAS * estimate.stderr
