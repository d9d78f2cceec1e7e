"""The checks of a pole mount's members, from the rails down."""

import math
from dataclasses import dataclass, replace
from typing import Final

import numpy as np

from tablegen.analysis.frame import Effects, Response
from tablegen.analysis.frame.response import AXIAL, MOMENT_STRONG, MOMENT_WEAK, SHEAR_STRONG
from tablegen.calc import Calc, Value
from tablegen.codes.editions import Code
from tablegen.parts.framing.analysis import EFFECTIVE_LENGTH_INSTABILITY, Analysis
from tablegen.parts.framing.arrays import ASD_MEMBERS
from tablegen.parts.framing.diagrams import add_diagrams
from tablegen.parts.framing.members import (
    beam_lengths,
    check_deflection,
    check_members,
    forces_of,
    resultant,
    say_where,
)
from tablegen.parts.members import Lengths, Member, Strengths, member_of
from tablegen.parts.members.by_elements import Welds
from tablegen.parts.members.strengths import CANTILEVER_K
from tablegen.parts.sections.material import ALUMINUM, STEEL
from tablegen.products.pole_mount.beams import BeamChecks
from tablegen.products.pole_mount.connections import seat_force
from tablegen.products.pole_mount.grades import warn_of_stock_pipe
from tablegen.products.pole_mount.layout import Layout
from tablegen.products.pole_mount.loads import LoadedMount
from tablegen.products.pole_mount.model import HEAD_PARTS
from tablegen.products.pole_mount.rails import LoadedRail, sag
from tablegen.products.pole_mount.shapes import is_structural, least_inertia, warps
from tablegen.products.pole_mount.warping import check_warping
from tablegen.units import DEFLECTION, FORCE, MOMENT, RATIO, SIZE

STEEL_CODE: Final = "AISC 360-16"
WELDED = Welds("4043", ends_only=False)
"""The weakest filler, and the whole member: an arm is welded where it bends most."""

LARGEST_SLENDERNESS = 200.0


def pole_tops(loaded: LoadedMount, response: Response) -> Effects:
    """Their two horizontal movements."""
    tops = loaded.mount.tops
    names = tuple(f"pole {number}" for number in range(1, len(tops) + 1))
    return Effects(np.stack([response.movement(top) for top in tops], axis=-3), names).only(0, 2)


def member_combinations(layout: Layout) -> str:
    return "LRFD" if layout.framing.method == "LRFD" else ASD_MEMBERS


