"""Wind on modules on a roof: parallel to it, or tilted on a flat one."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from tablegen.calc import UNRECORDED, Calc, Value, plain
from tablegen.calc.sheet import Bound
from tablegen.codes.asce7 import roof_cladding as cladding
from tablegen.codes.asce7 import rooftop_solar as solar
from tablegen.loads.roof_inputs import Roof
from tablegen.spec.model import Kink
from tablegen.spec.variables import Point
from tablegen.units import ANGLE, DISTANCE, FT, RATIO
from tablegen.wording import listed

_RANGE, _ZONE = "wind.range", "wind.zone"


def _require_limits(calc: Calc, limits: solar.Limits, clause: str) -> None:
    if broken := [condition for condition, holds in limits.items() if not holds]:
        calc.require(_RANGE, False, f"the wind pressures hold only with {listed(broken)}", clause)


@dataclass(frozen=True)
class FlushWind:
    """29.4.4. ASCE 7-10 has no such clause: there the roof's own GCp acts, within the same limits."""

    roof: Roof
    point: Point

    @property
    def clause(self) -> str:
        edition = self.point["standard"]
        return cladding.clause(edition) if edition == "ASCE 7-10" else f"{edition} 29.4.4"

    @property
    def figures(self) -> tuple[cladding.Figure, ...]:
        point, width = self.point, self.roof.width
        ratio = cladding.HIP_HEIGHT_RATIOS[-1] if width is None else point["height"] / width
        return cladding.figures(point["standard"], point["roof"], point["slope"], ratio, self.roof.parapet)

    def require_range(self, calc: Calc) -> None:
        roof, figures = self.roof, self.figures
        edition, shape, slope, zone = (self.point[name] for name in ("standard", "roof", "slope", "zone"))
        clause, steepest = cladding.clause(edition), figures[-1].steepest
        reason = f"{edition} has coefficients for a {shape} roof only up to a slope of {steepest:g}°"
        calc.require(
            _RANGE,
            cladding.past(slope, steepest) <= 0,
            reason,
            clause,
            bound=Bound(
                "the slope", slope, np.radians(steepest), ANGLE, "A steeper roof needs its own wind design"
            ),
        )
        limits = solar.flush_limits(roof.panel_height, roof.panel_gap, roof.chord, roof.setback)
        _require_limits(calc, limits, self.clause)
        index = cladding.figure_index(figures, slope)
        for number, figure in enumerate(figures):
            if not figure.has(zone):
                slopes = "over 7°" if number else "up to 7°"
                zones = listed([name for name in cladding.ZONES if figure.has(name)], "or")
                reason = f"a {shape} roof {slopes} has no zone {zone} in {edition}; use {zones}"
                calc.require(_ZONE, index != number, reason, clause)

    def zone_width(self, calc: Calc, height: Value) -> Value:
        side = self.roof.width and calc.given("B", self.roof.width, DISTANCE, "Shorter side of the building")
        return cladding.zone_width(calc, self.point["standard"], self.point["slope"], height, side)

    def coefficients(self, calc: Calc, part: str, area: Value) -> tuple[Value, Value]:
        """Net, on qh: downward and upward."""
        edition, zone = self.point["standard"], self.point["zone"]
        clause = cladding.clause(edition)
        down, up = cladding.coefficients(self.figures, self.point["slope"], zone, plain(area))
        down = calc.given("GC_p,down", down, RATIO, f"{part}: roof pressure in zone {zone}", clause)
        up = calc.given("GC_p,up", up, RATIO, f"{part}: roof suction in zone {zone}", clause)
        if edition == "ASCE 7-10":
            return down, up
        vented = solar.is_vented(edition, self.roof.panel_height, self.roof.panel_gap)
        factor = solar.equalization_factor(plain(area), vented)
        factor = calc.given("γ_a", factor, RATIO, f"{part}: pressure equalization", f"{edition} Fig. 29.4-8")
        edge = solar.edge_factor(calc, self.clause, self.point["modules"] == "exposed")
        return down * factor, up * edge * factor

    def steps(self, areas: Mapping[str, Value]) -> dict[str, Value]:
        point, figures = self.point, self.figures
        slope, edition = point["slope"], point["standard"]
        steps = {f"roof slope of {f.steepest:g}°": cladding.past(slope, f.steepest) for f in figures}
        if self.roof.width and (edition, point["roof"]) == ("ASCE 7-16", "hip"):
            for ratio in cladding.HIP_HEIGHT_RATIOS:
                steps[f"h/B of {ratio}"] = Kink(point["height"] / self.roof.width - ratio)
        knees = {}
        if edition != "ASCE 7-10":
            knees = {f"{knee / FT**2:g} ft²": knee for knee in solar.EQUALIZATION_KNEES}
        for figure in figures:
            down, up = figure.curves(point["zone"])
            for number, knee in enumerate(knee for curve in (*down, *up) for knee in curve.knees):
                moves = isinstance(knee, np.ndarray | np.generic)  # with the slope, on a steep hip
                knees[f"knee {number} of a steep hip" if moves else f"{knee / FT**2:g} ft²"] = knee
        for part, area in areas.items():
            steps |= {f"{part} wind area at {name}": Kink(area / knee - 1) for name, knee in knees.items()}
        return steps


