"""What a solved frame does, at any place. The last axis of every array is the cases, then the pairs."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from tablegen.analysis.frame.model import Frame

AXIAL, SHEAR_STRONG, SHEAR_WEAK, TORQUE, MOMENT_STRONG, MOMENT_WEAK = range(6)
"""The components of `Response.forces`. Tension is positive, and so is a moment that sags along +y or +z."""

_ALONG_THEN_ACROSS = np.array([[-1.0], [1.0], [1.0]])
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

    def only(self, *components: int) -> "Effects":
        return Effects(self.values.take(components, axis=1), self.places)


def pairwise(axial: np.ndarray, effect: np.ndarray, pairs: np.ndarray) -> np.ndarray:
    """The axial force of each case of a pair times the effect of the other."""
    i, j = pairs.T
    found = axial.take(i, axis=-1) * effect.take(j, axis=-1)
    found += (axial.take(j, axis=-1) * (i != j)) * effect.take(i, axis=-1)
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
    members, count, *rest = polynomials.shape
    return (powers[..., :count] @ polynomials.reshape(members, count, -1)).reshape(members, -1, *rest)


@dataclass(frozen=True)
class Response:
    """Member arrays are in local axes, reactions in global ones. `instability` is load over buckling load."""

    frame: Frame
    pairs: np.ndarray
    distributed: np.ndarray
    axial: np.ndarray
    displacements: np.ndarray
    end_forces: np.ndarray
    reactions: np.ndarray
    instability: np.ndarray

    @property
    def cases(self) -> int:
        return self.axial.shape[1]

    @cached_property
    def _deflections(self) -> np.ndarray:
        """As polynomials in s, the share of a member's length: (members, powers, 2, terms)."""
        length = self.frame.lengths[:, None, None, None]
        ends = self.displacements[:, [[1, 2], [5, 4], [7, 8], [11, 10]]]
        ends[:, 1::2] *= length * np.array([[1.0], [-1.0]])
        moved = _evaluated(_END_SHAPES, ends)
        loads = self.distributed[:, :, 1:] * (length**4 / self.frame.rigidities[2:].T[:, None, :, None])
        moved[..., : self.cases] += _evaluated(_LOAD_SHAPES, loads)
        return moved

    @cached_property
    def _moments(self) -> np.ndarray:
        """As polynomials in s: (members, powers, 2, terms)."""
        length, cases = self.frame.lengths[:, None, None], self.cases
        start, end = self.distributed[:, 0, 1:], self.distributed[:, 1, 1:]
        moments = np.zeros(self._deflections.shape)
        moments[:, 1:, :, cases:] = pairwise(
            self.axial[:, None, None], self._deflections[:, 1:, :, :cases], self.pairs
        )
        moments[:, 0] = self.end_forces[:, (5, 4)] * np.array([[-1.0], [1.0]])
        moments[:, 1] += length * self.end_forces[:, 1:3]
        moments[:, 2, :, :cases] = start * length**2 / 2
        moments[:, 3, :, :cases] = (end - start) * length**2 / 6
        return moments

    def _forces(self, members: np.ndarray, powers: np.ndarray) -> np.ndarray:
        """(members, places, 6, terms)"""
        moments = _evaluated(powers, self._moments[members])
        forces = np.empty((*moments.shape[:2], 6, moments.shape[3]))
        forces[:, :, :4] = self.end_forces[members, None, :4] * np.array([[-1, 1, 1, -1.0]]).T
        forces[:, :, 4:] = moments
        loads = self.distributed[members] * (
            self.frame.lengths[members, None, None, None] * _ALONG_THEN_ACROSS
        )
        loads[:, 1] = (loads[:, 1] - loads[:, 0]) / 2
        forces[:, :, :3, : self.cases] += _evaluated(powers[..., 1:], loads)
        return forces

    def deflections_at(self, members: np.ndarray, share: np.ndarray) -> np.ndarray:
        """Movement along local y and z at a `share` of each member's length: (places, 2, terms)."""
        return _evaluated(_powers(share)[:, None], self._deflections[members])[:, 0]

    def forces_at(self, members: np.ndarray, share: np.ndarray) -> np.ndarray:
        """The six internal forces at a `share` of each member's length: (places, 6, terms)."""
        return self._forces(members, _powers(share)[:, None])[:, 0]

    @cached_property
    def movements(self) -> np.ndarray:
        """Each node's translation in global axes: (nodes, 3, terms)."""
        moved = np.zeros((len(self.frame.nodes), 3, self.displacements.shape[2]))
        for end in (0, 1):
            local = self.displacements[:, 6 * end : 6 * end + 3]
            moved[self.frame.ends[:, end]] = self.frame.axes.transpose(0, 2, 1) @ local
        return moved

    def _named(self, values: np.ndarray, members: Sequence[int]) -> Effects:
        names = [self.frame.members[member].name for member in members]
        places = tuple(name for name in names for _ in range(values.shape[1]))
        return Effects(values.reshape(-1, *values.shape[2:]), places)

    def forces(self, members: Sequence[int], intervals: int) -> Effects:
        """Forces at places that bound those everywhere along the members, peaks between nodes included.

        Within an interval a moment is a parabola, which lies inside its end tangents. Taking the moment
        where they cross can overstate a peak by w·h²/8, and never misses one.
        """
        index, (powers, lift) = np.asarray(members), _stations(intervals)
        forces = self._forces(index, powers)
        loads = self.distributed[index, :, 1:] * self.frame.lengths[index, None, None, None] ** 2
        loads[:, 1] -= loads[:, 0]
        forces[:, :, 4:, : self.cases] -= _evaluated(lift, loads)
        return self._named(forces, members)

    def movement(self, node: int) -> np.ndarray:
        return self.movements[node]

    def sag(self, members: Sequence[int], chords: Sequence[tuple[int, int]], intervals: int) -> Effects:
        """Deflection along local y and z from a line through two nodes per member, bounded as forces are."""
        frame, index, (powers, lift) = self.frame, np.asarray(members), _stations(intervals)
        anchors, ends = frame.coordinates[np.array(chords)], frame.coordinates[frame.ends[index]]
        line = anchors[:, 1:] - anchors[:, :1]
        along = (((ends - anchors[:, :1]) * line).sum(axis=2) / (line**2).sum(axis=2))[:, :, None, None]
        held = frame.axes[index, None, 1:] @ self.movements[np.array(chords)]
        chord = (1 - along) * held[:, :1] + along * held[:, 1:]
        moved = self._deflections[index]
        moved[:, 0] -= chord[:, 0]
        moved[:, 1] -= chord[:, 1] - chord[:, 0]
        flexibility = (frame.lengths[index] ** 2 / frame.rigidities[2:, index]).T[:, None, :, None]
        bent = _evaluated(lift, self._moments[index]) * flexibility
        return self._named(_evaluated(powers, moved) - bent, members)

    def on_supports(self, nodes: Sequence[int], about: Sequence[float]) -> np.ndarray:
        """The global forces, and moments about a point, that the frame puts on these supports: (6, terms)."""
        acting = -self.reactions[list(nodes)]
        arms = (self.frame.coordinates[list(nodes)] - about)[:, :, None]
        ahead, behind = (1, 2, 0), (2, 0, 1)
        acting[:, 3:] += arms[:, ahead] * acting[:, behind] - arms[:, behind] * acting[:, ahead]
        return acting.sum(axis=0)
