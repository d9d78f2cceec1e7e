import hashlib
import io
import json

import openpyxl
import pypdf
import pytest

import tablegen
from tablegen.catalog import build as building
from tablegen.catalog.render import FORMATS
from tablegen.sweep.runner import Runner
from tests.catalog.building import build, contents, published, write_spec

EVERY = ",".join(FORMATS)
AWKWARD = '=1+1 <b>#x "Größe"'
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="{}"/></svg>'


def pdf_text(data):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages).split())


@pytest.fixture
def specs(tmp_path):
    write_spec(tmp_path / "specs", "a")
    write_spec(tmp_path / "specs", "b")
    return tmp_path / "specs"


def test_the_same_inputs_give_the_same_bytes_in_any_place_and_with_workers(specs, tmp_path):
    build(specs, tmp_path / "one", EVERY)
    build(specs.rename(tmp_path / "moved"), tmp_path / "two", EVERY, runner=Runner(2, patience=0))
    one = contents(tmp_path / "one")
    assert {"catalog.pdf", "index.html", "a/a.calculation.pdf", "b/loads.png"} <= set(one)
    assert one == contents(tmp_path / "two")


def test_the_manifest_and_the_sheet_identify_the_spec(specs, tmp_path):
    build(specs, tmp_path / "out", "pdf")
    files, hashed = contents(tmp_path / "out"), hashlib.sha256((specs / "a.toml").read_bytes()).hexdigest()
    manifest = json.loads(files["manifest.json"])
    assert (manifest["tablegen"], manifest["products"]["a"]["spec_sha256"]) == (tablegen.__version__, hashed)
    assert any("ANSI E1.2" in standard for standard in manifest["products"]["a"]["standards"])
    assert hashed[:12] in pdf_text(files["a/a.pdf"])


def test_a_name_stays_plain_text_in_every_format(tmp_path):
    spec = write_spec(tmp_path, "a", ('"Rated truss"', f"'{AWKWARD}'"))
    build(spec, tmp_path / "out", EVERY)
    files = contents(tmp_path / "out")
    assert all(AWKWARD in pdf_text(files[name]) for name in ("a/a.pdf", "a/a.calculation.pdf", "catalog.pdf"))
    assert AWKWARD in files["a/notes.txt"].decode()
    assert b"<b>#x" not in files["index.html"]
    cells = [
        cell
        for sheet in openpyxl.load_workbook(io.BytesIO(files["a/a.xlsx"]))
        for row in sheet
        for cell in row
    ]
    assert {cell.data_type for cell in cells if AWKWARD in str(cell.value)} == {"s"}


def test_the_catalog_file_fills_what_a_spec_leaves_out(specs, tmp_path):
    (specs / "catalog.toml").write_text('format = 1\ncompany = "House"\nrevision = "Q7"\npaper = "a4"')
    write_spec(specs, "b", ("[truss]\n", '[title_block]\ncompany = "Own"\n[truss]\n'))
    build(specs, tmp_path / "out", "pdf")
    files = contents(tmp_path / "out")
    assert "House" in pdf_text(files["a/a.pdf"])
    assert "Own" in pdf_text(files["b/b.pdf"]) and "Q7" in pdf_text(files["b/b.pdf"])
    assert round(pypdf.PdfReader(io.BytesIO(files["a/a.pdf"])).pages[0].mediabox.width) == 842


def test_nothing_is_touched_when_nothing_changed(specs, tmp_path):
    build(specs, tmp_path / "out", "csv,html")
    times = {path: path.stat().st_mtime_ns for path in (tmp_path / "out").rglob("*")}
    report = build(specs, tmp_path / "out", "csv")
    assert (report.built, report.unchanged) == ([], ["a", "b"])
    assert times == {path: path.stat().st_mtime_ns for path in (tmp_path / "out").rglob("*")}


@pytest.mark.parametrize(
    ("change", "rebuilt"),
    [
        ("spec", "a"),
        ("logo", "a"),
        ("edited", "a"),
        ("deleted", "a"),
        ("catalog", "ab"),
        ("code", "ab"),
        ("set", "ab"),
    ],
)
def test_any_changed_input_rebuilds(specs, tmp_path, monkeypatch, change, rebuilt):
    out = tmp_path / "out"
    (specs / "logo.svg").write_text(LOGO.format(1))
    spec = write_spec(specs, "a", ("[truss]\n", '[title_block]\nlogo = "logo.svg"\n[truss]\n'))
    build(specs, out)
    {
        "spec": lambda: spec.write_bytes(spec.read_bytes() + b"# a comment"),
        "logo": lambda: (specs / "logo.svg").write_text(LOGO.format(2)),
        "edited": lambda: (out / "a" / "loads.csv").write_text("edited"),
        "deleted": (out / "a" / "loads.csv").unlink,
        "catalog": lambda: (specs / "catalog.toml").write_text("format = 1"),
        "code": lambda: monkeypatch.setattr(building, "code_digest", lambda: b"other"),
        "set": lambda: None,
    }[change]()
    overrides = {"units": "si"} if change == "set" else {}
    assert build(specs, out, overrides=overrides, overwrite=change == "edited").built == list(rebuilt)


def test_one_product_updates_the_catalog_and_keeps_the_others(specs, tmp_path):
    build(specs, tmp_path / "out", "pdf")
    build(write_spec(specs, "a", ("Rated truss", "Renamed")), tmp_path / "out", "pdf")
    text = pdf_text((tmp_path / "out" / "catalog.pdf").read_bytes())
    assert "Renamed" in text and "Rated truss" in text


def test_a_rebuild_removes_its_own_stale_files_and_no_one_elses(specs, tmp_path):
    out = tmp_path / "out"
    write_spec(specs, "c")
    build(specs, out, "csv,xlsx,html")
    for name in ("mine.txt", "a/mine.csv", "b/loads.csv"):
        (out / name).write_text("the user's")
    write_spec(specs, "a", ('id = "loads"', 'id = "renamed"'))
    (specs / "b.toml").unlink()
    (specs / "c.toml").unlink()
    assert build(specs, out).removed == ["b", "c"]
    kept = {"mine.txt", "a/mine.csv", "b/loads.csv"}
    assert set(published(out)) == {"manifest.json", "a/renamed.csv", "a/notes.txt", *kept}
    assert not (out / "c").exists()
