"""The frame of an outside corner, solved for unit loads. The building fills x < 0, z < 0, and y is up.

Side 0 projects along z and side 1 is its mirror image. Each has a rear fascia, an adjacent outrigger
bolted to the end outrigger of the straight bay, and a front fascia. They meet at the mitred outrigger.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from tablegen.analysis.frame import Frame, Loading, solve
from tablegen.analysis.frame.model import Vector

CASES = ("uniform_0", "uniform_1", "drift_0", "drift_1", "wind_0", "wind_1", "seismic_0", "seismic_1")
"""Unit pressures. A drift falls to nothing at the front; `wind_0` and `seismic_0` push towards wall 0."""

PIECES = 3
INTERVALS = 2
UP = (0.0, 1.0, 0.0)
FIRST_ORDER = np.empty((0, 2), dtype=int)


@dataclass(frozen=True)
class Stiffness:
    """A tube as the solver needs it."""

    area: float
    inertia_strong: float
    inertia_weak: float
    torsion_constant: float
    modulus: float
    shear_modulus: float
    weight: float
    depth: float


@dataclass(frozen=True)
class Layout:
    """`setback` is from the building's corner to the adjacent outrigger, `bolt_inset` from its ends."""

    setback: float
    bolt_inset: float
    front: Stiffness
    rear: Stiffness
    adjacent: Stiffness
    mitre: Stiffness

    def bolt_places(self, projection: float) -> tuple[float, float, float]:
        return self.bolt_inset, projection / 2, projection - self.bolt_inset


@dataclass(frozen=True)
class Corner:
    """Lists are by side. Fascias run from the adjacent outrigger to the mitre, outriggers from the wall."""

    frame: Frame
    loading: Loading
    bolts: list[list[int]]
    fronts: list[list[int]]
    rears: list[list[int]]
    tip: int


def _mirrored(side: int, along: float, up: float, out: float) -> Vector:
    return (out, up, along) if side else (along, up, out)


def build_corner(layout: Layout, projection: float) -> Corner:
    frame = Frame()
    root, tip = frame.node(0, 0, 0), frame.node(projection, 0, projection)
    mitre = frame.member(root, tip, layout.mitre, "corner_outrigger", UP, pieces=PIECES)
    bolts, fronts, rears = [], [], []
    for side in (0, 1):
        # The end outrigger is too weak sideways to hold the frame along the wall, except beside its bracket.
        near = (True, True, True, bool(side), False, not side)
        far = (bool(side), True, not side, False, False, False)
        places = (0.0, *layout.bolt_places(projection), projection)
        joints = [
            frame.node(*_mirrored(side, -layout.setback, 0, out), held)
            for out, held in zip(places, (None, near, far, far, None), strict=True)
        ]
        for start, end in pairwise(joints):
            frame.member(start, end, layout.adjacent, "adjacent_outrigger", UP)
        # Nor can that open channel resist twist, so the fascias' ends carry no strong-axis moment.
        pinned = ("z", "")
        square = frame.node(*_mirrored(side, 0, 0, projection))
        fronts.append(
            frame.member(joints[-1], square, layout.front, "corner_front_fascia", UP, releases=pinned)
            + frame.member(square, tip, layout.front, "corner_front_fascia", UP, pieces=PIECES)
        )
        rears.append(frame.member(joints[0], root, layout.rear, "corner_rear_fascia", UP, releases=pinned))
        bolts.append(joints[1:4])

    loading = Loading(frame, CASES)
    for side in (0, 1):
        _load_deck(loading, side, projection, fronts[side], rears[side], mitre)
        inward = np.array(_mirrored(side, 0, 0, -1))
        loading.spread(f"wind_{side}", fronts[side], layout.front.depth * inward)
    # The mass is spread as the weight is.
    weight = -loading.distributed[:, :, 1, :2].sum(axis=-1)
    for side in (0, 1):
        loading.distributed[:, :, 0 if side else 2, CASES.index(f"seismic_{side}")] = -weight
    return Corner(frame, loading, bolts, fronts, rears, tip)


def _load_deck(
    loading: Loading, side: int, projection: float, front: list[int], rear: list[int], mitre: list[int]
) -> None:
    """The deck spans as its stiffeners do: from the front fascia back to the rear fascia or the mitre."""

    def press(case: str, members: list[int], ends: np.ndarray) -> None:
        start, end = (np.outer(load, (0, -1, 0)) for load in np.reshape(ends, (2, -1)))
        loading.spread(f"{case}_{side}", members, start, end)

    left = np.linspace(1, 0, PIECES + 1)
    linear = np.array([left[:-1], left[1:]])
    # On each piece, the straight line with the same force and moment as the parabola.
    square = linear**2 - 1 / (6 * PIECES**2)
    for case, shape, to_front, to_back in (
        ("uniform", linear, 1 / 2, 1 / 2),
        ("drift", square, 1 / 6, 1 / 3),
    ):
        press(case, front[:1], np.full(2, to_front * projection))
        press(case, rear, np.full(2, to_back * projection))
        press(case, front[1:], to_front * projection * shape)
        press(case, mitre, to_back * projection * shape / np.sqrt(2))


@lru_cache(maxsize=1024)
def unit_effects(layout: Layout, projection: float) -> dict[str, np.ndarray]:
    """Effects as (places, components, cases).

    A member group and a fascia's `.mitre` and `.end` have the six forces of `Response.forces`, and a
    group's `.movement` is (vertical, sideways). `bolts` has what each bolt group, side 0 first, puts on
    its end outrigger: (down, along the wall, outwards).
    """
    corner = build_corner(layout, projection)
    response = solve(corner.frame, corner.loading, FIRST_ORDER)
    effects = {}
    for group, members in corner.frame.groups.items():
        effects[group] = response.forces(members, INTERVALS).values
        shares = np.tile([0.0, 0.5, 1.0], len(members))
        effects[f"{group}.movement"] = response.deflections_at(np.repeat(members, 3), shares)
    for group, sides in (("corner_front_fascia", corner.fronts), ("corner_rear_fascia", corner.rears)):
        effects[f"{group}.end"] = response.forces_at(np.array([s[0] for s in sides]), np.zeros(2))
        effects[f"{group}.mitre"] = response.forces_at(np.array([s[-1] for s in sides]), np.ones(2))
    held = [response.reactions[nodes] for nodes in corner.bolts]
    effects["bolts"] = np.concatenate([held[0][:, [1, 0, 2]], held[1][:, [1, 2, 0]]]) * [[1], [-1], [-1]]
    return effects
