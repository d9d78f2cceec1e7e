"""Steel screws and bolts: thread geometry, and the allowable strength of the fastener itself.

The strengths follow AAMA TIR-A9. What the joined aluminum can carry is in `codes.adm`.
"""

from dataclasses import dataclass
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from tablegen.calc import Calc, Value
from tablegen.spec.fields import KeyedError, Model, OneOf, Size
from tablegen.units import AREA, KSI, RATIO, SIZE, SMALL_FORCE, STRESS

SOURCE = "AAMA TIR-A9"


@dataclass(frozen=True)
class Thread:
    """A unified coarse thread or, if it has a listed `minor` diameter, a spaced one."""

    diameter: float
    per_inch: int
    minor: float | None = None

    @property
    def spaced(self) -> bool:
        return self.minor is not None

    @property
    def pitch(self) -> float:
        return 1 / self.per_inch

    @property
    def stripping_area(self) -> float:
        """Of a coarse internal thread, per length engaged, at the loosest class 2 fit of ASME B1.1."""
        diameter, pitch = self.diameter, self.pitch
        tolerance = 0.0015 * (diameter ** (1 / 3) + diameter**0.5) + 0.015 * pitch ** (2 / 3)
        least_major = diameter - 0.3 * tolerance - 0.06 * pitch ** (2 / 3)
        greatest_pitch_diameter = diameter - 0.649519 * pitch + 1.3 * tolerance
        return float(np.pi * least_major * (0.5 + (least_major - greatest_pitch_diameter) / pitch / 3**0.5))


THREADS = {
    "#6-32": Thread(0.138, 32),
    "#8-32": Thread(0.164, 32),
    "#10-24": Thread(0.19, 24),
    "#12-24": Thread(0.216, 24),
    "1/4-20": Thread(0.25, 20),
    "5/16-18": Thread(0.3125, 18),
    "3/8-16": Thread(0.375, 16),
    "7/16-14": Thread(0.4375, 14),
    "1/2-13": Thread(0.5, 13),
    "9/16-12": Thread(0.5625, 12),
    "5/8-11": Thread(0.625, 11),
    "3/4-10": Thread(0.75, 10),
    "7/8-9": Thread(0.875, 9),
    "1-8": Thread(1.0, 8),
    "#6-20": Thread(0.138, 20, 0.099),
    "#8-18": Thread(0.164, 18, 0.116),
    "#10-16": Thread(0.19, 16, 0.135),
    "#12-14": Thread(0.216, 14, 0.157),
    "1/4-14": Thread(0.25, 14, 0.185),
    "5/16-12": Thread(0.3125, 12, 0.236),
    "3/8-12": Thread(0.375, 12, 0.299),
}

# Tensile and yield strength: under 3/4 in, then from 3/4 in. Stainless is ASTM F593 groups 1 to 3.
STEELS = {
    "stainless CW": ((100 * KSI, 65 * KSI), (85 * KSI, 45 * KSI)),
    "SAE grade 5": ((120 * KSI, 92 * KSI), (120 * KSI, 92 * KSI)),
}

# ADM 2020 J.5 covers tapping screws of these diameters only.
ScrewThread = Annotated[str, OneOf(tuple(n for n, t in THREADS.items() if 0.164 <= t.diameter <= 0.25))]
BoltThread = Annotated[str, OneOf(tuple(n for n, t in THREADS.items() if not t.spaced))]


class Fastener(Model):
    thread: Annotated[str, OneOf(tuple(THREADS))] = Field(description="size and threads per inch")
    material: Annotated[str, OneOf(tuple(STEELS))] = Field(description="the fastener's steel")

    @property
    def geometry(self) -> Thread:
        return THREADS[self.thread]

    @property
    def diameter(self) -> float:
        return self.geometry.diameter

    @property
    def ultimate(self) -> float:
        return STEELS[self.material][self.diameter >= 0.75][0]

    @property
    def yield_strength(self) -> float:
        return STEELS[self.material][self.diameter >= 0.75][1]


