"""A base plate on a rectangular group of anchors in cracked concrete: ACI 318-19 chapter 17, LRFD."""

import re
from functools import lru_cache, reduce
from itertools import filterfalse
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from tablegen.calc import Calc, Value, plain
from tablegen.codes import aci318
from tablegen.codes.aci318 import embedment
from tablegen.codes.aisc360.bolts import PRYING, hole
from tablegen.errors import InputError, quoted
from tablegen.parts.joints.forces import MOMENT_1, MOMENT_2, PUSH, Forces, Joint, total
from tablegen.parts.joints.group import Grid, Group, Line
from tablegen.parts.joints.plates import HEEL, JointPlate, end_plate, end_plate_lever, footprint, stresses
from tablegen.parts.members.bolts import at_one_hole
from tablegen.parts.sections.section import Section
from tablegen.sections.fasteners import BoltGrade, bolt_ultimate, stress_area
from tablegen.spec.fields import Factor, Flag, Force, KeyedError, Size, Stress
from tablegen.units import AREA, RATIO, ROUND_OFF, SIZE, SMALL_FORCE, STRESS, System
from tablegen.wording import quantity_text

EDITION = "ACI 318-19"
_SUSTAINED = f"{EDITION} 17.5.2.2"
_DUCTILE = ("A307", "A36", "A193 B7", "F1554 36", "F1554 55", "F1554 105")
_PASSING = re.compile(r"(?<![A-Za-z])(Wi?|Eh)(?![A-Za-z])")
"""Marks a combination with wind or earthquake. Every other is taken to last."""
_NEEDED = {
    "headed": ("grade",),
    "adhesive": ("grade", "category", "bond_cracked", "bond_uncracked"),
    "mechanical": ("category", "steel_tension", "steel_shear", "pullout"),
}
_LEAST_EDGE = {"headed": 4, "adhesive": 6, "mechanical": 10}
"""In diameters (17.9.2)."""


class BasePlate(JointPlate):
    edge: Size = Field(description="From an anchor's center to the plate's edges.")


class AnchorGroup(Grid):
    """Centered on the member. A post-installed anchor's figures come from its evaluation report."""

    through: ClassVar[str] = "plate"

    type: Literal["headed", "adhesive", "mechanical"] = Field(
        description="Cast-in with a head or nut, or post-installed."
    )
    diameter: Size = Field(description="Of an anchor.")
    embedment: Size = Field(description="Effective.")
    edge: Size = Field(
        description="From an outer anchor to the concrete's nearest edge; taken on all four sides."
    )
    concrete_strength: Stress = Field(description="f'c.")
    concrete_thickness: Size = Field(description="Along the anchors.")
    plate: BasePlate = Field(description="The base plate.")
    grade: BoltGrade | None = Field(None, description="Of a headed or adhesive anchor's rod.")
    grout: Flag = Field(False, description="The plate sits on a grout pad.")
    category: Annotated[int, Field(strict=True, ge=1, le=3)] | None = Field(
        None, description="Post-installed: 1, 2 or 3."
    )
    effectiveness: Annotated[Factor, Field(le=24)] | None = Field(
        None, description="Cracked k_c; else 24 cast-in, 17 post-installed."
    )
    bond_cracked: Stress | None = Field(None, description="Adhesive: characteristic bond stress.")
    bond_uncracked: Stress | None = Field(None, description="Adhesive: the same, uncracked.")
    steel_tension: Force | None = Field(None, description="Mechanical: nominal, of one.")
    steel_shear: Force | None = Field(None, description="Mechanical: nominal, of one.")
    pullout: Force | None = Field(
        None, description="Mechanical: nominal, of one, in this concrete when cracked."
    )
    min_edge: Size | None = Field(None, description="Post-installed: the report's least edge distance.")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        needed = _NEEDED[self.type]
        for key in dict.fromkeys(key for keys in _NEEDED.values() for key in keys):
            if (getattr(self, key) is None) == (key in needed):
                fault = "is missing; {} anchors need it" if key in needed else "does not go with {} anchors"
                raise KeyedError(key, fault.format(self.type))
        if not 0.23 <= self.diameter <= 2 + ROUND_OFF:
            raise KeyedError("diameter", "must be from 1/4 in (6 mm) to 2 in")
        if self.type == "adhesive" and not 4 - ROUND_OFF <= self.embedment / self.diameter <= 20 + ROUND_OFF:
            raise KeyedError("embedment", "must be 4 to 20 diameters, the range of the bond model")
        if self.concrete_thickness <= self.embedment:
            raise KeyedError("concrete_thickness", "must exceed the embedment")
        if self.type == "mechanical" and self.concrete_thickness < min(
            1.5 * self.embedment, self.embedment + 4
        ):
            raise KeyedError("concrete_thickness", "must be 1.5 embedments, or 4 in more than one")
        if self.edge < (self.min_edge or _LEAST_EDGE[self.type] * self.diameter) * (1 - ROUND_OFF):
            raise KeyedError("edge", f"is under min_edge or, without one, {_LEAST_EDGE[self.type]} diameters")
        if self.plate.edge < 1.5 * self.diameter * (1 - ROUND_OFF):
            raise KeyedError("plate.edge", "must be at least 1.5 diameters")
        if self.plate.edge > self.edge:
            raise KeyedError("plate.edge", "puts the plate past the concrete's edge")
        self.require_apart(self.diameter, 4 if self.type == "headed" else 6)
        return self

    def described(self, system: System) -> str:
        size, deep = (quantity_text(each, SIZE, system) for each in (self.diameter, self.embedment))
        steel = f"{self.grade} " if self.grade else ""
        return (
            f"{self.number} × {size} {steel}{self.type} anchor, {deep} deep, {self.plate.described(system)}"
        )

    def notes(self) -> tuple[str, ...]:
        return (
            f"Anchors follow {EDITION} for cracked normal-weight concrete with no "
            "anchor reinforcement. The base plate bears on concrete or grout, not on leveling nuts, and "
            "every anchor takes shear: holes are standard, or washers are welded.",
        )

    def verify(self, section: Section, seated: bool) -> None:
        if seated:
            raise InputError(
                f"a base plate is for a member's end, and {quoted(section.name)} runs past this joint"
            )
        if not section.outline:
            raise InputError(f"a base plate needs a shape or an outline, which {quoted(section.name)} lacks")
        end_plate_lever(section, self.lines("plate", False), self.diameter)


