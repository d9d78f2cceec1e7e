"""How numbers and names are written for people."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tablegen.units import SIZE, Measure, System

REVIEW = "These results need review by a licensed engineer before they are used or published."
NO_VALUE = "—"


class ForReviewer(str):
    """A note on sources, not on use. Outputs drop it once their review is closed."""


@dataclass(frozen=True)
class Standing:
    """How far a review has come. `of` says whose items were counted, if not those of the tables."""

    items: int = 0
    open: int = 0
    reviewers: tuple[str, ...] = ()
    date: str = ""
    notes: tuple[str, ...] = ()
    """What the notes must add, about open items that no source has confirmed."""
    of: str = ""

    @property
    def draft(self) -> bool:
        return bool(self.open or not self.items)

    @property
    def label(self) -> str:
        if not self.draft:
            more = len(self.reviewers) - 3
            names = (*self.reviewers[:2], f"{more + 1} others") if more > 0 else self.reviewers
            return f"Reviewed by {listed(names)}, {self.date}"
        counted = f": {self.open} of {self.items} review items{self.of} open" if self.items else ""
        return f"Draft{counted}"

    @property
    def sentence(self) -> str:
        return f"{self.label}. {REVIEW if self.draft else 'This records the review; it is not a seal.'}"

    def assumptions(self, own: Sequence[str]) -> tuple[str, ...]:
        """A product's assumptions, as outputs print them at this stage."""
        kept = (note for note in own if self.draft or not isinstance(note, ForReviewer))
        return tuple(dict.fromkeys((*kept, *self.notes)))

    def to_dict(self) -> dict[str, object]:
        counts = {"draft": self.draft, "open_items": self.open, "all_items": self.items}
        return {"review": self.sentence, **counts, "reviewers": list(self.reviewers)}


def significant(number: float, digits: int = 4) -> str:
    """A number to `digits` significant figures, with thousands marked and no trailing zeros."""
    if not math.isfinite(number):
        return NO_VALUE
    if number == 0:
        return "0"
    if not 1e-6 <= abs(number) < 1e12:
        return f"{number:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number))))
    text = f"{number:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def is_pitch(label: str, unit: str) -> bool:
    """Whether an angle is shown as a pitch, which takes no unit."""
    return unit == "°" and label.endswith(":12")


def with_unit(number: str, unit: str) -> str:
    if is_pitch(number, unit):
        return number
    return number + unit if unit in ("", "°") else f"{number} {unit}"


def quantity_text(value: float, measure: Measure, system: System, digits: int = 4) -> str:
    """An internal value in its published unit: "24 ft"."""
    return with_unit(significant(value / measure.size(system), digits), measure.unit(system))


def sizes_text(system: System, *lengths: float) -> str:
    return " × ".join(significant(size / SIZE.size(system)) for size in lengths) + f" {SIZE.unit(system)}"


def listed(items: Sequence[str], word: str = "and") -> str:
    return f"{', '.join(items[:-1])} {word} {items[-1]}" if len(items) > 1 else "".join(items)


def ratio_text(ratio: float) -> str:
    """A ratio to three decimals, rounded up so that a failing one never reads 1.000."""
    return f"{math.ceil(ratio * 1000 - 1e-6) / 1000:.3f}" if math.isfinite(ratio) else NO_VALUE


def title_of(name: str) -> str:
    """An id as words: "front_strut.buckling" is "Front strut buckling"."""
    words = name.replace(".", " ").replace("_", " ")
    return words[:1].upper() + words[1:]
