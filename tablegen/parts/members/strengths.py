"""What goes into and comes out of a member's strength calculation, and the mechanics all codes share."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from tablegen.calc import Calc, Labels, Value, plain
from tablegen.parts.sections.by_properties import Section
from tablegen.units import AREA, INERTIA, RATIO, SECTION_MODULUS, SIZE, STRESS, WARPING, Measure

Limit = tuple[Value, str]
"""A limit state's value and its clause."""
Governing = tuple[Value, str | Labels]

CANTILEVER_K = 2.1
"""The effective length factor of a member fixed at one end and free at the other."""


@dataclass(frozen=True)
class Lengths:
    """Effective lengths for buckling about each axis, and the unbraced length of the compression flange."""

    strong: Value
    weak: Value
    lateral: Value


@dataclass(frozen=True)
class Strengths:
    """Available strengths. `shear_strong` goes with `moment_strong`; `torsion` is None if not covered."""

    tension: Value
    compression: Value
    moment_strong: Value
    moment_weak: Value
    shear_strong: Value
    shear_weak: Value
    torsion: Value | None
    clauses: dict[str, str | Labels]
    code: str
    is_round: bool
    unsymmetric: bool = False

    @classmethod
    def of(cls, code: str, is_round: bool, **governing: Governing) -> "Strengths":
        values: dict[str, Value] = {"torsion": None} | {name: value for name, (value, _) in governing.items()}
        return cls(
            **values,
            clauses={name: source for name, (_, source) in governing.items()},
            code=code,
            is_round=is_round,
        )


def least(limits: Sequence[Governing]) -> Governing:
    """The smallest value, and its clause at each point. The first wins a tie."""
    values, sources = zip(*limits, strict=True)
    smallest, names = reduce(np.minimum, values), sources
    every = np.empty((*np.shape(plain(smallest)), len(values)))
    for at, value in enumerate(values):
        every[..., at] = plain(value)
    index = every.argmin(axis=-1)
    if any(isinstance(each, Labels) for each in sources):
        labels = [each if isinstance(each, Labels) else Labels((each,), 0) for each in sources]
        names = tuple(name for each in labels for name in each.names)
    if len(names) > len(sources):
        firsts = np.cumsum([0, *(len(each.names) for each in labels)])
        index = np.choose(index, [first + each.index for first, each in zip(firsts, labels, strict=False)])
    return smallest, names[int(index)] if index.ndim == 0 else Labels(names, index)


def named(calc: Calc, symbol: str, governing: Governing, measure: Measure, meaning: str) -> Governing:
    return calc.step(symbol, governing[0], measure, meaning), governing[1]


def uniform_wall_modulus(calc: Calc, torsion: float, area: float, closed: bool) -> Value:
    """For want of a torsion modulus: half that of a uniform wall with this J and area, for walls vary."""
    product = calc.given("J", torsion, INERTIA, "Torsion constant") * calc.given("A", area, AREA, "Area")
    modulus = np.sqrt(product if closed else product / 3) / 2
    return calc.step("C", modulus, SECTION_MODULUS, "Torsion modulus: half that of a uniform wall")


class Properties:
    """A section's properties on a worksheet. x is the strong axis and y the weak one."""

    def __init__(self, calc: Calc, section: Section) -> None:
        self.calc, self.section = calc, section
        self.area = calc.given("A", section.area, AREA, f"Area of {section.name}")
        self.net_area = self.area
        if section.net_area is not None:
            self.net_area = calc.given("A_n", section.net_area, AREA, "Effective net area")
        self.ix = calc.given("I_x", section.inertia_strong, INERTIA, "Moment of inertia, strong axis")
        self.iy = calc.given("I_y", section.inertia_weak, INERTIA, "Moment of inertia, weak axis")
        self.sx = calc.given(
            "S_x", section.section_modulus_strong, SECTION_MODULUS, "Section modulus, strong axis"
        )
        self.sy = calc.given(
            "S_y", section.section_modulus_weak, SECTION_MODULUS, "Section modulus, weak axis"
        )
        self.rx = calc.step("r_x", np.sqrt(self.ix / self.area), SIZE, "Radius of gyration, strong axis")
        self.ry = calc.step("r_y", np.sqrt(self.iy / self.area), SIZE, "Radius of gyration, weak axis")

    @cached_property
    def torsion(self) -> Value:
        return self.calc.given("J", self.section.torsion_constant, INERTIA, "Torsion constant")

    def elastic_modulus(self, axis: str) -> Value:
        return self.sx if axis == "strong" else self.sy

    def plastic_modulus(self, axis: str) -> Value:
        given = getattr(self.section, f"plastic_modulus_{axis}")
        if given is None:
            return self.elastic_modulus(axis)
        symbol = "Z_x" if axis == "strong" else "Z_y"
        return self.calc.given(symbol, given, SECTION_MODULUS, f"Plastic modulus, {axis} axis")

    def shear_area(self, axis: str) -> Value:
        area = getattr(self.section, f"shear_area_{axis}")
        return self.calc.given("A_v", area, AREA, f"Shear area, {axis}-axis bending")

    def slenderness(self, lengths: Lengths) -> Value:
        slenderness = np.maximum(lengths.strong / self.rx, lengths.weak / self.ry)
        return self.calc.step("λ_c", slenderness, RATIO, "Slenderness in flexural buckling")

    def warping(self, constant: float) -> Value:
        return self.calc.given("C_w", constant, WARPING, "Warping constant")

    def flexural_torsional_stress(
        self,
        lengths: Lengths,
        modulus: Value,
        shear_modulus: float,
        warping: Value,
        offset: float,
        source: str,
    ) -> Value:
        """Elastic buckling of a column symmetric about its strong axis (AISC 360-16 E4-3; the ADM's too).

        Twist is held no more closely than the weak axis or the compression flange.
        """
        calc = self.calc
        g = calc.given("G", shear_modulus, STRESS, "Shear modulus")
        x0 = calc.given("x_o", offset, SIZE, "Shear center from the centroid")
        length = calc.step(
            "L_z", np.maximum(lengths.weak, lengths.lateral), SIZE, "Effective length in twist"
        )
        r0 = calc.step(
            "r_o", np.sqrt(x0**2 + self.rx**2 + self.ry**2), SIZE, "Polar radius of gyration", source
        )
        h = calc.step("H", 1 - (x0 / r0) ** 2, RATIO, "Flexural constant", source)
        flexural = calc.pi**2 * modulus / (lengths.strong / self.rx) ** 2
        fx = calc.step("F_ex", flexural, STRESS, "Elastic buckling, strong axis", source)
        twisting = (calc.pi**2 * modulus * warping / length**2 + g * self.torsion) / (self.area * r0**2)
        fz = calc.step("F_ez", twisting, STRESS, "Elastic buckling in twist", source)
        stress = (fx + fz - np.sqrt((fx - fz) ** 2 + 4 * fx * fz * (1 - h))) / (2 * h)
        return calc.step("F_et", stress, STRESS, "Elastic flexural-torsional buckling", source)
