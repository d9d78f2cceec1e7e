"""The outlines of named shapes, from outside dimensions and inside radii. A web stands upright."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass

from tablegen.errors import InputError
from tablegen.sections.outline import Outline
from tablegen.sections.outlines.curves import Path, circle, outline_of, rounded, wall_along


@dataclass(frozen=True)
class Sizes:
    """`web` and `flange` are thicknesses. A `bent` wall is round outside, even with no inside radius."""

    depth: float
    width: float
    web: float = 0.0
    flange: float = 0.0
    radius: float = 0.0
    lip: float = 0.0
    lip_angle: float = math.pi / 2
    slot: float = 0.0
    bent: bool = False


def _folded(s: Sizes, *line: complex, closed: bool = False) -> list[Path]:
    return wall_along(line, s.web, [s.radius] * len(line) if s.radius or s.bent else None, closed)


def _lipped_flange(s: Sizes) -> Path:
    """The top one's midline, from the web."""
    t, bevel = s.web, s.web / 2 * math.tan(s.lip_angle / 2)
    corner = complex(s.width - t / 2 - bevel, (s.depth - t) / 2)
    return [1j * corner.imag, corner, corner + (s.lip - bevel) * cmath.exp(-1j * s.lip_angle)]


def beside_hole(s: Sizes, hole: float) -> Outline:
    """The part of a lipped shape above a hole at mid-depth, where its origin stays."""
    return outline_of(*_folded(s, 0.5j * hole, *_lipped_flange(s)))


def _lipped(s: Sizes, zee: bool) -> list[Path]:
    if s.lip * math.sin(s.lip_angle) >= s.depth / 2 and not zee:
        raise InputError("its lips meet")
    top = _lipped_flange(s)
    return _folded(s, *(-point if zee else point.conjugate() for point in top[::-1]), *top)


def _mirrored(s: Sizes, *right: complex) -> list[Path]:
    return _folded(s, *(-point.conjugate() for point in right[::-1]), *right)


def _hat(s: Sizes) -> list[Path]:
    side, rise = (s.width - s.web) / 2, s.depth - s.web
    return _mirrored(s, complex(side, rise), side, s.width / 2 + s.lip)


def _strut(s: Sizes) -> list[Path]:
    side, top, edge = (s.width - s.web) / 2, s.depth - s.web, (s.slot + s.web) / 2
    if s.lip >= top:
        raise InputError("its lips reach its back")
    return _mirrored(s, side, complex(side, top), complex(edge, top), complex(edge, top + s.web / 2 - s.lip))


def _tube(s: Sizes) -> list[Path]:
    across, up = s.width - s.web, 1j * (s.depth - s.web)
    return _folded(s, 0, across, across + up, up, closed=True)


def _filleted(s: Sizes, *corners: complex) -> list[Path]:
    """Counterclockwise corners, with a fillet in each that is re-entrant."""
    turns = ((corners[(at + 1) % len(corners)] - c) / (c - corners[at - 1]) for at, c in enumerate(corners))
    return [rounded(corners, [s.radius * (turn.imag < 0) for turn in turns])]


def _channel(s: Sizes) -> list[Path]:
    d, b, w, f = 1j * s.depth, s.width, s.web, 1j * s.flange
    if s.bent:
        return _folded(s, b - w / 2, 0, d - f, d - f + b - w / 2)
    return _filleted(s, 0, b, b + f, w + f, w + d - f, b + d - f, b + d, d)


def _angle(s: Sizes) -> list[Path]:
    d, b, t = 1j * s.depth, s.width, s.web
    if s.bent:
        return _folded(s, b - t / 2, 0, d - 0.5j * t)
    return _filleted(s, 0, b, b + 1j * t, t + 1j * t, t + d, d)


def _flanged(s: Sizes, tee: bool) -> list[Path]:
    d, b, w, f = 1j * s.depth, s.width / 2, s.web / 2, 1j * s.flange
    right = [*([w] if tee else [b, b + f, w + f]), w + d - f, b + d - f, b + d]
    return _filleted(s, *right, *(-point.conjugate() for point in right[::-1]))


_BUILDERS: dict[str, Callable[[Sizes], list[Path]]] = {
    "lipped channel": lambda s: _lipped(s, zee=False),
    "lipped zee": lambda s: _lipped(s, zee=True),
    "hat": _hat,
    "strut": _strut,
    "pipe": lambda s: [circle(s.depth), circle(s.depth - 2 * s.web)],
    "tube": _tube,
    "channel": _channel,
    "I": lambda s: _flanged(s, tee=False),
    "angle": _angle,
    "tee": lambda s: _flanged(s, tee=True),
    "rod": lambda s: [circle(s.depth)],
    "bar": lambda s: [[0, s.width, complex(s.width, s.depth), 1j * s.depth]],
}
SHAPES = tuple(_BUILDERS)


def named_outline(shape: str, sizes: Sizes) -> Outline:
    walls_across = 2 if shape in ("pipe", "tube", "hat", "strut", "lipped channel") else 1
    walls_up = 1 if shape in ("angle", "tee") else 2
    if walls_across * sizes.web >= sizes.width or walls_up * sizes.flange >= sizes.depth:
        raise InputError("its walls are too thick for its size")
    try:
        return outline_of(*_BUILDERS[shape](sizes))
    except InputError as error:
        if "point" not in str(error) and "corners" not in str(error):
            raise
        raise InputError("a lip or a side is too short for its wall and radius") from None
