"""A reader who follows a sheet's rule at any site gets an answer that `check` passes.

The tracked CSV files are read as a customer would read them, with no help from the build's own test.
"""

from functools import cache

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tablegen
from tablegen.spec.variables import AUTO, Continuous, Whole
from tests.shipped import ROOT, SPECS

TABLES = [(path.parent.name, path.stem) for path in sorted((ROOT / "output").glob("*/*.csv"))]
SHARES = st.sampled_from([0.0, 1e-4, 0.5, 1 - 1e-4]) | st.integers(1, 99).map(lambda share: share / 100)


load = cache(tablegen.load)


@cache
def opened(name, id):
    cells = pd.read_csv(ROOT / "output" / name / f"{id}.csv", keep_default_na=False, na_values={"value": ""})
    return load(SPECS[name]), cells


def typed(cells, name, value):
    return f"{value} {cells[f'{name}_unit'].iloc[0]}" if f"{name}_unit" in cells else value


def heaviest(variable, values):
    return (
        max(map(float, values))
        if isinstance(variable, Whole)
        else max(map(str, values), key=variable.candidates.index)
    )


@pytest.mark.parametrize(("name", "id"), TABLES)
@settings(max_examples=12)
@given(data=st.data())
def test_the_least_favourable_neighbour_passes(name, id, data):
    product, cells = opened(name, id)
    plan, variables = product.plans[id], product.solver.variables
    start = data.draw(st.sampled_from(cells.index[cells.status.isin(["ok", "capped"])].tolist()))
    site, around = dict(plan.spec.fixed), cells
    for axis in plan.axes:
        key = axis.variable.name
        low = high = value = cells[key][start]
        if (
            isinstance(axis.variable, Continuous)
            and (cells[key] > low).any()
            and (share := data.draw(SHARES))
        ):
            high = cells[key][cells[key] > low].min()
            value = low + share * (high - low)
        site[key], around = typed(cells, key, value), around[around[key].isin([low, high])]
    if not around.status.isin(["ok", "capped"]).all():
        return
    for key, setting in plan.constants.items():
        if setting == AUTO:
            site[key] = heaviest(variables[key], around[key])
    if (solved := plan.solved) and isinstance(solved, Continuous):
        most = around.value.min()
        least = around.get(f"least_{solved.name}", pd.Series([most])).astype(float).max()
        if least > most:
            return
        site[solved.name] = f"{data.draw(st.sampled_from([most, least]))} {around.unit.iloc[0]}"
    elif solved:
        site[solved.name] = heaviest(solved, around.value) if solved.candidates else around.value.min()
    result = product.check(**site)
    assert result.ok, f"{result.governing} is at {result.utilization} for {site}"
