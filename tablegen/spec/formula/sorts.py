"""Works out what sort of value a formula gives, and refuses one whose dimensions do not agree."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, Protocol

import numpy as np

from tablegen import units
from tablegen.errors import InputError, quoted, suggestion
from tablegen.spec.formula.grammar import RELATIONS, Call, Name, Node, Number, Parsed, Quoted, printed_unit
from tablegen.units import Measure, parse_unit

LARGEST_POWER = 12
CONSTANTS = {"pi": math.pi, "π": math.pi}

Powers = tuple[Fraction, ...]
_NONE: Powers = (Fraction(0),) * 4
_MEASURES = (
    *(units.RATIO, units.ANGLE, units.SIZE, units.DISTANCE, units.AREA, units.SURFACE, units.SECTION_MODULUS),
    *(units.INERTIA, units.WARPING, units.SMALL_FORCE, units.FORCE, units.LINE_LOAD, units.MOMENT),
    *(units.SMALL_MOMENT, units.PRESSURE, units.STRESS, units.DENSITY, units.SPEED),
)
"""Of those with one dimension, the first is taken where nothing suggests another."""


def measure_of_unit(unit: str) -> Measure | None:
    """The measure that is published in the unit nearest this one in size."""
    size, dimension = parse_unit(unit)
    fitting = [measure for measure in _MEASURES if measure.dimension == dimension]
    return min(
        fitting,
        key=lambda m: min(abs(math.log(m.size(system) / size)) for system in ("us", "si")),
        default=None,
    )


@dataclass(frozen=True)
class Sort:
    """`powers` is None for a bare zero, which suits any dimension. `hints` suggest units to publish in."""

    powers: Powers | None = _NONE
    hints: tuple[Measure, ...] = ()
    form: Literal["number", "condition", "text"] = "number"
    options: tuple[str, ...] = ()

    @classmethod
    def of(cls, measure: Measure) -> "Sort":
        return cls(tuple(map(Fraction, measure.dimension)), (measure,))

    @property
    def measure(self) -> Measure:
        powers = self.powers or _NONE
        for measure in (*self.hints, *_MEASURES):
            if measure.dimension == powers:
                return measure
        if any(power.denominator > 1 or abs(power) > 6 for power in powers) or max(powers) <= 0:
            raise InputError("has a dimension that no unit can show; divide it by a quantity, such as 1 psi")

        def spelt(*names: str) -> str:
            terms = [
                (printed_unit(f"{name}^{abs(p)}".removesuffix("^1")), p)
                for name, p in zip(names, powers, strict=True)
            ]
            return "/".join(("·".join(t for t, p in terms if p > 0), *(t for t, p in terms if p < 0)))

        us = spelt("lb", "in", "s", "rad")
        return Measure(f"a quantity in {us}", us, spelt("N", "mm", "s", "rad"), 3, 3)

    @property
    def noun(self) -> str:
        if self.form != "number":
            return "a condition" if self.form == "condition" else "text"
        try:
            return "a plain number" if self.powers in (None, _NONE) else self.measure.noun
        except InputError:
            return "a quantity with an odd dimension"

    def suits(self, other: "Sort") -> bool:
        return self.form == other.form and (
            None in (self.powers, other.powers) or self.powers == other.powers
        )


def sort_of_unit(unit: str) -> Sort:
    measure = measure_of_unit(unit)
    return Sort(tuple(map(Fraction, parse_unit(unit)[1])), (measure,) if measure else ())


def comparable(texts: np.ndarray) -> np.ndarray:
    """Text without its case and spacing, as a choice's options are matched."""
    distinct, places = np.unique(texts, return_inverse=True)
    folded = np.array(["".join(str(text).casefold().split()) for text in distinct], dtype=str)
    return folded[places.ravel()].reshape(np.shape(texts))


