"""Writes a recorded expression as typst math, in symbols or with its numbers substituted."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from tablegen.calc.term import Branch, Constant, Expression, Operation, Symbol
from tablegen.units import System, unit_size
from tablegen.wording import significant, with_unit

DIGITS = 5
LONG_LIST = 200
"""A minimum or maximum with more source text than this may break between its arguments."""


class _Binding(IntEnum):
    """How tightly printed math holds together. What is looser than its place needs gets parentheses."""

    RELATION = 0
    SUM = 1
    PRODUCT = 2
    FACTOR = 3
    ATOM = 4


@dataclass(frozen=True)
class _Math:
    pieces: tuple[str, ...]
    binding: _Binding

    @property
    def text(self) -> str:
        return " ".join(self.pieces)

    def at_least(self, binding: _Binding) -> "_Math":
        return self if self.binding >= binding else _Math((f"({self.text})",), _Binding.ATOM)


_RELATIONS = {"less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">="}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_CONNECTIVES = {"bitwise_and": "and", "bitwise_or": "or"}
_LONG_NAME = re.compile(r"(thin |times )?italic\(")
_FUNCTIONS = {"absolute": "abs", "log": "ln", "log10": "log", "minimum": "min", "maximum": "max"}


def _string(text: str) -> str:
    return '"' + " ".join(text.split()).replace("\\", "\\\\").replace('"', '\\"') + '"'


def symbol_math(name: str) -> str:
    """A name such as "F_cy": an italic base and an upright subscript."""
    base, _, subscript = name.partition("_")
    text = base if len(base) == 1 and base.isalpha() else f"italic({_string(base.replace(chr(39), '′'))})"
    return f"{text}_({_string(subscript.replace('_', ','))})" if subscript else text


def _number(number: float, unit: str, digits: int) -> _Math:
    size = "∞" if math.isinf(number) else significant(abs(number), digits)
    text = _string(with_unit(size, unit))
    if number < 0:
        return _Math((f"-{text}",), _Binding.SUM)
    return _Math((text,), _Binding.FACTOR if unit or "e" in size else _Binding.ATOM)


def _taken(expression: Expression) -> Expression:
    return _taken(expression.taken) if isinstance(expression, Branch) else expression


def _arguments(expression: Expression, name: str) -> list[Expression]:
    """The arguments of min(min(a, b), c) as one list."""
    taken = _taken(expression)
    if isinstance(taken, Operation) and taken.name == name:
        return [argument for operand in taken.operands for argument in _arguments(operand, name)]
    return [taken]


def _joined(left: _Math, sign: str, right: _Math, binding: _Binding) -> _Math:
    return _Math((*left.pieces, f"{sign} {right.pieces[0]}", *right.pieces[1:]), binding)


def _write(expression: Expression, system: System | None, outermost: bool = False) -> _Math:
    """In symbols if `system` is None, otherwise in that system's numbers."""
    expression = _taken(expression)
    if isinstance(expression, Constant):
        return _number(expression.number, expression.unit, DIGITS + 1)
    if isinstance(expression, Operation):
        return _operation(expression, system, outermost)
    assert isinstance(expression, Symbol)
    if system is None or expression.name == "π":
        compound = any(sign in expression.name for sign in "/+ ")
        return _Math((symbol_math(expression.name),), _Binding.SUM if compound else _Binding.ATOM)
    measure = expression.measure
    return _number(expression.value / measure.size(system), measure.unit(system), DIGITS)


