"""The marks in a table's cells and the sentences that explain them, the same in every format."""

import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from tablegen.sweep.table import Table, titled
from tablegen.wording import NO_VALUE, significant, title_of, with_unit

CAP_MARK = "+"
BETWEEN = (
    "Between listed values, take the less favourable neighbour. Do not interpolate or go beyond the table."
)
_OWN_COLOURS = {"deflection": 0, "moment": 1, "shear": 2}
"""Limit states that keep their colour from one product to the next."""


@dataclass(frozen=True)
class Mark:
    """The letters that stand for a limiting check. `index` picks its colour."""

    letters: str
    title: str
    index: int


def _abbreviations(names: Iterable[str]) -> dict[str, str]:
    """The initials of each name's words, with more of its last word where two would be alike."""
    words = {name: name.split("_") for name in names}

    def cut(name: str, length: int) -> str:
        return "".join(word[:1] for word in words[name][:-1]) + words[name][-1][:length]

    def shortest(name: str) -> str:
        lengths = range(1, len(words[name][-1]) + 1)
        unique = (
            n for n in lengths if all(cut(other, n) != cut(name, n) for other in words if other != name)
        )
        return next((cut(name, length) for length in unique), name)

    return {name: shortest(name) for name in words}


def _colours(states: Mapping[str, str]) -> dict[str, int]:
    """A colour index of its own for each check, given each check's limit state."""
    owners = {_OWN_COLOURS[state]: check for check, state in states.items() if state in _OWN_COLOURS}
    kept = {check: index for index, check in owners.items()}
    free = (index for index in itertools.count() if index not in owners)
    return {check: kept[check] if check in kept else next(free) for check in states}


def marks(tables: Iterable[Table]) -> dict[str, Mark]:
    """A mark for each check that limits a cell. Pass all of a product's tables, so that they agree."""
    checks: set[str] = set()
    for table in tables:
        checks.update(table.limited_by, table.curves.limited_by if table.curves else ())
    split = {check: check.partition(".")[::2] for check in sorted(checks - {""})}
    parts = _abbreviations(part for part, _ in split.values())
    colours = _colours({check: state for check, (_, state) in split.items()})
    found = {}
    for check, (part, state) in split.items():
        states = _abbreviations(other for owner, other in split.values() if owner == part)
        pieces = [states[state]] if len(parts) == 1 else [parts[part], *[states[state]] * (len(states) > 1)]
        found[check] = Mark("-".join(pieces).capitalize(), title_of(check), colours[check])
    return found


def short_hash(spec_hash: str) -> str:
    return spec_hash[:12]


def hash_text(spec_hash: str) -> str:
    return spec_hash and f"Spec hash {short_hash(spec_hash)}"


def conditions_text(table: Table) -> str:
    """What is held constant: "Single use; Tilt: 20°"."""
    return "; ".join(titled(condition.title, condition.text, ": ") for condition in table.conditions)


def uniform_least(table: Table) -> str:
    """The least value that passes, if every cell with a value has the same."""
    least, cells = table.least, (table.status != "none").nonzero()[0].tolist()
    found = {with_unit(least.text(cell), least.units[cell]) for cell in cells} if least else set()
    return found.pop() if len(found) == 1 else ""


def least_notes(table: Table) -> list[str]:
    """That small values fail too, if they do."""
    if table.least is None:
        return []
    if least := uniform_least(table):
        return [f"{table.least.title}: {least} throughout; smaller values are not permitted."]
    return [f"{table.least.title}: smaller values are not permitted; between cells, take the largest."]


def reading_notes(table: Table) -> list[str]:
    """How to read this table: its basis, rounding, capped cells, empty cells and the spec's own notes."""
    notes = list(table.notes)
    if table.searches:
        steps = " or ".join(
            with_unit(significant(step), unit) for unit, (_, _, step) in table.searches.items()
        )
        notes.append(f"Values are rounded down to a multiple of {steps}.")
    notes += least_notes(table)
    if "capped" in table.status:
        notes.append(f"“{CAP_MARK}” means the largest value tried passes; the true limit may be higher.")
    reasons = dict.fromkeys(table.note[table.status == "none"])
    if reasons:
        notes.append(f"“{NO_VALUE}” means not permitted: {'; '.join(reasons)}.")
    return notes
