"""A reviewer's marks: reading them from a workbook, and which items they close."""

import datetime
import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import Any

from tablegen.checklist.items import Item, bound, tidy
from tablegen.errors import InputError, quoted
from tablegen.spec.cells.grid import LARGEST_FILE, LARGEST_UNZIPPED, MOST_ROWS
from tablegen.spec.files import read_bytes
from tablegen.wording import Standing

ITEMS, EARLIER = "Review", "Earlier marks"
CONTENT = "Value or formula"
TYPED = ("Confirmed", "Name", "Date", "Comment")
COLUMNS = ("Item", "Sort", "Clause", "What", CONTENT, "Status", "How confirmed", "Cells", *TYPED, "Closed in")
LONGEST_NAME = 80
_YES = {"yes", "y", "x", "true", "ok", "confirmed", "✓", "✔"}
_NUMBER = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?(?:e[+-]\d+)?")


@dataclass(frozen=True)
class Mark:
    """A row in which the reviewer has typed something. `cells` are by column."""

    book: str
    sheet: str
    row: int
    cells: dict[str, str]

    @cached_property
    def content(self) -> frozenset[str]:
        return bound(self.cells[CONTENT].splitlines(), self.cells["Sort"])

    @property
    def refuses(self) -> bool:
        return self.cells["Confirmed"].strip().casefold() in ("no", "n", "false")

    @property
    def fault(self) -> str:
        """Why it confirms nothing, though it seems meant to."""
        word, name, date = (self.cells[column].strip() for column in TYPED[:3])
        if not word or self.refuses:
            return ""
        if word.casefold() not in _YES:
            return f"Confirmed is {quoted(word)}, not yes or no"
        if not name or len(name) > LONGEST_NAME:
            return f"needs a name, of up to {LONGEST_NAME} characters"
        try:
            datetime.date.fromisoformat(date)
        except ValueError:
            return "needs a date, as YYYY-MM-DD"
        return ""

    @cached_property
    def confirms(self) -> bool:
        return self.cells["Confirmed"].strip().casefold() in _YES and not self.fault


@dataclass(frozen=True)
class Workbook:
    marks: tuple[Mark, ...]
    additions: tuple[str, ...]
    """Sheets and columns of the user's own."""


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        value = value.date()
    return "" if value is None else str(value)


def _read(name: str, book: Any) -> Workbook:
    if ITEMS not in book.sheetnames:
        raise InputError(f"has no sheet {quoted(ITEMS)}; `tablegen review` writes a review workbook")
    marks, additions = [], [f"sheet {quoted(s)}" for s in book.sheetnames if s not in (ITEMS, EARLIER)]
    for sheet in (book[title] for title in (ITEMS, EARLIER) if title in book.sheetnames):
        sheet.reset_dimensions()
        header: list[str] = []
        rows = sheet.iter_rows(values_only=True, max_col=4 * len(COLUMNS))
        for number, values in zip(range(1, MOST_ROWS), rows, strict=False):
            texts = list(map(_text, values))
            if not header:
                header = texts if {"Sort", CONTENT, *TYPED} <= set(texts) else []
                continue
            pairs = list(zip(header, texts, strict=False))
            additions += [f"column {quoted(title)}" for title, text in pairs if text and title not in COLUMNS]
            cells = dict.fromkeys(COLUMNS, "") | dict(pairs)
            if any(cells[column].strip() for column in TYPED):
                marks.append(Mark(name, sheet.title, number, cells))
        if not header:
            raise InputError(
                f"sheet {quoted(sheet.title)} needs the columns Sort, {CONTENT}, {', '.join(TYPED)}"
            )
    return Workbook(tuple(marks), tuple(dict.fromkeys(additions)))


def read_workbook(path: Path) -> Workbook:
    import openpyxl

    data = read_bytes(path, LARGEST_FILE)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > LARGEST_UNZIPPED:
                raise InputError(f"unzips to more than the limit of {LARGEST_UNZIPPED / 1e6:g} MB")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            return _read(path.name, book)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except Exception:  # zipfile, the XML parser and openpyxl raise many sorts of error on a damaged file
        raise InputError(f"{path}: is damaged, or is not an XLSX workbook") from None


class Confirmations:
    """The marks of some workbooks. Those on the sheet of earlier marks count for nothing."""

    def __init__(self, marks: Sequence[Mark]) -> None:
        self.marks = [mark for mark in marks if mark.sheet == ITEMS]
        self._by_form: dict[str, list[tuple[str, Mark]]] = defaultdict(list)
        for mark in (mark for mark in self.marks if mark.confirms):
            for line in sorted(mark.content):
                self._by_form[_form(line)].append((line, mark))

    @classmethod
    def read(cls, paths: Sequence[Path]) -> "Confirmations":
        return cls([mark for path in paths for mark in read_workbook(path).marks])

    def digest(self) -> bytes:
        """Changes with any mark."""
        return sha256(repr([mark.cells for mark in self.marks]).encode(errors="replace")).digest()

    def _of_line(self, line: str, between: bool) -> list[Mark]:
        alike = self._by_form.get(_form(line), [])
        if same := [mark for other, mark in alike if other == line]:
            return same[:1]
        columns = zip(*map(_numbers, (line, *(other for other, _ in alike))), strict=True)
        inside = between and alike and all(min(rest) <= own <= max(rest) for own, *rest in columns)
        return [mark for _, mark in alike] if inside else []

    def closing(self, item: Item, between: bool = False) -> list[Mark]:
        """The marks that close an item, or none.

        A standard's values and formulas are confirmed one by one, so a product that uses only some of a
        confirmed row's needs no more. With `between`, for a check off the tables' grid, a number may also
        lie between two confirmed ones.
        """
        if not self.marks:
            return []
        content = item.content
        same = [mark for mark in self.marks if mark.cells["Sort"] == item.group and mark.content == content]
        if any(mark.refuses for mark in same):
            return []
        if (confirming := [mark for mark in same if mark.confirms]) or item.group != "standard":
            return confirming
        found = [self._of_line(line, between) for line in sorted(content)]
        return [mark for marks in found for mark in marks] if all(found) else []

    def standing(self, items: Sequence[Item], between: bool = False, of: str = "") -> Standing:
        closing = [self.closing(item, between) for item in items]
        still_open = [item for item, marks in zip(items, closing, strict=True) if not marks]
        marks = [mark for own in closing for mark in own]
        dates = (datetime.date.fromisoformat(mark.cells["Date"].strip()).isoformat() for mark in marks)
        return Standing(
            items=len(items),
            open=len(still_open),
            reviewers=tuple(sorted({tidy(mark.cells["Name"]) for mark in marks})),
            date=max(dates, default=""),
            notes=tuple(_doubts(still_open)),
            of=of,
        )


def _form(line: str) -> str:
    clause, _, rest = line.partition(": ")
    return f"{clause}: {_NUMBER.sub('#', rest)}"


def _numbers(line: str) -> list[float]:
    return list(map(float, _NUMBER.findall(line.partition(": ")[2])))


def _in_order(clause: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(5), clause)


def _doubts(items: Sequence[Item]) -> Iterator[str]:
    by_source: dict[str, dict[str, None]] = defaultdict(dict)
    for item in items:
        for source, clause in item.doubts:
            by_source[source][clause] = None
    parts = (
        f"{source} {', '.join(sorted(own, key=_in_order))}".strip()
        for source, own in sorted(by_source.items())
    )
    if by_source:
        yield f"Not confirmed against the standard, in whole or in part: {'; '.join(parts)}."
