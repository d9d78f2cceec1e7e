"""The loads on a level canopy attached to a wall, under ASCE 7-16 or 7-22. Values are in internal units."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from tablegen.calc import Calc, Value, plain
from tablegen.codes.asce7 import attached_canopy, drift, ice, seismic, snow
from tablegen.codes.editions import warn_if_mixed
from tablegen.loads.canopy_cases import Pressures, case_factors, per_point
from tablegen.loads.canopy_inputs import Building, canopy_variables, load_notes
from tablegen.loads.site import Site, velocity_pressure
from tablegen.spec.variables import Point
from tablegen.units import DISTANCE, PRESSURE, RATIO, SIZE, SURFACE

__all__ = [
    "Building",
    "Pressures",
    "SiteLoads",
    "canopy_variables",
    "load_notes",
    "per_point",
    "publish_governing",
    "site_loads",
]

Surface = Literal["frame", "top", "soffit"]

_ICE_FORCE_COEFFICIENT = 2.0  # a flat-sided shape, the largest of Chapter 29's


@dataclass(frozen=True)
class SiteLoads:
    """Unfactored loads. With a `loading` other than "site", only `applied` acts."""

    edition: str
    loading: str
    projection: Value
    drift_width: Value
    applied: Value = 0.0
    height_ratio: float = 0.0
    velocity_pressure: Value = 0.0
    lateral_wind: Value = 0.0
    balanced: Value = 0.0
    """The snow under the drift."""
    uniform_snow: Value = 0.0
    """The heaviest case without drift."""
    drift: Value = 0.0
    roof_live: Value = 0.0
    plate_ice: Value = 0.0
    frame_ice: Value = 0.0
    edge_ice: Value = 0.0
    """Per length of an edge member. `frame_ice` is this on a bay's outline, with `plate_ice`."""
    ice_wind: Value = 0.0
    horizontal: Value = 0.0
    vertical: Value = 0.0
    """This and `horizontal` are the seismic forces per weight."""

    def wind(self, calc: Calc, area: Value, surface: Surface = "frame") -> tuple[Value, Value]:
        """The downward and the upward wind pressure, both positive, on an effective wind area."""
        net = attached_canopy.net_uplift(self.height_ratio)
        if surface == "frame":
            part, curves = "B", (attached_canopy.NET_DOWN, net)
        elif surface == "top":
            # Without a soffit the top takes the net pressure, so it is given the worse of the two figures.
            part, curves = "A, B", (attached_canopy.NET_DOWN, max(net, attached_canopy.UPPER_SUCTION))
        else:
            part, curves = "A", (attached_canopy.LOWER_SUCTION, attached_canopy.SURFACE_PRESSURE)
        clause = attached_canopy.figure(self.edition) + part
        area = calc.given("A_w", area, SURFACE, f"Effective wind area, {surface}")
        found = []
        for way, curve in zip(("down", "up"), curves, strict=True):
            gcp = attached_canopy.coefficient(calc, curve, area)
            gcp = calc.step(f"GC_p,{way}", gcp, RATIO, f"Pressure coefficient, {way}ward", clause)
            found.append(
                attached_canopy.design_pressure(
                    calc, self.edition, f"W_{way}", f"Wind, {way}ward", self.velocity_pressure, gcp
                )
            )
        return found[0], found[1]

    def on_weight(self) -> np.ndarray:
        """The factor on dead load in each combination of `pressures`, with the vertical earthquake."""
        if self.loading != "site":
            return np.array([1.0] if self.loading == "down" else [0.6, 1.0])
        on = case_factors(self.edition)[1]
        return on["D"] + per_point(self.vertical) * on["Ev"]

    def pressures(self, calc: Calc, dead: Value, area: Value, surface: Surface = "frame") -> Pressures:
        """Every combination on a part that weighs `dead` per plan area. A soffit carries only wind."""
        weight = per_point(dead)
        names: tuple[str, ...]
        surcharge = lateral = quake = np.zeros(1)
        if self.loading == "down":
            names, uniform = ("D + pressure",), weight + per_point(self.applied)
        elif self.loading == "uplift":
            # The weight also acts alone, or a small uplift would seem to strengthen the canopy.
            names = ("0.6D + uplift", "D")
            uniform = weight * self.on_weight() - per_point(self.applied) * np.array([1.0, 0.0])
        else:
            names, on = case_factors(self.edition)
            down, up = self.wind(calc, area, surface)
            cases = {"W down": down, "W uplift": -plain(up)}
            cases |= {"Wi down": self.ice_wind, "Wi uplift": -plain(self.ice_wind)}
            if surface != "soffit":
                cases |= {"Lr": self.roof_live, "S balanced": self.uniform_snow, "S drift": self.balanced}
                cases["Di"] = self.frame_ice if surface == "frame" else self.plate_ice
                surcharge = per_point(self.drift) * on["S drift"]
            acting = (per_point(load) * on[case] for case, load in cases.items())
            uniform = sum(acting, weight * self.on_weight())
            lateral = per_point(self.lateral_wind) * on["W"] + per_point(self.ice_wind) * on["Wi"]
            quake = weight * per_point(self.horizontal) * on["Eh"]
        grids = (np.broadcast_to(a, (calc.size, len(names))) for a in (uniform, surcharge, lateral, quake))
        lines = (np.broadcast_to(plain(a), calc.size) for a in (self.drift_width, self.projection, dead))
        return Pressures(names, *grids, *lines)


