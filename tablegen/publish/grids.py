"""Folds a table's pages into a few grids that fit the paper: its answers first, then its other fields.

Some of the axes of pages run across a grid, as headings over its columns. The others run down it, as
labels beside its rows. Of all such foldings, the shortest is printed. One that is too wide is cut between
headings, into grids that each repeat the row labels.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, groupby, product
from typing import NamedTuple

import numpy as np

from tablegen.publish import svg
from tablegen.publish.captions import axis_labels, field_texts, heading
from tablegen.publish.cautions import cell_signs
from tablegen.publish.grid_lines import shape_of
from tablegen.publish.legend import CAP_MARK, Mark
from tablegen.publish.pdf import Data
from tablegen.sweep.table import Axis, Field, Table, titled
from tablegen.wording import NO_VALUE, with_unit

FAIL_MARK = "✗"
PADDING = 5.0
"""The least room between the texts of two columns."""
WIDEST_CELL = 110.0
ICON_SIZE = (78.0, 25.0)
LONG = 20
"""A page of a table with more rows than this may break across sheets, after each `BAND` rows."""
BAND = 5
MOST_ACROSS = 2
"""More axes of pages than this, one under another over the columns, are hard to follow."""
WORTH_REFOLDING = 20
"""The lines that other fields must save to be folded unlike the answers, against which they are read."""

CellMark = tuple[str, int | None]
"""The letters beside a value, and the index of its tint."""

_LEFT_TO_RIGHT = re.compile(f"[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u04ff{NO_VALUE}]*")


class _Heading(NamedTuple):
    """`place` tells apart neighbours that read alike. `style` is one of those in templates/product.typ."""

    text: str
    style: str
    place: int = 0
    icon: str | None = None


@dataclass(frozen=True)
class _Printed:
    """A field as it is printed, by cell of the table. `unit` is None where the cells carry their own."""

    title: str
    unit: str | None
    units: list[str]
    """By column of the table, as are the widths."""
    texts: list[str]
    marks: Sequence[CellMark]
    bold: bool
    text_widths: list[float]
    mark_widths: list[float]


@dataclass(frozen=True)
class _Column:
    """`index` is that of the table's column, and `positions` are on the axes of pages that run across."""

    headings: tuple[_Heading, ...]
    field: _Printed
    index: int
    positions: tuple[int, ...]

    @property
    def text_width(self) -> float:
        return self.field.text_widths[self.index] + self.field.mark_widths[self.index]


@lru_cache(maxsize=4096)
def _text_width(text: str) -> float:
    """Closely for a number, since digits are all of one width, and generously for words."""
    return svg.text_width(text) * (0.96 if not text.strip("0123456789.,-") else 1 if text.isascii() else 1.08)


def _width(texts: Sequence[str]) -> float:
    return min(WIDEST_CELL, max(map(_text_width, set(texts)), default=0.0))


def _mark_width(marks: Sequence[CellMark]) -> float:
    shapes = {letters.replace("-", ".") for letters, _ in marks if letters}
    return max((1.0 + 0.8 * svg.text_width(shape) for shape in shapes), default=0.0)


def _answer_mark(table: Table, cell: int, marks: Mapping[str, Mark], signs: str) -> CellMark:
    if table.status[cell] == "capped":
        return CAP_MARK + signs, None
    mark = marks.get(table.limited_by[cell])
    if mark is None:
        return signs, None
    return mark.letters + signs, None if table.status[cell] == "none" else mark.index


def _shared_unit(field: Field, texts: Sequence[str], cells: slice) -> str | None:
    """The unit of these cells, or None if they differ."""
    units = field.units[cells].tolist()
    found = {unit for unit, text in zip(units, texts[cells], strict=True) if text} or {units[0]}
    return str(found.pop()) if len(found) == 1 else None


