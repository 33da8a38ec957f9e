/* The kernel extension: it passes lists of integers to the bridge and back. All else is in gap/. */
#include <gap_all.h>
#include <stdlib.h>

#include "bridge.h"

_Static_assert(sizeof(UInt) == sizeof(uint64_t), "GAP's limbs must be the library's");

static size_t limb_count(Obj n) { return IS_INTOBJ(n) ? n != INTOBJ_INT(0) : SIZE_INT(n); }

/* The number of words of the rows, which it checks. */
static size_t packed_size(Obj rows) {
    size_t total = 0;
    RequirePlainList("MONTES_CALL", rows);
    for (Int i = 1; i <= LEN_PLIST(rows); i++) {
        Obj integers = ELM_LIST(rows, i);
        RequirePlainList("MONTES_CALL", integers);
        total += 1 + LEN_PLIST(integers);
        for (Int j = 1; j <= LEN_PLIST(integers); j++) {
            Obj n = ELM_LIST(integers, j);
            RequireInt("MONTES_CALL", n);
            total += limb_count(n);
        }
    }
    return total;
}

static void pack(Obj rows, uint64_t *next) {
    for (Int i = 1; i <= LEN_PLIST(rows); i++) {
        Obj integers = ELM_PLIST(rows, i);
        uint64_t *header = next;
        header[0] = LEN_PLIST(integers);
        next += 1 + header[0];
        for (Int j = 1; j <= LEN_PLIST(integers); j++) {
            Obj n = ELM_PLIST(integers, j);
            size_t size = limb_count(n);
            header[j] = IS_NEG_INT(n) ? -size : size;
            if (!IS_INTOBJ(n)) memcpy(next, CONST_ADDR_INT(n), size * sizeof *next);
            else if (size) *next = magnitude(INT_INTOBJ(n));
            next += size;
        }
    }
}

/* Allocation raises no error in GAP, so this always returns. */
static Obj unpack(const rows *answer) {
    Obj all = NEW_PLIST(T_PLIST, answer->count);
    const uint64_t *words = answer->words;
    for (size_t i = 0; i < answer->count; i++) {
        cursor r = row_at(words);
        Obj integers = NEW_PLIST(T_PLIST, r.left);
        for (; r.left; row_advance(&r)) PushPlist(integers, MakeObjInt((const UInt *)r.limbs, (int)*r.sizes));
        PushPlist(all, integers);
        words = r.limbs;
    }
    return all;
}

/* Asking clears the flag, but GAP still takes the interrupt at its next statement. */
static int should_stop(const char *stage, uint64_t done, uint64_t total, void *data) {
    (void)stage, (void)done, (void)total, (void)data;
    return HaveInterrupt() != 0;
}

/* Gives the rows of the answer, `fail` after an interrupt, or a record that describes an error. */
static Obj FuncMONTES_CALL(Obj self, Obj task, Obj rows, Obj settings) {
    RequireStringRep(SELF_NAME, task);
    RequirePlainRec(SELF_NAME, settings);
    bridge_request request = {.stop = should_stop};
    for (int i = 0; i < BRIDGE_SETTINGS; i++) {
        UInt name = RNamName(bridge_setting_names[i]);
        if (IsbPRec(settings, name)) request.settings[i] = (bridge_setting){true, UInt8_ObjInt(ElmPRec(settings, name))};
    }
    Obj buffer = NewBag(T_DATOBJ, sizeof(Obj) + packed_size(rows) * sizeof(uint64_t));

    /* GAP allocates nothing from here until the task has ended, so no object moves. */
    uint64_t *words = (uint64_t *)(ADDR_OBJ(buffer) + 1);
    pack(rows, words);
    request.task = CONST_CSTR_STRING(task);
    request.arguments = words;
    request.argument_count = LEN_PLIST(rows);
    bridge_reply reply;
    bridge_run(&request, &reply);

    Obj result = reply.status == MONTES_OK ? unpack(&reply.answer) : Fail;
    free(reply.answer.words);
    if (reply.status == MONTES_OK || reply.status == MONTES_ERROR_CANCELLED) return result;
    result = NEW_PREC(2);
    AssPRec(result, RNamName("message"), MakeImmString(reply.message));
    AssPRec(result, RNamName("status"), MakeImmString(reply.status_name));
    return result;
}

static Obj FuncMONTES_OPTION_NAMES(Obj self) {
    (void)self;
    Obj names = NEW_PLIST(T_PLIST, BRIDGE_SETTINGS);
    for (int i = 0; i < BRIDGE_SETTINGS; i++) PushPlist(names, MakeImmString(bridge_setting_names[i]));
    return names;
}

static StructGVarFunc functions[] = {
    GVAR_FUNC_3ARGS(MONTES_CALL, task, rows, settings),
    GVAR_FUNC_0ARGS(MONTES_OPTION_NAMES),
    {0},
};

static Int init_kernel(StructInitInfo *module) {
    (void)module;
    InitHdlrFuncsFromTable(functions);
    return 0;
}

static Int init_library(StructInitInfo *module) {
    (void)module;
    InitGVarFuncsFromTable(functions);
    return 0;
}

__attribute__((visibility("default"))) StructInitInfo *Init__Dynamic(void) {
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC, .name = "montes", .initKernel = init_kernel, .initLibrary = init_library};
    return &module;
}
