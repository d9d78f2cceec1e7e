"""Builds the analysis model of one geometry."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from tablegen.analysis.frame import Frame, MechanismError
from tablegen.analysis.slack import MOST_TENSION_ONLY
from tablegen.products.frame.load_model import ROOF
from tablegen.products.frame.model import FREEDOMS, Member
from tablegen.products.frame.shape import SNAP, Shape
from tablegen.products.frame.tables import FrameTables

MOST_NODES = 500
_UPRIGHT = 0.9999

Station = tuple[str, float]
"""A node's name, and the z that is added to its own."""


class Unbuildable(MechanismError):
    """The formulas give no frame at this point."""


@dataclass
class Line:
    """One member as it is made. `stations` are its joints in order, at `reach` from its start.

    `bearings` are the positions, among the stations, of those that hold it. `first` is the position in
    `pieces` of the piece that starts at each station. `turn` is its section's, about its length.
    """

    member: str
    label: str
    stations: list[Station]
    reach: list[float]
    bearings: list[int]
    nodes: list[int] = field(default_factory=list)
    pieces: list[int] = field(default_factory=list)
    first: list[int] = field(default_factory=list)
    turn: float = 0.0


@dataclass
class Model:
    """`canonical` gives each node's name once those that coincide are one. `nodes` are by station."""

    frame: Frame
    lines: dict[str, list[Line]]
    canonical: dict[str, str]
    nodes: dict[Station, int]
    frames: list[float]
    spec: FrameTables

    def at(self, name: str) -> list[int]:
        """A node in each frame that has it."""
        return [self.nodes[key] for z in self.frames if (key := (self.canonical[name], z)) in self.nodes]

    @property
    def every_line(self) -> list[Line]:
        return [line for lines in self.lines.values() for line in lines]


