"""Finds the worst of some effects at every point of a stack of frames: by place, by row, then exactly."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tablegen.analysis.envelope import TIE, Envelope, first_largest
from tablegen.analysis.frame import Effects
from tablegen.analysis.screen import Corners, Ratios, Score, Sites

MANY_EFFECTS = 150
"""Beyond this many places × components, it pays to raise the floor before screening every combination."""
AT_ONCE = 30_000
"""Rows × points that are worked out together, so that they stay in the processor's cache."""


class Found(NamedTuple):
    """`[frames, columns]` picks some of the points. `effects` is (components, frames, columns)."""

    frames: np.ndarray
    columns: np.ndarray
    rows: np.ndarray
    effects: np.ndarray


class EffectSearch:
    """`capacities` is (frames, 2, components): against a negative effect, then against a positive one."""

    def __init__(
        self, envelope: Envelope, corners: Corners, effects: Effects, capacities: np.ndarray
    ) -> None:
        self.envelope, self.corners, self.effects = envelope, corners, effects
        self.per_unit = np.array([[-1.0], [1.0]]) / capacities
        self.count = len(envelope.recipe.names)
        self._winners = np.zeros(0, dtype=np.intp)

    @cached_property
    def _rough(self) -> Ratios:
        return self.corners.rough_ceilings(self.effects, self.per_unit)

    def worst(self, score: Score, to_beat: np.ndarray) -> Found | None:
        """Each point's worst row. `to_beat` is (frames, points).

        Where no row's score reaches that, the point is left out, or its row is only some row.
        """
        sites, rows = self._contenders(score, Sites.of(self.envelope, self.corners, to_beat))
        return (
            Found(sites.frames[:, None], sites.columns, *self._worst_of(score, sites, rows))
            if len(rows)
            else None
        )

    def unbeaten(self, groups: Sequence[Sequence[Score]], wanted: np.ndarray) -> np.ndarray:
        """The rows that might govern a result which never falls as one of a group's scores grows.

        At each `wanted` point, a row is beaten if the group's leader is above it in every score. Any row
        would do as the leader; the one with the largest product of the scores beats most.
        """
        sites = Sites.of(self.envelope, self.corners, np.where(wanted, 0.0, np.inf))
        rows, ratios = self._screened(sites, np.arange(len(self.effects.places)))
        kept = [np.zeros(1, dtype=np.intp)]
        for scores in groups:
            ceilings = [_by_row(score(ratios)) for score in scores]
            leaders = self._ratios(self._scaled(sites, rows[_leaders(_product(ceilings))]), sites.features)
            reached = [score(leaders) for score in scores]
            leader = _product(reached).argmax(axis=1, keepdims=True)
            for ceiling, own in zip(ceilings, reached, strict=True):
                kept.append(rows[sites.raised(np.take_along_axis(own, leader, 1)[:, 0]).reached_by(ceiling)])
        return _distinct(np.concatenate(kept))

    def _contenders(self, score: Score, sites: Sites) -> tuple[Sites, np.ndarray]:
        """The rows that might be the worst and reach the floor, and where."""
        places, components = np.arange(len(self.effects.places)), self.effects.components
        if len(places) * components > MANY_EFFECTS or sites.floor.all():
            sites, rough = sites.under(score(self._rough).max(axis=2))
            if not len(rough):
                return sites, places[:0]
            places = sites.reached_by(rough)
            if len(places) * components > MANY_EFFECTS:
                if not len(leaders := self._winners):  # those of an earlier score serve as well
                    rows, ratios = self._screened(sites, _leaders(rough))
                    leaders = rows[_leaders(_by_row(score(ratios)))]
                sites = self._raised(score, sites, leaders)
                places = places[sites.reached_by(rough.take(places, axis=2))]
        if not len(places):  # where nothing is loaded every row ties, and the first is the answer
            return sites, np.zeros(1, dtype=np.intp)
        rows, ratios = self._screened(sites, places)
        sites, ceilings = sites.under(_by_row(score(ratios)))
        if not len(ceilings):
            return sites, rows[:0]
        sites = self._raised(score, sites, rows[_leaders(ceilings)])
        return sites, _distinct(np.append(rows[sites.reached_by(ceilings)], 0))

    def _frames(self, sites: Sites) -> np.ndarray | slice:
        return slice(None) if len(sites.frames) == len(self.per_unit) else sites.frames

    def _screened(self, sites: Sites, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The rows at these places, in the order of `_by_row`, and their ceilings."""
        frames = self._frames(sites)
        rows = (places * self.count + np.arange(self.count)[:, None]).ravel()
        values = self.effects.known_at(places).take(places, axis=1)[frames]
        return rows, self.corners.ceilings(values, self.per_unit[frames], frames)

    def _raised(self, score: Score, sites: Sites, leaders: np.ndarray) -> Sites:
        """With the true scores of these rows as a floor."""
        return sites.raised(score(self._ratios(self._scaled(sites, leaders), sites.features)).max(axis=1))

    def _coefficients(self, rows: np.ndarray) -> np.ndarray:
        return self.envelope.coefficients(self.effects.known_at(rows // self.count), rows)

    def _scaled(self, sites: Sites, rows: np.ndarray) -> np.ndarray:
        coefficients = self._coefficients(rows) * self.per_unit[..., None, None]
        return coefficients[self._frames(sites)]

    @staticmethod
    def _ratios(scaled: np.ndarray, features: np.ndarray) -> Ratios:
        """As (frames, rows, points)."""

        def of(component: int) -> np.ndarray:
            against, along = scaled[:, 0, component] @ features, scaled[:, 1, component] @ features
            return np.maximum(against, along, out=along)

        return Ratios(of)

    def _worst_of(self, score: Score, sites: Sites, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        frames, scaled, features = self._frames(sites), self._scaled(sites, rows), sites.features
        best: np.ndarray = np.empty(sites.floor.shape, dtype=np.intp)
        columns = max(AT_ONCE // len(rows), 1)
        together = max(columns // len(sites.columns), 1)
        for first in range(0, len(best), together):
            for start in range(0, len(sites.columns), columns):
                some, block = slice(first, first + together), slice(start, start + columns)
                scores = score(self._ratios(scaled[some], features[some, :, block]))
                best[some, block] = first_largest(scores, axis=1)
        # Few rows ever lead, so each of those is worked out at every point.
        leads = np.bincount(best.ravel()) > 0
        self._winners = rows[: len(leads)][leads]
        coefficients = self._coefficients(self._winners)[frames]
        every = coefficients.reshape(len(best), -1, features.shape[1]) @ features
        every = every.reshape(*coefficients.shape[:4], -1)
        own = np.arange(len(best))[:, None], ..., (np.cumsum(leads) - 1)[best], np.arange(len(sites.columns))
        low, high = every[own].transpose(2, 3, 0, 1)
        against, along = self.per_unit[frames].transpose(1, 2, 0)[..., None]
        return rows[best], np.where(along * high >= against * low, high, low)


def _by_row(ceilings: np.ndarray) -> np.ndarray:
    return ceilings.reshape(*ceilings.shape[:2], -1)


def _product(scores: Sequence[np.ndarray]) -> np.ndarray:
    """A score that is zero throughout leaves the others to decide."""
    return scores[0] if len(scores) == 1 else np.prod(np.add(scores, TIE, dtype=float), axis=0)


def _leaders(ceilings: np.ndarray) -> np.ndarray:
    return _distinct(ceilings.argmax(axis=2).ravel())


def _distinct(positions: np.ndarray) -> np.ndarray:
    """As `np.unique`, and several times quicker."""
    return np.flatnonzero(np.bincount(positions))
