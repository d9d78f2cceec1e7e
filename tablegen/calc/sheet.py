"""`Calc` collects a calculation's checks and published values and, when recording, its steps."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from tablegen.calc.record import Entry, Heading, Remark, Step, Verdict
from tablegen.calc.term import Constant, Symbol, Term, Value, plain, scalar
from tablegen.drawing import Drawing
from tablegen.units import RATIO, Measure, System, unit_size
from tablegen.wording import quantity_text

PASSING = 1 + 1e-9
"""The largest ratio that passes. The margin only absorbs the rounding of unit conversions."""

NO_CAPACITY = "the capacity is zero or the result is not a number"

Rounding = Literal["up", "down"]


@dataclass(frozen=True)
class Labels:
    """Text that differs from point to point, such as the governing combination: `names[index]`."""

    names: Sequence[str]
    index: Value


def texts(label: str | Labels, size: int) -> np.ndarray:
    """One string per point."""
    if isinstance(label, str):
        return np.full(size, np.array(label, dtype=object))
    index = np.asarray(plain(label.index), dtype=np.intp)
    return np.broadcast_to(np.array(label.names, dtype=object)[index], size)


@dataclass
class Check:
    """Demand against capacity at every point. `ratio` is infinite, for `reason`, where there is none."""

    id: str
    clause: str | Labels
    combination: str | Labels
    demand: Value
    capacity: Value
    measure: Measure
    ratio: np.ndarray
    reason: str = NO_CAPACITY
    too_small: str = ""

    def verdict(self) -> Verdict:
        """This check of a one-point calculation."""
        ratio = scalar(self.ratio)
        clause, combination = (
            label if isinstance(label, str) else label.names[int(scalar(label.index))]
            for label in (self.clause, self.combination)
        )
        reason = self.reason if math.isinf(ratio) else ""
        demand, capacity = scalar(self.demand), scalar(self.capacity)
        return Verdict(self.id, clause, combination, demand, capacity, self.measure, ratio, reason)


@dataclass
class Published:
    """A result that tables and `--json` can show. Tables round its magnitude the way `rounding` says."""

    value: Value | Labels
    measure: Measure
    title: str
    rounding: Rounding

    def resolved(self) -> Value | Labels:
        return plain(self.value()) if callable(self.value) else self.value


@dataclass(frozen=True)
class Bound:
    """What a condition of use compares, and what can be done if it fails."""

    name: str
    value: Value
    limit: Value
    measure: Measure
    remedy: str = ""

    def worded(self, system: System) -> str:
        """Of one point, with enough figures to tell the value from the limit."""
        for digits in range(3, 10):
            value, limit = (
                quantity_text(scalar(each), self.measure, system, digits) for each in (self.value, self.limit)
            )
            if value != limit:
                break
        return f"{self.name} is {value} and the limit {limit}" + (f". {self.remedy}" if self.remedy else "")


class Calc:
    """The worksheet for `size` design points. Recording needs exactly one.

    Without recording, `given` and `step` hand their value straight back, so a sweep pays nothing for them.
    `system` is only for text and figures; it never changes a number. With `governing_only`, as in a sweep,
    only each point's largest ratio will be read, and only if it reaches `negligible`: see `ratio_to_beat`.
    `verifying` marks the trial run of a spec that is being read: what is then wrong is a fault of the spec.
    A recording that is read only for its steps and checks turns `drawing` off.
    """

    def __init__(
        self,
        size: int = 1,
        *,
        recording: bool = False,
        system: System = "us",
        governing_only: bool = False,
        negligible: float = 0.0,
        verifying: bool = False,
        drawing: bool = True,
    ) -> None:
        self.verifying = verifying
        self.governing_only, self.negligible = governing_only, negligible
        self.largest_ratio = np.zeros(size)
        self._to_beat = np.full(size, negligible, dtype=float)
        self.size = size
        self.recording, self.drawing = recording, recording and drawing
        self.keeps_steps = recording
        self.system: System = system
        self.checks: list[Check] = []
        self.values: dict[str, Published] = {}
        self.entries: list[Entry] = []
        self.warned: dict[str, np.ndarray] = {}
        self.unless_set: dict[str, str] = {}
        self.pi: Value = Term(math.pi, Symbol("π", math.pi, RATIO)) if recording else math.pi

    @property
    def is_spot_check(self) -> bool:
        """A table's reasons hold no figure of one point, which would depend on how its sweep was split."""
        return self.size == 1 and not self.governing_only

    def constant(self, number: float, unit: str = "") -> Value:
        """A constant of a formula, printed as written: `constant(2250, "ksi")`, `constant(1) / 3`."""
        value = number * unit_size(unit)
        return Term(value, Constant(number, unit)) if self.recording else value

    def given(self, symbol: str, value: Value, measure: Measure, meaning: str, clause: str = "") -> Value:
        """Name a value that has no formula here: an input, a table entry or a result of the analysis."""
        return self.step(symbol, plain(value), measure, meaning, clause) if self.recording else value

    def step(self, symbol: str, value: Value, measure: Measure, meaning: str, clause: str = "") -> Value:
        """Name the result of a formula. Later formulas print the name in its place."""
        if not self.recording:
            return value
        result = Symbol(symbol, scalar(value), measure)
        formula = value.expression if isinstance(value, Term) else None
        self.entries.append(Step(result, formula, meaning, clause))
        return Term(plain(value), result)

    def check(
        self,
        id: str,
        demand: Value,
        capacity: Value,
        measure: Measure,
        clause: str | Labels,
        combination: str | Labels = "",
        *,
        too_small: str = "",
    ) -> None:
        """Compare demand with capacity. An id may be checked more than once: the worst ratio counts.

        `too_small` names the variable of which only more can mend a failure, as a longer span parts blocks
        that overlap. A search for its maximum then finds its least value too.
        """
        demand, capacity = plain(demand), plain(capacity)
        ratio = np.empty(self.size)
        ratio.fill(math.inf)
        usable = np.isfinite(demand) & ((capacity > 0) & (capacity < math.inf))
        np.divide(np.maximum(demand, 0.0), capacity, out=ratio, where=usable)
        self._add(Check(id, clause, combination, demand, capacity, measure, ratio, too_small=too_small))

    def require(
        self,
        id: str,
        holds: Value,
        reason: str,
        clause: str = "",
        *,
        too_small: str = "",
        bound: Bound | None = None,
    ) -> None:
        """Fail, for `reason`, every point at which a method's condition of use does not hold.

        A spot check adds the figures of `bound` to the reason.
        """
        valid = np.asarray(plain(holds), dtype=bool)
        if np.count_nonzero(valid) < valid.size:
            if bound and self.is_spot_check:
                reason += f": {bound.worded(self.system)}"
            ratio = np.broadcast_to(np.where(valid, 0.0, np.inf), self.size)
            self._add(Check(id, clause, "", math.nan, math.nan, RATIO, ratio, reason, too_small))

    def ratio_to_beat(self) -> np.ndarray:
        """A search may pass over whatever it can prove lower than this, for it cannot govern."""
        return self._to_beat.copy() if self.governing_only else np.zeros(self.size)

    def publish(
        self, key: str, value: Value | Labels, measure: Measure, title: str, rounding: Rounding = "up"
    ) -> None:
        """Offer a result under `key`. Demands and required sizes round up, capacities down.

        A value that is costly and that no check needs may be a function, called only if it is asked for.
        """
        self.values[key] = Published(plain(value), measure, title, rounding)

    def warn(self, text: str, where: Value = True, *, unless_set: str = "") -> None:
        """Say something that fails no check, on a spot check and beside a table's cells `where` it applies.

        A table lists each text once, so the text holds no figure that changes from point to point. With
        `unless_set`, it is said only if that variable was left at its value in `[design]`.
        """
        applies = np.asarray(plain(where), dtype=bool)
        if np.count_nonzero(applies):
            self.warned[text] = np.broadcast_to(applies, self.size) | self.warned.get(text, False)
            self.unless_set[text] = unless_set

    @property
    def warnings(self) -> list[str]:
        return list(self.warned)

    def heading(self, title: str) -> None:
        if self.recording:
            self.entries.append(Heading(title))

    def remark(self, text: str) -> None:
        if self.recording:
            self.entries.append(Remark(text))

    def figure(self, draw: Callable[[], Drawing]) -> None:
        """Put a drawing in the report. `draw` is called only when `drawing`."""
        if self.drawing:
            self.entries.append(draw())

    def _add(self, check: Check) -> None:
        self.checks.append(check)
        np.maximum(self.largest_ratio, check.ratio, out=self.largest_ratio)
        if not check.too_small:  # a search must still learn whether anything else fails
            np.maximum(self._to_beat, check.ratio, out=self._to_beat)
        if self.recording:
            self.entries.append(check.verdict())


class _Unrecorded(Calc):
    def _add(self, check: Check) -> None:
        raise TypeError(f"{check.id}: a check made on UNRECORDED would be lost")


UNRECORDED: Calc = _Unrecorded()
"""For running formulas over more than one value per point, as when searching for the worst combination."""
