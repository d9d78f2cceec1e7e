"""Finds clear room on a drawing for a callout's text. Lengths are in points, with y down."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from tablegen.drawing import XY, Anchor

Box: TypeAlias = tuple[float, float, float, float]
"""Left, top, right and bottom."""

_DIRECTIONS = np.array(
    [(side * x, y) for x, y in ((0.8, -0.6), (0.8, 0.6), (1, 0), (0.3, -1), (0.3, 1)) for side in (1, -1)]
)
_OFFSETS = np.concatenate([reach * _DIRECTIONS for reach in (11, 19, 30, 44, 62)])
_GAP = 1.5
_ON_TEXT, _THROUGH_TEXT, _ON_LINE = 1000.0, 100.0, 40.0
"""What each fault costs, against a leader's length."""
_BEYOND = 0.8
"""The same, of each point by which it enlarges the drawing."""


def _crossed(boxes: np.ndarray, strokes: np.ndarray) -> np.ndarray:
    """Whether each stroke enters each box: their bounds overlap, and its line parts the box's corners."""
    left, top, right, bottom = boxes.T[..., None]
    (x0, y0), (x1, y1) = strokes.transpose(1, 2, 0)
    wide, tall, dx, dy = (right - left) / 2, (bottom - top) / 2, (x1 - x0) / 2, (y1 - y0) / 2
    x, y = (x0 + x1) / 2 - (left + right) / 2, (y0 + y1) / 2 - (top + bottom) / 2
    near = (np.abs(x) <= wide + np.abs(dx)) & (np.abs(y) <= tall + np.abs(dy))
    return near & (np.abs(x * dy - y * dx) <= wide * np.abs(dy) + tall * np.abs(dx))


class Room:
    """The lines and the text that a drawing has so far."""

    def __init__(self, strokes: Sequence[tuple[XY, XY]], texts: Sequence[Box]) -> None:
        self.strokes = np.array(strokes, dtype=float).reshape(-1, 2, 2)
        self.texts = np.array(texts, dtype=float).reshape(-1, 4)

    def take(self, places: Sequence[XY], width: float, height: float) -> tuple[XY, XY, Anchor]:
        """The place that its leader starts from, and where and how its text is anchored."""
        targets, offsets = np.repeat(places, len(_OFFSETS), axis=0), np.tile(_OFFSETS, (len(places), 1))
        leaders = np.stack([targets, targets + offsets], axis=1)
        left, middle = leaders[:, 1, 0] - width * (offsets[:, 0] < 0), leaders[:, 1, 1]
        boxes = np.stack([left, middle - height / 2, left + width, middle + height / 2], axis=1)
        clear = boxes + _GAP * np.array([-1, -1, 1, 1])
        on_text = (clear[:, None, :2] < self.texts[:, 2:]) & (clear[:, None, 2:] > self.texts[:, :2])
        drawn = np.vstack([self.strokes.reshape(-1, 2), self.texts.reshape(-1, 2), targets])
        beyond = np.maximum(
            np.hstack([drawn.min(axis=0) - boxes[:, :2], boxes[:, 2:] - drawn.max(axis=0)]), 0
        )
        cost = (
            _ON_TEXT * on_text.all(axis=2).sum(axis=1)
            + _THROUGH_TEXT * _crossed(self.texts, leaders).sum(axis=0)
            + _ON_LINE * np.sqrt(_crossed(clear, self.strokes).sum(axis=1))
            + _BEYOND * beyond.sum(axis=1)
            + np.linalg.norm(offsets, axis=1)
        )
        best = int(np.argmin(cost.round(3)))
        self.texts = np.vstack([self.texts, boxes[best]])
        self.strokes = np.vstack([self.strokes, leaders[None, best]])
        (x, y), (right, down) = leaders[best].tolist()
        return (x, y), (right, down), "end" if offsets[best, 0] < 0 else "start"
