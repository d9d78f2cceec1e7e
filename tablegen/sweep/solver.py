"""Finds, at each point, the largest value of a variable that passes or the lightest candidate that does."""

import itertools
import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from tablegen.calc.sheet import texts
from tablegen.errors import InputError
from tablegen.spec.model import WEIGHT_KEY, ProductSpec
from tablegen.spec.search import Steps, steps_of
from tablegen.spec.tables import solved_names
from tablegen.spec.variables import AUTO, Continuous, Discrete, Setting, Variable, Whole
from tablegen.sweep.crossings import sides_of_steps
from tablegen.sweep.outcome import (
    TIE,
    Outcome,
    besides_column,
    calculate,
    small_column,
    summarize,
    value_column,
)
from tablegen.sweep.points import Points, by_geometry
from tablegen.sweep.table import least_column

SCAN_POINTS = 2048
SCAN_STEPS, SCAN_GEOMETRIES = 16, 4
"""Steps tried in one call. Those past the limit are wasted, which costs more if each is a new geometry."""
TRIALS = 128
"""A call takes about as long for this many points as for one, so a bisection of fewer cuts in more places."""
CLEAR_PASS = 0.85
"""A scan does not ask what governs below this ratio, as few such steps are the last to pass."""

SAMPLES_BELOW = 32
"""Values tried below a bisected limit, since a user's check need not grow with the variable."""

Found = tuple[Outcome, np.ndarray, np.ndarray]
"""The outcome at the limit, the limit as a multiple of the step, and what fails at the next step."""


def pick_column(name: str) -> str:
    """The column that holds the value a variable took, in published units."""
    return f"pick:{name}"


def selects(variable: Variable) -> bool:
    """Whether solving finds the lightest candidate rather than the largest value."""
    return not isinstance(variable, Continuous) and bool(variable.candidates)


def _picks(candidate: Discrete, size: int) -> np.ndarray:
    return texts(candidate, size) if isinstance(candidate, str) else np.full(size, float(candidate))


def weights(outcome: Outcome) -> np.ndarray:
    """Of every point that passes. A calculation that fails may stop before it has one."""
    found = outcome.columns.get(value_column(WEIGHT_KEY), np.full(outcome.size, np.nan))
    if found.dtype == object or not np.isfinite(found[outcome.passes]).all():
        raise InputError(
            "a lightest set needs the product's weight, which this spec does not work out; "
            f'give it as let.{WEIGHT_KEY} = {{ formula = "...", round = "up" }}'
        )
    return found


