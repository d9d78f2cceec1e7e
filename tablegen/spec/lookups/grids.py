"""Arranges a lookup's rows as grids, and finds a value between them but never beyond them."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from tablegen.errors import InputError
from tablegen.spec.formula.sorts import Sort, comparable
from tablegen.spec.lookups.columns import Column, Columns
from tablegen.wording import listed

Between = Literal["least", "greatest", "linear"]
_RULES = {
    "least": "least of the surrounding rows",
    "greatest": "greatest of the surrounding rows",
    "linear": "linear between rows",
}
_SAME = 1e-9
"""A value this near a listed one, as a share of it, is that one but for a conversion's round-off."""
_MOST_RANGES = 3


@dataclass(frozen=True, eq=False)
class Grid:
    """The rows that share their text inputs. `rows` has an axis for each numeric input, and holds places."""

    texts: tuple[str, ...]
    axes: tuple[np.ndarray, ...]
    rows: np.ndarray

    def corners(self, numbers: Sequence[np.ndarray]) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Each surrounding row and its weight, which is NaN outside the grid."""
        for corner in itertools.product(*map(_sides, self.axes, numbers)):
            yield self.rows[tuple(at for at, _ in corner)], np.prod([share for _, share in corner], axis=0)


def _sides(axis: np.ndarray, value: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """The listed values below and above, with their shares. At a listed value, both are that one."""
    margin = _SAME * np.abs(axis)
    below = np.searchsorted(axis - margin, value, side="right") - 1
    above = np.searchsorted(axis + margin, value, side="left")
    inside = (below >= 0) & (above < len(axis))
    below, above = np.where(inside, below, 0), np.where(inside, above, 0)
    gap = axis[above] - axis[below]
    share = np.where(inside, np.where(gap > 0, value - axis[below], 0) / np.where(gap > 0, gap, 1), np.nan)
    return [(below, 1 - share), (above, share)]


def _axis(values: np.ndarray) -> np.ndarray:
    ordered = np.unique(values)
    return ordered[np.append(True, np.diff(ordered) > 4 * _SAME * np.abs(ordered[1:]))]


def _inputs(columns: Columns, form: str) -> list[Column]:
    return [column for column in columns.inputs if column.sort.form == form]


def _written(column: Column, value: float) -> str:
    return column.written[int(np.argmin(np.abs(column.values - value)))]


def _grid(columns: Columns, texts: tuple[str, ...], members: list[int]) -> Grid:
    numeric = _inputs(columns, "number")
    axes = tuple(_axis(column.values[members]) for column in numeric)
    taken: dict[tuple[int, ...], int] = {}
    for row in members:
        at = (
            np.searchsorted(axis, c.values[row], "right") - 1 for axis, c in zip(axes, numeric, strict=True)
        )
        if (first := taken.setdefault(tuple(map(int, at)), row)) != row:
            raise InputError(f"row {columns.rows[row]} has the same inputs as row {columns.rows[first]}")
    shape, rows = tuple(map(len, axes)), []
    for place in itertools.product(*map(range, shape)):
        if place not in taken:
            near = taken[max(taken, key=lambda other: np.cumprod(np.equal(other, place)).sum())]
            numbers = (f"{c.name} {_written(c, a[i])}" for c, a, i in zip(numeric, axes, place, strict=True))
            raise InputError(
                f"has no row for {listed(list(numbers))} to go with row {columns.rows[near]}; "
                "add it, with blank values if it was not tested"
            )
        rows.append(taken[place])
    return Grid(texts, axes, np.reshape(rows, shape))


def grids_of(columns: Columns) -> tuple[Grid, ...]:
    texts = [comparable(column.values).tolist() for column in _inputs(columns, "text")]
    groups: dict[tuple[str, ...], list[int]] = {}
    for row in range(len(columns.rows)):
        groups.setdefault(tuple(column[row] for column in texts), []).append(row)
    return tuple(_grid(columns, key, members) for key, members in groups.items())


@dataclass(frozen=True, eq=False)
class LookedUp:
    """One column of a lookup, as a function of its inputs. `table` names the lookup in messages."""

    table: str
    file: str
    between: Between
    columns: Columns
    grids: tuple[Grid, ...]
    output: Column

    @property
    def takes(self) -> tuple[Sort, ...]:
        return tuple(column.sort for column in self.columns.inputs)

    @property
    def gives(self) -> Sort:
        return self.output.sort

    @property
    def inputs(self) -> tuple[str, ...]:
        return tuple(column.name for column in self.columns.inputs)

    @property
    def source(self) -> str:
        return f"{self.file}, {_RULES[self.between]}" if self.grids[0].axes else self.file

    @cached_property
    def listed(self) -> tuple[np.ndarray, ...]:
        return tuple(_axis(c.values) if c.sort.form == "number" else np.empty(0) for c in self.columns.inputs)

    @cached_property
    def outside(self) -> str:
        ranges: dict[str, list[str]] = {}
        for grid in self.grids:
            ends = (
                f"{c.name} {' to '.join(dict.fromkeys((_written(c, axis[0]), _written(c, axis[-1]))))}"
                for c, axis in zip(_inputs(self.columns, "number"), grid.axes, strict=True)
            )
            name = "/".join(c.written[grid.rows.flat[0]] for c in _inputs(self.columns, "text"))
            ranges.setdefault(listed(list(ends)), []).append(name)
        covered = [" for ".join(filter(None, (ends, _few(names, ", ", 8)))) for ends, names in ranges.items()]
        blanks = ", less its blank cells" * bool(np.isnan(self.output.values).any())
        return (
            f"{self.table}.{self.output.name} has no value here: {self.file} covers "
            f"{_few(covered, '; ', _MOST_RANGES)}{blanks}"
        )

    def __call__(self, *arguments: np.ndarray) -> np.ndarray:
        is_text = [sort.form == "text" for sort in self.takes]
        given = np.broadcast_arrays(
            *(comparable(a) if t else a for a, t in zip(arguments, is_text, strict=True))
        )
        texts = list(itertools.compress(given, is_text))
        numbers = [argument for argument, text in zip(given, is_text, strict=True) if not text]
        found = np.full(given[0].shape, np.nan)
        for grid in self.grids:
            here = np.ones(found.shape, bool)
            for text, own in zip(texts, grid.texts, strict=True):
                here &= text == own
            if here.any():
                found[here] = self._within(grid, [number[here] for number in numbers])
        return found

    def _within(self, grid: Grid, numbers: list[np.ndarray]) -> np.ndarray:
        rows, weights = map(np.array, zip(*grid.corners(numbers), strict=True))
        values = np.where(np.isnan(weights), np.nan, self.output.values[rows])
        if self.between == "linear":
            return np.asarray((weights * values).sum(axis=0))
        return np.asarray(values.min(axis=0) if self.between == "least" else values.max(axis=0))


def _few(items: Sequence[str], joint: str, most: int) -> str:
    return joint.join((*items[:most], "...") if len(items) > most else items)
