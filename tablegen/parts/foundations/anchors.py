"""The adhesive anchors that hold a bent's two feet to its ballast block, under LRFD loads."""

from collections.abc import Callable, Sequence
from typing import Annotated, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator

from tablegen import units
from tablegen.analysis.cases import Bounds, Combination
from tablegen.calc import UNRECORDED, Calc, Value, plain
from tablegen.codes import aci318
from tablegen.parts.foundations.ballast import Ballast
from tablegen.parts.foundations.loads import (
    ACROSS,
    ALONG,
    DOWN,
    MOMENT_ACROSS,
    MOMENT_ALONG,
    cannot_govern,
    largest,
    pick,
    worst_row,
)
from tablegen.parts.foundations.own_loads import factors_on
from tablegen.spec.fields import Factor, Force, KeyedError, Model, OneOf, Size, Stress, Text
from tablegen.spec.model import Part
from tablegen.units import RATIO, ROUND_OFF, SIZE, SMALL_FORCE, STRESS
from tablegen.wording import quantity_text

_SUSTAINED, _EARTHQUAKE = "ACI 318-19 17.5.2.2", "ACI 318-19 17.10.5, 17.10.6"
PerFoot = Annotated[int, Field(strict=True, ge=1, le=2)]


class Phi(Model):
    steel_tension: Factor = Field(description="strength reduction factor for steel in tension")
    steel_shear: Factor = Field(description="strength reduction factor for steel in shear")
    breakout: Factor = Field(description="strength reduction factor for breakout in tension")
    bond: Factor = Field(description="strength reduction factor for bond")
    concrete_shear: Factor = Field(description="strength reduction factor for shear breakout and pryout")

    @model_validator(mode="after")
    def _reduces(self) -> Self:
        for key, factor in self:
            if factor > 1:
                raise KeyedError(key, "must not exceed 1")
        return self


class Anchor(Model):
    standard: Annotated[str, OneOf(aci318.EDITIONS)] = Field(description="the edition of ACI 318")
    material: Text = Field(description="the rod's material, for the parts list")
    diameter: Size = Field(description="diameter of the rod")
    embedment: Size = Field(description="effective embedment")
    front_count: PerFoot = Field(description="anchors in the front foot, 1 or 2")
    rear_count: PerFoot = Field(description="anchors in the rear foot, 1 or 2")
    spacing: Size = Field(description="distance between a foot's two anchors, across the row")
    lever_arm: Size = Field(description="least distance from an anchor to the foot's edge, for moments")
    steel_tension: Force = Field(description="nominal steel strength of one anchor in tension")
    steel_shear: Force = Field(description="nominal steel strength of one anchor in shear")
    bond_cracked: Stress = Field(description="characteristic bond stress in cracked concrete")
    bond_uncracked: Stress = Field(description="characteristic bond stress in uncracked concrete")
    effectiveness: Factor = Field(description="breakout factor k_c for cracked concrete, in inch-pound units")
    min_edge: Size = Field(description="least edge distance in the evaluation report")
    min_spacing: Size = Field(description="least spacing in the evaluation report")
    min_thickness: Size = Field(description="least concrete thickness in the evaluation report")
    phi: Phi = Field(description="strength reduction factors from the evaluation report")
    overstrength: Annotated[Factor, Field(ge=1)] = Field(
        2.5, description="Ω0, on the anchors' earthquake load"
    )

    @model_validator(mode="after")
    def _in_range(self) -> Self:
        if not 4 - ROUND_OFF <= self.embedment / self.diameter <= 20 + ROUND_OFF:
            raise KeyedError("embedment", "must be 4 to 20 diameters, the range of the bond model")
        if self.spacing < self.min_spacing:
            raise KeyedError("spacing", "is less than min_spacing")
        if self.effectiveness > 24:
            raise KeyedError("effectiveness", "must not exceed 24; 17 is usual")
        if self.min_thickness <= self.embedment:
            raise KeyedError("min_thickness", "must exceed the embedment")
        return self

    def pull(self, count: int, uplift: np.ndarray, across: np.ndarray, along: np.ndarray) -> np.ndarray:
        """On a foot's anchors together, from its uplift and the sizes of its moments."""
        # A moment across the row may fall on one anchor alone, so all are taken to carry what that one does.
        return np.maximum((count * across + along) / self.lever_arm + uplift, 0.0)

    def parts(self, system: units.System) -> tuple[Part, ...]:
        diameter, depth = (quantity_text(size, SIZE, system) for size in (self.diameter, self.embedment))
        text = f"{diameter} adhesive rods, {depth} deep: {self.front_count} front, {self.rear_count} rear"
        return (Part("Anchors", text, self.material),)


