PYTHON ?= python3
BIN := .venv/bin
UV := $(BIN)/uv
UV_VERSION := 0.13.15
# The checks load the settings, which would otherwise write to the user's real data folder.
SCRATCH := SPRINGSITE_DATA_DIR=.venv/scratch-data
COMPILE := $(UV) pip compile --quiet --universal --python-version 3.11 --generate-hashes \
	--custom-compile-command "make lock" pyproject.toml
OPTIONAL := $(UV) pip install --quiet --python $(BIN)/python --group

.PHONY: run test quick lint wheel-test bench fuzz lock

run: .venv/run.installed
	@exec $(BIN)/springsite serve $(ARGS)

# `load` keeps the tests' order within each process, which those that empty the database and those
# that drive a browser rely on. Small chunks share out the slow ones, which come last.
test: .venv/dev.installed
	$(BIN)/pytest --numprocesses auto --maxprocesses 8 --dist load --maxschedchunk 4 $(ARGS)

quick: .venv/dev.installed
	$(MAKE) test ARGS='-m "not slow" $(ARGS)'

lint: .venv/dev.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(SCRATCH) $(BIN)/mypy
	$(BIN)/lint-imports
	$(SCRATCH) $(BIN)/springsite makemigrations --check --dry-run

wheel-test: .venv/dev.installed
	$(BIN)/pytest tests/install

bench: .venv/dev.installed
	-$(OPTIONAL) bench
	$(SCRATCH) $(BIN)/python -m tests.benchmarks $(ARGS)

fuzz: .venv/dev.installed
	$(OPTIONAL) fuzz
	$(BIN)/python -m tests.fuzz.parser -max_total_time=120 -max_len=200 $(ARGS)
	$(BIN)/python -m tests.fuzz.lift_table -max_total_time=120 -max_len=400 $(ARGS)

lock: $(UV)
	$(COMPILE) --output-file requirements/run.txt
	$(COMPILE) --group dev --output-file requirements/dev.txt

$(UV):
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and \
		"Springsite needs Python 3.11 or newer. Name one: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet uv==$(UV_VERSION)

.venv/%.installed: requirements/%.txt pyproject.toml | $(UV)
	$(UV) pip install --quiet --python $(BIN)/python --require-hashes --requirement $<
	$(UV) pip install --quiet --python $(BIN)/python --no-deps --editable .
	@touch $@
