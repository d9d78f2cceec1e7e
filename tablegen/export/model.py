"""A model in the terms that every frame program has. Nodes and members are numbered from 1, and y is up."""

from collections.abc import Container
from dataclasses import dataclass, field
from typing import NamedTuple

from tablegen.analysis.frame.model import Vector

MOVEMENTS = ("DX", "DY", "DZ", "RX", "RY", "RZ")
ACTIONS = ("FX", "FY", "FZ", "MX", "MY", "MZ")


class Units(NamedTuple):
    """Their names, and their sizes in pounds and inches."""

    force: str
    length: str
    force_size: float
    length_size: float

    def size(self, force: int, length: int) -> float:
        """Of the unit with these powers."""
        return float(self.force_size**force * self.length_size**length)


class Section(NamedTuple):
    modulus: float
    shear_modulus: float
    area: float
    inertia_weak: float
    inertia_strong: float
    torsion_constant: float


class Member(NamedTuple):
    """`depth` is its local y. `releases` are the local axes about which its start and its end turn freely."""

    name: str
    start: int
    end: int
    section: str
    depth: Vector
    releases: tuple[str, str]


@dataclass
class Case:
    """In global axes: (member, action, at its start, at its end) per length, and (node, action, size)."""

    on_members: list[tuple[int, str, float, float]]
    on_nodes: list[tuple[int, str, float]]


@dataclass
class Combination:
    """`sets` are those that it is in. `slack` are the tension-only members that carry nothing in it."""

    factors: dict[str, float]
    slack: tuple[int, ...]
    sets: list[str] = field(default_factory=list)


class Figure(NamedTuple):
    """One of our results: an extreme over a set of combinations. `share` is along a member; a node has none.

    `second_order` is the value with P-Δ, at the same place and in the same combination.
    """

    set: str
    part: str
    quantity: str
    number: int
    share: float | None
    combination: str
    first_order: float
    second_order: float


@dataclass
class Model:
    """`levels` give each set the multiple of its loads at which its second-order effects are found."""

    units: Units
    title: str = ""
    source: list[str] = field(default_factory=list)
    verdict: str = ""
    notes: list[str] = field(default_factory=list)
    others: tuple[str, ...] = ()
    nodes: dict[int, Vector] = field(default_factory=dict)
    sections: dict[str, Section] = field(default_factory=dict)
    members: dict[int, Member] = field(default_factory=dict)
    supports: dict[int, tuple[str, ...]] = field(default_factory=dict)
    springs: dict[int, dict[str, float]] = field(default_factory=dict)
    tension_only: tuple[int, ...] = ()
    cases: dict[str, Case] = field(default_factory=dict)
    combinations: dict[str, Combination] = field(default_factory=dict)
    levels: dict[str, float] = field(default_factory=dict)
    figures: list[Figure] = field(default_factory=list)


def tidy(value: float, digits: int = 8) -> float:
    return float(f"{value:.{digits}g}") + 0.0


def unused(name: str, taken: Container[str]) -> str:
    """The name, numbered if it is taken."""
    found, count = name, 1
    while found in taken:
        count += 1
        found = f"{name} [{count}]"
    return found
