"""Everything the writers need to know about one product."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from tablegen.drawing import Drawing
from tablegen.publish.fonts import NamedFonts
from tablegen.publish.style import ACCENT
from tablegen.spec.model import CatalogSpec, Notes, Part, TitleBlock
from tablegen.sweep.table import Table
from tablegen.units import System
from tablegen.wording import REVIEW, Standing


@dataclass(frozen=True)
class Logo:
    data: bytes
    format: str  # "png", "jpg" or "svg"


@dataclass(frozen=True)
class Publication:
    """`slug` is the spec file's name without its ending. A calculation report needs no `tables`."""

    slug: str
    name: str
    system: System
    title_block: TitleBlock
    logo: Logo | None
    notes: Notes
    usage_notes: tuple[str, ...]
    parts: tuple[Part, ...]
    drawings: tuple[Drawing, ...]
    tables: tuple[Table, ...] = ()
    spec_hash: str = ""
    """SHA-256 of the spec file and any overrides. Sheets print its first 12 digits."""
    colour: str = ACCENT
    paper: Literal["letter", "a4"] | None = None
    """None follows the units: letter for US, A4 for SI."""
    overrides: tuple[str, ...] = ()
    """The `--set` arguments, as KEY=VALUE, that a command needs to reproduce these tables."""
    standing: Standing = field(default_factory=Standing)
    fonts: NamedFonts = ()


@dataclass(frozen=True)
class Cover:
    """What the catalog PDF and the web page say of the catalog as a whole."""

    catalog: CatalogSpec
    logo: Logo | None
    reviews: tuple[Path, ...] = ()
    fonts: NamedFonts = ()


@dataclass(frozen=True)
class Listing:
    """A built product, as the catalog lists it. `files` are by name within the product's folder."""

    slug: str
    name: str
    spec_hash: str
    standards: tuple[str, ...]
    files: Mapping[str, bytes]
    standing: Standing = field(default_factory=Standing)


def catalog_review(listings: Sequence[Listing]) -> str:
    """What a catalog says of its review. An item that products share is counted in each."""
    drafts = [listing.standing for listing in listings if listing.standing.draft]
    if not drafts:
        return "Each product names its reviewers. This records the review; it is not a seal."
    count = sum(standing.open for standing in drafts)
    return f"Draft: {count} review items open, in {len(drafts)} of {len(listings)} products. {REVIEW}"
