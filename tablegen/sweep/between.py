"""Tests a table's rule between listed values: that the least favourable neighbouring cell is safe to use.

Along each axis a site lies on a listed value or between two. A *stretch* is one such place on every axis,
between values on at least one. All the sites of a stretch have the same neighbours, and so the same answer.
"""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from tablegen.spec.quantity import Quantity
from tablegen.spec.tables import AxisPlan, TablePlan
from tablegen.spec.variables import AUTO, Continuous, Setting, Whole
from tablegen.sweep.gaps import Miss, with_misses
from tablegen.sweep.labels import published, shown
from tablegen.sweep.points import Points, axis_values, chunks
from tablegen.sweep.probes import Range, Trial, breaches
from tablegen.sweep.runner import Task
from tablegen.sweep.solver import Solver, selects
from tablegen.sweep.table import Field, Table
from tablegen.sweep.tabulate import Progress
from tablegen.wording import with_unit


@dataclass(frozen=True)
class _Places:
    """An axis's listed values and the middles between them, with the positions of the values around each."""

    plan: AxisPlan
    below: np.ndarray
    above: np.ndarray


def _places(axis: AxisPlan) -> _Places:
    found: list[tuple[Setting, int, int]] = [(setting, at, at) for at, setting in enumerate(axis.settings)]
    if isinstance(axis.variable, Continuous | Whole):
        sizes = [s.value if isinstance(s, Quantity) else int(s) for s in axis.settings]
        for below, above in itertools.pairwise(np.argsort(sizes).tolist()):
            if isinstance(first := axis.settings[below], Quantity):
                found.append((replace(first, value=(sizes[below] + sizes[above]) / 2), below, above))
            else:
                found += [(count, below, above) for count in range(int(first) + 1, int(sizes[above]))]
    settings, *positions = zip(*found, strict=True)
    return _Places(AxisPlan(axis.variable, settings), *map(np.array, positions))


def _site(solver: Solver, plan: TablePlan, point: Points) -> str:
    """The arguments of `tablegen check`, less those that the table holds."""
    system, words = solver.spec.units, []
    for name, variable in solver.variables.items():
        if plan.constants.get(name, AUTO) != AUTO:
            continue
        if isinstance(variable, Continuous):
            measure = variable.measure_at(point.discrete)
            number = f"{published(point.continuous[name][0], measure, system):.8g}"
            text = with_unit(number, measure.unit(system))
        elif isinstance(variable, Whole) or name in point.discrete:
            text = str(point.discrete[name])
        else:
            text = variable.options[int(point.continuous[name][0])]
        words.append(f'{name}="{text}"' if " " in text else f"{name}={text}")
    return " ".join(words)


def _misses(
    count: int, solver: Solver, plan: TablePlan, trials: list[tuple[np.ndarray, Trial]]
) -> tuple[int, list[Miss]]:
    return count, [
        Miss(
            tuple(map(tuple, around[b.stretch].tolist())),
            b.check,
            b.value,
            b.excess,
            _site(solver, plan, b.point),
        )
        for around, trial in trials
        for b in breaches(solver.at(trial.points.discrete), trial)
    ]


