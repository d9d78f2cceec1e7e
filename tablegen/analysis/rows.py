"""Effects at every point, superposed only in the rows that are asked for.

No feature is negative. So the least and the most of each term over some rows, superposed like the terms of
one row, give bounds that *cover* all those rows. A row whose cover cannot govern is never worked out.
"""

from collections.abc import Iterable, Sequence
from copy import copy
from typing import NamedTuple

import numpy as np

from tablegen.analysis.cases import Bounds
from tablegen.analysis.envelope import Envelope
from tablegen.analysis.scheme import Recipe

FEW = 10_000
"""Up to this many rows × points for each stack, it is quicker to work them all out than to screen them."""
_SIDES = np.array([1.0, -1.0])[:, None, None, None]


class Stack(NamedTuple):
    """`points` is (frames, columns), with -1 for none. `values` is (frames, places, components, terms)."""

    points: np.ndarray
    envelope: Envelope
    values: np.ndarray

    def covering(self, groups: np.ndarray | None) -> np.ndarray:
        """As `Envelope.coefficients`, for all the places of each combination, or of each group of them."""
        recipe, values = self.envelope.recipe, self.values.transpose(1, 3, 0, 2)
        # With the high bound negated, the least of either bound is its cover.
        ends = np.stack([values.min(axis=0), -values.max(axis=0)], axis=2)
        np.minimum(ends[recipe.cases :], 0, out=ends[recipe.cases :])
        # A negative factor makes each end the other.
        ends = np.concatenate([ends, ends[:, :, ::-1]])
        found = ends.take(recipe.terms + recipe.term_count * (recipe.factors < 0), axis=0)
        found *= np.abs(recipe.factors)[..., None, None, None]
        if groups is not None:
            found = np.array([found[groups == each].min(axis=0) for each in range(groups.max() + 1)])
        return np.multiply(found.transpose(2, 3, 4, 1, 0), _SIDES, order="C").mT


class Rows:
    """Stands in for the `Bounds` of every row.

    A point that is false in `stands` has NaN, or with `only_standing` is left out: see `Bounds.held`.
    `constants`, one per combination, become a last component.
    """

    def __init__(
        self,
        recipe: Recipe,
        stacks: Sequence[Stack],
        stands: np.ndarray,
        constants: np.ndarray | None = None,
        only_standing: bool = False,
    ) -> None:
        self.recipe, self.names = recipe, recipe.names
        self.stacks, self.stands, self.constants = stacks, stands, constants
        _, self.places, self.components, _ = stacks[0].values.shape
        self.rows, self.held = (
            self.names * self.places,
            stands if only_standing and not stands.all() else None,
        )
        position = np.arange(len(stands)) if self.held is None else np.cumsum(stands) - 1
        self._size, filled = position[-1] + 1, np.zeros(len(stands), dtype=bool)
        self._frames: list[tuple[np.ndarray | slice, np.ndarray, bool]] = []
        for stack in stacks:
            for points, features in zip(stack.points, stack.envelope.features, strict=True):
                points, features = position[points[points >= 0]], features.T[points >= 0]
                self._frames.append((_as_slice(points), features, bool(filled[points].any())))
                filled[points] = True

    @property
    def few(self) -> bool:
        return bool(len(self.rows) * self._size <= FEW * len(self.stacks))

    def only(self, *components: int) -> "Rows":
        """With just these components."""
        some = copy(self)
        some.stacks = [stack._replace(values=stack.values.take(components, axis=2)) for stack in self.stacks]
        some.components, some.constants = len(components), None
        return some

    def take(self, rows: np.ndarray) -> Bounds:
        """Some of the rows, by position."""
        coefficients = (stack.envelope.coefficients(stack.values, rows) for stack in self.stacks)
        return self._superposed(coefficients, rows % len(self.names))

    def every(self) -> Bounds:
        """As `take` of them all, but quicker for many rows at few points."""
        found = self._blank(np.tile(np.arange(len(self.names)), self.places))
        by_place = found.reshape(*found.shape[:3], self.places, -1)[:, : self.components]
        frames = ((stack.envelope, values) for stack in self.stacks for values in stack.values)
        for (at, features, again), (envelope, values) in zip(self._frames, frames, strict=True):
            if len(features):
                own = envelope.every_row(values, features.T)
                by_place[:, :, at] = own + by_place[:, :, at] if again else own
        return self._as_bounds(found, self.rows)

    def alike(self, besides: np.ndarray | None = None) -> np.ndarray:
        """Each combination's group: those with the same factors, constants, and row of `besides`."""
        keys = np.column_stack(
            [each for each in (self.recipe.factors, self.constants, besides) if each is not None]
        )
        numbers: dict[bytes, int] = {}
        return np.array([numbers.setdefault(key.tobytes(), len(numbers)) for key in keys])

    def covers(self, groups: np.ndarray | None = None) -> Bounds:
        """One row over all the places of each combination, or of each group, named for its first."""
        firsts = np.arange(len(self.names)) if groups is None else np.unique(groups, return_index=True)[1]
        return self._superposed((stack.covering(groups) for stack in self.stacks), firsts)

    def _superposed(self, coefficients: Iterable[np.ndarray], combinations: np.ndarray) -> Bounds:
        count, found = self.components, self._blank(combinations)
        by_frame = (own for stack in coefficients for own in stack.mT)
        for (at, features, again), own in zip(self._frames, by_frame, strict=True):
            if again:  # each state of the slack members is zero in the combinations of the others
                found[:, :count, at] += features @ own
            elif isinstance(at, slice):
                np.matmul(features, own, out=found[:, :count, at])
            else:
                found[:, :count, at] = features @ own
        return self._as_bounds(found, tuple(self.names[at] for at in combinations.tolist()))

    def _blank(self, combinations: np.ndarray) -> np.ndarray:
        """(2, components, points, rows), with only the constants and the points that have failed."""
        found = np.empty((2, self.components + (self.constants is not None), self._size, len(combinations)))
        if self.held is None:
            found[:, :, ~self.stands] = np.nan
        if self.constants is not None:
            found[:, -1] = self.constants[combinations]
        return found

    def _as_bounds(self, found: np.ndarray, rows: tuple[str, ...]) -> Bounds:
        low, high = found.transpose(0, 2, 3, 1)
        return Bounds(low, high, rows, self.held)


def _as_slice(points: np.ndarray) -> np.ndarray | slice:
    """A sweep keeps a geometry's points together, and a slice is much the quicker index."""
    together = len(points) and (points[1:] == points[:-1] + 1).all()
    return slice(points[0], points[-1] + 1) if together else points
