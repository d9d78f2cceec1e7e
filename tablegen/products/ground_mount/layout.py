"""A rack's parts and where they lie in a bent: x runs back from the array's low edge, y is up."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tablegen.calc import Value
from tablegen.loads.array_loads import partial_snow_patterns, slope_snow_patterns
from tablegen.parts.sections.section import Section
from tablegen.products.ground_mount.model import Bolted, Girder, Modules, Post, Purlin, Rack, RearLeg

SNAP = 0.05
"""Joints of the girder closer than this, in inches, are one joint."""


@dataclass(frozen=True)
class Prop:
    """A strut under the girder. `position` is up the slope, in inches."""

    part: str
    position: float
    member: Bolted


@dataclass(frozen=True)
class Layout:
    """The post frame has `post` and one prop; the strut frame has `rear`, `brace` and three props."""

    rack: Rack
    modules: Modules
    purlin: Purlin
    girder: Girder
    props: tuple[Prop, ...]
    post: Post | None
    rear: RearLeg | None
    brace: Bolted | None

    @cached_property
    def purlins(self) -> tuple[float, ...]:
        size, pitch, inset = (
            self.modules.up_slope,
            self.modules.up_slope + self.modules.gap,
            self.purlin.inset,
        )
        return tuple(row * pitch + at for row in range(self.modules.high) for at in (inset, size - inset))

    def partial_snow(self, standard: str) -> dict[str, np.ndarray]:
        """The share of the snow on each span of each purlin: patterns along the row, then up the slope."""
        overhangs = self.rack.overhang > 0
        even = np.ones((len(self.purlins), self.rack.bays + 2 * overhangs))
        along = partial_snow_patterns(self.rack.bays, overhangs)
        patterns = {name: even * shares for name, shares in along.items()}
        if standard not in self.rack.even_snow_up_slope:
            across = slope_snow_patterns(self.purlins, self.bearings)
            patterns |= {name: even * shares[:, None] for name, shares in across.items()}
        return patterns

    @property
    def bolted(self) -> dict[str, Bolted]:
        return {prop.part: prop.member for prop in self.props} | ({"brace": self.brace} if self.brace else {})

    @property
    def braced_bents(self) -> tuple[tuple[int, int], ...]:
        """The two that each crossed brace joins."""
        bays = sorted(self.rack.braced_bays) or [(self.rack.bays + 1) // 2]
        return tuple((bay - 1, bay) for bay in bays) if self.brace else ()

    @property
    def strip(self) -> float:
        """The width of modules that each purlin carries."""
        return self.modules.up_slope / 2

    @property
    def sections(self) -> list[Section]:
        members = (self.purlin, self.girder, self.post, *self.bolted.values())
        return [member.section for member in members if member]

    @property
    def thickness(self) -> float:
        """From the girder's axis to the modules."""
        return self.girder.section.depth / 2 + self.purlin.section.depth

    def row_length(self, span: Value) -> Value:
        return self.rack.bays * span + 2 * self.rack.overhang

    def clamp_areas(self, span: Value) -> dict[str, Value]:
        """What a purlin's clamp holds at an inner bent, and at an end one."""
        end = (span / 2 + self.rack.overhang) * self.strip
        return {"purlin clamp": span * self.strip, "end purlin clamp": end}

    def least_bent_area(self, span: Value) -> Value:
        """Of the modules on one bent, at the end of the row or inside it."""
        end = span / 2 + self.rack.overhang
        return (np.minimum(span, end) if self.rack.bays > 1 else end) * self.strip * len(self.purlins)

    @property
    def half_arm(self) -> float:
        """From the array's centre to the mean of the purlins under one half."""
        return float(np.mean(self.purlins[self.modules.high :])) - self.modules.slope_length / 2

    @property
    def post_position(self) -> float:
        assert self.post
        return self.post.position * self.modules.slope_length

    @cached_property
    def bearings(self) -> tuple[float, ...]:
        """Where the girder is held, in order."""
        return tuple(
            sorted([*(prop.position for prop in self.props), *([self.post_position] if self.post else [])])
        )

    @cached_property
    def joints(self) -> tuple[float, ...]:
        joints: list[float] = []
        for position in sorted((*self.purlins, *self.bearings)):
            if not joints or position - joints[-1] > SNAP:
                joints.append(position)
        return tuple(joints)

    def joint_at(self, position: float) -> int:
        return min(range(len(self.joints)), key=lambda joint: abs(self.joints[joint] - position))

    @property
    def cantilevers(self) -> tuple[float, float]:
        """Of the girder, at its low and its high end."""
        first, last = (self.joints[self.joint_at(self.bearings[end])] for end in (0, -1))
        return first - self.joints[0], self.joints[-1] - last

    def on_girder(self, position: float, tilt: Value) -> tuple[Value, Value]:
        return position * np.cos(tilt), self.rack.clearance + position * np.sin(tilt)

    def foot_of(self, prop: Prop, tilt: Value) -> tuple[Value, Value]:
        if self.post:
            return self.on_girder(self.post_position, tilt)[0], self.post.strut_foot
        assert self.rear
        front = self.on_girder(self.props[0].position, tilt)[0]
        return (front if prop is self.props[0] else front + self.rear.foot), 0.0

    def length_of(self, prop: Prop, tilt: Value) -> Value:
        (x, y), (foot_x, foot_y) = self.on_girder(prop.position, tilt), self.foot_of(prop, tilt)
        return np.hypot(x - foot_x, y - foot_y)
