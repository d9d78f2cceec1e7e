"""Forces or movements at some places of a frame. The last axis is the cases, then the pairs of cases.

For a stack of frames every array has one more axis, in front.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np


def pairwise(axial: np.ndarray, effects: np.ndarray, pairs: np.ndarray) -> np.ndarray:
    """The axial force of each case of a pair times the effects of the other: (members, effects, pairs)."""
    (i, j), cases = pairs.T, np.eye(axial.shape[-1])
    flat = effects.reshape(-1, len(cases))  # a product picks columns several times faster than an index
    found, other = ((flat @ cases[:, each]).reshape(*effects.shape[:-1], -1) for each in (j, i))
    found *= axial.take(i, axis=-1)[..., None, :]
    other *= (axial.take(j, axis=-1) * (i != j))[..., None, :]
    found += other
    return found


def weighted(weights: np.ndarray, parts: np.ndarray) -> np.ndarray:
    """(stations, parts) of (members, parts, components, terms), as (members, stations, components, terms)."""
    *members, count, components, terms = parts.shape
    return (weights @ parts.reshape(*members, count, -1)).reshape(*members, -1, components, terms)


class PairGroups(NamedTuple):
    """Groups of pairs, as ones and zeros: (pairs, groups). `by_case` is the same as (cases, cases × groups).

    A group's *size* is the root of the sum of its squares, which none of its values exceeds.
    """

    by_pair: np.ndarray
    by_case: np.ndarray

    @classmethod
    def of(cls, cases: int, pairs: np.ndarray, groups: np.ndarray) -> "PairGroups":
        (i, j), by_case = pairs.T, np.zeros((cases, cases, len(groups)), dtype=np.float32)
        # A pair of two cases adds two products, and (a + b)² is at most 2a² + 2b².
        by_case[i, j] = by_case[j, i] = (groups * (1 + (i != j))).T
        return cls(groups.T.copy(), by_case.reshape(cases, -1))

    def sizes(self, values: np.ndarray) -> np.ndarray:
        """Of the pairs among `values`, whose last axis is the terms."""
        squares = np.square(values[..., len(self.by_case) :], dtype=np.float32).reshape(-1, len(self.by_pair))
        return np.sqrt(squares @ self.by_pair).reshape(*values.shape[:-1], -1)


class Effects:
    """`values` is (places, components, terms)."""

    def __init__(self, values: np.ndarray, places: tuple[str, ...]) -> None:
        assert values.shape[-3] == len(places)
        self._values, self.places, self.components = values, places, values.shape[-2]

    @property
    def values(self) -> np.ndarray:
        return self._values

    def only(self, *components: int) -> "Effects":
        return Effects(self.values.take(components, axis=-2), self.places)

    def known_at(self, places: np.ndarray) -> np.ndarray:
        """`values`, for reading only these places."""
        return self._values

    def in_brief(self, groups: PairGroups) -> tuple[np.ndarray, np.ndarray]:
        """The values of the cases, and at least the size of each group of pairs."""
        return self._values[..., : len(groups.by_case)], groups.sizes(self._values)


@dataclass(frozen=True)
class Along:
    """An effect at some stations of each member, as three parts.

    - From its ends: `weights`, (stations, parts), of `ends`, (members, parts, components, terms).
    - From its own loads: `loaded`, (members, stations, components, cases).
    - From its `axial` force on its bow: `bowed` holds (members, stations, cases) for each moment.

    Where each member has stations of its own, `weights` has the members first.
    """

    weights: np.ndarray
    ends: np.ndarray
    loaded: np.ndarray
    bowed: Mapping[int, np.ndarray]
    axial: np.ndarray
    pairs: np.ndarray

    def worked_out(self) -> np.ndarray:
        """(members, stations, components, terms)"""
        found, cases = weighted(self.weights, self.ends), self.axial.shape[-1]
        found[..., :cases] += self.loaded
        for component, bow in self.bowed.items():
            found[..., component, cases:] += pairwise(self.axial, bow, self.pairs)
        return found

    def at(self, members: np.ndarray, stations: np.ndarray) -> "Along":
        """With one station on each of these members."""
        own = members[:, None], stations[:, None]
        return Along(
            np.broadcast_to(self.weights, (self.axial.shape[-2], *self.weights.shape[-2:]))[own],
            self.ends.take(members, axis=-4),
            self.loaded[..., *own, :, :],
            {component: bow[..., *own, :] for component, bow in self.bowed.items()},
            self.axial.take(members, axis=-2),
            self.pairs,
        )

    def sizes(self, groups: PairGroups) -> np.ndarray:
        """The size of a sum is at most the sum of its parts' sizes."""
        sizes = weighted(np.abs(self.weights, dtype=np.float32), groups.sizes(self.ends))
        if self.bowed:
            leaning = (np.square(self.axial, dtype=np.float32) @ groups.by_case).reshape(
                *self.axial.shape, -1
            )
            for component, bow in self.bowed.items():
                sizes[..., component, :] += np.sqrt(np.square(bow, dtype=np.float32) @ leaning)
        return sizes


class MemberEffects(Effects):
    """Effects along members. Most places cannot govern, so their pairs are worked out only when read."""

    def __init__(self, along: Along, places: tuple[str, ...]) -> None:
        *stack, _, _, components, terms = along.ends.shape
        super().__init__(np.empty((*stack, len(places), components, terms)), places)
        self._along, self._known = along, np.zeros(len(places), dtype=bool)

    @cached_property
    def values(self) -> np.ndarray:
        self._values, self._known[:] = self._along.worked_out().reshape(self._values.shape), True
        self._values.flags.writeable = False  # `in_brief` would not see a change
        return self._values

    def known_at(self, places: np.ndarray) -> np.ndarray:
        new = places[~self._known[places]]
        if 3 * len(new) > len(self._known):
            return self.values
        if len(new):
            some = self._along.at(*np.divmod(new, self._along.loaded.shape[-3]))
            self._values[..., new, :, :], self._known[new] = some.worked_out()[..., 0, :, :], True
        return self._values

    def in_brief(self, groups: PairGroups) -> tuple[np.ndarray, np.ndarray]:
        along, shape = self._along, (*self._values.shape[:-1], -1)
        first = weighted(along.weights, along.ends[..., : len(groups.by_case)]) + along.loaded
        return first.reshape(shape), along.sizes(groups).reshape(shape)
