"""The frame model of a row: z runs along it, and the bents are numbered from z = 0."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from tablegen.analysis.frame import FIXED, Frame
from tablegen.analysis.frame.model import Vector
from tablegen.calc import Value
from tablegen.products.ground_mount.layout import Layout

ACROSS_ROW: Vector = (1.0, 0.0, 0.0)
UP: Vector = (0.0, 1.0, 0.0)


@dataclass
class Bent:
    """Nodes along the girder and at the feet, front first; and the bent's members."""

    joints: list[int]
    feet: list[int] = field(default_factory=list)
    girder: list[int] = field(default_factory=list)
    members: list[int] = field(default_factory=list)
    post_head: int | None = None


@dataclass
class Row:
    """`purlins[p]` are one purlin's members in order along the row, overhangs included."""

    frame: Frame
    normal: Vector
    bents: list[Bent]
    purlins: list[list[int]]


def build_row(layout: Layout, span: Value, tilt: Value) -> Row:
    """With arrays of spans and tilts, its frame is a stack."""
    frame, normal = Frame(stack=np.shape(span)), (-np.sin(tilt), np.cos(tilt), 0.0)
    bents = [
        _bent(frame, layout, tilt, index * span, index + 1, normal) for index in range(layout.rack.bays + 1)
    ]
    purlins = []
    overhang, section = layout.rack.overhang, layout.purlin.section
    for number, position in enumerate(layout.purlins, 1):
        nodes = [bent.joints[layout.joint_at(position)] for bent in bents]
        names = [f"bay {bay}" for bay in range(1, len(bents))]
        if overhang:
            x, y, end = frame.nodes[nodes[-1]]
            nodes = [frame.node(x, y, -overhang), *nodes, frame.node(x, y, end + overhang)]
            names = ["overhang", *names, "overhang"]
        purlins.append(
            [
                frame.member(start, end, section, "purlin", normal, name=f"purlin {number}, {name}")[0]
                for (start, end), name in zip(pairwise(nodes), names, strict=True)
            ]
        )
    for first, second in layout.braced_bents:
        assert layout.brace
        top, foot = bents[first].joints[layout.joint_at(layout.props[-1].position)], bents[second].feet[-1]
        name = f"the brace in bay {second}"
        frame.member(
            top, foot, layout.brace.section, "brace", UP, name=name, releases=("yz", "xyz"), tie=True
        )
    return Row(frame, normal, bents, purlins)


def _bent(frame: Frame, layout: Layout, tilt: Value, z: Value, number: int, normal: Vector) -> Bent:
    first = len(frame.members)
    bent = Bent([frame.node(*layout.on_girder(position, tilt), z) for position in layout.joints])
    for start, end in pairwise(bent.joints):
        bent.girder += frame.member(
            start, end, layout.girder.section, "girder", normal, name=f"girder {number}"
        )
    if layout.post:
        x, height = layout.foot_of(layout.props[0], tilt)
        bent.feet = [frame.node(x, 0.0, z, FIXED)]
        feet = [frame.node(x, height, z)]
        head, section, name = (
            bent.joints[layout.joint_at(layout.post_position)],
            layout.post.section,
            f"post {number}",
        )
        frame.member(bent.feet[0], feet[0], section, "post", ACROSS_ROW, name=name)
        (bent.post_head,) = frame.member(
            feet[0], head, section, "post", ACROSS_ROW, name=name, releases=("", "z")
        )
        freed = ["z"]
    else:
        bent.feet = [frame.node(*layout.foot_of(layout.props[at], tilt), z, FIXED) for at in (0, -1)]
        # The front foot's bolt holds its strut upright along the row; the shared rear foot is a ball joint.
        feet, freed = [bent.feet[0], bent.feet[1], bent.feet[1]], ["xz", "xyz", "xyz"]
    for prop, foot, at_foot in zip(layout.props, feet, freed, strict=True):
        top = bent.joints[layout.joint_at(prop.position)]
        (x, y, _), (foot_x, foot_y, _) = frame.nodes[top], frame.nodes[foot]
        in_plane, name = (foot_y - y, x - foot_x, 0.0), f"{prop.part.replace('_', ' ')} {number}"
        frame.member(
            foot, top, prop.member.section, prop.part, in_plane, name=name, releases=(at_foot, "z"), pieces=2
        )
    bent.members = list(range(first, len(frame.members)))
    return bent
