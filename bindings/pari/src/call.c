/* The settings, and one call of the bridge: from GENs to rows, and back to GENs or a PARI error. */
#include <stdatomic.h>

#include "plugin.h"

static _Atomic uint64_t chosen[BRIDGE_SETTINGS];
static atomic_bool is_chosen[BRIDGE_SETTINGS];

static void current_settings(uint64_t *settings) {
    for (int i = 0; i < BRIDGE_SETTINGS; i++) settings[i] = is_chosen[i] ? chosen[i] : bridge_default(i);
}

GP_FUNCTION GEN gp_montes_default(GEN name, GEN value) {
    static const char function[] = "montes_default";
    uint64_t settings[BRIDGE_SETTINGS];
    current_settings(settings);
    if (!name) {
        if (value) pari_err_TYPE("montes_default [no name]", value);
        GEN all = zeromatcopy(BRIDGE_SETTINGS, 2);
        for (int i = 0; i < BRIDGE_SETTINGS; i++) {
            gcoeff(all, i + 1, 1) = strtoGENstr(bridge_setting_names[i]);
            gcoeff(all, i + 1, 2) = utoi(settings[i]);
        }
        return all;
    }
    if (typ(name) != t_STR) pari_err_TYPE(function, name);
    int i = 0;
    while (i < BRIDGE_SETTINGS && strcmp(GSTR(name), bridge_setting_names[i])) i++;
    if (i == BRIDGE_SETTINGS) pari_err(e_MISC, "%s: no setting is called %Ps; montes_default() lists them", function, name);
    if (!value) return utoi(settings[i]);
    if (typ(value) != t_INT) pari_err_TYPE(function, value);
    if (signe(value) < 0) pari_err_DOMAIN(function, "value", "<", gen_0, value);
    chosen[i] = itou(value);
    is_chosen[i] = true;
    return gnil;
}

GP_FUNCTION GEN gp_montes_version(void) { return strtoGENstr(montes_version()); }

/* PARI's macros and inline functions change between its releases. */
GP_FUNCTION void gp_montes_load(void) {
    if (paricfg_version_code >> PARI_VERSION_SHIFT != PARI_VERSION_CODE >> PARI_VERSION_SHIFT)
        pari_err(e_MISC, "montes was built for another release of PARI: run make install-pari with this one's headers");
    guard_gmp_allocator();
}

/* The rows as words on the PARI stack. */
static const uint64_t *pack(GEN rows) {
    size_t total = 0;
    for (long i = 1; i < lg(rows); i++) {
        total += lg(gel(rows, i));
        for (long j = 1; j < lg(gel(rows, i)); j++) total += lgefint(gmael(rows, i, j)) - 2;
    }
    uint64_t *words = (uint64_t *)new_chunk(total), *next = words;
    for (long i = 1; i < lg(rows); i++) {
        GEN integers = gel(rows, i);
        uint64_t *header = next;
        header[0] = lg(integers) - 1;
        next += lg(integers);
        for (long j = 1; j < lg(integers); j++) {
            GEN n = gel(integers, j);
            long size = lgefint(n) - 2;
            header[j] = signe(n) * size;
            for (long k = 0; k < size; k++) *next++ = *int_W(n, k);
        }
    }
    return words;
}

static GEN unpack_int(int64_t signed_size, const uint64_t *limbs) {
    long size = magnitude(signed_size);
    if (!size) return gen_0;
    GEN n = signed_size < 0 ? cgetineg(size + 2) : cgetipos(size + 2);
    for (long k = 0; k < size; k++) *int_W(n, k) = limbs[k];
    return n;
}

static GEN unpack(const rows *answer) {
    GEN all = cgetg(answer->count + 1, t_VEC);
    const uint64_t *words = answer->words;
    for (long i = 1; i < lg(all); i++) {
        cursor r = row_at(words);
        GEN integers = gel(all, i) = cgetg(r.left + 1, t_VEC);
        for (long j = 1; r.left; j++, row_advance(&r)) gel(integers, j) = unpack_int(*r.sizes, r.limbs);
        words = r.limbs;
    }
    return all;
}

/* Sets `*data` to the rows, or to the t_ERROR of a stack overflow, which must wait until the reply is freed. */
static void receive(bridge_reply *reply, void *data) {
    GEN *result = data;
    if (reply->status != MONTES_OK) return;
    pari_CATCH(CATCH_ALL) { *result = pari_err_last(); }
    pari_TRY { *result = unpack(&reply->answer); }
    pari_ENDCATCH
}

static void raise_error(field K, const bridge_reply *reply, GEN ints) {
    if (reply->status == MONTES_ERROR_NOT_PRIME && lg(ints) == 2) pari_err_PRIME(K.function, gel(ints, 1));
    if (reply->status == MONTES_ERROR_NOT_SQUAREFREE) pari_err_IRREDPOL(K.function, K.T);
    if (reply->status == MONTES_ERROR_CONSTANT_POLYNOMIAL) pari_err_CONSTPOL(K.function);
    pari_err(e_MISC, "%s: %s [%s]", K.function, reply->message, montes_status_name(reply->status));
}

GEN call(field K, const char *task, GEN ints, GEN rest, bool least_effort) {
    GEN arguments = mkvec2(poly_to_row(K.T), ints), result = NULL;
    if (rest) arguments = shallowconcat(arguments, rest);
    bridge_request request = {.task = task, .arguments = pack(arguments), .argument_count = lg(arguments) - 1};
    bridge_reply reply;
    /* An interrupted call comes back only if the user goes on from the break loop. It then starts again. */
    do {
        current_settings(request.settings);
        if (least_effort) request.settings[MONTES_LIMIT_FACTOR_EFFORT] = 0;
        run_shielded(&request, &reply, receive, &result);
    } while (reply.status == MONTES_ERROR_CANCELLED);
    if (reply.status != MONTES_OK) raise_error(K, &reply, ints);
    if (typ(result) == t_ERROR) pari_err(0, result);
    return result;
}

GEN call_at(field K, const char *task, GEN p, GEN rest) {
    if (typ(p) != t_INT) pari_err_TYPE(K.function, p);
    return call(K, task, mkvec(p), rest, false);
}
