"""Any cold-formed steel section under AISI S100-16, by the direct strength method."""

import math
from functools import cached_property

import numpy as np

from tablegen.analysis.cross_section.results import Bending
from tablegen.calc import Calc, Value
from tablegen.codes.adm import Method
from tablegen.codes.adm.factors import Factors
from tablegen.codes.aisi100 import clause, distortional, factors, strength, webs
from tablegen.parts.members.member import SAGGING, Restraint
from tablegen.parts.members.outlined import ANALYSIS, Outlined
from tablegen.parts.members.strengths import Governing, Lengths, least
from tablegen.parts.sections.section import AXES, Section
from tablegen.sections.analysed import buckling, distortional_mode, least_up_to, local_mode
from tablegen.sections.outlines.named import beside_hole
from tablegen.units import AREA, FORCE, MOMENT, RATIO, ROUND_OFF, SECTION_MODULUS, SIZE, STRESS

_LIPPED = ("lipped channel", "lipped zee")
_ONE_WEB = (*_LIPPED, "channel")
_HOLE_STEP = 0.1
"""Between the depths of hole that are tried, as a share of the web's flat."""


class ColdFormed(Outlined):
    code = "AISI S100-16"

    def __init__(self, calc: Calc, section: Section, method: Method, part: str) -> None:
        super().__init__(calc, section, method, part)
        material = section.material
        self.fy = calc.given("F_y", material.yield_strength, STRESS, f"Yield strength of {material.name}")
        if not self.prequalified:
            calc.remark(
                f"It is not known to lie within Table B4.1-1, so it takes the factors of {clause('A1.2')}."
            )

    @cached_property
    def flat_web(self) -> float:
        assert self.section.sizes
        return self.section.depth - 2 * (self.section.web + self.section.sizes.radius)

    @cached_property
    def prequalified(self) -> bool:
        if not (s := self.section.sizes) or not s.web:
            return self.solid
        t, corner, form = s.web, s.web + s.radius, self.section.form
        if form in ("hat", "tube", "pipe"):
            # A hat's brim is measured from the face of its web, and is a flange with no lip.
            web, flange, lip = max(s.depth, s.width), s.lip - s.radius, 0.0
        else:
            lip = max(s.lip - corner * math.tan(s.lip_angle / 2), 1e-6) if s.lip else 0.0
            web, flange = self.flat_web, s.width if form == "strut" else s.width - corner * (2 if lip else 1)
        return factors.within_limits(
            web / t, flange / t, lip / t, s.radius / t, self.section.material.yield_strength
        )

    def _available(self, nominal: Value, own: Factors) -> Value:
        return (own if self.prequalified else factors.BY_ANALYSIS).available(nominal, self.method)

    @property
    def _net_share(self) -> float:
        """What holes leave of the area, taken also for the stiffness against global buckling."""
        holes = self.section.holes
        return 1 - holes.depth * self.section.web / self.found.area if holes else 1.0

    def _beside_holes(self, bent: bool) -> float:
        """The least buckling stress, over E, of the strip beside this hole or any shallower one.

        A deeper hole leaves a narrower strip, which can buckle later. Appendix 2 gives credit for that; this
        does not. Every hole in a web tries the same depths, so a deeper one can only add to those tried.
        """
        s, holes, step = self.section.sizes, self.section.holes, _HOLE_STEP * self.flat_web
        assert s and holes
        pattern = (math.pi / 2, 0.0) if bent else (None, None)
        depths = step * np.arange(math.ceil(holes.depth / step) + 2)
        strips = (buckling(beside_hole(s, float(depth)), factors.POISSON, *pattern) for depth in depths)
        stresses = np.array([least_up_to(strip, holes.length) for strip in strips])
        # Within half a step of a point, a parabola's lowest lies at most 1/8 of its second difference below.
        dips = np.maximum(np.diff(stresses, 2), 0) / 8
        return float((stresses[:-1] - np.append(dips[0], dips)).min())

    def _elastic(self, way: Bending | None, sense: int) -> tuple[Value, Value | None]:
        """The local and the distortional buckling stress, with the effect of any holes."""
        calc, section, curve = self.calc, self.section, self.curve(way, sense)
        s, outline, holes = section.sizes, section.drawn, section.holes
        strong = way is not None and abs(math.sin(way.angle)) > 0.7
        closed_form = None
        if s and section.form in _LIPPED:
            sizes = s.depth, s.width, s.lip, s.lip_angle, s.web, strong
            closed_form = distortional.closed_form(*sizes)
        # It has no case for the weak axis, where that for compression gives only the effect of holes.
        expected = closed_form.half_wavelength if closed_form and (way is None or strong) else None
        mode = distortional_mode(outline, curve, expected)
        local, distorted = local_mode(outline, curve).stress, mode.stress if mode else None
        if holes and s:
            local = min(local, self._beside_holes(strong) * (1.0 if strong else self._net_share))
            if closed_form and distorted:
                thinner = distortional.web_with_holes(s.web, holes.length, closed_form.half_wavelength)
                distorted *= min(
                    distortional.closed_form(*sizes, thinner).stress / closed_form.stress, thinner / s.web
                )
        return (
            calc.given("F_crl", local * self.elasticity, STRESS, "Elastic local buckling", ANALYSIS),
            distorted
            and calc.given(
                "F_crd", distorted * self.elasticity, STRESS, "Elastic distortional buckling", ANALYSIS
            ),
        )

    def _holed(self, value: Value) -> Value:
        if not self.section.holes:
            return value
        return self.calc.given("k_h", self._net_share, RATIO, "Share of the area left by the holes") * value

    def tension(self) -> Governing:
        ultimate = self.calc.given("F_u", self.section.material.tensile_strength, STRESS, "Tensile strength")
        yielding = factors.YIELDING.available(self.area * self.fy, self.method), clause("D2")
        return least(
            [yielding, (factors.RUPTURE.available(self.net_area * ultimate, self.method), clause("D3"))]
        )

    def compression(self, lengths: Lengths, compressed: Value = True) -> Governing:
        calc = self.calc
        stress = strength.column_stress(calc, self.fy, self._holed(self.elastic_column(lengths)))
        overall = calc.step("P_ne", self.area * stress, FORCE, "Global buckling", clause("E2"))
        limits = [(overall, clause("E2"))]
        if not self.solid:
            local, distorted = self._elastic(None, SAGGING)
            yielding = calc.step("P_y", self._holed(self.area * self.fy), FORCE, "Squash load")
            limits += [
                (strength.local(calc, "P_nl", overall, local * self.area, FORCE), clause("E3.2")),
                (yielding, clause("E3.2")),
            ]
            if distorted is not None:
                limits.append(
                    (strength.distortional_column(calc, yielding, distorted * self.area), clause("E4"))
                )
        nominal, source = least(limits)
        return self._available(nominal, factors.COMPRESSION), source

    def elastic_lateral(self, at: int, way: Bending, sense: int, restraint: Restraint) -> Value | None:
        moment = super().elastic_lateral(at, way, sense, restraint)
        if moment is None:
            return None
        if self.section.form == "lipped zee" and self.section.held and at == 0:
            share = 0.5 * math.sqrt(self.found.drawn[1].inertia / self.found.principal[1].inertia)
            meaning = "To half the moment that its inertia about the web gives"
            moment = self.calc.given("k_z", min(share, 1.0), RATIO, meaning, clause("F2.1.3")) * moment
        return self._holed(moment)

    def _share_at_hole(self, way: Bending, depth: float) -> float:
        """What a hole of this depth leaves of the section modulus."""
        section, found, t = self.section, self.found, self.section.web
        if section.form != "lipped zee":
            # Laid flat, a channel's web is its nearer fibre. Counting it twice covers the centroid's shift.
            arm_squared = depth**2 / 12 if abs(math.sin(way.angle)) > 0.7 else min(way.reach) ** 2 * 2
            return 1 - depth * t * arm_squared / way.inertia
        # A zee's hole is centered on its centroid, which stays there. Unless it is held, its axes turn.
        gross = np.array([[found.drawn[1].inertia, found.product], [found.product, found.drawn[0].inertia]])
        net = gross - np.diag([t**2, depth**2]) * depth * t / 12
        toward = np.array([math.cos(way.angle), math.sin(way.angle)])
        gradient = toward / (toward @ net @ toward) if section.held else np.linalg.solve(net, toward)
        peak = np.abs((np.array(section.drawn.outer) - found.centroid) @ gradient).max()
        return min(1.0, float(1 / (peak * way.section_modulus)))

    def _net_modulus(self, way: Bending, gross: Value) -> Value:
        if not (holes := self.section.holes):
            return gross
        share = self.calc.given(
            "k_I", self._share_at_hole(way, holes.depth), RATIO, "Share of S left at a hole"
        )
        return self.calc.step("S_n", share * gross, SECTION_MODULUS, "Net section modulus")

    def _within_section(
        self, way: Bending, sense: int, pressed: Value, overall: Value, yielding: Value
    ) -> list[tuple[Value, str]]:
        if self.solid:
            return []
        local, distorted = self._elastic(way, sense)
        limits = [(strength.local(self.calc, "M_nl", overall, local * pressed, MOMENT), clause("F3.2"))]
        if distorted is not None:
            limits.append(
                (strength.distortional_beam(self.calc, "M_nd", yielding, distorted * pressed), clause("F4"))
            )
        return limits

    def bent(self, way: Bending, sense: int, elastic: Value | None) -> Governing:
        calc, (pressed, pulled) = self.calc, self.moduli(way, sense)
        first = self._net_modulus(way, np.minimum(pressed, pulled))
        overall = yielding = calc.step("M_y", first * self.fy, MOMENT, "Moment at first yield")
        if elastic is not None:
            stress = strength.lateral_stress(
                calc, self.fy, calc.step("F_cre", elastic / pressed, STRESS, "As a stress")
            )
            overall = calc.step(
                "M_ne", np.minimum(pressed * stress, yielding), MOMENT, "Global strength", clause("F2.1")
            )
        nominal, source = least(
            [(overall, clause("F2.1")), *self._within_section(way, sense, pressed, overall, yielding)]
        )
        return self._available(nominal, factors.FLEXURE), source

    def stiffness_share(self, axis: str, sense: int, service: Value) -> Value | None:
        """L2: the strength formulas, with the service moment in place of the yield moment."""
        calc, way = self.calc, self.found.drawn[AXES.index(axis)]
        service = calc.step("M_s", np.maximum(service, calc.constant(1, "lb·in")), MOMENT, "Service moment")
        limits = [(service, "")]
        for each in self._senses(way, sense):
            limits += self._within_section(way, each, self.moduli(way, each)[0], service, service)
        return calc.step(
            "k_e", least(limits)[0] / service, RATIO, "Effective share of the inertia", clause("L2")
        )

    def shear_stress(self, way: Bending) -> Governing:
        stress = webs.shear_stress(self.calc, self.modulus, self.fy, self.wall_ratio(way), way.wall_held)
        return self._available(stress, factors.SHEAR), clause("G2.1")

    def shear(self, axis: str, span: Value) -> Governing | None:
        calc, section = self.calc, self.section
        if axis == "weak" or section.form not in (*_ONE_WEB, "hat", "strut", "tube"):
            return super().shear(axis, span)
        flat, t = (
            calc.given("h", self.flat_web, SIZE, "Flat depth of a web"),
            calc.given("t", section.web, SIZE, "Wall"),
        )
        area = calc.step(
            "A_w", flat * t if section.webs == 1 else section.webs * flat * t, AREA, "Area of the webs"
        )
        nominal = webs.shear_stress(calc, self.modulus, self.fy, flat / t) * area
        if section.holes:
            nominal = (
                webs.hole_factor(calc, flat, calc.given("d_h", section.holes.depth, SIZE, "Hole"), t)
                * nominal
            )
        return self._available(nominal, factors.SHEAR), clause("G2.1")

    def crippling(self, length: Value, at_end: bool, two_flanges: bool = False) -> tuple[Value, Value] | str:
        """The nominal and the available strength of all its webs, or why G5 does not cover it.

        A hat, strut or tube is taken as two lipped channels that are not fastened.
        """
        calc, section, s = self.calc, self.section, self.section.sizes
        key = ("lipped channel", False) if section.webs == 2 else (section.form, section.fastened)
        if not s or key not in webs.CRIPPLING:
            return "Web crippling of this shape has no rule in the standard"
        deep = section.depth >= 4.5 or at_end or not two_flanges
        row = webs.CRIPPLING[key[0], key[1] and deep][
            f"{'E' if at_end else 'I'}{'T' if two_flanges else 'O'}F"
        ]
        if s.radius > row.most_radius * s.web * (1 + ROUND_OFF) or self.flat_web > 200 * s.web:
            return f"Web crippling is covered only to R/t = {row.most_radius:g} and h/t = 200"
        sizes = (("t", s.web, "Wall"), ("R", s.radius, "Inside radius"), ("h", self.flat_web, "Flat depth"))
        t, radius, flat = (calc.given(symbol, size, SIZE, meaning) for symbol, size, meaning in sizes)
        each = webs.crippling(calc, row, self.fy, t, radius, flat, length)
        nominal = each if section.webs == 1 else section.webs * each
        available = Factors(row.safety, row.resistance).available(nominal, self.method)
        return nominal, calc.step("P_a", available, FORCE, "Strength in web crippling", clause("G5"))

    def crippling_with_bending(self, force: Value, moment: Value, crippling: Value, sense: int) -> Value:
        """H3, from the nominal crippling strength."""
        braced = self.moment("strong", Restraint(None, sense=sense))[0] / self._available(
            1.0, factors.FLEXURE
        )
        braced = self.calc.step("M_nlo", braced, MOMENT, "Nominal strength of the cross-section in bending")
        return webs.crippling_with_bending(self.calc, force / crippling, moment / braced, self.method)

    def flange_stress(self) -> Governing:
        return self._available(self.fy, factors.FLEXURE), clause("H4")
