"""A pole mount's load path: dimensions, site loads, one analysis per geometry, members and the pier."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from tablegen import units
from tablegen.analysis.cases import Bounds
from tablegen.analysis.frame import Effects, Response
from tablegen.analysis.frame.response import TORQUE
from tablegen.calc import Calc, Value, plain
from tablegen.codes.editions import aluminum_edition, warn_if_mixed
from tablegen.loads import array_loads
from tablegen.loads.array_components import Cladding
from tablegen.loads.array_loads import ArrayWind, Seismic
from tablegen.loads.site import Site, velocity_pressure
from tablegen.parts.foundations import (
    Pier,
    Soil,
    Spacing,
    check_pier,
    check_pier_concrete,
    publish_reactions,
)
from tablegen.parts.framing.analysis import Analysis
from tablegen.parts.framing.arrays import check_drift, scheme_for, site_amplitudes
from tablegen.parts.framing.members import forces_of
from tablegen.parts.framing.scene import attach_scene
from tablegen.parts.framing.supports import FOR_PIERS, on_foundation
from tablegen.parts.sections.material import ALUMINUM, STEEL
from tablegen.products.pole_mount.checks import STEEL_CODE, MountChecks, member_combinations, pole_tops
from tablegen.products.pole_mount.connections import Connections
from tablegen.products.pole_mount.layout import Layout
from tablegen.products.pole_mount.loads import COMPONENT_WINDS, LoadedMount, Wind, load_mount, winds_on
from tablegen.products.pole_mount.rails import LoadedRail, load_rail, rail_scheme
from tablegen.products.pole_mount.socket import check_fixing
from tablegen.products.pole_mount.structure import build_mount
from tablegen.spec.variables import Point
from tablegen.units import ANGLE, COUNT, DISTANCE, LINE_WEIGHT, PRESSURE, RATIO, SIZE, WEIGHT

Winds = Callable[[Any], dict[str, Wind]]
"""The wind cases of a point by its index, or of a stack by an array of them."""


def _with_heaviest(own: Bounds, heaviest: Bounds) -> Bounds:
    rows = (*own.rows, *(f"{row}, heaviest frame" for row in heaviest.rows))
    return Bounds(np.hstack([own.low, heaviest.low]), np.hstack([own.high, heaviest.high]), rows)


def _on_piers(loaded: LoadedMount, response: Response) -> Effects:
    feet = loaded.mount.feet
    names = tuple(f"pole {number}" for number in range(1, len(feet) + 1))
    return Effects(np.stack([on_foundation(response, [foot]) for foot in feet], axis=-3), names)


@dataclass(frozen=True)
class MountCalculation:
    calc: Calc
    point: Point
    layout: Layout
    site: Site
    wind: ArrayWind
    seismic: Seismic
    pier: Pier
    soil: Soil
    heaviest: Layout | None = None
    """The same array on the heaviest parts, if the pier must hold for those too."""

    def run(self) -> None:
        calc, point, layout = self.calc, self.point, self.layout
        tilt, width, height = self._dimensions()
        calc.require("frame.geometry", layout.fits, "the poles and their arms do not fit under the array")
        clear = layout.clears_the_pole(point["tilt"])
        calc.require("frame.geometry", clear, "the tie or the low beam runs into the pole")
        if not layout.fits:
            return
        calc.heading("Wind")
        pressure = velocity_pressure(calc, self.site, point, height)
        gust = calc.given("G", self.site.G, RATIO, "Gust-effect factor")
        wind = calc.step("p", pressure * gust, PRESSURE, "Pressure for a coefficient of one")
        across = array_loads.pressure_coefficients(calc, self.wind, point, tilt, height, width)
        self._publish_pressures(wind, across)
        calc.heading("Snow")
        snow = array_loads.design_snow(calc, self.site, point, tilt, width, point["clearance"], layout.slope)
        calc.heading("Dead load and earthquake")
        modules = calc.given("g", layout.array.weight, PRESSURE, "Modules")
        strip = calc.given("b", layout.strip, SIZE, "Width that each rail carries")
        rail = calc.given("w_r", layout.rail.weight, LINE_WEIGHT, "Weight of a rail")
        snow_per_weight = strip * np.cos(tilt) / (modules * strip + rail)
        amplitudes, importance = site_amplitudes(calc, point, self.seismic, wind, snow, snow_per_weight)
        amplitudes |= self._component_winds(wind, across, tilt, width, height)

        winds = self._winds(across, plain(height))
        analysis, rail = self._frame(layout, amplitudes, winds), self._rail(amplitudes, winds)
        self._describe(analysis)
        if not (analysis.stands.any() and rail.stands.any()):
            attach_scene(analysis)
            return
        standard = point["standard"]
        aluminum = aluminum_edition(standard, layout.framing.aluminum_code)
        metals = {section.material.metal for section in (*layout.sections.values(), layout.rail)}
        codes = {STEEL: STEEL_CODE, ALUMINUM: aluminum}
        warn_if_mixed(calc, standard, *(code for metal, code in codes.items() if metal in metals))
        MountChecks(calc, layout, analysis, rail, height, aluminum).run()
        loads = amplitudes | {"redundancy": self.seismic.redundancy}
        Connections(calc, layout, analysis, rail).run(member_combinations(layout), standard, tilt, loads)
        check_drift(analysis, standard, self.seismic, pole_tops, height, importance)
        self._piers(analysis, self._frame(self.heaviest, amplitudes, winds) if self.heaviest else None)
        attach_scene(analysis)

    def _component_winds(
        self, wind: Value, across: array_loads.Halves, tilt: Value, width: Value, height: Value
    ) -> dict[str, Value]:
        """The pressures on a rail, as its amplitudes, and the uplift on a module clamp."""
        calc, layout = self.calc, self.layout
        along = array_loads.along_row_coefficients(self.wind)
        suction = reduce(np.minimum, (plain(c) for case in (*across.values(), *along.values()) for c in case))
        uplift = -plain(wind) * suction
        calc.heading("Wind on components")
        cladding = Cladding.of(
            calc, self.wind, self.point, tilt, height, np.minimum(width, layout.length), wind
        )
        if not cladding:
            calc.remark("The rails and clamps take the wind tunnel's coefficients.")
            return {"clamp uplift": uplift}
        on_rail = dict(
            zip(COMPONENT_WINDS, cladding.on_member("Rail", layout.rail_span, layout.strip), strict=True)
        )
        for case, pressure in on_rail.items():
            calc.publish(
                f"wind.{case.replace(' ', '_')}", pressure, PRESSURE, f"{case.capitalize()} on a rail"
            )
        return on_rail | {
            "clamp uplift": np.maximum(uplift, plain(cladding.on_area("Clamp", layout.clamp_area)[1]))
        }

    def _piers(self, own: Analysis[LoadedMount], heaviest: Analysis[LoadedMount] | None) -> None:
        calc, layout = self.calc, self.layout

        def loads(method: str) -> tuple[Bounds, Value]:
            bounds, torque = own.bounds(method, _on_piers, FOR_PIERS), forces_of("pole", 1, TORQUE)
            twist = own.largest(method, torque)
            if not (heaviest and heaviest.stands.any()):
                return bounds, twist
            bounds = _with_heaviest(bounds, heaviest.bounds(method, _on_piers, FOR_PIERS))
            return bounds, np.maximum(twist, heaviest.largest(method, torque))

        (service, twist), (factored, factored_twist) = loads("ASD"), loads("LRFD")
        publish_reactions(calc, service, "reaction", "ASD reaction")
        publish_reactions(calc, factored, "factored", "LRFD reaction")
        calc.publish("reaction.twist", twist, units.MOMENT, "ASD reaction, twist")
        spacing = Spacing(layout.pole_spacing) if layout.pole_count > 1 else None
        embedment = layout.poles.embedment
        check_pier(calc, self.pier, self.soil, service, spacing=spacing, embedment=embedment, twist=twist)
        check_pier_concrete(calc, self.pier, factored, embedment=embedment or None, twist=factored_twist)
        check_fixing(calc, layout, self.pier, service, factored, twist)

    def _dimensions(self) -> tuple[Value, Value, Value]:
        calc, layout, array = self.calc, self.layout, self.layout.array
        calc.heading("Geometry")
        rows, columns = (
            calc.given("n_r", layout.rows, COUNT, "Rows"),
            calc.given("n_c", layout.columns, COUNT, "Columns"),
        )
        up = calc.given("p_r", array.module_width + array.row_gap, SIZE, "Module and gap, up the slope")
        along = calc.given(
            "p_c", array.module_length + array.column_gap, SIZE, "Module and gap, along the row"
        )
        slope = calc.step("L_s", rows * up, DISTANCE, "Array, up the slope")
        length = calc.step("B", columns * along, DISTANCE, "Array, along the row")
        tilt = calc.given("θ", self.point["tilt"], ANGLE, "Tilt")
        clearance = calc.given("c", self.point["clearance"], DISTANCE, "Low edge above grade")
        width = calc.step("W", slope * np.cos(tilt), DISTANCE, "Array on plan")
        height = calc.step(
            "h", clearance + slope * np.sin(tilt) / 2, DISTANCE, "Pole above grade; mean height"
        )
        pole = plain(height) + layout.poles.embedment
        weights = {part: shape.weight for part, shape in layout.sections.items()}
        head = (weights["core"] + weights["tie"]) * layout.duty.arm_spacing + 2 * weights[
            "arm"
        ] * layout.beam_spacing
        per_pole = weights["pole"] * pole + head + layout.framing.hardware_weight
        frame = layout.pole_count * per_pole + 2 * weights["beam"] * layout.beam_length
        frame = frame + len(layout.rails) * layout.rail.weight * layout.slope
        modules = layout.rows * layout.columns
        for key, value, measure, title in (
            ("array.slope", slope, DISTANCE, "Array up the slope"),
            ("array.length", length, DISTANCE, "Array along the row"),
            ("array.height", 2 * height - clearance, DISTANCE, "Height of the top edge"),
            ("array.modules", modules, COUNT, "Modules"),
            ("pole.height", height, DISTANCE, "Pole above grade"),
            ("pole.length", pole, DISTANCE, "Pole length"),
            ("beam.length", layout.beam_length, DISTANCE, "Beam length"),
            ("frame.weight", frame, WEIGHT, "Frame weight"),
        ):
            calc.publish(key, value, measure, title)
        calc.publish("array.modules_per_pole", modules / layout.pole_count, COUNT, "Modules per pole", "down")
        return tilt, width, height

    def _publish_pressures(self, wind: Value, across: array_loads.Halves) -> None:
        for name, halves in across.items():
            case = name.replace("°", "").replace(" ", "_").lower()
            for half, coefficient in zip(("high", "low"), halves, strict=True):
                net = plain(wind) * plain(coefficient)
                self.calc.publish(
                    f"wind.pressure_{case}_{half}", net, PRESSURE, f"Net pressure, {name}, {half} half"
                )

    def _winds(self, across: array_loads.Halves, heights: np.ndarray) -> Winds:
        along = array_loads.along_row_coefficients(self.wind)
        spread = {
            name: [np.broadcast_to(plain(c), self.calc.size) for c in halves]
            for name, halves in across.items()
        }

        def winds(at: Any) -> dict[str, Wind]:
            halves = {name: (high[at], low[at]) for name, (high, low) in spread.items()}
            return winds_on(self.layout, halves, along, heights[at])

        return winds

    def _frame(self, layout: Layout, amplitudes: dict[str, Value], winds: Winds) -> Analysis[LoadedMount]:
        tilts, clearances = self.point["tilt"], self.point["clearance"]
        cases = tuple(winds(0)), tuple(layout.partial_snow)
        scheme = scheme_for(self.point["standard"], *cases, self.seismic.redundancy)

        def build(at: Any) -> LoadedMount:
            return load_mount(
                layout, build_mount(layout, tilts[at], clearances[at]), scheme, clearances[at], winds(at)
            )

        return Analysis(
            self.calc,
            scheme,
            amplitudes,
            (tilts, clearances),
            build,
            member_combinations(layout),
            stacks=True,
        )

    def _rail(self, amplitudes: dict[str, Value], winds: Winds) -> Analysis[LoadedRail]:
        tilts, components = self.point["tilt"], COMPONENT_WINDS.keys() <= amplitudes.keys()
        scheme = rail_scheme(self.point["standard"], tuple(winds(0)), self.seismic.redundancy, components)

        def build(at: Any) -> LoadedRail:
            return load_rail(self.layout, scheme, tilts[at], winds(at))

        return Analysis(self.calc, scheme, amplitudes, (tilts, self.point["clearance"]), build, stacks=True)

    def _describe(self, analysis: Analysis[LoadedMount]) -> None:
        calc, sets = self.calc, analysis.scheme.sets
        calc.heading("Frame analysis")
        for name, zones in array_loads.along_row_coefficients(self.wind).items():
            calc.remark(
                f"Along the row, {name}: {', '.join(f'{c:g}' for c in zones)} to h, to 2h and beyond."
            )
        calc.remark(
            f"It is solved in 3D under {len(sets['LRFD'])} LRFD and {len(sets['ASD'])} ASD combinations. "
            "Each check takes forces that act together."
        )
