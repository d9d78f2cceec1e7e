"""Sets of design points that one call of a calculation can take, and a table's division into them."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tablegen.spec.design import Variables
from tablegen.spec.quantity import Quantity
from tablegen.spec.tables import TablePlan
from tablegen.spec.variables import Choice, Continuous, Discrete, Setting, Variable

CHUNK_CELLS = 4096
"""Fixed, not derived from the number of workers, so that results cannot depend on it."""
SMALL_CHUNK_CELLS = 2048
SEARCHED_CHUNK_CELLS = 256
"""Fewer, because a search tries each cell many times."""
CHUNK_GEOMETRIES = 16
"""Each geometry of a chunk may hold an analysis in memory."""


@dataclass(frozen=True)
class Points:
    """Points that share their choices and counts, and differ in their continuous variables."""

    size: int
    discrete: Mapping[str, Discrete]
    continuous: Mapping[str, np.ndarray]

    def take(self, index: np.ndarray) -> "Points":
        return Points(len(index), self.discrete, {name: v[index] for name, v in self.continuous.items()})

    def choosing(self, name: str, value: Discrete) -> "Points":
        return replace(self, discrete={**self.discrete, name: value})

    def setting(self, name: str, values: np.ndarray) -> "Points":
        return replace(self, continuous={**self.continuous, name: values})


def joined(groups: Sequence[Points]) -> Points:
    """All the points of groups that share their choices and counts."""
    arrays = {name: np.concatenate([one.continuous[name] for one in groups]) for name in groups[0].continuous}
    return Points(sum(one.size for one in groups), groups[0].discrete, arrays)


def by_geometry(variables: Variables, points: Points) -> Iterator[np.ndarray]:
    """The points' indices, in runs that one call can take. Equal geometries stay together."""
    keys = [v for name, v in points.continuous.items() if getattr(variables[name], "geometry", False)]
    order = np.lexsort(keys) if keys else np.arange(points.size)
    starts = 1 + np.flatnonzero(np.diff(np.array(keys).reshape(-1, points.size)[:, order]).any(axis=0))
    for run in np.split(order, starts[CHUNK_GEOMETRIES - 1 :: CHUNK_GEOMETRIES]):
        yield from np.split(run, range(CHUNK_CELLS, len(run), CHUNK_CELLS))


def _is_array(variable: Variable) -> bool:
    return isinstance(variable, Continuous) or (isinstance(variable, Choice) and variable.per_point)


def axis_values(
    variable: Variable, settings: Sequence[Setting], discrete: Mapping[str, Discrete]
) -> np.ndarray:
    if isinstance(variable, Choice):
        return np.array([variable.options.index(str(setting)) for setting in settings])
    assert isinstance(variable, Continuous)
    return np.array([variable.value_at(s, discrete) for s in settings if isinstance(s, Quantity)])


def one_point(variables: Variables, settings: Mapping[str, Setting]) -> Points:
    arrays = [name for name in settings if _is_array(variables[name])]
    discrete = {name: s for name, s in settings.items() if name not in arrays and not isinstance(s, Quantity)}
    return Points(
        1, discrete, {name: axis_values(variables[name], [settings[name]], discrete) for name in arrays}
    )


def corners(variables: Variables, plan: TablePlan) -> Iterator[tuple[dict[int, int], Points]]:
    """The first point of each combination of the table's choices and counts, with its place on their axes."""
    discrete = [at for at, axis in enumerate(plan.axes) if not _is_array(axis.variable)]
    for positions in itertools.product(*(range(len(plan.axes[at].settings)) for at in discrete)):
        place = dict(zip(discrete, positions, strict=True))
        settings = {axis.variable.name: axis.settings[place.get(at, 0)] for at, axis in enumerate(plan.axes)}
        yield place, one_point(variables, {**plan.constants, **settings})


def _chunk_size(per_geometry: int, geometries: int, cells: int) -> int:
    if geometries == 1 or per_geometry >= CHUNK_CELLS:
        return CHUNK_CELLS
    return per_geometry * min(max(cells // per_geometry, 1), CHUNK_GEOMETRIES)


def chunks(variables: Variables, plan: TablePlan) -> Iterator[tuple[np.ndarray, Points]]:
    """The table's cell numbers and points, a chunk at a time. Equal geometries stay together."""
    axes = plan.axes
    shape = [len(axis.settings) for axis in axes]
    geometry = [at for at, axis in enumerate(axes) if getattr(axis.variable, "geometry", False)]
    others = [at for at, axis in enumerate(axes) if _is_array(axis.variable) and at not in geometry]
    order = geometry + others
    count, geometries = (math.prod(shape[at] for at in group) for group in (order, geometry))
    size = _chunk_size(
        count // geometries, geometries, SEARCHED_CHUNK_CELLS if plan.solved else SMALL_CHUNK_CELLS
    )
    for place, corner in corners(variables, plan):
        values = {at: axis_values(axes[at].variable, axes[at].settings, corner.discrete) for at in order}
        for start in range(0, count, size):
            numbers = np.arange(start, min(start + size, count))
            indices = np.unravel_index(numbers, [shape[at] for at in order]) if order else ()
            along = dict(zip(order, indices, strict=True))
            points = corner.take(np.zeros_like(numbers))
            for at, index in along.items():
                points = points.setting(axes[at].variable.name, values[at][index])
            along |= {at: np.full_like(numbers, position) for at, position in place.items()}
            yield np.ravel_multi_index([along[at] for at in range(len(axes))], shape), points
