"""The parts that only a test can rate: which lack a rating, and how a rating is checked."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from tablegen.calc import Value
from tablegen.parts.fixings import TESTED
from tablegen.parts.framing.analysis import Analysis, Select
from tablegen.parts.framing.members import check_force, say_where
from tablegen.parts.sections.section import OPEN_STEEL
from tablegen.products.ground_mount.layout import Layout
from tablegen.products.ground_mount.loads import LoadedRow
from tablegen.units import FORCE, MOMENT, RATIO, Measure


def unrated(layout: Layout) -> dict[str, list[str]]:
    """The keys that the spec leaves out, by the part that they would rate."""
    modules, purlin, post = layout.modules, layout.purlin, layout.post

    def missing(table: str, model: object, *keys: str) -> list[str]:
        return [f"{table}.{key}" for key in keys if getattr(model, key) is None]

    seated = layout.girder.seat and post and post.seat
    struts = [prop.member for prop in layout.props]
    joints = ("joint_moment",) if seated else ("bracket", "joint_moment")
    clamp = ("clamp_uplift", "clamp_compression", "clamp_slip", "clamp_moment")
    head = ("head_tension", "head_compression", "head_shear", "head_moment")
    found = {
        "modules": []
        if modules.buyers_choice
        else missing("modules", modules, "rated_pressure", "rated_suction"),
        "module clamps": missing("modules", modules, "clamp_uplift", "end_clamp_uplift", "clamp_slip"),
        "purlin clamps": missing("purlin", purlin, *clamp),
        "purlin splices": missing("purlin", purlin, "splice") if purlin.spliced else [],
        "the struts' joints": sorted({key for strut in struts for key in missing("strut", strut, *joints)}),
        "the post head": missing("post", post, *head) if post else [],
    }
    return {part: keys for part, keys in found.items() if keys}


def rating_warnings(layout: Layout) -> list[str]:
    found = [
        f"No rating, so not checked: {part} ({', '.join(keys)})." for part, keys in unrated(layout).items()
    ]
    if layout.post and layout.post.section.form == OPEN_STEEL and not layout.post.hot_rolled:
        found.append(
            "The post is checked as hot-rolled steel. If it is cold-formed, distortional buckling is not "
            "checked: give it by its shape. If not, set post.hot_rolled."
        )
    return found


def _resultant(parts: Sequence[Value]) -> Value:
    return np.sqrt(reduce(np.add, (part**2 for part in parts)))


@dataclass(frozen=True)
class Rated:
    """Checks ratings under one set of combinations. Each demand is published too, rated or not."""

    analysis: Analysis[LoadedRow]
    combinations: str

    def force(
        self, id: str, rating: float | None, select: Select[LoadedRow], sign: int, meaning: str
    ) -> None:
        analysis, calc = self.analysis, self.analysis.calc
        calc.publish(id, lambda: analysis.largest(self.combinations, select, sign), FORCE, meaning)
        if rating is not None:
            capacity = calc.given("R_a", rating, FORCE, f"{meaning}, tested rating")
            check_force(analysis, self.combinations, select, sign, meaning, {id: (capacity, TESTED)})

    def resultant(
        self,
        id: str,
        rating: float | None,
        select: Select[LoadedRow],
        count: int,
        measure: Measure,
        meaning: str,
    ) -> None:
        """Of `count` forces or moments."""
        calc = self.analysis.calc

        def score(ratios: Any) -> Value:
            return _resultant([ratios[at] for at in range(count)])

        def largest() -> Value:
            return score(self.analysis.search(self.combinations, select, [1.0] * count)(score).effects)

        calc.publish(id, largest, measure, meaning)
        if rating is not None:
            worst = self.analysis.search(self.combinations, select, [rating] * count)(
                score, only_checked=True
            )
            say_where(calc, meaning, worst)
            letter = "M" if measure is MOMENT else "R"
            capacity = calc.given(f"{letter}_a", rating, measure, f"{meaning}, tested rating")
            demand = calc.given(f"{letter}_r", score(worst.effects), measure, f"{meaning}, resultant")
            calc.check(id, demand, capacity, measure, TESTED, worst.combination)

    def together(
        self,
        id: str,
        select: Select[LoadedRow],
        capacities: Sequence[Value | tuple[Value, Value]],
        meaning: str,
        clause: str,
    ) -> None:
        """An axial force and two moments, whose ratios add. The first may have (compression, tension)."""
        calc, axial = self.analysis.calc, capacities[0]
        search = self.analysis.search(self.combinations, select, capacities)
        worst = search(lambda r: r[0] + r[1] + r[2], only_checked=True)
        say_where(calc, meaning, worst)
        force = calc.given("P_r", worst.effects[0], FORCE, "Axial force, tension positive")
        strong = calc.given("M_x", worst.effects[1], MOMENT, "Strong-axis moment")
        weak = calc.given("M_y", worst.effects[2], MOMENT, "Weak-axis moment")
        axial = np.where(force < 0, *axial) if isinstance(axial, tuple) else axial
        total = np.absolute(force) / axial + np.absolute(strong) / capacities[1]
        total = calc.step("U", total + np.absolute(weak) / capacities[2], RATIO, meaning)
        calc.check(id, total, 1.0, RATIO, clause, worst.combination)
