import io
import re
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from tablegen.errors import InputError
from tablegen.publish.grid_lines import with_lines
from tablegen.publish.grids import table_grids
from tablegen.publish.legend import conditions_text, marks
from tablegen.publish.publication import Logo
from tablegen.publish.sheet import sheet_pdf
from tablegen.wording import REVIEW
from tests.publish import made_up
from tests.publish.samples import AWKWARD, axis, beam, page_texts, publication, table


def picture(format):
    buffer = io.BytesIO()
    Image.linear_gradient("L").save(buffer, format)
    return buffer.getvalue()


def test_each_small_table_is_one_complete_sheet():
    small = table(6, 5, 3, icon=beam())
    pages = page_texts(sheet_pdf(publication(small, small)))
    assert len(pages) == 2
    for number, text in enumerate(pages, 1):
        wanted = ("8 ft", "A992", "ASCE 7-22", "The ground is level.", "module frames", "Exposure: C")
        key = ("Post combined", "the frame is unstable", "the true limit may be higher")
        for words in (*wanted, *key, "Sample maker", "2026-01-05", REVIEW, f"{number} of 2"):
            assert words in text
        assert re.search(r"0\.00 ?\+ 100\.00 200\.00 0\.01 ?Po 100\.01 200\.01", text)


@pytest.mark.parametrize(
    "shape", [(10, 10, 3, 4), (70, 30, 1, 1), (90, 0, 4, 1), (3, 12, 3, 1, False, beam())]
)
def test_large_tables_print_every_cell_once_under_repeated_headers(shape):
    large = table(*shape)
    pages = page_texts(sheet_pdf(publication(large)))
    printed = re.findall(r"\d+\.\d\d", " ".join(pages))
    expected = [field.text(cell) for field in large.fields for cell in range(large.size - 1)]
    assert sorted(printed) == sorted(expected)
    assert sum("The ground is level." in text for text in pages) == 1
    for text in pages[1:]:
        assert all(words in text for words in ("Maximum span", "mph", REVIEW))
        assert "Post combined" in text or not re.search(r"\d ?Po", text)


def test_lines_hold_every_text_mark_and_tint_of_their_columns():
    source = table(25, 4, 2, 2)
    for grid in table_grids(source, marks([source]), 700):
        lines, count = with_lines(grid)["lines"], len(grid["columns"][0]["texts"])
        columns = [(each["texts"], each["marks"] or [("", None)] * count) for each in grid["columns"]]
        for (first, count), band in zip(grid["bands"], lines["bands"], strict=True):
            rows = range(first, first + count)
            for row, numbers in zip(rows, band["rows"], strict=True):
                printed = [lines["pieces"][number] for number in numbers]
                wanted = "".join(texts[row] + signs[row][0] for texts, signs in columns)
                assert "".join(text for style, text in printed if style != "gap") == wanted
            tints = {(x, row): signs[row][1] for x, (_, signs) in enumerate(columns) for row in rows}
            assert {place: tint for place, tint in tints.items() if tint is not None} == {
                (x, first + y): tint
                for tint, runs in band["tinted"].items()
                for x, top, end in runs
                for y in range(top, end)
            }


def test_small_grids_share_a_page():
    assert len(page_texts(sheet_pdf(publication(table(10, 10, 1, 8))))) <= 3


def folded():
    """Tilt by height by wind by snow, with five fields."""
    return replace(table(4, 5, 5, 18), page_axes=(axis("Tilt", "°", 6), axis("Height", "ft", 3)))


def printed_cells(grid):
    """Each value of a grid, with the headings above it and the labels beside it."""
    stubs = len(grid["stubs"])
    above = [[each["text"] for each in level for _ in range(each["span"])] for level in grid["headings"]]
    for first, count in grid["bands"]:
        labels = [
            f"{stub['title']} {column['texts'][first]}"
            for stub, column in zip(grid["stubs"][:-1], grid["columns"], strict=False)
        ]
        for row in range(first, first + count):
            for at, column in enumerate(grid["columns"][stubs:]):
                *headings, label = (level[at] for level in above)
                wind = grid["columns"][stubs - 1]["texts"][row]
                yield column["texts"][row], {*labels, *headings}, wind, label


@pytest.mark.parametrize("width", [150, 330, 500, 736, 1500])
def test_however_a_table_is_folded_each_value_is_under_its_own_headings(width):
    source = folded()
    found = [cell for grid in table_grids(source, marks([source]), width) for cell in printed_cells(grid)]
    assert len(found) == 5 * source.size
    for text, headings, wind, snow in found:
        if text != "—":
            field, cell = divmod(round(100 * float(text)), 10_000)
            tilt, height, row, column = (10 * (at + 1) for at in np.unravel_index(cell, (6, 3, 4, 5)))
            wanted = {f"Result {field} (ft)", f"Tilt {tilt}°", f"Height {height} ft", "Ground snow (psf)"}
            assert (headings, wind, snow) == (wanted, str(row), str(column))


def test_answers_come_first_and_every_page_stands_alone():
    source = folded()
    source = replace(source, warnings={"Brace the post.": np.arange(source.size) % 4 == 1})
    pages = page_texts(sheet_pdf(publication(source)))[1:]
    values = [float(text) for text in re.findall(r"\d+\.\d\d", " ".join(pages))]
    assert len(pages) > 1 and max(values[: source.size - 1]) < 100
    assert sum("Wind speeds are ultimate." in text for text in pages) == 1
    for text in pages:
        wanted = ("Maximum span", "Exposure: C", "Warning (*): Brace the post.", "Tilt", "Height", "(ft)")
        assert all(words in text for words in wanted)
        for value, sign in re.findall(r"(\d+\.\d\d) ?(?:P[ou]|\+)? ?(\*?)", text):
            assert bool(sign) == (round(100 * float(value)) % 4 == 1)


