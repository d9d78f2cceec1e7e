"""Decides which column is which variable, and refuses a header that might have been meant as one."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from tablegen.errors import InputError, quoted, suggestion
from tablegen.spec.cells.grid import MOST_COLUMNS, Row
from tablegen.spec.cells.labels import NO_UNIT, dimension_of, folded, name_and_unit, words_of
from tablegen.spec.cells.pitches import RISE_IN_12, is_pitch_unit
from tablegen.spec.design import Variables, collected, variable_named
from tablegen.spec.quantity import expectation
from tablegen.spec.validation import Faults
from tablegen.spec.variables import Continuous, Variable
from tablegen.units import ANGLE, Dimension

_USUAL_HEADERS = {
    "standard": "ASCE, ASCE 7, ASCE edition, ASCE 7 edition, ASCE version, ASCE standard",
    "wind_speed": "Vult, Vult wind speed, Basic wind speed, Ultimate wind speed, Ultimate design wind speed",
    "exposure": "Exposure category, Exposure cat, Exp cat, Wind exposure, Wind exposure category",
    "ground_snow": "Ground snow load, pg, Ground snow pg, Ground snow load pg, GSL",
    "risk_category": "Risk cat, Occupancy category",
    "elevation": "Site elevation, Ground elevation, Altitude",
    "tilt": "Tilt angle, Array tilt, Module tilt, Panel tilt",
    "soil": "Soil type",
    "span": "Post spacing",
}
"""Read as the variable, if no column has its own name. Each has one meaning: not so Vasd or Snow load."""
_OTHER_NAMES = {
    "wind_speed": ("v", "vult", "vasd", "vb", "gust", "velocity"),
    "ground_snow": ("pg", "sk", "gsl"),
    "elevation": ("altitude", "alt", "asl"),
    "standard": ("asce", "code", "edition"),
    "risk_category": ("occupancy",),
    "exposure": ("terrain",),
    "tilt": ("angle", "slope", "pitch", "inclination"),
    "slope": ("angle", "tilt", "pitch", "inclination"),
    "span": ("spacing",),
    "sds": ("ss",),
    "s1": ("sd1",),
}
"""Never read as the variable, since the meaning may differ, but never passed over in silence."""
_SLOPE_HEADERS = ("pitch", "roofpitch", "roofslope", "roofangle")
"""Read as `slope`. Not as `tilt`: an array's pitch is its row spacing, and its tilt is not the roof's."""


@dataclass(frozen=True)
class Column:
    at: int
    header: str
    variable: Variable
    unit: str


def _takes(variable: Variable, dimension: Dimension | None) -> bool:
    return isinstance(variable, Continuous) and any(m.dimension == dimension for m in variable.measures)


def is_angle(variable: Variable) -> bool:
    return _takes(variable, ANGLE.dimension)


def _spellings(variable: Variable) -> tuple[str, str]:
    return folded(variable.name), folded(variable.title)


def _heads(name: str, header: str) -> bool:
    """Whether `name` is the header, with or without its unit."""
    return (folded(name) or name) in (folded(header) or header, folded(name_and_unit(header)[0]))


def _closeness(name: str, variable: Variable) -> float:
    return max(SequenceMatcher(None, folded(name), own).ratio() for own in _spellings(variable))


def _abbreviates(name: str, variable: Variable) -> bool:
    own = words_of(f"{variable.name} {variable.title}")
    initials = "".join(word[0] for word in words_of(variable.name))
    key = folded(name)
    return (
        (len(initials) > 1 and key == initials)
        or any(len(whole) > 4 and whole in key for whole in _spellings(variable))
        or (len(key) > 2 and any(key == whole[0] + re.sub("[aeiou]", "", whole[1:]) for whole in own))
        or key in _OTHER_NAMES.get(variable.name, ())
        or any(
            word in own or word in set(_OTHER_NAMES.get(variable.name, ())) - {"code"}
            for word in words_of(name)
        )
        or any(
            len(word) > 2 and (whole.startswith(word) or SequenceMatcher(None, word, whole).ratio() >= 0.75)
            for word in words_of(name)
            for whole in own
        )
    )


class Headers:
    """Reads header rows for one product."""

    def __init__(self, variables: Variables, mapped: Mapping[str, str] | None = None) -> None:
        """`mapped` gives the variable of any other header."""
        self.variables = variables
        self._mapped: dict[str, Variable] = {}
        faults: list[str] = []
        for header, name in (mapped or {}).items():
            with collected(faults, "--column: "):
                self._mapped[header] = variable_named(variables, name)
        if faults:
            raise Faults(faults)
        self._usual = {
            folded(header): variables[name]
            for name, headers in _USUAL_HEADERS.items()
            if name in variables
            for header in headers.split(",")
        }
        self._by_spelling = {own: v for v in variables.values() for own in _spellings(v)}
        if "slope" in variables and is_angle(variables["slope"]):
            self._by_spelling = dict.fromkeys(_SLOPE_HEADERS, variables["slope"]) | self._by_spelling

    def _named(self, header: str) -> Variable | None:
        mapped = (variable for name, variable in self._mapped.items() if _heads(name, header))
        return next(mapped, None) or self._by_spelling.get(folded(name_and_unit(header)[0]))

    def named(self, headers: Sequence[str]) -> list[Variable | None]:
        """The variable of each header."""
        own = [self._named(header) if header else None for header in headers]
        taken = {variable.name for variable in own if variable}
        usual = (self._usual.get(folded(name_and_unit(header)[0])) if header else None for header in headers)
        return [a or (b if b and b.name not in taken else None) for a, b in zip(own, usual, strict=True)]

    def likeness(self, row: Row) -> int:
        """How many variables the row names."""
        named = self.named([cell.text for cell in row[:MOST_COLUMNS]])
        return len({variable.name for variable in named if variable})

    def _doubt(self, header: str, sample: str, missing: Sequence[Variable]) -> str | None:
        name, unit = name_and_unit(header)
        if described := self._by_spelling.get(re.sub("units?$", "", folded(name))):
            return f"may give the unit of {described.name}, which belongs in that column's header or cells"
        dimension = dimension_of(f"1 {unit}") or dimension_of(sample)
        alike = [v for v in missing if _closeness(name, v) >= 0.7 or _abbreviates(name, v)]
        alike += [v for v in self.variables.values() if _closeness(name, v) >= 0.9]
        alike += [v for v in missing if folded(unit) in _spellings(v)]
        of_its_sort = [v for v in missing if _takes(v, dimension)]
        if not (alike or of_its_sort):
            return None
        best = max(alike or of_its_sort, key=lambda v: (v in of_its_sort, _closeness(name, v)))
        cause = "is not a design variable" if alike else "has the unit of a variable that has no column"
        return f"{cause}; did you mean {quoted(best.title)}?"

    def columns(
        self, headers: Sequence[str], samples: Sequence[str], keep: Collection[str], solve: str | None
    ) -> list[Column]:
        """The columns to read. `samples` holds a cell of each; `keep` names those to copy unread."""
        found: dict[str, Column] = {}
        faults: list[str] = []
        kept: set[int] = set()
        for name in keep:
            same = {at for at, header in enumerate(headers) if folded(name) == folded(header)}
            same = same or {
                at for at, header in enumerate(headers) if folded(name) == folded(name_and_unit(header)[0])
            }
            if not same:
                faults.append(f"--keep: there is no column {quoted(name)}; {suggestion(name, headers)}")
            kept |= same
        faults += [
            f"--column: there is no column {quoted(name)}; {suggestion(name, headers)}"
            for name in self._mapped
            if not any(_heads(name, header) for header in headers)
        ]
        read = [at for at in range(len(headers)) if at not in kept]
        named = dict(zip(read, self.named([headers[at] for at in read]), strict=True))
        for at, variable in named.items():
            if variable is None or variable.name == solve:
                continue
            with collected(faults, f"column {quoted(headers[at])}: "):
                if variable.name in found:
                    raise InputError(
                        f"{quoted(found[variable.name].header)} gives {variable.name} too; remove one"
                    )
                found[variable.name] = Column(at, headers[at], variable, _unit(headers[at], variable))
        taken = {solve, *(variable.name for variable in named.values() if variable)}
        missing = [variable for name, variable in self.variables.items() if name not in taken]
        for at, variable in named.items():
            if variable is None and (doubt := self._doubt(headers[at], samples[at], missing)):
                header = quoted(headers[at])
                way_out = (
                    f"to read it, give --column HEADER=VARIABLE; to copy it unread, give --keep {header}"
                )
                faults.append(f"column {header} {doubt} ({way_out})")
        if not (found or faults):
            titles = ", ".join(variable.title for variable in missing)
            faults.append(f"no header names a design variable to read; expected some of {titles}")
        if faults:
            raise Faults(faults)
        return list(found.values())


def _unit(header: str, variable: Variable) -> str:
    unit = name_and_unit(header)[1]
    if not isinstance(variable, Continuous) or not unit or (unit in NO_UNIT and not variable.measure.us):
        return ""
    if is_angle(variable) and is_pitch_unit(unit):
        return RISE_IN_12
    if not _takes(variable, dimension_of(f"1 {unit}")):
        raise InputError(f"{quoted(unit)} is not its unit; expected {expectation(*variable.measures)}")
    return unit
