"""Where the anchors stand in the concrete, and where each edition keeps its clauses."""

from dataclasses import dataclass

from tablegen.calc import Value

EDITIONS = ("ACI 318-05", "ACI 318-19")

_CLAUSES = {
    "steel tension": ("D.5.1", "17.6.1"),
    "tension breakout": ("D.5.2", "17.6.2"),
    "pullout": ("D.5.3", "17.6.3"),
    "blowout": ("D.5.4", "17.6.4"),
    "bond": ("with AC308 3.3", "17.6.5"),
    "steel shear": ("D.6.1", "17.7.1"),
    "shear breakout": ("D.6.2", "17.7.2"),
    "pryout": ("D.6.3", "17.7.3"),
    "interaction": ("D.7", "17.8"),
    "edges": ("D.8", "17.9"),
}


def clause(edition: str, subject: str) -> str:
    return f"{edition} {_CLAUSES[subject][EDITIONS.index(edition)]}"


@dataclass(frozen=True)
class Layout:
    """One anchor, or two `spacing` apart, on the centerline of a long block and near one of its ends.

    `end` runs from the outer anchor to that end, `back` from the inner anchor to the concrete's limit the
    other way, and `side` to each long face. A rectangular group has `lines` of `count` anchors, `gauge`
    apart, and `side` runs from the outer lines.
    """

    edition: str
    count: int
    diameter: Value
    embedment: Value
    spacing: Value
    end: Value
    back: Value
    side: Value
    thickness: Value
    concrete: Value
    lines: int = 1
    gauge: Value = 0.0
