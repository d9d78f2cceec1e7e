"""Draws a `Drawing` as SVG, as large as fits a box together with its labels and dimensions."""

import math
import unicodedata
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from html import escape
from itertools import pairwise

from tablegen.drawing import (
    XY,
    Anchor,
    Arrow,
    Callout,
    Circle,
    Dimension,
    Drawing,
    Label,
    Line,
    Polygon,
    Shape,
    Style,
    Support,
)
from tablegen.publish.callouts import Box, Room
from tablegen.publish.style import ACCENT, FONTS, INK, MUTED, TINTS, WASH

TEXT_SIZE = 7.5
MARGIN = 1.0
SCALE_STEP = 1.05

# Stroke, its width in points, fill.
_PAINT: dict[Style, tuple[str, float, str]] = {
    "member": (INK, 0.7, "#dfe4ea"),
    "light": (MUTED, 0.5, WASH),
    "thin": (MUTED, 0.35, "none"),
    "hidden": (MUTED, 0.45, "none"),
    "load": (ACCENT, 0.7, TINTS[0]),
    "ground": ("#6f6250", 0.9, "#ece6da"),
    "concrete": (MUTED, 0.6, "#e6e5e1"),
    "module": (ACCENT, 0.6, "#a9c4de"),
    "axis": (INK, 0.8, "none"),
    "grade 1": ("#9cc7e6", 0.9, "none"),
    "grade 2": ("#4fb08a", 1.4, "none"),
    "grade 3": ("#c47a00", 2.0, "none"),
    "grade 4": ("#b3331d", 2.7, "none"),
    "grade 5": ("#3d0a3f", 3.6, "none"),
}
# Corners in points: to one side of a support, and behind it.
_SYMBOLS = {
    "pinned": ((0, 0), (-3, 5), (3, 5)),
    "fixed": ((-5, 0), (-5, 3), (5, 3), (5, 0)),
    "spring": ((0, 0), (0, 1.5), (-3, 2.5), (3, 4.5), (-3, 6.5), (0, 7.5), (0, 9), (-4, 9), (4, 9)),
}


def _ems(c: str) -> float:
    if c >= "\u2e80" and unicodedata.east_asian_width(c) in ("W", "F"):  # Chinese, Japanese and Korean
        return 1.0
    return (
        0.28 if c in " .,:;'|il" else 0.9 if c in "MWmw%@—" else 0.54 if c.islower() or c.isdigit() else 0.68
    )


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    """A generous estimate, so that a label also fits where a browser substitutes its own font."""
    return TEXT_SIZE * sum(map(_ems, text))


def _moved(point: XY, direction: XY, distance: float = 1.0) -> XY:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def _direction(start: XY, end: XY) -> XY:
    length = math.dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (1.0, 0.0)


def _paint(style: Style, closed: bool) -> str:
    stroke, width, fill = _PAINT[style]
    dashes = ' stroke-dasharray="2.5 1.5"' if style == "hidden" else ""
    return f'stroke="{stroke}" stroke-width="{width}" fill="{fill if closed else "none"}"{dashes}'


