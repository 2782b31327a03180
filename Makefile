PYTHON ?= python3
BIN := .venv/bin
PANGO := libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz0b libharfbuzz-subset0
SCRIPTS := src/truesheet/render/theme/scripts

.PHONY: all check build test scripts docs bench pango
.NOTPARALLEL:

all: check build

check: .venv/installed
	$(BIN)/truesheet check --strict

build: .venv/installed pango
	$(BIN)/truesheet build

test: .venv/installed-dev pango scripts
	$(BIN)/ruff format --check .
	$(BIN)/ruff check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/pytest -n auto --dist worksteal

scripts: export DENO_NO_UPDATE_CHECK = 1
scripts: .venv/installed-dev
	$(BIN)/deno fmt --check --quiet $(SCRIPTS)
	$(BIN)/deno lint --quiet $(SCRIPTS)
	$(BIN)/deno check --quiet --no-remote --no-npm $(SCRIPTS)

docs: .venv/installed-dev
	$(BIN)/sphinx-build -W --keep-going docs docs/_build

bench: .venv/installed-dev pango
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/drawings.py
	$(BIN)/python benchmarks/browser.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	$(BIN)/python -m compileall -q src
	@touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev,docs]'
	@touch $@ .venv/installed

# PDF needs Pango, which pip cannot install. HarfBuzz's subsetter only makes it faster.
pango: | $(BIN)/python
	@has() { $(BIN)/python -c "import ctypes.util as c, sys; sys.exit(not c.find_library('$$1'))"; }; \
	if has pangoft2-1.0 && has harfbuzz-subset; then exit 0; fi; \
	if command -v apt-get >/dev/null; then install="apt-get update -qq && apt-get install -y -qq $(PANGO)"; \
	elif command -v dnf >/dev/null; then install="dnf install -y pango"; \
	elif command -v apk >/dev/null; then install="apk add pango harfbuzz-subset"; \
	else install=""; fi; \
	if [ -n "$$install" ] && [ "$$(id -u)" = 0 ]; then sh -c "$$install"; \
	elif [ -n "$$install" ] && sudo -n true 2>/dev/null; then sudo sh -c "$$install"; fi; \
	if $(BIN)/python -c "import weasyprint" >/dev/null 2>&1; then exit 0; fi; \
	echo "PDF needs the library Pango. Install it with this command, then run make again:" >&2; \
	if [ -n "$$install" ]; then echo "    sudo sh -c '$$install'" >&2; else echo "    brew install pango" >&2; fi; \
	exit 1
