"""A group of bolts through a member's wall or its end plate, or the thread on a rod's end."""

from functools import reduce
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from tablegen.calc import Calc, Value
from tablegen.codes import aisi100
from tablegen.codes.aisc360 import bolts as aisc
from tablegen.codes.aisc360.factors import RUPTURE
from tablegen.codes.aisi100 import connections as sheet
from tablegen.errors import InputError, quoted
from tablegen.parts.joints.forces import PULL, Demand, Forces, Joint
from tablegen.parts.joints.group import Grid, Group
from tablegen.parts.joints.laps import Lap, check_lap, effective_area, lap_heels, member_lap, wall_of
from tablegen.parts.joints.plates import HEEL, Flap, JointPlate, end_plate, end_plate_lever
from tablegen.parts.members.bolts import SHEAR as STAINLESS
from tablegen.parts.members.bolts import at_one_hole
from tablegen.parts.sections.material import COLD_FORMED, STEEL, Material
from tablegen.parts.sections.section import Section
from tablegen.sections.fasteners import BoltGrade, bolt_ultimate
from tablegen.spec.fields import KeyedError, Size, require_keys
from tablegen.units import AREA, COUNT, ROUND_OFF, SIZE, SMALL_FORCE, STRESS, System
from tablegen.wording import quantity_text

OneOrTwo = Annotated[int, Field(strict=True, ge=1, le=2)]


class BoltedPlate(JointPlate):
    """The part that the bolts join the member to, or its end plate."""

    count: OneOrTwo = Field(1, description="2 for a plate on each side, in double shear.")
    length: Size | None = Field(
        None,
        description="From the bolts' center to where a lapped plate is held; else it is held at its edge.",
    )


class BoltGroup(Grid):
    """In standard holes, snug tight, with threads in the shear planes."""

    through: Literal["web", "flange", "plate", "thread"] = Field(
        "web",
        description='The wall that they pierce; "plate" for an end plate or seat; "thread" for a rod\'s end.',
    )
    grade: BoltGrade | None = Field(None, description="A thread takes the rod's own steel.")
    diameter: Size | None = Field(None, description="Nominal. A thread takes the rod's, unless it is less.")
    edge: Size | None = Field(None, description="From a bolt's center to the nearest edge of either part.")
    shear_planes: OneOrTwo = Field(1, description="1 for single shear, 2 for double.")
    plate: BoltedPlate | None = Field(None, description="The other part, or the end plate.")
    wall: Size | None = Field(None, description="Of the member, where its section does not say.")
    lever: Size | None = Field(
        None, description="From a bolt to the face that holds the part it bends; else from the section."
    )

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.through == "thread":
            if extra := sorted(self.model_fields_set - {"through", "diameter"}):
                raise KeyedError(extra[0], "does not go with a thread")
            return self
        require_keys(self, ("grade", "diameter", "edge", *["plate"] * (self.through == "plate")))
        if not 0.25 - 0.02 <= self.size <= 1.5 + ROUND_OFF:
            raise KeyedError("diameter", "must be from 1/4 in (6 mm) to 1-1/2 in")
        if self.margin < 1.25 * self.size * (1 - ROUND_OFF):
            raise KeyedError("edge", "must be at least 1.25 diameters")
        if self.through == "plate" and self.shear_planes > 1:
            raise KeyedError("shear_planes", "must be 1 in an end plate")
        if self.plate and self.plate.count > self.shear_planes:
            raise KeyedError("plate.count", "needs shear_planes = 2")
        self.require_apart(self.size, 8 / 3)
        return self

    @property
    def size(self) -> float:
        return self.diameter or 0.0

    @property
    def margin(self) -> float:
        return self.edge or 0.0

    def described(self, system: System) -> str:
        size = f"{quantity_text(self.size, SIZE, system)} " if self.diameter else ""
        if self.through == "thread":
            return f"{size}threaded end"
        plate = f", {self.plate.described(system)}" if self.plate else ""
        return f"{self.number} × {size}{self.grade} bolt{' in double shear' * (self.shear_planes > 1)}{plate}"

    def notes(self) -> tuple[str, ...]:
        if self.through == "thread":
            return ("A rod's nut or clevis must develop its thread.",)
        return (
            "Bolts are snug tight in standard holes, centered on the member, and may slip. "
            "A member that runs past a "
            "joint is not weakened for its holes unless its section says so.",
        )

    def lap(self, section: Section, seated: bool) -> Lap:
        both = self.shear_planes > 1 and (section.closed or (self.through == "web" and section.webs > 1))
        wall, lines = wall_of(section, self.through, self.wall), self.lines(self.through, seated)
        return member_lap(section, self.through, wall, 1 + both, lines, self.size, self.margin)

    def verify(self, section: Section, seated: bool) -> None:
        name = quoted(section.name)
        if self.through == "thread":
            if seated or section.form != "rod" or section.material.metal != STEEL:
                raise InputError(f"a thread is for the end of a steel rod, not for {name}")
            if self.size > section.depth * (1 + ROUND_OFF):
                raise InputError(f"the thread is larger than {name}")
            return
        if self.through != "plate":
            if section.form == "rod":
                raise InputError(f'{name} is a rod; use through = "thread" or "plate"')
            self.lap(section, seated)
        elif seated and not self.lever:
            raise InputError("a seat needs lever")
        elif not self.lever:
            end_plate_lever(section, self.lines("plate", False), self.size)
        parts = [section.material] * (self.through != "plate") + ([self.plate.metal] if self.plate else [])
        if any(part.metal != STEEL for part in parts) and self.margin < 1.5 * self.size * (1 - ROUND_OFF):
            raise InputError("edge must be at least 1.5 diameters in aluminum or sheet steel")


