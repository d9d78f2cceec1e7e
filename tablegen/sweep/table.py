"""A computed table: what the sweep hands to the publishers. Numbers here are in published units."""

import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from tablegen.drawing import Drawing
from tablegen.spec.keys import is_key
from tablegen.wording import is_pitch, with_unit


def least_column(name: str) -> str:
    return f"least_{name}"


def titled(title: str, label: str, between: str = " ") -> str:
    """A label after its variable's title, unless it holds the title already: "Tilt 20°", "Single use"."""
    repeats = re.search(rf"(?<!\w){re.escape(title)}(?!\w)", label, re.IGNORECASE)
    return label if repeats else f"{title}{between}{label}"


@dataclass(frozen=True)
class Axis:
    """A variable along rows, columns or pages. `labels` are for people and carry no unit."""

    name: str
    title: str
    unit: str
    values: tuple[float | int | str, ...]
    labels: tuple[str, ...]
    icons: tuple[Drawing | None, ...]
    key_settings: tuple[str, ...] = ()
    """If the axis is a key of the spec: its values, as `tablegen check` takes them."""

    @property
    def has_numbers(self) -> bool:
        return not any(isinstance(value, str) for value in self.values)

    @property
    def pitched(self) -> bool:
        """Whether its labels are pitches. Its values are degrees all the same."""
        return is_pitch(self.labels[0], self.unit)

    @property
    def label_unit(self) -> str:
        """For a heading over its labels."""
        return "" if self.pitched else self.unit

    @property
    def numeric(self) -> bool:
        """Whether a site can lie between its values. Those of a key are separate products."""
        return self.has_numbers and not self.key_settings


@dataclass(frozen=True)
class Condition:
    """A variable that holds one value throughout a table. `fixed` if the table, not `[design]`, sets it."""

    name: str
    title: str
    value: float | int | str
    unit: str
    text: str
    fixed: bool
    key_setting: str = ""
    """If it is a key of the spec: its value, as `tablegen check` takes it."""


@dataclass(frozen=True)
class Field:
    """Something each cell holds, already rounded to the safe side.

    `values` are floats with NaN for none, or strings with "" for none. Unit and decimals are per cell
    because a load is per length in one column and per point in the next.
    """

    name: str
    title: str
    values: np.ndarray
    units: np.ndarray
    decimals: np.ndarray
    larger_is_worse: bool = False
    """True of a demand or a required size; false of a capacity."""
    order: tuple[str, ...] = ()
    """The names it can hold, from the most favourable to the least, if they have an order."""
    unit_size: float = 1.0
    """Of a computed value's unit, in internal units."""
    titles: Mapping[str, str] = field(default_factory=dict)
    """How people see the names it holds, where that says more, such as a size with its grade."""

    @property
    def numeric(self) -> bool:
        return self.values.dtype.kind == "f"

    def text(self, cell: int) -> str:
        """The cell's value without its unit, or "" if it has none."""
        value = self.values[cell]
        if not self.numeric:
            return self.titles.get(value, str(value))
        return "" if math.isnan(value) else f"{value:,.{self.decimals[cell]}f}"


@dataclass(frozen=True)
class Page:
    """One grid of a table. `cells[row, column]` indexes the table's arrays."""

    title: str
    positions: tuple[int, ...]
    cells: np.ndarray


@dataclass(frozen=True)
class Gap:
    """Where the least favourable neighbour is not safe, so that the table gives no number.

    It lies strictly between the two `positions` of the axis numbered `axis`, and on or among the
    `positions` of each other axis. If it names `fields`, only those are withheld. `site` is one place in
    it, as arguments of `tablegen check`, where `check` fails or one of those fields is exceeded.
    """

    axis: int
    positions: tuple[tuple[int, ...], ...]
    check: str
    fields: tuple[str, ...]
    site: str

    def holds(self, around: Sequence[Sequence[int]]) -> bool:
        """Whether it holds a site that has these positions around it, on each axis."""
        within = all(set(own) <= set(reach) for own, reach in zip(around, self.positions, strict=True))
        return within and len(set(around[self.axis])) == 2


@dataclass(frozen=True)
class Table:
    """Cells are in the order page, row, column; every array has one entry for each.

    `fields[0]` is the table's answer, and the rest are published beside it. `governing`, `clause`,
    `combination` and `ratio` hold at the published value, as `tablegen check` finds them. `limited_by` is
    what to mark a cell with: the check that fails at the next step or the next lighter candidate, the
    governing check where nothing is solved, and "" at the cap or for the lightest candidate.
    """

    id: str
    title: str
    answer: Literal["maximum", "lightest", "ratio", "pass", "value"]
    solved: str | None
    rows: Axis
    columns: Axis | None
    page_axes: tuple[Axis, ...]
    conditions: tuple[Condition, ...]
    notes: tuple[str, ...]
    fields: tuple[Field, ...]
    status: np.ndarray
    """ok. capped: the search's cap passes. fails: a ratio above 1. none: no value; the note says why."""
    governing: np.ndarray
    clause: np.ndarray
    combination: np.ndarray
    ratio: np.ndarray
    limited_by: np.ndarray
    note: np.ndarray
    curves: "Table | None" = None
    """The same table on finer rows, for charts."""
    searches: Mapping[str, tuple[float, float, float]] = field(default_factory=dict)
    """From, to and step of the search for a maximum, by unit."""
    warnings: Mapping[str, np.ndarray] = field(default_factory=dict)
    """Each warning, and whether it applies to each cell."""
    gaps: tuple[Gap, ...] = ()
    """Found by `Between`, which a table must pass through before it is published."""
    allowances: Mapping[str, int] = field(default_factory=dict)
    """By field: the percentage to add to the worst neighbour's value, between listed values."""
    departures: tuple[str, ...] = ()
    """Says which keys of the spec the table sets, so that the product's parts list is not its own."""

    @property
    def solved_set(self) -> tuple[Field, ...]:
        """The fields that make up a lightest set, if the table holds one."""
        count = (self.solved or "").count(",")
        return self.fields[: count + 1] if count else ()

    @property
    def picks_products(self) -> bool:
        """Whether cells hold a set or the value of a key, through which no curve may be drawn."""
        return bool(self.solved_set) or is_key(self.solved or "")

    @property
    def axes(self) -> tuple[Axis, ...]:
        return (*self.page_axes, self.rows, *((self.columns,) if self.columns else ()))

    @property
    def least(self) -> Field | None:
        """The least value that passes, in a table of maxima where small values fail too."""
        return next((field for field in self.fields if field.name == least_column(self.solved or "")), None)

    @property
    def size(self) -> int:
        return len(self.status)

    def pages(self) -> Iterator[Page]:
        shape = (-1, len(self.rows.values), len(self.columns.values) if self.columns else 1)
        grids = np.arange(self.size).reshape(shape)
        every_position = itertools.product(*(range(len(axis.values)) for axis in self.page_axes))
        for positions, cells in zip(every_position, grids, strict=True):
            parts = zip(self.page_axes, positions, strict=True)
            title = ", ".join(titled(axis.title, with_unit(axis.labels[i], axis.unit)) for axis, i in parts)
            yield Page(title, positions, cells)
