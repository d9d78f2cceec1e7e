"""The truss kind: its design variables, and the order of its calculation."""

from collections.abc import Mapping
from typing import Any, ClassVar, Self

from pydantic import Field, model_validator

from tablegen.analysis.beam import CANTILEVERS, POINT_LOADS
from tablegen.calc import Calc
from tablegen.drawing import Drawing
from tablegen.products.truss.capacities import capacities
from tablegen.products.truss.model import Truss
from tablegen.products.truss.notes import truss_notes, truss_parts
from tablegen.products.truss.rig_checks import check_rig
from tablegen.products.truss.rig_model import Rig
from tablegen.products.truss.rig_notes import rig_notes
from tablegen.products.truss.span import PATTERNS, check_span
from tablegen.products.truss.views import load_diagram, truss_views
from tablegen.spec.model import Notes, Part, ProductSpec
from tablegen.spec.validation import validate
from tablegen.spec.variables import Choice, Continuous, Point, Search, Variable
from tablegen.units import DISTANCE, LINE_WEIGHT, WEIGHT

_LOAD_SEARCH = {WEIGHT: Search(1, 1e6, 1), LINE_WEIGHT: Search(0.1, 1e6, 0.1)}

_CANTILEVER_BASIS = (
    "A cantilever replaces the simple span: L runs from root to tip, and a limit L/n becomes 2L/n. "
    "The root is taken as fixed: what holds it, and any back span, is not checked. A back span adds "
    "deflection and can lift or tip, so check that as a rig. The bottom chords are in compression: "
    "they must be braced as the top ones are, and a maker's rated moment must hold both ways "
    "unless a hogging one is given."
)

VARIABLES = (
    Continuous(
        name="span",
        title="Span",
        measure=DISTANCE,
        monotonic=True,
        us=Search(1, 200, 0.5),
        si=Search(0.5, 60, 0.1),
    ),
    Continuous(
        name="load",
        title="Load",
        measure=WEIGHT,
        measure_by=("pattern", {name: LINE_WEIGHT for name, beam in PATTERNS.items() if not beam.points}),
        zero_allowed=True,
        monotonic=True,
        us=_LOAD_SEARCH,
        si=_LOAD_SEARCH,
    ),
    Choice(
        name="pattern",
        title="Load pattern",
        options=tuple(PATTERNS),
        titles={
            "uniform": "Uniform",
            "center": "Center point",
            "third": "Third points",
            "quarter": "Quarter points",
            "fifth": "Fifth points",
            "cantilever_uniform": "Cantilever, uniform",
            "cantilever_tip": "Cantilever, tip load",
        },
        basis={
            name: "A point load is the load at each point, not the total."
            for name, points in POINT_LOADS.items()
            if points > 1
        }
        | dict.fromkeys(CANTILEVERS, _CANTILEVER_BASIS),
    ),
    Choice(
        name="use",
        title="Use",
        options=("single", "repetitive"),
        titles={"single": "Single use", "repetitive": "Repetitive use"},
        basis={
            "single": "Single use: not reduced for a truss that is assembled and moved repeatedly.",
            "repetitive": "Repetitive use: reduced by the factor 0.85 of ANSI E1.2.",
        },
    ),
)


class TrussSpec(ProductSpec):
    headline_checks: ClassVar[tuple[str, ...]] = ("truss.moment", "truss.shear", "truss.deflection")

    truss: Truss = Field(description="The truss: its members, or its maker's rating.")

    @model_validator(mode="after")
    def _say_which_code_governs(self) -> Self:
        if len(self.truss.code) == 1:
            return self
        also = (tuple(dict.fromkeys((*table.also, "truss.code"))) for table in self.table)
        tables = (
            table.model_copy(update={"also": keys}) for table, keys in zip(self.table, also, strict=True)
        )
        return self.model_copy(update={"table": tuple(tables)})

    def variables(self) -> tuple[Variable, ...]:
        return VARIABLES

    def calculate(self, point: Point, calc: Calc) -> None:
        check_span(calc, self.truss, capacities(calc, self.truss), point)

    def notes(self) -> Notes:
        return truss_notes(self.truss, self.units)

    def parts(self) -> tuple[Part, ...]:
        return truss_parts(self.truss, self.units)

    def drawings(self, point: Point) -> tuple[Drawing, ...]:
        return truss_views(self.truss, self.units)

    def icon(self, variable: str, option: str) -> Drawing | None:
        return load_diagram(option) if variable == "pattern" else None

    def with_rig(self, data: Mapping[str, Any]) -> ProductSpec:
        rig = validate(Rig, data)
        name = f"{self.name}: {rig.name}" if rig.name else self.name
        design = {"use": self.design["use"]}
        own: dict[str, Any] = {"name": name, "design": design, "search": {}, "table": (), "rig": rig}
        return RiggedTruss.model_construct(**dict(self) | own)


class RiggedTruss(TrussSpec):
    """A truss in a rig, which takes the place of its span, load and pattern."""

    rig: Rig = Field(description="The supports and loads.")

    def variables(self) -> tuple[Variable, ...]:
        return tuple(variable for variable in VARIABLES if variable.name == "use")

    def calculate(self, point: Point, calc: Calc) -> None:
        check_rig(calc, self.truss, capacities(calc, self.truss), self.rig, point["use"])

    def notes(self) -> Notes:
        return rig_notes(super().notes(), self.truss, self.rig)
