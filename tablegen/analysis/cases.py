"""Load cases, combinations and what they do to a structure, in the form that superposition needs.

A *unit case* is a load shape, such as wind from the north at a velocity pressure of one. An *amplitude*
scales unit cases and has a value at each design point: the velocity pressure, the snow load.
"""

from dataclasses import dataclass

import numpy as np

from tablegen.calc import Labels, Value, plain


@dataclass(frozen=True)
class Load:
    """`factor` × the amplitude × the unit case."""

    case: str
    amplitude: str
    factor: float


@dataclass(frozen=True)
class Combination:
    """Loads that act together. No two of them share an amplitude."""

    name: str
    loads: tuple[Load, ...]


@dataclass(frozen=True)
class Bounds:
    """Effects in every combination at every place: `low` and `high` are (points, rows, components).

    A row is one combination at one place. The true value lies between the two, which differ by the
    allowance for second-order effects; take whichever is less favourable.

    If `held` is given, the arrays have only the points at which it is true. Piers and piles can take that.
    """

    low: np.ndarray
    high: np.ndarray
    rows: tuple[str, ...]
    held: np.ndarray | None = None

    def column(self, value: Value) -> np.ndarray:
        """One value, or one per point, shaped to meet a component."""
        column = np.reshape(plain(value), (-1, 1))
        return column if self.held is None or len(column) == 1 else column[self.held]

    def at_every_point(self, values: np.ndarray, elsewhere: float = np.nan) -> np.ndarray:
        """From one value for each point that is held."""
        if self.held is None:
            return values
        spread = np.full(len(self.held), elsewhere, dtype=values.dtype)
        spread[self.held] = values
        return spread

    def magnitude(self, component: int) -> np.ndarray:
        return np.maximum(self.high[..., component], -self.low[..., component])

    def take(self, rows: np.ndarray) -> "Bounds":
        """Some of the rows, by position."""
        low, high = (np.moveaxis(each, 2, 0).take(rows, axis=2) for each in (self.low, self.high))
        return Bounds(np.moveaxis(low, 0, 2), np.moveaxis(high, 0, 2), tuple(self.rows[row] for row in rows))

    def over_places(self) -> "Bounds":
        """One row for each combination, which covers all its places: row r is within row r % their number."""
        names = tuple(dict.fromkeys(self.rows))
        if self.rows != names * (len(self.rows) // len(names)):
            return self
        shape = (len(self.low), -1, len(names), self.low.shape[2])
        return Bounds(self.low.reshape(shape).min(axis=1), self.high.reshape(shape).max(axis=1), names)

    def labels(self, row: np.ndarray) -> Labels:
        """The names of one chosen row per point."""
        return Labels(self.rows, row)
