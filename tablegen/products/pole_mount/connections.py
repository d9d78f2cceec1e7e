"""A pole mount's clamps, joints, welds and splices. Ratings are allowable, so they meet ASD loads."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from tablegen.analysis.frame import Effects, Response
from tablegen.analysis.frame.response import (
    AXIAL,
    MOMENT_STRONG,
    MOMENT_WEAK,
    SHEAR_STRONG,
    SHEAR_WEAK,
    TORQUE,
)
from tablegen.calc import Calc, Labels, Value, plain
from tablegen.calc.sheet import Bound
from tablegen.codes.aisc360 import connections as aisc
from tablegen.codes.asce7.combinations import combinations, name_of
from tablegen.parts.framing.analysis import Analysis, Select
from tablegen.parts.framing.members import forces_of, resultant, say_where
from tablegen.products.pole_mount.layout import Layout
from tablegen.products.pole_mount.loads import LoadedMount
from tablegen.products.pole_mount.model import Joint
from tablegen.products.pole_mount.rails import LoadedRail, on_seats
from tablegen.products.pole_mount.shapes import center_offset, is_structural
from tablegen.units import (
    FORCE,
    MOMENT,
    PRESSURE,
    RATIO,
    SIZE,
    SMALL_FORCE,
    SMALL_MOMENT,
    STRESS,
    SURFACE,
)

RATED = "Rating in the spec"

_AS_A_POLE = (AXIAL, SHEAR_STRONG, SHEAR_WEAK, TORQUE, MOMENT_STRONG, MOMENT_WEAK)
_FROM_AN_ARM = (SHEAR_STRONG, AXIAL, SHEAR_WEAK, MOMENT_WEAK, TORQUE, MOMENT_STRONG)
"""An arm's forces, as the joint on top of it sees them: through it, across it, twisting and rocking it."""


def _ends(
    group: str, every: int, *ends: tuple[int, float], order: Sequence[int] = _AS_A_POLE
) -> Select[LoadedMount]:
    """Each end is a piece, among the `every` that make one member of the group, and a share of its length."""

    def select(loaded: LoadedMount, response: Response) -> Effects:
        pieces = np.reshape(loaded.frame.groups[group], (-1, every))[:, [piece for piece, _ in ends]]
        shares = np.tile([share for _, share in ends], len(pieces))
        names = tuple(loaded.frame.members[piece].name for piece in pieces.ravel())
        return Effects(response.forces_at(pieces.ravel(), shares), names).only(*order)

    return select


ON_ARMS = _ends("arm", 3, (0, 0.0), (2, 1.0), order=[SHEAR_STRONG])
"""The force between a beam and an arm, square to the modules."""


def seat_force(rail: Analysis[LoadedRail], combinations: str, component: int, sign: int = 0) -> Value:
    """The largest between a rail and a beam, along one of the rail's `axes`."""
    return rail.largest(combinations, lambda *solved: on_seats(*solved).only(component), sign)


def _joint_score(r: Any) -> Value:
    return r[0] + resultant((r[1], r[2])) + r[3] + resultant((r[4], r[5]))


def _weld_score(r: Any) -> Value:
    return resultant((r[0] + resultant((r[4], r[5])), resultant((r[1], r[2])) + r[3]))


