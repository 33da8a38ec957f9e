/* One call of the bridge: from GENs to rows, and back to GENs or a PARI error. */
#include "plugin.h"

#include <pari/paripriv.h>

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

static void raise_error(request r, const bridge_reply *reply) {
    if (reply->status == MONTES_ERROR_NOT_PRIME && r.p) pari_err_PRIME(r.function, r.p);
    if (reply->status == MONTES_ERROR_NOT_SQUAREFREE && r.T) pari_err_IRREDPOL(r.function, r.T);
    if (reply->status == MONTES_ERROR_CONSTANT_POLYNOMIAL) pari_err_CONSTPOL(r.function);
    if (reply->status == MONTES_ERROR_NOT_INVERTIBLE) pari_err_INV(r.function, strtoGENstr(reply->message));
    pari_err(e_MISC, "%s: %s [%s]", r.function, reply->message, reply->status_name);
}

GEN call_rows(request r) {
    GEN result = NULL;
    bridge_request packed = {.task = r.task, .arguments = pack(r.rows), .argument_count = lg(r.rows) - 1};
    bridge_reply reply;
    /* An interrupted call comes back only if the user goes on from the break loop. It then starts again. */
    do {
        choose_settings(packed.settings);
        if (r.least_effort) packed.settings[MONTES_LIMIT_FACTOR_EFFORT] = (bridge_setting){true, 0};
        /* PARI's workers already keep the cores busy. */
        if (mt_is_thread()) packed.settings[BRIDGE_THREADS] = (bridge_setting){true, 1};
        run_shielded(&packed, &reply, receive, &result);
    } while (reply.status == MONTES_ERROR_CANCELLED);
    if (reply.status != MONTES_OK) raise_error(r, &reply);
    if (typ(result) == t_ERROR) pari_err(0, result);
    return result;
}

GEN call(field K, const char *task, GEN ints, GEN rest, bool least_effort) {
    GEN rows = mkvec2(poly_to_row(K.T), ints), p = lg(ints) == 2 ? gel(ints, 1) : NULL;
    if (rest) rows = shallowconcat(rows, rest);
    return call_rows((request){
        .function = K.function, .task = task, .rows = rows, .T = K.T, .p = p, .least_effort = least_effort});
}

GEN call_at(field K, const char *task, GEN p, GEN rest) {
    if (typ(p) != t_INT) pari_err_TYPE(K.function, p);
    return call(K, task, mkvec(p), rest, false);
}
