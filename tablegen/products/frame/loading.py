"""Puts the unit cases on the model of one geometry."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tablegen.analysis.frame import Frame, Loading
from tablegen.calc import Value
from tablegen.parts.framing.arrays import MEMBER_DRAG, QUAKES, ROUND_DRAG
from tablegen.products.frame.actions import UnitCase
from tablegen.products.frame.combining import DEAD, LEANS, LEAST_DEAD
from tablegen.products.frame.load_model import OwnLoad
from tablegen.products.frame.patterns import Pattern, patterns_of
from tablegen.products.frame.shape import Shape
from tablegen.products.frame.spreading import EVEN, Carrier, Plane, Profile, Spread
from tablegen.products.frame.structure import Model, Unbuildable

NOTIONAL = 0.003
"""Of the gravity load: 0.002 of AISC 360-16 C2.2b, and 0.001 of C2.3(c) in place of τb."""

DOWN = np.array([0.0, -1.0, 0.0])
_AXES = dict(zip("xyz", np.eye(3), strict=True))
DIRECTIONS = _AXES | {f"-{name}": -axis for name, axis in _AXES.items()} | {"down": DOWN, "up": -DOWN}


def own_case(name: str, pattern: Pattern | None = None) -> str:
    """The unit case, and the amplitude, of a user's case."""
    return f"case {name} {pattern.label}" if pattern else f"case {name}"


@dataclass(frozen=True)
class Loaded:
    model: Model
    loading: Loading

    @property
    def frame(self) -> Frame:
        return self.model.frame


