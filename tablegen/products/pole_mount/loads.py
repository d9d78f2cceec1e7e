"""A pole mount's unit load cases."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from tablegen.analysis.frame import Frame, Loading
from tablegen.analysis.frame.model import Vector
from tablegen.analysis.scheme import Scheme
from tablegen.products.framing.arrays import BALANCED, MEMBER_DRAG, MINIMUM_WINDS, QUAKES
from tablegen.products.pole_mount.layout import Layout
from tablegen.products.pole_mount.structure import Mount

ROUND_DRAG = 1.2
TWIST_SHARE = 0.75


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
    across: Mapping[str, tuple[float, float]],
    along: Mapping[str, tuple[float, float, float]],
    height: float,
) -> dict[str, Wind]:
    """`across` gives (high, low) coefficients, and `along` those of the three zones from the windward end."""
    rails, winds = layout.rails, {}
    for name, (high, low) in across.items():
        even = np.tile((low, high), (len(rails), 1))
        blowing = (1.0 if high + low > 0 else -1.0, 0.0, 0.0)
        winds[name] = Wind(even, blowing)
        if eccentricity := layout.framing.wind_eccentricity:
            # The row is symmetric, so one side's eccentricity stands for both.
            lean = eccentricity * layout.length * rails / np.mean(rails**2)
            winds[f"{name} twist"] = Wind(TWIST_SHARE * (1 + lean[:, None]) * even, blowing)
    edges = np.arange(len(rails) + 1) * layout.strip
    reached = np.clip(edges[:, None] - np.array([0, height, 2 * height]), 0, (height, height, np.inf))
    for name, zones in along.items():
        on_rails = np.diff(reached @ zones) / layout.strip
        winds[f"90° {name}"] = Wind(np.column_stack([on_rails, on_rails]), (0.0, 0.0, 1.0))
        winds[f"270° {name}"] = Wind(np.column_stack([on_rails, on_rails])[::-1], (0.0, 0.0, -1.0))
    return winds


def load_mount(
    layout: Layout, mount: Mount, scheme: Scheme, clearance: float, winds: Mapping[str, Wind]
) -> LoadedMount:
    """Wind and snow are for a pressure of one."""
    frame, strip, count = mount.frame, layout.strip, len(layout.rails)
    loading = Loading(frame, scheme.cases)
    seats = np.array(mount.beams)[:, layout.joints_at(layout.rails)].T
    # The lever rule: what each beam takes of a unit load on each of a rail's four members.
    edges = np.array([-layout.slope, -layout.beam_spacing, 0, layout.beam_spacing, layout.slope]) / 2
    levers = np.diff(edges) * (0.5 + np.outer((-1, 1), (edges[:-1] + edges[1:]) / 2 / layout.beam_spacing))
    normal = np.array(mount.normal)

    def on_rails(case: str, loads: np.ndarray) -> None:
        """Loads per length: (rails, members from the low end, direction)."""
        np.add.at(loading.nodal[:, :3, loading.cases[case]], seats, levers @ loads)
        worst = loads[np.abs(loads).sum(axis=(1, 2)).argmax()]
        loading.spread(case, mount.rail, worst)

    def evenly(load: np.ndarray) -> np.ndarray:
        return np.broadcast_to(load, (count, 4, 3))

    def weigh(case: str, direction: Vector, modules: float, hardware: float) -> None:
        way = np.array(direction)
        loading.self_weight(case, direction)
        loading.spread(case, mount.rail, -layout.rail.weight * way)  # `on_rails` brings it back
        on_rails(case, evenly((modules * strip + layout.rail.weight) * way))
        for top in mount.tops:
            loading.push(case, top, tuple(hardware * way))
        for tip in (joints[end] for joints in mount.beams for end in (0, -1)):
            loading.push(case, tip, tuple(layout.framing.beam_extension * layout.shapes["beam"].weight * way))

    def drag(case: str, blowing: Vector, pressure: float | None = None) -> None:
        for part in ("pole", "arm") if blowing[2] else ("pole",):
            shape, members = layout.shapes[part], frame.groups[part]
            coefficient = pressure or (ROUND_DRAG if shape.family == "round" else MEMBER_DRAG)
            load = coefficient * (shape.depth if blowing[2] else shape.width) * np.array(blowing)
            if blowing[2]:
                loading.spread(case, members, load)
            else:
                # Across the row the array's own pressure covers all but the pole below its low edge.
                loading.spread(case, members[::2], load * clearance / frame.lengths[members[0]])

    weigh("dead", (0, -1, 0), layout.array.weight, layout.framing.hardware_weight)
    weigh("least dead", (0, -1, 0), layout.array.least_weight, 0.0)
    for case, direction in QUAKES.items():
        weigh(case, direction, layout.array.weight, layout.framing.hardware_weight)
    snow = np.array([0, -strip * mount.up_slope[0], 0])
    on_rails(BALANCED, evenly(snow))
    for case, shares in layout.partial_snow.items():
        on_rails(case, shares[:, :, None] * snow)
    for case, wind in winds.items():
        on_rails(case, -strip * np.repeat(wind.coefficients, 2, axis=1)[:, :, None] * normal)
        drag(case, wind.blowing)
    # The minimum load acts on the projected area; both directions are taken at once, which errs high.
    for case, sense in MINIMUM_WINDS.items():
        on_rails(case, evenly(np.array([sense * strip * mount.up_slope[1], 0, 0])))
        drag(case, (sense, 0, 0), 1.0)
        drag(case, (0, 0, sense), 1.0)
    return LoadedMount(mount, loading)
