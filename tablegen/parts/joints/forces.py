"""A joint's forces, and the search for the row that is worst for a formula."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache, reduce

import numpy as np

from tablegen.analysis.cases import Bounds
from tablegen.analysis.rows import Rows
from tablegen.calc import UNRECORDED, Calc, Labels, Value, plain
from tablegen.codes.adm import Method
from tablegen.parts.foundations.loads import worst_row
from tablegen.parts.sections.section import Section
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
_NEARLY = 1 - 1e-6
"""A ceiling must be under this share of a limit, which covers its rounding and a tie."""

Forces = Callable[[int], Value]
"""A component's magnitude."""
Formula = Callable[[Calc, Forces], Value]
"""It must never fall as a force grows."""
Demand = Callable[[Value], tuple[Value, Labels | str]]
"""Its value and its combination, given the capacity that it is held against."""
Among = frozenset[str] | None
"""The combinations that count, if not all do."""


def total(terms: list[Value]) -> Value:
    return reduce(np.add, terms)


def resultant(one: Value, other: Value) -> Value:
    return np.sqrt(one**2 + other**2)  # several times quicker than np.hypot


class _Rows:
    """`sizes` is (components, points, rows), each force at its less favourable bound."""

    def __init__(self, bounds: Bounds) -> None:
        low, high, self.names = bounds.low, bounds.high, bounds.rows
        step = max(_BLOCK // low.shape[1], 1)
        self.blocks = [slice(start, start + step) for start in range(0, len(low), step)]
        self.sizes = sizes = np.empty((len(_NAMES), *low.shape[:2]))
        for block in self.blocks:
            sizes[:PUSH, block] = np.moveaxis(np.maximum(high[block], -low[block]), -1, 0)
            sizes[AXIAL, block] = sizes[PULL, block]
            sizes[PULL, block] = np.maximum(high[block, :, PULL], 0.0)
            sizes[PUSH, block] = np.maximum(-low[block, :, PULL], 0.0)

    def worst(self, formula: Formula, among: Among) -> np.ndarray:
        """Each point's worst row. NaN is the worst."""
        row, counted = np.empty(self.sizes.shape[1], dtype=np.intp), _counted(self.names, among)
        for block in self.blocks:
            found = plain(formula(UNRECORDED, self.sizes[:, block].__getitem__))
            row[block] = worst_row(found if among is None else np.where(counted, found, -1.0))
        return row


def _counted(names: Sequence[str], among: Among) -> np.ndarray:
    return np.ones(len(names), dtype=bool) if among is None else np.array([name in among for name in names])


@dataclass
class Joint:
    """Every joint of one kind, under one method's combinations.

    With `Rows` for its `forces`, a ratio that cannot govern may come out too low. No formula falls as a
    force grows, so its value for a row that covers others is a ceiling on theirs.
    """

    calc: Calc
    id: str
    section: Section
    method: Method
    forces: Bounds | Rows
    seated: bool
    aluminum_code: str

    def __post_init__(self) -> None:
        forces = self.forces
        self.combinations = forces.names if isinstance(forces, Rows) else forces.rows
        if isinstance(forces, Rows):
            self._groups = forces.alike()
            forces = forces.covers(self._groups)
        self._outer = self._exact = _Rows(forces)
        self._worked_out = np.zeros(len(self.combinations), dtype=bool)
        known = np.isfinite(self._outer.sizes.max(axis=2)).all(axis=0)
        self.calc.require(f"{self.id}.forces", known, "a force at the joint is not a number")

    def _enclosed_by(self, reaching: np.ndarray, among: Among) -> _Rows | None:
        """At least the rows, of those `among`, inside an outer one that is `reaching` at any point."""
        if not isinstance(self.forces, Rows):
            return self._exact
        wanted = np.take(reaching.any(axis=0), self._groups) & _counted(self.combinations, among)
        if (wanted & ~self._worked_out).any():
            self._worked_out |= wanted
            self._worked_out |= self._worked_out.mean() > 0.5  # or each later check might add a few more
            self._exact = _Rows(
                self.forces.take(np.flatnonzero(np.tile(self._worked_out, self.forces.places)))
            )
        return self._exact if wanted.any() else None

    def matters(self, *components: int, among: Among = None) -> np.ndarray:
        """The points at which any of these is not negligible."""
        section = self.section
        force = NEGLIGIBLE * section.material.yield_strength * section.area
        moment = force * max(section.depth, section.width)

        def over(rows: _Rows, share: float) -> np.ndarray:
            limits = (moment if each in ABOUT else min(force, LARGEST_NEGLIGIBLE) for each in components)
            return np.any(
                [rows.sizes[c] > share * limit for c, limit in zip(components, limits, strict=True)], axis=0
            )

        if rows := self._enclosed_by(over(self._outer, _NEARLY), among):
            return np.asarray((over(rows, 1.0) & _counted(rows.names, among)).any(axis=1))
        return np.zeros(self.calc.size, dtype=bool)

    def worst(self, formula: Formula, among: Among = None) -> Demand:
        """The formula in each point's worst row. With `Bounds` it goes on the worksheet at once."""
        found = lru_cache(maxsize=1)(lambda rows: self._written(formula, rows, rows.worst(formula, among)))
        if not isinstance(self.forces, Rows):
            every = found(self._exact)
            return lambda _: every
        ceilings = plain(formula(UNRECORDED, self._outer.sizes.__getitem__))

        def against(capacity: Value) -> tuple[Value, Labels | str]:
            to_beat = self.calc.ratio_to_beat()
            beaten = ceilings < (_NEARLY * to_beat * capacity)[:, None]
            rows = self._enclosed_by(~beaten[to_beat < np.inf], among)
            return found(rows) if rows else (0.0, "")

        return against

    def _written(self, formula: Formula, rows: _Rows, row: np.ndarray) -> tuple[Value, Labels]:
        @cache
        def force(component: int) -> Value:
            symbol, measure, meaning = _NAMES[component]
            return self.calc.given(symbol, rows.sizes[component, np.arange(len(row)), row], measure, meaning)

        return formula(self.calc, force), Labels(rows.names, row)

    def check(self, name: str, formula: Formula, clause: str) -> None:
        """Of a formula that gives a ratio."""
        self.compare(name, self.worst(formula), 1.0, clause, RATIO)

    def compare(
        self, name: str, demand: Demand, capacity: Value, clause: str, measure: Measure = SMALL_FORCE
    ) -> None:
        value, combination = demand(capacity)
        self.calc.check(f"{self.id}.{name}", value, capacity, measure, clause, combination)
