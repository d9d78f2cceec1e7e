"""The frame's unit effects, superposed over the combinations as arrays of (points, combinations)."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from tablegen.calc import UNRECORDED, Calc, Labels, Value
from tablegen.loads.canopy import Pressures, per_point
from tablegen.products.canopy.corner.structure import Layout, unit_effects
from tablegen.units import SMALL_FORCE, SMALL_MOMENT

MODEL_ALLOWANCE = 1.5
"""On the forces and movements inside the frame, which depend on how the deck spans and how stiff the joints
are. Another model of the same frame gives up to 1.42 times ours. What it hands to the wall is statics."""


class Forces(NamedTuple):
    """Magnitudes. `shear` and `moment` come from vertical load."""

    axial: Value
    shear: Value
    weak_shear: Value
    torque: Value
    moment: Value
    weak_moment: Value


_NAMES = (
    ("P", SMALL_FORCE, "Axial force"),
    ("V_y", SMALL_FORCE, "Vertical shear"),
    ("V_z", SMALL_FORCE, "Sideways shear"),
    ("T", SMALL_MOMENT, "Torque"),
    ("M_x", SMALL_MOMENT, "Moment, strong axis"),
    ("M_y", SMALL_MOMENT, "Moment, weak axis"),
)


def _by_load(effects: np.ndarray) -> np.ndarray:
    """From a last axis of cases to one of loads: uniform, drift, wind and earthquake.

    The drift lies on whichever of one side, the other or both does most. Wind presses or pulls on both
    fascias at once, and an earthquake comes from the worst direction.
    """
    uniform, drift, wind, quake = (effects[..., start : start + 2] for start in range(0, 8, 2))
    patterns = np.concatenate([drift, drift.sum(axis=-1, keepdims=True)], axis=-1)
    worst = np.take_along_axis(patterns, np.abs(patterns).argmax(axis=-1, keepdims=True), axis=-1)[..., 0]
    lateral = np.abs(wind).sum(axis=-1), np.linalg.norm(quake, axis=-1)
    return np.stack([uniform.sum(axis=-1), worst, *lateral], axis=-1)


@lru_cache(maxsize=1024)
def _coefficients(layout: Layout, projection: float) -> dict[str, np.ndarray]:
    """(components, loads): the largest anywhere in each group, and the signed sums on an end outrigger."""
    effects = unit_effects(layout, projection)
    found = {key: np.abs(_by_load(values)).max(axis=0) for key, values in effects.items()}
    down, along, out = effects["bolts"][:3].transpose(1, 0, 2)
    places = np.array(layout.bolt_places(projection))
    found["handed"] = _by_load(
        np.array([down.sum(0), places @ down, along.sum(0), places @ along, out.sum(0)])
    )
    found["hung"] = np.abs(_by_load(down[:3])).sum(axis=0, keepdims=True)
    # For a cantilever, EI times the tip's deflection.
    found["bending"] = _by_load(
        np.array([places**2 * (3 * projection - places) / 6 @ on for on in (down, along)])
    )
    return found


class Superposed:
    """Each distinct projection is solved once."""

    def __init__(self, layout: Layout, projection: np.ndarray, pressures: Pressures) -> None:
        distinct, self._index = np.unique(projection, return_inverse=True)
        self._solved = [_coefficients(layout, float(value)) for value in distinct]
        self.pressures = p = pressures
        self._loads = np.stack([p.uniform, p.drift, p.lateral_wind, p.seismic], axis=1)
        self._magnitudes = np.abs(self._loads)

    def _table(self, key: str) -> np.ndarray:
        return np.array([solved[key] for solved in self._solved])[self._index]

    def signed(self, key: str) -> np.ndarray:
        """(components, points, combinations). Downward load is positive."""
        return (self._table(key) @ self._loads).transpose(1, 0, 2)

    def largest(self, key: str, factor: float = 1.0) -> np.ndarray:
        """The same shape. Each load's peak is added to the others', which bounds every place in the group."""
        table = factor * self._table(key)
        found = np.empty((table.shape[1], *self.pressures.uniform.shape))  # each component in one piece
        np.matmul(table, self._magnitudes, out=found.transpose(1, 0, 2))
        return found

    def design(self, key: str) -> np.ndarray:
        """The largest effects, with the allowance."""
        return self.largest(key, MODEL_ALLOWANCE)

    def forces(self, key: str) -> Forces:
        return Forces(*self.design(key))

    def governing(
        self, calc: Calc, forces: Forces, formula: Callable[..., Value], *others: Value
    ) -> tuple[Value, Labels]:
        """`formula(calc, forces, *others)` in the combination that makes it largest."""
        worst, labels = self.pressures.pick(formula(UNRECORDED, forces, *map(per_point, others)))
        if not calc.recording:
            return worst, labels
        return formula(calc, self._named(calc, forces, labels), *others), labels

    def _named(self, calc: Calc, forces: Sequence[np.ndarray], labels: Labels) -> Forces:
        calc.remark(
            f"From the frame analysis times {MODEL_ALLOWANCE:g}, under {labels.names[labels.index.item()]}:"
        )
        return Forces(
            *(
                calc.given(symbol, np.round(self.pressures.of(force, labels), 9), measure, meaning)
                for force, (symbol, measure, meaning) in zip(forces, _NAMES, strict=True)
            )
        )
