"""The corner's welds and through-bolts."""

import numpy as np

from tablegen.calc import UNRECORDED, Calc, Value
from tablegen.codes.adm import Material, clause, connections, welds
from tablegen.codes.adm.factors import RUPTURE
from tablegen.parts.canopy.members import Channel, check_deflection, sheet_bending
from tablegen.parts.sections.tube import Tube
from tablegen.products.canopy.corner.effects import Forces, Superposed
from tablegen.products.canopy.corner.model import CornerFrame, Splice
from tablegen.sections.aluminum import ALLOYS, FILLERS
from tablegen.sections.fasteners import SOURCE, fastener_strengths
from tablegen.sections.shapes import RectangularTube
from tablegen.units import COUNT, DEFLECTION, INERTIA, RATIO, SIZE, SMALL_FORCE, SMALL_MOMENT, STRESS


def mitre_stress(
    calc: Calc, on: Forces, d: Value, b: Value, t: Value, area: Value, ix: Value, iy: Value
) -> Value:
    """Normal plus shear stress on the tube's square section, which bounds the stress on any slanted cut."""
    normal = on.axial / area + on.moment * d / (2 * ix) + on.weak_moment * b / (2 * iy)
    normal = calc.step("f_n", normal, STRESS, "Normal stress")
    direct = np.maximum(on.shear / (d - 2 * t), on.weak_shear / (b - 2 * t)) / (2 * t)
    shear = calc.step("f_v", direct + on.torque / (2 * t * (b - t) * (d - t)), STRESS, "Shear stress")
    return calc.step("f_w", normal + shear, STRESS, "Bound on the weld's stress")


def end_weld_stress(calc: Calc, on: Forces, b: Value, t: Value, length: Value) -> Value:
    """On one of two upright welds, `b` apart."""
    along = calc.step("V_w", on.shear / 2 + on.torque / b, SMALL_FORCE, "Force along a weld")
    across = calc.step("T_w", on.axial / 2 + on.weak_moment / b, SMALL_FORCE, "Pull on a weld")
    stress = np.sqrt(along**2 + across**2 + (on.weak_shear / 2) ** 2) / (length * t)
    return calc.step("f_w", stress, STRESS, "Resultant stress")


def twist_arm(calc: Calc, corner: CornerFrame, end: Channel) -> Value:
    """From the adjacent outrigger's center to the end outrigger's shear center, at most.

    The open channel cannot resist twist, so the frame must bring its load there: through the side bolts,
    the adjacent outrigger in torsion, the end welds and the fascias.
    """
    flange = calc.given(
        "b_o", end.width - end.wall / 2, SIZE, "End outrigger's flange, from the web's center"
    )
    web = calc.given("h_o", end.depth - end.wall, SIZE, "Distance between its flanges' centers")
    width = calc.given("b_a", corner.adjacent_outrigger.width, SIZE, "Width of the adjacent outrigger")
    return calc.step("e_t", width / 2 + 3 * flange**2 / (6 * flange + web), SIZE, "Arm that twists the joint")


def _twisted_end_stress(calc: Calc, on: Forces, b: Value, t: Value, length: Value) -> Value:
    stress = end_weld_stress(calc, on, b, t, length) + 3 * on.moment / (t * length**2)
    return calc.step("f_wt", stress, STRESS, "With the moment that holds the end outrigger upright")


