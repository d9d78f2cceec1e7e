"""Snow on a lower roof beside a wall: drifts (7.7) and sliding snow (7.9) in ASCE 7-16 and 7-22."""

from dataclasses import dataclass

import numpy as np

from tablegen.calc import Calc, Value
from tablegen.units import DENSITY, DISTANCE, PRESSURE, RATIO

LEAST_CLEARANCE = 0.2
"""No drift forms where the clear height is less than this share of the balanced snow's depth, 7.7.1."""


@dataclass(frozen=True)
class Snowfall:
    """`importance` is Is of ASCE 7-16; `winter_wind` is W2 of ASCE 7-22."""

    edition: str
    ground: Value
    density: Value
    importance: Value
    winter_wind: Value


def density(calc: Calc, edition: str, ground: Value) -> Value:
    """γ, Eq. 7.7-1."""
    weight = np.minimum(0.13 * ground / calc.constant(1, "psf") + 14, 30) * calc.constant(1, "pcf")
    return calc.step("γ", weight, DENSITY, "Snow density", f"{edition} Eq. 7.7-1")


def height(calc: Calc, fall: Snowfall, fetch: Value, symbol: str, meaning: str) -> Value:
    """hd, ASCE 7-16 Fig. 7.6-1 with its limit for a fetch under 20 ft, or ASCE 7-22 Eq. 7.6-1."""
    foot = calc.constant(1, "ft")
    ground = fall.ground / calc.constant(1, "psf")
    if fall.edition == "ASCE 7-22":
        clause = "ASCE 7-22 Eq. 7.6-1"
        reach = calc.step(f"k{symbol[1:]}", (fetch / foot) ** 0.7, RATIO, "Fetch term", clause)
        supply = ground**0.74 * reach * fall.winter_wind**1.7
        supply = calc.step(f"n{symbol[1:]}", supply, RATIO, "With ground snow and winter wind", clause)
        drift = 1.5 * np.sqrt(supply / (fall.density / calc.constant(1, "pcf"))) * foot
        return calc.step(symbol, drift, DISTANCE, meaning, clause)
    feet = 0.43 * np.cbrt(np.maximum(fetch / foot, 20)) * (ground + 10) ** 0.25 - 1.5
    if fall.edition == "ASCE 7-10":  # only gables use it: no Is, and no limit for a short fetch
        return calc.step(symbol, feet * foot, DISTANCE, meaning, "ASCE 7-10 7.6.1")
    clause = "ASCE 7-16 Fig. 7.6-1"
    drift = calc.step(f"{symbol},0", np.sqrt(fall.importance) * feet * foot, DISTANCE, meaning, clause)
    supply = np.sqrt(fall.importance * fall.ground * fetch / (4 * fall.density))
    drift = np.where(fetch < calc.constant(20, "ft"), np.minimum(drift, supply), drift)
    return calc.step(symbol, drift, DISTANCE, "With the limit for a short fetch", clause)


def _width(calc: Calc, drift: Value, clear: Value) -> Value:
    # The floor only keeps a wall buried in snow from dividing by zero.
    spread = 4 * drift**2 / np.maximum(clear, calc.constant(0.01, "in"))
    return np.where(drift <= clear, 4 * drift, np.minimum(spread, 8 * clear))


def at_step(
    calc: Calc, fall: Snowfall, balanced: Value, step: Value, upper: Value, lower: Value
) -> tuple[Value, Value]:
    """The surcharge at the wall and its width, 7.7.1, below a roof `upper` long on one `lower` long.

    One triangle covers both drifts: it has the greater height and the greater width.
    """
    clause = f"{fall.edition} 7.7.1"
    none = calc.constant(0, "ft")
    depth = calc.step("h_b", balanced / fall.density, DISTANCE, "Depth of balanced snow", clause)
    clear = calc.step("h_c", np.maximum(step - depth, none), DISTANCE, "Clear height above it", clause)
    leeward = height(calc, fall, upper, "h_u", "Drift from the upper roof")
    leeward = calc.step("h_lee", np.minimum(leeward, 0.6 * lower), DISTANCE, "Leeward drift", clause)
    windward = height(calc, fall, lower, "h_l", "Drift from the lower roof")
    windward = calc.step("h_wind", 0.75 * windward, DISTANCE, "Windward drift", clause)
    leeward_width = calc.step("w_lee", _width(calc, leeward, clear), DISTANCE, "Leeward width", clause)
    windward_width = 8 * windward if fall.edition == "ASCE 7-22" else _width(calc, windward, clear)
    windward_width = calc.step("w_wind", windward_width, DISTANCE, "Windward width", clause)
    forms = (depth > none) & (clear >= LEAST_CLEARANCE * depth)
    drift = np.where(forms, np.minimum(np.maximum(leeward, windward), clear), none)
    drift = calc.step("h_d", drift, DISTANCE, "Drift height", clause)
    width = np.minimum(np.maximum(leeward_width, windward_width), lower)
    width = calc.step("w_d", width, DISTANCE, "Drift width, ending by the far edge", clause)
    return calc.step("p_d", fall.density * drift, PRESSURE, "Drift surcharge at the wall", clause), width


def sliding_load(calc: Calc, edition: str, flat: Value, eave_to_ridge: Value) -> Value:
    """0.4 pf W spread over 15 ft, 7.9. A narrower roof takes its share, at the same pressure."""
    load = 0.4 * flat * eave_to_ridge / calc.constant(15, "ft")
    return calc.step("p_sl", load, PRESSURE, "Sliding snow", f"{edition} 7.9")
