"""Where an underscore's members lie at each design point."""

from dataclasses import dataclass

import numpy as np

from tablegen.calc import Calc, Value, plain
from tablegen.products.canopy.underscore.model import Frame, Lights
from tablegen.units import COUNT, SIZE


@dataclass(frozen=True)
class Layout:
    """Half of the `stiffeners` lie on each side of the lights' `gap`, `spacing` apart."""

    projection: Value
    length: Value
    frame_width: Value
    panel_width: Value
    stiffener_span: Value
    stiffeners: Value
    gap: Value
    spacing: Value
    panel_span: Value
    tributary: Value
    levers: Value


def lay_out(
    calc: Calc, frame: Frame, lights: Lights, projection: Value, length: Value, stiffeners: int
) -> Layout:
    projection = calc.given("P", projection, SIZE, "Projection of the underscore")
    length = calc.given("L", length, SIZE, "Length of the underscore")
    width = calc.given("d", frame.width, SIZE, "Width of the frame's channel, in plan")
    gap = calc.given("g", lights.gap, SIZE, "Between the stiffeners beside the lights")
    count = calc.given("N", stiffeners, COUNT, "Number of stiffeners")
    panel = calc.step("B", projection - 2 * width, SIZE, "Panel width and outrigger span")
    span = calc.step("L_s", length - 2 * width, SIZE, "Stiffener span")
    spacing = calc.step("s", (panel - gap) / count, SIZE, "Stiffener spacing outside the lights")
    widest = calc.step("L_p", np.maximum(gap, spacing), SIZE, "Longest span of the panel")
    beside = gap if stiffeners == 2 else widest
    tributary = calc.step("b_s", (beside + spacing) / 2, SIZE, "Largest tributary width of a stiffener")
    levers = spacing * count * (count + 2) / 8
    levers = calc.step("x_s", levers, SIZE, "Summed distances from a fascia to the stiffeners on its side")
    return Layout(projection, length, width, panel, span, count, gap, spacing, widest, tributary, levers)


def loaded_width(calc: Calc, layout: Layout, count: int, panel: Value, stiffener: Value) -> Value:
    """The most width that a stiffener carries, from the rigidities EI of a unit strip and of a stiffener.

    The panel is continuous, so stiff stiffeners draw more than their tributary width. They give way to the
    first half wave of the load along them, which is 8/π² of it, and are taken as rigid to the rest.
    """
    spacing, gap, span = np.broadcast_arrays(
        *map(np.atleast_1d, plain((layout.spacing, layout.gap, layout.stiffener_span)))
    )
    spacing = np.maximum(spacing, gap / 100)  # a size with no room for stiffeners has already failed
    width = (count * spacing + gap)[:, None]
    at = spacing[:, None] * np.arange(1, count // 2 + 1)
    near, far = np.minimum(at[:, :, None], at[:, None]), np.maximum(at[:, :, None], at[:, None])
    # EI times the deflections of the strip between the fascias: under a pair of loads, and under pressure.
    pairs = near * (3 * far * (width[:, None] - far) - near**2) / 6
    sag = (at * (width**3 - 2 * width * at**2 + at**3) / 24)[..., None]
    give = (plain(panel / stiffener) * (span / np.pi) ** 4)[:, None, None] * np.eye(count // 2)
    first = 8 / np.pi**2
    drawn = first * np.linalg.solve(pairs + give, sag) + (1 - first) * np.linalg.solve(pairs, sag)
    drawn = calc.given("b_c", drawn.max(axis=(1, 2)), SIZE, "Width drawn from the continuous panel")
    return calc.step("b_w", np.maximum(layout.tributary, drawn), SIZE, "Width that a stiffener carries")
