"""What one outrigger hands to its bracket and wall anchors, in every load combination."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tablegen.calc import Calc, Labels, Value, plain
from tablegen.units import SMALL_FORCE, SMALL_MOMENT, Measure


class Actions(NamedTuple):
    """The forces of `WallForces`, with the two that reverse as magnitudes."""

    vertical: Value
    direct: Value
    lateral: Value
    pull_out: Value
    wall_moment: Value


@dataclass(frozen=True)
class WallForces:
    """ASD forces as plain arrays that broadcast to (points, combinations), in the order of `names`.

    Downward load is positive. `vertical` is the outrigger's end shear. `direct` is the vertical load that
    reaches the anchors without passing through the outrigger: the rear fascia's reaction. `lateral` acts
    along the wall and `pull_out` away from it; both may reverse. `bolt_moment` is the outrigger's moment
    at its through-bolts, and `wall_moment` that at the bracket's root, `Bracket.length` nearer the wall.
    """

    names: Sequence[str]
    vertical: Value
    lateral: Value
    pull_out: Value
    bolt_moment: Value
    wall_moment: Value
    direct: Value

    @property
    def actions(self) -> Actions:
        lateral, pull_out = np.absolute(self.lateral), np.absolute(self.pull_out)
        return Actions(self.vertical, self.direct, lateral, pull_out, self.wall_moment)


class Worst:
    """Finds the combination that governs an effect, and names its forces on the worksheet."""

    def __init__(self, calc: Calc, forces: WallForces) -> None:
        self.calc = calc
        self.names = tuple(forces.names)
        self.every = Actions(*np.broadcast_arrays(*map(np.atleast_2d, forces.actions)))
        self.rows = np.arange(len(self.every.vertical))
        self._last: tuple[np.ndarray, Actions] | None = None

    def __call__(
        self, effect: Callable[[Actions], Value], symbol: str, measure: Measure, meaning: str
    ) -> tuple[Value, Labels]:
        """The largest `effect`, as a step."""
        on, labels = self.actions(effect)
        return self.calc.step(symbol, effect(on), measure, meaning), labels

    def actions(self, effect: Callable[[Actions], Value]) -> tuple[Actions, Labels]:
        """The forces under which `effect` is largest. It must take no steps and vary only with them."""
        column = plain(effect(self.every)).argmax(axis=-1)
        if self._last is None or not np.array_equal(self._last[0], column):
            self._last = column, self._named(column)
        return self._last[1], Labels(self.names, column)

    def _named(self, column: np.ndarray) -> Actions:
        calc = self.calc
        if calc.recording:
            calc.remark(f"Under {self.names[column.item()]}:")
        vertical, direct, lateral, pull_out, moment = (force[self.rows, column] for force in self.every)
        return Actions(
            calc.given("R_y", vertical, SMALL_FORCE, "Outrigger's shear"),
            calc.given("R_f", direct, SMALL_FORCE, "Rear fascia's reaction"),
            calc.given("R_x", lateral, SMALL_FORCE, "Force along the wall"),
            calc.given("R_z", pull_out, SMALL_FORCE, "Force away from the wall"),
            calc.given("M_x", moment, SMALL_MOMENT, "Moment at the bracket's root"),
        )
