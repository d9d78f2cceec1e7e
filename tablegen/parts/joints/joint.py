"""A joint's parts. Each carries the whole of the joint's forces, one after another."""

from collections.abc import Callable
from functools import cache
from typing import Self

from pydantic import Field, model_validator

from tablegen.analysis.cases import Bounds
from tablegen.analysis.rows import Rows
from tablegen.calc import Calc
from tablegen.codes.adm import Method
from tablegen.errors import InputError
from tablegen.parts.joints.anchors import AnchorGroup, check_anchor_group
from tablegen.parts.joints.bolts import BoltGroup, check_bolts
from tablegen.parts.joints.forces import Joint
from tablegen.parts.joints.rated import RatedJoint, check_rated
from tablegen.parts.joints.screws import ScrewGroup, check_screw_group
from tablegen.parts.joints.weld import FilletWeld, check_weld
from tablegen.parts.sections.section import Section
from tablegen.spec.fields import KeyedError, Model
from tablegen.units import System

_KEYS = ("rated", "bolts", "screws", "weld", "anchors")
_Part = RatedJoint | BoltGroup | ScrewGroup | FilletWeld | AnchorGroup


class JointParts(Model):
    rated: RatedJoint | None = Field(None, description="Tested strengths.")
    bolts: BoltGroup | None = Field(None, description="A group of bolts, or a rod's thread.")
    screws: ScrewGroup | None = Field(None, description="A group of tapping screws.")
    weld: FilletWeld | None = Field(None, description="A fillet all round the member's end.")
    anchors: AnchorGroup | None = Field(None, description="A base plate, anchored in concrete.")

    @model_validator(mode="after")
    def _has_a_part(self) -> Self:
        if not self.given():
            raise InputError("needs one of rated, bolts, screws, weld and anchors")
        return self

    def given(self) -> dict[str, _Part]:
        return {key: part for key in _KEYS if (part := getattr(self, key)) is not None}

    def described(self, system: System) -> str:
        return "; ".join(part.described(system) for part in self.given().values())

    def notes(self) -> tuple[str, ...]:
        return tuple(note for part in self.given().values() for note in part.notes())

    def verify(self, section: Section, seated: bool) -> None:
        """Refuse a part that cannot suit this member."""
        for key, part in self.given().items():
            try:
                part.verify(section, seated)
            except InputError as error:
                raise KeyedError(key, str(error)) from None


def weld_filler(parts: JointParts) -> str | None:
    return parts.weld.filler if parts.weld else None


def check_joint(
    calc: Calc,
    id: str,
    parts: JointParts,
    section: Section,
    method: Method,
    forces: Callable[[Method], Bounds | Rows],
    *,
    seated: bool = False,
    aluminum_code: str = "ADM 2020",
) -> None:
    """`forces` gives pull, shears 1 and 2, twist, and the moments that go with those shears.

    At a member's end, pull is along it and shear 1 along its depth. If it is `seated` on another, pull is
    along its depth and shear 1 along its length.
    """

    @cache
    def under(method: Method) -> Joint:
        return Joint(calc, id, section, method, forces(method), seated, aluminum_code)

    plates = [part.plate for part in (parts.anchors, parts.bolts) if part and part.through == "plate"]
    if len(plates) == len(parts.given()):
        calc.warn(f"Joint {id}: what holds the member to its plate is not checked; give weld or rated.")
    if parts.rated:
        check_rated(under(method), parts.rated)
    if parts.bolts:
        check_bolts(under(method), parts.bolts)
    if parts.screws:
        check_screw_group(under(method), parts.screws)
    if parts.weld:
        check_weld(under(method), parts.weld, parts.weld.plate or next(iter(plates), None))
    if parts.anchors:
        check_anchor_group(under("LRFD"), parts.anchors)
