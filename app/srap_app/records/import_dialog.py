"""Importing an outage log. Each choice is tried on the whole file at once, off the GUI thread."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from srap.core.fields import fields_of
from srap.core.problems import InputError
from srap.core.study import build
from srap.files.grid import Grid
from srap.files.mapping import grids_of
from srap.records.headers import WANTED
from srap.records.log import Log, read_log
from srap.records.model import RecordsSettings, RecordsStudy
from srap.records.outages import BLANK, Outages, planned_types, sort_rows
from srap_app.editing.check_list import TickList
from srap_app.editing.form import Form
from srap_app.editing.mapping_panel import MappingPanel
from srap_app.runner import Runner, shut_down
from srap_app.widgets import Banner, Text, column, resize_within_screen, row

_LISTS = {
    "skip_types": ("type", "Types to keep"),
    "planned_types": ("type", "Planned types"),
    "skip_causes": ("cause", "Causes to keep"),
}
_MOST_LISTED = 500
_NONE_PLANNED = "(no type)"


class ImportDialog(QDialog):
    """`study` holds the mapping once the dialog is accepted."""

    def __init__(self, study: RecordsStudy, parent: QWidget) -> None:
        super().__init__(parent)
        assert study.outages
        self.setWindowTitle(f"Import {study.outages.name}")
        self.study = study
        self.counts: dict[str, int] = {}
        self._settings = study.settings.as_row()
        self._log: Log | None = None
        self._offered: dict[str, list[str]] = {}
        self.mapping = MappingPanel(WANTED)
        self.form = Form(fields_of(RecordsSettings)[key] for key in ("date_order", "duration_unit"))
        self.form.show_values(self._settings)
        self.form.setMaximumWidth(300)
        self.dates, self.summary, self.faults = Text(tone="faint"), Banner(), Banner("warning")
        self.lists = {key: TickList() for key in _LISTS}
        lists = row(*(column(Text(label, bold=True), self.lists[key]) for key, (_, label) in _LISTS.items()))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.import_button = self.buttons.addButton("Import", QDialogButtonBox.ButtonRole.AcceptRole)
        right = column(row(self.form, self.dates, grow=self.dates), lists)
        lower = row(column(self.mapping.choices, None), right, grow=right)
        lower.setSpacing(16)
        self.setLayout(
            column(
                self.mapping,
                lower,
                self.faults,
                row(self.summary, self.buttons, grow=self.summary),
                margin=10,
                grow=self.mapping,
            )
        )
        self.import_button.setDefault(True)
        resize_within_screen(self, 1150, 700)

        self.runner = Runner(self)
        self.runner.ended.connect(self._on_ended)
        self.runner.failed.connect(self._on_failed)
        self.mapping.changed.connect(self._read_again)
        self.form.edited.connect(self._on_edited)
        for key, ticks in self.lists.items():
            ticks.setAccessibleName(_LISTS[key][1])
            ticks.ticked.connect(partial(self._on_ticked, key))
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.finished.connect(lambda: shut_down(self))
        attachment = study.outages
        self._start(lambda *_: grids_of(attachment))

    def _start(self, job: Callable[..., object]) -> None:
        self.import_button.setEnabled(False)
        self.summary.say("Reading…", "note")
        self.runner.start(job)

    def _on_edited(self, key: str, value: object) -> None:
        self._settings[key] = value
        self._read_again()

    def _on_ticked(self, key: str, ticked: tuple[str, ...]) -> None:
        if key == "planned_types":
            self._settings[key] = ticked or (_NONE_PLANNED,)
        else:
            self._settings[key] = tuple(name for name in self._offered[key] if name not in ticked)
        self._try()

    def _read_again(self) -> None:
        self._log = None
        self._try()

    def _try(self) -> None:
        table, old_log = self.mapping.table, self._log
        if table is None:
            self.runner.abandon()
            self._on_failed("Choose the sheet and the row that hold the columns' names.")
            return
        settings = self._settings | {"sheet": table.grid.sheet, "header_row": self.mapping.saved_header_row()}
        raw = (
            self.study.beside_tables()
            | self.study.tables()
            | {"columns": self.mapping.saved_columns(), "settings": settings}
        )

        for key, (role, _) in _LISTS.items():
            if role not in table.columns:
                settings[key] = ()

        def job(cancelled: Callable[[], bool], _: object) -> tuple[RecordsStudy, Log, Outages | InputError]:
            study = build(RecordsStudy, raw)
            log = old_log or read_log(study, table, cancelled)
            try:
                return study, log, sort_rows(study, log)
            except InputError as error:
                return study, log, error

        self._start(job)

    def _on_ended(self, outcome: Sequence[Grid] | tuple[RecordsStudy, Log, Outages | InputError] | None) -> None:
        if isinstance(outcome, list):
            settings = self.study.settings
            self.mapping.show_grids(outcome, self.study.columns.as_row(), settings.sheet, settings.header_row)
        elif outcome is not None:
            study, log, outages = outcome
            assert isinstance(study, RecordsStudy)
            assert isinstance(log, Log)
            self.study, self._log = study, log
            self._show_lists(log)
            self.dates.setText(log.date_reading)
            if isinstance(outages, Outages):
                self.counts = outages.counts
                counts = ", ".join(f"{count:,} {status}" for status, count in self.counts.items())
                self.summary.say(f"{len(log.start):,} rows: {counts}.", "note")
                self.faults.say(
                    "\n".join(f"Row {log.row_numbers[at]}: {log.faults[at]}" for at in sorted(log.faults)[:3])
                )
            else:
                self._on_failed(str(outages))
            # A log that lacks only its period can be imported; the period is set beside the results.
            self.import_button.setEnabled(len(log.faults) < len(log.start))

    def _on_failed(self, message: str, _trace: str = "") -> None:
        self.counts = {}
        self.import_button.setEnabled(False)
        self.faults.say("")
        self.summary.say("\n".join(message.splitlines()[:3]), "error")

    def _show_lists(self, log: Log) -> None:
        for key, (role, _) in _LISTS.items():
            names = (
                sorted(name or BLANK for name in log.labels[role].names)[:_MOST_LISTED] if role in log.columns else []
            )
            if key == "planned_types":
                ticked = {name or BLANK for name in planned_types(self.study, log)}
            else:
                skipped = {name.casefold() for name in getattr(self.study.settings, key)}
                ticked = {name for name in names if name.casefold() not in skipped}
            self._offered[key] = names
            self.lists[key].show_names(names, ticked)
