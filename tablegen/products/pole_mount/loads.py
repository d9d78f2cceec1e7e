"""A pole mount's unit load cases."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from tablegen.analysis.frame import Frame, Loading
from tablegen.analysis.frame.model import Vector, vectors
from tablegen.analysis.scheme import Scheme
from tablegen.calc import Value
from tablegen.parts.framing.arrays import BALANCED, MEMBER_DRAG, MINIMUM_WINDS, QUAKES, ROUND_DRAG
from tablegen.products.pole_mount.layout import Layout
from tablegen.products.pole_mount.shapes import warps
from tablegen.products.pole_mount.structure import Mount

TWIST_SHARE = 0.75
COMPONENT_WINDS = {"component pressure": -1.0, "component uplift": 1.0}
"""Each is a rail's unit case and its own amplitude, with its sense along the modules' normal."""
_DOWN: Vector = (0, -1, 0)


@dataclass(frozen=True)
class Wind:
    """Pressure coefficients on each rail's low and high half, and the direction that the wind blows in."""

    coefficients: np.ndarray
    blowing: Vector


@dataclass(frozen=True)
class LoadedMount:
    mount: Mount
    loading: Loading

    @property
    def frame(self) -> Frame:
        return self.mount.frame


def winds_on(
    layout: Layout,
    across: Mapping[str, tuple[Value, Value]],
    along: Mapping[str, tuple[float, float, float]],
    height: Value,
) -> dict[str, Wind]:
    """`across` gives (high, low) coefficients, and `along` those of the three zones from the windward end."""
    rails, winds = layout.rails, {}
    for name, (high, low) in across.items():
        even = np.stack([low, high], axis=-1)[..., None, :].repeat(len(rails), axis=-2)
        blowing = (np.where(high + low > 0, 1.0, -1.0), 0.0, 0.0)
        winds[name] = Wind(even, blowing)
        if eccentricity := layout.framing.wind_eccentricity:
            # The row is symmetric, so one side's eccentricity stands for both.
            lean = eccentricity * layout.length * rails / np.mean(rails**2)
            winds[f"{name} twist"] = Wind(TWIST_SHARE * (1 + lean[:, None]) * even, blowing)
    edges = np.arange(len(rails) + 1) * layout.strip
    height = np.asarray(height)[..., None, None]
    reached = np.clip(edges[:, None] - height * (0, 1, 2), 0, height * (1, 1, np.inf))
    for name, zones in along.items():
        on_rails = (np.diff(reached @ zones) / layout.strip)[..., None].repeat(2, axis=-1)
        winds[f"90° {name}"] = Wind(on_rails, (0.0, 0.0, 1.0))
        winds[f"270° {name}"] = Wind(on_rails[..., ::-1, :], (0.0, 0.0, -1.0))
    return winds


def _weights(layout: Layout) -> dict[str, tuple[Vector, float, float]]:
    """The cases that act on mass: their direction, the modules' weight and the hardware's."""
    array, hardware = layout.array, layout.framing.hardware_weight
    cases = {"dead": (_DOWN, array.weight, hardware), "least dead": (_DOWN, array.least_weight, 0.0)}
    return cases | {case: (direction, array.weight, hardware) for case, direction in QUAKES.items()}


def rail_loads(
    layout: Layout, normal: np.ndarray, winds: Mapping[str, Wind], cases: Sequence[str]
) -> np.ndarray:
    """The loads per length: (*stack, cases, rails, members from the low end, direction)."""
    strip, normal = layout.strip, normal[..., None, None, :]
    snow, sideways = -strip * normal * (0, 1, 0), -strip * normal * (1, 0, 0)
    by_case = {
        case: (modules * strip + layout.rail.weight) * np.array(direction)
        for case, (direction, modules, _) in _weights(layout).items()
    }
    by_case[BALANCED] = snow
    by_case |= {case: shares[:, :, None] * snow for case, shares in layout.partial_snow.items()}
    for case, wind in winds.items():
        by_case[case] = -strip * wind.coefficients.repeat(2, axis=-1)[..., None] * normal
    by_case |= {case: sense * sideways for case, sense in MINIMUM_WINDS.items()}
    by_case |= {case: sense * strip * normal for case, sense in COMPONENT_WINDS.items()}
    loads = np.empty((*normal.shape[:-3], len(cases), len(layout.rails), 4, 3))
    for at, case in enumerate(cases):
        loads[..., at, :, :, :] = by_case[case]
    return loads


def load_mount(
    layout: Layout, mount: Mount, scheme: Scheme, clearance: Value, winds: Mapping[str, Wind]
) -> LoadedMount:
    """Wind and snow are for a pressure of one."""
    frame, beam = mount.frame, layout.sections["beam"]
    normal, up_slope = vectors([mount.normal, mount.up_slope], frame.stack).swapaxes(0, -2)
    loading = Loading(frame, scheme.cases)
    seats = np.array(mount.beams)[:, layout.joints_at(layout.rails)].T
    # The lever rule: what each beam takes of a unit load on each of a rail's four members.
    edges = layout.rail_joints
    levers = np.diff(edges) * (0.5 + np.outer((-1, 1), (edges[:-1] + edges[1:]) / 2 / layout.beam_spacing))
    on_seats = levers @ rail_loads(layout, normal, winds, scheme.cases)
    seated = np.arange(len(frame.nodes))[:, None] == seats.ravel()
    forces = np.moveaxis(seated @ on_seats.reshape(*on_seats.shape[:-3], -1, 3), -3, -1)
    loading.nodal[..., :3, :] = forces
    # A load on its top twists a closed beam that the rails do not hold. An I's top flange bends instead.
    if not (warps(beam) or layout.framing.rails_hold_twist):
        arms = layout.beam_offsets.height * up_slope + layout.beam_offsets.across * normal
        loading.nodal[..., 5, :] = -(forces * arms[..., None, :, None]).sum(axis=-2)

    tips = [joints[end] for joints in mount.beams for end in (0, -1)]
    for case, (direction, _, hardware) in _weights(layout).items():
        loading.self_weight(case, direction)
        loading.push(case, mount.tops, hardware * np.array(direction))
        loading.push(case, tips, layout.framing.beam_extension * beam.weight * np.array(direction))

    def drag(case: str, blowing: Vector, pressure: float | None = None) -> None:
        for part in ("pole", "arm") if blowing[2] else ("pole",):
            shape, members = layout.bulks[part], frame.groups[part]
            coefficient = pressure or (ROUND_DRAG if shape.round else MEMBER_DRAG)
            load = (
                coefficient * (shape.depth if blowing[2] else shape.width) * vectors([blowing], frame.stack)
            )
            if blowing[2]:
                loading.spread(case, members, load)
            else:
                # Across the row the array's own pressure covers all but the pole below its low edge.
                exposed = np.asarray(clearance / frame.lengths[..., members[0]])
                loading.spread(case, members[::2], load * exposed[..., None, None])

    for case, wind in winds.items():
        drag(case, wind.blowing)
    # The minimum load acts on the projected area; both directions are taken at once, which errs high.
    for case, sense in MINIMUM_WINDS.items():
        drag(case, (sense, 0, 0), 1.0)
        drag(case, (0, 0, sense), 1.0)
    return LoadedMount(mount, loading)