class Strengths(NamedTuple):
    """Design strengths of a foot's anchors together. `across` and `along` are for shear breakout."""

    steel_tension: Value
    breakout: Value
    bond: Value
    steel_shear: Value
    pryout: Value
    across: Value
    along: Value

    @property
    def in_tension(self) -> Value:
        return np.minimum(np.minimum(self.steel_tension, self.breakout), self.bond)

    @property
    def in_shear(self) -> Value:
        """Away from any edge."""
        return np.minimum(self.steel_shear, self.pryout)


class Covered(NamedTuple):
    """A foot's loads at many points. Their `bounds` are worked out only if the anchors may govern.

    Each row of `covers` covers every place of the combinations that have the factors of the one it names.
    """

    covers: Bounds
    bounds: Callable[[], Bounds]


def check_anchors(
    calc: Calc,
    anchor: Anchor,
    ballast: Ballast,
    front: Bounds | Covered,
    rear: Bounds | Covered,
    feet_spacing: Value,
    *,
    combinations: Sequence[Combination] = (),
) -> None:
    """Check both feet, set evenly about the middle of a block of the least width.

    A kind passes the LRFD `combinations` of the rows, for the rules on earthquake and sustained tension.
    """
    for name, count, loads in (("front", anchor.front_count, front), ("rear", anchor.rear_count, rear)):
        calc.heading(f"Anchors: {name} foot")
        end, back = _edges(anchor, ballast, count, feet_spacing)
        fits = np.minimum(np.minimum(end, back), ballast.min_width / 2) >= anchor.min_edge
        reason = f"the {name} anchors are nearer an edge, or the block is thinner, than their report allows"
        fits = fits & (ballast.height >= anchor.min_thickness)
        calc.require("anchor.edges", fits, reason, aci318.clause(anchor.standard, "edges"))
        end, back = np.maximum(end, anchor.min_edge), np.maximum(back, anchor.min_edge)
        at = layout(calc, anchor, ballast, count, end, back)
        _check_loads(calc, anchor, at, strengths(calc, anchor, at), loads, combinations)


def _check_loads(
    calc: Calc,
    anchor: Anchor,
    at: aci318.Layout,
    strong: Strengths,
    loads: Bounds | Covered,
    combinations: Sequence[Combination],
) -> None:
    """No check eases as the bounds widen, so what cannot govern under the covers cannot in any row."""

    def check(sheet: Calc, bounds: Bounds, covers: bool = False) -> None:
        check_foot = _check_at_once if covers else _check_foot
        check_foot(sheet, anchor, at.count, strong, bounds)
        if combinations:
            _check_sustained(sheet, anchor, at, bounds, combinations)
            if shaken := _in_earthquake(sheet, anchor, strong, bounds, combinations, covers):
                check_foot(sheet, anchor, at.count, *shaken)

    if isinstance(loads, Bounds):
        check(calc, loads)
    elif not cannot_govern(calc, lambda spare: check(spare, loads.covers, True)).all():
        check(calc, loads.bounds())


def _edges(anchor: Anchor, ballast: Ballast, count: int, feet_spacing: Value) -> tuple[Value, Value]:
    """To the block's end, and to midway between the feet: each foot counts on its own half."""
    apart, half = plain(feet_spacing), (count - 1) * anchor.spacing / 2
    return (ballast.length_for(apart) - apart) / 2 - half, apart / 2 - half


def foot_strengths(anchor: Anchor, ballast: Ballast, count: int, feet_spacing: Value) -> Strengths:
    """Those that `check_anchors` will find, unrecorded."""
    end, back = (np.maximum(edge, anchor.min_edge) for edge in _edges(anchor, ballast, count, feet_spacing))
    return strengths(UNRECORDED, anchor, layout(UNRECORDED, anchor, ballast, count, end, back))


def layout(
    calc: Calc, anchor: Anchor, ballast: Ballast, count: int, end: Value, back: Value
) -> aci318.Layout:
    return aci318.Layout(
        anchor.standard,
        count,
        calc.given("d_a", anchor.diameter, SIZE, "Anchor diameter"),
        calc.given("h_ef", anchor.embedment, SIZE, "Embedment"),
        calc.given("s", anchor.spacing, SIZE, "Spacing") if count > 1 else 0.0,
        calc.given("e_1", end, SIZE, "Distance to the block's end"),
        calc.given("e_2", back, SIZE, "Distance to midway between the feet"),
        calc.given("e_3", ballast.min_width / 2, SIZE, "Distance to each side of the narrowest block"),
        calc.given("h_a", ballast.height, SIZE, "Concrete thickness"),
        # ACI 318-19 17.3.1 counts no more than 8,000 psi for post-installed anchors.
        calc.given("f_c", min(ballast.concrete_strength, 8000.0), STRESS, "Concrete strength"),
    )


