"""A table's own sheet: its pages stacked under one frozen header, then its key, notes and charts."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tablegen.publish.captions import column_labels, field_texts, heading, mark_meaning
from tablegen.publish.cautions import cautions, cell_signs
from tablegen.publish.legend import CAP_MARK, Mark, conditions_text, reading_notes
from tablegen.publish.style import CAUTION, FAIL, MUTED, RULE, TINTS, WASH
from tablegen.publish.xlsx_book import LINE, RULED, TITLE, Book, lines_needed, number_format
from tablegen.sweep.table import Field, Table
from tablegen.wording import NO_VALUE

_HEAD = 6
"""Rows above the first page: product, title, conditions and three of headings."""
_ROW = 15  # points
_CHART_ROWS = 16
_PAPER_WIDTH, _PAPER_HEIGHT = 920, 495
"""What is sure to print on Letter and A4, in pixels across and points down."""
_SMALLEST_PRINT = 0.6
_MOST_BREAKS = 1023


@dataclass(frozen=True)
class _Column:
    """A field, or the marks if there is none. `unit` is None where it changes down the sheet."""

    field: Field | None
    position: int
    unit: str | None
    pixels: int


def _columns(table: Table, marks: Mapping[str, Mark], signs: list[str]) -> list[_Column]:
    labels, found = column_labels(table), []
    mark_pixels = 12 + 7 * max((len(mark.letters) for mark in marks.values()), default=1)
    mark_pixels += 6 * max(map(len, signs))
    for position, label in enumerate(labels):
        cells = slice(position, None, len(labels))
        for field in table.fields:
            units = set(field.units[cells].tolist())
            unit = min(units) if len(units) == 1 else None
            longest = max(map(len, field_texts(field, cells)))
            longest += 1 + max(map(len, units)) if unit is None else 0
            words = heading(field.title, unit or "").split()
            longest = max(longest, *map(len, words), len(label) // len(table.fields), 6)
            found.append(_Column(field, position, unit, 14 + math.ceil(6.8 * min(longest, 60))))
            if field is table.fields[0]:
                found.append(_Column(None, position, "", mark_pixels))
    return found


class TableSheet:
    def __init__(self, book: Book, table: Table, marks: Mapping[str, Mark]) -> None:
        self.book, self.table, self.marks = book, table, marks
        self.sheet = book.sheet(book.free_name(table.id), table.title)
        self.signs = cell_signs(table)
        self.columns = _columns(table, marks, self.signs)
        self.group = len(table.fields) + 1
        stubs = (*table.rows.labels, *table.rows.title.split())
        self.pixels = [max(84, 14 + 7 * max(map(len, stubs))), *(column.pixels for column in self.columns)]
        # A narrow table gets an empty column, so that its title and notes have room.
        if sum(self.pixels) < 600:
            self.pixels.append(640 - sum(self.pixels))
        self.scale = max(_SMALLEST_PRINT, min(1, _PAPER_WIDTH / sum(self.pixels)))
        self.column_breaks = self._column_breaks()
        # The first column repeats on every sheet of paper, and would repeat the start of any text in it.
        self.first_text_column = 1 if self.column_breaks else 0
        self.last_text_column = (self.column_breaks or [len(self.pixels)])[0] - 1
        self.text_pixels = sum(self.pixels[self.first_text_column : self.last_text_column + 1])
        self._styles: dict[tuple[Any, ...], Any] = {}
        self.heights: list[float] = []
        self.row_breaks: list[int] = []
        self._paper_used = 0.0

    def write(self, charts: list[Any]) -> None:
        sheet = self.sheet
        for index, pixels in enumerate(self.pixels):
            sheet.set_column_pixels(index, index, pixels)
        self._header()
        for caution in cautions(self.table):
            self._paragraph(caution, font_color=CAUTION)
        self._pages()
        self._notes()
        self._charts(charts)
        sheet.freeze_panes(_HEAD, 1)
        sheet.repeat_rows(0, _HEAD - 1)
        sheet.repeat_columns(0)
        self._set_up_paper()

    def _set_up_paper(self) -> None:
        sheet = self.sheet
        sheet.print_area(0, 0, len(self.heights) - 1, len(self.pixels) - 1)
        if not self.column_breaks and sum(self.heights) * _SMALLEST_PRINT <= _PAPER_HEIGHT:
            sheet.fit_to_pages(1, 1)
            return
        if self.column_breaks:
            # Fitting to a width would discard the breaks that keep column groups whole.
            sheet.set_print_scale(int(100 * self.scale))
        else:
            sheet.fit_to_pages(1, 0)
        sheet.set_h_pagebreaks(self.row_breaks[:_MOST_BREAKS])
        sheet.set_v_pagebreaks(self.column_breaks[:_MOST_BREAKS])

    def _column_breaks(self) -> list[int]:
        breaks, used = [], self.pixels[0]
        for first in range(1, len(self.columns), self.group):
            width = sum(self.pixels[first : first + self.group])
            if first > 1 and (used + width) * self.scale > _PAPER_WIDTH + 1:
                breaks.append(first)
                used = self.pixels[0]
            used += width
        return breaks

    def _new_row(self, height: float = _ROW) -> int:
        self.sheet.set_row(len(self.heights), min(height, 409))
        self.heights.append(height)
        self._paper_used += height
        return len(self.heights) - 1

    def _keep_together(self, height: float) -> None:
        if len(self.heights) > _HEAD and (self._paper_used + height) * self.scale > _PAPER_HEIGHT:
            self.row_breaks.append(len(self.heights))
            self._paper_used = sum(self.heights[:_HEAD])

    def _paragraph(self, text: str, **properties: Any) -> None:
        size = properties.get("font_size", 10)
        lines = lines_needed(text, self.text_pixels / (0.6 * size))
        row = self._new_row(lines * LINE * size / 10 + 1)
        first, last = self.first_text_column, self.last_text_column
        self.book.put_across(self.sheet, row, first, last, text, text_wrap=True, **properties)

    def _header(self) -> None:
        book, sheet, table = self.book, self.sheet, self.table
        self._paragraph(book.publication.name, **self.book.product)
        self._paragraph(table.title, **TITLE)
        self._paragraph(conditions_text(table), font_color=MUTED)
        titles = [heading(c.field.title, c.unit or "") if c.field else "" for c in self.columns]
        titles.insert(0, heading(table.rows.title, table.rows.label_unit))
        lines = max(
            lines_needed(text, (px - 12) / 6.8) for text, px in zip(titles, self.pixels, strict=False)
        )
        top, middle, bottom = (self._new_row(height) for height in (17, 17, LINE * max(2, lines) + 2))
        light = self.book.header | RULED | {"bg_color": WASH, "font_color": self.book.colour}
        for index, title in enumerate(titles):
            book.put(sheet, bottom, index, title, **light | self._edge(index))
        if not table.columns:
            for row in (top, middle):
                sheet.set_row(row, 3)
            return
        starts = [1, *self.column_breaks]
        for first, end in zip(starts, [*starts[1:], len(self.columns) + 1], strict=True):
            book.put_across(sheet, top, first, end - 1, table.columns.title, **self.book.header)
        for row in (top, middle):
            book.put(sheet, row, 0, "", **self.book.header)
        for position, label in enumerate(column_labels(table)):
            first = 1 + position * self.group
            book.put_across(
                sheet, middle, first, first + self.group - 1, label, **self.book.header | self._edge(first)
            )

    def _edge(self, index: int) -> dict[str, Any]:
        return {"left": 1, "left_color": RULE} if index % self.group == 1 else {}

    def _pages(self) -> None:
        book, sheet, rows = self.book, self.sheet, self.table.rows
        stubs = rows.values if rows.has_numbers and not rows.pitched else rows.labels
        for page in self.table.pages():
            self._keep_together(_ROW * len(rows.values) + 24)
            if page.title:
                row = self._new_row(24)
                # Again on each sheet of paper that a wide table runs on to.
                for first in (self.first_text_column, *self.column_breaks):
                    end = next((at for at in self.column_breaks if at > first), len(self.pixels))
                    look = self.book.product | {
                        "valign": "bottom",
                        "bottom": 1,
                        "bottom_color": self.book.colour,
                    }
                    book.put_across(sheet, row, first, end - 1, page.title, **look)
            for stub, cells in zip(stubs, page.cells.tolist(), strict=True):
                row = self._new_row()
                book.put(sheet, row, 0, stub, bold=True, align="center", **RULED)
                for index, column in enumerate(self.columns, 1):
                    self._cell(row, index, column, cells[column.position])

    def _cell(self, row: int, index: int, column: _Column, cell: int) -> None:
        field, status = column.field, self.table.status[cell]
        answer = field is self.table.fields[0]
        marked = (answer or field is None) and status != "none"
        mark = self.marks.get(self.table.limited_by[cell]) if marked else None
        value: Any
        number = None
        if field is None:
            value = (CAP_MARK if status == "capped" else mark.letters if mark else "") + self.signs[cell]
        elif isinstance(value := field.values.item(cell), str):
            value = field.text(cell) or NO_VALUE
        elif math.isfinite(value):
            number = (int(field.decimals.item(cell)), field.units[cell] if column.unit is None else "")
        else:
            value = NO_VALUE
        fails = answer and status == "fails"
        key = (index, mark and mark.index, number, fails)
        if key not in self._styles:
            self._styles[key] = self._style(index, field, mark, number, fails)
        self.book.write(self.sheet, row, index, value, self._styles[key])

    def _style(
        self, index: int, field: Field | None, mark: Mark | None, number: tuple[int, str] | None, fails: bool
    ) -> Any:
        look: dict[str, Any] = RULED | self._edge(index)
        look["align"] = "right" if field and field.numeric else "center"
        if mark:
            look["bg_color"] = TINTS[mark.index % len(TINTS)]
        if number:
            look["num_format"] = number_format(*number)
        if field is None:
            look |= {"font_color": MUTED, "font_size": 8}
        elif field is self.table.fields[0]:
            look["bold"] = True
        if fails:
            look |= {"bg_color": FAIL, "font_color": "white"}
        return self.book.format(**look)

    def _notes(self) -> None:
        table = self.table
        used = set(table.limited_by[table.status != "none"])
        key = [mark for check, mark in self.marks.items() if check in used]
        notes = reading_notes(table)
        notes += ["White on red: a check fails."] if "fails" in table.status else []
        notes.append("The Notes sheet lists the standards, the assumptions and what is not checked.")
        self._keep_together(_ROW * (len(key) + 2 * len(notes) + 2))
        self._new_row(8)
        if key:
            self._paragraph(mark_meaning(table), bold=True)
        for mark in key:
            row, tint = self._new_row(), TINTS[mark.index % len(TINTS)]
            first = self.first_text_column
            self.book.put(self.sheet, row, first, mark.letters, bg_color=tint, align="center")
            self.book.put_across(self.sheet, row, first + 1, self.last_text_column, mark.title, indent=1)
        for note in notes:
            self._paragraph(note, font_color=MUTED)

    def _charts(self, charts: list[Any]) -> None:
        width = min(720, (self.text_pixels - 4) // max(1, min(2, len(charts))))
        for start in range(0, len(charts), 2):
            self._keep_together(_ROW * (_CHART_ROWS + 1))
            rows = [self._new_row() for _ in range(_CHART_ROWS + 1)]
            for number, chart in enumerate(charts[start : start + 2]):
                chart.set_size({"width": width - 6, "height": _CHART_ROWS * _ROW * 4 // 3 - 4})
                self.sheet.insert_chart(
                    rows[1], self.first_text_column, chart, {"x_offset": 2 + number * width}
                )
