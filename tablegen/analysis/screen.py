"""Discards the rows (a combination at a place) that cannot govern, without changing the answer.

Every row is evaluated only at the corners of the range of loads at hand. Its score is convex along each
amplitude, so between the corners it lies below what they interpolate to: that is its *ceiling*. Any one
row's true score is a *floor* under the worst. A row whose ceiling is under the floor at every point cannot
be the worst at any.

Worked example: a purlin's moment over its strength, for wind pressures q from 10 to 40 psf.

    Row                          Ratio              q = 10   q = 40   Ceiling at q = 20
    A  1.2D + 1.6S, support      0.60               0.60     0.60     0.60
    B  0.9D + W up, midspan      |0.15 - 0.025 q|   0.10     0.85     0.35
    C  1.2D + W down, midspan    0.20 + 0.010 q     0.30     0.60     0.40

A leads at one corner and B at the other, so those two are worked out at every point. The larger of them is
the floor: 0.60 up to q = 30, rising to 0.85. C's ceiling, a line from 0.30 to 0.60, is under that floor
everywhere, so C is never worked out. A rack has some 20,000 rows, of which a few dozen are left.

With snow varying too there are four corners. Where another check is known to reach 0.90, that is a floor
as well, and all three rows are discarded. Whatever cannot be interpolated, such as a P-Δ correction, is
*slack*: it is added to the ceiling by its size.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from tablegen.analysis.envelope import TIE, Envelope
from tablegen.analysis.frame import Effects

MARGIN = 1e-4
"""Covers the screen's single precision."""
_RAISED = np.array([[0, 0, 0, 0], [0, 1, 0, 1], [0, 0, 1, 1]])
"""The corners at which an amplitude is raised, if it rises with nothing, the first axis or the second."""

Score = Callable[[Any], np.ndarray]
"""How bad the ratios `r[0]`, `r[1]`, ... are together. It must be convex, and never fall as one grows."""


class Ratios(dict[int, np.ndarray]):
    """Each component's ratios, worked out only if a score reads them."""

    def __init__(self, work_out: Callable[[int], np.ndarray]) -> None:
        self.work_out = work_out

    def __missing__(self, component: int) -> np.ndarray:
        return self.setdefault(component, self.work_out(component))


class Corners:
    """The corners of the range of loads on each frame of a stack. Arrays are (frames, corners, ...).

    Two amplitudes make the corners. Any other rises evenly with one of them, as the weight that is shaken
    does with the snow, or stays level; how far it strays from that is slack. `shares` is each corner's share
    in each point.
    """

    def __init__(self, envelope: Envelope) -> None:
        self.recipe, self.linear, loads = envelope.recipe, envelope.linear, envelope.amplitudes
        least = loads.min(axis=2, keepdims=True)
        rises = loads - least
        spans = rises.max(axis=2, keepdims=True)
        uses = np.count_nonzero(self.recipe.factors[:, : self.linear], axis=0) * spans.any(axis=(0, 2))
        axes = np.argsort(-uses, kind="stable")[: min(np.count_nonzero(uses), 2)]
        shares, lines = np.ones((len(loads), 1, loads.shape[2])), np.zeros((1 + len(axes), *loads.shape[::2]))
        for along, at in zip(lines[1:], axes, strict=True):
            along[:] = rises[:, at] / np.maximum(spans[:, at], 1e-300)
            shares = np.concatenate([shares * (1 - along[:, None]), shares * along[:, None]], axis=1)
        strays = rises - spans * lines[:, :, None]
        below, above = strays.min(axis=3), strays.max(axis=3)
        line = (above - below).argmin(axis=0)
        below, above = (np.take_along_axis(each, line[None], 0)[0, ..., None] for each in (below, above))
        corners = least + spans * _RAISED[line, : shares.shape[1]]
        slack = envelope.features_of(corners + above, envelope.amplification.max(axis=1, keepdims=True))
        slack[:, : self.linear] = (above - below) / 2
        corners += (above + below) / 2
        self.amplitudes, self.slack, self.shares = (
            a.astype(np.float32) for a in (corners.mT, slack.mT, shares)
        )

    @cached_property
    def _by_combination(self) -> tuple[np.ndarray, np.ndarray]:
        """What each term counts, and what it may add by its size: (frames, combinations, corners, terms)."""
        features, _, factors = self.recipe.packed
        # A correction counts only on its own side: by half its value, and half its size.
        halves = self.slack[..., self.linear :] / 2
        counts, adds = (
            np.concatenate([each, halves], axis=2).take(features, axis=2).swapaxes(1, 2)
            for each in (self.amplitudes, self.slack[..., : self.linear])
        )
        return counts * factors[:, None], adds * np.abs(factors[:, None])

    @cached_property
    def _by_family(self) -> tuple[np.ndarray, np.ndarray]:
        """The same for each amplitude's middle, then its spread and each feature's size, by family."""
        factors = self.recipe.families[0]
        middles = self.amplitudes[:, :, None] * factors[:, : self.linear]
        adds = np.concatenate([np.abs(middles), self.slack[:, :, None] * np.abs(factors)], axis=3)
        return middles.reshape(len(adds), -1, self.linear), adds.reshape(len(adds), -1, adds.shape[3])

    def ceilings(self, values: np.ndarray, per_unit: np.ndarray, frames: np.ndarray | slice) -> np.ndarray:
        """Of every combination, as (components, frames, corners, combinations, places).

        `values` is (frames, places, components, terms). `per_unit` is (frames, 2, components): what turns a
        negative effect, then a positive one, into a ratio.
        """
        count, places, components, _ = values.shape
        terms = (
            values.transpose(0, 3, 2, 1).astype(np.float32, order="C").reshape(count, -1, components * places)
        )
        terms = terms.take(self.recipe.packed[1], axis=1)
        counts, adds = (weights[frames] for weights in self._by_combination)
        signed, slack = counts @ terms, adds @ np.abs(terms, out=terms)
        sides = np.repeat(per_unit.astype(np.float32), places, axis=2).swapaxes(0, 1)[:, :, None, None]
        ceilings = _ceiling(signed, slack, *sides).reshape(*signed.shape[:3], components, places)
        return np.ascontiguousarray(ceilings.transpose(3, 0, 2, 1, 4))

    def rough_ceilings(self, effects: Effects, per_unit: np.ndarray) -> Ratios:
        """Each covers a family: the combinations that differ only in their cases. Each component is
        (frames, corners, families, places).

        An amplitude counts the middle of its cases' effects, and their spread about that is slack. A
        correction is slack by its size.
        """
        (_, cases, pairs), (counts, adds) = self.recipe.families, self._by_family
        first, sizes = effects.in_brief(pairs)
        first = first.transpose(3, 2, 0, 1).astype(np.float32, order="C").take(cases, axis=0)
        most, least = first.max(axis=0).transpose(1, 2, 0, 3), first.min(axis=0).transpose(1, 2, 0, 3)
        middles, largest = (most + least) / 2, np.maximum(most, -least)
        sizes = np.concatenate([(most - least) / 2, largest, sizes.transpose(2, 0, 3, 1)], axis=2)
        sides = per_unit.astype(np.float32).T[..., None, None]

        def of(component: int) -> np.ndarray:
            ceilings = _ceiling(counts @ middles[component], adds @ sizes[component], *sides[component])
            return ceilings.reshape(*self.slack.shape[:2], -1, len(effects.places))

        return Ratios(of)


