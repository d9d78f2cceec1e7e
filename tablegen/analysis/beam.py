"""A simple span under a uniform load or equal, equally spaced point loads. Coefficients are exact."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from tablegen.calc import Value

POINT_LOADS = {"uniform": 0, "center": 1, "third": 2, "quarter": 3, "fifth": 4}
"""The usual patterns, and how many point loads each has."""


def _times(coefficient: Fraction, value: Value, divisor: Value | None = None) -> Value:
    """Multiply so that a report prints 5wL⁴/(384EI), without decimals or factors of 1."""
    top, bottom = coefficient.numerator, coefficient.denominator
    value = value if top == 1 else top * value
    if divisor is not None:
        return value / (bottom * divisor)
    return value if bottom == 1 else value / bottom


@dataclass(frozen=True)
class SimpleSpan:
    """`points` equal loads that divide the span evenly. With none, `load` is per length."""

    points: int

    @property
    def positions(self) -> tuple[Fraction, ...]:
        """Where the point loads stand, as shares of the span."""
        return tuple(Fraction(place, self.points + 1) for place in range(1, self.points + 1))

    def total(self, load: Value, span: Value) -> Value:
        return _times(Fraction(self.points), load) if self.points else load * span

    def shear(self, load: Value, span: Value) -> Value:
        """At either support, where it equals the reaction."""
        return _times(Fraction(self.points, 2), load) if self.points else load * span / 2

    def moment(self, load: Value, span: Value) -> Value:
        """At midspan, where it is largest."""
        return _times(_midspan(self)[0], load * span) if self.points else load * span**2 / 8

    def deflection(self, load: Value, span: Value, stiffness: Value) -> Value:
        """At midspan, from bending alone. `stiffness` is EI."""
        if self.points:
            return _times(_midspan(self)[1], load * span**3, stiffness)
        return _times(Fraction(5, 384), load * span**4, stiffness)


UNIFORM = SimpleSpan(0)


@lru_cache
def _midspan(beam: SimpleSpan) -> tuple[Fraction, Fraction]:
    """M/PL and ΔEI/PL³, summed over the loads."""
    distances = [min(position, 1 - position) for position in beam.positions]
    moment = sum((a / 2 for a in distances), Fraction())
    return moment, sum((a * (3 - 4 * a**2) / 48 for a in distances), Fraction())


@dataclass(frozen=True)
class Cantilever:
    """Fixed at its root, under one load at its tip. With no `points`, `load` is per length."""

    points: int

    def total(self, load: Value, span: Value) -> Value:
        return load if self.points else load * span

    def shear(self, load: Value, span: Value) -> Value:
        """At the root, where it equals the reaction."""
        return self.total(load, span)

    def moment(self, load: Value, span: Value) -> Value:
        """The size of the hogging moment at the root."""
        return load * span if self.points else load * span**2 / 2

    def deflection(self, load: Value, span: Value, stiffness: Value) -> Value:
        """At the tip, from bending alone. `stiffness` is EI."""
        if self.points:
            return _times(Fraction(1, 3), load * span**3, stiffness)
        return _times(Fraction(1, 8), load * span**4, stiffness)


CANTILEVERS = {"cantilever_uniform": Cantilever(0), "cantilever_tip": Cantilever(1)}
