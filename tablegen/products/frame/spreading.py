"""Carries a pressure on a surface to its members, by statics.

A *profile* is how a pressure varies one way across the surface: straight stretches, each
(from, to, value there, value there). A pressure is a profile from edge to edge times one along z.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TypeAlias

import numpy as np

from tablegen.calc import Value
from tablegen.products.frame.load_model import CANOPY, Surface
from tablegen.products.frame.shape import SNAP, Shape
from tablegen.products.frame.structure import Line, Model, Unbuildable

Profile: TypeAlias = tuple[tuple[Value, Value, Value, Value], ...]
"""Places are shares of the surface's size that way."""
EVEN: Profile = ((0.0, 1.0, 1.0, 1.0),)


def stepped(places: Sequence[Value], values: Sequence[Value]) -> Profile:
    """Level stretches, which change at the `places`."""
    return tuple(zip((0.0, *places), (*places, 1.0), values, values, strict=True))


def _outermost(positions: np.ndarray) -> list[np.ndarray]:
    """Of (nodes, points, 3), the two that lie furthest apart, in the order given."""
    apart = np.linalg.norm((positions[:, None] - positions)[..., :2], axis=3)
    pair = np.divmod(apart.reshape(-1, apart.shape[2]).argmax(axis=0), len(positions))
    return [positions[node, np.arange(len(node))] for node in pair]


class Plane:
    """A surface at every point. It runs from its low edge to its high one; a canopy's, out from the wall."""

    def __init__(self, shape: Shape, surface: Surface) -> None:
        self.shape, self.surface, topology = shape, surface, shape.topology
        self.carrier = shape.spec.members[surface.on]
        nodes = topology.nodes_of[surface.on]
        edges = [shape.positions[node] for node in surface.edges or nodes[:2]]
        if self.carrier.through and not surface.edges:
            edges = _outermost(np.stack([shape.positions[node] for node in nodes]))
        first, second = (edge * (1, 1, 0) for edge in edges)
        rising = (second - first)[:, 0 if surface.loads == CANOPY else 1] >= 0
        self.start, end = np.where(rising[:, None], first, second), np.where(rising[:, None], second, first)
        self.length = np.linalg.norm(end - self.start, axis=1)
        self.axis = (end - self.start) / self.length[:, None]
        self.tilt = np.arcsin(np.minimum(np.abs(self.axis[:, 1]), 1))
        self.forward = np.where(self.axis[:, 0] < 0, -1.0, 1.0)
        self.normal = self.forward[:, None] * np.stack(
            [-self.axis[:, 1], self.axis[:, 0], 0 * self.tilt], axis=1
        )
        self.width = shape(surface.width) if surface.width else shape.row_length
        middle = (edges[0] + edges[1])[:, 2] / 2 + shape.bays * shape.spacing / 2
        self.side = middle - self.width / 2
        self.low_edge = np.minimum(first, second)[:, 1] + shape(surface.above)
        self.plan = self.length * np.cos(self.tilt)
        self.rise = self.length * np.sin(self.tilt)

    def share(self, node: str) -> np.ndarray:
        """How far from the first edge a node lies."""
        return ((self.shape.positions[node] - self.start) * self.axis).sum(axis=1) / self.length

    @cached_property
    def bearings(self) -> np.ndarray:
        """Shares at which the member that slopes with it is held, in order: (bearings, points)."""
        topology, host = self.shape.topology, self.surface.on
        if self.carrier.through:
            hosts = {topology.hosted[n][0] if n in topology.hosted else "" for n in topology.nodes_of[host]}
            host = hosts.pop() if len(hosts) == 1 else ""
        held = [self.share(node) for node in topology.bearings(host)] if host else []
        return np.sort(np.clip(held or [np.full(self.shape.size, 0.5)], 0, 1), axis=0)

    @cached_property
    def frames(self) -> np.ndarray:
        """The same along z, for the frames."""
        shape = self.shape
        first = (self.width - shape.bays * shape.spacing) / 2
        return np.clip((first + np.outer(range(shape.bays + 1), shape.spacing)) / self.width, 0, 1)


