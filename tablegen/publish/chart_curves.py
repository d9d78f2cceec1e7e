"""A curve for each column of a table. Colour, dashes and marker all say which check limits it there."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.ticker import MaxNLocator

from tablegen.publish import chart_frame as frame
from tablegen.publish.canvas import Canvas, Dashes, text_width, wrapped
from tablegen.publish.captions import column_labels, heading, mark_meaning
from tablegen.publish.legend import Mark
from tablegen.publish.publication import Publication
from tablegen.publish.style import FAIL, INK, MUTED, RULE, SERIES, TINTS
from tablegen.sweep.table import Table
from tablegen.wording import significant

CURVES_PER_PANEL = 12
LOG_ABOVE = 12.0
"""The ratio of largest to smallest value beyond which a linear scale would hide the small ones."""

# Eleven colours, five dashes and seven shapes: checks that share one differ in the others.
_DASHES: tuple[Dashes, ...] = ((), (4, 1.6), (1, 1.2), (5, 1.3, 1, 1.3), (2.2, 2.2))
_SHAPES = "os^DvPX"
_GRID = TINTS[-1]


@dataclass(frozen=True)
class Pen:
    colour: str
    dashes: Dashes
    shape: str
    fill: str

    @classmethod
    def of(cls, mark: Mark | None) -> "Pen":
        if mark is None:
            return cls(MUTED, (0.6, 2.4), "o", "white")
        colour = SERIES[mark.index % len(SERIES)]
        return cls(colour, _DASHES[mark.index % len(_DASHES)], _SHAPES[mark.index % len(_SHAPES)], colour)

    def point(self, canvas: Canvas, x: float, y: float, size: float) -> None:
        canvas.marker(x, y, self.shape, size * (0.85 if self.shape in "sD" else 1), self.fill, self.colour)

    def sample(self, canvas: Canvas, x: float, y: float) -> None:
        canvas.line([(x, y), (x + 40, y)], self.colour, 1.6, self.dashes)
        self.point(canvas, x + 20, y, 5.5)


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: tuple[float, ...]
    log: bool = False

    def fraction(self, values: np.ndarray | float) -> np.ndarray:
        if self.log:
            return np.asarray(np.log(np.divide(values, self.low)) / math.log(self.high / self.low))
        return np.asarray(np.subtract(values, self.low) / (self.high - self.low))


def value_scale(values: np.ndarray) -> Scale:
    """A scale that holds all the values, and zero too unless that would crowd them."""
    low, high = float(values.min()), float(values.max())
    if low > 0 and high / low > LOG_ABOVE:
        powers = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 2)
        steps = [digit * 10.0**power for power in powers for digit in (1, 2, 5)]
        first = max(i for i, step in enumerate(steps) if step <= low)
        last = min(i for i, step in enumerate(steps) if step >= high)
        shown = [steps[i] for i in range(first, last + 1) if last - first < 12 or i % 3 == 0]
        return Scale(steps[first], steps[last], tuple(shown), log=True)
    if not high > low > high / 3:
        low, high = min(low, 0), max(high, 0)
    ticks = MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(low, high if high > low else 1)
    return Scale(ticks[0], ticks[-1], tuple(ticks))


def _row_label(table: Table, row: float) -> str:
    return f"{significant(12 * math.tan(math.radians(row)))}:12" if table.rows.pitched else significant(row)


def _row_scale(table: Table, width: float) -> Scale:
    rows = np.unique(np.array(table.rows.values, dtype=float))
    span = rows[-1] - rows[0]
    room = (max(text_width(_row_label(table, row), 9) for row in rows) + 8) * span / width
    ticks = [rows[0]]
    for row in rows[1:]:
        if row - ticks[-1] >= room:
            ticks.append(row)
    return Scale(rows[0] - 0.03 * span, rows[-1] + 0.03 * span, tuple(ticks))


def spread(wanted: Sequence[float], gap: float, top: float, bottom: float) -> np.ndarray:
    """Label positions near those wanted and in their order, `gap` apart, between `top` and `bottom`."""
    order = np.argsort(wanted, kind="stable")
    steps = gap * np.arange(len(order))
    slack = np.asarray(wanted, dtype=float)[order] - steps
    balanced = (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2
    placed = np.empty(len(order))
    placed[order] = np.clip(balanced, top, bottom - steps[-1]) + steps
    return placed


def stretches(points: np.ndarray, checks: Sequence[str]) -> list[tuple[str, np.ndarray]]:
    """A curve cut where its check changes, halfway between two points, and broken where it has no value."""
    found = []
    present = ~np.isnan(points[:, 1])
    for (drawn, check), group in itertools.groupby(range(len(points)), lambda i: (present[i], checks[i])):
        if drawn:
            run = list(group)
            before = [i for i in (run[0] - 1,) if i >= 0 and present[i]]
            after = [i for i in (run[-1] + 1,) if i < len(points) and present[i]]
            ends = (points[before] + points[run[0]]) / 2, (points[after] + points[run[-1]]) / 2
            found.append((check, np.concatenate([ends[0], points[run], ends[1]])))
    return found


@dataclass(frozen=True)
class Panel:
    """Columns of one page that share a unit. `cells` index the table and `fine_cells` its curves."""

    title: str
    unit: str
    columns: Sequence[int]
    cells: np.ndarray
    fine_cells: np.ndarray


def panels_of(table: Table) -> list[Panel]:
    found = []
    for page, fine in zip(table.pages(), (table.curves or table).pages(), strict=True):
        units = table.fields[0].units[page.cells]
        for unit in dict.fromkeys(units.flat):
            columns = np.flatnonzero((units == unit).any(axis=0)).tolist()
            for batch in frame.batches(columns, CURVES_PER_PANEL):
                found.append(Panel(page.title, str(unit), batch, page.cells, fine.cells))
    return found


def _values_in(table: Table, unit: str, cells: np.ndarray | slice = slice(None)) -> np.ndarray:
    values, units = table.fields[0].values[cells], table.fields[0].units[cells]
    return np.where((units == unit) & np.isfinite(values), values, np.nan)


@dataclass(frozen=True)
class _Plot:
    """Where a panel's data lie on the canvas. `gutter` is room for the curves' labels, if on the left."""

    left: float
    top: float
    width: float
    height: float
    across: Scale
    up: Scale
    gutter: float

    def x(self, values: np.ndarray | float) -> np.ndarray:
        return self.left + self.width * self.across.fraction(values)

    def y(self, values: np.ndarray | float) -> np.ndarray:
        return self.top + self.height * (1 - self.up.fraction(values))

    def curve(self, table: Table, unit: str, cells: np.ndarray) -> tuple[np.ndarray, list[str]]:
        rows = np.array(table.rows.values, dtype=float)
        order = np.argsort(rows, kind="stable")
        points = np.column_stack([self.x(rows[order]), self.y(_values_in(table, unit, cells[order]))])
        return points, table.limited_by[cells[order]].tolist()


def _draw_axes(canvas: Canvas, plot: _Plot, table: Table, unit: str, size: float) -> None:
    right, bottom = plot.left + plot.width, plot.top + plot.height
    for tick in plot.up.ticks:
        y = float(plot.y(tick))
        canvas.line([(plot.left, y), (right, y)], _GRID)
        canvas.text(plot.left - plot.gutter - 4, y, significant(round(tick, 9)), size, MUTED, anchor=1)
    for tick in plot.across.ticks:
        x = float(plot.x(tick))
        canvas.line([(x, plot.top), (x, bottom)], _GRID)
        canvas.text(x, bottom + 9, _row_label(table, tick), size, MUTED, anchor=0.5)
    canvas.line([(plot.left, bottom), (right, bottom)], MUTED, 0.8)
    title = heading(table.rows.title, table.rows.label_unit)
    canvas.text(plot.left + plot.width / 2, bottom + 22, title, size, anchor=0.5)
    title = heading(table.fields[0].title, unit) + (", log scale" if plot.up.log else "")
    fitted = min(size, size * (plot.height + 20) / text_width(title, size))
    x = plot.left - plot.gutter - _tick_room(plot.up, size) + 5
    canvas.text(x, plot.top + plot.height / 2, title, fitted, anchor=0.5, upright=True)
    if table.answer == "ratio":
        y = float(plot.y(1.0))
        canvas.line([(plot.left, y), (right, y)], FAIL, 0.9)


def _tick_room(scale: Scale, size: float) -> float:
    return 20 + max(text_width(significant(round(tick, 9)), size) for tick in scale.ticks)


def _draw_curves(
    canvas: Canvas, plot: _Plot, table: Table, panel: Panel, marks: Mapping[str, Mark], small: bool
) -> None:
    labels, ends = column_labels(table), {}
    for column in panel.columns:
        points, checks = plot.curve(table.curves or table, panel.unit, panel.fine_cells[:, column])
        lines = stretches(points, checks)
        for check, line in lines:
            pen = Pen.of(marks.get(check))
            canvas.line(list(line), pen.colour, 1.0 if small else 1.6, pen.dashes)
        for (x, y), check in zip(*plot.curve(table, panel.unit, panel.cells[:, column]), strict=True):
            if not math.isnan(y):
                Pen.of(marks.get(check)).point(canvas, x, y, 2.8 if small else 5.5)
        if lines:
            ends[column] = lines[0][1][0] if plot.gutter else lines[-1][1][-1]
    right, bottom = plot.left + plot.width, plot.top + plot.height
    if not ends:
        canvas.text(right - plot.width / 2, bottom - plot.height / 2, "Not permitted", 10, MUTED, anchor=0.5)
    elif table.columns:
        size = 9 if small else 10
        heights = spread([y for _, y in ends.values()], size + 1.5, plot.top, bottom)
        edge, out = (plot.left, -1) if plot.gutter else (right, 1)
        for (column, (x, y)), height in zip(ends.items(), heights, strict=True):
            # Dotted, so that it is not read as more of a curve that ends early.
            canvas.line([(x + 3 * out, y), (edge, y), (edge + 9 * out, height)], RULE, 0.7, (1.5, 2.5))
            canvas.text(edge + 11 * out, height, _short(labels[column]), size, INK, anchor=(1 - out) / 2)


def _converge(table: Table) -> bool:
    """Whether curves run together to the right, where labels could not tell them apart."""
    grids = table.fields[0].values[np.array([page.cells for page in table.pages()])]
    ends = grids[:, [np.argmin(table.rows.values), np.argmax(table.rows.values)]]
    whole = ends[(ends > 0).all(axis=(1, 2))]
    first, last = np.log(whole.max(axis=2) / whole.min(axis=2)).sum(axis=0)
    return bool(first > 1.5 * last)


def _short(label: str) -> str:
    first, *rest = wrapped(label, 150, 10) or [""]
    return first + "…" if rest else first


def _key(table: Table, marks: Mapping[str, Mark]) -> list[frame.KeyEntry]:
    checks: set[str] = set()
    for source in (table, table.curves or table):
        checks.update(source.limited_by[np.isfinite(source.fields[0].values)])
    entries = [frame.KeyEntry(m.title, 40, Pen.of(m).sample) for check, m in marks.items() if check in checks]
    if "" in checks:
        title = "Nothing: lightest candidate" if table.answer == "lightest" else "Largest value tried"
        entries.append(frame.KeyEntry(title, 40, Pen.of(None).sample))
    return entries


def _scales(table: Table) -> dict[str, Scale]:
    """One scale for each unit, so that pages can be compared."""
    scales = {}
    for unit in dict.fromkeys(table.fields[0].units):
        limit = [1.0] if table.answer == "ratio" else []
        values = np.concatenate([_values_in(table, unit), _values_in(table.curves or table, unit), limit])
        values = values[~np.isnan(values)]
        scales[str(unit)] = value_scale(values if values.size else np.ones(1))
    return scales


def curve_pictures(publication: Publication, table: Table, marks: Mapping[str, Mark]) -> list[bytes]:
    files = frame.batches(panels_of(table), frame.PANELS_PER_FILE)
    small = len(files[0]) > 2
    across = 2 if len(files[0]) == 4 else min(3, len(files[0]))
    on_left = _converge(table)
    size, height = 9 if small else 10, 165 if len(files[0]) > 3 else 330
    scales, labels = _scales(table), column_labels(table)
    subject = f"{table.fields[0].title} by {table.rows.title.lower()}"
    subject += f", a curve for each {table.columns.title.lower()}" if table.columns else ""
    notes = ["Markers are the table's values. Lines only guide the eye: take values from the table."]
    notes += ["A ratio above the red line at 1 fails."] if table.answer == "ratio" else []
    pictures = []
    for number, panels in enumerate(files, 1):
        canvas = Canvas(frame.WIDTH)
        part = f" (part {number} of {len(files)})" if len(files) > 1 else ""
        y = frame.draw_header(canvas, publication, table, subject + part)
        y = frame.draw_key(canvas, y, mark_meaning(table), _key(table, marks))
        pitch = (canvas.width - 2 * frame.MARGIN + 14) / across
        titles = 13 * frame.title_lines([panel.title for panel in panels], pitch - 14) + 8
        for index, panel in enumerate(panels):
            x, top = frame.MARGIN + index % across * pitch, y + index // across * (titles + height + 40)
            frame.draw_panel_title(canvas, x, top, panel.title, pitch - 14)
            left = _tick_room(scales[panel.unit], size)
            right = 11 + max(text_width(_short(labels[column]), size) for column in panel.columns)
            width = pitch - 14 - left - right
            gutter, rows = (right + 4) * on_left, _row_scale(table, width)
            plot = _Plot(x + left + gutter, top + titles, width, height, rows, scales[panel.unit], gutter)
            _draw_axes(canvas, plot, table, panel.unit, size)
            _draw_curves(canvas, plot, table, panel, marks, small)
        y += math.ceil(len(panels) / across) * (titles + height + 40)
        pictures.append(frame.finish(canvas, y, publication, table, [*table.notes, *notes], "curves"))
    return pictures
