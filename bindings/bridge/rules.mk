# What the plugins of gp and GAP share. Each links libmontes.so, and finds it by a path from its own folder.

BRIDGE := $(wildcard bindings/bridge/*.[ch]) include/montes.h
PLUGIN_FLAGS := -std=gnu11 -O2 -fPIC -shared -fvisibility=hidden -Wl,-z,now $(WARNINGS) -Iinclude -Ibindings/bridge
