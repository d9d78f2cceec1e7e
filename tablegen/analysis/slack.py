"""Finds which tension-only members are slack in each combination at each point, and solves each such state.

Within one state the frame is linear, so its unit cases superpose. Points whose combinations all fall in the
same states form a group. Each state answers for its own combinations, and is zero in the others.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tablegen.analysis.frame import Frame, Loading, MechanismError, Response, solve
from tablegen.analysis.scheme import Recipe, Scheme

MOST_TENSION_ONLY = 60
"""A state is a whole number, with a bit for each."""
_NO_FORCE = 1e-6
IDLE_STRAIN = 1e-5
"""A crossed tie that is shortened by less is idle: in steel that is 0.3 ksi, a hundredth of its yield."""


@dataclass(frozen=True)
class State:
    response: Response
    recipes: Mapping[str, Recipe]


@dataclass(frozen=True)
class Group:
    """`points` are positions among the loads given. With a `fault` they have no answer."""

    points: np.ndarray
    states: Sequence[State]
    fault: str = ""


class _Solutions:
    def __init__(self, frame: Frame, loading: Loading, pairs: np.ndarray) -> None:
        self.frame, self.loading, self.pairs = frame, loading, pairs
        self.ties = list(frame.tension_only)
        self.found: dict[int, Response | str] = {}

    def __getitem__(self, state: int) -> Response | str:
        if state not in self.found:
            slack = [tie for bit, tie in enumerate(self.ties) if state >> bit & 1]
            members = [
                replace(m, slack=True) if at in slack else m for at, m in enumerate(self.frame.members)
            ]
            try:
                self.found[state] = solve(replace(self.frame, members=members), self.loading, self.pairs)
            except MechanismError as error:
                self.found[state] = f"with {members[slack[0]].name} slack, {error}" if slack else str(error)
        return self.found[state]

    def pulls(self, response: Response) -> np.ndarray:
        """The tension that each would have, were it taut at its length in each unit case: (ties, cases)."""
        moved = response.displacements[self.ties, :, : response.cases]
        stiffness = self.frame.rigidities[0, self.ties] / self.frame.lengths[self.ties]
        return stiffness[:, None] * (moved[:, 6] - moved[:, 0])


def _next_states(solutions: _Solutions, state: int, pulls: np.ndarray) -> np.ndarray:
    """A stretched slack member is taken up first; else the most compressed taut one is let go.

    One of a crossed pair stays while it is idle, since the least sway would stretch it or its partner.
    """
    ties, partners = solutions.ties, solutions.frame.tension_only
    slack = (state >> np.arange(len(ties)) & 1).astype(bool)
    last = np.array([(other := partners[tie]) is not None and slack[ties.index(other)] for tie in ties])
    idle = last[:, None] & (-pulls < IDLE_STRAIN * solutions.frame.rigidities[0, ties][:, None])
    stretched, pressed = pulls * slack[:, None], -pulls * (~slack[:, None] & ~idle)
    pressed = pressed.round(6)  # mirror images must not be chosen between by rounding
    let_go = np.where(pressed.max(axis=0) > _NO_FORCE, state | 1 << pressed.argmax(axis=0), state)
    return np.where(stretched.max(axis=0) > _NO_FORCE, state & ~(1 << stretched.argmax(axis=0)), let_go)


def _settled(solutions: _Solutions, recipe: Recipe, loads: np.ndarray) -> np.ndarray:
    """The state of each (combination, point), or -1 where none is found."""
    linear = len(loads)
    found = np.zeros((len(recipe.names), loads.shape[1]), dtype=np.int64)
    moving = np.ones(found.shape, dtype=bool)
    for _ in range(4 * len(solutions.ties) + 4):
        before = found.copy()
        for state in np.unique(before[moving]).tolist():
            if isinstance(response := solutions[state], Response):
                combination, point = np.nonzero(moving & (before == state))
                by_amplitude = solutions.pulls(response)[:, recipe.terms[combination, :linear]]
                pulls = (by_amplitude * (recipe.factors[combination, :linear] * loads[:, point].T)).sum(
                    axis=2
                )
                found[combination, point] = _next_states(solutions, state, pulls)
        if not (moving := found != before).any():
            break
    return np.where(moving, -1, found)


def _group(solutions: _Solutions, scheme: Scheme, points: np.ndarray, signature: np.ndarray) -> Group:
    if (signature < 0).any():
        return Group(points, (), "no state of the tension-only members is in balance")
    ends = np.cumsum([len(recipe.names) for recipe in scheme.recipes.values()])
    found = []
    for state in np.unique(signature).tolist():
        if isinstance(response := solutions[state], str):
            return Group(points, (), response)
        recipes = {
            name: replace(recipe, factors=recipe.factors * own[:, None])
            for (name, recipe), own in zip(
                scheme.recipes.items(), np.split(signature == state, ends[:-1]), strict=True
            )
            if own.any()
        }
        found.append(State(response, recipes))
    return Group(points, found)


def states(frame: Frame, loading: Loading, scheme: Scheme, loads: np.ndarray) -> list[Group]:
    """`loads` is (amplitudes, points). Without tension-only members this may raise `MechanismError`."""
    if not frame.tension_only:
        return [
            Group(np.arange(loads.shape[1]), [State(solve(frame, loading, scheme.pairs), scheme.recipes)])
        ]
    solutions = _Solutions(frame, loading, scheme.pairs)
    every = np.vstack([_settled(solutions, recipe, loads) for recipe in scheme.recipes.values()])
    signatures, group = np.unique(every.T, axis=0, return_inverse=True)
    return [
        _group(solutions, scheme, np.flatnonzero(group.ravel() == at), signature)
        for at, signature in enumerate(signatures)
    ]
