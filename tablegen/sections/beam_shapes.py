"""Channels and I-shapes, by their dimensions or their AISC name, and steel tubes by their dimensions."""

from dataclasses import dataclass, replace
from functools import cache

from tablegen.calc import UNRECORDED
from tablegen.sections.open_shapes import Channel
from tablegen.sections.steel import Shape, _shape, series, steel_shape, table_row, with_wall
from tablegen.units import PCF

STEEL_DENSITY = 490 * PCF
DESIGN_WALL = 0.93  # AISC 360-16 B4.2


@dataclass(frozen=True)
class OpenShape(Shape):
    """`offset` runs from the centroid to the shear center, and is zero for an I-shape."""

    offset: float = 0.0
    rolled: bool = True


@cache
def named_shape(name: str) -> Shape:
    """What `steel_shape` knows, and the C, MC, S, M and HP shapes."""
    table = series(name)
    if table not in ("C", "MC", "S", "M", "HP"):
        return steel_shape(name)
    row = table_row(table, name)
    shape = OpenShape(**vars(_shape("W", row)))
    if "C" not in table:
        return shape
    return replace(shape, flat_width=shape.width, offset=float(row["x"]) + float(row["eo"]))


def open_shape(name: str, depth: float, width: float, web: float, flange: float, channel: bool) -> OpenShape:
    """Three plates with square corners, weighed as steel. Cw and the shear center are thin-wall values."""
    plates = Channel(UNRECORDED, depth, width, web, flange)  # about the strong axis, an I is the same
    clear, lever = plates.flat_depth, depth - flange
    if channel:
        reach = width - web / 2
        flanges, middle = reach * flange, lever * web
        inertia, elastic = plates.lateral_inertia, plates.lateral_modulus
        plastic = elastic  # a lower bound
        warping = flange * reach**3 * lever**2 / 12 * (3 * flanges + 2 * middle) / (6 * flanges + middle)
        offset = 3 * reach * flanges / (6 * flanges + middle) + plates.centroid - web / 2
    else:
        inertia = (2 * flange * width**3 + clear * web**3) / 12
        elastic, plastic = 2 * inertia / width, (2 * flange * width**2 + clear * web**2) / 4
        warping, offset = flange * width**3 * lever**2 / 24, 0.0
    return OpenShape(
        *(name, "W", depth, width, web, flange, plates.area * STEEL_DENSITY, plates.area),
        *(plates.inertia, inertia, plates.section_modulus, elastic, plates.plastic_modulus, plastic),
        torsion_constant=plates.torsion_constant,
        flat_depth=clear,
        flat_width=width if channel else width / 2,
        warping_constant=warping,
        offset=offset,
        rolled=False,
    )


def hollow_shape(name: str, depth: float, width: float | None, wall: float) -> Shape:
    """A steel tube or, without a width, a pipe, at its design wall. It weighs what its nominal wall does."""
    unknown = (0.0,) * 11
    outline = Shape(name, "HSS" if width else "round", depth, width or depth, *unknown)
    weight = with_wall(outline, wall).area * STEEL_DENSITY
    return replace(with_wall(outline, DESIGN_WALL * wall), weight=weight, nominal_wall=wall)
