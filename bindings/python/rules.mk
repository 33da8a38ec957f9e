# The Python package: its wheel, tests and lints, in a virtual environment under the target folder.

PYTHON ?= python3
PYTHON_OUT := $(abspath $(TARGET_DIR)/python)
VENV := $(PYTHON_OUT)/venv
VENV_PYTHON := PYTHONDONTWRITEBYTECODE=1 "$(VENV)/bin/python"
VENV_READY := $(TARGET_DIR)/python/venv/ready
# $(call BUILD_WHEEL,folder of the built library,folder for the wheel,folder of a second library for x86-64-v3)
BUILD_WHEEL = rm -rf "$(2)" && MONTES_RELEASE_DIR="$(1)" MONTES_V3_RELEASE_DIR="$(3)" \
    $(VENV_PYTHON) -m hatchling build -t wheel -d "$(2)"

TESTS += test-python
LINTS += lint-python
SLOW_TESTS += test-python-git test-portable-wheel test-sage
.PHONY: python-packages wheel portable-wheel test-python test-python-git test-portable-wheel test-sage lint-python

python-packages:
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || scripts/ensure-packages python3 python3-venv

$(VENV_READY): bindings/python/requirements.txt | python-packages
	$(PYTHON) -m venv --clear "$(VENV)"
	$(VENV_PYTHON) -m pip install -q -r $<
	touch $@

# For this machine: the library can need its processor, and loads its GMP and MPFR.
wheel: build $(VENV_READY)
	$(call BUILD_WHEEL,$(RELEASE),$(PYTHON_OUT)/wheel)

# For others: auditwheel adds GMP and MPFR, and gives it the manylinux tag that its glibc symbols allow.
portable-wheel: portable $(VENV_READY)
	$(VENV_PYTHON) -m pip install -q auditwheel patchelf
	$(call BUILD_WHEEL,$(PORTABLE),$(PYTHON_OUT)/portable,$(PORTABLE_V3))
	rm -f $(TARGET_DIR)/dist/montes-*.whl
	PATH="$(VENV)/bin:$$PATH" auditwheel repair -w $(TARGET_DIR)/dist "$(PYTHON_OUT)"/portable/*.whl

test-python: wheel
	bindings/python/tests/install $(PYTHON) "$(PYTHON_OUT)"/wheel/*.whl
	$(VENV_PYTHON) -m pip install -q --force-reinstall --no-deps "$(PYTHON_OUT)"/wheel/*.whl
	MONTES_RELEASE_DIR="$(RELEASE)" $(VENV_PYTHON) -m pytest -q

test-python-git: build-packages python-packages
	@scripts/ensure-packages git
	env -u MAKEFLAGS -u MFLAGS -u CARGO_TARGET_DIR \
	    bindings/python/tests/install $(PYTHON) "git+file://$(CURDIR)@$$(git rev-parse HEAD)"

test-portable-wheel: portable-wheel
	bindings/python/tests/install $(PYTHON) $(TARGET_DIR)/dist/montes-*-manylinux*.whl
	$(if $(PORTABLE_V3),scripts/ensure-packages qemu-user && tests/install/wheel $(PYTHON) $(TARGET_DIR)/dist/montes-*-manylinux*.whl)

test-sage: wheel
	PYTHON=$(PYTHON) bindings/python/sage/run "$(PYTHON_OUT)"/wheel/*.whl -m pytest -q bindings/python/sage

# The benchmark's section for Sage runs the wheel.
bench: $(if $(filter sage sage=%,$(SECTIONS)),wheel)

lint-python: $(VENV_READY)
	$(VENV_PYTHON) -m ruff format --no-cache --check .
	$(VENV_PYTHON) -m ruff check --no-cache .
	$(VENV_PYTHON) -m mypy --cache-dir "$(PYTHON_OUT)/mypy"
	$(CC) -std=c11 -pedantic $(WARNINGS) -Iinclude -fsyntax-only bindings/python/relay.c
