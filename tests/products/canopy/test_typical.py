"""The typical canopy: its statics against independent solutions, and how it behaves."""

from dataclasses import replace

import numpy as np
import pytest
from Pynite import FEModel3D

import tablegen
from tablegen.calc import Calc
from tablegen.errors import InputError
from tablegen.products.canopy.frame import portal
from tablegen.spec.design import read_design
from tablegen.sweep.points import one_point
from tablegen.sweep.solver import Solver
from tests.shipped import SPECS

CANOPY = tablegen.load(SPECS["canopy"])


def checks(result):
    return {check.id: check for check in result.checks}


def value(result, key):
    return result.values[key].value


def spread(projection, length, stiffeners, wall, front):
    """Hand each small cell of one panel to its nearest edge, and sum the statics. Members are 2 in wide."""
    span, spacing, cells = projection - 4, (length - 4) / (stiffeners + 1), 600
    x, y = np.meshgrid(
        (np.arange(cells) + 0.5) * span / cells, (np.arange(cells + 1) + 0.5) * spacing / (cells + 1)
    )
    load = (wall + (front - wall) * (x + 2) / projection) * span * spacing / x.size
    nearest = np.argmin([x, span - x, np.minimum(y, spacing - y)], axis=0)
    along, at = (load * (nearest == 2)).sum(axis=0), x[0]
    rear = (along * (1 - at / span)).sum()
    moment = (rear * at - np.maximum(at[:, None] - at, 0) @ along).max()
    strip = 2 * (length - 2) * (wall + (front - wall) / projection)
    return moment, rear, (stiffeners * rear + (stiffeners + 1) * load[nearest == 0].sum() + strip) / 2


@pytest.mark.parametrize(("projection", "length", "stiffeners"), [(36, 94.67, 3), (24, 100, 1), (48, 60, 5)])
def test_load_spreading_matches_a_sum_over_cells(projection, length, stiffeners):
    result = tablegen.load(SPECS["canopy"], {"building.ice_thickness": "0 in"}).check(
        projection=f"{projection} in", length=f"{length} in", stiffeners=stiffeners, ground_snow="50 psf"
    )
    assert checks(result)["stiffener.bending"].combination == "D + S (drift)"
    front = (value(result, "load.dead") + value(result, "snow.sloped")) / 144
    wall = front + value(result, "snow.drift") / 144
    moment, reaction, fascia = spread(projection, length, stiffeners, wall, front)
    assert 0.998 * moment <= value(result, "stiffener.moment") <= 1.02 * moment
    assert value(result, "stiffener.reaction") == pytest.approx(reaction, rel=0.005)
    assert value(result, "rear_fascia.reaction") == pytest.approx(fascia, rel=0.005)
    assert value(result, "outrigger.moment") == pytest.approx(
        length / 2 * projection**2 * (wall + 2 * front) / 6
    )
    assert value(result, "wall.down") == pytest.approx(length * projection * (wall + front) / 4)


@pytest.mark.parametrize("k", [0.3, 1.5])
def test_the_portal_matches_pynite(k):
    model = FEModel3D()
    model.add_material("m", 1.0, 1.0, 0.3, 0.0)
    for name, x, y in (("a", 0, 0), ("b", 0, 1), ("c", 1, 1), ("d", 1, 0)):
        model.add_node(name, x, y, 0)
    for name, inertia in (("ab", 1), ("bc", k), ("cd", 1)):
        model.add_section(name, 1e7, inertia, inertia, 1)
        model.add_member(name, name[0], name[1], "m", name)
    for name in "ad":
        model.def_support(name, *[True] * 6)
    model.add_member_dist_load("ab", "FX", 4, 4)
    model.analyze_linear()
    corner = max(abs(model.members["bc"].moment("Mz", at)) for at in (0, 1))
    expected = abs(model.nodes["a"].RxnMZ["Combo 1"]), corner, model.nodes["b"].DX["Combo 1"]
    assert portal(Calc(), k) == pytest.approx(expected, rel=1e-4)


def test_auto_takes_the_fewest_stiffeners_that_pass():
    count = int(value(CANOPY.check(), "stiffener.count"))
    assert CANOPY.check(stiffeners=count).ok
    assert CANOPY.check(stiffeners=count - 1).governing == "panel.deflection"


