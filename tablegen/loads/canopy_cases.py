"""A canopy's ASD combinations, as plain arrays of (points, combinations)."""

from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np

from tablegen.calc import Labels, Value, plain
from tablegen.codes.asce7.combinations import combinations, ice_combinations, name_of

# The ways in which a load can act. Each is a case of its own, under the factor of the load.
_WAYS = {"S": ("balanced", "drift"), "W": ("down", "uplift"), "Wi": ("down", "uplift")}


@cache
def case_factors(edition: str) -> tuple[tuple[str, ...], dict[str, np.ndarray]]:
    """The combinations' names, and the factor in each on every case, such as "D" or "S drift"."""
    rows: dict[str, dict[str, float]] = {}
    basic = combinations(edition, "ASD", ("Lr", "S", "W", "E"))
    for factors in (*basic, *ice_combinations(edition)):
        varied = [load for load in factors if load in _WAYS]
        for ways in product(*(_WAYS[load] for load in varied)):
            name = name_of(factors) + (f" ({', '.join(ways)})" if ways else "")
            cases = {f"{load} {way}": factors[load] for load, way in zip(varied, ways, strict=True)}
            rows[name] = factors | cases
    every = {case for row in rows.values() for case in row}
    return tuple(rows), {case: np.array([row.get(case, 0.0) for row in rows.values()]) for case in every}


def per_point(value: Value) -> np.ndarray:
    """One value per point, as a column that broadcasts against (points, combinations)."""
    return np.asarray(plain(value)).reshape(-1, 1)


@dataclass(frozen=True)
class Pressures:
    """Factored pressures. Arrays are (points, combinations), but for the last three, which are (points,)."""

    names: tuple[str, ...]
    uniform: np.ndarray
    """On plan, down positive, with the dead load."""
    drift: np.ndarray
    """The surcharge at the wall, falling to nothing at `drift_width`."""
    lateral_wind: np.ndarray
    """On a fascia's face, in either direction."""
    seismic: np.ndarray
    """Horizontal, per plan area, in any direction."""
    drift_width: np.ndarray
    """More than zero, and at most the projection."""
    projection: np.ndarray
    dead: np.ndarray
    """Unfactored."""

    def at(self, distance: Value) -> np.ndarray:
        """The pressure at `distance` from the wall."""
        share = np.maximum(1 - per_point(distance) / per_point(self.drift_width), 0)
        return self.uniform + self.drift * share

    def mean(self) -> np.ndarray:
        """The pressure averaged over the projection."""
        return self.uniform + self.drift * per_point(self.drift_width / (2 * self.projection))

    def pick(self, effects: np.ndarray) -> tuple[np.ndarray, Labels]:
        """The greatest of each point's `effects`, and its combination. Signs count."""
        labels = Labels(self.names, effects.argmax(axis=1))
        return self.of(effects, labels), labels

    def of(self, array: np.ndarray, labels: Labels) -> np.ndarray:
        """Each point's entry of a (points, combinations) array, in the combination that `pick` chose."""
        return array[np.arange(len(array)), labels.index]

    def worst_down(self, distance: Value | None = None) -> tuple[np.ndarray, Labels]:
        """The greatest downward pressure: at `distance` from the wall, or else the mean."""
        return self.pick(self.mean() if distance is None else self.at(distance))

    def worst_up(self) -> tuple[np.ndarray, Labels]:
        """The greatest net uplift, as a positive pressure; zero if nothing lifts."""
        uplift, labels = self.pick(-self.uniform)
        return np.maximum(uplift, 0), labels
