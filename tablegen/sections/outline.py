"""A cross-section as a polygon with holes, whatever it was drawn or described with."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256

from tablegen.drawing import XY

Ring = tuple[XY, ...]


def signed_area(ring: Sequence[XY]) -> float:
    """Positive if it runs counterclockwise."""
    return sum(x * v - u * y for (x, y), (u, v) in zip(ring, (*ring[1:], ring[0]), strict=True)) / 2


@dataclass(frozen=True)
class Outline:
    """In inches, x across and y up as drawn. A ring does not repeat its first point.

    `outer` runs counterclockwise and each hole clockwise. Curves are already short straight sides.
    """

    outer: Ring
    holes: tuple[Ring, ...] = ()

    @property
    def rings(self) -> tuple[Ring, ...]:
        return (self.outer, *self.holes)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top."""
        xs, ys = zip(*self.outer, strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def width(self) -> float:
        return self.bounds[2] - self.bounds[0]

    @property
    def depth(self) -> float:
        return self.bounds[3] - self.bounds[1]

    @property
    def size(self) -> float:
        return max(self.width, self.depth)

    @cached_property
    def area(self) -> float:
        return sum(map(signed_area, self.rings))

    @cached_property
    def digest(self) -> str:
        return sha256(repr((self.outer, self.holes)).encode()).hexdigest()
