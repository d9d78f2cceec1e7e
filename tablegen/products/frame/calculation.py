"""A frame's load path: loads, one analysis per geometry, members, movement, joints, foundations."""

from functools import partial

import numpy as np

from tablegen.analysis.cases import Bounds
from tablegen.analysis.rows import Rows
from tablegen.calc import Calc, Value
from tablegen.codes.adm import Method
from tablegen.codes.editions import aluminum_edition, warn_if_mixed
from tablegen.parts.framing.analysis import EFFECTIVE_LENGTH_INSTABILITY, Analysis
from tablegen.parts.framing.arrays import check_drift
from tablegen.parts.joints import check_joint
from tablegen.parts.members import standard_of
from tablegen.products.frame import footings, forces, movement
from tablegen.products.frame.actions import ON_FIXINGS, ON_MEMBERS
from tablegen.products.frame.clashes import clashes
from tablegen.products.frame.combining import set_name
from tablegen.products.frame.faults import fillers
from tablegen.products.frame.gathering import gather
from tablegen.products.frame.lengths import models
from tablegen.products.frame.loading import Loaded, Loader
from tablegen.products.frame.member_checks import MemberChecks
from tablegen.products.frame.own_checks import check_forces
from tablegen.products.frame.shape import Shape
from tablegen.products.frame.spreading import Plane
from tablegen.products.frame.structure import build_model
from tablegen.products.frame.tables import FrameTables
from tablegen.products.frame.topology import Place
from tablegen.products.frame.views.figures import add_figures
from tablegen.spec.formula.scope import Values
from tablegen.spec.own_checks import with_published
from tablegen.spec.validation import Faults
from tablegen.spec.variables import Point
from tablegen.units import WEIGHT
from tablegen.wording import listed, title_of

DIRECT_INSTABILITY = 1 - 1 / 1.7
"""Up to an amplification of 1.7, notional loads are needed only with gravity (AISC 360-16 C2.2b(d))."""