def _shared_grade(field: Field, texts: Sequence[str]) -> str:
    """What the title of every name has in brackets, such as one grade of steel."""
    found = {text.partition(" (")[2] for text in set(texts) if text} if field.titles else set()
    return found.pop()[:-1] if len(found) == 1 and min(found).endswith(")") else ""


def _printed(table: Table, field: Field, marks: Sequence[CellMark], even: bool) -> _Printed:
    """With `even`, its columns are all as wide."""
    count = len(table.columns.values) if table.columns else 1
    columns = [slice(index, None, count) for index in range(count)]
    texts = field_texts(field)
    units = [_shared_unit(field, texts, cells) for cells in columns]
    shared = _shared_unit(field, texts, slice(None))
    for cells, unit in zip(columns, units, strict=True):
        if unit is None:
            pairs = zip(texts[cells], field.units[cells], strict=True)
            texts[cells] = [text and with_unit(text, own) for text, own in pairs]
    if shared == "" and (grade := _shared_grade(field, texts)):
        texts, units, shared = [text.partition(" (")[0] for text in texts], [grade for _ in units], grade
    texts = [text or NO_VALUE for text in texts]
    return _Printed(
        title=field.title,
        unit=shared,
        units=[unit or "" for unit in units],
        texts=texts,
        marks=marks,
        bold=field is table.fields[0],
        text_widths=[_width(texts)] * count if even else [_width(texts[cells]) for cells in columns],
        mark_widths=[_mark_width(marks[cells]) for cells in columns],
    )


def _column_headings(axis: Axis | None) -> list[tuple[_Heading, ...]]:
    """Over each of the table's columns. Diagrams make the axis's own title needless."""
    if axis is None:
        return [()]
    title = (
        [] if all(axis.icons) and not axis.unit else [_Heading(heading(axis.title, axis.label_unit), "note")]
    )
    return [
        (*title, _Heading(label, "label", index, svg.render(icon, *ICON_SIZE) if icon else None))
        for index, (label, icon) in enumerate(zip(axis.labels, axis.icons, strict=True))
    ]


def _columns(
    fields: Sequence[_Printed], beside: bool, across: Sequence[Axis], own: Sequence[tuple[_Heading, ...]]
) -> Iterator[_Column]:
    """Fields are `beside` each other under each column's `own` headings, or else each is over all of them."""
    levels = [
        [_Heading(titled(axis.title, label), "page", at) for at, label in enumerate(axis_labels(axis))]
        for axis in across
    ]
    places = [(page, tuple(each.place for each in page)) for page in product(*levels)]
    if beside:
        for (page, positions), (index, over), (at, field) in product(
            places, enumerate(own), enumerate(fields)
        ):
            under = _Heading(field.title, "note", at), _Heading(field.units[index], "unit")
            yield _Column((*page, *over, *under), field, index, positions)
    else:
        mixed = any(field.unit is None for field in fields)
        for (at, field), (page, positions), (index, over) in product(
            enumerate(fields), places, enumerate(own)
        ):
            title = _Heading(heading(field.title, field.unit or ""), "field", at)
            unit = [_Heading(field.units[index], "unit")] * mixed
            yield _Column((title, *page, *over, *unit), field, index, positions)


def _under(columns: Sequence[_Column], level: int) -> list[list[_Column]]:
    """The columns under each heading of a level."""
    return [list(group) for _, group in groupby(columns, lambda column: column.headings[: level + 1])]


def _widths(columns: Sequence[_Column], level: int = 0) -> list[float]:
    """The least that hold the cells, and the headings if they wrap between words."""
    if level == len(columns[0].headings):
        # Small letters set a value off from the next, so that it needs less padding.
        return [
            column.text_width + PADDING - bool(column.field.mark_widths[column.index]) for column in columns
        ]
    widths = []
    for group in _under(columns, level):
        over, own = group[0].headings[level], _widths(group, level + 1)
        needed = max(_width(over.text.split()), ICON_SIZE[0] if over.icon else 0.0) + PADDING
        stretch = max(1.0, needed / sum(own))
        widths += [width * stretch for width in own]
    return widths