class MachineBolt(Fastener):
    thread: BoltThread = Field(description='size and threads per inch, such as "1/2-13"')


class Screw(Fastener):
    thread: ScrewThread = Field(description='size and threads per inch, such as "#10-16"')
    head: Literal["protruding", "countersunk"] = Field(description="how the head sits on the part")
    head_diameter: Size | None = Field(None, description="diameter of a protruding head or its washer")

    @model_validator(mode="after")
    def _head_holds(self) -> Self:
        if self.head == "protruding" and (self.head_diameter or 0) <= self.diameter:
            raise KeyedError("head_diameter", "a protruding head needs a diameter larger than the screw's")
        return self


def fastener_strengths(calc: Calc, fastener: Fastener) -> tuple[Value, Value]:
    """AAMA TIR-A9: allowable single shear, with threads in the shear plane, and allowable tension."""
    thread = fastener.geometry
    ultimate = calc.given("F_u", fastener.ultimate, STRESS, f"Tensile strength, {fastener.material}")
    yielding = calc.given("F_y", fastener.yield_strength, STRESS, "Its yield strength")
    safety = calc.given("Ω_f", 3.0 if thread.diameter <= 0.25 else 2.5, RATIO, "Safety factor", SOURCE)
    if thread.spaced:
        minor = calc.given("K", thread.minor, SIZE, f"Minor diameter of {fastener.thread}")
        root = stressed = calc.step("A_r", calc.pi * minor**2 / 4, AREA, "Root area")
    else:
        diameter = calc.given("D", thread.diameter, SIZE, f"Diameter of {fastener.thread}")
        pitch = calc.given("p", thread.pitch, SIZE, "Thread pitch")
        root = calc.step("A_r", calc.pi * (diameter - 1.2269 * pitch) ** 2 / 4, AREA, "Root area")
        stressed = calc.step("A_s", calc.pi * (diameter - 0.9743 * pitch) ** 2 / 4, AREA, "Stress area")
    stress = calc.step(
        "F_t", np.minimum(ultimate / safety, 0.75 * yielding), STRESS, "Allowable stress", SOURCE
    )
    shear = stress * root / np.sqrt(calc.constant(3))
    return (
        calc.step("V_f", shear, SMALL_FORCE, "Shear of the fastener", SOURCE),
        calc.step("T_f", stress * stressed, SMALL_FORCE, "Tension of the fastener", SOURCE),
    )


# Least tensile strength in ksi: under 3/4 in, to 1 in, and above. "stainless" is annealed ASTM F593.
BOLT_GRADES = {
    "A307": (60, 60, 60),
    "A325": (120, 120, 120),
    "A490": (150, 150, 150),
    "A449": (120, 120, 105),
    "A36": (58, 58, 58),
    "A193 B7": (125, 125, 125),
    "F1554 36": (58, 58, 58),
    "F1554 55": (75, 75, 75),
    "F1554 105": (125, 125, 125),
    "SAE grade 2": (74, 60, 60),
    "SAE grade 5": (120, 120, 105),
    "stainless": (65, 65, 65),
    "stainless CW": (100, 85, 85),
}
BoltGrade = Annotated[str, OneOf(tuple(BOLT_GRADES))]


def bolt_ultimate(grade: str, diameter: float) -> float:
    return BOLT_GRADES[grade][(diameter >= 0.75 - 1e-9) + (diameter > 1 + 1e-9)] * KSI


def stress_area(diameter: float) -> float:
    """Of a coarse thread. A size that is not listed takes the pitch of the next larger."""
    sizes = [(t.diameter, t.per_inch) for t in THREADS.values() if not t.spaced]
    sizes += [(1.25, 7), (1.5, 6), (1.75, 5)]
    per_inch = next((count for size, count in sizes if size >= diameter - 1e-9), 4.5)
    return float(np.pi * (diameter - 0.9743 / per_inch) ** 2 / 4)
