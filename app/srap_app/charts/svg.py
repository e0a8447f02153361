"""Making Qt's SVG show alike everywhere."""

import re
from xml.etree import ElementTree

_SVG = "http://www.w3.org/2000/svg"
_POINT = re.compile(r"(-?[\d.]+(?:e[-+]?\d+)?),(-?[\d.]+(?:e[-+]?\d+)?)")


def portable(svg: bytes, width_cm: float, height_cm: float) -> bytes:
    """Qt writes a curve in the data's own units, with a stroke that must not be scaled. Word processors ignore that
    and smear it over the page, so such curves are moved into the page's units."""
    ElementTree.register_namespace("", _SVG)
    ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")
    root = ElementTree.fromstring(svg)
    root.attrib |= {"width": f"{width_cm:g}cm", "height": f"{height_cm:g}cm"}
    for holder in list(root.iter()):
        holder[:] = [part for part in holder if part.get("d") != "" and (len(part) or part.tag != f"{{{_SVG}}}g")]
    for group in root.iter(f"{{{_SVG}}}g"):
        unscaled = [part for part in group if part.get("vector-effect") == "non-scaling-stroke"]
        if not unscaled or not (matrix := re.fullmatch(r"matrix\((.*)\)", group.get("transform", ""))):
            continue
        factors = [float(number) for number in matrix[1].split(",")]
        for part in group:
            if part not in unscaled or not _move(part, factors):
                part.set("transform", matrix[0])
        del group.attrib["transform"]
    return ElementTree.tostring(root, "utf-8", xml_declaration=True)


def _move(part: ElementTree.Element, factors: list[float]) -> bool:
    a, b, c, d, e, f = factors

    def moved(point: re.Match[str]) -> str:
        x, y = float(point[1]), float(point[2])
        return f"{a * x + c * y + e:.2f},{b * x + d * y + f:.2f}"

    if part.tag == f"{{{_SVG}}}rect":
        x, y, width, height = (float(part.attrib.pop(key)) for key in ("x", "y", "width", "height"))
        part.tag, part.attrib["d"] = (
            f"{{{_SVG}}}path",
            f"M{x},{y} L{x + width},{y} L{x + width},{y + height} L{x},{y + height} Z",
        )
    if not (key := next((key for key in ("d", "points") if key in part.attrib), "")):
        return False
    part.set(key, _POINT.sub(moved, part.attrib[key]))
    del part.attrib["vector-effect"]
    return True