def _cut(columns: list[_Column], room: float, level: int = 0) -> list[list[_Column]]:
    """The fewest runs of equal length that each fit, cut between the highest headings that allow it."""
    if level == len(columns[0].headings):
        return [columns]
    groups = _under(columns, level)
    widths = [sum(_widths(group)) for group in groups]
    if max(widths) > room:
        return [run for group in groups for run in _cut(group, room, level + 1)]
    lengths = (math.ceil(len(groups) / count) for count in range(1, len(groups) + 1))
    length = next(
        n for n in lengths if all(sum(widths[at : at + n]) <= room for at in range(0, len(groups), n))
    )
    return [
        [column for group in groups[at : at + length] for column in group]
        for at in range(0, len(groups), length)
    ]


def _labels(table: Table, axis: Axis) -> Sequence[str]:
    """Those of rows have their unit in the heading."""
    return axis.labels if axis is table.rows else axis_labels(axis)


def _stub_width(table: Table, axis: Axis) -> float:
    return _width([*_labels(table, axis), *axis.title.split(), axis.label_unit]) + PADDING + 2


@dataclass(frozen=True)
class _Folding:
    """`across` and `down` number the axes of pages. Each run of columns is a grid."""

    across: tuple[int, ...]
    down: tuple[int, ...]
    runs: list[list[_Column]]
    lines: float
    """About how many lines of text it takes."""


def _shortest(
    table: Table, fields: Sequence[_Printed], beside: bool, width: float, like: _Folding | None
) -> _Folding:
    axes, own, foldings = table.page_axes, _column_headings(table.columns), []
    for count in range(min(len(axes), MOST_ACROSS) + 1):
        # Where foldings tie, the later axes run across, so that the pages are read in their order.
        for across in reversed(list(combinations(range(len(axes)), count))):
            down = tuple(at for at in range(len(axes)) if at not in across)
            room = width - sum(_stub_width(table, axis) for axis in (table.rows, *(axes[at] for at in down)))
            runs = _cut(list(_columns(fields, beside, [axes[at] for at in across], own)), room)
            rows = len(table.rows.values) * math.prod(len(axes[at].values) for at in down)
            head = 1 + sum(4 if each.icon else 1.2 for each in runs[0][0].headings)
            foldings.append(_Folding(across, down, runs, len(runs) * (head + rows)))
    return min(
        foldings, key=lambda each: each.lines - WORTH_REFOLDING * bool(like and like.across == each.across)
    )


def _bands(rows: int, pages: int) -> list[tuple[int, int]]:
    """The first row and the length of each run of rows that stays on one sheet."""
    length = BAND if rows > LONG else rows
    return [
        (page * rows + at, min(length, rows - at)) for page in range(pages) for at in range(0, rows, length)
    ]


def _stubs(table: Table, axes: Sequence[Axis], bands: Sequence[tuple[int, int]]) -> Iterator[Data]:
    """The columns of labels: the last axis on every row, and the others where a band starts."""
    rows, firsts = list(product(*(_labels(table, axis) for axis in axes))), {first for first, _ in bands}
    for at in range(len(axes)):
        texts = [
            labels[at] if row in firsts or at == len(axes) - 1 else "" for row, labels in enumerate(rows)
        ]
        yield {"texts": texts, "bold": True, "marks": None, "mark-width": 0, "text-width": _width(texts)}


def _values(column: _Column, cells: list[int]) -> Data:
    field = column.field
    marks = [field.marks[cell] for cell in cells]
    return {
        "texts": [field.texts[cell] for cell in cells],
        "bold": field.bold,
        "marks": marks if set(marks) != {("", None)} else None,
        "mark-width": field.mark_widths[column.index],
        "text-width": column.text_width,
    }


