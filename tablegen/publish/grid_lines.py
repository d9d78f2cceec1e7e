"""Turns a grid's columns into lines of text, for templates/rows.typ.

typst runs a template slowly, so whatever is the same for many cells is listed once, and named by number.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, count, groupby
from typing import Any

from tablegen.publish.pdf import Data

_ZEROS = str.maketrans("123456789", "0" * 9)


@lru_cache(maxsize=4096)
def shape_of(text: str) -> str:
    """A text as wide as this one, since digits are all of one width. Few shapes differ."""
    return text.translate(_ZEROS)


def _numbering() -> dict[Any, int]:
    return defaultdict(count().__next__)


def _tinted(columns: list[Data], first: int, rows: int) -> dict[int, list[tuple[int, int, int]]]:
    """By tint, each run of cells down a band: its column, and the rows at which it starts and ends."""
    runs = defaultdict(list)
    for at, column in enumerate(columns):
        top = 0
        for tint, cells in groupby(tint for _, tint in (column["marks"] or ())[first : first + rows]):
            bottom = top + len(list(cells))
            if tint is not None:
                runs[tint].append((at, top, bottom))
            top = bottom
    return runs


def with_lines(grid: Data) -> Data:
    """A `plain` grid with `lines` in place of its columns' cells; any other as it is.

    A band's lines are numbers of `pieces`. A piece is a style and a text, or else a gap: a distance, less the
    widths of two of the `measured` texts, which are the mark before the gap and the value after it.
    """
    if not grid["plain"]:
        return grid
    columns, pieces, measured = grid["columns"], _numbering(), _numbering()
    edges = accumulate(column["width"] for column in columns)
    ends = [
        edge - column["inset"] - column["mark-width"] for edge, column in zip(edges, columns, strict=True)
    ]
    nothing = measured["plain", ""]

    def line(row: int) -> Iterator[int]:
        reached, mark = 0.0, nothing
        for column, end in zip(columns, ends, strict=True):
            style, text = "bold" if column["bold"] else "plain", column["texts"][row]
            yield pieces["gap", (end - reached, mark, measured[style, shape_of(text)])]
            yield pieces[style, text]
            reached, mark = end, nothing
            if column["marks"] and (letters := column["marks"][row][0]):
                mark = measured["mark", letters]
                yield pieces["mark", letters]

    bands = [
        {
            "rows": [list(line(row)) for row in range(first, first + rows)],
            "tinted": _tinted(columns, first, rows),
        }
        for first, rows in grid["bands"]
    ]
    lines = {"bands": bands, "pieces": list(pieces), "measured": list(measured)}
    return grid | {"columns": [{"width": column["width"]} for column in columns], "lines": lines}
