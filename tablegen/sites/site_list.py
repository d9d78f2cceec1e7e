"""A site list: its cells, which columns are variables, and each row's settings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tablegen.errors import InputError, quoted
from tablegen.sites.headers import Column, Headers, is_angle
from tablegen.sites.other_rows import is_totals_row, is_unit_row, with_unit_below
from tablegen.spec.cells.grid import EMPTY, Cell, Grid, filled_width
from tablegen.spec.cells.labels import folded
from tablegen.spec.cells.numbers import decimal_mark
from tablegen.spec.cells.pitches import RISE_IN_12, restored_pitch
from tablegen.spec.cells.reading import (
    header_place,
    number_of,
    read_grid,
    shifted_rows,
    text_of,
    with_its_unit,
)
from tablegen.spec.design import Variables, collected
from tablegen.spec.validation import Faults
from tablegen.spec.variables import Choice, Continuous, Setting


@dataclass(frozen=True)
class Reading:
    """The user's answers to what a file leaves open."""

    solve: str | None = None
    keep: Sequence[str] = ()
    sheet: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None
    mapped: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Site:
    """`at` is the row's place in the list. With a `fault`, its settings are incomplete."""

    at: int
    settings: dict[str, Setting]
    fault: str


@dataclass(frozen=True)
class SiteList:
    """`grid` has rows of equal length: any titles, the header at `header_at`, then sites and blank rows."""

    grid: Grid
    header_at: int
    columns: list[Column]
    sites: list[Site]
    decimal_mark: str | None


def added_headers(solve: str | None) -> list[str]:
    solved = [f"Solved {solve}", "Solved unit"] if solve else []
    return ["Result", *solved, "Ratio", "Governing check", "Combination", "Message"]


def _drop_old_results(grid: Grid, header_at: int, variables: Variables) -> None:
    for added in map(added_headers, (None, *variables)):
        keys = [folded(cell.text) for cell in grid.rows[header_at]]
        wanted = [folded(header) for header in added]
        for start in reversed(range(len(keys))):
            if keys[start : start + len(wanted)] == wanted:
                for row in grid.rows[header_at:]:
                    del row[start : start + len(wanted)]
                grid.notes.append("The results of an earlier run are replaced.")


def _setting(cell: Cell, column: Column, mark: str | None, code_page_assumed: bool) -> Setting:
    variable = column.variable
    if isinstance(variable, Choice):
        return variable.read(text_of(cell).strip())
    if is_angle(variable) and (pitch := restored_pitch(cell)):
        return variable.read(pitch)
    text = number_of(cell, mark, code_page_assumed)
    if column.unit == RISE_IN_12 and text.endswith("/12"):
        return variable.read(text)
    return variable.read(with_its_unit(text, cell, column.unit) if isinstance(variable, Continuous) else text)


def _decoded_setting(cell: Cell, column: Column, mark: str | None, grid: Grid) -> Setting:
    try:
        return _setting(cell, column, mark, grid.code_page_assumed)
    except InputError as error:
        if not grid.encoding_fault or cell.text.isascii() or "--encoding" in str(error):
            raise
        raise InputError(f"{quoted(cell.text)} cannot be read, and the file {grid.encoding_fault}") from None


def read_site_list(data: bytes, variables: Variables, reading: Reading) -> SiteList:
    headers = Headers(variables, reading.mapped)
    grid = read_grid(data, reading.sheet, reading.encoding, headers.likeness)
    if not grid.rows:
        raise InputError("is empty")
    header_at = header_place(grid.rows, headers.likeness)
    _drop_old_results(grid, header_at, variables)
    shifted = shifted_rows(grid, header_at)
    width = max(map(filled_width, grid.rows))
    grid.rows = [row[:width] + [EMPTY] * (width - len(row)) for row in grid.rows]
    body = {at: row for at, row in enumerate(grid.rows) if at > header_at and filled_width(row)}
    names = [cell.text for cell in grid.rows[header_at]]
    if body and is_unit_row(body[first := min(body)], headers.named(names)):
        names = [with_unit_below(name, cell.text) for name, cell in zip(names, body.pop(first), strict=True)]
        grid.notes.append(f"Row {first + 1} gives the columns' units.")
    samples = [next((row[at].text for row in body.values() if not row[at].blank), "") for at in range(width)]
    try:
        columns = headers.columns(names, samples, reading.keep, reading.solve)
    except Faults as error:
        if not grid.encoding_fault or "".join(names).isascii():
            raise
        raise Faults([grid.encoding_fault, *(line for line in error.lines if line.isascii())]) from None
    if not body:
        raise InputError("has no rows below its header")

    numeric = [column.at for column in columns if isinstance(column.variable, Continuous)]
    cells = (row[at] for place, row in body.items() if place not in shifted for at in numeric)
    mark = reading.decimal_mark or decimal_mark({c.text for c in cells if c.value is None and not c.fault})
    sites: list[Site] = []
    for at, row in body.items():
        if at not in shifted and is_totals_row(row, (grid.rows[site.at] for site in sites), columns, mark):
            grid.notes.append(f"Row {at + 1} holds totals, and is copied unchecked.")
            continue
        settings: dict[str, Setting] = {}
        faults = []
        if at in shifted:
            faults.append(
                "has more cells than the header; name every column, and put quotes round a cell "
                f"that holds {grid.delimiter!r}"
            )
        for column in () if faults else columns:
            with collected(faults, f"{' '.join(column.header.split())}: "):
                settings[column.variable.name] = _decoded_setting(row[column.at], column, mark, grid)
        sites.append(Site(at, settings, ". ".join(faults)))
    if not sites:
        raise InputError("has no sites below its header")
    return SiteList(grid, header_at, columns, sites, mark)
