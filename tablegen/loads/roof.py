"""Wind, snow and earthquake on modules on a flat, gable or hip roof.

    loads = roof_loads(calc, site, roof, point)     # once per calculation
    down, up = loads.wind(calc, "Rail", effective_area)

A kind's `clause_steps` gives `roof_steps` each effective area that changes with a continuous variable.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from tablegen.calc import Calc, Value
from tablegen.calc.sheet import Bound
from tablegen.codes.asce7 import drift, seismic, snow, unbalanced_snow
from tablegen.codes.asce7 import roof_cladding as cladding
from tablegen.codes.asce7.combinations import combinations
from tablegen.codes.asce7.wind import minimum_pressure
from tablegen.loads.array_snow import design_snow, snow_steps
from tablegen.loads.roof_inputs import Roof as Roof
from tablegen.loads.roof_inputs import roof_variables as roof_variables
from tablegen.loads.roof_notes import NO_RUN, NO_UNBALANCED_SNOW
from tablegen.loads.roof_notes import roof_notes as roof_notes
from tablegen.loads.roof_plan import zone_plan as zone_plan
from tablegen.loads.roof_wind import FlushWind, TiltedWind, wind_method
from tablegen.loads.site import Site, velocity_pressure
from tablegen.spec.model import Kink
from tablegen.spec.variables import Point
from tablegen.units import ANGLE, DISTANCE, FT, PRESSURE, RATIO, ROUND_OFF, SURFACE

# From eave to ridge of a building of unknown size: rain on snow then acts on any slope under 7°.
_LONGEST_RUN = 350 * FT


@dataclass(frozen=True)
class RoofLoads:
    """Unfactored. `snow` is on plan, `horizontal` and `vertical` are seismic force per weight, and `tilt`
    is the modules' from the horizontal."""

    edition: str
    method: FlushWind | TiltedWind
    velocity_pressure: Value
    snow: Value
    horizontal: Value
    vertical: Value
    tilt: Value
    zone_width: Value

    def wind(self, calc: Calc, part: str, area: Value) -> tuple[Value, Value]:
        """Downward and upward, square to the modules and both positive, at that effective wind area."""
        area = calc.given("A_e", area, SURFACE, f"{part}: effective wind area")
        down, up = self.method.coefficients(calc, part, area)
        least = minimum_pressure(self.edition)
        least = calc.given("p_min", least, PRESSURE, "Least on a component", f"{self.edition} 30.2.2")
        down, up = (np.maximum(self.velocity_pressure * net, least) for net in (down, up))
        return (
            calc.step("p_down", down, PRESSURE, f"{part}: wind pressure", self.method.clause),
            calc.step("p_up", up, PRESSURE, f"{part}: wind uplift", self.method.clause),
        )

    def combinations(self, method: str) -> tuple[dict[str, float], ...]:
        """The "ASD" or "LRFD" factors on D, S, W, Eh and Ev. W is to be taken both down and up."""
        return combinations(self.edition, method, ("S", "W", "E"))


def _site_at(site: Site, roof: Roof, point: Point) -> Site:
    """ASCE 7-10 holds Kz to 0.70 for components, and snow has nowhere to slide from a tilted row."""
    floor = site.Kz_floor or point["standard"] == "ASCE 7-10"
    return site.model_copy(update={"Kz_floor": floor, "slippery": site.slippery and roof.tilt is None})


def _snow_run(roof: Roof, point: Point) -> float:
    """W of 7.6.1 and 7.10. The ridge may lie either way."""
    if roof.length is None:
        return _LONGEST_RUN
    return roof.length if point["roof"] == "flat" else roof.length / 2


def _ridge_snow(calc: Calc, roof: Roof, point: Point, ground: Value, importance: Value) -> Value:
    """A rail may lie wholly under the drift, so it takes the drift's whole pressure."""
    edition = point["standard"]
    run = _snow_run(roof, point) if roof.sides else unbalanced_snow.LONGEST_RUN
    run = calc.given("l_u", run, DISTANCE, "From eave to ridge, on plan")
    w2 = calc.given("W_2", roof.W2, RATIO, "Winter wind parameter") if edition == "ASCE 7-22" else None
    fall = drift.Snowfall(edition, ground, drift.density(calc, edition, ground), importance, w2)
    sloped = calc.given("p_s", calc.values["snow.sloped"].value, PRESSURE, "Sloped snow load")
    slope = calc.given("θ", point["slope"], ANGLE, "Roof slope")
    return unbalanced_snow.ridge_load(calc, fall, sloped, run, slope)


