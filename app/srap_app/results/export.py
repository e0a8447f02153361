"""Saving and copying charts and tables from the window."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Qt, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QProgressDialog, QWidget

from srap.core.chart import Chart, ChartFamily, Selection
from srap.core.problems import counted, listed
from srap.core.result import Result
from srap.core.table import Table
from srap.files.csv_export import write_csv
from srap.files.text import write_failure
from srap_app.charts.picture import PictureSize, render, write_png
from srap_app.choosers import Choosers
from srap_app.output import chart_files, chart_stem, families_of
from srap_app.results.export_dialog import FIELDS, ExportDialog
from srap_app.widgets import ask, tell

Writer = Callable[[Path], None]


class Exporter(QObject):
    done = Signal(str)

    def __init__(self, parent: QWidget, preferences: QSettings) -> None:
        super().__init__(parent)
        self._parent, self._preferences = parent, preferences
        self._choosers = Choosers(parent, preferences)
        self.partial = False
        """Whether the result was stopped early, which a table can show only by its file name."""

    def export_chart(self, family: ChartFamily, selection: Selection) -> None:
        chart = family.draw(selection)
        if self._ask_size(chart) is not None:
            name = f"{chart_stem(family, selection)}.png"
            self._write_one("Export chart", name, "PNG picture", partial(write_png, chart, self._size()))

    def export_all_charts(self, result: Result, shown: Mapping[str, Selection]) -> None:
        families = families_of(result)
        widest = max(families, key=lambda family: (len(family.items), len(family.toggles)))
        everything = chart_files(result, len(widest.items), shown)
        offer = f"Also each of the {widest.item_label.lower() or 'items'} alone ({counted(len(everything), 'picture')})"
        each_item = self._ask_size(widest.draw(shown[widest.name]), offer)
        if each_item is not None:
            size, files = self._size(), everything if each_item else chart_files(result, 0, shown)
            self._write_many("chart", {name: partial(_draw_into, *job, size) for name, job in files.items()})

    def copy_chart(self, chart: Chart) -> None:
        QGuiApplication.clipboard().setImage(render(chart, self._size()))
        self.done.emit("The chart is on the clipboard.")

    def save_table(self, table: Table) -> None:
        self._write_one("Save table", self._csv_name(table), "CSV table", partial(write_csv, table))

    def save_all_tables(self, result: Result) -> None:
        self._write_many(
            "table", {self._csv_name(table): partial(write_csv, table) for table in result.tables.values()}
        )

    def _csv_name(self, table: Table) -> str:
        return f"{table.name}{'-partial' * self.partial}.csv"

    def _size(self) -> PictureSize:
        with suppress(ValueError):
            return PictureSize(**{f.key: f.parse(self._preferences.value(f"picture/{f.key}")) for f in FIELDS})
        return PictureSize()

    def _ask_size(self, chart: Chart, offer: str = "") -> bool | None:
        """Whether the offer was taken, or None if the user cancelled."""
        dialog = ExportDialog(self._parent, chart, self._size(), offer)
        accepted = dialog.exec()
        dialog.deleteLater()
        if not accepted:
            return None
        for key, value in vars(dialog.picture_size).items():
            self._preferences.setValue(f"picture/{key}", str(value) if key == "dpi" else repr(float(value)))
        return dialog.each_item.isChecked()

    def _write_one(self, title: str, name: str, description: str, write: Writer) -> None:
        path = self._choosers.file_to_save(title, name, {Path(name).suffix: description})
        if path and self._written(write, path):
            self.done.emit(f"Saved {path}")

    def _write_many(self, noun: str, writers: Mapping[str, Writer]) -> None:
        folder = self._choosers.folder(f"Choose a folder for the {noun}s")
        if folder is None:
            return
        existing = [name for name in writers if (folder / name).exists()]
        if existing and not ask(
            self._parent, f"Replace {counted(len(existing), 'file')}?", listed(existing), "Replace"
        ):
            return
        progress = QProgressDialog(f"Writing {noun}s…", "Stop", 0, len(writers), self._parent, minimumDuration=400)
        progress.setWindowModality(Qt.WindowModality.WindowModal)
        count = 0
        for name, write in writers.items():
            progress.setValue(count)
            if progress.wasCanceled() or not self._written(write, folder / name):
                break
            count += 1
        progress.reset()
        progress.deleteLater()
        self.done.emit(f"Saved {count:,} of {counted(len(writers), noun)} in {folder}")

    def _written(self, write: Writer, path: Path) -> bool:
        try:
            write(path)
        except OSError as error:
            tell(self._parent, "The file was not saved.", write_failure(error))
            return False
        return True


def _draw_into(family: ChartFamily, selection: Selection, size: PictureSize, path: Path) -> None:
    write_png(family.draw(selection), size, path)
