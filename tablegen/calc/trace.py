"""Notes, for many points at once, which of them would record different steps.

A `Trail` follows the arithmetic as a `Term` does, but keeps two numbers for each point in place of an
expression. Points at which a step has the same two would print the same line for it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple
from zlib import crc32

import numpy as np

from tablegen.calc.sheet import Calc, Labels
from tablegen.calc.term import Term, Value, plain, scalar
from tablegen.units import Measure, System, unit_size

_PRIME = 2**31 - 1
"""The square of any smaller number fits numpy's integers."""


class Shape(NamedTuple):
    """Of a formula. Each is a number, or an array with one for each point."""

    path: Any
    """A hash of its operations and symbols, and of the branches taken."""
    figure: Any
    """A weighted sum of the numbers written in it."""


def _hashed(name: str, paths: Sequence[Any] = ()) -> Any:
    total: Any = crc32(name.encode()) % _PRIME
    for path in paths:
        total = (total + path) % _PRIME
        total = total * total % _PRIME
    return total


def _joined(name: str, parts: Sequence[Shape]) -> Shape:
    figure = parts[0].figure
    for part in parts[1:]:
        figure = figure + 0.7 * part.figure
    return Shape(_hashed(name, [part.path for part in parts]), figure)


def _size(value: Value) -> int:
    bare = plain(value)
    return 1 if isinstance(bare, float | int) else np.asarray(bare).size


def _shape_of(value: Value) -> Shape:
    if isinstance(value, Trail):
        return value.shape_of_formula
    return Shape(0, np.ravel(value).astype(float) if _size(value) > 1 else scalar(value))


class Trail(Term):
    """The values of `points` design points, with the shape of the formula that gave each."""

    def __init__(self, value: Any, shape: Shape, points: int) -> None:
        self.value, self.shape_of_formula, self.points = value, shape, points

    def _follows(self, *values: Value) -> bool:
        """Whether each would be a single number in a calculation of one point."""
        return all(_size(value) in (1, self.points) for value in values)

    def _operated(self, name: str, result: Any, inputs: Sequence[Value]) -> Value:
        if not self._follows(result, *inputs):
            return result
        return Trail(result, _joined(name, list(map(_shape_of, inputs))), self.points)

    def _chosen(self, result: Any, condition: Value, sides: Sequence[Value]) -> Value:
        if not self._follows(result, condition, *sides):
            return result
        held: Any = np.ravel(plain(condition)).astype(bool)
        if held.all() or not held.any():  # plain numbers are far quicker to follow than arrays
            held = bool(held[0])
            taken = _shape_of(sides[0 if held else 1])
        else:
            taken = Shape(*(np.where(held, *pair) for pair in zip(*map(_shape_of, sides), strict=True)))
        if isinstance(condition, Trail):
            taken = _joined("where", [taken, condition.shape_of_formula, Shape(held * 1, 0.0)])
        return Trail(result, taken, self.points)


@dataclass(frozen=True)
class Note:
    """A step at every point. One that is `given` has no formula, and its figure is its published value."""

    clause: str
    symbol: str
    meaning: str
    shape: Shape
    given: bool = False


class Tracer(Calc):
    """Runs as a sweep does, and keeps in `notes` the steps and checks that a recording would show."""

    def __init__(self, size: int, system: System) -> None:
        super().__init__(size, system=system)
        self.keeps_steps = True
        self.pi = self._named("π", self.pi)
        self.notes: list[Note] = []
        # A check often gets a step's bare value. Holding the value keeps its id from being used again.
        self._by_value: dict[int, tuple[Value, Note]] = {}

    def _named(self, symbol: str, value: Value) -> Trail:
        return Trail(value, Shape(_hashed(symbol), 0.0), self.size)

    def constant(self, number: float, unit: str = "") -> Value:
        return Trail(number * unit_size(unit), _shape_of(number), self.size)

    def given(self, symbol: str, value: Value, measure: Measure, meaning: str, clause: str = "") -> Value:
        return self.step(symbol, plain(value), measure, meaning, clause)

    def step(self, symbol: str, value: Value, measure: Measure, meaning: str, clause: str = "") -> Value:
        bare = plain(value)
        if _size(bare) not in (1, self.size):
            return bare
        given = not isinstance(value, Trail)
        shape = _shape_of(np.divide(bare, measure.size(self.system)) if given else value)
        self.notes.append(note := Note(clause, symbol, meaning, shape, given))
        if not (clause or given):
            self._by_value[id(bare)] = bare, note
        return self._named(symbol, bare)

    def check(
        self,
        id: str,
        demand: Value,
        capacity: Value,
        measure: Measure,
        clause: str | Labels,
        *rest: Any,
        **named: Any,
    ) -> None:
        self.notes += self._checked(clause, (demand, capacity))
        super().check(id, demand, capacity, measure, clause, *rest, **named)

    def _checked(self, clause: str | Labels, sides: Sequence[Value]) -> Iterator[Note]:
        """A check's clause stands for the formulas of its two sides, where they cite none."""
        labels = clause if isinstance(clause, Labels) else Labels([clause], 0)
        paths = np.array(list(map(_hashed, labels.names)))[np.ravel(plain(labels.index)).astype(np.intp)]
        cited = Shape(paths, 0.0)
        yield Note(labels.names[0], "", "", cited)
        for _, note in filter(None, (self._by_value.get(id(plain(side))) for side in sides)):
            yield Note(labels.names[0], note.symbol, note.meaning, _joined("check", [note.shape, cited]))
