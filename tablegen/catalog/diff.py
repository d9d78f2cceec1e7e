"""Compares two builds cell by cell. It needs only their CSV tables, so it works on old checkouts too."""

import csv
import io
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from tablegen.catalog.manifest import FieldRecord, read_manifest
from tablegen.errors import InputError
from tablegen.spec.files import decode, read_bytes
from tablegen.units import parse_unit
from tablegen.wording import NO_VALUE, significant, with_unit

LARGEST_TABLE = 4_000_000_000
REDUCED, WITHDRAWN, CHANGED, IMPROVED, ADDED = GROUPS = (
    "Reduced or more demanding: installed products may now be overloaded",
    "No longer published",
    "Changed",
    "Increased or less demanding",
    "New",
)
_VERBS = {REDUCED: "fell", IMPROVED: "rose", CHANGED: "changed", WITHDRAWN: "withdrawn", ADDED: "new"}
_TRACE = ("unit", "governing", "combination", "ratio", "status", "limited_by", "note")

Row = Mapping[str, str]
Value = tuple[float, tuple[int, ...]] | str
Key = frozenset[tuple[str, Value]]
Directions = Mapping[str, FieldRecord]


@dataclass(frozen=True)
class Move:
    """`size` is the answer's change as a share of what it was, for putting the largest first."""

    group: str
    table: str
    cell: str
    change: str
    size: float = math.inf

    @property
    def answer_moved(self) -> bool:
        return self.size > 0


def _unit(row: Row, column: str) -> str:
    return row.get("unit" if column == "value" else f"{column}_unit", "")


def _value(row: Row, column: str) -> Value:
    """A number in internal units with its dimension, so that US and SI tables compare; or else the text."""
    try:
        number = float(row[column])
    except ValueError:
        return row[column]
    size, dimension = parse_unit(_unit(row, column))
    return float(f"{number * size:.9g}"), dimension


def _text(row: Row, column: str) -> str:
    if isinstance(_value(row, column), str):
        return row[column] or NO_VALUE
    return with_unit(significant(float(row[column]), 10), _unit(row, column))


def _columns(row: Row) -> tuple[list[str], list[str]]:
    """Those that place a cell, and those that it holds."""
    names = [name for name in row if name not in _TRACE and not (name.endswith("_unit") and name[:-5] in row)]
    return names[: names.index("value")], names[names.index("value") :]


def _cells(path: Path) -> list[Row] | None:
    """None for a CSV file that is not a table."""
    rows = csv.DictReader(io.StringIO(decode(read_bytes(path, LARGEST_TABLE), path), newline=""))
    cells: list[Row] = []
    try:
        if not {"value", "governing", "status"} <= set(rows.fieldnames or ()):
            return None
        for row in rows:
            if None in row or None in row.values():
                raise InputError("has the wrong number of cells")
            for name in _columns(row)[0]:
                _value(row, name)  # a bad unit is reported with its line
            cells.append(row)
    except (csv.Error, InputError) as error:
        raise InputError(f"{path}: line {rows.line_num}: {error}") from None
    return cells


def _direction(old: Row, new: Row, column: str, directions: Directions) -> str:
    before, after, known = _value(old, column), _value(new, column), directions.get(column)
    if column == "value" and "" in (before, after):
        return REDUCED if after == "" else IMPROVED
    if isinstance(before, tuple) and isinstance(after, tuple) and before[1] == after[1]:
        if known is None and column != "value":
            return CHANGED
        # With no manifest, an answer is a capacity unless it is the ratio itself.
        is_ratio = not _unit(new, column) and abs(after[0] - float(new.get("ratio") or "nan")) < 1e-3
        larger_is_worse = known.larger_is_worse if known else is_ratio
        return REDUCED if (after[0] > before[0]) == larger_is_worse else IMPROVED
    order = known.order if known else ("pass", "fail")
    if isinstance(before, str) and isinstance(after, str) and before in order and after in order:
        return REDUCED if order.index(after) > order.index(before) else IMPROVED
    return CHANGED


def _place(row: Row) -> str:
    return ", ".join(f"{name} {_text(row, name)}" for name in _columns(row)[0])


def _answer(row: Row) -> str:
    return f"{_text(row, 'value')} ({row['governing']})"