_Strengths = dict[str, tuple[Value, str]]
"""One anchor's share of each design strength, with its clause's subject."""


def _strengths(
    calc: Calc, anchors: AnchorGroup, group: Group, at: aci318.Layout
) -> tuple[_Strengths, _Strengths]:
    """In tension, and in shear."""
    cast = anchors.type == "headed"
    if anchors.grade:
        area = calc.given("A_se", stress_area(anchors.diameter), AREA, "Stress area")
        ultimate = min(bolt_ultimate(anchors.grade, anchors.diameter), 125_000.0)
        # 17.6.1.2 counts no more than 1.9 times the yield strength, and annealed stainless yields at 20 ksi.
        ultimate = 38_000.0 if anchors.grade == "stainless" else ultimate
        rod = calc.step(
            "N_sa",
            area * calc.given("f_uta", ultimate, STRESS, "Tensile strength"),
            SMALL_FORCE,
            "Steel of one",
        )
        shank = 0.6 * rod
    else:
        rod = calc.given("N_sa", anchors.steel_tension, SMALL_FORCE, "Steel of one, in tension")
        shank = calc.given("V_sa", anchors.steel_shear, SMALL_FORCE, "Steel of one, in shear")
    shank = 0.8 * shank if anchors.grout else shank
    phi_tension, phi_shear = (0.75, 0.65) if anchors.grade in _DUCTILE else (0.65, 0.60)
    phi = 0.70 if cast else (0.65, 0.55, 0.45)[(anchors.category or 3) - 1]
    k_c = calc.given("k_c", anchors.effectiveness or (24 if cast else 17), RATIO, "Breakout factor")
    breakout = weakest = aci318.tension_breakout(calc, at, k_c)
    tension = {
        "steel": (phi_tension * rod, "steel tension"),
        "breakout": (phi * breakout / group.number, "tension breakout"),
    }
    if anchors.type == "adhesive":
        cracked = calc.given("τ_cr", anchors.bond_cracked, STRESS, "Bond stress, cracked")
        uncracked = calc.given("τ_uncr", anchors.bond_uncracked, STRESS, "Bond stress, uncracked")
        weakest = aci318.bond(calc, at, cracked, uncracked, k_c)
        tension["bond"] = (phi * weakest / group.number, "bond")
    elif cast:
        head = (1.5**2 * np.sqrt(calc.constant(3)) / 2 - calc.pi / 4) * at.diameter**2
        head = calc.step("A_brg", head, AREA, "Under a hexagon 1.5 diameters across its flats")
        tension["pullout"] = (phi * aci318.pullout(calc, at, head), "pullout")
        if anchors.embedment > 2.5 * anchors.edge:
            tension["blowout"] = (phi * aci318.blowout(calc, at, head), "blowout")
    else:
        tension["pullout"] = (
            phi * calc.given("N_p", anchors.pullout, SMALL_FORCE, "Pullout of one"),
            "pullout",
        )

    # The line nearest an edge takes the whole shear, whichever way it acts.
    edges = []
    for tag, line in zip("xy", group.lines, strict=True):
        spread = calc.given(f"s_{tag}", line.span, SIZE, "Length of a line") if line.count > 1 else None
        edges.append(aci318.shear_breakout(calc, at, at.side, (at.side, at.side), spread, tag)[0])
    shear = {
        "steel": (phi_shear * shank, "steel shear"),
        "breakout": (0.7 * np.minimum(*edges) / group.number, "shear breakout"),
        "pryout": (0.7 * aci318.pryout(calc, at, breakout, weakest) / group.number, "pryout"),
    }
    for letter, found in (("N", tension), ("V", shear)):
        for name, (value, subject) in found.items():
            meaning, source = f"One anchor's design strength: {subject}", aci318.clause(EDITION, subject)
            found[name] = calc.step(f"φ{letter}_{name}", value, SMALL_FORCE, meaning, source), subject
    return tension, shear


