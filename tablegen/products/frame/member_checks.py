"""Each member's strength, by the standard of its metal."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from tablegen.analysis.frame import Effects, Response
from tablegen.analysis.frame.response import AXIAL, MOMENT_STRONG, MOMENT_WEAK
from tablegen.calc import Calc, Value, plain
from tablegen.parts.framing.analysis import Analysis, Select
from tablegen.parts.framing.members import check_force, check_members, say_where
from tablegen.parts.members import Lengths, Member, Restraint, Strengths, member_of
from tablegen.parts.members.bearing import Bearing, check_bearing
from tablegen.parts.members.by_elements import Welds
from tablegen.parts.members.demand import Demand, amplifier, check_axial_with_bending
from tablegen.parts.members.strengths import named
from tablegen.products.frame import forces
from tablegen.products.frame.combining import REDUCED_STIFFNESS
from tablegen.products.frame.lengths import lengths_of
from tablegen.products.frame.loading import Loaded
from tablegen.products.frame.shape import Shape
from tablegen.products.frame.topology import Place
from tablegen.units import FORCE, INERTIA, MOMENT, RATIO
from tablegen.wording import title_of

_LOADED_OFF_CENTER = ("channel", "lipped channel", "lipped zee", "angle")


@dataclass(frozen=True)
class MemberChecks:
    """Of the member `name`, under the set `combinations`. `code` is the edition of the ADM."""

    shape: Shape
    analysis: Analysis[Loaded]
    name: str
    combinations: str
    code: str
    filler: str | None

    @property
    def calc(self) -> Calc:
        return self.analysis.calc

    def _along(self, *components: int) -> Select[Loaded]:
        return forces.along(self.shape.spec, [self.name], components)

    def run(self) -> None:
        calc, spec, name, section = self.calc, self.shape.spec, self.name, self.shape.sections[self.name]
        own = spec.members[name]
        calc.heading(f"{title_of(name)}: {section.name}")
        welds = Welds(self.filler, False) if self.filler else None
        if own.tension_only:
            self._tension(member_of(calc, section, spec.basis.method, name, self.code, welds))
            return
        lengths = lengths_of(calc, self.shape, self.analysis, name)
        member = member_of(calc, section, spec.basis.method, name, self.code, welds)
        strengths = member.strengths(lengths)
        if name in spec.bars:
            self._bar(member, strengths, lengths)
            return
        check_members(self.analysis, self.combinations, name, forces.intervals(spec, name), strengths)
        if section.ratings:
            self._rated_interaction(strengths)
        if name in spec.loaded and section.form in _LOADED_OFF_CENTER and not own.held:
            calc.warn(
                f"{title_of(name)} is loaded off its shear center, and that twist is not checked: see held."
            )
        if spec.topology.passes_over(name) and not own.stiffened:
            self._bearing(member, strengths)

    def _largest(self, component: int, sign: int = 0) -> Callable[[], Value]:
        return lambda: self.analysis.largest(self.combinations, self._along(component), sign)

    def _tension(self, member: Member) -> None:
        calc, name = self.calc, self.name
        strength = named(calc, "P_t", member.tension(), FORCE, "Strength in tension")
        check_force(
            self.analysis, self.combinations, self._along(AXIAL), 1, "Tension", {f"{name}.tension": strength}
        )
        calc.publish(f"{name}.tension", self._largest(AXIAL, 1), FORCE, f"{title_of(name)} tension")

    def _bar(self, member: Member, s: Strengths, lengths: Lengths) -> None:
        """Its largest axial force is taken with its largest moments, which only its weight and wind cause."""
        calc, name, search = self.calc, self.name, self.analysis.search
        strong = calc.given("M_x", self._largest(MOMENT_STRONG)(), MOMENT, "Largest strong-axis moment")
        weak = calc.given("M_y", self._largest(MOMENT_WEAK)(), MOMENT, "Largest weak-axis moment")
        bending = (
            np.hypot(strong, weak) / s.moment_strong
            if s.is_round
            else strong / s.moment_strong + weak / s.moment_weak
        )
        bending = calc.step("u_M", bending, RATIO, "Moments over their strengths")
        for state, sign, strength in (("tension", 1, s.tension), ("compression", -1, s.compression)):
            worst = search(self.combinations, self._along(AXIAL), [(np.inf, 1.0)[::sign]])()
            force = calc.given("P_r", np.maximum(sign * worst.effects[0], 0), FORCE, f"Largest {state}")
            calc.check(f"{name}.{state}", force, strength, FORCE, s.clauses[state], worst.combination)
            calc.publish(f"{name}.{state}", force, FORCE, f"{title_of(name)} {state}")
            grown = bending
            if sign < 0:
                x, y = (
                    calc.given(f"I_{k}", member.section.inertia(axis), INERTIA, "Moment of inertia")
                    for k, axis in (("x", "strong"), ("y", "weak"))
                )
                euler = calc.pi**2 * member.modulus * np.minimum(x / lengths.strong**2, y / lengths.weak**2)
                euler = euler if member.code.startswith("ADM") else REDUCED_STIFFNESS * euler
                euler = calc.step("P_e", euler, FORCE, "Elastic buckling load between its pins")
                grown = calc.step("u_M2", amplifier(member, force, euler) * bending, RATIO, "With P-δ")
            axial = calc.step("u_P", force / strength, RATIO, "Axial force over its strength")
            check_axial_with_bending(member, axial, grown, worst.combination)

    def _rated_interaction(self, s: Strengths) -> None:
        """A truss's chords bend between its last node and its connection."""
        calc, section = self.calc, self.shape.sections[self.name]
        if not (section.ratings and (rating := section.ratings.interaction_shear)):
            calc.warn(
                f"If {section.name} is a truss, give rated.interaction_shear: shear may lower its moment."
            )
            return
        limits = [(s.compression, s.tension), rating, rating, s.moment_strong, s.moment_weak]
        search = self.analysis.search(self.combinations, self._along(0, 1, 2, 4, 5), limits)
        worst = search(lambda r: r[0] + r[1] + r[2] + r[3] + r[4], only_checked=True)
        say_where(calc, "Moment with shear", worst)
        axial, *rest = worst.effects
        total = calc.given(
            "u_P", np.abs(axial) / np.where(axial < 0, *plain(limits[0])), RATIO, "Axial ratio"
        )
        shear = calc.given("V_r", np.abs(rest[0]) + np.abs(rest[1]), FORCE, "The two shears, added")
        total = total + shear / calc.given("V_0", rating, FORCE, "Rated interaction shear")
        for symbol, moment, strength in (("M_x", rest[2], s.moment_strong), ("M_y", rest[3], s.moment_weak)):
            total = total + calc.given(symbol, np.abs(moment), MOMENT, "Moment with them") / strength
        total = calc.step("U", total, RATIO, "Moment with shear")
        calc.check(f"{self.name}.moment_shear", total, 1.0, RATIO, "Maker's rating", worst.combination)

    def _bearing(self, member: Member, s: Strengths) -> None:
        """Where it sits on its supports. The largest force is taken with the largest moment."""
        calc, shape, name, topology = self.calc, self.shape, self.name, self.shape.topology
        calc.heading(f"{title_of(name)}: bearing")
        nodes = topology.joints_of(name)
        under = [
            shape.sections[o]
            for node in nodes
            for o in topology.members_at(node)
            if o != name and not shape.spec.members[o].every
        ]
        width = min(
            (
                0.0 if each.family == "round" and shape.spec.members[name].every else each.width
                for each in under
            ),
            default=0.0,
        )
        pressing = forces.at_joints(shape.spec, [Place(member=name, nodes=nodes)])
        moment = calc.given("M_r", self._largest(MOMENT_STRONG)(), MOMENT, "Largest moment")

        def near_ends(loaded: Loaded, response: Response) -> Effects:
            """Those with too little of the member beyond them to count as inner supports."""
            reach = [
                min(line.reach[at], line.reach[-1] - line.reach[at])
                for line in loaded.model.lines[name]
                for at in line.bearings
            ]
            effects = pressing(loaded, response).only(0)
            near = np.resize(reach, len(effects.places)) < 1.5 * member.section.depth
            return Effects(effects.values * near[:, None, None], effects.places)

        for at_end, select in ((False, forces.only(pressing, 0)), (True, near_ends)):
            worst = self.analysis.search(self.combinations, select, [(1.0, np.inf)])()
            if not at_end or (worst.effects[0] < 0).any():
                meaning = f"Largest force on {'an end' if at_end else 'a'} support"
                force = calc.given("R_r", np.maximum(-worst.effects[0], 0), FORCE, meaning)
                demand = Demand("strong", Restraint(None), moment, s.moment_strong, worst.combination)
                check_bearing(member, Bearing(force, worst.combination, width, "width", at_end), demand)
