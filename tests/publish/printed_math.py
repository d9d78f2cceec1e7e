"""Reads a report's printed math back and evaluates it with pint, sharing no code with the writer."""

import math
import operator
import re
from functools import cache, reduce

import pint

UNITS = pint.UnitRegistry()
SPELLINGS = {
    "lb": "lbf",
    "lbs": "lbf",
    "kg": "kgf",
    "°": "degree",
    "psf": "(lbf/ft**2)",
    "ksf": "(kip/ft**2)",
    "pcf": "(lbf/ft**3)",
    "plf": "(lbf/ft)",
    "klf": "(kip/ft)",
}
TOKEN = re.compile(r'"[^"]*"|[a-z]+|<=|>=|\S')
QUANTITY = re.compile(r"([\d,.]+(?:e[-+]\d+)?|∞) ?(.*)")
RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
ROUNDING = 5e-5  # the most that five significant figures lose


@cache
def unit_of(text):
    return UNITS.parse_units(re.sub(r"[A-Za-z°]+", lambda name: SPELLINGS.get(name[0], name[0]), text))


def pure(quantity):
    return quantity.m_as("dimensionless")


def of_number(function):
    return lambda quantity: UNITS.Quantity(function(pure(quantity)))


FUNCTIONS = {
    "frac": operator.truediv,
    "sqrt": lambda x: x**0.5,
    "root": lambda degree, x: math.copysign(1, x.m) * abs(x) ** (1 / pure(degree)),
    "abs": abs,
    "min": min,
    "max": max,
    "ln": of_number(math.log),
    "log": of_number(math.log10),
    **{name: of_number(getattr(math, name)) for name in ("sin", "cos", "tan", "exp", "floor", "ceil")},
    **{f"arc{name}": of_number(getattr(math, f"a{name}")) for name in ("sin", "cos", "tan")},
}


class Reader:
    """Recursive descent. The number at token `nudged` is multiplied by `factor`."""

    def __init__(self, text, nudged=None, factor=1.0):
        self.tokens = [token for token in TOKEN.findall(text) if token not in ("thin", "display", "\\")]
        self.at, self.nudged, self.factor, self.in_exponent = 0, nudged, factor, False
        self.numbers = []
        self.value = self.sum()
        assert self.at == len(self.tokens), f"cannot read {text}"

    def take(self, token):
        found = self.tokens[self.at : self.at + 1] == [token]
        self.at += found
        return found

    def sum(self):
        value = -self.product() if self.take("-") else self.product()
        while (adding := self.take("+")) or self.take("-"):
            value = value + self.product() if adding else value - self.product()
        return value

    def product(self):
        factors = [self.power()]
        while self.take("times"):
            factors.append(self.power())
        return reduce(operator.mul, factors)

    def power(self):
        start = self.at
        base = self.atom()
        if not self.take("^"):
            return base
        # A reader takes "2 in"^2 as two square inches.
        assert self.tokens[start] == "(" or base.unitless, "a power of a quantity needs parentheses"
        self.in_exponent = not base.unitless
        exponent = pure(self.atom())
        self.in_exponent = False
        return base**exponent

    def atom(self):
        token = self.tokens[self.at]
        self.at += 1
        if token.startswith('"'):
            number, unit = QUANTITY.fullmatch(token[1:-1]).groups()
            factor = self.factor if self.at == self.nudged else 1.0
            self.numbers += [] if self.in_exponent else [self.at]
            return UNITS.Quantity(factor * float(number.replace(",", "").replace("∞", "inf")), unit_of(unit))
        if token in ("π", "3"):
            return UNITS.Quantity(math.pi if token == "π" else 3.0)
        assert token == "(" or self.take("("), f"unexpected {token}"
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        assert self.take(")")
        return arguments[0] if token == "(" else FUNCTIONS[token](*arguments)


def slack(text):
    """How far the rounding of its printed numbers can move an expression, in the expression's unit."""
    exact, total = Reader(text), 0.0
    for position in exact.numbers:
        moved = [Reader(text, position, 1 + sign * ROUNDING).value - exact.value for sign in (1, -1)]
        total += max(abs(change.m_as(exact.value.units)) for change in moved)
    return total * exact.value.units


@cache
def check_equation(numbers, result):
    value, printed = Reader(numbers).value, Reader(result).value
    assert value.dimensionality == printed.dimensionality, f"{numbers} is in {value.units}, not {result}"
    error = abs(value - printed)
    close = (
        value == printed or error <= 2 * ROUNDING * abs(printed) or error <= slack(numbers) + slack(result)
    )
    assert close, f"{numbers} is {value.to(printed.units)}, not {result}"


@cache
def check_condition(text):
    left, sign, right = re.split(r" (<=|>=|<|>) ", text)
    left, right = (side.split(" = ")[-1] for side in (left, right))
    first, second = Reader(left).value, Reader(right).value
    if first.m == 0 or second.m == 0:  # zero needs no unit
        assert RELATIONS[sign](first.m, second.m) or first.m == second.m, f"{text} is false"
    else:
        assert RELATIONS[sign](first, second) or abs(first - second) <= slack(left) + slack(right), (
            f"{text} is false"
        )
