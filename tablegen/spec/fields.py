"""The building blocks of spec models. A quantity field holds a float in internal units."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    PlainValidator,
    StrictBool,
    ValidationInfo,
    WithJsonSchema,
    field_validator,
)
from pydantic_core import CoreSchema, core_schema

from tablegen import units
from tablegen.errors import InputError, quoted
from tablegen.spec.quantity import expectation, read_measured, require_sign
from tablegen.spec.ranges import MODULUS, Range
from tablegen.spec.spelling import hint, meant

MOST_ENTRIES = 1000


def _literals(annotation: Any) -> tuple[object, ...]:
    """The values of a key that takes fixed words and nothing else."""
    if get_origin(annotation) is Literal:
        return get_args(annotation)
    inner = [each for each in get_args(annotation) if each not in (type(None), ...)]
    return _literals(inner[0]) if len(inner) == 1 else ()


def _respelt(given: object, words: tuple[object, ...]) -> object:
    if isinstance(given, list):
        return [_respelt(each, words) if isinstance(each, str) else each for each in given]
    if not isinstance(given, str) or given in words:
        return given
    return meant(given, ((word, word) for word in words if isinstance(word, str))) or given


class Model(BaseModel):
    """A table of a spec file. Give each key a `Field(description=...)`: messages and the schema show it."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @field_validator("*", mode="before")
    @classmethod
    def _tidied(cls, given: object, info: ValidationInfo) -> object:
        if isinstance(given, list | dict) and len(given) > MOST_ENTRIES:
            raise InputError(f"has {len(given):,} entries, over the limit of {MOST_ENTRIES:,}")
        words = _literals(cls.model_fields[info.field_name or ""].annotation)
        return _respelt(given, words) if words else given


class KeyedError(InputError):
    """Raised by a model's validator to blame one of its keys, such as "wall" or "chord.wall"."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


class KeyedErrors(InputError):
    """All that one validator found, so that one run reports it."""

    def __init__(self, errors: Iterable[KeyedError]) -> None:
        self.errors = tuple(errors)
        super().__init__("\n".join(f"{error.key}: {error}" for error in self.errors))


def require_keys(model: BaseModel, keys: Iterable[str], why: str = "") -> None:
    """Refuse a table that lacks any of `keys`, naming them all."""
    message = f"is missing; {why}" if why else "is missing"
    if missing := [KeyedError(key, message) for key in keys if getattr(model, key) is None]:
        raise KeyedErrors(missing)


@dataclass(frozen=True)
class Measured:
    """Marks a float field as a quantity: `Annotated[float, Measured(units.SIZE)]`."""

    measure: units.Measure
    sign: Literal["positive", "not negative", "any"] = "positive"
    within: Range | None = None

    def read(self, given: object) -> float:
        quantity = read_measured(given, self.measure, within=self.within)
        if self.sign != "any":
            require_sign(quantity, zero_allowed=self.sign == "not negative")
        # "76.2 mm" is 3 in to the last bit, so that it falls on the same side of a limit or a step.
        whole = round(quantity.value, 6)
        return whole if abs(whole - quantity.value) <= 1e-14 * abs(whole) else quantity.value

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, str]:
        return {"type": "string" if self.measure.us else "number", "x-expects": expectation(self.measure)}


def read_option(given: object, options: Iterable[str]) -> str:
    """The option that `given` names, whatever its case, spacing and way of writing numbers."""
    by_folded = {"".join(option.casefold().split()): option for option in options}
    text, names = str(given), by_folded.values()
    option = by_folded.get("".join(text.casefold().split()))
    if option is None and (option := meant(text, zip(names, names, strict=True))) is None:
        raise InputError(f"{quoted(given)} is not known; {hint(text, names)}")
    return option


@dataclass(frozen=True)
class OneOf:
    """Marks a str field as a name from a catalog: `Annotated[str, OneOf(tuple(ALLOYS))]`."""

    options: tuple[str, ...]

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(lambda given: read_option(given, self.options))

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "enum": list(self.options)}


def read_span_ratio(given: object) -> float | None:
    text = str(given).replace(" ", "").casefold()
    if text == "none":
        return None
    match = re.fullmatch(r"l/(\d{1,6}(\.\d{1,6})?)", text, re.ASCII)
    if not match or float(match[1]) < 1:
        raise InputError(f'{quoted(given)} is not a limit; expected one such as "L/180", or "none"')
    return float(match[1])


SpanRatio = Annotated[
    float | None,
    PlainValidator(read_span_ratio),
    WithJsonSchema({"type": "string", "x-expects": 'a limit such as "L/180", or "none"'}),
]
"""The n of a limit L/n, or None for "none"."""


def _option_name(given: str) -> str:
    if not re.fullmatch(r"\w[\w .×/-]{0,39}", given) or given.casefold() == "auto":
        raise InputError('must be up to 40 letters, digits, spaces and ". - / _", and not "auto"')
    return given


OptionName = Annotated[str, AfterValidator(_option_name)]
"""A name that a spec gives to something which a design variable then chooses."""

Size = Annotated[float, Measured(units.SIZE)]
Gap = Annotated[float, Measured(units.SIZE, "not negative")]
Distance = Annotated[float, Measured(units.DISTANCE)]
Angle = Annotated[float, Measured(units.ANGLE)]
Area = Annotated[float, Measured(units.AREA)]
SectionModulus = Annotated[float, Measured(units.SECTION_MODULUS)]
Inertia = Annotated[float, Measured(units.INERTIA)]
Force = Annotated[float, Measured(units.FORCE)]
Moment = Annotated[float, Measured(units.MOMENT)]
Stress = Annotated[float, Measured(units.STRESS)]
Modulus = Annotated[float, Measured(units.STRESS, within=MODULUS)]
Pressure = Annotated[float, Measured(units.PRESSURE)]
LineWeight = Annotated[float, Measured(units.LINE_WEIGHT)]
Density = Annotated[float, Measured(units.DENSITY)]
Factor = Annotated[float, Measured(units.RATIO)]
Coefficient = Annotated[float, Measured(units.RATIO, "any")]
LengthFactor = Annotated[float, Measured(units.RATIO, within=(0.5, 10))]
"""An effective length factor. 0.5 is that of two fully fixed ends."""
Count = Annotated[int, Field(strict=True, ge=1, le=100)]
Flag = StrictBool
Text = Annotated[str, Field(strict=True, max_length=2000)]
