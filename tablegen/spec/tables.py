"""Turns each `[[table]]` into a checked plan: its axes with their values, and what its cells hold."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tablegen.errors import InputError, quoted
from tablegen.spec.design import Variables, collected, read_settings, variable_named
from tablegen.spec.fields import MOST_ENTRIES
from tablegen.spec.keys import Key, Keys, is_key
from tablegen.spec.model import TableSpec
from tablegen.spec.quantity import Quantity, pitch_of
from tablegen.spec.validation import Faults
from tablegen.spec.variables import AUTO, Choice, Continuous, Setting, Variable

MOST_AXIS_VALUES = 100_000
MOST_SPEC_VALUES = 300_000
MOST_CELLS = 20_000_000
MOST_SPEC_CELLS = 50_000_000
MOST_COMBINATIONS = 100_000
"""Of a table's choices and counts. Each is a call of the calculation, however few cells it has."""
MOST_SETS = 1000
"""Of candidates that are solved for together. Every one is tried at every cell."""
MOST_VARIANTS = 1000
"""Combinations of the values of a table's keys. Each is a spec to be read."""

_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}")
_WINDOWS_DEVICE = re.compile(r"(?i)con|prn|aux|nul|com\d|lpt\d")


@dataclass(frozen=True)
class AxisPlan:
    variable: Variable
    settings: tuple[Setting, ...]


@dataclass(frozen=True)
class TablePlan:
    """`constants` holds each variable that is neither an axis nor solved for.

    Of several that are solved for together, `solved` is the first and `solved_with` the rest.
    """

    spec: TableSpec
    pages: tuple[AxisPlan, ...]
    rows: AxisPlan
    columns: AxisPlan | None
    constants: Mapping[str, Setting]
    solved: Variable | None
    chart_rows: AxisPlan | None = None
    solved_with: tuple[Variable, ...] = ()
    keys: tuple[Key, ...] = ()
    """Those of its variables that are keys of the spec, each with the options that the table uses."""

    @property
    def axes(self) -> tuple[AxisPlan, ...]:
        return (*self.pages, self.rows, *((self.columns,) if self.columns else ()))

    @property
    def size(self) -> int:
        return math.prod(len(axis.settings) for axis in self.axes)


class _Allowance:
    """The axis values that a spec may still have. They are counted before they are made."""

    def __init__(self) -> None:
        self.left = MOST_SPEC_VALUES

    def take(self, count: int) -> None:
        if count > MOST_AXIS_VALUES:
            raise InputError(f"has {count:,} values, over the limit of {MOST_AXIS_VALUES:,}")
        if count > self.left:
            raise InputError(f"takes the spec's axes over the limit of {MOST_SPEC_VALUES:,} values in all")
        self.left -= count


def solved_names(solve: str | None) -> tuple[str, ...]:
    return () if solve is None else tuple(name.strip() for name in solve.split(","))


def solvable(variables: Variables, keys: Keys, solve: str | None) -> tuple[Variable, ...]:
    """The variables and keys that `solve` names, with commas between."""
    names = solved_names(solve)
    found = tuple(keys.searched(name) if is_key(name) else variable_named(variables, name) for name in names)
    sets = 1
    for variable in found:
        candidates = () if isinstance(variable, Continuous) else variable.candidates
        if isinstance(variable, Choice) and not candidates:
            raise InputError(f"{variable.name} has no order from light to heavy, so it cannot be solved for")
        if len(found) > 1 and not candidates:
            raise InputError(f"{variable.name} has no candidates, so it cannot be part of a lightest set")
        if names.count(variable.name) > 1:
            raise InputError(f"names {variable.name} twice")
        sets *= len(candidates)
    if len(found) > 1 and sets > MOST_SETS:
        raise InputError(f"makes {sets:,} sets, over the limit of {MOST_SETS:,}; list fewer candidates")
    return found


def held_keys(keys: Keys, given: Mapping[str, object], prefix: str = "") -> dict[str, Key]:
    """The keys among `given`, each with its one option."""
    found: dict[str, Key] = {}
    faults: list[str] = []
    for name in filter(is_key, given):
        with collected(faults, f"{prefix}{name}: "):
            key = keys.named(name)
            found[name] = key.listing([key.read(given[name])])
    if faults:
        raise Faults(faults)
    return found


