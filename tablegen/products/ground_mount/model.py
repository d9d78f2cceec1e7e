"""The tables of a ground mount's spec. Positions are shares of the array's slope, from its low edge."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tablegen.codes.asce7 import EDITIONS
from tablegen.products.foundations import Anchor, Ballast, Pier, Pile
from tablegen.products.members import Bolt, Code, Extrusion, SteelSection
from tablegen.sections.aluminum import require_listed_thickness
from tablegen.spec.fields import (
    Factor,
    Force,
    Gap,
    KeyedError,
    LengthFactor,
    Model,
    Pressure,
    Size,
    SpanRatio,
)

Position = Annotated[Factor, Field(lt=1)]


class Rack(Model):
    frame: Literal["post", "strut"] = Field(description="one steel post with a strut, or three struts")
    aluminum_code: Code = Field(description="the edition for aluminum members, both by LRFD")
    bays: int = Field(strict=True, ge=1, le=8, description="equal spans in a row")
    overhang: Gap = Field(description="of the purlins past each end bent")
    clearance: Size = Field(
        description="from the foundation's top to the girder's axis at the array's low edge"
    )
    even_snow_up_slope: tuple[Literal[EDITIONS], ...] = Field(  # type: ignore[valid-type]
        (), description="editions that leave out partial snow up the slope, to reproduce an older calculation"
    )


class Modules(Model):
    length: Size = Field(description="the long side of the largest module")
    width: Size = Field(description="its short side")
    orientation: Literal["portrait", "landscape"] = Field(
        description="portrait has the long side up the slope"
    )
    high: int = Field(strict=True, ge=1, le=6, description="modules up the slope, each on two purlins")
    gap: Gap = Field(description="between modules, up the slope")
    weight: Pressure = Field(description="of the heaviest module")
    least_weight: Pressure = Field(description="of the lightest module")
    least_length: Size = Field(description="the long side of the smallest module")
    least_width: Size = Field(description="its short side")
    clamp_uplift: Force | None = Field(None, description="tested LRFD rating of a clamp between two modules")

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        for key in ("weight", "length", "width"):
            if getattr(self, f"least_{key}") > getattr(self, key) * (1 + 1e-9):
                raise KeyedError(f"least_{key}", f"must not be more than {key}")
        return self

    @property
    def up_slope(self) -> float:
        return self.length if self.orientation == "portrait" else self.width

    @property
    def least_up_slope(self) -> float:
        return self.least_length if self.orientation == "portrait" else self.least_width

    @property
    def along_row(self) -> float:
        return self.width if self.orientation == "portrait" else self.length

    @property
    def slope_length(self) -> float:
        return self.high * self.up_slope + (self.high - 1) * self.gap


class Purlin(Model):
    inset: Gap = Field(description="from a module's edge to its purlin")
    deflection_limit: SpanRatio = Field(description='such as "L/120", or "none"; L is twice an overhang')
    clamp_uplift: Force | None = Field(None, description="tested LRFD rating of its joint to a girder")
    section: Extrusion = Field(description="the purlin's section")


class Girder(Model):
    extension: Gap = Field(description="past the outer purlins; it only adds weight")
    deflection_limit: SpanRatio = Field(description='such as "L/60", or "none"; L is twice a cantilever')
    section: Extrusion = Field(description="the girder's section")


class Bolted(Model):
    """A member with one bolt at each end."""

    section: Extrusion = Field(description="the member's section")
    bolt: Bolt = Field(description="the bolt at each end")

    @model_validator(mode="after")
    def _strengths_apply(self) -> Self:
        require_listed_thickness(self.section.alloy, {"bolt.wall": self.bolt.wall})
        return self


class Post(Model):
    position: Position = Field(description="where it meets the girder")
    strut_position: Position = Field(description="where the strut meets the girder")
    strut_foot: Size = Field(description="height at which the strut meets the post")
    k: LengthFactor = Field(description="effective length factor, about both axes and in twist")
    fixity_depth: Gap = Field(description="added to the post's height for buckling")
    pier_force: Literal["at the head", "base shear"] = Field(
        description="the pier's lateral force: the base moment over the post's height if that is more, or not"
    )
    head_tension: Force | None = Field(None, description="tested LRFD rating of the head in uplift")
    head_compression: Force | None = Field(None, description="the same, pressing")
    head_shear: Force | None = Field(None, description="the same, along the girder")
    section: SteelSection = Field(description="the post's section")


class Leg(Model):
    position: Position = Field(description="where it meets the girder")
    section: Extrusion | None = Field(None, description="in place of `strut.section`")
    bolt: Bolt | None = Field(None, description="in place of `strut.bolt`")


class RearLeg(Leg):
    foot: Size = Field(description="from the front foot back to the foot it shares with the diagonal")


class Foundation(Model):
    pier: Pier | None = Field(None, description="a drilled pier under each post")
    pile: Pile | None = Field(None, description="rammed posts or helical piles")
    ballast: Ballast | None = Field(None, description="a block under each three-strut bent")
    anchor: Anchor | None = Field(None, description="the anchors in that block")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not (self.pier or self.pile or self.ballast):
            raise KeyedError("pier", "is missing; give a pier, a pile or a ballast")
        if bool(self.ballast) != bool(self.anchor):
            raise KeyedError(
                "anchor" if self.ballast else "ballast", "is missing; ballast and anchor go together"
            )
        return self
