"""Builds and solves the distinct geometries among some points, as few stacks of like frames."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Generic, Protocol, TypeVar

import numpy as np

from tablegen.analysis.envelope import Envelope
from tablegen.analysis.frame import Effects, Frame, Loading, MechanismError, Response
from tablegen.analysis.frame.shared import SOLUTIONS
from tablegen.analysis.scheme import Recipe, Scheme
from tablegen.analysis.screen import Corners
from tablegen.analysis.search import EffectSearch
from tablegen.analysis.slack import states

FEW_POINTS = 24
"""A stack's frames all take as many points as the one with most. Below this, that waste does not matter."""
MOST_FRAMES = 8
MOST_ENTRIES = 1_000_000
"""Of a stack's flexibility matrices together."""


class Structure(Protocol):
    @property
    def frame(self) -> Frame: ...
    @property
    def loading(self) -> Loading: ...


S = TypeVar("S", bound=Structure)
Select = Callable[[S, Response], Effects]


@dataclass(frozen=True)
class FromResponse:
    """A `Select` that needs no structure, and so can read a whole stack at once."""

    read: Callable[[Response], Effects]

    def __call__(self, _: object, response: Response) -> Effects:
        return self.read(response)


def padded(effects: Effects, places: int) -> Effects:
    """With its last place repeated, where a geometry has fewer than others."""
    if len(effects.places) == places:
        return effects
    index = np.minimum(np.arange(places), len(effects.places) - 1)
    return Effects(effects.values.take(index, axis=-3), tuple(effects.places[at] for at in index))


@dataclass(frozen=True)
class Solved(Generic[S]):
    """One frame of a batch."""

    points: np.ndarray
    structure: S
    response: Response
    envelopes: Mapping[str, Envelope]


@dataclass
class Batch(Generic[S]):
    """A solved stack. `points` is (frames, columns), and holds -1 where a frame has no more points.

    `structure_of` gives each frame's own structure. `whole` is that of the stack, if it was built as one.
    """

    points: np.ndarray
    loads: np.ndarray
    response: Response
    recipes: Mapping[str, Recipe]
    structure_of: Callable[[int], S]
    whole: S | None = None

    def __post_init__(self) -> None:
        self._envelopes: dict[str, Envelope] = {}
        self._corners: dict[str, Corners] = {}

    @cached_property
    def amplitudes(self) -> np.ndarray:
        """(frames, amplitudes, columns). An empty column repeats another, which leaves the range as it is."""
        taken = np.where(self.points < 0, self.points.max(axis=1, keepdims=True), self.points)
        return np.ascontiguousarray(self.loads[:, taken].swapaxes(0, 1))

    def keeping(self, wanted: np.ndarray) -> "Batch[S]":
        """With only the points that are `wanted`, and no column that is left empty."""
        kept = wanted[self.points]
        if (kept == (self.points >= 0)).all():
            return self
        return replace(self, points=np.where(kept, self.points, -1).compress(kept.any(axis=0), axis=1))

    def envelope(self, combinations: str) -> Envelope:
        if combinations not in self._envelopes:
            envelope = Envelope(self.response.instability, self.recipes[combinations], self.amplitudes)
            self._envelopes[combinations] = envelope
        return self._envelopes[combinations]

    def search(self, combinations: str, effects: Effects, capacities: np.ndarray) -> EffectSearch:
        if combinations not in self._corners:
            self._corners[combinations] = Corners(self.envelope(combinations))
        return EffectSearch(self.envelope(combinations), self._corners[combinations], effects, capacities)

    def select(self, select: Select[S]) -> Effects:
        if self.whole is not None or isinstance(select, FromResponse):
            return select(self.whole, self.response)  # type: ignore[arg-type]
        each = [select(structure, response) for structure, response in self._frames]
        longest = max(each, key=lambda effects: len(effects.places))
        return Effects(np.stack([padded(own, len(longest.places)).values for own in each]), longest.places)

    @cached_property
    def _frames(self) -> list[tuple[S, Response]]:
        structures = map(self.structure_of, range(len(self.points)))
        members = self.response.frame.members  # which say what is slack
        return [
            (
                own,
                self.response.at(
                    at, replace(own.frame, members=members) if own.frame.tension_only else own.frame
                ),
            )
            for at, own in enumerate(structures)
        ]

    def solved(self) -> Iterator[Solved[S]]:
        for points, (structure, response) in zip(self.points, self._frames, strict=True):
            if len(points := points[points >= 0]):
                envelopes = {
                    name: Envelope(response.instability, recipe, self.loads[:, points])
                    for name, recipe in self.recipes.items()
                }
                yield Solved(points, structure, response, envelopes)


