"""What one recorded calculation takes from the standards, and which of its checks rest on each thing."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from tablegen.calc.record import Entry, Step, Verdict
from tablegen.calc.term import Symbol
from tablegen.checklist.formulas import step_text
from tablegen.codes.facts.index import covering, uncited
from tablegen.codes.facts.model import Fact
from tablegen.units import System

Topic = tuple[str, tuple[Fact, ...]]
"""An edition, and the facts behind some of its steps."""


@dataclass(frozen=True)
class Usage:
    lines: dict[Topic, list[str]]
    behind: dict[str, set[Topic]]
    """By check id: what its demand and capacity were worked out from."""


def usage_of(entries: Sequence[Entry], system: System) -> Usage:
    lines: dict[Topic, list[str]] = defaultdict(list)
    behind: dict[str, set[Topic]] = defaultdict(set)
    by_symbol: dict[tuple[str, float], set[Topic]] = {}
    # A check, and a value handed on without its formula, keep only a number: by that its step is found.
    by_value: dict[float, tuple[Step, set[Topic]]] = {}
    by_clause: dict[str, set[Topic]] = {}
    said: list[str] = []
    for entry in entries:
        if isinstance(entry, Step):
            symbols: list[Symbol] = []
            text = step_text(entry, system, symbols)
            said += text, entry.clause
            value = entry.result.value
            rests: set[Topic] = set()
            for symbol in symbols:
                rests.update(by_symbol.get((symbol.name, symbol.value), ()))
            if entry.formula is None and not entry.clause and value in by_value:
                rests |= by_value[value][1]
            if entry.clause and (topic := covering(entry.clause, text))[1]:
                lines[topic].append(f"{entry.clause}: {text}")
                rests.add(topic)
                by_clause[entry.clause] = rests
            by_symbol[entry.result.name, value] = rests
            if value not in (0, 1):
                by_value[value] = entry, rests
        elif isinstance(entry, Verdict):
            said.append(entry.combination)
            steps = [by_value[side] for side in (entry.demand, entry.capacity) if side in by_value]
            behind[entry.id].update(by_clause.get(entry.clause, ()), *(rests for _, rests in steps))
            if entry.clause not in by_clause and (topic := covering(entry.clause, ""))[1]:
                own = [step_text(step, system) for step, _ in steps if step.formula and not step.clause]
                lines[topic] += [f"{entry.clause}: {text}" for text in own]
                behind[entry.id].add(topic)
    texts, whole = dict.fromkeys(said), "\n".join(said)
    for edition in dict.fromkeys(edition for edition, _ in lines):
        for fact in uncited(edition, whole):
            assert fact.shows
            held = filter(re.compile(fact.steps).match, texts) if fact.steps else ()
            own = [*fact.shows(edition), *held]
            lines[edition, (fact,)] = [f"{edition} {fact.clause}: {text}" for text in own]
    return Usage(dict(lines), dict(behind))
