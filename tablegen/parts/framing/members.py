"""Checks a group of a frame's members where, and in the combination in which, each rule is worst."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import itemgetter
from typing import Any

import numpy as np

from tablegen.analysis.frame.response import (
    AXIAL,
    MOMENT_STRONG,
    MOMENT_WEAK,
    SHEAR_STRONG,
    SHEAR_WEAK,
    TORQUE,
)
from tablegen.analysis.screen import Score
from tablegen.calc import Calc, Labels, Value, plain
from tablegen.calc.sheet import texts
from tablegen.codes.aisc360 import interaction as aisc
from tablegen.parts.framing.analysis import Analysis, Search, Select, Worst
from tablegen.parts.framing.batches import FromResponse
from tablegen.parts.members import Lengths, Strengths
from tablegen.parts.members.strengths import CANTILEVER_K
from tablegen.units import DEFLECTION, FORCE, MOMENT, RATIO, ROUND_OFF, SIZE

TIPPED_SPAN, TIPPED_CANTILEVER = 1.2, 2.5
"""BS 5950-1 Tables 13 and 14, for a load on the top flange that is free to move sideways with it."""

_SYMBOLS = (
    ("P_r", FORCE, "Axial force, tension positive"),
    ("V_x", FORCE, "Shear with strong-axis bending"),
    ("V_y", FORCE, "Shear with weak-axis bending"),
    ("T_r", MOMENT, "Torque"),
    ("M_x", MOMENT, "Strong-axis moment"),
    ("M_y", MOMENT, "Weak-axis moment"),
)
_CLAUSES = {
    "AISI S100-16": ("AISI S100-16 H1", "AISI S100-16 H2"),
    "ADM 2005": ("ADM 2005 4.1", "ADM 2005 4.4"),
    "ADM 2020": ("ADM 2020 H.1", "ADM 2020 H.3.1"),
}


def beam_lengths(calc: Calc, between: Value, cantilever: Value, *, held: bool = True) -> Lengths:
    """One strength serves the whole member, so it takes the worse of its span and its cantilever.

    `held` is whether what it carries holds it against twisting. If not, that load also tips it over.
    """
    length, unbraced = between, between if held else TIPPED_SPAN * between
    if np.any(cantilever):
        free = calc.given("L_o", cantilever, SIZE, "Longest cantilever")
        length = calc.step("L_e", np.maximum(between, CANTILEVER_K * free), SIZE, "Effective length")
        unbraced = np.maximum(unbraced, free if held else TIPPED_CANTILEVER * free)
    if np.any(cantilever) or not held:
        unbraced = calc.step("L_b", unbraced, SIZE, "Unbraced length")
    return Lengths(length, length, unbraced)


def forces_of(group: str, intervals: int, *components: int) -> Select[Any]:
    wanted = components or range(6)
    return FromResponse(lambda response: response.forces(response.frame.groups[group], intervals, wanted))


def say_where(calc: Calc, what: str, worst: Worst) -> None:
    if calc.recording:
        calc.remark(f"{what} is worst in {texts(worst.place, 1)[0]}, under {texts(worst.combination, 1)[0]}.")


def resultant(r: Any) -> Value:
    return np.sqrt(r[0] ** 2 + r[1] ** 2)


def _shear(r: Any) -> Value:
    """Torsion adds to the shear in whichever walls carry more."""
    larger, torsion = np.maximum(r[1], r[2]), r[3]
    return larger if torsion is None else larger + torsion


def _linear(r: Any) -> Value:
    return r[0] + r[4] + r[5]


def _squared(r: Any) -> Value:
    return r[0] + (r[4] + r[5]) ** 2 + _shear(r) ** 2


def _squared_scale(r: Any) -> Value:
    """The divisor of the forces that brings `_squared` to 1. It passes when that does, and screens better."""
    half = r[0] / 2
    return half + np.sqrt(half**2 + (r[4] + r[5]) ** 2 + _shear(r) ** 2)


def _bilinear(r: Any) -> Value:
    """The larger of H1-1a and H1-1b passes exactly when the one that applies does, and is convex."""
    axial, bending = r[0], r[4] + r[5]
    return np.maximum(axial + 8 / 9 * bending, axial / 2 + bending)


@dataclass(frozen=True)
class _Resultants:
    """A round member's ratios: it has no axes, so its two shears are one, and so are its two moments."""

    ratios: Any

    def __getitem__(self, component: int) -> Value:
        if component in (SHEAR_STRONG, MOMENT_STRONG):
            return resultant((self.ratios[component], self.ratios[component + 1]))
        return 0.0 if component in (SHEAR_WEAK, MOMENT_WEAK) else self.ratios[component]


