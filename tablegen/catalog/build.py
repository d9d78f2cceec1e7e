"""Decides what must be rebuilt, makes it in memory, and only then changes the output folder."""

import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, closing
from dataclasses import dataclass, field
from operator import itemgetter
from pathlib import Path
from typing import Any

import tablegen
from tablegen.catalog.cache import Cache
from tablegen.catalog.failures import Failure, failure_of
from tablegen.catalog.folder import locked, write_files
from tablegen.catalog.manifest import (
    MANIFEST,
    Manifest,
    ProductRecord,
    TableRecord,
    code_digest,
    digest,
    hashes,
    intact,
    read_manifest,
)
from tablegen.catalog.ownership import CHECKSUMS, Ownership, checksum_bytes, read_checksums
from tablegen.catalog.render import Files, catalog_files, format_of, product_tasks, under_cover
from tablegen.catalog.reuse import Results
from tablegen.catalog.schedule import Schedule, Work
from tablegen.catalog.sources import Sources
from tablegen.product import Product
from tablegen.publish.cautions import gap_text
from tablegen.publish.publication import Cover, Listing, Publication
from tablegen.spec.model import CatalogSpec
from tablegen.sweep.runner import Runner, Task
from tablegen.sweep.table import Table
from tablegen.sweep.tabulate import Progress
from tablegen.wording import Standing

ProgressBar = Callable[[int, str], AbstractContextManager[Progress]]
"""Opens a bar for a number of things, and their name."""


@dataclass
class Report:
    faults: list[Failure]
    built: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    gaps: list[str] = field(default_factory=list)
    """Where a table that was built gives no number between its listed values."""
    left: list[str] = field(default_factory=list)
    """Edited files of tables and products that are gone."""
    swept: list[str] = field(default_factory=list)
    """Tables of the products that were built, each as product/table. The others are `reused`."""
    reused: list[str] = field(default_factory=list)


def _cover_parts(cover: Cover | None) -> tuple[bytes, ...]:
    return (cover.catalog.model_dump_json().encode(), cover.logo.data if cover.logo else b"") if cover else ()


def _inputs(product: Product, cover: Cover | None) -> str:
    logo = product.logo.data if product.logo else b""
    marks = product.confirmations.digest()
    return digest((code_digest(), product.spec_hash.encode(), logo, marks, *_cover_parts(cover)))


def build_catalog(
    sources: Sources,
    out: Path,
    formats: frozenset[str],
    runner: Runner,
    bar: ProgressBar,
    cluster: Runner | None = None,
    overwrite: bool = False,
) -> Report:
    """A product that cannot be built keeps its earlier files. A folder's specs are the whole catalog.

    `cluster` sweeps in place of `runner`, which still renders the files. Without `overwrite`, a build that
    would replace a file of the user's raises `InputError` and writes nothing.
    """
    report = Report(list(sources.faults))
    if sources.products:
        with locked(out):
            _Build(sources, out, formats, runner, bar, report).run(cluster or runner, overwrite)
    return report