def check_welds(
    calc: Calc, corner: CornerFrame, effects: Superposed, side: str, tube: Tube, twist: Value = 0.0
) -> None:
    """Both ends of the "front" or the "rear" fascia. The screws that locate it are given no load."""
    calc.heading(f"Welds of the corner's {side} fascia")
    joined = (tube, corner.adjacent_outrigger, corner.outrigger)
    weakest = min((ALLOYS[part.alloy] for part in joined), key=lambda alloy: alloy.welded_ultimate)
    material, filler = Material(calc, weakest, welded=True), FILLERS[corner.welds.filler]
    allowable = welds.groove_stresses(calc, material, filler, "ASD", complete=True)[1]
    shape = RectangularTube(calc, tube.depth, tube.width, min(part.wall for part in joined))
    section = shape.depth, shape.width, shape.wall, shape.area, shape.inertia, shape.lateral_inertia
    group = f"corner_{side}_fascia"
    mitre, end = (effects.forces(f"{group}.{place}") for place in ("mitre", "end"))
    mitre, end = (forces._replace(moment=forces.moment + twist) for forces in (mitre, end))
    stress, labels = effects.governing(calc, mitre, mitre_stress, *section)
    calc.check(f"{group}.mitre_weld", stress, allowable, STRESS, clause("J.1"), labels)
    length = calc.given("L_w", corner.welds.length, SIZE, "Length of each weld at the square end")
    sizes = shape.width, shape.wall, length
    stress, labels = effects.governing(calc, end, _twisted_end_stress, *sizes)
    calc.check(f"{group}.end_weld", stress, allowable, STRESS, clause("J.1"), labels)


def check_side_bolts(
    calc: Calc, corner: CornerFrame, effects: Superposed, end: Channel, arm: Value = 0.0
) -> None:
    calc.heading("Through-bolts to the end outrigger")
    bolts = corner.side_bolts
    shear, tension = fastener_strengths(calc, bolts.bolt)
    count = calc.given("n", bolts.per_group, COUNT, "Bolts in a group")
    edge = calc.given("d_e", bolts.edge, SIZE, "Edge distance")
    diameter = calc.given("D_b", bolts.bolt.diameter, SIZE, "Diameter at the holes")
    joined: tuple[Tube | Channel, ...] = corner.adjacent_outrigger, end
    thinner = min(joined, key=lambda part: part.wall * ALLOYS[part.alloy].ultimate)
    wall = calc.given("t", thinner.wall, SIZE, "Wall of the weaker part")
    bearing = connections.bolt_bearing(
        calc, Material(calc, ALLOYS[thinner.alloy]), diameter, wall, edge, "ASD"
    )
    down, along, out = effects.design("bolts")
    force, sheared = effects.pressures.pick(np.sqrt(down**2 + out**2))
    force = calc.given("R", force, SMALL_FORCE, "Largest shear on a group, from the frame analysis")
    force = calc.step("V", force / count, SMALL_FORCE, "Shear on a bolt")
    calc.check("side_bolts.bearing", force, bearing, SMALL_FORCE, connections.BOLT_BEARING, sheared)
    pull = calc.given("R_t", along.max(axis=1), SMALL_FORCE, "Largest pull on a group, in any combination")
    hung = calc.given("R_v", down.max(axis=1), SMALL_FORCE, "Largest vertical force on a group")
    depth = calc.given("d", min(part.depth for part in joined), SIZE, "Depth over which the two bear")
    pull = calc.step("R_tw", pull + 2 * hung * arm / depth, SMALL_FORCE, "With the twist, about one edge")
    ratio = calc.step("U", force / shear + pull / (count * tension), RATIO, "Shear and tension together")
    calc.check("side_bolts.combined", ratio, 1.0, RATIO, SOURCE, sheared)


def splice_moment(calc: Calc, on: Forces) -> Value:
    """What a fascia's end passes to the other half of the frame: its moment about the mitre's axis."""
    moment = (on.moment + on.torque) / np.sqrt(calc.constant(2))
    return calc.step("M_s", moment, SMALL_MOMENT, "Moment about the mitre's axis")


def mitre_forces(effects: Superposed) -> Forces:
    """Those of whichever fascia passes more moment across the mitre."""
    front, rear = (effects.design(f"corner_{side}_fascia.mitre") for side in ("front", "rear"))
    larger = splice_moment(UNRECORDED, Forces(*front)) >= splice_moment(UNRECORDED, Forces(*rear))
    return Forces(*np.where(larger, front, rear))


def _splice_pull(calc: Calc, on: Forces, lever: Value, length: Value) -> Value:
    pull = splice_moment(calc, on) / lever + (on.axial + on.weak_shear) / 2 + on.weak_moment / length
    return calc.step("P_b", pull, SMALL_FORCE, "Pull at one bolt, before prying")


