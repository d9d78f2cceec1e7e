"""Screening a rack's rows changes nothing that its foundations find, against a twin that takes them all."""

from unittest.mock import patch

import numpy as np
import pytest

from tablegen.analysis.cases import Bounds
from tablegen.calc import Calc, Labels
from tablegen.parts.foundations import anchors
from tablegen.parts.framing.analysis import Analysis
from tablegen.parts.framing.supports import FOR_PIERS
from tablegen.products.ground_mount.checks import RackChecks
from tablegen.sweep.outcome import summarize
from tablegen.sweep.points import one_point
from tests.products.ground_mount.racks import FREE_ROOF, rack

POINTS = 120
KEYED = {"foundation.ballast.shear_key": True}


def calculated(product, soil, calc, wildest=2.2):
    """At sites from calm to hopeless."""
    random = np.random.default_rng(0)
    points = one_point(product.solver.variables, product.design).take(np.zeros(POINTS, dtype=int))
    given = {**points.discrete, **points.continuous, "soil": soil}
    given |= {key: value for key, value in FREE_ROOF.items() if isinstance(value, str)}
    given["wind_speed"] = given["wind_speed"] * random.uniform(0.3, wildest, POINTS)
    for key in ("ground_snow", "sds"):
        given[key] = given[key] * random.uniform(-0.3, wildest, POINTS).clip(0)
    given["span"] = given["span"] * random.choice([0.7, 1, 3], POINTS)
    with np.errstate(all="ignore"):
        product.solver.spec.calculate_all(given, calc)
    return calc


def in_every_row(product, soil, **sites):
    rows = Analysis.rows

    def every_row(analysis, combinations, select, constants=None, **_):
        return rows(analysis, combinations, select, None if constants is FOR_PIERS else constants).every()

    with (
        patch.multiple(Analysis, rows=every_row, bounds=every_row),
        patch.object(Bounds, "over_places", lambda each: each),
    ):
        return calculated(product, soil, Calc(POINTS), **sites)


def found(calc):
    """Ratios, the combinations they name, published values and warnings."""
    numbers = {f"{at} {check.id}": check.ratio for at, check in enumerate(calc.checks)}
    values = {key: value.resolved() for key, value in calc.values.items()}
    numbers |= {key: value for key, value in values.items() if not isinstance(value, Labels)} | calc.warned
    names = {
        f"{at} {check.id}": np.where(check.ratio > 1e-6, np.take(labels.names, labels.index), "").tolist()
        for at, check in enumerate(calc.checks)
        if isinstance(labels := check.combination, Labels)
    }
    return numbers, names


@pytest.mark.parametrize("soil", ["sand", "clay"])
@pytest.mark.parametrize(("frame", "changes"), [("post", {}), ("strut", {}), ("strut", KEYED)])
def test_screened_rows_give_what_every_row_does(frame, changes, soil):
    product = rack(frame, changes)
    numbers, names = found(calculated(product, soil, Calc(POINTS)))
    expected, expected_names = found(in_every_row(product, soil))
    assert names == expected_names
    assert numbers.keys() == expected.keys()
    for key, value in expected.items():
        np.testing.assert_allclose(numbers[key], value, rtol=1e-7, atol=1e-8, err_msg=key)


@pytest.mark.parametrize("negligible", [0.0, 0.85])
@pytest.mark.parametrize(
    ("soil", "changes", "wildest", "governs"),
    [
        ("sand", {}, 0.7, "ballast.sliding"),
        ("clay", {}, 2.2, "ballast.sliding"),
        ("sand", KEYED, 2.2, "ballast.overlap"),
        ("clay", KEYED, 2.2, "ballast.overlap"),
        ("sand", {"foundation.ballast.height": "9 in"}, 1.2, "ballast.bending"),
        ("clay", {"foundation.ballast.max_width": "20 in"} | KEYED, 1.5, "ballast.bearing"),
        ("sand", {"foundation.anchor.steel_tension": "900 lb"}, 1.2, "anchor.steel_tension"),
        ("sand", {"foundation.anchor.overstrength": 12}, 0.7, "anchor.bond"),
    ],
)
def test_a_sweep_finds_the_blocks_and_anchors_that_every_row_does(
    soil, changes, wildest, governs, negligible
):
    """Without the members' checks, which would govern most of the points."""
    product = rack("strut", changes)
    with patch.object(RackChecks, "run"):
        swept = calculated(product, soil, Calc(POINTS, governing_only=True, negligible=negligible), wildest)
        whole = in_every_row(product, soil, wildest=wildest)
    swept, whole = (summarize(calc, (), calc.values).columns for calc in (swept, whole))
    assert governs in whole["governing"] and swept.keys() == whole.keys()
    read = np.maximum(swept["ratio"], whole["ratio"]) >= negligible
    for key, expected in whole.items():
        at = slice(None) if key.startswith(("value:", "warning:")) else read
        if expected.dtype == object:
            assert list(swept[key][at]) == list(expected[at]), key
        else:
            np.testing.assert_allclose(swept[key][at], expected[at], rtol=1e-7, atol=1e-8, err_msg=key)


@pytest.mark.parametrize("overstrength", [1, 12])
def test_the_anchors_ratio_under_the_covers_is_no_less_than_in_any_row(overstrength):
    product, spare = rack("strut", {"foundation.anchor.overstrength": overstrength}), Calc(POINTS)
    with patch.object(anchors, "cannot_govern", lambda _, check: check(spare) or np.False_):
        calc = calculated(product, "sand", Calc(POINTS, governing_only=True))
    ratios = np.max([check.ratio for check in calc.checks if check.id.startswith("anchor.")], axis=0)
    assert np.isfinite(ratios).sum() > POINTS / 2 and (spare.largest_ratio >= ratios * (1 - 1e-9)).all()
