"""Sums up the stretches where the rule between listed values fails as a few sentences for a sheet."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tablegen.sweep.table import Axis, Gap, Table

SLIGHT = 0.045
"""A value beside the answer that is exceeded by no more than this gets an allowance in place of a gap."""
UNSAMPLED = 0.005
"""Added to the largest excess that was found, for the places that were not tried."""


@dataclass(frozen=True)
class Miss:
    """A stretch, as the positions around it on each axis, and a `site` in it where `check` fails.

    With a `value` in place of a check, the site passes, but that value is worse than any neighbour's
    by the share `excess`.
    """

    around: tuple[tuple[int, ...], ...]
    check: str
    value: str
    excess: float
    site: str

    @property
    def intervals(self) -> list[tuple[int, tuple[int, ...]]]:
        return [(axis, pair) for axis, pair in enumerate(self.around) if pair[0] != pair[1]]


def _reach(axis: Axis, pairs: Sequence[tuple[int, ...]]) -> tuple[int, ...]:
    """The positions that these cover. What fails on a listed value may fail up to the next on either side."""
    if not axis.numeric:
        return tuple(sorted({pair[0] for pair in pairs}))
    order = sorted(range(len(axis.values)), key=axis.values.__getitem__)
    first = min(order.index(below) - (below == above) for below, above in pairs)
    last = max(order.index(above) + (below == above) for below, above in pairs)
    return tuple(order[max(first, 0) : last + 1])


def _covering(table: Table, misses: list[Miss], whole: bool) -> Iterator[Gap]:
    """Blames the interval that the most misses share, until none is left."""
    while misses:
        # A miss between values on one axis alone can be blamed on no other.
        fewest = min(len(miss.intervals) for miss in misses)
        votes = Counter(each for miss in misses if len(miss.intervals) == fewest for each in miss.intervals)
        blamed, pair = votes.most_common(1)[0][0]
        own = sorted((miss for miss in misses if miss.around[blamed] == pair), key=lambda m: len(m.intervals))
        misses = [miss for miss in misses if miss.around[blamed] != pair]
        positions = tuple(
            pair if at == blamed else _reach(axis, list({miss.around[at] for miss in own}))
            for at, axis in enumerate(table.axes)
        )
        values = {miss.value for miss in own}
        fields = () if whole else tuple(field.name for field in table.fields if field.name in values)
        yield Gap(blamed, positions, own[0].check, fields, own[0].site)


def with_misses(table: Table, misses: Sequence[Miss]) -> Table:
    answer = ("", table.fields[0].name)
    gaps = list(_covering(table, [miss for miss in misses if miss.value in answer], whole=True))
    beside = [m for m in misses if m.value not in answer and not any(gap.holds(m.around) for gap in gaps)]
    gaps += _covering(table, [miss for miss in beside if miss.excess > SLIGHT], whole=False)
    gaps.sort(key=lambda gap: (bool(gap.fields), gap.axis, gap.positions[gap.axis]))
    slight = sorted((miss for miss in beside if miss.excess <= SLIGHT), key=lambda miss: miss.excess)
    allowances = {miss.value: math.ceil(100 * (miss.excess + UNSAMPLED)) for miss in slight}
    return replace(table, gaps=tuple(gaps), allowances=allowances)