def check_splice(
    calc: Calc,
    splice: Splice,
    tube: Tube,
    effects: Superposed,
    at_mitre: Forces,
    length: Value,
    limit: float | None,
) -> None:
    """The pair of bolts nearest a fascia takes all of its moment. `length` is the corner outrigger's."""
    calc.heading("Through-bolts between the corner outriggers")
    lever = calc.given("a", splice.lever, SIZE, "Lever arm")
    pull, labels = effects.governing(calc, at_mitre, _splice_pull, lever, length)
    pried = calc.step(
        "T_b", calc.given("k_p", splice.prying, RATIO, "Prying") * pull, SMALL_FORCE, "With prying"
    )
    shear, tension = fastener_strengths(calc, splice.bolt)
    slip = (at_mitre.shear + at_mitre.axial + at_mitre.weak_shear).max(axis=1) / 2
    slip = calc.given("V_b", slip, SMALL_FORCE, "Half of the largest force at a fascia's end")
    ratio = calc.step("U", np.sqrt((pried / tension) ** 2 + (slip / shear) ** 2), RATIO, "Tension with shear")
    calc.check("splice.bolt", ratio, 1.0, RATIO, SOURCE, labels)

    material = Material(calc, ALLOYS[tube.alloy])
    d, t = (
        calc.given("d", tube.depth, SIZE, "Depth of the tube"),
        calc.given("t", tube.wall, SIZE, "Its wall"),
    )
    seat = calc.given("l_b", splice.bearing_length, SIZE, "Length in bearing")
    bearing = RUPTURE.available(1.33 * material.tensile_ultimate * t * seat, "ASD")
    bearing = calc.step("R_a", bearing, SMALL_FORCE, "Bearing on a flat surface", clause("J.8"))
    calc.check("splice.bearing", pried, bearing, SMALL_FORCE, clause("J.8"), labels)

    calc.remark("The tube's side spans between its flanges, fixed at both.")
    strip = calc.given("l_w", splice.wall_length, SIZE, "Length of the side that bends")
    strip = calc.step("l_e", np.minimum(strip, length / 2), SIZE, "At most half the tube")
    near = calc.step("b", d - lever, SIZE, "From the bolt to the nearer flange")
    moment = calc.step("M", pull * lever**2 * near / d**2, SMALL_MOMENT, "Moment in the side")
    holds = calc.step(
        "M_a", sheet_bending(calc, material) * strip * t**2 / 6, SMALL_MOMENT, "Allowable moment"
    )
    calc.check("splice.wall_bending", moment, holds, SMALL_MOMENT, clause("F.2"), labels)
    inertia = calc.step("I", strip * t**3 / 12, INERTIA, "Moment of inertia of the side")
    dent = 2 * pull * lever**3 * near**2 / (3 * material.modulus * inertia * (3 * lever + near) ** 2)
    dent = calc.step("Δ", dent, DEFLECTION, "Deflection of the side")
    check_deflection(calc, "splice.wall_deflection", dent, d, limit, labels)

    width = calc.given("b_p", splice.washer.width, SIZE, "Width of the washer plate")
    hole = calc.given("D_h", splice.hole, SIZE, "Diameter of the hole")
    over = calc.step("T_v", (width - hole) * t * material.tensile_ultimate / 3, SMALL_FORCE, "Pull-over")
    calc.check("splice.pull_over", pull, over, SMALL_FORCE, "Allowable stress", labels)
    thickness = calc.given("t_p", splice.washer.thickness, SIZE, "Thickness of the washer plate")
    holds = 8 * sheet_bending(calc, Material(calc, ALLOYS[splice.washer.alloy].rolled)) * thickness**2 / 6
    holds = calc.step("T_p", holds, SMALL_FORCE, "Pull that a square of the plate carries")
    calc.check("splice.washer", pull, holds, SMALL_FORCE, clause("F.2"), labels)
