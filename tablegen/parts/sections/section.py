"""A section as every kind gets it, however its spec gave it.

It lies as drawn. "Strong" is about its horizontal axis, even where that is the weaker, as in a strut channel.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from pydantic import Field

from tablegen.parts.sections.material import Material
from tablegen.sections.analysed import properties
from tablegen.sections.outline import Outline
from tablegen.sections.outlines.named import Sizes
from tablegen.spec.fields import Force, Model, Moment, Size
from tablegen.wording import title_of

AXES = ("strong", "weak")
OUTLINE, EXTRUSION, OPEN_STEEL, CATALOG = "outline", "extrusion", "open steel", "catalog"
"""The forms besides the named shapes."""


class Holes(Model):
    """A row of holes at mid-depth of the web."""

    depth: Size = Field(description="Across the web.")
    length: Size = Field(description="Along the member.")


class Ratings(Model):
    """A maker's strengths: allowable in ASD, design strengths in LRFD. They must allow for buckling."""

    moment_strong: Moment | None = Field(None, description="In the weaker sense.")
    moment_weak: Moment | None = Field(None, description="In the weaker sense.")
    shear_strong: Force | None = Field(None, description="With strong-axis bending.")
    shear_weak: Force | None = Field(None, description="With weak-axis bending.")
    tension: Force | None = Field(None, description="Along the member.")
    compression: Force | None = Field(
        None, description="Of a short length; column buckling is worked out too."
    )
    torsion: Moment | None = Field(None, description="About the member's axis.")
    interaction_shear: Force | None = Field(
        None, description="Of a truss in a frame: V₀ in M/M_Rd + V/V₀ ≤ 1."
    )


@dataclass(frozen=True)
class Section:
    """`listed` holds tabulated properties, by the names of `Shape`; without it they come from `outline`.

    A `held` section cannot move sideways, so it bends about its drawn axes even if they are not principal.
    `doubts` are warned of wherever it is used.
    """

    name: str
    material: Material
    form: str
    listed: Any = None
    outline: Outline | None = None
    sizes: Sizes | None = None
    web: float = 0.0
    flange: float = 0.0
    webs: int = 1
    held: bool = False
    fastened: bool = False
    holes: Holes | None = None
    ratings: Ratings | None = None
    stated_net_area: float | None = None
    stated_weight: float | None = None
    bearing_rating: float | None = None
    lateral_by_gyration: bool = False
    """Takes ADM 2020 F.4.2.1's simple ry in place of rye."""
    doubts: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        """Its name, unless that is written as code is: then its catalog shape, or the name as words."""
        if "_" not in self.name:
            return self.name
        shape = getattr(self.listed, "name", self.name)
        return title_of(self.name) if shape == self.name else shape

    @property
    def drawn(self) -> Outline:
        assert self.outline
        return self.outline

    @property
    def modulus(self) -> float:
        return self.material.modulus

    @property
    def shear_modulus(self) -> float:
        return self.material.shear_modulus

    @property
    def depth(self) -> float:
        return float((self.listed or self.sizes or self.drawn).depth)

    @property
    def width(self) -> float:
        return float((self.listed or self.sizes or self.drawn).width)

    @property
    def area(self) -> float:
        return float((self.listed or self.drawn).area)

    @property
    def net_area(self) -> float | None:
        holed = self.area - self.holes.depth * self.web if self.holes else None
        return self.stated_net_area or holed or getattr(self.listed, "net_area", None)

    @property
    def weight(self) -> float:
        return self.stated_weight or getattr(self.listed, "weight", None) or self.area * self.material.density

    @property
    def torsion_constant(self) -> float:
        return float((self.listed or properties(self.drawn)).torsion_constant or 0.0)

    @property
    def closed(self) -> bool:
        if self.form == OUTLINE:
            return bool(self.drawn.holes)
        return self.form in ("tube", "pipe", "rod") or getattr(self.listed, "shape", "") == "closed"

    @property
    def family(self) -> str:
        """As of a `Shape`: a frame combines the moments of a "round" member as a vector."""
        return "round" if self.form in ("pipe", "rod") else ""

    def inertia(self, axis: str, held: bool = False) -> float:
        """For deflection. A free unsymmetric section also moves sideways, and this gives the resultant."""
        if self.listed:
            return float(getattr(self.listed, f"inertia_{axis}"))
        found = properties(self.drawn)
        own, other = (each.inertia for each in found.drawn[:: 1 if axis == "strong" else -1])
        if held or self.held:
            return own
        return (own * other - found.product**2) / math.hypot(other, found.product)

    @cached_property
    def inertia_strong(self) -> float:
        return self.inertia("strong")

    @cached_property
    def inertia_weak(self) -> float:
        return self.inertia("weak")
