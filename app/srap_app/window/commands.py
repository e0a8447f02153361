"""The window's menus and toolbar."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject, QSettings, QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QMessageBox, QToolBar, QToolButton

from srap import __version__
from srap_app.editing.history import undo_actions
from srap_app.editors import STARTERS
from srap_app.theme import THEMES, apply_theme, icon
from srap_app.widgets import Shortcut, action
from srap_app.window.document import Document
from srap_app.window.files import Files
from srap_app.window.workspace import Workspace
from srap_resources import EXAMPLES

_Key = QKeySequence.StandardKey
_ABOUT = f"""<h3>SRAP {__version__}</h3><p>Reliability studies for power systems.</p>
<p>The station study follows Kim, Woo, Hyun, Sohn, Han and Shin, “Computer Program Development for Station
Reliability Assessment using System State Transition Sampling”. The spares study follows Oh, Choi, Kim and Yoon,
“A Study on Outage Probability Analysis of HVDC Converter Considering Spare Elements”. The records
study follows Lee, Kim, Cha, Kim and Choo, “A Study on Optimal Modeling for the Reliability Evaluation of KEPCO
Systems”.</p>
<p><b>LOLF</b>, loss of load frequency: outages of a feeder in a year.<br>
<b>LODL</b>, loss of load duration: hours out, in a year or in one outage.</p>"""


class Commands(QObject):
    def __init__(
        self, window: QMainWindow, document: Document, files: Files, workspace: Workspace, preferences: QSettings
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._files, self._workspace = window, document, files, workspace
        self._preferences = preferences

        def command(text: str, on_trigger: Callable[[], object], *keys: Shortcut, icon_name: str = "") -> QAction:
            return action(window, text, on_trigger, *keys, icon_name=icon_name)

        self.new = QMenu("&New", window, icon=icon("new"))
        for at, starter in enumerate(STARTERS):
            self.new.addAction(command(starter.title, partial(files.new, starter), *[_Key.New] * (at == 0)))
        self.open = command("&Open…", files.choose_and_open, _Key.Open, icon_name="open")
        self.save = command("&Save", files.save, _Key.Save, icon_name="save")
        self.save_as = command("Save &as…", files.save_as, "Ctrl+Shift+S")
        self.close = command("&Close study", files.close, "Ctrl+W")
        self.edit_data = command("Edit &data…", workspace.edit_data, "F4", icon_name="edit")
        self.run = command("&Run", workspace.run, "F5", icon_name="run")
        self.stop = command("&Stop", workspace.runner.stop, "Esc", icon_name="stop")
        self.export_chart = command("This &chart as PNG…", partial(self._click, "export_button"), "Ctrl+E")
        self.copy_chart = command("C&opy this chart", partial(self._click, "copy_button"), "Ctrl+Shift+C")
        self.export_charts = command("&All charts as PNG…", self._export_charts, "Ctrl+Shift+E")
        self.save_table = command("This &table as CSV…", self._save_table)
        self.save_tables = command("All ta&bles as CSV…", self._save_tables)
        self.export = QMenu("&Export", window, icon=icon("export"))
        self.export.addActions([self.export_chart, self.export_charts, self.copy_chart])
        self.export.addSeparator()
        self.export.addActions([self.save_table, self.save_tables])
        self.recent = QMenu("Open &recent", window)
        self.compare = command("&Compare…", workspace.compare, "Ctrl+K", icon_name="compare")
        self.compare.setToolTip("Keep this result, and set it beside others (Ctrl+K)")
        self.study = QMenu("&Study", window)
        self._study_actions: Sequence[QAction] = ()
        self.view = QMenu("&View", window)
        self._fill_menu_bar()
        self._fill_toolbar()
        files.recent_changed.connect(self._fill_recent)
        workspace.state_changed.connect(self._enable)
        self._fill_recent()
        self._enable()

    def _fill_menu_bar(self) -> None:
        window = self._window
        examples = QMenu("Open e&xample", window)
        for example in EXAMPLES:
            examples.addAction(action(examples, example.title, partial(self._files.open_example, example)))
        quit_action = action(window, "&Quit", QApplication.closeAllWindows, _Key.Quit, "Ctrl+Q")
        _fill(
            window.menuBar().addMenu("&File"),
            self.new,
            self.open,
            self.recent,
            examples,
            None,
            self.save,
            self.save_as,
            self.export,
            None,
            self.close,
            quit_action,
        )

        stack = self._document.history.stack
        _, redo = undo_actions(stack, window)
        # What is being typed has to become a step before it can be undone, so Undo is never disabled.
        undo = action(window, "&Undo", self._undo, _Key.Undo, icon_name="undo")
        stack.undoTextChanged.connect(lambda label: undo.setText(f"&Undo {label}"))
        _fill(window.menuBar().addMenu("&Edit"), undo, redo, None, self.edit_data)
        _fill(self.study, self.run, self.stop, None, self.compare)
        window.menuBar().addMenu(self.study)

        themes = QActionGroup(window)
        for name, label in THEMES.items():
            choice = themes.addAction(action(window, label, partial(self._set_theme, name)))
            choice.setCheckable(True)
            choice.setChecked(name == self._preferences.value("theme", "system"))
        self.view.addMenu("&Theme").addActions(themes.actions())
        window.menuBar().addMenu(self.view)
        _fill(
            window.menuBar().addMenu("&Help"),
            action(window, "&About SRAP", partial(QMessageBox.about, window, "About SRAP", _ABOUT)),
        )

    def _fill_toolbar(self) -> None:
        self.toolbar = self._window.addToolBar("Toolbar")
        self.toolbar.setObjectName("toolbar")
        self.toolbar.setMovable(False)
        self.toolbar.setIconSize(QSize(20, 20))
        self.toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toolbar.toggleViewAction().setVisible(False)
        _fill(
            self.toolbar,
            self.new,
            self.open,
            self.save,
            None,
            self.edit_data,
            None,
            self.run,
            self.stop,
            None,
            self.compare,
            self.export,
        )
        for menu in (self.new, self.export):
            opener = self.toolbar.widgetForAction(menu.menuAction())
            assert isinstance(opener, QToolButton)
            opener.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def _fill_recent(self) -> None:
        for old in self.recent.actions():
            self.recent.removeAction(old)
            old.deleteLater()
        for path in self._files.recent():
            self.recent.addAction(action(self.recent, str(path).replace("&", "&&"), partial(self._files.open, path)))
        self.recent.setEnabled(not self.recent.isEmpty())

    def _enable(self) -> None:
        for command in (self.save, self.save_as, self.close, self.edit_data, self.run):
            command.setEnabled(self._document.is_open)
        if self._study_actions is not self._workspace.tools.actions:
            for old in self._study_actions:
                self.study.removeAction(old)
            self._study_actions = self._workspace.tools.actions
            self.study.addActions(self._study_actions)
        self.stop.setEnabled(self._workspace.runner.is_running)
        results = self._workspace.results
        page = results.current if results else None
        for command in (self.export.menuAction(), self.export_charts, self.save_tables):
            command.setEnabled(self._workspace.result is not None)
        for command in (self.export_chart, self.copy_chart):
            command.setEnabled(hasattr(page, "export_button"))
        self.save_table.setEnabled(page is not None)

    def _undo(self) -> None:
        self._document.collecting.emit()
        if self._document.held_back:
            self._document.taking_back.emit()
        elif not self._workspace.settings.take_back_errors():
            self._document.history.stack.undo()

    def _set_theme(self, name: str) -> None:
        self._preferences.setValue("theme", name)
        apply_theme(name)

    def _click(self, button_name: str) -> None:
        if results := self._workspace.results:
            getattr(results.current, button_name).click()

    def _export_charts(self) -> None:
        if (results := self._workspace.results) and results.result:
            results.exporter.export_all_charts(results.result, results.selections())

    def _save_table(self) -> None:
        if (results := self._workspace.results) and results.current and (table := results.current.table) is not None:
            results.exporter.save_table(table)

    def _save_tables(self) -> None:
        if (results := self._workspace.results) and results.result:
            results.exporter.save_all_tables(results.result)


def _fill(holder: QMenu | QToolBar, *entries: QAction | QMenu | None) -> None:
    """None is a separator."""
    for entry in entries:
        if entry is None:
            holder.addSeparator()
        else:
            holder.addAction(entry.menuAction() if isinstance(entry, QMenu) else entry)