def _integrals(profile: np.ndarray, low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The load within each interval, and its moment about zero."""
    start, end, first, last = profile.T[:, :, None]
    a, b = (np.minimum(np.maximum(each, start), end) for each in (low, high))
    slope = (last - first) / np.maximum(end - start, 1e-12)
    p, q = first + slope * (a - start), first + slope * (b - start)
    return ((p + q) / 2 * (b - a)).sum(axis=0), ((b - a) * (p * (2 * a + b) + q * (a + 2 * b)) / 6).sum(
        axis=0
    )


def along_pieces(profile: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """At each piece's two `ends`, the straight load with the same resultant and moment: (pieces, 2)."""
    low, high = ends.min(axis=1), ends.max(axis=1)
    total, moment = _integrals(profile, low, high)
    size, middle = high - low, (low + high) / 2
    return (total / size)[:, None] + (12 * (moment - total * middle) / size**3)[:, None] * (
        ends - middle[:, None]
    )


def onto_members(
    profile: np.ndarray, places: np.ndarray, low: float, high: float
) -> tuple[np.ndarray, float]:
    """The reactions of simple spans between the sorted `places`, with cantilevers to `low` and `high`.

    One member alone also takes a moment.
    """
    total, moment = _integrals(profile, np.array([low, *places[1:-1]]), np.array([*places[1:-1], high]))
    if len(places) == 1:
        return total, float(moment[0] - total[0] * places[0])
    far = (moment - total * places[:-1]) / np.diff(places)
    return np.append(total - far, 0) + np.append(0, far), 0.0


@lru_cache(maxsize=4096)
def _onto(profile: Profile, places: tuple[float, ...], low: float, high: float) -> tuple[np.ndarray, float]:
    """Most changes of geometry leave these shares as they are."""
    return onto_members(np.array(profile), np.array(places), low, high)


@dataclass(frozen=True)
class Spread:
    """Loads per length at the `pieces`' ends, and moments at nodes, for a pressure of one."""

    pieces: np.ndarray
    lines: np.ndarray
    nodes: np.ndarray | None = None
    moments: np.ndarray | None = None


class Carrier:
    """A surface's members in one model."""

    def __init__(self, plane: Plane, model: Model, at: int) -> None:
        self.plane, self.frame, self.at, name = plane, model.frame, at, plane.surface.on
        self.length, self.width, self.through = plane.length[at], plane.width[at], bool(plane.carrier.through)
        if not (self.length > SNAP and SNAP < self.width < 1e6):
            raise Unbuildable(f"the surface on {name} has no size")
        coordinates = self.frame.coordinates
        up = (coordinates - plane.start[at]) @ plane.axis[at] / self.length
        sideways = (coordinates[:, 2] - plane.side[at]) / self.width
        crosswise, lengthwise = (up, sideways) if self.through else (sideways, up)
        lines: list[Line] = model.lines[name]
        self.pieces = np.array([piece for line in lines for piece in line.pieces])
        ends = self.frame.ends[self.pieces]
        self.ends = lengthwise[ends]
        self.places, self.owner = np.unique(crosswise[ends[:, 0]].round(9), return_inverse=True)
        size = self.width if self.through else self.length
        self.stretch = np.abs(np.diff(self.ends, axis=1))[:, 0] * size / self.frame.lengths[self.pieces]
        if self.stretch.min() < 0.98 or self.ends.min() * size > SNAP or (1 - self.ends.max()) * size > SNAP:
            raise Unbuildable(f"{name} does not run along the whole of its surface")
        off = np.abs((coordinates[ends] - plane.start[at]) @ plane.normal[at]).max()
        if off > plane.shape.sections[name].depth:  # its loads would lose their lever arm
            raise Unbuildable(
                f"the surface on {name} stands off it; put the surface on a member in its plane"
            )
        self.depth_share = (
            plane.shape.sections[name].depth * (len(self.places) if self.through else 1) / self.length
        )
        """What a level surface shows to the wind: its members' depth, as a share of its length."""
        self.forces = {
            "normal": -plane.normal[at],
            "plan": np.array([0.0, -np.cos(plane.tilt[at]), 0.0]),
            "elevation": np.array([min(max(np.sin(plane.tilt[at]), self.depth_share), 1), 0.0, 0.0]),
        }
        """On a unit of its area, from a pressure of one that acts each way."""
        self._along: dict[Profile, np.ndarray] = {}
        self._onto: dict[Profile, tuple[np.ndarray, float]] = {}
        self._spreads: dict[tuple[Profile, Profile], Spread] = {}

    def _across_panels(self, profile: Profile) -> tuple[np.ndarray, float]:
        surface = self.plane.surface
        if not self.through:
            return _onto(profile, tuple(self.places.tolist()), 0.0, 1.0)
        gap, found = self.plane.shape(surface.gap)[self.at] / self.length, np.zeros(len(self.places))
        pitch = (1 + gap) / surface.panels
        for low in np.arange(surface.panels) * pitch:
            own = (self.places > low - gap / 2 - 1e-6) & (self.places < low + pitch - gap / 2 + 1e-6)
            if own.sum() < 2 or not 0 <= gap < pitch:
                raise Unbuildable(f"each panel of the surface on {surface.on} needs two members under it")
            found[own] += _onto(profile, tuple(self.places[own].tolist()), low, low + pitch - gap)[0]
        return found, 0.0

    def spread(self, up: Profile, sideways: Profile) -> Spread:
        """The profiles are those of this one point."""
        if (up, sideways) not in self._spreads:
            self._spreads[up, sideways] = self._spread(up, sideways)
        return self._spreads[up, sideways]

    def _spread(self, up: Profile, sideways: Profile) -> Spread:
        crosswise, lengthwise = (up, sideways) if self.through else (sideways, up)
        if lengthwise not in self._along:
            self._along[lengthwise] = along_pieces(np.array(lengthwise), self.ends) * self.stretch[:, None]
        if crosswise not in self._onto:
            self._onto[crosswise] = self._across_panels(crosswise)
        (shares, moment), along = self._onto[crosswise], self._along[lengthwise]
        size = self.length if self.through else self.width
        lines = along * (shares * size)[self.owner, None]
        if abs(moment) < 1e-9:
            return Spread(self.pieces, lines)
        halves = along * (moment * size**2 * self.frame.lengths[self.pieces, None] / 2)
        return Spread(self.pieces, lines, self.frame.ends[self.pieces].ravel(), halves.ravel())
