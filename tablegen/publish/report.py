"""The calculation report of one configuration: what was recorded while its checks were computed."""

from collections.abc import Sequence

from tablegen.calc.record import Entry, Heading, Remark, Step, Verdict
from tablegen.calc.sheet import PASSING
from tablegen.drawing import Drawing
from tablegen.publish import typeset
from tablegen.publish.math_lines import equation_lines, math_width
from tablegen.publish.package_steps import needed_by, worst_verdicts
from tablegen.publish.pdf import (
    FIGURE_GAP,
    Data,
    compile_pdf,
    figure_data,
    figure_rows,
    notes_data,
    paper_size,
    parts_data,
    title_data,
)
from tablegen.publish.publication import Publication
from tablegen.spec.model import Notes
from tablegen.sweep.result import CheckResult, Result
from tablegen.units import System
from tablegen.wording import NO_VALUE, quantity_text, ratio_text, significant, title_of, with_unit

MARGIN = 48.0
FIGURE_HEIGHT = 190.0
INDENT = 14.0
"""Of an equation, as in templates/worksheet.typ."""
NEARLY_GOVERNS = 0.98
"""The short form works out the checks that reach this share of the largest ratio, or of 1."""


def _amount(number: float, unit: str) -> str:
    text = significant(number, typeset.DIGITS)
    return text if text == NO_VALUE else with_unit(text, unit)


def _check_data(check: CheckResult | Verdict, demand: float, capacity: float, unit: str) -> Data:
    return {
        "title": title_of(check.id),
        "clause": check.clause,
        "combination": check.combination,
        "demand": _amount(demand, unit),
        "capacity": _amount(capacity, unit),
        "ratio": ratio_text(check.ratio),
        "fill": min(1.0, check.ratio),
        "ok": bool(check.ratio <= PASSING),
        "reason": check.reason,
    }


def check_data(check: CheckResult) -> Data:
    return _check_data(check, check.demand, check.capacity, check.unit)


def _ratio_width(check: Data) -> float:
    """Of the equation in `verdict` of templates/worksheet.typ."""
    amounts = 'frac("{demand}", "{capacity}") = bold("{ratio}")'.format_map(check)
    return math_width(f'frac("demand", "capacity") = {amounts}')


def step_data(step: Step, system: System) -> Data:
    """A step as printed. `symbol`, `symbols`, `numbers`, `result` and `conditions` are typst math."""
    data: Data = {
        "symbol": typeset.symbol_math(step.result.name),
        "meaning": step.meaning,
        "clause": step.clause,
    }
    if step.formula is None:
        value = quantity_text(step.result.value, step.result.measure, system, typeset.DIGITS)
        return {**data, "kind": "given", "value": value.replace("-", "−", value.startswith("-"))}
    symbols, numbers = typeset.in_symbols(step.formula), typeset.in_numbers(step.formula, system)
    result = typeset.in_numbers(step.result, system)
    # A form that only repeats the next one is left out.
    return {
        **data,
        "kind": "step",
        "symbols": () if symbols == numbers else symbols,
        "numbers": () if numbers == result else numbers,
        "result": result[0],
        "conditions": typeset.conditions(step.formula, system),
    }


