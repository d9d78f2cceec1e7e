"""The modules and their clamps, whose loads need no frame."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from tablegen.calc import Calc, Labels, Value, plain
from tablegen.codes.asce7.combinations import combinations, name_of
from tablegen.loads.array_components import Cladding
from tablegen.parts.fixings import TESTED
from tablegen.products.ground_mount.model import Modules
from tablegen.units import FORCE, PRESSURE, SURFACE

SYMBOLS = ("D", "S", "W", "Ev", "Eh")


@cache
def _factors(standard: str, method: str) -> tuple[tuple[str, ...], np.ndarray]:
    found = combinations(standard, method, ("S", "W", "E"))
    return tuple(map(name_of, found)), np.array([[each.get(load, 0.0) for load in SYMBOLS] for each in found])


@dataclass(frozen=True)
class ModuleChecks:
    """`wind` is the main system's greatest downward and upward pressure; `shaking` includes redundancy."""

    calc: Calc
    modules: Modules
    standard: str
    tilt: Value
    amplitudes: dict[str, Value]
    shaking: Value
    wind: tuple[Value, Value]
    cladding: Cladding | None

    def run(self) -> None:
        calc, modules = self.calc, self.modules
        calc.heading("Modules and their clamps")
        whole, cos, sin = modules.length * modules.width, np.cos(self.tilt), np.sin(self.tilt)
        snow, vertical = plain(self.amplitudes["snow"]) * cos, plain(self.amplitudes["vertical"])
        lightest = modules.least_weight * modules.least_up_slope / modules.up_slope

        def lifting(up: Value) -> tuple[Value, ...]:
            return -lightest * cos, -snow * cos, up, -vertical * lightest * cos, self.shaking * lightest * sin

        down, up = self._wind("Module", whole)
        weight = modules.weight
        pressing = (weight * cos, snow * cos, down, vertical * weight * cos, self.shaking * weight * sin)
        self._check("module.pressure", modules.rated_pressure, "Module load, front", pressing)
        self._check("module.suction", modules.rated_suction, "Module load, back", lifting(up))
        # A clamp between two modules holds a quarter of each.
        for id, part, rating, area in (
            ("clamp.module_uplift", "Module clamp", modules.clamp_uplift, whole / 2),
            ("clamp.end_uplift", "End clamp", modules.end_clamp_uplift, whole / 4),
        ):
            self._check(id, rating, f"{part} uplift", lifting(self._wind(part, area)[1]), area)
        level = plain(self.amplitudes["minimum_wind"]) * sin * cos
        sliding = (weight * sin, snow * sin, level, vertical * weight * sin, self.shaking * weight)
        self._check("clamp.module_slip", modules.clamp_slip, "Module clamp slip", sliding, whole / 2)

    def _wind(self, part: str, area: float) -> tuple[Value, Value]:
        least = self.amplitudes["minimum_wind"]
        own = plain(self.cladding.on_area(part, area) if self.cladding else (least, least))
        return np.maximum(self.wind[0], own[0]), np.maximum(self.wind[1], own[1])

    def _check(
        self, id: str, rating: float | None, meaning: str, loads: tuple[Value, ...], area: float | None = None
    ) -> None:
        """`loads` are pressures in the order of `SYMBOLS`. With an `area`, it is a clamp's LRFD force."""
        calc, method = self.calc, "LRFD" if area else "ASD"
        names, factors = _factors(self.standard, method)
        each = factors @ np.stack([np.broadcast_to(load, calc.size) for load in loads])
        measure = FORCE if area else PRESSURE
        demand = np.maximum(each.max(axis=0), 0)
        calc.publish(id, demand * (area or 1), measure, meaning)
        if rating is None:
            return
        demand = calc.given("p_r", demand, PRESSURE, f"{meaning}: worst {method} pressure")
        if area:
            demand = calc.step("R_r", demand * calc.given("A", area, SURFACE, "Area held"), FORCE, meaning)
        calc.check(id, demand, rating, measure, TESTED, Labels(names, each.argmax(axis=0)))
