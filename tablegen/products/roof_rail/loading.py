"""What the modules put on a rail, a clamp or an attachment, square to a plane and down its slope."""

from dataclasses import dataclass

import numpy as np

from tablegen.calc import Calc, Value, plain
from tablegen.loads.roof import RoofLoads
from tablegen.parts.load_cases import Cases
from tablegen.units import ANGLE, PRESSURE, SMALL_FORCE


@dataclass(frozen=True)
class Forces:
    """Factored. `fixed` acts on every span and `moving` on the worst of them; pressing is positive."""

    fixed: Value
    moving: Value
    fixed_lateral: Value
    moving_lateral: Value


class Loading:
    """The unfactored loads on `area` of module. `plane` is the slope of what resists them."""

    def __init__(
        self, calc: Calc, roof: RoofLoads, wind: tuple[Value, Value], area: Value, weight: Value, plane: Value
    ) -> None:
        def force(symbol: str, value: Value, meaning: str) -> Value:
            return calc.step(symbol, value, SMALL_FORCE, meaning)

        tilt = calc.given("ω", roof.tilt, ANGLE, "Modules' slope")
        plane = calc.given("θ", plane, ANGLE, "Slope of the plane that forces are resolved in")
        dead = force("D", weight, "Weight")
        snow = force(
            "S", calc.given("p_s", roof.snow, PRESSURE, "Snow on plan") * area * np.cos(tilt), "Snow"
        )
        down, up = force("W_d", wind[0] * area, "Wind, down"), force("W_u", wind[1] * area, "Wind, up")
        self.vertical = {"D": dead, "Ev": force("E_v", roof.vertical * dead, "Earthquake, vertical")}
        self.quake = {"Eh": force("E_h", roof.horizontal * dead, "Earthquake, horizontal")}
        self.snow, self.wind = {"S": snow}, {"Wd": down, "Wu": -up}
        self.cos, self.sin = np.cos(plane), np.sin(plane)
        self.skew = tilt - plane if np.any(plain(tilt) != plain(plane)) else None

    def under(self, calc: Calc, cases: Cases) -> Forces:
        """An earthquake comes from any side, so all of it is put in the plane, and its share across too."""

        def total(symbol: str, loads: dict[str, Value], meaning: str) -> Value:
            return calc.step(symbol, cases.total(calc, loads), SMALL_FORCE, meaning)

        weight, snow = (
            total("G_f", self.vertical, "Factored weight"),
            total("S_f", self.snow, "Factored snow"),
        )
        wind = total("W_f", self.wind, "Factored wind, pressing")
        fixed, fixed_lateral, moving_lateral = weight * self.cos, weight * self.sin, snow * self.sin
        if np.any(cases.factor("Eh")):
            quake = total("E_f", self.quake, "Factored earthquake")
            fixed = fixed + np.where(cases.factor("Ev") < 0, -quake, quake) * self.sin
            fixed_lateral = fixed_lateral + quake
        if self.skew is not None:
            moving_lateral = moving_lateral + abs(wind * np.sin(self.skew))
            wind = wind * np.cos(self.skew)
        return Forces(
            calc.step("N_D", fixed, SMALL_FORCE, "Square to the plane, from weight"),
            calc.step("N_L", snow * self.cos + wind, SMALL_FORCE, "From snow and wind"),
            calc.step("H_D", fixed_lateral, SMALL_FORCE, "Down the slope, from weight"),
            calc.step("H_L", moving_lateral, SMALL_FORCE, "From snow and wind"),
        )
