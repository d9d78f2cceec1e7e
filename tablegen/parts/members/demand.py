"""The peak forces in a member that is checked as a beam, and how its standard combines them."""

from dataclasses import dataclass

import numpy as np

from tablegen.calc import Labels, Value, plain
from tablegen.calc.sheet import Bound
from tablegen.codes import adm, adm2005, aisi100, en1999
from tablegen.codes.adm import flexure as adm_flexure
from tablegen.codes.adm import interaction as adm_interaction
from tablegen.codes.adm2005 import interaction as adm2005_interaction
from tablegen.codes.aisc360 import flexure as steel_flexure
from tablegen.codes.aisc360 import interaction as steel_interaction
from tablegen.parts.members.member import Member, Restraint
from tablegen.units import AREA, FORCE, RATIO, ROUND_OFF, STRESS

_LEVELS = {"ADM 2005": {"ASD": 1.95, "LRFD": 1.35}, "EN 1999": {"ASD": 1.5, "LRFD": 1.0}}
"""α of 1/(1 − αP/Pe). ADM 2005 divides Euler's stress by nu, or multiplies it by φcc, which is over 0.74."""
_SECOND_ORDER = {
    "ADM 2005": "4.1.1",
    "ADM 2020": "C.2",
    "AISC 360-16": "A-8-3",
    "AISI S100-16": "C1.2.1.1",
    "EN 1999": "5.2.2",
}


@dataclass(frozen=True)
class Demand:
    """The peaks that local checks add to. `compression` and `shear` are over their strengths."""

    axis: str
    restraint: Restraint
    moment: Value
    moment_capacity: Value
    case: Labels | str
    axial: Value = 0.0
    compression: Value = 0.0
    shear: Value = 0.0


def moment_gradient(member: Member, peak: Value, quarters: list[Value]) -> Value:
    formula = adm_flexure if member.code == "ADM 2020" else steel_flexure
    return formula.moment_gradient(member.calc, peak, *quarters)


def amplifier(member: Member, force: Value, euler: Value) -> Value:
    """Of the moments under a required compression, with Cm = 1."""
    calc, source = member.calc, f"{member.code} {_SECOND_ORDER[member.code]}"
    factor = _LEVELS.get(member.code, {"ASD": 1.6, "LRFD": 1.0})[member.method]
    level, critical = force if factor == 1 else factor * force, euler
    if member.code == "ADM 2020":
        material = getattr(member, "material", None)
        fcy = (
            material.compressive_yield
            if material
            else calc.given("F_cy", member.section.material.yield_strength, STRESS, "Yield")
        )
        share = level / (fcy * calc.given("A", member.section.area, AREA, "Area"))
        softening = np.where(share <= 0.5, 1.0, 4 * share * (1 - share))
        critical = 0.8 * calc.step("τ_b", softening, RATIO, "Stiffness reduction", source) * euler
    calc.require(
        f"{member.part}.stability",
        level < critical,
        "the axial force buckles the beam",
        source,
        bound=Bound(
            "the amplified force", level, critical, FORCE, "Shorten the member or use a stiffer section"
        ),
    )
    return calc.step("B_1", 1 / (1 - level / critical), RATIO, "Amplifier, with Cm = 1", source)


def check_axial_with_bending(member: Member, axial: Value, bending: Value, case: Labels | str) -> None:
    """Each is a demand over its strength."""
    calc, id, code = member.calc, f"{member.part}.combined", member.code
    source: str | Labels
    if member.unsymmetric:
        total, source = steel_interaction.unsymmetric(calc, axial, bending), f"{code} H2-1"
    elif code == "AISC 360-16":
        total = steel_interaction.axial_and_flexure(calc, axial, bending, calc.constant(0))
        source = steel_interaction.equation(axial)
    elif code == "ADM 2020":
        total, source = adm_interaction.axial_and_flexure(calc, axial, bending), adm.clause("H.1")
    elif code == "ADM 2005":
        total, source = adm2005_interaction.axial_and_flexure(calc, axial, bending), adm2005.clause("4.1")
    else:
        source = en1999.clause("6.3.3") if code == "EN 1999" else aisi100.clause("H1")
        total = calc.step(
            "U", (axial**0.8 if code == "EN 1999" else axial) + bending, RATIO, "Together", source
        )
    calc.check(id, total, 1.0, RATIO, source, case)
    if code == "AISC 360-16" and np.any(plain(axial) / 2 + plain(bending) > plain(total) * (1 + ROUND_OFF)):
        # Only a beam that fails both comes here. Its ratio would drop where H1-1a takes over from H1-1b.
        source = f"{code} H1-1b"
        total = calc.step("U_b", axial / 2 + bending, RATIO, "The equation for a small axial force", source)
        calc.check(id, total, 1.0, RATIO, source, case)


def check_bending_with_shear(member: Member, demand: Demand, strength: Value, apart: bool) -> None:
    """The peaks are taken together, unless they lie `apart`: then the sum is largest at one of them."""
    calc, code = member.calc, member.code
    curved = (
        any(each.kind == "curved" for each in getattr(member.section.listed, "elements", ()))
        and code[:3] == "ADM"
    )
    source = {
        "ADM 2005": adm2005.clause("4.4"),
        "AISI S100-16": aisi100.clause("H2"),
        "EN 1999": en1999.clause("6.2.8"),
    }.get(code, adm.clause("H.3.2" if curved else "H.3.1"))
    bending = calc.step(
        "u_w", demand.moment / strength, RATIO, "Bending stress over the web's available stress"
    )
    shear = calc.step("u_V", demand.shear, RATIO, "Shear over its strength")
    bending = bending if curved else bending**2
    total = np.maximum(bending, shear**2) if apart else bending + shear**2
    total = demand.compression + total if np.any(plain(demand.compression)) and code[:3] == "ADM" else total
    total = np.sqrt(total) if code == "AISI S100-16" else total
    total = calc.step("U_w", total, RATIO, "Compression, bending and shear in the web", source)
    calc.check(f"{member.part}.bending_shear", total, 1.0, RATIO, source, demand.case)
