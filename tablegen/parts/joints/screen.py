"""Encloses a joint's forces cheaply, so that a sweep works out only the combinations that might govern.

A *family* is the combinations that differ only in their cases, as 0.6D + 0.6W does for each wind. With each
term anywhere between the least and the most that any of its cases gives, one range covers the whole family.
"""

from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from tablegen.analysis.cases import Bounds
from tablegen.analysis.envelope import Envelope
from tablegen.analysis.scheme import Scheme
from tablegen.parts.framing.analysis import Analysis, Select
from tablegen.parts.framing.batches import padded


class _Families(NamedTuple):
    """`terms` lists those that each of the `features` scales, from its entry in `starts`."""

    of_combination: np.ndarray
    features: np.ndarray
    factors: np.ndarray
    terms: np.ndarray
    starts: np.ndarray


@lru_cache(maxsize=64)
def _families(scheme: Scheme, combinations: str) -> _Families:
    recipe = scheme.recipes[combinations]
    factors, family = np.unique(recipe.factors, axis=0, return_inverse=True)
    row, feature = np.nonzero(recipe.factors)
    feature, terms = np.divmod(
        np.unique(feature * recipe.term_count + recipe.terms[row, feature]), recipe.term_count
    )
    features, starts = np.unique(feature, return_index=True)
    return _Families(family.ravel(), features, factors[:, features], terms, starts)


class Screen:
    """At each place, `outer` has a row for each family as it pulls, then one for each as it pushes."""

    def __init__(self, analysis: Analysis[Any], combinations: str, select: Select[Any]) -> None:
        self.names = analysis.scheme.recipes[combinations].names
        self._stands, self._families = analysis.stands, _families(analysis.scheme, combinations)
        batches = analysis.batches_under(combinations)
        selected = [batch.select(select) for batch in batches]
        self._places = max(len(effects.places) for effects in selected)
        self._batches = [
            (batch, batch.envelope(combinations), padded(effects, self._places).values)
            for batch, effects in zip(batches, selected, strict=True)
        ]
        self.outer = self._enclosed()

    def _zeros(self, rows: int) -> np.ndarray:
        """(2, components, points, places, rows), with one more point for the -1 of an empty column."""
        return np.zeros((2, 6, len(self._stands) + 1, self._places, rows))

    def _as_bounds(self, found: np.ndarray, names: tuple[str, ...]) -> Bounds:
        found = found.reshape(*found.shape[:3], -1)[:, :, :-1]
        found[:, :, ~self._stands] = np.nan
        low, high = found.transpose(0, 2, 3, 1)
        return Bounds(low, high, names * self._places)

    def _enclosed(self) -> Bounds:
        _, features, factors, terms, starts = self._families
        found = self._zeros(len(factors))
        overlap = np.zeros(found.shape[2:])
        for batch, envelope, values in self._batches:
            own, corrects = np.moveaxis(values.take(terms, axis=-1), 2, 0), features >= envelope.linear
            least, most = (extreme.reduceat(own, starts, axis=-1) for extreme in (np.minimum, np.maximum))
            # A correction that would relieve is dropped, so its range takes in zero.
            np.minimum(least, 0.0, out=least, where=corrects)
            np.maximum(most, 0.0, out=most, where=corrects)
            weights = envelope.features[:, features].mT[..., None] * factors.T
            middle = ((most + least) / 2)[:, :, None] @ weights
            spread = ((most - least) / 2)[:, :, None] @ np.abs(weights)
            corrections = (np.maximum(most, -least)[0, :, None] * corrects) @ np.abs(weights)
            # A point is in several batches if members go slack, and its range covers them all.
            at, (low, high) = batch.points, found
            low[:, at] = np.minimum(low[:, at], middle - spread)
            high[:, at] = np.maximum(high[:, at], middle + spread)
            overlap[at] = np.maximum(overlap[at], corrections / 2)
        # One combination both pulls and pushes only by its corrections, so the lesser is within half of them.
        pulled, pushed = found, found.copy()
        np.maximum(pulled[0, 0], -overlap, out=pulled[0, 0])
        np.minimum(pushed[1, 0], overlap, out=pushed[1, 0])
        return self._as_bounds(np.concatenate([pulled, pushed], axis=-1), ("",) * 2 * len(factors))

    def inside(self, rows: np.ndarray) -> np.ndarray:
        """Whether each combination is enclosed by any of the rows of `outer` that are true."""
        return np.take(rows.reshape(2 * self._places, -1).any(axis=0), self._families.of_combination)

    def bounds(self, wanted: np.ndarray) -> Bounds:
        """Of the combinations that are true, at every place."""
        names = tuple(name for name, kept in zip(self.names, wanted, strict=True) if kept)
        found = self._zeros(len(names))
        for batch, whole, values in self._batches:
            recipe = whole.recipe
            recipe = replace(recipe, names=names, terms=recipe.terms[wanted], factors=recipe.factors[wanted])
            envelope = Envelope(batch.response.instability, recipe, batch.amplitudes)
            # The features are the whole set's, since its worst combination gives the amplification.
            for points, features, own in zip(batch.points, whole.features, values, strict=True):
                # Each state of the slack members is zero in the combinations of the others.
                found[:, :, points[points >= 0]] += envelope.every_row(own, features[:, points >= 0])
        return self._as_bounds(found, names)
