"""What is declared of each thing taken from a standard."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import StrEnum


class Status(StrEnum):
    """How far a fact was confirmed, weakest first."""

    UNDECLARED = "undeclared"
    MEMORY = "from memory"
    PARTLY = "partly from memory"
    ASSUMED = "assumed"
    ONE_SOURCE = "one source"
    TWO_SOURCES = "two sources"
    REPRODUCED = "reproduced"


UNCONFIRMED = (Status.UNDECLARED, Status.MEMORY, Status.PARTLY)


@dataclass(frozen=True, eq=False)
class Fact:
    """A row of docs/standards, and how to tell that a recorded calculation uses it."""

    clause: str
    what: str
    status: Status
    how: str = "from memory, unconfirmed"
    cites: str = ""
    """The clause numbers that steps print, if not those in `clause`. Each covers its subclauses."""
    source: str = ""
    """The name that steps print, if it is not the standard's."""
    editions: str = ""
    """Those it holds for, such as "7-05 7-10", if not all."""
    where: str = ""
    """A pattern that the step must hold, such as an alloy. With `shows`, any step or combination may."""
    load: str = ""
    """The symbol of the load that it sets, by which the cells that it governs are counted."""
    shows: Callable[[str], Iterable[str]] | None = None
    """For a fact that no step cites: its values under an edition, if there are any to list."""
    steps: str = ""
    """With `shows`, a pattern for the steps that hold its values, though they do not cite it."""
    only_limits: bool = False
    """With `shows`: its values say what is refused and enter no strength, so it governs no cell."""


def stated(edition: str) -> tuple[str, ...]:
    """For `shows`, where `steps` hold the values, or `what` does: a test compares it with the code."""
    return ()


@dataclass(frozen=True)
class Standard:
    """One table on a `page` of docs/standards. `names` are its editions, as clauses print them."""

    page: str
    names: tuple[str, ...]
    facts: tuple[Fact, ...]
    heading: str = "Clause"
