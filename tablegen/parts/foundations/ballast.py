"""A concrete block under both feet of a bent, sized in width for ASD loads."""

from collections.abc import Iterable
from functools import partial
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from tablegen import units
from tablegen.analysis.cases import Bounds
from tablegen.analysis.rows import Rows
from tablegen.calc import UNRECORDED, Calc, Labels, Value, plain
from tablegen.parts.foundations.block import (
    Block,
    Forces,
    at_width,
    base_resistance,
    bearing_pressure,
    key_demand,
    net_weight,
    overturning_width,
    own_push,
    own_resistance,
    sliding_width,
)
from tablegen.parts.foundations.block_concrete import (
    check_block_bending,
    check_key_bending,
    pressure_carried,
)
from tablegen.parts.foundations.block_rows import BlockRows, Ratio
from tablegen.parts.foundations.loads import (
    cannot_govern,
    round_up,
    whole_steps,
)
from tablegen.parts.foundations.own_loads import BlockLoads, factored, own_factors
from tablegen.parts.foundations.soil import Soil
from tablegen.parts.foundations.spacing import Spacing
from tablegen.spec.fields import Density, Flag, KeyedError, Model, Size, Stress
from tablegen.spec.model import Part
from tablegen.units import PRESSURE, RATIO, ROUND_OFF, SIZE, SMALL_FORCE
from tablegen.wording import quantity_text


class Ballast(Model):
    length: Size = Field(description="least length, across the row")
    end_distance: Size = Field(
        description="least concrete beyond each foot's center; the block grows to keep it"
    )
    height: Size = Field(description="height of the block")
    min_width: Size = Field(description="least width, along the row")
    max_width: Size = Field(description="greatest width offered")
    width_step: Size = Field(description="widths are rounded up to a multiple of this")
    density: Density = Field(description="unit weight of the concrete")
    concrete_strength: Stress = Field(description="specified compressive strength")
    shear_key: Flag = Field(description="whether a key below the block may resist sliding")
    max_key_depth: Size | None = Field(None, description="greatest depth of the key")
    key_thickness: Size | None = Field(None, description="of the key, for its own strength")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if whole_steps(self.max_width, self.width_step) < self.min_width - ROUND_OFF:
            raise KeyedError("max_width", "leaves no multiple of width_step at or above min_width")
        if self.shear_key and self.max_key_depth is None:
            raise KeyedError("max_key_depth", "is needed with shear_key = true")
        if self.key_thickness is not None and self.key_thickness <= 2:
            raise KeyedError("key_thickness", "must exceed 2 in (51 mm), which is lost against the soil")
        return self

    def length_for(self, feet_spacing: Value) -> Value:
        return np.maximum(self.length, feet_spacing + 2 * self.end_distance)

    def parts(self, system: units.System) -> tuple[Part, ...]:
        length, height, least, most = (
            quantity_text(size, SIZE, system)
            for size in (self.length, self.height, self.min_width, self.max_width)
        )
        key = ", with a shear key" if self.shear_key else ""
        size = f"At least {length} long, {height} tall, {least} to {most} wide{key}"
        return (
            Part("Ballast", size, f"Concrete, {quantity_text(self.concrete_strength, units.STRESS, system)}"),
        )


