"""A section's drawing, its line in a parts list, and its figures."""

import math
from collections.abc import Iterable

from tablegen.drawing import Dimension, Drawing, Label, Polygon, rectangle
from tablegen.parts.sections.section import OUTLINE, Section
from tablegen.sections.analysed import properties
from tablegen.sections.outline import Outline
from tablegen.spec.model import Part
from tablegen.units import AREA, INERTIA, LINE_WEIGHT, SECTION_MODULUS, SIZE, WARPING, Measure, System
from tablegen.wording import quantity_text

MOST_ABREAST = 6


def _polygon(outline: Outline, left: float, turned: bool) -> Polygon:
    x0, y0, _, y1 = outline.bounds
    outer, *holes = (
        tuple((left + y1 - y, x - x0) if turned else (left + x - x0, y - y0) for x, y in ring)
        for ring in outline.rings
    )
    return Polygon(outer, holes=tuple(holes))


def section_view(section: Section, system: System, turned: bool = False) -> Drawing:
    """`turned` lays it on its side. A section with no outline is drawn as its overall size."""
    extent = section if section.family == "round" else section.outline or section
    depth, width = (extent.width, extent.depth) if turned else (extent.depth, extent.width)
    view = Drawing(section.title + ("" if section.outline else " (overall size)"))
    view.add(
        _polygon(section.outline, 0, turned) if section.outline else rectangle(0, 0, width, depth, "light")
    )
    if section.family != "round":
        view.add(Dimension((0, 0), (width, 0), quantity_text(width, SIZE, system), -14))
    view.add(Dimension((0, 0), (0, depth), quantity_text(depth, SIZE, system)))
    return view


def sections_view(sections: Iterable[Section], system: System) -> tuple[Drawing, ...]:
    """Those that have an outline, side by side at one scale; nothing if none has."""
    drawn = list({section.name: section for section in sections if section.outline}.values())[:MOST_ABREAST]
    if len(drawn) < 2:
        return tuple(section_view(section, system) for section in drawn)
    view, pitch = Drawing("Sections"), max(1.25 * s.drawn.width + 0.3 * s.drawn.depth for s in drawn)
    for at, section in enumerate(drawn):
        view.add(_polygon(section.drawn, at * pitch - section.drawn.width / 2, False))
        view.add(Label((at * pitch, 0), section.title, (0, -11 - 10 * (at % 2) * (len(drawn) > 2))))
    return (view,)


def figures(section: Section) -> dict[str, tuple[str, float, Measure]]:
    """The chief properties about the drawn axes, by key, each with its symbol."""
    source, found = section.listed, {"area": ("A", section.area, AREA)}
    for at, (axis, letter) in enumerate((("strong", "x"), ("weak", "y"))):
        found[f"inertia_{axis}"] = f"I{letter}", section.inertia(axis, held=True), INERTIA
        modulus = (
            getattr(source, f"section_modulus_{axis}")
            if source
            else properties(section.drawn).drawn[at].section_modulus
        )
        found[f"section_modulus_{axis}"] = f"S{letter}", modulus, SECTION_MODULUS
    found["torsion_constant"] = "J", section.torsion_constant, INERTIA
    warping = getattr(source or properties(section.drawn), "warping_constant", None)
    found["warping_constant"] = "Cw", 0.0 if section.closed else warping or 0.0, WARPING
    return {key: entry for key, entry in found.items() if entry[1]}


def described(section: Section, system: System) -> str:
    def size(value: float) -> str:
        return quantity_text(value, SIZE, system)

    sizes = section.sizes
    text = size(section.depth) + ("" if section.family == "round" else f" × {size(section.width)}")
    text += {"I": " I-shape", OUTLINE: " section", "catalog": " section"}.get(
        section.form, f" {section.form}"
    )
    if sizes and sizes.web and sizes.web == sizes.flange:
        text += f", {size(sizes.web)} wall"
    if sizes and sizes.lip:
        slant = f" at {math.degrees(sizes.lip_angle):g}°" * (abs(sizes.lip_angle - math.pi / 2) > 1e-6)
        text += f", {size(sizes.lip)} lips{slant}"
    if section.holes:
        text += f", {size(section.holes.depth)} × {size(section.holes.length)} holes"
    listed = (
        f"{symbol} {quantity_text(value, measure, system, 3)}"
        for symbol, value, measure in figures(section).values()
    )
    return f"{text}, {quantity_text(section.weight, LINE_WEIGHT, system, 3)}; {', '.join(listed)}"


def section_part(title: str, section: Section, system: System, besides: str = "") -> Part:
    named = "" if title == section.name else f"{section.name}: "
    return Part(
        title, named + described(section, system) + (f"; {besides}" if besides else ""), str(section.material)
    )