def _snow(
    calc: Calc, site: Site, building: Building, point: Point, reach: Value, step: Value
) -> dict[str, Value]:
    edition, risk = point["standard"], point["risk_category"]
    ground = calc.given("p_g", point["ground_snow"], PRESSURE, "Ground snow load")
    ce = snow.exposure_factor(calc, edition, point["exposure"], site.snow_exposure)
    ct = calc.given("C_t", site.Ct, RATIO, "Thermal factor", f"{edition} 7.3.2")
    importance = snow.importance_factor(calc, edition, risk)
    flat = snow.flat_load(calc, edition, ground, ce, ct, importance)
    level = calc.constant(0, "°")
    limit = snow.light_snow_limit(calc, edition, risk)
    added = snow.rain_on_snow(calc, edition, ground, level, reach, limit)
    if building.sliding_length:
        shedding = calc.given("W_r", building.sliding_length, DISTANCE, "Upper roof, eave to ridge")
        added = np.maximum(added, drift.sliding_load(calc, edition, flat, shedding))
    least = snow.minimum_load(calc, edition, ground, level, limit, importance)
    uniform = calc.step("S_b", np.maximum(flat + added, least), PRESSURE, "Heaviest snow without drift")
    upper = calc.given("l_u", building.upper_roof_length, DISTANCE, "Length of the upper roof")
    w2 = calc.given("W_2", building.W2, RATIO, "Winter wind parameter") if edition == "ASCE 7-22" else None
    fall = drift.Snowfall(edition, ground, drift.density(calc, edition, ground), importance, w2)
    surcharge, width = drift.at_step(calc, fall, flat, step, upper, reach)
    # Where there is no drift any width serves, and callers divide by it.
    width = np.where(plain(surcharge) > 0, plain(width), plain(reach))
    return {"balanced": flat, "uniform_snow": uniform, "drift": surcharge, "drift_width": width}


def _ice(
    calc: Calc, site: Site, building: Building, point: Point, height: Value, reach: Value, length: Value
) -> dict[str, Value]:
    edition = point["standard"]
    mapped = calc.given("t_i", building.ice_thickness, SIZE, "Mapped ice thickness")
    kzt = calc.constant(site.Kzt)
    thickness = ice.design_thickness(calc, edition, mapped, height, kzt, point["risk_category"])
    plate = ice.on_level_plate(calc, edition, thickness)
    diameter = calc.given("D_c", building.iced_diameter, SIZE, "Circle around an edge member")
    edge = ice.on_member(calc, edition, thickness, diameter)
    edges = edge * 2 * (reach + length) / (reach * length)
    frame = calc.step("D_i", plate + edges, PRESSURE, "Ice on the top and four edges, on plan")
    icy = {**point, "wind_speed": building.ice_wind_speed}
    pressure = velocity_pressure(Calc(calc.size), site, icy, building.canopy_height)
    pressure = calc.given("q_i", pressure, PRESSURE, "Velocity pressure with ice", f"{edition} 10.5")
    gust = calc.given("G", site.G, RATIO, "Gust-effect factor")
    cf = calc.given("C_f", _ICE_FORCE_COEFFICIENT, RATIO, "Force coefficient of an iced shape")
    wind = calc.step("W_i", pressure * gust * cf, PRESSURE, "Wind on ice", f"{edition} 10.5")
    return {"plate_ice": plate, "frame_ice": frame, "edge_ice": edge, "ice_wind": wind}


