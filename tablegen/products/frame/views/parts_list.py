"""A frame's parts list, at one point."""

from collections.abc import Iterator

from tablegen.parts.sections.views import described
from tablegen.products.frame.shape import Shape
from tablegen.products.frame.tables import FrameTables
from tablegen.products.frame.views.drawn import drawn
from tablegen.spec.model import Part
from tablegen.spec.variables import Continuous, Point
from tablegen.units import DISTANCE, WEIGHT
from tablegen.wording import listed, quantity_text, title_of


def _members(shape: Shape, built: bool) -> Iterator[Part]:
    system = shape.spec.units
    for name, section in shape.sections.items():
        sizes = described(section, system).partition(";")[0]
        names = dict.fromkeys((section.title, getattr(section.listed, "name", section.title)))
        text = ", ".join([*(each for each in names if each != name), sizes])
        if built:
            count, length = int(shape.count(name)[0]), shape.length(name)[0]
            weight = quantity_text(count * length * section.weight, WEIGHT, system, 3)
            text = f"{count} × {quantity_text(length, DISTANCE, system)}, {weight} in all: {text}"
        yield Part(title_of(name), text, str(section.material))


def _total(shape: Shape, point: Point) -> Part:
    spec = shape.spec
    used = spec.scope.variables_of(formula for _, formula, _ in spec.shape_formulas() if formula)
    values = [
        f"{v.title[:1].lower()}{v.title[1:]} {quantity_text(point[v.name], v.measure, spec.units)}"
        for v in spec.variables()
        if v.name in used and isinstance(v, Continuous)
    ]
    where = f", for {listed(values)}" if values else ""
    weight = quantity_text(shape.weight[0], WEIGHT, spec.units)
    text = f"{weight}. Lengths are between nodes, and as drawn{where}"
    if spec.foundation and (embedment := spec.foundation.embedment):
        text += f". They leave out the {quantity_text(embedment, DISTANCE, spec.units)} cast into each pier"
    return Part("All members", text)


def frame_parts(spec: FrameTables, point: Point) -> tuple[Part, ...]:
    shape, model = drawn(spec, point)
    parts = [*_members(shape, bool(model)), *([_total(shape, point)] if model else [])]
    for joint in spec.joint:
        places = listed([title_of(at).lower() for at in joint.at])
        parts.append(Part(f"Joint at {places}", joint.described(spec.units)))
    if footing := spec.foundation:
        parts += [
            p
            for each in (footing.pier, footing.pile, footing.ballast)
            if each
            for p in each.parts(spec.units)
        ]
    return tuple(parts)
