"""Reads a lookup's file into named columns of numbers or text."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from tablegen.errors import InputError, quoted, suggestion
from tablegen.spec.cells.grid import EMPTY, Cell, Grid, Row, filled_width
from tablegen.spec.cells.labels import NO_UNIT, dimension_of, folded, name_and_unit, words_of
from tablegen.spec.cells.numbers import MARKS, decimal_mark
from tablegen.spec.cells.reading import (
    header_place,
    number_of,
    read_grid,
    shifted_rows,
    text_of,
    with_its_unit,
)
from tablegen.spec.formula.sorts import Sort, sort_of_unit
from tablegen.spec.quantity import Quantity, read_quantity
from tablegen.units import SIZE

MOST_ROWS = 10_000
_UNTESTED = ("", "-", "--", "–", "—", "n/a", "na")


@dataclass(frozen=True, eq=False)
class Column:
    """`values` are text, or numbers with NaN for a blank. `written` are the cells, with their unit."""

    name: str
    sort: Sort
    values: np.ndarray
    written: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Columns:
    """`rows` are the numbers that a spreadsheet shows beside them."""

    rows: tuple[int, ...]
    inputs: tuple[Column, ...]
    outputs: tuple[Column, ...]


def _blank(cell: Cell) -> bool:
    return not cell.fault and cell.text.strip().casefold() in _UNTESTED


def _key(header: str) -> str:
    return folded(name_and_unit(header)[0])


def _unit_of(quantity: Quantity) -> str:
    """The unit that follows its number. Feet and inches count as inches."""
    rest = quantity.text.lstrip("+-0123456789.,/ ")
    rest = re.sub(r"^[eE][+-]?\d+ ?", "", rest)
    return "in" if quantity.dimension == SIZE.dimension and not rest.isalpha() else rest


def _is_number(cell: Cell) -> bool:
    if cell.fault:
        return cell.value is None  # a formula that was not calculated, rather than a date
    for mark in MARKS.values():
        with suppress(InputError):
            return bool(read_quantity(number_of(cell, mark, False)))
    return False


def _holds_numbers(header: str, cells: Sequence[Cell]) -> bool:
    """Going by its unit, or by most of its cells, so that a slip is refused rather than taken for text."""
    unit, filled = name_and_unit(header)[1], [cell for cell in cells if not _blank(cell)]
    if folded(unit) == "text":
        return False
    return bool(dimension_of(f"1 {unit}")) or 2 * sum(map(_is_number, filled)) >= len(filled) > 0


@dataclass(frozen=True)
class _Reader:
    rows: tuple[int, ...]
    mark: str | None
    code_page_assumed: bool

    def column(self, header: str, cells: Sequence[Cell], numeric: bool, is_input: bool) -> Column:
        words, unit = name_and_unit(header)
        unit = "" if unit in NO_UNIT or not numeric else unit
        try:
            dimension = read_quantity(f"1 {unit}").dimension if unit else None
        except InputError as error:
            raise InputError(f"column {quoted(header)}: {error}") from None
        found: list[Quantity | None] = []
        for row, cell in zip(self.rows, cells, strict=True):
            try:
                if is_input and (cell.fault or (_blank(cell) if numeric else cell.blank)):
                    raise InputError(cell.fault or "is empty; every row needs each of its inputs")
                found.append(self._quantity(cell, unit) if numeric and not _blank(cell) else None)
                if (last := found[-1]) and last.dimension != (dimension := dimension or last.dimension):
                    raise InputError(f"{quoted(last.text)} does not have the column's sort of unit")
            except InputError as error:
                raise InputError(f"row {row}, column {quoted(header)}: {error}") from None
        name = "_".join(words_of(words))
        if not numeric:
            texts = tuple(" ".join(text_of(cell).split()) for cell in cells)
            return Column(
                name, Sort(form="text", options=tuple(dict.fromkeys(texts))), np.array(texts), texts
            )
        example = next((each for each in found if each), None) or read_quantity(f"1 {unit}")
        values = np.array([each.value if each else np.nan for each in found])
        written = tuple(each.text if each else "" for each in found)
        return Column(name, sort_of_unit(_unit_of(example)), values, written)

    def _quantity(self, cell: Cell, unit: str) -> Quantity:
        return read_quantity(with_its_unit(number_of(cell, self.mark, self.code_page_assumed), cell, unit))


def _body(grid: Grid, header_at: int) -> dict[int, Row]:
    """The rows below the header by their numbers, less any notes of one cell that end the file."""
    body = {at + 1: row for at, row in enumerate(grid.rows) if at > header_at and filled_width(row)}
    while body and sum(not cell.blank for cell in body[next(reversed(body))]) == 1:
        body.popitem()
    if shifted := [at + 1 for at in sorted(shifted_rows(grid, header_at)) if at + 1 in body]:
        raise InputError(
            f"row {shifted[0]} has more cells than the header; name every column, and put quotes round a "
            f"cell that holds {grid.delimiter!r}"
        )
    if not body:
        raise InputError("has no rows of values below its header")
    if len(body) > MOST_ROWS:
        raise InputError(f"has more than the limit of {MOST_ROWS:,} rows")
    return body


def _require_whole(body: dict[int, Row], width: int) -> None:
    """In a text file, a row that has lost a cell holds its later values under the wrong headers."""
    for number, row in body.items():
        if len(row) < width:
            raise InputError(f"row {number} has fewer cells than the header; write - where there is no value")


def read_columns(
    data: bytes, by: Sequence[str], sheet: str | None, encoding: str | None, mark: str | None
) -> Columns:
    wanted = [_key(name) for name in by]

    def likeness(row: Row) -> int:
        return len({_key(cell.text) for cell in row if cell.text}.intersection(wanted))

    grid = read_grid(data, sheet, encoding, likeness)
    if not grid.rows:
        raise InputError("is empty")
    header_at = header_place(grid.rows, likeness)
    headers = {at: cell.text for at, cell in enumerate(grid.rows[header_at]) if _key(cell.text)}
    places = {_key(header): at for at, header in headers.items()}
    for name in by:
        if _key(name) not in places:
            names = (" ".join(name_and_unit(header)[0].split())[:40] for header in headers.values())
            raise InputError(f"has no column {quoted(name)}; {suggestion(name, names)}")
    for key, count in Counter(map(_key, headers.values())).items():
        if count > 1:
            raise InputError(f"two columns are named {quoted(name_and_unit(headers[places[key]])[0])}")

    body = _body(grid, header_at)
    cells = {at: [row[at] if at < len(row) else EMPTY for row in body.values()] for at in headers}
    numeric = [at for at, header in headers.items() if _holds_numbers(header, cells[at])]
    inputs = [places[key] for key in wanted]
    outputs = [at for at in numeric if at not in inputs]
    if not outputs:
        raise InputError("has no column of numbers to look up, besides its inputs")
    if grid.delimiter:
        _require_whole(body, max(*inputs, *outputs) + 1)
    mark = mark or decimal_mark({c.text for at in numeric for c in cells[at] if c.value is None})
    reader = _Reader(tuple(body), mark, grid.code_page_assumed)
    return Columns(
        reader.rows,
        tuple(reader.column(headers[at], cells[at], at in numeric, True) for at in inputs),
        tuple(reader.column(headers[at], cells[at], True, False) for at in outputs),
    )
