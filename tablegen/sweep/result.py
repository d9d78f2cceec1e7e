"""The answer for one configuration, as `tablegen check` and the Python interface give it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any

from tablegen.calc.record import Entry
from tablegen.drawing import Drawing, Scene
from tablegen.spec.model import Part
from tablegen.sweep.table import Condition
from tablegen.wording import Standing


@dataclass(frozen=True)
class CheckResult:
    """One check, in published units. Where there is no ratio it is infinite, and `reason` says why."""

    id: str
    clause: str
    combination: str
    demand: float
    capacity: float
    unit: str
    ratio: float
    reason: str


@dataclass(frozen=True)
class Reading:
    value: float | int | str | None
    unit: str


@dataclass(frozen=True)
class Solved:
    """A solved variable. `value` is None if nothing passes; the checks are then those of the failure."""

    name: str
    value: float | int | str | None
    unit: str
    capped: bool
    limited_by: str
    least: float | None = None
    """The least value that passes, where smaller ones fail for being too small."""


@dataclass(frozen=True)
class Result:
    """`checks` starts with the governing one and falls in ratio."""

    ok: bool
    utilization: float
    governing: str
    solved: Solved | None
    checks: tuple[CheckResult, ...]
    values: Mapping[str, Reading]
    not_checked: tuple[str, ...]
    standards: tuple[str, ...]
    assumptions: tuple[str, ...]
    design: tuple[Condition, ...]
    entries: tuple[Entry, ...] = field(repr=False, compare=False)
    drawings: tuple[Drawing, ...] = field(repr=False, compare=False)
    warnings: tuple[str, ...] = ()
    solved_set: tuple[Solved, ...] = ()
    """Each member of a lightest set. `solved` then joins their names, and their values, with commas."""
    parts: tuple[Part, ...] = field(default=(), repr=False, compare=False)
    attachments: tuple[object, ...] = field(default=(), repr=False, compare=False)
    """What a recorded calculation handed out, such as the frames that it analysed."""
    point: Mapping[str, Any] = field(default_factory=dict, repr=False, compare=False)
    """The design variables, as the calculation took them."""
    find_standing: Callable[[], Standing] = field(default=Standing, repr=False, compare=False)

    @cached_property
    def standing(self) -> Standing:
        """Of the review of what this check uses. It takes a recorded calculation, so it waits until asked."""
        return self.find_standing()

    @property
    def scene(self) -> Scene | None:
        """The structure in 3D, if the calculation was recorded and its kind draws one."""
        drawn = (entry.scene for entry in self.entries if isinstance(entry, Drawing))
        return next((each for each in (*drawn, *self.attachments) if isinstance(each, Scene)), None)

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints. A number that is not finite becomes None."""
        return {
            "ok": self.ok,
            "utilization": _finite(self.utilization),
            "governing": self.governing,
            "solved": _plain(self.solved) if self.solved else None,
            **({"solved_set": list(map(_plain, self.solved_set))} if self.solved_set else {}),
            "warnings": list(self.warnings),
            "checks": [_plain(check) for check in self.checks],
            "values": {key: _plain(reading) for key, reading in self.values.items()},
            "not_checked": list(self.not_checked),
            "design": {given.name: {"value": given.value, "unit": given.unit} for given in self.design},
            "standards": list(self.standards),
            "assumptions": list(self.standing.assumptions(self.assumptions)),
            **self.standing.to_dict(),
        }


def _finite(value: Any) -> Any:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _plain(record: Any) -> dict[str, Any]:
    return {name: _finite(value) for name, value in asdict(record).items()}
