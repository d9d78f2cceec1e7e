"""An item of a review, and the items that come from the spec itself."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from hashlib import sha256
from typing import Any, Literal

from tablegen.checklist.formulas import GLOSS
from tablegen.checklist.values import shown_values

MOST_LINES = 12
"""In one item, so that its row can be read at once."""
_VALUE = re.compile(r"([^=]* = )(-?\d[^(]*)( \([A-Z].*\))")
_NO_INPUTS = {"format", "name", "title_block", "usage_notes", "review"}
_CAPTIONS = {"title", "notes", "chart_step"}

Group = Literal["standard", "input", "assumption", "exclusion"]


@lru_cache(maxsize=8192)
def tidy(line: str) -> str:
    """As a spreadsheet will give it back."""
    return " ".join(re.sub(r"[\x00-\x1f\ufffe\uffff]|_x(?=[0-9A-Fa-f]{4}_)", " ", line).split())


def bound(lines: Iterable[str], group: str) -> frozenset[str]:
    """The content that a confirmation of these lines is bound to."""
    tidied = filter(None, map(tidy, lines))
    if group != "standard":
        return frozenset(tidied)
    return frozenset(single for line in tidied for single in _singles(line.partition(GLOSS)[0]))


def _singles(line: str) -> list[str]:
    parts = _VALUE.fullmatch(line)
    return [f"{parts[1]}{value}{parts[3]}" for value in parts[2].split(" | ")] if parts else [line]


def merged(lines: Iterable[str]) -> list[str]:
    """With the values that one quantity takes in different cells on one line: "C = 1.2 | 1.5 (…)"."""
    values: dict[tuple[str, str], list[str]] = {}
    for line in lines:
        parts = None if GLOSS in line else _VALUE.fullmatch(line)
        head, value, tail = parts.groups() if parts else (line, "", "")
        values.setdefault((head, tail), []).append(value)
    return [head + " | ".join(shown_values(own)) + tail for (head, tail), own in values.items()]


@dataclass(frozen=True)
class Item:
    """`lines` are its values and formulas. `cells` is how many cells it governs, if that can be counted."""

    group: Group
    clause: str
    what: str
    lines: tuple[str, ...]
    status: str
    how: str = ""
    cells: int | None = None
    doubts: tuple[tuple[str, str], ...] = ()
    """The edition and clause of each of its facts that no source has confirmed."""

    @property
    def content(self) -> frozenset[str]:
        return bound(self.lines, self.group)

    @property
    def id(self) -> str:
        """A hash of its content, so the same in every product that has the same."""
        return f"{self.group[0].upper()}-{sha256(json.dumps(sorted(self.content)).encode()).hexdigest()[:10]}"


def in_parts(lines: Sequence[str]) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Runs of lines, each with what to add to its title."""
    count = -(-len(lines) // MOST_LINES)
    for part in range(count):
        run = lines[part * len(lines) // count : (part + 1) * len(lines) // count]
        yield f" ({part + 1} of {count})" if count > 1 else "", tuple(run)


def _value(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {_value(own)}" for key, own in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _keys(name: str, value: Any) -> Iterator[str]:
    """A line for each table, with its plain keys."""
    if isinstance(value, list) and value and all(isinstance(entry, dict) for entry in value):
        value = {str(entry.get("id", at)): entry for at, entry in enumerate(value, 1)}
    if not isinstance(value, dict):
        yield f"{name} = {_value(value)}"
        return
    nested = {k: v for k, v in value.items() if isinstance(v, dict) and not name.startswith("table.")}
    own = [f"{k} = {_value(v)}" for k, v in sorted(value.items()) if k not in nested]
    text = "; ".join(own)
    # A cell holds some 32,000 characters.
    yield from (f"{name}: {text[at : at + 2000]}" for at in range(0, len(text), 2000))
    if not value:
        yield f"{name}: no keys"
    for key, table in sorted(nested.items()):
        yield from _keys(f"{name}.{key}", table)


def input_items(data: Mapping[str, Any], files: Mapping[str, bytes]) -> Iterator[Item]:
    """Each table of the spec as it was typed, and the files that it names."""
    given = {key: value for key, value in data.items() if key not in _NO_INPUTS}
    given["table"] = [{k: v for k, v in t.items() if k not in _CAPTIONS} for t in given.get("table", ())]
    tables = {key: value for key, value in given.items() if isinstance(value, dict | list) and value}
    # Naming the tables makes the loss of a whole one a change too.
    general = {key: value for key, value in given.items() if key not in tables and key != "table"}
    lines = {"spec": list(_keys("spec", general | {"tables": ", ".join(sorted(tables))}))}
    lines |= {key: list(_keys(key, value)) for key, value in tables.items()}
    lines["files"] = [
        f"{name}: SHA-256 {sha256(data).hexdigest()[:16]}" for name, data in sorted(files.items())
    ]
    for key, own in lines.items():
        for part, run in in_parts(own):
            yield Item("input", key, f"As the spec gives it{part}", (*run, *filter(None, [part])), "input")


def note_items(assumptions: Iterable[str], exclusions: Iterable[str]) -> Iterator[Item]:
    for text in dict.fromkeys(assumptions):
        yield Item("assumption", "Notes", "Assumed", (text,), "assumption")
    for text in dict.fromkeys(exclusions):
        yield Item("exclusion", "Notes", "Not checked", (text,), "exclusion")
