"""What a solved frame does, at any place. The last axis of every array is the cases, then the pairs.

For a stack of frames every array has one more axis, in front.
"""

from collections.abc import Sequence
from dataclasses import fields
from functools import cached_property, lru_cache

import numpy as np

from tablegen.analysis.frame.model import Frame, cross
from tablegen.records import dataclass

AXIAL, SHEAR_STRONG, SHEAR_WEAK, TORQUE, MOMENT_STRONG, MOMENT_WEAK = range(6)
"""The components of `Response.forces`. Tension is positive, and so is a moment that sags along +y or +z."""

_ALONG_THEN_ACROSS = np.array([[-1.0], [1.0], [1.0]])
_INSIDE = np.array([[-1.0], [1.0], [1.0], [-1.0]])
"""From the forces on a member's start to those inside it."""
_ACROSS = np.array([[1, 2], [5, 4], [7, 8], [11, 10]])
"""Each end's movement and rotation, in the strong plane and in the weak."""
_COEFFICIENTS = 6
"""Under a linearly varying load, a member bends to a polynomial of the fifth degree."""
# By power of s: Hermite's shapes for each end's movement and slope, then the clamped beam's for its loads.
_END_SHAPES = np.array(
    [[1, 0, -3, 2, 0, 0], [0, 1, -2, 1, 0, 0], [0, 0, 3, -2, 0, 0], [0, 0, -1, 1, 0, 0.0]]
).T
_LOAD_SHAPES = np.array([[0, 0, 3, -7, 5, -1], [0, 0, 2, -3, 0, 1]]).T / 120


@dataclass(frozen=True)
class Effects:
    """`values` is (places, components, cases and pairs)."""

    values: np.ndarray
    places: tuple[str, ...]

    def __post_init__(self) -> None:
        assert self.values.shape[-3] == len(self.places)

    def only(self, *components: int) -> "Effects":
        return Effects(self.values.take(components, axis=-2), self.places)


def pairwise(axial: np.ndarray, effects: np.ndarray, pairs: np.ndarray) -> np.ndarray:
    """The axial force of each case of a pair times the effects of the other: (members, effects, pairs)."""
    (i, j), cases = pairs.T, np.eye(axial.shape[-1])
    flat = effects.reshape(-1, len(cases))  # a product picks columns several times faster than an index
    found, other = ((flat @ cases[:, each]).reshape(*effects.shape[:-1], -1) for each in (j, i))
    found *= axial.take(i, axis=-1)[..., None, :]
    other *= (axial.take(j, axis=-1) * (i != j))[..., None, :]
    found += other
    return found


def _powers(share: np.ndarray) -> np.ndarray:
    return np.vander(share, _COEFFICIENTS, increasing=True)


@lru_cache(maxsize=64)
def _stations(intervals: int) -> tuple[np.ndarray, np.ndarray]:
    """The powers of s at a member's ends and the middles of its intervals; and times h²/8 at the middles."""
    share = np.concatenate([[0.0], (np.arange(intervals) + 0.5) / intervals, [1.0]])
    powers = _powers(share)
    return powers, powers * ((share > 0) & (share < 1))[:, None] / (8 * intervals**2)


def _evaluated(powers: np.ndarray, polynomials: np.ndarray) -> np.ndarray:
    """(members, powers, components, terms) at each member's places: (members, places, components, terms)."""
    *members, count, components, terms = polynomials.shape
    found = powers[..., :count] @ polynomials.reshape(*members, count, -1)
    return found.reshape(*members, -1, components, terms)


