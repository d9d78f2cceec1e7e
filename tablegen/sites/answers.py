"""Checks or solves sites in batches, with the solver that makes the tables."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from tablegen.errors import InputError
from tablegen.sites.site_list import Site
from tablegen.spec.keys import Key
from tablegen.spec.tables import solved_names
from tablegen.spec.variables import AUTO, Continuous, Setting, Whole
from tablegen.sweep.labels import shown
from tablegen.sweep.outcome import Outcome, warnings_of
from tablegen.sweep.points import CHUNK_CELLS, CHUNK_GEOMETRIES, Points, joined, one_point
from tablegen.sweep.solver import Solver, pick_column
from tablegen.sweep.table import least_column
from tablegen.wording import with_unit

Batch = list[tuple[int, Points]]


@dataclass(frozen=True)
class Answer:
    status: Literal["pass", "fail", "solved", "no solution", "error"]
    message: str = ""
    value: float | str | None = None
    unit: str = ""
    ratio: float = math.nan
    governing: str = ""
    combination: str = ""
    keys: tuple[tuple[str, str], ...] = ()
    """The settings of the spec's keys, given or solved for, that the answer is for."""


def _batches(by_geometry: Mapping[tuple[float, ...], Batch]) -> Iterator[Batch]:
    geometries = sorted(by_geometry)
    for first in range(0, len(geometries), CHUNK_GEOMETRIES):
        rows = [row for key in geometries[first : first + CHUNK_GEOMETRIES] for row in by_geometry[key]]
        for start in range(0, len(rows), CHUNK_CELLS):
            yield rows[start : start + CHUNK_CELLS]


def _picked(solver: Solver, name: str, outcome: Outcome, at: int) -> float | str:
    value = outcome[pick_column(name)][at]
    if isinstance(value, str):
        return value
    return int(value) if isinstance(solver.variables[name], Whole) else float(f"{value:.12g}")


def _solved(solver: Solver, name: str, points: Points, outcome: Outcome, at: int) -> tuple[float | str, str]:
    variable, value, system = solver.variables[name], _picked(solver, name, outcome, at), solver.spec.units
    if isinstance(variable, Key):
        return shown(variable, str(value), system)[::2]
    return value, variable.measure_at(points.discrete).unit(system) if isinstance(
        variable, Continuous
    ) else ""


def _answer(
    solver: Solver,
    solve: str | None,
    points: Points,
    outcome: Outcome,
    at: int,
    passes: bool,
    warnings: list[str],
) -> Answer:
    remarks, value, unit = [outcome["reason"][at]], None, ""
    if solve and passes:
        members = [_solved(solver, name, points, outcome, at) for name in solved_names(solve)]
        value, unit = members[0]
        if len(members) > 1:
            value, unit = ", ".join(with_unit(str(one), its_unit) for one, its_unit in members), ""
        if least_column(solve) in outcome.columns and not math.isnan(
            least := outcome[least_column(solve)][at]
        ):
            remarks.append(f"at least {with_unit(f'{least:.12g}', unit)}")
        if outcome["capped"][at]:
            remarks.append("the largest value tried")
        elif outcome["limited_by"][at]:
            remarks.append(f"limited by {outcome['limited_by'][at]}")
    elif solve:
        remarks.append(f"no value of {solve} passes")
    if passes:
        chosen = [name for name, setting in points.discrete.items() if setting == AUTO]
        remarks += [f"{name} = {_picked(solver, name, outcome, at)}" for name in chosen]
        remarks += [f"warning: {text}" for text in warnings]
    settings = {**points.discrete, **{name: outcome[pick_column(name)][at] for name in solved_names(solve)}}
    return Answer(
        # Never "pass" when solving: the row may hold a value of its own beyond the limit.
        ("solved" if passes else "no solution") if solve else ("pass" if passes else "fail"),
        "; ".join(filter(None, remarks)),
        value,
        unit,
        float(outcome["ratio"][at]),
        outcome["governing"][at],
        outcome["combination"][at],
        tuple((name, str(s)) for name, s in settings.items() if isinstance(solver.variables[name], Key)),
    )


def _run(solver: Solver, solve: str | None, batch: Batch, given: frozenset[str]) -> dict[int, Answer]:
    points = joined([one for _, one in batch])
    try:
        outcome = solver.solve(solve, points, ())
    except InputError as error:
        if len(batch) == 1:
            return {batch[0][0]: Answer("error", ". ".join(str(error).splitlines()))}
        # Halving finds the rows that the calculation refuses, and lets the others run.
        half = len(batch) // 2
        return _run(solver, solve, batch[:half], given) | _run(solver, solve, batch[half:], given)
    passes, warnings = outcome.passes, warnings_of(outcome, given.union(solved_names(solve)))
    return {
        row: _answer(solver, solve, points, outcome, at, passes[at], [w for w in warnings if warnings[w][at]])
        for at, (row, _) in enumerate(batch)
    }


def answer_sites(
    solver: Solver,
    design: Mapping[str, Setting],
    sites: Sequence[Site],
    solve: str | None,
    progress: Callable[[int], None] = lambda _: None,
) -> dict[int, Answer]:
    """Each site's answer, by its place in the list."""
    answers: dict[int, Answer] = {}
    solved = solved_names(solve)
    geometry = [name for name, v in solver.variables.items() if isinstance(v, Continuous) and v.geometry]
    groups: dict[tuple[frozenset, frozenset[str]], dict[tuple[float, ...], Batch]] = defaultdict(
        lambda: defaultdict(list)
    )
    for site in sites:
        settings = {
            name: setting for name, setting in {**design, **site.settings}.items() if name not in solved
        }
        try:
            if site.fault:
                raise InputError(site.fault)
            point = one_point(solver.variables, settings)
        except InputError as error:
            answers[site.at] = Answer("error", str(error))
            continue
        shape = tuple(float(point.continuous[name][0]) for name in geometry if name not in solved)
        groups[frozenset(point.discrete.items()), frozenset(site.settings)][shape].append((site.at, point))
    progress(len(answers))
    for (_, given), group in groups.items():
        for batch in _batches(group):
            answers |= _run(solver, solve, batch, given)
            progress(len(batch))
    return dict(sorted(answers.items()))