class _Canvas:
    """A drawing painted at one scale, in points with y down, and the room it takes.

    A `trial` finds only the room, and leaves out the outlines, which are slow to write.
    """

    def __init__(self, drawing: Drawing, scale: float, trial: bool = False) -> None:
        self.scale, self.trial = scale, trial
        self.elements: list[str] = []
        self.reach: list[XY] = []
        self.strokes: list[tuple[XY, XY]] = []
        self.texts: list[Box] = []
        for shape in drawing.shapes:
            self._shape(shape)
        self._callouts([shape for shape in drawing.shapes if isinstance(shape, Callout)])
        self._key(drawing.key)
        xs, ys = zip(*(self.reach or [(0.0, 0.0)]), strict=True)
        self.left, self.top = min(xs) - MARGIN, min(ys) - MARGIN
        self.width, self.height = max(xs) + MARGIN - self.left, max(ys) + MARGIN - self.top

    def _at(self, point: XY) -> XY:
        return float(point[0]) * self.scale, -float(point[1]) * self.scale

    def _shape(self, shape: Shape) -> None:
        if isinstance(shape, Line):
            self._line(shape)
        elif isinstance(shape, Polygon) and shape.holes:
            rings = [[self._at(point) for point in ring] for ring in (shape.points, *shape.holes)]
            self.reach += rings[0]
            if self.trial:
                return
            path = " ".join(f"M{' '.join(f'{x:.2f},{y:.2f}' for x, y in ring)}Z" for ring in rings)
            self.elements.append(f'<path d="{path}" fill-rule="evenodd" {_paint(shape.style, True)}/>')
        elif isinstance(shape, Polygon):
            self._path(map(self._at, shape.points), _paint(shape.style, True), "polygon")
        elif isinstance(shape, Circle):
            (x, y), radius = self._at(shape.center), shape.radius * self.scale
            self.reach += [(x - radius, y - radius), (x + radius, y + radius)]
            self.elements.append(
                f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" {_paint(shape.style, True)}/>'
            )
        elif isinstance(shape, Arrow):
            tail, head = self._at(shape.tail), self._at(shape.head)
            size, along = min(4.5, 0.55 * math.dist(tail, head)), _direction(tail, head)
            self._path((tail, _moved(head, along, -size / 2)), _paint("load", False))
            self._arrowhead(head, along, size, ACCENT)
        elif isinstance(shape, Label):
            self._label(shape)
        elif isinstance(shape, Dimension):
            self._dimension(shape)
        elif isinstance(shape, Support):
            self._support(shape)

    def _support(self, support: Support) -> None:
        (x, y), (right, up) = self._at(support.at), support.facing
        corners = (
            (x - right * back + up * aside, y + up * back + right * aside)
            for aside, back in _SYMBOLS[support.fixity]
        )
        closed = support.fixity != "spring"
        self._path(corners, _paint("member", closed), "polygon" if closed else "polyline")

    def _callouts(self, callouts: list[Callout]) -> None:
        room = Room(self.strokes, self.texts) if callouts else None
        for callout in callouts:
            assert room
            size = text_width(callout.text), 1.2 * TEXT_SIZE
            target, at, anchor = room.take([self._at(place) for place in callout.places], *size)
            self._leader(target, at, anchor)
            self._text(callout.text, at, anchor)

    def _key(self, key: tuple[tuple[Style, str], ...]) -> None:
        """To the right of all else."""
        if key:
            xs, ys = zip(*(self.reach or [(0.0, 0.0)]), strict=True)
            for row, (style, text) in enumerate(key):
                x, y = max(xs) + 14, (min(ys) + max(ys)) / 2 + 1.5 * TEXT_SIZE * (row - (len(key) - 1) / 2)
                self._path(((x, y), (x + 16, y)), _paint(style, False))
                self._text(text, (x + 21, y), "start")

    def _path(self, points: Iterable[XY], paint: str, tag: str = "polyline") -> None:
        corners = list(points)
        self.reach += corners
        if self.trial:
            return
        self.strokes += pairwise(corners + corners[:1] * (tag == "polygon"))
        listed = " ".join(f"{x:.2f},{y:.2f}" for x, y in corners)
        self.elements.append(f'<{tag} points="{listed}" {paint}/>')

    def _line(self, line: Line) -> None:
        points = [self._at(point) for point in line.points]
        if not line.width:
            self._path(points, _paint(line.style, False))
            return
        half = line.width * self.scale / 2
        for start, end in pairwise(points):
            dx, dy = _direction(start, end)
            sides = ((start, half), (end, half), (end, -half), (start, -half))
            self._path((_moved(at, (dy, -dx), by) for at, by in sides), _paint(line.style, True), "polygon")

    def _arrowhead(self, tip: XY, along: XY, size: float, colour: str) -> None:
        base, across = _moved(tip, along, -size), (along[1], -along[0])
        corners = (tip, _moved(base, across, 0.3 * size), _moved(base, across, -0.3 * size))
        self._path(corners, f'fill="{colour}"', "polygon")

    def _text(self, text: str, at: XY, anchor: Anchor, along: XY = (1.0, 0.0)) -> None:
        """Lines of text centred in height on `at`."""
        lines, down = text.splitlines(), (-along[1], along[0])
        angle = math.degrees(math.atan2(along[1], along[0]))
        for number, line in enumerate(lines):
            middle = _moved(at, down, 1.2 * TEXT_SIZE * (number - (len(lines) - 1) / 2))
            width = text_width(line)
            first = _moved(middle, along, -width * {"start": 0.0, "middle": 0.5, "end": 1.0}[anchor])
            for end in (first, _moved(first, along, width)):
                self.reach += [_moved(end, down, side * TEXT_SIZE) for side in (-0.6, 0.6)]
            xs, ys = zip(*self.reach[-4:], strict=True)
            self.texts.append((min(xs), min(ys), max(xs), max(ys)))
            if self.trial:
                continue
            x, y = _moved(middle, down, 0.33 * TEXT_SIZE)
            shown = escape("".join(c if c.isprintable() else " " for c in line))
            self.elements.append(
                f'<text transform="translate({x:.2f} {y:.2f}) rotate({angle:.1f})" '
                f'text-anchor="{anchor}" fill="{INK}">{shown}</text>'
            )

    def _label(self, label: Label) -> None:
        target = self._at(label.at)
        at = _moved(target, (label.offset[0], -label.offset[1]))
        if label.leader:
            self._leader(target, at, label.anchor)
        self._text(label.text, at, label.anchor)

    def _leader(self, target: XY, at: XY, anchor: Anchor) -> None:
        gap = 0.7 * TEXT_SIZE if anchor == "middle" else 2.0
        self._path((target, _moved(at, _direction(at, target), gap)), _paint("thin", False))
        self.elements.append(f'<circle cx="{target[0]:.2f}" cy="{target[1]:.2f}" r="0.9" fill="{INK}"/>')

    def _dimension(self, dimension: Dimension) -> None:
        ends = self._at(dimension.start), self._at(dimension.end)
        dx, dy = along = _direction(*ends)
        outward, offset = (dy, -dx) if dimension.offset >= 0 else (-dy, dx), abs(dimension.offset)
        first, last = (_moved(end, outward, offset) for end in ends)
        thin = _paint("thin", False)
        for end in ends:
            self._path((_moved(end, outward, min(2.0, offset)), _moved(end, outward, offset + 2.5)), thin)
        # Where two arrowheads do not fit between the extension lines, they point in from outside.
        sense = 1.0 if math.dist(first, last) > 10 else -1.0
        overrun = 0.0 if sense > 0 else 6.0
        self._path((_moved(first, along, -overrun), _moved(last, along, overrun)), thin)
        self._arrowhead(first, (-sense * dx, -sense * dy), 3.8, MUTED)
        self._arrowhead(last, (sense * dx, sense * dy), 3.8, MUTED)
        middle = (first[0] + last[0]) / 2, (first[1] + last[1]) / 2
        upright = along if dx > 1e-9 or (abs(dx) <= 1e-9 and dy < 0) else (-dx, -dy)
        clearance = 0.7 if math.dist(first, last) > text_width(dimension.text) else 1.0
        self._text(dimension.text, _moved(middle, outward, clearance * TEXT_SIZE), "middle", upright)