class _Builder:
    def __init__(self, shape: Shape, at: int) -> None:
        self.shape, self.at, self.topology, self.members = shape, at, shape.topology, shape.spec.members
        self.position = {name: place[at] for name, place in shape.positions.items()}
        self.overhang = float(shape.overhang[at])
        self.frames = [float(shape.spacing[at]) * index for index in range(shape.bays + 1)]
        self.frame, self.nodes = Frame(), dict[Station, int]()
        self._require_sizes()
        self.canonical, self.on_member = self._merged()

    def _require_sizes(self) -> None:
        shape, at = self.shape, self.at
        for name, place in self.position.items():
            if not (np.abs(place) < 1e5).all():
                raise Unbuildable(f"node {name} has no real position")
        if shape.bays and not (SNAP < shape.spacing[at] < 1e5 and 0 <= self.overhang < 1e5):
            raise Unbuildable("the frames' spacing must be above zero, and the overhang not below it")
        for name, member in self.members.items():
            if not shape.length(name)[at] > 2 * SNAP:
                raise Unbuildable(f"{name} has no length")
            if member.every and not (shape(member.every)[at] > 0 and shape.count(name)[at] <= MOST_NODES / 4):
                raise Unbuildable(f"{name} is repeated too closely")
            if not math.isfinite(shape(member.turn)[at]):
                raise Unbuildable(f"the turn of {name} is not a number")

    def _merged(self) -> tuple[dict[str, str], dict[str, dict[str, float]]]:
        canonical, on_member = dict[str, str](), dict[str, dict[str, float]]()

        def stops(member: str) -> dict[str, float]:
            start, end = (canonical[node] for node in self.topology.ends(member))
            return on_member.setdefault(member, {start: 0.0, end: float(self.shape.length(member)[self.at])})

        for name in self.topology.order:
            canonical[name] = name
            if name in self.topology.hosted:
                host, reach = self.topology.hosted[name][0], float(self.shape.along[name][self.at])
                if not -SNAP < reach < self.shape.length(host)[self.at] + SNAP:
                    raise Unbuildable(f"node {name} lies beyond the end of {host}")
                near = (other for other, place in stops(host).items() if abs(place - reach) < SNAP)
                canonical[name] = next(near, name)
                stops(host).setdefault(canonical[name], reach)
        for name in (name for name, member in self.members.items() if member.start and not member.across):
            stops(name)
        return canonical, on_member

    def _places_of_ribs(self, name: str) -> list[float]:
        count, length = int(self.shape.count(name)[self.at]), float(self.shape.row_length[self.at])
        places = [(index + 0.5) * length / count - self.overhang for index in range(count)]
        taken = [
            *self.frames,
            *(z for lines in self.lines.values() for line in lines for _, z in line.stations),
        ]
        return [next((z for z in taken if abs(z - place) < 5 * SNAP), place) for place in places]

    def _in_frames(self, name: str, member: Member) -> list[Line]:
        if member.across:
            (start, end), length = self.topology.ends(name), float(self.shape.length(name)[self.at])
            return [
                Line(name, f"{name} in bay {bay}", [(self.canonical[start], self.frames[bay - 1]),
                     (self.canonical[end], self.frames[bay])], [0.0, length], [0, 1])
                for bay in member.across
            ]  # fmt: skip
        stops = sorted(self.on_member[name].items(), key=lambda stop: stop[1])
        holding = {self.canonical[node] for node in self.topology.bearings(name)}
        bearings = [at for at, (node, _) in enumerate(stops) if node in holding]
        places = self._places_of_ribs(name) if member.every else self.frames
        return [
            Line(name, f"{name} {n}" if len(places) > 1 else name, [(node, z) for node, _ in stops],
                 [reach for _, reach in stops], bearings)
            for n, z in enumerate(places, 1)
        ]  # fmt: skip

    def _running_through(self, name: str, member: Member) -> list[Line]:
        lines, names = [], self.topology.nodes_of[name]
        for number, node in enumerate(map(self.canonical.__getitem__, names), 1):
            met = {
                z
                for each in self.lines.values()
                for line in each
                for other, z in line.stations
                if other == node
            }
            tips = [z for z in (-self.overhang, self.frames[-1] + self.overhang) if self.overhang > SNAP]
            places = sorted({*self.frames, *met, *tips})
            label = f"{name} {number}" if len(names) > 1 else name
            for low, high in pairwise(self.frames) if member.pinned else [(places[0], places[-1])]:
                own = [z for z in places if low <= z <= high]
                bearings = [at for at, z in enumerate(own) if z in self.frames]
                lines.append(Line(name, label, [(node, z) for z in own], [z - low for z in own], bearings))
        return lines

    def _join(self, line: Line, hosts: dict[Station, int]) -> None:
        """A seated line has its own nodes, which share its movement and twist with what is under it.

        One of many along a flexible member shares its twist once only, or it would stiffen that member.
        """
        frame, member = self.frame, self.members[line.member]
        twist: tuple[int, ...] = (3 + int(np.argmax(np.abs(self._axis(line)))),)
        for station in line.stations:
            (x, y, z), (name, shift) = self.position[station[0]], station
            if station not in self.nodes:
                node = self.nodes[station] = frame.node(x, y, z + shift)
                in_frame = f" of frame {self.frames.index(shift) + 1}" if shift in self.frames[1:] else ""
                frame.labels[node] = f"node {name}{in_frame}" if shift in self.frames else line.label
            elif member.seated:
                node = frame.node(x, y, z + shift)
                frame.seats[node] = hosts[station], (0, 1, 2, *twist)
                twist = () if member.every else twist
            else:
                node = self.nodes[station]
            line.nodes.append(node)
            hosts[station] = node

    def _axis(self, line: Line) -> np.ndarray:
        (start, low), (end, high) = line.stations[0], line.stations[-1]
        return (self.position[end] - self.position[start] + (0, 0, high - low)) / line.reach[-1]

    def _depth_towards(self, line: Line) -> np.ndarray:
        """Upward, or along x if upright. One that runs through lies square to a sloping member under it."""
        axis, member, node = self._axis(line), self.members[line.member], line.stations[0][0]
        towards = np.array((1.0, 0, 0) if abs(axis[1]) > _UPRIGHT else (0, 1.0, 0))
        if member.through:
            under = (self.topology.hosted[n][0] for n in self.topology.nodes_of[line.member]
                     if self.canonical[n] == node and n in self.topology.hosted)  # fmt: skip
            if (host := next(under, None)) and not self.members[host].every:
                x, y, _ = self._axis(self.lines[host][0])
                towards = np.array(
                    (1.0, 0, 0) if abs(y) > _UPRIGHT or not x else (-y * np.sign(x), abs(x), 0)
                )
        towards = towards - axis * (axis @ towards)
        if turn := self.shape(member.turn)[self.at]:
            towards = math.cos(turn) * towards + math.sin(turn) * np.cross(axis, towards)
        return towards

    def _releases(self, line: Line, hinges: set[int]) -> tuple[str, str]:
        """A pin at both ends, or at a node that nothing turns, lets a member's twist go at one end."""
        start, end = (self.members[line.member].releases(which) for which in ("start", "end"))
        if "x" in start and "x" in end:
            return start.replace("x", ""), end
        if "x" not in start + end and not self.members[line.member].through:
            pinned = self.members[line.member].pinned == "both" or self.members[line.member].tension_only
            if line.nodes[-1] in hinges or (pinned and line.nodes[0] not in hinges):
                return start, "x" + end
            if line.nodes[0] in hinges:
                return "x" + start, end
        return start, end

    def _may_be_twisted(self, line: Line) -> bool:
        """Between its ends: by a moment, by a member that is fixed to it, or by a surface on it alone."""
        spec, inner = self.shape.spec, set(line.nodes[1:-1])
        turned = self.topology.expanded(load.at for load in spec.load if load.at and load.moment)
        if {self.canonical[name] for name in turned} & {name for name, _ in line.stations[1:-1]}:
            return True
        if any(s.on == line.member and s.loads for s in spec.surface) and len(self.lines[line.member]) == 1:
            return True
        others = (other for lines in self.lines.values() for other in lines if other is not line)
        return any(inner.intersection(self._fixed_nodes(other)) for other in others)

    def _fixed_nodes(self, line: Line) -> list[int]:
        """Those that it turns with."""
        member = self.members[line.member]
        ends = [(line.nodes[0], member.releases("start")), (line.nodes[-1], member.releases("end"))]
        return [*line.nodes[1:-1], *(node for node, free in ends if "yz" not in free or member.through)]

    def _freed_at_hinges(self, line: Line, free: tuple[str, str], hinges: set[int]) -> tuple[str, str]:
        """A hinge's rotation is held only to make the frame solvable, so it must take no twist."""
        about, found = FREEDOMS[3 + int(np.argmax(np.abs(self._axis(line))))], list(free)
        for end in (0, -1):
            if "x" not in free[end] and line.nodes[end] in hinges and self._may_be_twisted(line):
                supports = self.topology.supports.items()
                if not any(
                    self.canonical[n] == line.stations[end][0] and about in s.holds for n, s in supports
                ):
                    found[end] = "x" + free[end]
        return found[0], found[1]

    def _hinges(self, lines: list[Line]) -> set[int]:
        """The nodes at which every member is pinned."""
        rigid = {host for node, (host, _) in self.frame.seats.items()} | set(self.frame.seats)
        for line in lines:
            rigid.update(self._fixed_nodes(line))
        return set(self.nodes.values()) - rigid

    def _step_in_wind(self, line: Line) -> float:
        """From its start to the middle of a free roof on it, where a piece must end: its load is linear."""
        roof = self.shape.spec.sited
        if not (roof and roof.loads == ROOF and roof.on == line.member) or self.members[roof.on].through:
            return math.nan
        middle = np.mean([self.position[node] for node in roof.edges or self.topology.ends(roof.on)], axis=0)
        return float((middle - self.position[line.stations[0][0]]) @ self._axis(line))

    def _make(self, line: Line, hinges: set[int]) -> None:
        name, member, spec = line.member, self.members[line.member], self.shape.spec
        x, y, z = self._depth_towards(line)
        start, end = self._freed_at_hinges(line, self._releases(line, hinges), hinges)
        is_bar, line.turn = name in spec.bars, float(self.shape(member.turn)[self.at])
        step = self._step_in_wind(line)
        longest = line.reach[-1] / (1 if is_bar or member.through else 4 if name in spec.loaded else 2)
        for at, (ends, (low, high)) in enumerate(
            zip(pairwise(line.nodes), pairwise(line.reach), strict=True)
        ):
            label = line.label
            if member.through:
                bay = int(np.searchsorted(self.frames, line.stations[at][1], side="right"))
                label += f", bay {bay}" if 0 < bay < len(self.frames) else ", overhang"
            line.first.append(len(line.pieces))
            joints = [(ends[0], low), (ends[1], high)]
            if low + 5 * SNAP < step < high - 5 * SNAP:
                place = np.add(self.frame.nodes[line.nodes[0]], step * self._axis(line))
                joints.insert(1, (self.frame.node(*place.tolist()), step))
            for (first, near), (second, far) in pairwise(joints):
                line.pieces += self.frame.member(
                    first,
                    second,
                    self.shape.sections[name],
                    name,
                    (x, y, z),
                    name=label,
                    releases=(start * (first == line.nodes[0]), end * (second == line.nodes[-1])),
                    pieces=1 if member.every else math.ceil((far - near) / longest - 1e-6),
                    bar=is_bar,
                )
        line.first.append(len(line.pieces))
        if member.tension_only:
            self.frame.tension_only[line.pieces[0]] = None

    def _hold(self, model: Model, hinges: set[int]) -> None:
        held: dict[int, set[str]] = defaultdict(set)
        for node in hinges:
            held[node].update(FREEDOMS[3:])
        for node in range(len(self.frame.nodes)) if self.shape.spec.basis.planar else ():
            held[node].update(("z", "rx", "ry"))
        for name, support in self.topology.supports.items():
            springs = tuple(float(self.shape(support.springs.get(each))[self.at]) for each in FREEDOMS)
            if not all(0 <= stiffness < 1e15 for stiffness in springs):
                raise Unbuildable(f"a spring at {name} has no real stiffness")
            for node in model.at(name):
                held[node].update(support.holds)
                if support.springs:
                    self.frame.springs[node] = springs
        self.frame.supports = {node: tuple(each in own for each in FREEDOMS) for node, own in held.items()}

    def _pair_crossed_ties(self) -> None:
        """Two cross if they pass within 2 in of each other, away from their ends."""
        frame = self.frame
        if len(frame.tension_only) > MOST_TENSION_ONLY:
            raise Unbuildable(f"it has more than {MOST_TENSION_ONLY} tension-only members")
        for tie in frame.tension_only:
            for other in frame.tension_only:
                if other != tie and not set(frame.ends[tie]) & set(frame.ends[other]):
                    (a, b), (c, d) = frame.coordinates[frame.ends[[tie, other]]]
                    shares, miss, rank, _ = np.linalg.lstsq(np.stack([b - a, c - d], axis=1), c - a)
                    if rank == 2 and (np.abs(shares - 0.5) < 0.45).all() and miss[0] < 4:
                        frame.tension_only[tie] = other

    def build(self) -> Model:
        self.lines: dict[str, list[Line]] = {}
        for name, member in sorted(
            self.members.items(), key=lambda e: (bool(e[1].through), bool(e[1].every))
        ):
            self.lines[name] = (self._running_through if member.through else self._in_frames)(name, member)
        model = Model(
            self.frame,
            {name: self.lines[name] for name in self.members},
            self.canonical,
            self.nodes,
            self.frames,
            self.shape.spec,
        )
        lines, hosts = model.every_line, dict[Station, int]()

        def rank(line: Line) -> tuple[bool, ...]:
            member = self.members[line.member]
            return member.seated, bool(member.every), bool(member.through)

        for line in sorted(lines, key=rank):
            self._join(line, hosts)
        hinges = self._hinges(lines)
        for line in lines:
            self._make(line, hinges)
        if len(self.frame.nodes) > MOST_NODES:
            raise Unbuildable(f"its model has more than {MOST_NODES} nodes; use fewer bays")
        self._hold(model, hinges)
        self._pair_crossed_ties()
        return model


def build_model(shape: Shape, at: int) -> Model:
    """Raises `Unbuildable`."""
    return _Builder(shape, at).build()
