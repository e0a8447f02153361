"""The result of a station run."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from srap.core.result import Page, Result
from srap.core.table import Table
from srap.station import tables
from srap.station.charts import StationCharts
from srap.station.findings import FEEDER_INDICES, LABELS, Findings
from srap.station.model import StationStudy


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class StationResult(Result):
    sample_noun: ClassVar[str] = "year"

    study: StationStudy
    findings: Findings

    @cached_property
    def tables(self) -> Mapping[str, Table]:
        found = self.findings
        made = (
            tables.indices(found),
            tables.distributions(found),
            tables.percentiles(found),
            tables.exceedance(found, self.study.settings),
            tables.contributions(found),
            tables.convergence(found),
        )
        return {table.name: table for table in made}

    def brief_tables(self) -> tuple[Table, ...]:
        return (tables.indices(self.findings), tables.exceedance_wide(self.findings, self.study.settings))

    def pages(self) -> tuple[Page, ...]:
        found, settings = self.findings, self.study.settings
        charts = StationCharts(found, self.provenance, settings.max_error_percent)
        indices = (tables.feeders_wide(found), tables.system_only(found))
        return (
            Page("convergence", "Convergence", charts=charts.convergence()),
            Page("indices", "Indices", tables=tuple(table for table in indices if len(table))),
            *(Page(index, LABELS[index], charts=(charts.histogram(index),)) for index in FEEDER_INDICES),
            Page(
                "risk",
                "Risk",
                tables=(tables.exceedance_wide(found, settings), tables.percentiles_wide(found)),
                asks=("limit_outages_per_year", "limit_hours_per_year", "limit_hours_per_outage"),
            ),
            Page("contributions", "Contributions", charts=charts.contributions(), shows_figures=True),
        )

    @property
    def stop_reason(self) -> str:
        error, allowed = self.findings.outcome.error_percent, self.study.settings.max_error_percent
        reached = f"an error of {error:.3g}%" if math.isfinite(error) else "the error still unknown"
        years = f"{self.samples:,} year" + "s" * (self.samples != 1)
        if self.stop == "converged":
            return f"Converged after {years}, with {reached} (allowed: {allowed:g}%)."
        if self.stop == "limit":
            return f"Reached the limit of {years}, with {reached}" + (f" (allowed: {allowed:g}%)." if allowed else ".")
        return f"Partial result: stopped after {years}, with {reached}."
