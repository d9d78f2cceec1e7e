"""How pressure on a bay reaches its stiffeners and fascias: each panel spans two ways, split at 45°.

Pressure falls in a straight line from the wall to the front. So a member's load is its tributary area
times the pressure at that area's centroid, and the worst combination is the worst at that one place.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tablegen.calc import Calc, Labels, Value, plain
from tablegen.loads.canopy import Pressures, SiteLoads, Surface, per_point
from tablegen.units import INERTIA, PRESSURE, SIZE, SURFACE


class Share(NamedTuple):
    """A tributary area, and its centroid's distance from the wall."""

    area: Value
    distance: Value


def either_weight(
    calc: Calc, loads: SiteLoads, most: Value, least: Value, area: Value, surface: Surface
) -> Pressures:
    """Pressures with the `most` dead load where they press down, and only the `least` where they lift."""
    heavy = loads.pressures(calc, most, area, surface)
    light = heavy.uniform - (per_point(most) - per_point(least)) * loads.on_weight()
    lifts = heavy.uniform + light + heavy.drift < 0
    return replace(heavy, uniform=np.where(lifts, light, heavy.uniform))


@dataclass(frozen=True)
class Bay:
    """The panels between two fascias of widths `rear` and `front`, with stiffeners `spacing` apart.

    Its values are named on `calc`. Each property is printed where it is first used.
    """

    calc: Calc
    projection: Value
    rear: Value
    front: Value
    spacing: Value

    def pressure_at(self, pressures: Pressures, distance: Value) -> np.ndarray:
        """For every combination. A drift narrower than the canopy is stretched to its front."""
        return pressures.uniform + pressures.drift * per_point(1 - plain(distance) / plain(self.projection))

    def worst_pressure(self, pressures: Pressures, distance: Value) -> tuple[Value, Labels]:
        """The largest pressure at `distance` from the wall, down or up, and its combination."""
        every = self.pressure_at(pressures, distance)
        labels = pressures.pick(np.absolute(every))[1]
        calc = self.calc
        uniform = calc.given(
            "p_u", pressures.of(pressures.uniform, labels), PRESSURE, "Uniform pressure, ASD"
        )
        drift = calc.given("p_d", pressures.of(pressures.drift, labels), PRESSURE, "Drift at the wall, ASD")
        pressure = np.absolute(uniform + drift * (1 - distance / self.projection))
        return calc.step("p", pressure, PRESSURE, "Governing pressure there"), labels

    @cached_property
    def span(self) -> Value:
        return self.calc.step("L_s", self.projection - self.rear - self.front, SIZE, "Span between fascias")

    @cached_property
    def reach(self) -> Value:
        reach = np.minimum(self.spacing, self.span) / 2
        return self.calc.step("a", reach, SIZE, "Half of a panel's short side")

    @cached_property
    def middle(self) -> Value:
        return self.calc.step("x_m", self.rear + self.span / 2, SIZE, "Midspan from the wall")

    @cached_property
    def _stiffener(self) -> tuple[Value, Value]:
        """The area that reaches each end of a stiffener, and its centroid's distance from midspan."""
        calc, span, a = self.calc, self.span, self.reach
        area = calc.step("A_s", a * (span - a), SURFACE, "Area carried by each end of a stiffener")
        second = area * (span**2 + (span - 2 * a) ** 2) / 12
        second = calc.step("I_s", second, INERTIA, "Second moment of a stiffener's area about midspan")
        return area, calc.step("e_s", second / (span * area), SIZE, "Centroid of an end's share from midspan")

    @cached_property
    def _edge(self) -> tuple[Value, Value]:
        """The area of a panel that bears straight on a fascia, and its centroid's distance from it."""
        calc, s, a = self.calc, self.spacing, self.reach
        area = calc.step("A_e", a * (s - a), SURFACE, "Area of a panel carried by a fascia")
        return area, calc.step(
            "e_e", a * (3 * s - 4 * a) / (6 * (s - a)), SIZE, "Its centroid from the fascia"
        )

    @property
    def stiffener_share(self) -> Share:
        """At the rear end, where the drift is deeper."""
        area, offset = self._stiffener
        return Share(area, self.middle - offset)

    def fascia_share(self, side: str, stiffeners: Value, panels: Value, length: Value) -> Share:
        """What the "front" or "rear" fascia takes from `stiffeners`, from `panels` and on its own top."""
        (stiffener, offset), (edge, inset) = self._stiffener, self._edge
        calc, width = self.calc, self.rear if side == "rear" else self.front
        area = calc.step(
            "A_f",
            stiffeners * stiffener + panels * edge + width * length,
            SURFACE,
            f"Area on the {side} fascia",
        )
        first = (
            stiffeners * stiffener * (self.span / 2 - offset) + panels * edge * inset - width**2 * length / 2
        )
        inward = calc.step("e_f", first / area, SIZE, "Its centroid from the fascia's inner face")
        distance = width + inward if side == "rear" else self.projection - width - inward
        return Share(area, calc.step("x", distance, SIZE, "Its centroid from the wall"))
