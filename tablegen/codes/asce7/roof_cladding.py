"""GCp on the components of flat, gable and hip roofs up to 60 ft high, without overhangs.

ASCE 7-10 Fig. 30.4-2, and Fig. 30.3-2 of 7-16 and 7-22. Suction is given as a positive number.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

import numpy as np

from tablegen.calc import Calc, Value
from tablegen.codes.asce7 import cite
from tablegen.units import DEG, DISTANCE, FT, ROUND_OFF

EDITIONS = ("ASCE 7-10", "ASCE 7-16", "ASCE 7-22")
SHAPES = ("flat", "gable", "hip")
ZONES = ("1'", "1", "2", "2e", "2n", "2r", "3", "3e", "3r")
HIGHEST = 60 * FT
SHELTERING_PARAPET = 3 * FT
HIP_HEIGHT_RATIOS = (0.5, 0.8)


@dataclass(frozen=True)
class Curve:
    """`first` up to an area of `start` ft², `last` from `end` ft² on, and straight in log A between."""

    first: Value
    start: Value
    last: Value
    end: Value

    def at(self, area: Value) -> Value:
        share = np.log(np.clip(area / FT**2, self.start, self.end) / self.start) / np.log(
            self.end / self.start
        )
        return self.first + (self.last - self.first) * share

    @property
    def knees(self) -> tuple[Value, ...]:
        return self.start * FT**2, self.end * FT**2


@dataclass(frozen=True)
class Between:
    """The part `share` of the way from one curve to another."""

    one: Curve
    other: Curve
    share: Value

    def at(self, area: Value) -> Value:
        return (1 - self.share) * self.one.at(area) + self.share * self.other.at(area)

    @property
    def knees(self) -> tuple[Value, ...]:
        return (*self.one.knees, *self.other.knees)


Curves = Mapping[str, Curve | Between]
"""By the names of the zones that share a curve: "2n 2r 3e"."""


def _of_zone(curves: Curves, zone: str) -> list[Curve | Between]:
    """A plain "1", "2" or "3" stands for every zone whose name starts with it."""
    return [curve for names, curve in curves.items() if any(n.startswith(zone) for n in names.split())]


@dataclass(frozen=True)
class Figure:
    """The curves for slopes above those of the figure before, up to and including `steepest` degrees."""

    steepest: float
    pressure: Curves
    suction: Curves

    def has(self, zone: str) -> bool:
        return bool(_of_zone(self.suction, zone))

    def curves(self, zone: str) -> tuple[list[Curve | Between], list[Curve | Between]]:
        """Of pressure and of suction. A zone that is not in the figure gets its family's, to stay finite."""
        return _of_zone(self.pressure, zone[0]), _of_zone(self.suction, zone if self.has(zone) else zone[0])


def _figure(steepest: float, pressure: Curve, suction: Curves) -> Figure:
    return Figure(steepest, {"1 2 3": pressure}, suction)


_WALL_PRESSURE = Curve(1.0, 10, 0.7, 500)
_FLAT_PRESSURE = Curve(0.3, 10, 0.2, 100)
_HIP_PRESSURE = Curve(0.7, 10, 0.3, 100)

_FLAT_2010 = {"1": Curve(1.0, 10, 0.9, 100), "2": Curve(1.8, 10, 1.1, 100), "3": Curve(2.8, 10, 1.1, 100)}
_FLAT = {
    "1'": Curve(0.9, 100, 0.4, 1000),
    "1": Curve(1.7, 10, 1.0, 500),
    "2": Curve(2.3, 10, 1.4, 500),
    "3": Curve(3.2, 10, 1.4, 500),
}
_PITCHED_2010 = (
    _figure(
        27,
        Curve(0.5, 10, 0.3, 100),
        {"1": Curve(0.9, 10, 0.8, 100), "2": Curve(1.7, 10, 1.2, 100), "3": Curve(2.6, 10, 2.0, 100)},
    ),
    _figure(45, Curve(0.9, 10, 0.8, 100), {"1": Curve(1.0, 10, 0.8, 100), "2 3": Curve(1.2, 10, 1.0, 100)}),
)
_GABLE_2016 = (
    _figure(
        20,
        Curve(0.7, 2, 0.3, 100),
        {
            "1 2e": Curve(2.0, 20, 0.5, 100),
            "2n 2r 3e": Curve(3.0, 10, 1.0, 250),
            "3r": Curve(3.6, 10, 1.8, 100),
        },
    ),
    _figure(
        27,
        Curve(0.7, 2, 0.3, 100),
        {
            "1 2e": Curve(1.5, 20, 0.8, 300),
            "2n 2r": Curve(2.5, 10, 1.2, 150),
            # Sources differ on which corner has this curve and which the one above, so both take the worse.
            "3e 3r": Curve(3.6, 4, 1.8, 50),
        },
    ),
    _figure(
        45,
        Curve(0.9, 10, 0.5, 100),
        {
            "1 2e 2r": Curve(1.8, 10, 0.8, 100),
            "2n 3r": Curve(2.0, 10, 1.0, 200),
            "3e": Curve(3.2, 2, 1.0, 300),
        },
    ),
)
_GABLE_2022 = (
    _figure(
        20,
        Curve(0.6, 10, 0.3, 200),
        {"1": Curve(2.0, 10, 0.5, 300), "2": Curve(2.7, 10, 1.0, 200), "3": Curve(3.6, 10, 1.8, 100)},
    ),
    _figure(
        27,
        Curve(0.6, 10, 0.3, 200),
        {"1": Curve(1.5, 10, 0.8, 200), "2": Curve(2.5, 10, 1.2, 100), "3": Curve(3.0, 10, 1.4, 100)},
    ),
    _figure(
        45,
        Curve(0.9, 10, 0.5, 200),
        {"1": Curve(1.8, 10, 0.8, 100), "2": Curve(2.0, 10, 1.0, 200), "3": Curve(2.5, 10, 1.0, 200)},
    ),
)