def _seismic(calc: Calc, building: Building, point: Point, height_ratio: Value) -> dict[str, Value]:
    edition = point["standard"]
    sds = calc.given("S_DS", point["sds"], RATIO, "Design spectral acceleration")
    ip = 1.5 if point["risk_category"] == "IV" else building.Ip
    ip = calc.given("I_p", ip, RATIO, "Component importance factor", f"{edition} 13.1.3")
    if edition == "ASCE 7-22":
        amplified = calc.given("C_AR", building.CAR, RATIO, "Component resonance ductility factor")
        reduced = calc.given("R_po", building.Rpo, RATIO, "Component strength factor")
    else:
        amplified = calc.given("a_p", building.ap, RATIO, "Component amplification factor")
        reduced = calc.given("R_p", building.Rp, RATIO, "Component response modification factor")
    return {
        "horizontal": seismic.component_coefficient(calc, edition, sds, ip, height_ratio, amplified, reduced),
        "vertical": seismic.vertical_coefficient(calc, edition, sds),
    }


def _from_site(
    calc: Calc, site: Site, building: Building, point: Point, projection: Value, length: Value
) -> SiteLoads:
    edition = point["standard"]
    calc.heading("Wind")
    calc.remark("The velocity pressure is taken at the building's mean roof height.")
    q = velocity_pressure(calc, site, point, building.roof_height)
    ratio = building.canopy_height / building.eave_height
    calc.given("r_h", ratio, RATIO, "Canopy height over eave height")
    gcp = calc.given("GC_p,lat", building.fascia_GCp, RATIO, "Pressure coefficient on a fascia")
    lateral = attached_canopy.design_pressure(calc, edition, "W_lat", "Wind on a fascia", q, gcp)
    calc.heading("Snow and roof live load")
    reach = calc.given("l_c", projection, DISTANCE, "Projection from the wall")
    roof = calc.given("h", building.roof_height, DISTANCE, "Mean roof height")
    height = calc.given("z_c", building.canopy_height, DISTANCE, "Canopy height")
    loads = _snow(calc, site, building, point, reach, roof - height)
    loads["roof_live"] = calc.given("L_r", building.roof_live, PRESSURE, "Roof live load")
    if building.ice_thickness:
        calc.heading("Ice")
        length = calc.given("b_c", length, DISTANCE, "Length along the wall")
        loads |= _ice(calc, site, building, point, height, reach, length)
    calc.heading("Earthquake")
    loads |= _seismic(calc, building, point, height / roof)
    return SiteLoads(
        edition, "site", projection, height_ratio=ratio, velocity_pressure=q, lateral_wind=lateral, **loads
    )


def site_loads(
    calc: Calc, site: Site, building: Building, point: Point, projection: Value, length: Value
) -> SiteLoads:
    """Call once per calculation. It writes its own headings, so start a new one after it."""
    if point["loading"] == "site":
        reason = 'a pressure acts only with loading "down" or "uplift"'
        calc.require("load.pressure", point["pressure"] == 0, reason)
        warn_if_mixed(calc, point["standard"], "ADM 2020")
        loads = _from_site(calc, site, building, point, projection, length)
    else:
        calc.heading("Applied pressure")
        applied = calc.given("p", point["pressure"], PRESSURE, f"Uniform ASD pressure: {point['loading']}")
        loads = SiteLoads(point["standard"], point["loading"], projection, projection, applied)
    for key, value, measure, title in (
        ("wind.velocity_pressure", loads.velocity_pressure, PRESSURE, "Velocity pressure"),
        ("snow.sloped", loads.balanced, PRESSURE, "Balanced snow load"),
        ("snow.design", loads.uniform_snow, PRESSURE, "Snow load without drift"),
        ("snow.drift", loads.drift, PRESSURE, "Drift surcharge at the wall"),
        ("snow.drift_width", loads.drift_width, DISTANCE, "Drift width"),
        ("ice.weight", loads.frame_ice, PRESSURE, "Weight of ice"),
        ("seismic.horizontal", loads.horizontal, RATIO, "Horizontal seismic force per weight"),
        ("seismic.vertical", loads.vertical, RATIO, "Vertical seismic force per weight"),
    ):
        calc.publish(key, value, measure, title)
    return loads


def publish_governing(calc: Calc, pressures: Pressures) -> None:
    """The dead load, and the greatest ASD pressures with the drift averaged over the projection."""
    calc.publish("load.dead", pressures.dead, PRESSURE, "Dead load")
    calc.publish("load.down", lambda: pressures.worst_down()[0], PRESSURE, "Governing downward pressure")
    calc.publish("load.uplift", lambda: pressures.worst_up()[0], PRESSURE, "Governing net uplift")
