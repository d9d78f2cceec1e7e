"""What a truss can resist, whatever its span and loads. Member strengths come in from a design code."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Literal

import numpy as np

from tablegen.calc import Calc, Value
from tablegen.parts.truss.geometry import CHORDS, Geometry
from tablegen.parts.truss.model import ADM, EUROCODE, Rated
from tablegen.units import ANGLE, FORCE, INERTIA, MOMENT, RATIO, SIZE, STRESS

Action = Literal["compression", "tension", "diagonal"]
"""The force in one compressed chord, one stretched chord or one diagonal."""

TOP: tuple[Action, ...] = ("compression",)
BOTTOM: tuple[Action, ...] = ("tension",)
WEB: tuple[Action, ...] = ("diagonal",)
FORK_K = 2.1  # a cantilever from the shoulder


@dataclass(frozen=True)
class Strength:
    """The available axial force for one limit state, and the forces that it must resist."""

    id: str
    value: Value
    clause: str
    resists: tuple[Action, ...]


@dataclass(frozen=True)
class Layout:
    """`lean` is the cosine of a side face's angle to the vertical, and None where faces are upright."""

    lever_arm: Value
    face_height: Value
    angle: Value
    lean: Value | None


@dataclass(frozen=True)
class Members:
    """What a design code makes of the members."""

    strengths: Sequence[Strength]
    modulus: Value
    chord_area: Value
    chord_inertia: Value
    diagonal_area: Value
    diagonal_inertia: Value
    chord_bending: Value
    diagonal_bending: Value
    wall_stress: Value
    """Available in the chord's wall at a node."""
    sideways: Callable[[Calc, Value, Value], tuple[Value, str]]
    """From a chord's force at elastic buckling of the whole truss and its own strength, what is available."""


@dataclass(frozen=True)
class Whole:
    """A built truss as one member: how it resists bending sideways and twisting.

    `lateral_shear` is the sideways shear that its level faces can carry. Where they have only horizontals,
    `ladder_shear` is the one that alone would use up the chords in bending.
    """

    members: Members
    width: Value
    lateral_inertia: Value
    lateral_shear_stiffness: Value
    side_shear_stiffness: Value
    torsion_stiffness: Value
    load_height: Value
    lateral_shear: Value
    ladder_shear: Value | None


@dataclass(frozen=True)
class Capacity:
    """What one design code allows. Its factors multiply the loads for strength, never for deflection.

    `levers` divide a sagging moment, or for a diagonal the shear, to give the force in one member.
    `hogging_levers` do so for a hogging moment, under which the chords swap roles.
    `interaction` is V₀ in M/M_a + V/V₀ ≤ 1, `chord_load` a load midway between the nodes of an idle chord,
    `compression` the strength of a short length, and `denting` the shear at which a node needs a test.
    """

    moment: Value
    moment_clause: str
    hogging_moment: Value
    hogging_clause: str
    shear: Value
    shear_clause: str
    modulus: Value
    inertia: Value
    shear_stiffness: Value | None
    strengths: Sequence[Strength] = ()
    levers: dict[Action, Value] = field(default_factory=dict)
    hogging_levers: dict[Action, Value] = field(default_factory=dict)
    code: str = ADM
    dead_factor: float = 1.0
    payload_factor: float = 1.0
    interaction: Value | None = None
    chord_load: Value | None = None
    compression: Value = 0.0
    denting: Value | None = None
    whole: Whole | None = None


def rated_capacity(calc: Calc, rated: Rated, shear_deformation: bool, code: str, both: bool) -> Capacity:
    named = both or code == EUROCODE
    calc.heading(f"{code}: rated figures" if named else "Rated figures")
    source = f"Maker's rating, {code}" if named else "Maker's rating"
    sub, sort = ("Rd", "Design resistance in") if code == EUROCODE else ("a", "Allowable")
    sagging, own_hogging, shear = rated.figures(code)
    moment = hogging = calc.given(f"M_{sub}", sagging, MOMENT, f"{sort} moment", source)
    if own_hogging is not None:
        hogging = calc.given(f"M_{sub}h", own_hogging, MOMENT, "The same, hogging", source)

    def optional(symbol: str, figure: float | None, meaning: str) -> Value | None:
        return None if figure is None else calc.given(symbol, figure, FORCE, meaning, source)

    interaction = (rated.interaction_resistance if code == EUROCODE else None) or rated.interaction_shear
    return Capacity(
        moment,
        source,
        hogging,
        source,
        calc.given(f"V_{sub}", shear, FORCE, f"{sort} shear", source),
        source,
        calc.given("E", rated.modulus, STRESS, "Modulus of elasticity", source),
        calc.given("I_tr", rated.inertia, INERTIA, "Moment of inertia", source),
        calc.given("GA", rated.shear_stiffness, FORCE, "Shear stiffness", source)
        if shear_deformation
        else None,
        interaction=optional("V_0", interaction, "Shear in the interaction with moment"),
        chord_load=optional("P_ch", rated.chord_load, "Load on a chord between nodes"),
        compression=optional("N_a", rated.compression, "Strength in compression"),
    )


