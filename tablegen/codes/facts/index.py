"""Finds the facts behind a clause that a calculation prints."""

import re
from collections.abc import Iterator
from functools import cache

from tablegen.codes.facts import (
    aci318,
    adm2005,
    adm2020,
    aisc360,
    aisi100,
    ansi_e1_2,
    asce7,
    en1999,
    ibc,
    nds,
)
from tablegen.codes.facts.model import Fact, Status
from tablegen.spec.own_checks import MARK

STANDARDS = (
    aci318.ANCHORS,
    aci318.PIERS,
    *(page.STANDARD for page in (adm2005, adm2020, aisc360, aisi100, ansi_e1_2, asce7, en1999, ibc, nds)),
)
_PUBLISHER = re.compile(r"(?:AAMA|ACI|ADM|AISC|AISI|ANSI|API|ASCE|ASME|ASTM|AWC|BS|EN|IBC|NDS) \S+")
_HOLDING = re.compile("|".join(fact.steps for s in STANDARDS for fact in s.facts if fact.steps))
_NUMBER = re.compile(r"(?<![\w.-])(?:[A-Z][.-]?)?\d(?:[\w.-]*\w)?")


def _facts(edition: str) -> Iterator[Fact]:
    for standard in STANDARDS:
        if edition in standard.names:
            yield from (f for f in standard.facts if not f.editions or edition.split()[-1] in f.editions)


def _reach(fact: Fact, number: str) -> int:
    """The length of the fact's longest clause number that holds this one, or 0."""
    own = fact.cites.split() or _NUMBER.findall(fact.clause)
    return max(
        (len(n) for n in own if number.startswith(n) and not number[len(n) :][:1].isdigit()), default=0
    )


@cache
def _named_in(clause: str) -> tuple[str, list[Fact], list[list[tuple[int, Fact]]]]:
    """Its edition, the facts whose source it names, and for each of its numbers the facts that reach it."""
    edition = next((name for s in STANDARDS for name in s.names if name in clause), "")
    sourced = [f for s in STANDARDS for f in s.facts if f.source and re.search(f.source, clause)]
    own = [f for f in _facts(edition) if not (f.source or f.shows)]
    numbers = _NUMBER.findall(clause.partition(edition)[2]) if edition else []
    return edition, sourced, [[(reach, f) for f in own if (reach := _reach(f, n))] for n in numbers]


@cache
def _undeclared(clause: str) -> Fact:
    """Facts are compared by identity, which is quick, so each clause has one."""
    return Fact(clause, "No fact is declared for this clause", Status.UNDECLARED, "not confirmed")


@cache
def covering(clause: str, step: str) -> tuple[str, tuple[Fact, ...]]:
    """The edition that a clause names, and the facts behind a step of it: none if it is no standard's.

    Each number in the clause goes to the facts that name it most closely.
    """
    if clause.startswith(MARK):
        return "", ()
    edition, sourced, by_number = _named_in(clause)
    found = list(sourced)
    for named in by_number:
        own = [(reach, fact) for reach, fact in named if re.search(fact.where, step)]
        closest = max((reach for reach, _ in own), default=0)
        found += [fact for reach, fact in own if reach == closest]
    if not found and (edition or _PUBLISHER.match(clause)):
        found = [_undeclared(clause)]
    return edition, tuple(dict.fromkeys(found))


def holds_a_fact(clause: str, step: str) -> bool:
    return bool(covering(clause, step)[1] or _HOLDING.match(step))


def uncited(edition: str, calculation: str) -> list[Fact]:
    """The edition's facts that no step cites, and that a calculation with this text uses."""
    return [fact for fact in _facts(edition) if fact.shows and re.search(fact.where, calculation)]
