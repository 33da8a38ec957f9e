# make            the libraries and the command, in target/release
# make demo       decomposes a prime through a C example
# make test       every test that CI runs; `make lint` is the rest of CI
# make bench      times the library beside PARI/GP, and rewrites the tables of docs/performance.md
# make install    into PREFIX, under DESTDIR
# make dist       a binary archive for any processor of this architecture
# make test-slow  the slow tests; it also installs each package outside the checkout, and runs it as a new user would
#
# With SYSTEM_FLINT=1, the library uses the FLINT that pkg-config finds, and does not compile its own.

PREFIX ?= /usr/local
LIB ?= lib
# Some shells leave the tilde in PREFIX=~/folder.
override PREFIX := $(patsubst ~/%,$(HOME)/%,$(PREFIX))
ABSOLUTE_PREFIX := $(if $(filter /%,$(firstword $(PREFIX))),,$(CURDIR)/)$(PREFIX)

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
TARGET_DIR := $(or $(CARGO_TARGET_DIR),target)
RELEASE := $(TARGET_DIR)/release
PORTABLE := $(TARGET_DIR)/portable/release
# On x86-64 the portable build has a twin for processors with AVX2.
PORTABLE_V3 := $(if $(filter x86_64,$(shell uname -m)),$(TARGET_DIR)/portable-x86-64-v3/release)
# `make stage` installs here, and the tests use that copy.
STAGE := $(abspath $(TARGET_DIR)/stage)
# FLINT's own `make install` runs inside cargo, and must not see this make's variables.
CARGO := env -u MAKEFLAGS -u MFLAGS -u DESTDIR cargo
unexport CARGO
FLINT_FEATURE := $(if $(filter 1,$(SYSTEM_FLINT)),$(shell scripts/system-flint-feature))
CARGO_FLAGS := --release $(FLINT_FEATURE:%=--features %)
WARNINGS := -Wall -Wextra -Werror
# Every test program runs under a time limit. Rust's own harness names each test that passes a minute.
LIMITED := $(CURDIR)/scripts/limited
CARGO_TEST := $(CARGO) test $(CARGO_FLAGS) --config 'target."cfg(all())".runner = ["$(LIMITED)"]'

BUILD_PACKAGES := gcc libc6-dev binutils libgmp-dev libmpfr-dev pkg-config
BUILD_PACKAGES += $(if $(FLINT_FEATURE),,autoconf automake libtool m4) $(if $(filter %-bindgen,$(FLINT_FEATURE)),libclang-dev)
TEST_PACKAGES := singular-ui singular-modules singular-data g++ cmake valgrind pari-gp parallel time
TESTS := test-rust
LINTS := lint-rust
SLOW_TESTS := test-rust-slow

.NOTPARALLEL:
.DELETE_ON_ERROR:
.PHONY: all build build-packages test-packages portable install stage dist header test test-rust test-rust-slow test-slow lint lint-rust

all: build

include tests/c/rules.mk tests/install/rules.mk benches/rules.mk
# A binding's rules.mk defines its own targets, and appends to TESTS, LINTS, SLOW_TESTS and TEST_PACKAGES.
# Its paths start at this folder. A test depends on `stage` and uses the library installed in $(STAGE);
# an install-* target depends on `install` and writes under "$(DESTDIR)$(PREFIX)".
include $(wildcard bindings/*/rules.mk)

build-packages:
	@scripts/ensure-packages $(BUILD_PACKAGES)

test-packages:
	@scripts/ensure-packages $(BUILD_PACKAGES) $(TEST_PACKAGES)

# `sudo make install` often has no cargo, and then installs what `make` has built.
build: build-packages
	@if command -v cargo >/dev/null; then $(CARGO) build $(CARGO_FLAGS) && $(MAKE) -s $(RELEASE)/licences/CRATES; \
	elif [ -f $(RELEASE)/libmontes.a ]; then echo "cargo is not on the PATH: using the build in $(RELEASE)"; \
	else echo "cargo is not on the PATH: install Rust, from https://rustup.rs" >&2; exit 1; fi

# With a generic build_alias, FLINT's configure picks no assembly for this processor.
# $(call BUILD_PORTABLE,the processors as scripts/flint-cc names them,release folder)
BUILD_PORTABLE = MONTES_PORTABLE=$(1) build_alias=$$(uname -m)-pc-linux-gnu \
    $(CARGO) build --release --target-dir $(dir $(2))

portable: build-packages
	$(call BUILD_PORTABLE,1,$(PORTABLE))
	$(if $(PORTABLE_V3),$(call BUILD_PORTABLE,x86-64-v3,$(PORTABLE_V3)))

$(RELEASE)/libmontes.a: build ;
$(PORTABLE)/libmontes.a: portable ;

%/licences/CRATES: Cargo.lock scripts/licences
	scripts/licences "$(abspath $(@D))"

%/sealed/libmontes.a: %/libmontes.a scripts/seal-archive
	scripts/seal-archive $< $@

install: $(RELEASE)/sealed/libmontes.a
	scripts/install $(RELEASE) "$(DESTDIR)$(PREFIX)" "$(ABSOLUTE_PREFIX)" $(LIB) $(VERSION)
	@case "$(DESTDIR):$(PREFIX)" in :/usr | :/usr/local) ldconfig 2>/dev/null || true ;; esac

stage: $(RELEASE)/sealed/libmontes.a
	@scripts/install $(RELEASE) "$(STAGE)" "$(STAGE)" lib $(VERSION)

dist: $(PORTABLE)/sealed/libmontes.a $(PORTABLE)/licences/CRATES
	scripts/dist $(PORTABLE) $(VERSION) $(TARGET_DIR)/dist $(PORTABLE_V3)

header: build-packages
	MONTES_WRITE_HEADER=1 $(CARGO) test $(CARGO_FLAGS) --test capi header

test: test-packages $(TESTS)

test-rust: test-packages
	$(CARGO_TEST)

test-rust-slow: test-packages
	MONTES_TEST_SECONDS=7200 $(CARGO_TEST) --tests -- --ignored $(if $(wildcard ../shared/cases),,--skip ::outside)

test-slow: test-packages $(SLOW_TESTS)

lint: test-packages $(LINTS)

lint-rust: build-packages
	$(CARGO) fmt --all --check
	$(CARGO) clippy $(CARGO_FLAGS) --workspace --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc $(CARGO_FLAGS) --no-deps