def _alike_in_size(geometries: Sequence[np.ndarray]) -> Iterator[list[np.ndarray]]:
    """In runs of which each has at least half the points of the first."""
    run: list[np.ndarray] = []
    for points in sorted(geometries, key=len, reverse=True):
        if run and (len(run) == MOST_FRAMES or len(run[0]) > max(2 * len(points), FEW_POINTS)):
            yield run
            run = []
        run.append(points)
    yield run


def _as_rows(geometries: Sequence[np.ndarray]) -> np.ndarray:
    rows = np.full((len(geometries), max(map(len, geometries))), -1)
    for row, points in zip(rows, geometries, strict=True):
        row[: len(points)] = points
    return rows


class Batches(Generic[S]):
    """`build` makes the loaded structure of a point, by its index. If it `stacks`, it also takes an array of
    indices, and the selects that are used with it read such a stack.

    `faults` holds the points that have no solution, by the reason.
    """

    def __init__(self, scheme: Scheme, loads: np.ndarray, build: Callable[[Any], S], stacks: bool) -> None:
        self.scheme, self.loads, self.build, self.stacks = scheme, loads, build, stacks
        self.every: list[Batch[S]] = []
        self.faults: dict[str, list[np.ndarray]] = defaultdict(list)

    def add(self, geometries: Sequence[np.ndarray]) -> None:
        """Each is the points of one geometry."""
        for run in _alike_in_size(geometries):
            if self.stacks:
                self._add_stack(run)
                continue
            alike: dict[object, list[tuple[np.ndarray, S]]] = defaultdict(list)
            for points in run:
                try:
                    structure = self.build(points[0])
                except MechanismError as error:
                    self.faults[str(error)].append(points)
                    continue
                if structure.frame.tension_only:
                    self._add_states(points, structure)
                else:
                    alike[structure.frame.layout].append((points, structure))
            for built in alike.values():
                self._add_stack(*zip(*built, strict=True))

    def _add_stack(self, geometries: Sequence[np.ndarray], structures: Sequence[S] = ()) -> None:
        points = _as_rows(geometries)
        firsts, whole, build = points[:, 0].copy(), None, self.build
        try:
            if structures:
                frame = Frame.stacked([each.frame for each in structures])
                loading = Loading.stacked(frame, [each.loading for each in structures])
            else:
                whole = build(firsts)
                frame, loading = whole.frame, whole.loading
            if len(points) > 1 and len(points) * (6 * len(frame.nodes)) ** 2 > MOST_ENTRIES:
                return self._add_halves(geometries, structures)
            response = SOLUTIONS.solve(frame, loading, self.scheme.pairs)
        except MechanismError as error:
            if len(points) > 1:
                return self._add_halves(geometries, structures)
            return self.faults[str(error)].append(geometries[0])
        own = structures.__getitem__ if structures else lambda at: build(firsts[at])
        return self.every.append(Batch(points, self.loads, response, self.scheme.recipes, own, whole))

    def _add_halves(self, geometries: Sequence[np.ndarray], structures: Sequence[S]) -> None:
        for half in (slice(len(geometries) // 2), slice(len(geometries) // 2, None)):
            self._add_stack(geometries[half], structures[half])

    def _add_states(self, points: np.ndarray, structure: S) -> None:
        """A point is in several batches if members go slack: each answers for its own combinations."""
        for group in states(structure.frame, structure.loading, self.scheme, self.loads[:, points]):
            if group.fault:
                self.faults[group.fault].append(points[group.points])
            for state in group.states:
                response = state.response.at(None, Frame.stacked([state.response.frame]))
                own = points[None, group.points]
                self.every.append(Batch(own, self.loads, response, state.recipes, lambda _: structure))
