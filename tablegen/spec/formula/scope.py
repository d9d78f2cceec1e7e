"""The names that a spec's formulas may use, and their values on a worksheet."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from graphlib import CycleError, TopologicalSorter
from typing import Annotated, Any

import numpy as np
from pydantic import AfterValidator

from tablegen.calc import UNRECORDED, Calc, Value, plain
from tablegen.errors import InputError
from tablegen.spec.design import collected
from tablegen.spec.formula.grammar import (
    KEYWORDS,
    RELATIONS,
    Call,
    Name,
    Node,
    Number,
    Parsed,
    Quoted,
    nodes_of,
)
from tablegen.spec.formula.sorts import CONSTANTS, FUNCTIONS, Lookup, Sort, comparable, sort_of
from tablegen.spec.validation import Faults
from tablegen.spec.variables import Choice, Point, Variable, Whole
from tablegen.units import COUNT
from tablegen.wording import listed, quantity_text, title_of

_OPERATIONS: dict[str, Callable[..., Value]] = {
    **{"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power},
    **{"negative": np.negative, "abs": np.absolute, "sqrt": np.sqrt, "if": np.where},
    **{"sin": np.sin, "cos": np.cos, "tan": np.tan, "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan},
    **{"exp": np.exp, "ln": np.log, "log10": np.log10, "floor": np.floor, "ceil": np.ceil},
    **{"and": np.bitwise_and, "or": np.bitwise_or, "not": np.logical_not},
    **{"<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal},
    **{"==": np.equal, "!=": np.not_equal},
}
_OF_MANY = {"min": np.minimum, "max": np.maximum, "hypot": np.hypot}
_SAME = 1e-11
"""Values this close are equal, so that a conversion's last bit cannot change the side of a condition."""


def _identifier(given: str) -> str:
    if not re.fullmatch(r"[^\W\d_]\w{0,39}", given):
        raise InputError("must be up to 40 letters, digits and _, and start with a letter")
    if given in (*KEYWORDS, *FUNCTIONS, *CONSTANTS):
        raise InputError("is a word of the formulas; choose another name")
    return given


Identifier = Annotated[str, AfterValidator(_identifier)]


@dataclass(frozen=True)
class Source:
    """A name whose value is read from the design point. `variable` is the one that it depends on."""

    sort: Sort
    meaning: str
    read: Callable[[Point], Any]
    variable: str = ""


def source_of(variable: Variable) -> Source:
    name = variable.name
    if isinstance(variable, Choice):
        sort = Sort(form="text", options=() if variable.lookup else variable.options)
        options = np.array(variable.options)

        def chosen(point: Point) -> np.ndarray:
            given = point[name]
            return np.array(given) if isinstance(given, str) else options[np.asarray(given, int)]

        return Source(sort, variable.title, chosen, name)
    if isinstance(variable, Whole):
        return Source(
            Sort.of(COUNT), variable.title, lambda p: np.nan if p[name] == "auto" else p[name], name
        )
    measure = variable.measure
    return Source(
        Sort.of(measure),
        variable.title,
        lambda point: point[name] if variable.measure_at(point) == measure else np.nan,
        name,
    )