def check_ballast(
    calc: Calc,
    ballast: Ballast,
    soil: Soil,
    service: Bounds | Rows,
    feet_spacing: Value,
    *,
    spacing: Spacing | None = None,
    own_loads: BlockLoads | None = None,
) -> None:
    """Size the width and publish it. The checks ask whether the widest block offered is enough.

    A kind passes the bents' `spacing`, so that blocks which overlap fail, and `own_loads`, for the block's
    inertia and the wind on its sides.
    """
    calc.heading("Ballast")
    groups, covers = _grouped(service, own_loads)
    shown = _block(calc, ballast, soil, feet_spacing, len(covers.low))
    block = Block(*map(plain, shown))
    carried = pressure_carried(block, plain(feet_spacing), ballast.concrete_strength)
    block = block._replace(pressure=np.minimum(soil.bearing, np.maximum(carried, 1e-9)))
    narrowest = min(ballast.min_width, ballast.length) / ballast.height
    own = factored(calc, own_loads, covers.rows, narrowest) if own_loads else None
    every = BlockRows(block, service, groups, covers, own)
    step, widest = ballast.width_step, whole_steps(ballast.max_width, ballast.width_step)
    searched = 100 * widest  # far past the offer, so that a failure can say what width it would take

    def bearing(block: Block, on: Forces, width: Value, keyed: bool = False) -> np.ndarray:
        pressure = bearing_pressure(UNRECORDED, block, at_width(UNRECORDED, block, on, width), width, keyed)
        return pressure / block.pressure

    def without_key(block: Block, on: Forces, width: Value) -> np.ndarray:
        """Cohesion can fall as a block widens, since its own loads lift its heel."""
        pressed = bearing(block, on, width)
        return np.maximum(pressed, _sliding(block, on, width)) if own_loads and block.cohesion else pressed

    calc.heading("Ballast: overturning")
    row = every.worst(lambda block, on, _: overturning_width(UNRECORDED, block, on))[1]
    upright = overturning_width(calc, shown, _named(calc, every, row))
    calc.check("ballast.overturning", upright, widest, SIZE, "IBC 1605.1.1", Labels(service.rows, row))
    least = round_up(np.maximum(plain(upright), ballast.min_width) - ROUND_OFF, step)

    gripping, slide_row = every.worst(lambda block, on, _: sliding_width(block, on))
    if block.cohesion is not None:
        start = round_up(np.maximum(gripping, step), step)
        gripping, slide_row = _widen(_sliding, every, start, step, searched)
    slipping, slip_row = every.worst_alone(lambda block, on: own_push(on) / own_resistance(block, on))
    slips = slipping >= 1  # at any width: only a key can hold it
    gripping = np.where(slips, 0.0, gripping)
    keyless = np.where(slips, searched, np.maximum(least, round_up(gripping, step)))
    # This ratio bounds those that a block on offer is checked for,
    # so only a row that fails or may govern matters.
    governs = np.minimum(calc.ratio_to_beat(), 1)
    keyless, row = _widen(without_key, every, keyless, step, searched, governs)
    if len(beyond := np.flatnonzero((keyless > widest) & (governs > 0))):
        row[beyond] = every.worst(without_key, keyless, beyond)[1]
    width, key = keyless, np.zeros_like(keyless)

    if ballast.shear_key and (deepest := ballast.max_key_depth):

        def with_key(block: Block, on: Forces, width: Value) -> np.ndarray:
            return np.maximum(_key_depth(block, on, width) / deepest, bearing(block, on, width, True))

        width = np.minimum(_widen(with_key, every, least, step, widest, 1.0)[0], keyless)
        keyed = width < keyless  # where a key saves no width, the block goes without
        key, key_row = every.worst(_key_depth, width, needed=np.where(keyed, 0.0, np.inf))
        key, slide_row = np.where(keyed, key, 0.0), np.where(keyed, key_row, slide_row)
    keyed = width < keyless
    if len(on_keys := np.flatnonzero(keyed)):
        row[on_keys] = every.worst(partial(bearing, keyed=True), width, on_keys)[1]
    limit = np.maximum(width, widest)

    calc.heading("Ballast: sliding")
    on, labels = _named(calc, every, slide_row), Labels(service.rows, slide_row)
    if keyed.any():
        wide = calc.given("B", width, SIZE, "Ballast width")
        key_demand(calc, shown, at_width(calc, shown, on, wide), wide, net_weight(calc, shown, on, wide))
        depth = np.minimum(_key_depth(block, Forces(*map(plain, on)), limit), key)
        depth = calc.given("t_w", depth, SIZE, "The same under the widest block, if less")
        calc.check("ballast.sliding", depth, ballast.max_key_depth, SIZE, "IBC 1806.3.3", labels)
    if not keyed.all():
        wide = calc.given("B_s", np.where(keyed, 0.0, gripping), SIZE, "Width whose base resists the shear")
        base_resistance(calc, shown, at_width(calc, shown, on, wide), wide)
        calc.check("ballast.sliding", wide, widest, SIZE, "IBC 1806.3", labels)
        if own_loads:
            _check_alone(calc, shown, _named(calc, every, slip_row), keyed, Labels(service.rows, slip_row))
    sizable = keyed | ~slips
    if not sizable.any():
        _publish(calc, np.nan, block.length, np.nan, np.nan, np.nan, np.nan)
        return

    calc.heading("Ballast: bearing")
    on = _named(calc, every, row)
    wide = calc.given("B", width, SIZE, "Ballast width: the least that meets every limit")
    pressure = _pressure(calc, shown, on, wide, keyed)
    # A block widened for sliding or overturning beyond the limit fails there, not here.
    at_limit = _pressure(
        UNRECORDED,
        block,
        Forces(*map(plain, on)),
        np.maximum(np.maximum(least, widest), np.where(keyed, 0.0, round_up(gripping, step))),
        keyed,
    )
    offered = width <= widest + ROUND_OFF
    at_limit = np.where(offered, np.minimum(at_limit, plain(pressure)), np.where(sizable, at_limit, 0.0))
    at_limit = calc.given("q_w", at_limit, PRESSURE, "The same under the widest block, if less")
    calc.check("ballast.bearing", at_limit, soil.bearing, PRESSURE, "IBC 1806.2", Labels(service.rows, row))
    sized = (
        offered
        | ~sizable
        | (np.maximum(plain(upright), np.where(keyed, 0.0, gripping)) > widest)
        | (plain(at_limit) > block.pressure)
    )
    calc.require(
        "ballast.bearing",
        sized,
        "no width on offer keeps the soil pressure, bending and sliding allowable",
        "IBC 1806.2",
    )
    weight = calc.step("W", shown.line_weight * wide, units.WEIGHT, "Weight of one block")
    if spacing:
        built = np.where(sizable, np.minimum(width, widest), widest)
        calc.check("ballast.overlap", built, spacing.distance, SIZE, "Geometry", too_small=spacing.variable)
    # A block that is not on offer is checked at the widest, if its bending is all that rules it out.
    bent = offered | (sizable & (plain(at_limit) > block.pressure) & (plain(at_limit) <= soil.bearing))
    if bent.any():
        built = calc.given("B_b", np.where(bent, np.minimum(width, widest), 0.0), SIZE, "Width as built")
        peak = calc.given("q_b", np.where(bent, plain(at_limit), 0.0), PRESSURE, "Soil pressure, as q_w")
        concrete = calc.given("f_c", ballast.concrete_strength, units.STRESS, "Strength of the concrete")
        _check_bending(calc, shown, every, built, feet_spacing, peak, concrete)
        if keyed.any() and ballast.key_thickness:
            check_key_bending(calc, shown, key, ballast.key_thickness, concrete)
        elif not ballast.key_thickness:
            calc.warn("The shear key's own strength is not checked: give its key_thickness.", key > 0)

    @np.errstate(all="ignore")
    def in_worst_row() -> Value:
        """For a sweep, which has not sought that row where it cannot govern."""
        worst = np.where(keyed, row, every.worst(without_key, keyless)[1])
        return _pressure(UNRECORDED, block, every.at(every.points, worst), width, keyed)

    published = in_worst_row if calc.governing_only else pressure
    _publish(calc, width, block.length, np.where(slips, np.nan, keyless), key, weight, published)


