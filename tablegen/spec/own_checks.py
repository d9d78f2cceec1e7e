"""A user's own named values and checks, which a spec of any kind may have."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import AfterValidator, Field, WrapValidator

from tablegen.calc import UNRECORDED, Calc, Labels, Published, Value, plain
from tablegen.errors import InputError
from tablegen.spec.design import collected
from tablegen.spec.fields import Model, Text
from tablegen.spec.formula.grammar import Formula, Parsed, parse
from tablegen.spec.formula.scope import Identifier, Scope, Source, Values
from tablegen.spec.formula.sorts import CONDITION, Sort
from tablegen.spec.validation import Faults
from tablegen.units import Measure
from tablegen.wording import title_of

MARK = "User's check"


class Shown(Model):
    """A named value that tables can show."""

    formula: Formula = Field(description="Its value.")
    round: Literal["up", "down"] | None = Field(
        None, description="Publishes it: a demand or a size rounds up, a capacity down."
    )
    title: Text = Field("", description="Its heading.")


def _or_formula(given: object, handler: Callable[[object], Shown]) -> Shown:
    if isinstance(given, dict | Shown):
        return handler(given)
    return Shown.model_construct(formula=parse(given), round=None, title="")


Let = Annotated[Shown, WrapValidator(_or_formula, json_schema_input_type=Shown | str | float)]


def _check_id(given: str) -> str:
    if not re.fullmatch(r"[^\W\d]\w{0,39}(\.\w{1,40}){0,2}", given):
        raise InputError('must be words of letters, digits and _, joined by dots, as in "bracket.bending"')
    return given


CheckId = Annotated[str, AfterValidator(_check_id)]


class OwnCheck(Model):
    """A check of your own. It passes where its demand is no more than its capacity."""

    id: CheckId = Field(description='Names it in tables and reports, such as "bracket.bending".')
    reference: Text = Field(min_length=1, description="Where its rule or rating comes from.")
    steps: dict[Identifier, Formula] = Field({}, max_length=50, description="Named values of its own.")
    demand: Formula = Field(description="What acts.")
    capacity: Formula = Field(description="What is allowed, of the same dimension.")
    when: Formula | None = Field(None, description="A condition: elsewhere the check does not apply.")
    requires: Formula | None = Field(
        None, description="A condition of its method: elsewhere the configuration fails."
    )

    @property
    def formulas(self) -> list[Parsed]:
        given = (*self.steps.values(), self.demand, self.capacity, self.when, self.requires)
        return [replace(formula, beside=self.steps) for formula in given if formula]

    @property
    def clause(self) -> str:
        return f"{MARK}: {self.reference}"


@dataclass(frozen=True)
class BoundCheck:
    """A check whose names are all known, and whose dimensions agree."""

    check: OwnCheck
    scope: Scope
    measure: Measure

    @classmethod
    def of(cls, check: OwnCheck, scope: Scope) -> "BoundCheck":
        key, faults = f"check.{check.id}", list[str]()
        scope, sorts = scope.with_steps(check.steps, f"{key}.steps"), []
        for name in ("demand", "capacity", "when", "requires"):
            if formula := getattr(check, name):
                with collected(faults, f"{key}.{name}: "):
                    sorts.append(scope.sort(formula, CONDITION if name in ("when", "requires") else None))
        if not faults:
            demand, capacity = sorts[:2]
            with collected(faults, f"{key}: "):
                if demand.form != "number" or not demand.suits(capacity):
                    raise InputError(f"its demand is {demand.noun} and its capacity {capacity.noun}")
                if demand.powers is None:
                    raise InputError("its demand is always zero, so it can never fail")
                return cls(check, scope, Sort(demand.powers, capacity.hints + demand.hints).measure)
        raise Faults(faults)

    def _holds(self, values: Values, condition: Parsed | None) -> tuple[Any, Any]:
        """Where it is true, and where it could not be decided."""
        found = np.asarray(plain(values(condition)), float) if condition else np.ones(())
        return found == 1, np.isnan(found)

    def ratios(self, known: Mapping[str, Value]) -> np.ndarray:
        """For finding the worst of many forces. What fails for want of a value is infinite."""
        values = Values(UNRECORDED, self.scope, {}, known)
        demand, capacity = values(self.check.demand), values(self.check.capacity)
        applies, undecided = self._holds(values, self.check.when)
        usable = np.isfinite(demand) & np.isfinite(capacity) & (capacity > 0)
        usable = usable & self._holds(values, self.check.requires)[0]
        ratio = np.where(usable, np.maximum(demand, 0) / np.where(usable, capacity, 1), np.inf)
        return np.where(undecided, np.inf, np.where(applies, ratio, -1.0))

    def _require_rows(self, values: Values, unknown: Any) -> None:
        """Where a value is `unknown` because a lookup has none, that is the reason to give."""
        for reason, outside in values.outside.items():
            values.calc.require(self.check.id, ~(unknown & outside), reason, self.check.clause)

    def run(self, values: Values, combination: Labels | str = "") -> None:
        calc, check = values.calc, self.check
        applies, undecided = self._holds(values, check.when)
        self._require_rows(values, undecided)
        calc.require(
            check.id, ~undecided, "its condition compares a value that is not a number", check.clause
        )
        if check.when:
            calc.remark(
                f"It applies where {check.when.text}, which {'holds' if applies.all() else 'is not so'}."
            )
        if check.requires:
            reason = f"its method requires {check.requires.text}"
            holds, undecided = self._holds(values, check.requires)
            self._require_rows(values, applies & undecided)
            calc.require(check.id, holds | ~applies, reason, check.clause)
        demand: Value = 0.0
        capacity: Value = 1.0
        if applies.any():
            demand = calc.step("demand", values(check.demand), self.measure, "Demand", check.clause)
            capacity = calc.step("capacity", values(check.capacity), self.measure, "Capacity", check.clause)
            self._require_rows(values, applies & np.isnan(plain(demand) + plain(capacity)))
        demand, capacity = np.where(applies, plain(demand), 0.0), np.where(applies, plain(capacity), 1.0)
        calc.check(check.id, demand, capacity, self.measure, check.clause, combination)


def with_published(scope: Scope, calc: Calc) -> Scope:
    """The numbers that a calculation has published so far, as names. Each is worked out only if used."""

    def source(offer: Published) -> Source:
        return Source(Sort.of(offer.measure), offer.title, lambda _: offer.resolved())

    numbers = {key: offer for key, offer in calc.values.items() if not isinstance(offer.value, Labels | str)}
    return scope.with_sources(
        {key: source(offer) for key, offer in numbers.items() if key not in scope.sorts}
    )


def bound(calc: Calc, check: OwnCheck, scope: Scope) -> BoundCheck | None:
    """A value that was published when the spec was read may be missing here, as when a frame is unstable."""
    calc.heading(f"{MARK}: {title_of(check.id).lower()}")
    try:
        return BoundCheck.of(check, scope)
    except Faults:
        if calc.verifying:
            raise
        calc.require(check.id, False, "it uses a value that this configuration does not give", check.clause)
        return None


def publish_lets(lets: Mapping[str, Shown], values: Values) -> None:
    for name, let in lets.items():
        if let.round:
            value, measure = values.named(name), values.scope.sorts[name].measure
            values.calc.publish(name, value, measure, let.title or title_of(name), let.round)
