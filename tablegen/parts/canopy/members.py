"""Allowable strengths of a canopy's tubes, channels and sheets under ADM 2020.

The weakest element sets the stress on the whole section (F.3.3). Elements are taken at their overall
width, not their flat width, and Cb is 1: both err on the safe side.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Self, TypeVar

import numpy as np
from pydantic import Field, model_validator

from tablegen.calc import Calc, Labels, Value, reused
from tablegen.codes.adm import Material, clause, elements, flexure, shear, torsion
from tablegen.codes.adm.factors import BUCKLING, YIELDING
from tablegen.parts.members.strengths import Governing, Limit, least, named
from tablegen.parts.sections.material import ALUMINUM_DENSITY
from tablegen.parts.sections.naming import FromSection
from tablegen.parts.sections.tube import Tube, require_proportions
from tablegen.sections.aluminum import ALLOYS, AlloyName, require_listed_thickness
from tablegen.sections.shapes import RectangularTube
from tablegen.spec.fields import LineWeight, Size
from tablegen.units import (
    AREA,
    DEFLECTION,
    INERTIA,
    RATIO,
    SECTION_MODULUS,
    SIZE,
    SMALL_FORCE,
    SMALL_MOMENT,
    STRESS,
    WARPING,
)


class Channel(FromSection):
    """An unwelded aluminum channel with square corners and one wall thickness."""

    form: ClassVar[str] = "channel"
    alloy: AlloyName = Field(description="Alloy and temper.")
    depth: Size = Field(description="Overall depth.")
    width: Size = Field(description="Overall width of a flange.")
    wall: Size = Field(description="Wall thickness.")
    cover_weight: LineWeight | None = Field(None, description="A cover that adds weight but no strength.")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        require_proportions(self.depth, self.width, self.wall)
        require_listed_thickness(self.alloy, {"wall": self.wall})
        return self

    @property
    def weight(self) -> float:
        metal = ALUMINUM_DENSITY * self.wall * (self.depth + 2 * (self.width - self.wall))
        return metal + (self.cover_weight or 0)


Walled = TypeVar("Walled", bound=Tube | Channel)


def weakest(members: Iterable[Walled]) -> Walled:
    """The one whose wall holds a screw or a bolt least well."""
    return min(members, key=lambda member: member.wall * ALLOYS[member.alloy].yield_strength)


@dataclass(frozen=True)
class MemberStrengths:
    """Allowable forces, each with its clause. Strong-axis `moment` and `shear` resist vertical load."""

    moment: Governing
    weak_moment: Governing
    shear: Governing
    torsion: Governing | None
    inertia: Value
    weak_inertia: Value
    material: Material


def _section_limits(
    calc: Calc, material: Material, elastic: Value, plastic: Value, flange: Value, web: Value
) -> tuple[Value, list[Limit]]:
    """The nominal yield moment, and the limit states that do not depend on length."""
    nominal = flexure.plastic_moment(calc, material, plastic, elastic, elastic)
    return nominal, [
        (flexure.yielding(calc, nominal, "ASD"), clause("F.2")),
        (flexure.rupture(calc, material, plastic, "ASD"), clause("F.2")),
        (flexure.limiting_element(calc, np.minimum(flange, web), elastic, "ASD"), clause("F.3.3")),
    ]


def _shear_stress(calc: Calc, material: Material, ratio: Value) -> Value:
    buckling = BUCKLING.available(shear.web_stress(calc, material, ratio), "ASD")
    rupture = material.shear_rupture("ASD")
    return calc.step("F_v", np.minimum(buckling, rupture), STRESS, "Allowable shear stress", clause("G.2"))


def _strong(calc: Calc, limits: list[Limit]) -> Governing:
    return named(calc, "M_ax", least(limits), SMALL_MOMENT, "Allowable moment, strong axis")


def _weak(calc: Calc, limits: list[Limit]) -> Governing:
    return named(calc, "M_ay", least(limits), SMALL_MOMENT, "Allowable moment, weak axis")


@reused
def material_of(calc: Calc, alloy: str, welded: bool = False) -> Material:
    return Material(calc, ALLOYS[alloy], welded=welded)


@reused
def tube_shape(calc: Calc, tube: Tube) -> RectangularTube:
    return RectangularTube(calc, tube.depth, tube.width, tube.wall)


@reused
def _tube_limits(calc: Calc, material: Material, shape: RectangularTube) -> tuple[Value, list[Limit]]:
    elastic = shape.section_modulus
    flange = elements.flat_both_edges(calc, material, shape.width / shape.wall)
    web = elements.web_in_flexure(calc, material, shape.depth / shape.wall)
    return _section_limits(calc, material, elastic, shape.plastic_modulus, flange, web)


def tube_moment(calc: Calc, material: Material, shape: RectangularTube, unbraced: Value) -> Governing:
    """About the strong axis alone."""
    nominal, limits = _tube_limits(calc, material, shape)
    elastic = shape.section_modulus
    slenderness = flexure.closed_slenderness(
        calc, unbraced, elastic, shape.lateral_inertia, shape.torsion_constant, calc.constant(1)
    )
    lateral = flexure.lateral_torsional_buckling(calc, material, slenderness, nominal, elastic, "ASD")
    return _strong(calc, [*limits, (lateral, clause("F.4"))])


@reused
def _tube_otherwise(
    calc: Calc, material: Material, unwelded: Material, shape: RectangularTube
) -> tuple[Governing, Governing, Governing]:
    """Its strengths in weak-axis bending, shear and torsion."""
    d, b, t = shape.depth, shape.width, shape.wall
    elastic = calc.step("S_y", 2 * shape.lateral_inertia / b, SECTION_MODULUS, "Section modulus, weak axis")
    plastic = (d * b**2 - shape.flat_depth * shape.flat_width**2) / 4
    plastic = calc.step("Z_y", plastic, SECTION_MODULUS, "Plastic modulus, weak axis")
    side, edge = (
        elements.flat_both_edges(calc, material, d / t),
        elements.web_in_flexure(calc, material, b / t),
    )
    weak = _weak(calc, _section_limits(calc, material, elastic, plastic, side, edge)[1])

    stress = _shear_stress(calc, unwelded, d / t)
    force = calc.step("V_a", 2 * stress * shape.flat_depth * t, SMALL_FORCE, "Allowable shear")
    torque = torsion.rectangular_tube(calc, unwelded, shape, "ASD")
    return weak, (force, clause("G.2")), (torque, torsion.TORSION)


def tube_strengths(calc: Calc, tube: Tube, unbraced: Value, *, welded: bool = False) -> MemberStrengths:
    """`welded` is for a weld across the tube near its largest moment; shear and torsion stay unwelded."""
    unwelded = material_of(calc, tube.alloy)
    material = material_of(calc, tube.alloy, True) if welded else unwelded
    shape = tube_shape(calc, tube)
    moment = tube_moment(calc, material, shape, unbraced)
    others = _tube_otherwise(calc, material, unwelded, shape)
    return MemberStrengths(moment, *others, shape.inertia, shape.lateral_inertia, material)


class _ChannelSection:
    """What does not depend on a channel's length. A flange is given no postbuckling strength."""

    def __init__(self, calc: Calc, channel: Channel) -> None:
        material = Material(calc, ALLOYS[channel.alloy])
        d = calc.given("d", channel.depth, SIZE, "Depth")
        b = calc.given("b", channel.width, SIZE, "Flange width")
        t = calc.given("t", channel.wall, SIZE, "Wall")
        web = calc.step("d_i", d - 2 * t, SIZE, "Flat depth of the web")
        area = calc.step("A", (web + 2 * b) * t, AREA, "Area")
        ix = calc.step("I_x", (b * d**3 - (b - t) * web**3) / 12, INERTIA, "Moment of inertia")
        sx = calc.step("S_x", 2 * ix / d, SECTION_MODULUS, "Section modulus")
        zx = calc.step("Z_x", (b * d**2 - (b - t) * web**2) / 4, SECTION_MODULUS, "Plastic modulus")
        back = calc.step("x_c", t * (b**2 + web * t / 2) / area, SIZE, "Centroid from the back of the web")
        iy = calc.step(
            "I_y", t * (2 * b**3 + web * t**2) / 3 - area * back**2, INERTIA, "Lateral moment of inertia"
        )
        sy = calc.step("S_y", iy / (b - back), SECTION_MODULUS, "Section modulus at the toes")
        j = calc.step("J", area * t**2 / 3, INERTIA, "Torsion constant")
        h = calc.step("h_o", d - t, SIZE, "Distance between the flanges' centers")
        reach = calc.step("b_o", b - t / 2, SIZE, "Flange from the web's center")
        warping = t * reach**3 * h**2 * (3 * reach + 2 * h) / (12 * (6 * reach + h))
        warping = calc.step("C_w", warping, WARPING, "Warping constant")

        flange = elements.flat_one_edge(calc, material, b / t, postbuckling=False)
        self.nominal, self.limits = _section_limits(
            calc, material, sx, zx, flange, elements.web_in_flexure(calc, material, d / t)
        )
        self.calc, self.material, self.d, self.b, self.t, self.web, self.h = calc, material, d, b, t, web, h
        self.ix, self.iy, self.sx, self.sy, self.j, self.warping = ix, iy, sx, sy, j, warping

    def moment(self, calc: Calc, unbraced: Value) -> Governing:
        iy, sx, h = self.iy, self.sx, self.h
        # The load enters through the screws in the flange, so it acts at the flange's center.
        twist = calc.step(
            "k_w", (self.warping + 0.038 * self.j * unbraced**2) / iy, AREA, "Resistance to twist"
        )
        gyration = np.sqrt(iy / sx * (np.sqrt(h**2 / 16 + twist) - h / 4))
        gyration = calc.step(
            "r_ye", gyration, SIZE, "Effective radius, loaded on a flange", clause("F.4.2.1")
        )
        slenderness = flexure.open_slenderness(calc, unbraced, gyration, calc.constant(1))
        lateral = flexure.lateral_torsional_buckling(
            calc, self.material, slenderness, self.nominal, sx, "ASD"
        )
        return _strong(calc, [*self.limits, (lateral, clause("F.4"))])

    @cached_property
    def weak_and_shear(self) -> tuple[Governing, Governing]:
        calc, material, d, b, t, sy = self.calc, self.material, self.d, self.b, self.t, self.sy
        side, toe = (
            elements.flat_both_edges(calc, material, d / t),
            elements.free_edge_in_flexure(calc, material, b / t),
        )
        # Elastic only: the plastic modulus is never less than the modulus at the toes.
        weak = _weak(calc, _section_limits(calc, material, sy, sy, side, toe)[1])
        force = calc.step(
            "V_a", _shear_stress(calc, material, d / t) * self.web * t, SMALL_FORCE, "Allowable shear"
        )
        return weak, (force, clause("G.2"))


