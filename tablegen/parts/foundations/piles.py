"""Reactions for a foundation designed by others, and piles rated by test."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from tablegen import units
from tablegen.analysis.cases import Bounds
from tablegen.analysis.rows import Rows
from tablegen.calc import Calc, Labels, Value
from tablegen.parts.foundations.loads import (
    ACROSS,
    ALONG,
    DOWN,
    MOMENT_ACROSS,
    MOMENT_ALONG,
    largest_of,
    largest_under,
    resultant,
)
from tablegen.parts.foundations.spacing import Spacing, check_apart
from tablegen.spec.fields import Factor, Force, KeyedError, Model, Moment, Size
from tablegen.spec.model import Part

REACTIONS = {
    "down": ("P", units.FORCE, "compression"),
    "up": ("T", units.FORCE, "uplift"),
    "shear": ("V", units.FORCE, "shear"),
    "moment": ("M", units.MOMENT, "moment"),
}


class Pile(Model):
    type: Literal["rammed post", "helical pile"] = Field(description="the sort of pile")
    safety_factor: Factor = Field(description="multiplies the LRFD reactions")
    down: Force | None = Field(None, description="tested capacity in compression")
    up: Force | None = Field(None, description="tested capacity in uplift")
    shear: Force | None = Field(None, description="tested lateral capacity")
    moment: Moment | None = Field(None, description="tested moment capacity at grade")
    width: Size | None = Field(None, description="of the post, or of the largest helix, for the spacing")

    @model_validator(mode="after")
    def _safe(self) -> Self:
        if self.safety_factor < 1:
            raise KeyedError("safety_factor", "must be at least 1")
        return self

    def parts(self, system: units.System) -> tuple[Part, ...]:
        return (Part(self.type.capitalize(), f"For the LRFD reactions × {self.safety_factor:g}"),)


def largest_reaction(loads: Bounds | Rows, key: str) -> tuple[np.ndarray, np.ndarray]:
    components = {"shear": (ACROSS, ALONG), "moment": (MOMENT_ACROSS, MOMENT_ALONG)}.get(key, (DOWN,))

    def size(bounds: Bounds, *at: int) -> np.ndarray:
        if len(at) > 1:
            return resultant(bounds, at[0], at[1])
        return bounds.high[..., at[0]] if key == "down" else -bounds.low[..., at[0]]

    if isinstance(loads, Bounds):
        return largest_of(loads, size(loads, *components))
    rows, own = loads.only(*components), range(len(components))
    groups = np.arange(len(rows.rows)) % len(rows.names)
    return largest_under(size(rows.covers(), *own), groups, lambda some: size(rows.take(some), *own))


def publish_reactions(
    calc: Calc, bounds: Bounds | Rows, prefix: str, title: str, factor: float = 1.0
) -> dict[str, Callable[[], tuple[Value, np.ndarray]]]:
    """Publish each largest reaction, and return what finds it and its row. They need not act together."""
    calc.heading(title)
    scale = None if factor == 1 else calc.given("SF", factor, units.RATIO, "Safety factor")

    @cache
    def find(key: str) -> tuple[Value, np.ndarray]:
        (symbol, measure, noun), (most, row) = REACTIONS[key], largest_reaction(bounds, key)
        value = calc.given(symbol, most, measure, f"Largest {noun}: {bounds.rows[row[0]]}")
        if scale is not None:
            value = calc.step(f"{symbol}_f", scale * value, measure, f"Factored {noun}")
        return value, row

    for key, (_, measure, noun) in REACTIONS.items():
        value = find(key)[0] if calc.recording else lambda key=key: find(key)[0]
        calc.publish(f"{prefix}.{key}", value, measure, f"{title}, {noun}")
    return {key: partial(find, key) for key in REACTIONS}


def check_pile(
    calc: Calc, pile: Pile, factored: Bounds | Rows, prefix: str, *, spacings: Sequence[Spacing] = ()
) -> None:
    """Publish the LRFD reactions times the pile's safety factor, and check those it has a capacity for.

    A kind passes the `spacings` to the pile's neighbours: along the row, and between a bent's two feet.
    """
    title = prefix.replace(".", " ").replace("_", " ").capitalize() + " load"
    for key, find in publish_reactions(calc, factored, prefix, title, pile.safety_factor).items():
        if (capacity := getattr(pile, key)) is not None:
            (value, row), measure = find(), REACTIONS[key][1]
            calc.check(
                f"{prefix}.{key}", value, capacity, measure, "Tested capacity", Labels(factored.rows, row)
            )
    for spacing in spacings:
        if pile.width:
            check_apart(calc, f"{prefix}.spacing", pile.width, spacing)
        else:
            calc.warn("Piles must be three widths apart, which is not checked: give the pile's width.")
