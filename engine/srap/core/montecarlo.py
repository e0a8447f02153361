"""The Monte Carlo driver.

Work is cut into batches seeded by (seed, batch number), merged in order and tested for convergence in
order. So a result depends on the seed alone, never on the number of workers or on timing.
"""

import math
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from itertools import count, islice
from typing import Protocol, TypeVar

import numpy as np

from srap.core.control import Cancelled, Control, Progress, Stop

Batch = TypeVar("Batch")
Batch_co = TypeVar("Batch_co", covariant=True)
Batch_contra = TypeVar("Batch_contra", contravariant=True)

_POLL_SECONDS = 0.02
_REPORT_SECONDS = 0.05
_TRACE_GROWTH = 1.02
_is_abandoned: ContextVar[Callable[[], bool]] = ContextVar("is_abandoned", default=lambda: False)


class Sampler(Protocol[Batch_co]):
    """Draws batches. It holds no state that changes, so any worker can run any batch."""

    def batch_size(self, number: int) -> int: ...

    def sample(self, rng: np.random.Generator, size: int) -> Batch_co: ...


class Tally(Protocol[Batch_contra]):
    """The running totals of a study."""

    def add(self, batch: Batch_contra) -> None: ...

    def error_percent(self) -> float:
        """The relative error that the stopping rule tests; infinite while it is unknown."""

    def estimates(self) -> np.ndarray:
        """The figures whose convergence is charted."""


@dataclass(frozen=True)
class TracePoint:
    samples: int
    error_percent: float
    estimates: np.ndarray


@dataclass(frozen=True)
class Outcome:
    stop: Stop
    samples: int
    trace: tuple[TracePoint, ...]
    """Points at least 2% apart in samples, so that it stays short however long the run."""

    @property
    def error_percent(self) -> float:
        return self.trace[-1].error_percent if self.trace else math.inf


def drive(
    sampler: Sampler[Batch], tally: Tally[Batch], max_samples: int, max_error_percent: float, control: Control
) -> Outcome:
    """Add batches to `tally` until the error is small enough, the limit is reached, or the run is cancelled."""
    started, reported = time.perf_counter(), -math.inf
    samples = 0
    stop: Stop = "limit"
    trace: list[TracePoint] = []
    _keep_freed_memory()
    with ExitStack() as cleanup:
        for size, batch in _batches_in_order(sampler, max_samples, control, cleanup):
            tally.add(batch)
            samples += size
            error = tally.error_percent()
            if len(trace) > 1 and trace[-1].samples < trace[-2].samples * _TRACE_GROWTH:
                trace.pop()
            trace.append(TracePoint(samples, error, tally.estimates()))
            converged = error < max_error_percent
            now = time.perf_counter()
            if control.progress and (converged or samples == max_samples or now - reported >= _REPORT_SECONDS):
                reported = now
                control.progress(_progress(trace, max_samples, max_error_percent, now - started))
            if converged:
                stop = "converged"
                break
    if stop == "limit" and samples < max_samples:
        stop = "cancelled"
    return Outcome(stop, samples, tuple(trace))


def batch_generator(seed: int, number: int) -> np.random.Generator:
    return np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=(number,))))


def _keep_freed_memory() -> None:
    """glibc gives each batch's arrays back to the system, and the page faults then take half the time. Once it has
    freed one large block, it keeps blocks up to that size (mallopt(3), M_MMAP_THRESHOLD). Harmless elsewhere."""
    np.empty(30 * 2**20, dtype=np.uint8)


def check_wanted() -> None:
    """A slow sampler calls this often. It raises once the run has no more use for the batch."""
    if _is_abandoned.get()():
        raise Cancelled


@contextmanager
def wanted_until(is_abandoned: Callable[[], bool]) -> Iterator[None]:
    token = _is_abandoned.set(is_abandoned)
    try:
        yield
    finally:
        _is_abandoned.reset(token)


def _sample(sampler: Sampler[Batch], seed: int, number: int, size: int, is_abandoned: Callable[[], bool]) -> Batch:
    with wanted_until(is_abandoned):
        return sampler.sample(batch_generator(seed, number), size)


def _plan(sampler: Sampler[Batch], max_samples: int) -> Iterator[tuple[int, int]]:
    for number in count():
        if max_samples <= 0:
            return
        size = min(sampler.batch_size(number), max_samples)
        max_samples -= size
        yield number, size


def _batches_in_order(
    sampler: Sampler[Batch], max_samples: int, control: Control, cleanup: ExitStack
) -> Iterator[tuple[int, Batch]]:
    executor: Executor = control.executor or cleanup.enter_context(ThreadPoolExecutor(control.workers, "srap"))
    over = threading.Event()
    cleanup.callback(over.set)
    plan = _plan(sampler, max_samples)
    pending: deque[tuple[int, Future[Batch]]] = deque()
    cleanup.callback(lambda: [future.cancel() for _, future in pending])
    while not control.cancelled():
        # A short queue keeps the workers busy and the memory flat.
        for number, size in islice(plan, 2 * control.workers - len(pending)):
            pending.append((size, executor.submit(_sample, sampler, control.seed, number, size, over.is_set)))
        if not pending:
            return
        size, first = pending[0]
        if first.done() or wait([first], _POLL_SECONDS).done:
            pending.popleft()
            yield size, first.result()


def _progress(trace: list[TracePoint], max_samples: int, max_error_percent: float, seconds: float) -> Progress:
    samples, error = trace[-1].samples, trace[-1].error_percent
    # The error falls as 1/√N.
    needed = samples * min(error / max_error_percent, 1e100) ** 2 if max_error_percent else math.inf
    fraction = samples / max(samples, min(max_samples, needed))
    return Progress(
        samples=samples,
        error_percent=error,
        allowed_percent=max_error_percent,
        fraction=fraction,
        seconds_left=seconds * (1 / fraction - 1),
        history=tuple((point.samples, point.error_percent) for point in trace),
    )
