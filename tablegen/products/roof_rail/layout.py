"""How modules lie on the rails, the span that is built, and the area that each part answers for."""

from dataclasses import dataclass

import numpy as np

from tablegen.calc import UNRECORDED, Calc, Value
from tablegen.errors import InputError, quoted
from tablegen.products.roof_rail.model import Module, Rail
from tablegen.spec.quantity import read_measured
from tablegen.spec.variables import Point
from tablegen.units import SIZE, SURFACE, Measure

SPAN_LENGTH = Measure("a length", "in", "mm", 0, 0)
ANYWHERE = "any"


def rafter_spacing(given: str) -> float:
    return read_measured(given, SIZE).value


def read_rafters(given: str) -> str:
    if not 4 <= rafter_spacing(given) <= 144:
        raise InputError(f'{quoted(given)} is not a rafter spacing; expected "any", or 4 in to 12 ft')
    return " ".join(given.split())


@dataclass(frozen=True)
class Strip:
    """One rail's share of the array: `width` across it, with a clamp every `pitch` along it."""

    span: Value
    width: Value
    pitch: Value
    areas: dict[str, Value]
    """Effective wind areas, by part."""


def strip_of(rail: Rail, module: Module, point: Point, calc: Calc = UNRECORDED) -> Strip:
    """A span between two rafters is checked at the next one, so the longest that passes ends on a rafter."""
    span = calc.given("L", point["span"], SIZE, "Span")
    if point["rafters"] != ANYWHERE:
        spacing = rafter_spacing(point["rafters"])
        built = np.maximum(np.ceil(point["span"] / spacing - 1e-9), 1) * spacing
        span = calc.given("L", built, SIZE, f"Span, out to the next of rafters at {point['rafters']}")
    sides = (module.length, module.width)
    across, along = sides if point["orientation"] == "portrait" else sides[::-1]
    width = calc.given("B", across, SIZE, "Module, across the rails")
    width = calc.step(
        "b", width if point["rails"] == "shared" else width / 2, SIZE, "Width that a rail carries"
    )
    pitch = calc.given("s", along, SIZE, "Module, along the rails: the pitch of the clamps")
    # However short the span, a clamp over an attachment gives it all of its load.
    held = np.maximum(span, pitch) if rail.module_loads == "at clamps" else span
    held = held / 2 if point["spans"] == "1" else held
    areas = {
        "rail": span * np.maximum(width, span / 3),
        "attachment": held * width,
        "clamp": pitch * width,
        "end clamp": pitch * width / 2,
    }
    named = {
        part: calc.step(f"A_{part[0]}", area, SURFACE, f"Effective wind area of the {part}")
        for part, area in areas.items()
    }
    return Strip(span, width, pitch, named)
