# make install-pari  the gp plugin. PARI_CFLAGS=-I... names the headers of a PARI that is not the system's.

PARI_PLUGIN := $(TARGET_DIR)/pari/montes-pari.so
PARI_SHIELD := bindings/pari/src/shield.c
PARI_UNSHIELDED := $(filter-out $(PARI_SHIELD),$(wildcard bindings/pari/src/*.c))

TESTS += test-pari
SLOW_TESTS += test-newer-pari
TEST_PACKAGES += pari-gp libpari-dev
.PHONY: install-pari test-pari test-newer-pari pari-packages $(PARI_PLUGIN)

pari-packages:
	@$(if $(PARI_CFLAGS),:,scripts/ensure-packages pari-gp libpari-dev)

# It is always built, since PARI can have changed. gp provides PARI's symbols when it loads the plugin.
# PARI can leave the files outside the shield at any instruction, so they must refer to no function that reaches Rust.
$(PARI_PLUGIN): $(PARI_SHIELD) $(BRIDGE) | build pari-packages
	mkdir -p $(@D) && $(CC) $(PLUGIN_FLAGS) $(PARI_CFLAGS) -r -nostdlib $(PARI_UNSHIELDED) -o $(@D)/unshielded.o
	@nm -u $(@D)/unshielded.o >$(@D)/needed && if grep -E ' (montes_|bridge_run)' $(@D)/needed; then \
	    echo "only $(PARI_SHIELD) may call the library: make this a task of the bridge" >&2; exit 1; fi
	$(CC) $(PLUGIN_FLAGS) $(PARI_CFLAGS) $(@D)/unshielded.o $(filter %.c,$^) -o $@ \
	    $(PLUGIN_LINK) -pthread -lgmp -Wl,-rpath,'$$ORIGIN/..'

install-pari: install $(PARI_PLUGIN)
	bindings/pari/install $(PARI_PLUGIN) "$(DESTDIR)$(PREFIX)" "$(ABSOLUTE_PREFIX)" $(LIB)

test-pari: test-packages
	bindings/pari/tests/run

test-newer-pari: test-packages
	scripts/conda "$(CONDA)/pari" pari=2.17
	GP="$(CONDA)/pari/bin/gp" PARI_CFLAGS="-isystem $(CONDA)/pari/include" \
	    PARI_LDFLAGS="-L$(CONDA)/pari/lib -Wl,-rpath,$(CONDA)/pari/lib" bindings/pari/tests/run
