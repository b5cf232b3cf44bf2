# Each target sets up what it needs. On Windows, use the pip commands in the README.
PYTHON ?= python3
BIN := .venv/bin
# Without cached bytecode, every process that the tests start would compile the libraries again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: documents test test-slow lint pytest benchmark baseline

documents: .venv/installed
	$(BIN)/reportgen build inputs

test: .venv/installed-dev
	$(MAKE) --no-print-directory --jobs 2 lint pytest

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

pytest: .venv/installed-dev
	$(BIN)/pytest -n auto --dist loadfile

test-slow: .venv/installed-dev
	$(BIN)/pytest -n auto --dist loadfile -m slow

benchmark: .venv/installed-dev
	$(BIN)/python -m benchmarks

# The generator example's revision 1, which its change notice is made against.
baseline: .venv/installed
	$(BIN)/reportgen calc inputs/generator-set/revision-1.yaml --json > inputs/generator-set/issued-1.json
	gzip -9nf inputs/generator-set/issued-1.json

$(BIN)/uv:
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv

# uv installs in a tenth of pip's time, but does not read pip's settings, such as a company's mirror.
install = $(BIN)/uv pip install --quiet --python .venv --editable $(1) || $(BIN)/python -m pip install --editable $(1)

.venv/installed: pyproject.toml | $(BIN)/uv
	$(call install,.)
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/uv
	$(call install,'.[dev]')
	touch $@ .venv/installed
