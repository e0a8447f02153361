"""From starting Python to the first paint of the window, against an empty window with one pyqtgraph plot."""

import os
import subprocess
import sys
import tempfile

from timing import race, seconds

LEAVE_WHEN_PAINTED = """
import os
from PySide6 import QtWidgets
def leave():
    while not all(w.windowHandle().isExposed() for w in QtWidgets.QApplication.topLevelWidgets() if w.isVisible()):
        QtWidgets.QApplication.processEvents()
    QtWidgets.QApplication.processEvents()
    os._exit(0)
QtWidgets.QApplication.exec = lambda self: leave()
"""
EMPTY = """
import pyqtgraph
application, window = QtWidgets.QApplication([]), QtWidgets.QMainWindow()
window.setCentralWidget(pyqtgraph.PlotWidget())
window.resize(1280, 720)
window.show()
application.exec()
"""
# In the order of a real start, which loads the engine before Qt.
SRAP = f"import srap.source\n{LEAVE_WHEN_PAINTED}\nfrom srap_app.launch import main; main()"


def main():
    with tempfile.TemporaryDirectory() as folder:
        own = {"XDG_CONFIG_HOME": folder, "XDG_DATA_HOME": folder}
        environment = os.environ | own | ({} if "DISPLAY" in os.environ else {"QT_QPA_PLATFORM": "offscreen"})

        def launch(code):
            command = [sys.executable, "-c", code]
            return lambda: seconds(lambda: subprocess.run(command, env=environment, check=True, capture_output=True))

        race(
            "Launch",
            {"An empty window with one plot": launch(LEAVE_WHEN_PAINTED + EMPTY), "SRAP's start page": launch(SRAP)},
            11,
        )


if __name__ == "__main__":
    main()