def _strengths(joint: Joint, bolts: BoltGroup) -> tuple[Value, Value, str]:
    """One bolt's available tension and shear."""
    calc, section = joint.calc, joint.section
    size = bolts.diameter or section.depth
    ultimate = bolt_ultimate(bolts.grade, size) if bolts.grade else section.material.tensile_strength
    ultimate = calc.given("F_ub", ultimate, STRESS, f"Tensile strength of {bolts.grade or 'the rod'}")
    area = calc.step("A_b", calc.pi * calc.given("d", size, SIZE, "Diameter") ** 2 / 4, AREA, "Gross area")
    tension, shear = aisc.nominal_stresses(calc, ultimate, size)
    stainless = "stainless" in (bolts.grade or "")
    factors, source = (STAINLESS, "ASCE 8-02 5.3.4") if stainless else (RUPTURE, aisc.BOLT)
    planes = calc.given("n_s", bolts.shear_planes, COUNT, "Shear planes")
    shear = factors.available(planes * shear * area, joint.method)
    if bolts.through != "plate" and bolts.lines(bolts.through, joint.seated)[0].span > 38:
        shear = 0.833 * shear  # Table J3.2, note b
    return (
        calc.step(
            "T_b", factors.available(tension * area, joint.method), SMALL_FORCE, "Tension of one", source
        ),
        calc.step("V_b", shear, SMALL_FORCE, "Shear of one", source),
        source,
    )


def _bearing(
    joint: Joint,
    bolts: BoltGroup,
    material: Material,
    wall: float,
    plies: int,
    edge: float,
    pin: bool = False,
) -> tuple[Value, str]:
    """Every bolt is taken to push toward the nearest edge or hole."""
    calc = joint.calc
    diameter, t = (
        calc.given("d", bolts.size, SIZE, "Diameter"),
        calc.given("t", wall, SIZE, "Thickness in bearing"),
    )
    edge = min(edge, bolts.closest - aisc.hole(bolts.size) / 2)
    reach = calc.given("d_e", edge, SIZE, "From a bolt's center to an edge or the next hole")
    one, source = at_one_hole(
        calc,
        material,
        joint.aluminum_code if joint.method == "ASD" else "ADM 2020",
        diameter,
        t,
        reach,
        joint.method,
    )
    if pin and material.metal == STEEL:
        yielding = calc.given("F_y", material.yield_strength, STRESS, "Yield strength")
        one = np.minimum(one, aisc.through_tube(calc, diameter, t, yielding, joint.method))
    walls = calc.given("n_w", plies, COUNT, "Plies in bearing")
    return calc.step("R_c", walls * one, SMALL_FORCE, "Bearing and tear-out at one bolt", source), source