PLAIN, CONDITION, ANGLE = Sort(), Sort(form="condition"), Sort.of(units.ANGLE)
_FIXED = {
    **dict.fromkeys(("sin", "cos", "tan"), ((ANGLE,), PLAIN)),
    **dict.fromkeys(("asin", "acos", "atan"), ((PLAIN,), ANGLE)),
    **dict.fromkeys(("exp", "ln", "log10", "floor", "ceil"), ((PLAIN,), PLAIN)),
    **dict.fromkeys(("and", "or"), ((CONDITION, CONDITION), CONDITION)),
    "not": ((CONDITION,), CONDITION),
}
_COUNTS = {"sqrt": (1, 1), "abs": (1, 1), "if": (3, 3), "min": (2, 20), "max": (2, 20), "hypot": (2, 20)}
FUNCTIONS = (*_COUNTS, *(name for name in _FIXED if name not in ("and", "or", "not")))


class Lookup(Protocol):
    """A function that a spec brings. It gives NaN wherever it has no value, and `outside` says why.

    For each argument, `inputs` has its name, and `listed` the values at which the function may jump.
    """

    @property
    def inputs(self) -> tuple[str, ...]: ...
    @property
    def listed(self) -> tuple[np.ndarray, ...]: ...
    @property
    def takes(self) -> tuple[Sort, ...]: ...
    @property
    def gives(self) -> Sort: ...
    @property
    def source(self) -> str: ...
    @property
    def outside(self) -> str: ...
    def __call__(self, *arguments: np.ndarray) -> np.ndarray: ...


def _constant(node: Node) -> float | None:
    """The value of plain arithmetic on plain numbers."""
    if isinstance(node, Number):
        return None if node.unit else node.number
    operations = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power}
    operation = (operations | {"negative": np.negative}).get(node.name) if isinstance(node, Call) else None
    values = [_constant(each) for each in node.arguments] if isinstance(node, Call) and operation else [None]
    with np.errstate(all="ignore"):
        return None if operation is None or None in values else float(operation(*values))


def _is_whole(node: Call, sorts: list[Sort]) -> bool:
    """Whether it gives a count, which tables show without decimals."""
    counts = [sort.hints[:1] == (units.COUNT,) for sort in sorts]
    wholes = [isinstance(each, Number) and not each.unit and each.number % 1 == 0 for each in node.arguments]
    stays_whole = node.name in ("+", "-", "*", "min", "max") and any(counts)
    return node.name in ("floor", "ceil") or (stays_whole and all(map(max, counts, wholes)))


