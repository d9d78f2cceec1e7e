"""A fillet weld all round a member's end, taken as a line on its outline."""

from functools import lru_cache
from typing import Annotated, NamedTuple

import numpy as np
from pydantic import Field

from tablegen.calc import Calc, Value
from tablegen.codes import adm, aisi100
from tablegen.codes.adm import welds
from tablegen.codes.aisc360 import connections as aisc
from tablegen.codes.aisc360.factors import RUPTURE
from tablegen.codes.aisi100 import connections as sheet
from tablegen.errors import InputError, quoted
from tablegen.parts.joints.forces import (
    AXIAL,
    MOMENT_1,
    MOMENT_2,
    SHEAR_1,
    SHEAR_2,
    TWIST,
    Demand,
    Forces,
    Joint,
    resultant,
)
from tablegen.parts.joints.plates import JointPlate, alloy_of, stresses
from tablegen.parts.sections.material import ALUMINUM, COLD_FORMED, Material
from tablegen.parts.sections.section import Section
from tablegen.sections.aluminum import FILLERS
from tablegen.sections.outline import Outline
from tablegen.spec.fields import Model, OneOf, Size
from tablegen.units import AREA, KSI, LINE_LOAD, RATIO, SIZE, STRESS, System
from tablegen.wording import listed, quantity_text

ELECTRODES = {"E60": 60 * KSI, "E70": 70 * KSI, "E80": 80 * KSI}


class WeldedPlate(JointPlate):
    """What the member is welded to."""

    face: Size | None = Field(None, description="The width of a tube's face, if that is what it stands on.")


class FilletWeld(Model):
    leg: Size = Field(description="The fillet's size.")
    filler: Annotated[str, OneOf((*ELECTRODES, *FILLERS))] = Field(
        description="An electrode or filler alloy."
    )
    plate: WeldedPlate | None = Field(None, description="The other part; else the joint's end or base plate.")

    def described(self, system: System) -> str:
        return f"{quantity_text(self.leg, SIZE, system)} {self.filler} fillet all round"

    def notes(self) -> tuple[str, ...]:
        return ("Fillet welds run all round a square-cut end, with no gain for the direction of the force.",)

    def verify(self, section: Section, seated: bool) -> None:
        name, aluminum = quoted(section.name), section.material.metal == ALUMINUM
        if seated:
            raise InputError(f"a weld all round is for a member's end, and {name} runs past this joint")
        if not section.outline:
            raise InputError(f"a weld needs a shape or an outline, which {name} lacks")
        if self.filler not in (suited := FILLERS if aluminum else ELECTRODES):
            raise InputError(f"{self.filler} does not weld {name}; use {listed(list(suited), 'or')}")
        if self.plate and (self.plate.metal.metal == ALUMINUM) != aluminum:
            raise InputError("aluminum cannot be welded to steel")
        if self.plate and self.plate.face and self.plate.face < min(section.depth, section.width):
            raise InputError(f"{name} is wider than the face that it stands on")


class WeldLine(NamedTuple):
    """A force over its modulus is the largest force per length that it causes."""

    length: float
    moment_1: float
    moment_2: float
    twist_1: float
    twist_2: float


@lru_cache(maxsize=256)
def weld_line(outline: Outline) -> WeldLine:
    """An unsymmetric line bends about its principal axes."""
    points = np.array(outline.outer)
    sides = np.roll(points, -1, axis=0) - points
    lengths, middles = np.hypot(*sides.T), points + sides / 2
    center = lengths @ middles / lengths.sum()
    points, middles = points - center, middles - center
    inertia = (middles.T * lengths) @ middles + (sides.T * lengths) @ sides / 12
    across, up = np.abs(points @ np.linalg.inv(inertia)).max(axis=0)
    twist_1, twist_2 = np.trace(inertia) / np.abs(points).max(axis=0)
    return WeldLine(*map(float, (lengths.sum(), 1 / up, 1 / across, twist_1, twist_2)))


class _PerLength:
    """Forces per length. Each force's peak is taken at the same place, except on a circle."""

    def __init__(self, calc: Calc, section: Section) -> None:
        line, self.round = weld_line(section.drawn), section.family == "round"
        self.length = calc.given("L_w", line.length, SIZE, "Length of the weld")
        self.first = calc.given("S_w1", line.moment_1, AREA, "Its modulus as a line, for moment 1")
        self.second = calc.given("S_w2", line.moment_2, AREA, "For moment 2")
        self.twist_1 = calc.given("C_w1", line.twist_1, AREA, "For twist, along shear 1")
        self.twist_2 = calc.given("C_w2", line.twist_2, AREA, "For twist, along shear 2")

    def parts(self, calc: Calc, force: Forces) -> tuple[Value, Value]:
        first, second = force(MOMENT_1) / self.first, force(MOMENT_2) / self.second
        one, other = force(SHEAR_1) / self.length, force(SHEAR_2) / self.length
        if self.round:
            bending, shear = resultant(first, second), resultant(one, other) + force(TWIST) / self.twist_1
        else:
            bending = first + second
            shear = resultant(one + force(TWIST) / self.twist_1, other + force(TWIST) / self.twist_2)
        return (
            calc.step("f_n", force(AXIAL) / self.length + bending, LINE_LOAD, "Along the member"),
            calc.step("f_s", shear, LINE_LOAD, "In the plane of the weld"),
        )

    def total(self, calc: Calc, force: Forces) -> Value:
        return calc.step("f_w", resultant(*self.parts(calc, force)), LINE_LOAD, "Force per length of weld")


