"""Our own results, for another program's to be compared with: the extremes of each set of combinations."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from tablegen.analysis.envelope import Envelope, first_largest
from tablegen.analysis.frame import Effects, Response
from tablegen.analysis.slack import State
from tablegen.export.model import ACTIONS, MOVEMENTS, Figure, Model, tidy
from tablegen.parts.framing.analysis import Analysed

SHARES = np.linspace(0, 1, 21)
_NOTHING = 1e-5
"""In pounds and inches. Less is what symmetry or a release makes zero."""

Quantity = tuple[str, int, int, tuple[int, int]]
"""A name, its component, the sign that is sought or 0 for either, and its powers of force and length."""

_FORCE, _MOMENT = (1, 0), (1, 1)
_FORCES: Sequence[Quantity] = (
    ("tension", 0, 1, _FORCE),
    ("compression", 0, -1, _FORCE),
    ("shear Fy", 1, 0, _FORCE),
    ("shear Fz", 2, 0, _FORCE),
    ("torque Mx", 3, 0, _MOMENT),
    ("moment Mz", 4, 0, _MOMENT),
    ("moment My", 5, 0, _MOMENT),
)
_REACTIONS: Sequence[Quantity] = [
    (f"reaction {mark}{action}", at, sign, _FORCE if at < 3 else _MOMENT)
    for at, action in enumerate(ACTIONS)
    for mark, sign in (("+", 1), ("-", -1))
]
_MOVEMENTS: Sequence[Quantity] = [(f"movement {MOVEMENTS[at]}", at, 0, (0, 1)) for at in range(3)]


@dataclass(frozen=True)
class _Part:
    """`places` are indices of nodes, or of members with a share of their length."""

    name: str
    quantities: Sequence[Quantity]
    places: Sequence[tuple[int, float | None]]
    read: Callable[[Response], np.ndarray]


def _of_nodes(what: str, nodes: list[int], response: Response) -> np.ndarray:
    return np.asarray(getattr(response, what)[nodes])


def _of_members(places: Sequence[tuple[int, float]], response: Response) -> np.ndarray:
    return response.forces_at(*map(np.array, zip(*places, strict=True)))


def _parts(model: Model, given: Analysed) -> Iterator[_Part]:
    frame = given.frame
    supports = [number - 1 for number in sorted({*model.supports, *model.springs})]
    for name, quantities, what, nodes in (
        ("supports", _REACTIONS, "reactions", supports),
        ("nodes", _MOVEMENTS, "movements", list(range(len(frame.nodes)))),
    ):
        yield _Part(name, quantities, [(node, None) for node in nodes], partial(_of_nodes, what, nodes))
    for group, members in frame.groups.items():
        tie = members[0] in frame.tension_only
        places = [(member, share) for member in members for share in ([0.5] if tie else SHARES.tolist())]
        yield _Part(group, _FORCES[:1] if tie else _FORCES, places, partial(_of_members, places))


def _first_order(envelope: Envelope) -> np.ndarray:
    """Each combination's factor on each unit case: (cases, combinations)."""
    recipe, linear = envelope.recipe, envelope.linear
    factors = np.zeros((recipe.cases, len(recipe.names)))
    at = recipe.terms[:, :linear], np.arange(len(recipe.names))[:, None]
    np.add.at(factors, at, recipe.factors[:, :linear] * envelope.amplitudes[:, 0])
    return factors


def add_figures(
    model: Model, given: Analysed, states: Sequence[State], names: Mapping[tuple[str, int], str]
) -> None:
    parts = [(part, [part.read(state.response) for state in states]) for part in _parts(model, given)]
    for among, recipe in given.scheme.recipes.items():
        envelopes = {
            at: Envelope(state.response.instability, state.recipes[among], given.amplitudes[:, None])
            for at, state in enumerate(states)
            if among in state.recipes
        }
        factors = {at: _first_order(envelope) for at, envelope in envelopes.items()}
        for part, values in parts:
            # Each state of the tension-only members is zero in the combinations of the others.
            found = np.sum([values[at][..., : recipe.cases] @ own for at, own in factors.items()], axis=0)
            for quantity, component, sign, powers in part.quantities:
                sizes = sign * found[:, component] if sign else np.abs(found[:, component])
                if sizes.max() < _NOTHING:
                    continue
                place, row = divmod(int(first_largest(sizes.ravel())), len(recipe.names))
                first = second = sizes[place, row]
                if given.second_order:
                    low, high = sum(
                        envelope.bounds(Effects(values[at][[place]], ("",)), np.array([row]))
                        for at, envelope in envelopes.items()
                    )[:, component, 0, 0]  # type: ignore[index]
                    second = high if found[place, component, row] > 0 else -low
                (index, share), size = part.places[place], model.units.size(*powers)
                where = index + 1, None if share is None else tidy(share), names[among, row]
                model.figures.append(
                    Figure(among, part.name, quantity, *where, tidy(first / size, 6), tidy(second / size, 6))
                )
