# The C examples and tests. Each is built against the staged installation, through pkg-config.

C_OUT := $(TARGET_DIR)/c
STAGED_PKG_CONFIG := PKG_CONFIG_PATH="$(STAGE)/lib/pkgconfig" pkg-config
LINK_C = mkdir -p $(@D) && $(CC) -std=c99 -O1 -g $(WARNINGS) $(filter %.c,$^) -o $@ \
    $$($(STAGED_PKG_CONFIG) --cflags --libs montes) -Wl,-rpath,"$(STAGE)/lib"
# Under the default scheduler a worker can starve the thread that serves the callback.
VALGRIND := "$(LIMITED)" valgrind -q --fair-sched=yes --error-exitcode=1 --suppressions=tests/c/valgrind.supp --leak-check=full \
    --show-leak-kinds=definite,indirect --errors-for-leak-kinds=definite,indirect

EXAMPLES := $(patsubst c_examples/%.c,%,$(wildcard c_examples/*.c))
C_TESTS := values guards cancel unwinding threads sequences memory

TESTS += test-abi test-examples test-c test-conversions test-linking
LINTS += lint-scripts
TEST_PACKAGES += shellcheck libflint-dev
.PHONY: demo abi test-abi test-examples test-c test-conversions test-linking lint-scripts

$(C_OUT)/examples/%: c_examples/%.c $(wildcard c_examples/*.h include/*.h) | stage
	$(LINK_C) $(if $(filter flint,$*),-lflint) $(if $(filter gmp flint,$*),-lgmp)

$(C_OUT)/entry_points.c: include/montes.h scripts/declarations tests/c/entry_points.awk
	mkdir -p $(@D) && scripts/declarations | awk -f tests/c/entry_points.awk >$@

$(C_OUT)/tests/%: tests/c/%.c tests/c/calls.c $(C_OUT)/entry_points.c $(wildcard tests/c/*.h) | stage
	$(LINK_C) -Itests/c -D_POSIX_C_SOURCE=200809L -pthread

$(C_OUT)/allocator: tests/c/allocator.c | stage
	$(LINK_C) -lgmp

$(C_OUT)/tests/sequences: tests/c/laws.c

demo: $(C_OUT)/examples/decompose
	$<

abi: header
	scripts/abi record $(VERSION)

test-abi: test-packages stage
	$(CC) -std=c99 -pedantic $(WARNINGS) -fsyntax-only -x c include/montes.h
	$(CXX) -std=c++11 -pedantic $(WARNINGS) -fsyntax-only -x c++ include/montes.h
	scripts/abi check "$(STAGE)/lib"

test-examples: test-packages $(EXAMPLES:%=$(C_OUT)/examples/%)
	tests/c/shown-programs README.md docs/*.md
	for name in $(EXAMPLES); do tests/c/run-example $$name $(VALGRIND) $(C_OUT)/examples/$$name || exit 1; done

# `memory` reads the allocator's own counts, which valgrind does not keep.
test-c: test-packages $(C_TESTS:%=$(C_OUT)/tests/%) $(C_OUT)/allocator
	"$(LIMITED)" $(C_OUT)/allocator before && "$(LIMITED)" $(C_OUT)/allocator after
	for name in $(C_TESTS); do "$(LIMITED)" $(C_OUT)/tests/$$name || exit 1; done
	for name in $(filter-out memory,$(C_TESTS)); do $(VALGRIND) $(C_OUT)/tests/$$name --short || exit 1; done

test-conversions: test-packages stage
	"$(LIMITED)" tests/c/conversions "$(STAGE)" "$$(scripts/bundled-flint $(RELEASE))" $(VALGRIND)

test-linking: test-packages stage
	"$(LIMITED)" tests/c/linking "$(STAGE)"
	$(if $(filter 1,$(SYSTEM_FLINT)),,tests/c/other-gmp "$(STAGE)/lib/libmontes.so" "$(STAGE)/bin/montes")

lint-scripts: test-packages
	shellcheck -x -S warning $$(grep -rlx '#!/bin/sh' .ci bindings scripts tests)
