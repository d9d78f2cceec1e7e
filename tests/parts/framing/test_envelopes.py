"""The largest effects of many combinations and geometries, against statics."""

import numpy as np
import pytest
from pytest import approx

from tablegen.analysis.frame import Effects
from tablegen.analysis.frame.response import AXIAL, MOMENT_STRONG, SHEAR_STRONG
from tablegen.calc import UNRECORDED, Calc
from tablegen.codes import ibc
from tablegen.parts.framing.analysis import FIRST, Analysis
from tablegen.parts.framing.members import forces_of
from tablegen.parts.framing.supports import FOR_PIERS, UNEVEN, on_foundation
from tests.parts.framing.posts import FOOT, analysed, close_races, one_by_one, post


@pytest.fixture(autouse=True)
def screened_however_few(monkeypatch):
    monkeypatch.setattr("tablegen.analysis.rows.FEW", 0)


def reactions(_, response):
    return Effects(on_foundation(response, [FOOT])[None], ("foot",))


def test_the_largest_force_may_act_either_way():
    for _, loads in close_races([(0, 100, 0), (0, -100, 0)]):
        assert analysed(*loads).largest("LRFD", forces_of("post", 1, AXIAL)) == approx([100])


def test_the_forces_that_act_with_the_worst_come_with_it():
    analysis = analysed((3, 100, 0), (50, 20, 0))
    worst = analysis.search("LRFD", forces_of("post", 1, AXIAL, SHEAR_STRONG), (1.0, 1.0))(FIRST)
    assert abs(worst.effects[:, 0]) == approx([100, 3])


@pytest.mark.parametrize(("force", "found"), [(1.04e-8, 1.04e-8), (0.96e-8, 0)])
def test_a_force_under_a_hundred_millionth_is_round_off(force, found):
    assert analysed((0, force, 0)).largest("LRFD", forces_of("post", 1, AXIAL)) == approx([found], abs=1e-12)


@pytest.mark.parametrize("heights", [(10, 10, 20), (20, 10, 20)])
def test_each_point_has_its_own_geometry_and_load(heights):
    def build(at):
        return post({"push": (1, 0, 0)}, height=heights[at], pieces=heights[at] // 10)

    loads, moment = np.array([1.0, 2.0, 3.0]), forces_of("post", 1, MOMENT_STRONG)
    analysis = Analysis(Calc(3), one_by_one(["push"]), {"load": loads}, [np.array(heights)], build)
    assert analysis.largest("LRFD", moment) == approx(loads * heights)
    assert analysis.bounds("LRFD", moment).magnitude(0).max(axis=1) == approx(loads * heights)


@pytest.mark.parametrize(("components", "other"), [((0, 2), 3), ((3, 5), 0)])
def test_a_piers_shortlist_keeps_the_largest_resultant(components, other):
    """Of the horizontal forces, or of the overturning moments; and the most that presses down and lifts."""
    turns, around = np.radians(range(0, 360, 45)), np.zeros((8, 6))
    around[:, components] = 1000 * np.transpose([np.cos(turns), np.sin(turns)])
    around[:, other] = 500
    for winner, loads in close_races(around):
        loads[winner][other] = 0  # so that nothing else keeps it on the list
        analysis = analysed(*loads, (0, -50, 0), (0, 50, 0), at=FOOT)
        assert {str(winner), "8", "9"} <= set(analysis.bounds("LRFD", reactions, FOR_PIERS).rows)


@pytest.mark.parametrize("weaker", [0, 2])
def test_a_piers_shortlist_keeps_a_smaller_force_that_acts_the_weaker_way(weaker):
    """Piers in a row resist less along it, so there 80 lb can need more depth than 100 lb across."""
    across, along = ibc.row_efficiencies(UNRECORDED, np.linspace(3, 12, 901), 1.0)
    uneven = (across / along).max()
    assert 1.25 < uneven <= UNEVEN and (along <= across).all()
    loads = np.zeros((5, 6))
    loads[:3, 1] = 0, -50, 50
    loads[3, 2 - weaker], loads[4, weaker] = 100, 101 / uneven
    loads[3, 3:], loads[4, 3:] = (100, 0, 100), (1, 0, 1)
    assert "4" in analysed(*loads, at=FOOT).bounds("LRFD", reactions, FOR_PIERS).rows
