"""A frame and its loads. Global y is up.

A member's local x runs from its start to its end, local y along its depth, and z = x × y. "Strong"
bending is about local z, and deflects the member along its depth.

A *stack* is several frames that differ only in where their nodes are and how they are loaded. Any of its
coordinates may be an array with a value for each frame, and its arrays have that axis first.
"""

from collections.abc import Hashable, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Protocol, TypeAlias

import numpy as np

Vector: TypeAlias = tuple[Any, Any, Any]

FIXED = (True,) * 6


def vectors(each: Sequence[Vector], stack: tuple[int, ...]) -> np.ndarray:
    """(*stack, vectors, 3)"""
    if not stack:
        return np.array(each, dtype=float)
    found = np.empty((len(each), 3, *stack))
    for row, vector in zip(found, each, strict=True):
        row[0], row[1], row[2] = vector
    return np.ascontiguousarray(found.transpose(2, 0, 1))


def cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    ahead, behind = [1, 2, 0], [2, 0, 1]
    return a[..., ahead] * b[..., behind] - a[..., behind] * b[..., ahead]


class Section(Protocol):
    @property
    def area(self) -> float: ...
    @property
    def inertia_strong(self) -> float: ...
    @property
    def inertia_weak(self) -> float: ...
    @property
    def torsion_constant(self) -> float: ...
    @property
    def modulus(self) -> float: ...
    @property
    def shear_modulus(self) -> float: ...
    @property
    def weight(self) -> float: ...
    @property
    def depth(self) -> float: ...


@dataclass(frozen=True)
class Member:
    """`releases` name the local axes ("x", "y", "z") about which the start and the end turn freely.

    A `tie` stands for crossed tension-only braces: it is not allowed to buckle in the analysis. A `bar`
    leans on its ends, but its buckling between them is left to its own check. A `slack` one has no axial
    stiffness.
    """

    start: int
    end: int
    section: Section
    group: str
    name: str
    depth_towards: Vector
    releases: tuple[str, str]
    tie: bool
    bar: bool = False
    slack: bool = False


