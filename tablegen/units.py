"""Units and measures. Inside tablegen every number is in lbf, inches, seconds and radians.

A *unit* is a name such as "kN/m²". A *measure* is a sort of quantity together with the units it is
published in: a span and a wall are both lengths, but one reads in feet and the other in inches.
"""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from tablegen.errors import InputError, nearest, quoted

System = Literal["us", "si"]
Dimension = tuple[int, int, int, int]  # powers of force, length, time and angle

FT = 12.0
MM = 1 / 25.4
KIP = 1000.0
KSI = 1000.0
PSF = 1 / FT**2
PLF = 1 / FT
PCF = 1 / FT**3
MPH = 5280 * FT / 3600
DEG = math.pi / 180
KG = 1 / 0.45359237  # the weight of a kilogram under standard gravity
NEWTON = KG / 9.80665
MPA = NEWTON / MM**2

ROUND_OFF = 1e-9
"""A value on a limit still meets it after a conversion of units, if comparisons allow this much."""

_NAMED: dict[Dimension, dict[str, float]] = {
    (0, 1, 0, 0): {
        "in inch inches": 1.0,
        "ft foot feet": FT,
        "yd": 3 * FT,
        "mm": MM,
        "cm": 10 * MM,
        "m meter meters metre metres": 1e3 * MM,
        "km": 1e6 * MM,
        "mi": 5280 * FT,
    },
    (1, 0, 0, 0): {
        "lb lbs lbf pound pounds": 1.0,
        "kip kips k": KIP,
        "N": NEWTON,
        "daN": 10 * NEWTON,
        "kN": 1e3 * NEWTON,
        "kg kgs kgf": KG,
        "tonne tonnes": 1e3 * KG,
    },
    (1, -2, 0, 0): {
        "psi": 1.0,
        "ksi": KSI,
        "psf": PSF,
        "ksf": 1e3 * PSF,
        "Pa": MPA / 1e6,
        "kPa": MPA / 1e3,
        "MPa": MPA,
        "GPa": 1e3 * MPA,
    },
    (1, -1, 0, 0): {"plf": PLF, "klf": 1e3 * PLF, "pli": 1.0},
    (1, -3, 0, 0): {"pcf": PCF, "kcf": 1e3 * PCF, "pci": 1.0},
    (1, 1, 0, 0): {"Nm": 1e3 * NEWTON * MM, "kNm": 1e6 * NEWTON * MM, "kipft": KIP * FT, "lbft": FT},
    (0, 0, 1, 0): {"s sec": 1.0, "h hr": 3600.0},
    (0, 1, -1, 0): {"mph": MPH, "kph kmh": 1e6 * MM / 3600},
    (0, 0, 0, 1): {"° deg degree degrees": DEG, "rad": 1.0},
}
_UNITS = {
    name: (size, dimension)
    for dimension, group in _NAMED.items()
    for names, size in group.items()
    for name in names.split()
}
_BY_FOLDED = {name.casefold(): name for name in _UNITS}
_PLAIN_POWERS = str.maketrans("²³⁴⁶", "2346")
_TONS = {"short": 2000.0, "us": 2000.0, "long": 2240.0, "metric": 1e3 * KG}
_OTHER_FORCE = re.compile(rf"(?:#|t|(?i:({'|'.join(_TONS)})[ -]tons?))(?!\w)")
_FACTOR = re.compile(r"([A-Za-z°]+)\.?\^?([1-6])?")


