"""The strength checks of a truss under one design code, for moments and shears however they were found."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from tablegen.calc import Calc, Value, plain
from tablegen.parts.truss.capacity import Action, Capacity
from tablegen.parts.truss.model import Truss
from tablegen.units import FORCE, MOMENT, RATIO

REPETITIVE_FACTOR = 0.85
REPETITIVE_CLAUSE = "ANSI E1.2"
MAY_DENT = "The diagonals may dent the chord's wall at this shear: test a node and give weld.node_capacity."

_CHORD_FORCES: dict[bool, dict[Action, tuple[str, str]]] = {
    False: {
        "compression": ("N_top", "Compression in a top chord"),
        "tension": ("N_bot", "Tension in a bottom chord"),
    },
    True: {
        "compression": ("N_bh", "Compression in a bottom chord"),
        "tension": ("N_th", "Tension in a top chord"),
    },
}
"""The symbol and meaning of each chord force, by whether the moment hogs."""


@dataclass(frozen=True)
class Basis:
    """One design code for one use. `named` is set where outputs must tell it from another code.

    For repetitive use, either `divisor` divides the payload or `reduction` multiplies the capacities.
    """

    capacity: Capacity
    named: bool
    divisor: Value | None = None
    reduction: Value | None = None

    def factored(self, dead: Value, live: Value) -> Value:
        by_dead, by_live = self.capacity.dead_factor, self.capacity.payload_factor
        dead, live = (part if by == 1 else by * part for by, part in ((by_dead, dead), (by_live, live)))
        return dead + (live if self.divisor is None else live / self.divisor)

    def reduced(self, strength: Value) -> Value:
        return strength if self.reduction is None else self.reduction * strength

    def titled(self, text: str) -> str:
        code = self.capacity.code
        return f"{code}: {text}" if self.named and code not in text else text

    def combination(self, dead: float, payload: float, divided: bool = True) -> str:
        text = " + ".join(name if by == 1 else f"{by:g}{name}" for by, name in ((dead, "D"), (payload, "L")))
        if divided and self.divisor is not None:
            text += f"/{REPETITIVE_FACTOR}"
        if self.reduction is not None:
            text += f", capacity × {REPETITIVE_FACTOR}"
        return self.titled(text)


def bases_for(calc: Calc, truss: Truss, capacities: tuple[Capacity, ...], use: str) -> list[Basis]:
    divisor = reduction = None
    if use == "repetitive":
        factor = calc.given("k_r", REPETITIVE_FACTOR, RATIO, "Factor for repetitive use", REPETITIVE_CLAUSE)
        divisor, reduction = (factor, None) if truss.repetitive_factor_on == "payload" else (None, factor)
    return [Basis(capacity, len(capacities) > 1, divisor, reduction) for capacity in capacities]


def check_moment(calc: Calc, basis: Basis, moment: Value, combination: str, hogging: bool = False) -> Value:
    """Check the truss, its chords and their joints under a moment's size. Returns the moment capacity."""
    capacity = basis.capacity
    available, clause, levers = capacity.moment, capacity.moment_clause, capacity.levers
    if hogging:
        available, clause, levers = capacity.hogging_moment, capacity.hogging_clause, capacity.hogging_levers
    if basis.reduction is not None:
        symbol, meaning = ("M_ahr", "hogging") if hogging else ("M_ar", "moment")
        available = calc.step(symbol, basis.reduction * available, MOMENT, f"Reduced {meaning} capacity")
    calc.check("truss.moment", moment, available, MOMENT, basis.titled(clause), combination)
    if capacity.strengths:
        forces = {
            action: calc.step(symbol, moment / levers[action], FORCE, meaning)
            for action, (symbol, meaning) in _CHORD_FORCES[hogging].items()
        }
        _check_members(calc, basis, forces, combination)
    return available


def check_shear(calc: Calc, basis: Basis, shear: Value, combination: str) -> Value:
    """Check the truss, its diagonals and their welds. Returns the shear capacity."""
    capacity = basis.capacity
    available = capacity.shear
    if basis.reduction is not None:
        available = calc.step("V_ar", basis.reduction * available, FORCE, "Reduced shear capacity")
    calc.check("truss.shear", shear, available, FORCE, basis.titled(capacity.shear_clause), combination)
    if capacity.strengths:
        force = calc.step("N_d", shear / capacity.levers["diagonal"], FORCE, "Force in a diagonal")
        _check_members(calc, basis, {"diagonal": force}, combination)
    if capacity.denting is not None:
        calc.warn(MAY_DENT, plain(shear) > plain(basis.reduced(capacity.denting)))
    return available


def _check_members(calc: Calc, basis: Basis, forces: dict[Action, Value], combination: str) -> None:
    for strength in basis.capacity.strengths:
        if acting := [forces[action] for action in strength.resists if action in forces]:
            available = basis.reduced(strength.value)
            force = reduce(np.maximum, acting)
            calc.check(strength.id, force, available, FORCE, basis.titled(strength.clause), combination)
