"""Dotted keys of a spec, such as "truss.chord.wall", as variables that a table can list or solve for."""

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from tablegen.errors import InputError, quoted, suggestion
from tablegen.spec.fields import Model
from tablegen.spec.overrides import names_in, typed, untyped, value_at
from tablegen.spec.quantity import read_quantity, unit_of
from tablegen.spec.variables import AUTO, Choice
from tablegen.units import parse_unit
from tablegen.wording import significant, with_unit

MOST_KEY_VALUES = 200
_NOT_THE_PRODUCT = ("design", "search", "table", "title_block", "usage_notes", "variables")
_BARE_NUMBER = re.compile(r"[-+\d./ ]+")


def is_key(name: str) -> bool:
    return "." in name


@dataclass(frozen=True, kw_only=True)
class Key(Choice):
    """Each value makes another product, so it is a choice even where the values are numbers.

    A setting is the value as `--set` would take it. `base` is the spec's own value, if it gives one.
    `unit` is that in which the options are published, or None if they are names. A number that is read
    without a unit takes `implied_unit`, as under the header of a site list.
    """

    base: object = None
    holds_text: bool = False
    unit: str | None = None
    implied_unit: str = ""

    def read(self, given: object) -> str:
        text = given.strip() if isinstance(given, str) else untyped(given)
        if not text:
            raise InputError("is empty")
        if _BARE_NUMBER.fullmatch(text):
            return with_unit(text, self.implied_unit)
        return f'"{AUTO}"' if text == AUTO else text  # the spec's own word, and no call to select

    def value(self, setting: str) -> object:
        """What the spec is given. Where it holds text, such as the filler "4043", digits stay text."""
        value = typed(setting)
        return setting if self.holds_text and type(value) in (int, float) else value

    def _unit_of(self, setting: str) -> str | None:
        value = self.value(setting)
        with suppress(InputError):
            if any(read_quantity(value).dimension):
                return unit_of(str(value))
            return None if isinstance(value, str) else ""
        return None

    def listing(self, settings: Sequence[str]) -> "Key":
        """With these options. If all are quantities of one sort, they are published in the first's unit."""
        units = [self._unit_of(setting) for setting in settings]
        sorts = {None if unit is None else parse_unit(unit)[1] for unit in units}
        return replace(self, options=tuple(settings), unit=units[0] if len(sorts) == 1 else None)

    def published(self, setting: str) -> float | int | str:
        value = self.value(setting)
        if self.unit is None:
            return value if isinstance(value, str) else setting
        if isinstance(value, int):
            return value
        return float(f"{read_quantity(value).value / parse_unit(self.unit)[0]:.12g}")

    def label(self, setting: str) -> str:
        value = self.published(setting)
        return value if isinstance(value, str) else significant(value, 6)

    def over(self, given: object) -> "Key":
        """With the options of a list, or of `{ from, to, step }`."""
        values = _stepped(given) if isinstance(given, dict) else given
        if not (isinstance(values, list) and 0 < len(values) <= MOST_KEY_VALUES):
            raise InputError(f"expected a list of 1 to {MOST_KEY_VALUES} values, or {{ from, to, step }}")
        key = self.listing([self.read(value) for value in values])
        if len(set(map(key.label, key.options))) < len(values):
            raise InputError("lists a value twice")
        return key


def _stepped(given: Mapping[str, Any]) -> list[object]:
    if set(given) != {"from", "to", "step"}:
        raise InputError(f"a range has the keys from, to and step, not {quoted(', '.join(given))}")
    start, stop, step = (read_quantity(given[part]) for part in ("from", "to", "step"))
    if not start.dimension == stop.dimension == step.dimension:
        raise InputError("from, to and step must have units of one sort")
    if step.value <= 0:
        raise InputError("step must be above zero")
    if stop.value < start.value:
        raise InputError("to must not be less than from")
    count = math.floor((stop.value - start.value) / step.value + 1e-6) + 1
    if count > MOST_KEY_VALUES:
        raise InputError(f"has {count:,} values, over the limit of {MOST_KEY_VALUES} for a key")
    unit = unit_of(start.text)
    numbers = [round((start.value + at * step.value) / parse_unit(unit)[0], 12) for at in range(count)]
    if unit:
        return [with_unit(f"{number:.12g}", unit) for number in numbers]
    return [int(number) if number.is_integer() else number for number in numbers]


def _inside(holder: object, name: str) -> object:
    return (vars(holder) if isinstance(holder, Model) else holder if isinstance(holder, dict) else {}).get(
        name
    )


class Keys:
    """The keys of one spec's data. The `spec` that was read from it knows the defaults."""

    def __init__(self, data: Mapping[str, Any], spec: object = None) -> None:
        self.data, self.spec = data, spec

    def named(self, name: str) -> Key:
        parts = names_in(self.data, name)
        if len(parts) < 2 or not all(parts) or re.search("[,=]", name) or len(name) > 200:
            raise InputError(f"{quoted(name)} is not a dotted key")
        first, second = parts[:2]
        if first in _NOT_THE_PRODUCT:
            hint = f"; name the variable itself, {second}" if first in ("design", "variables") else ""
            raise InputError(f"the keys of {first} cannot be varied{hint}")
        if first == "let" and second not in (lets := self.data.get("let") or {}):
            # A misspelt name would make a new value that nothing reads, and a table of equal rows.
            hint = f"; {suggestion(second, lets)}" if isinstance(lets, dict) and lets else ""
            raise InputError(f"[let] has no {quoted(second)}{hint}")
        base = value_at(self.data, name)
        holds_text = isinstance(reduce(_inside, parts, self.spec) if base is None else base, str)
        words = " ".join(parts[first in ("let", "sections") :]).replace("_", " ")
        return Key(
            name=name, title=words[:1].upper() + words[1:], options=(), base=base, holds_text=holds_text
        )

    def searched(self, name: str) -> Key:
        """With the candidates of its `[search]`: numbers from the least, names as they are listed."""
        key, searches = self.named(name), self.data.get("search")
        search = searches.get(name) if isinstance(searches, dict) else None
        if not (isinstance(search, dict) and search):
            raise InputError(f'solving for {name} needs [search."{name}"], with candidates or from, to, step')
        if "candidates" in search and len(search) > 1:
            raise InputError("takes candidates or from, to and step, not both")
        key = key.over(search.get("candidates", search))
        ordered = key.options if key.unit is None else tuple(sorted(key.options, key=key.published))
        return replace(key, candidates=ordered)
