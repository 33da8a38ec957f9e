# Checks of what users install. Each compiles a FLINT of its own, so they are outside CI.

SLOW_TESTS += test-dist test-cargo-install
.PHONY: test-dist test-cargo-install

test-dist: test-packages dist
	@scripts/ensure-packages qemu-user
	tests/install/dist $(TARGET_DIR)/dist/montes-$(VERSION)-$$(uname -m)-linux.tar.gz

test-cargo-install: build-packages
	@scripts/ensure-packages git
	tests/install/cargo $(TARGET_DIR)/cargo-install
