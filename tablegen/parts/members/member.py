"""What any kind may ask of a member, whatever its section and its standard."""

from abc import ABC, abstractmethod
from copy import copy
from dataclasses import dataclass, replace
from typing import ClassVar, Self

import numpy as np

from tablegen.calc import Calc, Value
from tablegen.codes.adm import Method
from tablegen.parts.members.strengths import Governing, Lengths, Strengths, named
from tablegen.parts.sections.section import AXES, Section
from tablegen.units import FORCE, MOMENT

SAGGING, EITHER, HOGGING = 1, 0, -1
"""Senses of bending: sagging compresses the top, or for the weak axis the right."""


@dataclass(frozen=True)
class Restraint:
    """`length` is the unbraced length, or None if bracing is continuous."""

    length: Value | None
    cb: Value = 1.0
    top_flange: bool = False
    """Whether the load stands on the member, free to sway with it."""
    sense: int = EITHER


class Member(ABC):
    """Available strengths. Each is worked out, and printed, when asked for; None is one that is not known.

    `part` names the member in the ids of the conditions that its method requires.
    """

    code: ClassVar[str]
    """The standard whose rules combine its forces."""
    modulus: Value

    def __init__(self, calc: Calc, section: Section, method: Method, part: str) -> None:
        self.calc, self.section, self.part = calc, section, part
        self.method: Method = method

    def on(self, calc: Calc) -> Self:
        """The same member, working on another worksheet."""
        other = copy(self)
        other.calc = calc
        return other

    @abstractmethod
    def tension(self) -> Governing: ...

    @abstractmethod
    def compression(self, lengths: Lengths, compressed: Value = True) -> Governing:
        """`compressed` marks the points at which the result is used."""

    @abstractmethod
    def moment(self, axis: str, restraint: Restraint) -> Governing: ...

    @abstractmethod
    def shear(self, axis: str, span: Value) -> Governing | None: ...

    @abstractmethod
    def shear_rigidity(self, axis: str) -> float | None: ...

    @abstractmethod
    def flange_stress(self) -> Governing:
        """The available normal stress at a flange's tip or root, for warping."""

    @property
    def unsymmetric(self) -> bool:
        """Whether AISC 360 combines its forces by H2, not H1."""
        return False

    def torsion(self, length: Value = 0.0) -> Governing | None:
        """In pure torsion. `length` is the member's, for a wall that buckles sooner in a long one."""
        return None

    def web_moment(self, axis: str, sense: int) -> Value | None:
        """What a moment is divided by where it acts with shear, if the standard combines the two."""
        return None

    def stiffness_share(self, axis: str, sense: int, service: Value) -> Value | None:
        """The share of the gross inertia that is left under a service moment, if walls can buckle."""
        return None

    def strengths(self, lengths: Lengths, cb: Value = 1.0) -> Strengths:
        """For a frame, whose moments act either way. `lengths` are already named on the worksheet."""
        calc = self.calc
        found = {
            "tension": named(calc, "P_t", self.tension(), FORCE, "Strength in tension"),
            "compression": named(calc, "P_c", self.compression(lengths), FORCE, "Strength in compression"),
        }
        for axis, letter in zip(AXES, "xy", strict=True):
            if axis == "weak" and self.section.family == "round":
                found |= {"moment_weak": found["moment_strong"], "shear_weak": found["shear_strong"]}
                break
            moment, shear = (
                self.moment(axis, Restraint(lengths.lateral, cb)),
                self.shear(axis, lengths.strong),
            )
            assert shear
            found[f"moment_{axis}"] = named(
                calc, f"M_c{letter}", moment, MOMENT, f"Strength in {axis}-axis bending"
            )
            found[f"shear_{axis}"] = named(calc, f"V_c{letter}", shear, FORCE, "Strength in shear")
        if torsion := self.torsion(np.maximum(lengths.strong, lengths.weak)):
            found["torsion"] = torsion
        strengths = Strengths.of(self.code, self.section.family == "round", **found)
        return replace(strengths, unsymmetric=self.unsymmetric)
