"""An error that nothing expected: the user is told, can save the details, and keeps the work."""

import platform
import sys
import traceback
from pathlib import Path
from types import TracebackType

from PySide6 import __version__ as pyside_version
from PySide6.QtCore import QObject, QSettings, Qt, Signal
from PySide6.QtWidgets import QApplication, QMessageBox, QWidget

from srap import __version__
from srap.files.text import write_atomically, write_failure
from srap_app.choosers import Choosers
from srap_app.language import tr
from srap_app.widgets import message_box, run_dialog, tell


def show_fault(parent: QWidget | None, preferences: QSettings, trace: str) -> None:
    details = f"SRAP {__version__}, Python {platform.python_version()}, PySide6 {pyside_version}\n"
    details += f"{platform.platform()}\n\n{trace}"
    words = "Your study is still open and unharmed. Save the details, and send them with a report of the fault."
    words += "\n\n" + trace.strip().rpartition("\n")[2][:200]
    box = message_box(parent, QMessageBox.Icon.Critical, "SRAP met an error that it did not expect.", words)
    box.setDetailedText(details)
    save = box.addButton(tr("Save details…"), QMessageBox.ButtonRole.ActionRole)
    box.setEscapeButton(box.addButton(QMessageBox.StandardButton.Ok))
    run_dialog(box)
    path: Path | None = None
    if box.clickedButton() is save:
        path = Choosers(parent, preferences).file_to_save("Save the details", "srap-fault.txt", {".txt": "Text file"})
    try:
        if path:
            write_atomically(path, details.encode(errors="replace"))
    except OSError as error:
        tell(parent, "The file was not saved.", write_failure(error))


class FaultCatcher(QObject):
    """Install `catch` as `sys.excepthook`."""

    caught = Signal(str)
    """On the window's thread, and never in the middle of a repaint."""

    def __init__(self, preferences: QSettings) -> None:
        super().__init__()
        self._preferences, self._is_showing = preferences, False
        self._seen: set[str] = set()
        self.caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def catch(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        text = "".join(traceback.format_exception(kind, error, trace))
        if sys.stderr:
            sys.stderr.write(text)
        # A fault in painting would come again with every dialog that closes.
        if "paintEvent" not in text or text not in self._seen:
            self._seen.add(text)
            self.caught.emit(text)

    def _show(self, trace: str) -> None:
        if not self._is_showing:
            self._is_showing = True
            try:
                show_fault(QApplication.activeModalWidget() or QApplication.activeWindow(), self._preferences, trace)
            finally:
                self._is_showing = False