class Worksheet:
    """Sets out recorded entries for one document, which prints each step once.

    Under a heading, one note stands in for the repeats, and lists their anchors so as to give their pages.
    """

    def __init__(self, system: System, width: float) -> None:
        self.system, self.width = system, width
        self._printed: dict[Step, tuple[int, Data]] = {}

    def blocks(self, entries: Sequence[Entry], prefix: str = "") -> list[Data]:
        """The worst verdict of each check is anchored at `prefix` and its id."""
        blocks: list[Data] = []
        anchored = set(worst_verdicts(entries).values())
        repeats: list[str] = []
        for at, entry in enumerate(entries):
            if isinstance(entry, Heading):
                blocks.append({"kind": "heading", "title": entry.title})
                repeats = []
            elif isinstance(entry, Remark):
                blocks.append({"kind": "remark", "text": entry.text})
            elif isinstance(entry, Verdict):
                size, unit = entry.measure.size(self.system), entry.measure.unit(self.system)
                check = _check_data(entry, entry.demand / size, entry.capacity / size, unit)
                anchor = {"anchor": prefix + entry.id} if at in anchored else {}
                blocks.append({"kind": "verdict", **check, **anchor, "ratio-width": _ratio_width(check)})
            elif not isinstance(entry, Step):
                self._add_figure(entry, blocks)
            elif entry in self._printed:
                if not repeats:
                    blocks.append({"kind": "repeats", "anchors": repeats})
                number, printed = self._printed[entry]
                repeats.append(printed.setdefault("anchor", f"step {number}"))
            else:
                self._add_step(entry, blocks)
        return blocks

    def _add_figure(self, drawing: Drawing, blocks: list[Data]) -> None:
        figure = figure_data(drawing, self.width, FIGURE_HEIGHT)
        row = blocks[-1]["row"] if blocks and blocks[-1]["kind"] == "figures" else []
        if row and sum(each["width"] + FIGURE_GAP for each in row) + figure["width"] <= self.width:
            row.append(figure)
        else:
            blocks.append({"kind": "figures", "row": [figure]})

    def _add_step(self, step: Step, blocks: list[Data]) -> None:
        data = step_data(step, self.system)
        data["symbol-width"] = math_width(data["symbol"])
        if step.formula is not None:
            room = self.width - INDENT - data["symbol-width"] - 3
            lines = equation_lines((data["symbols"], data["numbers"]), data["result"], room)
            data["lines"] = [(line, math_width(line)) for line in lines]
            data["condition-widths"] = [math_width(condition) for condition in data["conditions"]]
        self._printed[step] = len(self._printed), data
        if step.formula is not None:
            blocks.append(data)
        elif blocks and blocks[-1]["kind"] == "givens":
            blocks[-1]["rows"].append(data)
        else:
            blocks.append({"kind": "givens", "rows": [data]})


def solved_text(result: Result) -> str:
    solved = result.solved
    if solved is None:
        return ""
    titles = {given.name: given.title for given in result.design}
    title = ", ".join(titles.get(one.name, title_of(one.name)) for one in result.solved_set or (solved,))
    if solved.value is None:
        return f"{title}: no value passes. The checks are those of the failure."
    value = solved.value if isinstance(solved.value, str) else _amount(solved.value, solved.unit)
    if solved.least is not None:
        value = f"from {_amount(solved.least, solved.unit)} to {value}"
    if solved.capped:
        return f"{title} solved: {value}, the largest value tried; the true limit may be higher."
    limit = f", limited by {title_of(solved.limited_by).lower()}" if solved.limited_by else ""
    return f"{title} solved: {value}{limit}."


def page_data(publication: Publication) -> Data:
    """The paper, the title block, and the `room` between the margins."""
    width, height = paper_size(publication)
    paper = {"width": width, "height": height, "margin": MARGIN}
    return {"paper": paper, "title": title_data(publication), "room": width - 2 * MARGIN}


def drawing_height(drawings: Sequence[Drawing]) -> float:
    return FIGURE_HEIGHT if any(drawing.least_height for drawing in drawings) else 150.0


def governing_checks(result: Result) -> set[str]:
    """Those that fail, govern or nearly do, and the one that ends a search."""
    least = NEARLY_GOVERNS * min(result.utilization, 1.0)
    limit = result.solved.limited_by if result.solved else ""
    near = {check.id for check in result.checks if check.ratio > least or check.id == limit}
    return near | {result.governing}


def report_pdf(publication: Publication, result: Result, short: bool = False) -> bytes:
    """`result` must come from a recorded calculation, in the publication's units.

    The `short` form lists every check, and works out the governing ones alone.
    """
    page = page_data(publication)
    entries = needed_by(result.entries, governing_checks(result)) if short else result.entries
    worked = worst_verdicts(entries)
    data = page | {
        "short": short,
        "ok": bool(result.ok),
        "utilization": ratio_text(result.utilization),
        "governing": title_of(result.governing),
        "solved": solved_text(result),
        "warnings": result.warnings,
        "checks": [
            check_data(check) | {"anchor": f"check:{check.id}" if check.id in worked else None}
            for check in result.checks
        ],
        "design": [(given.title, given.text) for given in result.design],
        "parts": parts_data(result.parts or publication.parts),
        "notes": notes_data(Notes(result.standards, result.assumptions, result.not_checked)),
        "figures": figure_rows(result.drawings, page["room"], drawing_height(result.drawings), 2),
        "entries": Worksheet(publication.system, page["room"]).blocks(entries, "check:"),
    }
    return compile_pdf("report", data, publication.logo, publication.colour, publication.fonts)
