"""Every formula that a report prints, evaluated from its printed numbers, gives its printed result."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import tablegen
from tablegen.calc import Calc
from tablegen.calc.record import Step
from tablegen.calc.term import TRACED, Branch, Operation
from tablegen.checklist.cells import typed
from tablegen.checklist.usage import usage_of
from tablegen.codes.facts.model import Status
from tablegen.publish.report import report_pdf, step_data
from tablegen.spec.variables import Choice
from tablegen.units import AREA, SIZE
from tests.publish.printed_math import check_condition, check_equation
from tests.publish.samples import every_operation, page_texts

SPECS = sorted((Path(__file__).parents[2] / "product_specs").glob("*.toml"))
MOST_OPTIONS = 6


def check_steps(entries):
    steps = [entry for entry in entries if isinstance(entry, Step) and entry.formula is not None]
    assert steps
    for step in steps:
        for system in ("us", "si"):
            printed = step_data(step, system)
            try:
                check_equation(" ".join(printed["numbers"]) or printed["result"], printed["result"])
                for condition in printed["conditions"]:
                    check_condition(condition)
            except (AssertionError, TypeError) as error:  # pint's DimensionalityError is a TypeError
                raise AssertionError(f"{step.result.name} ({step.meaning}): {error}") from error


def operations(expression):
    if isinstance(expression, Branch):
        return operations(expression.taken) | operations(expression.condition)
    if isinstance(expression, Operation):
        return {expression.name}.union(*map(operations, expression.operands))
    return set()


def test_every_traced_operation_prints_as_it_computes():
    steps = every_operation()
    assert set().union(*(operations(step.formula) for step in steps)) == TRACED
    check_steps(steps)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda step: replace(step, result=replace(step.result, value=step.result.value * 1.001)), ", not"),
        (lambda step: replace(step, result=replace(step.result, measure=AREA)), "is in"),
        (lambda step: replace(step, formula=replace(step.formula, held=False)), "is false"),
    ],
    ids=["value", "dimension", "condition"],
)
def test_drift_is_caught(spoil, message):
    calc = Calc(recording=True)
    a = calc.given("a", 3.0, SIZE, "Width")
    calc.step("b", np.where(a > calc.constant(1, "in"), 2 * a, a), SIZE, "Double")
    check_steps(calc.entries)
    with pytest.raises(AssertionError, match=message):
        check_steps([spoil(calc.entries[-1])])


def recordings(product):
    """At its design, and with each choice's first five options and some others, so under every edition."""
    variables, design = product.spec.variables(), typed(product.check().design)
    yield product.spot_check({}, None, recording=True, drawing=False).entries
    for choice in (each for each in variables if isinstance(each, Choice)):
        # An option that changes a variable's measure makes its design value unusable, so that one is solved.
        measured = (
            each.name for each in variables if (getattr(each, "measure_by", None) or [""])[0] == choice.name
        )
        solve, stride = next(measured, None), max(-(-len(choice.options) // MOST_OPTIONS), 1)
        for option in dict.fromkeys((*choice.options[:5], *choice.options[::stride])):
            if option != design[choice.name]:
                yield product._calculated({choice.name: option}, solve).entries


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_shipped_specs_print_what_they_compute_and_cite_only_declared_clauses(path):
    every = list(recordings(tablegen.load(path)))
    check_steps(dict.fromkeys(step for entries in every for step in entries if isinstance(step, Step)))
    facts = {fact for entries in every for _, own in usage_of(entries, "us").lines for fact in own}
    assert facts and not {fact.clause for fact in facts if fact.status is Status.UNDECLARED}


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_shipped_specs_have_a_report(path):
    product = tablegen.load(path)
    result = product.explain()
    text = "".join(page_texts(report_pdf(product.publication(()), result))).replace(" ", "")
    assert all(step.meaning.replace(" ", "") in text for step in result.entries if isinstance(step, Step))
