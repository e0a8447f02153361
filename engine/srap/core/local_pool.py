"""Workers on this computer: threads at first, as most runs are over in a moment, and processes once one lasts.

multiprocessing is not used, because it would run a user's script again in each process, and leaves its processes
behind if the program is killed.
"""

import os
import pickle
import queue
import subprocess
import sys
import threading
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, Self

from srap.core.batches import Done, Job, Work

WORKER_FLAG = "--srap-worker"
"""A frozen program that is started with this must call `serve`."""
THREADS_FOR_SECONDS = 1.0
_POLL_SECONDS = 0.02
_ONE_THREAD = dict.fromkeys(
    ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)


class LocalPool:
    """Every worker but the first gets a process. Its thread does the work until that is ready, and again if it dies."""

    def __init__(self, work: Work, workers: int, *, threads_scale: bool) -> None:
        self.width, self.seconds_per_job = workers, 0.0
        self._work, self._threads_scale = work, threads_scale
        self._jobs = queue.SimpleQueue[tuple[Future[Done], Job] | None]()
        self._over, self._lock = threading.Event(), threading.Lock()
        self._processes: list[subprocess.Popen[bytes]] = []
        self._ready: dict[int, subprocess.Popen[bytes]] = {}
        self._threads = [threading.Thread(target=self._run, args=(n,), name="srap") for n in range(workers)]
        if workers > 1:
            self._threads.append(threading.Thread(target=self._start_processes, name="srap"))

    def __enter__(self) -> Self:
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._over.set()
        for process in self._processes:
            process.kill()
        for _thread in self._threads:
            self._jobs.put(None)
        for thread in self._threads:
            thread.join()
        for process in self._processes:
            with suppress(OSError), process:
                pass  # Leaving it closes its pipes and waits for it.

    def submit(self, job: Job) -> Future[Done]:
        self._jobs.put((future := Future[Done](), job))
        return future

    def _run(self, number: int) -> None:
        # Where the work holds Python's lock, a second thread would only slow the first.
        while number and not self._threads_scale and number not in self._ready:
            if self._over.wait(_POLL_SECONDS):
                return
        while (waiting := self._jobs.get()) and not self._over.is_set():
            future, job = waiting
            try:
                future.set_result(self._in_process(number, job) or self._work.do(job, self._over.is_set))
            except Exception as error:
                future.set_exception(error)

    def _in_process(self, number: int, job: Job) -> Done | None:
        if process := self._ready.get(number):
            try:
                _send(process.stdin, job)
                return _receive(process.stdout)
            except (OSError, EOFError, pickle.UnpicklingError):
                del self._ready[number]
        return None

    def _start_processes(self) -> None:
        if self._over.wait(THREADS_FOR_SECONDS if self._threads_scale else THREADS_FOR_SECONDS / 10):
            return
        with suppress(OSError):
            for _ in range(1, self.width):
                with self._lock:
                    if not self._over.is_set():
                        self._processes.append(_started())
        work = pickle.dumps(self._work)
        for process in self._processes:
            with suppress(OSError):
                _send(process.stdin, work)
        for number, process in enumerate(self._processes, 1):
            with suppress(OSError, EOFError, pickle.UnpicklingError):
                _receive(process.stdout)
                self._ready[number], self.seconds_per_job = process, 0.03


def _started() -> subprocess.Popen[bytes]:
    code = f"import sys; sys.path[:] = {sys.path!r}; from {__name__} import serve; serve()"
    # Of a frozen build's two programs, only the command line's has standard streams on every system.
    frozen = [str(Path(sys.executable).with_stem("srap")), WORKER_FLAG]
    return subprocess.Popen(
        frozen if getattr(sys, "frozen", False) else [sys.executable, "-c", code],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | _ONE_THREAD,
        # Ctrl-C is for the program, which then ends its workers.
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def serve() -> None:
    """A worker process. It ends the moment that its input does, even in mid-batch, so it never outlives the program."""
    inbox, replies = queue.SimpleQueue[Any](), os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)

    def listen() -> None:
        try:
            with os.fdopen(0, "rb") as requests:
                while True:
                    inbox.put(_receive(requests))
        finally:
            os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    try:
        work = pickle.loads(inbox.get())
        _send(replies, "ready")
        while True:
            _send(replies, work.do(inbox.get(), bool))
    finally:
        # The program does a failed job again itself, and so meets the fault with its own traceback.
        os._exit(1)


def _send(pipe: IO[bytes] | None, message: object) -> None:
    assert pipe
    pickle.dump(message, pipe, pickle.HIGHEST_PROTOCOL)
    pipe.flush()


def _receive(pipe: IO[bytes] | None) -> Any:
    assert pipe
    return pickle.load(pipe)
