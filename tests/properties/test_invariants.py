"""What must hold for every kind, on random valid specs and points."""

import math

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import tablegen
from tablegen.spec.variables import Continuous
from tablegen.sweep.crossings import sides_of_steps
from tablegen.sweep.points import one_point
from tablegen.sweep.runner import Runner
from tablegen.units import MPH, PSF, unit_size
from tests.properties.random_specs import converted, product_of, random_spec
from tests.shipped import SPECS

SITE_LOADS = {
    "wind_speed": np.arange(0, 201, 10) * MPH,
    "ground_snow": np.arange(0, 101, 2.5) * PSF,
    "sds": np.arange(0, 2.6, 0.125),
    "s1": np.arange(0, 1.3, 0.1),
}
RAIN_ENDS = {"I": 25, "II": 30, "III": 35, "IV": 40}  # psf: pm,max of ASCE 7-22 Table 7.3-4
SITED = [
    name for name in SPECS if any(word in name for word in ("canopy", "mount", "carport", "sign", "roof"))
]
SLOW = ("carport", "ground_mount_cold_formed", "ground_mount_two_post", "purlins", "strut_channel")
"""Large frames, and sections that are analysed afresh for each random size."""
SOLVED = ("span", "load", "axial", "pressure", "length", "projection", "clearance", "wind_speed")


