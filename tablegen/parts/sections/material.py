"""Materials: the `[materials.*]` tables, and the alloys and grades that are known by name."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, Self

from pydantic import Field, model_validator

from tablegen.codes.aisi100 import factors as cold_formed
from tablegen.errors import InputError, quoted
from tablegen.sections import aluminum, steel
from tablegen.sections.beam_shapes import STEEL_DENSITY
from tablegen.spec.fields import Flag, KeyedError, Model, Stress, Text
from tablegen.spec.spelling import hint
from tablegen.units import KSI

ALUMINUM, STEEL, COLD_FORMED = "aluminum", "steel", "cold-formed steel"
ALUMINUM_DENSITY = 0.1  # lb/in³: a little over that of any 6000-series alloy
_CONSTANTS = {
    ALUMINUM: (aluminum.MODULUS, aluminum.SHEAR_MODULUS, 0.33, ALUMINUM_DENSITY),
    STEEL: (steel.MODULUS, steel.SHEAR_MODULUS, 0.3, STEEL_DENSITY),
    COLD_FORMED: (cold_formed.MODULUS, cold_formed.SHEAR_MODULUS, cold_formed.POISSON, STEEL_DENSITY),
}


@dataclass(frozen=True)
class Material:
    """An aluminum's `name` is its alloy's. With `nominal_wall`, a steel tube counts its whole wall."""

    name: str
    metal: str
    yield_strength: float
    tensile_strength: float
    nominal_wall: bool = False

    @property
    def modulus(self) -> float:
        return _CONSTANTS[self.metal][0]

    @property
    def shear_modulus(self) -> float:
        return _CONSTANTS[self.metal][1]

    @property
    def poisson(self) -> float:
        return _CONSTANTS[self.metal][2]

    @property
    def density(self) -> float:
        return _CONSTANTS[self.metal][3]

    def __str__(self) -> str:
        return (
            f"Aluminum {self.name}" if self.metal == ALUMINUM else f"{self.metal.capitalize()}, {self.name}"
        )


class Strong(Model):
    yield_strength: Stress = Field(description="Fy.")
    tensile_strength: Stress = Field(description="Fu.")
    nominal_wall: Flag = Field(False, description="Use a tube's whole wall, as B4.2 allows for ASTM A1085.")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.tensile_strength < self.yield_strength:
            raise KeyedError("tensile_strength", "is smaller than yield_strength")
        return self


class MaterialSpec(Strong):
    """A steel of your own. Aluminum alloys and common ASTM grades need no table."""

    metal: Literal["steel", "cold-formed steel"] = Field(description="It decides the standard.")
    name: Text = Field("", description="As published; else the table's name.")


class Grade(Strong):
    """A structural steel."""

    name: Text = Field(description="The steel's name, as published.")

    @property
    def material(self) -> Material:
        return Material(self.name, STEEL, self.yield_strength, self.tensile_strength, self.nominal_wall)


def alloy_material(name: str) -> Material:
    return Material(name, ALUMINUM, aluminum.ALLOYS[name].yield_strength, aluminum.ALLOYS[name].ultimate)


# Fy and Fu in ksi. A500's are those of round tube, which are the lower; ASTM's own tables, from memory.
_GRADES = {
    STEEL: {
        "A36": (36, 58),
        "A53 B": (35, 60),
        "A500 B": (42, 58),
        "A500 C": (46, 62),
        "A529 50": (50, 65),
        "A572 50": (50, 65),
        "A992": (50, 65),
        "A1085": (50, 65),
    },
    COLD_FORMED: {
        "A653 SS 33": (33, 45),
        "A653 SS 37": (37, 52),
        "A653 SS 40": (40, 55),
        "A653 SS 50": (50, 65),
        "A653 SS 55": (55, 70),
        "A1003 33": (33, 45),
        "A1003 50": (50, 65),
        "A1011 SS 33": (33, 52),
        "A1011 SS 50": (50, 65),
    },
}
RECTANGULAR_YIELD = {"ASTM A500 B": 46 * KSI, "ASTM A500 C": 50 * KSI}
KNOWN = {name: alloy_material(name) for name in aluminum.ALLOYS} | {
    name: Material(f"ASTM {name}", metal, fy * KSI, fu * KSI, name == "A1085")
    for metal, grades in _GRADES.items()
    for name, (fy, fu) in grades.items()
}


def _folded(name: str) -> str:
    return re.sub(r"astm|grade|gr\b|gr(?=[.\dbc])|[\s.-]", "", name.casefold())


_BY_FOLDED = {_folded(name): material for name, material in KNOWN.items()}


def material_named(name: str, own: Mapping[str, MaterialSpec]) -> Material:
    if spec := own.get(name):
        return Material(
            spec.name or name, spec.metal, spec.yield_strength, spec.tensile_strength, spec.nominal_wall
        )
    if material := _BY_FOLDED.get(_folded(name)):
        return material
    raise InputError(f"{quoted(name)} is not in [materials] or known by name; {hint(name, [*own, *KNOWN])}")