def strengths(calc: Calc, anchor: Anchor, at: aci318.Layout) -> Strengths:
    """Shear across the row is taken toward the near end, whichever way it acts."""
    count = calc.given("n", at.count, units.COUNT, "Anchors in the foot")
    rod_tension = calc.given("N_sa", anchor.steel_tension, SMALL_FORCE, "Steel strength of one, in tension")
    rod_shear = calc.given("V_sa", anchor.steel_shear, SMALL_FORCE, "Steel strength of one, in shear")
    k_c = calc.given("k_c", anchor.effectiveness, RATIO, "Breakout factor, cracked concrete")
    cracked = calc.given("τ_cr", anchor.bond_cracked, STRESS, "Bond stress, cracked")
    uncracked = calc.given("τ_uncr", anchor.bond_uncracked, STRESS, "Bond stress, uncracked")
    breakout = aci318.tension_breakout(calc, at, k_c)
    bond = aci318.bond(calc, at, cracked, uncracked, k_c)
    pryout = aci318.pryout(calc, at, breakout, bond)

    sides, spread = (at.side, at.side), at.spacing if at.count > 1 else None
    to_end, by_end = aci318.shear_breakout(calc, at, at.end, sides, None, "end")
    if at.count > 1:
        # The outer anchor takes its half, or all if the two are close; the inner one may have to take all.
        share = np.where(at.spacing >= at.end, 2, 1)
        to_inner, by_inner = aci318.shear_breakout(calc, at, at.end + at.spacing, sides, None, "inner")
        to_end, by_end = np.minimum(share * to_end, to_inner), np.minimum(share * by_end, by_inner)
    to_side, by_side = aci318.shear_breakout(calc, at, at.side, (at.end, at.back), spread, "side")

    phi = anchor.phi
    return Strengths(
        calc.step("φN_s", phi.steel_tension * count * rod_tension, SMALL_FORCE, "Design steel tension"),
        calc.step("φN_cb", phi.breakout * breakout, SMALL_FORCE, "Design breakout in tension"),
        calc.step("φN_a", phi.bond * bond, SMALL_FORCE, "Design bond"),
        calc.step("φV_s", phi.steel_shear * count * rod_shear, SMALL_FORCE, "Design steel shear"),
        calc.step("φV_cp", phi.concrete_shear * pryout, SMALL_FORCE, "Design pryout"),
        calc.step(
            "φV_x",
            phi.concrete_shear * np.minimum(to_end, by_side),
            SMALL_FORCE,
            "Design breakout across the row",
        ),
        calc.step(
            "φV_y",
            phi.concrete_shear * np.minimum(to_side, by_end),
            SMALL_FORCE,
            "Design breakout along the row",
        ),
    )


def _breakout_ratio(strong: Strengths, across: Value, along: Value) -> Value:
    return np.sqrt((across / strong.across) ** 2 + (along / strong.along) ** 2)


def _interaction(
    calc: Calc, edition: str, strong: Strengths, pull: Value, shear: Value, edge: Value
) -> Value:
    tension = calc.step("r_N", pull / strong.in_tension, RATIO, "Tension ratio")
    sheared = np.maximum(shear / strong.in_shear, edge)
    return aci318.interaction(calc, edition, tension, calc.step("r_V", sheared, RATIO, "Shear ratio"))


def with_own_rules(combinations: Sequence[Combination]) -> frozenset[str]:
    """The combinations that the rules on sustained tension and earthquake read, whatever beats them."""
    shaken = {c.name for c in combinations if any(load.amplitude == "seismic" for load in c.loads)}
    return frozenset(_lasting(combinations) | shaken)


def _lasting(combinations: Sequence[Combination]) -> set[str]:
    """Dead load and snow are taken to last."""
    return {c.name for c in combinations if {load.amplitude for load in c.loads} <= {"dead", "snow"}}


def _check_sustained(
    calc: Calc, anchor: Anchor, at: aci318.Layout, loads: Bounds, combinations: Sequence[Combination]
) -> None:
    lasting = _lasting(combinations)
    loads = loads.take(np.flatnonzero([row in lasting for row in loads.rows]))
    pull, row = largest(_pull(anchor, at.count, loads) / at.count)
    pull = calc.given("N_s", pull, SMALL_FORCE, "Lasting tension on one anchor")
    bond = calc.given("τ_cr", anchor.bond_cracked, STRESS, "Bond stress, cracked")
    held = 0.55 * anchor.phi.bond * bond * calc.pi * at.diameter * at.embedment
    held = calc.step("φN_sus", held, SMALL_FORCE, "Design bond under lasting tension", _SUSTAINED)
    calc.check("anchor.sustained", pull, held, SMALL_FORCE, _SUSTAINED, loads.labels(row))


