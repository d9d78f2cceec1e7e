"""Picks a few cells that between them show every choice and limiting check of a spec's tables."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from tablegen.spec.keys import is_key
from tablegen.spec.tables import solved_names
from tablegen.spec.variables import AUTO
from tablegen.sweep.table import Condition, Table


@dataclass(frozen=True)
class Cells:
    """A table's cells, as arrays with an entry for each."""

    table: Table
    places: tuple[np.ndarray, ...]
    """Along each axis."""
    checks: np.ndarray
    """What limits it."""

    @classmethod
    def of(cls, table: Table) -> "Cells":
        places = np.unravel_index(np.arange(table.size), [len(axis.values) for axis in table.axes])
        return cls(table, places, np.where(table.limited_by == "", table.governing, table.limited_by))

    def likeness(self, cell: int) -> np.ndarray:
        """How many of this cell's choices each cell shares."""
        pairs = zip(self.table.axes, self.places, strict=True)
        return sum((p == p[cell] for axis, p in pairs if not axis.numeric), np.zeros(self.table.size))

    def traits(self) -> list[tuple[Hashable, np.ndarray]]:
        """What must be seen, by name. A choice is seen again under each table's own fixed choices."""
        table = self.table
        basis = tuple(held.value for held in table.conditions if held.fixed and isinstance(held.value, str))
        found: list[tuple[Hashable, np.ndarray]] = [
            (("table", table.id), np.zeros(table.size)),
            ("limiting check", self.checks),
            ("governing clause", table.clause),
        ]
        found += [((basis, field.name), field.values) for field in table.fields if not field.numeric]
        for axis, places in zip(table.axes, self.places, strict=True):
            if not axis.numeric:
                values = np.array(axis.key_settings or axis.values, dtype=object)[places]
                found.append(((basis, axis.name), values))
        return found

    def variables(self, cell: int) -> tuple[dict[str, object], str | None]:
        """The cell as `tablegen check` takes it, and what is left to solve for."""
        table = self.table
        given = typed([held for held in table.conditions if held.fixed])
        for axis, places in zip(table.axes, self.places, strict=True):
            at = places[cell]
            given[axis.name] = (
                axis.key_settings[at] if axis.key_settings else _typed(axis.values[at], axis.unit)
            )
        solved = solved_names(table.solved)
        picked = (*solved, *(held.name for held in table.conditions if held.value == AUTO))
        if any(map(is_key, picked)):  # a cell does not hold a key's value as it is typed
            return given, table.solved
        for field in (field for field in table.fields if field.name in picked):
            value, unit = field.values[cell], field.units[cell]
            if field.numeric:
                value = int(value) if value.is_integer() else float(value)
            given[field.name] = _typed(value, unit)
        return given, None


def _typed(value: float | int | str, unit: str) -> object:
    return f"{value!r} {unit}" if unit and value != AUTO and not isinstance(value, str) else value


def typed(conditions: Sequence[Condition]) -> dict[str, object]:
    return {held.name: held.key_setting or _typed(held.value, held.unit) for held in conditions}


def covering_cells(tables: Sequence[Cells]) -> list[list[int]]:
    """For each table, cells with an answer that show every value of every trait, taken greedily."""
    seen: set[Hashable] = set()
    picked: list[list[int]] = []
    for cells in tables:
        traits, answered = [], cells.table.status != "none"
        for name, values in cells.traits():
            kinds, index = np.unique(values.astype(str), return_inverse=True)
            keys = [(name, kind) for kind in kinds.tolist()]
            traits.append((index, np.array([key not in seen for key in keys])))
            seen.update(keys[at] for at in np.unique(index[answered]))
        picked.append([])
        while (gain := answered * sum(wanted[index] for index, wanted in traits)).max() > 0:
            picked[-1].append(cell := int(gain.argmax()))
            for index, wanted in traits:
                wanted[index[cell]] = False
    return picked
