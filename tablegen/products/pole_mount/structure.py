"""The frame model of a pole mount. x runs back from the poles, y is up, z along the row.

Clamps cannot be relied on to stiffen the beams in bending, so the rails are no part of the frame. They
load it by statics.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from tablegen.analysis.frame import FIXED, Frame
from tablegen.analysis.frame.model import Vector
from tablegen.calc import Value
from tablegen.products.pole_mount.layout import Layout


@dataclass(frozen=True)
class Mount:
    """`beams` are the joints of the low beam and the high one."""

    frame: Frame
    normal: Vector
    up_slope: Vector
    feet: list[int]
    tops: list[int]
    beams: list[list[int]]


def build_mount(layout: Layout, tilt: Value, clearance: Value) -> Mount:
    """With arrays of tilts and clearances, its frame is a stack."""
    frame, sections = Frame(stack=np.shape(tilt)), layout.sections
    cos, sin = np.cos(tilt), np.sin(tilt)
    normal, height, reach = (-sin, cos, 0.0), clearance + layout.slope * sin / 2, layout.beam_spacing / 2

    def on_plane(up: float, z: float) -> int:
        return frame.node(up * cos, height + up * sin, z)

    beams = [[on_plane(side * reach, z) for z in layout.joints] for side in (-1, 1)]
    for joints, name in zip(beams, ("the low beam", "the high beam"), strict=True):
        for start, end in pairwise(joints):
            frame.member(start, end, sections["beam"], "beam", normal, name=name)

    feet, tops = [], []
    for number, (z, arms) in enumerate(zip(layout.pole_places, layout.arms.reshape(-1, 2), strict=True), 1):
        feet.append(frame.node(0.0, 0.0, z, FIXED))
        tops.append(on_plane(0, z))
        frame.member(feet[-1], tops[-1], sections["pole"], "pole", (1, 0, 0), name=f"pole {number}", pieces=2)
        tied = []
        for arm, joint in zip(arms, layout.joints_at(arms), strict=True):
            pivot = on_plane(0, arm)
            tied.append(on_plane(-reach / 2, arm))
            frame.member(tops[-1], pivot, sections["core"], "core", (0, 1, 0), name=f"core {number}")
            for start, end in pairwise((beams[0][joint], tied[-1], pivot, beams[1][joint])):
                frame.member(start, end, sections["arm"], "arm", normal, name=f"an arm of pole {number}")
        frame.member(tied[0], tied[1], sections["tie"], "tie", normal, name=f"tie {number}")

    return Mount(frame, normal, (cos, sin, 0.0), feet, tops, beams)
