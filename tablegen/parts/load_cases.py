"""Combinations as arrays, so that one formula tries them all and a report prints only the worst."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

import numpy as np

from tablegen.calc import Calc, Labels, Value
from tablegen.codes.asce7.combinations import Factors, name_of


@dataclass(frozen=True)
class Cases:
    """`index` is a column of every case, or one case for each point. Wind is "Wd" down or "Wu" up."""

    combinations: tuple[Factors, ...]
    names: tuple[str, ...]
    lifts: np.ndarray
    index: np.ndarray
    _factors: dict[str, np.ndarray] = field(default_factory=dict)

    @classmethod
    def of(cls, combinations: Iterable[Factors]) -> "Cases":
        """A combination with wind is taken with it each way."""
        found = [
            (factors, name_of(factors) + way, way == " (up)")
            for factors in combinations
            for way in ((" (down)", " (up)") if "W" in factors else ("",))
        ]
        factors, names, lifts = zip(*found, strict=True)
        return cls(factors, names, np.array(lifts), np.arange(len(found))[:, None])

    @property
    def label(self) -> Labels:
        return Labels(self.names, self.index)

    def each(self, of: Callable[[Factors], float]) -> np.ndarray:
        return np.array([of(factors) for factors in self.combinations])[self.index]

    def factor(self, symbol: str) -> np.ndarray:
        if symbol not in self._factors:
            way = symbol in ("Wd", "Wu")
            every = np.array([factors.get("W" if way else symbol, 0.0) for factors in self.combinations])
            self._factors[symbol] = every * (self.lifts == (symbol == "Wu")) if way else every
        return self._factors[symbol][self.index]

    def total(self, calc: Calc, loads: Mapping[str, Value]) -> Value:
        """The factored sum. A load that no case here has is left out of the formula."""
        terms = [
            calc.constant(float(factor[0])) * load if calc.recording else factor * load
            for symbol, load in loads.items()
            if np.count_nonzero(factor := self.factor(symbol))
        ]
        return reduce(np.add, terms) if terms else 0.0 * self.index

    def check_worst(self, calc: Calc, check: Callable[[Calc, "Cases"], Any]) -> None:
        """Make `check` under the case that gives each point its largest ratio."""
        trial = Calc((len(self.names), calc.size))  # type: ignore[arg-type]
        check(trial, self)
        worst = replace(self, index=trial.largest_ratio.argmax(axis=0))
        calc.remark(f"The worst of {len(self.names)} combinations is {self.names[worst.index[0]]}.")
        check(calc, worst)
        for text, where in trial.warned.items():
            calc.warn(text, where.any(axis=0))
