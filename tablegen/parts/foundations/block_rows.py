"""The forces on a ballast block in every row, worked out only in those that may be the worst.

Rows are grouped by their factors, so a group shares those on the block's weight and own loads. Given those,
no rule in `block` eases as `least_down` falls or another force grows. So the worst of each force over a group
gives it a ceiling, and one whose ceiling is under some row's true ratio cannot govern.
"""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from tablegen.analysis.cases import Bounds
from tablegen.analysis.rows import Rows
from tablegen.calc import Value
from tablegen.parts.foundations.block import Block, Forces
from tablegen.parts.foundations.loads import (
    ACROSS,
    ALONG,
    DEAD_FACTOR,
    DOWN,
    MOMENT_ACROSS,
    MOMENT_ALONG,
    largest,
    largest_under,
)
from tablegen.parts.foundations.own_loads import Factored

Ratio = Callable[[Block, Forces, Value], np.ndarray]
"""Demand over capacity for a block, its forces and a width."""


class _Own(NamedTuple):
    """The block's own loads, each as (points, groups)."""

    down: np.ndarray
    on_side: np.ndarray
    push_across: np.ndarray
    push_along: np.ndarray


class BlockRows:
    """`groups` holds each row's group, and `covers` and `own` have a row for each group."""

    def __init__(
        self, block: Block, service: Bounds | Rows, groups: np.ndarray, covers: Bounds, own: Factored | None
    ) -> None:
        self.block, self.service, self.groups = block, service, groups
        self.points, weight = np.arange(len(covers.low)), block.line_weight[:, None]
        self.own = own and _Own(
            own.down,
            own.wind_along * (block.length * block.height)[:, None],
            own.shaking_across * weight + own.wind_across * block.height,
            own.shaking_along * weight,
        )
        self.covers = _forces(covers, block.height, self.own)
        self._lots: list[Forces] = []
        self._lot, self._column = np.full((2, len(groups)), -1)

    def _gathered(self, rows: np.ndarray) -> Iterator[tuple[Forces, np.ndarray, np.ndarray]]:
        """Each lot of rows that holds some of these, which of them it holds, and in which columns."""
        if len(new := np.unique(rows[self._lot[rows] < 0])):
            own = self.own and _Own(*(each.take(self.groups[new], axis=1) for each in self.own))
            self._lot[new], self._column[new] = len(self._lots), np.arange(len(new))
            self._lots.append(_forces(self.service.take(new), self.block.height, own))
        for number, lot in enumerate(self._lots):
            if len(held := np.flatnonzero(self._lot[rows] == number)):
                yield lot, held, self._column[rows[held]]

    def at(self, points: np.ndarray, rows: np.ndarray) -> Forces:
        """One row at each of some points."""
        found = np.empty((len(Forces._fields), len(points)))
        for lot, held, columns in self._gathered(rows):
            at = points[held] * lot.shear.shape[1] + columns
            found[:, held] = [each.take(at) for each in lot]
        return Forces(*found)

    def block_at(self, index: Any) -> Block:
        by_point = ("length", "line_weight", "pressure")
        return self.block._replace(**{name: getattr(self.block, name)[index] for name in by_point})

    def worst_alone(self, ratio: Callable[[Block, Forces], np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """The same as `worst`, for a ratio of the block's weight and own loads, which a group shares."""
        most, group = largest(ratio(self.block_at(np.s_[:, None]), self.covers))
        return most, np.unique(self.groups, return_index=True)[1][group]

    def rate(
        self, ratio: Ratio, on: Forces, width: np.ndarray | None, among: np.ndarray | slice = slice(None)
    ) -> np.ndarray:
        """The `covers` give each group's ceiling."""
        on = Forces(*(each[among] for each in on))
        return ratio(self.block_at((among, None)), on, None if width is None else width[among, None])

    def worst(
        self,
        ratio: Ratio,
        width: np.ndarray | None = None,
        among: np.ndarray | slice = slice(None),
        needed: Value = -np.inf,
    ) -> tuple[np.ndarray, np.ndarray]:
        """The largest ratio and its row, at each point or those `among` them: see `largest_under`.

        `width` is for every point.
        """

        def rated(rows: np.ndarray) -> np.ndarray:
            found = np.empty((len(ceilings), len(rows)))
            for lot, held, columns in self._gathered(rows):
                found[:, held] = self.rate(ratio, lot, width, among)[:, columns]
            return found

        ceilings = self.rate(ratio, self.covers, width, among)
        return largest_under(ceilings, self.groups, rated, needed)


def _forces(loads: Bounds, height: float, own: _Own | None) -> Forces:
    low, high = loads.low, loads.high

    def tipping(moment: int, force: int) -> np.ndarray:
        return np.maximum(
            high[..., moment] + height * high[..., force], -low[..., moment] - height * low[..., force]
        )

    across, along, factor = loads.magnitude(ACROSS), loads.magnitude(ALONG), low[..., DEAD_FACTOR]
    tip_across, tip_along = tipping(MOMENT_ACROSS, ACROSS), tipping(MOMENT_ALONG, ALONG)
    pushes = [np.broadcast_to(0.0, along.shape)] * 2
    if own:
        factor, pushes = np.maximum(factor + own.down, 1e-6), [own.push_across, own.push_along]
        along, tip_along = along + own.on_side, tip_along + own.on_side * height / 2
    shear = np.sqrt(across * across + along * along)
    return Forces(
        low[..., DOWN], high[..., DOWN], factor, shear, tip_across, tip_along, across, along, *pushes
    )
