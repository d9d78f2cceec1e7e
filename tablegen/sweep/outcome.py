"""Runs a calculation on points and reduces its checks to what governs each."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from tablegen.calc import Calc, Check, Labels, Published
from tablegen.calc.sheet import PASSING, texts
from tablegen.spec.model import ProductSpec
from tablegen.sweep.points import Points

TIE = 1e-9


def calculate(
    spec: ProductSpec,
    points: Points,
    recording: bool = False,
    governing_only: bool = False,
    negligible: float = 0.0,
    verifying: bool = False,
    drawing: bool = True,
) -> Calc:
    calc = Calc(
        points.size,
        recording=recording,
        system=spec.units,
        governing_only=governing_only,
        negligible=negligible,
        verifying=verifying,
        drawing=drawing,
    )
    # `np.where` evaluates the branch it discards too; a NaN that matters fails its check.
    with np.errstate(all="ignore"):
        spec.calculate_all({**points.discrete, **points.continuous}, calc)
    return calc


def worst(checks: Sequence[Check], headline: Collection[str]) -> tuple[np.ndarray, np.ndarray]:
    """Each point's largest ratio, and the index of its check.

    Ties go to a stated reason for having no ratio, then to a headline check, then to the first made.
    """
    order = sorted(
        range(len(checks)), key=lambda at: (checks[at].reason == Check.reason, checks[at].id not in headline)
    )
    ratios = np.stack([checks[at].ratio for at in order])
    largest = ratios.max(axis=0)
    return largest, np.array(order)[np.argmax(ratios >= largest * (1 - TIE), axis=0)]


@dataclass
class Outcome:
    """Arrays by name, one entry per point: "ratio", the names in `TEXTS`, and whatever else was asked for.

    `offered` describes every value that the calculation published, whether asked for or not.
    """

    size: int
    columns: dict[str, np.ndarray] = field(default_factory=dict)
    offered: dict[str, Published] = field(default_factory=dict)

    def __getitem__(self, name: str) -> np.ndarray:
        return self.columns[name]

    @property
    def passes(self) -> np.ndarray:
        return self.columns["ratio"] <= PASSING

    def put(self, index: np.ndarray, other: "Outcome", chosen: np.ndarray | slice = slice(None)) -> None:
        """Copy the `chosen` points of `other` to the places `index`."""
        self.offered |= other.offered
        for name in self.columns.keys() - other.columns.keys():
            self.columns[name][index] = _blank(self.columns[name])
        for name, values in other.columns.items():
            if name not in self.columns:
                self.columns[name] = np.full(self.size, _blank(values), dtype=values.dtype)
            self.columns[name][index] = values[chosen]


TEXTS = ("governing", "clause", "combination", "reason")


def _blank(values: np.ndarray) -> str | float:
    return "" if values.dtype == object else np.nan


def value_column(key: str) -> str:
    return f"value:{key}"


def small_column(name: str) -> str:
    """The column that is 1 where a point fails only for want of more of a variable."""
    return f"small:{name}"


def besides_column(name: str) -> str:
    """The column that holds the worst check that fails for another cause than that, if any does."""
    return f"besides:{name}"


def warnings_of(outcome: Outcome, given: Collection[str]) -> dict[str, np.ndarray]:
    """Where each warning applies, given the variables that were not left at their values in `[design]`."""
    parts = (name.split(":", 2) for name in outcome.columns if name.startswith("warning:"))
    return {
        text: outcome[f"warning:{unless_set}:{text}"] == 1
        for _, unless_set, text in parts
        if unless_set not in given
    }


def summarize(calc: Calc, headline: Collection[str], wanted: Collection[str] | None) -> Outcome:
    """What governs each point, with the `wanted` values. With None, as in a search, only the ratio."""
    if wanted is None:
        return Outcome(calc.size, {"ratio": calc.largest_ratio})
    ratio, governing = worst(calc.checks, headline)
    columns = {"ratio": ratio} | {name: texts("", calc.size) for name in TEXTS}
    for at in np.unique(governing):
        check, here = calc.checks[at], governing == at
        columns["governing"][here] = check.id
        columns["clause"][here] = texts(check.clause, calc.size)[here]
        columns["combination"][here] = texts(check.combination, calc.size)[here]
        columns["reason"][here & np.isinf(ratio)] = check.reason
    for name in {check.too_small for check in calc.checks} - {""}:
        besides = texts("", calc.size)
        if others := [check for check in calc.checks if check.too_small != name]:
            largest, worst_at = worst(others, headline)
            besides[largest > PASSING] = [others[at].id for at in worst_at[largest > PASSING]]
        columns[besides_column(name)] = besides
        columns[small_column(name)] = ((ratio > PASSING) & (besides == "")).astype(float)
    for text, where in calc.warned.items():
        columns[f"warning:{calc.unless_set[text]}:{text}"] = where.astype(float)
    for key in calc.values.keys() & set(wanted):
        value = calc.values[key].resolved()
        is_text = isinstance(value, Labels | str)
        array = texts(value, calc.size) if is_text else np.broadcast_to(np.asarray(value, float), calc.size)
        columns[value_column(key)] = array.copy()
    return Outcome(
        calc.size, columns, {key: replace(offer, value=None) for key, offer in calc.values.items()}
    )
