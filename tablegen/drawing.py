"""Drawings as data: a product says what to draw, and `publish` decides how it looks on the page.

Coordinates are in any one unit with y up. Text, arrowheads and dimension offsets are in points,
so they keep their size whatever the scale.
"""

import math
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

XY: TypeAlias = tuple[float, float]
XYZ: TypeAlias = tuple[float, float, float]
Grade: TypeAlias = Literal["grade 1", "grade 2", "grade 3", "grade 4", "grade 5"]
"""A scale of colours for lines. Each is also darker and heavier than the last, so it reads in grey."""
Style: TypeAlias = (
    Literal["member", "light", "thin", "hidden", "load", "ground", "concrete", "module", "axis"] | Grade
)
Fixity: TypeAlias = Literal["pinned", "fixed", "spring"]
Anchor: TypeAlias = Literal["start", "middle", "end"]


@dataclass(frozen=True)
class Line:
    """A polyline. With a `width`, in drawing units, it is an outlined bar of that true width."""

    points: tuple[XY, ...]
    style: Style = "member"
    width: float = 0.0


@dataclass(frozen=True)
class Polygon:
    points: tuple[XY, ...]
    style: Style = "member"
    holes: tuple[tuple[XY, ...], ...] = ()


@dataclass(frozen=True)
class Circle:
    center: XY
    radius: float
    style: Style = "member"


@dataclass(frozen=True)
class Arrow:
    tail: XY
    head: XY


@dataclass(frozen=True)
class Support:
    """A support's symbol, which touches `at` from the side opposite to the unit vector `facing`."""

    at: XY
    fixity: Fixity = "pinned"
    facing: XY = (0.0, 1.0)


@dataclass(frozen=True)
class Label:
    """Text `offset` points (right, up) from `at`, joined to it by a line if `leader` is set."""

    at: XY
    text: str
    offset: XY = (0.0, 0.0)
    anchor: Anchor = "middle"
    leader: bool = False


@dataclass(frozen=True)
class Callout:
    """Text with a leader to one of `places`. It is put where it is clear of all else, at the page's scale."""

    places: tuple[XY, ...]
    text: str


@dataclass(frozen=True)
class Dimension:
    """A dimension line `offset` points to the left of start→end; negative is to the right."""

    start: XY
    end: XY
    text: str
    offset: float = 14.0


Shape: TypeAlias = Line | Polygon | Circle | Arrow | Support | Label | Callout | Dimension


@dataclass(frozen=True)
class SceneMember:
    """`ratio` is the worst of its `group`, or None if that has none.

    Its deflected shape is the polyline through each of `stations` plus its one of `movements`.
    """

    name: str
    group: str
    start: XYZ
    end: XYZ
    ratio: float | None = None
    fails: bool = False
    stations: tuple[XYZ, ...] = ()
    movements: tuple[XYZ, ...] = ()


@dataclass(frozen=True)
class SceneSupport:
    at: XYZ
    fixity: Fixity


@dataclass(frozen=True)
class SceneLoad:
    """A force on a node, or the intensity of a load `per_length` at one place along a member."""

    at: XYZ
    force: XYZ
    per_length: bool


@dataclass(frozen=True)
class Scene:
    """A structure in 3D, in inches and pounds with y up. `dataclasses.asdict` of it is valid JSON.

    The loads and the deflected shape are those of `combination`. A surface is its corners in order.
    """

    members: tuple[SceneMember, ...]
    supports: tuple[SceneSupport, ...] = ()
    surfaces: tuple[tuple[XYZ, ...], ...] = ()
    combination: str = ""
    loads: tuple[SceneLoad, ...] = ()


@dataclass
class Drawing:
    """Shapes in the order they are painted.

    `key` explains line styles, and `scene` is what it is a view of. On a page it needs `least_height` points
    for its dimensions to be read, and gains nothing from more than `most_height`.
    """

    title: str
    shapes: list[Shape] = field(default_factory=list)
    key: tuple[tuple[Style, str], ...] = ()
    scene: Scene | None = None
    least_height: float = 0.0
    most_height: float = math.inf

    def add(self, *shapes: Shape) -> None:
        self.shapes.extend(shapes)


def rectangle(left: float, bottom: float, right: float, top: float, style: Style = "member") -> Polygon:
    return Polygon(((left, bottom), (right, bottom), (right, top), (left, top)), style)