@dataclass(frozen=True)
class TiltedWind:
    """29.4.3."""

    roof: Roof
    point: Point
    tilt: float

    @property
    def clause(self) -> str:
        return f"{self.point['standard']} 29.4.3"

    def require_range(self, calc: Calc) -> None:
        roof, zone = self.roof, self.point["zone"]
        reason = "ASCE 7-10 has no wind pressures for tilted modules; use ASCE 7-16 or 7-22"
        calc.require(_RANGE, self.point["standard"] != "ASCE 7-10", reason)
        reason = "tilted modules need a roof that slopes at most 7°"
        calc.require(
            _RANGE,
            cladding.past(self.point["slope"], 7) <= 0,
            reason,
            self.clause,
            bound=Bound("the slope", self.point["slope"], np.radians(7), ANGLE, "Mount the modules flush"),
        )
        limits = solar.tilted_limits(
            self.tilt, roof.panel_height, roof.panel_gap, roof.chord, roof.setback, roof.parapet
        )
        _require_limits(calc, limits, self.clause)
        reason = f"a roof with tilted modules has no zone {zone}; use {listed(solar.TILTED_ZONES, 'or')}"
        calc.require(_ZONE, zone in solar.TILTED_ZONES, reason, self.clause)

    def zone_width(self, calc: Calc, height: Value) -> Value:
        return solar.tilted_zone_width(calc, self.point["standard"], height)

    def coefficients(self, calc: Calc, part: str, area: Value) -> tuple[Value, Value]:
        """Net, on qh: downward and upward."""
        roof, edition, zone = self.roof, self.point["standard"], self.point["zone"][0]
        height = calc.given("h", self.point["height"], DISTANCE, "Mean roof height")
        sides = roof.sides and (
            calc.given("W_S", roof.width, DISTANCE, "Shorter side of the building"),
            calc.given("W_L", roof.length, DISTANCE, "Longer side of the building"),
        )
        length = solar.building_length(calc, edition, height, sides)
        nominal = solar.nominal_coefficient(
            self.tilt, zone, solar.normalized_area(calc, edition, area, length)
        )
        meaning = f"{part}: nominal net coefficient in zone {zone}"
        nominal = calc.given("GC_rn,nom", nominal, RATIO, meaning, f"{edition} Fig. 29.4-7")
        parapet = calc.given("h_pt", roof.parapet, DISTANCE, "Parapet height")
        chord = calc.given("L_p", roof.chord, DISTANCE, "Panel chord")
        net = solar.parapet_factor(calc, edition, parapet, height) * solar.chord_factor(calc, edition, chord)
        edge = solar.edge_factor(calc, self.clause, self.point["modules"] == "exposed")
        return net * nominal, net * edge * nominal

    def steps(self, areas: Mapping[str, Value]) -> dict[str, Value]:
        roof, edition, height = self.roof, self.point["standard"], self.point["height"]
        length = solar.building_length(UNRECORDED, edition, height, roof.sides)
        steps = {
            "roof slope of 7°": cladding.past(self.point["slope"], 7),
            "parapet factor of 1.2": Kink(roof.parapet / height - 0.3),
            "building length of 15 ft": Kink(length - 15 * FT),
        }
        if roof.sides:
            by_height = 0.4 * np.sqrt(height * roof.sides[1])
            steps["building length past h"] = Kink(by_height - height)
            steps["building length past its width"] = Kink(np.minimum(by_height, height) - roof.sides[0])
        for part, area in areas.items():
            normalized = solar.normalized_area(UNRECORDED, edition, area, length)
            for knee in solar.NORMALIZED_KNEES:
                steps[f"{part} normalized wind area at {knee}"] = Kink(normalized / knee - 1)
        return steps


def wind_method(roof: Roof, point: Point) -> FlushWind | TiltedWind:
    return FlushWind(roof, point) if roof.tilt is None else TiltedWind(roof, point, roof.tilt)
