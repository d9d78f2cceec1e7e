"""Parses a formula into a tree. Nothing in it is ever run as Python.

either  = both {"or" both}            product = signed {("*" | "/") signed}
both    = test {"and" test}           signed  = ["-" | "+"] power
test    = "not" test | sum [RELATION sum]
sum     = product {("+" | "-") product}
power   = atom ["^" signed]           atom    = quantity | text | name ["(" arguments ")"] | "(" either ")"
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, NoReturn, TypeAlias

from pydantic import PlainValidator, WithJsonSchema

from tablegen.errors import InputError, quoted
from tablegen.spec.quantity import TYPOGRAPHY, read_quantity
from tablegen.units import parse_unit

LONGEST, DEEPEST = 500, 40
REAL = (1e-7, 1e11)
"""Of a number as it is typed, and in pounds and inches. They catch a slipped exponent."""
RELATIONS = ("<=", ">=", "==", "!=", "<", ">")
KEYWORDS = ("and", "or", "not")

_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_GROUPED = r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])(?:\.[0-9]*)?"
_FRACTION = r"(?:[0-9]+(?:-| +))?[0-9]+/[0-9]+(?![.0-9])"
_FEET_AND_INCHES = re.compile(rf"{_DECIMAL} ?(?:'-? ?|ft[ -])(?:{_FRACTION}|{_DECIMAL}) ?(?:\"|in\b)")
_FEET_LESS_INCHES = re.compile(rf"{_DECIMAL} ?' - ?(?:{_FRACTION}|{_DECIMAL}) ?\"")
_BOUND_FRACTION = re.compile(r"(?:[/÷^]|\*\*)[\s+−-]*[¼½¾⅛⅜⅝⅞]")
_UNIT_WORD = re.compile(r"(°|[A-Za-z]+)(?:\^[1-6](?![.0-9])|[1-6²³⁴⁶])?(?![\w(.])")
_NAME = re.compile(r"[^\W\d]\w*(?:\.\w+)*")
_TEXT = re.compile(r"\"([^\"]*)\"|'([^']*)'")
_SIGNS = {"**": "^", "×": "*", "·": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}


@dataclass(frozen=True)
class Number:
    """`words` are those of its unit, which might have been meant as names."""

    at: int
    number: float
    unit: str = ""
    words: tuple[str, ...] = ()


@dataclass(frozen=True)
class Name:
    at: int
    name: str


@dataclass(frozen=True)
class Quoted:
    at: int
    text: str


@dataclass(frozen=True)
class Call:
    """A function, or an operator by its sign."""

    at: int
    name: str
    arguments: tuple["Node", ...]

    @cached_property
    def depth(self) -> int:
        return 1 + max((each.depth for each in self.arguments if isinstance(each, Call)), default=0)


Node: TypeAlias = Number | Name | Quoted | Call


def nodes_of(node: Node) -> Iterator[Node]:
    yield node
    for argument in node.arguments if isinstance(node, Call) else ():
        yield from nodes_of(argument)


def pointing(text: str, at: int, fault: str) -> InputError:
    """The formula is quoted around the place, which is marked."""
    before, after = text[:at], text[at:]
    before, after = "..." * (len(before) > 30) + before[-30:], after[:30] + "..." * (len(after) > 30)
    return InputError(f'{fault}, at character {at + 1}: "{before}▸{after}"')


@dataclass(frozen=True)
class Parsed:
    """`beside` are the named formulas of the check that it belongs to."""

    text: str
    tree: Node
    beside: Mapping[str, "Parsed"] = field(default_factory=dict, compare=False)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(node.name for node in nodes_of(self.tree) if isinstance(node, Name)))

    def fault(self, node: Node, message: str) -> InputError:
        return pointing(self.text, node.at, message)


def printed_unit(unit: str) -> str:
    """As reports write units: "kip*in^2" is "kip·in²"."""
    raised = re.sub(r"\^?([2346])", lambda power: "²³⁴⁶"["2346".index(power[1])], unit)
    return re.sub("[*-]", "·", raised)


def _is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except InputError:
        return False
    return text != "t"  # in a formula, a thickness and not a tonne


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.at, self.nesting, self.in_call = text, 0, 0, False

    def fail(self, fault: str, at: int | None = None) -> NoReturn:
        raise pointing(self.text, self.at if at is None else at, fault)

    def take(self, *signs: str) -> str:
        """The next sign or keyword, if it is one of these."""
        while self.text.startswith(" ", self.at):
            self.at += 1
        word = _NAME.match(self.text, self.at)
        for written in (word[0],) if word else (*_SIGNS, *RELATIONS, *"+-*/^(),"):
            if self.text.startswith(written, self.at):
                if (sign := _SIGNS.get(written, written)) not in signs:
                    break
                self.last, self.at = self.at, self.at + len(written)
                return sign
        return ""

    def call(self, at: int, name: str, *arguments: Node) -> Call:
        node = Call(at, name, arguments)
        if node.depth > DEEPEST:
            self.fail(f"is nested more than {DEEPEST} deep; name its parts", at)
        return node

    def nested(self, rule: Callable[[], Node]) -> Node:
        self.nesting += 1
        if self.nesting > DEEPEST:
            self.fail(f"is nested more than {DEEPEST} deep; name its parts")
        node = rule()
        self.nesting -= 1
        return node

    def chain(self, rule: Callable[[], Node], *signs: str) -> Node:
        node = rule()
        while sign := self.take(*signs):
            node = self.call(self.last, sign, node, rule())
        return node

    def either(self) -> Node:
        return self.chain(lambda: self.chain(self.test, "and"), "or")

    def test(self) -> Node:
        if self.take("not"):
            return self.call(self.last, "not", self.nested(self.test))
        node = self.sum()
        return self.call(self.last, sign, node, self.sum()) if (sign := self.take(*RELATIONS)) else node

    def sum(self) -> Node:
        return self.chain(lambda: self.chain(self.signed, "*", "/"), "+", "-")

    def signed(self) -> Node:
        if sign := self.take("-", "+"):
            at, node = self.last, self.nested(self.signed)
            return self.call(at, "negative", node) if sign == "-" else node
        node = self.atom()
        return self.call(self.last, "^", node, self.nested(self.signed)) if self.take("^") else node

    def enclosed(self, in_call: bool) -> list[Node]:
        outer, self.in_call, opened = self.in_call, in_call, self.last
        nodes = [self.nested(self.either)]
        while in_call and self.take(","):
            nodes.append(self.nested(self.either))
        if not self.take(")"):
            self.unexpected() if self.at < len(self.text) else self.fail("this ( is never closed", opened)
        self.in_call = outer
        return nodes

    def atom(self) -> Node:
        if self.take("("):
            return self.enclosed(False)[0]
        at = self.at
        if match := _TEXT.match(self.text, at):
            self.at = match.end()
            return Quoted(at, match[1] or match[2] or "")
        if (match := _NAME.match(self.text, at)) and match[0] not in KEYWORDS:
            self.at = match.end()
            return self.call(at, match[0], *self.enclosed(True)) if self.take("(") else Name(at, match[0])
        return self.quantity()

    def unit_after(self, start: int) -> tuple[str, int, list[str]]:
        """The unit, where it ends, and its words. A compound unit has no spaces."""
        if self.text[start : start + 1] in ("'", '"'):
            return "ft" if self.text[start] == "'" else "in", start + 1, []
        first = start + self.text.startswith(" ", start)
        at, end, words = first, start, []
        while (word := _UNIT_WORD.match(self.text, at)) and _is_unit(word[1]):
            end, at = word.end(), word.end() + 1
            words.append(word[1])
            if self.text[end:at] not in ("/", "*", "·", "-"):
                break
        return self.text[first:end], end, words

    def quantity(self) -> Number:
        at, text = self.at, self.text
        if match := _FEET_AND_INCHES.match(text, at):
            self.at = match.end()
            return Number(at, self.value(match[0], at), "in")
        if _FEET_LESS_INCHES.match(text, at):
            self.fail("for feet and inches, remove the spaces; to subtract, write ft and in")
        # In "L^2/4 in", the 2 is the power.
        before = text[:at].rstrip(" +-")
        match = None if before.endswith(("^", "**")) else re.compile(_FRACTION).match(text, at)
        if match and self.unit_after(match.end())[0]:
            if before.endswith(("/", "÷")):
                self.fail("a fraction after / can be read two ways; add parentheses")
        else:
            if (match := re.compile(_GROUPED).match(text, at)) and self.in_call:
                self.fail("this comma might mark thousands: remove it, or put a space after it")
            match = match or re.compile(_DECIMAL).match(text, at)
        if not match:
            self.fail("expected a number, a name or (")
        unit, self.at, words = self.unit_after(match.end())
        self.value(f"{match[0]} {unit}", at)
        if unit and text[self.at :].lstrip().startswith(("^", "**")):
            self.fail("this power can be read two ways; write 3 in^2 for the unit alone, or (3 in)^2")
        return Number(at, self.value(match[0], at), printed_unit(unit), tuple(words))

    def value(self, text: str, at: int) -> float:
        try:
            value = read_quantity(text).value
        except InputError as error:
            self.fail(str(error), at)
        if value and not REAL[0] <= value <= REAL[1]:
            self.fail(f"{quoted(text)} is too {'small' if value < 1 else 'large'} to be real", at)
        return value

    def unexpected(self) -> NoReturn:
        word = _NAME.match(self.text, self.at)
        if word and self.text[: self.at].rstrip()[-1:].isdigit():
            self.fail(f"{quoted(word[0])} is not a unit; to multiply, write *")
        if self.take(*RELATIONS):
            self.fail("join two comparisons with and", self.last)
        self.fail("write == to compare" if self.text.startswith("=", self.at) else "expected an operator")


def parse(given: object) -> Parsed:
    if isinstance(given, Parsed):
        return given
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        raise InputError(f"{quoted(given)} is not a formula; write it in quotes")
    if len(str(given)) > LONGEST:
        raise InputError(f"is longer than {LONGEST} characters; name its parts")
    if bound := _BOUND_FRACTION.search(str(given)):
        raise pointing(str(given), bound.end() - 1, "a fraction after / or ^ needs parentheses")
    parser = _Parser(" ".join(str(given).translate(TYPOGRAPHY).split()))
    tree = parser.either()
    if parser.at < len(parser.text):
        parser.unexpected()
    return Parsed(parser.text, tree)


Formula = Annotated[
    Parsed, PlainValidator(parse), WithJsonSchema({"type": ["string", "number"], "x-expects": "a formula"})
]
