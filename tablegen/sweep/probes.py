"""Tries the answer that neighbouring cells give, at the places between them where it is likeliest to fail.

Those are the middle, both sides of every declared step, and the corners if the neighbours chose different
parts. The middle of a `steady` variable is passed over, for its ends are worse and are tried under an answer
no safer. Where a ratio comes close to 1, it is followed uphill along each variable of the geometry.
"""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from tablegen.calc.sheet import PASSING
from tablegen.spec.variables import Continuous
from tablegen.sweep.crossings import same_place, sides_of_steps
from tablegen.sweep.outcome import Outcome, value_column
from tablegen.sweep.points import Points, joined
from tablegen.sweep.solver import Solver

STRIDES = ((1 / 4, 0.97), (1 / 8, 0.99), (1 / 16, 0.997))
"""Shares of an interval by which a peak is sought, each only from a ratio above the second figure."""
NARROW = 1e-3
"""An interval under this share of its values only brackets a step. Its middle tells nothing more."""

Range = tuple[np.ndarray, np.ndarray]


@dataclass(frozen=True)
class Trial:
    """Stretches between cells, each as a point at its middle that holds the answer."""

    points: Points
    intervals: Mapping[str, Range]
    """The listed values on either side, by variable; equal where a stretch lies on a listed value."""
    allowed: Mapping[str, Range]
    """The least and the largest value that the answer allows a variable that was searched step by step."""
    limits: Mapping[str, Range]
    """The least and the largest magnitude that the answer allows a published value."""
    mixed: np.ndarray
    """Whether the answer's parts differ from some neighbour's own."""


@dataclass(frozen=True)
class Breach:
    """Where a stretch's answer does not hold: a `check` fails there, or the published `value` is
    exceeded, by the share `excess`.
    """

    stretch: int
    check: str
    value: str
    excess: float
    point: Points


def _corners(trial: Trial) -> Iterator[tuple[np.ndarray, Points]]:
    mixed = np.flatnonzero(trial.mixed)
    for ends in itertools.product(*trial.intervals.values()):
        corner = trial.points.take(mixed)
        for name, values in zip(trial.intervals, ends, strict=True):
            corner = corner.setting(name, values[mixed])
        yield mixed, corner


def _together(*groups: tuple[np.ndarray, Points]) -> tuple[np.ndarray, Points]:
    return np.concatenate([owners for owners, _ in groups]), joined([points for _, points in groups])


def _places(solver: Solver, trial: Trial) -> tuple[np.ndarray, Points]:
    """Each place's stretch, and its point."""
    owners, points = np.arange(trial.points.size), trial.points
    for name, (low, high) in {**trial.intervals, **trial.allowed}.items():
        at, values = sides_of_steps(solver.spec, points, name, low[owners], high[owners])
        idle = (high - low < NARROW * np.abs(high)) | getattr(solver.variables[name], "steady", False)
        kept = ((low == high) | ~idle | trial.mixed | (name in trial.allowed))[owners]
        new = ~(kept[at] & same_place(values, points.continuous[name][at]))  # a kink may be the middle
        groups = [(owners[kept], points.take(np.flatnonzero(kept)))]
        groups.append((owners[at[new]], points.take(at[new]).setting(name, values[new])))
        if name in trial.allowed:
            groups.append((owners, points.setting(name, low[owners])))
        owners, points = _together(*groups)
        if not len(owners):
            break
    return _together((owners, points), *_corners(trial))


def _breaches(trial: Trial, owners: np.ndarray, points: Points, outcome: Outcome) -> Iterator[Breach]:
    def worst(broken: np.ndarray, size: np.ndarray) -> np.ndarray:
        places = np.flatnonzero(broken)[np.argsort(-size[broken], kind="stable")]
        return places[np.unique(owners[places], return_index=True)[1]]

    for at in worst(~outcome.passes, outcome["ratio"]):
        yield Breach(int(owners[at]), outcome["governing"][at], "", 0.0, points.take(np.array([at])))
    for key, (least, most) in trial.limits.items():
        size = np.abs(outcome.columns.get(value_column(key), np.nan))
        with np.errstate(all="ignore"):
            excess = np.fmax(least[owners] / size, size / most[owners]) - 1
        for at in worst(outcome.passes & (excess > 0), excess):
            yield Breach(int(owners[at]), "", key, float(excess[at]), points.take(np.array([at])))


def _uphill(solver: Solver, trial: Trial, name: str, ratio: np.ndarray) -> Iterator[Breach]:
    low, high = trial.intervals[name]
    share, ratio = np.full(len(ratio), 0.5), ratio.copy()
    for stride, close in STRIDES:
        open_ = np.flatnonzero((low < high) & (ratio > close) & (ratio <= PASSING))
        if not len(open_):
            return
        owners, shares = np.tile(open_, 2), np.concatenate([share[open_] - stride, share[open_] + stride])
        points = trial.points.take(owners).setting(name, low[owners] + shares * (high - low)[owners])
        outcome = solver.evaluate_scattered(points, tuple(trial.limits), close)
        yield from _breaches(trial, owners, points, outcome)
        for tried, found in zip(shares.reshape(2, -1), outcome["ratio"].reshape(2, -1), strict=True):
            higher = found > ratio[open_]
            share[open_[higher]], ratio[open_[higher]] = tried[higher], found[higher]


def breaches(solver: Solver, trial: Trial) -> list[Breach]:
    owners, points = _places(solver, trial)
    if not len(owners):
        return []
    outcome = solver.evaluate_scattered(points, tuple(trial.limits), STRIDES[0][1])
    found = list(_breaches(trial, owners, points, outcome))
    middles, ratio = np.ones(len(owners), dtype=bool), np.zeros(trial.points.size)
    for name, values in trial.points.continuous.items():
        middles &= points.continuous[name] == values[owners]
    ratio[owners[middles]] = outcome["ratio"][middles]
    for name in trial.intervals:
        variable = solver.variables[name]
        if isinstance(variable, Continuous) and variable.geometry and not variable.monotonic:
            found += _uphill(solver, trial, name, ratio)
    return found