class Solver:
    """Solved outcomes add the columns "limited_by", "capped" (1 or 0) and the variable's `pick_column`.

    A search step by step adds its `least_column`: the least value that passes, or NaN for the first step.
    Where nothing passes, the outcome is that of the smallest step, or of the candidate that comes closest.
    """

    def __init__(self, spec: ProductSpec) -> None:
        self.spec = spec

    @cached_property
    def variables(self) -> dict[str, Variable]:
        """What a kind promises of a variable need not hold in a user's check that reads it."""
        spec = self.spec
        read = spec.scope.variables_of(spec.formulas()) if spec.check else ()
        return {
            v.name: replace(v, steady=False) if isinstance(v, Continuous) and v.name in read else v
            for v in spec.variables()
        }

    def at(self, settings: Mapping[str, Setting]) -> "Solver":
        """The solver of the one product that these settings make, where keys are among the variables."""
        return self

    def narrowed(self, settings: Mapping[str, Setting]) -> "Solver":
        """As much of this solver as a worker needs for points with these settings."""
        return self

    def steps(self, variable: Continuous, points: Points) -> Steps:
        own = self.at(points.discrete).variables[variable.name]
        assert isinstance(own, Continuous)
        measure = own.measure_at(points.discrete)
        return steps_of(own, self.spec.search.get(variable.name), measure, self.spec.units)

    def evaluate(self, points: Points, wanted: Collection[str] | None, negligible: float = 0.0) -> Outcome:
        """The checks at each point, with every "auto" variable selected.

        Of a point whose ratio is under `negligible`, the outcome may tell no more than that.
        """
        for name in self.variables:
            if points.discrete.get(name) == AUTO:
                return self._select(name, points, wanted)[0]
        calc = calculate(self.spec, points, governing_only=True, negligible=negligible)
        outcome = summarize(calc, self.spec.headline_checks, wanted)
        calc.values.clear()  # those left as functions refer back to it, and would keep its arrays alive
        return outcome

    def evaluate_scattered(self, points: Points, wanted: Collection[str], negligible: float) -> Outcome:
        """As `evaluate`, for points of any number of geometries in any order."""
        outcome = Outcome(points.size)
        for run in by_geometry(self.variables, points):
            outcome.put(run, self.evaluate(points.take(run), wanted, negligible))
        return outcome

    def solve(self, name: str | None, points: Points, wanted: Collection[str]) -> Outcome:
        if name is None:
            return self.evaluate(points, wanted)
        if len(names := solved_names(name)) > 1:
            return self._lightest_set(names, points, wanted)
        variable = self.variables[name]
        if isinstance(variable, Continuous):
            return self._largest_value(variable, points, wanted)
        if isinstance(variable, Whole) and not selects(variable):
            return self._largest_count(variable, points, wanted)
        outcome, lighter_fails_by = self._select(name, points, wanted)
        return _limited(outcome, lighter_fails_by, np.zeros(points.size))

    def _select(
        self, name: str, points: Points, wanted: Collection[str] | None
    ) -> tuple[Outcome, np.ndarray]:
        """A count that the calculation takes `as_array` has several candidates tried in one call."""
        variable = self.variables[name]
        assert not isinstance(variable, Continuous)
        best = Outcome(points.size, {"ratio": np.full(points.size, np.inf)})
        lighter_fails_by = texts("", points.size)
        # A user's formula takes a count as one number.
        as_array = isinstance(variable, Whole) and variable.as_array and not self.spec.needs_trial
        open_, left = np.arange(points.size), variable.candidates
        while (width := len(open_)) and left:
            count = min(max(SCAN_POINTS // width, 1), len(left)) if as_array else 1
            trial = points.take(np.tile(open_, count)).choosing(name, left[0])
            picks = np.concatenate([_picks(candidate, width) for candidate in left[:count]])
            tried = self.evaluate(trial.setting(name, picks) if count > 1 else trial, wanted)
            tried.columns[pick_column(name)] = picks
            failures = np.logical_and.accumulate(~tried.passes.reshape(count, width)).sum(axis=0)
            last_closest = count - 1 - tried["ratio"].reshape(count, width)[::-1].argmin(axis=0)
            taken = np.where(failures < count, failures, last_closest) * width + np.arange(width)
            closer = tried["ratio"][taken] <= best["ratio"][open_]
            best.put(open_[closer], tried, taken[closer])
            if wanted is not None:
                failed = np.flatnonzero(failures)
                lighter_fails_by[open_[failed]] = tried["governing"][(failures[failed] - 1) * width + failed]
            open_, left = open_[failures == count], left[count:]
        return best, lighter_fails_by

    def _lightest_set(self, names: Sequence[str], points: Points, wanted: Collection[str]) -> Outcome:
        """Every set is tried: parts share load and weigh on each other, so none can be sized alone.

        Of sets that weigh the same, the first in the order of the candidates is taken.
        """
        best = Outcome(points.size, {"ratio": np.full(points.size, np.inf)})
        least = np.full(points.size, np.inf)
        failed_weights, failed_by = [], []
        for candidates in itertools.product(*(getattr(self.variables[n], "candidates", ()) for n in names)):
            chosen = dict(zip(names, candidates, strict=True))
            tried = self.evaluate(
                replace(points, discrete={**points.discrete, **chosen}), (*wanted, WEIGHT_KEY)
            )
            tried.columns |= {pick_column(name): _picks(one, tried.size) for name, one in chosen.items()}
            weight = weights(tried)
            lighter = tried.passes & (weight < least * (1 - TIE))
            better = lighter | (np.isinf(least) & (tried["ratio"] <= best["ratio"]))
            best.put(np.flatnonzero(better), tried, better)
            least[lighter] = weight[lighter]
            failed_weights.append(np.where(tried.passes, np.nan, weight))
            failed_by.append(tried["governing"])
        below = np.where(np.array(failed_weights) <= least * (1 + TIE), failed_weights, -np.inf)
        next_lighter = np.array(failed_by)[below.argmax(axis=0), np.arange(points.size)]
        return _limited(best, np.where(below.max(axis=0) > -np.inf, next_lighter, ""), np.zeros(points.size))

    def _largest_count(self, variable: Whole, points: Points, wanted: Collection[str]) -> Outcome:
        best = Outcome(points.size)
        next_fails_by = texts("", points.size)
        open_ = np.arange(points.size)
        first = max(variable.least, variable.solved_from)
        for count in range(first, variable.most + 1):
            tried = self.evaluate(points.take(open_).choosing(variable.name, count), wanted)
            tried.columns[pick_column(variable.name)] = np.full(tried.size, float(count))
            kept = tried.passes | (count == first)
            best.put(open_[kept], tried, kept)
            next_fails_by[open_[~tried.passes]] = tried["governing"][~tried.passes]
            open_ = open_[tried.passes]
            if not len(open_):
                break
        return _limited(best, next_fails_by, np.isin(np.arange(points.size), open_))

    def _largest_value(self, variable: Continuous, points: Points, wanted: Collection[str]) -> Outcome:
        steps = self.steps(variable, points)
        search = self._by_bisection if variable.monotonic else self._by_scan
        outcome, multiple, next_fails_by = search(variable.name, points, steps, wanted)
        outcome.columns[pick_column(variable.name)] = steps.published(multiple)
        outcome = _limited(outcome, next_fails_by, multiple == steps.last)
        # Where the first step is only too small, what ends the search is the check that larger ones fail.
        squeezed = (outcome.columns.get(small_column(variable.name), 0) == 1) & (next_fails_by != "")
        outcome["limited_by"][squeezed] = next_fails_by[squeezed]
        return outcome

    def _by_bisection(self, name: str, points: Points, steps: Steps, wanted: Collection[str]) -> Found:
        multiple = self._bisect(name, points, steps, np.full(points.size, steps.last + 1))
        next_fails_by = texts("", points.size)
        while self.spec.check and len((lower := self._failures_below(name, points, steps, multiple))[0]):
            owners, failing, next_fails_by[lower[0]] = lower
            multiple[owners] = self._bisect(name, points.take(owners), steps, failing)
        multiple = np.maximum(multiple, steps.first)
        outcome = self.evaluate(points.setting(name, steps.value(multiple)), wanted)
        below_cap = np.flatnonzero(outcome.passes & (multiple < steps.last))
        if len(below_cap):
            beyond = points.take(below_cap).setting(name, steps.value(multiple[below_cap] + 1))
            after = self.evaluate(beyond, ())
            next_fails_by[below_cap[~after.passes]] = after["governing"][~after.passes]
        return outcome, multiple, next_fails_by

    def _failures_below(
        self, name: str, points: Points, steps: Steps, multiple: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The points that fail somewhere under their limit, the first multiple ruled out, and the check."""
        low, high = steps.value(np.full(points.size, steps.first)), steps.value(multiple)
        owners, values = sides_of_steps(self.spec, points, name, low, high)
        lines = np.flatnonzero(low < high)
        samples = np.linspace(steps.first, multiple[lines], SAMPLES_BELOW + 1).round()
        owners = np.concatenate([owners, np.tile(lines, len(samples))])
        values = np.concatenate([values, steps.value(samples.ravel())])
        if not len(owners):
            return owners, owners, texts("", 0)
        tried = self.evaluate_scattered(points.take(owners).setting(name, values), (), CLEAR_PASS)
        failing = np.flatnonzero(~tried.passes)
        failing = failing[np.argsort(values[failing])]
        least = failing[np.unique(owners[failing], return_index=True)[1]]
        ruled_out = np.ceil(values[least] / steps.size / steps.step - 1e-9).astype(int)
        return owners[least], ruled_out, tried["governing"][least]

    def _is_geometry(self, name: str) -> bool:
        return getattr(self.variables[name], "geometry", False)

    def _bisect(self, name: str, points: Points, steps: Steps, failing: np.ndarray) -> np.ndarray:
        """The last multiple under `failing` that passes, or one less than the first."""
        passing = np.full(points.size, steps.first - 1)
        # A user's check may fail in patches. A table and a spot check must then try the same places.
        budget = 1 if self.spec.check or self._is_geometry(name) else TRIALS
        # The first step goes first: where it fails, nothing above it may be published.
        open_, trial = np.arange(points.size), np.full((1, points.size), steps.first)
        while len(open_):
            tried = points.take(np.tile(open_, len(trial))).setting(name, steps.value(trial.ravel()))
            passes = np.logical_and.accumulate(self.evaluate(tried, None).passes.reshape(trial.shape))
            passing[open_] = np.where(passes, trial, passing[open_]).max(axis=0)
            failing[open_] = np.where(passes, failing[open_], trial).min(axis=0)
            open_ = np.flatnonzero(failing - passing > 1)
            gaps = (failing - passing)[open_]
            cuts = max(min(budget // max(len(open_), 1), gaps.max(initial=0) - 1), 1)
            shares = np.arange(1, cuts + 1)[:, None]
            trial = passing[open_] + np.maximum(gaps * shares // (cuts + 1), 1)
        return passing

    def _by_scan(self, name: str, points: Points, steps: Steps, wanted: Collection[str]) -> Found:
        """Stops before the first failure. Every step is tried, so a gap cannot be jumped."""
        best, least, multiple, next_fails_by = self._scan(name, points, steps, wanted)
        owners, values = sides_of_steps(self.spec, points, name, steps.value(least), steps.value(multiple))
        stale = best["ratio"] < CLEAR_PASS
        if len(owners):
            sides = self.evaluate_scattered(points.take(owners).setting(name, values), (), CLEAR_PASS)
            failing = np.flatnonzero(~sides.passes)
            for at in failing[np.argsort(-values[failing])]:
                multiple[owners[at]] = math.floor(values[at] / steps.size / steps.step)
                next_fails_by[owners[at]], stale[owners[at]] = sides["governing"][at], True
        if len(again := np.flatnonzero(stale)):
            published = points.take(again).setting(name, steps.value(multiple[again]))
            best.put(again, self.evaluate(published, wanted))
        best.columns[least_column(name)] = np.where(least > steps.first, steps.published(least), np.nan)
        return best, multiple, next_fails_by

    def _scan(
        self, name: str, points: Points, steps: Steps, wanted: Collection[str]
    ) -> tuple[Outcome, np.ndarray, np.ndarray, np.ndarray]:
        """The first and last multiples of the first run that passes, after any that are only too small."""
        best, next_fails_by = Outcome(points.size), texts("", points.size)
        least, multiple = np.full((2, points.size), steps.first)
        begun = np.zeros(points.size, dtype=bool)
        open_, start = np.arange(points.size), steps.first
        while len(open_) and start <= steps.last:
            width = len(open_)
            most = SCAN_GEOMETRIES if self._is_geometry(name) else SCAN_STEPS
            count = min(max(SCAN_POINTS // width, 1), most, steps.last + 1 - start)
            values = np.repeat(steps.value(np.arange(start, start + count)), width)
            tried = self.evaluate(
                points.take(np.tile(open_, count)).setting(name, values), wanted, CLEAR_PASS
            )
            small = tried.columns.get(small_column(name), np.zeros(tried.size)).reshape(count, width) == 1
            early = np.logical_and.accumulate(small & ~begun[open_])
            passed = np.logical_and.accumulate(early | tried.passes.reshape(count, width)).sum(axis=0)
            found = passed > early.sum(axis=0)
            first = found & ~begun[open_]
            least[open_[first]], begun[open_[first]] = start + early.sum(axis=0)[first], True
            kept = np.flatnonzero(found | (start == steps.first))
            last = np.where(found, passed - 1, 0)[kept]
            best.put(open_[kept], tried, last * width + kept)
            multiple[open_[kept]] = start + last
            stopped = np.flatnonzero(passed < count)
            besides = tried.columns.get(besides_column(name), texts("", tried.size))
            causes = np.where((besides == "") | np.tile(begun[open_], count), tried["governing"], besides)
            next_fails_by[open_[stopped]] = causes[passed[stopped] * width + stopped]
            open_, start = open_[passed == count], start + count
        return best, least, multiple, next_fails_by


def _limited(outcome: Outcome, limited_by: np.ndarray, capped: np.ndarray) -> Outcome:
    outcome.columns["limited_by"] = np.where(outcome.passes, limited_by, outcome["governing"])
    outcome.columns["capped"] = np.logical_and(capped, outcome.passes).astype(float)
    return outcome
