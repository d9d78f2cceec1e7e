"""The lengths over which a member can buckle, where its spec gives none.

They err long. Nothing braces a member between its ends, and one that runs on into another is as long as both.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from tablegen.calc import Calc, Value
from tablegen.calc.sheet import Bound
from tablegen.parts.framing.analysis import Analysis
from tablegen.parts.framing.members import TIPPED_CANTILEVER, TIPPED_SPAN, beam_lengths
from tablegen.parts.members import Lengths
from tablegen.products.frame.loading import Loaded
from tablegen.products.frame.shape import Shape
from tablegen.products.frame.structure import Model
from tablegen.units import RATIO, SIZE

_IN_LINE = 0.995


@dataclass(frozen=True)
class Runs:
    """Members that continue one another, and what holds them."""

    model: Model

    def _ends(self, member: str) -> list[str]:
        return [self.model.canonical[node] for node in self.model.spec.topology.ends(member)]

    def _next(self, member: str, node: str, around_corners: bool) -> str | None:
        """The member that continues this one: in line or, at a corner that nothing holds, around it."""
        spec, topology, model = self.model.spec, self.model.spec.topology, self.model
        names = [name for name, canonical in model.canonical.items() if canonical == node]
        if any(name in spec.supports for name in names):
            return None
        others = {other for name in names for other in topology.members_at(name)} - {member}
        own, axis = spec.members[member], model.frame.axes[model.lines[member][0].pieces[0], 0]
        for name in sorted(others):
            other = spec.members[name]
            if (
                other.through
                or other.across
                or bool(other.every) != bool(own.every)
                or node not in self._ends(name)
            ):
                continue
            in_line = abs(model.frame.axes[model.lines[name][0].pieces[0], 0] @ axis) > _IN_LINE
            if in_line or (
                around_corners and len(others) == 1 and name not in spec.bars and not spec.basis.planar
            ):
                return name
        return None

    def holding(self, member: str, besides: Collection[str], anchors: Collection[str] = ()) -> set[str]:
        """Its bearings, less those where all that meets it rides on it: that reach no support or anchor."""
        spec, canonical = self.model.spec, self.model.canonical
        links = [
            {canonical[node] for node in nodes}
            for name, nodes in self.model.spec.topology.nodes_of.items()
            if name != member and name not in besides and not spec.members[name].through
        ]
        reached = {canonical[node] for node in (*spec.supports, *anchors)}
        while more := [link for link in links if link & reached and link - reached]:
            reached = reached.union(*more)
        return reached & {canonical[node] for node in self.model.spec.topology.bearings(member, besides)}

    def path(self, member: str, around_corners: bool) -> list[tuple[str, bool]]:
        """The members in order, each with whether it runs the same way."""
        path = [(member, True)]
        for side in (1, 0):
            last, node = member, self._ends(member)[side]
            while (name := self._next(last, node, around_corners)) and name not in dict(path):
                starts_here = self._ends(name)[0] == node
                path.insert(len(path) * side, (name, starts_here == bool(side)))
                last, node = name, self._ends(name)[starts_here]
        return path

    def run(self, member: str, around_corners: bool) -> tuple[float, float]:
        """Its whole length, and that of its longest cantilever."""
        spec, path = self.model.spec, self.path(member, around_corners)
        besides = [*dict(path), *(name for name, each in spec.members.items() if each.tension_only)]
        # What is tied to the next frame cannot turn on plan, so it keeps a post under it from twisting.
        tied = [
            node
            for name, each in spec.members.items()
            if each.through
            for node in spec.topology.nodes_of[name]
        ]
        length, held = 0.0, []
        for name, forward in path:
            line = self.model.lines[name][0]
            holding = self.holding(name, besides, () if spec.members[name].every else tied)
            own = (
                reach for (node, _), reach in zip(line.stations, line.reach, strict=True) if node in holding
            )
            held += [length + (reach if forward else line.reach[-1] - reach) for reach in own]
            length += line.reach[-1]
        flagpole = len(spec.supports) == 1 and not (spec.basis.repeat or spec.basis.planar)
        return length, length if flagpole or not held else max(min(held), length - max(held))


def models(analysis: Analysis[Loaded]) -> Iterator[tuple[np.ndarray, Model]]:
    """Each geometry's points that stand, and its model."""
    for batch in analysis.batches:
        for at, points in enumerate(batch.points):
            if len(points := points[points >= 0]):
                yield points, batch.structure_of(at).model


def _found(calc: Calc, shape: Shape, analysis: Analysis[Loaded], name: str) -> Lengths:
    member = shape.spec.members[name]
    if member.through:
        span = calc.given("L", shape.spacing, SIZE, "Between frames")
        return beam_lengths(calc, span, shape.overhang, held=member.held)
    if member.across or member.tension_only:
        length = calc.given("L", shape.length(name), SIZE, "Length")
        return Lengths(length, length, length)
    found = np.full((3, calc.size), np.nan)
    for points, model in models(analysis):
        runs = Runs(model)
        found[:, points] = np.array([runs.run(name, False)[0], *runs.run(name, True)])[:, None]
    length = calc.given("L", found[0], SIZE, "Length, with any member that continues it")
    if member.unbraced or name in shape.spec.bars:
        return Lengths(length, length, length)
    unbraced = calc.given("L_u", found[1], SIZE, "The same, around any corner that nothing holds")
    if not member.held:
        free = calc.given("L_o", found[2], SIZE, "Longest cantilever")
        unbraced = np.maximum(TIPPED_SPAN * unbraced, TIPPED_CANTILEVER * free)
        unbraced = calc.step("L_b", unbraced, SIZE, "Unbraced length, for a load that can tip it over")
    return Lengths(length, length, unbraced)


def lengths_of(calc: Calc, shape: Shape, analysis: Analysis[Loaded], name: str) -> Lengths:
    member, found = shape.spec.members[name], _found(calc, shape, analysis, name)
    sizes: list[Value] = [found.strong, found.weak, found.lateral]
    for at, (letter, axis) in enumerate((("x", "strong"), ("y", "weak"))):
        if member.effective:
            stated = shape((member.effective * 2)[at])
            sizes[at] = calc.given(f"L_c{letter}", stated, SIZE, f"Effective length, {axis} axis, as stated")
        elif member.k:
            k = calc.given(
                f"K_{letter}", shape((member.k * 2)[at]), RATIO, "Effective length factor, as stated"
            )
            calc.require(
                f"{name}.length",
                k >= 0.5,
                "its k is under 0.5, that of two fixed ends",
                bound=Bound("k", k, 0.5, RATIO, "Give a larger k"),
            )
            sizes[at] = calc.step(f"L_c{letter}", k * sizes[at], SIZE, f"Effective length, {axis} axis")
    if member.unbraced:
        sizes[2] = calc.given("L_b", shape(member.unbraced), SIZE, "Unbraced length, as stated")
    real = (sizes[0] > 0) & (sizes[1] > 0) & (sizes[2] > 0)
    calc.require(f"{name}.length", real | ~analysis.stands, "a stated length is not above zero")
    return Lengths(*sizes)
