"""Which facts cover a clause, and that the docs say what is declared."""

from tablegen.calc import Calc
from tablegen.checklist.formulas import step_text
from tablegen.checklist.items import bound, merged
from tablegen.codes.facts.index import STANDARDS, covering
from tablegen.codes.facts.model import UNCONFIRMED, Status
from tablegen.reference.standards import pages
from tablegen.units import RATIO
from tests.shipped import ROOT


def statuses(clause, step=""):
    return {fact.status for fact in covering(clause, step)[1]}


def test_docs_are_current():
    stale = [p.name for p, text in pages(ROOT / "docs" / "standards").items() if p.read_text("utf-8") != text]
    assert stale == [], "run `make docs`"


def test_a_status_does_not_hide_what_is_from_memory():
    for fact in (fact for standard in STANDARDS for fact in standard.facts):
        assert fact.status in UNCONFIRMED or not ("memory" in fact.how or "unconfirmed" in fact.how), fact


def test_the_closest_clause_edition_and_alloy_decide():
    assert statuses("ADM 2020 F.4") == {Status.TWO_SOURCES}
    assert statuses("ADM 2020 F.4.3") == {Status.MEMORY}
    assert statuses("ASCE 7-16 7.10") == {Status.TWO_SOURCES}
    assert statuses("ASCE 7-10 7.10") == {Status.MEMORY}
    table = "ADM 2020 Table A.4.3"
    assert statuses(table, "F_ty = 35 ksi (Yield strength of 6061-T6)") == {Status.TWO_SOURCES}
    assert statuses(table, "F_ty = 38 ksi (Yield strength of 6082-T6)") == {Status.MEMORY}


def test_an_unknown_clause_is_undeclared_and_a_rating_is_no_standard():
    assert statuses("ADM 2020 Z.9") == statuses("AISC 341-16 E1") == {Status.UNDECLARED}
    assert statuses("L/180") == statuses("User's check: ADM 2020 F.2") == set()


def test_a_formula_keeps_its_parentheses():
    calc = Calc(recording=True)
    a, b = (calc.given(name, 2.0, RATIO, "") for name in "ab")
    calc.step("c", (a - (b - 1)) / (a * b) ** 2, RATIO, "Ratio")
    assert step_text(calc.entries[-1], "us") == "c = (a − (b − 1)) / (a × b)^2 — Ratio"


def test_values_on_one_line_are_bound_one_by_one():
    lines = ["X 1: C = -1.2 (Net (high) half)", "X 1: C = 0.5 (Net (high) half)"]
    assert merged(lines) == ["X 1: C = -1.2 | 0.5 (Net (high) half)"]
    assert bound(merged(lines), "standard") == set(lines)