def check_anchor_group(joint: Joint, anchors: AnchorGroup) -> None:
    """Every anchor is taken to carry what the worst one does, which covers the eccentricity factors."""
    calc, section, plate = joint.calc, joint.section, anchors.plate
    calc.heading(f"Joint {joint.id}: base plate, LRFD")
    lines, heels = anchors.lines("plate", False), (HEEL * section.width, HEEL * section.depth)
    group = Group(joint, lines, heels, anchors.number, "anchor")
    flap = end_plate(joint, plate, lines, anchors.diameter, plate.edge, None)
    joint.compare("plate_bending", joint.worst(group.tension), flap.strength, PRYING)
    shear = joint.worst(group.shear)
    diameter = calc.given("d_a", anchors.diameter, SIZE, "Anchor diameter")
    clear = calc.given(
        "d_e", min(plate.edge, anchors.closest - hole(anchors.diameter) / 2), SIZE, "Edge distance"
    )
    t = calc.given("t", plate.thickness, SIZE, "Thickness of the plate")
    joint.compare(
        "plate_bearing", shear, *at_one_hole(calc, plate.metal, "ADM 2020", diameter, t, clear, "LRFD")
    )
    _check_concrete_bearing(joint, anchors, group, heels)

    calc.heading(f"Joint {joint.id}: anchors, LRFD")
    edge = calc.given("c_a", anchors.edge, SIZE, "To the concrete's edges")
    strongest = 10_000.0 if anchors.type == "headed" else 8_000.0  # 17.3.1
    at = aci318.Layout(
        EDITION,
        lines[0].count,
        diameter,
        calc.given("h_ef", anchors.embedment, SIZE, "Embedment"),
        calc.given("s_1", lines[0].spacing, SIZE, "Pitch") if lines[0].count > 1 else 0.0,
        edge,
        edge,
        edge,
        calc.given("h_a", anchors.concrete_thickness, SIZE, "Concrete thickness"),
        calc.given("f_c", min(anchors.concrete_strength, strongest), STRESS, "Concrete strength"),
        lines[1].count,
        calc.given("s_2", lines[1].spacing, SIZE, "Gauge") if lines[1].count > 1 else 0.0,
    )
    in_tension, in_shear = _strengths(calc, anchors, group, at)

    def pried(calc: Calc, force: Forces) -> Value:
        tension = group.tension(calc, force)
        return calc.step("N_ua", tension + flap.prying(calc, tension), SMALL_FORCE, "With prying", PRYING)

    for demand, found in ((joint.worst(pried), in_tension), (shear, in_shear)):
        for strength, subject in found.values():
            joint.compare(
                f"anchor_{subject.replace(' ', '_')}", demand, strength, aci318.clause(EDITION, subject)
            )
    pull, push = (
        reduce(np.minimum, (each for each, _ in found.values())) for found in (in_tension, in_shear)
    )

    def together(calc: Calc, force: Forces) -> Value:
        return aci318.interaction(calc, EDITION, pried(calc, force) / pull, group.shear(calc, force) / push)

    joint.check("anchor_interaction", together, aci318.clause(EDITION, "interaction"))

    lasting = frozenset(filterfalse(_PASSING.search, joint.combinations))
    if anchors.type == "adhesive" and lasting:
        phi = (0.65, 0.55, 0.45)[(anchors.category or 3) - 1]
        bond = calc.given("τ_cr", anchors.bond_cracked, STRESS, "Bond stress, cracked")
        held = 0.55 * bond * phi * calc.pi * at.diameter * at.embedment
        held = calc.step("φN_sus", held, SMALL_FORCE, "Design bond under lasting tension", _SUSTAINED)
        joint.compare("anchor_sustained", joint.worst(pried, lasting), held, _SUSTAINED)
    shaken = frozenset(name for name in joint.combinations if "Eh" in name)
    if shaken:
        calc.warn(
            f"Joint {joint.id}: in seismic design categories C to F, the anchors also need {EDITION} 17.10 "
            "(overstrength or a ductile part, and 0.75 of the concrete's strength), which is not checked.",
            joint.matters(*range(PUSH), among=shaken),
        )


