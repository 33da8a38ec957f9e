/* The kernel extension: it passes values to the bridge and back. All else is in gap/. */
#include <gap_all.h>
#include <stdlib.h>

#include "bridge.h"

_Static_assert(sizeof(UInt) == sizeof(uint64_t), "GAP's limbs must be the library's");

static size_t limb_count(Obj n) { return IS_INTOBJ(n) ? n != INTOBJ_INT(0) : SIZE_INT(n); }

/* An argument is an integer, true or false for 1 or 0, a string, or a plain list of arguments. */
static Obj as_integer(Obj x) { return x == True || x == False ? INTOBJ_INT(x == True) : x; }

/* It also checks the argument. */
static size_t encoded_length(Obj x) {
    if (IS_INT(as_integer(x))) return limb_count(as_integer(x));
    if (IS_STRING_REP(x)) return text_length(GET_LEN_STRING(x));
    RequirePlainList("MONTES_CALL", x);
    size_t length = 0;
    for (Int i = 1; i <= LEN_PLIST(x); i++) length += 1 + encoded_length(ELM_LIST(x, i));
    return length;
}

static value *encode(Obj x, value *out) {
    x = as_integer(x);
    if (IS_INT(x)) {
        *out = (value){TAG_INTEGER, IS_NEG_INT(x), limb_count(x)};
        if (!IS_INTOBJ(x)) memcpy(out->words, CONST_ADDR_INT(x), out->length * sizeof(uint64_t));
        else if (out->length) out->words[0] = labs(INT_INTOBJ(x));
    } else if (IS_STRING_REP(x)) {
        write_text(out, CONST_CSTR_STRING(x), GET_LEN_STRING(x));
    } else {
        value *next = (value *)out->words;
        for (Int i = 1; i <= LEN_PLIST(x); i++) next = encode(ELM_PLIST(x, i), next);
        *out = (value){TAG_LIST, false, (uint64_t *)next - out->words};
    }
    return (value *)after(out);
}

static void assign(Obj container, UInt key, Obj x) {
    if (IS_PREC(container)) AssPRec(container, key, x);
    else AssPlist(container, key, x);
}

/* Decodes `v` into a list or a record. Allocation raises no error in GAP, so this always returns. An object that only
 * GAP's library can make is left to do, as its container, its key, its tag and its items, after those of its parts. */
static void decode(const value *v, Obj container, UInt key, Obj to_do) {
    Obj x;
    if (v->tag == TAG_INTEGER) {
        x = MakeObjInt((const UInt *)v->words, v->negative ? -(int)v->length : (int)v->length);
    } else if (v->tag == TAG_TEXT) {
        x = MakeString(text_of(v));
    } else if (v->tag == TAG_BOOLEAN) {
        x = word_of(first_item(v)) ? True : False;
    } else if (v->tag == TAG_RECORD) {
        x = NEW_PREC(0);
        for (const value *name = first_item(v); name < after(v); name = after(after(name)))
            decode(after(name), x, RNamName(text_of(name)), to_do);
    } else {
        x = NEW_PLIST(T_PLIST, item_count(v));
        FOR_EACH(entry, v) decode(entry, x, LEN_PLIST(x) + 1, to_do);
    }
    assign(container, key, x);
    if (v->tag > TAG_BOOLEAN) PushPlist(to_do, NewPlistFromArgs(container, INTOBJ_INT(key), INTOBJ_INT(v->tag), x));
}

/* Asking clears the flag, but GAP still takes the interrupt at its next statement. */
static int should_stop(const char *stage, uint64_t done, uint64_t total, void *data) {
    (void)stage, (void)done, (void)total, (void)data;
    return HaveInterrupt() != 0;
}

static montes_status run(bridge_call *call) {
    montes_options *options = NULL;
    montes_status status = montes_options_new(&options);
    if (!status) status = montes_options_set_callback(options, should_stop, NULL);
    if (!status) status = bridge_run(call, options);
    montes_options_free(options);
    return status;
}

#define TAG_NAME(name) #name,
static const char *const tag_names[] = {TAGS(TAG_NAME)};

/* Gives a list of the answer, `fail` after an interrupt, or a record that describes an error. `context` has the
 * `settings`. An object with the tag T is made by `makers.T( context, items )`. */
static Obj FuncMONTES_CALL(Obj self, Obj task, Obj arguments, Obj context, Obj makers) {
    RequireStringRep(SELF_NAME, task);
    Obj settings = ELM_REC(context, RNamName("settings"));
    RequirePlainRec(SELF_NAME, settings);
    bridge_call call = {.status_name = "MONTES_ERROR_OUT_OF_MEMORY"};
    for (int i = 0; i < BRIDGE_SETTINGS; i++) {
        UInt name = RNamName(bridge_setting_names[i]);
        if (IsbPRec(settings, name)) call.settings[i] = (bridge_setting){true, UInt8_ObjInt(ElmPRec(settings, name))};
    }
    Obj buffer = NewBag(T_DATOBJ, sizeof(Obj) + (1 + encoded_length(arguments)) * sizeof(uint64_t));

    /* GAP allocates nothing from here until the task has ended, so no object moves. */
    call.arguments = (value *)(ADDR_OBJ(buffer) + 1);
    encode(arguments, (value *)call.arguments);
    call.task = CONST_CSTR_STRING(task);
    montes_status status = run(&call);

    if (status == MONTES_ERROR_CANCELLED) return Fail;
    if (status != MONTES_OK) {
        Obj error = NEW_PREC(2);
        AssPRec(error, RNamName("message"), MakeImmString(call.message));
        AssPRec(error, RNamName("status"), MakeImmString(call.status_name));
        return error;
    }
    Obj answer = NEW_PLIST(T_PLIST, 1), to_do = NEW_PLIST(T_PLIST, 0);
    decode(call.answer, answer, 1, to_do);
    free(call.answer);
    for (Int i = 1; i <= LEN_PLIST(to_do); i++) {
        Obj entry = ELM_PLIST(to_do, i), make = ELM_REC(makers, RNamName(tag_names[INT_INTOBJ(ELM_PLIST(entry, 3))]));
        Obj made = CALL_2ARGS(make, context, ELM_PLIST(entry, 4));
        assign(ELM_PLIST(entry, 1), INT_INTOBJ(ELM_PLIST(entry, 2)), made);
    }
    return answer;
}

static Obj FuncMONTES_OPTION_NAMES(Obj self) {
    (void)self;
    Obj names = NEW_PLIST(T_PLIST, BRIDGE_SETTINGS);
    for (int i = 0; i < BRIDGE_SETTINGS; i++) PushPlist(names, MakeImmString(bridge_setting_names[i]));
    return names;
}

static StructGVarFunc functions[] = {
    GVAR_FUNC_4ARGS(MONTES_CALL, task, arguments, context, makers),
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
