"""The design variables that a frame's spec declares, and the names that its sections give to formulas."""

from collections.abc import Callable, Mapping
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, WrapValidator, model_validator

from tablegen import units
from tablegen.errors import InputError
from tablegen.parts.sections.section import Section
from tablegen.spec.fields import KeyedError, Model, OptionName, Text
from tablegen.spec.formula.grammar import Number, parse
from tablegen.spec.formula.scope import Source
from tablegen.spec.formula.sorts import Sort, measure_of_unit
from tablegen.spec.quantity import Quantity, read_measured, read_quantity
from tablegen.spec.variables import Choice, Continuous, Point, Search, Variable
from tablegen.units import Measure
from tablegen.wording import title_of

_PROPERTIES: dict[str, tuple[Measure, Callable[[Section], float]]] = {
    "depth": (units.SIZE, lambda s: s.depth),
    "width": (units.SIZE, lambda s: s.width),
    "wall": (units.SIZE, lambda s: s.web or np.nan),
    "area": (units.AREA, lambda s: s.area),
    "weight": (units.LINE_LOAD, lambda s: s.weight),
    "yield_strength": (units.STRESS, lambda s: s.material.yield_strength),
    "tensile_strength": (units.STRESS, lambda s: s.material.tensile_strength),
}


class Declared(Model):
    """A range, over which a limit is sought; or a choice, which may be its list of options itself."""

    start: Any = Field(None, alias="from", description="The least value, and the default.")
    stop: Any = Field(None, alias="to", description="The greatest. Its unit is the sort that tables show.")
    step: Any = Field(None, description="Limits are rounded down to this step.")
    options: tuple[OptionName, ...] = Field((), max_length=100, description="Sections, or any words.")
    title: Text = Field("", description="Its heading.")

    def _bounds(self) -> list[Quantity]:
        found = []
        for key, given in (("from", self.start), ("to", self.stop), ("step", self.step)):
            try:
                found.append(read_quantity(given))
            except InputError as error:
                raise KeyedError(key, "is missing" if given is None else str(error)) from None
        return found

    @property
    def measure(self) -> Measure:
        stop = self._bounds()[1]
        try:
            written = parse(stop.text).tree
        except InputError:
            written = None
        unit = written.unit if isinstance(written, Number) else ""
        if any(stop.dimension) and not (unit and measure_of_unit(unit)):
            raise KeyedError("to", 'needs a common unit, written as in "12 ft"')
        return units.DISTANCE if "'" in stop.text else measure_of_unit(unit) or units.RATIO

    @model_validator(mode="after")
    def _one(self) -> Self:
        if self.options:
            if self.model_fields_set & {"start", "stop", "step"}:
                raise KeyedError("options", "does not go with from, to and step")
            if len({"".join(option.casefold().split()) for option in self.options}) < len(self.options):
                raise InputError("lists an option twice")
            return self
        start, stop, step = self._bounds()
        if not start.dimension == stop.dimension == step.dimension == self.measure.dimension:
            raise InputError("from, to and step must have units of one sort")
        for key, bound in (("from", start), ("to", stop), ("step", step)):
            try:
                read_measured(bound.text, self.measure)
            except InputError as error:
                raise KeyedError(key, str(error)) from None
        if step.value <= 0 or stop.value < start.value:
            raise InputError("needs a step above zero, and to no less than from")
        return self

    def variable(self, name: str, library: Mapping[str, Section]) -> Variable:
        title = self.title or title_of(name)
        if self.options:
            sections = set(self.options) <= set(library)
            lightest = tuple(sorted(self.options, key=lambda each: library[each].weight)) if sections else ()
            titles = {each: library[each].title for each in lightest}
            return Choice(
                name=name,
                title=title,
                options=self.options,
                titles=titles if len(set(titles.values())) == len(titles) else {},
                candidates=lightest,
                default=self.options[0],
            )
        bounds, measure = self._bounds(), self.measure
        us, si = (
            Search(*(bound.value / measure.size(system) for bound in bounds)) for system in ("us", "si")
        )
        least = bounds[0]
        return Continuous(
            name=name,
            title=title,
            measure=measure,
            zero_allowed=least.value == 0,
            signed=least.value < 0,
            default=least.text,
            us=us,
            si=si,
        )


def _or_options(given: object, handler: Callable[[object], Declared]) -> Declared:
    return handler({"options": given} if isinstance(given, list) else given)


DeclaredSpec = Annotated[Declared, WrapValidator(_or_options, json_schema_input_type=Declared | list[str])]


def section_sources(
    name: str, chosen_by: str, sections: Callable[[Point], Section | None]
) -> dict[str, Source]:
    """`post.depth` and the like. While a section is still to be selected they are NaN."""

    def source(key: str, measure: Measure, read: Callable[[Section], float]) -> Source:
        def value(point: Point) -> float:
            section = sections(point)
            return read(section) if section else np.nan

        return Source(Sort.of(measure), title_of(f"{name} {key}"), value, chosen_by)

    return {f"{name}.{key}": source(key, *entry) for key, entry in _PROPERTIES.items()}
