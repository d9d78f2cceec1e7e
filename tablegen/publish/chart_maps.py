"""A table's grid as coloured tiles. Each tile is lettered too, so that it reads in greyscale."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from tablegen.publish import chart_frame as frame
from tablegen.publish.canvas import Canvas, text_width
from tablegen.publish.captions import heading, mark_meaning
from tablegen.publish.legend import CAP_MARK, Mark, reading_notes
from tablegen.publish.publication import Publication
from tablegen.publish.style import FAIL, INK, MUTED, TINTS, WASH
from tablegen.sweep.table import Table
from tablegen.wording import NO_VALUE, with_unit

_MOST_ROWS, _MOST_COLUMNS = 25, 20
_WIDEST, _TALLEST = 1000.0, 480.0


@dataclass(frozen=True)
class Tile:
    text: str
    fill: str
    ink: str = INK

    def draw(self, canvas: Canvas, x: float, y: float, width: float, height: float, size: float) -> None:
        canvas.box(x, y, width - 1, height - 1, self.fill)
        canvas.text(x + (width - 1) / 2, y + (height - 1) / 2, self.text, size, self.ink, anchor=0.5)

    def entry(self, title: str) -> frame.KeyEntry:
        width = max(20, text_width(self.text, 9) + 9)
        return frame.KeyEntry(title, width, lambda canvas, x, y: self.draw(canvas, x, y - 7, width, 15, 9))


@dataclass(frozen=True)
class Map:
    """A tile for each cell of a table, and the key to them."""

    subject: str
    tiles: Sequence[Tile]
    meaning: str
    key: Sequence[frame.KeyEntry]


_EMPTY = Tile(NO_VALUE, "white", MUTED)


def _tint(index: int) -> str:
    return TINTS[index % len(TINTS)]


def _failing(text: str) -> Tile:
    return Tile(text, FAIL, "white")


def governing_map(table: Table, marks: Mapping[str, Mark]) -> Map:
    """The check that limits each cell."""
    lettered = {check: Tile(mark.letters, _tint(mark.index)) for check, mark in marks.items()}
    titles = {lettered[check]: mark.title for check, mark in marks.items()}
    unlimited, capped = Tile("·", WASH), Tile(CAP_MARK, WASH)
    titles[unlimited] = "Nothing: lightest candidate" if table.answer == "lightest" else "No check"
    titles |= {capped: "Largest value tried", _EMPTY: "Not permitted"}
    special = {"none": _EMPTY, "capped": capped}
    tiles = [
        special.get(status) or lettered.get(check, unlimited)
        for status, check in zip(table.status, table.limited_by, strict=True)
    ]
    used = set(tiles)
    key = [tile.entry(title) for tile, title in titles.items() if tile in used]
    if "fails" in table.status:
        key.append(_failing("").entry("Fails"))
    tiles = [_failing(t.text) if s == "fails" else t for t, s in zip(tiles, table.status, strict=True)]
    return Map("The check that decides each cell", tiles, mark_meaning(table), key)


def name_map(table: Table) -> Map:
    """An answer that names a part or a set of them, with a colour for each."""
    answers = table.solved_set or table.fields[:1]
    texts = [
        " / ".join(with_unit(f.text(cell), f.units[cell]) for f in answers) for cell in range(table.size)
    ]
    names = dict.fromkeys(
        t for t, status in zip(texts, table.status, strict=True) if status not in ("none", "fails")
    )
    named = {name: Tile(name, _tint(index)) for index, name in enumerate(names)}
    tiles = [
        _EMPTY if status == "none" else _failing(name) if status == "fails" else named[name]
        for name, status in zip(texts, table.status, strict=True)
    ]
    return Map(" / ".join(answer.title for answer in answers), tiles, "", ())


def value_map(table: Table, marks: Mapping[str, Mark]) -> Map:
    """A numeric answer that makes no curve: each value with its unit and its mark."""
    answer, checks = table.fields[0], governing_map(table, marks)
    tiles = [
        Tile(f"{with_unit(answer.text(cell), answer.units[cell])} ({tile.text})", tile.fill, tile.ink)
        if answer.text(cell)
        else tile
        for cell, tile in enumerate(checks.tiles)
    ]
    return Map(answer.title, tiles, checks.meaning, checks.key)


def map_pictures(publication: Publication, table: Table, content: Map) -> list[bytes]:
    rows, columns = table.rows, table.columns
    labels = columns.labels if columns else ("",)
    blocks = [
        (page, down, along)
        for page in table.pages()
        for down in frame.batches(range(len(rows.labels)), _MOST_ROWS)
        for along in frame.batches(range(len(labels)), _MOST_COLUMNS)
    ]
    size, tall = (9, 17) if len(blocks) > 2 or len(blocks[0][1]) > 15 else (10.5, 26)
    wide = math.ceil(max(text_width(text, size) for text in {*labels, *(t.text for t in content.tiles)})) + 7
    stub = 22 + max(text_width(label, size) for label in rows.labels)
    most_rows, most_columns = len(blocks[0][1]), len(blocks[0][2])
    natural = max(170, stub + wide * most_columns) + 20
    most = 2 if len(frame.batches(blocks, frame.PANELS_PER_FILE)[0]) == 4 else min(3, len(blocks))
    across = int(np.clip(_WIDEST // natural, 1, most))
    width = round(max(frame.WIDTH, across * natural - 20 + 2 * frame.MARGIN))
    pitch = (width - 2 * frame.MARGIN + 20) / across
    wide = max(wide, min(140, int((pitch - 20 - stub) / most_columns)))
    titles = 13 * frame.title_lines([page.title for page, _, _ in blocks], pitch - 20)
    head = titles + (32 if columns else 4)
    depth = head + max(tall * most_rows, text_width(heading(rows.title, rows.label_unit), size)) + 16
    files = frame.batches(blocks, min(frame.PANELS_PER_FILE, across * max(1, int(_TALLEST // depth))))
    pictures = []
    for number, panels in enumerate(files, 1):
        canvas = Canvas(width)
        part = f" (part {number} of {len(files)})" if len(files) > 1 else ""
        y = frame.draw_header(canvas, publication, table, content.subject + part)
        y = frame.draw_key(canvas, y, content.meaning, content.key)
        for index, (page, down, along) in enumerate(panels):
            x, top = frame.MARGIN + index % across * pitch, y + index // across * depth
            frame.draw_panel_title(canvas, x, top, page.title, pitch - 20)
            left, top = round(x + stub), round(top + head)
            middle = top + (depth - head - 16) / 2
            canvas.text(x + 5, middle, heading(rows.title, rows.label_unit), size, anchor=0.5, upright=True)
            if columns:
                title = heading(columns.title, columns.label_unit)
                canvas.text(left + wide * len(along) / 2, top - 22, title, size, anchor=0.5)
            for j, column in enumerate(along):
                canvas.text(left + wide * (j + 0.5), top - 8, labels[column], size, MUTED, anchor=0.5)
            for i, row in enumerate(down):
                canvas.text(left - 5, top + tall * (i + 0.5), rows.labels[row], size, MUTED, anchor=1)
                for j, column in enumerate(along):
                    tile = content.tiles[page.cells[row, column]]
                    tile.draw(canvas, left + wide * j, top + tall * i, wide, tall, size)
        y += math.ceil(len(panels) / across) * depth
        pictures.append(frame.finish(canvas, y, publication, table, reading_notes(table), "map"))
    return pictures