def _grouped(service: Bounds | Rows, own: BlockLoads | None) -> tuple[np.ndarray, Bounds]:
    """Each row's group, and the groups' covers."""
    if isinstance(service, Bounds):
        covers = service.over_places()
        return np.arange(len(service.rows)) % len(covers.rows), covers
    groups = service.alike(own_factors(own.combinations, service.names) if own else None)
    return np.tile(groups, service.places), service.covers(groups)


def _check_bending(
    calc: Calc,
    block: Block,
    every: BlockRows,
    width: Value,
    feet_spacing: Value,
    peak: Value,
    concrete: Value,
) -> None:
    demands, built = (_pressing_down, _tipping_along), plain(width)

    def check(sheet: Calc, forces: Iterable[np.ndarray]) -> None:
        down, tipping = forces
        check_block_bending(sheet, block, down, tipping, width, feet_spacing, peak, concrete)

    ceilings = (every.rate(demand, every.covers, built).max(axis=1) for demand in demands)
    if not cannot_govern(calc, lambda spare: check(spare, ceilings)).all():
        check(calc, (every.worst(demand, built)[0] for demand in demands))


def _publish(
    calc: Calc, width: Value, length: Value, keyless: Value, key: Value, weight: Value, pressure: Value
) -> None:
    calc.publish("ballast.width", width, SIZE, "Ballast width")
    calc.publish("ballast.length", length, SIZE, "Ballast length")
    calc.publish("ballast.width_without_key", keyless, SIZE, "Ballast width without a key")
    calc.publish("ballast.key_depth", key, SIZE, "Shear key depth")
    calc.publish("ballast.weight", weight, units.WEIGHT, "Ballast weight")
    calc.publish("ballast.bearing_pressure", pressure, PRESSURE, "Ballast bearing pressure")


