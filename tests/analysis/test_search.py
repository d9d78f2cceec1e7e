"""Discarding places and rows must give what trying every one of them does."""

import numpy as np
import pytest

from tablegen.analysis.cases import Combination, Load
from tablegen.analysis.envelope import Envelope
from tablegen.analysis.frame import Loading, solve
from tablegen.analysis.scheme import Scheme
from tablegen.analysis.search import EffectSearch
from tests.analysis.test_frame import random_frame

POINTS = 200
CASES_OF = {"dead": "ab", "wind": "cdef", "snow": "ghi", "shaking": "ab"}
SCORES = (
    lambda r: r[0] + r[4] + r[5],
    lambda r: np.maximum(r[0] + 8 / 9 * (r[4] + r[5]), r[0] / 2 + r[4] + r[5]),
    lambda r: r[0] + (r[4] + r[5]) ** 2 + (np.maximum(r[1], r[2]) + r[3]) ** 2,
    lambda r: np.hypot(r[1], r[2]),
)


def random_scheme(random):
    """Families of combinations that share their factors, some negative, and differ in their cases."""
    combinations = []
    for _ in range(6):
        factors = random.uniform((0.5, -2, 0.2, -0.3), (1.5, 2, 2, 0.3)) * (
            random.random(4) < (1, 0.8, 0.8, 0.3)
        )
        for _ in range(4):
            loads = tuple(
                Load(random.choice(list(cases)), amplitude, factor)
                for (amplitude, cases), factor in zip(CASES_OF.items(), factors, strict=True)
                if factor
            )
            combinations.append(Combination(str(len(combinations)), loads))
    return Scheme({"all": combinations})


def random_envelope(seed):
    random = np.random.default_rng(seed)
    frame, scheme = random_frame(seed)[0], random_scheme(random)
    loading, count = Loading(frame, scheme.cases), len(frame.members)
    for case in scheme.cases:
        loading.spread(case, range(count), random.normal(size=(count, 3)), random.normal(size=(count, 3)))
        loading.push(case, 4 + random.integers(4), (0, -random.uniform(0, 1500), 0))
    shape = (len(scheme.amplitudes), POINTS)
    amplitudes = random.uniform(0, 1.5, shape) * random.integers(0, 2, shape)
    if seed % 2:  # as in a table, where only two loads vary
        amplitudes[2:] = 0.8
    return Envelope(solve(frame, loading, scheme.pairs), scheme.recipes["all"], amplitudes), random


def every_ratio(envelope, effects, capacities):
    """(components, points, rows)"""
    (low, high), (negative, positive) = envelope.bounds(effects), capacities.T[:, :, None, None]
    return np.maximum(np.maximum(high / positive, -low / negative), 0)


def random_capacities(random):
    return random.uniform(0.5, 2, (6, 2)) * np.array([[2e4, 3e3, 3e3, 2e4, 4e4, 2e4]]).T


@pytest.mark.parametrize("members", [2, 15])
@pytest.mark.parametrize("seed", range(8))
def test_discarding_never_changes_the_worst(seed, members):
    envelope, random = random_envelope(seed)
    effects, capacities = envelope.response.forces(range(members), 3), random_capacities(random)
    every, (negative, positive) = every_ratio(envelope, effects, capacities), capacities.T[:, :, None]
    search = EffectSearch(envelope, effects, capacities)
    for score in SCORES:
        scores = score(every)
        truth = scores.max(axis=1)
        for to_beat in (
            50 * truth + 1,
            np.full(POINTS, 0.99 * truth.max()),
            truth * random.uniform(0.7, 1.3, POINTS),
            np.zeros(POINTS),
        ):
            rows, found = search.worst(score, to_beat)
            expected = pytest.approx(np.maximum(truth, to_beat), rel=1e-7, abs=1e-8)
            assert np.maximum(score(np.maximum(found / positive, -found / negative)), to_beat) == expected
            assert np.maximum(scores[np.arange(POINTS), rows], to_beat) == expected


@pytest.mark.parametrize("seed", range(8))
def test_a_rough_ceiling_covers_every_combination_at_its_place(seed):
    envelope, random = random_envelope(seed)
    effects, capacities = envelope.response.forces(range(6), 1), random_capacities(random)
    places, rough = len(effects.places), envelope.rough_screen(effects.values, capacities)
    truth = every_ratio(envelope, effects, capacities).reshape(6, POINTS, places, -1).max(axis=3)
    ceilings = rough.shares.T @ rough.ceilings.reshape(6, len(rough.shares), places, -1).max(axis=3)
    assert (ceilings >= truth * (1 - 1e-5) - 1e-9).all()
