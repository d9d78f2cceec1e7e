"""Aluminum alloys and weld fillers, with the strengths of ADM 2020 Tables A.4.3 and A.4.6."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated

from tablegen.spec.fields import KeyedError, OneOf
from tablegen.units import KSI

MODULUS = 10_100 * KSI
SHEAR_MODULUS = 3_800 * KSI


@dataclass(frozen=True)
class Alloy:
    """Tensile strengths, unwelded and weld-affected."""

    name: str
    ultimate: float
    yield_strength: float
    welded_ultimate: float
    welded_yield: float
    tension_coefficient: float = 1.0
    max_thickness: float = math.inf

    @property
    def temper(self) -> str:
        return self.name.split("-")[1]

    @property
    def artificially_aged(self) -> bool:
        """Tempers T5 to T9, which have their own buckling constants."""
        return self.temper[0] == "T" and self.temper[1] in "56789"

    @property
    def rolled(self) -> "Alloy":
        """As sheet or plate, which in 6061-T6 ruptures later than an extrusion."""
        return replace(self, ultimate=42 * KSI) if self.name == "6061-T6" else self

    def welded_with(self, filler: "Filler", thickness: float) -> "Alloy":
        """The alloy as this weld leaves it: thick 6061 welded with 4043 yields sooner."""
        if self.name.startswith("6061") and filler.name == "4043" and thickness > 0.375 + 1e-9:
            return replace(self, welded_yield=11 * KSI)
        return self


@dataclass(frozen=True)
class Filler:
    name: str
    ultimate: float


# Extrusions, except the sheet alloys 5052 and 1100.
ALLOYS = {
    alloy.name: alloy
    for alloy in (
        Alloy("6061-T6", 38 * KSI, 35 * KSI, 24 * KSI, 15 * KSI),
        Alloy("6063-T6", 30 * KSI, 25 * KSI, 17 * KSI, 8 * KSI, max_thickness=1.0),
        Alloy("6063-T5", 22 * KSI, 16 * KSI, 17 * KSI, 8 * KSI, max_thickness=0.5),
        Alloy("6005-T5", 38 * KSI, 35 * KSI, 24 * KSI, 13 * KSI, 1.25, 1.0),
        Alloy("6105-T5", 38 * KSI, 35 * KSI, 24 * KSI, 13 * KSI, 1.25, 0.5),
        Alloy("6005A-T5", 38 * KSI, 31 * KSI, 24 * KSI, 13 * KSI, 1.25, 1.0),
        Alloy("6005A-T61", 38 * KSI, 35 * KSI, 24 * KSI, 13 * KSI, max_thickness=1.0),
        Alloy("6082-T6", 45 * KSI, 38 * KSI, 28 * KSI, 16 * KSI),
        Alloy("5052-H32", 31 * KSI, 23 * KSI, 25 * KSI, 9.5 * KSI),
        Alloy("1100-H14", 16 * KSI, 14 * KSI, 11 * KSI, 3.5 * KSI),
    )
}
FILLERS = {filler.name: filler for filler in (Filler("4043", 24 * KSI), Filler("5356", 35 * KSI))}

AlloyName = Annotated[str, OneOf(tuple(ALLOYS))]
FillerName = Annotated[str, OneOf(tuple(FILLERS))]


def require_listed_thickness(alloy: str, thicknesses: Mapping[str, float]) -> None:
    """Refuse a part, by its key, that is thicker than the alloy's strengths are listed for."""
    most = ALLOYS[alloy].max_thickness
    for key, thickness in thicknesses.items():
        if thickness > most + 1e-9:
            raise KeyedError(key, f"is over {most:g} in thick, the limit of the strengths of {alloy}")
