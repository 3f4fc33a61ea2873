PYTHON ?= python3
BIN := .venv/bin
CORES ?= 4
# Work stealing keeps most of a file's tests on one worker, so its fixtures are made once.
PYTEST := $(BIN)/pytest --numprocesses auto --maxprocesses $(CORES) --dist worksteal

.PHONY: inventory test test-slow lint format docs site headline accuracy bench kill-test slurm-test

inventory: .venv/.installed
	$(BIN)/snakemake --cores $(CORES)

test: .venv/.installed-dev
	$(PYTEST) -m "not slow"

test-slow: .venv/.installed-dev
	$(PYTEST) -m slow

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict src
	$(BIN)/snakefmt --check Snakefile rules

format: .venv/.installed-dev
	$(BIN)/ruff check --fix .
	$(BIN)/ruff format .
	$(BIN)/snakefmt Snakefile rules

# Rewrite the generated pages of docs/, and build the site.
docs: inventory
	$(BIN)/python tools/generate_docs.py build
	$(MAKE) site

# Build site/ from the pages as they are. A broken link or an unlisted page is an error.
site: .venv/.installed-dev
	$(BIN)/mkdocs build --strict

# Accept the present headline totals, after a change that should move them.
headline: inventory
	$(BIN)/python tools/headline_totals.py build --write

# Score the estimates against the US plants of 2014, and rewrite docs/accuracy.md.
accuracy: .venv/.installed
	$(BIN)/python tools/accuracy.py

bench: .venv/bench/.installed
	.venv/bench/bin/python benchmarks/run.py $(ARGS)

kill-test: .venv/.installed-dev
	FLUEPRINT_KILLS=20 $(BIN)/pytest tests/project/test_nightly.py -k killed

slurm-test:
	PYTHON=$(PYTHON) tools/slurm_test.sh

.venv/.installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	touch $@

.venv/.installed-dev: .venv/.installed
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@

# Speed is measured without the test tools, as users install it: pandera imports Hypothesis if it can.
.venv/bench/.installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv/bench
	.venv/bench/bin/pip install --quiet --constraint constraints.txt --editable . duckdb
	touch $@
