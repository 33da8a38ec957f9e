# Checks of what users install. Most compile the library again, and a FLINT too, so they are outside CI.

INSTALL_TESTS := test-dist test-cargo-install test-system-flint test-oldest-flint test-go test-arm test-macos
SLOW_TESTS += $(INSTALL_TESTS)
.PHONY: $(INSTALL_TESTS) cross-rust

# Other versions and platforms come from conda-forge, through micromamba.
CONDA := $(abspath $(TARGET_DIR)/conda)
OLDEST_FLINT := $(shell sed -n 's/^const OLDEST_FLINT.* = \[\(.*\), \(.*\)\];/\1.\2/p' build.rs)
CROSS_TARGETS := aarch64-unknown-linux-gnu aarch64-apple-darwin

LINTS += lint-packaging
.PHONY: lint-packaging

lint-packaging: build-packages
	$(if $(PORTABLE_V3),$(CC) -std=c11 -pedantic $(WARNINGS) -fsyntax-only packaging/*.c)

test-dist: test-packages dist
	@scripts/ensure-packages qemu-user
	tests/install/dist $(TARGET_DIR)/dist/montes-$(VERSION)-$$(uname -m)-linux.tar.gz

test-cargo-install: build-packages
	@scripts/ensure-packages git
	tests/install/cargo $(TARGET_DIR)/cargo-install

test-system-flint: test-packages build
	tests/install/system-flint "$$(scripts/bundled-flint $(RELEASE))" $(TARGET_DIR)/system-flint

test-go: stage
	@command -v go >/dev/null || scripts/ensure-packages golang-go
	"$(LIMITED)" tests/install/go "$(STAGE)"

test-oldest-flint: test-packages
	scripts/conda "$(CONDA)/flint-$(OLDEST_FLINT)" libflint=$(OLDEST_FLINT)
	PKG_CONFIG_PATH="$(CONDA)/flint-$(OLDEST_FLINT)/lib/pkgconfig" LD_LIBRARY_PATH="$(CONDA)/flint-$(OLDEST_FLINT)/lib" \
	    CARGO_TARGET_DIR=$(TARGET_DIR)/oldest-flint $(MAKE) test-rust SYSTEM_FLINT=1

cross-rust: build
	scripts/conda "$(CONDA)/rust" rust=1.94 $(CROSS_TARGETS:%=rust-std-%=1.94)

test-arm: cross-rust $(C_OUT)/entry_points.c
	@scripts/ensure-packages gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user python3-pip unzip
	RUSTC="$(CONDA)/rust/bin/rustc" tests/install/arm "$$(scripts/bundled-flint $(RELEASE))" $(TARGET_DIR)/cross \
	    $(C_OUT)/entry_points.c $(filter-out memory,$(C_TESTS))

test-macos: cross-rust
	RUSTC="$(CONDA)/rust/bin/rustc" PKG_CONFIG_ALLOW_CROSS=1 PKG_CONFIG_PATH="$$(scripts/bundled-flint $(RELEASE))/lib/pkgconfig" \
	    $(CARGO) check --release --features system-flint --target aarch64-apple-darwin --target-dir $(TARGET_DIR)/cross
