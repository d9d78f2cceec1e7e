"""A ground mount's load path: site loads, one analysis per geometry, members, drift, foundations."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from tablegen.calc import Calc, Value, plain
from tablegen.calc.sheet import Bound
from tablegen.codes.editions import choose_aluminum_edition
from tablegen.loads import array_loads
from tablegen.loads.array_components import Cladding, area_steps, member_area
from tablegen.loads.array_loads import ArrayWind, Seismic
from tablegen.loads.array_rows import RowWind, row_steps
from tablegen.loads.site import Site, velocity_pressure
from tablegen.parts.foundations import (
    BlockLoads,
    Soil,
)
from tablegen.parts.framing.analysis import Analysis
from tablegen.parts.framing.arrays import (
    MEMBER_DRAG,
    check_drift,
    check_sway_growth,
    scheme_for,
    site_amplitudes,
)
from tablegen.parts.framing.scene import attach_scene
from tablegen.products.ground_mount import effects
from tablegen.products.ground_mount.checks import RackChecks
from tablegen.products.ground_mount.footings import check_foundations
from tablegen.products.ground_mount.layout import Layout
from tablegen.products.ground_mount.loads import ComponentWind, LoadedRow, Wind, across_width, load_row
from tablegen.products.ground_mount.model import Foundation
from tablegen.products.ground_mount.module_checks import ModuleChecks
from tablegen.products.ground_mount.notes import even_snow_warning
from tablegen.products.ground_mount.ratings import rating_warnings
from tablegen.products.ground_mount.structure import build_row
from tablegen.spec.variables import Point
from tablegen.units import ANGLE, DEG, DISTANCE, LINE_WEIGHT, PRESSURE, RATIO, SIZE, SURFACE
from tablegen.wording import title_of

STEEPEST = 60 * DEG
PRESSING = "component pressure"

Winds = dict[str, tuple[Value, ...]]
Steps = dict[str, Value]


@dataclass(frozen=True)
class RackCalculation:
    calc: Calc
    point: Point
    layout: Layout
    site: Site
    wind: ArrayWind
    seismic: Seismic
    foundation: Foundation
    soil: Soil

    def run(self) -> None:
        calc, point, layout = self.calc, self.point, self.layout
        calc.heading("Geometry")
        span = calc.given("L", point["span"], DISTANCE, "Span")
        tilt = calc.given("θ", point["tilt"], ANGLE, "Tilt")
        slope = calc.given("L_s", layout.modules.slope_length, SIZE, "Array, up the slope")
        clearance = calc.given(
            "c", layout.rack.clearance, SIZE, "Girder's axis above the foundation, at the low edge"
        )
        width = calc.step("W", slope * np.cos(tilt), SIZE, "Array on plan")
        height = calc.step(
            "h", clearance + slope * np.sin(tilt) / 2, SIZE, "Mean height above the foundation"
        )
        calc.require(
            "frame.geometry",
            tilt <= STEEPEST + 1e-9,
            "the frame is modelled only for tilts up to 60°",
            bound=Bound("the tilt", tilt, STEEPEST, ANGLE, "Lower the tilt"),
        )
        self._require_fit()
        for warning in rating_warnings(layout):
            calc.warn(warning)
        code = choose_aluminum_edition(calc, point["standard"], layout.rack.aluminum_code)

        wind, winds, cladding = self._wind(tilt, height, width)
        components = self._component_winds(cladding, span) if cladding else {}
        calc.heading("Snow")
        low_edge = _low_edge(layout, self.foundation)
        snow = array_loads.design_snow(calc, self.site, point, tilt, width, low_edge, slope)
        amplitudes, importance = site_amplitudes(calc, point, self.seismic, wind, snow, self._dead_load(tilt))
        self._modules(amplitudes, winds, cladding)
        least = amplitudes["minimum_wind"]
        amplitudes["minimum_wind"] = np.maximum(least, self._notional(span, tilt, snow))
        analysis = self._analyse(amplitudes, winds, components)
        if analysis.stands.any():
            analysis.check_stability("LRFD")
            check_sway_growth(analysis, "LRFD", effects.drift(layout))
            RackChecks(calc, layout, analysis, span, tilt, code).run()
            check_drift(analysis, point["standard"], self.seismic, effects.drift(layout), height, importance)
            on_block = BlockLoads(
                analysis.scheme.sets["ASD"], point["standard"], point["sds"], importance, wind, least
            )
            check_foundations(analysis, point, layout, self.foundation, self.soil, on_block)
        attach_scene(analysis)

    def _require_fit(self) -> None:
        calc, layout, tilt = self.calc, self.layout, self.point["tilt"]
        if layout.post:
            fits = layout.on_girder(layout.post_position, tilt)[1] > layout.post.strut_foot + 1
            calc.require("frame.geometry", fits, "the post is too short for the strut's foot")
        for prop in layout.props:
            # Its two holes must be three diameters apart, and its foot below the girder.
            least = max(3 * prop.member.bolt.diameter, layout.girder.section.depth / 2)
            name = prop.part.replace("_", " ")
            calc.require(
                "frame.geometry",
                layout.length_of(prop, tilt) >= least,
                f"the {name} is too short",
                bound=Bound(
                    "its length",
                    layout.length_of(prop, tilt),
                    least,
                    SIZE,
                    "Raise the array or change the tilt",
                ),
            )

    def _wind(self, tilt: Value, height: Value, width: Value) -> tuple[Value, Winds, Cladding | None]:
        calc, point = self.calc, self.point
        calc.heading("Wind")
        sections = calc.given("t_m", self.layout.thickness, SIZE, "From the girder's axis to the modules")
        height = height + sections * np.cos(tilt)
        if ballast := self.foundation.ballast:
            height = height + calc.given("h_b", ballast.height, SIZE, "Height of the ballast")
        height = calc.step("h_g", height, SIZE, "Mean height of the modules above the ground")
        pressure = velocity_pressure(calc, self.site, point, height)
        gust = calc.given("G", self.site.G, RATIO, "Gust-effect factor")
        layout, chord = self.layout, self.layout.modules.slope_length
        rows = RowWind.of(
            calc, self.wind.fixed_tilt, self.site, point, chord, tilt, height, layout.modules.gap
        )
        winds: Winds
        if rows:
            cases = rows.cases(layout.least_bent_area(point["span"]), layout.half_arm / chord)
            winds = {name: (high, low, 0.0, level) for name, (high, low, level) in cases.items()}
        else:
            across = array_loads.pressure_coefficients(calc, self.wind, point, tilt, height, width)
            winds = {name: (plain(high), plain(low), 0.0) for name, (high, low) in across.items()}
        for name, (at_end, *_) in array_loads.along_row_coefficients(self.wind).items():
            calc.given(
                f"C_90{name}",
                at_end,
                RATIO,
                f"Along the row, case {name}: the end zone's value, on every bay",
            )
            winds |= {f"90° {name}": (at_end, at_end, 1.0), f"270° {name}": (at_end, at_end, -1.0)}
        calc.given("C_f", MEMBER_DRAG, RATIO, "Drag on each bent's members, wind along the row")
        pressure = calc.step("p", pressure * gust, PRESSURE, "Pressure for a coefficient of one")
        side = np.minimum(plain(width), self.layout.row_length(point["span"]))
        return pressure, winds, Cladding.of(calc, self.wind, point, tilt, height, side, pressure, rows)

    def _component_winds(self, cladding: Cladding, span: Value) -> Winds:
        """The fields of each case's `ComponentWind`.

        An overhang's higher pressure relieves the bay beside it, so it is a case of its own.
        """
        calc, layout = self.calc, self.layout
        bay = cladding.coefficients("Purlin", cladding.effective_area("Purlin", span, layout.strip))
        tips = {"": bay}
        if overhang := layout.rack.overhang:
            area = cladding.effective_area("Overhang", overhang, layout.strip)
            tips[" with the overhangs' own"] = cladding.coefficients("Overhang", area)
        clamps = [
            cladding.coefficients(title_of(part), calc.given("A_e", area, SURFACE, f"Held by one {part}"))
            for part, area in layout.clamp_areas(self.point["span"]).items()
        ]
        return {
            case + suffix: tuple(plain(each[sense]) for each in (bay, tip, *clamps))
            for suffix, tip in tips.items()
            for sense, case in enumerate((PRESSING, "component uplift"))
        }

    def _modules(self, amplitudes: dict[str, Value], winds: Winds, cladding: Cladding | None) -> None:
        halves = [half for wind in winds.values() for half in wind[:2]]
        pressure, point = plain(amplitudes["wind"]), self.point
        wind = pressure * reduce(np.maximum, halves), -pressure * reduce(np.minimum, halves)
        shaking = self.seismic.redundancy * plain(amplitudes["seismic"])
        ModuleChecks(
            self.calc,
            self.layout.modules,
            point["standard"],
            point["tilt"],
            amplitudes,
            shaking,
            wind,
            cladding,
        ).run()

    def _notional(self, span: Value, tilt: Value, snow: Value) -> Value:
        """The minimum wind whose half, as it acts with 1.2D + 1.6S, is the notional load both ways."""
        calc, layout = self.calc, self.layout
        calc.heading("Notional loads")
        strip, purlins, girder = layout.strip, len(layout.purlins), layout.girder.section
        dead = layout.modules.weight * strip + layout.purlin.section.weight
        dead = calc.given("w_D", dead, LINE_WEIGHT, "Dead load on a purlin")
        gravity = 1.2 * dead + 1.6 * snow * calc.given("b", strip, SIZE, "Width carried") * np.cos(tilt)
        sway = calc.step("n", 0.002 * gravity, LINE_WEIGHT, "Notional load on it", "AISC 360-16 C2.2b")
        # Along the row only the girders catch wind at the purlins' height.
        along = girder.depth * (layout.joints[-1] - layout.joints[0]) / purlins
        along = along / (plain(span) + layout.rack.overhang)
        caught = np.minimum(across_width(layout, plain(tilt)), along)
        caught = calc.given("b_w", caught, SIZE, "Area in the wind per length of purlin, the lesser way")
        return plain(
            calc.step("p_n", 2 * sway / caught, PRESSURE, "The minimum wind is raised to this, if less")
        )

    def _dead_load(self, tilt: Value) -> Value:
        """The area that holds snow, over the weight on and of the purlins."""
        calc, modules = self.calc, self.layout.modules
        calc.heading("Dead load and earthquake")
        heaviest = calc.given("g_max", modules.weight, PRESSURE, "Heaviest module")
        calc.given("g_min", modules.least_weight, PRESSURE, "Lightest module, where weight resists")
        strip = calc.given("b", modules.up_slope / 2, SIZE, "Width that each purlin carries")
        own = calc.given("w_p", self.layout.purlin.section.weight, LINE_WEIGHT, "Weight of a purlin")
        return strip * np.cos(tilt) / (heaviest * strip + own)

    def _analyse(self, amplitudes: dict[str, Value], winds: Winds, components: Winds) -> Analysis[LoadedRow]:
        calc, layout, spans, tilts = self.calc, self.layout, self.point["span"], self.point["tilt"]
        standard = self.point["standard"]
        if standard in layout.rack.even_snow_up_slope:
            calc.warn(even_snow_warning(standard))
        snows = layout.partial_snow(standard)
        # Partial snow can only worsen a purlin's bays, along the row and with the wind pressing.
        along = tuple(array_loads.partial_snow_patterns(layout.rack.bays, layout.rack.overhang > 0))
        on_purlins = tuple((case, along if case == PRESSING else ()) for case in components)
        scheme = scheme_for(standard, tuple(winds), tuple(snows), self.seismic.redundancy, on_purlins)
        spread = {
            name: [np.broadcast_to(value, calc.size) for value in wind]
            for name, wind in (winds | components).items()
        }

        def build(at: int | np.ndarray) -> LoadedRow:
            cases = {name: Wind(*(value[at] for value in spread[name])) for name in winds}
            own = {name: ComponentWind(*(value[at] for value in spread[name])) for name in components}
            row = build_row(layout, spans[at], tilts[at])
            return load_row(layout, row, scheme, tilts[at], cases, snows, own)

        calc.heading("Frame analysis")
        calc.remark(
            f"{layout.rack.bays + 1} bents are solved together in 3D under {len(scheme.sets['LRFD'])} "
            f"LRFD and {len(scheme.sets['ASD'])} ASD combinations. Each check takes forces that act together."
        )
        return Analysis(calc, scheme, amplitudes, (spans, tilts), build, stacks=True)


def _low_edge(layout: Layout, foundation: Foundation) -> float:
    """Above the ground. The modules' own thickness, left out, stands against what tilting takes off."""
    return layout.rack.clearance + layout.thickness + (foundation.ballast.height if foundation.ballast else 0)


def rack_steps(layout: Layout, site: Site, wind: ArrayWind, foundation: Foundation, point: Point) -> Steps:
    span, tilt, slope = point["span"], point["tilt"], layout.modules.slope_length
    width, low_edge = slope * np.cos(tilt), _low_edge(layout, foundation)
    height = low_edge - layout.thickness * (1 - np.cos(tilt)) + slope * np.sin(tilt) / 2
    steps = array_loads.snow_steps(site, point, tilt, width, low_edge, slope)
    steps |= array_loads.wind_steps(wind, point, tilt)
    areas = {"purlin": member_area(point, span, layout.strip)} | layout.clamp_areas(span)
    for part, area in areas.items():
        steps |= area_steps(point, part, area, height, np.minimum(width, layout.row_length(span)))
    return steps | row_steps(
        wind.fixed_tilt, point, slope, tilt, areas | {"bent": layout.least_bent_area(span)}
    )
