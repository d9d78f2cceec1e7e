"""Design variables: what a table can sweep or solve for, and what `tablegen check` takes as NAME=VALUE."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np

from tablegen.errors import InputError, quoted
from tablegen.spec.fields import read_option
from tablegen.spec.quantity import Quantity, expectation, read_measured, require_sign
from tablegen.spec.spelling import COUNT_WORDS, meant
from tablegen.units import COUNT, Measure

AUTO = "auto"
"""As the value of a variable that has candidates: take the first of them that passes."""
LIGHTEST, FEWEST = "lightest that passes", "fewest that pass"
"""How `AUTO` is printed, of a choice and of a count."""

Discrete: TypeAlias = str | int
Setting: TypeAlias = Quantity | Discrete
Point: TypeAlias = Mapping[str, Any]
"""What a calculation is given: an array for each `Continuous` or `per_point` variable, else one value."""


@dataclass(frozen=True)
class Search:
    """The steps over which a limit is sought, in the published unit."""

    start: float
    stop: float
    step: float


@dataclass(frozen=True, kw_only=True)
class Continuous:
    """A variable with a unit, or a plain number.

    `measure` may depend on one choice, as a load is per length or per point with the pattern:
    `measure_by=("pattern", {"uniform": LINE_WEIGHT})` lists the exceptions.
    `monotonic` promises that a larger value never passes where a smaller one fails, which lets a search
    bisect; otherwise it tries every step. `steady` promises that, between declared steps, ratios and demands
    are worst at one end of any range, as they are of a load.
    `geometry` keeps equal values together in a sweep's chunks.
    `us` and `si` are the default searches; without one, a spec must give `[search.<name>]` to solve for it.
    """

    name: str
    title: str
    measure: Measure
    measure_by: tuple[str, Mapping[str, Measure]] | None = None
    zero_allowed: bool = False
    signed: bool = False
    default: str | None = None
    monotonic: bool = False
    steady: bool = False
    geometry: bool = False
    us: Search | Mapping[Measure, Search] | None = None
    si: Search | Mapping[Measure, Search] | None = None

    @property
    def measures(self) -> tuple[Measure, ...]:
        return tuple(dict.fromkeys((self.measure, *(self.measure_by[1].values() if self.measure_by else ()))))

    def measure_at(self, settings: Mapping[str, Any]) -> Measure:
        if self.measure_by is None:
            return self.measure
        choice, exceptions = self.measure_by
        return exceptions.get(settings[choice], self.measure)

    def read(self, given: object) -> Quantity:
        quantity = read_measured(given.item() if isinstance(given, np.generic) else given, *self.measures)
        if not self.signed:
            require_sign(quantity, self.zero_allowed)
        return quantity

    def value_at(self, quantity: Quantity, settings: Mapping[str, Any]) -> float:
        """The quantity's value, once it is known to suit the choice that sets its measure."""
        measure = self.measure_at(settings)
        if self.measure_by and quantity.dimension != measure.dimension:
            choice = self.measure_by[0]
            raise InputError(
                f"{self.name}: {quoted(quantity.text)} does not suit {choice} {quoted(settings[choice])}; "
                f"expected {expectation(measure)}"
            )
        return quantity.value


@dataclass(frozen=True, kw_only=True)
class Whole:
    """A count. Solving finds the largest that passes or, if more of them is stronger, the fewest.

    The search for the largest starts at `solved_from`, if that is more than `least`. With `as_array` the
    calculation also takes a count for each point, so a search can try several in one call.
    """

    name: str
    title: str
    least: int = 1
    solved_from: int = 1
    most: int
    more_is_stronger: bool = False
    as_array: bool = False
    default: str | None = None

    @property
    def candidates(self) -> tuple[int, ...]:
        return tuple(range(self.least, self.most + 1)) if self.more_is_stronger else ()

    def read(self, given: object) -> Discrete:
        word = str(given).strip().casefold()
        if self.candidates and word in (AUTO, FEWEST):
            return AUTO
        given = COUNT_WORDS.get(word, given)
        number = read_measured(given.item() if isinstance(given, np.generic) else given, COUNT).value
        if number != int(number) or not self.least <= number <= self.most:
            raise InputError(f"{quoted(given)} must be a whole number from {self.least} to {self.most}")
        return int(number)


@dataclass(frozen=True, kw_only=True)
class Choice:
    """One of several names.

    `candidates`, lightest first, make it selectable. `titles` are the options' headings, and `basis` the
    sentence that a table using the option must print. `lookup` reads a name that is not among `options`.
    With `per_point`, the calculation is given an array of indices into `options`, so that one call, and
    one analysis, serves all of them.
    """

    name: str
    title: str
    options: tuple[str, ...]
    titles: Mapping[str, str] = field(default_factory=dict)
    basis: Mapping[str, str] = field(default_factory=dict)
    candidates: tuple[str, ...] = ()
    lookup: Callable[[str], str] | None = None
    per_point: bool = False
    default: str | None = None

    def read(self, given: object) -> str:
        """An option's own name comes first, then what `lookup` knows, then any other way to print it."""
        text, options = str(given), (*self.options, AUTO) if self.candidates else self.options
        if text in options:
            return text
        try:
            if self.lookup and _squeezed(text) not in map(_squeezed, options):
                return self.lookup(text)
            return read_option(text, options)
        except InputError:
            labels = [*zip(options, options, strict=True), *((t, o) for o, t in self.titles.items())]
            labels = [(label, option) for label, option in labels if option in options]
            labels += [(f"{self.title} {label}", option) for label, option in labels]
            if option := meant(text, [*labels, (LIGHTEST, AUTO)] if self.candidates else labels):
                return option
            raise


def _squeezed(text: str) -> str:
    return "".join(text.casefold().split())


def open_choice(name: str) -> Choice:
    """Stands in for a choice whose options are not known: it takes any name, and can be solved for."""
    return Choice(name=name, title=name, options=(), candidates=("",), lookup=str, default="")


Variable: TypeAlias = Continuous | Whole | Choice
