"""What the checks read from a solved frame, besides the forces along its members."""

from collections.abc import Sequence

import numpy as np

from tablegen.analysis.frame import Effects, Response
from tablegen.analysis.frame.model import cross
from tablegen.analysis.frame.response import AXIAL
from tablegen.parts.framing.analysis import Select
from tablegen.parts.framing.batches import FromResponse
from tablegen.parts.framing.supports import on_foundation
from tablegen.products.frame.loading import DIRECTIONS, Loaded
from tablegen.products.frame.structure import Line, Model
from tablegen.products.frame.tables import FrameTables
from tablegen.products.frame.topology import Place
from tablegen.units import ROUND_OFF

_HANGS = 0.95
"""A member hangs from others that all rise from it within 18° of square."""
_STEEP = 0.5
"""Whatever rises from it at over 30° may be a hanger, even one that goes on below it."""
_IN_JOINT_ORDER = [0, 1, 2, 3, 5, 4]
"""From forces and moments on three axes: the moment that goes with a shear is about the other's axis."""


def intervals(spec: FrameTables, member: str) -> int:
    """Into which each piece is cut, so that a peak between them is overstated by about 1% at most."""
    own = spec.members[member]
    if own.through:
        return 10 if member in spec.loaded or not any(each.every for each in spec.members.values()) else 2
    return (10 if own.every else 3) if member in spec.loaded else 4 if member in spec.bars else 1


def along(spec: FrameTables, members: Sequence[str], components: Sequence[int] = range(6)) -> Select[Loaded]:
    """A bar's bending is first-order here: its own check amplifies it."""

    def read(response: Response) -> Effects:
        found = []
        for name in members:
            effects = response.forces(response.frame.groups[name], intervals(spec, name), components)
            if name in spec.bars:
                effects = Effects(effects.values.copy(), effects.places)
                effects.values[..., np.array(components) != AXIAL, response.cases :] = 0.0
            found.append(effects)
        return _joined(found)

    return FromResponse(read)


def only(select: Select[Loaded], *components: int) -> Select[Loaded]:
    return lambda loaded, response: select(loaded, response).only(*components)


def _joined(found: Sequence[Effects]) -> Effects:
    if len(found) == 1:
        return found[0]
    return Effects(
        np.concatenate([each.values for each in found], axis=-3),
        tuple(p for each in found for p in each.places),
    )


def _on_station(response: Response, line: Line, station: int) -> np.ndarray:
    """What a member does to a station, in its own axes: three forces, then three moments."""
    first, found = line.first[station], np.zeros((6, response.end_forces.shape[2]))
    if station:
        found -= response.end_forces[line.pieces[first - 1], 6:]
    if station < len(line.stations) - 1:
        found -= response.end_forces[line.pieces[first], :6]
    return found


def _on_seat(
    spec: FrameTables, model: Model, line: Line, station: int, found: np.ndarray
) -> list[np.ndarray]:
    """With the pull first: away from what it sits on or hangs from, whichever of its sides faces that."""
    quarters = np.pi / 2 * round(line.turn / (np.pi / 2))
    cos, sin = round(np.cos(quarters)), round(np.sin(quarters))
    back, frame, here = (
        np.array([[1, 0, 0], [0, cos, -sin], [0, sin, cos]]),
        model.frame,
        line.stations[station],
    )
    found = np.concatenate([back @ found[:3], back @ found[3:]])[[1, 0, 2, 4, 3, 5]]
    up = (back @ frame.axes[line.pieces[0]])[1]
    rises = [
        sense * frame.axes[other.pieces[0], 0] @ up
        for other in model.every_line
        if other is not line and here in other.stations and not spec.members[other.member].every
        for sense, end in ((1, -1), (-1, 0))
        if other.stations[end] != here
    ]
    if here[0] in spec.supports:
        rises = [0.0, -DIRECTIONS[spec.face_of(here[0]) or "y"] @ up]
    lowest, highest = min(rises, default=0.0), max(rises, default=0.0)
    hung = np.concatenate([-found[:1], found[1:]])
    # It surely sits only if nothing rises more steeply than something falls. If in doubt, it does both.
    sits = highest <= min(-lowest, _STEEP) + ROUND_OFF
    hangs = lowest > _HANGS or spec.members[line.member].hung
    return [hung] if hangs else [found] if sits else [hung, found]


def _at_member(spec: FrameTables, place: Place, loaded: Loaded, response: Response) -> Effects:
    model, member = loaded.model, spec.members[place.member]
    nodes, values, names = {model.canonical[node] for node in place.nodes}, [], []
    for line in model.lines[place.member]:
        for station, (node, z) in enumerate(line.stations):
            if node in nodes and (not member.through or z in model.frames):
                found = _on_station(response, line, station)
                ways = [found]
                if spec.topology.passes_over(place.member):
                    ways = _on_seat(spec, model, line, station, found)
                elif station:
                    found[0] *= -1
                if place.member in spec.bars:
                    for way in ways:
                        way[1:, response.cases :] = 0.0
                values.append([way[_IN_JOINT_ORDER] for way in ways])
                names.append(f"{line.label} at {node}")
    # If any joint is taken two ways, the whole row of joints comes twice.
    rounds = (0, -1)[: max(map(len, values), default=1)]
    return Effects(np.array([ways[at] for at in rounds for ways in values]), tuple(names) * len(rounds))


def _at_support(spec: FrameTables, support: str, loaded: Loaded, response: Response) -> Effects:
    """Across the face, the axes are the depth and width of the member that stands most squarely on it."""
    model, normal = loaded.model, DIRECTIONS[spec.face_of(support) or "y"]
    axes = (model.frame.axes[model.lines[name][0].pieces[0]] for name in spec.topology.members_at(support))
    deep = max(axes, key=lambda each: abs(each[0] @ normal))[1]
    deep = deep - normal * (deep @ normal)
    deep = deep / size if (size := np.linalg.norm(deep)) > 0.1 else np.roll(normal, 1)
    turn = np.array([normal, deep, cross(normal, deep)])
    acting = -response.reactions[model.at(support)]
    values = np.concatenate([turn @ acting[:, :3], turn @ acting[:, 3:]], axis=1)[:, _IN_JOINT_ORDER]
    return Effects(values, tuple(f"{support} {n}" for n in range(1, len(values) + 1)))


def at_joints(spec: FrameTables, places: Sequence[Place]) -> Select[Loaded]:
    """The pull, two shears, the twist and two moments, as `parts.joints` takes them."""

    def select(loaded: Loaded, response: Response) -> Effects:
        return _joined(
            [
                _at_support(spec, place.support, loaded, response)
                if place.support
                else _at_member(spec, place, loaded, response)
                for place in places
            ]
        )

    return select


def on_footings(supports: Sequence[str], together: bool = False) -> Select[Loaded]:
    """A foundation's loads under each support, or under each frame's supports `together`."""

    def select(loaded: Loaded, response: Response) -> Effects:
        by_frame = list(zip(*(loaded.model.at(name) for name in supports), strict=True))
        groups = by_frame if together else [(node,) for nodes in by_frame for node in nodes]
        return Effects(np.array([on_foundation(response, nodes) for nodes in groups]), ("",) * len(groups))

    return select
