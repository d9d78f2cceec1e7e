"""Finds the worst of some effects at every point, screening only the places that might hold it."""

import numpy as np

from tablegen.analysis.envelope import Envelope
from tablegen.analysis.frame import Effects
from tablegen.analysis.screen import Score, Screen, lowered

MANY_EFFECTS = 150
"""Beyond this many places × components, it pays to screen the leading places first."""


class EffectSearch:
    """`capacities` is (components, 2): against a negative effect, then against a positive one."""

    def __init__(self, envelope: Envelope, effects: Effects, capacities: np.ndarray) -> None:
        self.envelope, self.values, self.capacities = envelope, effects.values, capacities
        self._rough: Screen | None = None
        self._screen: Screen | None = None
        self._screened = np.zeros(len(self.values), dtype=bool)

    def worst(self, score: Score, to_beat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Every point's worst row and its effects there, (components, points).

        Where no row's score reaches `to_beat`, the answer is only known not to reach it either.
        """
        wanted = self._places(score, to_beat)
        if not wanted.any():
            return np.zeros(len(to_beat), dtype=np.intp), np.zeros((self.values.shape[1], len(to_beat)))
        wanted[0] = True  # the answer where nothing is loaded
        if self._screen is None or (wanted > self._screened).any():
            self._screened, self._screen = wanted, self.envelope.screen(self.values[wanted], self.capacities)
        rows, found = self.envelope.worst(self._screen, score, to_beat)
        combinations = len(self.envelope.recipe.names)
        place, combination = np.divmod(rows, combinations)
        return np.flatnonzero(self._screened)[place] * combinations + combination, found

    def _places(self, score: Score, to_beat: np.ndarray) -> np.ndarray:
        """Which might hold a row that is the worst and reaches `to_beat`."""
        places, components, _ = self.values.shape
        if places * components <= MANY_EFFECTS and not to_beat.all():
            return np.ones(places, dtype=bool)
        rough = self._rough = self._rough or self.envelope.rough_screen(self.values, self.capacities)
        ceilings = score(rough.ceilings).reshape(len(rough.shares), places, -1).max(axis=2)
        floor = lowered(to_beat)
        wanted = rough.reaches(ceilings, floor)
        if np.count_nonzero(wanted) * components > MANY_EFFECTS:
            leaders = self.envelope.screen(self.values[np.unique(ceilings.argmax(axis=1))], self.capacities)
            wanted = rough.reaches(ceilings, np.maximum(floor, leaders.floor(score)))
        return wanted