@dataclass
class Frame:
    """Complete a frame before loading or solving it.

    `springs` are a node's stiffnesses to the ground. `seats` give, in order, a node's host and the freedoms
    that it shares with it. `tension_only` gives each such member the one that crosses it, if any. `labels`
    name nodes in the reason for a mechanism. `stack` is () for one frame, or how many it stands for.
    """

    nodes: list[Vector] = field(default_factory=list)
    members: list[Member] = field(default_factory=list)
    supports: dict[int, tuple[bool, ...]] = field(default_factory=dict)
    groups: dict[str, list[int]] = field(default_factory=dict)
    springs: dict[int, tuple[float, ...]] = field(default_factory=dict)
    seats: dict[int, tuple[int, tuple[int, ...]]] = field(default_factory=dict)
    tension_only: dict[int, int | None] = field(default_factory=dict)
    labels: dict[int, str] = field(default_factory=dict)
    stack: tuple[int, ...] = ()

    @classmethod
    def stacked(cls, frames: Sequence["Frame"]) -> "Frame":
        """Of frames with the same `layout`."""
        return frames[0]._placed(
            *(np.stack([getattr(f, name) for f in frames]) for name in ("coordinates", "axes"))
        )

    def among(self, frames: Sequence[int]) -> "Frame":
        """Some frames of a stack."""
        return (
            self
            if len(frames) == self.stack[0]
            else self._placed(self.coordinates[frames], self.axes[frames])
        )

    def _placed(self, coordinates: np.ndarray, axes: np.ndarray) -> "Frame":
        stack = replace(self, nodes=list(map(tuple, coordinates.transpose(1, 2, 0))), stack=(len(axes),))
        stack.coordinates, stack.axes = coordinates, axes
        return stack

    @property
    def layout(self) -> Hashable:
        """All but its geometry."""
        members = tuple((m.start, m.end, m.group, m.name, m.releases, m.tie, m.bar) for m in self.members)
        held = (tuple(each.items()) for each in (self.supports, self.springs, self.seats))
        return len(self.nodes), members, self.rigidities.tobytes(), *held

    def node(self, x: Any, y: Any, z: Any, held: tuple[bool, ...] | None = None) -> int:
        """`held` makes it a support: the movements along x, y, z, then the rotations about them."""
        self.nodes.append((x, y, z))
        if held:
            self.supports[len(self.nodes) - 1] = held
        return len(self.nodes) - 1

    def member(
        self,
        start: int,
        end: int,
        section: Section,
        group: str,
        depth_towards: Vector,
        *,
        name: str = "",
        releases: tuple[str, str] = ("", ""),
        pieces: int = 1,
        tie: bool = False,
        bar: bool = False,
    ) -> list[int]:
        """Add a member and return its pieces. One that may buckle between its ends needs two."""
        a, b = self.nodes[start], self.nodes[end]
        inner = [
            self.node(*(p + (q - p) * piece / pieces for p, q in zip(a, b, strict=True)))
            for piece in range(1, pieces)
        ]
        joints, first = [start, *inner, end], len(self.members)
        for piece in range(pieces):
            free = (releases[0] if piece == 0 else "", releases[1] if piece == pieces - 1 else "")
            ends = joints[piece : piece + 2]
            self.members.append(
                Member(ends[0], ends[1], section, group, name or group, depth_towards, free, tie, bar)
            )
        added = list(range(first, first + pieces))
        self.groups.setdefault(group, []).extend(added)
        return added

    @cached_property
    def coordinates(self) -> np.ndarray:
        return vectors(self.nodes, self.stack)

    @cached_property
    def ends(self) -> np.ndarray:
        return np.array([(member.start, member.end) for member in self.members])

    @cached_property
    def _runs(self) -> np.ndarray:
        return self.coordinates.take(self.ends[:, 1], axis=-2) - self.coordinates.take(
            self.ends[:, 0], axis=-2
        )

    @cached_property
    def lengths(self) -> np.ndarray:
        return np.linalg.norm(self._runs, axis=-1)

    @cached_property
    def axes(self) -> np.ndarray:
        """Each member's local x, y and z as rows."""
        x = self._runs / self.lengths[..., None]
        z = cross(x, vectors([member.depth_towards for member in self.members], self.stack))
        z /= np.linalg.norm(z, axis=-1, keepdims=True)
        return np.stack([x, cross(z, x), z], axis=-2)

    @cached_property
    def weights(self) -> np.ndarray:
        """Per length."""
        return np.array([member.section.weight for member in self.members])

    @cached_property
    def rigidities(self) -> np.ndarray:
        """EA, GJ, EI strong and EI weak, as rows over the members."""
        sections = {id(member.section): member.section for member in self.members}
        found = {
            key: (
                s.modulus * s.area,
                s.shear_modulus * s.torsion_constant,
                s.modulus * s.inertia_strong,
                s.modulus * s.inertia_weak,
            )
            for key, s in sections.items()
        }
        rigidities = np.array([found[id(member.section)] for member in self.members]).T
        rigidities[0, [member.slack for member in self.members]] = 0.0
        return rigidities


class Loading:
    """The loads of each unit case, in global axes."""

    def __init__(self, frame: Frame, cases: Sequence[str]) -> None:
        self.frame = frame
        self.cases = {name: index for index, name in enumerate(cases)}
        self.distributed = np.zeros((*frame.stack, len(frame.members), 2, 3, len(cases)))
        self.nodal = np.zeros((*frame.stack, len(frame.nodes), 6, len(cases)))

    @classmethod
    def stacked(cls, stack: Frame, each: Sequence["Loading"]) -> "Loading":
        loading = cls(stack, list(each[0].cases))
        for at, own in enumerate(each):
            loading.distributed[at], loading.nodal[at] = own.distributed, own.nodal
        return loading

    def among(self, stack: Frame, frames: Sequence[int]) -> "Loading":
        """That of some `frames` of a stack, which make `stack`."""
        some = copy(self)
        some.frame, some.distributed, some.nodal = stack, self.distributed[frames], self.nodal[frames]
        return some

    def spread(
        self,
        case: str,
        members: Sequence[int],
        load: Vector | np.ndarray,
        end: Vector | np.ndarray | None = None,
    ) -> None:
        """A load per length, one for all members or a row for each. With `end` it varies linearly to that."""
        index = np.asarray(members, dtype=np.intp)
        ends = np.asarray(load)[..., None, :] if end is None else np.stack(np.broadcast_arrays(load, end), -2)
        self.distributed[..., self.cases[case]][..., index, :, :] += ends

    def push(self, case: str, nodes: int | Sequence[int], load: Sequence[float] | np.ndarray) -> None:
        """Three forces, and optionally three moments, on each node."""
        self.nodal[..., : len(load), self.cases[case]][..., nodes, :] += load

    def self_weight(self, case: str, direction: Vector = (0, -1, 0)) -> None:
        self.distributed[..., self.cases[case]] += self.frame.weights[:, None, None] * direction
