"""A row's unit load cases, and the combinations that use them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from tablegen.analysis.frame import Frame, Loading
from tablegen.analysis.frame.model import vectors
from tablegen.analysis.scheme import Scheme
from tablegen.calc import Value
from tablegen.parts.framing.arrays import BALANCED, MEMBER_DRAG, MINIMUM_COMPONENTS, MINIMUM_WINDS, QUAKES
from tablegen.products.ground_mount.layout import Layout
from tablegen.products.ground_mount.structure import Row


@dataclass(frozen=True)
class Wind:
    """Pressure coefficients on the array's halves, and the sense of the drag along the row, if any.

    `level` is a coefficient on the array's area, acting horizontally towards its high edge.
    """

    high: Value
    low: Value
    drag: Value = 0.0
    level: Value = 0.0


@dataclass(frozen=True)
class ComponentWind:
    """Coefficients for components, each for its own area: a purlin's bays and overhangs, and its clamps."""

    bay: Value
    overhang: Value
    clamp: Value
    end_clamp: Value


@dataclass(frozen=True)
class LoadedRow:
    row: Row
    loading: Loading
    components: Mapping[str, ComponentWind]

    @property
    def frame(self) -> Frame:
        return self.row.frame


def across_width(layout: Layout, tilt: Value) -> Value:
    """What one purlin and its strip show to a level wind across the row."""
    return np.maximum(layout.strip * np.sin(tilt), layout.purlin.section.depth)


def load_row(
    layout: Layout,
    row: Row,
    scheme: Scheme,
    tilt: Value,
    winds: Mapping[str, Wind],
    snows: Mapping[str, np.ndarray],
    components: Mapping[str, ComponentWind] | None = None,
) -> LoadedRow:
    """Each purlin carries half a module. Wind and snow are for a pressure of one."""
    frame, modules, strip = row.frame, layout.modules, layout.strip
    loading, purlins = Loading(frame, scheme.cases), frame.groups["purlin"]
    normal, snow, across = np.moveaxis(
        vectors([row.normal, (0, -strip * np.cos(tilt), 0), (across_width(layout, tilt), 0, 0)], frame.stack),
        -2,
        0,
    )[..., None, :]
    tips = [bent.joints[end] for bent in row.bents for end in (0, -1)]

    def weigh(case: str, direction: tuple[float, float, float], on_purlin: float) -> None:
        loading.self_weight(case, direction)
        loading.spread(case, purlins, on_purlin * np.array(direction))
        loading.push(case, tips, layout.girder.extension * layout.girder.section.weight * np.array(direction))

    def per_member(value: Value) -> np.ndarray:
        return np.asarray(value)[..., None, None]

    weigh("dead", (0, -1, 0), modules.weight * strip)
    weigh("least dead", (0, -1, 0), modules.least_weight * modules.least_up_slope / 2)
    for case, direction in QUAKES.items():
        weigh(case, direction, modules.weight * strip)

    loading.spread(BALANCED, purlins, snow)
    for case, shares in snows.items():
        loading.spread(case, purlins, shares.reshape(-1, 1) * snow)

    exposed = [member for bent in row.bents for member in bent.members]
    sideways = np.outer([frame.members[member].section.depth for member in exposed], (0, 0, 1))
    # The array's halves meet between two strips, however many modules high it is.
    is_high = np.repeat(np.arange(len(row.purlins)) >= modules.high, len(row.purlins[0]))[:, None]
    for case, wind in winds.items():
        coefficients = np.where(is_high, per_member(wind.high), per_member(wind.low))
        loading.spread(case, purlins, coefficients * -strip * normal + per_member(wind.level) * (strip, 0, 0))
        if np.any(wind.drag):
            loading.spread(case, exposed, per_member(wind.drag) * MEMBER_DRAG * sideways)
    # The minimum load acts on the projected area; both directions are taken at once, which errs high.
    for case, sense in MINIMUM_WINDS.items():
        loading.spread(case, purlins, sense * across)
        loading.spread(case, exposed, sense * sideways)
    if components:
        overhangs = np.array([[frame.members[member].name.endswith("overhang")] for member in purlins])
        for case, on in components.items():
            coefficients = np.where(overhangs, per_member(on.overhang), per_member(on.bay))
            loading.spread(case, purlins, coefficients * (-strip * normal))
        for case, sense in MINIMUM_COMPONENTS.items():
            loading.spread(case, purlins, sense * (-strip * normal))
    return LoadedRow(row, loading, components or {})
