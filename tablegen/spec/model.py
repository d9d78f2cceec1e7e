"""What every spec file holds, and what a product kind must add to it."""

import datetime
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from tablegen.calc import Calc, Published, Value
from tablegen.drawing import Drawing
from tablegen.errors import InputError, quoted
from tablegen.spec.fields import Model, Text
from tablegen.spec.formula.grammar import Parsed
from tablegen.spec.formula.scope import Identifier, Scope, Source, Values, jumps, source_of
from tablegen.spec.lookups.model import LookupSpec
from tablegen.spec.own_checks import MARK, Let, OwnCheck, bound, publish_lets, with_published
from tablegen.spec.validation import Faults
from tablegen.spec.variables import Point, Variable
from tablegen.units import System

FORMAT = 1
MOST_TABLES = 200
WEIGHT_KEY = "weight"
"""The published value by which sets of candidates are compared."""


def _as_text(given: object) -> object:
    # TOML reads an unquoted date or revision number as something else than text.
    return str(given) if type(given) in (int, datetime.date) else given


def _folded(given: object) -> object:
    return given.strip().casefold() if isinstance(given, str) else given


def _joined(given: object) -> object:
    is_names = isinstance(given, list) and all(isinstance(name, str) for name in given)
    return ",".join(given) if is_names and isinstance(given, list) else given


Solve = Annotated[
    Text,
    BeforeValidator(_joined),
    WithJsonSchema(
        {
            "anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}}],
            "x-expects": "a name, or a list of names",
        }
    ),
]
"""Several names are held as `--solve` takes them, with commas between."""

Reviews = Annotated[
    tuple[Text, ...],
    BeforeValidator(lambda given: [given] if isinstance(given, str) else given),
    WithJsonSchema(
        {
            "anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}}],
            "x-expects": "a file, or a list of files",
        }
    ),
]
_REVIEWS = "Marked workbooks of `tablegen review`, relative to this file."

Caption = Annotated[
    str,
    BeforeValidator(_as_text),
    Field(max_length=200),
    WithJsonSchema({"type": ["string", "integer"], "maxLength": 200}),
]


class TitleBlock(Model):
    """What the sheets print about their origin."""

    company: Caption = Field("", description="Who publishes the tables.")
    logo: Text = Field("", description="A PNG, JPEG or SVG file, relative to the spec.")
    project: Caption = Field("", description="Project name or number.")
    revision: Caption = Field("", description="Revision mark.")
    date: Caption = Field("", description="Date of the revision.")


class CatalogSpec(TitleBlock):
    """The optional catalog file. A product's own title block goes before it, key by key, on its sheets."""

    format: Literal[1] = Field(description="Version of the file format.")
    title: Caption = Field("Product catalog", description="On the cover and the web page.")
    colour: str = Field("#17507e", pattern="^#[0-9a-fA-F]{6}$", description='Of headings, such as "#17507e".')
    paper: Literal["letter", "a4"] | None = Field(
        None, description="Otherwise letter for US units, A4 for SI."
    )
    review: Reviews = Field((), description=f"{_REVIEWS} They serve every product.")
    fonts: Reviews = Field(
        (),
        description="For characters that the bundled fonts lack: font files, relative to this file, or "
        "installed families. They are tried in order, before the system's fonts.",
    )


class TableSpec(Model):
    """One table. An axis is a list of values, or `{ from, to, step }`."""

    id: Text = Field(description="Names the table's files: letters, digits, `_` and `-`.")
    title: Caption = Field("", description="Heading of the table.")
    solve: Solve | None = Field(
        None,
        description="The variable or dotted key whose limit, or lightest candidate, cells hold. "
        "Several give the lightest passing set.",
    )
    show: Text | None = Field(None, description='In place of `solve`: "ratio", "pass" or the key of a value.')
    rows: dict[str, Any] = Field(description="One variable or dotted key, and its values.")
    columns: dict[str, Any] = Field({}, description="One variable or dotted key, and its values.")
    pages: dict[str, Any] = Field({}, description="Any variables; each combination of values makes a page.")
    fixed: dict[str, Any] = Field({}, description="Values that replace those of `[design]` in this table.")
    also: tuple[Text, ...] = Field((), description="Keys of values to publish beside each cell.")
    chart_step: Any = Field(None, description="Draw the chart from rows this far apart, for smooth curves.")
    notes: tuple[Text, ...] = Field((), description="Printed under the table.")


class SearchSpec(Model):
    """The steps over which a limit is sought. For a variable of two measures, list a value for each."""

    start: Any = Field(None, alias="from", description="The smallest value tried.")
    stop: Any = Field(None, alias="to", description="The cap: no larger value is published.")
    step: Any = Field(None, description="Limits are rounded down to this step.")
    candidates: list[Any] | None = Field(None, description="For a dotted key: the values to try.")


@dataclass(frozen=True)
class Notes:
    """What every output must say about its numbers."""

    standards: tuple[str, ...]
    assumptions: tuple[str, ...]
    not_checked: tuple[str, ...]


@dataclass(frozen=True)
class Part:
    """A line of the parts list."""

    name: str
    description: str
    material: str = ""


@dataclass(frozen=True)
class Kink:
    """Marks a margin of `clause_steps` at which a ratio can turn but does not jump, so has one side only."""

    margin: Value