def _stepped(start: float, stop: float, step: float, allowance: _Allowance) -> list[float]:
    if step <= 0:
        raise InputError("step must be above zero")
    if stop < start:
        raise InputError("to must not be less than from")
    count = math.floor((stop - start) / step + 1e-6) + 1
    allowance.take(count)
    return [start + index * step for index in range(count)]


def _bound(variable: Continuous, given: Mapping[str, object], key: str) -> Quantity:
    try:
        return variable.read(given[key])
    except InputError as error:
        raise InputError(f"{key} {error}") from None


def _range(variable: Variable, given: Mapping[str, object], allowance: _Allowance) -> list[Setting]:
    if isinstance(variable, Choice):
        raise InputError("expected a list of names")
    if set(given) != {"from", "to", "step"}:
        raise InputError(f"a range has the keys from, to and step, not {quoted(', '.join(given))}")
    if not isinstance(variable, Continuous):
        counts = [variable.read(given[key]) for key in ("from", "to")] + [given["step"]]
        if any(type(count) is not int for count in counts):
            raise InputError("from, to and step must be whole numbers")
        first, last, by = (int(str(count)) for count in counts)
        return [int(count) for count in _stepped(first, last, by, allowance)]
    start, stop, step = (_bound(variable, given, key) for key in ("from", "to", "step"))
    if not start.dimension == stop.dimension == step.dimension:
        raise InputError("from, to and step must have units of one sort")
    if step.pitch:  # equal steps of rise, which are not equal angles
        return [pitch_of(rise, start.text) for rise in _stepped(start.rise, stop.rise, step.rise, allowance)]
    values = _stepped(start.value, stop.value, step.value, allowance)
    return [Quantity(value, start.dimension, start.text) for value in values]


def _identity(setting: Setting) -> object:
    return f"{setting.value:.10g}" if isinstance(setting, Quantity) else setting


def _axis(variable: Variable, given: object, allowance: _Allowance) -> AxisPlan:
    most = MOST_AXIS_VALUES if isinstance(variable, Continuous) else MOST_ENTRIES
    if isinstance(given, dict):
        settings = _range(variable, given, allowance)
    elif isinstance(given, list) and 0 < len(given) <= most:
        allowance.take(len(given))
        settings = [variable.read(value) for value in given]
    else:
        raise InputError(f"expected a list of 1 to {most:,} values, or {{ from, to, step }}")
    if AUTO in settings:
        raise InputError(f'"{AUTO}" cannot be a value of an axis; put it under fixed')
    if len({setting.dimension for setting in settings if isinstance(setting, Quantity)}) > 1:
        raise InputError("the values must have units of one sort")
    if len(set(map(_identity, settings))) < len(settings):
        raise InputError("lists a value twice")
    if not all(isinstance(setting, Quantity) and setting.pitch for setting in settings):
        settings = [replace(s, pitch=False) if isinstance(s, Quantity) and s.pitch else s for s in settings]
    return AxisPlan(variable, tuple(settings))


def _named_axis(
    name: str, given: object, variables: Variables, keys: Keys, allowance: _Allowance
) -> AxisPlan:
    if is_key(name):
        key = keys.named(name).over(given)
        return AxisPlan(key, key.options)
    if name not in variables and name in keys.data and isinstance(given, dict):
        raise InputError('put a dotted key in quotes, as in rows."truss.chord.wall"')
    return _axis(variable_named(variables, name), given, allowance)


def _chart_rows(rows: AxisPlan, given: object, allowance: _Allowance) -> AxisPlan:
    quantities = [setting for setting in rows.settings if isinstance(setting, Quantity)]
    if isinstance(rows.variable, Key):
        raise InputError("cannot divide the rows of a key, which are separate products")
    if not isinstance(rows.variable, Continuous):
        raise InputError("needs rows that have a unit")
    values = [quantity.value for quantity in quantities]
    between = _stepped(min(values), max(values), rows.variable.read(given).value, allowance)
    finer = [replace(quantities[0], value=value) for value in sorted((*between, *values))]
    return AxisPlan(rows.variable, tuple({_identity(setting): setting for setting in finer}.values()))