def _hip_2016(degrees: Value, height_ratio: Value) -> tuple[Figure, ...]:
    tall = np.interp(height_ratio, HIP_HEIGHT_RATIOS, (0, 1))
    low: Curves = {
        "1": Between(Curve(1.3, 20, 1.0, 100), Curve(1.8, 20, 1.0, 100), tall),
        "2r": Curve(2.4, 10, 1.3, 200),
        "2e 3": Between(Curve(1.8, 10, 1.1, 200), Curve(2.6, 10, 1.4, 200), tall),
    }
    middle = {"1": Curve(1.4, 10, 0.8, 100), "2e 2r 3": Curve(2.0, 10, 1.0, 200)}
    steep = {
        "1": Curve(0.6175 + 0.02 * degrees, 10, 0.095 + 0.0135 * degrees, 200),
        "2e": Curve(0.067 * degrees - 0.2, 2, 0.8, 280 - 5 * degrees),
        "2r": Curve(0.082 * degrees - 1.0, 5, 1.0, 100),
        "3": Curve(0.108 * degrees - 1.25, 9 - 0.135 * degrees, 1.0, 50),
    }
    return (
        _figure(20, _HIP_PRESSURE, low),
        _figure(27, _HIP_PRESSURE, middle),
        _figure(45, Curve(0.9, 2, 0.3, 100), steep),
    )


def _hip_2022(degrees: Value) -> tuple[Figure, ...]:
    low = {"1": Curve(1.8, 10, 0.8, 200), "2": Curve(2.4, 10, 1.3, 200), "3": Curve(2.6, 10, 1.4, 200)}
    # Over 20°, sources end these curves at 100 or at 200 ft². The later end gives more suction.
    middle = {"1": Curve(1.4, 10, 0.8, 200), "2": Curve(2.0, 10, 1.0, 200), "3": Curve(2.0, 10, 1.0, 200)}
    at_45 = {"1": Curve(1.5, 10, 0.7, 200), "2": Curve(1.8, 10, 0.8, 200), "3": Curve(2.4, 10, 1.0, 200)}
    steep = {zone: Between(middle[zone], at_45[zone], (degrees - 27) / (45 - 27)) for zone in middle}
    return (
        _figure(20, _HIP_PRESSURE, low),
        _figure(27, _HIP_PRESSURE, middle),
        _figure(45, _HIP_PRESSURE, steep),
    )


def _flat(edition: str, parapet: float) -> Figure:
    suction = _FLAT_2010 if edition == "ASCE 7-10" else _FLAT
    if parapet < SHELTERING_PARAPET:
        return _figure(7, _FLAT_PRESSURE, suction)
    return Figure(7, {"1": _FLAT_PRESSURE, "2 3": _WALL_PRESSURE}, suction | {"3": suction["2"]})


def figures(
    edition: str, shape: str, slope: Value, height_ratio: Value, parapet: float
) -> tuple[Figure, ...]:
    """A roof's figures, flattest first. `height_ratio` is h/B. Up to 7°, every roof counts as flat."""
    flat = _flat(edition, parapet)
    if shape == "flat":
        return (flat,)
    if edition == "ASCE 7-10":
        return (flat, *(_PITCHED_2010 if shape == "gable" else _PITCHED_2010[:1]))
    if shape == "gable":
        return (flat, *(_GABLE_2016 if edition == "ASCE 7-16" else _GABLE_2022))
    degrees = np.clip(slope / DEG, 27, 45)
    return (flat, *(_hip_2016(degrees, height_ratio) if edition == "ASCE 7-16" else _hip_2022(degrees)))


def past(slope: Value, degrees: float) -> Value:
    """Positive once the slope is steeper than `degrees`."""
    return slope - degrees * DEG - ROUND_OFF


def figure_index(found: tuple[Figure, ...], slope: Value) -> Value:
    """Which of the figures holds. Beyond the last, where none does, it is the last."""
    return sum((1 * (past(slope, figure.steepest) > 0) for figure in found[:-1]), 0)


def coefficients(found: tuple[Figure, ...], slope: Value, zone: str, area: Value) -> tuple[Value, Value]:
    """GCp towards the roof and away from it, both positive."""
    index = figure_index(found, slope)
    down, up = (
        np.choose(index, [reduce(np.maximum, (curve.at(area) for curve in curves)) for curves in by_figure])
        for by_figure in zip(*(figure.curves(zone) for figure in found), strict=True)
    )
    return down, up


def clause(edition: str) -> str:
    return cite(edition, "Fig. 6-11", "Fig. 30.4-2", "Fig. 30.3-2")


def zone_width(calc: Calc, edition: str, slope: Value, height: Value, least_side: Value | None) -> Value:
    """a, or the 0.6h of a flat roof from 7-16 on. With no `least_side`, the widest a for B up to 10h."""
    floor = calc.constant(3, "ft")
    if least_side is None:
        width = np.maximum(0.4 * height, floor)
    else:
        width = np.maximum(np.minimum(0.1 * least_side, 0.4 * height), np.maximum(0.04 * least_side, floor))
    if edition != "ASCE 7-10":
        width = np.where(np.asarray(past(np.asarray(slope), 7) > 0), width, 0.6 * height)
    return calc.step("a", width, DISTANCE, "Width of a wind zone", clause(edition))