def _on_resultants(score: Score) -> Score:
    return lambda r: score(_Resultants(r))


@dataclass(frozen=True)
class _Rule:
    """`score` finds the worst forces, and `formula` reports them. Both read the `uses` of the six ratios."""

    state: str
    title: str
    uses: tuple[int, ...]
    score: Score
    formula: Score | None
    clause: str | Labels


def _rules(strengths: Strengths) -> list[_Rule]:
    bending, title = (AXIAL, MOMENT_STRONG, MOMENT_WEAK), "Axial force with flexure"
    shear = _Rule("shear", "Shear", (1, 2, 3), _shear, _shear, strengths.clauses["shear_strong"])
    if strengths.unsymmetric:
        return [_Rule("combined", title, bending, _linear, _linear, "AISC 360-16 H2-1"), shear]
    if strengths.code == "AISC 360-16":
        return [_Rule("combined", title, bending, _bilinear, None, ""), shear]
    linear, squared = _CLAUSES[strengths.code]
    return [
        _Rule("combined", title, bending, _linear, _linear, linear),
        shear,
        _Rule("combined_shear", "Flexure with shear", tuple(range(6)), _squared_scale, _squared, squared),
    ]


def check_members(
    analysis: Analysis[Any], combinations: str, part: str, intervals: int, strengths: Strengths
) -> None:
    """The members of the group `part`: `.combined`, `.shear` and, but in rolled steel, `.combined_shear`."""
    calc, s, is_round = analysis.calc, strengths, strengths.is_round
    limits = (s.shear_strong, s.shear_weak, s.torsion, s.moment_strong, s.moment_weak)
    capacities = [(s.compression, s.tension), *(np.inf if limit is None else limit for limit in limits)]
    _publish(analysis, combinations, part, intervals, s)
    if calc.verifying:  # a spec's trial reads what is published, and no ratio
        return
    search = analysis.search(combinations, forces_of(part, intervals), capacities)
    for rule in _rules(s):
        worst = search(_on_resultants(rule.score) if is_round else rule.score, only_checked=True)
        say_where(calc, rule.title, worst)
        used = [at for at in rule.uses if at == AXIAL or limits[at - 1] is not None]
        forces = _forces(calc, worst, used, is_round)
        ratios: list[Value] = [None] * 6
        for at, force in forces.items():
            ratios[at] = np.absolute(force) / (_axial(s, force) if at == AXIAL else limits[at - 1])
        clause = rule.clause
        if rule.formula is None:
            axial = calc.step("u_P", ratios[AXIAL], RATIO, "Axial ratio")
            strong, weak = forces[MOMENT_STRONG] / s.moment_strong, forces[MOMENT_WEAK] / s.moment_weak
            total, clause = aisc.axial_and_flexure(calc, axial, strong, weak), aisc.equation(axial)
            score = _bilinear(ratios)
            if np.any(other := plain(score) > plain(total) * (1 + ROUND_OFF)):
                # The forces were chosen by this score, so only it is sure to cover every other place.
                meaning = "The larger of H1-1a and b, which no other place or combination exceeds"
                total = calc.step("U_f", np.where(other, score, total), RATIO, meaning)
                clause = Labels(clause.names, clause.index ^ other)
        else:
            total = calc.step("U", rule.formula(ratios), RATIO, rule.title, texts(clause, calc.size)[0])
        calc.check(f"{part}.{rule.state}", total, 1.0, RATIO, clause, worst.combination)
    if s.code == "AISC 360-16" and s.torsion is not None:
        _check_torsion(calc, search, part, s)


def _with_torsion_scale(r: Any) -> Value:
    """The divisor of the forces that brings H3-6 to 1."""
    half = _linear(r) / 2
    return half + np.sqrt(half**2 + _shear(r) ** 2)


