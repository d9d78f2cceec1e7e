"""What holds one part to another, by tested ratings or as a group of screws."""

from dataclasses import dataclass
from functools import reduce
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from tablegen.calc import Calc, Labels, Value, plain
from tablegen.codes.adm import Method
from tablegen.errors import InputError, quoted
from tablegen.parts.screws import Ply, screw_strengths
from tablegen.parts.sections.material import ALUMINUM, Material, material_named
from tablegen.parts.sections.section import Section
from tablegen.sections.fasteners import Screw
from tablegen.spec.fields import Count, Force, KeyedError, Model, Size, Text
from tablegen.units import COUNT, RATIO, ROUND_OFF, SMALL_FORCE, System
from tablegen.wording import quantity_text

TESTED = "Tested rating"
DESIGN_OVER_ALLOWABLE = 1.5
"""φΩ of a screwed joint, in ADM 2020 J.5 and AISI S100-16 J4 alike."""
_WAYS = {"uplift": "T", "downward": "C", "lateral": "V"}


def ply_of(material: Material, thickness: float, edge: float) -> Ply:
    steel = None if material.metal == ALUMINUM else material.tensile_strength
    return Ply(material.name, thickness, edge, steel=steel)


class Screws(Screw):
    """Screws that join a member's wall to another part, and share the force equally."""

    count: Count = Field(1, description="How many.")
    edge: Size = Field(description="From a screw's center to the nearest edge of either part.")
    head_on: Literal["member", "other part"] = Field(description="The part under the heads.")
    other_material: Text = Field(description='Of the other part: an alloy, or a grade such as "A653 SS 50".')
    other_wall: Size = Field(description="Thickness of the other part.")
    wall: Size | None = Field(None, description="Of the member, where its section does not say.")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.edge < 1.5 * self.diameter * (1 - ROUND_OFF):
            raise KeyedError("edge", "must be at least 1.5 diameters")
        try:
            material_named(self.other_material, {})
        except InputError as error:
            raise KeyedError("other_material", str(error).replace("in [materials] or ", "")) from None
        return self

    def plies(self, section: Section) -> tuple[Ply, Ply]:
        """The part under the head, and the one that holds the thread."""
        wall = self.wall or min(section.web, section.flange or section.web)
        if not wall:
            raise InputError(f"needs wall, since {quoted(section.name)} has no one thickness")
        own = ply_of(section.material, wall, self.edge)
        other = ply_of(material_named(self.other_material, {}), self.other_wall, self.edge)
        head, point = (own, other) if self.head_on == "member" else (other, own)
        if head.steel and self.head == "countersunk":
            raise InputError("a countersunk head in steel has no rule in AISI S100-16")
        return head, point

    def strengths(self, calc: Calc, section: Section, method: Method) -> tuple[Value, Value]:
        """The group's available shear and tension."""
        count = calc.given("n", self.count, COUNT, "Screws")
        count = DESIGN_OVER_ALLOWABLE * count if method == "LRFD" else count
        shear, tension = screw_strengths(calc, self, *self.plies(section))
        return (
            calc.step("V_c", count * shear, SMALL_FORCE, "Their strength in shear"),
            calc.step("T_c", count * tension, SMALL_FORCE, "Their strength in tension"),
        )

    def clause(self, section: Section) -> str:
        codes = ("AISI S100-16 J4" if ply.steel else "ADM 2020 J.5" for ply in self.plies(section))
        return ", ".join(dict.fromkeys(codes))


class Fixing(Model):
    """Ratings are allowable in ASD and design strengths in LRFD, tested with the member's slot or wall."""

    name: Text = Field(description="As published.")
    uplift: Force | None = Field(None, description="Rated, pulling the parts apart.")
    downward: Force | None = Field(None, description="Rated, pressing them together.")
    lateral: Force | None = Field(None, description="Rated, across the member.")
    screws: Screws | None = Field(None, description="In place of ratings in uplift and lateral, or as well.")

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not (self.uplift or self.downward or self.lateral or self.screws):
            raise InputError("needs screws, or one of uplift, downward and lateral")
        return self

    def described(self, system: System) -> str:
        rated = [(way, getattr(self, way)) for way in _WAYS]
        figures = [f"{way} {quantity_text(force, SMALL_FORCE, system)}" for way, force in rated if force]
        screws = [f"{self.screws.count} × {self.screws.thread} screw"] if self.screws else []
        return ", ".join((self.name, *screws, *figures))


@dataclass(frozen=True)
class Pull:
    """Forces that act together on a fixing: `normal` in its `way`, "uplift" or "downward", and `lateral`."""

    way: str
    normal: Value
    lateral: Value
    combination: Labels | str


def _check_sum(calc: Calc, id: str, pairs: list[tuple[Value, Value]], clause: str, pull: Pull) -> None:
    if len(pairs) == 1:
        calc.check(id, *pairs[0], SMALL_FORCE, clause, pull.combination)
    elif pairs:
        total = reduce(np.add, (force / strength for force, strength in pairs))
        total = calc.step("U", total, RATIO, "The two forces together, taken linearly")
        calc.check(id, total, 1.0, RATIO, clause, pull.combination)


def check_fixing(
    calc: Calc, id: str, fixing: Fixing, section: Section, method: Method, pulls: list[Pull]
) -> None:
    """A force that neither a rating nor the screws answer for is warned of."""
    screwed = fixing.screws and fixing.screws.strengths(calc, section, method)
    for pull in pulls:
        forces = {pull.way: pull.normal, "lateral": pull.lateral}
        forces = {way: force for way, force in forces.items() if np.any(plain(force) > 0)}
        rated = []
        for way, force in forces.items():
            if rating := getattr(fixing, way):
                rated.append((force, calc.given(f"{_WAYS[way]}_a", rating, SMALL_FORCE, f"Rated {way}")))
            elif not screwed:
                calc.warn(f"No {way} rating, so not checked that way: {fixing.name}.", plain(force) > 0)
        _check_sum(calc, id, rated, TESTED, pull)
        if fixing.screws and screwed:
            strengths = {"lateral": screwed[0], "uplift": screwed[1]}
            pairs = [(force, strengths[way]) for way, force in forces.items() if way in strengths]
            _check_sum(calc, id, pairs, fixing.screws.clause(section), pull)
