"""Rows that are worked out on demand, and their covers, against the bounds of every row."""

from dataclasses import replace

import numpy as np
import pytest

from tablegen.analysis.envelope import Envelope
from tablegen.analysis.rows import Rows, Stack
from tests.analysis.test_search import FRAMES, POINTS, random_stack


def scattered(seed, in_states):
    """The rows of points in any order, and their bounds as (2, points, rows, components)."""
    response, _, envelope, random = random_stack(seed)
    effects, recipe = response.forces([0, 3], 2), envelope.recipe
    points = random.permutation(FRAMES * POINTS).reshape(FRAMES, POINTS)
    odd = np.arange(len(recipe.names))[:, None] % 2
    shares = (odd, 1 - odd) if in_states else (1,)
    recipes = [replace(recipe, factors=recipe.factors * share) for share in shares]
    envelopes = [Envelope(response.instability, each, envelope.amplitudes) for each in recipes]
    every = sum(each.bounds(effects) for each in envelopes).transpose(1, 0, 3, 4, 2)
    stacks = [Stack(points, each, effects.values) for each in envelopes]
    rows = Rows(recipe, stacks, np.ones(points.size, dtype=bool))
    return rows, every.reshape(2, points.size, *every.shape[3:])[:, points.argsort(axis=None)]


@pytest.mark.parametrize("in_states", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_rows_are_exact_and_their_covers_hold_them(seed, in_states):
    rows, (low, high) = scattered(seed, in_states)
    some = np.array([1, 30, 77])
    taken = rows.only(4, 0).take(some)
    assert np.allclose([taken.low, taken.high], np.array([low, high])[:, :, some][..., [4, 0]])
    for groups in (np.arange(len(rows.names)), rows.alike(), np.arange(len(rows.names)) % 5):
        covers = rows.covers(groups).take(np.tile(groups, rows.places))
        assert (covers.low <= low + 1e-7).all() and (covers.high >= high - 1e-7).all()


def test_the_cover_of_one_place_is_its_bounds():
    response, _, envelope, _ = random_stack(0)
    points, values = np.arange(FRAMES * POINTS).reshape(FRAMES, -1), response.forces([0], 2).values[:, :1]
    rows = Rows(envelope.recipe, [Stack(points, envelope, values)], np.ones(points.size, dtype=bool))
    covers, every = rows.covers(), rows.every()
    assert np.allclose([covers.low, covers.high], [every.low, every.high])
