# make install-pari  the gp plugin. PARI_CFLAGS=-I... names the headers of a PARI that is not the system's.

PARI_PLUGIN := $(TARGET_DIR)/pari/montes-pari.so

TESTS += test-pari
TEST_PACKAGES += pari-gp libpari-dev
.PHONY: install-pari test-pari pari-packages $(PARI_PLUGIN)

pari-packages:
	@$(if $(PARI_CFLAGS),:,scripts/ensure-packages pari-gp libpari-dev)

# It is always built, since PARI can have changed. gp provides PARI's symbols when it loads the plugin.
$(PARI_PLUGIN): $(wildcard bindings/pari/src/*.c) $(BRIDGE) | build pari-packages
	mkdir -p $(@D) && $(CC) $(PLUGIN_FLAGS) $(PARI_CFLAGS) $(filter %.c,$^) -o $@ \
	    -pthread -L$(RELEASE) -lmontes -lgmp -Wl,-rpath,'$$ORIGIN/..'

install-pari: install $(PARI_PLUGIN)
	bindings/pari/install $(PARI_PLUGIN) "$(DESTDIR)$(PREFIX)" "$$(realpath -ms "$(PREFIX)")" $(LIB)

test-pari: test-packages
	bindings/pari/tests/run