def _check_torsion(calc: Calc, search: Search, part: str, s: Strengths) -> None:
    """H3.2 waives H3-6 under a fifth of the torsional strength; here only if no combination exceeds that."""
    is_round, waived = s.is_round, 0.2
    twisted = search(itemgetter(TORQUE), only_checked=True, or_over=waived)
    torque = calc.given("T_max", np.abs(twisted.effects[TORQUE]), MOMENT, "Largest torque")
    calc.check(f"{part}.torsion", torque, s.torsion, MOMENT, s.clauses["torsion"], twisted.combination)
    applies = plain(torque) > waived * plain(s.torsion)
    if not applies.any():
        return
    worst = search(
        _on_resultants(_with_torsion_scale) if is_round else _with_torsion_scale, only_checked=True
    )
    say_where(calc, "Torsion with the other forces", worst)
    p, vx, vy, t, mx, my = _forces(calc, worst, range(6), is_round).values()
    shear = np.maximum(np.absolute(vx) / s.shear_strong, np.absolute(vy) / s.shear_weak)
    shear = calc.step("u_V", shear, RATIO, "Shear ratio")
    total = aisc.with_torsion(
        calc, p / _axial(s, p), mx / s.moment_strong, my / s.moment_weak, shear, t / s.torsion
    )
    total = np.where(applies, plain(total), 0.0)
    calc.check(f"{part}.combined_torsion", total, 1.0, RATIO, "AISC 360-16 H3-6", worst.combination)


def _given(calc: Calc, worst: Worst, component: int) -> Value:
    symbol, measure, meaning = _SYMBOLS[component]
    return calc.given(symbol, worst.effects[component], measure, meaning)


def _forces(calc: Calc, worst: Worst, used: Sequence[int], is_round: bool) -> dict[int, Value]:
    forces = {at: _given(calc, worst, at) for at in used}
    for at, symbol, noun, unit in (
        (SHEAR_STRONG, "V_r", "shear", "lb"),
        (MOMENT_STRONG, "M_r", "moment", "lb·in"),
    ):
        if is_round and at in forces:
            total, measure = np.hypot(forces[at], forces[at + 1]), _SYMBOLS[at][1]
            forces[at], forces[at + 1] = (
                calc.step(symbol, total, measure, f"Resultant {noun}"),
                calc.constant(0, unit),
            )
    return forces


def _axial(strengths: Strengths, force: Value) -> Value:
    return np.where(force < 0, strengths.compression, strengths.tension)


def _publish(analysis: Analysis[Any], combinations: str, part: str, intervals: int, s: Strengths) -> None:
    calc, title = analysis.calc, part.replace("_", " ").capitalize()

    def largest(component: int, sign: int = 0) -> Callable[[], Value]:
        return lambda: analysis.largest(combinations, forces_of(part, intervals, component), sign)

    calc.publish(f"{part}.moment", largest(MOMENT_STRONG), MOMENT, f"{title} moment")
    calc.publish(f"{part}.compression", largest(AXIAL, -1), FORCE, f"{title} compression")
    calc.publish(f"{part}.tension", largest(AXIAL, 1), FORCE, f"{title} tension")
    calc.publish(f"{part}.moment_capacity", s.moment_strong, MOMENT, f"{title} moment capacity", "down")
    calc.publish(
        f"{part}.compression_capacity", s.compression, FORCE, f"{title} compression capacity", "down"
    )


def check_deflection(
    analysis: Analysis[Any], combinations: str, id: str, select: Select[Any], length: Value, limit: float
) -> None:
    """The resultant of two deflections against `length` / `limit`."""
    calc = analysis.calc
    allowed = calc.step("Δ_a", length / limit, DEFLECTION, "Deflection limit")
    worst = analysis.search(combinations, select, (allowed, allowed))(resultant, only_checked=True)
    say_where(calc, "Deflection", worst)
    strong = calc.given("Δ_x", worst.effects[0], DEFLECTION, "From strong-axis bending")
    weak = calc.given("Δ_y", worst.effects[1], DEFLECTION, "From weak-axis bending")
    moved = calc.step("Δ", np.sqrt(strong**2 + weak**2), DEFLECTION, "Deflection from the line of supports")
    calc.check(id, moved, allowed, DEFLECTION, f"L/{limit:g}", worst.combination)


def check_force(
    analysis: Analysis[Any],
    combinations: str,
    select: Select[Any],
    sign: int,
    meaning: str,
    capacities: Mapping[str, tuple[Value, str | Labels]],
) -> None:
    """One force, of either sign or only of `sign`, against each capacity and clause by check id."""
    calc = analysis.calc
    least = reduce(np.minimum, plain([capacity for capacity, _ in capacities.values()]))
    sides = (np.inf if sign > 0 else least, np.inf if sign < 0 else least)
    worst = analysis.search(combinations, select, [sides])(only_checked=True)
    force = np.maximum(sign * worst.effects[0], 0) if sign else np.abs(worst.effects[0])
    say_where(calc, meaning, worst)
    force = calc.given("R_r", force, FORCE, meaning)
    for id, (capacity, clause) in capacities.items():
        calc.check(id, force, capacity, FORCE, clause, worst.combination)
