"""A sweep passes over a joint's combinations that cannot govern. Here it is held against trying them all."""

from dataclasses import replace

import numpy as np
import pytest

from tablegen.sweep.outcome import calculate, summarize
from tablegen.sweep.points import one_point
from tests.products.frame.twin import small

PORTAL = """
[variables]
height = { from = "60 in", to = "120 in", step = "1 in" }
wind = { from = "0 lb", to = "9000 lb", step = "10 lb" }
snow = { from = "0 lb", to = "90 kip", step = "10 lb" }
[design]
height = "96 in"
wind = "500 lb"
snow = "500 lb"
[nodes]
a = ["0 in", "0 in"]
b = ["0 in", "height"]
c = ["120 in", "height"]
d = ["120 in", "0 in"]
[supports]
a = { holds = ["x", "y", "z", "rx", "ry", "rz"], face = "y" }
d = { holds = ["x", "y", "z", "rx", "ry", "rz"], face = "y" }
[cases]
east = "W"
west = "W"
lift = "W"
[members]
left = { from = "a", to = "b", section = "pipe" }
right = { from = "d", to = "c", section = "pipe" }
beam = { from = "b", to = "c", section = "tube" }
"""
TIES = """
rising = { from = "a", to = "c", section = "rod", tension_only = true }
falling = { from = "b", to = "d", section = "rod", tension_only = true }
"""
LOADS = "".join(
    f'[[load]]\ncase = "{case}"\nat = "{at}"\nforce = "{size}"\ndirection = "{direction}"\n'
    for case, at, size, direction in (
        ("east", "b", "wind", "x"),
        ("west", "c", "0.7 * wind", "-x"),
        ("lift", "c", "3 * wind", "up"),
        ("S", "b", "snow", "down"),
        ("E", "b", "0.1 * wind", "x"),
    )
)
PLATE = 'plate = { material = "A36", thickness = "0.2 in" }'
JOINTS = {
    "rated": 'at = ["a", "d"]\nrated = { tension = "2 kip", compression = "9 kip", shear = "3 kip" }',
    "weld": f'at = ["a", "d"]\nweld = {{ leg = "0.02 in", filler = "E70", {PLATE} }}',
    "bolts": 'at = "beam"\nbolts = { grade = "A307", diameter = "0.25 in", rows = 2, columns = 2, '
    f'pitch = "1 in", edge = "0.5 in", {PLATE} }}',
    "anchors": 'at = ["a", "d"]\nanchors = { type = "adhesive", category = 1, bond_cracked = "200 psi", '
    'bond_uncracked = "220 psi", grade = "F1554 36", diameter = "0.5 in", embedment = "3 in", rows = 2, '
    'columns = 2, pitch = "6 in", edge = "8 in", concrete_strength = "3000 psi", '
    'concrete_thickness = "12 in", plate = { material = "A36", thickness = "0.75 in", edge = "1 in" } }',
}


def scattered(product, **ranges):
    """Forty points about the design point, of three values of the first variable, which is a geometry."""
    random, (geometry, *loads) = np.random.default_rng(1), ranges
    points = one_point(product.solver.variables, product.design).take(np.zeros(40, dtype=int))
    own = {name: points.continuous[name] * ranges[name] * random.random(40) ** 3 for name in loads}
    own[geometry] = points.continuous[geometry] * random.choice(ranges[geometry], 40)
    return replace(points, continuous={**points.continuous, **own})


def portal(folder, joint, ties):
    product = small(folder, f'{PORTAL}{TIES * ties}{LOADS}[[joint]]\nid = "j"\n{JOINTS[joint]}\n')
    return product.spec, scattered(product, height=(0.7, 1, 1.2), wind=6, snow=40)


@pytest.mark.parametrize("ties", [False, True])
@pytest.mark.parametrize("joint", JOINTS)
def test_a_sweep_finds_what_trying_every_combination_finds(tmp_path, monkeypatch, joint, ties):
    monkeypatch.setattr("tablegen.analysis.rows.FEW", 0)
    spec, points = portal(tmp_path, joint, ties)
    # Alone, a point leaves out more combinations than it does among others.
    for some in (points, *(points.take(np.array([at])) for at in range(4))):
        swept, full = (
            summarize(calculate(spec, some, governing_only=only), (), ()) for only in (True, False)
        )
        assert swept.columns.keys() == full.columns.keys()
        for name, column in full.columns.items():
            assert list(swept[name]) == (pytest.approx(column) if name == "ratio" else list(column))
        if some is points:
            governs = np.array([id.startswith("j.") for id in full["governing"]])
            assert governs.any() and np.isinf(full["ratio"]).any()
