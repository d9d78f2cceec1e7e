"""Superposes a frame's unit cases over design points and combinations, and finds the worst.

An effect is its first-order value plus the P-Δ corrections that make it worse; those that would relieve
it are dropped. The corrections are amplified by 1 / (1 - ρ), where ρ bounds the load over the buckling
load in the point's worst combination.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tablegen.analysis.frame import Effects, Response
from tablegen.analysis.scheme import Recipe
from tablegen.analysis.screen import TIE, Corners, Score, Screen

LARGEST_INSTABILITY = 0.5
"""Beyond this share of the buckling load the amplification is not relied on, and the frame fails."""


def first_largest(scores: np.ndarray) -> np.ndarray:
    """Along the first axis. Mirror images tie but for rounding, which must not choose between them."""
    return np.argmax(scores >= scores.max(axis=0) * (1 - TIE) - TIE, axis=0)


class Envelope:
    """One frame under one set of combinations. `amplitudes` is (amplitudes, points), none negative."""

    def __init__(self, response: Response, recipe: Recipe, amplitudes: np.ndarray) -> None:
        self.response, self.recipe, self.amplitudes = response, recipe, amplitudes
        self.linear = len(amplitudes)
        buckling = recipe.level * response.instability[recipe.terms[:, : self.linear]]
        self.instabilities = (np.maximum(recipe.factors[:, : self.linear], 0) * buckling) @ amplitudes
        self.amplification = 1 / (1 - np.minimum(self.instabilities.max(axis=0), LARGEST_INSTABILITY))
        self.features = self._features(amplitudes, self.amplification)

    def _features(self, amplitudes: np.ndarray, amplification: np.ndarray) -> np.ndarray:
        m, n = self.recipe.products.T
        return np.vstack([amplitudes, amplification * amplitudes[m] * amplitudes[n]])

    def _rows(self, values: np.ndarray, rows: np.ndarray) -> np.ndarray:
        """Coefficients of the features for the low and the high bound: (2, components, rows, features)."""
        place, combination = np.divmod(rows, len(self.recipe.names))
        count, terms = values.shape[1:]
        flat = (place * (count * terms))[:, None] + self.recipe.terms[combination]
        signed = (
            values.take(flat + terms * np.arange(count)[:, None, None]) * self.recipe.factors[combination]
        )
        bounds = np.empty((2, *signed.shape))
        bounds[:] = signed
        np.minimum(signed[..., self.linear :], 0, out=bounds[0, ..., self.linear :])
        np.maximum(signed[..., self.linear :], 0, out=bounds[1, ..., self.linear :])
        return bounds

    def bounds(
        self, effects: Effects, rows: np.ndarray | None = None, out: np.ndarray | None = None
    ) -> np.ndarray:
        """The low and high bounds of some rows or all: (2, components, points, rows).

        Row r is combination r % count at place r // count.
        """
        rows = np.arange(len(effects.places) * len(self.recipe.names)) if rows is None else rows
        return np.matmul(self.features.T, self._rows(effects.values, rows).swapaxes(2, 3), out=out)

    def combined(self, values: np.ndarray, combination: int) -> np.ndarray:
        """Any array over the terms in one combination, at the first point, for drawing."""
        recipe = self.recipe
        return values[..., recipe.terms[combination]] @ (recipe.factors[combination] * self.features[:, 0])

    @cached_property
    def _range(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """The corners' amplitudes and their features' slack; the combinations with none; the corners' shares.

        Two amplitudes make the corners. Any other stays at its least, and its range is slack.
        """
        recipe = self.recipe
        least, most = self.amplitudes.min(axis=1), self.amplitudes.max(axis=1)
        uses = np.count_nonzero(recipe.factors[:, : self.linear], axis=0) * (most > least)
        varying = np.argsort(-uses, kind="stable")[: np.count_nonzero(uses)]
        corners, shares = least[:, None], np.ones((1, self.amplitudes.shape[1]))
        for at in varying[:2]:
            along = (self.amplitudes[at] - least[at]) / (most[at] - least[at])
            raised = corners.copy()
            raised[at] = most[at]
            corners, shares = np.hstack([corners, raised]), np.vstack([shares * (1 - along), shares * along])
        highest = corners.copy()
        highest[varying[2:]] = most[varying[2:], None]
        slack = self._features(highest, self.amplification.max())
        slack[: self.linear] -= corners
        return corners.T, slack.T, np.count_nonzero(recipe.factors[:, varying[2:]], axis=1) == 0, shares

    @cached_property
    def _corners(self) -> Corners:
        (amplitudes, slack, exact, shares), recipe = self._range, self.recipe
        places, signed, sizes = recipe.sparse
        both = np.zeros((2, len(shares), recipe.term_count * len(recipe.names)), dtype=np.float32)
        both[0][:, places], both[1][:, places] = amplitudes @ signed, slack @ sizes
        cases, slack = both.reshape(2, len(shares), recipe.term_count, -1)
        return Corners(cases[:, : recipe.cases], slack, exact, shares)

    @cached_property
    def _rough_corners(self) -> Corners:
        (amplitudes, slack, _, shares), factors = self._range, self.recipe.families[0].T
        cases = amplitudes[:, :, None] * factors[: self.linear]
        slack = np.hstack([np.zeros_like(cases), np.abs(cases), slack[:, :, None] * np.abs(factors)])
        exact = np.zeros(factors.shape[1], dtype=bool)
        return Corners(cases.astype(np.float32), slack.astype(np.float32), exact, shares)

    def screen(self, values: np.ndarray, capacities: np.ndarray) -> Screen:
        """`capacities` is (components, 2): against a negative effect, then against a positive one."""
        return Screen(self._corners, values, _per_unit(capacities))

    def rough_screen(self, values: np.ndarray, capacities: np.ndarray) -> Screen:
        """One whose ceilings each cover a family: the combinations that differ only in their cases.

        An amplitude counts the middle of its cases' effects, and their spread about that is slack.
        """
        _, terms, starts = self.recipe.families
        grouped, linear = values.take(terms, axis=2), starts[: self.linear]
        first = grouped[..., : starts[self.linear]]
        most, least = np.maximum.reduceat(first, linear, axis=2), np.minimum.reduceat(first, linear, axis=2)
        sizes = np.maximum.reduceat(np.abs(grouped, out=grouped), starts, axis=2)
        merged = np.concatenate([(most + least) / 2, (most - least) / 2, sizes], axis=2)
        return Screen(self._rough_corners, merged, _per_unit(capacities))

    def worst(self, screen: Screen, score: Score, to_beat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Every point's worst row and its effects there, (components, points).

        Where no row's score reaches `to_beat`, the answer is some row, not necessarily the worst.
        """
        rows, contending = screen.contenders(score, to_beat)
        coefficients, per_unit = self._rows(screen.values, rows), screen.per_unit[:, :, None]
        scaled, best = coefficients * per_unit[..., None], np.zeros(len(to_beat), dtype=np.intp)
        for block, kept in contending:
            if len(kept) > 1:
                best[block] = kept[first_largest(score(_Ratios(scaled[:, :, kept], self.features[:, block])))]
        bounds = _in_rows(coefficients, best, self.features)
        low, high = bounds[0, ...], bounds[1, ...]
        return rows[best], np.where(per_unit[1] * high >= per_unit[0] * low, high, low)


def _per_unit(capacities: np.ndarray) -> np.ndarray:
    return np.array([[-1.0], [1.0]]) / capacities.T


def _in_rows(coefficients: np.ndarray, rows: np.ndarray, features: np.ndarray) -> np.ndarray:
    """Each point's bounds in a row of its own. Few rows ever lead, so each is worked out at every point."""
    if not rows.any():
        return coefficients[:, :, 0] @ features
    leads = np.bincount(rows) > 0
    flat = coefficients[:, :, np.flatnonzero(leads)].reshape(-1, len(features))
    every = (flat @ features).reshape(-1, np.count_nonzero(leads) * len(rows))
    chosen = (np.cumsum(leads) - 1)[rows] * len(rows) + np.arange(len(rows))
    return every.take(chosen, axis=1).reshape(2, -1, len(rows))


@dataclass(frozen=True)
class _Ratios:
    """Each component's ratio in some rows at some points, worked out only if a score reads it."""

    coefficients: np.ndarray
    features: np.ndarray

    def __getitem__(self, component: int) -> np.ndarray:
        against, along = self.coefficients[:, component] @ self.features
        return np.maximum(against, along, out=along)