def _bare(drawing: Drawing) -> Drawing:
    """What takes the same room at every scale, less the callouts: one line stands for all the outlines."""
    plain = (Line, Polygon, Circle)
    outlines: list[Shape] = [shape for shape in drawing.shapes if isinstance(shape, plain)]
    rest: list[Shape] = [shape for shape in drawing.shapes if not isinstance(shape, (*plain, Callout))]
    if reach := _Canvas(replace(drawing, shapes=outlines, key=()), 1.0, trial=True).reach:
        xs, ys = zip(*reach, strict=True)
        rest.append(Line(((min(xs), -min(ys)), (max(xs), -max(ys)))))
    return replace(drawing, shapes=rest)


def _fitted(drawing: Drawing, width: float, height: float) -> _Canvas:
    """The largest scale that fits. Text keeps its size, so the room taken is not proportional to scale."""
    bare = _bare(drawing)
    huge = _Canvas(bare, 1e6, trial=True)
    high = 1.01e6 * min(width / huge.width, height / huge.height)
    low = high / 4  # below this the labels would crowd out the drawing, so `render` shrinks them too
    for _ in range(9):
        scale = (low + high) / 2
        trial = _Canvas(bare, scale, trial=True)
        low, high = (scale, high) if trial.width <= width and trial.height <= height else (low, scale)
    if not any(isinstance(shape, Callout) for shape in drawing.shapes):
        return _Canvas(drawing, low)
    # Callouts move with the scale, so a smaller one need not take less room. Trying a fixed series of
    # scales gives the same one again when the drawing is fitted to the size that it was found to fill.
    first = math.floor(math.log(high, SCALE_STEP))
    for power in range(first, first - 12, -1):
        trial = _Canvas(drawing, SCALE_STEP**power)
        if trial.width <= width + 1e-6 and trial.height <= height + 1e-6:
            break
    return trial


def cropped(drawing: Drawing, width: float, height: float) -> tuple[str, float, float]:
    """An SVG document of the part of a box that the drawing fills, and its width and height in points."""
    height = min(height, drawing.most_height)
    canvas = _fitted(drawing, width, height)
    shrink = min(1.0, width / canvas.width, height / canvas.height)
    width, height = canvas.width * shrink, canvas.height * shrink
    return _document(canvas, width, height), width, height


def fitted_size(drawing: Drawing, width: float, height: float) -> tuple[float, float]:
    return cropped(drawing, width, height)[1:]


def render(drawing: Drawing, width: float, height: float) -> str:
    """An SVG document of `width` × `height` points with the drawing, but not its title, centred in it."""
    return _document(_fitted(drawing, width, height), width, height)


def _document(canvas: _Canvas, width: float, height: float) -> str:
    grow = max(1.0, canvas.width / width, canvas.height / height)
    left = canvas.left - (width * grow - canvas.width) / 2
    top = canvas.top - (height * grow - canvas.height) / 2
    families = ", ".join(f"'{family}'" for family in FONTS)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.2f}pt" height="{height:.2f}pt" '
        f'viewBox="{left:.2f} {top:.2f} {width * grow:.2f} {height * grow:.2f}" stroke-linejoin="round" '
        f'font-family="{families}, sans-serif" font-size="{TEXT_SIZE}">{"".join(canvas.elements)}</svg>'
    )
