"""The `[sections.*]` tables of a spec."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, WithJsonSchema, model_validator

from tablegen.errors import InputError, quoted
from tablegen.parts.sections.by_properties import Element, Extrusion, Warping
from tablegen.parts.sections.making import from_sizes, from_table
from tablegen.parts.sections.material import ALUMINUM, COLD_FORMED, STEEL, Material
from tablegen.parts.sections.section import CATALOG, EXTRUSION, OUTLINE, Holes, Ratings, Section
from tablegen.sections.aluminum import require_listed_thickness
from tablegen.sections.angles_and_tees import AngleOrTee, angle_or_tee
from tablegen.sections.beam_shapes import named_shape
from tablegen.sections.outlines.checked import Corner, from_midline, from_points
from tablegen.sections.outlines.dxf import LARGEST_DXF, UNITS, read_dxf
from tablegen.sections.outlines.named import SHAPES, Sizes
from tablegen.sections.steel import ANGLES_AND_TEES, Shape, series
from tablegen.spec.fields import (
    Angle,
    Area,
    Flag,
    Force,
    Gap,
    Inertia,
    KeyedError,
    LineWeight,
    Model,
    OneOf,
    SectionModulus,
    Size,
    Text,
    read_option,
)
from tablegen.spec.files import read_named
from tablegen.spec.validation import validate
from tablegen.units import unit_size
from tablegen.wording import listed

_FOLDED, _PLATES = ("depth", "width", "wall"), ("depth", "width", "web", "flange")
_NEEDED = {
    "lipped channel": (*_FOLDED, "lip", "radius"),
    "lipped zee": (*_FOLDED, "lip", "radius"),
    "hat": (*_FOLDED, "lip", "radius"),
    "strut": (*_FOLDED, "lip", "slot", "radius"),
    "pipe": ("diameter", "wall"),
    "tube": _FOLDED,
    "channel": _PLATES,
    "I": _PLATES,
    "angle": _FOLDED,
    "tee": _PLATES,
    "rod": ("diameter",),
    "bar": ("depth", "width"),
}
_CATALOG = ("depth", "width", "area", "inertia_strong", "inertia_weak")
_MORE = ("section_modulus_strong", "section_modulus_weak", "torsion_constant")
_ANY = ("material", "shape", "outline", "weight", "net_area", "bearing_rating", "held", "fastened", "holes")
_BY_WALLS = ("closed", "open")


def _named_or_form(given: str) -> Shape | AngleOrTee | str:
    if not any(letter.isdigit() for letter in given):
        return read_option(given, SHAPES)
    return angle_or_tee(given) if series(given) in ANGLES_AND_TEES else named_shape(given)


def _corners(given: object) -> tuple[Corner, ...]:
    def number(value: object) -> bool:
        return type(value) in (int, float) and abs(value) < 1e6  # type: ignore[arg-type]

    if not isinstance(given, list) or not 2 <= len(given) <= 1000:
        raise InputError("expected a list of 2 to 1,000 points")
    for at, point in enumerate(given, 1):
        if (
            not (isinstance(point, list) and len(point) in (2, 3) and all(map(number, point)))
            or point[2:] < [0][: len(point) - 2]
        ):
            raise InputError(f"point {at}: expected [x, y] or [x, y, radius], as plain numbers")
    return tuple((float(point[0]), float(point[1]), float(sum(point[2:]))) for point in given)


Corners = Annotated[
    tuple[Corner, ...],
    PlainValidator(_corners),
    WithJsonSchema({"type": "array", "x-expects": "a list of [x, y] or [x, y, radius]"}),
]


class OutlineSpec(Model):
    """One of `file`, `points` and `midline`."""

    unit: Annotated[str, OneOf(UNITS)] = Field(description="Of the drawing, or of the points and radii.")
    file: Text | None = Field(None, description="A DXF file, relative to the spec.")
    layer: Text = Field("", description="The file's one layer to read; else every layer but annotation.")
    points: Corners | None = Field(None, description="The corners of the outer edge, in order.")
    holes: tuple[Corners, ...] = Field((), max_length=50, description="The same, for each hole.")
    midline: Corners | None = Field(None, description="The middle of one wall; radii are inside.")
    wall: Size | None = Field(None, description="The thickness along a midline.")

    @model_validator(mode="after")
    def _one(self) -> Self:
        if sum(given is not None for given in (self.file, self.points, self.midline)) != 1:
            raise InputError("needs one of file, points and midline")
        for key, owner in (("layer", "file"), ("holes", "points"), ("wall", "midline")):
            if getattr(self, key) and getattr(self, owner) is None:
                raise KeyedError(key, f"goes only with {owner}")
        if self.midline and not self.wall:
            raise KeyedError("wall", "is missing; a midline needs it")
        return self

    def section(self, name: str, material: Material) -> Section:
        scale, doubts = unit_size(self.unit), tuple[str, ...]()
        if self.file is not None:
            data = read_named(self.file, LARGEST_DXF)
            try:
                outline, doubts, _ = read_dxf(data, self.unit, self.layer)
            except InputError as error:
                raise InputError(f"{self.file}: {error}") from None
        elif self.midline:
            outline = from_midline(
                self.midline, self.wall or 0.0, material.metal == COLD_FORMED, self.unit, scale
            )
        else:
            outline = from_points([self.points or (), *self.holes], self.unit, scale)
        return Section(name, material, OUTLINE, outline=outline, doubts=tuple(f"{name}: {d}" for d in doubts))


@dataclass(frozen=True)
class Catalog:
    """What a data sheet lists."""

    depth: float
    width: float
    area: float
    inertia_strong: float
    inertia_weak: float
    section_modulus_strong: float | None
    section_modulus_weak: float | None
    torsion_constant: float | None


class SectionSpec(Model):
    """A section by its shape and dimensions, its AISC name, its outline, or its properties."""

    material: Text = Field(description='A name from `[materials]`, an alloy, or a grade such as "A53 B".')
    shape: Text | None = Field(
        None, description=f'{", ".join(SHAPES)}, or an AISC name; with `elements`, "closed" or "open".'
    )
    outline: OutlineSpec | None = Field(None, description="In place of a shape.")
    depth: Size | None = Field(None, description="Overall, upright.")
    width: Size | None = Field(None, description="Overall; of one flange of a zee, or of a hat's crown.")
    diameter: Size | None = Field(None, description="Outside, of a pipe or rod.")
    wall: Size | None = Field(None, description="The one thickness; of sheet steel, without its coating.")
    web: Size | None = Field(
        None, description="Thickness, of a channel, I or tee; with `elements`, for crippling."
    )
    flange: Size | None = Field(None, description="Thickness, of a channel, I or tee.")
    lip: Size | None = Field(None, description="Outside length of a lip, or of a hat's brim.")
    lip_angle: Angle | None = Field(
        None, description="Of a lipped channel or zee, from its flange; else 90°."
    )
    slot: Size | None = Field(None, description="Between a strut's lips.")
    radius: Gap | None = Field(None, description="Inside, of bends or fillets.")
    held: Flag = Field(
        False, description="What it carries stops it moving sideways, as sheeting holds a zee."
    )
    fastened: Flag = Field(False, description="A cold-formed section's flange is fastened to its supports.")
    holes: Holes | None = Field(None, description="In the web of a cold-formed lipped channel or zee.")
    net_area: Area | None = Field(None, description="Effective net area in tension.")
    weight: LineWeight | None = Field(None, description="Per length; else from the area.")
    bearing_rating: Force | None = Field(
        None, description="The largest reaction or point load that it may bear."
    )
    area: Area | None = Field(None, description="Of a section given by its properties.")
    inertia_strong: Inertia | None = Field(None, description="About the horizontal axis.")
    inertia_weak: Inertia | None = Field(None, description="About the upright axis.")
    section_modulus_strong: SectionModulus | None = Field(
        None, description="The least; else I over the depth."
    )
    section_modulus_weak: SectionModulus | None = Field(None, description="The least; else I over the width.")
    torsion_constant: Inertia | None = Field(None, description="J.")
    rated: Ratings | None = Field(None, description="A maker's strengths, with the properties above.")
    elements: tuple[Element, ...] = Field(
        (), max_length=50, description="An extrusion's walls, with its properties."
    )
    plastic_modulus_strong: SectionModulus | None = Field(None, description="With `elements`: Z.")
    plastic_modulus_weak: SectionModulus | None = Field(None, description="With `elements`: Z.")
    shear_area_strong: Area | None = Field(None, description="With `elements`: of the webs.")
    shear_area_weak: Area | None = Field(None, description="With `elements`: of the flanges.")
    torsion_modulus: SectionModulus | None = Field(None, description="With `elements`: of a closed shape.")
    warping_constant: Warping | None = Field(None, description="With `elements`: of an open shape.")
    shear_center_offset: Gap | None = Field(None, description="With `elements`: of an open shape.")

    def _takes(self, what: str, needed: tuple[str, ...], optional: tuple[str, ...] = ()) -> None:
        missing = [key for key in needed if getattr(self, key) is None]
        extra = sorted(self.model_fields_set - {*needed, *optional, *_ANY})
        faults = [f"needs {listed(missing)}"] if missing else []
        faults += [f"takes no {listed(extra, 'or')}"] if extra else []
        if faults:
            raise InputError(f"{what} {', and '.join(faults)}")

    def _by_sizes(self, name: str, form: str, material: Material) -> Section:
        needed, cold = _NEEDED[form], material.metal == COLD_FORMED
        if form == "channel" and (cold or self.wall):
            needed = _FOLDED
        if cold and form in ("I", "tee"):
            raise KeyedError("shape", "cannot be folded from one sheet")
        has_corners = form not in ("pipe", "rod", "bar")
        needed = (*(key for key in needed if key != "radius"), *["radius"] * (cold and has_corners))
        self._takes(
            f'shape "{form}"', needed, ("radius",) * has_corners + ("lip_angle",) * ("lipped" in form)
        )
        wall, across = self.wall or 0.0, self.diameter or 0.0
        sizes = Sizes(
            *(self.depth or across, self.width or across, self.web or wall, self.flange or wall),
            *(self.radius or 0.0, self.lip or 0.0, self.lip_angle or math.pi / 2, self.slot or 0.0),
        )
        if material.metal == ALUMINUM:
            thickest = max(sizes.web, sizes.flange) or min(sizes.depth, sizes.width)
            require_listed_thickness(material.name, {"wall" if wall else needed[-1]: thickest})
        if material.metal == STEEL and form == "tube" and 4 * wall >= min(sizes.depth, sizes.width):
            raise KeyedError("wall", "is too thick for the section's size")
        return from_sizes(name, form, sizes, material)

    def _by_elements(self, name: str, material: Material, raw: dict[str, Any]) -> Section:
        if material.metal != ALUMINUM:
            raise KeyedError(
                "elements", "are only for aluminum; give a steel section by its shape or outline"
            )
        self._takes("a section with elements", (), (*Extrusion.model_fields, "web"))
        given = {key: value for key, value in raw.items() if key in Extrusion.model_fields}
        weight = f"{(self.area or 1) * material.density} lb/in"
        extrusion = validate(Extrusion, {"weight": weight, **given, "name": name, "alloy": material.name})
        return Section(name, material, EXTRUSION, extrusion, web=self.web or 0.0)

    def _by_catalog(self, name: str, material: Material) -> Section:
        self._takes("a section with no shape or outline", _CATALOG, (*_MORE, "rated"))
        data = Catalog(*(getattr(self, key) for key in (*_CATALOG, *_MORE)))
        if data.area > 1.01 * data.depth * data.width:
            raise KeyedError("area", "is larger than depth times width")
        for axis, size in (("strong", "depth"), ("weak", "width")):
            inertia, across = getattr(data, f"inertia_{axis}"), getattr(data, size)
            if inertia > 1.03 * data.area * across**2 / 4:
                raise KeyedError(f"inertia_{axis}", f"is larger than this area and {size} can give")
            if (getattr(data, f"section_modulus_{axis}") or 0) > 1.03 * 2 * inertia / across:
                raise KeyedError(
                    f"section_modulus_{axis}", f"is larger than inertia_{axis} over half the {size}"
                )
        return Section(name, material, CATALOG, data, ratings=self.rated)

    def _plain(self, name: str, material: Material, raw: dict[str, Any]) -> Section:
        if self.outline:
            if self.shape:
                raise KeyedError("shape", "does not go with an outline")
            self._takes("a section with an outline", ())
            try:
                return self.outline.section(name, material)
            except InputError as error:
                raise KeyedError("outline", str(error)) from None
        if self.elements or self.shape in _BY_WALLS:
            return self._by_elements(name, material, raw)
        if self.shape is None:
            return self._by_catalog(name, material)
        try:
            shape = _named_or_form(self.shape)
        except InputError as error:
            raise KeyedError("shape", str(error)) from None
        if isinstance(shape, str):
            return self._by_sizes(name, shape, material)
        if material.metal != STEEL:
            raise KeyedError("material", f"must be a steel that is not cold-formed, for {quoted(shape.name)}")
        self._takes(f"shape {quoted(shape.name)}", ())
        return from_table(shape, material, name)

    def section(self, name: str, material: Material, raw: dict[str, Any]) -> Section:
        """`raw` is the table as it was typed."""
        section = self._plain(name, material, raw)
        if self.holes and (material.metal != COLD_FORMED or "lipped" not in section.form):
            raise KeyedError("holes", "are only for a cold-formed lipped channel or zee; see net_area")
        if self.holes and self.holes.depth > 0.7 * (section.depth - 2 * (section.web + (self.radius or 0))):
            raise KeyedError("holes.depth", "is over 0.7 of the web's flat, the limit of AISI S100-16 G3")
        if (self.net_area or 0) > section.area:
            raise KeyedError("net_area", "is larger than the area")
        if self.weight and self.weight < 0.8 * section.area * material.density:
            raise KeyedError("weight", "is far less than this area of metal weighs")
        own = {key: getattr(self, key) for key in ("held", "fastened", "holes", "bearing_rating")}
        weight = self.weight or section.stated_weight
        return replace(section, **own, stated_net_area=self.net_area, stated_weight=weight)
