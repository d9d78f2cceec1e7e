"""Discarding places and rows must give what trying every one of them does."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from tablegen.analysis.cases import Combination, Load
from tablegen.analysis.envelope import Envelope
from tablegen.analysis.frame import Effects, Frame, Loading, solve
from tablegen.analysis.scheme import Scheme
from tablegen.analysis.screen import Corners, Sites
from tablegen.analysis.search import EffectSearch
from tests.analysis.test_frame import random_frame

FRAMES, POINTS = 3, 40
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


def random_stack(seed):
    """Three frames that differ in size and in their loads, each with its own points."""
    random = np.random.default_rng(seed)
    first, scheme = random_frame(seed)[0], random_scheme(random)
    frames = [
        replace(first, nodes=[tuple(k * np.array(node)) for node in first.nodes]) for k in (0.8, 1, 1.1)
    ]
    loadings, count = [Loading(frame, scheme.cases) for frame in frames], len(first.members)
    for loading, case in product(loadings, scheme.cases):
        loading.spread(case, range(count), random.normal(size=(count, 3)), random.normal(size=(count, 3)))
        loading.push(case, 4 + random.integers(4), (0, -random.uniform(0, 1500), 0))
    shape = (FRAMES, len(scheme.amplitudes), POINTS)
    amplitudes = random.uniform(0, 1.5, shape) * random.integers(0, 2, shape)
    if seed % 2:  # as in a table, where two loads vary and a third follows one of them in steps
        amplitudes[:, 3:] = 0.8
        amplitudes[:, 0] = 0.8 + amplitudes[:, 2] * (amplitudes[:, 2] > 0.5)
    stack = Frame.stacked(frames)
    response = solve(stack, Loading.stacked(stack, loadings), scheme.pairs)
    alone = [solve(*each, scheme.pairs) for each in zip(frames, loadings, strict=True)]
    return response, alone, Envelope(response.instability, scheme.recipes["all"], amplitudes), random


def every_ratio(envelope, effects, capacities):
    """The unscreened twin, term by term: (components, frames, points, rows)."""
    recipe, linear = envelope.recipe, envelope.linear
    terms = effects.values[..., recipe.terms] * recipe.factors
    first = np.einsum("gpckf,gfn->cgnpk", terms[..., :linear], envelope.features[:, :linear])
    low, high = (
        first + np.einsum("gpckf,gfn->cgnpk", side(terms[..., linear:], 0), envelope.features[:, linear:])
        for side in (np.minimum, np.maximum)
    )
    negative, positive = capacities.transpose(1, 2, 0)[..., None, None, None]
    return np.maximum(np.maximum(high / positive, -low / negative), 0).reshape(*high.shape[:3], -1)


def random_capacities(random):
    return random.uniform(0.5, 2, (FRAMES, 2, 6)) * [2e4, 3e3, 3e3, 2e4, 4e4, 2e4]


def test_a_stack_gives_what_its_frames_do_alone():
    stack, alone, *_ = random_stack(0)
    for read in (
        lambda r: r.forces(range(15), 3).values,
        lambda r: r.sag([2, 5], [(0, 4), (5, 6)], 2).values,
        lambda r: r.on_supports([0, 1], (1, 2, 3)),
        lambda r: r.instability,
    ):
        expected = np.array([read(each) for each in alone])
        assert np.abs(read(stack) - expected).max() < 1e-9 * np.abs(expected).max()


@pytest.mark.parametrize("members", [2, 15])
@pytest.mark.parametrize("seed", range(8))
def test_discarding_never_changes_the_worst(seed, members):
    response, _, envelope, random = random_stack(seed)
    effects, capacities = response.forces(range(members), 3), random_capacities(random)
    every, (negative, positive) = (
        every_ratio(envelope, effects, capacities),
        capacities.T.swapaxes(0, 1)[..., None],
    )
    search = EffectSearch(envelope, Corners(envelope), effects, capacities)
    for score in SCORES:
        scores = score(every)
        truth = scores.max(axis=2)
        for to_beat in (
            50 * truth + 1,
            np.full(truth.shape, 0.99 * truth.max()),
            truth * random.uniform(0.7, 1.3, truth.shape),
            np.zeros(truth.shape),
        ):
            rows, found = np.zeros(truth.shape, dtype=int), np.zeros((6, *truth.shape))
            if some := search.worst(score, to_beat):
                rows[some.frames, some.columns], found[:, some.frames, some.columns] = some.rows, some.effects
            for ours in (
                score(np.maximum(found / positive, -found / negative)),
                np.take_along_axis(scores, rows[..., None], 2)[..., 0],
            ):
                assert np.allclose(
                    np.maximum(ours, to_beat), np.maximum(truth, to_beat), rtol=1e-7, atol=1e-8
                )


@pytest.mark.parametrize("seed", range(8))
def test_ceilings_cover_every_combination_at_their_place(seed):
    response, _, envelope, random = random_stack(seed)
    effects, capacities = response.forces(range(6), 1), random_capacities(random)
    corners, per_unit = Corners(envelope), np.array([[-1], [1]]) / capacities
    truth = every_ratio(envelope, effects, capacities).reshape(6, FRAMES, POINTS, len(effects.places), -1)
    rough, each = (
        corners.rough_ceilings(effects, per_unit),
        corners.ceilings(effects.values, per_unit, slice(None)),
    )
    for component, least in enumerate(truth * (1 - 1e-5) - 1e-6):
        assert (np.einsum("gkn,gkrp->gnpr", corners.shares, each[component]).clip(0) >= least).all()
        assert (corners.shares.mT @ rough[component].max(axis=2).clip(0) >= least.max(axis=3)).all()


@pytest.mark.parametrize("seed", range(4))
def test_the_unbeaten_rows_hold_the_worst_of_any_rising_result(seed):
    response, _, envelope, random = random_stack(seed)
    effects, capacities = response.forces(range(3), 1), random_capacities(random)
    every, scores = every_ratio(envelope, effects, capacities), (SCORES[3], SCORES[0])
    search = EffectSearch(envelope, Corners(envelope), effects, capacities)
    rows = search.unbeaten([scores], np.ones((FRAMES, POINTS), dtype=bool))
    one, other = (score(every) for score in scores)
    for result in (one, other, one * other, np.minimum(one, 3 * other)):
        assert np.allclose(result[..., rows].max(axis=2), result.max(axis=2), rtol=1e-7, atol=1e-8)


def test_the_envelopes_worked_example():
    scheme = Scheme({"all": [Combination("", (Load("D", "dead", 1.2), Load("W", "wind", 1.0)))]})
    envelope = Envelope(np.array([1 / 6, 0]), scheme.recipes["all"], np.array([[1.0], [20.0]]))
    bounds = envelope.bounds(Effects(np.array([[[100.0, 50, -2, 4, 0]]]), ("base",)))
    assert bounds.ravel() == pytest.approx([1116.4, 1240])


def test_the_screens_worked_example():
    """Each case of dead load or wind acts at one place here, so each row is its own combination."""
    loads = [(Load(f"D{row}", "dead", 1.0), Load(f"W{row}", "wind", 1.0)) for row in "ABC"]
    scheme, pressures = Scheme({"all": [Combination("", each) for each in loads]}), np.arange(10.0, 41, 10)
    envelope = Envelope(np.zeros((1, 6)), scheme.recipes["all"], np.array([[[1] * 4, pressures]]))
    values = np.zeros((1, 1, 1, scheme.recipes["all"].term_count))
    values[..., :6] = 0.6, 0, 0.15, -0.025, 0.2, 0.01
    corners = Corners(envelope)
    ceilings = corners.ceilings(values, np.array([[[-1.0], [1.0]]]), slice(None))[0, ..., 0]
    assert corners.shares[0, :, 1] @ ceilings[0] == pytest.approx([0.60, 0.35, 0.40])
    floor = np.array([[0.6, 0.6, 0.6, 0.85]])
    assert list(Sites.of(envelope, corners, floor).reached_by(ceilings)) == [0, 1]
    assert not len(Sites.of(envelope, corners, np.full((1, 4), 0.9)).reached_by(ceilings))


@pytest.mark.parametrize("seed", range(4))
def test_every_row_has_the_bounds_of_the_sum_term_by_term(seed):
    response, _, envelope, _ = random_stack(seed)
    effects = response.forces([0, 3], 2)
    found = [envelope.every_row(*each) for each in zip(effects.values, envelope.features, strict=True)]
    expected = envelope.bounds(effects)
    assert np.allclose(np.reshape(found, expected.shape), expected, rtol=1e-10, atol=1e-8)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    "read",
    [lambda r: r.forces(range(15), 3), lambda r: r.sag([2, 5], [(0, 4), (5, 6)], 4)],
    ids=["forces", "sag"],
)
def test_effects_along_members_read_in_brief_or_in_part_agree_with_the_whole(seed, read):
    response, _, envelope, random = random_stack(seed)
    whole, cases, groups = read(response).values, response.cases, envelope.recipe.families[2]
    near = 1e-9 * np.abs(whole).max()
    first, sizes = (effects := read(response)).in_brief(groups)
    assert first == pytest.approx(whole[..., :cases], abs=near)
    roots = np.sqrt(whole[..., cases:] ** 2 @ groups.by_pair)
    assert (sizes >= roots * (1 - 1e-5) - near).all()
    assert sizes.sum() < 2 * roots.sum()
    for places in random.choice(len(effects.places), (2, 3)):
        assert effects.known_at(places)[:, places] == pytest.approx(whole[:, places], abs=near)
