"""The members of a built truss, and the lengths and weight that follow from them."""

import math
from dataclasses import dataclass
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from tablegen.parts.sections.naming import FromSection
from tablegen.parts.truss.connection_model import Connection
from tablegen.sections.aluminum import ALLOYS, FILLERS, Alloy, AlloyName, FillerName, require_listed_thickness
from tablegen.spec.fields import (
    Angle,
    Factor,
    Flag,
    Force,
    KeyedError,
    Model,
    OneOf,
    Size,
)
from tablegen.units import DEG, ROUND_OFF

CHORDS = {"box": (2, 2), "triangle apex up": (1, 2), "triangle apex down": (2, 1)}
"""The number of top and bottom chords of each shape."""

DENSITY = 0.098  # lb/in³, of the 6000 series


class Tube(FromSection):
    form: ClassVar[str] = "pipe"
    alloy: AlloyName = Field(description="Alloy and temper.")
    diameter: Size = Field(description="Outside diameter.")
    wall: Size = Field(description="Wall thickness.")
    k: Factor = Field(description="Effective length factor for buckling.")

    @property
    def area(self) -> float:
        return math.pi * (self.diameter - self.wall) * self.wall

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.wall >= self.diameter / 2:
            raise KeyedError("wall", "the wall must be thinner than the tube's radius")
        if self.k < 0.5:
            raise KeyedError("k", "cannot be under 0.5, the value for two fully fixed ends")
        require_listed_thickness(self.alloy, {"wall": self.wall})
        return self


class Chord(Tube):
    unbraced_length: Size | None = Field(
        None, description="Longest distance between the points that brace a chord; otherwise derived."
    )
    welded_between_braces: Flag = Field(
        description="Whether a weld lies more than 5% of the unbraced length from a brace."
    )

    @model_validator(mode="after")
    def _longer_than_wide(self) -> Self:
        if self.unbraced_length and self.unbraced_length < self.diameter:
            raise KeyedError("unbraced_length", "cannot be less than the chord's diameter")
        return self


class Diagonal(Tube):
    angle: Angle = Field(description="Angle to the chord, in the plane of the face.")
    meet_at: Annotated[str, OneOf(("face", "center"))] | None = Field(
        None, description="Where on the chord the axes of two diagonals meet, which sets the panel."
    )

    @model_validator(mode="after")
    def _slopes(self) -> Self:
        if not 15 * DEG - ROUND_OFF <= self.angle <= 75 * DEG + ROUND_OFF:
            raise KeyedError("angle", "must be from 15° to 75°")
        return self


class Weld(Model):
    filler: FillerName = Field(description="Filler alloy.")
    size: Size = Field(description="Leg of the fillet around each end of a diagonal.")
    process: Annotated[str, OneOf(("MIG", "TIG"))] | None = Field(None, description="EN 1999 needs it.")
    node_capacity: Force | None = Field(
        None,
        description="A diagonal's allowable force at a tested node, or under EN 1999 alone the resistance.",
    )


@dataclass(frozen=True)
class Geometry:
    """A truss described by its members, with nothing missing."""

    shape: str
    depth: float
    width: float
    chord: Chord
    diagonal: Diagonal
    weld: Weld
    connection: Connection
    plan_bracing: str = "horizontals"
    horizontal_spacing: float | None = None

    @property
    def face_height(self) -> float:
        """Between chord centers, in the plane of the diagonals."""
        lean = 0.0 if self.shape == "box" else (self.width - self.chord.diameter) / 2
        return math.hypot(self.depth - self.chord.diameter, lean)

    @property
    def clear_panel(self) -> float:
        """Along a chord from one pair of diagonals to the next, if the two of a pair meet at its face."""
        return 2 * (self.face_height - self.chord.diameter) / math.tan(self.diagonal.angle)

    @property
    def centered_panel(self) -> float:
        """The same, if they meet at its center."""
        return 2 * self.face_height / math.tan(self.diagonal.angle)

    @property
    def panel(self) -> float:
        """Between a chord's nodes. With no `meet_at`, a given unbraced length shows where diagonals meet."""
        if self.diagonal.meet_at is None:
            return min(max(self.chord.unbraced_length or 0, self.clear_panel), self.centered_panel)
        return self.clear_panel if self.diagonal.meet_at == "face" else self.centered_panel

    @property
    def braced_every(self) -> float:
        """Between the points at which the members described hold a chord both ways."""
        return max(self.panel, self.horizontal_spacing or 0)

    @property
    def unbraced_length(self) -> float:
        return self.chord.unbraced_length or self.braced_every

    @property
    def rung_spacing(self) -> float:
        return self.horizontal_spacing or self.unbraced_length

    @property
    def level_faces(self) -> int:
        return 2 if self.shape == "box" else 1

    @property
    def tube_weight(self) -> float:
        """Per length of truss: the chords, and the webs from face to face of them."""
        across = self.width - 2 * self.chord.diameter
        sloping = 2 * (self.face_height - self.chord.diameter) / math.sin(self.diagonal.angle) / self.panel
        level = across / self.rung_spacing
        if self.plan_bracing == "diagonals":
            centers = self.width - self.chord.diameter
            level = across / centers * math.hypot(centers, self.panel / 2) / (self.panel / 2)
        webs = (2 * sloping + self.level_faces * level) * self.diagonal.area
        return DENSITY * (sum(CHORDS[self.shape]) * self.chord.area + webs)

    @property
    def thickest_wall(self) -> float:
        return max(self.chord.wall, self.diagonal.wall)

    def alloy_of(self, tube: Tube) -> Alloy:
        return ALLOYS[tube.alloy].welded_with(FILLERS[self.weld.filler], tube.wall)
