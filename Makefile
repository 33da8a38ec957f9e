# make            the libraries and the command, in target/release
# make demo       decomposes a prime through a C example
# make test       every test that CI runs; `make lint` is the rest of CI
# make bench      times the library beside PARI/GP, and rewrites the tables of docs/performance.md
# make install    into PREFIX, under DESTDIR
# make dist       a binary archive for any processor of this architecture
# make test-slow  installs each package outside the checkout, and runs it as a new user would

PREFIX ?= /usr/local
LIB ?= lib
# Some shells leave the tilde in PREFIX=~/folder.
override PREFIX := $(patsubst ~/%,$(HOME)/%,$(PREFIX))

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
TARGET_DIR := $(or $(CARGO_TARGET_DIR),target)
RELEASE := $(TARGET_DIR)/release
PORTABLE := $(TARGET_DIR)/portable/release
# `make stage` installs here, and the tests use that copy.
STAGE := $(abspath $(TARGET_DIR)/stage)
# FLINT's own `make install` runs inside cargo, and must not see this make's variables.
CARGO := env -u MAKEFLAGS -u MFLAGS -u DESTDIR cargo
unexport CARGO
WARNINGS := -Wall -Wextra -Werror

BUILD_PACKAGES := gcc libc6-dev binutils autoconf automake libtool m4 libgmp-dev libmpfr-dev pkg-config
TEST_PACKAGES := g++ cmake valgrind pari-gp parallel
TESTS := test-rust
LINTS := lint-rust
SLOW_TESTS :=

.NOTPARALLEL:
.DELETE_ON_ERROR:
.PHONY: all build build-packages test-packages portable install stage dist header test test-rust test-slow lint lint-rust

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
	@if command -v cargo >/dev/null; then $(CARGO) build --release; \
	elif [ -f $(RELEASE)/libmontes.so ]; then echo "cargo is not on the PATH: using the build in $(RELEASE)"; \
	else echo "cargo is not on the PATH: install Rust, from https://rustup.rs" >&2; exit 1; fi

# With a generic build_alias, FLINT's configure picks no assembly for this processor.
portable: build-packages
	MONTES_PORTABLE=1 build_alias=$$(uname -m)-pc-linux-gnu \
	    $(CARGO) build --release --target-dir $(TARGET_DIR)/portable

$(RELEASE)/libmontes.a: build ;
$(PORTABLE)/libmontes.a: portable ;

%/sealed/libmontes.a: %/libmontes.a scripts/seal-archive
	scripts/seal-archive $< $@

install: $(RELEASE)/sealed/libmontes.a
	scripts/install $(RELEASE) "$(DESTDIR)$(PREFIX)" "$$(realpath -ms "$(PREFIX)")" $(LIB) $(VERSION)
	@case "$(DESTDIR):$(PREFIX)" in :/usr | :/usr/local) ldconfig || true ;; esac

stage: $(RELEASE)/sealed/libmontes.a
	@scripts/install $(RELEASE) "$(STAGE)" "$(STAGE)" lib $(VERSION)

dist: $(PORTABLE)/sealed/libmontes.a
	scripts/dist $(PORTABLE) $(VERSION) $(TARGET_DIR)/dist

header: build-packages
	MONTES_WRITE_HEADER=1 $(CARGO) test --release --test capi header

test: test-packages $(TESTS)

test-rust: test-packages
	$(CARGO) test --release

test-slow: test-packages $(SLOW_TESTS)

lint: test-packages $(LINTS)

lint-rust: build-packages
	$(CARGO) fmt --all --check
	$(CARGO) clippy --release --workspace --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --release --no-deps