def _block(calc: Calc, ballast: Ballast, soil: Soil, feet_spacing: Value, points: int) -> Block:
    length = np.broadcast_to(ballast.length_for(plain(feet_spacing)), points)
    length = calc.given("L", length, SIZE, "Length, across the row")
    height = calc.given("H", ballast.height, SIZE, "Height")
    density = calc.given("γ_c", ballast.density, units.DENSITY, "Unit weight of concrete")
    return Block(
        length,
        calc.step("w_b", density * length * height, units.LINE_LOAD, "Weight per width"),
        soil.friction and calc.given("μ", soil.friction, RATIO, "Coefficient of friction"),
        soil.cohesion and calc.given("c", soil.cohesion, PRESSURE, "Cohesion"),
        calc.given("S", soil.lateral_bearing, units.PRESSURE_PER_DEPTH, "Allowable lateral bearing"),
        height,
    )


def _check_alone(calc: Calc, block: Block, on: Forces, keyed: np.ndarray, labels: Labels) -> None:
    """Widening helps only if each width of block resists more than acts on it."""
    push = calc.step("p_b", own_push(on), units.LINE_LOAD, "On the block itself, per width")
    held = calc.step("r_b", own_resistance(block, on), units.LINE_LOAD, "What that width resists")
    push = np.where(keyed, 0.0, plain(push)) * np.where(plain(push) >= plain(held), 1 + 1e-6, 1)
    calc.check("ballast.sliding", push, held, units.LINE_LOAD, "IBC 1806.3", labels)


_NAMES = (
    ("P_min", SMALL_FORCE, "Load pressing down, at least"),
    ("P_max", SMALL_FORCE, "Load pressing down, at most"),
    ("f_D", RATIO, "Factor on dead load"),
    ("V", SMALL_FORCE, "Resultant shear"),
    ("M_x", units.SMALL_MOMENT, "Moment at the base, across the row"),
    ("M_y", units.SMALL_MOMENT, "Moment at the base, along the row"),
    ("V_x", SMALL_FORCE, "Shear across the row"),
    ("V_y", SMALL_FORCE, "Shear along the row"),
    ("p_x", units.LINE_LOAD, "Inertia or wind on the block, per width, across the row"),
    ("p_y", units.LINE_LOAD, "Inertia of the block, per width, along the row"),
)


def _named(calc: Calc, every: BlockRows, row: np.ndarray) -> Forces:
    pairs = zip(_NAMES, every.at(every.points, row), strict=True)
    return Forces(*(calc.given(name, values, measure, meaning) for (name, measure, meaning), values in pairs))


def _pressing_down(block: Block, on: Forces, width: Value) -> np.ndarray:
    return on.most_down


def _tipping_along(block: Block, on: Forces, width: Value) -> np.ndarray:
    return on.tip_along + on.push_along * width * block.height / 2


def _sliding(block: Block, on: Forces, width: Value) -> np.ndarray:
    on = at_width(UNRECORDED, block, on, width)
    return on.shear / np.maximum(base_resistance(UNRECORDED, block, on, width), 1e-9)


def _key_depth(block: Block, on: Forces, width: Value) -> np.ndarray:
    on = at_width(UNRECORDED, block, on, width)
    return key_demand(UNRECORDED, block, on, width, net_weight(UNRECORDED, block, on, width))[1]


def _pressure(calc: Calc, block: Block, on: Forces, width: Value, keyed: np.ndarray) -> Value:
    on = at_width(calc, block, on, width)
    if keyed.all() or not keyed.any():
        return bearing_pressure(calc, block, on, width, bool(keyed[0]))
    return np.where(keyed, *(bearing_pressure(calc, block, on, width, key) for key in (True, False)))


def _widen(
    ratio: Ratio, every: BlockRows, start: np.ndarray, step: float, limit: float, needed: Value = -np.inf
) -> tuple[np.ndarray, np.ndarray]:
    """The least width from `start` up to `limit` at which every row passes, and the worst row there.

    Only points that fail are looked at again, and only their worst row is bisected. Where no row's ratio
    reaches what is `needed`, which is at most 1, the row is only some row.
    """
    width, needed = start.copy(), np.broadcast_to(needed, len(start))
    worst, row = every.worst(ratio, width, needed=needed)
    points = np.flatnonzero((worst > 1) & (width < limit - step / 2))
    while points.size:
        part, on = every.block_at(points), every.at(points, row[points])
        failing = np.rint(width[points] / step)
        passing = np.full_like(failing, round(limit / step))
        while (passing - failing > 1).any():
            middle = np.ceil((failing + passing) / 2)
            passes = ratio(part, on, middle * step) <= 1
            failing, passing = np.where(passes, failing, middle), np.where(passes, middle, passing)
        width[points] = passing * step
        worst, row[points] = every.worst(ratio, width, points, needed[points])
        points = points[(worst > 1) & (width[points] < limit - step / 2)]
    return width, row