def lay_out(calc: Calc, geometry: Geometry) -> tuple[Layout, Value]:
    """The cross-section, and the length of a diagonal from face to face of the chords."""
    calc.heading("Geometry")
    depth = calc.given("H", geometry.depth, SIZE, "Overall depth")
    chord = calc.given("D_ch", geometry.chord.diameter, SIZE, "Chord diameter")
    angle = calc.given("θ", geometry.diagonal.angle, ANGLE, "Angle of a diagonal to the chord")
    face = lever_arm = calc.step("d", depth - chord, SIZE, "Depth between chord centers")
    lean = None
    if geometry.shape != "box":
        width = calc.given("B", geometry.width, SIZE, "Overall width")
        face = np.sqrt(lever_arm**2 + ((width - chord) / 2) ** 2)
        face = calc.step("d_f", face, SIZE, "Height of a leaning face")
        lean = calc.step("c_f", lever_arm / face, RATIO, "Vertical share of a face's shear")
    length = calc.step("L_d", (face - chord) / np.sin(angle), SIZE, "Diagonal length, face to face")
    return Layout(lever_arm, face, angle, lean), length


def least(strengths: Sequence[Strength]) -> Value:
    return reduce(np.minimum, (strength.value for strength in strengths))


def built_capacity(
    calc: Calc, shape: str, layout: Layout, members: Members, shear_deformation: bool
) -> Capacity:
    """Chords carry the moment as a couple, and one diagonal in each side face carries the shear."""
    top, bottom = CHORDS[shape]
    depth = layout.lever_arm
    rise = np.sin(layout.angle) if layout.lean is None else np.sin(layout.angle) * layout.lean
    levers: dict[Action, Value] = {
        "compression": depth if top == 1 else top * depth,
        "tension": depth if bottom == 1 else bottom * depth,
        "diagonal": 2 * rise,
    }

    swapped: dict[Action, Value] = {
        **levers,
        "compression": levers["tension"],
        "tension": levers["compression"],
    }

    def weakest(action: Action, symbol: str, meaning: str) -> tuple[Value, str]:
        rivals = [strength for strength in members.strengths if action in strength.resists]
        source = min(rivals, key=lambda strength: float(strength.value)).clause
        return calc.step(symbol, least(rivals), FORCE, meaning, source), source

    pushed, pushed_clause = weakest("compression", "P_c", "Chord with its joint, in compression")
    pulled, pulled_clause = weakest("tension", "P_t", "Chord with its joint, in tension")
    diagonal, shear_clause = weakest("diagonal", "P_diag", "Strength of a diagonal with its weld")

    def bending(arms: dict[Action, Value], symbol: str, meaning: str) -> tuple[Value, str]:
        by_push, by_pull = arms["compression"] * pushed, arms["tension"] * pulled
        source = pushed_clause if float(by_push) <= float(by_pull) else pulled_clause
        return calc.step(symbol, np.minimum(by_push, by_pull), MOMENT, meaning), source

    sagging = bending(levers, "M_a", "Moment capacity")
    hogging = sagging if top == bottom else bending(swapped, "M_ah", "Moment capacity, hogging")
    shear = calc.step("V_a", levers["diagonal"] * diagonal, FORCE, "Shear capacity")

    couple = members.chord_area * depth**2
    inertia = (top + bottom) * members.chord_inertia + (couple if top == bottom else 2 * couple / 3)
    inertia = calc.step("I_tr", inertia, INERTIA, "Moment of inertia, from the chords")
    stiffness = None
    if shear_deformation:
        stiffness = 2 * members.modulus * members.diagonal_area * rise**2 * np.cos(layout.angle)
        stiffness = calc.step("GA", stiffness, FORCE, "Shear stiffness, from the diagonals")
    return Capacity(
        *sagging,
        *hogging,
        shear,
        shear_clause,
        members.modulus,
        inertia,
        stiffness,
        members.strengths,
        levers,
        swapped,
        compression=calc.step(
            "N_a", (top + bottom) * pushed, FORCE, "Strength of a short length in compression"
        ),
    )