class FrameCalculation:
    def __init__(self, calc: Calc, spec: FrameTables, point: Point) -> None:
        self.calc, self.spec, self.point, self.topology = calc, spec, point, spec.topology
        self.shape = Shape(spec, point, calc.size)
        self.planes = {surface.on: Plane(self.shape, surface) for surface in spec.surface}
        self.code = aluminum_edition(point.get("standard", ""), spec.basis.aluminum_code)

    def run(self) -> None:
        calc, spec, method = self.calc, self.spec, self.spec.basis.method
        self._inputs()
        self.actions, scheme = gather(calc, self.shape, self.planes)
        calc.heading("Frame analysis")
        counts = (f"{len(scheme.sets[set_name(*key)])} {key[0]}" for key in sorted(spec.methods()) if key[1])
        calc.remark(f"It is solved in 3D under {listed(list(counts))} combinations for strength.")
        units = {case: self.shape.with_unit(variables) for case, variables in spec.scaling.items()}

        def build(at: int) -> Loaded:
            loader = Loader(self.shape, self.planes, build_model(self.shape, at), at)
            return loader.load(scheme.cases, self.actions.cases, spec.sited.on if spec.sited else "", units)

        keys = [
            self.point[name] for name in sorted(spec.geometry) if isinstance(self.point[name], np.ndarray)
        ]
        self.analysis = analysis = Analysis(
            calc, scheme, self.actions.amplitudes, keys or [0.0], build, set_name(method)
        )
        if calc.verifying and analysis.faults:
            raise Faults([f"at the values of [design], {fault}" for fault in analysis.faults])
        if not analysis.stands.any():
            return
        direct = spec.basis.stability == "direct"
        analysis.check_stability(
            set_name(method), DIRECT_INSTABILITY if direct else EFFECTIVE_LENGTH_INSTABILITY
        )
        if not calc.verifying:
            self._warn_of_the_model()
        self._members()
        self._drift()
        self._joints()
        service = footings.publish_reactions(analysis, self.shape)
        if spec.foundation:
            footings.check_foundation(analysis, self.shape, spec.foundation, self.actions, service)
        self._own_checks()
        if calc.recording:
            add_figures(analysis, self.shape)

    def _inputs(self) -> None:
        calc, spec = self.calc, self.spec
        calc.heading("Geometry")
        if calc.recording:
            values = Values(calc, spec.scope, self.point)
            used = spec.scope.reach(f for _, f, _ in (*spec.shape_formulas(), *spec.load_formulas()) if f)
            for name in (name for name in spec.scope.sorts if name in used):
                values.named(name)
        calc.publish(
            "weight", calc.given("W", self.shape.weight, WEIGHT, "Weight of the members"), WEIGHT, "Weight"
        )
        if "standard" in self.point:
            codes = {standard_of(section, self.code) for section in self.shape.sections.values()}
            warn_if_mixed(calc, self.point["standard"], *sorted(code for code in codes if "AISI" not in code))

    def _set(self, method: Method, for_strength: bool, member: str, part: str) -> str:
        """What carries a free roof also takes the wind on components."""
        carries = self.actions.components and self.spec.sited and self.spec.sited.on == member
        return set_name(method, for_strength, part if carries else "")

    def _warn_of_the_model(self) -> None:
        calc, spec = self.calc, self.spec
        for points, model in models(self.analysis):
            for one, other in sorted(clashes(model)):
                where = np.isin(np.arange(calc.size), points)
                calc.warn(
                    f"{title_of(one)} and {other} cross or nearly meet, but have no joint there.", where
                )
        attached = [joint.at for joint in spec.joint] + [check.at for check in spec.check]
        places = [self.topology.place(name) for at in attached for name in at]
        if (footing := spec.foundation) and (footing.embedment or footing.pile):
            places += [Place(support=name) for name in footing.at or spec.supports]
        if unchecked := self.topology.unchecked(places):
            calc.warn(
                f"Not every joint is checked at {listed(unchecked)}: add a [[joint]] or a [[check]] for each."
            )

    def _members(self) -> None:
        method, welded = self.spec.basis.method, fillers(self.spec)
        for name, member in self.spec.members.items():
            combinations = self._set(method, True, name, ON_MEMBERS)
            MemberChecks(self.shape, self.analysis, name, combinations, self.code, welded.get(name)).run()
            if member.deflection and not self.calc.verifying:
                movement.check_deflection(
                    self.analysis, self._set("ASD", False, name, ON_MEMBERS), name, member.deflection
                )

    def _drift(self) -> None:
        spec = self.spec
        for node, limit in spec.drift.items():
            if limit:
                movement.check_sway(self.analysis, set_name("ASD", False), self.shape, node, limit)
        if spec.seismic and spec.sited:
            on = spec.sited.on
            nodes = self.topology.bearings(on) if spec.members[on].every else self.topology.nodes_of[on]
            if not (spec.members[on].through or spec.members[on].every):
                nodes = tuple(node for node in nodes if node not in spec.supports)
            height: Value = movement.height_above_supports(self.shape, nodes)
            check_drift(
                self.analysis,
                self.point["standard"],
                spec.seismic,
                movement.sway(nodes),
                height,
                self.actions.importance,
            )

    def _at(self, places: list[Place], method: Method) -> Rows:
        sets = {self._set(method, True, place.member, ON_FIXINGS) for place in places}
        return self.analysis.rows(max(sets, key=len), forces.at_joints(self.spec, places))

    def _on_joints(self, places: list[Place], method: Method) -> Bounds | Rows:
        rows = self._at(places, method)
        return rows if self.calc.governing_only and not rows.few else rows.every()

    def _joints(self) -> None:
        spec, topology = self.spec, self.topology
        for joint in spec.joint:
            alike: dict[tuple[str, bool], list[Place]] = {}
            for place in map(topology.place, joint.at):
                member = place.member or topology.members_at(place.support)[0]
                key = self.shape.sections[member].name, bool(place.member) and topology.passes_over(member)
                alike.setdefault(key, []).append(place)
            for (section, seated), places in alike.items():
                self.calc.heading(f"Joint at {listed(joint.at)}")
                loads = partial(self._on_joints, places)
                check_joint(
                    self.calc, joint.name, joint, spec.library[section], spec.basis.method, loads,
                    seated=seated, aluminum_code=self.code,
                )  # fmt: skip

    def _own_checks(self) -> None:
        spec, scope = self.spec, with_published(self.spec.scope, self.calc)
        for check in (check for check in spec.check if check.at or check.along):
            method = check.method or spec.basis.method
            if check.at:
                bounds = self._at([self.topology.place(name) for name in check.at], method).every()
            else:
                sets = {self._set(method, True, name, ON_FIXINGS) for name in check.along}
                bounds = self.analysis.bounds(max(sets, key=len), forces.along(spec, check.along))
            check_forces(self.calc, check, scope, self.point, bounds)
