"""The loads that act on a ballast block itself: its inertia, and wind on its sides."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tablegen.analysis.cases import Combination
from tablegen.calc import Calc, Value, plain
from tablegen.codes.asce7 import seismic as earthquake
from tablegen.codes.asce7 import signs
from tablegen.units import RATIO

_ALONG_THE_ROW = ("along", "90°", "270°")
"""How the names of the unit cases that push along the row begin."""
_OWN = {"vertical": (0, 0), "seismic": (1, 2), "wind": (3, 4), "minimum_wind": (5, 5)}
"""The column of each amplitude that acts on a block: across the row, and along it."""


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


def factors_on(combinations: Sequence[Combination], rows: Sequence[str], amplitude: str) -> np.ndarray:
    """Each row's factor on an amplitude."""
    named = {combination.name: combination.loads for combination in combinations}
    return np.array(
        [sum(load.factor for load in named[row] if load.amplitude == amplitude) for row in rows], float
    )


def own_factors(combinations: Sequence[Combination], rows: Sequence[str]) -> np.ndarray:
    """Each row's factors on the loads in `_OWN`."""
    found = {combination.name: [0.0] * 6 for combination in combinations}
    for combination in combinations:
        for load in combination.loads:
            if (at := _OWN.get(load.amplitude)) is not None:
                found[combination.name][at[load.case.startswith(_ALONG_THE_ROW)]] += load.factor
    return np.array([found[row] for row in rows])


def factored(calc: Calc, loads: BlockLoads, rows: Sequence[str], narrowest: float) -> Factored:
    """`narrowest` is the least breadth of a face over its height."""
    sds = calc.given("S_DS", loads.sds, RATIO, "Design short-period acceleration")
    rigid = earthquake.rigid_coefficient(calc, loads.standard, sds, loads.importance)
    vertical = earthquake.vertical_coefficient(calc, loads.standard, sds)
    as_wall = float(signs.force_coefficient(narrowest, 1.0))
    drag = calc.given("C_f", as_wall, RATIO, "Drag on the block's sides", signs.clause(loads.standard))

    wind = plain(loads.wind) * plain(drag)
    sizes = (vertical, rigid, rigid, wind, wind, loads.minimum_wind)
    factors = own_factors(loads.combinations, rows).T[:, None]
    *found, least = np.array([np.broadcast_to(plain(size), calc.size) for size in sizes])[..., None] * factors
    found[3] += least
    return Factored(*found)
