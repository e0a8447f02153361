"""A composite run, from the study to its result."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from threadpoolctl import threadpool_limits

from srap.composite.model import CompositeStudy
from srap.composite.results.result import CompositeResult
from srap.composite.results.run_data import CompositeRunData, frequency_obstacle
from srap.composite.results.variants import repriced, variant_of
from srap.composite.solver.accumulator import StateAccumulator
from srap.composite.solver.case import SYSTEM_AT, Case
from srap.composite.solver.controls import Controls
from srap.composite.solver.dispatch.dc_flow import Unsolvable
from srap.composite.solver.load_levels import Levels
from srap.composite.solver.network import Network
from srap.composite.solver.planning.changes import Change, searched
from srap.composite.solver.planning.pilot import Pilot, Plan
from srap.composite.solver.sampler import StateSampler
from srap.composite.solver.shed import SHED_MW
from srap.composite.solver.states import StateSpace
from srap.composite.solver.sums import Remarks
from srap.composite.solver.terms import Terms
from srap.core.messages import _, join
from srap.core.montecarlo.cancelling import Cancelled
from srap.core.montecarlo.control import Control, Progress
from srap.core.montecarlo.driver import run_monte_carlo
from srap.core.numerals import rounded_text
from srap.core.problems import InputError, Problem, counted, listed
from srap.core.results.variant import Variant

_TRACE_GROWTH = 1.05
"""Coarser than usual, since each point holds figures for every bus."""
_FEWEST_TERMS = 200
"""A short run solves no more outages beforehand than it has samples, or than this."""
_NOTICEABLE, _SMALL_GRID = 0.03, 50
_INTACT = _("The intact grid")
_UNSOLVED_FIELDS = dict.fromkeys(("x", "y", "data_source"))
_SOLVED_SETTINGS = ("load_model", "min_load_percent", "load_scale", "rating_scale", "angle_limit_rad")


def run_composite(study: CompositeStudy, control: Control) -> CompositeResult:
    """Raises Cancelled if it is stopped before it has begun to sample."""
    # Threads only slow such small matrices, and the last digit of a product could depend on their number.
    with threadpool_limits(1, "blas"):
        started = time.perf_counter()
        result = simulate(study, *prepare(study, control), control)
        return replace(result, seconds=time.perf_counter() - started)


def prepare(study: CompositeStudy, control: Control) -> tuple[StateSampler, list[str]]:
    """All that does not depend on the seed, and its warnings."""
    settings, case = study.settings, _case_of(study)
    warnings = _study_warnings(study, case)
    terms = Terms(case, _most_terms(study), _reporter(control, case, _("Solving each outage alone")))
    report = _reporter(control, case, _("Finding the states that matter"))
    plan = Pilot(Controls.unfitted(case, terms), settings.max_samples, settings.max_error_percent).plan(report)
    if network := case.network.what_if(settings):
        subject = _("With nothing else out, the what-if")
        changed = _case(network, case.space, case.levels, subject)
        warnings += _intact_warnings(changed, subject)
        return StateSampler(plan, _changes(plan, [changed], study, control, _("Preparing the what-if"))), warnings
    return StateSampler(plan), warnings


def simulate(study: CompositeStudy, sampler: StateSampler, warnings: list[str], control: Control) -> CompositeResult:
    started, settings, accumulator = time.perf_counter(), study.settings, StateAccumulator(sampler)
    history = run_monte_carlo(
        sampler,
        accumulator,
        settings.max_samples,
        settings.max_error_percent,
        control,
        threads_scale=False,
        trace_growth=_TRACE_GROWTH,
    )
    run_data = CompositeRunData(accumulator, history, tuple(bus.name for bus in study.buses))
    found = [warning for remarks in accumulator.remarks for warning in _sample_warnings(remarks)]
    if accumulator.sums and not accumulator.sums.shedding:
        found.append(_("No state that sheds load was drawn. Sample more states, or raise the loads."))
    return CompositeResult(
        study=study,
        seed=control.seed,
        stop=history.stop,
        samples=history.samples,
        run_data=run_data,
        warnings=(*dict.fromkeys(found), *warnings),
        readings=run_data.levels.readings,
        seconds=time.perf_counter() - started,
    )


def compare_options(result: CompositeResult, studies: Sequence[CompositeStudy], control: Control) -> list[Variant]:
    """The variant of the result's own study, and then of each of these, on the result's draws. Raises Cancelled."""
    stage, plan = _("Simulating the options"), result.run_data.accumulator.sampler.plan

    def report(progress: Progress) -> None:
        if control.progress:
            control.progress(replace(progress, stage=stage))

    with threadpool_limits(1, "blas"):
        cases = {at: _case_of(each) for at, each in enumerate(studies) if not _is_solved_alike(each, result.study)}
        changed = _changes(plan, list(cases.values()), result.study, control, _("Preparing the options"))
        accumulator = StateAccumulator(StateSampler(plan, changed, with_curves=False))
        control.announce(stage)
        if changed:
            same_draws = replace(control, seed=result.seed, progress=report)
            history = run_monte_carlo(
                accumulator.sampler, accumulator, result.samples, 0, same_draws, threads_scale=False
            )
            if history.stop == "cancelled":
                raise Cancelled

        variants, numbers = [repriced(result, result.study)], {at: number for number, at in enumerate(cases, 1)}
        for at, study in enumerate(studies):
            if at not in cases:
                variants.append(repriced(result, study))
                continue
            found = (*_sample_warnings(accumulator.remarks[numbers[at]]), *_study_warnings(study, cases[at]))
            found += tuple(_load_warnings(plan.controls.case, cases[at]))
            warnings = tuple(warning for warning in found if warning not in result.warnings)
            variants.append(replace(variant_of(accumulator, numbers[at], study, result.study), warnings=warnings))
        return variants


def inspect_composite(study: CompositeStudy) -> list[str]:
    return _study_warnings(study, _case_of(study))


def _is_solved_alike(study: CompositeStudy, other: CompositeStudy) -> bool:
    def solved_parts(each: CompositeStudy) -> list[object]:
        tables = (each.buses, each.generators, each.branches, each.common_modes)
        rows = [{row.name: row.as_row() | _UNSOLVED_FIELDS for row in table} for table in tables]
        settings = [getattr(each.settings, key) for key in _SOLVED_SETTINGS]
        return [rows, settings, each.load_classes, each.load, each.load_layout]

    return solved_parts(study) == solved_parts(other)


def _reporter(control: Control, case: Case, stage: str) -> Callable[[float], None]:
    """A small grid is mostly prepared in a moment, and then reports nothing but its samples."""

    def report(fraction: float) -> None:
        if fraction > _NOTICEABLE or len(case.network.load) > _SMALL_GRID:
            control.announce(stage, fraction)

    return report


def _most_terms(study: CompositeStudy) -> int:
    return max(study.settings.max_samples, _FEWEST_TERMS)


def _changes(plan: Plan, cases: list[Case], study: CompositeStudy, control: Control, stage: str) -> list[Change]:
    if not cases:
        return []
    terms = [Terms(case, _most_terms(study), partial(control.announce, stage)) for case in cases]
    carried, before = map(plan.controls.carried_to, cases, terms), searched(plan.controls, plan.proposal)
    return [Change(controls, searched(controls, plan.proposal), before) for controls in carried]


def _case_of(study: CompositeStudy) -> Case:
    network = Network.of(study)
    return _case(network, StateSpace(study, network), Levels.of(study), _INTACT)


def _case(network: Network, space: StateSpace, levels: Levels, subject: str) -> Case:
    try:
        return Case(network, space, levels)
    except Unsolvable as reason:
        message = _(
            "{subject} cannot be solved: it has {reason}. Check the reactances, shifts and limits.",
            subject=subject,
            reason=reason.args[0],
        )
        raise InputError([Problem(message, ("branches",), _("branches"))]) from None


def _study_warnings(study: CompositeStudy, case: Case) -> list[str]:
    warnings = [*study.warnings(), *case.levels.warnings, *_intact_warnings(case, _INTACT)]
    return [*warnings, obstacle] if (obstacle := frequency_obstacle(case)) else warnings


def _intact_warnings(case: Case, subject: str) -> Iterator[str]:
    network, intact = case.network, case.space.intact()
    shedding = case.solver.shed(Levels.only(1), intact.capacity, intact.branch_is_out)
    if shedding.relaxed:
        yield _(
            "{subject} breaks a limit whatever is shed, because of a phase shift or the least flow of a DC link. Such "
            "states are solved with those at zero. Check them.",
            subject=subject,
        )
    if (islands := network.parts) > 1:
        yield _("{subject} is in {islands:,} islands. Each balances by itself.", subject=subject, islands=islands)
    if total := shedding.at_peak[0, -1]:
        buses = listed(case.bus_names[at] for at in np.flatnonzero(shedding.at_peak[0, :-1]))
        limits = listed(network.branch_names[at] for __, branches in shedding.limits for at in branches)
        causes = []
        if case.space.installed.sum() < network.net_load:
            causes.append(_("lack of generation"))
        if limits:
            causes.append(_("the rating of {branches}", branches=limits))
        if not causes:
            causes.append(_("the angle limit") if network.angle_limit else _("lack of generation"))
        yield _(
            "{subject} already sheds {total} MW at peak load, at bus {buses}, through {cause}.",
            subject=subject,
            total=rounded_text(total, 4),
            buses=buses,
            cause=join(_(" and "), causes),
        )


def _load_warnings(base: Case, changed: Case) -> Iterator[str]:
    """Load that is left out is never shed, so leaving it out would pass for an improvement."""
    before, after = (each.peaks[SYSTEM_AT] for each in (base, changed))
    if before - after > SHED_MW:
        yield _(
            "Its peak load is {less} MW less than the study's. That load counts neither as shed nor as a cost, so the "
            "option may look better than it is.",
            less=rounded_text(before - after, 4),
        )


def _sample_warnings(remarks: Remarks) -> Iterator[str]:
    if failed := remarks.failures.total():
        reasons = listed(
            _("{count:,} for {reason}", count=count, reason=reason) for reason, count in remarks.failures.most_common()
        )
        yield _(
            "{samples} could not be solved ({reasons}). They count as shedding all their load, so the figures may be "
            "too high.",
            samples=counted(failed, _("sample")),
            reasons=reasons,
        )
    if remarks.relaxed:
        yield _(
            "In {samples}, a phase shift or the least flow of a DC link broke a limit whatever was shed. They were "
            "solved again with those at zero, and are counted.",
            samples=counted(remarks.relaxed, _("sample")),
        )
    if remarks.unshared:
        samples = counted(remarks.unshared, _("sample"))
        yield _("In {samples} the shedding is least, but not shared pro rata between buses.", samples=samples)
