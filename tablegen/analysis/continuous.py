"""A prismatic beam on any number of level supports, some of which can only pull it up.

Loads and deflections are positive downward, reactions upward, and moments when they sag. The beam is
written with singularity functions, so every result is exact: there is no mesh and no sampling.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from math import factorial
from typing import NamedTuple

import numpy as np

SAME_PLACE = 1e-6
"""Positions closer than this differ only by the rounding of their units."""
_NOISE = 1e-9


@dataclass(frozen=True)
class Beam:
    """`stiffness` is EI and `shear_stiffness` GA, which may be infinite. `pushes` marks two-way supports."""

    length: float
    supports: np.ndarray
    pushes: np.ndarray
    stiffness: float
    shear_stiffness: float = np.inf


@dataclass(frozen=True)
class Loads:
    """The beam's own `weight` per length, rows of (position, force), and rows of (start, end, intensity)."""

    weight: float
    points: np.ndarray
    lines: np.ndarray

    def integral(self, x: np.ndarray, order: int) -> np.ndarray:
        """The load to the left of `x`, integrated `order` more times. At order -1, its intensity."""
        start, end, intensity = self.lines.T
        spread = (_ramp(x, start, order + 1) - _ramp(x, end, order + 1)) @ intensity
        spread += self.weight * x ** (order + 1) / factorial(order + 1)
        return spread if order < 0 else spread + _ramp(x, self.points[:, 0], order) @ self.points[:, 1]

    def resultant(self, length: float) -> tuple[float, float]:
        """The total load and where it acts."""
        total, moment = (float(self.integral(np.array([length]), order)[0]) for order in (0, 1))
        return total, length - moment / total


def _ramp(x: np.ndarray, origins: np.ndarray, power: int) -> np.ndarray:
    """Macaulay's <x - a>ⁿ / n!, with a row for each x and a column for each origin."""
    past = x[:, None] - origins
    ramp = (past >= 0) / factorial(power)
    for _ in range(power):  # many times faster than a float power
        ramp *= past
    return ramp


@dataclass(frozen=True)
class Peak:
    value: float
    at: float