@dataclass(frozen=True)
class Scope:
    """`steps` are in an order in which each follows those that it uses."""

    sources: Mapping[str, Source]
    lookups: Mapping[str, Lookup] = field(default_factory=dict)
    steps: Mapping[str, tuple[Parsed, Sort]] = field(default_factory=dict)

    @cached_property
    def sorts(self) -> dict[str, Sort]:
        own = {name: sort for name, (_, sort) in self.steps.items()}
        return {name: source.sort for name, source in self.sources.items()} | own

    def sort(self, formula: Parsed, wanted: Sort | None = None) -> Sort:
        return sort_of(formula, self.sorts, self.lookups, wanted)

    def with_sources(self, sources: Mapping[str, Source]) -> "Scope":
        return replace(self, sources={**self.sources, **sources})

    def with_steps(self, steps: Mapping[str, Parsed], key: str) -> "Scope":
        """Named formulas, in any order. `key` is their table's, for faults."""
        faults = [f"{key}.{name}: this name is taken" for name in steps if name in self.sorts]
        try:
            uses = {name: [used for used in step.names if used in steps] for name, step in steps.items()}
            order = [] if faults else list(TopologicalSorter(uses).static_order())
        except CycleError as error:
            ring = error.args[1][::-1]
            path = " → ".join(ring if len(ring) < 9 else (*ring[:6], "...", ring[-1]))
            raise Faults([f"{key}.{ring[0]}: depends on itself: {path}"]) from None
        sorts, found = dict(self.sorts), dict(self.steps)
        for name in order:
            if all(used in sorts for used in uses[name]):  # else it follows from a fault already found
                with collected(faults, f"{key}.{name}: "):
                    sort = sort_of(steps[name], sorts, self.lookups)
                    sorts[name] = Sort.of(sort.measure) if sort.form == "number" and sort.powers else sort
                    found[name] = steps[name], sort
        if faults:
            raise Faults(faults)
        return replace(self, steps=found)

    def reach(self, formulas: Iterable[Parsed]) -> set[str]:
        """Every name that the formulas use, directly or through steps."""
        used = {name for formula in formulas for name in formula.names}
        for name in reversed(list(self.steps)):
            if name in used:
                used.update(self.steps[name][0].names)
        return used

    def variables_of(self, formulas: Iterable[Parsed]) -> set[str]:
        return {self.sources[name].variable for name in self.reach(formulas) & self.sources.keys()} - {""}

    def degree(self, formula: Parsed, variable: str) -> float | None:
        """n, if the formula is proportional to the variable's nth power. A bare zero gives NaN."""
        known: dict[str, float | None] = {variable: 1}
        for name, (step, _) in self.steps.items():
            known[name] = _degree(step.tree, known)
        return _degree(formula.tree, known)


def _degree(node: Node, known: Mapping[str, float | None]) -> float | None:
    if not isinstance(node, Call):
        is_zero = isinstance(node, Number) and not node.number
        return known.get(node.name, 0) if isinstance(node, Name) else np.nan if is_zero else 0
    degrees = [degree for each in node.arguments if (degree := _degree(each, known)) is not None]
    if len(degrees) < len(node.arguments):
        return None
    if node.name in ("*", "/"):
        return degrees[0] + degrees[1] * (1 if node.name == "*" else -1)
    distinct = {degree for degree in degrees if not np.isnan(degree)}
    if node.name in ("+", "-", "negative", "abs", "min", "max", "hypot") and len(distinct) <= 1:
        return distinct.pop() if distinct else np.nan
    return 0 if distinct <= {0} else None


