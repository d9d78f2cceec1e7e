"""What a solved frame does, at any place. The last axis of every array is the cases, then the pairs.

For a stack of frames every array has one more axis, in front.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property, lru_cache

import numpy as np

from tablegen.analysis.frame.effects import Along, Effects, MemberEffects, weighted
from tablegen.analysis.frame.model import Frame, cross

AXIAL, SHEAR_STRONG, SHEAR_WEAK, TORQUE, MOMENT_STRONG, MOMENT_WEAK = range(6)
"""The components of `Response.forces`. Tension is positive, and so is a moment that sags along +y or +z."""

_AT_ENDS = np.array([[0, 1, 2, 3, 5, 4], [6, 7, 8, 9, 11, 10]])
_INSIDE = np.outer([1, -1], [-1.0, 1, 1, -1, -1, 1])[..., None]
"""Each component's row among the forces on a member's start and end, and its sign inside the member."""
_LOAD_AXES = np.array([0, 1, 2, 0, 1, 2])
_LOAD_SHARES = np.repeat([[-1.0, 1, 1, 0, 0, 0], [0, 0, 0, 0, 1, 1]], 2, axis=0)[..., None]
"""Which of a member's loads adds to each component, and whether as a force, by L, or as a moment, by L²."""
_ACROSS = np.array([[1, 2], [5, 4], [7, 8], [11, 10]])
"""Each end's movement and rotation, in the strong plane and in the weak."""
# By power of s: Hermite's shapes for each end's movement and slope, then the clamped beam's for its loads.
_END_SHAPES = np.array([[1, 0, -3, 2, 0, 0], [0, 1, -2, 1, 0, 0], [0, 0, 3, -2, 0, 0], [0, 0, -1, 1, 0, 0]])
_SHAPES = np.vstack([_END_SHAPES, np.array([[0, 0, 3, -7, 5, -1], [0, 0, 2, -3, 0, 1]]) / 120]).T


class _Stations:
    """Places at the shares s of a member's length, as the weights that each gives to things at the two ends.

    `lift` is h²/8 where a station stands for an interval of the share h.
    """

    def __init__(self, s: np.ndarray, lift: np.ndarray | float = 0.0) -> None:
        self.straight, self.lift = np.stack([1 - s, s], axis=-1), (lift + 0 * s)[..., None]
        level, rising = (s**2 - s) / 2, (s**3 - s) / 6
        # What a load at each end adds to a force, then to a moment, beyond the line between the ends' values.
        self.free = np.stack([-level, level, level - rising, rising], axis=-1)
        self.lifted = self.free.copy()
        self.lifted[..., 2:] -= self.lift * self.straight
        self.bent = s[..., None] ** np.arange(len(_SHAPES)) @ _SHAPES
        self.bow = self.bent.copy()
        self.bow[..., 0:3:2] -= self.straight


@lru_cache(maxsize=64)
def _stations(intervals: int) -> _Stations:
    """A member's ends, and the middles of its intervals."""
    share = np.concatenate([[0.0], (np.arange(intervals) + 0.5) / intervals, [1.0]])
    return _Stations(share, ((share > 0) & (share < 1)) / (8 * intervals**2))