@lru_cache(maxsize=256)
def _bearing_areas(
    section: Section, reach: float, halves: tuple[float, ...], heels: tuple[float, ...]
) -> tuple[float, ...]:
    """The plate within `reach` of the member, then the most of it that is centered on each heel."""
    from shapely import box

    across, up = halves
    whole = footprint(section).buffer(reach).intersection(box(-across, -up, across, up))

    def beyond(axis: int, sign: int) -> float:
        low, high, found = -halves[axis], halves[axis], 0.0
        for _ in range(20):
            cut, corners = (low + high) / 2, [-across, -up, across, up]
            corners[axis if sign > 0 else axis + 2] = sign * cut
            part = whole.intersection(box(*corners))
            if part.is_empty or sign * part.centroid.coords[0][axis] >= heels[axis]:
                high, found = cut, part.area
            else:
                low = cut
        return found

    return (whole.area, *(min(beyond(axis, 1), beyond(axis, -1)) for axis in (0, 1)))


def _check_concrete_bearing(
    joint: Joint, anchors: AnchorGroup, group: Group, heels: tuple[float, float]
) -> None:
    """Only as much plate bears as can cantilever from the member under the full bearing stress."""
    calc, section, plate = joint.calc, joint.section, anchors.plate
    stress = embedment.bearing_stress(
        calc, calc.given("f_c", anchors.concrete_strength, STRESS, "Concrete strength")
    )
    metal = stresses(joint, plate.metal, plate.thickness, welded=True)
    t = calc.given("t", plate.thickness, SIZE, "Thickness of the plate")
    reach = t * np.sqrt(np.minimum(metal.yielding, metal.rupture) / (2 * stress))
    reach = calc.step("c", reach, SIZE, "Cantilever that the plate can carry", "AISC Design Guide 1")
    sizes = (section.width, section.depth)
    halves = tuple(
        max(line.span / 2 + plate.edge, size / 2) for line, size in zip(group.lines, sizes, strict=True)
    )
    whole, *parts = _bearing_areas(section, float(plain(reach)), halves, heels)
    area = calc.given("A_1", whole, AREA, "Plate within that of the member")
    moduli = {}
    for mark, component, line, part, heel in zip(
        "xy", (MOMENT_2, MOMENT_1), group.lines, parts, heels, strict=True
    ):
        arm = calc.given(
            f"e_{mark}", heel + _pulling_at(line), SIZE, "From the anchors that pull to the heel"
        )
        moduli[component] = calc.given(f"A_{mark}", part, AREA, "Plate that is centered on the heel") * arm

    def pressure(calc: Calc, force: Forces) -> Value:
        terms = [force(PUSH) / area, *(force(component) / modulus for component, modulus in moduli.items())]
        return calc.step("f_p", total(terms), STRESS, "Pressure under the plate")

    joint.compare("concrete_bearing", joint.worst(pressure), stress, embedment.BEARING, STRESS)


def _pulling_at(line: Line) -> float:
    """From the middle to the resultant of the anchors on one side."""
    places = [place for place in line.places if place > 0]
    return sum(place**2 for place in places) / sum(places) if places else 0.0