def _ceiling(signed: np.ndarray, slack: np.ndarray, against: np.ndarray, along: np.ndarray) -> np.ndarray:
    """Overwrites the first two."""
    slack *= np.maximum(-against, along)
    slack += np.maximum(signed * against, np.multiply(signed, along, out=signed), out=signed)
    return slack


@dataclass(frozen=True)
class Sites:
    """Some `columns` of the points of some `frames`, and the score that a row must reach at each."""

    frames: np.ndarray
    columns: np.ndarray
    features: np.ndarray
    shares: np.ndarray
    floor: np.ndarray

    @classmethod
    def of(cls, envelope: Envelope, corners: Corners, to_beat: np.ndarray) -> "Sites":
        frames, columns = map(np.arange, to_beat.shape)
        return cls(frames, columns, envelope.features, corners.shares, to_beat * (1 - MARGIN))

    def raised(self, reached: np.ndarray) -> "Sites":
        return replace(self, floor=np.fmax(self.floor, reached * (1 - MARGIN)))

    def under(self, ceilings: np.ndarray) -> tuple["Sites", np.ndarray]:
        """Without the frames and columns where all ceilings, (frames, corners, any), are below the floor."""
        open_ = ~((ceilings.max(axis=2)[:, None] @ self.shares)[:, 0] < self.floor)
        frames, columns = open_.any(axis=1), open_.any(axis=0)
        if frames.all() and columns.all():
            return self, ceilings
        arrays = (
            each[frames].compress(columns, axis=-1) for each in (self.features, self.shares, self.floor)
        )
        return Sites(self.frames[frames], self.columns[columns], *arrays), ceilings[frames]

    def reached_by(self, ceilings: np.ndarray) -> np.ndarray:
        """The positions of the ceilings that reach the floor at some point. One that is NaN does."""
        over_floor = self.shares / np.maximum(self.floor, TIE / 2).astype(np.float32)[:, None]
        # A ceiling is first held against the floors near the corners, lowered by the most they sag between.
        near = np.maximum(over_floor.max(axis=2, keepdims=True), np.float32(1e-30))
        sag = (1 / near).mT @ over_floor
        kept = np.flatnonzero(~((ceilings * (near * sag.max(axis=2, keepdims=True))).max(axis=(0, 1)) < 1))
        return kept[~((over_floor.mT @ ceilings.take(kept, axis=2)).max(axis=(0, 1)) < 1)]
