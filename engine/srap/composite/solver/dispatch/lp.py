"""HiGHS, for a linear program on which the quicker method gives up."""

from typing import Any

import highspy
import numpy as np

from srap.composite.solver.dispatch.dc_flow import Infeasible, Unsolvable
from srap.composite.solver.dispatch.programs import Programs
from srap.core.montecarlo.cancelling import is_cancelled, raise_if_cancelled

_OPTIONS: dict[str, bool | float | str] = {
    "output_flag": False,
    "presolve": "off",
    "solver": "simplex",
    # With more, HiGHS can hang on Windows when the thread that ran it ends (HiGHS issue 2146).
    "threads": 1,
    "primal_feasibility_tolerance": 1e-9,
    "dual_feasibility_tolerance": 1e-10,
    "small_matrix_value": 1e-12,
    # A limit on time would make the result depend on it.
    "simplex_iteration_limit": 1000,
}


def new_highs(**options: bool | float | str) -> Any:
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    for name, value in (_OPTIONS | options).items():
        highs.setOptionValue(name, value)
    highs.cbSimplexInterrupt.subscribe(_interrupt_if_cancelled)
    return highs


def _interrupt_if_cancelled(event: Any) -> None:
    if is_cancelled():
        event.interrupt()


def optimum_of(highs: Any) -> highspy.HighsSolution:
    """HiGHS keeps a scheduler for each calling thread, and refuses to run if that has another number of threads.

    A script may use HiGHS on this thread too, so neither is its scheduler used nor ours left behind.
    """
    highs.resetGlobalScheduler(True)
    try:
        highs.run()
    finally:
        highs.resetGlobalScheduler(True)
    raise_if_cancelled()
    status = highs.getModelStatus()
    if status in (highspy.HighsModelStatus.kInfeasible, highspy.HighsModelStatus.kUnboundedOrInfeasible):
        raise Infeasible
    if status != highspy.HighsModelStatus.kOptimal:
        raise Unsolvable(f"HiGHS: {highs.modelStatusToString(status).lower()}")
    solution: highspy.HighsSolution = highs.getSolution()
    return solution


def solve_by_highs(programs: Programs, at: int) -> None:
    """Sets the values and the basic variables of one program."""
    highs, matrix, sums = new_highs(), programs.matrix[at], -programs.unforced[at]
    costs = programs.costs[at]
    starts = np.zeros(len(costs), np.int32)
    highs.addCols(len(costs), costs, programs.low[at], programs.high[at], 0, starts, starts[:0], costs[:0])
    row, column = np.nonzero(np.abs(matrix) > 1e-12)
    starts = np.searchsorted(row, np.arange(len(sums))).astype(np.int32)
    highs.addRows(len(sums), sums, sums, len(row), starts, column.astype(np.int32), matrix[row, column])
    programs.values[at] = optimum_of(highs).col_value
    # HiGHS's own variable for a row has the same column as the row's value.
    basic = highs.getBasicVariables()[1]
    programs.basic[at] = np.where(basic < 0, programs.controls - 1 - basic, basic)