def _grid(table: Table, folding: _Folding, run: list[_Column], width: float) -> Data:
    axes = [*(table.page_axes[at] for at in folding.down), table.rows]
    shape = [len(axis.values) for axis in (*table.page_axes, table.rows)]
    rows = len(shape) - 1
    cells = (
        np.arange(table.size).reshape(*shape, -1).transpose(*folding.across, rows + 1, *folding.down, rows)
    )
    bands = _bands(shape[-1], math.prod(shape[at] for at in folding.down))
    columns = [*_stubs(table, axes, bands)]
    columns += [_values(column, cells[(*column.positions, column.index)].ravel().tolist()) for column in run]
    widths = [*(_stub_width(table, axis) for axis in axes), *_widths(run)]
    for column, own in zip(columns, widths, strict=True):
        column["width"] = own * width / sum(widths)
        # Numbers align on the right, and sit near the middle of a column that has room to spare.
        column["inset"] = max(1.0, (column["width"] - column.pop("text-width")) / 2)
    levels = [_under(run, level) for level in range(len(run[0].headings))]
    # Lines are ruled between the smallest groups of columns, and heavier ones between the largest.
    grouped = [level for level in levels if 1 < len(level) < len(run)] or [[run]]
    heavy, ruled = (np.cumsum([len(axes), *map(len, grouped[at][:-1])]).tolist() for at in (0, -1))
    shapes = set(map(shape_of, {text for column in columns for text in column["texts"]}))
    return {
        "answers": any(column.field.bold for column in run),
        "stubs": [
            {"title": axis.title, "unit": axis.label_unit if axis is table.rows else ""} for axis in axes
        ],
        "headings": [
            [group[0].headings[at]._asdict() | {"span": len(group)} for group in level]
            for at, level in enumerate(levels)
            if any(group[0].headings[at].text for group in level)
        ],
        "columns": columns,
        "ruled": ruled,
        "heavy": heavy if heavy != ruled else [],
        "bands": bands,
        "page-rows": shape[-1],
        # Whether each row can be set as one line: no text wraps, and none could reverse the order of cells.
        "plain": sum(widths) <= width
        and all(_text_width(shape) < WIDEST_CELL and _LEFT_TO_RIGHT.fullmatch(shape) for shape in shapes),
    }


def table_grids(table: Table, marks: Mapping[str, Mark], width: float) -> list[Data]:
    """The table's grids in reading order, each `width` points wide."""
    signs = [FAIL_MARK * (s == "fails") + own for s, own in zip(table.status, cell_signs(table), strict=True)]
    limits = [_answer_mark(table, cell, marks, own) for cell, own in enumerate(signs)]

    def fold(fields: Sequence[Field], beside: bool, answers: _Folding | None = None) -> _Folding:
        """Fields that are printed apart from the `answers` repeat their signs of failure and warning."""
        apart = answers is not None
        rest = [(own * apart, None) for own in signs]
        printed = [
            _printed(table, each, limits if each is table.fields[0] else rest, apart) for each in fields
        ]
        return _shortest(table, printed, beside, width, answers)

    def grids(folding: _Folding, caption: str = "") -> list[Data]:
        return [_grid(table, folding, run, width) | {"caption": caption} for run in folding.runs]

    if table.columns is None or (len(table.fields) > 1 and any(table.columns.icons)):
        return grids(fold(table.fields, beside=True))
    # The rest of a lightest set, and the least value that passes, are part of the answer.
    parts = {id(field) for field in (table.fields[0], *table.solved_set, table.least)}
    leading = [field for field in table.fields if id(field) in parts]
    others = [field for field in table.fields if id(field) not in parts]
    if others and len(table.fields) * table.size / len(table.rows.values) * 2 * PADDING < width:
        together = fold(table.fields, beside=True)
        if len(together.runs) == 1 and not together.down:  # the whole table fits across the paper
            return grids(together)
    answers = fold(leading, beside=len(leading) > 1)
    caption = f"With “{leading[0].title}” as tabulated above" if table.solved else ""
    return grids(answers) + (grids(fold(others, False, answers), caption) if others else [])
