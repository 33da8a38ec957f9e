#include "call.h"

#include <stdatomic.h>

#include "shield.h"

static _Atomic uint64_t values[BRIDGE_SETTINGS];
static atomic_bool is_chosen[BRIDGE_SETTINGS];

void choose_setting(int setting, uint64_t chosen) {
    values[setting] = chosen;
    is_chosen[setting] = true;
}

GEN setting_value(const char *function, int setting) {
    field none = no_field(function);
    return pick(&none, ASK(&none, "settings", NULL), bridge_setting_names[setting]);
}

static void raise_error(const field *K, montes_status status, const bridge_call *call) {
    if (status == MONTES_ERROR_NOT_PRIME && K->p) pari_err_PRIME(K->function, K->p);
    if (status == MONTES_ERROR_NOT_SQUAREFREE && K->T) pari_err_IRREDPOL(K->function, K->g ? K->g : K->T);
    if (status == MONTES_ERROR_CONSTANT_POLYNOMIAL) pari_err_CONSTPOL(K->function);
    if (status == MONTES_ERROR_NOT_INVERTIBLE || (status == MONTES_ERROR_NOT_INTEGRAL && K->pr))
        pari_err_INV(K->function, strtoGENstr(call->message));
    if (status == MONTES_ERROR_FIELD_MISMATCH && K->pr)
        pari_err_TYPE(stack_strcat(K->function, " [not a prime of this field]"), K->pr);
    pari_err(e_MISC, "%s: %s [%s]", K->function, call->message, call->status_name);
}

const value *ask_with(const field *K, const char *task, const GEN *arguments) {
    GEN all = K->written ? mkvec(K->written) : cgetg(1, t_VEC);
    for (; *arguments; arguments++) all = vec_append(all, *arguments);
    bridge_call call = {.task = task, .arguments = encode(all), .status_name = "MONTES_ERROR_OUT_OF_MEMORY"};
    montes_status status;
    /* An interrupted call comes back only if the user goes on from the break loop. It then starts again. */
    do {
        for (int i = 0; i < BRIDGE_SETTINGS; i++) call.settings[i] = (bridge_setting){is_chosen[i], values[i]};
        if (K->least_effort) call.settings[MONTES_LIMIT_FACTOR_EFFORT] = (bridge_setting){true, 0};
        /* PARI's workers already keep the cores busy. */
        if (mt_is_thread()) call.settings[BRIDGE_THREADS] = (bridge_setting){true, 1};
        status = run_shielded(&call);
    } while (status == MONTES_ERROR_CANCELLED);
    if (status != MONTES_OK) raise_error(K, status, &call);
    return call.answer;
}