class ProductSpec(Model):
    """A spec file. A kind subclasses this, adds its own tables as fields, and fills in the methods."""

    headline_checks: ClassVar[tuple[str, ...]] = ()
    """Checks that sum up others, and so are named as governing when they tie with them."""

    format: Literal[1] = Field(description="Version of the file format.")
    kind: Annotated[Text, BeforeValidator(_folded)] = Field(description="The sort of product.")
    name: Caption = Field(description="The product's name, as published.")
    units: Annotated[System, BeforeValidator(_folded)] = Field(description="Units of the outputs.")
    title_block: TitleBlock = Field(
        default_factory=lambda: TitleBlock.model_validate({}),
        description="What the sheets print about their origin.",
    )
    usage_notes: tuple[Text, ...] = Field((), description="The maker's own notes, printed on the sheets.")
    review: Reviews = Field((), description=_REVIEWS)
    design: dict[str, Any] = Field(description="A value for each design variable.")
    search: dict[str, SearchSpec] = Field({}, description="Search steps by variable or dotted key.")
    table: tuple[TableSpec, ...] = Field((), max_length=MOST_TABLES, description="The tables to publish.")
    let: dict[Identifier, Let] = Field({}, max_length=200, description="Named formulas of the variables.")
    lookups: dict[Identifier, LookupSpec] = Field({}, max_length=50, description="Files of tested values.")
    check: tuple[OwnCheck, ...] = Field((), max_length=100, description="Checks of your own.")

    @abstractmethod
    def variables(self) -> tuple[Variable, ...]:
        """The design variables, in the order outputs list them."""

    @classmethod
    def draft_variables(cls) -> tuple[Variable, ...]:
        """The variables of a spec whose own keys are at fault, so that its other faults can still be found.

        A kind whose options come from its keys overrides this, with an `open_choice` for each such variable.
        """
        return cls.model_construct().variables()

    @abstractmethod
    def calculate(self, point: Point, calc: Calc) -> None:
        """Make every check on `calc`. This is the product's one calculation: sweep, spot check and report."""

    @abstractmethod
    def notes(self) -> Notes:
        """Standards, assumptions and exclusions. What depends on a choice belongs in its `basis`."""

    def clause_steps(self, point: Point) -> Mapping[str, Value]:
        """Where a ratio can jump or peak as continuous variables change, each as a margin that changes sign.

        `{"minimum snow": point["tilt"] - radians(15)}`. Searches and the test of the rule between rows try
        both sides of each. It is called often, so it runs no analysis; a variable may be "auto" here.
        """
        return {}

    def sources(self) -> dict[str, Source]:
        """The names that formulas can read from a design point."""
        return {variable.name: source_of(variable) for variable in self.variables()}

    @cached_property
    def scope(self) -> Scope:
        functions = {k: f for name, table in self.lookups.items() for k, f in table.functions(name).items()}
        lets = {name: let.formula for name, let in self.let.items()}
        scope = Scope(self.sources(), functions).with_steps(lets, "let")
        shown = [name for name, let in self.let.items() if let.round and scope.sorts[name].form != "number"]
        ids = [check.id for check in self.check]
        faults = [f"let.{name}.round: only a number can be published" for name in shown]
        if faults := faults + [
            f"check.{id}: another check has this id" for id in set(ids) if ids.count(id) > 1
        ]:
            raise Faults(faults)
        return scope

    @property
    def needs_trial(self) -> bool:
        """Whether some of its faults show only when it is calculated."""
        return bool(self.let or self.check)

    def formulas(self) -> list[Parsed]:
        return [let.formula for let in self.let.values()] + [
            f for check in self.check for f in check.formulas
        ]

    def checks_of_values(self) -> Sequence[OwnCheck]:
        """The user's checks that `calculate` does not make itself."""
        return self.check

    def calculate_all(self, point: Point, calc: Calc) -> None:
        """The kind's calculation, then the user's own values and checks."""
        scope = self.scope if self.needs_trial else Scope({})
        self.calculate(point, calc)
        if any(let.round for let in self.let.values()):
            calc.heading("User's values")
            publish_lets(self.let, Values(calc, scope, point))
        if checks := self.checks_of_values():
            scope = with_published(scope, calc)
            for check in checks:
                if own := bound(calc, check, scope):
                    own.run(Values(calc, own.scope, point))
        if WEIGHT_KEY not in calc.values and (weight := self.own_weight(point, calc)):
            calc.values[WEIGHT_KEY] = weight

    def own_weight(self, point: Point, calc: Calc) -> Published | None:
        """What the product weighs, whole or per length, if `calculate` does not publish it as "weight"."""
        return None

    def all_steps(self, point: Point) -> Mapping[str, Value]:
        """The kind's steps, and those of the user's conditions."""
        own = jumps(self.scope, formulas, point) if (formulas := self.formulas()) else {}
        return {**self.clause_steps(point), **own}

    def all_notes(self) -> Notes:
        notes = self.notes()
        own = (f"{MARK} {check.id}, as the spec states it: {check.reference}" for check in self.check)
        return replace(notes, assumptions=(*notes.assumptions, *own))

    def parts(self) -> tuple[Part, ...]:
        return ()

    def parts_at(self, point: Point) -> tuple[Part, ...]:
        """The parts list at the point that is drawn, for a kind whose parts depend on it."""
        return self.parts()

    def drawings(self, point: Point) -> tuple[Drawing, ...]:
        """Views of the product at one point, whose continuous variables are floats here."""
        return ()

    def icon(self, variable: str, option: str) -> Drawing | None:
        """A small diagram to print above a table's column for this option."""
        return None

    def with_rig(self, data: Mapping[str, Any]) -> "ProductSpec":
        """This product as a rig file's `data` supports and loads it, less the variables that settles."""
        raise InputError(f"a product of kind {quoted(self.kind)} cannot be checked in a rig")
