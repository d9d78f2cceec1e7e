PYTHON ?= python3
OUT ?= output
BIN := .venv/bin
PIP := pip install --quiet --disable-pip-version-check
# pip compiles what it installs, but not an editable checkout; and PYTHONDONTWRITEBYTECODE would keep it so.
COMPILE := $(BIN)/python -m compileall -q tablegen
# RUNS is what a build needs; READY adds the tools for tests and lint.
RUNS := .venv/.runs
READY := .venv/.installed
LOWEST := build/lowest
PRODUCTS := $(filter-out catalog,$(basename $(notdir $(wildcard product_specs/*.toml))))

.PHONY: help install catalog check test lowest mutate verify docs bench lint clean $(PRODUCTS)

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z]+:.*## / {printf "  make %-9s %s\n", $$1, $$2}' Makefile
	@echo "  make NAME      Build one product: $(PRODUCTS)"

$(RUNS): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "tablegen needs Python 3.11 or later: make PYTHON=python3.11")'
	@echo "Setting up .venv" >&2
	@test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	@$(BIN)/$(PIP) --constraint constraints.txt --editable . >&2
	@$(COMPILE)
	@touch $@

$(READY): $(RUNS)
	@echo "Adding the development tools to .venv" >&2
	@$(BIN)/$(PIP) --constraint constraints.txt --editable '.[dev]' >&2
	@touch $@

install: $(READY) ## Set up .venv, with the development tools

# Builds fill it in. It is tracked with the tables, so that a copy without git's history knows them too.
output/tables.sha256:
	@mkdir -p output && touch $@

catalog: $(RUNS) output/tables.sha256 ## Build every product into output/
	$(BIN)/tablegen build product_specs --out $(OUT) $(ARGS)

$(PRODUCTS): $(RUNS)
	$(BIN)/tablegen build product_specs/$@.toml --out $(OUT) $(ARGS)

check: $(RUNS) ## Check one configuration: make check SPEC=box_truss ARGS="span=32ft --solve load"
	$(if $(SPEC),,$(error Name a spec: make check SPEC=box_truss))
	@$(BIN)/tablegen check "$(or $(wildcard product_specs/$(SPEC).toml),$(wildcard product_specs/$(SPEC)),$(SPEC))" $(ARGS)

test: $(READY) ## Run the tests
	@$(COMPILE)
	$(BIN)/pytest -q -n auto --dist worksteal $(ARGS)

# No constraints file here: what the dependencies bring in stays at its newest, as it would for a user.
$(LOWEST)/.installed: pyproject.toml tests/lowest.py
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info[:2] != (3, 11) and "The oldest libraries need the oldest Python: make lowest PYTHON=python3.11")'
	@echo "Setting up $(LOWEST)" >&2
	@$(PYTHON) -m venv --clear $(LOWEST)
	@$(LOWEST)/bin/python -m tests.lowest > $(LOWEST)/pins.txt
	@$(LOWEST)/bin/$(PIP) --constraint $(LOWEST)/pins.txt --editable '.[dask]' hypothesis jsonschema pypdfium2 pytest >&2
	@touch $@

# Between them, these use every dependency.
LOWEST_TESTS := tests/test_dependencies.py tests/test_guide.py tests/publish/test_xlsx.py tests/publish/test_catalog_pdf.py \
	tests/workbench/test_server.py \
	tests/cli/test_commands.py::test_build_writes_every_format tests/catalog/test_cluster.py::test_a_cluster_gives_the_same_bytes

lowest: $(LOWEST)/.installed ## Test with each dependency at its lower bound; ARGS names other tests
	$(LOWEST)/bin/pytest -q $(or $(ARGS),$(LOWEST_TESTS))

mutate: $(READY) ## Count how many changed constants the tests notice: make mutate ARGS="--seed 4"
	$(BIN)/python -m tests.mutation $(ARGS)

verify: $(READY) ## Compare with published figures and write docs/verification.md
	$(BIN)/python -m tests.verification.page

docs: $(RUNS) ## Write docs/spec-reference.md and the tables of docs/standards
	$(BIN)/python -m tablegen.reference.page docs/spec-reference.md
	$(BIN)/python -m tablegen.reference.standards docs/standards

bench: $(READY) ## Run the benchmarks, or some: make bench ARGS=rack
	@test .venv/.bench -nt $(READY) \
		|| { $(BIN)/$(PIP) --constraint constraints.txt --editable '.[bench]' >&2 && touch .venv/.bench; } \
		|| echo "The bench extra could not be installed; running without it" >&2
	@$(COMPILE)
	$(BIN)/python -m benchmarks $(ARGS)

lint: $(READY) ## Run ruff and mypy
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

clean: ## Remove caches and built files; the CSV tables and your own files stay
	rm -rf build .hypothesis .mypy_cache .pytest_cache .ruff_cache
	find tablegen tests benchmarks -name __pycache__ -prune -exec rm -rf {} +
	test ! -f output/manifest.json || $(BIN)/python -B -m tablegen.catalog.clean output
