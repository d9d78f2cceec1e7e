"""What web holes take from a section, by geometry, and a zee's lateral buckling, from memory of F2.1.3."""

import math
from itertools import pairwise

import numpy as np
import pytest
import shapely
from pytest import approx

from tablegen.parts.members import Lengths, Restraint
from tablegen.parts.members.member import SAGGING
from tablegen.parts.sections.section import Holes
from tablegen.sections.analysed import buckling, least_up_to
from tablegen.sections.outlines.named import Sizes, beside_hole
from tests.parts.members.made_up import CEE, SHEET, member, steps

HOLES, HOLE_AREA = Holes(depth="1.5 in", length="7 in"), 1.5 * 0.05
SQUAT = Sizes(3.4, 2.5, 0.08, 0.08, 0.1, 0.6)
BRACED = Restraint(None, sense=SAGGING)


def stud():
    return member("lipped channel", CEE, SHEET, holes=HOLES)


def strip(*pattern):
    """The least stress at which what lies beside this hole or a shallower one buckles within its length."""
    strips = (beside_hole(CEE, depth) for depth in (0.0, 0.5, 1.0, 1.25, 1.5))
    return 29.5e6 * min(least_up_to(buckling(each, 0.3, *pattern), 7.0) for each in strips)


def test_a_stub_yields_and_buckles_on_what_is_beside_the_hole():
    stub = stud()
    stub.compression(Lengths(1.0, 1.0, 1.0))
    found, net = steps(stub.calc), stub.found.area - HOLE_AREA
    assert found["P_y"] == approx(50_000 * net)
    assert 0.97 < found["F_crl"] * stub.found.area / (strip(None, None) * net) <= 1


def test_so_does_a_beam():
    beam = stud()
    beam.moment("strong", BRACED)
    found = steps(beam.calc)
    assert found["M_y"] == approx(50_000 * (beam.found.drawn[0].inertia - 0.05 * 1.5**3 / 12) / 4)
    assert 0.97 < found["F_crl"] / strip(math.pi / 2, 0.0) <= 1


@pytest.mark.parametrize("form", ["lipped channel", "lipped zee"])
def test_a_deeper_or_longer_hole_never_gives_more_strength(form):
    def strengths(depth, length):
        holes = Holes(depth=f"{depth} in", length=f"{length} in") if depth else None
        found = member(form, CEE, SHEET, holes=holes).strengths(Lengths(30.0, 30.0, 30.0))
        kinds = ("compression", "tension", "moment_strong", "moment_weak", "shear_strong")
        return [float(getattr(found, kind)) for kind in kinds]

    found = np.array(
        [[strengths(d, length) for length in (1.5, 4.5, 12)] for d in (0, 0.4, 1.5, 2.2, 3.9, 5.3)]
    )
    assert (np.diff(found, axis=0) <= 0).all()
    assert (np.diff(found, axis=1) <= 0).all()


def test_laid_flat_a_hole_counts_twice_which_covers_the_shift_of_the_centroid():
    beam = stud()
    beam.moment("weak", BRACED)
    way, area = beam.found.drawn[1], beam.found.area
    lost = way.inertia * (1 - steps(beam.calc)["k_I"])
    assert lost == approx(2 * HOLE_AREA * way.reach[0] ** 2)
    assert lost > HOLE_AREA * (way.reach[0] - 0.025) ** 2 * area / (area - HOLE_AREA)


def test_a_zee_whose_axes_turn_nearly_45_degrees_still_bends_its_web_through_the_holes():
    plain, holed = (member("lipped zee", SQUAT, SHEET, holes=holes) for holes in (None, HOLES))
    way = plain.found.principal[0]
    assert 45 < math.degrees(way.angle) < 49
    for beam in (plain, holed):
        beam.bent(way, SAGGING, None)
    assert steps(holed.calc)["F_crd"] < 0.95 * steps(plain.calc)["F_crd"]


def net_modulus(beam, angle):
    """Of the outline with the hole cut out, by Green's theorem. Unless held, its axes may turn."""
    half = beam.section.holes.depth / 2
    cut = shapely.Polygon(beam.section.drawn.outer) - shapely.box(-0.5, -half, 0.5, half)
    second, corners = np.zeros((2, 2)), []
    for piece in cut.geoms:
        ring = np.array(shapely.geometry.polygon.orient(piece).exterior.coords) - cut.centroid.coords[0]
        corners += list(ring)
        for a, b in pairwise(ring):
            second += (np.outer(a, a) + np.outer(b, b) + np.outer(a + b, a + b)) * np.linalg.det([a, b]) / 24
    toward = np.array([math.cos(angle), math.sin(angle)])
    slope = toward / (toward @ second @ toward) if beam.section.held else np.linalg.solve(second, toward)
    return 1 / abs(np.array(corners) @ slope).max()


def zee(sizes, hole, held=False):
    return member("lipped zee", sizes, SHEET, held=held, holes=Holes(depth=f"{hole} in", length="4 in"))


@pytest.mark.parametrize("at", [0, 1])
@pytest.mark.parametrize("held", [False, True])
@pytest.mark.parametrize(("sizes", "hole"), [(CEE, 1.5), (CEE, 5.3), (SQUAT, 1.5)])
def test_a_zee_first_yields_as_its_net_section_does_but_no_later_than_its_whole_one(sizes, hole, held, at):
    beam = zee(sizes, hole, held)
    way = (beam.found.drawn if held else beam.found.principal)[at]
    beam.bent(way, SAGGING, None)
    expected = min(net_modulus(beam, way.angle), way.section_modulus)
    assert steps(beam.calc)["M_y"] == approx(50_000 * expected, rel=1e-5)


@pytest.mark.parametrize(("axis", "angle"), [("strong", math.pi / 2), ("weak", 0.0)])
@pytest.mark.parametrize("hole", [1.5, 5.3])
def test_an_unheld_zee_with_holes_is_weaker_than_a_whole_one_and_than_first_yield(hole, axis, angle):
    beam = zee(CEE, hole)
    whole = member("lipped zee", CEE, SHEET).moment(axis, BRACED)[0]
    assert (
        0 < float(beam.moment(axis, BRACED)[0]) < min(float(whole), 0.9 * 50_000 * net_modulus(beam, angle))
    )


def test_holes_soften_the_web_against_distortion_about_the_minor_axis_too():
    whole, holed = member("lipped zee", CEE, SHEET), zee(CEE, 1.5)
    for beam in (whole, holed):
        beam.bent(beam.found.principal[1], SAGGING, None)
    assert steps(holed.calc)["F_crd"] < 0.95 * steps(whole.calc)["F_crd"]


@pytest.mark.parametrize("sizes", [CEE, SQUAT])
def test_a_held_zee_buckles_at_half_a_channels_moment_and_no_later_than_about_its_minor_axis(sizes):
    beam = member("lipped zee", sizes, SHEET, held=True)
    found, wave = beam.found, 29.5e6 * (math.pi / 90) ** 2
    twist = 11.3e6 * found.torsion_constant + wave * found.warping_constant
    about_web, minor = (math.sqrt(wave * ways[1].inertia * twist) for ways in (found.drawn, found.principal))
    moment = beam.elastic_lateral(0, found.drawn[0], SAGGING, Restraint(90.0))
    assert float(moment) == approx(min(about_web / 2, minor))
