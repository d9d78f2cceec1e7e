"""The items that tables or one check rest on, found from recorded calculations."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tablegen.calc import Calc
from tablegen.checklist.cells import Cells, covering_cells
from tablegen.checklist.completion import completing_cells
from tablegen.checklist.configurations import Configurations
from tablegen.checklist.formulas import GLOSS
from tablegen.checklist.items import Item, in_parts, merged, note_items, tidy
from tablegen.checklist.usage import Topic, Usage, usage_of
from tablegen.codes.facts.model import UNCONFIRMED, Status, stated
from tablegen.spec.variables import Setting
from tablegen.sweep.labels import bases, condition
from tablegen.sweep.points import one_point
from tablegen.sweep.result import Result
from tablegen.sweep.solver import Solver
from tablegen.sweep.spot import settle
from tablegen.sweep.table import Condition
from tablegen.units import System


@dataclass(frozen=True)
class _Seen:
    """What one configuration adds to a review."""

    usage: Usage
    design: Sequence[Condition]
    assumptions: Sequence[str]
    not_checked: Sequence[str]


def _seen(solver: Solver, given: Mapping[str, Setting]) -> _Seen:
    """A recorded calculation, without the rest of a spot check: its values, drawings and order of checks."""
    settings = settle(solver, given)[0]
    own = solver.at(settings)
    system, notes = own.spec.units, own.spec.all_notes()
    calc, point = Calc(recording=True, system=system, drawing=False), one_point(solver.variables, settings)
    with np.errstate(all="ignore"):
        own.spec.calculate_all({**point.discrete, **point.continuous}, calc)
    calc.values.clear()  # those left as functions would keep its arrays alive
    return _Seen(
        usage_of(calc.entries, system),
        [condition(variable, settings[name], system, False) for name, variable in solver.variables.items()],
        (*bases(own.variables, {name: (one,) for name, one in settings.items()}), *notes.assumptions),
        notes.not_checked,
    )


def _prose(markdown: str) -> str:
    return re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", markdown)


def _governed(cells: Cells, samples: Mapping[int, Usage]) -> Iterator[tuple[Topic, int]]:
    """A cell is counted by the most alike of the sampled cells.

    A strength governs the cells whose limiting check rests on it. A load reaches its checks through an
    analysis, so it governs the cells whose combination holds it.
    """
    likeness = np.array([cells.likeness(cell) for cell in samples])
    same_check = np.array([cells.checks == cells.checks[cell] for cell in samples])
    for_loads, for_checks = likeness.argmax(0), (likeness + same_check / 2).argmax(0)
    for at, usage in enumerate(samples.values()):
        combinations = Counter(cells.table.combination[for_loads == at].tolist())
        checks = Counter(cells.checks[for_checks == at].tolist())
        behind = [(usage.behind.get(check, set()), count) for check, count in checks.items()]
        for topic in usage.lines:
            edition, facts = topic
            if edition.startswith("ASCE 7") and (facts[0].load or facts[0].shows):
                load = re.compile(f"(?<![A-Za-z]){facts[0].load or 'D'}[hv]?(?![a-z])")
                yield topic, sum(n for combination, n in combinations.items() if load.search(combination))
            elif facts[0].shows:  # a factor on every strength of its standard
                yield topic, sum(n for topics, n in behind if any(edition == own for own, _ in topics))
            else:
                yield topic, sum(n for topics, n in behind if topic in topics)


def _fact_items(usages: Sequence[Usage], cells: Mapping[Topic, int] | None) -> list[Item]:
    """Unconfirmed facts that govern cells come first, then the others that do; by cells within each."""
    lines: dict[Topic, dict[str, str]] = defaultdict(dict)
    for usage in usages:
        for topic, own in usage.lines.items():
            found = {line.partition(GLOSS)[0]: line for line in map(tidy, own)}
            lines[topic].update(found | lines[topic])
    items = []
    for topic, found in lines.items():
        edition, facts = topic
        names = [f"{edition} {fact.clause}".strip() for fact in facts]
        what = [_prose(fact.what) for fact in facts]
        # A rule that records no step is confirmed as it is stated.
        shown = merged(found.values()) or [f"{name}: {text}" for name, text in zip(names, what, strict=True)]
        cited = dict.fromkeys(line.partition(": ")[0].removeprefix(f"{edition} ") for line in shown)
        hows = [_prose(fact.how) for fact in facts]
        whole = Item(
            "standard",
            f"{edition} {'; '.join(sorted(cited))}".strip() if edition not in cited else edition,
            "\n".join(what),
            (),
            min((fact.status for fact in facts), key=list(Status).index).value,
            "\n".join(dict.fromkeys(hows)) if len(set(hows)) == 1 else _numbered(hows),
            None
            if cells is None or facts[0].only_limits or (facts[0].shows is stated and not facts[0].load)
            else cells.get(topic, 0),
            tuple(_doubts(topic, shown)),
        )
        title = _numbered(what) if len(what) > 1 else what[0]
        items += [replace(whole, what=title + part, lines=run) for part, run in in_parts(shown)]
    return sorted(items, key=lambda item: (not item.cells, not item.doubts, -(item.cells or 0), item.clause))


def _doubts(topic: Topic, lines: Sequence[str]) -> Iterator[tuple[str, str]]:
    edition, facts = topic
    if any(fact.status in UNCONFIRMED for fact in facts):
        for line in lines:
            clause, _, text = line.partition(": ")
            metal = re.search(r"\((?:Yield|Tensile) strength of ((?:filler )?\d{4}[\w-]*)", text)
            for number in re.split(r"[,;] (?=[A-Z\d])", clause.removeprefix(edition).strip()):
                yield edition, number + (f" ({metal[1]})" if metal else "")


def _numbered(texts: Sequence[str]) -> str:
    return "\n".join(f"{number}. {text}" for number, text in enumerate(texts, 1))


def _items(
    results: Sequence[_Seen],
    inputs: Sequence[Item],
    cells: Mapping[Topic, int] | None,
) -> tuple[Item, ...]:
    variants = dict.fromkeys(
        f"{held.name} = {held.key_setting}"
        for result in results
        for held in result.design
        if held.key_setting
    )
    items = (
        *_fact_items([result.usage for result in results], cells),
        *inputs,
        *(Item("input", "variant", "In place of the spec's own", (line,), "input") for line in variants),
        *note_items(
            (text for result in results for text in result.assumptions),
            (text for result in results for text in result.not_checked),
        ),
    )
    return tuple({item.id: item for item in items}.values())


def check_items(result: Result, inputs: Sequence[Item], system: System) -> tuple[Item, ...]:
    """Of one recorded calculation."""
    seen = _Seen(usage_of(result.entries, system), result.design, result.assumptions, result.not_checked)
    return _items([seen], inputs, None)


def table_items(
    solver: Solver,
    design: Mapping[str, Setting],
    tables: Sequence[Configurations],
    inputs: Sequence[Item],
    complete: bool,
) -> tuple[Item, ...]:
    """Of the spec's own design and its tables: of every cell if `complete`, and else of a sample."""
    results = [_seen(solver, design)]
    governed: Counter[Topic] = Counter()
    every = [Cells.of(own.table) for own in tables]
    sample = covering_cells(every)
    more = completing_cells(tables, sample) if complete else [[] for _ in tables]
    for own, cells, picked, others in zip(tables, every, sample, more, strict=True):
        seen = {cell: _seen(own.solver, own.settings(cell)) for cell in (*picked, *others)}
        results += seen.values()
        for topic, count in _governed(cells, {cell: one.usage for cell, one in seen.items()}) if seen else ():
            governed[topic] += count
    return _items(results, inputs, governed)