def test_a_grid_keeps_its_title_after_pages_of_notes():
    source = replace(table(3, 3, 1), notes=("A long note. " * 1500,))
    (text,) = [text for text in page_texts(sheet_pdf(publication(source))) if "0.07" in text]
    assert "Maximum span" in text and "Exposure: C" in text


def test_a_first_note_taller_than_a_page_runs_on():
    source = publication(table(3, 3, 1))
    source = replace(source, notes=replace(source.notes, assumptions=("Go on. " * 4000 + "The end.",)))
    pages = page_texts(sheet_pdf(source))
    assert sum("Go on." in text for text in pages) > 1
    assert "The end." in " ".join(pages)


def test_warnings_too_long_to_repeat_are_pointed_to():
    source = folded()
    source = replace(source, warnings={f"Warned of {n}.": np.ones(source.size, bool) for n in range(25)})
    first, *rest = page_texts(sheet_pdf(publication(source)))[1:]
    assert "Warned of 24." in first
    assert rest and all("Heed the warnings" in text for text in rest)


@pytest.mark.parametrize(
    ("other", "title", "cell"), [("A53", "Pole (A53)", "P8"), ("A500", "Pole", "P8 (A53)")]
)
def test_only_a_grade_that_all_share_moves_to_the_heading(other, title, cell):
    source = table(2, 2, 1, words=True)
    titles = {"P8": "P8 (A53)", "P6": f"P6 ({other})"}
    field = replace(source.fields[0], values=np.array(["P8", "P6", "P6", ""]), titles=titles)
    (grid,) = table_grids(replace(source, fields=(field,)), {}, 700)
    assert (grid["headings"][0][0]["text"], grid["columns"][1]["texts"][0]) == (title, cell)


def test_user_text_stays_text():
    text = " ".join(page_texts(sheet_pdf(publication(table(2, 2, 1, words=True), name=AWKWARD))))
    assert text.count(AWKWARD) == 6  # heading, drawing, part, note, product and project
    assert "Pipe8STD" in text


@pytest.mark.parametrize(("system", "size"), [("us", (792, 612)), ("si", (842, 595))])
def test_paper_follows_the_units_and_bytes_repeat(system, size):
    pdf = sheet_pdf(publication(system=system))
    box = PdfReader(io.BytesIO(pdf)).pages[0].mediabox
    assert (round(box.width), round(box.height)) == size
    assert pdf == sheet_pdf(publication(system=system))


def test_the_logo_is_printed():
    pdf = sheet_pdf(publication(logo=Logo(picture("PNG"), "png")))
    assert len(PdfReader(io.BytesIO(pdf)).pages[0].images) == 1


@pytest.mark.parametrize(
    "logo",
    [
        Logo(picture("PNG")[:90], "png"),
        Logo(picture("JPEG")[:90], "jpg"),
        Logo(b"<svg", "svg"),
        Logo(b"", "png"),
    ],
)
def test_a_damaged_logo_is_bad_input(logo):
    with pytest.raises(InputError, match="logo"):
        sheet_pdf(publication(logo=logo))


def test_sheets_take_the_paper_and_colour_and_print_the_hash():
    pdf = sheet_pdf(replace(publication(), paper="a4", colour="#ff0000", spec_hash="0123456789abcdef"))
    page, text = PdfReader(io.BytesIO(pdf)).pages[0], page_texts(pdf)[0]
    assert round(page.mediabox.width) == 842
    assert b"1 0 0 scn" in page.get_contents().get_data()
    assert "0123456789ab" in text and "0123456789abc" not in text
    assert "less favourable neighbour" in text


def test_a_check_keeps_its_colour_whichever_others_govern():
    def colours(*checks):
        found = marks([replace(table(2, 2, 1), limited_by=np.array(checks))])
        return {check: mark.index for check, mark in found.items()}

    every = colours("chord.weld", "truss.deflection", "truss.moment", "truss.shear")
    assert len(set(every.values())) == 4
    assert colours("truss.moment", "truss.shear").items() <= every.items()


@pytest.mark.parametrize(
    ("title", "label", "shown"),
    [
        ("Use", "Single use", "Single use"),
        ("Use", "Warehouse", "Use{} Warehouse"),
        ("Tilt", "20", "Tilt{} 20"),
    ],
)
def test_a_heading_does_not_repeat_the_variable(title, label, shown):
    source = made_up.loads()
    held = replace(source.conditions[0], title=title, text=label)
    source = replace(source, page_axes=(made_up.axis(title, "", [label]),), conditions=(held,))
    assert next(source.pages()).title == shown.format("")
    assert conditions_text(source) == shown.format(":")


@pytest.mark.parametrize(
    ("label", "plain"),
    [("Größe 2", True), ("שלום", False), ("two\nlines", False), ("long words " * 9, False)],
)
def test_rows_that_could_wrap_or_reverse_keep_their_cells(label, plain):
    source = replace(made_up.text_rows(), rows=made_up.axis("Pattern", "", [label, "Center"]))
    assert table_grids(source, marks([source]), 700)[0]["plain"] is plain
    assert "120.0 lb/ft" in page_texts(sheet_pdf(made_up.publication(source)))[0]
