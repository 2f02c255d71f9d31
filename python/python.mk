# The Python package: python-env, test-python, lint-python, wheel. PROFILE=dev or quick builds sooner.

PYTHON ?= python3
VENV := $(abspath $(BUILD))/venv
PYTHON_CARGO := --manifest-path python/Cargo.toml --target-dir $(abspath $(CARGO_TARGET_DIR))/python
PYTHON_SOURCES := $(wildcard python/Cargo.* python/pyproject.toml python/polypy/*.py*) \
	$(shell find src python/src -name '*.rs') Cargo.toml
# PyO3 is rebuilt whenever it is told of another interpreter.
MATURIN := PYO3_PYTHON=$(VENV)/bin/python PATH="$(VENV)/bin:$$PATH" maturin build $(QUIET) $(PYTHON_CARGO)

.PHONY: python-package python-env test-python lint-python wheel

$(VENV)/tools: python/requirements-dev.txt
	$(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --disable-pip-version-check --no-compile -r $<
	touch $@

# Tests and benchmarks see the package as its users do: installed.
$(VENV)/polypy-$(PROFILE): $(VENV)/tools $(PYTHON_SOURCES)
	rm -rf $(VENV)/wheel $(VENV)/polypy-*
	$(MATURIN) --profile $(PROFILE) --auditwheel skip --compatibility linux --out $(VENV)/wheel
	$(VENV)/bin/pip install --quiet --disable-pip-version-check --no-index --force-reinstall $(VENV)/wheel/*.whl
	touch $@

python-env: $(VENV)/polypy-$(PROFILE)

# For CMake: a folder to put on PYTHONPATH, made with neither pip nor maturin.
PYTHON_PACKAGE ?= $(BUILD)/python/polypy
python_library.elf := lib_polypy.so
python_library.darwin := lib_polypy.dylib
python_link_flags.darwin := -C link-arg=-undefined -C link-arg=dynamic_lookup

python-package:
	$(call cargo_rustc,$(CARGO_TARGET_DIR)/python) --manifest-path python/Cargo.toml -- \
		$(RUSTC_LINK_FLAGS) $(python_link_flags.$(SYSTEM))
	mkdir -p $(PYTHON_PACKAGE)
	cp python/polypy/*.py* python/polypy/py.typed $(PYTHON_PACKAGE)
	install -m 755 $(call cargo_output,$(CARGO_TARGET_DIR)/python)/$(python_library.$(SYSTEM)) $(PYTHON_PACKAGE)/_polypy.abi3.so

# For users: always optimised, and with GMP inside.
wheel: $(VENV)/tools
	$(MATURIN) --release --auditwheel repair --out $(BUILD)/dist

test-python: python-env
	$(VENV)/bin/pytest -q python/tests $(PYTEST_FLAGS)

lint-python: python-env
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy --config-file python/pyproject.toml python/polypy examples/*.py
	$(VENV)/bin/stubtest --concise --mypy-config-file python/pyproject.toml --allowlist python/stubtest-allowlist.txt polypy
	$(CARGO) fmt --check --manifest-path python/Cargo.toml
	$(CARGO) clippy --locked $(PYTHON_CARGO) -- -D warnings
