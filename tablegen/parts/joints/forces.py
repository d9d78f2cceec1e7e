"""A joint's forces, and the search for the row that is worst for a formula."""

from collections.abc import Callable
from functools import cached_property, reduce

import numpy as np

from tablegen.analysis.cases import Bounds
from tablegen.calc import UNRECORDED, Calc, Labels, Value, plain
from tablegen.codes.adm import Method
from tablegen.parts.sections.section import Section
from tablegen.records import dataclass
from tablegen.units import RATIO, SMALL_FORCE, SMALL_MOMENT, Measure

PULL, SHEAR_1, SHEAR_2, TWIST, MOMENT_1, MOMENT_2, PUSH, AXIAL = range(8)
"""The components of a `Bounds`, then compression, and the larger of pull and compression."""
ABOUT = (TWIST, MOMENT_2, MOMENT_1)
"""The moment about the axis of each force."""
_NAMES = (
    ("P_t", SMALL_FORCE, "Pull"),
    ("V_1", SMALL_FORCE, "Shear 1"),
    ("V_2", SMALL_FORCE, "Shear 2"),
    ("M_t", SMALL_MOMENT, "Twist"),
    ("M_1", SMALL_MOMENT, "Moment with shear 1"),
    ("M_2", SMALL_MOMENT, "Moment with shear 2"),
    ("P_c", SMALL_FORCE, "Compression"),
    ("P", SMALL_FORCE, "Pull or compression"),
)
NEGLIGIBLE, LARGEST_NEGLIGIBLE = 0.001, 50.0
"""A share of the member's yield load, and a force in pounds."""
_BLOCK = 16_384
"""Values searched at a time, so that a formula's arrays stay in the processor's cache."""

Forces = Callable[[int], Value]
"""A component's magnitude."""
Formula = Callable[[Calc, Forces], Value]


def total(terms: list[Value]) -> Value:
    return reduce(np.add, terms)


def resultant(one: Value, other: Value) -> Value:
    return np.sqrt(one**2 + other**2)  # several times quicker than np.hypot


@dataclass
class Joint:
    """Every joint of one kind, under one method's combinations."""

    calc: Calc
    id: str
    section: Section
    method: Method
    bounds: Bounds
    seated: bool
    aluminum_code: str

    def __post_init__(self) -> None:
        known = np.isfinite(self._largest).all(axis=0)
        self.calc.require(f"{self.id}.forces", known, "a force at the joint is not a number")

    @cached_property
    def _sizes(self) -> np.ndarray:
        """(components, points, rows), each force at its less favourable bound."""
        low, high = self.bounds.low, self.bounds.high
        sizes = np.empty((len(_NAMES), *low.shape[:2]))
        for block in self._blocks:
            sizes[:PUSH, block] = np.moveaxis(np.maximum(high[block], -low[block]), -1, 0)
            sizes[AXIAL, block] = sizes[PULL, block]
            sizes[PULL, block] = np.maximum(high[block, :, PULL], 0.0)
            sizes[PUSH, block] = np.maximum(-low[block, :, PULL], 0.0)
        return sizes

    @cached_property
    def _largest(self) -> np.ndarray:
        return np.asarray(self._sizes.max(axis=2))

    @cached_property
    def _blocks(self) -> list[slice]:
        points, rows = self.bounds.low.shape[:2]
        step = max(_BLOCK // rows, 1)
        return [slice(start, start + step) for start in range(0, points, step)]

    def matters(self, *components: int, rows: np.ndarray | None = None) -> np.ndarray:
        """The points at which any of these is not negligible, in any of the `rows`."""
        section = self.section
        force = NEGLIGIBLE * section.material.yield_strength * section.area
        moment = force * max(section.depth, section.width)
        found = np.zeros(self._largest.shape[1], dtype=bool)
        for each in components:
            most = self._largest[each] if rows is None else self._sizes[each][:, rows].max(axis=1, initial=0)
            found |= most > (moment if each in ABOUT else min(force, LARGEST_NEGLIGIBLE))
        return found

    def worst(self, formula: Formula, rows: np.ndarray | None = None) -> tuple[Value, Labels]:
        """The formula, written on the worksheet for each point's worst of the `rows`. NaN is the worst."""
        sizes = self._sizes
        row = np.empty(sizes.shape[1], dtype=np.intp)
        for block in self._blocks:
            found = plain(formula(UNRECORDED, sizes[:, block].__getitem__))
            row[block] = (found if rows is None else np.where(rows, found, -1.0)).argmax(axis=1)
        named: dict[int, Value] = {}

        def force(component: int) -> Value:
            if component not in named:
                symbol, measure, meaning = _NAMES[component]
                picked = sizes[component, np.arange(len(row)), row]
                named[component] = self.calc.given(symbol, picked, measure, meaning)
            return named[component]

        return formula(self.calc, force), self.bounds.labels(row)

    def check(self, name: str, formula: Formula, clause: str) -> None:
        """Of a formula that gives a ratio."""
        self.compare(name, self.worst(formula), 1.0, clause, RATIO)

    def compare(
        self,
        name: str,
        demand: tuple[Value, Labels],
        capacity: Value,
        clause: str,
        measure: Measure = SMALL_FORCE,
    ) -> None:
        self.calc.check(f"{self.id}.{name}", demand[0], capacity, measure, clause, demand[1])
