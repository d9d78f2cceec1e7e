"""Discards the rows (a combination at a place) that cannot govern, without changing the answer.

Every row is evaluated only at the corners of the range of loads at hand. Its score is convex along each
amplitude, so between the corners it lies below what they interpolate to. The row that leads at a corner
lies above its tangent plane everywhere. A row whose ceiling is under such a floor cannot be the worst.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

TIE = 1e-9
MARGIN = 1e-4
"""Covers the screen's single precision."""
BLOCK = 128
_FIRST = np.zeros(1, dtype=np.intp)

Score = Callable[[Any], np.ndarray]
"""How bad the ratios `r[0]`, `r[1]`, ... are together. It must be convex, and never fall as one grows."""


@dataclass(frozen=True)
class Corners:
    """What each case counts, and what each term may add by its size, as (corners, terms, combinations).

    `exact` marks the combinations whose cases count no more and no less than that. `shares` is each
    corner's share in each point.
    """

    cases: np.ndarray
    slack: np.ndarray
    exact: np.ndarray
    shares: np.ndarray


def lowered(to_beat: np.ndarray) -> np.ndarray:
    """The floor that a ceiling must reach, if its row is to beat this."""
    return np.maximum(to_beat * (1 - MARGIN), TIE / 2)


class Screen:
    """`per_unit` is (2, components): what turns a negative effect, then a positive one, into a ratio."""

    def __init__(self, corners: Corners, values: np.ndarray, per_unit: np.ndarray) -> None:
        self.shares, self.exact = corners.shares, corners.exact
        self.values, self.per_unit = values, per_unit
        scale = np.abs(per_unit).max(axis=0)
        self.sides = np.divide(per_unit, scale, out=np.zeros_like(per_unit), where=scale > 0)
        # One product per corner, over every component and place: a few large ones are the quickest.
        terms = (values.transpose(1, 0, 2) * scale[:, None, None]).astype(np.float32, order="C")
        shape, terms = (len(corners.cases), len(terms), -1), terms.reshape(-1, terms.shape[2])
        self.first = (terms[:, : corners.cases.shape[1]] @ corners.cases).reshape(shape).swapaxes(0, 1)
        # Corrections of opposite sign must not cancel, so they are summed by size.
        self.ceilings = (np.abs(terms) @ corners.slack).reshape(shape).swapaxes(0, 1)
        for ceiling, first, (against, along) in zip(
            self.ceilings, self.first, self.sides.T.tolist(), strict=True
        ):
            ceiling += np.abs(first) if along == -against else np.maximum(against * first, along * first)

    def _floors(self, score: Score, leading: np.ndarray) -> np.ndarray:
        """The tangent plane of each corner's leader, at every corner: (leaders, corners)."""
        corners = np.arange(len(leading))
        if not self.exact.any():
            return np.zeros((len(corners), len(corners)))
        leaders = self.first[:, :, leading].transpose(0, 2, 1).astype(float)
        own = leaders[:, corners, corners][:, :, None]
        ratios = leaders * np.where(own > 0, self.sides[1, :, None, None], self.sides[0, :, None, None])
        touch = ratios[:, corners, corners]
        # A component too small for a reliable slope is left out of the plane.
        touch = np.where(touch > 1e-3 * touch.max(axis=0), touch, 0.0)
        level, step = score(touch), 1e-7 * touch
        nudged = touch[:, None, :] - np.eye(len(touch))[:, :, None] * step
        slopes = np.divide(level - score(nudged), step, out=np.zeros_like(step), where=step > 0)
        return level[:, None] + (slopes[:, :, None] * (ratios - touch[:, :, None])).sum(axis=0)

    def _unbeaten(
        self, scores: Sequence[Score], ceilings: list[np.ndarray]
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The rows no one leader beats in every score, the last score's ceilings there, and floors."""
        leadings = [self._leaders(ceiling) for ceiling in ceilings]
        floors = [np.vstack([self._floors(score, leading) for leading in leadings]) for score in scores]
        for floor in floors:
            floor -= MARGIN * np.abs(floor).max()
        rows = np.arange(ceilings[0].shape[1])
        # The leader under the heaviest loads goes first, because it alone beats most rows.
        for leaders in (slice(-1, None), slice(None)):
            holds: Any = False
            for ceiling, floor in zip(ceilings, floors, strict=True):
                holds = holds | (ceiling >= floor[leaders, :, None].astype(np.float32)).any(axis=1)
            kept = holds.all(axis=0)
            if leaders.start is None:
                kept &= np.max(ceilings, axis=(0, 1)) > TIE / 2
            # Where nothing is loaded every row ties, and the first is the answer.
            kept[0] = True
            kept = np.flatnonzero(kept)
            rows, ceilings = rows[kept], [ceiling.take(kept, axis=1) for ceiling in ceilings]
        return rows, ceilings[-1], floors[-1]

    def _leaders(self, ceiling: np.ndarray) -> np.ndarray:
        """Each corner's highest row among the exact ones: only they have a floor."""
        if self.exact.all():
            return ceiling.argmax(axis=1)
        by_place = ceiling.reshape(len(ceiling), -1, len(self.exact))
        return (
            (by_place - np.where(self.exact, 0, np.inf).astype(np.float32))
            .reshape(len(ceiling), -1)
            .argmax(axis=1)
        )

    def floor(self, score: Score) -> np.ndarray:
        """At each point, what the worst row's score is sure to reach."""
        floors = self._floors(score, self._leaders(score(self.ceilings)))
        return ((floors - MARGIN * np.abs(floors).max()) @ self.shares).max(axis=0)

    def reaches(self, ceilings: np.ndarray, floor: np.ndarray) -> np.ndarray:
        """Which of the ceilings, (corners, any), reach the floor at some point. One that is NaN does."""
        return ~((ceilings.T @ (self.shares / floor).astype(np.float32)).max(axis=1) < 1)

    def unbeaten(self, scores: Sequence[Score]) -> np.ndarray:
        """The rows that might govern a result which never falls as one of the scores grows."""
        return self._unbeaten(scores, [score(self.ceilings) for score in scores])[0]

    def contenders(
        self, score: Score, to_beat: np.ndarray
    ) -> tuple[np.ndarray, list[tuple[slice, np.ndarray]]]:
        """The rows that might be the worst and reach `to_beat`, and which of them by block of points."""
        ceiling, floor = score(self.ceilings), lowered(to_beat)
        if (ceiling.max(axis=1) @ self.shares < floor).all():
            return _FIRST, [(slice(None), _FIRST)]
        rows, ceiling, floors = self._unbeaten([score], [ceiling])
        ceiling, floor = ceiling.T, np.maximum((floors @ self.shares).max(axis=0), floor)
        over_floor = (self.shares / floor).astype(np.float32)
        blocks = [slice(start, start + BLOCK) for start in range(0, len(floor), BLOCK)]
        kept = np.array([(ceiling @ over_floor[:, block]).max(axis=1) >= 1 for block in blocks])
        kept[:, 0] = True
        anywhere = kept.any(axis=0)
        return rows[anywhere], [
            (block, np.flatnonzero(k[anywhere])) for block, k in zip(blocks, kept, strict=True)
        ]
