"""A frame's members are checked in the worst combination. The interaction equations are from memory."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from tablegen.calc import Calc
from tablegen.parts.framing.members import beam_lengths, check_deflection, check_members
from tablegen.parts.members import Strengths
from tests.parts.framing.posts import analysed, close_races, sway, verdicts
from tests.parts.members.made_up import steps

STEEL, ALUMINUM = "AISC 360-16", "ADM 2020"
# So large that a shear's own moment on the short post is as nothing.
MOMENT = 1e9


def checked(code, *ratios, is_round=False):
    """Each of `ratios` is compression, two shears, torque and two moments, over their strengths."""
    loads = [(vx, -p, vy, MOMENT * my, MOMENT * t, MOMENT * mx) for p, vx, vy, t, mx, my in ratios]
    forces = dict.fromkeys(("tension", "compression", "shear_strong", "shear_weak"), (1.0, ""))
    moments = dict.fromkeys(("moment_strong", "moment_weak", "torsion"), (MOMENT, ""))
    analysis = analysed(*loads)
    check_members(analysis, "LRFD", "post", 2, Strengths.of(code, is_round, **forces, **moments))
    return analysis.calc


def h1(p, vx, vy, t, mx, my):
    return p + (mx + my) / 1.125 if p >= 0.2 else p / 2 + mx + my


def h3(p, vx, vy, t, mx, my):
    return p + mx + my + (max(vx, vy) + t) ** 2


def in_a_web(p, vx, vy, t, mx, my):
    return p + (mx + my) ** 2 + (max(vx, vy) + t) ** 2


def round_h1(p, vx, vy, t, mx, my):
    return h1(p, 0, 0, 0, math.hypot(mx, my), 0)


MIXES = [
    (1, 0, 0, 0, 0, 0),
    (0, 0, 0, 0, 1, 0),
    (1, 0, 0, 0, 7, 0),
    (1, 0, 0, 0, 1, 1),
    (0, 0, 0, 0, 1, 1),
    (0, 1, 0, 1, 2, 0),
    (3, 0, 1, 2, 0, 0),
    (3, 0, 0, 1, 3, 0),
]


@pytest.mark.parametrize(
    ("code", "state", "rule"),
    [
        (STEEL, "combined", h1),
        (STEEL, "combined", round_h1),
        (STEEL, "combined_torsion", h3),
        (ALUMINUM, "combined_shear", in_a_web),
    ],
)
def test_the_worst_of_many_combinations_near_the_limit_is_found(code, state, rule):
    at_limit = [mix * brentq(lambda k, mix=mix: rule(*k * mix) - 1, 0, 9) for mix in np.array(MIXES)]
    for winner, ratios in close_races(at_limit):
        found = verdicts(checked(code, *ratios, is_round=rule is round_h1))[f"post.{state}"]
        assert (found.combination, found.ratio) == (str(winner), approx(1))


@pytest.mark.parametrize(
    ("axial", "bending", "ratio", "equation", "raised"),
    [
        (0.19, 0.9, 0.995, "b", False),
        (0.3, 0.9, 1.1, "a", False),
        (0.18, 1.8, 1.89, "b", False),
        (0.25, 1.8, 1.925, "b", True),
        (0.19, 0.81, 0.91, "a", True),
    ],
)
def test_a_steel_member_takes_the_larger_equation(axial, bending, ratio, equation, raised):
    calc = checked(STEEL, (axial, 0, 0, 0, bending, 0))
    found = verdicts(calc)["post.combined"]
    assert (found.ratio, found.clause) == (approx(ratio), f"{STEEL} H1-1{equation}")
    assert ("U_f" in steps(calc)) == raised


def test_a_combination_that_leads_by_its_axial_force_does_not_hide_one_that_bends_more():
    """H1-1b gives the first 0.19 / 2 + 0.09 = 0.185, and the second 0.25."""
    found = verdicts(checked(STEEL, (0.19, 0, 0, 0, 0.09, 0), (0, 0, 0, 0, 0.25, 0)))["post.combined"]
    assert found.ratio == approx(0.19 + 8 / 9 * 0.09)


def test_a_steel_members_ratio_is_never_under_the_worst_and_passes_only_with_it():
    for mixes in np.random.default_rng(1).uniform(0, (0.3, 1), (40, 3, 2)):
        ratios = [(axial, 0, 0, 0, bending, 0) for axial, bending in mixes]
        worst, found = max(h1(*each) for each in ratios), verdicts(checked(STEEL, *ratios))["post.combined"]
        assert found.ratio >= worst * (1 - 1e-6)
        assert (found.ratio <= 1) == (worst <= 1)


@pytest.mark.parametrize("torque", [0.195, 0.205])
def test_torsion_combines_only_above_a_fifth_of_its_strength(torque):
    found = verdicts(checked(STEEL, (0.1, 0.3, 0, torque, 0.4, 0)))
    assert (found["post.torsion"].ratio, found["post.shear"].ratio) == approx((torque, 0.3 + torque))
    assert ("post.combined_torsion" in found) == (torque > 0.2)


def test_the_largest_forces_are_published():
    values = checked(STEEL, (0.7, 0, 0, 0, 0.1, 0), (-0.4, 0, 0, 0, -0.3, 0)).values
    found = [values[f"post.{key}"].resolved().item() for key in ("compression", "tension", "moment")]
    assert found == approx([0.7, 0.4, 0.3 * MOMENT])


def test_deflection_is_a_resultant():
    for winner, loads in close_races([(100, 0, 0), (60, 0, 80), (-80, 0, 60), (0, 0, -100)]):
        analysis = analysed(*loads, rigidity=1e8, height=120.0)
        check_deflection(analysis, "LRFD", "sag", sway, 120.0, 60)
        found = verdicts(analysis.calc)["sag"]
        assert (found.combination, found.ratio) == (str(winner), approx(100 * 120**3 / 3e8 / 2))


@pytest.mark.parametrize(
    ("cantilever", "held", "effective", "unbraced"),
    [(0.0, True, 100, 100), (0.0, False, 100, 120), (60.0, True, 126, 100), (60.0, False, 126, 150)],
)
def test_a_beam_takes_the_worse_of_its_span_and_its_cantilever(cantilever, held, effective, unbraced):
    """K = 2.1 of AISC 360's commentary, and the 1.2 and 2.5 of BS 5950-1 for a destabilizing load."""
    lengths = beam_lengths(Calc(), 100.0, cantilever, held=held)
    assert (lengths.strong, lengths.weak, lengths.lateral) == approx((effective, effective, unbraced))
