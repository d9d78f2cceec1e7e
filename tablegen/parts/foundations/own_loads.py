"""The loads that act on a ballast block itself: its inertia, and wind on its sides."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tablegen.analysis.cases import Combination
from tablegen.calc import Calc, Value, plain
from tablegen.codes.asce7 import seismic as earthquake
from tablegen.codes.asce7 import signs
from tablegen.records import dataclass
from tablegen.units import RATIO

_ALONG_THE_ROW = ("along", "90°", "270°")
"""How the names of the unit cases that push along the row begin."""


@dataclass(frozen=True)
class BlockLoads:
    """A kind passes `BlockLoads(scheme.sets["ASD"], point["standard"], point["sds"], importance, wind)`.

    `wind` is the pressure for a coefficient of one, and `minimum_wind` the least on a projected area.
    """

    combinations: Sequence[Combination]
    standard: str
    sds: Value
    importance: Value
    wind: Value
    minimum_wind: Value = 0.0


class Factored(NamedTuple):
    """Each is (points, rows). Shaking is a share of the block's weight, wind a pressure on its faces."""

    down: np.ndarray
    shaking_across: np.ndarray
    shaking_along: np.ndarray
    wind_across: np.ndarray
    wind_along: np.ndarray


def factors_on(
    combinations: Sequence[Combination], rows: Sequence[str], amplitude: str, along: bool | None = None
) -> np.ndarray:
    """Each row's factor on an amplitude; with `along`, only where it acts along the row, or across it."""
    wanted = set(rows)
    found = {
        combination.name: sum(
            load.factor
            for load in combination.loads
            if load.amplitude == amplitude and along in (None, load.case.startswith(_ALONG_THE_ROW))
        )
        for combination in combinations
        if combination.name in wanted
    }
    return np.array([found[row] for row in rows], dtype=float)


def factored(calc: Calc, loads: BlockLoads, rows: Sequence[str], narrowest: float) -> Factored:
    """`narrowest` is the least breadth of a face over its height."""
    sds = calc.given("S_DS", loads.sds, RATIO, "Design short-period acceleration")
    rigid = earthquake.rigid_coefficient(calc, loads.standard, sds, loads.importance)
    vertical = earthquake.vertical_coefficient(calc, loads.standard, sds)
    as_wall = float(signs.force_coefficient(narrowest, 1.0))
    drag = calc.given("C_f", as_wall, RATIO, "Drag on the block's sides", signs.clause(loads.standard))

    def by_row(value: Value, amplitude: str, along: bool | None = None) -> np.ndarray:
        each = np.broadcast_to(plain(value), calc.size)
        return np.outer(each, factors_on(loads.combinations, rows, amplitude, along))

    wind = plain(loads.wind) * plain(drag)
    return Factored(
        by_row(vertical, "vertical"),
        by_row(rigid, "seismic", False),
        by_row(rigid, "seismic", True),
        by_row(wind, "wind", False) + by_row(loads.minimum_wind, "minimum_wind"),
        by_row(wind, "wind", True),
    )
