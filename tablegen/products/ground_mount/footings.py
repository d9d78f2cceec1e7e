"""Hands a solved row's reactions to its foundations."""

import numpy as np

from tablegen.analysis.cases import Bounds
from tablegen.analysis.rows import Rows
from tablegen.calc import Calc
from tablegen.parts.foundations import (
    Anchor,
    Ballast,
    BlockLoads,
    Pier,
    Post,
    Soil,
    Spacing,
    check_anchors,
    check_ballast,
    check_pier,
    check_pier_concrete,
    check_pile,
    check_socket,
    publish_reactions,
)
from tablegen.parts.foundations.anchors import Covered, foot_strengths
from tablegen.parts.framing.analysis import Analysis
from tablegen.parts.framing.supports import FOR_PIERS, for_anchors
from tablegen.products.ground_mount import effects
from tablegen.products.ground_mount.layout import Layout
from tablegen.products.ground_mount.loads import LoadedRow
from tablegen.products.ground_mount.model import Foundation
from tablegen.spec.variables import Point


def check_foundations(
    analysis: Analysis[LoadedRow],
    point: Point,
    layout: Layout,
    foundation: Foundation,
    soil: Soil,
    on_block: BlockLoads,
) -> None:
    calc, rear, ballast, pier = analysis.calc, layout.rear, foundation.ballast, foundation.pier
    feet, sets = {"front": 0, "rear": 1} if rear else {"": 0}, analysis.scheme.sets
    along = Spacing(point["span"], "span")

    def loads(combinations: str, *feet: int, constants: np.ndarray | None = None) -> Bounds | Rows:
        select = effects.on_feet(layout, *feet)
        if pier:
            return analysis.bounds(combinations, select, FOR_PIERS, only_standing=True)
        # Many points need few of the rows. A spot check shows every result, so it takes them all.
        rows = analysis.rows(combinations, select, constants)
        return rows.every() if calc.is_spot_check else rows

    dead = [next(load.factor for load in c.loads if load.amplitude == "dead") for c in sets["ASD"]]
    service = loads("ASD", *feet.values(), constants=np.array(dead))
    publish_reactions(calc, service, "reaction", "ASD reaction")
    if pier:
        assert isinstance(service, Bounds)
        _pier(calc, point, layout, pier, soil, service)
    if ballast and rear:
        check_ballast(calc, ballast, soil, service, rear.foot, spacing=along, own_loads=on_block)
    factored = {name: loads("LRFD", foot) for name, foot in feet.items()}
    for name, own in factored.items():
        prefix = f"{name}_" if name else ""
        publish_reactions(calc, own, f"{prefix}factored", f"LRFD {name} reaction".replace("  ", " "))
        if foundation.pile:
            spacings = [along, Spacing(rear.foot)] if rear else [along]
            check_pile(calc, foundation.pile, own, f"{prefix}pile", spacings=spacings)
    if pier:
        on_post = factored[""]
        assert isinstance(service, Bounds) and isinstance(on_post, Bounds)
        check_pier_concrete(calc, pier, on_post)
        _socket(calc, layout, pier, service, on_post)
    if ballast and foundation.anchor:
        _anchors(analysis, layout, foundation.anchor, ballast, *factored.values())


def _anchors(
    analysis: Analysis[LoadedRow], layout: Layout, anchor: Anchor, ballast: Ballast, *feet: Bounds | Rows
) -> None:
    assert layout.rear
    apart, combinations = layout.rear.foot, analysis.scheme.sets["LRFD"]

    def covered(rows: Bounds | Rows, foot: int, count: int) -> Bounds | Covered:
        def bounds() -> Bounds:
            shortlist = for_anchors(
                anchor, count, foot_strengths(anchor, ballast, count, apart), combinations
            )
            return analysis.bounds("LRFD", effects.on_feet(layout, foot), shortlist)

        return rows if isinstance(rows, Bounds) else Covered(rows.covers(rows.alike()), bounds)

    front, rear = map(covered, feet, (0, 1), (anchor.front_count, anchor.rear_count))
    check_anchors(analysis.calc, anchor, ballast, front, rear, apart, combinations=combinations)


def _pier(calc: Calc, point: Point, layout: Layout, pier: Pier, soil: Soil, service: Bounds) -> None:
    post = layout.post
    assert post
    head = layout.on_girder(layout.post_position, point["tilt"])[1]
    highest = head if post.pier_force == "at the head" else None
    check_pier(
        calc, pier, soil, service, highest, spacing=Spacing(point["span"], "span"), embedment=post.embedment
    )


def _socket(calc: Calc, layout: Layout, pier: Pier, service: Bounds, factored: Bounds) -> None:
    """An open post is too limp in torsion to twist its socket."""
    post = layout.post
    assert post
    if post.embedment:
        check_socket(
            calc, pier, Post(post.section.depth, post.section.width, post.embedment), service, factored
        )
    else:
        calc.warn("The post's socket in its pier is not checked: give post.embedment.")
