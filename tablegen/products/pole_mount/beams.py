"""The beams: their strength, what stops them twisting, and their bearing on the arms."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from tablegen.analysis.braced_beam import buckling_moment
from tablegen.analysis.frame.response import MOMENT_STRONG
from tablegen.calc import Calc, Value
from tablegen.codes.aisc360 import connections as aisc
from tablegen.codes.aisc360.factors import BUCKLING
from tablegen.parts.framing.analysis import Analysis
from tablegen.parts.framing.members import beam_lengths, check_members, forces_of
from tablegen.parts.members import Lengths, Member, Restraint, Strengths
from tablegen.parts.members.bearing import Bearing, check_bearing
from tablegen.parts.members.demand import Demand
from tablegen.parts.sections.material import ALUMINUM
from tablegen.products.pole_mount.connections import ON_ARMS
from tablegen.products.pole_mount.layout import Layout
from tablegen.products.pole_mount.loads import LoadedMount
from tablegen.products.pole_mount.shapes import is_monosymmetric, is_structural, rigidities, warps
from tablegen.units import FORCE, INERTIA, MOMENT, SIZE, STRESS, WARPING

_buckling_moment = lru_cache(maxsize=256)(buckling_moment)
_BY_ANALYSIS = "By a buckling analysis, with equal loads on the top flange"


@dataclass(frozen=True)
class BeamChecks:
    calc: Calc
    layout: Layout
    analysis: Analysis[LoadedMount]
    combinations: str
    member: Member

    def run(self) -> Value:
        """Returns the moment that bracing a beam at its full strength puts in a rail, if rails brace it."""
        calc, layout, beam = self.calc, self.layout, self.member.section
        held, structural, cb = layout.framing.rails_hold_twist, is_structural(beam), layout.framing.beam_cb
        between = calc.given("L", float(np.diff(layout.arms).max()), SIZE, "Longest length between arms")
        lengths = beam_lengths(calc, between, layout.cantilever, held=held)
        if not (structural or beam.closed):
            lengths, cb = self._lengthened(lengths), 1.0  # the analysis has the moment's gradient in it
        strengths = self.member.strengths(lengths, cb)
        if warps(beam) and not held:
            flange = calc.step(
                "M_cf", strengths.moment_weak / 2, MOMENT, "The top flange alone, which the rails push"
            )
            strengths = replace(strengths, moment_weak=flange)
        if warps(beam):  # its twist is the rails' to hold, or acts through the flange
            strengths = replace(strengths, torsion=None)
        check_members(self.analysis, self.combinations, "beam", 1, strengths)
        if not structural:
            self._bearing(strengths)
        if beam.closed or not held:
            return None
        if structural:
            self._bracing()
        source = aisc.BRACING if structural else ""
        return calc.step("M_br", aisc.BRACE_MOMENT * strengths.moment_strong, MOMENT, "On a brace", source)

    def _spring(self, web: Value = None) -> float:
        """The rail and the clamp in series, and with them a steel `web` of this stiffness."""
        calc, layout, clamp = self.calc, self.layout, self.layout.duty.rail_clamp
        rail = 2 * layout.rail.modulus * layout.rail.inertia_strong / layout.beam_spacing
        own = 1 / calc.given("β_r", rail, MOMENT, "Rail's stiffness per radian, 2EI over its span")
        flexibility, source = (own, "") if web is None else (1 / web + own, aisc.BRACING)
        if clamp and clamp.stiffness:
            flexibility += 1 / calc.given("β_c", clamp.stiffness, MOMENT, "Clamp's stiffness, per radian")
        return float(
            calc.step("β_T", aisc.BRACE_STIFFNESS / flexibility, MOMENT, "Stiffness counted", source)
        )

    def _critical(self, spring: float) -> float:
        layout = self.layout
        rails, beam = layout.joints[layout.joints_at(layout.rails)], rigidities(self.member.section)
        return _buckling_moment(beam, tuple(rails), tuple(layout.arms), spring, layout.beam_offsets.height)

    def _bracing(self) -> None:
        """Whether a steel I's web, the clamp and the rail are stiff enough to hold its twist."""
        calc, beam = self.calc, self.member.section
        calc.heading("Beams: bracing by the rails")
        modulus = calc.given("E", beam.modulus, STRESS, "Modulus of the steel")
        web = aisc.web_stiffness(calc, modulus, calc.given("t_w", beam.web, SIZE, "Web thickness"))
        if np.isinf(critical := self._critical(self._spring(web))):
            return
        critical = calc.given("M_cr", critical, MOMENT, _BY_ANALYSIS)
        allowed = calc.step("M_a", BUCKLING.available(critical, self.member.method), MOMENT, "Available")
        search = self.analysis.search(self.combinations, forces_of("beam", 1, MOMENT_STRONG), [allowed])
        worst = search(only_checked=True)
        moment = calc.given("M_x", np.abs(worst.effects[0]), MOMENT, "Largest moment")
        calc.check("beam.bracing", moment, allowed, MOMENT, aisc.BRACING, worst.combination)

    def _rated_spring(self) -> float:
        """No rule gives how far other sections distort under a clamp, so its rating must include that."""
        beam, clamp = self.member.section, self.layout.duty.rail_clamp
        if not self.layout.framing.rails_hold_twist:
            return 0.0
        if is_monosymmetric(beam):
            self.calc.remark("Its top and bottom differ, so the rails are not counted against its buckling.")
            return 0.0
        if clamp and clamp.stiffness:
            return self._spring()
        self.calc.warn(
            f"The rails are not counted against the buckling of {beam.name}: give rail_clamp.stiffness, "
            "from a test on that section."
        )
        return 0.0

    def _lengthened(self, lengths: Lengths) -> Lengths:
        """To the length at which a uniform moment buckles it as soon, so that its own standard can follow."""
        calc, beam = self.calc, self.member.section
        if np.isinf(critical := self._critical(self._rated_spring())):
            return lengths
        moment, own = calc.given("M_cr", critical, MOMENT, _BY_ANALYSIS), rigidities(beam)
        e = calc.given("E", beam.modulus, STRESS, "Modulus of elasticity")
        g = calc.given("G", beam.shear_modulus, STRESS, "Shear modulus")
        lateral = e * calc.given("I_y", own.lateral / beam.modulus, INERTIA, "Least inertia sideways")
        pure = g * calc.given("J", beam.torsion_constant, INERTIA, "Torsion constant")
        warping = e * calc.given("C_w", own.warping / beam.modulus, WARPING, "Warping constant")
        # M² = (π/L)² E Iy [G J + (π/L)² E Cw], solved for L.
        twisted = calc.step("L_J", calc.pi * np.sqrt(lateral * pure) / moment, SIZE, "By pure torsion alone")
        warped = np.sqrt(calc.pi**2 * np.sqrt(lateral * warping) / moment)
        warped = calc.step("L_w", warped, SIZE, "By warping alone")
        length = np.sqrt(twisted**2 / 2 + np.sqrt(twisted**4 / 4 + warped**4))
        length = calc.step("L_u", length, SIZE, "Length that buckles under that moment, uniform")
        longer = calc.step("L_bu", np.maximum(lengths.lateral, length), SIZE, "Unbraced length taken")
        return replace(lengths, lateral=longer)

    def _bearing(self, strengths: Strengths) -> None:
        """The largest force on an arm, of either sign, is taken with the largest moment."""
        calc, layout, beam, arm = self.calc, self.layout, self.member.section, self.layout.sections["arm"]
        if beam.form == "pipe" and beam.material.metal == ALUMINUM and not beam.bearing_rating:
            calc.warn(
                f"The wall of {beam.name} is not checked where it bears on an arm: give a bearing_rating."
            )
            return
        calc.heading("Beams: bearing on an arm")
        worst = self.analysis.search(self.combinations, ON_ARMS, [1.0])()
        force = calc.given("R_r", np.abs(worst.effects[0]), FORCE, "Largest force on an arm")
        moment = self.analysis.largest(self.combinations, forces_of("beam", 1, MOMENT_STRONG))
        moment = calc.given("M_r", moment, MOMENT, "Largest moment")
        demand = Demand("strong", Restraint(None), moment, strengths.moment_strong, worst.combination)
        length = None if arm.family == "round" else arm.width
        to_rail = float(np.abs(layout.rails[:, None] - layout.arms).min()) - layout.rail.width / 2
        flush = layout.cantilever + layout.framing.beam_extension < 1.5 * beam.depth + arm.width / 2
        for at_end in (False, True) if flush else (False,):
            bearing = Bearing(
                force, worst.combination, length, "flat-topped arm", at_end, opposed_within=to_rail
            )
            check_bearing(self.member, bearing, demand)