@reused
def _channel_section(calc: Calc, channel: Channel) -> _ChannelSection:
    return _ChannelSection(calc, channel)


def channel_strengths(calc: Calc, channel: Channel, unbraced: Value) -> MemberStrengths:
    """Loaded on the flange that makes it least stable."""
    own = _channel_section(calc, channel)
    return MemberStrengths(
        own.moment(calc, unbraced), *own.weak_and_shear, None, own.ix, own.iy, own.material
    )


def sheet_tension(calc: Calc, material: Material) -> Value:
    """ADM 2020 D.2: the allowable stress in tension."""
    rupture = material.tensile_rupture("ASD")
    stress = np.minimum(YIELDING.available(material.tensile_yield, "ASD"), rupture)
    return calc.step("F_t", stress, STRESS, "Allowable stress in tension", clause("D.2"))


def sheet_bending(calc: Calc, material: Material) -> Value:
    """ADM 2020 F.2: the allowable elastic stress of a flat sheet, whose shape factor is 1.5."""
    rupture = material.tensile_rupture("ASD")
    stress = 1.5 * np.minimum(YIELDING.available(material.compressive_yield, "ASD"), rupture)
    return calc.step("F_b", stress, STRESS, "Allowable stress in bending", clause("F.2"))


def check_moment(calc: Calc, id: str, moment: Value, strength: Governing, combination: str | Labels) -> None:
    calc.check(id, moment, strength[0], SMALL_MOMENT, strength[1], combination)


def check_deflection(
    calc: Calc, id: str, deflection: Value, span: Value, limit: float | None, combination: str | Labels
) -> None:
    """`limit` is the n of L/n, or None. Give twice its length as a cantilever's `span`."""
    if limit is not None:
        allowed = span / calc.given("n_Δ", limit, RATIO, "Span over deflection limit")
        allowed = calc.step("Δ_a", allowed, DEFLECTION, "Allowable deflection")
        calc.check(id, deflection, allowed, DEFLECTION, f"L/{limit:g}", combination)
