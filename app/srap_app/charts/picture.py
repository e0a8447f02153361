"""A chart as a picture for a report: on white, at a stated size and resolution, whatever the screen is like."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter

from srap.core.chart import Chart
from srap.files.text import write_atomically
from srap_app.charts.style import ChartStyle
from srap_app.charts.view import ChartView

_CM_PER_INCH = 2.54
_LAYOUT_DPI = 96
_SMALLEST_LAYOUT = (440, 290)
_LARGEST_LAYOUT_WIDTH = 760


@dataclass(frozen=True)
class PictureSize:
    width_cm: float = 16
    height_cm: float = 10
    dpi: int = 300

    @property
    def pixels(self) -> tuple[int, int]:
        return round(self.width_cm / _CM_PER_INCH * self.dpi), round(self.height_cm / _CM_PER_INCH * self.dpi)


@cache
def _easel() -> ChartView:
    view = ChartView(margin=10)
    view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    view.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
    return view


def render(chart: Chart, size: PictureSize) -> QImage:
    """pyqtgraph's own exporter scales neither line widths nor the resolution tag, so the scene is painted here."""
    width, height = size.pixels
    # Type keeps its printed size, except that it shrinks to fit a small picture and grows on a slide.
    zoom = max(size.dpi / _LAYOUT_DPI, width / _LARGEST_LAYOUT_WIDTH)
    zoom = min(zoom, width / _SMALLEST_LAYOUT[0], height / _SMALLEST_LAYOUT[1])
    # Qt ignores a pixel ratio below 1, and small type is smoother when it is drawn large and then shrunk.
    oversampling = max(1, 2 / zoom)
    view = _easel()
    view.fixed_style = ChartStyle(zoom=zoom * oversampling)
    view.resize(round(width / zoom), round(height / zoom))
    view.show()
    view.show_chart(chart)

    image = QImage(round(width * oversampling), round(height * oversampling), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    image.setDevicePixelRatio(zoom * oversampling)
    with QPainter(image) as painter:
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
        view.scene().prepareForPaint()
        view.scene().render(painter, QRectF(view.rect()), QRectF(view.rect()))
    view.hide()

    image.setDevicePixelRatio(1)
    image = image.scaled(width, height, mode=Qt.TransformationMode.SmoothTransformation)
    image.setDotsPerMeterX(round(size.dpi / _CM_PER_INCH * 100))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    return image


def write_png(chart: Chart, size: PictureSize, path: Path) -> None:
    """Raises OSError."""
    buffer = QBuffer()
    writer = QImageWriter(buffer, b"png")
    if not writer.write(render(chart, size)):
        raise OSError(0, writer.errorString(), str(path))
    write_atomically(path, bytes(buffer.data().data()))