def _weld_metal(joint: Joint, weld: FilletWeld, thin: bool) -> tuple[Value, str]:
    calc, method = joint.calc, joint.method
    leg = calc.given("w", weld.leg, SIZE, "Leg")
    if weld.filler in FILLERS:
        inch = calc.constant(1, "in")
        strength, source = (
            welds.fillet(calc, FILLERS[weld.filler], leg, inch, method) / inch,
            adm.clause("J.2.5"),
        )
    else:
        metal = (
            calc.given("F_EXX", ELECTRODES[weld.filler], STRESS, "Strength of the electrode") * 0.707 * leg
        )
        strength, source = RUPTURE.available(0.6 * metal, method), aisc.WELD
        if thin:
            strength, source = sheet.WELD_METAL.available(0.75 * metal, method), aisi100.clause("J2.5")
    return calc.step("r_w", strength, LINE_LOAD, "Strength of the weld metal", source), source


def _base_metal(joint: Joint, material: Material, thickness: float) -> tuple[Value, Value, str]:
    """Available stresses beside a weld, in tension and in shear."""
    calc, method = joint.calc, joint.method
    if material.metal == ALUMINUM:
        alloy = adm.Material(calc, alloy_of(material, thickness, True), welded=True)
        return alloy.tensile_rupture(method), alloy.shear_rupture(method), adm.clause("J.2.5")
    ultimate = calc.given("F_u", material.tensile_strength, STRESS, f"Tensile strength of {material.name}")
    if material.metal == COLD_FORMED:
        along = sheet.ALONG_WELD.available(0.75 * ultimate, method)
        return sheet.ACROSS_WELD.available(ultimate, method), along, aisi100.clause("J2.5")
    return RUPTURE.available(ultimate, method), RUPTURE.available(0.6 * ultimate, method), aisc.WELD


def check_weld(joint: Joint, weld: FilletWeld, plate: JointPlate | None) -> None:
    calc, section = joint.calc, joint.section
    calc.heading(f"Joint {joint.id}: weld")
    demand = _PerLength(calc, section)
    worst = joint.worst(demand.total)
    thin = COLD_FORMED in (section.material.metal, plate and plate.metal.metal)
    joint.compare("weld", worst, *_weld_metal(joint, weld, thin), LINE_LOAD)

    area = calc.given("A_g", section.area, AREA, "Area of the member")
    mean = thinnest = calc.step("t_m", area / demand.length, SIZE, "Metal behind each length of weld")
    if section.web:
        # An open wall is welded on both faces.
        wall = min(section.web, section.flange or section.web) / (1 if section.closed else 2)
        thinnest = np.minimum(mean, calc.given("t_w", wall, SIZE, "The same, at the thinnest wall"))
    tension, shear, source = _base_metal(joint, section.material, section.web)
    tension = calc.step("r_n", tension * mean, LINE_LOAD, "Base metal in tension", source)
    shear = calc.step("r_s", shear * thinnest, LINE_LOAD, "Base metal in shear", source)

    def ratio(calc: Calc, force: Forces) -> Value:
        normal, sliding = demand.parts(calc, force)
        return calc.step("U", resultant(normal / tension, sliding / shear), RATIO, "The member's base metal")

    joint.check("base_metal", ratio, source)
    if plate:
        _check_other_part(joint, plate, worst)
    else:
        calc.warn(f"Joint {joint.id}: the part that the member is welded to is not checked; give plate.")


def _check_other_part(joint: Joint, plate: JointPlate, worst: Demand) -> None:
    calc, section = joint.calc, joint.section
    if (plate.metal.metal == ALUMINUM) != (section.material.metal == ALUMINUM):
        calc.require(f"{joint.id}.weld", False, "aluminum cannot be welded to steel")
    _, shear, source = _base_metal(joint, plate.metal, plate.thickness)
    t = calc.given("t_p", plate.thickness, SIZE, "Thickness of the other part")
    strength = calc.step("r_p", shear * t, LINE_LOAD, "Its shear along the weld", source)
    joint.compare("plate_base_metal", worst, strength, source, LINE_LOAD)
    if not (isinstance(plate, WeldedPlate) and plate.face):
        return
    # The stress is already an available one, and the clause's own φ is 1.
    yielding = stresses(joint, plate.metal, plate.thickness, welded=True).yielding
    side = min(section.depth, section.width) * (np.pi / 4 if section.family == "round" else 1)
    branch = calc.given("B_b", side, SIZE, "Side of the member, as a square")
    face = calc.given("B", plate.face, SIZE, "Face that it stands on")
    pushed, bent = aisc.wall_strengths(calc, branch, face, t, yielding, "LRFD")

    def ratio(calc: Calc, force: Forces) -> Value:
        # Across the face, the branch tips on two halves of its width.
        tipped = np.minimum(bent, pushed * branch / 4)
        ratio = force(AXIAL) / pushed + (force(MOMENT_1) + force(MOMENT_2)) / tipped
        return calc.step("U", ratio, RATIO, "Yield lines in the face", aisc.WALL)

    joint.check("face", ratio, aisc.WALL)
