"""A screwed joint of two parts, each of aluminum or steel: every limit state of one screw, in ASD."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from tablegen.calc import Calc, Labels, Value, plain, reused
from tablegen.codes import aisi100
from tablegen.codes.adm import Material, clause, screws
from tablegen.codes.aisi100 import connections as sheet
from tablegen.sections.aluminum import ALLOYS, Alloy
from tablegen.sections.fasteners import Screw, fastener_strengths
from tablegen.units import RATIO, SIZE, SMALL_FORCE, STRESS

SCREW_NOTE = "Screws sit in close-fitting holes, and their ratios in shear and tension are added."


@dataclass(frozen=True)
class Ply:
    """A joined part. `edge` runs from the screw's center to the nearest edge.

    `chase` is the length of thread engaged, where the screw runs along an extruded chase and not through
    a hole; `thickness` is then the wall that carries the chase. `steel` is the tensile strength of a part
    that is not aluminum.
    """

    alloy: str
    thickness: Value
    edge: Value
    chase: Value | None = None
    sheet: bool = False
    steel: float | None = None

    @property
    def strengths(self) -> Alloy:
        return ALLOYS[self.alloy].rolled if self.sheet else ALLOYS[self.alloy]


def _under_head(calc: Calc, screw: Screw, head: Ply, diameter: Value) -> tuple[Value, Value, Value, Value]:
    """Its thickness and tensile strength, then its strengths in bearing and pull-over."""
    alloy = None if head.steel else Material(calc, head.strengths)
    t1 = calc.given("t_1", head.thickness, SIZE, "Thickness of part 1, under the head")
    edge = calc.given("d_e1", head.edge, SIZE, "Its edge distance")
    if alloy is None:
        ultimate = calc.given("F_u1", head.steel, STRESS, f"Tensile strength of {head.alloy}")
        washer = calc.given("D_ws", screw.head_diameter or np.nan, SIZE, "Diameter of the head or washer")
        over = sheet.SCREW.available(sheet.screw_pull_over(calc, washer, t1, ultimate), "ASD")
        return t1, ultimate, _steel_bearing(calc, diameter, t1, ultimate, edge, 1), over
    bearing = screws.bearing(calc, alloy, diameter, t1, edge, "ASD", 1)
    if screw.head == "countersunk":
        over = screws.countersunk_pull_over(calc, alloy, diameter, t1, "ASD")
    else:
        washer = calc.given("D_ws", screw.head_diameter, SIZE, "Diameter of the head or washer")
        over = screws.pull_over(calc, alloy, washer, t1, "ASD")
    return t1, alloy.tensile_ultimate, bearing, over


def _steel_bearing(calc: Calc, diameter: Value, t: Value, ultimate: Value, edge: Value, part: int) -> Value:
    nominal = np.minimum(
        2.7 * t * diameter * ultimate, sheet.bolt_tear_out(calc, ultimate, diameter, t, edge)
    )
    strength, meaning = sheet.SCREW.available(nominal, "ASD"), f"Bearing and tear-out of part {part}"
    return calc.step(f"V_b{part}", strength, SMALL_FORCE, meaning, aisi100.clause("J4.3.1, J6.1"))


@reused
def screw_strengths(calc: Calc, screw: Screw, head: Ply, point: Ply) -> tuple[Value, Value]:
    """One screw's allowable shear and tension; `head` is the part under its head.

    A strength whose equations do not cover the parts is NaN, which fails any check.
    """
    shank_shear, shank_tension = fastener_strengths(calc, screw)
    if screw.geometry.spaced:
        diameter = calc.given("D", screw.diameter, SIZE, f"Diameter of {screw.thread}")
    else:
        diameter = calc.given("D_s", screw.diameter, SIZE, "Diameter at the holes")

    # Each part is finished before the next, because both print their strengths under the same symbols.
    t1, ultimate, bearing, over = _under_head(calc, screw, head, diameter)
    shears = [shank_shear, bearing]
    t2 = calc.given("t_2", point.thickness, SIZE, "Thickness of part 2, which holds the thread")
    edge = calc.given("d_e2", point.edge, SIZE, "Its edge distance")
    if point.steel:
        holding = calc.given("F_u2", point.steel, STRESS, f"Tensile strength of {point.alloy}")
        tilting = sheet.screw_shear(calc, diameter, t1, ultimate, t2, holding)
        shears += [
            _steel_bearing(calc, diameter, t2, holding, edge, 2),
            sheet.SCREW.available(tilting, "ASD"),
        ]
        out = sheet.SCREW.available(sheet.screw_pull_out(calc, diameter, t2, holding), "ASD")
    else:
        second = Material(calc, point.strengths)
        shears.append(screws.bearing(calc, second, diameter, t2, edge, "ASD", 2))
        if point.chase is None:
            tilts = plain(t2) <= plain(t1)
            if np.any(tilts):
                shears.append(np.where(tilts, screws.tilting(calc, second, diameter, t2, "ASD"), np.inf))
            out = screws.pull_out(calc, second, screw.geometry, diameter, t2, "ASD")
        else:
            engaged = calc.given("L_e", point.chase, SIZE, "Thread engaged in the chase")
            out = screws.slot_pull_out(calc, second, diameter, engaged, "ASD")

    shear = calc.step("V_a", reduce(np.minimum, shears), SMALL_FORCE, "Allowable shear of one screw")
    tension = np.minimum(shank_tension, np.minimum(over, out))
    tension = calc.step("T_a", tension, SMALL_FORCE, "Allowable tension of one screw")
    covered = _thick_enough(screw, head, point)
    return shear, tension if np.all(covered) else np.where(covered, plain(tension), np.nan)


def _thick_enough(screw: Screw, head: Ply, point: Ply) -> Value:
    least = 0.0 if head.steel else 0.06 if screw.head == "countersunk" else 0.04
    under_head = plain(head.thickness) >= least
    if point.chase is not None or point.steel:
        return under_head
    return under_head & (plain(point.thickness) >= screws.least_engagement(screw.geometry))


def check_screws(
    calc: Calc,
    id: str,
    screw: Screw,
    head: Ply,
    point: Ply,
    *,
    shear: Value | None = None,
    tension: Value | None = None,
    combination: str | Labels = "",
) -> None:
    """Check the forces on one screw, as magnitudes, under `id`. Given both, they act together."""
    if shear is None and tension is None:
        raise ValueError(f"{id}: a screw check needs a force")
    allowable_shear, allowable_tension = screw_strengths(calc, screw, head, point)
    if tension is None:
        calc.check(id, np.abs(plain(shear)), allowable_shear, SMALL_FORCE, screws.SHEAR, combination)
        return
    reason = "a screwed part is thinner than the pull-out and pull-over equations cover"
    calc.require(id, _thick_enough(screw, head, point), reason, screws.TENSION)
    if shear is None:
        calc.check(id, np.abs(plain(tension)), allowable_tension, SMALL_FORCE, screws.TENSION, combination)
        return
    shear = calc.given("V_s", np.abs(plain(shear)), SMALL_FORCE, "Shear on one screw")
    tension = calc.given("T_s", np.abs(plain(tension)), SMALL_FORCE, "Tension on one screw")
    ratio = shear / allowable_shear + tension / allowable_tension
    ratio = calc.step("U", ratio, RATIO, "Shear and tension together")
    calc.check(id, ratio, 1.0, RATIO, clause("J.5"), combination)
