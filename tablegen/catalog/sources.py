"""Finds and reads what a build is made from: the specs and the optional catalog file."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from tablegen.catalog.failures import Failure, failure_of
from tablegen.catalog.manifest import CATALOG_FILES, MANIFEST, is_plain_name
from tablegen.errors import InputError
from tablegen.product import Product, blaming, read_logo
from tablegen.publish.fonts import read_font
from tablegen.publish.publication import Cover
from tablegen.spec.files import read_toml
from tablegen.spec.model import CatalogSpec
from tablegen.spec.validation import validate

CATALOG_FILE = "catalog.toml"


@dataclass(frozen=True)
class Sources:
    """`slugs` names every spec found, whether or not it could be read. `whole` if a folder was given."""

    products: list[Product]
    slugs: list[str]
    faults: list[Failure]
    cover: Cover | None
    whole: bool


def spec_files(sources: Sequence[Path]) -> list[Path]:
    """The files named, and the specs in the folders named."""
    found: dict[str, Path] = {}
    for source in sources:
        listed = sorted(source.glob("[!.]*.toml")) if source.is_dir() else [source]
        files = [file for file in listed if file.name != CATALOG_FILE]
        if not files and source.is_dir():
            raise InputError(f"{source}: holds no spec; `tablegen init` copies some examples")
        for file in files:
            other = found.setdefault(file.stem.casefold(), file)
            if other.resolve() != file.resolve():
                raise InputError(f"{other} and {file} would be built into the same folder; rename one")
    if not found:
        raise InputError(f"{sources[0]}: is a catalog file, not a spec; name the specs or their folder")
    return list(found.values())


def read_cover(path: Path) -> Cover:
    data = read_toml(path)
    with blaming(path):
        catalog = validate(CatalogSpec, data)
        try:
            fonts = tuple(read_font(path.parent, name) for name in catalog.fonts)
        except InputError as error:
            raise InputError(f"fonts: {error}") from None
        # A build is identified by the catalog's keys, so there a font file stands as its hash.
        identities = tuple(font if isinstance(font, str) else font.digest for font in fonts)
        catalog = catalog.model_copy(update={"fonts": identities})
        try:
            reviews = tuple(path.parent / name for name in catalog.review)
            return Cover(catalog, read_logo(path.parent, catalog.logo), reviews, fonts)
        except InputError as error:
            raise InputError(f"logo: {error}") from None


def cover_beside(spec: Path) -> Cover | None:
    """From the catalog file in the spec's folder, or in that folder's `catalog/`."""
    places = (spec.parent / CATALOG_FILE, spec.parent / "catalog" / CATALOG_FILE)
    return next((read_cover(path) for path in places if path.is_file()), None)


def under_review(product: Product, cover: Cover | None) -> Product:
    """The product, with the catalog's review workbooks after its own."""
    product.reviews += cover.reviews if cover else ()
    return product


def read_reviewed(spec: Path, overrides: Mapping[str, object]) -> Product:
    """For commands that need no catalog file: a faulty one only leaves its reviews uncounted."""
    product = Product.read(spec, overrides)
    with suppress(InputError):
        under_review(product, cover_beside(spec))
    return product


def read_sources(sources: Sequence[Path], catalog: Path | None, overrides: Mapping[str, object]) -> Sources:
    files = spec_files(sources)
    cover = read_cover(catalog) if catalog else cover_beside(files[0])
    products: list[Product] = []
    faults: list[Failure] = []
    for file in files:
        try:
            longest = f"{file.stem}.calculation.pdf"
            if not is_plain_name(longest) or file.stem.casefold() in (MANIFEST, *CATALOG_FILES):
                raise InputError(f"{file}: its name cannot be that of an output folder; rename it")
            product = under_review(Product.read(file, overrides), cover)
            _ = product.confirmations  # read now, so that a bad workbook is a fault of the spec
            products.append(product)
        except InputError as error:
            faults.append(Failure(str(error)))
        except Exception as error:
            faults.append(failure_of(error).about(f"{file}: "))
    return Sources(products, [file.stem for file in files], faults, cover, any(s.is_dir() for s in sources))
