# What the plugins of gp and GAP share. Each links libmontes.so, and finds it by a path from its own folder.

BRIDGE := $(wildcard bindings/bridge/*.[ch] bindings/bridge/tasks/*.[ch]) include/montes.h
PLUGIN_FLAGS := -std=gnu11 -O2 -fPIC -fvisibility=hidden -fno-strict-aliasing -pthread $(WARNINGS) -Iinclude -Ibindings/bridge
PLUGIN_LINK := -shared -Wl,-z,now -L$(RELEASE) -lmontes
