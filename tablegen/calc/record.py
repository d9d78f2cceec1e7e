"""What a recorded calculation leaves behind, in the order it happened. Values are in internal units."""

from dataclasses import dataclass
from typing import TypeAlias

from tablegen.calc.term import Expression, Symbol
from tablegen.drawing import Drawing
from tablegen.units import Measure


@dataclass(frozen=True)
class Heading:
    title: str


@dataclass(frozen=True)
class Remark:
    text: str


@dataclass(frozen=True)
class Attachment(Remark):
    """Data that a calculation hands out beside its steps. A result keeps it apart, so no report prints it."""

    content: object


@dataclass(frozen=True)
class Step:
    """A value and the formula that gave it. Inputs and results of an analysis have no formula."""

    result: Symbol
    formula: Expression | None
    meaning: str
    clause: str


@dataclass(frozen=True)
class Verdict:
    """A check at the place where it was made. `ratio` is infinite, with a `reason`, if there is none."""

    id: str
    clause: str
    combination: str
    demand: float
    capacity: float
    measure: Measure
    ratio: float
    reason: str


Entry: TypeAlias = Heading | Remark | Step | Verdict | Drawing