class _Build:
    def __init__(
        self,
        sources: Sources,
        out: Path,
        formats: frozenset[str],
        runner: Runner,
        bar: ProgressBar,
        report: Report,
    ) -> None:
        self.sources, self.out, self.formats = sources, out, formats
        self.runner, self.bar, self.report = runner, bar, report
        self.before = read_manifest(out)
        self.checksums = read_checksums(out)
        self.records = {s: r for s, r in self.before.products.items() if self._stays(s)}
        self.files = {slug: intact(out / slug, record.files) for slug, record in self.records.items()}
        self.written: Files = {}
        self.cache = Cache(out)
        self.results: dict[Product, Results] = {}

    def _stays(self, slug: str) -> bool:
        """Whether an earlier product still belongs. Where case is ignored, a new one may oust it."""
        if slug in self.sources.slugs or self.sources.whole:
            return slug in self.sources.slugs
        twins = (self.out / other for other in self.sources.slugs if other.casefold() == slug.casefold())
        return not any(os.path.isdir(twin) and twin.name not in os.listdir(self.out) for twin in twins)

    def run(self, sweeper: Runner, overwrite: bool) -> None:
        stale = [product for product in self.sources.products if not self._is_current(product)]
        self.report.unchanged = [p.path.stem for p in self.sources.products if p not in stale]
        self.report.removed = sorted(self.before.products.keys() - self.records.keys())
        if stale:
            self._render(self._sweep(stale, sweeper))
        if not (self.report.built or self.report.unchanged):
            return
        manifest = Manifest(tablegen=tablegen.__version__, products=self.records)
        manifest.inputs, manifest.files = self._whole_catalog()
        checksums = self._checksums()
        if self.checksums is not None and checksums != self.checksums:
            self.written[CHECKSUMS] = checksum_bytes(checksums)
        if manifest != self.before or self.written:
            self._write(manifest, checksums, overwrite)
        built = {own.slug: own.keys for own in self.results.values() if own.slug in self.report.built}
        self.cache.save(built, self.records.keys() - built.keys())

    def _checksums(self) -> dict[str, str]:
        """Of the tables that will be in the folder. Those of products not built now stay as listed."""
        listed = {}
        done = {slug: self.records[slug] for slug in (*self.report.built, *self.report.unchanged)}
        for name, hashed in (self.checksums or {}).items():
            slug, file = name.split("/")
            if self._stays(slug) and (slug not in done or file.removesuffix(".csv") in done[slug].tables):
                listed[name] = hashed
        for slug, record in done.items():
            listed |= {f"{slug}/{name}": h for name, h in record.files.items() if name.endswith(".csv")}
        return listed

    def _write(self, manifest: Manifest, checksums: Mapping[str, str], overwrite: bool) -> None:
        owner = Ownership(self.out, self.before, self.checksums or {})
        earlier = dict(self.before.owned()).keys() | ((self.checksums or {}).keys() - checksums.keys())
        removed = []
        for name in sorted(earlier - dict(manifest.owned()).keys()):
            slug, _, file = name.rpartition("/")
            if not os.path.lexists(self.out / name) or (slug and (self.out / slug).is_symlink()):
                continue
            record = self.records.get(slug)
            gone = slug and (not record or (file.endswith(".csv") and file[:-4] not in record.tables))
            # An edited file may stay only where it cannot be taken for a part of the new build.
            if gone and not owner.is_ours(name):
                self.report.left.append(name)
            else:
                removed.append(name)
        written = self.written | {MANIFEST: manifest.to_bytes()}
        if not overwrite:
            owner.protect(written, removed)
        write_files(self.out, written, removed, under_lock=True)

    def _same_inputs(self, product: Product) -> ProductRecord | None:
        """Its earlier record, if that was made from the same inputs."""
        record = self.records.get(product.path.stem)
        return record if record and record.inputs == _inputs(product, self.sources.cover) else None

    def _is_current(self, product: Product) -> bool:
        """In the formats asked for; what has become of the others does not matter."""
        record = self._same_inputs(product)
        if record is None:
            return False
        damaged = {format_of(name) for name in record.files.keys() - self.files[product.path.stem].keys()}
        return self.formats <= set(record.formats) - damaged

    def _sweep(self, products: Sequence[Product], sweeper: Runner) -> dict[Product, Publication]:
        """Works out only what no earlier build has left."""
        results = self.results
        results |= {p: Results(p, code_digest(), self.cache, "png" in self.formats) for p in products}
        swept, _ = self._tables({p: [*own.sweeps.values()] for p, own in results.items()}, sweeper, "cells")
        tests = {product: results[product].tests(tables) for product, tables in swept.items()}
        # A review does not look between rows, so it can fill the time in which the last tests end.
        surveys = {
            product: (1, product.standing, (results[product].bare_tables(),))
            for product in swept
            if results[product].standing is None
        }
        shared = [*surveys.values()] if sweeper is self.runner else []
        tested, found = self._tables(tests, sweeper, "places between cells", shared)
        if not shared:  # a cluster only sweeps
            with (alone := Schedule((), [*surveys.values()], self.runner)).running():
                found = alone.other_results()
        standings: dict[Product, Standing | Failure] = dict(zip(surveys, found, strict=True))
        publications = {}
        for product, own in ((product, results[product]) for product in tested):
            own.take_tested(tested[product])
            tables = own.tables()
            self.report.gaps += [
                f"{product.path}: table {table.id}: {gap_text(table, gap)} Found at {gap.site}"
                for table in tables
                for gap in table.gaps
            ]
            try:
                if isinstance(standing := standings.get(product), Failure):
                    raise standing
                if standing:
                    own.take_standing(standing)
                publication = product.publication(tables, own.standing)
                publications[product] = under_cover(publication, self.sources.cover)
            except Exception as error:
                self.report.faults.append(failure_of(error).about(f"{product.path}: "))
        return publications

    def _tables(
        self,
        sweeps: Mapping[Product, Sequence[Work]],
        sweeper: Runner,
        noun: str,
        last: Sequence[Task] = (),
    ) -> tuple[dict[Product, tuple[Table, ...]], list[Any]]:
        """A product with a fault is left out. The results of the `last` tasks come beside the tables."""
        schedule, made = Schedule(sweeps.values(), last, sweeper), {}
        with schedule.running(), self.bar(schedule.size, noun) as advance:
            for product, own in sweeps.items():
                tables, faults = [], []
                for sweep in own:
                    try:
                        tables.append(sweep.table(schedule.results(sweep), advance))
                    except Exception as error:
                        faults.append(failure_of(error))
                if not faults:
                    made[product] = tuple(tables)
                distinct = {str(fault): fault for fault in faults}
                self.report.faults += [fault.about(f"{product.path}: ") for fault in distinct.values()]
            return made, schedule.other_results()

    def _render(self, publications: Mapping[Product, Publication]) -> None:
        tasks = [task for pair in publications.items() for task in product_tasks(*pair, self.formats)]
        tasks.sort(key=itemgetter(0), reverse=True)  # the quick ones last, so that the workers end together
        made: dict[str, dict[str, Files]] = {
            p.slug: {f: {} for f in self.formats} for p in publications.values()
        }
        paths = {publication.slug: product.path for product, publication in publications.items()}
        effort = sum(share for share, _, _ in tasks)
        with closing(self.runner.run(tasks, effort)) as results, self.bar(len(tasks), "files") as advance:
            for (slug, format), result in results:
                advance(1)
                if format in made[slug] and isinstance(result, Failure):
                    self.report.faults.append(result.about(f"{paths[slug]}: no {format} was written: "))
                    # A format may refuse a product that the others take; after a crash, none is trusted.
                    made[slug] = {
                        f: v for f, v in made[slug].items() if f != format and not result.unexpected
                    }
                elif format in made[slug]:
                    made[slug][format] |= result
        for product, publication in publications.items():
            if made[publication.slug]:
                self._record(product, publication, made[publication.slug])

    def _record(self, product: Product, publication: Publication, by_format: Mapping[str, Files]) -> None:
        slug, earlier = publication.slug, self._same_inputs(product)
        fresh = {name: data for files in by_format.values() for name, data in files.items()}
        # Other formats stay only if they show the same numbers.
        self.files[slug] = (self.files[slug] if earlier else {}) | fresh
        self.written |= {f"{slug}/{name}": data for name, data in fresh.items()}
        self.records[slug] = ProductRecord(
            name=publication.name,
            spec_sha256=publication.spec_hash,
            overrides=publication.overrides,
            standards=publication.notes.standards,
            inputs=_inputs(product, self.sources.cover),
            formats=tuple(sorted({*by_format, *(earlier.formats if earlier else ())})),
            tables={table.id: TableRecord.of(table) for table in publication.tables},
            files=(earlier.files if earlier else {}) | hashes(fresh),
            review=publication.standing,
        )
        self.report.built.append(slug)
        for id in product.table_ids:
            swept = id in self.results[product].swept
            (self.report.swept if swept else self.report.reused).append(f"{slug}/{id}")

    def _whole_catalog(self) -> tuple[str, dict[str, str]]:
        """Remakes the catalog PDF and web page if a product's files have changed; returns their record."""
        cover = self.sources.cover or Cover(CatalogSpec.model_validate({"format": 1}), None)
        listings = [
            Listing(
                slug,
                record.name,
                record.spec_sha256,
                record.standards,
                dict(sorted(self.files[slug].items())),
                record.review,
            )
            for slug, record in sorted(self.records.items())
        ]

        def digest_of(products: Mapping[str, Mapping[str, str]]) -> str:
            lines = sorted(f"{slug}/{n} {h}" for slug, files in products.items() for n, h in files.items())
            return digest((code_digest(), *_cover_parts(cover), *(line.encode() for line in lines)))

        asked = {
            name: hashed for name, hashed in self.before.files.items() if format_of(name) in self.formats
        }
        recorded = digest_of({slug: record.files for slug, record in self.records.items()})
        inputs = digest_of({item.slug: hashes(item.files) for item in listings})
        if self.before.inputs in (recorded, inputs) and len(intact(self.out, asked)) == len(asked):
            return self.before.inputs, self.before.files
        files = catalog_files(cover, listings)
        self.written |= files
        return inputs, hashes(files)
