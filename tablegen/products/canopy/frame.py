"""A bay's fascias and outriggers, and the forces they hand to the wall.

Fascias are simple spans, and outriggers are cantilevers of the full projection. In plan the two outriggers
and the front fascia form a portal, fixed at the wall, under wind on one outrigger's face.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tablegen.calc import Calc, Labels, Value, plain
from tablegen.codes.adm import clause, interaction
from tablegen.loads.canopy import Pressures, per_point
from tablegen.parts.canopy.members import (
    Channel,
    MemberStrengths,
    channel_strengths,
    check_deflection,
    check_moment,
    tube_strengths,
)
from tablegen.parts.canopy.wall_forces import WallForces
from tablegen.parts.screws import Ply, check_screws
from tablegen.products.canopy.model import Canopy
from tablegen.products.canopy.spreading import Bay, Share
from tablegen.units import (
    COUNT,
    DEFLECTION,
    INERTIA,
    PRESSURE,
    RATIO,
    SECTION_MODULUS,
    SIZE,
    SMALL_FORCE,
    SMALL_MOMENT,
)


@dataclass
class Frame:
    """`stiffeners` are those inside the bay. `bracket` is the length from the bracket's root to its bolts."""

    calc: Calc
    canopy: Canopy
    bay: Bay
    pressures: Pressures
    length: Value
    stiffeners: Value
    bracket: float
    welded: bool

    def check(self) -> WallForces:
        calc = self.calc
        calc.heading("Front fascia")
        front = tube_strengths(calc, self.canopy.front_fascia, self.span, welded=self.welded)
        moments = self._fascia("front", front)
        knees = [self._outrigger(*named, front.weak_inertia) for named in self.canopy.outriggers.items()]
        calc.heading("Front fascia under wind")
        knee = calc.given(
            "m_k", np.maximum(*plain(knees)), SECTION_MODULUS, "Larger corner moment per pressure"
        )
        self._front_wind(front, moments, knee)
        self._front_screws(knee)
        calc.heading("Rear fascia")
        rear = tube_strengths(calc, self.canopy.rear_fascia, self.span, welded=self.welded)
        self._fascia("rear", rear)
        forces = self.wall_forces()
        self._rear_torsion(rear, forces)
        return forces

    @cached_property
    def span(self) -> Value:
        width = self.calc.given("b_o", self.canopy.outrigger_width, SIZE, "Outrigger width")
        return self.calc.step("L_f", self.length - width, SIZE, "Span between the outriggers' centers")

    @cached_property
    def wind(self) -> tuple[Value, Labels]:
        pressure, combination = self.pressures.pick(self.pressures.lateral_wind)
        return self.calc.given("p_w", pressure, PRESSURE, "Largest wind on a face, ASD"), combination

    def _forces(self, share: Share) -> np.ndarray:
        return per_point(share.area) * self.bay.pressure_at(self.pressures, share.distance)

    def _reaction_share(self, side: str) -> Share:
        """Both ends together."""
        return self.bay.fascia_share(side, self.stiffeners, self.stiffeners + 1, self.span)

    @cached_property
    def _spread_counts(self) -> tuple[Value, Value]:
        """How many stiffeners and panels, spread evenly along a fascia, give its true moment."""
        calc = self.calc
        panels = calc.step("N", self.stiffeners + 1, COUNT, "Panels")
        if np.all(even := plain(panels) % 2 == 0):
            return panels, panels
        fewer, more = (np.where(even, panels, n) for n in (panels - 1 / panels, panels + 1 / (3 * panels)))
        return (
            calc.step("N_s", fewer, RATIO, "Stiffeners, as an even load of equal moment"),
            calc.step("N_p", more, RATIO, "Panels, as an even load of equal moment"),
        )

    def _fascia(self, side: str, strengths: MemberStrengths) -> np.ndarray:
        """Under vertical load. Returns the moment in every combination."""
        calc, span, part = self.calc, self.span, f"{side}_fascia"
        share = self.bay.fascia_share(side, *self._spread_counts, span)
        pressure, combination = self.bay.worst_pressure(self.pressures, share.distance)
        arm = span / 8
        moment = calc.step("M_x", pressure * share.area * arm, SMALL_MOMENT, "Moment")
        calc.publish(f"{part}.moment", moment, SMALL_MOMENT, f"{side.capitalize()} fascia moment")
        check_moment(calc, f"{part}.bending", moment, strengths.moment, combination)
        shear = calc.step("V", pressure * share.area / 2, SMALL_FORCE, "Shear, at most")
        calc.check(f"{part}.shear", shear, strengths.shear[0], SMALL_FORCE, strengths.shear[1], combination)
        deflection = moment * span**2 / (9 * strengths.material.modulus * strengths.inertia)
        deflection = calc.step("Δ", deflection, DEFLECTION, "Deflection, at most")
        check_deflection(
            calc, f"{part}.deflection", deflection, span, self.canopy.deflection_limit, combination
        )
        return self._forces(share) * per_point(arm)

    def _combined(self, part: str, strengths: MemberStrengths, strong: np.ndarray, per_wind: Value) -> None:
        """Both axes in one combination. `per_wind` is the weak-axis moment per unit of wind pressure."""
        calc, pressures = self.calc, self.pressures
        strong, weak = np.absolute(strong), pressures.lateral_wind * per_point(per_wind)
        about_x, about_y = strengths.moment[0], strengths.weak_moment[0]
        combination = pressures.pick(strong / per_point(about_x) + weak / per_point(about_y))[1]
        mx = calc.given("M_xc", pressures.of(strong, combination), SMALL_MOMENT, "Worst pair: strong axis")
        my = calc.given("M_yc", pressures.of(weak, combination), SMALL_MOMENT, "Worst pair: weak axis")
        ratio = interaction.axial_and_flexure(calc, mx / about_x, my / about_y)
        calc.check(f"{part}.combined", ratio, 1.0, RATIO, clause("H.1"), combination)

    def _front_wind(self, strengths: MemberStrengths, moments: np.ndarray, knee: Value) -> None:
        calc, span, (wind, combination) = self.calc, self.span, self.wind
        depth = calc.given("d", self.canopy.front_fascia.depth, SIZE, "Depth of the face")
        unit = calc.step("m_y", np.maximum(depth * span**2 / 8, knee), SECTION_MODULUS, "Moment per pressure")
        moment = calc.step("M_y", wind * unit, SMALL_MOMENT, "Weak-axis moment")
        check_moment(calc, "front_fascia.weak_bending", moment, strengths.weak_moment, combination)
        self._combined("front_fascia", strengths, moments, unit)
        deflection = 5 * wind * depth * span**4 / (384 * strengths.material.modulus * strengths.weak_inertia)
        deflection = calc.step("Δ_y", deflection, DEFLECTION, "Lateral deflection")
        limit = self.canopy.deflection_limit
        check_deflection(calc, "front_fascia.lateral_deflection", deflection, span, limit, combination)

    def _front_screws(self, knee: Value) -> None:
        """The largest shear and the largest tension are taken to act together."""
        calc, screws, fascia, (wind, _) = (
            self.calc,
            self.canopy.fascia_screws,
            self.canopy.front_fascia,
            self.wind,
        )
        calc.heading("Front fascia screws")
        share = self._reaction_share("front")
        pressure, combination = self.bay.worst_pressure(self.pressures, share.distance)
        reaction = calc.step("R", pressure * share.area / 2, SMALL_FORCE, "Vertical reaction")
        calc.publish("front_fascia.reaction", reaction, SMALL_FORCE, "Front fascia reaction")
        depth = calc.given("d", self._face, SIZE, "Deepest face")
        count = calc.given("n_f", screws.count, COUNT, "Screws at each end")
        gauge = calc.given("g", screws.gauge, SIZE, "Distance between their columns")
        shear = np.sqrt(reaction**2 + (wind * depth * self.span / 2) ** 2) / count
        shear = calc.step("V_s", shear, SMALL_FORCE, "Shear on one screw")
        tension = wind * (depth * self.bay.projection / 2 + 2 * knee / gauge) / count
        tension = calc.step("T_s", tension, SMALL_FORCE, "Tension in one screw, from wind on an outrigger")
        web = self.canopy.weaker_web
        plies = (
            Ply(web.alloy, web.wall, screws.edge),
            Ply(fascia.alloy, fascia.wall, screws.edge, screws.engagement),
        )
        check_screws(
            calc, "front_fascia.screws", screws, *plies, shear=shear, tension=tension, combination=combination
        )

    @property
    def _face(self) -> float:
        return max(self.canopy.front_fascia.depth, *(each.depth for each in self.canopy.outriggers.values()))

    @cached_property
    def _cantilever(self) -> tuple[Value, Value, Labels]:
        """The moment per pressure, with the governing moment and its combination."""
        calc, projection = self.calc, self.bay.projection
        unit = calc.step(
            "m_x", self.length * projection**2 / 4, SECTION_MODULUS, "Half a bay's moment per pressure"
        )
        pressure, combination = self.bay.worst_pressure(self.pressures, self._lever)
        moment = calc.step("M_o", pressure * unit, SMALL_MOMENT, "Moment at the bolts")
        calc.publish("outrigger.moment", moment, SMALL_MOMENT, "Outrigger moment at the bolts")
        return unit, moment, combination

    @cached_property
    def _lever(self) -> Value:
        distance = 2 * self.bay.projection / 3
        return self.calc.step("x_o", distance, SIZE, "Where the pressure stands for the whole moment")

    @cached_property
    def _moments(self) -> np.ndarray:
        return self._forces(Share(self._cantilever[0], self._lever))

    @cached_property
    def _reactions(self) -> tuple[np.ndarray, np.ndarray]:
        """In every combination: an outrigger's shear, and the rear fascia's reaction."""
        projection = plain(self.bay.projection)
        direct = self._forces(self._reaction_share("rear")) / 2
        return self._forces(Share(projection * plain(self.length) / 2, projection / 2)) - direct, direct

    @cached_property
    def _shear(self) -> tuple[Value, Labels]:
        shear, combination = self.pressures.pick(np.absolute(self._reactions[0]))
        shear = self.calc.given(
            "V_o", shear, SMALL_FORCE, "Shear: half a bay's load, less the rear fascia's share"
        )
        self.calc.publish("outrigger.shear", shear, SMALL_FORCE, "Outrigger shear")
        return shear, combination

    def _outrigger(self, part: str, channel: Channel, fascia_inertia: Value) -> Value:
        """Returns the portal's larger corner moment per unit of wind pressure."""
        calc, projection, limit = self.calc, self.bay.projection, self.canopy.deflection_limit
        calc.heading(part.replace("_", " ").capitalize())
        _, moment, combination = self._cantilever
        shear, by_shear = self._shear
        strengths = channel_strengths(calc, channel, projection)
        modulus = strengths.material.modulus
        check_moment(calc, f"{part}.bending", moment, strengths.moment, combination)
        calc.check(f"{part}.shear", shear, strengths.shear[0], SMALL_FORCE, strengths.shear[1], by_shear)
        deflection = moment * projection**2 / (3 * modulus * strengths.inertia)
        deflection = calc.step("Δ", deflection, DEFLECTION, "Deflection, as if all the load were at the tip")
        check_deflection(calc, f"{part}.deflection", deflection, 2 * projection, limit, combination)

        wind, combination = self.wind
        beam = calc.given("I_f", fascia_inertia, INERTIA, "Lateral moment of inertia of the front fascia")
        k = calc.step(
            "k", beam * projection / (strengths.weak_inertia * self.span), RATIO, "Stiffness ratio in plan"
        )
        depth = calc.given("d_f", channel.depth, SIZE, "Depth of the face")
        scale = calc.step("m_0", depth * projection**2 / 4, SECTION_MODULUS, "Scale of the portal's moments")
        root, knee, sway = portal(calc, k)
        unit = calc.step("m_y", root * scale, SECTION_MODULUS, "Moment at the wall per pressure")
        weak = calc.step("M_y", wind * unit, SMALL_MOMENT, "Weak-axis moment")
        check_moment(calc, f"{part}.weak_bending", weak, strengths.weak_moment, combination)
        self._combined(part, strengths, self._moments, unit)
        deflection = sway * wind * scale * projection**2 / (modulus * strengths.weak_inertia)
        deflection = calc.step("Δ_y", deflection, DEFLECTION, "Lateral deflection")
        check_deflection(calc, f"{part}.lateral_deflection", deflection, 2 * projection, limit, combination)
        return knee * scale

    def wall_forces(self) -> WallForces:
        """Wind and earthquake are each taken both along and away from the wall at once."""
        pressures, (vertical, direct) = self.pressures, self._reactions
        projection, length, span = map(per_point, (self.bay.projection, self.length, self.span))
        quake, wind = pressures.seismic * projection * length, pressures.lateral_wind * self._face
        # A force along the wall acts half the projection out, and its moment is a couple on the two brackets.
        couple = projection / (2 * span)
        pull_out = quake * np.maximum(0.5, couple) + wind * np.maximum(length / 2, projection * couple)
        wall_moment = self._moments + vertical * self.bracket
        lateral = quake / 2 + wind * projection
        return WallForces(pressures.names, vertical, lateral, pull_out, self._moments, wall_moment, direct)

    def _rear_torsion(self, strengths: MemberStrengths, forces: WallForces) -> None:
        """Between the outrigger and the anchors, the fascia may carry the whole of the bracket's moment."""
        calc, pressures = self.calc, self.pressures
        assert strengths.torsion is not None
        (torque_limit, source), shear_limit = strengths.torsion, strengths.shear[0]
        twist, direct = np.absolute(forces.wall_moment), np.absolute(forces.direct)
        torque, combination = pressures.pick(twist)
        torque = calc.given(
            "T", torque, SMALL_MOMENT, "Moment at the bolts, plus shear times the bracket's length"
        )
        calc.publish("bracket.moment", torque, SMALL_MOMENT, "Outrigger moment at the bracket")
        calc.check("rear_fascia.torsion", torque, torque_limit, SMALL_MOMENT, source, combination)
        shear = calc.given("R", pressures.pick(direct)[0], SMALL_FORCE, "Largest reaction of the fascia")
        calc.publish("rear_fascia.reaction", shear, SMALL_FORCE, "Rear fascia reaction")
        ratio = calc.step(
            "U", torque / torque_limit + shear / shear_limit, RATIO, "Both shear stresses in one web"
        )
        calc.check("rear_fascia.torsion_and_shear", ratio, 1.0, RATIO, clause("H.3"), combination)


def portal(calc: Calc, k: Value) -> tuple[Value, Value, Value]:
    """A fixed portal with a uniform load w on one leg of length h, where k is the beam's I/L over a leg's.

    Gives the largest base and corner moments over wh²/4, and the sway over wh⁴/(4EI).
    """
    swaying = calc.step("c_s", 2 * k / (6 * k + 1), RATIO, "Corner moment from sway")
    held = calc.step("c_h", 1 / (6 * (k + 2)), RATIO, "Moment with sway held")
    return 1 - swaying + (k + 3) * held, swaying + k * held, (1 - 2 * swaying) / 4
