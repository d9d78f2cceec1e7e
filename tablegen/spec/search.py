"""The steps of a search. Tables and `--solve` share them, so a cell and its spot check agree."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from tablegen.errors import InputError
from tablegen.spec.design import Variables, collected, variable_named
from tablegen.spec.keys import Keys, is_key
from tablegen.spec.model import SearchSpec
from tablegen.spec.validation import Faults
from tablegen.spec.variables import Continuous
from tablegen.units import Measure, System

MOST_SCANNED = 5_000
MOST_BISECTED = 10**12
_KEYS = {"start": "from", "stop": "to", "step": "step"}


@dataclass(frozen=True)
class Steps:
    """The multiples `first` to `last` of `step`, which is in the published unit, `size` internal units."""

    first: int
    last: int
    step: float
    size: float

    @property
    def decimals(self) -> int:
        return len(np.format_float_positional(self.step, trim="-").partition(".")[2])

    def published(self, multiple: np.ndarray | int) -> np.ndarray:
        return np.round(np.multiply(multiple, self.step), self.decimals)

    def value(self, multiple: np.ndarray | int) -> np.ndarray:
        """Exactly what reading the published number back gives."""
        return self.published(multiple) * self.size


def _given(
    variable: Continuous, given: SearchSpec | None, measure: Measure, system: System
) -> dict[str, float]:
    found = {}
    for part, key in _KEYS.items():
        entries = getattr(given, part, None)
        for entry in () if entries is None else entries if isinstance(entries, list) else (entries,):
            try:
                quantity = variable.read(entry)
                if quantity.pitch and part == "step":
                    raise InputError("must be in degrees, since an angle is solved for in equal steps")
            except InputError as error:
                raise InputError(f"search.{variable.name}.{key}: {error}") from None
            if quantity.dimension == measure.dimension:
                found[part] = quantity.value / measure.size(system)
    return found


def steps_of(variable: Continuous, given: SearchSpec | None, measure: Measure, system: System) -> Steps:
    default = variable.us if system == "us" else variable.si
    if isinstance(default, Mapping):
        default = default.get(measure)
    bounds = (vars(default) if default else {}) | _given(variable, given, measure, system)
    where = f"search.{variable.name}"
    if missing := [key for part, key in _KEYS.items() if part not in bounds]:
        raise InputError(f"{where}: solving for {variable.name} needs {', '.join(missing)}")
    if bounds["step"] <= 0:
        raise InputError(f"{where}.step: must be above zero")
    # A step typed in the other unit system becomes one that can be printed exactly.
    step = float(f"{bounds['step']:.4g}")
    first = math.ceil(bounds["start"] / step - 1e-6)
    if bounds["start"] > 0:
        first = max(first, 1)
    last = math.floor(bounds["stop"] / step + 1e-6)
    if last < first:
        raise InputError(f"{where}: no multiple of the step lies between from and to")
    most = MOST_BISECTED if variable.monotonic else MOST_SCANNED
    if last - first >= most:
        raise InputError(f"{where}: has {last - first + 1:,} steps, over the limit of {most:,}")
    return Steps(first, last, step, measure.size(system))


def check_searches(
    variables: Variables, searches: Mapping[str, SearchSpec], system: System, keys: Keys
) -> None:
    faults: list[str] = []
    for name, search in searches.items():
        if is_key(name):
            with collected(faults, f"search.{name}: "):
                keys.searched(name)
            continue
        with collected(faults, ""):
            try:
                variable = variable_named(variables, name)
            except InputError as error:
                raise InputError(f"search.{name}: {error}") from None
            if not isinstance(variable, Continuous):
                raise InputError(f"search.{name}: has no steps to set")
            if search.candidates is not None:
                raise InputError(f"search.{name}.candidates: is for dotted keys; give from, to and step")
            for measure in variable.measures:
                if _given(variable, search, measure, system):
                    steps_of(variable, search, measure, system)
    if faults:
        raise Faults(faults)
