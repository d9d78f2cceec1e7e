"""Combined stresses and deflections of the corner's welded tubes."""

import numpy as np

from tablegen.calc import Calc, Value
from tablegen.codes.adm import clause, interaction
from tablegen.parts.canopy.members import check_deflection
from tablegen.parts.canopy.welded_tube import Allowables
from tablegen.products.canopy.corner.effects import Forces, Superposed
from tablegen.units import DEFLECTION, RATIO, STRESS


def _bending(calc: Calc, on: Forces, force: Value, strong: Value, weak: Value) -> Value:
    return interaction.axial_and_flexure(calc, on.axial / force, on.moment / strong, on.weak_moment / weak)


def _with_shear(
    calc: Calc,
    on: Forces,
    force: Value,
    strong: Value,
    weak: Value,
    stress: Value,
    d: Value,
    b: Value,
    t: Value,
) -> Value:
    direct = np.maximum(on.shear / (d - 2 * t), on.weak_shear / (b - 2 * t)) / (2 * t)
    sheared = calc.step("f_v", direct + on.torque / (2 * t * (b - t) * (d - t)), STRESS, "Shear with torsion")
    bending = calc.step("U_b", on.moment / strong + on.weak_moment / weak, RATIO, "Bending about both axes")
    return interaction.flat_element(calc, on.axial / force, bending, sheared / stress)


def check_tube(calc: Calc, id: str, tube: Allowables, effects: Superposed, forces: Forces) -> None:
    ratio, labels = effects.governing(calc, forces, _bending, tube.force, tube.strong, tube.weak)
    calc.check(f"{id}.combined", ratio, 1.0, RATIO, clause("H.1"), labels)
    ratio, labels = effects.governing(calc, forces, _with_shear, *tube)
    calc.check(f"{id}.shear_torsion", ratio, 1.0, RATIO, clause("H.3.1"), labels)


def check_movement(
    calc: Calc, id: str, effects: Superposed, carried: Value, length: Value, limit: float | None
) -> None:
    """As a cantilever of `length`. `carried` is the vertical movement that the frame's supports add."""
    vertical, sideways = effects.design(f"{id}.movement")
    moved, labels = effects.pressures.pick(np.sqrt((vertical + carried) ** 2 + sideways**2))
    moved = calc.given("Δ", moved, DEFLECTION, "Largest deflection, from the frame analysis")
    check_deflection(calc, f"{id}.deflection", moved, 2 * length, limit, labels)