@dataclass(frozen=True)
class Connections:
    calc: Calc
    layout: Layout
    frame: Analysis[LoadedMount]
    rail: Analysis[LoadedRail]
    unrated: list[str] = field(default_factory=list)

    def run(self, member_combinations: str, standard: str, tilt: Value, loads: dict[str, Value]) -> None:
        """`loads` are the amplitudes, with the "clamp uplift" pressure."""
        layout, duty = self.layout, self.layout.duty
        self._module_clamps(standard, tilt, loads)
        self._rail_clamps()
        if layout.slope > layout.framing.rail_stock + 1e-9:
            self._moment("rail_splice", self.rail, forces_of("rail", 4, MOMENT_STRONG), duty.rail_splice)
        if layout.beam_length > layout.framing.beam_stock + 1e-9:
            self._moment("beam_splice", self.frame, forces_of("beam", 1, MOMENT_STRONG), duty.beam_splice)
        on_arms = _ends("arm", 3, (0, 0.0), (2, 1.0), order=_FROM_AN_ARM)
        lever = layout.beam_offsets.across + center_offset(layout.sections["arm"])
        self._joint("beam_joint", "Beam to arm", on_arms, duty.beam_joint, lever)
        self._on_arm(member_combinations, "core", _ends("core", 1, (0, 1.0)), duty.core_joint)
        self._on_arm(member_combinations, "tie", _ends("tie", 1, (0, 0.0), (0, 1.0)), duty.tie_joint)
        self._moment(
            "tilt_adjuster", self.frame, _ends("pole", 2, (1, 1.0), order=[MOMENT_STRONG]), duty.tilt_adjuster
        )
        self._joint("head", "Pole head", _ends("pole", 2, (1, 1.0)), duty.head)
        if socket := layout.poles.socket.get(layout.pole_name):
            self._joint("socket", "Pole in its pier", _ends("pole", 2, (0, 0.0)), socket)
        elif not is_structural(layout.sections["pole"]):
            self.unrated.append(f"pole.socket.{layout.pole_name} (its grip and its wall)")
        if self.unrated:
            missing = ", ".join(dict.fromkeys(self.unrated))
            self.calc.warn(f"Not checked, because the spec gives no rating or size: {missing}.")

    def _on_arm(
        self, combinations: str, part: str, select: Select[LoadedMount], rating: Joint | None
    ) -> None:
        """A weld between hot-rolled shapes is worked out. Any other joint takes a rating."""
        duty, sections = self.layout.duty, self.layout.sections
        weldable = is_structural(sections[part]) and is_structural(sections["arm"]) and not duty.bolted
        if weldable and duty.weld:
            self._weld(combinations, part, duty.weld, select)
            if sections["arm"].form != "tube" and not rating:
                self.calc.warn(
                    "The arm is no rectangular tube, and its wall under the welds is not checked: "
                    "give core_joint and tie_joint."
                )
        if rating or not weldable:
            self._joint(f"{part}_joint", f"{part.capitalize()} to arm, by its rating", select, rating)
        elif not duty.weld:
            self.unrated.append("weld")

    def _module_clamps(self, standard: str, tilt: Value, loads: dict[str, Value]) -> None:
        """One between two modules, which holds half of each."""
        calc, array, clamp = self.calc, self.layout.array, self.layout.array.clamp
        calc.heading("Module clamps")
        cos, sin = np.cos(plain(tilt)), np.sin(plain(tilt))
        every, lifts, slips = combinations(standard, "ASD", ("W", "S", "E")), [], []
        wind, snow, shaking, vertical = plain(
            [loads[key] for key in ("clamp uplift", "snow", "seismic", "vertical")]
        )
        for factors in every:
            dead = array.weight if factors["D"] >= 1 else array.least_weight
            down = dead * (factors["D"] + factors.get("Ev", 0) * vertical) + factors.get("S", 0) * snow * cos
            sideways = factors.get("Eh", 0) * loads["redundancy"] * shaking * array.weight
            lifts.append(
                self.frame.spread(np.maximum(factors.get("W", 0) * wind + sideways * sin - down * cos, 0))
            )
            slips.append(self.frame.spread(down * sin + sideways))
        area = calc.given("A", self.layout.clamp_area, SURFACE, "Area that one clamp holds")
        lift, slip = np.array(lifts), np.array(slips)
        calc.publish(
            "module_clamp.uplift", lift.max(axis=0) * plain(area), SMALL_FORCE, "Module clamp uplift, ASD"
        )
        if not clamp:
            self.unrated.append("array.clamp")
            return
        row, points = (lift / clamp.uplift + slip / clamp.slip).argmax(axis=0), np.arange(calc.size)
        up = calc.given("p_t", lift[row, points], PRESSURE, "Net uplift") * area
        along = calc.given("p_v", slip[row, points], PRESSURE, "Load in the modules' plane") * area
        total = up / calc.given("T_a", clamp.uplift, SMALL_FORCE, "Rated uplift")
        total = total + along / calc.given("V_a", clamp.slip, SMALL_FORCE, "Rated slip")
        total = calc.step("U", total, RATIO, "Uplift with slip")
        calc.check("module_clamp.combined", total, 1.0, RATIO, RATED, Labels(tuple(map(name_of, every)), row))

    def _rail_clamps(self) -> None:
        calc, layout, clamp = self.calc, self.layout, self.layout.duty.rail_clamp

        def largest(component: int, sign: int = 0) -> Value:
            return seat_force(self.rail, "ASD", component, sign)

        calc.publish("rail_clamp.uplift", lambda: largest(0, 1), SMALL_FORCE, "Rail clamp uplift, ASD")
        if not clamp:
            self.unrated.append(
                "rail_clamp" + " (on which the beams' bracing relies)" * layout.framing.rails_hold_twist
            )
            return
        calc.heading("Rail clamps")
        search = self.rail.search("ASD", on_seats, [(clamp.down, clamp.uplift), clamp.slip, clamp.slip])
        worst = search(lambda r: r[0] + resultant((r[1], r[2])), only_checked=True)
        say_where(calc, "The load", worst)
        through = calc.given("T", worst.effects[0], SMALL_FORCE, "Square to the modules, uplift positive")
        rated = calc.given(
            "T_a", np.where(worst.effects[0] > 0, clamp.uplift, clamp.down), SMALL_FORCE, "Rated that way"
        )
        slip = calc.given("V", np.hypot(*worst.effects[1:]), SMALL_FORCE, "In the modules' plane")
        total = np.absolute(through) / rated + slip / calc.given("V_a", clamp.slip, SMALL_FORCE, "Rated slip")
        total = calc.step("U", total, RATIO, "Both together")
        calc.check("rail_clamp.combined", total, 1.0, RATIO, RATED, worst.combination)
        if not layout.framing.rails_hold_twist:
            return
        structural = is_structural(layout.sections["beam"])
        if structural and not clamp.stiffness:
            self.unrated.append("rail_clamp.stiffness (taken as rigid)")
        if not clamp.moment:
            self.unrated.append("rail_clamp.moment (on which the beams' bracing relies)")
            return
        beam = self.frame.largest("ASD", forces_of("beam", 1, MOMENT_STRONG))
        beam = calc.given("M_b", beam, MOMENT, "Largest ASD moment in a beam")
        slope = calc.given("V_s", largest(1), SMALL_FORCE, "Largest load along the rail")
        height = calc.given(
            "g_o", layout.beam_offsets.height, SIZE, "From the beam's shear center to its face"
        )
        moment = aisc.BRACE_MOMENT * beam + slope * height
        if across := layout.beam_offsets.across:
            through = calc.given("T_s", largest(0), SMALL_FORCE, "Largest load square to the modules")
            moment = moment + through * calc.given("e", across, SIZE, "From the shear center to that load")
        source = aisc.BRACING if structural else RATED
        moment = calc.step("M_br", moment, SMALL_MOMENT, "To keep the beam from twisting", source)
        calc.check("rail_clamp.moment", moment, clamp.moment, SMALL_MOMENT, source)

    def _moment(self, key: str, analysis: Analysis[Any], select: Select[Any], rating: float | None) -> None:
        calc, title = self.calc, key.replace("_", " ").capitalize()
        calc.publish(f"{key}.moment", lambda: analysis.largest("ASD", select), MOMENT, f"{title} moment, ASD")
        if not rating:
            self.unrated.append(key)
            return
        calc.heading(title)
        worst = analysis.search("ASD", select, [rating])(only_checked=True)
        say_where(calc, "The moment", worst)
        moment = calc.given("M", np.abs(worst.effects[0]), MOMENT, "Moment")
        calc.check(f"{key}.moment", moment, rating, MOMENT, RATED, worst.combination)

    def _together(
        self, combinations: str, select: Select[LoadedMount], limits: Sequence[Value], score: Any
    ) -> tuple[list[Value], Labels]:
        """Axial force, shear, twist and moment, each over its limit, where `score` of them is worst."""
        calc, (axial, shear, twist, moment) = self.calc, limits
        search = self.frame.search(combinations, select, [axial, shear, shear, twist, moment, moment])
        worst = search(score, only_checked=True)
        say_where(calc, "The load", worst)
        size = np.abs(worst.effects)
        forces = [
            calc.given("P", size[0], FORCE, "Force through the joint"),
            calc.given("V", np.hypot(size[1], size[2]), FORCE, "Resultant shear"),
            calc.given("T", size[3], MOMENT, "Twist"),
            calc.given("M", np.hypot(size[4], size[5]), MOMENT, "Resultant moment"),
        ]
        return [force / limit for force, limit in zip(forces, limits, strict=True)], worst.combination

    def _joint(
        self, key: str, title: str, select: Select[LoadedMount], joint: Joint | None, lever: float = 0.0
    ) -> None:
        """With a `lever`, the force through the joint also rocks it."""
        if not joint:
            self.unrated.append(key)
            return
        calc = self.calc
        calc.heading(title)
        limits = (
            calc.given("P_a", joint.axial, FORCE, "Rated force through the joint"),
            calc.given("V_a", joint.shear, FORCE, "Rated shear"),
            calc.given("T_a", joint.twist, MOMENT, "Rated twist"),
            calc.given("M_a", joint.moment, MOMENT, "Rated moment"),
        )
        if lever:
            offset = calc.given("e", lever, SIZE, "From the joint to the members' shear centers")
            through = 1 / (1 / limits[0] + offset / limits[3])
            limits = (calc.step("P_e", through, FORCE, "Force allowed at that offset"), *limits[1:])
        (axial, shear, twist, moment), labels = self._together("ASD", select, limits, _joint_score)
        total = calc.step("U", axial + shear + twist + moment, RATIO, "All four together")
        calc.check(f"{key}.combined", total, 1.0, RATIO, RATED, labels)

    def _weld(self, combinations: str, part: str, leg: float, select: Select[LoadedMount]) -> None:
        """The member butts on an arm's side. Its weld is taken as the largest ring within its outline."""
        calc, framing = self.calc, self.layout.framing
        shape, arm = self.layout.sections[part].listed, self.layout.sections["arm"].listed
        steels = [self.layout.sections[each].material for each in (part, "arm")]
        calc.heading(f"{part.capitalize()} to arm")
        calc.require(
            f"{part}.weld",
            shape.depth <= arm.depth,
            f"the {part} is deeper than the arm it is welded to",
            bound=Bound("its depth", shape.depth, arm.depth, SIZE, "Use a deeper arm"),
        )
        diameter = calc.given("D", min(shape.depth, shape.width), SIZE, "Diameter of the weld")
        wall = calc.given("t", min(shape.web, arm.web), SIZE, "Thinner wall")
        ultimate = calc.given(
            "F_u", min(steel.tensile_strength for steel in steels), STRESS, "Lower tensile strength"
        )
        unit = aisc.fillet(
            calc, calc.given("w", leg, SIZE, "Leg of the fillet"), wall, ultimate, framing.method
        )
        ring = calc.step("R_w", calc.pi * diameter * unit, FORCE, "Strength of the ring")
        limits = ring, ring, ring * diameter / 2, ring * diameter / 4
        (axial, shear, twist, moment), labels = self._together(combinations, select, limits, _weld_score)
        total = calc.step("U", np.hypot(axial + moment, shear + twist), RATIO, "Across and along the weld")
        calc.check(f"{part}.weld", total, 1.0, RATIO, aisc.WELD, labels)
        if arm.family != "HSS":
            return
        face, wall = (
            calc.given("H", arm.depth, SIZE, "Arm's depth"),
            calc.given("t_a", arm.web, SIZE, "Arm's wall"),
        )
        strength = calc.given("F_y", steels[1].yield_strength, STRESS, "Arm's yield strength")
        pushed, bent = aisc.wall_strengths(calc, calc.pi / 4 * diameter, face, wall, strength, framing.method)
        (axial, _, _, moment), labels = self._together(
            combinations, select, (pushed, np.inf, np.inf, bent), _joint_score
        )
        total = calc.step("U", axial + moment, RATIO, "On the arm's wall")
        calc.check(f"{part}.arm_wall", total, 1.0, RATIO, aisc.WALL, labels)