@dataclass(frozen=True)
class Response:
    """Member arrays are in local axes, reactions in global ones. `instability` is load over buckling load."""

    frame: Frame
    pairs: np.ndarray
    axial: np.ndarray
    distributed: np.ndarray
    displacements: np.ndarray
    end_forces: np.ndarray
    reactions: np.ndarray
    instability: np.ndarray

    def at(self, index: int | None, frame: Frame) -> "Response":
        """Of one `frame` in a stack or, with None, of a `frame` that is a stack of this one alone."""
        own = Response(frame, self.pairs, *(getattr(self, field.name)[index] for field in fields(self)[2:]))
        for name in vars(self).keys() & {"_deflections", "_moments"}:  # if found for a stack, they serve here
            vars(own)[name] = vars(self)[name][index]
        return own

    @property
    def cases(self) -> int:
        return self.instability.shape[-1]

    def _lengths(self, members: np.ndarray) -> np.ndarray:
        return self.frame.lengths[..., members, None, None, None]

    @cached_property
    def _deflections(self) -> np.ndarray:
        """As polynomials in s, the share of a member's length: (members, powers, 2, terms)."""
        length = self.frame.lengths[..., None, None, None]
        ends = self.displacements.take(_ACROSS, axis=-2)
        ends[..., 1::2, :, :] *= length * np.array([[1.0], [-1.0]])
        moved = _evaluated(_END_SHAPES, ends)
        loads = self.distributed[..., 1:, :] * (length**4 / self.frame.rigidities[2:].T[:, None, :, None])
        moved[..., : self.cases] += _evaluated(_LOAD_SHAPES, loads)
        return moved

    @cached_property
    def _moments(self) -> np.ndarray:
        """As polynomials in s: (members, powers, 2, terms)."""
        length, cases, ends = self.frame.lengths[..., None, None], self.cases, self.end_forces
        start, end = self.distributed[..., 0, 1:, :], self.distributed[..., 1, 1:, :]
        moments = np.zeros((*ends.shape[:-2], 2 * _COEFFICIENTS, ends.shape[-1]))
        bowed = self._deflections.reshape(moments.shape)[..., 2:, :cases]
        moments[..., 2:, cases:] = pairwise(self.axial, bowed, self.pairs)
        moments[..., 0, :], moments[..., 1, :] = -ends[..., 5, :], ends[..., 4, :]
        moments[..., 2:4, :] += length * ends[..., 1:3, :]
        moments[..., 4:6, :cases] = start * length**2 / 2
        moments[..., 6:8, :cases] = (end - start) * length**2 / 6
        return moments.reshape(self._deflections.shape)

    def _forces(self, members: np.ndarray, powers: np.ndarray, components: Sequence[int]) -> np.ndarray:
        """(members, places, components, terms)"""
        shape = *self.frame.stack, len(members), powers.shape[-2], len(components), self.end_forces.shape[-1]
        loads = self.distributed.take(members, axis=-4) * (self._lengths(members) * _ALONG_THEN_ACROSS)
        loads[..., 1, :, :] = (loads[..., 1, :, :] - loads[..., 0, :, :]) / 2
        forces, ends = np.empty(shape), self.end_forces[..., members, None, :4, :] * _INSIDE
        for at, component in enumerate(components):
            if component >= MOMENT_STRONG:
                moments = self._moments[..., component - MOMENT_STRONG, :][..., members, :, :]
                np.matmul(powers, moments, out=forces[..., at, :])
                continue
            forces[..., at, :] = ends[..., component, :]
            if component != TORQUE:
                forces[..., at, : self.cases] += powers[..., 1:3] @ loads[..., component, :]
        return forces

    def deflections_at(self, members: np.ndarray, share: np.ndarray) -> np.ndarray:
        """Movement along local y and z at a `share` of each member's length: (places, 2, terms)."""
        return _evaluated(_powers(share)[:, None], self._deflections.take(members, axis=-4))[..., 0, :, :]

    def forces_at(self, members: np.ndarray, share: np.ndarray) -> np.ndarray:
        """The six internal forces at a `share` of each member's length: (places, 6, terms)."""
        return self._forces(members, _powers(share)[:, None], range(6))[..., 0, :, :]

    @cached_property
    def movements(self) -> np.ndarray:
        """Each node's translation in global axes: (nodes, 3, terms)."""
        frame, terms = self.frame, self.displacements.shape[-1]
        nodes, first = np.unique(frame.ends, return_index=True)
        member, end = np.divmod(first, 2)
        local = self.displacements[..., member[:, None], 6 * end[:, None] + np.arange(3), :]
        moved = np.zeros((*frame.stack, len(frame.nodes), 3, terms))
        moved[..., nodes, :, :] = frame.axes.take(member, axis=-3).mT @ local
        return moved

    def _named(self, values: np.ndarray, members: Sequence[int]) -> Effects:
        names = [self.frame.members[member].name for member in members]
        places = tuple(name for name in names for _ in range(values.shape[-3]))
        return Effects(values.reshape(*self.frame.stack, -1, *values.shape[-2:]), places)

    def forces(self, members: Sequence[int], intervals: int, components: Sequence[int] = range(6)) -> Effects:
        """Forces at places that bound those everywhere along the members, peaks between nodes included.

        Within an interval a moment is a parabola, which lies inside its end tangents. Taking the moment
        where they cross can overstate a peak by w·h²/8, and never misses one.
        """
        index, (powers, lift) = np.asarray(members), _stations(intervals)
        forces = self._forces(index, powers, components)
        loads = self.distributed[..., index, :, 1:, :] * self._lengths(index) ** 2
        loads[..., 1, :, :] -= loads[..., 0, :, :]
        for at, component in enumerate(components):
            if component >= MOMENT_STRONG:
                forces[..., at, : self.cases] -= lift[:, :2] @ loads[..., component - MOMENT_STRONG, :]
        return self._named(forces, members)

    def movement(self, node: int) -> np.ndarray:
        return self.movements[..., node, :, :]

    def sag(self, members: Sequence[int], chords: Sequence[tuple[int, int]], intervals: int) -> Effects:
        """Deflection along local y and z from a line through two nodes per member, bounded as forces are."""
        frame, index, (powers, lift) = self.frame, np.asarray(members), _stations(intervals)
        anchors, ends = (frame.coordinates.take(nodes, axis=-2) for nodes in (chords, frame.ends[index]))
        line = anchors[..., 1:, :] - anchors[..., :1, :]
        along = (((ends - anchors[..., :1, :]) * line).sum(axis=-1) / (line**2).sum(axis=-1))[..., None, None]
        held = frame.axes[..., index, None, 1:, :] @ self.movements.take(chords, axis=-3)
        chord = (1 - along) * held[..., :1, :, :] + along * held[..., 1:, :, :]
        moved = self._deflections.take(index, axis=-4)
        moved[..., 0, :, :] -= chord[..., 0, :, :]
        moved[..., 1, :, :] -= chord[..., 1, :, :] - chord[..., 0, :, :]
        curved = self._moments.take(index, axis=-4) * (
            self._lengths(index) ** 2 / frame.rigidities[2:, index].T[:, None, :, None]
        )
        return self._named(
            _evaluated(np.hstack([powers, -lift]), np.concatenate([moved, curved], -3)), members
        )

    def on_supports(self, nodes: Sequence[int], about: Sequence[float] | np.ndarray) -> np.ndarray:
        """The global forces, and moments about a point, that the frame puts on these supports: (6, terms)."""
        acting = -self.reactions.take(nodes, axis=-3)
        arms = self.frame.coordinates.take(nodes, axis=-2) - np.asarray(about)[..., None, :]
        acting[..., 3:, :] += cross(arms[..., None, :], acting[..., :3, :].mT).mT
        return acting.sum(axis=-3)
