"""AISC angles and tees by name, as two plates with square corners.

Plates have more metal at their tips than a rolled shape, whose toes are round and whose flange may taper:
up to 6% more inertia in an angle, and 24% in an ST. So they are trimmed to the Manual's properties.
"""

import math
from dataclasses import dataclass, replace
from functools import cache

from tablegen.sections.outlines.named import Sizes
from tablegen.sections.steel import ANGLES_AND_TEES, series, table_row
from tablegen.units import PLF

ROUNDING = 1.005
"""The Manual gives three figures."""


@dataclass(frozen=True)
class AngleOrTee:
    """`sizes` are the Manual's, and `plates` what is analysed. An angle's longer leg stands upright."""

    name: str
    form: str
    sizes: Sizes
    plates: Sizes
    weight: float


def _properties(s: Sizes, form: str) -> dict[str, float]:
    """By the Manual's symbols; z is the minor principal axis."""
    stem = s.depth - s.flange
    flange_area, stem_area = s.width * s.flange, stem * s.web
    stem_share = stem_area / (flange_area + stem_area)
    up, across = s.depth / 2, (s.width - s.web) / 2 if form == "angle" else 0.0  # between their centroids
    x = (flange_area * s.flange**2 + stem_area * stem**2) / 12 + flange_area * stem_share * up**2
    y = (flange_area * s.width**2 + stem_area * s.web**2) / 12 + flange_area * stem_share * across**2
    z = (x + y) / 2 - math.hypot((x - y) / 2, flange_area * stem_share * up * across)
    return {"Ix": x, "Iy": y, "Iz": z, "Sx": x / (s.depth - s.flange / 2 - stem_share * up)}


def _trimmed(s: Sizes, form: str, row: dict[str, str]) -> Sizes:
    """An angle's legs are thinned. A tee's flange is narrowed, and its stem thinned."""

    def excess(*symbols: str) -> float:
        return max(_properties(s, form)[symbol] / float(row[symbol]) for symbol in symbols)

    if form == "angle":
        while (over := excess("Ix", "Iy", "Iz", "Sx")) > ROUNDING:
            s = replace(s, web=s.web / over, flange=s.flange / over)
        return s
    while (over := excess("Iy")) > ROUNDING:
        s = replace(s, width=s.width / over ** (1 / 3))
    while (over := excess("Ix", "Sx")) > ROUNDING:
        s = replace(s, web=s.web / over)
    return s


@cache
def angle_or_tee(name: str) -> AngleOrTee:
    """The L, WT, MT or ST shape with this name in the AISC Manual."""
    form, row = ANGLES_AND_TEES[series(name)], table_row(series(name), name)

    def read(*columns: str) -> list[float]:
        return [float(row[column]) for column in columns]

    if form == "angle":
        short, long = sorted(read("d", "b"))
        sizes = Sizes(long, short, float(row["t"]), float(row["t"]))
    else:
        depth, width, web, flange = read("d", "bf", "tw", "tf")
        sizes = Sizes(depth, width, web, flange)
    return AngleOrTee(row["shape"], form, sizes, _trimmed(sizes, form, row), float(row["weight"]) * PLF)
