"""The checks of a rack's joints: purlin clamps and splices, the struts' bolts, and the post head."""

from dataclasses import dataclass

from tablegen.analysis.frame.response import AXIAL, MOMENT_STRONG, MOMENT_WEAK, SHEAR_STRONG, SHEAR_WEAK
from tablegen.calc import Calc, Value
from tablegen.codes.editions import Code
from tablegen.parts.fixings import TESTED
from tablegen.parts.framing.analysis import Analysis
from tablegen.parts.framing.members import check_force, forces_of
from tablegen.parts.members import bolt_strengths
from tablegen.parts.sections.section import Section
from tablegen.products.ground_mount import effects
from tablegen.products.ground_mount.layout import Layout
from tablegen.products.ground_mount.loads import LoadedRow
from tablegen.products.ground_mount.model import Bolted, Seat
from tablegen.products.ground_mount.ratings import Rated
from tablegen.units import FORCE, MOMENT

Capacities = dict[str, tuple[Value, str]]


@dataclass(frozen=True)
class JointChecks:
    calc: Calc
    layout: Layout
    analysis: Analysis[LoadedRow]
    code: Code

    def purlin_clamps(self, combinations: str) -> None:
        rated, purlin, on = Rated(self.analysis, combinations), self.layout.purlin, effects.on_purlin_clamps
        self.calc.heading("Purlin clamps and splices")
        rated.force("clamp.purlin_uplift", purlin.clamp_uplift, on(1), 1, "Uplift on a purlin clamp")
        rated.force("clamp.purlin_compression", purlin.clamp_compression, on(1), -1, "Load on a purlin clamp")
        rated.resultant("clamp.purlin_slip", purlin.clamp_slip, on(0, 2), 2, FORCE, "Slip at a purlin clamp")
        rated.resultant(
            "clamp.purlin_moment", purlin.clamp_moment, on(3, 4, 5), 3, MOMENT, "Moment on a purlin clamp"
        )

    def splices(self, combinations: str) -> None:
        calc, rated = self.calc, Rated(self.analysis, combinations)
        if not (splice := self.layout.purlin.splice):
            return
        capacities = (
            calc.given("P_a", splice.axial, FORCE, "Splice, tested rating along the purlin"),
            calc.given("M_ax", splice.moment_strong, MOMENT, "The same in strong-axis bending"),
            calc.given("M_ay", splice.moment_weak, MOMENT, "The same in weak-axis bending"),
        )
        bending = forces_of("purlin", effects.PURLIN_INTERVALS, AXIAL, MOMENT_STRONG, MOMENT_WEAK)
        rated.together("splice.combined", bending, capacities, "Bending of a splice", TESTED)
        shears = forces_of("purlin", 1, SHEAR_STRONG, SHEAR_WEAK)
        rated.resultant("splice.shear", splice.shear, shears, 2, FORCE, "Shear in a splice")

    def post_head(self) -> None:
        rated, post, on = Rated(self.analysis, "LRFD"), self.layout.post, effects.post_head
        assert post
        rated.force("post.head_tension", post.head_tension, on(True), 1, "Tension in the head")
        rated.force("post.head_compression", post.head_compression, on(True), -1, "Load on the head")
        rated.resultant("post.head_shear", post.head_shear, on(False), 2, FORCE, "Shear in the head")
        rated.resultant(
            "post.head_moment", post.head_moment, effects.post_head_moments, 2, MOMENT, "Moment in the head"
        )

    def bolts(self, part: str, member: Bolted) -> None:
        found = bolt_strengths(self.calc, member.bolt, member.section.material, self.code, "LRFD")
        found |= self._carriers(part, member)
        capacities = {f"{part}.{state}": strength for state, strength in found.items()}
        check_force(self.analysis, "LRFD", forces_of(part, 1, AXIAL), 0, "Force on a bolt", capacities)
        if part != "brace":  # whose ends turn freely
            meaning = f"Moment on the {part.replace('_', ' ')}'s joint"
            Rated(self.analysis, "LRFD").resultant(
                f"{part}.joint_moment", member.joint_moment, effects.at_strut_ends(part), 2, MOMENT, meaning
            )

    def _carriers(self, part: str, member: Bolted) -> Capacities:
        """The strengths of what the member is bolted to."""
        calc, girder, post, found = self.calc, self.layout.girder, self.layout.post, Capacities()
        if member.bracket:
            found["bracket"] = calc.given("R_a", member.bracket, FORCE, "Bracket, tested rating"), TESTED
        if part == "brace":
            if not member.bracket:
                strut = self.layout.props[-1].member
                lap = Seat.model_construct(
                    wall=strut.bolt.wall, walls=1, edge_distance=strut.bolt.edge_distance
                )
                found["strut_bearing"] = self._bearing("rear strut", member, lap, strut.section)
            return found
        if girder.seat:
            found["girder_bearing"] = self._bearing("girder", member, girder.seat, girder.section)
        if post and post.seat:
            found["post_bearing"] = self._bearing("post", member, post.seat, post.section)
        return found

    def _bearing(self, name: str, member: Bolted, seat: Seat, section: Section) -> tuple[Value, str]:
        self.calc.remark(f"The bolt's bearing on the {name}:")
        bolt = member.bolt.model_copy(update=dict(seat))
        value, clause = bolt_strengths(self.calc, bolt, section.material, self.code, "LRFD")["bolt_bearing"]
        return self.calc.given(f"R_{name[0]}b", value, FORCE, f"On the {name}"), clause