def _snow(calc: Calc, site: Site, roof: Roof, point: Point) -> Value:
    """At the roof's slope: tilted rows stand in the roof's snow, so they take its load and shed none."""
    edition, slope = point["standard"], point["slope"]
    load = design_snow(calc, site, point, slope, _snow_run(roof, point))
    if point["roof"] == "flat":
        return load
    matters = (np.minimum(*unbalanced_snow.slope_margins(slope)) > 0) & (point["ground_snow"] > 0)
    if not roof.unbalanced_snow:
        calc.warn(NO_UNBALANCED_SNOW, matters)
        return load
    ground = calc.given("p_g", point["ground_snow"], PRESSURE, "Ground snow load")
    importance = snow.importance_factor(calc, edition, point["risk_category"])
    leeward = unbalanced_snow.leeward_load(calc, edition, ground, importance, slope)
    if not roof.simple_rafters:
        calc.warn(NO_RUN, matters & (roof.sides is None))
        leeward = np.maximum(leeward, _ridge_snow(calc, roof, point, ground, importance))
    load = calc.step("S_u", np.maximum(load, leeward), PRESSURE, "Design snow load, balanced or not")
    calc.publish("snow.design", load, PRESSURE, "Design snow load")
    return load


def _earthquake(calc: Calc, roof: Roof, point: Point) -> tuple[Value, Value]:
    edition = point["standard"]
    sds = calc.given("S_DS", point["sds"], RATIO, "Design short-period acceleration")
    ip = 1.5 if point["risk_category"] == "IV" else roof.Ip
    ip = calc.given("I_p", ip, RATIO, "Component importance factor", f"{edition} 13.1.3")
    level = calc.given("r_zh", 1.0, RATIO, "Height of the attachment over that of the roof, z/h")
    if edition == "ASCE 7-22":
        amplified = calc.given("C_AR", roof.CAR, RATIO, "Component resonance ductility factor")
        reduced = calc.given("R_po", roof.Rpo, RATIO, "Component strength factor")
    else:
        amplified = calc.given("a_p", roof.ap, RATIO, "Component amplification factor")
        reduced = calc.given("R_p", roof.Rp, RATIO, "Component response modification factor")
    horizontal = seismic.component_coefficient(calc, edition, sds, ip, level, amplified, reduced)
    calc.publish("seismic.coefficient", horizontal, RATIO, "Seismic coefficient")
    return horizontal, seismic.vertical_coefficient(calc, edition, sds)


def _too_high(point: Point) -> Value:
    return point["height"] - cladding.HIGHEST - ROUND_OFF


def roof_loads(calc: Calc, site: Site, roof: Roof, point: Point) -> RoofLoads:
    """Fails the points that are outside a clause's range; their loads are finite, but mean nothing."""
    edition, site, method = point["standard"], _site_at(site, roof, point), wind_method(roof, point)
    calc.heading("Wind on the roof")
    reason = "the roof coefficients hold only for a mean roof height up to 60 ft"
    calc.require(
        "wind.range",
        _too_high(point) <= 0,
        reason,
        cladding.clause(edition),
        bound=Bound(
            "the height",
            point["height"],
            cladding.HIGHEST,
            DISTANCE,
            "A taller building needs its own wind design",
        ),
    )
    method.require_range(calc)
    pressure = velocity_pressure(calc, site, point, point["height"])
    width = method.zone_width(calc, calc.given("h", point["height"], DISTANCE, "Mean roof height"))
    calc.publish("wind.zone_width", width, DISTANCE, "Width of a wind zone")
    calc.heading("Snow")
    on_plan = _snow(calc, site, roof, point)
    calc.heading("Earthquake")
    horizontal, vertical = _earthquake(calc, roof, point)
    tilt = calc.given("θ_m", point["slope"] + (roof.tilt or 0.0), ANGLE, "Modules, from the horizontal")
    return RoofLoads(edition, method, pressure, on_plan, horizontal, vertical, tilt, width)


def roof_steps(site: Site, roof: Roof, point: Point, areas: Mapping[str, Value]) -> dict[str, Value]:
    """For `clause_steps`. `areas` are effective wind areas, by part.

    The minimum pressure and the worst of a family of zones need none: the greater of two has no new peak.
    """
    steps = {
        "roof height of 60 ft": _too_high(point),
        "least height for Kz": Kink(point["height"] - 15 * FT),
        **wind_method(roof, point).steps(areas),
        **snow_steps(_site_at(site, roof, point), point, point["slope"], _snow_run(roof, point)),
    }
    if roof.unbalanced_snow and point["roof"] != "flat":
        steps["unbalanced snow starts"], steps["unbalanced snow ends"] = unbalanced_snow.slope_margins(
            point["slope"]
        )
    return steps
