#include "shield.h"

/* A stack overflow is raised again once the answer is freed. */
static montes_status run_and_copy(montes_options *options, void *data) {
    bridge_call *call = data;
    montes_status status = bridge_run(call, options);
    if (status != MONTES_OK) return status;
    value *answer = call->answer;
    pari_CATCH(CATCH_ALL) {
        free(answer);
        pari_err(0, pari_err_last());
    }
    pari_TRY { call->answer = memcpy(new_chunk(1 + answer->length), answer, (1 + answer->length) * sizeof(uint64_t)); }
    pari_ENDCATCH
    free(answer);
    return MONTES_OK;
}

montes_status run_shielded(bridge_call *call) { return montes_pari_shield(run_and_copy, call); }
