# make install-gap  the GAP package. GAP_SYSINFO=... names the sysinfo.gap of a GAP that is not the system's.

GAP_SYSINFO ?= /usr/lib/gap/sysinfo.gap
GAP_PLUGIN := $(TARGET_DIR)/gap/montes.so
GAP_PACKAGES := gap-core gap-dev gap-libs

TESTS += test-gap
TEST_PACKAGES += $(GAP_PACKAGES) gap-transgrp
.PHONY: install-gap test-gap gap-packages $(GAP_PLUGIN)

gap-packages:
	@$(if $(filter file,$(origin GAP_SYSINFO)),scripts/ensure-packages $(GAP_PACKAGES),:)

# It is always built, since GAP can have changed. As system headers, GAP's own are spared our warnings.
# The rpath leads from lib/gap/pkg/montes/bin/ARCH to the libraries.
$(GAP_PLUGIN): bindings/gap/src/montes.c $(BRIDGE) | build gap-packages
	mkdir -p $(@D) && . "$(abspath $(GAP_SYSINFO))" && \
	$(CC) $(PLUGIN_FLAGS) $$(echo " $$GAP_CPPFLAGS" | sed 's/ -I/ -isystem /g') $(filter %.c,$^) -o $@ \
	    $(PLUGIN_LINK) -Wl,-rpath,'$$ORIGIN/../../../../../../$(LIB)'

install-gap: install $(GAP_PLUGIN)
	. "$(abspath $(GAP_SYSINFO))" && \
	bindings/gap/install $(GAP_PLUGIN) "$(DESTDIR)$(PREFIX)" "$$GAParch" $(VERSION) "$$GAP"

test-gap: test-packages
	bindings/gap/tests/run