def _shape_faults(table: TableSpec) -> list[str]:
    named = [*table.pages, *table.rows, *table.columns, *table.fixed, *set(solved_names(table.solve))]
    faults = [f": uses {name} more than once" for name in dict.fromkeys(named) if named.count(name) > 1]
    if not _ID.fullmatch(table.id) or _WINDOWS_DEVICE.fullmatch(table.id):
        faults.append(f".id: {quoted(table.id)} cannot name a file; use up to 64 letters, digits, _ and -")
    if bool(table.solve) == bool(table.show):
        faults.append(': needs one of solve = "<variable>" and show = "ratio"')
    if len(table.rows) != 1 or len(table.columns) > 1:
        faults.append(": takes one variable as rows and at most one as columns; put others under pages")
    faults += [f".also: {name} is already a column" for name in table.also if name in named and is_key(name)]
    if len(set(table.also)) < len(table.also):
        faults.append(".also: lists a value twice")
    return faults


def _cells(plan: TablePlan) -> int:
    """Of the table, or of its chart if that has more."""
    return max(plan.size, replace(plan, rows=plan.chart_rows or plan.rows).size)


def _require_within_limits(plan: TablePlan) -> None:
    if (cells := _cells(plan)) > MOST_CELLS:
        raise InputError(f": has {cells:,} cells, over the limit of {MOST_CELLS:,}")
    count = math.prod(len(axis.settings) for axis in plan.axes if not isinstance(axis.variable, Continuous))
    if count > MOST_COMBINATIONS:
        raise InputError(
            f": has {count:,} combinations of choices and counts, over the limit of {MOST_COMBINATIONS:,}"
        )
    if (count := math.prod(len(key.options) for key in plan.keys)) > MOST_VARIANTS:
        raise InputError(f": its keys make {count:,} products, over the limit of {MOST_VARIANTS:,}")


def _plan(
    table: TableSpec, variables: Variables, design: Mapping[str, Setting], keys: Keys, allowance: _Allowance
) -> TablePlan:
    faults = _shape_faults(table)
    axes: dict[str, list[AxisPlan]] = {"pages": [], "rows": [], "columns": []}
    for place, planned in axes.items():
        for name, given in getattr(table, place).items():
            with collected(faults, f".{place}.{name}: "):
                planned.append(_named_axis(name, given, variables, keys, allowance))
    with collected(faults, ""):
        variables = {**held_keys(keys, table.fixed, ".fixed."), **variables}
        fixed = read_settings(variables, table.fixed, ".fixed.")
    with collected(faults, ".solve: "):
        solved = solvable(variables, keys, table.solve or None)
    chart_rows = None
    if table.chart_step is not None and axes["rows"]:
        with collected(faults, ".chart_step: "):
            chart_rows = _chart_rows(axes["rows"][0], table.chart_step, allowance)
    if faults:
        raise Faults(faults)
    varied = {*table.pages, *table.rows, *table.columns, *solved_names(table.solve)}
    held = {**design, **fixed}
    constants = {name: held[name] for name in variables if name in held and name not in varied}
    columns = next(iter(axes["columns"]), None)
    used = (*(axis.variable for planned in axes.values() for axis in planned), *variables.values(), *solved)
    plan = TablePlan(
        table,
        tuple(axes["pages"]),
        axes["rows"][0],
        columns,
        constants,
        solved=next(iter(solved), None),
        chart_rows=chart_rows,
        solved_with=solved[1:],
        keys=tuple(variable for variable in used if isinstance(variable, Key)),
    )
    _require_within_limits(plan)
    return plan


def plan_tables(
    tables: Sequence[TableSpec | None], variables: Variables, design: Mapping[str, Setting], keys: Keys
) -> dict[str, TablePlan]:
    """A table that is None could not be read, and only keeps its place."""
    plans: dict[str, TablePlan] = {}
    allowance = _Allowance()
    faults: list[str] = []
    for position, table in enumerate(tables, 1):
        if table is None:
            continue
        with collected(faults, f"table.{table.id if _ID.fullmatch(table.id) else position}"):
            # Files that differ only in case are one file on Windows and macOS.
            if table.id.casefold() in (id.casefold() for id in plans):
                raise InputError(": another table has this id")
            plans[table.id] = _plan(table, variables, design, keys, allowance)
    if (cells := sum(map(_cells, plans.values()))) > MOST_SPEC_CELLS:
        faults.append(f"table: the tables have {cells:,} cells in all, over the limit of {MOST_SPEC_CELLS:,}")
    if faults:
        raise Faults(faults)
    return plans