class Between:
    """The tasks that test one table, and that table with the gaps they find. It runs as a `Sweep` does."""

    def __init__(self, solver: Solver, plan: TablePlan, table: Table) -> None:
        self.solver, self.plan, self.untested = solver, plan, table
        self.places = [_places(axis) for axis in plan.axes]
        *pages, rows = (places.plan for places in self.places)
        self.finer = replace(plan, pages=tuple(pages), rows=rows, columns=None, solved=None)
        self.plans, self.size = [self.finer], self.finer.size
        self.fields = {field.name: field for field in table.fields}
        self.answer, self.least = table.fields[0], table.least
        self.usable = np.isin(table.status, ("ok", "capped"))
        self.ranks = self._ranks()

    def tasks(self) -> Iterator[Task]:
        for numbers, points in chunks(self.solver.variables, self.finer):
            trials = list(self._trials(numbers, points))
            yield (
                len(numbers),
                _misses,
                (len(numbers), self.solver.narrowed(points.discrete), self.plan, trials),
            )

    def table(self, results: Iterator[tuple[int, list[Miss]]], progress: Progress = lambda _: None) -> Table:
        left, misses = self.size, []
        while left:
            count, found = next(results)
            left -= count
            misses += found
            progress(count)
        return with_misses(self.untested, misses)

    def _ranks(self) -> dict[str, tuple[np.ndarray, tuple[int | str, ...]]]:
        """For each choice or count that cells hold: each cell's place among its options, best first."""
        ranks = {}
        for name, field in self.fields.items():
            variable = self.solver.variables.get(name)
            if variable is None or isinstance(variable, Continuous):
                continue
            options: tuple[int | str, ...] = variable.candidates
            if isinstance(variable, Whole) and not selects(variable):
                options = tuple(range(variable.most, variable.least - 1, -1))
            system = self.solver.spec.units
            place = {shown(variable, option, system)[0]: at for at, option in enumerate(options)}
            ranks[name] = np.array([place.get(value, 0) for value in field.values.tolist()]), options
        return ranks

    def _trials(self, numbers: np.ndarray, points: Points) -> Iterator[tuple[np.ndarray, Trial]]:
        """Those of these stretches that have an answer, by its parts, after the positions around each."""
        along = np.unravel_index(numbers, [len(places.below) for places in self.places])
        around = np.array([(p.below[at], p.above[at]) for p, at in zip(self.places, along, strict=True)])
        ends = [pair if (pair[0] != pair[1]).any() else pair[:1] for pair in around]
        shape = [len(axis.settings) for axis in self.plan.axes]
        cells = np.array([np.ravel_multi_index(corner, shape) for corner in itertools.product(*ends)])
        answered = self.usable[cells].all(axis=0) & (cells != cells[0]).any(axis=0)
        if self.least:
            answered &= self.least.values[cells].max(axis=0) <= self.answer.values[cells].min(axis=0)
        ranks = np.array([rank[cells] for rank, _ in self.ranks.values()], dtype=int).reshape(
            -1, *cells.shape
        )
        worst = ranks.max(axis=1).T
        mixed = (ranks != ranks[:, :1]).any(axis=(0, 1))
        for parts in sorted(set(map(tuple, worst[answered].tolist()))):
            at = np.flatnonzero(answered & (worst == parts).all(axis=1))
            own = points.take(at)
            for (name, (_, options)), rank in zip(self.ranks.items(), parts, strict=True):
                own = own.choosing(name, options[rank])
            trial = self._trial(own, around[..., at], cells[:, at], mixed[at])
            yield around[..., at].transpose(2, 0, 1), trial

    def _trial(self, points: Points, around: np.ndarray, cells: np.ndarray, mixed: np.ndarray) -> Trial:
        intervals, allowed = {}, {}
        for axis, (below, above) in zip(self.plan.axes, around, strict=True):
            if isinstance(axis.variable, Continuous):
                values = axis_values(axis.variable, axis.settings, points.discrete)
                intervals[axis.variable.name] = values[below], values[above]
        if isinstance(solved := self.plan.solved, Continuous):
            steps = self.solver.steps(solved, points)
            most = self.answer.values[cells].min(axis=0) * steps.size
            points = points.setting(solved.name, most)
            if not solved.monotonic:
                least = self.least.values[cells].max(axis=0) if self.least else steps.published(steps.first)
                allowed[solved.name] = np.broadcast_to(least * steps.size, points.size), most
        limits = {key: self._limits(self.fields[key], cells) for key in self._promised()}
        return Trial(points, intervals, allowed, limits, mixed)

    def _promised(self) -> list[str]:
        """The published values that a reader relies on: the answer, and the demands and sizes beside it."""
        answer = [self.answer.name] if self.untested.answer == "value" else []
        beside = [key for key in self.plan.spec.also if self.fields[key].larger_is_worse]
        return [key for key in (*answer, *beside) if self.fields[key].numeric]

    def _limits(self, field: Field, cells: np.ndarray) -> Range:
        sizes = np.abs(field.values[cells]) * field.unit_size
        slack = 1e-6 * field.unit_size / 10.0 ** field.decimals[0]  # as in rounding
        if field.larger_is_worse:
            return np.zeros(cells.shape[1]), sizes.max(axis=0) + slack
        return sizes.min(axis=0) - slack, np.full(cells.shape[1], np.inf)