@dataclass(frozen=True)
class _Sorter:
    formula: Parsed
    names: Mapping[str, Sort]
    lookups: Mapping[str, Lookup]

    def sort(self, node: Node) -> Sort:
        if isinstance(node, Quoted):
            return Sort(form="text")
        if isinstance(node, Number):
            return self._number(node)
        if isinstance(node, Name):
            if node.name in self.names or node.name in CONSTANTS:
                return self.names.get(node.name, PLAIN)
            if node.name in self.lookups:
                inputs = ", ".join(self.lookups[node.name].inputs)
                raise self.formula.fault(node, f"a lookup needs its inputs, as in {node.name}({inputs})")
            hint = suggestion(node.name, self.names) if self.names else "the spec has no names"
            raise self.formula.fault(node, f"{quoted(node.name)} is not known ({hint})")
        sorts = [self.sort(argument) for argument in node.arguments]
        found = self._call(node, sorts)
        hints = (*found.hints, *(hint for sort in sorts for hint in sort.hints))
        hints = (units.COUNT,) * _is_whole(node, sorts) + tuple(h for h in hints if h != units.COUNT)
        return replace(found, hints=tuple(dict.fromkeys(hints)))

    def _number(self, node: Number) -> Sort:
        if both := [word for word in node.words if word in self.names]:
            advice = "write * before it" if both[0] == node.words[0] else "put spaces around the sign"
            fault = f"{quoted(both[0])} is both a unit and a name; for the name, {advice}"
            raise self.formula.fault(node, f"{fault}; for the unit, spell it another way")
        if not node.unit:
            return PLAIN if node.number else Sort(None)
        return sort_of_unit(node.unit)

    def _require(self, node: Node, sort: Sort, wanted: Sort, what: str) -> None:
        if not sort.suits(wanted):
            raise self.formula.fault(node, f"{what} takes {wanted.noun}, not {sort.noun}")

    def _alike(self, node: Call, sorts: list[Sort]) -> Sort:
        first = next((sort for sort in sorts if sort.powers is not None), sorts[0])
        for sort in sorts:
            if not sort.suits(first):
                raise self.formula.fault(node, f"{quoted(node.name)} joins {first.noun} and {sort.noun}")
        return first

    def _call(self, node: Call, sorts: list[Sort]) -> Sort:
        name, lookup = node.name, self.lookups.get(node.name)
        takes, gives = (lookup.takes, lookup.gives) if lookup else _FIXED.get(name, ((), None))
        least, most = (len(takes),) * 2 if gives else _COUNTS.get(name, (1, 2))
        if not gives and name not in (*_COUNTS, *RELATIONS, *"+-*/^", "negative"):
            hint = suggestion(name, (*self.lookups, *FUNCTIONS))
            raise self.formula.fault(node, f"{quoted(name)} is not a function ({hint})")
        if not least <= len(sorts) <= (1 if name == "negative" else most):
            count = f"{least} or more values" if most > least else f"{least} value{'s' * (least > 1)}"
            raise self.formula.fault(node, f"{name} takes {count}, not {len(sorts)}")
        if gives:
            for argument, sort, wanted in zip(node.arguments, sorts, takes, strict=True):
                self._require(argument, sort, wanted, name)
                self._among_options(argument, wanted)
            return gives
        if name == "if":
            self._require(node.arguments[0], sorts[0], CONDITION, "if")
            sorts = sorts[1:]
        if name in ("==", "!=") and self._alike(node, sorts).form == "text":
            for text, other in zip(node.arguments, sorts[::-1], strict=True):
                self._among_options(text, other)
            return CONDITION
        for sort in sorts:
            if sort.form != "number":
                raise self.formula.fault(node, f"{quoted(name)} takes numbers, not {sort.noun}")
        return self._arithmetic(node, sorts)

    def _among_options(self, text: Node, other: Sort) -> None:
        options = comparable(np.array(other.options))
        if isinstance(text, Quoted) and other.options and comparable(np.array(text.text)) not in options:
            raise self.formula.fault(text, f"it is never this ({suggestion(text.text, other.options)})")

    def _arithmetic(self, node: Call, sorts: list[Sort]) -> Sort:
        left, right = sorts[0].powers, sorts[-1].powers
        if node.name in ("*", "/"):
            if node.name == "/" and right is None:
                raise self.formula.fault(node, "divides by zero")
            sign = 1 if node.name == "*" else -1
            return Sort(left and right and tuple(a + sign * b for a, b in zip(left, right, strict=True)))
        if node.name == "sqrt":
            return Sort(left and tuple(power / 2 for power in left))
        if node.name == "^":
            return self._power(node, *sorts)
        alike = self._alike(node, sorts)
        return CONDITION if node.name in RELATIONS else alike

    def _power(self, node: Call, base: Sort, exponent: Sort) -> Sort:
        self._require(node.arguments[1], exponent, PLAIN, "a power")
        power = _constant(node.arguments[1])
        if power is not None and not abs(power) <= LARGEST_POWER:
            raise self.formula.fault(node, f"this power is beyond the limit of {LARGEST_POWER}")
        if base.suits(PLAIN):
            return PLAIN
        if power is None:
            raise self.formula.fault(node, f"{base.noun} can be raised only to a fixed number")
        powers = tuple(each * Fraction(power).limit_denominator(10_000) for each in base.powers or ())
        if max(map(abs, powers)) > 10 * LARGEST_POWER:
            raise self.formula.fault(node, "these powers together are too large to be real")
        return Sort(powers)


def sort_of(
    formula: Parsed, names: Mapping[str, Sort], lookups: Mapping[str, Lookup], wanted: Sort | None = None
) -> Sort:
    sort = _Sorter(formula, names, lookups).sort(formula.tree)
    if wanted and not sort.suits(wanted):
        raise InputError(f"{quoted(formula.text)} is {sort.noun}; expected {wanted.noun}")
    return sort
