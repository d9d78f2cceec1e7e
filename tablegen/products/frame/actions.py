"""What acts on a frame: its unit cases, the ways in which each type of load can act, and their sizes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from tablegen.analysis.cases import Load
from tablegen.calc import Value
from tablegen.products.frame.spreading import EVEN, Profile

ON_MEMBERS, ON_FIXINGS = "members", "fixings"
"""The parts of a surface's carrier that have their own wind, as components."""


@dataclass(frozen=True)
class Way:
    """One way in which a type of load acts. A `partial` one does not combine with a `minor` one.

    A `plumb` one may have no lateral part, whatever its type.
    """

    label: str
    loads: tuple[Load, ...]
    partial: bool = False
    minor: bool = False
    plumb: bool = False


@dataclass(frozen=True)
class UnitCase:
    """A pressure on the surface, and wind on the members along (x, z).

    The pressure acts towards the surface's top, down on its plan, or along x on its elevation. `bare` wind
    takes a coefficient of one on every member that catches any.
    """

    acts: Literal["normal", "plan", "elevation"] | None = None
    up: Profile = EVEN
    sideways: Profile = EVEN
    drag: tuple[Value, Value] = (0.0, 0.0)
    bare: bool = False
    by_member: bool = False
    """Whether each member that runs through takes the profile's value at its own place."""
    level: Value = 0.0
    """An even pressure besides, along x on the surface's whole area."""


@dataclass
class Actions:
    """`ways` are by symbol, and `components` replace those of wind for a part."""

    amplitudes: dict[str, Value] = field(default_factory=lambda: {"dead": 1.0})
    cases: dict[str, UnitCase] = field(default_factory=dict)
    ways: dict[str, list[Way]] = field(default_factory=dict)
    components: dict[str, list[Way]] = field(default_factory=dict)
    redundancy: float = 1.0
    importance: Value = 1.0

    def case(self, name: str, amplitude: str, case: UnitCase) -> Load:
        self.cases[name] = case
        return Load(name, amplitude, 1.0)

    def add(self, symbol: str, label: str, loads: Sequence[Load], **marks: bool) -> None:
        self.ways.setdefault(symbol, []).append(Way(label, tuple(loads), **marks))
