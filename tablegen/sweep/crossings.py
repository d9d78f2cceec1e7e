"""Finds the values just either side of each step that a kind declares in `clause_steps`."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from tablegen.calc import Value
from tablegen.spec.model import Kink, ProductSpec
from tablegen.sweep.points import Points

SAMPLES = 24
"""Parts into which a line is cut. A margin that changes sign twice within one part is missed."""
CUTS, PIECES = 9, 8
"""A part that holds a step is cut this often, into this many pieces."""
GRAIN = 1e-6
"""Steps are placed to this share of the values' order of size, so that lines share a step's sides."""


def _grain(size: np.ndarray) -> np.ndarray:
    return GRAIN * 10 ** np.floor(np.log10(size))


def same_place(step: np.ndarray, other: np.ndarray) -> np.ndarray:
    """As nearly as a step is placed. Neither side of a jump is that near the jump."""
    return np.abs(step - other) <= _grain(np.maximum(np.abs(step), GRAIN))


class _Watched(Mapping[str, Any]):
    """A point that notes which of its variables are read."""

    def __init__(self, points: Points, read: set[str]) -> None:
        self.given, self.read = {**points.discrete, **points.continuous}, read

    def __getitem__(self, name: str) -> Any:
        self.read.add(name)
        return self.given[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.given)

    def __len__(self) -> int:
        return len(self.given)


class _Steps:
    """A spec's steps along the variable `name`. `read` gathers the variables that they depend on."""

    def __init__(self, spec: ProductSpec, name: str) -> None:
        self.spec, self.name, self.read = spec, name, set[str]()

    def at(self, points: Points, values: np.ndarray) -> list[Value]:
        with np.errstate(all="ignore"):
            return list(self.spec.all_steps(_Watched(points.setting(self.name, values), self.read)).values())

    def beyond(self, points: Points, values: np.ndarray) -> np.ndarray:
        """Which side of each step the (samples, points) `values` lie on: (steps, samples, points)."""
        steps = self.at(points.take(np.tile(np.arange(points.size), len(values))), values.ravel())
        beyond = np.empty((len(steps), values.size), dtype=bool)
        for row, step in zip(beyond, steps, strict=True):
            np.greater(step.margin if isinstance(step, Kink) else step, 0, out=row)
        return beyond.reshape(-1, *values.shape)

    def sides(self, points: Points, low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        grain = _grain(np.maximum(np.abs(low), np.abs(high)))
        samples = np.linspace(low - grain, high + grain, SAMPLES + 1)
        sides = self.beyond(points, samples)
        step, part, line = np.nonzero(sides[:, :-1] != sides[:, 1:])
        if not len(line):
            return line, low[:0]
        below, width = samples[part, line], (samples[1] - samples[0])[line]
        crossing, first_side, each = points.take(line), sides[step, part, line], np.arange(len(line))
        for _ in range(CUTS):
            width = width / PIECES
            inner = below + width * np.arange(1, PIECES)[:, None]
            same = first_side == self.beyond(crossing, inner)[step, :, each].T
            below = below + width * np.logical_and.accumulate(same).sum(axis=0)
        grains = np.round(below / grain[line])
        jumps = np.array([not isinstance(own, Kink) for own in self.at(crossing, below)])[step]
        line = np.concatenate([line, line[jumps]])
        values = np.concatenate([grains - 2 * jumps, grains[jumps] + 2]) * grain[line]
        inside = (low[line] + grain[line] < values) & (values < high[line] - grain[line])
        return line[inside], values[inside]


def sides_of_steps(
    spec: ProductSpec, points: Points, name: str, low: np.ndarray, high: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Values of `name` strictly between each point's `low` and `high`, after the indices of their points.

    A jump at either end counts, for the end itself may lie on its other side. A kink gives its own place.
    Lines that differ only in what the steps do not read are searched as one.
    """
    lines, steps = np.flatnonzero(low < high), _Steps(spec, name)
    if not len(lines) or not steps.at(points, low):
        return lines[:0], low[:0]
    read = None
    while read != steps.read:  # a step may read more of the variables at other values
        read = set(steps.read)
        keys = [low, high, *(values for other, values in points.continuous.items() if other in read - {name})]
        _, firsts, kinds = np.unique(np.array(keys).T[lines], axis=0, return_index=True, return_inverse=True)
        distinct = lines[firsts]
        kind, values = steps.sides(points.take(distinct), low[distinct], high[distinct])
    found, line = np.nonzero(kind[:, None] == kinds.ravel())
    return lines[line], values[found]
