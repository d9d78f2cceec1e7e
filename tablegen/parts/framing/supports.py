"""Turns a frame's reactions into a foundation's loads."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from tablegen.analysis.cases import Combination
from tablegen.analysis.frame import Response
from tablegen.analysis.screen import Score
from tablegen.parts.foundations import ACROSS, ALONG, DOWN, MOMENT_ACROSS, MOMENT_ALONG, Anchor
from tablegen.parts.foundations.anchors import Strengths, with_own_rules
from tablegen.parts.framing.analysis import Shortlist

_ORDER, _SIGNS = (1, 0, 2, 5, 3), np.array([[-1.0], [1], [1], [-1], [1]])
UNEVEN = 1.3
"""The most by which piers in a row resist less one way than the other: see `ibc.row_efficiencies`."""


def on_foundation(response: Response, nodes: Sequence[int]) -> np.ndarray:
    """Down, across (x), along (z), and the moments that tip it those two ways, about the nodes' middle."""
    if len(nodes) == 1:
        return response.reactions[..., nodes[0], _ORDER, :] * -_SIGNS
    middle = response.frame.coordinates.take(nodes, axis=-2).mean(axis=-2)
    return response.on_supports(nodes, middle)[..., _ORDER, :] * _SIGNS


def _resultant(first: int, weight: float) -> Score:
    return lambda r: np.sqrt(r[first] ** 2 + (weight * r[first + 1]) ** 2)


_COMPONENTS, _SENSES = (DOWN, DOWN, ACROSS, ALONG, MOMENT_ACROSS, MOMENT_ALONG), (1, -1, 0, 0, 0, 0)
_VERTICAL = ((lambda r: np.maximum(r[0], 0),), (lambda r: np.maximum(r[1], 0),))

FOR_PIERS = Shortlist(
    _COMPONENTS,
    _SENSES,
    (*_VERTICAL, tuple(_resultant(first, weight) for first in (2, 4) for weight in (1 / UNEVEN, UNEVEN))),
)
"""The rows that can give a largest reaction, or size a pier.

A row that is beaten with either direction weighted by `UNEVEN` is beaten under every weighting between.
"""


def for_anchors(
    anchor: Anchor, count: int, strong: Strengths, combinations: Sequence[Combination]
) -> Shortlist:
    """The rows that can govern a foot's `count` anchors."""
    shear, edge = _resultant(2, 1.0), _resultant(6, 1.0)

    def pull(r: Any) -> np.ndarray:
        return anchor.pull(count, r[1], r[4], r[5])

    def both(r: Any) -> np.ndarray:
        return pull(r) + np.maximum(shear(r), edge(r))

    pulled, sheared = strong.in_tension, strong.in_shear
    return Shortlist(
        (*_COMPONENTS, ACROSS, ALONG),
        (*_SENSES, 0, 0),
        ((pull,), (shear,), (edge,), (both,)),
        (1.0, pulled, sheared, sheared, pulled, pulled, strong.across, strong.along),
        with_own_rules(combinations),
    )
