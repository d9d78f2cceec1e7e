"""Wind on one of several fixed-tilt rows: the scope and the load cases of ASCE 7-22 29.4.5.

    rows = RowWind.of(calc, wind.fixed_tilt, site, point, chord, tilt, height, gap)   # None unless chosen
    cases = rows.cases(area, arm)                # on the frame
    down, up = rows.coefficients("Rail", area)   # on one part

Coefficients come back divided by G, so that they go with the same pressure, qh G, as the free roof's.
None depends on the wind speed, so one analysis of a geometry serves every speed.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tablegen.calc import Calc, Value, plain
from tablegen.calc.term import scalar
from tablegen.codes.asce7 import fixed_tilt
from tablegen.codes.asce7.fixed_tilt import Limit
from tablegen.loads.array_row_inputs import INTERIOR, PERIMETER, FixedTilt
from tablegen.loads.site import Site
from tablegen.spec.model import Kink
from tablegen.spec.variables import Point
from tablegen.units import COUNT, DEG, DISTANCE, FT, RATIO, ROUND_OFF, SURFACE
from tablegen.wording import significant, with_unit

NO_INTERIOR = (
    "The field has no zone 1, so zone 2's coefficients are used: its rows are too few, too short or "
    "too far apart, or Kzt is above 1."
)


class RowCase(NamedTuple):
    """On each half, towards the top surface; and on the whole area, level, towards the high edge."""

    high: Value
    low: Value
    level: Value


def _breach(calc: Calc, limit: Limit) -> str:
    name, _, least, most, unit = limit
    bounds = (
        f"at least {least:g}"
        if math.isinf(most)
        else f"{least:g} to {most:g}"
        if least
        else f"at most {most:g}"
    )
    if not calc.is_spot_check:
        return f"{name} must be {with_unit(bounds, unit)}"
    value = scalar(limit.value)
    digits = next((n for n in range(3, 10) if float(f"{value:.{n}g}") not in (least, most)), 10)
    return f"{name} is {with_unit(significant(value, digits), unit)} and must be {with_unit(bounds, unit)}"


def _require(calc: Calc, id: str, lead: str, limits: Sequence[Limit], clause: str) -> None:
    if not calc.is_spot_check:
        for limit in limits:
            calc.require(id, limit.holds, f"{lead}: {_breach(calc, limit)}", clause)
    elif broken := [_breach(calc, limit) for limit in limits if not np.all(limit.holds)]:
        calc.require(
            id,
            False,
            f"{lead}: {'; '.join(broken)}. Change the layout, or use other wind_coefficients",
            clause,
        )


@dataclass(frozen=True)
class RowWind:
    calc: Calc
    given: FixedTilt
    gust: float
    chord: np.ndarray
    tilt: np.ndarray
    zone: np.ndarray

    @classmethod
    def of(
        cls,
        calc: Calc,
        given: FixedTilt | None,
        site: Site,
        point: Point,
        chord: Value,
        tilt: Value,
        height: Value,
        gap: Value,
    ) -> "RowWind | None":
        """`height` is the panels' mean height above the ground, and `gap` the widest in the kind's model."""
        if given is None or point["wind_coefficients"] not in (PERIMETER, INTERIOR):
            return None
        calc.given("L_c", chord, DISTANCE, "Chord of a row")
        chord, tilt, height = (np.broadcast_to(plain(each), calc.size) for each in (chord, tilt, height))
        edition, field = point["standard"], (given.row_spacing, given.row_length, given.rows)
        reason = f"section 29.4.5 is only in {fixed_tilt.EDITION}, and the standard is {edition}"
        calc.require("wind.scope", edition == fixed_tilt.EDITION, reason, fixed_tilt.SCOPE)
        limits = fixed_tilt.scope(
            chord, tilt, height, np.maximum(gap, given.panel_gap), *field, given.blockage
        )
        _require(calc, "wind.scope", "outside the scope of ASCE 7-22 29.4.5", limits, fixed_tilt.SCOPE)
        reduced = fixed_tilt.reduced_frequency(given.frequency, chord, point["wind_speed"])
        calc.given("N_s", reduced, RATIO, "Reduced frequency, n Lc / V", fixed_tilt.FREQUENCY)
        read_at = Limit("the reduced frequency", reduced, least=given.reduced_frequency)
        _require(calc, "wind.range", "beyond the dynamic coefficients entered", [read_at], fixed_tilt.DYNAMIC)
        zone = np.full(calc.size, 2)
        if point["wind_coefficients"] == INTERIOR:
            zone = np.where(fixed_tilt.has_interior(chord, *field, site.Kzt), 1, 2)
            calc.warn(NO_INTERIOR, zone == 2)
        calc.given("Z", zone, COUNT, "Zone", fixed_tilt.LOADS)
        return cls(calc, given, site.G, chord, tilt, zone)

    def _require_tilt(self, covered: np.ndarray, sort: str, clause: str) -> None:
        where = "this zone and tilt"
        if self.calc.is_spot_check:
            where = f"zone {self.zone[0]} at a tilt of {self.tilt[0] / DEG:g}°"
        self.calc.require("wind.range", covered, f"wind.fixed_tilt.{sort} does not cover {where}", clause)

    def _static(self, part: str, area: np.ndarray) -> np.ndarray:
        """GCgn and GCgm: (2, points)."""
        found, covered = np.zeros((2, self.calc.size)), np.zeros(self.calc.size)
        steep = fixed_tilt.steep_share(self.tilt)
        for curve in self.given.static:
            share = np.where(self.zone == curve.zone, steep if curve.tilts[0] > DEG else 1 - steep, 0.0)
            least, most = curve.areas[0] / FT**2, curve.areas[-1] / FT**2
            used = np.where(share > 0, area / FT**2, least)
            limit = Limit(f"the effective area ({part.lower()})", used, least, most, "ft²")
            lead = "beyond the static coefficients entered"
            _require(self.calc, "wind.range", lead, [limit], fixed_tilt.STATIC)
            found += [
                share * np.interp(np.log(area), np.log(curve.areas), c) for c in (curve.force, curve.moment)
            ]
            covered += share
        self._require_tilt(covered > 1 - ROUND_OFF, "static", fixed_tilt.STATIC)
        return np.where(covered > 0, found, 1.0)  # a point that has failed is still analysed

    def _dynamic(self, area: np.ndarray) -> np.ndarray:
        """The same. Where two bands of tilt meet, the larger."""
        small, large = fixed_tilt.dynamic_areas(self.chord)
        share = np.clip((area - small) / (large - small), 0, 1)
        found = np.zeros((2, self.calc.size))
        for curve in self.given.dynamic:
            own = [first + share * (last - first) for first, last in (curve.force, curve.moment)]
            found = np.maximum(found, np.where((self.zone == curve.zone) & curve.covers(self.tilt), own, 0.0))
        self._require_tilt(found[0] > 0, "dynamic", fixed_tilt.DYNAMIC)
        return found

    def _read(self, part: str, area: Value, sorts: Mapping[str, str]) -> list[Value]:
        """GCgn, and then GCgm if `sorts` names it too."""
        calc, area = self.calc, np.maximum(np.broadcast_to(plain(area), self.calc.size), 1e-9)
        damping = calc.given("β", self.given.damping, RATIO, "Damping ratio")
        found = []
        readings = zip(sorts.items(), self._static(part, area), self._dynamic(area), strict=False)
        for (letter, sort), static, dynamic in readings:
            static = calc.given(f"GC_{letter},s", static, RATIO, f"{part}: static {sort}", fixed_tilt.STATIC)
            dynamic = calc.given(
                f"GC_{letter},d", dynamic, RATIO, f"{part}: dynamic {sort}", fixed_tilt.DYNAMIC
            )
            meaning = f"{part}: {sort} coefficient"
            found.append(fixed_tilt.coefficient(calc, f"GC_g{letter}", static, dynamic, damping, meaning))
        return found

    def coefficients(self, part: str, area: Value) -> tuple[Value, Value]:
        """Downward and upward, on a part with this effective area."""
        (force,) = self._read(part, area, {"n": "force"})
        gust = self.calc.given("G", self.gust, RATIO, "Gust-effect factor, which p holds too")
        net = self.calc.step("C_N", force / gust, RATIO, f"{part}: net coefficient, either way")
        return net, -net

    def cases(self, area: Value, arm: Value = 0.25) -> dict[str, RowCase]:
        """Fn and Mc together, with each sign. Mc is a couple of even pressures on the two halves.

        `arm` is from the row's centre to where a half's load acts, as a share of the chord.
        """
        calc = self.calc
        calc.given("A_e", area, SURFACE, "Least area on one frame")
        force, moment = self._read("Frame", area, {"n": "force", "m": "moment"})
        calc.publish("wind.force_coefficient", force, RATIO, "GCgn")
        calc.publish("wind.moment_coefficient", moment, RATIO, "GCgm")
        gust = calc.given("G", self.gust, RATIO, "Gust-effect factor, which p holds too")
        arm = calc.given("e", arm, RATIO, "From the centre to a half's load, over the chord")
        more = plain(calc.step("C_1", (force + moment / arm) / gust, RATIO, "Net coefficient on one half"))
        less = plain(calc.step("C_2", (force - moment / arm) / gust, RATIO, "Net coefficient on the other"))
        level = fixed_tilt.horizontal_shortfall(self.tilt) * plain(force) / self.gust
        ways = {"": level}
        if level.any():
            meaning = "Added horizontally, either way, to reach a tenth of the vertical force"
            calc.given("C_h", level, RATIO, meaning, fixed_tilt.SUPPORTS)
            ways[" and pushing back"] = -level
        return {
            f"{name} peaking {half}{way}": RowCase(sign * high, sign * low, sign * push)
            for way, push in ways.items()
            for name, sign in (("pressure", 1), ("suction", -1))
            for half, high, low in (("high", more, less), ("low", less, more))
        }


def row_steps(
    given: FixedTilt | None, point: Point, chord: Value, tilt: Value, areas: Mapping[str, Value]
) -> dict[str, Value]:
    """For `clause_steps`: where the coefficients jump or turn, with the tilt and each part's area."""
    if given is None or point["wind_coefficients"] not in (PERIMETER, INTERIOR):
        return {}
    turns = (
        fixed_tilt.STATIC_BANDS[0][1],
        fixed_tilt.STATIC_BANDS[1][0],
        math.atan(fixed_tilt.LEAST_HORIZONTAL),
    )
    steps: dict[str, Value] = {f"wind coefficients at {at / DEG:.3g}°": Kink(tilt - at) for at in turns}
    steps |= {f"wind coefficients at {at / DEG:.3g}°": tilt - at for c in given.dynamic for at in c.tilts}
    corners = {f"{at / FT**2:g} ft²": at for curve in given.static for at in curve.areas[1:-1]}
    corners |= dict(zip(("A1", "A2"), fixed_tilt.dynamic_areas(chord), strict=True))
    for part, area in areas.items():
        steps |= {f"{part} wind area at {name}": Kink(area / at - 1) for name, at in corners.items()}
    if point["wind_coefficients"] == INTERIOR:
        steps["sheltered rows"] = chord / given.row_spacing - fixed_tilt.SHELTERED_FROM
        steps["rows with an interior"] = fixed_tilt.interior_length(chord, given.row_length)
    return steps
