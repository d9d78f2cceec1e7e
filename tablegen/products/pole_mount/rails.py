"""One rail on the two beams, under the worst of the rails' loads and the wind on components."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from tablegen.analysis.cases import Combination, Load
from tablegen.analysis.frame import Effects, Frame, Loading, Response
from tablegen.analysis.frame.model import vectors
from tablegen.analysis.scheme import Scheme
from tablegen.calc import Value
from tablegen.parts.framing.analysis import Select
from tablegen.parts.framing.arrays import scheme_for
from tablegen.products.pole_mount.layout import SLOPE_SNOW, Layout
from tablegen.products.pole_mount.loads import COMPONENT_WINDS, Wind, rail_loads

_SEATS = ((True, True, True, True, False, False), (True, True, True, False, False, False))


@dataclass(frozen=True)
class LoadedRail:
    """Its four members run from the low end. `axes` are the normal, up the slope and along the row."""

    frame: Frame
    loading: Loading
    seats: tuple[int, int]
    axes: np.ndarray


@lru_cache(maxsize=32)
def rail_scheme(standard: str, winds: tuple[str, ...], redundancy: float, components: bool) -> Scheme:
    def scaled(load: Load) -> Load:
        return replace(load, amplitude=load.case) if load.case in COMPONENT_WINDS else load

    sets = scheme_for(
        standard, (*winds, *(COMPONENT_WINDS if components else ())), tuple(SLOPE_SNOW), redundancy
    ).sets
    return Scheme(
        {
            method: [Combination(c.name, tuple(map(scaled, c.loads))) for c in sets[method]]
            for method in ("LRFD", "ASD")
        }
    )


def load_rail(layout: Layout, scheme: Scheme, tilt: Value, winds: Mapping[str, Wind]) -> LoadedRail:
    cos, sin = np.cos(tilt), np.sin(tilt)
    frame = Frame(stack=np.shape(tilt))
    axes = vectors([(-sin, cos, 0.0), (cos, sin, 0.0), (0.0, 0.0, 1.0)], frame.stack)
    held = (None, _SEATS[0], None, _SEATS[1], None)
    joints = [
        frame.node(at * cos, at * sin, 0.0, fixed) for at, fixed in zip(layout.rail_joints, held, strict=True)
    ]
    for start, end in pairwise(joints):
        frame.member(start, end, layout.rail, "rail", (-sin, cos, 0.0), name="a rail")
    loading, seats = Loading(frame, scheme.cases), (joints[1], joints[3])
    every = rail_loads(layout, axes[..., 0, :], winds, scheme.cases)
    heaviest = np.abs(every).sum(axis=(-2, -1), keepdims=True).argmax(axis=-3, keepdims=True)
    worst = np.moveaxis(np.take_along_axis(every, heaviest, axis=-3)[..., 0, :, :], -3, -1)
    loading.distributed[:] = worst[..., None, :, :]
    if layout.framing.rails_hold_twist:
        # Each beam takes half the load up the slope, at its axis; the rail takes the couple.
        up_slope = np.einsum("m,...mdc,...d->...c", np.diff(layout.rail_joints), worst, axes[..., 1, :])
        loading.nodal[..., seats, 5, :] = -up_slope[..., None, :] / 2 * layout.beam_offsets.height
    return LoadedRail(frame, loading, seats, axes)


def sag(*pieces: int) -> Select[LoadedRail]:
    return lambda rail, response: response.sag(pieces, [rail.seats] * len(pieces), 4)


def on_seats(rail: LoadedRail, response: Response) -> Effects:
    """What the rail puts on each beam, along its `axes`."""
    forces = [rail.axes @ response.on_supports([seat], (0.0, 0.0, 0.0))[..., :3, :] for seat in rail.seats]
    return Effects(np.stack(forces, axis=-3), ("the clamp on the low beam", "the clamp on the high beam"))
