"""The calculation package for whole tables: some cells worked out, and an index from every cell to them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from tablegen.publish.captions import axis_labels, column_labels, field_texts, heading
from tablegen.publish.legend import CAP_MARK, conditions_text
from tablegen.publish.package_steps import needed_by
from tablegen.publish.pdf import Data, compile_pdf, figure_rows, notes_data, parts_data
from tablegen.publish.publication import Publication
from tablegen.publish.report import Worksheet, check_data, drawing_height, page_data
from tablegen.spec.model import Notes
from tablegen.sweep.result import CheckResult, Result
from tablegen.sweep.table import Table, titled
from tablegen.wording import NO_VALUE, with_unit

MOST_INDEXED = 20_000
"""A table with more cells is indexed by its governing checks alone: its grids would fill a book."""
INDEX_LETTERS = 125
"""About as many as fit across a grid of the index."""


@dataclass(frozen=True)
class Case:
    """A cell that is worked out for `checks`. `result` is its recorded spot check, which `command` runs."""

    table: Table
    cell: int
    checks: tuple[CheckResult, ...]
    result: Result
    command: str


def _anchor(number: int, id: str) -> str:
    return f"{_prefix(number)}{id}"


def _prefix(number: int) -> str:
    return f"case{number}:"


def _answers(table: Table, cells: list[int]) -> list[str]:
    fields = table.solved_set or table.fields[:1]
    texts = [
        [with_unit(text, unit) for text, unit in zip(field_texts(f, cells), f.units[cells], strict=True)]
        for f in fields
    ]
    return [
        NO_VALUE if status == "none" else ", ".join(parts) + CAP_MARK * (status == "capped")
        for status, *parts in zip(table.status[cells], *texts, strict=True)
    ]


def cell_title(table: Table, cell: int) -> str:
    positions = np.unravel_index(cell, [len(axis.values) for axis in table.axes])
    return ", ".join(
        titled(axis.title, axis_labels(axis)[at]) for axis, at in zip(table.axes, positions, strict=True)
    )


def _grids(table: Table, anchors: Mapping[str, str], worked: Mapping[int, int]) -> Iterator[Data]:
    """A cell is its answer, the anchor of its governing check, and the number of its case if it is one."""
    answers, labels = _answers(table, list(range(table.size))), column_labels(table)
    targets = [anchors.get(id) for id in np.where(table.status == "none", "", table.governing)]
    letters = max(
        max(map(len, answers)) + 4, *(len(word) for label in labels for word in (label or " ").split(" "))
    )
    parts = -(-len(labels) // max(2, INDEX_LETTERS // letters))
    for page in table.pages():
        for run in np.array_split(np.arange(len(labels)), parts):
            yield {
                "title": page.title,
                "corner": heading(table.rows.title, table.rows.label_unit),
                "across": table.columns.title if table.columns else table.fields[0].title,
                "columns": [labels[at] for at in run],
                "rows": [
                    (label, [(answers[cell], targets[cell], worked.get(cell)) for cell in cells])
                    for label, cells in zip(table.rows.labels, page.cells[:, run].tolist(), strict=True)
                ],
            }


def _limit_state(number: int, case: Case, check: CheckResult, tables: Iterable[Table]) -> Data:
    governs = sum(int(((table.governing == check.id) & (table.status != "none")).sum()) for table in tables)
    place = {"case": number, "anchor": _anchor(number, check.id), "governs": governs}
    return check_data(check) | place


def _worst_of(cases: Iterable[tuple[int, Case]]) -> dict[str, tuple[int, Case, CheckResult]]:
    """For each check, the case that shows its largest ratio. The worst check comes first."""
    shown = [(number, case, check) for number, case in cases for check in case.checks]
    worst: dict[str, tuple[int, Case, CheckResult]] = {}
    for number, case, check in sorted(shown, key=lambda each: -each[2].ratio):
        worst.setdefault(check.id, (number, case, check))
    return worst


def _index(table: Table, cases: Sequence[Case]) -> Data:
    own = [(number, case) for number, case in enumerate(cases, 1) if case.table is table]
    worst = _worst_of(own)
    anchors = {id: _anchor(number, id) for id, (number, _, _) in worst.items()}
    states = (_limit_state(*shown, [table]) for shown in worst.values())
    worked = {case.cell: number for number, case in own}
    return {
        "title": f"{table.title} ({table.id})",
        "conditions": conditions_text(table),
        "notes": (*table.departures, *table.notes),
        "governing": [state for state in states if state["governs"]],
        "grids": list(_grids(table, anchors, worked)) if table.size <= MOST_INDEXED else [],
    }


def _case_data(number: int, case: Case, publication: Publication, sheet: Worksheet) -> Data:
    table, result = case.table, case.result
    entries = needed_by(result.entries, [check.id for check in case.checks])
    return {
        "title": f"Case {number}. {table.id}: {cell_title(table, case.cell)}",
        "table": table.title,
        "answer": _answers(table, [case.cell])[0],
        "command": case.command,
        "checks": [check_data(check) | {"anchor": _anchor(number, check.id)} for check in case.checks],
        "design": [(given.title, given.text) for given in result.design],
        "parts": parts_data([part for part in result.parts if part not in publication.parts]),
        "warnings": result.warnings,
        "entries": sheet.blocks(entries, _prefix(number)),
    }


def _notes(publication: Publication, cases: Sequence[Case]) -> Notes:
    """The product's, and any that hold only for a variant of it."""
    sources: list[Notes | Result] = [publication.notes, *(case.result for case in cases)]
    standards, assumptions, not_checked = (
        tuple(dict.fromkeys(note for source in sources for note in getattr(source, name)))
        for name in ("standards", "assumptions", "not_checked")
    )
    return Notes(standards, assumptions, not_checked)


def cases_pdf(publication: Publication, tables: Sequence[Table], cases: Sequence[Case]) -> bytes:
    page = page_data(publication)
    sheet = Worksheet(publication.system, page["room"])
    data = page | {
        "cells": f"{sum(int((table.status != 'none').sum()) for table in tables):,}",
        "states": [_limit_state(*shown, tables) for shown in _worst_of(enumerate(cases, 1)).values()],
        "indexes": [_index(table, cases) for table in tables],
        "parts": parts_data(publication.parts),
        "notes": notes_data(_notes(publication, cases)),
        "figures": figure_rows(publication.drawings, page["room"], drawing_height(publication.drawings), 2),
        "cases": [_case_data(number, case, publication, sheet) for number, case in enumerate(cases, 1)],
    }
    return compile_pdf("package", data, publication.logo, publication.colour, publication.fonts)
