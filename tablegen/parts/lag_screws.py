"""Lag screws through a metal foot into the side grain of wood."""

from dataclasses import dataclass
from functools import reduce
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from tablegen.calc import Calc, Value
from tablegen.codes import nds
from tablegen.codes.adm import Method
from tablegen.parts.fixings import DESIGN_OVER_ALLOWABLE, Pull
from tablegen.spec.fields import Count, Gap, KeyedError, Measured, Model, OneOf, Size, Stress
from tablegen.units import ANGLE, COUNT, RATIO, ROUND_OFF, SIZE, SMALL_FORCE, STRESS, System
from tablegen.wording import quantity_text

TENSILE_STRENGTH = 60_000.0
"""Of ASTM A307, the commonest steel of lag screws."""


class LagScrews(Model):
    """They share an attachment's forces equally, and have the NDS's full edge distances and spacing."""

    size: Annotated[str, OneOf(tuple(nds.LAG_SCREWS))] = Field(description="Diameter, in inches.")
    count: Count = Field(1, description="In each attachment.")
    penetration: Size = Field(description="Length of thread in the rafter, without the tapered tip.")
    specific_gravity: Annotated[float, Measured(RATIO, within=(0.31, 0.73))] = Field(
        description="Of the rafter: 0.42 for spruce-pine-fir, 0.50 for Douglas fir-larch."
    )
    rafters: Literal["down the slope", "any way"] = Field(
        "any way", description="How the grain runs. Weight and snow load it across, unless down the slope."
    )
    foot_wall: Size = Field(description="Thickness of the foot under the head.")
    foot_bearing: Stress = Field(description="Its dowel bearing strength: 1.5 times its tensile strength.")
    gap: Gap = Field(description="Roofing and sheathing between the foot and the rafter, given no strength.")
    prying: Annotated[float, Measured(RATIO, within=(1, 10))] = Field(
        description="Withdrawal for each unit of uplift: 1 if the rail pulls in line with the screws."
    )
    overturning: Annotated[float, Measured(RATIO, "not negative")] = Field(
        description="Withdrawal for each unit of lateral force: its height, over that from screws to heel."
    )
    adjustment: Annotated[float, Measured(RATIO, within=(0.1, 1))] = Field(
        description="The product of the NDS's CM, Ct, Cg and CΔ."
    )

    @model_validator(mode="after")
    def _deep_enough(self) -> Self:
        if self.penetration < nds.LEAST_PENETRATION * nds.LAG_SCREWS[self.size][0] * (1 - ROUND_OFF):
            raise KeyedError("penetration", f"must be at least {nds.LEAST_PENETRATION} diameters")
        return self

    def described(self, system: System) -> str:
        thread = quantity_text(self.penetration, SIZE, system)
        return (
            f"{self.count} × {self.size} in, with {thread} of thread in wood of G ≥ {self.specific_gravity:g}"
        )

    def lateral(self, calc: Calc, across: bool) -> Value:
        """Z of one screw, on its root diameter."""
        nominal, root, bending = nds.LAG_SCREWS[self.size]
        gravity = calc.given("G", self.specific_gravity, RATIO, "Specific gravity")
        if across:
            wood = nds.bearing_across_grain(calc, gravity, calc.given("D", nominal, SIZE, "Diameter"))
        else:
            wood = nds.bearing_along_grain(calc, gravity)
        modes = nds.yield_modes(
            calc,
            calc.given("D_r", root, SIZE, "Root diameter"),
            calc.given("F_yb", bending, STRESS, "Bending yield strength"),
            (calc.given("p", self.penetration, SIZE, "Thread in the rafter"), wood),
            (
                calc.given("l_s", self.foot_wall, SIZE, "Foot's thickness"),
                calc.given("F_es", self.foot_bearing, STRESS, "Its dowel bearing strength"),
            ),
            calc.given("g", self.gap, SIZE, "Gap"),
            nds.angle_factor(
                calc, calc.given("θ_g", across * np.pi / 2, ANGLE, "From the load to the grain")
            ),
            thin_root=root < nds.MIN_DIAMETER,
        )
        symbol, way = ("Z_90", "across") if across else ("Z_0", "along")
        least = reduce(np.minimum, modes.values())
        return calc.step(symbol, least, SMALL_FORCE, f"Lateral value {way} the grain", nds.YIELD_LIMITS)

    def strengths(self, calc: Calc, method: Method) -> "LagStrengths":
        nominal, root, _ = nds.LAG_SCREWS[self.size]
        along = across = self.lateral(calc, True)
        if self.rafters == "down the slope":
            along = self.lateral(calc, False)
        gravity = calc.given("G", self.specific_gravity, RATIO, "Specific gravity")
        each = nds.lag_withdrawal(calc, gravity, calc.given("D", nominal, SIZE, "Diameter"))
        thread = calc.given("p", self.penetration, SIZE, "Thread in the rafter")
        withdrawal = calc.step("W_p", each * thread, SMALL_FORCE, "Withdrawal value of one screw")
        steel = calc.given("F_u", TENSILE_STRENGTH, STRESS, "Tensile strength")
        steel = steel * calc.pi * calc.given("D_r", root, SIZE, "Root diameter") ** 2 / 4 / 2
        steel = DESIGN_OVER_ALLOWABLE * steel if method == "LRFD" else steel
        steel = calc.step("T_s", steel, SMALL_FORCE, "Rupture at the root, with Ω = 2", nds.WITHDRAWAL)
        return LagStrengths(self, withdrawal, steel, along, across)


@dataclass(frozen=True)
class LagStrengths:
    """Of one screw, before adjustment."""

    screws: LagScrews
    withdrawal: Value
    steel: Value
    along: Value
    across: Value

    def check(self, calc: Calc, id: str, pull: Pull, duration: Value, any_way: Value) -> None:
        """`pull` is uplift: weight earns no credit against overturning, since it may bear over the heel.

        `any_way` marks where the lateral force need not act down the slope.
        """
        screws = self.screws
        count = calc.given("n", screws.count, COUNT, "Screws")
        factor = calc.given("C_D", duration, RATIO, "Load duration factor; in LRFD, KF·φ·λ")
        factor = factor * calc.given("C", screws.adjustment, RATIO, "Other adjustment factors")
        tipping = calc.given("k_o", screws.overturning, RATIO, "Overturning") * pull.lateral
        force = tipping + calc.given("k_p", screws.prying, RATIO, "Prying") * pull.normal
        force = calc.step("T", force / count, SMALL_FORCE, "Withdrawal of one screw")
        shear = calc.step("V", pull.lateral / count, SMALL_FORCE, "Lateral force on one")
        withdrawal = np.minimum(factor * self.withdrawal, self.steel)
        withdrawal = calc.step("W_adj", withdrawal, SMALL_FORCE, "Adjusted withdrawal value")
        lateral = factor * np.where(any_way, self.across, self.along)
        lateral = calc.step("Z_adj", lateral, SMALL_FORCE, "Adjusted lateral value")
        ratio = nds.combined_ratio(calc, force, shear, withdrawal, lateral)
        calc.check(id, ratio, 1.0, RATIO, nds.COMBINED, pull.combination)