def _pulled(
    joint: Joint, bolts: BoltGroup, material: Material, wall: float, lever: float
) -> tuple[Value, str, Flap | None]:
    """The tension in one bolt that a lapped part can take. Sheet steel dishes, and pulls over the head."""
    calc = joint.calc
    if material.metal != COLD_FORMED:
        flap = Flap(
            joint,
            material,
            wall,
            diameter=bolts.size,
            lever=bolts.lever or lever,
            edge=bolts.margin,
            widest=min(bolts.closest, 2 * (bolts.lever or lever)),
        )
        return flap.strength, aisc.PRYING, flap
    head = calc.given("d_w", 1.5 * bolts.size, SIZE, "Across the head's flats")
    t = calc.given("t", wall, SIZE, "Thickness under the head")
    ultimate = calc.given("F_u", material.tensile_strength, STRESS, "Tensile strength")
    over = sheet.SCREW.available(sheet.screw_pull_over(calc, head, t, ultimate) / 2, joint.method)
    source = aisi100.clause("J3.4, J4.4.2, J4.5.1")
    return calc.step("T_p", over, SMALL_FORCE, "Pull-over, halved for an uneven pull", source), source, None


def check_bolts(joint: Joint, bolts: BoltGroup) -> None:
    calc, section, plate = joint.calc, joint.section, bolts.plate
    calc.heading(f"Joint {joint.id}: bolts")
    lines, lapped = bolts.lines(bolts.through, joint.seated), bolts.through in ("web", "flange")
    heels = lap_heels(lines, bolts.margin)
    if bolts.through == "plate":
        heels = (
            (heels[0], HEEL * section.width) if joint.seated else (HEEL * section.width, HEEL * section.depth)
        )
    group = Group(joint, lines, heels, bolts.number, "bolt")
    shear, tension = joint.worst(group.shear), joint.worst(group.tension)
    flaps: list[Flap | None] = []

    if lapped:
        calc.heading(f"Joint {joint.id}: the member at its bolts")
        lap = bolts.lap(section, joint.seated)
        edge = min(lap.end, lap.side) if lap.free_sides else lap.end
        bearing = _bearing(joint, bolts, lap.material, lap.thickness, lap.plies, edge, lap.plies > 1)
        joint.compare("bolt_bearing", shear, *bearing)
        lever = lap.side + lap.across.span if lap.free_sides else lap.breadth / 2
        held, source, flap = _pulled(joint, bolts, lap.material, lap.thickness, lever)
        joint.compare("wall_bending", tension, held, source)
        flaps.append(flap)
        if not joint.seated:
            check_lap(joint, "", lap, effective_area(calc, section, lap))
        if not plate:
            calc.warn(
                f"Joint {joint.id}: the part that the bolts join the member to is not checked; give plate."
            )

    if plate:
        calc.heading(f"Joint {joint.id}: the plate")
        joint.compare(
            "plate_bearing",
            shear,
            *_bearing(joint, bolts, plate.metal, plate.thickness, plate.count, bolts.margin),
        )
        if lapped:
            along, across = sorted(lines, key=lambda line: line.axis)
            length = plate.length or along.span / 2 + bolts.margin
            held, source, flap = _pulled(joint, bolts, plate.metal, plate.thickness, length)
            if along.axis == PULL:
                hole, edge = aisc.net_hole(bolts.size), bolts.margin
                lap = Lap(plate.metal, plate.thickness, plate.count, along, across, hole, edge, edge)
                check_lap(joint, "plate_", lap, length=length)
        else:
            flap = end_plate(joint, plate, lines, bolts.size, bolts.margin, bolts.lever)
            held, source = flap.strength, aisc.PRYING
        joint.compare("plate_bending", tension, held, source)
        flaps.append(flap)

    calc.heading(f"Joint {joint.id}: the bolts themselves")
    _check_shanks(joint, bolts, group, [flap for flap in flaps if flap], shear)


def _check_shanks(joint: Joint, bolts: BoltGroup, group: Group, flaps: list[Flap], shear: Demand) -> None:
    in_tension, in_shear, source = _strengths(joint, bolts)

    def pried(calc: Calc, force: Forces) -> Value:
        tension = group.tension(calc, force)
        if not flaps:
            return tension
        prying = reduce(np.maximum, (flap.prying(calc, tension, f"q_{n}") for n, flap in enumerate(flaps, 1)))
        return calc.step("T_q", tension + prying, SMALL_FORCE, "With prying", aisc.PRYING)

    def together(calc: Calc, force: Forces) -> Value:
        return aisc.combined(calc, pried(calc, force) / in_tension, group.shear(calc, force) / in_shear)

    joint.compare("bolt_shear", shear, in_shear, source)
    joint.compare("bolt_tension", joint.worst(pried), in_tension, source)
    joint.check("bolt_combined", together, aisc.COMBINED)
