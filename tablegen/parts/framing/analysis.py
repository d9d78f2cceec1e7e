"""Analyses each distinct geometry among a calculation's points, and answers for all the points at once."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter
from typing import Any, Generic, Protocol

import numpy as np

from tablegen.analysis.cases import Bounds
from tablegen.analysis.envelope import LARGEST_INSTABILITY, first_largest
from tablegen.analysis.frame import Effects, Frame, Loading, MechanismError
from tablegen.analysis.rows import Rows, Stack
from tablegen.analysis.scheme import Scheme
from tablegen.analysis.screen import Score
from tablegen.calc import Calc, Labels, Value, plain
from tablegen.calc.record import Attachment
from tablegen.parts.framing.batches import Batch, Batches, S, Select, Solved, padded
from tablegen.units import RATIO

ROUND_OFF = 1e-8
"""An effect smaller than this is one that symmetry makes zero."""

EFFECTIVE_LENGTH_INSTABILITY = 1 / 3
"""Effective lengths serve up to an amplification of 1.5 (AISC 360-16 7.2.1, AISI S100-16 C1.3)."""

_UNSTABLE = "the frame is unstable: it carries more than half its buckling load; use stiffer members"


@dataclass(frozen=True)
class Analysed:
    """All that one point's analysis was given, as a recorded calculation hands it out.

    `amplitudes` are in the scheme's order. `remarks` say how the checks depart from its plain results.
    """

    frame: Frame
    loading: Loading
    scheme: Scheme
    amplitudes: np.ndarray
    second_order: bool = True
    remarks: tuple[str, ...] = ()


Capacity = Value | tuple[Value, Value]
"""One capacity, or those against a negative and a positive effect. It may vary only with the geometry."""


@dataclass(frozen=True)
class Worst:
    """The effects that act together where a score is worst: (components, points).

    `source` is (2, points): the frame, counted in the order in which they were read, and its place.
    """

    effects: np.ndarray
    combination: Labels
    place: Labels
    source: np.ndarray


@dataclass(frozen=True)
class Shortlist:
    """What sizes something. Each of its results never falls as the scores of one of the `groups` grow.

    The scores read the effects' `components`, each times its entry in `signs`, or its size where that is 0.
    Each is over its entry in `capacities`, if given, which may vary only with the geometry. The combinations
    named in `always` stay on the list at every place.
    """

    components: tuple[int, ...]
    signs: tuple[int, ...]
    groups: tuple[tuple[Score, ...], ...]
    capacities: tuple[Value, ...] = ()
    always: frozenset[str] = frozenset()


FIRST: Score = itemgetter(0)


class Search(Protocol):
    def __call__(self, score: Score = FIRST, *, only_checked: bool = False, or_over: float = np.inf) -> Worst:
        """`only_checked` promises that the forces serve one check alone, whose ratio is at most the larger
        of the score and its square. A sweep then finds them only where they can govern, `or_over` a score.
        """


def _knowing(only: S, build: Callable[[Any], S]) -> Callable[[Any], S]:
    """A recorded calculation has one point, so only a stack of its structure is still to be built."""
    return lambda at: build(at) if np.ndim(at) else only


class Analysis(Generic[S]):
    """`build` makes the loaded structure of one point, by index; points of equal `geometry` share it.

    With `stacks` it also takes an array of indices: see `Batches`. A mechanism fails its points, and so does
    a load in the combinations `stability` too near the buckling load. Their effects are NaN, and they are
    false in `stands`.
    """

    def __init__(
        self,
        calc: Calc,
        scheme: Scheme,
        amplitudes: Mapping[str, Value],
        geometry: Sequence[Value],
        build: Callable[[Any], S],
        stability: str = "LRFD",
        *,
        stacks: bool = False,
    ) -> None:
        self.calc, self.scheme = calc, scheme
        loads = np.stack([self.spread(amplitudes[name]) for name in scheme.amplitudes])
        # Points are screened together, so a load that is no number must not reach the others.
        known = np.isfinite(loads).all(axis=0)
        calc.require("frame.loads", known, "a load is not a number")
        loads[:, ~known] = 0.0
        if calc.recording and known.all():
            with suppress(MechanismError):
                first = build(0)
                given = Analysed(first.frame, first.loading, scheme, loads[:, 0])
                calc.entries.append(Attachment("The frame as it was analysed", given))
                build = _knowing(first, build)
        keys = np.stack([self.spread(key) for key in geometry])
        order = np.lexsort(keys)
        batches = Batches(scheme, loads, build, stacks)
        batches.add(np.split(order, 1 + np.flatnonzero(np.diff(keys[:, order]).any(axis=0))))
        self.faults, self.stands = tuple(batches.faults), np.ones(calc.size, dtype=bool)
        for reason, points in batches.faults.items():
            sound = np.ones(calc.size, dtype=bool)
            sound[np.concatenate(points)] = False
            calc.require("frame.stability", sound, reason)
            self.stands &= sound
        stable = self._for_each_point(True)
        for batch in (batch for batch in batches.every if stability in batch.recipes):
            stable[batch.points] &= batch.envelope(stability).instability <= LARGEST_INSTABILITY
        calc.require("frame.stability", stable[:-1], _UNSTABLE, "Second-order analysis")
        self.stands &= stable[:-1]
        stable[-1] = False
        self._fallen = np.flatnonzero(~self.stands)
        self._in_states = any(batch.response.frame.tension_only for batch in batches.every)
        self.batches = [batch.keeping(stable) for batch in batches.every if stable[batch.points].any()]

    def _for_each_point(self, value: Any) -> np.ndarray:
        """With one entry more, which the -1 of a batch's empty columns reads and writes."""
        return np.full(self.calc.size + 1, value)

    def batches_under(self, combinations: str) -> list[Batch[S]]:
        return [batch for batch in self.batches if combinations in batch.recipes]

    @cached_property
    def solved(self) -> list[Solved[S]]:
        """Frame by frame. A point is in several if tension-only members go slack."""
        return [solved for batch in self.batches for solved in batch.solved()]

    def under(self, combinations: str) -> list[Solved[S]]:
        return [solved for solved in self.solved if combinations in solved.envelopes]

    def spread(self, value: Value) -> np.ndarray:
        """One float per point."""
        return np.broadcast_to(np.asarray(plain(value), dtype=float), self.calc.size)

    def check_stability(self, combinations: str, limit: float = LARGEST_INSTABILITY) -> None:
        """The frame's load against its elastic buckling load, and the amplification that follows."""
        calc, ratio, governing = self.calc, self._for_each_point(np.nan), self._for_each_point(0)
        for batch in self.batches_under(combinations):
            envelope = batch.envelope(combinations)
            worse = ~(envelope.instability <= ratio[batch.points])
            at = batch.points[worse]
            ratio[at], governing[at] = (
                envelope.instability[worse],
                first_largest(envelope.instabilities, 1)[worse],
            )
        rho = calc.given("ρ", ratio[:-1], RATIO, "Load over the frame's elastic buckling load, at most")
        capped = np.minimum(rho, LARGEST_INSTABILITY)
        calc.step("B", 1 / (1 - capped), RATIO, "Amplifies the first P-Δ correction of every force below")
        names = Labels(self.scheme.recipes[combinations].names, governing[:-1])
        calc.check("frame.stability", rho, limit, RATIO, "Second-order analysis", names)

    def search(self, combinations: str, select: Select[S], capacities: Sequence[Capacity]) -> Search:
        """Screens the effects once, for finding the worst of them by any number of scores."""
        names, batches = self.scheme.recipes[combinations].names, self.batches_under(combinations)
        limits = np.empty((2, len(capacities), self.calc.size))
        for limit, capacity in zip(limits.swapaxes(0, 1), capacities, strict=True):
            limit[0], limit[1] = plain(capacity if isinstance(capacity, tuple) else (capacity, capacity))
        searches, places, frames = [], list[str](), list[int]()
        for batch in batches:
            effects, own = batch.select(select), limits[..., batch.points.max(axis=1)].transpose(2, 0, 1)
            # An unusable capacity fails its own check; here it must only not derail the search.
            searches.append(
                (batch.points, batch.search(combinations, effects, np.where(own > 0, own, 1.0)), len(frames))
            )
            for _ in batch.points:
                frames.append(len(places))
                places += effects.places
        every_place, firsts = tuple(places), np.array(frames, dtype=int)

        def worst(score: Score = FIRST, *, only_checked: bool = False, or_over: float = np.inf) -> Worst:
            ratio = self.calc.ratio_to_beat() if only_checked else np.zeros(self.calc.size)
            to_beat = np.append(np.minimum(np.minimum(ratio, or_over), np.sqrt(ratio)), np.inf)
            forces, source = np.zeros((len(capacities), len(to_beat))), np.zeros((3, len(to_beat)), dtype=int)
            reached = self._for_each_point(-np.inf) if self._in_states else None
            for points, search, first in searches:
                if not (found := search.worst(score, to_beat[points])):
                    continue
                at, effects = points[found.frames, found.columns], found.effects
                if reached is not None:  # of a point's states, the first that is worst counts
                    against, along = search.per_unit[found.frames].transpose(2, 3, 0, 1)
                    new = score(np.maximum(effects * against, effects * along))
                    at = np.where(new <= reached[at], -1, at)
                    reached[at] = new
                forces[:, at] = np.where(np.abs(effects) < ROUND_OFF, 0.0, effects)
                source[0, at] = first + found.frames
                source[1, at], source[2, at] = np.divmod(found.rows, len(names))
            forces[:, self._fallen] = np.nan
            frame, place, combination = source[:, :-1]
            return Worst(
                forces[:, :-1],
                Labels(names, combination),
                Labels(every_place, firsts[frame] + place),
                source[:2, :-1],
            )

        return worst

    def largest(self, combinations: str, select: Select[S], sign: int = 0) -> np.ndarray:
        """The size of the largest effect of one component; with a `sign`, of the largest that way."""
        sides = (np.inf if sign > 0 else 1.0, np.inf if sign < 0 else 1.0)
        effect = self.search(combinations, select, [sides])().effects[0]
        return np.maximum(sign * effect, 0) if sign else np.abs(effect)

    def rows(
        self,
        combinations: str,
        select: Select[S],
        constants: np.ndarray | None = None,
        *,
        only_standing: bool = False,
    ) -> Rows:
        """Every combination at every place, with none worked out yet."""
        batches = self.batches_under(combinations)
        selected = [batch.select(select) for batch in batches]
        places = max(len(effects.places) for effects in selected)
        stacks = [
            Stack(batch.points, batch.envelope(combinations), padded(effects, places).values)
            for batch, effects in zip(batches, selected, strict=True)
        ]
        return Rows(self.scheme.recipes[combinations], stacks, self.stands, constants, only_standing)

    def bounds(
        self,
        combinations: str,
        select: Select[S],
        shortlist: Shortlist | None = None,
        constants: np.ndarray | None = None,
        *,
        only_standing: bool = False,
    ) -> Bounds:
        """All of `rows`, or at least those that might matter to a `shortlist` for some geometry."""
        rows = self.rows(combinations, select, constants, only_standing=only_standing)
        if not shortlist or rows.few:
            return rows.every()
        kept = np.tile([name in shortlist.always for name in rows.names], rows.places)
        for batch, stack in zip(self.batches_under(combinations), rows.stacks, strict=True):
            effects = Effects(stack.values, ("",) * rows.places)
            kept[_unbeaten(combinations, batch, effects, shortlist)] = True
        return rows.take(np.flatnonzero(kept))


def _unbeaten(combinations: str, batch: Batch[S], effects: Effects, shortlist: Shortlist) -> np.ndarray:
    # A negative capacity turns the effects on its side into a relief.
    signs = np.where(np.outer((1, -1), shortlist.signs) > 0, -1.0, 1.0)
    capacities = np.ones((len(batch.points), 1, len(shortlist.signs)))
    for at, capacity in enumerate(shortlist.capacities):
        capacities[:, 0, at] = capacity[batch.points.max(axis=1)] if np.size(capacity) > 1 else capacity
    search = batch.search(combinations, effects.only(*shortlist.components), signs * capacities)
    return search.unbeaten(shortlist.groups, batch.points >= 0)
