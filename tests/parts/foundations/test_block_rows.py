"""A block's screened rows, against every row worked out."""

import numpy as np
import pytest

from tablegen.analysis.cases import Bounds
from tablegen.calc import UNRECORDED
from tablegen.parts.foundations.block import Block, bearing_pressure
from tablegen.parts.foundations.block_rows import BlockRows
from tablegen.parts.foundations.loads import DEAD_FACTOR, largest, largest_under

POINTS, PLACES, NAMES = 3000, 3, tuple("abcd")


@pytest.mark.parametrize("keyed", [False, True])
def test_a_cover_is_never_under_the_pressure_at_one_of_its_places(keyed):
    """From blocks that bear evenly to those that topple or lift."""
    random = np.random.default_rng(0)
    sizes = np.array([1500, 200, 200, 8000, 3000, 0]) * random.uniform(0, 1.5, (POINTS, 1, 6)) ** 2
    low = sizes * random.normal(0.3, 0.5, (POINTS, PLACES * len(NAMES), 6))
    low[..., DEAD_FACTOR] = np.tile([1, 1, 0.6, 0.6], PLACES)
    service, ones = (
        Bounds(low, low + sizes * random.uniform(0, 0.1, low.shape), NAMES * PLACES),
        np.ones(POINTS),
    )
    block = Block(60 * ones, 90 * ones, 0.4, None, 0.06, 18.0, ones)
    groups, width = np.tile(range(len(NAMES)), PLACES), random.uniform(16, 60, POINTS)
    rows = BlockRows(block, service, groups, service.over_places(), None)

    def pressure(block, on, width):
        return bearing_pressure(UNRECORDED, block, on, width, keyed)

    every = np.transpose(
        [pressure(block, rows.at(rows.points, np.full(POINTS, row)), width) for row in range(12)]
    )
    assert (rows.rate(pressure, rows.covers, width)[:, groups] >= every * (1 - 1e-9)).all()
    np.testing.assert_equal(rows.worst(pressure, width), largest(every))


@pytest.mark.parametrize("needed", [-np.inf, 0.9])
def test_the_largest_under_ceilings_is_the_first_largest_wherever_it_is_needed(needed):
    """One point at a time, so that no other point brings in a row. Tenths make ties common."""
    random, groups = np.random.default_rng(1), np.tile(range(6), 2)
    for values in random.uniform(0, 1, (200, 1, 12)).round(1):
        ceilings = values.reshape(1, 2, 6).max(axis=1) + random.choice([0, 0.2], 6)
        found = largest_under(ceilings, groups, lambda rows, values=values: values[:, rows], needed)
        assert found == largest(values) if values.max() >= needed else found[0] < needed
