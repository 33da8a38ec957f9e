/* The gp functions that describe the library, and change its settings for the whole process. */
#include "call.h"

static GEN all_settings(const field *none) {
    GEN names = cgetg(BRIDGE_SETTINGS + 1, t_COL);
    for (int i = 0; i < BRIDGE_SETTINGS; i++) gel(names, i + 1) = strtoGENstr(bridge_setting_names[i]);
    return mkmat2(names, shallowtrans(CALL(none, "settings", NULL)));
}

GP_FUNCTION GEN gp_montes_default(GEN name, GEN chosen) {
    field none = no_field("montes_default");
    if (!name && chosen) pari_err_TYPE("montes_default [no name]", chosen);
    if (!name) return finish(&none, all_settings(&none));
    if (typ(name) != t_STR) pari_err_TYPE(none.function, name);
    int i = 0;
    while (i < BRIDGE_SETTINGS && strcmp(GSTR(name), bridge_setting_names[i])) i++;
    if (i == BRIDGE_SETTINGS)
        pari_err(e_MISC, "montes_default: no setting is called %Ps; montes_default() lists them", name);
    if (!chosen) return finish(&none, setting_value(none.function, i));
    if (signe(checked_int(&none, chosen)) < 0) pari_err_DOMAIN(none.function, "value", "<", gen_0, chosen);
    choose_setting(i, itou(chosen));
    return gnil;
}

GP_FUNCTION GEN gp_montes_version(void) {
    field none = no_field("montes_version");
    return RESULT(&none, "version", NULL);
}

GP_FUNCTION void gp_montes_forget(void) {
    field none = no_field("montes_forget");
    ASK(&none, "forget", NULL);
    set_avma(none.top);
}

/* PARI's macros and inline functions change between its releases. */
GP_FUNCTION void gp_montes_load(void) {
    if (paricfg_version_code >> PARI_VERSION_SHIFT != PARI_VERSION_CODE >> PARI_VERSION_SHIFT)
        pari_err(e_MISC, "montes was built for another release of PARI: run make install-pari with this one's headers");
    variable_t();
    /* The first call wraps GMP's allocator, which is best done before any worker runs. */
    gp_montes_forget();
}