@pytest.mark.parametrize("kind", ["canopy", "canopy_corner"])
def test_counts_tried_in_one_call_give_the_outcome_of_one_at_a_time(kind):
    product = tablegen.load(SPECS[kind])
    solver, wanted = Solver(product.spec), ("wall.moment", "load.dead", "front_fascia.moment")
    design = read_design(solver.variables, product.spec.design)
    projection, length = (grid.ravel() for grid in np.meshgrid([24.0, 36, 72], np.arange(8.0, 150, 2)))
    points = one_point(solver.variables, design).take(np.zeros(length.size, dtype=int))
    points = points.setting("projection", projection).setting("length", length)
    together = solver.solve("stiffeners", points, wanted)
    solver.variables["stiffeners"] = replace(solver.variables["stiffeners"], as_array=False)
    apart = solver.solve("stiffeners", points, wanted)
    assert 0 < apart.passes.sum() < points.size
    assert len(set(apart["pick:stiffeners"][apart.passes])) > 2
    for name in ("ratio", "governing", "combination", "reason", "limited_by", "pick:stiffeners"):
        assert together[name].tolist() == apart[name].tolist(), name
    for key in wanted:
        assert np.array_equal(together[f"value:{key}"][apart.passes], apart[f"value:{key}"][apart.passes])


def test_options_bring_their_own_checks():
    multi, alone = checks(CANOPY.check()), checks(CANOPY.check(arrangement="standalone", soffit="without"))
    assert {"panel.outrigger_screws", "soffit.bending"} <= multi.keys() - alone.keys()
    assert "stiffener.screws" in alone.keys() - multi.keys()
    assert alone["rear_fascia.bending"].capacity < multi["rear_fascia.bending"].capacity / 2


def test_the_infill_allowance_adds_weight_but_does_not_resist_uplift():
    heavy = tablegen.load(SPECS["canopy"], {"canopy.infill.per_area": "10 psf"})
    before, after = CANOPY.check(stiffeners=3), heavy.check(stiffeners=3)
    assert value(after, "load.dead") - value(before, "load.dead") == pytest.approx(10 - 1.19)
    lifted = {"stiffeners": 3, "loading": "uplift", "pressure": "40 psf"}
    assert value(heavy.check(**lifted), "wall.uplift") == value(CANOPY.check(**lifted), "wall.uplift")


def test_a_soffit_is_weighed_where_there_is_no_allowance():
    bare = tablegen.load(
        SPECS["canopy"], {"canopy.infill.per_area": "0 psf", "canopy.infill.per_length": "0 plf"}
    )
    dead = [value(bare.check(stiffeners=3, soffit=option), "load.dead") for option in ("with", "without")]
    volume = 0.1 * 94.67 * (32 + 2 * 1.75) + 5 * 32 * 0.121 * (3.5 - 0.121)
    assert dead[0] - dead[1] == pytest.approx(0.1 * volume * 144 / (36 * 94.67))


def test_an_earthquake_reaches_the_wall():
    result = CANOPY.check(sds=2.0)
    weight = value(result, "load.dead") / 144 * 36 * 94.67
    assert value(result, "wall.lateral") == pytest.approx(
        0.7 * value(result, "seismic.horizontal") * weight / 2
    )


@pytest.mark.parametrize("size", [{"projection": "3 in"}, {"length": "4 in"}])
def test_a_bay_too_small_for_its_members_never_passes(size):
    result = CANOPY.check(**size)
    assert (result.ok, result.governing) == (False, "panel.fit")


@pytest.mark.parametrize(
    ("key", "given"),
    [
        ("canopy.panel.deflection_factor", 0.5),
        ("canopy.fascia_screws.count", 3),
        ("canopy.end_outrigger.wall", "1 in"),
        ("canopy.soffit.stiffener.thickness", "1 in"),
        ("bracket.channel.depth", "7 in"),
    ],
)
def test_an_impossible_part_is_named(key, given):
    with pytest.raises(InputError, match=key):
        tablegen.load(SPECS["canopy"], {key: given})


def test_the_soffit_strips_screw_takes_the_reaction_in_shear_besides_its_prying():
    found = checks(CANOPY.check(soffit="with"))
    hanging = found["soffit.strip_screws"]
    # Both screws pull over the same sheet, so prying alone would be this share of the other's ratio.
    strip = CANOPY.spec.canopy.soffit.strip
    assert found["soffit.fascia_screws"].ratio > 1.2 * hanging.ratio * strip.load_arm / strip.screw_arm
