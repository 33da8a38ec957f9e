/* The gp functions that describe the library, and change its settings for the whole process. */
#include <stdatomic.h>

#include "plugin.h"

static _Atomic uint64_t values[BRIDGE_SETTINGS];
static atomic_bool chosen[BRIDGE_SETTINGS];

void choose_settings(bridge_setting *settings) {
    for (int i = 0; i < BRIDGE_SETTINGS; i++) {
        settings[i].chosen = chosen[i];
        settings[i].value = values[i];
    }
}

static GEN describe(const char *function, const char *task) {
    return gel(call_rows((request){.function = function, .task = task, .rows = cgetg(1, t_VEC)}), 1);
}

GEN setting_value(const char *function, int setting) { return gel(describe(function, "settings"), setting + 1); }

static GEN all_settings(const char *function) {
    GEN names = cgetg(BRIDGE_SETTINGS + 1, t_COL);
    for (int i = 0; i < BRIDGE_SETTINGS; i++) gel(names, i + 1) = strtoGENstr(bridge_setting_names[i]);
    return mkmat2(names, shallowtrans(describe(function, "settings")));
}

GP_FUNCTION GEN gp_montes_default(GEN name, GEN value) {
    static const char function[] = "montes_default";
    pari_sp top = avma;
    if (!name) {
        if (value) pari_err_TYPE("montes_default [no name]", value);
        return gerepilecopy(top, all_settings(function));
    }
    if (typ(name) != t_STR) pari_err_TYPE(function, name);
    int i = 0;
    while (i < BRIDGE_SETTINGS && strcmp(GSTR(name), bridge_setting_names[i])) i++;
    if (i == BRIDGE_SETTINGS) pari_err(e_MISC, "%s: no setting is called %Ps; montes_default() lists them", function, name);
    if (!value) return gerepilecopy(top, setting_value(function, i));
    if (typ(value) != t_INT) pari_err_TYPE(function, value);
    if (signe(value) < 0) pari_err_DOMAIN(function, "value", "<", gen_0, value);
    values[i] = itou(value);
    chosen[i] = true;
    return gnil;
}

GP_FUNCTION GEN gp_montes_version(void) {
    pari_sp top = avma;
    return gerepilecopy(top, pari_strchr(describe("montes_version", "version")));
}

/* PARI's macros and inline functions change between its releases. */
GP_FUNCTION void gp_montes_load(void) {
    if (paricfg_version_code >> PARI_VERSION_SHIFT != PARI_VERSION_CODE >> PARI_VERSION_SHIFT)
        pari_err(e_MISC, "montes was built for another release of PARI: run make install-pari with this one's headers");
    prepare_shield();
}
