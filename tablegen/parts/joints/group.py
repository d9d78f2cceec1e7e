"""A rectangular group of fasteners, and the force on the worst one by the elastic method."""

import math
from dataclasses import dataclass
from typing import Self

from pydantic import Field, model_validator

from tablegen.calc import Calc, Value
from tablegen.parts.joints.forces import ABOUT, AXIAL, PULL, SHEAR_1, SHEAR_2, Forces, Joint, resultant, total
from tablegen.spec.fields import Count, KeyedError, Model, Size
from tablegen.units import AREA, COUNT, ROUND_OFF, SIZE, SMALL_FORCE


@dataclass(frozen=True)
class Line:
    """The fasteners that follow one another along the axis of a force."""

    axis: int
    count: int
    spacing: float

    @property
    def span(self) -> float:
        return (self.count - 1) * self.spacing

    @property
    def spread(self) -> float:
        """The mean square of their distances from the middle."""
        return self.spacing**2 * (self.count**2 - 1) / 12

    @property
    def places(self) -> list[float]:
        return [at * self.spacing - self.span / 2 for at in range(self.count)]

    def force(self, force: Forces) -> Value:
        return force(AXIAL if self.axis == PULL else self.axis)


class Grid(Model):
    rows: Count = Field(1, description="Across the member; on an end plate, up its depth.")
    columns: Count = Field(1, description="Along the member; on an end plate, across its width.")
    pitch: Size | None = Field(None, description="Between columns, and between rows if there is no gauge.")
    gauge: Size | None = Field(None, description="Between rows.")

    @model_validator(mode="after")
    def _spaced(self) -> Self:
        if not self.pitch and (self.columns > 1 or (self.rows > 1 and not self.gauge)):
            raise KeyedError("pitch", "is missing; a group needs it")
        return self

    @property
    def number(self) -> int:
        return self.rows * self.columns

    @property
    def closest(self) -> float:
        return min((line.spacing for line in self.lines("web", False) if line.count > 1), default=math.inf)

    def lines(self, through: str, seated: bool) -> tuple[Line, Line]:
        """The columns, then the rows."""
        if seated:
            first, second = SHEAR_1, PULL if through == "web" else SHEAR_2
        else:
            first, second = {"web": (PULL, SHEAR_1), "flange": (PULL, SHEAR_2)}.get(
                through, (SHEAR_2, SHEAR_1)
            )
        pitch = self.pitch or 0.0
        return Line(first, self.columns, pitch), Line(second, self.rows, self.gauge or pitch)

    def require_apart(self, diameter: float, least: float) -> None:
        if self.closest < least * diameter * (1 - ROUND_OFF):
            key = "gauge" if self.closest == self.gauge else "pitch"
            raise KeyedError(key, f"must be at least {least:.3g} diameters")


def lever(line: Line, number: int, heel: float) -> float:
    """A moment over this is the tension in an outer fastener. The parts press together at the `heel`.

    It is the elastic value, shortened where the heel is nearer the middle than the outer fasteners are.
    """
    if line.count == 1:
        return number * heel
    outer = line.span / 2
    return number * line.spread / outer * (outer + min(outer, heel)) / (2 * outer)


class Group:
    """`heels` run from the middle to where the parts press together, along each of the `lines`.

    A `number` of fasteners that have no layout share the forces, and take no moment.
    """

    def __init__(
        self, joint: Joint, lines: tuple[Line, Line], heels: tuple[float, float], number: int, name: str
    ) -> None:
        calc, (first, second) = joint.calc, lines
        self.lines, self.name = lines, name
        self.normal = 3 - first.axis - second.axis
        self.number = calc.given("n", number, COUNT, f"Number of {name}s")
        self.levers: dict[int, Value] = {}
        self.arms: dict[int, Value] = {}
        if first.count * second.count == 1:
            reason = f"the {name}s have no lever for a moment or twist; pin that end, or lay out a group"
            calc.require(f"{joint.id}.lever", ~joint.matters(*ABOUT), reason)
            return
        self.polar = calc.given(
            "J_g", number * (first.spread + second.spread), AREA, "Sum of r² in the group"
        )
        for mark, line, other, heel in zip("xy", lines, lines[::-1], heels, strict=True):
            meaning = f"Moment over the tension that it puts in an outer {name}"
            self.levers[ABOUT[other.axis]] = calc.given(f"z_{mark}", lever(line, number, heel), SIZE, meaning)
            if line.count > 1:
                self.arms[other.axis] = calc.given(mark, line.span / 2, SIZE, f"To the outer {name}")

    def shear(self, calc: Calc, force: Forces) -> Value:
        parts = []
        for line in self.lines:
            part = line.force(force) / self.number
            if line.axis in self.arms:
                part = part + force(ABOUT[self.normal]) * self.arms[line.axis] / self.polar
            parts.append(part)
        return calc.step("V", resultant(*parts), SMALL_FORCE, f"Shear on the worst {self.name}")

    def tension(self, calc: Calc, force: Forces) -> Value:
        """Compression gives no relief. A shear along the fasteners pulls, whichever way it acts."""
        terms = [force(self.normal) / self.number, *(force(each) / z for each, z in self.levers.items())]
        return calc.step("T", total(terms), SMALL_FORCE, f"Tension on the worst {self.name}")
