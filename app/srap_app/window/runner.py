"""Runs off the GUI thread."""

import gc
import threading
import traceback

from PySide6.QtCore import QObject, QThread, Signal, Slot

import srap
from srap.core.control import Progress
from srap.core.problems import InputError
from srap.core.result import Page, Result
from srap.core.study import Study


class _Worker(QThread):
    progressed = Signal()

    def __init__(self, study: Study, seed: int | None, parent: QObject) -> None:
        super().__init__(parent)
        self._study, self._seed = study, seed
        self.stop = threading.Event()
        self.progress: Progress | None = None
        self.result: Result | None = None
        self.pages: tuple[Page, ...] = ()
        self.failure = ("", "")

    def run(self) -> None:
        try:
            result = srap.run(self._study, seed=self._seed, progress=self._report, cancelled=self.stop.is_set)
            if result.samples or result.stop != "cancelled":
                self.result, self.pages = result, result.pages()
        except InputError as error:
            self.failure = (str(error), "")
        except Exception as error:
            self.failure = (f"This is a fault in SRAP ({error!r}). Your study is unharmed.", traceback.format_exc())

    def _report(self, progress: Progress) -> None:
        # Only the newest report waits to be drawn, so a slow screen can never fall behind the run.
        waiting, self.progress = self.progress, progress
        if waiting is None:
            self.progressed.emit()


class Runner(QObject):
    """One run at a time counts. A run that was abandoned winds down unheard."""

    progressed = Signal(object)
    ended = Signal(object, tuple)
    """The result and its pages; None if the run failed, or was stopped before it had anything."""
    failed = Signal(str, str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._current: _Worker | None = None
        self._workers: list[_Worker] = []

    @property
    def is_running(self) -> bool:
        return self._current is not None

    def start(self, study: Study, seed: int | None) -> None:
        self.abandon()
        # Python collects on whichever thread allocates, and Qt objects must die on this one.
        gc.disable()
        worker = self._current = _Worker(study, seed, self)
        self._workers.append(worker)
        worker.progressed.connect(self._on_progress)
        worker.finished.connect(self._on_finished)
        worker.start()

    def stop(self) -> None:
        if self._current:
            self._current.stop.set()

    def abandon(self) -> None:
        self.stop()
        self._current = None

    def shut_down(self) -> None:
        """Qt aborts the process if a thread outlives its object."""
        self.abandon()
        for worker in self._workers:
            worker.wait()
        gc.enable()

    @Slot()
    def _on_progress(self) -> None:
        if self._current and (progress := self._current.progress):
            worker = self._current
            self.progressed.emit(progress)
            worker.progress = None
        gc.collect(1)

    @Slot()
    def _on_finished(self) -> None:
        worker = self.sender()
        assert isinstance(worker, _Worker)
        worker.wait()
        self._workers.remove(worker)
        worker.deleteLater()
        if not self._workers:
            gc.enable()
        if worker is self._current:
            self._current = None
            self.ended.emit(worker.result, worker.pages)
            if worker.failure[0]:
                self.failed.emit(*worker.failure)
