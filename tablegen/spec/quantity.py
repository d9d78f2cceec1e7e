"""Reads a quantity as engineers type it: 24'-6", 1-3/4 in, 1,028 plf, 1700mm, 1.5 kN/m², 35°, 6:12."""

import math
import re
from dataclasses import dataclass

from tablegen.errors import InputError, quoted
from tablegen.spec.ranges import REAL, Range
from tablegen.units import ANGLE, FT, RATIO, Dimension, Measure, parse_unit
from tablegen.wording import significant, with_unit

LONGEST_TEXT = 80
LARGEST, SMALLEST = 1e15, 1e-12

TYPOGRAPHY = str.maketrans(
    {"’": "'", "′": "'", "‘": "'", "”": '"', "″": '"', "“": '"', "−": "-", "–": "-", "º": "°", "⁄": "/"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_FRACTION = r"(?:\d+[ -]+)?\d+/\d+"
_DECIMAL = r"(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_NUMBER = rf"(?:{_FRACTION}|{_DECIMAL})"
_FEET_AND_INCHES = re.compile(
    rf"({_DECIMAL}) ?(?:'|ft\.?|feet)[ -]*({_NUMBER}) ?(?:\"|in\.?|inches)", re.ASCII
)
_NUMBER_AND_UNIT = re.compile(rf"({_NUMBER}) ?([^\d.,*/^+ -].*)?", re.ASCII)
# Only a run of 12: which of "3:1" is the rise depends on the trade.
_PITCH = re.compile(rf"(?i)([+-]?) ?({_NUMBER})\"? ?(?::|/|in|on) ?12\"?(?: ?pitch)?", re.ASCII)
_TWELFTHS = re.compile(r"[+-]? ?[\d. ]+/12 ?[^\d ].*", re.ASCII)
_MARKS = {"'": "ft", '"': "in"}


@dataclass(frozen=True)
class Quantity:
    """A value in internal units, and the text it was read from. A `pitch` is shown as one."""

    value: float
    dimension: Dimension
    text: str
    pitch: bool = False

    @property
    def rise(self) -> float:
        """Of an angle, in a run of 12."""
        return 12 * math.tan(self.value)


def pitch_of(rise: float, text: str) -> Quantity:
    return Quantity(math.atan2(rise, 12), ANGLE.dimension, text, pitch=True)


def _number(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", ""))
    *whole, top, bottom = (int(part) for part in re.split(r"[ /-]+", text))
    if bottom == 0 or (whole and top >= bottom):
        raise InputError(f"{quoted(text)} is not a proper fraction")
    return sum(whole) + top / bottom


def _magnitude(text: str) -> tuple[float, Dimension]:
    if match := _FEET_AND_INCHES.fullmatch(text):
        inches = _number(match[2])
        if inches >= FT:
            raise InputError(f"{quoted(text)} has 12 or more inches after the feet")
        return _number(match[1]) * FT + inches, parse_unit("in")[1]
    if match := _NUMBER_AND_UNIT.fullmatch(text):
        unit = match[2] or ""
        size, dimension = parse_unit(_MARKS.get(unit, unit))
        return _number(match[1]) * size, dimension
    if re.match(r"\d+,\d", text):
        raise InputError(f"{quoted(text)} has a decimal comma; write a point")
    raise InputError(f"{quoted(text)} is not a number with a unit")


def _tidy(given: object) -> str:
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        raise InputError(f"{quoted(given)} is not a number with a unit")
    text = " ".join(str(given).translate(TYPOGRAPHY).replace("''", '"').split())
    if len(text) > LONGEST_TEXT:
        raise InputError(f"{quoted(text)} is too long to be a quantity")
    return text


def read_quantity(given: object) -> Quantity:
    """A quantity of any dimension. A bare number is one without a dimension."""
    text = _tidy(given)
    unsigned = text[1:].lstrip() if text[:1] in ("+", "-") else text
    if re.match(r"(?i)(nan|inf|infinity)\b", unsigned):
        raise InputError(f"{quoted(text)} is not a finite number")
    value, dimension = _magnitude(unsigned)
    if not (value == 0 or SMALLEST <= value <= LARGEST):
        raise InputError(f"{quoted(text)} is too {'small' if value < SMALLEST else 'large'} to be real")
    return Quantity(-value if text.startswith("-") and value else value, dimension, text)


def _read_angle(given: object) -> Quantity:
    """Where an angle is expected, and only there, 6/12 is a pitch and not a half."""
    text = _tidy(given)
    if match := _PITCH.fullmatch(text):
        return pitch_of(read_quantity(match[1] + match[2]).value, text)
    if _TWELFTHS.fullmatch(text):
        raise InputError(
            f"{quoted(text)} could be a pitch or a fraction; write a pitch as 6:12, with no unit"
        )
    if re.search(r"(?i)\d ?(:|in|on) ?\d|pitch", text):
        raise InputError(f"{quoted(text)} is not a pitch, which is a rise in 12 such as 6:12")
    return read_quantity(text)


def unit_of(text: str) -> str:
    """The unit that a quantity was typed in; feet, for feet and inches."""
    unsigned = read_quantity(text).text.lstrip("+- ")
    match = None if _FEET_AND_INCHES.fullmatch(unsigned) else _NUMBER_AND_UNIT.fullmatch(unsigned)
    unit = (match[2] or "") if match else "ft"
    return _MARKS.get(unit, unit)


def expectation(*measures: Measure) -> str:
    """What to type, for a message: 'a length, in a unit such as ft or m'."""
    return ", or ".join(
        f"{m.noun}, in a unit such as {' or '.join(dict.fromkeys((m.us, m.si)))}" if m.us else m.noun
        for m in measures
    )


def _require_real(quantity: Quantity, measure: Measure, within: Range) -> None:
    least, most = within
    magnitude = abs(quantity.value) / measure.size("us")
    if magnitude == 0 or least * (1 - 1e-9) <= magnitude <= most * (1 + 1e-9):
        return
    fault, bound = ("small", least) if magnitude < least else ("large", most)
    limit = with_unit(significant(bound), measure.us)
    if measure.si != measure.us:
        limit += f" ({significant(bound * measure.size('us') / measure.size('si'))} {measure.si})"
    raise InputError(f"{quoted(quantity.text)} is too {fault} to be real; the limit is {limit}")


def read_measured(given: object, *measures: Measure, within: Range | None = None) -> Quantity:
    """A quantity that must be of one of `measures`, and `within` a range or else that measure's own."""
    if measures == (RATIO,) and isinstance(given, str):  # an acceleration, as a share of gravity
        given = re.sub(r"(?<=\d) ?g$", "", given.strip())
    try:
        quantity = _read_angle(given) if ANGLE in measures else read_quantity(given)
    except InputError as error:
        raise InputError(f"{error}; expected {expectation(*measures)}") from None
    measure = next((measure for measure in measures if measure.dimension == quantity.dimension), None)
    if measure is None:
        fault = "has the wrong unit" if any(quantity.dimension) else "has no unit"
        raise InputError(f"{quoted(quantity.text)} {fault}; expected {expectation(*measures)}")
    if within := within or REAL.get(measure):
        _require_real(quantity, measure, within)
    return quantity


def require_sign(quantity: Quantity, zero_allowed: bool) -> None:
    if quantity.value < 0 or (quantity.value == 0 and not zero_allowed):
        raise InputError(
            f"{quoted(quantity.text)} must be {'zero or more' if zero_allowed else 'above zero'}"
        )
