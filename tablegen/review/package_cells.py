"""Finds the published cell at which each check is worst."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from tablegen.checklist.configurations import Configurations
from tablegen.sweep.outcome import TIE, calculate
from tablegen.sweep.table import Table

Place = tuple[int, int]
"""The position of a table among those given, and a cell of it."""


@dataclass(frozen=True)
class Worst:
    """A check's largest ratio in a table, and the cells that have it."""

    ratio: float
    cells: np.ndarray


def worst_cells(own: Configurations) -> dict[str, Worst]:
    """Of every check, in the order of the calculation. Unlike a sweep, it passes over none."""
    near: dict[str, list[tuple[np.ndarray, np.ndarray]]] = {}
    for cells, points in own.groups():
        calc = calculate(own.solver.at(points.discrete).spec, points)
        for check in calc.checks:
            top = check.ratio >= check.ratio.max() * (1 - TIE)
            near.setdefault(check.id, []).append((cells[top], check.ratio[top]))
        calc.values.clear()  # those left as functions would keep its arrays alive
    found = {}
    for id, groups in near.items():
        cells, ratios = map(np.concatenate, zip(*groups, strict=True))
        found[id] = Worst(float(ratios.max()), np.unique(cells[ratios >= ratios.max() * (1 - TIE)]))
    return found


def choose(tables: Sequence[Table], worst: Sequence[Mapping[str, Worst]]) -> dict[Place, list[str]]:
    """The cells to work out, with the checks that each is to show.

    Every check is shown where it is worst of all. One that governs cells of a table is also shown where it
    is worst in that table, whose standard or loading may be its own. Ties go to a cell already chosen.
    """
    needs: list[tuple[str, dict[int, np.ndarray]]] = []
    for at, table in enumerate(tables):
        governing = set(table.governing[table.status != "none"])
        needs += [(id, {at: own.cells}) for id, own in worst[at].items() if id in governing]
    for id in dict.fromkeys(id for found in worst for id in found):
        among = {at: found[id] for at, found in enumerate(worst) if id in found}
        largest = max(own.ratio for own in among.values())
        needs.append((id, {at: own.cells for at, own in among.items() if own.ratio >= largest * (1 - TIE)}))
    chosen: dict[Place, list[str]] = {}
    for id, tied in sorted(needs, key=lambda need: sum(map(len, need[1].values()))):
        taken = [(at, cell) for at, cell in chosen if at in tied and cell in tied[at]]
        if not any(id in chosen[place] for place in taken):
            first = next((at, int(cells[0])) for at, cells in tied.items())
            chosen.setdefault(taken[0] if taken else first, []).append(id)
    return dict(sorted(chosen.items()))