class Values:
    """A scope's values at some points. Each is worked out, and printed, when it is first used.

    `outside` gathers where, and why, a lookup had no value.
    """

    def __init__(
        self, calc: Calc, scope: Scope, point: Point, known: Mapping[str, Value] | None = None
    ) -> None:
        self.calc, self.scope, self.point = calc, scope, point
        self.known: dict[str, Value] = dict(known or {})
        self.outside: dict[str, Any] = {}
        self._undecided: Any = False
        self._doubts: dict[str, Any] = {}
        self._printed: dict[str, dict[str, Value]] = {}

    def __call__(self, formula: Parsed) -> Value:
        """NaN, and so failing, wherever a condition compared a value that is not a number."""
        if not self.known.keys() >= set(formula.names):
            wanted = self.scope.reach([formula]) - self.known.keys()
            for name in (name for name in self.scope.sorts if name in wanted):
                self.known[name] = self._named(name)
        value, undecided = self.decided(formula)
        return np.where(undecided, np.nan, plain(value)) if np.any(undecided) else value

    def named(self, name: str) -> Value:
        return self(Parsed(name, Name(0, name)))

    def decided(self, formula: Parsed) -> tuple[Value, Any]:
        self._undecided = False
        with np.errstate(all="ignore"):
            return self._value(formula.tree), self._undecided

    def _named(self, name: str) -> Value:
        if source := self.scope.sources.get(name):
            value = source.read(self.point)
            if source.sort.form != "number":
                return value
            return self.calc.given(name, np.asarray(value, float), source.sort.measure, source.meaning)
        formula, sort = self.scope.steps[name]
        if sort.form != "number":
            value, self._doubts[name] = self.decided(formula)
            return value
        return self.calc.step(name, self(formula), sort.measure, title_of(name))

    def _value(self, node: Node) -> Value:
        if isinstance(node, Number):
            return self.calc.constant(node.number, node.unit)
        if isinstance(node, Quoted):
            return np.array(node.text)
        if isinstance(node, Name):
            self._undecided = self._undecided | self._doubts.get(node.name, False)
            return self.calc.pi if node.name in CONSTANTS else self.known[node.name]
        arguments = [self._value(argument) for argument in node.arguments]
        if lookup := self.scope.lookups.get(node.name):
            return self._looked_up(node.name, lookup, [np.asarray(each) for each in plain(arguments)])
        if node.name in _OF_MANY:
            return reduce(_OF_MANY[node.name], arguments)
        if node.name in RELATIONS and np.asarray(plain(arguments[0])).dtype.kind == "U":
            return _OPERATIONS[node.name](*map(comparable, arguments))
        if node.name in RELATIONS:
            left, right = plain(arguments)
            self._undecided = self._undecided | np.isnan(left) | np.isnan(right)
            if np.any(same := (left != right) & np.isclose(left, right, rtol=_SAME, atol=0)):
                return _OPERATIONS[node.name](np.where(same, right, left), right)
        if node.name in ("floor", "ceil"):
            whole = np.round(plain(arguments[0]))
            if np.any(same := np.isclose(plain(arguments[0]), whole, rtol=_SAME, atol=0)):
                return np.where(same, whole, _OPERATIONS[node.name](*plain(arguments)))
        return _OPERATIONS[node.name](*arguments)

    def _looked_up(self, name: str, lookup: Lookup, arguments: list[np.ndarray]) -> Value:
        found = lookup(*arguments)
        self.outside[lookup.outside] = np.isnan(found) | self.outside.get(lookup.outside, False)
        if not self.calc.recording:
            return found
        inputs = [
            f"{input} {value.item() if sort.form == 'text' else self._amount(value, sort)}"
            for input, sort, value in zip(lookup.inputs, lookup.takes, arguments, strict=True)
        ]
        meaning, printed = f"Looked up at {listed(inputs)}", self._printed.setdefault(name, {})
        key = repr([value.item() for value in arguments])
        if key not in printed:  # the same column at other inputs needs a symbol of its own
            symbol = name.replace(".", "_") + (f"_{len(printed) + 1}" if printed else "")
            printed[key] = self.calc.given(symbol, found, lookup.gives.measure, meaning, lookup.source)
        return printed[key]

    def _amount(self, value: np.ndarray, sort: Sort) -> str:
        return quantity_text(value.item(), sort.measure, self.calc.system, 5)


def _margins(node: Node, values: Values) -> Iterator[Value]:
    """What changes sign where this one operation jumps, if that depends on the design point alone."""
    if not isinstance(node, Call):
        return
    scope = values.scope
    lookup = scope.lookups.get(node.name)

    def known(part: Node) -> Iterator[Value]:
        formula = Parsed("", part)
        if scope.reach([formula]) <= {*scope.sorts, *CONSTANTS} and scope.variables_of([formula]):
            yield values(formula)

    if node.name in ("<", "<=", ">", ">="):
        yield from known(replace(node, name="-"))
    elif node.name in ("floor", "ceil"):
        yield from (np.sin(np.pi * value) for value in known(node.arguments[0]))
    elif lookup:
        for argument, rows in zip(node.arguments, lookup.listed, strict=True):
            yield from (value - row for value in known(argument) for row in rows)


def _with_known(scope: Scope, steps: Mapping[str, Parsed]) -> Scope:
    """Adds those of a check's steps that need no result of the calculation."""
    while ready := {
        name: step
        for name, step in steps.items()
        if name not in scope.sorts and set(step.names) <= {*scope.sorts, *CONSTANTS}
    }:
        scope = scope.with_steps(ready, "steps")
    return scope


def jumps(scope: Scope, formulas: Iterable[Parsed], point: Point) -> dict[str, Value]:
    """For `clause_steps`: a margin for each comparison, each rounding and each listed input of a lookup."""
    found: dict[str, Value] = {}
    values, beside = Values(UNRECORDED, scope, point), None
    for number, formula in enumerate(formulas):
        if formula.beside is not beside:
            beside = formula.beside
            values = Values(UNRECORDED, _with_known(scope, beside), point)
        for node in nodes_of(formula.tree):
            for count, margin in enumerate(_margins(node, values)):
                found[f"formula {number} at {node.at}, {count}"] = margin
    return found