def on_random_specs(examples, names=SPECS):
    """An example is only a seed, so there is nothing to shrink."""

    def decorate(test):
        @pytest.mark.parametrize("name", names)
        def each(name):
            count = -(-examples // 3) if name in SLOW else examples
            run = given(random=st.randoms(use_true_random=True))(test)
            settings(max_examples=count, phases=[Phase.generate])(run)(name=name)

        return each

    return decorate


def outcome(product, name, values):
    """At each internal value of one variable."""
    points = one_point(product.solver.variables, product.design).take(np.zeros(len(values), int))
    return product.solver.evaluate(points.setting(name, np.asarray(values, float)), ())


def ratios(product, name, values):
    return outcome(product, name, values)["ratio"]


def steps_of(product, name):
    variables = product.solver.variables
    return product.solver.steps(variables[name], one_point(variables, product.design))


def falls(ratio):
    """The positions after which the ratio drops."""
    return np.flatnonzero(ratio[1:] < ratio[:-1] * (1 - 1e-9))


def internal_values(result):
    """The published numbers in internal units. Texts are left out, since they name sizes in either system."""
    numbers = {key: reading for key, reading in result.values.items() if not isinstance(reading.value, str)}
    return {key: reading.value * unit_size(reading.unit) for key, reading in numbers.items()}


@on_random_specs(4)
def test_us_and_si_give_the_same_answer(name, random):
    data = random_spec(name, random)
    us, si = (product_of(converted(data, system) | {"units": system}).check() for system in ("us", "si"))
    assert (si.ok, si.governing) == (us.ok, us.governing)
    assert {c.id: c.ratio for c in si.checks} == pytest.approx({c.id: c.ratio for c in us.checks}, rel=1e-6)
    assert internal_values(si) == pytest.approx(internal_values(us), rel=1e-6, abs=1e-6, nan_ok=True)


@on_random_specs(6)
def test_a_bisected_variable_never_lowers_the_ratio(name, random):
    product = product_of(random_spec(name, random))
    for variable in product.solver.variables.values():
        if isinstance(variable, Continuous) and variable.monotonic:
            steps = steps_of(product, variable.name)
            values = steps.value(
                np.unique(np.geomspace(steps.first, steps.last, 40 if variable.geometry else 400).round())
            )
            ratio = ratios(product, variable.name, values)
            if variable.name == "span" and getattr(getattr(product.spec, "beam", None), "load_fixing", None):
                # A fixing's share of a total load is largest at the first step, which a search tries first.
                values, ratio = values[ratio.argmin() :], ratio[ratio.argmin() :]
            assert not len(falls(ratio)), (variable.name, values[falls(ratio)][:3], ratio[falls(ratio)][:3])


@on_random_specs(2, SITED)
def test_more_site_load_never_lowers_the_ratio_but_where_rain_on_snow_ends(name, random):
    product = product_of(random_spec(name, random))
    for load in sorted(SITE_LOADS.keys() & product.solver.variables.keys()):
        values = SITE_LOADS[load]
        found = outcome(product, load, values)
        ratio, squared = found["ratio"], np.char.endswith(found["governing"].astype(str), ".combined_shear")
        drops = falls(ratio)
        # A sum of squares is reported for the place that reaches 1 first, and that place can change.
        drops = drops[~(squared[drops] & (found.passes[drops] == found.passes[drops + 1]))]
        if load == "sds" and getattr(getattr(product.spec, "foundation", None), "ballast", None):
            drops = drops[ratio[drops + 1] <= 1]  # once no width holds a block, its ratio is one of forces
        before = values[drops]
        if load == "ground_snow":
            ends = (
                20
                if product.design["standard"] != "ASCE 7-22"
                else RAIN_ENDS[product.design["risk_category"]]
            )
            before = before[~np.isclose(before, ends * PSF)]
        assert not len(before), (load, before)


def test_the_ratio_drops_where_rain_on_snow_ends():
    """ASCE 7-16 7.10 adds 5 psf up to a ground snow of 20 psf. Both are above the minimum load here."""
    product = tablegen.load(
        SPECS["ground_mount_post"], {"site.snow_exposure": "sheltered", "rack.clearance": "40 in"}
    )
    flat = {"tilt": "0°", "standard": "7-16", "wind_coefficients": "free_roof", "exposure": "B"}
    calm = {"wind_speed": "0 mph", "sds": 0, "s1": 0}
    light, heavy = (product.check(ground_snow=f"{snow} psf", **flat, **calm) for snow in (20, 21))
    assert light.values["snow.design"].value == pytest.approx(0.7 * 1.2 * 1.2 * 20 + 5)
    assert heavy.values["snow.design"].value == pytest.approx(0.7 * 1.2 * 1.2 * 21)
    assert heavy.utilization < light.utilization


@on_random_specs(3)
def test_a_cell_equals_its_spot_check(name, random):
    data = random_spec(name, random)
    variables = product_of(data).solver.variables
    axis = next(name for name in ("ground_snow", "span", "width") if name in variables)
    values = ["0 psf", "20 psf", "45 psf"] if axis == "ground_snow" else ["5 ft", "12 ft", "30 ft"]
    solve = random.choice([None, next(n for n in (*SOLVED, "pole") if n in variables and n != axis)])
    table = {"id": "t", "rows": {axis: values}} | ({"solve": solve} if solve else {"show": "ratio"})
    product = product_of(data | {"table": [table]})
    cells, at = product.tabulate("t", Runner(jobs=1)), random.randrange(len(values))
    spot = product.spot_check({axis: values[at]}, solve)
    assert (cells.governing[at], cells.combination[at]) == (spot.governing, spot.checks[0].combination)
    assert (cells.status[at] in ("ok", "capped")) == spot.ok
    if math.isfinite(spot.utilization):
        assert cells.ratio[at] == pytest.approx(spot.utilization, abs=2e-6, rel=1e-6)
    if solve:
        value = cells.fields[0].values[at]
        assert (None if math.isnan(value) else value) == spot.solved.value


@on_random_specs(3)
def test_a_maximum_passes_with_every_smaller_step_and_the_next_fails(name, random):
    product = product_of(random_spec(name, random))
    solve = random.choice([each for each in SOLVED if each in product.solver.variables])
    solved, steps = product.solve(solve).solved, steps_of(product, solve)
    limit = steps.first - 1 if solved.value is None else round(solved.value / steps.step)
    if solved.value is not None:
        assert product.check(**{solve: f"{solved.value} {solved.unit}"}).ok
        smaller = np.unique(
            np.linspace(round(solved.least / steps.step) if solved.least else steps.first, limit, 300).round()
        )
        assert (ratios(product, solve, steps.value(smaller)) <= 1 + 1e-9).all()
    assert solved.capped == (limit == steps.last)
    if not solved.capped:
        point, ends = one_point(product.solver.variables, product.design), steps.value(limit + np.arange(2))
        _, on_the_way = sides_of_steps(product.spec, point, solve, ends[:1], ends[1:])
        next_step = product.check(**{solve: f"{steps.published(limit + 1)} {solved.unit}"})
        assert not (next_step.ok and outcome(product, solve, [ends[1], *on_the_way]).passes.all())