class Loader:
    """`planes` are by the member that carries each; the unit `cases` act on that of the member `sited`."""

    def __init__(self, shape: Shape, planes: Mapping[str, Plane], model: Model, at: int) -> None:
        self.shape, self.model, self.frame, self.at = shape, model, model.frame, at
        self.carriers = {name: Carrier(plane, model, at) for name, plane in planes.items()}

    def _here(self, value: Value) -> float:
        return float(value[self.at] if isinstance(value, np.ndarray) and value.ndim else value)

    def _profile(self, profile: Profile) -> Profile:
        if profile is EVEN:
            return profile
        return tuple((*map(self._here, stretch),) for stretch in profile)  # type: ignore[misc]

    def _press(self, case: int, spread: Spread, force: np.ndarray) -> None:
        pieces = slice(spread.pieces[0], spread.pieces[-1] + 1)  # a member's are made one after another
        self.loading.distributed[pieces, :, :, case] += spread.lines[..., None] * force
        if spread.nodes is not None and spread.moments is not None:
            moments = spread.moments[:, None] * (-force[1], force[0], 0.0)  # about z × force
            np.add.at(self.loading.nodal[:, 3:, case], spread.nodes, moments)

    def _exposed(self, sited: str) -> tuple[np.ndarray, np.ndarray]:
        """Along x and z, each piece's area in the wind per length, and its force coefficient: (2, pieces).

        Along x, the surface's coefficients cover the member that carries it.
        """
        sizes, coefficients = np.zeros((2, 2, len(self.frame.members)))
        for name, pieces in self.frame.groups.items():
            section, drag = self.shape.sections[name], self.shape.spec.members[name].drag
            _, deep, wide = np.abs(self.frame.axes[pieces][:, :, ::2]).transpose(1, 2, 0)
            is_round = section.family == "round"
            sizes[:, pieces] = (
                section.depth * np.hypot(deep, wide)
                if is_round
                else section.depth * wide + section.width * deep
            )
            stated = [self.shape(formula)[self.at] for formula in (drag * 2)[:2]]
            if not all(0 <= coefficient < 10 for coefficient in stated):
                raise Unbuildable(f"the drag of {name} must be from 0 to 10")
            coefficients[:, pieces] = np.array(stated or [ROUND_DRAG if is_round else MEMBER_DRAG] * 2)[
                :, None
            ]
        carrier = self.carriers[sited]
        covered = np.abs(carrier.spread(EVEN, EVEN).lines).sum(axis=1) > 1e-9
        coefficients[0, carrier.pieces[covered]] = 0.0
        return sizes, coefficients

    def _site_case(
        self, index: int, case: UnitCase, carrier: Carrier, exposed: tuple[np.ndarray, np.ndarray]
    ) -> None:
        if case.acts:
            up, sideways = self._profile(case.up), self._profile(case.sideways)
            if case.by_member and carrier.through:
                even = carrier.spread(EVEN, sideways)
                stretch = np.searchsorted([each[1] for each in up[:-1]], carrier.places[carrier.owner])
                spread = Spread(even.pieces, even.lines * np.array(up)[stretch, 2:3])
            else:
                spread = carrier.spread(up, sideways)
            self._press(index, spread, carrier.forces[case.acts])
        if level := self._here(case.level):
            self._press(index, carrier.spread(EVEN, EVEN), level * _AXES["x"])
        sizes, coefficients = exposed
        for way, sense in enumerate(map(self._here, case.drag)):
            if sense:
                caught = sizes[way] * (coefficients[way] > 0 if case.bare else coefficients[way])
                self.loading.distributed[:, :, 2 * way, index] += sense * caught[:, None]

    def _patterned(self, spread: Spread, member: str, pattern: Pattern | None) -> Spread:
        through = self.shape.spec.members[member].through
        if pattern is None or (pattern.along_z and not through):
            return spread
        middles = self.frame.coordinates[self.frame.ends[spread.pieces]].mean(axis=1)
        if pattern.along_z:
            first = self.shape.positions[self.shape.topology.nodes_of[member][0]][self.at, 2]
            shares = pattern.shares(np.array(self.model.frames), middles[:, 2] - first)
        elif through and member in self.carriers:
            plane = self.carriers[member].plane
            up = (middles - plane.start[self.at]) @ plane.axis[self.at] / plane.length[self.at]
            shares = pattern.shares(plane.bearings[:, self.at], up)
        elif through:
            return spread
        else:
            line = self.model.lines[member][0]
            reach = np.cumsum(lengths := self.frame.lengths[line.pieces]) - lengths / 2
            shares = np.resize(pattern.shares(np.array(line.reach)[line.bearings], reach), len(middles))
        moments = None if spread.moments is None else spread.moments * np.repeat(shares, 2)
        return replace(spread, lines=spread.lines * shares[:, None], moments=moments)

    def _own(self, index: int, load: OwnLoad, shape: Shape, pattern: Pattern | None = None) -> None:
        sizes = [float(shape(formula)[self.at]) for formula in load.formulas]
        if not np.isfinite(sizes).all():
            raise Unbuildable(f"a load of case {load.case} is not a number")
        direction = DIRECTIONS.get(load.direction, DOWN)
        if load.at:
            nodes = [
                node for name in self.shape.topology.expanded([load.at]) for node in self._nodes(name, load)
            ]
            components = slice(3, 6) if load.moment else slice(3)
            np.add.at(self.loading.nodal[:, components, index], nodes, sizes[0] * direction)
        elif load.pressure:
            carrier = self.carriers[load.on or ""]
            own = {"normal": carrier.forces["normal"], "down on plan": carrier.forces["plan"]}
            spread = self._patterned(carrier.spread(EVEN, EVEN), load.on or "", pattern)
            self._press(index, spread, sizes[0] * own.get(load.direction, direction))
        else:
            for line in self.model.lines[load.on or ""]:
                axes, reach = (
                    self.frame.axes[line.pieces[0]],
                    np.cumsum([0, *self.frame.lengths[line.pieces]]),
                )
                own = {"normal": -axes[1], "down on plan": DOWN * np.hypot(*axes[0, ::2])}
                values = np.interp(reach, (0, reach[-1]), (sizes[0], sizes[-1]))
                lines = np.stack([values[:-1], values[1:]], axis=1)
                spread = self._patterned(Spread(np.array(line.pieces), lines), line.member, pattern)
                self._press(index, spread, own.get(load.direction, direction))

    def _nodes(self, name: str, load: OwnLoad) -> list[int]:
        model = self.model
        stations = [(model.canonical[name], model.frames[number - 1]) for number in load.frames]
        if not all(station in model.nodes for station in stations):
            raise Unbuildable(f"a load of case {load.case} is in a frame where no member meets {name}")
        return [model.nodes[station] for station in stations] or model.at(name)

    def _weigh(self, case: str, least: bool) -> None:
        index = self.loading.cases[case]
        self.loading.self_weight(case)
        for carrier in self.carriers.values():
            surface = carrier.plane.surface
            weight = self.shape(surface.least_weight if least and surface.least_weight else surface.weight)[
                self.at
            ]
            if not 0 <= weight < 1e3:
                raise Unbuildable(f"the surface on {surface.on} has no real weight")
            self._press(index, carrier.spread(EVEN, EVEN), weight * DOWN)
        for load in self.shape.spec.load:
            if self.shape.spec.type_of(load.case) == "D":
                self._own(index, load, self.shape)

    def _sideways(self, case: str, of: str, direction: Sequence[float]) -> None:
        """Adds a share of one case's downward loads, acting along `direction`."""
        target, source, loading = self.loading.cases[case], self.loading.cases[of], self.loading
        loading.distributed[..., target] -= loading.distributed[:, :, 1:2, source] * direction
        loading.nodal[:, :3, target] -= loading.nodal[:, 1:2, source] * direction

    def load(
        self, names: Sequence[str], cases: Mapping[str, UnitCase], sited: str, units: Mapping[str, Shape]
    ) -> Loaded:
        """`units` give each user's case its loads for an amplitude of one."""
        leaning = {name: split for name in names if (split := name.rpartition(", "))[2] in LEANS}
        every = tuple(dict.fromkeys((*names, DEAD, *(base for base, _, _ in leaning.values()))))
        self.loading = loading = Loading(self.frame, every)
        for case in (case for case in (DEAD, LEAST_DEAD) if case in loading.cases):
            self._weigh(case, case == LEAST_DEAD)
        exposed = self._exposed(sited) if sited else None
        for name, index in loading.cases.items():
            if name in cases and exposed:
                self._site_case(index, cases[name], self.carriers[sited], exposed)
            elif name in QUAKES:
                self._sideways(name, DEAD, QUAKES[name])
        for load in self.shape.spec.load:
            for pattern in (None, *patterns_of(self.shape.spec, load.case)):
                if (index := loading.cases.get(own_case(load.case, pattern), -1)) >= 0:
                    self._own(index, load, units[load.case], pattern)
        for name, (base, _, lean) in leaning.items():
            for array in (loading.distributed, loading.nodal):
                array[..., loading.cases[name]] = array[..., loading.cases[base]]
            self._sideways(name, base, (NOTIONAL * LEANS[lean], 0.0, NOTIONAL * LEANS[lean]))
        loading.cases = {name: index for index, name in enumerate(names)}
        loading.distributed, loading.nodal = (
            a[..., : len(names)] for a in (loading.distributed, loading.nodal)
        )
        return Loaded(self.model, loading)