def _named_unit(name: str) -> tuple[float, Dimension]:
    if name == "T" or name.casefold() in ("ton", "tons"):
        raise InputError(
            f'{quoted(name)} could be any ton; write "short ton" (2,000 lb), "long ton" (2,240 lb) '
            'or "tonne" (1,000 kg)'
        )
    # Case is forgiven ("PSF", "Kn"), except where SI gives it a meaning: mPa is not MPa.
    known = name if name in _UNITS or name in ("mPa", "Mm", "nm") else _BY_FOLDED.get(name.casefold(), name)
    if known not in _UNITS:
        match = nearest(name, _UNITS)
        raise InputError(f"unknown unit {quoted(name)}" + (f' (did you mean "{match}"?)' if match else ""))
    return _UNITS[known]


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> tuple[float, Dimension]:
    """The size of a unit in internal units, and its dimension: "kip·ft", "kN/m²", "in^4", "psf/ft"."""
    size, powers = 1.0, [0, 0, 0, 0]
    plain = text.translate(_PLAIN_POWERS).replace("**", "^").strip()
    if force := _OTHER_FORCE.match(plain):
        size = _TONS[force[1].casefold()] if force[1] else 1e3 * KG if force[0] == "t" else 1.0
        plain = "lb" + plain[force.end() :]
    for position, part in enumerate(plain.split("/") if plain else ()):
        for factor in re.split(r"[\s·⋅*×-]+|\.(?=[A-Za-z])", part.strip()):
            match = _FACTOR.fullmatch(factor)
            if not match:
                raise InputError(f"unknown unit {quoted(text)}")
            named_size, dimension = _named_unit(match[1])
            power = int(match[2] or 1) * (-1 if position else 1)
            size *= named_size**power
            powers = [total + power * own for total, own in zip(powers, dimension, strict=True)]
    return size, (powers[0], powers[1], powers[2], powers[3])


def unit_size(unit: str) -> float:
    return parse_unit(unit)[0]


@dataclass(frozen=True)
class Measure:
    """A sort of quantity, the units it is published in, and the decimals a table shows in each."""

    noun: str
    us: str
    si: str
    us_decimals: int = 2
    si_decimals: int = 2

    @property
    def dimension(self) -> Dimension:
        return parse_unit(self.us)[1]

    def unit(self, system: System) -> str:
        return self.us if system == "us" else self.si

    def size(self, system: System) -> float:
        """Divide an internal value by this to publish it."""
        return unit_size(self.unit(system))

    def decimals(self, system: System) -> int:
        return self.us_decimals if system == "us" else self.si_decimals


RATIO = Measure("a plain number", "", "", 3, 3)
COUNT = Measure("a whole number", "", "", 0, 0)
ANGLE = Measure("an angle", "°", "°", 1, 1)
SIZE = Measure("a length", "in", "mm", 2, 0)
DEFLECTION = Measure("a length", "in", "mm", 3, 1)
DISTANCE = Measure("a length", "ft", "m", 2, 2)
AREA = Measure("an area", "in²", "mm²", 3, 0)
SURFACE = Measure("an area", "ft²", "m²", 1, 2)
SECTION_MODULUS = Measure("a section modulus", "in³", "mm³", 3, 0)
INERTIA = Measure("a moment of inertia", "in⁴", "mm⁴", 3, 0)
WARPING = Measure("a warping constant", "in⁶", "mm⁶", 3, 0)
VOLUME = Measure("a volume", "yd³", "m³", 2, 2)
FORCE = Measure("a force", "kip", "kN", 2, 2)
SMALL_FORCE = Measure("a force", "lb", "N", 0, 0)
WEIGHT = Measure("a weight or force", "lb", "kg", 0, 0)
LINE_WEIGHT = Measure("a load per length", "lb/ft", "kg/m", 1, 1)
LINE_LOAD = Measure("a load per length", "lb/ft", "kN/m", 1, 3)
MOMENT = Measure("a moment", "kip·ft", "kN·m", 2, 2)
SMALL_MOMENT = Measure("a moment", "lb·in", "N·m", 0, 0)
STRESS = Measure("a stress", "ksi", "MPa", 1, 0)
PRESSURE = Measure("a pressure", "psf", "kPa", 1, 2)
DENSITY = Measure("a weight per volume", "pcf", "kN/m³", 1, 2)
PRESSURE_PER_DEPTH = Measure("a pressure per depth", "psf/ft", "kPa/m", 0, 1)
SPEED = Measure("a speed", "mph", "m/s", 0, 1)
