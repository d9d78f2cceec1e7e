"""Made-up publications with the shapes that different kinds of product have."""

import math

import numpy as np
from pypdfium2 import PdfDocument

from tablegen.calc import Calc
from tablegen.drawing import Arrow, Dimension, Drawing, Label, Line, Support, rectangle
from tablegen.publish.publication import Publication
from tablegen.spec.model import Notes, Part, TitleBlock
from tablegen.sweep.table import Axis, Condition, Field, Table
from tablegen.units import ANGLE, AREA, FORCE, RATIO, SIZE, STRESS, WEIGHT

AWKWARD = '=1+1 <b>#x "Größe"'


def beam(label="Chord"):
    return Drawing(
        "Side view",
        [
            rectangle(0, 0, 96, 16),
            Line(((0, 0), (16, 16), (32, 0)), width=1),
            Support((0, 0)),
            Arrow((48, 30), (48, 16)),
            Dimension((0, 0), (96, 0), "8 ft", -14),
            Dimension((0, 0), (0, 16), "16 in"),
            Label((96, 16), label, (20, 10), "start", leader=True),
        ],
    )


def axis(title, unit, count, icon=None):
    values = tuple(10 * (index + 1) for index in range(count))
    return Axis(title.lower(), title, unit, values, tuple(map(str, values)), (icon,) * count)


def table(rows, columns, fields, pages=1, words=False, icon=None):
    """Cell n of field f holds 100 f + n / 100. The first cell is capped, and the last has no value."""
    size = rows * max(columns, 1) * pages

    def each(value):
        return np.full(size, value, dtype=object)

    made = []
    for index in range(fields):
        values = 100.0 * index + np.arange(size) / 100
        values[-1] = math.nan
        made.append(Field(f"f{index}", f"Result {index}", values, each("ft"), each(2)))
    if words:
        made[0] = Field("pole", "Pole", np.append(each("Pipe8STD")[1:], ""), each(""), each(0))
    status, note = each("ok"), each("")
    limits = np.array(["post.combined", "purlin.bending"], dtype=object)[np.arange(size) // 7 % 2]
    status[0], limits[0], status[-1], note[-1] = "capped", "", "none", "the frame is unstable"
    return Table(
        id="spans",
        title="Maximum span",
        answer="maximum",
        solved="span",
        rows=axis("Wind speed", "mph", rows),
        columns=axis("Ground snow", "psf", columns, icon) if columns else None,
        page_axes=(axis("Tilt", "°", pages),) if pages > 1 else (),
        conditions=(Condition("exposure", "Exposure", "C", "", "C", True),),
        notes=("Wind speeds are ultimate.",),
        fields=tuple(made),
        status=status,
        governing=limits,
        clause=each(""),
        combination=each(""),
        ratio=np.ones(size),
        limited_by=limits,
        note=note,
    )


def publication(*tables, name="Sample rack", system="us", logo=None):
    block = TitleBlock(company="Sample maker", project=name, revision="B", date="2026-01-05")
    notes = Notes(("ASCE 7-22",), ("The ground is level.",), ("module frames",))
    parts = (Part("Post", name, "A992"),)
    return Publication("sample", name, system, block, logo, notes, (name,), parts, (beam(name),), tables)


def every_operation():
    calc = Calc(recording=True)
    a, b = calc.given("a", 3.21, SIZE, "Width"), calc.given("b_1", -1.234567, SIZE, "Offset")
    angle, stress = calc.given("θ", 0.6, ANGLE, "Tilt"), calc.given("F_cy", 35e3, STRESS, "Yield stress")
    n = calc.step("λ", a / -b, RATIO, "Slenderness")
    calc.step("c", a - (b - a) + -(a + b) - b * 2 + (b + a), SIZE, "Signs")
    calc.step("A", calc.pi * (a + b) ** 2 / 4 + b**2 + (a / 2) ** 2, AREA, "Powers")
    calc.step("r", np.hypot(a, b) + np.sqrt(a * abs(b)) + np.cbrt(a * a * a), SIZE, "Roots")
    calc.step("P", np.clip(stress, calc.constant(1, "ksi"), calc.constant(100, "MPa")) * a * a, FORCE, "Cap")
    calc.step("W", stress * a * b / (n / (n + 1)) / (n - 1), WEIGHT, "Weight")
    calc.step("t", np.sin(angle) * np.cos(angle) / np.tan(angle), RATIO, "Trigonometry")
    calc.step("φ", np.arcsin(1 / n) + np.arccos(1 / n) + np.arctan(n), ANGLE, "Angles")
    calc.step("k", np.exp(-n) + np.log(n) + np.log10(n) + np.floor(n) * np.ceil(n), RATIO, "Functions")
    calc.step("d", np.where((n < 2) | (n >= 2.5), np.where((b <= 0) & (n > 3), b, a), b), SIZE, "Branches")
    long = sum((a * index / n for index in range(2, 20)), a)
    calc.step("s", long, SIZE, "Long sum")
    calc.step("m", np.minimum(long, np.sqrt(long * a)), SIZE, "Long minimum")
    return calc.entries


def page_texts(pdf):
    with PdfDocument(pdf) as pages:
        return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pages]