def _move(table: str, old: Row, new: Row, directions: Directions) -> Move | None:
    moved = [name for name in _columns(new)[1] if name in old and _value(old, name) != _value(new, name)]
    if not moved:
        return None
    # The other fields follow the answer, so they decide the group only where it stands still.
    answers = [name for name in moved if name == "value" or (name in directions and directions[name].in_set)]
    deciding = ["value"] if "value" in moved and "" in (old["value"], new["value"]) else answers or moved
    group = min((_direction(old, new, name, directions) for name in deciding), key=GROUPS.index)
    before, after = _value(old, "value"), _value(new, "value")
    change, size = f"{_answer(old)} -> {_answer(new)}", math.inf if answers else 0.0
    if isinstance(before, tuple) and isinstance(after, tuple) and before[0] and before != after:
        size = abs(after[0] / before[0] - 1)
        change += f", {after[0] / before[0] - 1:+.1%}"
    others = "".join(
        f"; {name} {_text(old, name)} -> {_text(new, name)}" for name in moved if name != "value"
    )
    return Move(group, table, _place(new), change + others, size)


def _tables(path: Path, name: str) -> dict[str, list[Row]]:
    files = {file.relative_to(path).with_suffix("").as_posix(): file for file in sorted(path.rglob("*.csv"))}
    found = {table: _cells(file) for table, file in (files if path.is_dir() else {name: path}).items()}
    tables = {table: cells for table, cells in found.items() if cells is not None}
    if not tables:
        raise InputError(f"{path}: holds no table that tablegen wrote")
    return tables


def _directions(path: Path) -> Iterator[tuple[str, Directions]]:
    """From the manifest of a catalog, or of the catalog that a product's folder or a table lies in."""
    path = path.resolve()
    root = next(
        (folder for folder in (path, *path.parents[:2]) if (folder / "manifest.json").is_file()), None
    )
    try:
        products = read_manifest(root).products if root else {}
    except InputError:
        return
    for slug, product in products.items():
        for id, table in product.tables.items():
            if root == path or slug in (path.name, path.parent.name):
                yield f"{slug}/{id}" if root == path else id, table.fields


def _table_moves(table: str, was: list[Row], now: list[Row], directions: Directions) -> Iterator[Move]:
    """Cells are matched on the variables that both tables state, wherever their columns stand.

    So a table that gains an axis has each of its new cells compared with the one cell that stood for them.
    """
    shared: list[str] = []
    if was and now:
        placing = {*_columns(was[0])[0], *_columns(now[0])[0]}
        shared = [name for name in placing if name in was[0] and name in now[0]]

    def key(row: Row) -> Key:
        return frozenset((name, _value(row, name)) for name in shared)

    earlier: dict[Key, list[Row]] = {}
    for row in was:
        earlier.setdefault(key(row), []).append(row)
    unmatched = dict(earlier)
    for row in now:
        place = key(row)
        unmatched.pop(place, None)
        if place not in earlier:
            yield Move(ADDED, table, _place(row), _answer(row))
        yield from filter(None, (_move(table, old, row, directions) for old in earlier.get(place, ())))
    for rows in unmatched.values():
        yield from (Move(WITHDRAWN, table, _place(row), f"was {_answer(row)}") for row in rows)


def summary(moves: Sequence[Move]) -> list[str]:
    """A line for each table that moved. A less favourable answer, such as a heavier size, "fell"."""
    lines = []
    for table in sorted({move.table for move in moves}):
        own, parts = [move for move in moves if move.table == table], []
        for group, verb in _VERBS.items():
            sizes = [move.size for move in own if move.group == group and move.answer_moved]
            shares = [size for size in sizes if math.isfinite(size)]
            if sizes:
                parts.append(f"{len(sizes):,} {verb}" + (f" (by up to {max(shares):.1%})" if shares else ""))
        if beside := sum(not move.answer_moved for move in own):
            parts.append(f"{beside:,} moved only in other columns")
        lines.append(f"{table}: {', '.join(parts)}")
    return lines


def compare(old: Path, new: Path) -> list[Move]:
    """Two output folders, product folders or tables. Reductions come first, the largest of them first."""
    before, after = _tables(old, new.stem), _tables(new, new.stem)
    directions = dict(_directions(old)) | dict(_directions(new))
    moves: list[Move] = []
    for table in sorted(before.keys() | after.keys()):
        moves += _table_moves(table, before.get(table, []), after.get(table, []), directions.get(table, {}))
    return sorted(moves, key=lambda move: (GROUPS.index(move.group), -move.size))
