"""What a structure puts on the top of a foundation, as the components of a `Bounds`.

DOWN presses down. Each moment tips the foundation the same way as the force of its name.
"""

from collections.abc import Callable, Sequence

import numpy as np

from tablegen.analysis.cases import Bounds
from tablegen.calc import UNRECORDED, Calc, Value
from tablegen.units import ROUND_OFF

DOWN, ACROSS, ALONG, MOMENT_ACROSS, MOMENT_ALONG, DEAD_FACTOR = range(6)
_NEAR = 1e-6
"""Wider than a tie, so that the first of the rows or checks that tie is found."""


def resultant(
    bounds: Bounds, first: int, second: int, over: Sequence[np.ndarray] | None = None
) -> np.ndarray:
    """Of two components, each first divided by its entry in `over`."""
    one, other = bounds.magnitude(first), bounds.magnitude(second)
    if over:
        one /= over[0]
        other /= over[1]
    one *= one
    other *= other
    one += other
    return np.sqrt(one, out=one)  # several times quicker than np.hypot


def pick(values: np.ndarray, row: np.ndarray) -> np.ndarray:
    """One row's value at each point."""
    return values[np.arange(len(row)), row]


def largest(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each point's largest value, not less than zero, and its row. A value that is no number wins.

    Mirror images tie but for rounding, which must not choose between them: the first is named.
    """
    row = values.argmax(axis=1)
    most = pick(values, row)
    tied = values >= (most * (1 - np.copysign(ROUND_OFF, most)) - ROUND_OFF)[:, None]
    return np.maximum(most, 0.0), np.where(np.isnan(most), row, tied.argmax(axis=1))


def largest_under(
    ceilings: np.ndarray,
    groups: np.ndarray,
    rated: Callable[[np.ndarray], np.ndarray],
    needed: Value = -np.inf,
) -> tuple[np.ndarray, np.ndarray]:
    """`largest` of every row, from only the groups of rows whose `ceilings`, (points, groups), reach it.

    `groups` holds each row's group, and `rated` gives some rows' true values. Where no row reaches what is
    `needed`, the answer is only that of some row.
    """

    def reaches(values: np.ndarray, floor: np.ndarray) -> np.ndarray:
        return ~(values < floor * (1 - np.copysign(_NEAR, floor)) - _NEAR)

    leader, tried = ceilings.argmax(axis=1), np.zeros(ceilings.shape[1], dtype=bool)
    tried[leader * reaches(pick(ceilings, leader), needed)] = True
    most, column = largest(found := rated(rows := np.flatnonzero(tried[groups])))
    floor = np.maximum(pick(found, column), needed)[:, None]
    contends = (reaches(ceilings, floor) & (floor < np.inf)).any(axis=0)
    if (contends > tried).any():
        most, column = largest(rated(rows := np.flatnonzero((tried | contends)[groups])))
    return most, rows[column]


def cannot_govern(calc: Calc, check: Callable[[Calc], None]) -> np.ndarray:
    """Where a sweep may pass over some checks. `check` makes them on a spare sheet, under ceilings."""
    if not calc.governing_only:
        return np.zeros(calc.size, dtype=bool)
    check(spare := Calc(calc.size))
    to_beat = calc.ratio_to_beat()
    return (spare.largest_ratio < to_beat * (1 - _NEAR)) | np.isinf(to_beat)


def worst_row(values: np.ndarray) -> np.ndarray:
    return largest(values)[1]


def largest_of(bounds: Bounds, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """`largest`, at every point, of something worked out from the bounds."""
    most, row = largest(values)
    return bounds.at_every_point(most), bounds.at_every_point(row, 0)


def compression(bounds: Bounds) -> tuple[np.ndarray, np.ndarray]:
    return largest_of(bounds, bounds.high[..., DOWN])


def uplift(bounds: Bounds) -> tuple[np.ndarray, np.ndarray]:
    return largest_of(bounds, -bounds.low[..., DOWN])


class Sideways:
    """The resultant shear and moment in every row, with each direction divided by its entry in `shares`."""

    def __init__(self, bounds: Bounds, shares: Sequence[Value] = ()) -> None:
        over = [bounds.column(share) for share in shares]
        self.bounds, self.shears = bounds, resultant(bounds, ACROSS, ALONG, over)
        self.moments = resultant(bounds, MOMENT_ACROSS, MOMENT_ALONG, over)

    def in_row(self, row: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """At every point: the shear, the moment and the row."""
        spread = self.bounds.at_every_point
        return spread(pick(self.shears, row)), spread(pick(self.moments, row)), spread(row, 0)

    def worst(
        self, formula: Callable[..., np.ndarray], *sizes: Value
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The same where `formula(calc, shear, moment, *sizes)` is largest."""
        columns = map(self.bounds.column, sizes)
        return self.in_row(worst_row(formula(UNRECORDED, self.shears, self.moments, *columns)))


def round_up(size: Value, step: Value) -> Value:
    return np.ceil(size / step - ROUND_OFF) * step


def whole_steps(size: float, step: float) -> float:
    """The largest multiple of `step` within `size`."""
    return float(np.floor(size / step + ROUND_OFF)) * step
