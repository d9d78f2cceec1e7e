"""Turns named sets of combinations into the arrays of factors that superposition multiplies."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tablegen.analysis.cases import Combination
from tablegen.analysis.frame.effects import PairGroups


@dataclass(frozen=True)
class Recipe:
    """Combinations as arrays. Each multiplies *features*: the amplitudes, then `products` of two of them.

    Feature f of combination k scales the response's term `terms[k, f]` by `factors[k, f]`.
    """

    names: tuple[str, ...]
    products: np.ndarray
    terms: np.ndarray
    factors: np.ndarray
    cases: int
    pairs: np.ndarray
    level: float

    @property
    def term_count(self) -> int:
        return self.cases + len(self.pairs)

    @cached_property
    def packed(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each combination's features, their terms and their factors, less most of those that it lacks."""
        used = self.factors != 0
        features = np.argsort(~used, axis=1, kind="stable")[:, : max(used.sum(axis=1).max(), 1)]
        terms, factors = (np.take_along_axis(each, features, 1) for each in (self.terms, self.factors))
        return features, terms, factors.astype(np.float32)

    @cached_property
    def families(self) -> tuple[np.ndarray, np.ndarray, PairGroups]:
        """The distinct rows of factors; each amplitude's cases, padded; and each product's pairs."""
        scaled = np.zeros((self.terms.shape[1], self.term_count), dtype=np.float32)
        combination, feature = np.nonzero(self.factors)
        scaled[feature, self.terms[combination, feature]] = 1
        linear = len(scaled) - len(self.products)
        cases = [np.flatnonzero(own) for own in scaled[:linear]]
        padded = np.array([np.resize(own, max(1, *map(len, cases))) for own in cases], dtype=np.intp)
        factors = np.unique(self.factors, axis=0).astype(np.float32)
        return factors, padded.T, PairGroups.of(self.cases, self.pairs, scaled[linear:, self.cases :])


class Scheme:
    """The cases, amplitudes and pairs of cases that some named sets of combinations need.

    `second_order_at` names the sets whose second-order effects are found at a multiple of their loads.
    """

    def __init__(
        self, sets: Mapping[str, Sequence[Combination]], second_order_at: Mapping[str, float] | None = None
    ) -> None:
        every = [combination.loads for combinations in sets.values() for combination in combinations]
        self.sets = sets
        self.cases = tuple(dict.fromkeys(load.case for loads in every for load in loads))
        self.amplitudes = tuple(dict.fromkeys(load.amplitude for loads in every for load in loads))
        self.pairs = _together([[self.cases.index(load.case) for load in loads] for loads in every])
        self.recipes = {
            name: self._recipe(sets[name], (second_order_at or {}).get(name, 1.0)) for name in sets
        }

    def _recipe(self, combinations: Sequence[Combination], level: float) -> Recipe:
        case = np.zeros((len(combinations), len(self.amplitudes)), dtype=int)
        factor = np.zeros(case.shape)
        for row, combination in enumerate(combinations):
            for load in combination.loads:
                at = row, self.amplitudes.index(load.amplitude)
                assert not factor[at], f"{combination.name} uses {load.amplitude} twice"
                case[at], factor[at] = self.cases.index(load.case), load.factor
        products = _together([np.flatnonzero(row).tolist() for row in factor])
        pair = np.zeros((len(self.cases),) * 2, dtype=int)
        i, j = self.pairs.T
        pair[i, j] = pair[j, i] = np.arange(len(self.pairs))
        m, n = products.T
        # Two amplitudes on one case, as dead load and vertical shaking are, give the 2ab of (a + b)².
        twice = np.where((m != n) & (case[:, m] == case[:, n]), 2.0, 1.0)
        return Recipe(
            tuple(combination.name for combination in combinations),
            products,
            np.hstack([case, len(self.cases) + pair[case[:, m], case[:, n]]]),
            np.hstack([factor, level * twice * factor[:, m] * factor[:, n]]),
            len(self.cases),
            self.pairs,
            level,
        )


def _together(groups: Sequence[Sequence[int]]) -> np.ndarray:
    found = {pair for group in groups for pair in itertools.combinations_with_replacement(sorted(group), 2)}
    return np.array(sorted(found))