def _rows(by_member: np.ndarray, members: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Some rows of (members, rows, terms), for each of these members."""
    *stack, _, count, terms = by_member.shape
    return by_member.reshape(*stack, -1, terms).take(count * members[:, None, None] + rows, axis=-2)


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
        return Response(frame, self.pairs, *(getattr(self, field.name)[index] for field in fields(self)[2:]))

    @property
    def cases(self) -> int:
        return self.instability.shape[-1]

    def _lengths(self, members: np.ndarray) -> np.ndarray:
        return self.frame.lengths[..., members, None, None, None]

    def _across(self, members: np.ndarray, terms: int | None = None) -> np.ndarray:
        """Each end's movement, and its slope times the length: (members, 4, 2 planes, terms)."""
        ends = _rows(self.displacements[..., :terms], members, _ACROSS)
        ends[..., 1::2, :, :] *= self._lengths(members) * np.array([[1.0], [-1.0]])
        return ends

    def _flexibilities(self, members: np.ndarray) -> np.ndarray:
        """L²/EI in both planes."""
        return self._lengths(members) ** 2 / self.frame.rigidities[2:, members].T[:, None, :, None]

    @cached_property
    def _bending(self) -> np.ndarray:
        """What `_SHAPES` multiply in first order: (members, 6, 2 planes, cases)."""
        members = np.arange(len(self.frame.members))
        loads = self.distributed[..., 1:, :] * (self._lengths(members) ** 2 * self._flexibilities(members))
        return np.concatenate([self._across(members, self.cases), loads], axis=-3)

    def _forces(
        self, members: np.ndarray, at: _Stations, components: Sequence[int], free: np.ndarray
    ) -> Along:
        wanted, length = list(components), self._lengths(members)
        ends = _rows(self.end_forces, members, _AT_ENDS[:, wanted])
        ends *= _INSIDE[:, wanted]
        by_end = self.distributed.reshape(*self.frame.lengths.shape, 6, -1)
        loads = _rows(by_end, members, np.add.outer([0, 3, 0, 3], _LOAD_AXES[wanted]))
        loads *= _LOAD_SHARES[:, wanted] * length ** np.array([1, 1, 2, 2])[:, None, None]
        planes = {n: component - MOMENT_STRONG for n, component in enumerate(wanted) if component > TORQUE}
        bowed = {
            n: at.bow @ self._bending[..., members, :, :, :][..., plane, :] for n, plane in planes.items()
        }
        axial = self.axial.take(members, axis=-2)
        return Along(at.straight, ends, weighted(free, loads), bowed, axial, self.pairs)

    def _sag_of_loads(self, members: np.ndarray, at: _Stations) -> np.ndarray:
        return weighted(at.bent[..., 4:], self._bending[..., members, 4:, :, :])

    def deflections_at(self, members: np.ndarray, share: np.ndarray) -> np.ndarray:
        """Movement along local y and z at a `share` of each member's length: (places, 2, terms)."""
        at = _Stations(share[:, None])
        moved = weighted(at.bent[..., :4], self._across(members))
        moved[..., : self.cases] += self._sag_of_loads(members, at)
        return moved[..., 0, :, :]

    def forces_at(self, members: np.ndarray, share: np.ndarray) -> np.ndarray:
        """The six internal forces at a `share` of each member's length: (places, 6, terms)."""
        at = _Stations(share[:, None])
        return self._forces(members, at, range(6), at.free).worked_out()[..., 0, :, :]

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

    def _named(self, along: Along, members: Sequence[int]) -> Effects:
        names = [self.frame.members[member].name for member in members]
        return MemberEffects(along, tuple(name for name in names for _ in along.weights))

    def forces(self, members: Sequence[int], intervals: int, components: Sequence[int] = range(6)) -> Effects:
        """Forces at places that bound those everywhere along the members, peaks between nodes included.

        Within an interval a moment is a parabola, which lies inside its end tangents. Taking the moment
        where they cross can overstate a peak by w·h²/8, and never misses one.
        """
        at = _stations(intervals)
        return self._named(self._forces(np.asarray(members), at, components, at.lifted), members)

    def movement(self, node: int) -> np.ndarray:
        return self.movements[..., node, :, :]

    def sag(self, members: Sequence[int], chords: Sequence[tuple[int, int]], intervals: int) -> Effects:
        """Deflection along local y and z from a line through two nodes per member, bounded as forces are."""
        frame, index, at = self.frame, np.asarray(members), _stations(intervals)
        anchors, ends = (frame.coordinates.take(nodes, axis=-2) for nodes in (chords, frame.ends[index]))
        line = anchors[..., 1:, :] - anchors[..., :1, :]
        along = (((ends - anchors[..., :1, :]) * line).sum(axis=-1) / (line**2).sum(axis=-1))[..., None, None]
        held = frame.axes[..., index, None, 1:, :] @ self.movements.take(chords, axis=-3)
        chord = (1 - along) * held[..., :1, :, :] + along * held[..., 1:, :, :]
        moved = self._across(index)
        moved[..., 0::2, :, :] -= chord
        moved[..., 1::2, :, :] -= chord[..., 1:, :, :] - chord[..., :1, :, :]
        # The lift is by the curvature, M/EI.
        moments = self._forces(index, at, (MOMENT_STRONG, MOMENT_WEAK), at.free)
        soft = self._flexibilities(index)
        lift = -at.lift[..., None] * soft
        sag = Along(
            np.hstack([at.bent[:, :4], -at.lift * at.straight]),
            np.concatenate([moved, moments.ends * soft], axis=-3),
            self._sag_of_loads(index, at) + lift * moments.loaded,
            {plane: lift[..., plane, :] * bow for plane, bow in moments.bowed.items()},
            moments.axial,
            self.pairs,
        )
        return self._named(sag, members)

    def on_supports(self, nodes: Sequence[int], about: Sequence[float] | np.ndarray) -> np.ndarray:
        """The global forces, and moments about a point, that the frame puts on these supports: (6, terms)."""
        acting = -self.reactions.take(nodes, axis=-3)
        arms = self.frame.coordinates.take(nodes, axis=-2) - np.asarray(about)[..., None, :]
        acting[..., 3:, :] += cross(arms[..., None, :], acting[..., :3, :].mT).mT
        return acting.sum(axis=-3)
