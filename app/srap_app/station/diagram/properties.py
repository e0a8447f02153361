"""The fields of the selected symbols."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea

from srap.core.problems import InputError, counted
from srap.core.study import tables_of
from srap.station.diagram.parts import PROTECTIVE
from srap.station.model import StationStudy
from srap_app.editing.form import Form
from srap_app.station.diagram.canvas import Canvas
from srap_app.station.diagram.symbols import NODE_FIELDS, Key
from srap_app.widgets import Text, boxed, column
from srap_app.window.document import Document

_HELP = """\
Pick a symbol above and click to place it. Hold Shift to place several.

Drag from an end to another end, a wire or a bus to connect them. Click a wire and press Delete to part them.

Click or drag a box to select. R rotates, and the arrow keys move.

The wheel zooms, and the right button pans."""
_ONE_AT_A_TIME = ("name", "from", "to", "node")


class Properties(QScrollArea):
    """An entry is checked at every key, and applied to all the selected symbols when it is finished."""

    def __init__(self, document: Document, canvas: Canvas) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._document, self._canvas = document, canvas
        self._keys: list[Key] = []
        self._typed: dict[str, object] = {}
        self.heading = Text(tone="faint")
        self.forms = {}
        for table in NODE_FIELDS:
            fields = [spec for spec in tables_of(StationStudy)[table].columns.values() if spec.group != "Drawing"]
            form = self.forms[table] = Form(fields)
            form.edited.connect(partial(self._on_edited, form))
            form.finished.connect(self._apply)
        self.setWidget(boxed(column(self.heading, *self.forms.values(), None, margin=8)))
        canvas.selection_changed.connect(self._follow_selection)
        document.collecting.connect(self._apply)
        document.changed.connect(self._show)
        self._show(afresh=True)

    def _follow_selection(self) -> None:
        self._apply(reselect=False)
        self._keys, self._typed = self._canvas.selected, {}
        self._show(afresh=True)

    def _show(self, afresh: bool = False) -> None:
        study, wanted = self._document.study, set(self._keys)
        tables = {table for table, _ in wanted}
        table = next(iter(tables)) if len(tables) == 1 else ""
        rows = [row.as_row() for row in getattr(study, table, ()) if (table, row.name) in wanted]
        for name, form in self.forms.items():
            form.setVisible(name == table and bool(rows))
        several = f"{counted(len(wanted), 'symbol')} selected." + " A change applies to all." * bool(rows)
        self.heading.say(_HELP if not wanted else several if len(wanted) > 1 else "")
        if not rows:
            return
        form = self.forms[table]
        common = {key: value if all(row[key] == value for row in rows) else None for key, value in rows[0].items()}
        form.show_values({key: value for key, value in common.items() if key not in self._typed}, afresh=afresh)
        kinds = {row.get("kind") or row["role"] for row in rows}
        unused = {
            "to": "bus" in kinds,
            "normally_open": "bus" in kinds,
            "stuck_probability": not kinds <= set(PROTECTIVE),
            "load_mw": "source" in kinds,
            "customers": "source" in kinds,
        }
        for key in form.fields:
            form.set_shown(key, not unused.get(key) and (len(rows) == 1 or key not in _ONE_AT_A_TIME))
        form.show_mixed([key for key in form.fields if any(row[key] != rows[0][key] for row in rows)])
        if afresh:
            form.show_errors({})

    def _on_edited(self, form: Form, key: str, typed: object) -> None:
        self._typed[key] = typed
        form.show_errors(form.parsed(self._typed)[1])

    def _apply(self, reselect: bool = True) -> None:
        typed, self._typed, errors = self._typed, {}, {}
        if not typed or not self._keys or self._document.study is None:
            return
        form, keys = self.forms[self._keys[0][0]], self._keys
        for key, value in typed.items():
            try:
                keys = self._canvas.edits.set_field(keys, key, value)
            except InputError as error:
                self._typed[key], errors[key] = value, error.problems[0].message
        if errors and not reselect:
            self._canvas.refused.emit(f"Not changed: {next(iter(errors.values()))}")
        if reselect and keys != self._canvas.selected and set(keys) != set(self._canvas.selected):
            self._canvas.select(keys)
        form.show_errors(errors)
