"""A recorded step as one line of plain text."""

from collections.abc import Iterator
from functools import lru_cache

from tablegen.calc.record import Step
from tablegen.calc.term import Branch, Constant, Expression, Operation, Symbol
from tablegen.units import System
from tablegen.wording import with_unit

GLOSS = " — "
"""What follows this in a line only explains it, and may differ between products that share the line."""
_INFIX = {
    "bitwise_or": (" or ", 0),
    "bitwise_and": (" and ", 1),
    "less": (" < ", 2),
    "less_equal": (" ≤ ", 2),
    "greater": (" > ", 2),
    "greater_equal": (" ≥ ", 2),
    "add": (" + ", 3),
    "subtract": (" − ", 3),
    "multiply": (" × ", 4),
    "divide": (" / ", 4),
    "power": ("^", 5),
}
_LOOSE = frozenset("/+ ")
_FUNCTIONS = {
    "absolute": "abs",
    "log": "ln",
    "minimum": "min",
    "maximum": "max",
    "sqrt": "√",
    "negative": "−",
}


@lru_cache(maxsize=4096)
def _number(number: float, unit: str) -> str:
    return with_unit(f"{round(number, 9) + 0.0:.5g}", unit)


def _text(expression: Expression, binding: int, symbols: list[Symbol], conditions: list[str]) -> str:
    """In parentheses if it holds together less tightly than `binding`. What it meets joins the two lists."""
    if type(expression) is Symbol:
        symbols.append(expression)
        name = expression.name
        return name if binding <= 3 or _LOOSE.isdisjoint(name) else f"({name})"
    if type(expression) is Constant:
        text = _number(expression.number, expression.unit)
        return f"({text})" if binding > 4 and (expression.unit or expression.number < 0) else text
    if isinstance(expression, Branch):
        at = len(conditions)
        condition = _text(expression.condition, 0, symbols, conditions)
        conditions.insert(at, f", {'if' if expression.held else 'unless'} {condition}")
        return _text(expression.taken, binding, symbols, conditions)
    assert isinstance(expression, Operation)
    if expression.name in _INFIX:
        sign, own = _INFIX[expression.name]
        left, right = expression.operands
        text = _text(left, own + (sign == "^"), symbols, conditions)
        text += sign + _text(right, own + 1, symbols, conditions)
        return text if own >= binding else f"({text})"
    arguments = [_text(argument, 0, symbols, conditions) for argument in _arguments(expression)]
    return f"{_FUNCTIONS.get(expression.name, expression.name)}({', '.join(arguments)})"


def _arguments(operation: Operation) -> Iterator[Expression]:
    """Those of min(min(a, b), c) as one list."""
    for operand in operation.operands:
        if isinstance(operand, Operation) and operand.name == operation.name in ("minimum", "maximum"):
            yield from _arguments(operand)
        else:
            yield operand


def step_text(step: Step, system: System, symbols: list[Symbol] | None = None) -> str:
    """A formula in symbols, with the conditions that chose it; or a value, with what it is the value of.

    The symbols that it reads are added to `symbols`.
    """
    result = step.result
    if step.formula is None:
        value = _number(result.value / result.measure.size(system), result.measure.unit(system))
        return f"{result.name} = {value} ({step.meaning})"
    conditions: list[str] = []
    formula = _text(step.formula, 0, [] if symbols is None else symbols, conditions)
    return f"{result.name} = {formula}{''.join(dict.fromkeys(conditions))}{GLOSS}{step.meaning}"
