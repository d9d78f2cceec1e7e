"""The web, flange or wall where a support or a point load bears on a member."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from tablegen.calc import Calc, Labels, Value, plain
from tablegen.calc.sheet import Bound
from tablegen.codes import adm, adm2005, aisc360, aisi100
from tablegen.codes.adm import concentrated as aluminum
from tablegen.codes.adm.factors import RUPTURE
from tablegen.codes.aisc360 import concentrated as steel
from tablegen.codes.aisc360.factors import YIELDING
from tablegen.codes.aisi100.webs import SHORTEST_BEARING
from tablegen.parts.members.by_elements import ByElements
from tablegen.parts.members.cold_formed import ColdFormed
from tablegen.parts.members.demand import Demand
from tablegen.parts.members.direct import DirectAluminum
from tablegen.parts.members.member import Member
from tablegen.parts.members.rolled import RolledSteel
from tablegen.parts.sections.section import OPEN_STEEL
from tablegen.units import FORCE, RATIO, SIZE

_HUNG = "A load hung from this flange has no rule in the standard"


@dataclass(frozen=True)
class Bearing:
    """A concentrated force. `key` is the spec's for its `length`. The member is bent there unless `at_end`.

    `opposed_within` is the distance to a force on the other flange. A load that `sways` is between braces.
    """

    force: Value
    case: Labels | str
    length: float | None
    key: str
    at_end: bool
    is_load: bool = False
    hung: bool = False
    sways: bool = False
    opposed_within: Value = np.inf


def check_bearing(member: Member, bearing: Bearing, demand: Demand) -> None:
    _Checks(member.calc, member, bearing, demand).run()


@dataclass(frozen=True)
class _Checks:
    calc: Calc
    member: Member
    bearing: Bearing
    demand: Demand

    def run(self) -> None:
        calc, member, section, bearing = self.calc, self.member, self.member.section, self.bearing
        if section.form in ("rod", "bar") or getattr(section.listed, "shape", "") == "bar":
            return  # it has no web
        length = calc.given("l_b", bearing.length or 0.0, SIZE, "Bearing length")
        if section.bearing_rating:
            rating = calc.given("R_a", section.bearing_rating, FORCE, "Rated concentrated force")
            calc.check(f"{member.part}.bearing", bearing.force, rating, FORCE, "Rating", bearing.case)
        if self.demand.axis == "weak" and not (section.listed and section.form in ("tube", "pipe")):
            self._unrated("Bearing on a section laid flat has no rule in the standard")
        elif isinstance(member, RolledSteel) and section.form != OPEN_STEEL:
            self._steel(member, length)
        elif isinstance(member, ColdFormed):
            self._cold_formed(member, length)
        elif isinstance(member, ByElements | DirectAluminum):
            self._aluminum(member, length)
        else:
            self._unrated(f"Bearing on {section.name} is not checked")

    def _unrated(self, what: str) -> None:
        if not self.member.section.bearing_rating:
            self.calc.warn(f"{what}: give a bearing_rating, or stiffen it at supports and loads.")

    def _check(self, state: str, demand: Value, strength: Value, source: str) -> None:
        measure = RATIO if state == "crippling_bending" else FORCE
        self.calc.check(f"{self.member.part}.{state}", demand, strength, measure, source, self.bearing.case)
        if self.bearing.length is None and not isinstance(self.member, ColdFormed):
            text = (
                f"No {self.bearing.key} is given, so the force bears on a knife edge. "
                "Giving it may allow more."
            )
            self.calc.warn(text, plain(demand) > 0.9 * plain(strength))

    def _stress_factor(self, yield_strength: Value, area: Value, modulus: Value) -> Value:
        """The peak moment is taken to act wherever the member is bent."""
        axial = self.demand.axial
        stresses = [axial / area] if np.any(plain(axial)) else []
        if not self.bearing.at_end:
            stresses.append(self.demand.moment / modulus)
        if not stresses:
            return self.calc.given("Q_f", 1.0, RATIO, "Effect of the stress in the wall")
        limit = 0.6 * yield_strength if self.member.method == "ASD" else yield_strength
        # Past 1 the wall has yielded, and its stress rises no further.
        used = np.minimum(reduce(np.add, stresses) / limit, 1)
        used = self.calc.step("U_f", used, RATIO, "Stress in the wall over yield")
        return steel.wall_stress_factor(self.calc, used, self.member.section.form == "pipe")

    def _steel(self, member: RolledSteel, length: Value) -> None:
        calc, bearing, method, form, metal = self.calc, self.bearing, member.method, member.form, member.steel
        strong = self.demand.axis == "strong"
        if member.section.closed:
            factor = self._stress_factor(
                metal.yield_strength, member.area, member.sx if strong else member.sy
            )
        if form == "pipe":
            source = aisc360.clause("K2")
            nominal = (
                steel.round_wall(metal.yield_strength, member.tw, member.depth, length, bearing.at_end)
                * factor
            )
            strength = calc.step("R_w", YIELDING.available(nominal, method), FORCE, "Wall bending", source)
            self._check("wall_bending", bearing.force, strength, source)
            return
        fillet = calc.step("k", (member.depth - member.h) / 2, SIZE, "Outer face to the flat of the web")
        depth = member.depth if strong else member.width
        web = steel.Web(depth, member.tw, member.tf, fillet, 2 if form == "tube" else 1)
        given = calc, metal, web, length, bearing.at_end, method
        self._check("web_yielding", bearing.force, *steel.web_yielding(*given))
        if bearing.hung:  # the web is pulled, so it cannot buckle
            if form == "I":
                strength = steel.flange_bending(calc, metal, member.tf, bearing.at_end, method)
                source = aisc360.clause("J10-1")
                calc.check(
                    f"{member.part}.flange_bending", bearing.force, strength, FORCE, source, bearing.case
                )
            else:
                self._unrated(_HUNG)
            return
        strength, source = steel.web_crippling(*given)
        if form == "tube":
            strength = calc.step("R_cq", strength * factor, FORCE, "With the stress in the wall", source)
        self._check("web_crippling", bearing.force, strength, source)
        if form != "tube" and bearing.sways:
            self._sidesway(member, web)

    def _sidesway(self, member: RolledSteel, web: steel.Web) -> None:
        calc, length, method = self.calc, self.demand.restraint.length, member.method
        ratio = calc.step("λ_s", member.web / (length / member.width), RATIO, "Web over flange slenderness")
        moment = 1.5 * self.demand.moment if method == "ASD" else self.demand.moment
        strength = steel.web_sidesway(
            calc, web, member.h, ratio, moment < member.steel.yield_strength * member.sx, method
        )
        if np.any(applies := plain(ratio) <= steel.SIDESWAY_LIMIT):
            force, source = np.where(applies, plain(self.bearing.force), 0), aisc360.clause("J10-7")
            calc.check(f"{member.part}.web_sidesway", force, strength, FORCE, source, self.bearing.case)
        else:
            calc.remark(f"Sidesway does not apply, since that ratio is over {steel.SIDESWAY_LIMIT}.")

    def _cold_formed(self, member: ColdFormed, length: Value) -> None:
        calc, bearing, source = self.calc, self.bearing, aisi100.clause("G5")
        if bearing.length is None:
            length = calc.given(
                "l_b", SHORTEST_BEARING, SIZE, "The shortest bearing that the standard covers"
            )
            calc.warn(f"No {bearing.key} is given: every bearing must be at least 3/4 in (19 mm) long.")
        long_enough = plain(length) >= SHORTEST_BEARING - 0.005
        calc.require(
            f"{member.part}.web_crippling",
            long_enough,
            "a bearing is under 3/4 in (19 mm) long",
            source,
            bound=Bound("its length", length, SHORTEST_BEARING, SIZE, "Lengthen it"),
        )
        if bearing.hung:
            self._unrated(_HUNG)
        near = plain(bearing.opposed_within) < 1.5 * member.section.depth + plain(length)
        for two_flanges in (False, True) if np.any(near) else (False,):
            found = member.crippling(length, bearing.at_end, two_flanges)
            if isinstance(found, str):
                if not two_flanges:
                    self._unrated(found)
                    return
                calc.require(
                    f"{member.part}.web_crippling", ~near, "forces on both flanges are too close", source
                )
                continue
            force = np.where(near, plain(bearing.force), 0.0) if two_flanges else bearing.force
            self._check("web_crippling", force, found[1], source)
            if not (bearing.at_end or two_flanges):
                total = member.crippling_with_bending(
                    force, self.demand.moment, found[0], self.demand.restraint.sense
                )
                self._check("crippling_bending", total, 1.0, aisi100.clause("H3"))

    def _aluminum(self, member: ByElements | DirectAluminum, length: Value) -> None:
        calc, section, bearing, method = self.calc, member.section, self.bearing, member.method
        count, thickness, material = section.webs, section.web, member.material
        if isinstance(member, ByElements):
            sheet = member.middle if bearing.is_load else member.ends
            material = sheet.material
        elif not thickness:
            count, thickness = member.found.drawn[0].webs, member.found.drawn[0].web
        if not thickness:
            self._unrated("An extrusion without web_thickness is not checked for crippling")
            return
        wall = calc.given("t_w", thickness, SIZE, "Wall that bears")
        if section.form == "pipe":
            fcy, diameter = (
                material.compressive_yield,
                calc.given("D", section.depth, SIZE, "Outside diameter"),
            )
            nominal = steel.round_wall(fcy, wall, diameter, length, bearing.at_end)
            nominal = nominal * self._stress_factor(fcy, sheet.shape.area, sheet.shape.sx)
            source, meaning = aisc360.clause("K2"), "Wall bending by steel's rule; the ADM has none"
            if not section.bearing_rating:
                strength = calc.step("R_w", RUPTURE.available(nominal, method), FORCE, meaning, source)
                self._check("wall_bending", bearing.force, strength, source)
            return
        if bearing.hung:
            self._unrated(_HUNG)
        old = member.code == "ADM 2005"
        source = adm2005.clause("4.7.7") if old else adm.clause("J.9.1")
        each = aluminum.web_crippling(calc, material, wall, length, bearing.at_end, method, source)
        strength = each if count == 1 else count * each
        self._check("web_crippling", bearing.force, strength, source)
        if not bearing.at_end:
            source = adm2005.clause("4.7.8") if old else adm.clause("J.9.3")
            bending = self.demand.moment / self.demand.moment_capacity
            total = aluminum.crippling_with_bending(calc, bearing.force / strength, bending, source)
            self._check("crippling_bending", total, 1.0, source)
