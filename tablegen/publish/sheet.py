"""The PDF sheet that a maker hands to a customer."""

import math
from collections.abc import Mapping
from dataclasses import replace

from tablegen.publish import legend
from tablegen.publish.captions import mark_meaning
from tablegen.publish.cautions import cautions
from tablegen.publish.grid_lines import with_lines
from tablegen.publish.grids import FAIL_MARK, table_grids
from tablegen.publish.limits import require_document_fit
from tablegen.publish.pdf import (
    Data,
    compile_pdf,
    figure_rows,
    notes_data,
    paper_size,
    parts_data,
    title_data,
)
from tablegen.publish.publication import Publication
from tablegen.sweep.table import Table
from tablegen.wording import NO_VALUE

MARGIN = 28.0
DRAWING_HEIGHTS = (170.0, 145.0, 120.0, 100.0, 85.0, 70.0)
"""A table that shares its sheet with the drawings takes the tallest of these that leaves it room."""
OVERVIEW_SHARES = (1.0, 0.8, 0.62)
"""Drawings on a sheet of their own shrink by these to keep the notes on that sheet."""
MOST_COMPLETE = 2
"""Up to this many tables may each repeat the drawings and notes, which then costs no page."""

_STATUS_KEYS = {
    "capped": (legend.CAP_MARK, "Largest value tried"),
    "fails": (FAIL_MARK, "Fails"),
    "none": (NO_VALUE, "Not permitted"),
}


def _table_data(table: Table, marks: Mapping[str, legend.Mark], width: float) -> Data:
    used = set(table.limited_by)
    key = [(mark.letters, mark.title, mark.index) for check, mark in marks.items() if check in used]
    signs = [(*words, None) for status, words in _STATUS_KEYS.items() if status in table.status]
    printed = [field for field in table.fields if field is not table.least or not legend.uniform_least(table)]
    return {
        "title": table.title,
        "conditions": legend.conditions_text(table),
        "grids": [*map(with_lines, table_grids(replace(table, fields=tuple(printed)), marks, width))],
        "meaning": mark_meaning(table),
        "key": key,
        "signs": signs,
        "cautions": cautions(table),
        "notes": legend.reading_notes(table),
        "least": legend.least_notes(table),
    }


def product_data(publication: Publication, width: float) -> Data:
    """What `product` in templates/product.typ sets, for a text `width` in points."""
    marks, drawings = legend.marks(publication.tables), publication.drawings
    across = len(drawings) if len(drawings) <= 3 else min(3, math.ceil(len(drawings) / 2))
    least = max((drawing.least_height for drawing in drawings), default=0.0)
    strips = [height for height in DRAWING_HEIGHTS if height >= least] if 0 < len(drawings) <= 4 else []
    if least and strips:  # two rows of that height would leave the notes no room
        across = len(drawings)
    tallest = 220.0 if across == len(drawings) else 150.0
    complete = len(publication.tables) <= MOST_COMPLETE and bool(strips or not drawings)
    return {
        "name": publication.name,
        "complete": complete,
        "overviews": [
            figure_rows(drawings, width, max(share * tallest, least), max(1, across))
            for share in OVERVIEW_SHARES
        ],
        "strips": [figure_rows(drawings, width, height, len(drawings)) for height in strips if complete],
        "parts": parts_data(publication.parts),
        "notes": notes_data(publication.notes, publication.usage_notes),
        "tables": [_table_data(table, marks, width) for table in publication.tables],
    }


def sheet_pdf(publication: Publication) -> bytes:
    """Drawings and notes, then the tables; but one or two small tables are each a complete sheet."""
    require_document_fit("pdf", publication.tables)
    height, width = paper_size(publication)
    data = {
        "paper": {"width": width, "height": height, "margin": MARGIN},
        "title": title_data(publication) | {"between": legend.BETWEEN},
        "product": product_data(publication, width - 2 * MARGIN),
    }
    return compile_pdf("sheet", data, publication.logo, publication.colour, publication.fonts)
