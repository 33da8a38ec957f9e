# Checks of what users install. Most compile the library again, and a FLINT too, so they are outside CI.

SLOW_TESTS += test-dist test-cargo-install test-system-flint test-go
.PHONY: test-dist test-cargo-install test-system-flint test-go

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
