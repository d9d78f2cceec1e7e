"""What surrounds a chart's panels: title, key and footer."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from tablegen.publish.canvas import Canvas, text_width, wrapped
from tablegen.publish.cautions import cautions
from tablegen.publish.legend import conditions_text, hash_text
from tablegen.publish.publication import Publication
from tablegen.publish.style import CAUTION, INK, MUTED, RULE
from tablegen.sweep.table import Table

MARGIN = 28.0
WIDTH = 920.0
PANELS_PER_FILE = 6
"""With `WIDTH`, this gives a picture the shape of a landscape page, on which it is still legible."""

Item = TypeVar("Item")


@dataclass(frozen=True)
class KeyEntry:
    """`draw` puts a sample `width` wide with its left end at a point."""

    title: str
    width: float
    draw: Callable[[Canvas, float, float], None]


def batches(items: Sequence[Item], most: int) -> list[Sequence[Item]]:
    """The fewest runs of at most `most` items, of about equal length."""
    length = math.ceil(len(items) / math.ceil(len(items) / most))
    return [items[start : start + length] for start in range(0, len(items), length)]


def draw_header(canvas: Canvas, publication: Publication, table: Table, subject: str) -> float:
    canvas.box(0, 0, canvas.width, 5, publication.colour)
    y = canvas.paragraph(MARGIN, 20, publication.name, 11, publication.colour, bold=True)
    y = canvas.paragraph(MARGIN, y, table.title, 18, bold=True)
    return canvas.paragraph(MARGIN, y, subject, 10.5, MUTED) + 8


def draw_key(canvas: Canvas, y: float, meaning: str, entries: Sequence[KeyEntry]) -> float:
    if not entries:
        return y
    canvas.text(MARGIN, y + 8, meaning, 10, bold=True)
    x = left = MARGIN + text_width(meaning, 10, True) + 12
    for entry in entries:
        width = entry.width + 5 + text_width(entry.title, 10)
        if x > left and x + width > canvas.width - MARGIN:
            x, y = left, y + 17
        entry.draw(canvas, x, y + 8)
        canvas.text(x + entry.width + 5, y + 8, entry.title, 10)
        x += width + 16
    return y + 28


def title_lines(titles: Sequence[str], width: float) -> int:
    """How many lines the longest of the panels' titles takes."""
    return max(len(wrapped(title, width, 10, True)) for title in titles)


def draw_panel_title(canvas: Canvas, x: float, y: float, title: str, width: float) -> None:
    for number, line in enumerate(wrapped(title, width, 10, True)):
        canvas.text(x, y + 6 + 13 * number, line, 10, bold=True)


def finish(
    canvas: Canvas, y: float, publication: Publication, table: Table, notes: Sequence[str], kind: str
) -> bytes:
    """Add the footer and render. `kind` is "curves" or "map", by which the catalog picks its charts."""
    canvas.line([(MARGIN, y), (canvas.width - MARGIN, y)], RULE)
    y += 6
    y = canvas.paragraph(MARGIN, y, " ".join(cautions(table, signed=False)), 8.5, CAUTION)
    block = publication.title_block
    listed = {
        "Standards": publication.notes.standards,
        "Not checked": publication.notes.not_checked,
    }
    origin = (block.company, block.project, block.revision and f"Revision {block.revision}", block.date)
    for text in (
        conditions_text(table),
        " ".join(notes),
        *(f"{title}: {'; '.join(i.rstrip('.') for i in items)}." for title, items in listed.items() if items),
        " · ".join(filter(None, (*origin, hash_text(publication.spec_hash)))),
    ):
        y = canvas.paragraph(MARGIN, y, text, 8.5, MUTED)
    review = f"{publication.standing.sentence} Read them with the assumptions on the product's sheet."
    return canvas.png(canvas.paragraph(MARGIN, y + 2, review, 8.5, INK, bold=True) + 18, table.title, kind)