def _operation(operation: Operation, system: System | None, outermost: bool) -> _Math:
    name = operation.name
    if name in ("minimum", "maximum"):
        texts = [_write(argument, system).text for argument in _arguments(operation, name)]
        if outermost and sum(map(len, texts)) > LONG_LIST:
            middle = (f"{text}," for text in texts[1:-1])
            return _Math(
                (f"{_FUNCTIONS[name]} \\( {texts[0]},", *middle, f"{texts[-1]} \\)"), _Binding.FACTOR
            )
        return _Math((f"{_FUNCTIONS[name]}({', thin '.join(texts)})",), _Binding.FACTOR)
    first = _taken(operation.operands[0])
    if name == "divide" and isinstance(first, Operation) and first.name == "divide":
        # a / b / c reads better as one fraction.
        divisor = Operation("multiply", (first.operands[1], operation.operands[1]))
        return _write(Operation("divide", (first.operands[0], divisor)), system)
    operands = [_write(operand, system) for operand in operation.operands]
    left, right = operands[0], operands[-1]
    if name in ("add", "subtract"):
        bare = name == "add" and not right.text.startswith("-")
        right = right.at_least(_Binding.SUM if bare else _Binding.PRODUCT)
        return _joined(left.at_least(_Binding.SUM), "+" if name == "add" else "-", right, _Binding.SUM)
    if name == "multiply":
        left, right = left.at_least(_Binding.PRODUCT), right.at_least(_Binding.PRODUCT)
        # Side by side, "2 ½" would read as a mixed number, and two long names as one.
        words = _LONG_NAME.match(left.pieces[-1]) or _LONG_NAME.match(right.text)
        sign = "times" if system or words or right.text.startswith(('"', "frac")) else "thin"
        return _joined(left, sign, right, _Binding.PRODUCT)
    if name in _RELATIONS or name in _CONNECTIVES:
        sign = _RELATIONS.get(name) or _CONNECTIVES[name]
        return _joined(left.at_least(_Binding.SUM), sign, right.at_least(_Binding.SUM), _Binding.RELATION)
    if name == "negative":
        return _Math((f"-{left.at_least(_Binding.PRODUCT).text}",), _Binding.SUM)
    if name == "divide":
        # A fraction inside another would otherwise be set too small to read.
        over, under = (f"display({side.text})" if "frac(" in side.text else side.text for side in operands)
        text = f"frac({over}, {under})"
    elif name == "power":
        text = f"{left.at_least(_Binding.ATOM).text}^({right.text})"
    elif name == "hypot":
        squares = (side.at_least(_Binding.ATOM).text + '^("2")' for side in operands)
        text = f"sqrt({' + '.join(squares)})"
    elif name == "cbrt":
        text = f"root(3, {left.text})"
    else:
        text = f"{_FUNCTIONS.get(name, name)}({left.text})"
    return _Math((text,), _Binding.FACTOR)


def in_symbols(expression: Expression) -> tuple[str, ...]:
    """The formula as pieces, between which a line may break."""
    return _write(expression, None, outermost=True).pieces


def in_numbers(expression: Expression, system: System) -> tuple[str, ...]:
    """The formula with each symbol's value and published unit, as pieces."""
    return _write(expression, system, outermost=True).pieces


def _value(expression: Expression) -> float:
    expression = _taken(expression)
    if isinstance(expression, Constant):
        return expression.number * unit_size(expression.unit)
    if isinstance(expression, Operation):
        function = getattr(np, expression.name.replace("bitwise", "logical"))
        with np.errstate(all="ignore"):
            return float(function(*map(_value, expression.operands)))
    assert isinstance(expression, Symbol)
    return expression.value


def _side(expression: Expression, system: System) -> str:
    forms = (_write(expression, form).at_least(_Binding.SUM).text for form in (None, system))
    return " = ".join(dict.fromkeys(forms))


def _as_held(condition: Expression, held: bool, system: System) -> Iterator[str]:
    """The comparisons that decided a condition, each turned so that it is true."""
    if not isinstance(condition, Operation):
        return
    if condition.name in _CONNECTIVES:
        for operand in condition.operands:
            if bool(_value(operand)) == held:
                yield from _as_held(operand, held, system)
    elif condition.name in _RELATIONS:
        sign = _RELATIONS[condition.name]
        left, right = (_side(operand, system) for operand in condition.operands)
        yield f"{left} {sign if held else _OPPOSITES[sign]} {right}"
        yield from conditions(condition, system)


def conditions(expression: Expression, system: System) -> list[str]:
    """Why each branch was taken: `λ = "38.7" < C_("c") = "133"`."""
    found: list[str] = []
    if isinstance(expression, Branch):
        found += _as_held(expression.condition, expression.held, system)
        found += conditions(expression.taken, system)
    elif isinstance(expression, Operation):
        for operand in expression.operands:
            found += conditions(operand, system)
    return list(dict.fromkeys(found))
