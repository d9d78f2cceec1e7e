"""One array on its frame: the sections chosen, and where they lie. z runs along the row from its middle."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from tablegen.calc import Value
from tablegen.loads.array_loads import partial_snow_patterns
from tablegen.parts.sections.section import Section
from tablegen.products.pole_mount.model import Array, Duty, Framing, Pole
from tablegen.products.pole_mount.shapes import Bulk, Offsets, offsets

SNAP = 0.5
"""A rail closer than this to an arm, in inches, bears at the arm."""

SLOPE_SNOW = {
    "snow on the low half": np.array([1, 1, 0.5, 0.5]),
    "snow on the high half": np.array([0.5, 0.5, 1, 1]),
    "snow below the high beam": np.array([1, 1, 1, 0.5]),
    "snow above the low beam": np.array([0.5, 1, 1, 1]),
}
"""Partial snow up a rail (ASCE 7 7.5): what tips the pole most, and what loads each beam most."""


@dataclass(frozen=True)
class Layout:
    array: Array
    framing: Framing
    poles: Pole
    duty: Duty
    pole_name: str
    rows: int
    columns: int
    pole_count: int
    library: Mapping[str, Section]
    stands_for: tuple[str, ...] = ()
    """Other poles: this one takes the most weight and drag among them, and keeps its own stiffness."""

    @cached_property
    def _every_pole(self) -> list[Section]:
        return [self.poles.section(name, self.library) for name in (self.pole_name, *self.stands_for)]

    @cached_property
    def sections(self) -> dict[str, Section]:
        parts, pole = ("beam", "arm", "tie", "core"), self._every_pole[0]
        frame = {part: self.framing.section(getattr(self.duty, part), self.library) for part in parts}
        if self.stands_for:
            pole = replace(pole, stated_weight=max(each.weight for each in self._every_pole))
        return frame | {"pole": pole}

    @cached_property
    def bulks(self) -> dict[str, Bulk]:
        return {"pole": Bulk.around(*self._every_pole), "arm": Bulk.around(self.sections["arm"])}

    @cached_property
    def beam_offsets(self) -> Offsets:
        return offsets(self.sections["beam"])

    @cached_property
    def rail(self) -> Section:
        return self.duty.rail.given

    @property
    def slope(self) -> float:
        return self.rows * (self.array.module_width + self.array.row_gap)

    @property
    def length(self) -> float:
        return self.columns * (self.array.module_length + self.array.column_gap)

    @property
    def beam_spacing(self) -> float:
        return self.framing.beam_spacing * self.slope

    @property
    def strip(self) -> float:
        """The width that one rail carries."""
        return self.length / (self.columns * self.array.rails_per_column)

    @property
    def clamp_area(self) -> float:
        return self.strip * self.slope / max(self.rows, 2)

    @property
    def rail_overhang(self) -> float:
        return (self.slope - self.beam_spacing) / 2

    @property
    def rail_span(self) -> float:
        """What sets its area for wind on components: the shorter of its span and its overhang."""
        return min(self.beam_spacing, self.rail_overhang)

    @cached_property
    def rail_joints(self) -> np.ndarray:
        """Up the slope from its middle: a rail's ends, its seats on the beams, and the middle itself."""
        return np.array([-self.slope, -self.beam_spacing, 0, self.beam_spacing, self.slope]) / 2

    @cached_property
    def rails(self) -> np.ndarray:
        return (np.arange(self.columns * self.array.rails_per_column) + 0.5) * self.strip - self.length / 2

    @property
    def pole_spacing(self) -> float:
        return self.poles.spacing or self.length / self.pole_count

    @cached_property
    def pole_places(self) -> np.ndarray:
        return (np.arange(self.pole_count) - (self.pole_count - 1) / 2) * self.pole_spacing

    @cached_property
    def arms(self) -> np.ndarray:
        return (self.pole_places[:, None] + np.array([-0.5, 0.5]) * self.duty.arm_spacing).ravel()

    @property
    def fits(self) -> bool:
        """Whether the poles' arms clear each other and their pole, and lie under the array."""
        arm = max(self.sections["arm"].width, 2 * SNAP)
        apart = np.diff(self.arms).min() > arm and self.duty.arm_spacing > arm + self.bulks["pole"].width
        return bool(apart and self.arms[-1] <= self.length / 2)

    def clears_the_pole(self, tilt: Value) -> Value:
        """Whether the tie and the low beam pass in front of it."""
        pole, tie, beam = (self.sections[part] for part in ("pole", "tie", "beam"))
        reach = self.beam_spacing * np.cos(tilt)
        return (reach / 2 >= pole.depth + tie.depth) & (
            reach >= pole.depth + np.hypot(beam.depth, beam.width)
        )

    @cached_property
    def joints(self) -> np.ndarray:
        """Along a beam."""
        apart = np.abs(self.rails[:, None] - self.arms).min(axis=1) > SNAP
        return np.sort(np.concatenate([self.arms, self.rails[apart]]))

    def joints_at(self, places: np.ndarray) -> np.ndarray:
        return np.abs(places[:, None] - self.joints).argmin(axis=1)

    @property
    def cantilever(self) -> float:
        """Of a beam, from its outer arm to its outer rail."""
        return float(self.joints[-1] - self.arms[-1])

    @property
    def beam_length(self) -> float:
        return float(np.ptp(self.joints)) + 2 * self.framing.beam_extension

    @cached_property
    def partial_snow(self) -> dict[str, np.ndarray]:
        """The share of the snow on the four members of each rail. The poles divide the row into its spans."""
        # A rail right over a pole takes the mean of the spans on its two sides.
        spans = np.searchsorted(self.pole_places, self.rails + np.array([[-1e-6], [1e-6]]))
        patterns = partial_snow_patterns(self.pole_count - 1, overhangs=True)
        along = {name: np.take(shares, spans).mean(axis=0)[:, None] for name, shares in patterns.items()}
        even = np.ones((len(self.rails), 4))
        return {name: even * shares for name, shares in (along | SLOPE_SNOW).items()}
