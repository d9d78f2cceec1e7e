"""Wind on the purlins, rails and clamps of an open array: the free roof's components and cladding.

These pressures replace the main system's on the one part that they are found for, and never reach the frame
under it. A wind-tunnel report speaks for its own parts. Fixed-tilt `rows` bring their own coefficients.

    cladding = Cladding.of(calc, wind, point, tilt, height, least_side, pressure)   # None with a tunnel
    down, up = cladding.on_member("Rail", span, width)
    down, up = cladding.on_area("Clamp", area_held)

A kind's `clause_steps` adds `area_steps` for each area that changes with a continuous variable.
"""

from dataclasses import dataclass

import numpy as np

from tablegen.calc import UNRECORDED, Calc, Value, plain
from tablegen.codes.asce7 import cite, fixed_tilt, free_roof
from tablegen.codes.asce7.wind import minimum_pressure
from tablegen.loads.array_loads import ArrayWind
from tablegen.loads.array_row_inputs import INTERIOR, PERIMETER
from tablegen.loads.array_rows import RowWind
from tablegen.spec.variables import Point
from tablegen.units import COUNT, DISTANCE, PRESSURE, RATIO, SIZE, SURFACE


@dataclass(frozen=True)
class Cladding:
    """Pressures are unfactored and square to the modules; both the downward and the upward are positive."""

    calc: Calc
    edition: str
    obstructed: bool
    tilt: Value
    zone_width: Value
    pressure: Value
    rows: RowWind | None = None

    @classmethod
    def of(
        cls,
        calc: Calc,
        wind: ArrayWind,
        point: Point,
        tilt: Value,
        height: Value,
        least_side: Value,
        pressure: Value,
        rows: RowWind | None = None,
    ) -> "Cladding | None":
        """`least_side` is the array's shorter side on plan, and `pressure` is qh G."""
        if point["wind_coefficients"] == "tunnel":
            return None
        if rows:
            return cls(calc, point["standard"], wind.obstructed, plain(tilt), 0.0, pressure, rows)
        side = calc.given("B", least_side, DISTANCE, "Shorter side of the array, on plan")
        width = free_roof.zone_width(calc, point["standard"], side, height)
        return cls(calc, point["standard"], wind.obstructed, plain(tilt), width, pressure)

    def on_member(self, part: str, span: Value, width: Value, from_edge: Value = 0.0) -> tuple[Value, Value]:
        """On a member that carries a strip `width` wide, no part of it nearer an edge than `from_edge`."""
        return self._on(part, self.effective_area(part, span, width), from_edge)

    def on_area(self, part: str, area: Value, from_edge: Value = 0.0) -> tuple[Value, Value]:
        """On a clamp or other fastener, whose effective area is the `area` that it holds."""
        return self._on(part, self.calc.given("A_e", area, SURFACE, f"{part}: area held"), from_edge)

    def effective_area(self, part: str, span: Value, width: Value) -> Value:
        span = self.calc.given("L", span, DISTANCE, f"{part}: span")
        width = self.calc.given("b", width, SIZE, f"{part}: width carried")
        return free_roof.effective_area(self.calc, self.edition, span, width)

    def coefficients(self, part: str, area: Value, from_edge: Value = 0.0) -> tuple[Value, Value]:
        """The positive and the negative CN, for a kind that applies the minimum pressure itself."""
        if self.rows:
            return self.rows.coefficients(part, area)
        calc, clause = self.calc, free_roof.component_clause(self.edition)
        zone = free_roof.component_zone(plain(area), plain(self.zone_width), plain(from_edge))
        calc.given("Z", zone, COUNT, f"{part}: zone whose coefficients apply at this area", clause)
        positive, negative = free_roof.components(self.tilt, zone, self.obstructed)
        positive = calc.given("C_N,down", positive, RATIO, f"{part}: net coefficient, downward", clause)
        negative = calc.given("C_N,up", negative, RATIO, f"{part}: net coefficient, upward", clause)
        return positive, negative

    def _on(self, part: str, area: Value, from_edge: Value) -> tuple[Value, Value]:
        calc, clause = self.calc, fixed_tilt.LOADS if self.rows else free_roof.component_clause(self.edition)
        positive, negative = self.coefficients(part, area, from_edge)
        rule = cite(self.edition, "6.1.4.2", "30.2.2")
        least = calc.given("p_min", minimum_pressure(self.edition), PRESSURE, "Least on a component", rule)
        down = np.maximum(self.pressure * positive, least)
        up = np.maximum(self.pressure * np.absolute(negative), least)
        return (
            calc.step("p_down", down, PRESSURE, f"{part}: wind pressure", clause),
            calc.step("p_up", up, PRESSURE, f"{part}: wind uplift", clause),
        )


def member_area(point: Point, span: Value, width: Value) -> Value:
    """The effective area of `Cladding.on_member`, for `area_steps`."""
    return free_roof.effective_area(UNRECORDED, point["standard"], span, width)


def area_steps(point: Point, part: str, area: Value, height: Value, least_side: Value) -> dict[str, Value]:
    """For `clause_steps`: where the pressure on `part` drops as its effective area passes a² and 4a²."""
    if point["wind_coefficients"] in ("tunnel", PERIMETER, INTERIOR):
        return {}
    width = free_roof.zone_width(UNRECORDED, point["standard"], least_side, height)
    past_one, past_four = free_roof.area_margins(area, width)
    return {f"{part} wind area past a²": past_one, f"{part} wind area past 4a²": past_four}
