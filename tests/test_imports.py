"""Imports flow one way, in the order that docs/architecture.md gives."""

import ast
from functools import cache
from graphlib import TopologicalSorter

from tablegen.products import KINDS
from tests.shipped import ROOT

LAYERS = [
    "errors",
    "units",
    "wording drawing",
    "calc",
    "spec analysis",
    "sections sweep",
    "codes publish",
    "loads",
    "parts",
    "products checklist",
    "product",
    "shipped",
    "catalog export sites reference review",
    "workbench",
    "cli",
    "__main__",
]
"""A part may import from those above it. The package's own `__init__` is the way in, and is no layer."""
LEVEL = {part: level for level, parts in enumerate(LAYERS) for part in parts.split()}
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "tablegen").rglob("*.py")
}


@cache
def import_statements(path):
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    return [node for node in nodes if isinstance(node, ast.Import | ast.ImportFrom)]


def imported(path):
    for node in import_statements(path):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        else:
            assert not node.level, f"{path} has a relative import"
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in MODULES else node.module for name in names)


def graph(depth):
    """What each part imports, with parts named by their first `depth` names after `tablegen`."""
    found = {}
    for module, path in MODULES.items():
        if module != "tablegen":
            ours = (name for name in imported(path) if name.startswith("tablegen."))
            own, *others = (".".join(name.split(".")[1 : depth + 1]) for name in (module, *ours))
            found.setdefault(own, set()).update(set(others) - {own})
    return found


def test_each_part_imports_only_from_earlier_layers():
    parts = graph(1)
    assert set(parts) == set(LEVEL)
    assert [(part, used) for part in parts for used in parts[part] if LEVEL[used] >= LEVEL[part]] == []


def test_sweeps_and_outputs_know_no_standard_or_section():
    parts = graph(1)
    assert not (parts["sweep"] | parts["publish"]) & {"codes", "sections", "analysis"}


def test_products_holds_only_kinds_and_none_imports_another():
    packages = {".".join(place.split(":")[0].split(".")[1:3]) for place in KINDS.values()}
    products = {part: used for part, used in graph(2).items() if part.startswith("products.")}
    assert set(products) == packages
    assert {part for part, used in products.items() if used & packages} == set()


def test_a_kind_asks_parts_for_the_strength_of_a_member():
    clauses = {"axial", "bending", "classes", "direct", "elements", "flexure", "hollow", "members", "shear"}
    clauses |= {"other_shapes", "strength", "torsion", "webs"}
    assert [
        (module, name)
        for module, used in graph(99).items()
        for name in used
        if module.startswith("products.") and name.startswith("codes.") and name.split(".")[-1] in clauses
    ] == []


def test_no_modules_import_each_other_in_a_ring():
    modules = graph(99)
    assert set(TopologicalSorter(modules).static_order()) == set(modules)
