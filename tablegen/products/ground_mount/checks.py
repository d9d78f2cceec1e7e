"""The checks of a rack's members, from the purlins down to the feet."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from tablegen.analysis.frame.response import AXIAL, MOMENT_STRONG, SHEAR_STRONG, SHEAR_WEAK, TORQUE
from tablegen.calc import Calc, Value
from tablegen.codes.editions import Code
from tablegen.parts.framing.analysis import Analysis
from tablegen.parts.framing.arrays import with_components
from tablegen.parts.framing.diagrams import add_diagrams
from tablegen.parts.framing.members import (
    beam_lengths,
    check_deflection,
    check_members,
    forces_of,
    say_where,
)
from tablegen.parts.members import Lengths, Member, Restraint, Strengths, member_of
from tablegen.parts.members.bearing import Bearing, check_bearing
from tablegen.parts.members.demand import Demand
from tablegen.parts.sections.material import COLD_FORMED
from tablegen.parts.sections.section import Section
from tablegen.products.ground_mount import effects
from tablegen.products.ground_mount.joints import JointChecks
from tablegen.products.ground_mount.layout import Layout
from tablegen.products.ground_mount.loads import LoadedRow
from tablegen.products.ground_mount.model import Bolted
from tablegen.products.ground_mount.ratings import Rated
from tablegen.units import FORCE, MOMENT, RATIO, SIZE
from tablegen.wording import title_of

_LINEAR = {"ADM 2005": "4.1", "ADM 2020": "H.1"}


@dataclass(frozen=True)
class RackChecks:
    calc: Calc
    layout: Layout
    analysis: Analysis[LoadedRow]
    span: Value
    tilt: Value
    code: Code

    def run(self) -> None:
        self._purlins()
        self._girders()
        for prop in self.layout.props:
            self.calc.heading(title_of(prop.part))
            length = self.calc.given("L", self.layout.length_of(prop, self.tilt), SIZE, "Length, pin to pin")
            strengths = self._check(
                self._member(prop.part, prop.member.section), Lengths(length, length, length), 1
            )
            if prop.part == "rear_strut":
                self._beside_brace(strengths)
            self._joints.bolts(prop.part, prop.member)
        if self.layout.post:
            self._posts()
        if self.layout.brace:
            self._brace(self.layout.brace)
        if self.calc.drawing:
            self._diagrams()

    @property
    def _joints(self) -> JointChecks:
        return JointChecks(self.calc, self.layout, self.analysis, self.code)

    def _member(self, part: str, section: Section) -> Member:
        return member_of(self.calc, section, "LRFD", part, self.code)

    def _check(
        self, member: Member, lengths: Lengths, intervals: int, combinations: str = "LRFD"
    ) -> Strengths:
        strengths = member.strengths(lengths)
        check_members(self.analysis, combinations, member.part, intervals, strengths)
        return strengths

    def _crippling(self, member: Member, strengths: Strengths, combinations: str) -> None:
        """Of a cold-formed purlin on a girder. The largest force is taken with the largest moment."""
        calc, analysis = self.calc, self.analysis
        calc.heading("Purlins: bearing on a girder")
        worst = analysis.search(combinations, effects.on_purlin_clamps(1), [(1.0, np.inf)])()
        force = calc.given("R_r", np.maximum(-worst.effects[0], 0), FORCE, "Largest force on a girder")
        moment = analysis.largest(combinations, forces_of("purlin", effects.PURLIN_INTERVALS, MOMENT_STRONG))
        moment = calc.given("M_r", moment, MOMENT, "Largest moment")
        demand = Demand("strong", Restraint(None), moment, strengths.moment_strong, worst.combination)
        width, flush = (
            self.layout.girder.section.width,
            self.layout.rack.overhang < 1.5 * member.section.depth,
        )
        check_bearing(member, Bearing(force, worst.combination, width, "girder", False), demand)
        if flush:
            on_ends = analysis.search(combinations, effects.on_end_girders, [(1.0, np.inf)])()
            force = calc.given("R_e", np.maximum(-on_ends.effects[0], 0), FORCE, "The same on an end girder")
            check_bearing(member, Bearing(force, on_ends.combination, width, "girder", True), demand)

    def _for_purlins(self, method: str) -> str:
        name = with_components(method)
        return name if name in self.analysis.scheme.sets else method

    def _purlins(self) -> None:
        calc, layout, purlin = self.calc, self.layout, self.layout.purlin
        calc.heading("Purlins")
        overhang = layout.rack.overhang
        factored, service = self._for_purlins("LRFD"), self._for_purlins("ASD")
        lengths = beam_lengths(calc, self.span, overhang)
        member = self._member("purlin", purlin.section)
        strengths = self._check(member, lengths, effects.PURLIN_INTERVALS, factored)
        if limit := purlin.deflection_limit:
            id = "purlin.deflection"
            check_deflection(self.analysis, service, id, effects.purlin_sag(False), self.span, limit)
            if overhang:
                length = 2 * calc.given("L_o", overhang, SIZE, "Overhang")
                check_deflection(self.analysis, service, id, effects.purlin_sag(True), length, limit)
        if purlin.section.material.metal == COLD_FORMED:
            self._crippling(member, strengths, factored)
        self._joints.purlin_clamps(factored)
        self._joints.splices(factored)

    def _girders(self) -> None:
        calc, layout = self.calc, self.layout
        calc.heading("Girders")
        bearings, cantilevers = layout.bearings, layout.cantilevers
        longest = max(pairwise(bearings), key=lambda ends: ends[1] - ends[0])
        between = calc.given("L", longest[1] - longest[0], SIZE, "Longest length between supports")
        lengths = beam_lengths(calc, between, max(cantilevers))
        self._check(self._member("girder", layout.girder.section), lengths, 1)
        if not (limit := layout.girder.deflection_limit):
            return
        outer = bearings[0], bearings[-1]
        first, last = map(layout.joint_at, outer)
        stretches = (
            (0, first, cantilevers[0], 2, "Low cantilever"),
            (first, last, outer[1] - outer[0], 1, "Length between the outer supports"),
            (last, len(layout.joints) - 1, cantilevers[1], 2, "High cantilever"),
        )
        for start, stop, size, times, meaning in stretches:
            if stop > start:
                length = calc.given("L", size, SIZE, meaning)
                select = effects.girder_sag(layout, start, stop, outer)
                length = length if times == 1 else times * length
                check_deflection(self.analysis, "ASD", "girder.deflection", select, length, limit)

    def _posts(self) -> None:
        calc, layout, post = self.calc, self.layout, self.layout.post
        assert post
        calc.heading("Posts")
        height = calc.given(
            "H", layout.on_girder(layout.post_position, self.tilt)[1], SIZE, "Height of the post"
        )
        fixity = calc.given("L_f", post.fixity_depth, SIZE, "Depth to fixity")
        unbraced = calc.step("L_b", height + fixity, SIZE, "Unbraced length")
        k = calc.given("K", post.k, RATIO, "Effective length factor")
        effective = calc.step("L_c", k * unbraced, SIZE, "Effective length")
        strengths = self._member("post", post.section).strengths(Lengths(effective, effective, unbraced))
        # AISC's rule for torsion with other forces is for closed shapes.
        apart = strengths.code == "AISC 360-16" and not post.section.closed
        check_members(
            self.analysis, "LRFD", "post", 1, replace(strengths, torsion=None) if apart else strengths
        )
        self._post_torsion(strengths)
        self._joints.post_head()

    def _post_torsion(self, strengths: Strengths) -> None:
        calc, torsion, meaning = self.calc, strengths.torsion, "Shear with torsion"
        capacities = (strengths.shear_strong, strengths.shear_weak, torsion)
        search = self.analysis.search(
            "LRFD", forces_of("post", 1, SHEAR_STRONG, SHEAR_WEAK, TORQUE), capacities
        )
        worst = search(lambda r: np.maximum(r[0], r[1]) + r[2], only_checked=True)
        say_where(calc, meaning, worst)
        strong, weak, torque = np.abs(worst.effects)
        strong = calc.given("V_x", strong, FORCE, "Shear with strong-axis bending") / capacities[0]
        weak = calc.given("V_y", weak, FORCE, "Shear with weak-axis bending") / capacities[1]
        total = np.maximum(strong, weak) + calc.given("T_r", torque, MOMENT, "Torque") / torsion
        total = calc.step("U", total, RATIO, meaning)
        calc.check("post.torsion", total, 1.0, RATIO, strengths.clauses["torsion"], worst.combination)

    def _beside_brace(self, s: Strengths) -> None:
        Rated(self.analysis, "LRFD").together(
            "rear_strut.braced",
            effects.beside_other_diagonal(self.layout),
            ((s.compression, s.tension), s.moment_strong, s.moment_weak),
            "Axial force with flexure, under the brace's other diagonal",
            f"{s.code} {_LINEAR.get(s.code, 'H1')}",
        )

    def _brace(self, brace: Bolted) -> None:
        calc = self.calc
        calc.heading("Cross brace")
        calc.remark("One diagonal stands for the crossed pair, so its compression is the other's tension.")
        rise = calc.given("L_r", self.layout.length_of(self.layout.props[-1], self.tilt), SIZE, "Rear strut")
        length = calc.step("L_br", np.sqrt(self.span**2 + rise**2), SIZE, "Length of a diagonal")
        strengths = self._member("brace", brace.section).strengths(Lengths(length, length, length))
        check_members(self.analysis, "LRFD", "brace", 4, replace(strengths, compression=strengths.tension))
        self._joints.bolts("brace", brace)

    def _diagrams(self) -> None:
        row = self.analysis.solved[0].structure.row
        self.calc.heading("Force diagrams")
        bent = row.bents[len(row.bents) // 2 - (len(row.bents) == 2)]
        check = "post.combined" if self.layout.post else "girder.combined"
        add_diagrams(
            self.analysis,
            "LRFD",
            check,
            "An inner bent" if len(row.bents) > 2 else "A bent",
            bent.members,
            (MOMENT_STRONG, AXIAL),
        )
        for name, purlin in (("The lowest purlin", row.purlins[0]), ("The highest purlin", row.purlins[-1])):
            add_diagrams(
                self.analysis,
                self._for_purlins("LRFD"),
                "purlin.combined",
                name,
                purlin,
                (MOMENT_STRONG, SHEAR_STRONG),
            )