def _in_earthquake(
    calc: Calc,
    anchor: Anchor,
    strong: Strengths,
    loads: Bounds,
    combinations: Sequence[Combination],
    covers: bool,
) -> tuple[Strengths, Bounds] | None:
    """All but the dead load is raised by Ω0, and the concrete keeps 75% of its strength in tension."""
    shaken = factors_on(combinations, loads.rows, "seismic") != 0
    if not shaken.any():
        return None
    calc.heading("The same foot in an earthquake")
    omega = calc.given("Ω_0", anchor.overstrength, RATIO, "Overstrength factor", _EARTHQUAKE)
    dead = factors_on(combinations, loads.rows, "dead")
    # Rows run place by place, and each place has its own dead load: an end bent carries less than the next.
    alone = np.flatnonzero(np.array(loads.rows) == next(c.name for c in combinations if len(c.loads) == 1))
    alone = np.repeat(alone, np.count_nonzero(shaken) // len(alone))
    own = loads.take(alone)
    # A cover's places differ in their dead loads, so each of its bounds takes the one that widens it most.
    weights = np.array([own.high, own.low] if covers else [(own.low + own.high) / 2])
    weights *= (dead[shaken] / dead[alone])[:, None]
    loads = loads.take(np.flatnonzero(shaken))
    low, high = weights + plain(omega) * (np.array([loads.low, loads.high]) - weights)
    strong = strong._replace(
        breakout=calc.step("φN_cb,E", 0.75 * strong.breakout, SMALL_FORCE, "Design breakout", _EARTHQUAKE),
        bond=calc.step("φN_a,E", 0.75 * strong.bond, SMALL_FORCE, "Design bond", _EARTHQUAKE),
    )
    return strong, Bounds(low, high, tuple(f"{row} with Ω0" for row in loads.rows))


def _pull(anchor: Anchor, count: int, loads: Bounds) -> np.ndarray:
    moments = loads.magnitude(MOMENT_ACROSS), loads.magnitude(MOMENT_ALONG)
    return anchor.pull(count, -loads.low[..., DOWN], *moments)


def _check_at_once(calc: Calc, anchor: Anchor, count: int, strong: Strengths, loads: Bounds) -> None:
    """The tension ratio plus the shear ratio, which none of the checks in `_check_foot` exceeds."""
    across, along = loads.magnitude(ACROSS).T, loads.magnitude(ALONG).T
    sheared = np.maximum(
        np.sqrt(across**2 + along**2) / strong.in_shear, _breakout_ratio(strong, across, along)
    )
    both = _pull(anchor, count, loads).T / strong.in_tension + sheared
    calc.check("anchor.interaction", both.max(axis=0), 1.0, RATIO, "")


def _check_foot(calc: Calc, anchor: Anchor, count: int, strong: Strengths, loads: Bounds) -> None:
    pull = _pull(anchor, count, loads)
    across, along = loads.magnitude(ACROSS), loads.magnitude(ALONG)
    shear = np.sqrt(across * across + along * along)
    spread = Strengths(*(np.reshape(plain(strength), (-1, 1)) for strength in strong))
    edge = _breakout_ratio(spread, across, along)

    most_pull, most_shear = largest(pull), largest(shear)
    for name, subject, (demand, row), capacity, measure in (
        ("steel_tension", "steel tension", most_pull, strong.steel_tension, SMALL_FORCE),
        ("tension_breakout", "tension breakout", most_pull, strong.breakout, SMALL_FORCE),
        ("bond", "bond", most_pull, strong.bond, SMALL_FORCE),
        ("steel_shear", "steel shear", most_shear, strong.steel_shear, SMALL_FORCE),
        ("pryout", "pryout", most_shear, strong.pryout, SMALL_FORCE),
        ("shear_breakout", "shear breakout", largest(edge), 1.0, RATIO),
    ):
        clause = aci318.clause(anchor.standard, subject)
        calc.check(f"anchor.{name}", demand, capacity, measure, clause, loads.labels(row))

    row = worst_row(_interaction(UNRECORDED, anchor.standard, spread, pull, shear, edge))
    tension = calc.given("N_ua", pick(pull, row), SMALL_FORCE, "Tension, with that from the foot's moments")
    v_x = calc.given("V_x", pick(across, row), SMALL_FORCE, "Shear across the row")
    v_y = calc.given("V_y", pick(along, row), SMALL_FORCE, "Shear along the row")
    total = calc.step("V_ua", np.hypot(v_x, v_y), SMALL_FORCE, "Resultant shear")
    broken = calc.step("r_cb", _breakout_ratio(strong, v_x, v_y), RATIO, "Shear breakout ratio")
    ratio = _interaction(calc, anchor.standard, strong, tension, total, broken)
    clause = aci318.clause(anchor.standard, "interaction")
    calc.check("anchor.interaction", ratio, 1.0, RATIO, clause, loads.labels(row))
