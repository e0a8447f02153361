"""The centre of the window: the data and its results, and the runs that lead from one to the other."""

import time
from typing import TYPE_CHECKING

from PySide6.QtCore import QSettings, Signal
from PySide6.QtWidgets import QProgressBar, QTabWidget, QWidget

from srap.core.control import Progress
from srap.core.result import Page, Result
from srap.core.study import Study
from srap.studies import KINDS
from srap_app.widgets import Banner, Text, boxed, column, row, tell
from srap_app.window.data_page import DataPage
from srap_app.window.document import Document
from srap_app.window.runner import Runner
from srap_app.window.settings_panel import SettingsPanel

if TYPE_CHECKING:
    from srap_app.results.tabs import ResultTabs

# A run that is over by then goes straight to its results.
_LIVE_AFTER_SECONDS = 0.5
_PROGRESS_STEPS = 1000


class Workspace(QWidget):
    state_changed = Signal()
    said = Signal(str)

    def __init__(self, document: Document, settings: SettingsPanel, preferences: QSettings) -> None:
        super().__init__()
        self._document, self._settings, self._preferences = document, settings, preferences
        self.results: ResultTabs | None = None
        self.data = DataPage(document, self.edit_data)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.data, "Data")
        self.summary, self.stale, self.warnings = Banner(), Banner("warning"), Banner("warning")
        banners = column(self.summary, self.stale, self.warnings)
        banners.setContentsMargins(6, 4, 6, 0)
        self.setLayout(column(self.tabs, banners, grow=self.tabs))

        self.progress_bar = QProgressBar(textVisible=False)
        self.progress_bar.setFixedWidth(220)
        self.progress_text = Text(wrap=False)
        self.progress = boxed(row(self.progress_text, self.progress_bar))
        self.progress.hide()
        self.runner = Runner(self)
        self._started, self._sample_noun = 0.0, ""
        self._leads_to_results = False
        self.runner.progressed.connect(self._on_progress)
        self.runner.ended.connect(self._on_ended)
        self.runner.failed.connect(self._on_failed)
        document.changed.connect(self._follow)
        document.replaced.connect(self._forget)
        self.tabs.currentChanged.connect(self._follow)
        self.tabs.tabBarClicked.connect(self._stay)

    @property
    def result(self) -> Result | None:
        return self.results.result if self.results else None

    def edit_data(self) -> None:
        from srap_app.editors import editor_for

        if study := self._valid_study("edit in forms"):
            dialog = editor_for(study, self)
            if dialog.exec():
                was = self._document.source
                self._document.set_study(dialog.study, "edit data")
                now = self._document.source
                if now.is_toml and not was.is_toml:
                    self.said.emit("The study is now shown as TOML, as the text format cannot hold all of it.")
                elif unlinked := [path.name for key, path in was.links.items() if key not in now.links]:
                    self.said.emit(f"The edited table is now inside the study; {', '.join(unlinked)} is unchanged.")
            dialog.deleteLater()

    def run(self) -> None:
        study = self._valid_study("run")
        if study is None:
            return
        if self._settings.focus_first_error():
            self.said.emit("Fix the marked control variable to run.")
        elif problems := list(study.check_ready()):
            tell(self, "The study is not ready to run.", "\n".join(problem.message for problem in problems))
        else:
            self._leads_to_results |= self.tabs.currentWidget() is self.data
            self._started, self._sample_noun = time.monotonic(), KINDS[study.kind].sample_noun
            self._result_tabs()
            self.runner.start(study, self._settings.seed)
            self.progress_bar.setRange(0, 0)
            self.progress_text.setText("Preparing…")
            self.said.emit("")
            self._follow()

    def _valid_study(self, purpose: str) -> Study | None:
        self._document.collecting.emit()
        if self._document.study is None:
            self.tabs.setCurrentWidget(self.data)
            self.data.show_first_problem()
            self.said.emit(f"Fix the marked lines to {purpose}.")
        return self._document.study

    def _result_tabs(self) -> "ResultTabs":
        """Made at the first run, which keeps the chart library out of the start-up time."""
        if self.results is None:
            from srap_app.results.tabs import ResultTabs

            self.results = ResultTabs(self.tabs, self._preferences, self._settings.questions)
            self.results.exporter.done.connect(self.said)
            self.tabs.currentChanged.connect(self.state_changed)
        return self.results

    def _stay(self) -> None:
        self._leads_to_results = False

    def _on_progress(self, progress: Progress) -> None:
        self.progress_bar.setRange(0, _PROGRESS_STEPS)
        self.progress_bar.setValue(round(_PROGRESS_STEPS * progress.fraction))
        self.progress_text.setText(progress.describe(self._sample_noun))
        if time.monotonic() - self._started + progress.seconds_left > _LIVE_AFTER_SECONDS and progress.fraction < 1:
            results = self._result_tabs()
            results.show_progress(progress, self._sample_noun)
            if self._leads_to_results:
                results.go_to("convergence")

    def _on_ended(self, result: Result | None, pages: tuple[Page, ...]) -> None:
        results = self._result_tabs()
        if result is None:
            results.end_live()
            self.said.emit("The run ended before it had a result.")
        else:
            results.show_result(result, pages)
            if self._leads_to_results:
                results.go_to("indices")
        self._leads_to_results = False
        self._follow()

    def _on_failed(self, message: str, trace: str) -> None:
        tell(self, "The run failed.", message, trace)

    def _forget(self) -> None:
        self.runner.abandon()
        self._leads_to_results = False
        self.tabs.setCurrentWidget(self.data)
        if self.results:
            self.results.show_result(None)

    def _follow(self) -> None:
        result, study, running = self.result, self._document.study, self.runner.is_running
        current = result.answering(study) if result and study else None
        if current and current is not result:
            self._result_tabs().show_result(result := current, current.pages())
        shown = result if not running else None
        self.summary.say(shown.summary if shown else "", "warning" if shown and shown.stop == "cancelled" else "note")
        stale = "Out of date: the input has changed since this run. Press F5 to run again."
        self.stale.say(stale if shown and not current else "")
        self.warnings.say("\n".join(shown.warnings) if shown and self.tabs.currentWidget() is not self.data else "")
        self.progress.setVisible(running)
        self.state_changed.emit()