@dataclass(frozen=True)
class MountChecks:
    calc: Calc
    layout: Layout
    analysis: Analysis[LoadedMount]
    rail: Analysis[LoadedRail]
    height: Value
    aluminum_code: Code

    @property
    def combinations(self) -> str:
        return member_combinations(self.layout)

    def run(self) -> None:
        calc, layout = self.calc, self.layout
        self.analysis.check_stability(self.combinations, EFFECTIVE_LENGTH_INSTABILITY)
        calc.heading("Beams")
        self._rails(BeamChecks(calc, layout, self.analysis, self.combinations, self._member("beam")).run())
        for part, title, length in (
            ("arm", "Arms", layout.beam_spacing / 2),
            ("core", "Core", layout.duty.arm_spacing / 2),
        ):
            calc.heading(title)
            free = calc.given("L_b", length, SIZE, "Cantilever")
            effective = calc.step("L_c", CANTILEVER_K * free, SIZE, "Effective length")
            self._check(part, Lengths(effective, effective, free))
        calc.heading("Tie")
        length = calc.given("L", layout.duty.arm_spacing, SIZE, "Length")
        self._check("tie", Lengths(length, length, length))
        self._pole()
        if calc.drawing:
            self._diagrams()

    def _member(self, part: str) -> Member:
        layout, section = self.layout, self.layout.sections[part]
        warn_of_stock_pipe(self.calc, section)
        welded = part in HEAD_PARTS and section.material.metal == ALUMINUM and not layout.duty.bolted
        id = "section" if is_structural(section) else part
        return member_of(
            self.calc, section, layout.framing.method, id, self.aluminum_code, WELDED if welded else None
        )

    def _check(self, part: str, lengths: Lengths) -> None:
        member = self._member(part)
        strengths = member.strengths(lengths)
        check_members(self.analysis, self.combinations, part, 1, strengths)
        # The beams hold an arm's twist, and the arms the tie's. These two carry torque to hold the rest.
        if part in ("pole", "core") and warps(member.section) and not is_structural(member.section):
            check_warping(self.analysis, self.combinations, member, strengths, lengths.lateral)

    def _rails(self, bracing: Value) -> None:
        calc, layout, framing = self.calc, self.layout, self.layout.framing
        calc.heading("Rails")
        between = calc.given("L", layout.beam_spacing, SIZE, "Between the beams")
        lengths = beam_lengths(calc, between, layout.rail_overhang)
        strengths = member_of(calc, layout.rail, framing.method, "rail", self.aluminum_code).strengths(
            lengths
        )
        if bracing is not None:
            left = np.maximum(strengths.moment_strong - bracing, calc.constant(1, "lb·in"))
            strengths = replace(
                strengths, moment_strong=calc.step("M_cr", left, MOMENT, "Left after bracing a beam")
            )
        check_members(self.rail, framing.method, "rail", 4, strengths)
        if framing.rails_hold_twist and layout.beam_offsets.across:
            self._holding(strengths)
        if limit := framing.rail_deflection_limit:
            check_deflection(self.rail, "ASD", "rail.deflection", sag(1, 2), between, limit)
            twice = 2 * calc.given("L_o", layout.rail_overhang, SIZE, "Cantilever")
            check_deflection(self.rail, "ASD", "rail.deflection", sag(0, 3), twice, limit)

    def _holding(self, s: Strengths) -> None:
        """A rail loads a beam off its shear center and takes that couple back, in either sense."""
        calc, method, title = self.calc, self.layout.framing.method, "Bending with a beam's couple"
        select = forces_of("rail", 4, AXIAL, MOMENT_STRONG, MOMENT_WEAK)
        axial = calc.step("P_a", np.minimum(s.compression, s.tension), FORCE, "Lesser axial strength")
        worst = self.rail.search(method, select, [axial, s.moment_strong, s.moment_weak])(
            lambda r: r[0] + r[1] + r[2]
        )
        say_where(calc, title, worst)
        force, strong, weak = np.abs(worst.effects)
        seat = calc.given("R", seat_force(self.rail, method, 0), FORCE, "Largest force on a beam")
        couple = seat * calc.given("e", self.layout.beam_offsets.across, SIZE, "From its shear center")
        total = calc.given("P_r", force, FORCE, "Axial force") / axial
        total = total + (calc.given("M_x", strong, MOMENT, "Strong-axis moment") + couple) / s.moment_strong
        total = total + calc.given("M_y", weak, MOMENT, "Weak-axis moment") / s.moment_weak
        total = calc.step("U", total, RATIO, title)
        calc.check("rail.holding", total, 1.0, RATIO, f"{s.code}, ratios added", worst.combination)

    def _pole(self) -> None:
        calc, poles, shape = self.calc, self.layout.poles, self.layout.sections["pole"]
        calc.heading("Pole")
        k = calc.given("K", poles.k, RATIO, "Effective length factor")
        effective = calc.step("L_c", k * self.height, SIZE, "Effective length")
        radius = calc.given(
            "r_min", math.sqrt(least_inertia(shape) / shape.area), SIZE, "Least radius of gyration"
        )
        slenderness = calc.step("λ", effective / radius, RATIO, "Slenderness")
        source = "AISC 360-16 E2, user note" if shape.material.metal == STEEL else "Practical limit"
        calc.check("pole.slenderness", slenderness, LARGEST_SLENDERNESS, RATIO, source)
        self._check("pole", Lengths(effective, effective, self.height))

        worst = self.analysis.search("ASD", pole_tops, (1.0, 1.0))(resultant)
        say_where(calc, "Sway", worst)
        sway = calc.given(
            "Δ", np.hypot(*worst.effects), DEFLECTION, "Sway of the pole's top, on a rigid pier"
        )
        calc.publish("pole.sway", sway, DEFLECTION, "Pole sway")
        if limit := poles.sway_limit:
            allowed = calc.step("Δ_a", self.height / limit, DEFLECTION, "Sway limit")
            calc.check("pole.sway", sway, allowed, DEFLECTION, f"L/{limit:g}", worst.combination)

    def _diagrams(self) -> None:
        analysis, mount = self.analysis, self.analysis.solved[0].structure.mount
        groups = mount.frame.groups
        self.calc.heading("Force diagrams")
        side = groups["pole"][:2] + groups["arm"][:3]
        add_diagrams(analysis, self.combinations, "pole.combined", "A pole and arm", side, (MOMENT_STRONG,))
        high = groups["beam"][len(groups["beam"]) // 2 :]
        add_diagrams(
            analysis, self.combinations, "beam.combined", "The high beam", high, (MOMENT_STRONG, SHEAR_STRONG)
        )
        add_diagrams(
            self.rail, self.layout.framing.method, "rail.combined", "A rail", [0, 1, 2, 3], (MOMENT_STRONG,)
        )