class Stretches(NamedTuple):
    """Lengths of a beam under even load, along the last axis, each with the forces at its middle."""

    middle: np.ndarray
    half: np.ndarray
    moment: np.ndarray
    shear: np.ndarray
    intensity: np.ndarray

    def sections(self, arm: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The position, moment and shear wherever |M| + arm·|V| can peak.

        That is at each end of a stretch, and where the slopes of the two terms cancel: V = ±arm·q.
        """
        level = self.shear / self.intensity
        inner = (np.clip(level + shift, -self.half, self.half) for shift in {-arm, arm})
        found = [
            (
                self.middle + x,
                self.moment + x * (self.shear - self.intensity * x / 2),
                self.shear - self.intensity * x,
            )
            for x in (-self.half, self.half, *inner)
        ]
        at, moment, shear = (np.concatenate(each, axis=-1) for each in zip(*found, strict=True))
        return at, moment, shear


@dataclass(frozen=True)
class Response:
    """`holding` marks the supports that are not slack. `rigid` is EI times the left end's drop and turn."""

    beam: Beam
    loads: Loads
    holding: np.ndarray
    reactions: np.ndarray
    rigid: np.ndarray

    def _integral(self, x: np.ndarray, order: int) -> np.ndarray:
        return _ramp(x, self.beam.supports, order) @ self.reactions - self.loads.integral(x, order)

    def shear(self, x: np.ndarray) -> np.ndarray:
        """Just to the right of `x`."""
        return self._integral(x, 0)

    def moment(self, x: np.ndarray) -> np.ndarray:
        return self._integral(x, 1)

    def deflection(self, x: np.ndarray) -> np.ndarray:
        bending = (self.rigid[0] + self.rigid[1] * x - self._integral(x, 3)) / self.beam.stiffness
        return bending + self.moment(x) / self.beam.shear_stiffness

    @cached_property
    def _segments(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The middle, half length and load intensity of each stretch over which nothing changes."""
        beam, loads = self.beam, self.loads
        places = [np.array([0.0, beam.length]), beam.supports, loads.points[:, 0], loads.lines[:, :2].ravel()]
        edges = np.unique(np.concatenate(places))
        half = np.diff(edges) / 2
        real = half > SAME_PLACE
        middle = (edges[:-1] + half)[real]
        return middle, half[real], loads.integral(middle, -1)

    @cached_property
    def stretches(self) -> Stretches:
        middle, half, intensity = self._segments
        return Stretches(middle, half, self.moment(middle), self.shear(middle), intensity)

    @cached_property
    def shear_outline(self) -> tuple[np.ndarray, np.ndarray]:
        """The positions and values of the shear diagram's corners, from left to right."""
        middle, half, intensity = self._segments
        offsets = np.outer(half, (-1, 1))
        shear = self.shear(middle)[:, None] - intensity[:, None] * offsets
        return (middle[:, None] + offsets).ravel(), shear.ravel()

    @cached_property
    def moment_stations(self) -> np.ndarray:
        """Every place where the moment can peak: the ends of segments and the zeros of shear."""
        middle, _, intensity = self._segments
        return self._stations((self.shear(middle) / intensity)[:, None])

    @cached_property
    def deflection_stations(self) -> np.ndarray:
        """Every place where the deflection can peak. Within a segment its slope is a cubic."""
        middle, _, intensity = self._segments
        shear, soft = self.shear(middle), self.beam.stiffness / self.beam.shear_stiffness
        slope = self.rigid[1] - self._integral(middle, 2) + soft * shear
        lower_terms = np.stack([-shear / 2, -self.moment(middle) - soft * intensity, slope], axis=1)
        companion = np.tile(np.eye(3, k=-1), (len(middle), 1, 1))
        companion[:, 0] = -lower_terms / (intensity[:, None] / 6)
        return self._stations(np.linalg.eigvals(companion).real)

    @cached_property
    def _station_moments(self) -> np.ndarray:
        return self.moment(self.moment_stations)

    @cached_property
    def _station_deflections(self) -> np.ndarray:
        return self.deflection(self.deflection_stations)

    def _stations(self, offsets: np.ndarray) -> np.ndarray:
        middle, half = (column[:, None] for column in self._segments[:2])
        return np.unique(middle + np.hstack([-half, half, np.clip(offsets, -half, half)]))

    def peak_shear(self) -> Peak:
        x, shear = self.shear_outline
        return _peak(x, np.abs(shear))

    def peak_moment(self, sign: int) -> Peak:
        """The size of the largest sagging (1) or hogging (-1) moment; zero if there is none."""
        moment = sign * self._station_moments
        return _peak(self.moment_stations, np.where(moment > _NOISE * np.abs(moment).max(), moment, 0.0))

    def peak_deflection(self, sign: int, start: float, end: float) -> Peak:
        """The size of the largest drop (1) or rise (-1) between supports or ends; zero if there is none."""
        x = self.deflection_stations
        within = (x >= start - 4 * SAME_PLACE) & (x <= end + 4 * SAME_PLACE)
        return _peak(x[within], np.maximum(sign * self._station_deflections[within], 0.0))


def _peak(x: np.ndarray, values: np.ndarray) -> Peak:
    largest = float(values.max())
    return Peak(largest, float(x[np.argmax(values >= largest * (1 - _NOISE))]))


def balance(beam: Beam, loads: Loads) -> np.ndarray | None:
    """Reactions at two supports that hold the loads with no hoist pushing; None if the beam tips over."""
    total, center = loads.resultant(beam.length)
    order = np.argsort(beam.supports)
    for left, right in combinations(order, 2):
        share = (center - beam.supports[left]) / (beam.supports[right] - beam.supports[left])
        if (share > _NOISE or beam.pushes[right]) and (1 - share > _NOISE or beam.pushes[left]):
            reactions = np.zeros(len(order))
            reactions[[left, right]] = total * (1 - share), total * share
            return reactions
    return None


def respond(beam: Beam, loads: Loads) -> Response | None:
    """The state in which no hoist pushes and the beam stands clear above each slack one, or None if it tips.

    This is the active-set method on the complementary energy, whose minimum is unique. A hoist that is
    let go is taken up again if the beam later sinks onto it.
    """
    reactions = balance(beam, loads)
    if reactions is None:
        return None
    total = reactions.sum()
    holding = np.ones(len(reactions), dtype=bool)
    for _ in range(100 * len(reactions)):
        response = _held_by(beam, loads, holding)
        pushing = ~beam.pushes & (response.reactions < -_NOISE * total)
        if pushing.any():
            # Go from the last admissible reactions towards these, until the first hoist is unloaded.
            change = response.reactions - reactions
            shares = np.where(pushing, reactions, np.inf) / np.where(pushing, -change, 1.0)
            reactions = reactions + shares.min() * change
            holding = holding & (np.arange(len(holding)) != shares.argmin())
            continue
        reactions = response.reactions
        sunk = np.where(holding, 0.0, response.deflection(beam.supports))
        if sunk.max() <= 1e-13 * total * beam.length**3 / beam.stiffness:
            return response
        holding = holding | (np.arange(len(holding)) == sunk.argmax())
    raise ArithmeticError("the slack supports did not settle")


def _held_by(beam: Beam, loads: Loads, holding: np.ndarray) -> Response:
    """No deflection at the holding supports, and no shear or moment past the right end."""
    x, end = beam.supports[holding], np.array([beam.length])
    soft, count = beam.stiffness / beam.shear_stiffness, len(x)
    matrix = np.zeros((count + 2, count + 2))
    matrix[:count] = np.column_stack([soft * _ramp(x, x, 1) - _ramp(x, x, 3), np.ones(count), x])
    matrix[count:, :count] = np.ones(count), beam.length - x
    drops = soft * loads.integral(x, 1) - loads.integral(x, 3)
    known = np.concatenate([drops, loads.integral(end, 0), loads.integral(end, 1)])
    scale = np.abs(matrix).max(axis=1)
    solution = np.linalg.solve(matrix / scale[:, None], known / scale)
    reactions = np.zeros(len(holding))
    reactions[holding] = solution[:count]
    return Response(beam, loads, holding, reactions, solution[count:])
