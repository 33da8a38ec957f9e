#include "convert.h"

/* PARI keeps the variable of a name, once it has one, right behind the name's entry. */
long existing_t(void) {
    entree *name = is_entry("t");
    return name && *(GEN)(name + 1) ? varn((GEN)(name + 1)) : -1;
}

long variable_t(void) {
    if (existing_t() >= 0) return existing_t();
    if (mt_is_thread()) pari_err(e_MISC, "montes needs the variable t, which was killed: mention 't before parallel code");
    return varn(gp_read_str("'t"));
}

static size_t encoded_length(GEN x) {
    if (typ(x) == t_INT) return lgefint(x) - 2;
    if (typ(x) == t_STR) return text_length(strlen(GSTR(x)));
    size_t length = 0;
    for (long i = 1; i < lg(x); i++) length += 1 + encoded_length(gel(x, i));
    return length;
}

static value *encode_at(GEN x, value *out) {
    if (typ(x) == t_INT) {
        *out = (value){TAG_INTEGER, signe(x) < 0, montes_pari_write_limbs_(x, out->words)};
    } else if (typ(x) == t_STR) {
        write_text(out, GSTR(x), strlen(GSTR(x)));
    } else {
        value *next = (value *)out->words;
        for (long i = 1; i < lg(x); i++) next = encode_at(gel(x, i), next);
        *out = (value){TAG_LIST, false, (uint64_t *)next - out->words};
    }
    return (value *)after(out);
}

const value *encode(GEN x) {
    value *v = (value *)new_chunk(1 + encoded_length(x));
    encode_at(x, v);
    return v;
}

static GEN rational(GEN row) {
    if (lg(row) == 2) return gen_0;
    if (signe(gel(row, 1))) return Qdivii(gel(row, 2), gel(row, 1));
    return signe(gel(row, 2)) > 0 ? mkoo() : mkmoo();
}

GEN over_constants(const field *K, GEN row) {
    long k = extension_degree(K), entries = lg(row) - 2;
    GEN coefficients = cgetg((entries + k - 1) / k + 1, t_VEC);
    for (long j = 1; j < lg(coefficients); j++) {
        GEN c = vecslice(row, 2 + (j - 1) * k, minss(1 + j * k, lg(row) - 1));
        gel(coefficients, j) = K->ff ? Fq_to_FF(RgV_to_RgX(c, 0), K->ff) : mkintmod(gel(c, 1), K->characteristic);
    }
    return simplify_shallow(RgV_to_RgX(coefficients, K->t));
}

static GEN function_on_curve(const field *K, GEN rows) {
    for (long i = 1; i < lg(rows); i++) gel(rows, i) = over_constants(K, gel(rows, i));
    return gdiv(poleval(vecslice(rows, 2, lg(rows) - 1), pol_x(K->x)), gel(rows, 1));
}

GEN decode(const field *K, const value *v) {
    if (v->tag == TAG_INTEGER) return montes_pari_int_(v->negative, v->words, v->length);
    if (v->tag == TAG_TEXT) return strtoGENstr(text_of(v));
    long step = v->tag == TAG_RECORD ? 2 : 1, i = 0;
    GEN items = cgetg(item_count(v) / step + 1, t_VEC);
    FOR_EACH(entry, v) if (++i % step == 0) gel(items, i / step) = decode(K, entry);
    switch (v->tag) {
    case TAG_BOOLEAN: return gel(items, 1);
    case TAG_RATIONAL: return rational(items);
    case TAG_POLYNOMIAL: return montes_pari_poly_(items, varn(K->T));
    case TAG_ELEMENT: return simplify_shallow(montes_pari_poly_(items, varn(K->T)));
    case TAG_RELATIVE: return QXQX_to_mod_shallow(RgV_to_RgX(items, varn(K->g)), K->T);
    case TAG_FUNCTION: return function_on_curve(K, items);
    case TAG_UNRAMIFIED: return montes_pari_poly_(items, variable_t());
    case TAG_LOCAL: return RgV_to_RgX(simplify_shallow(items), 0);
    case TAG_PERMUTATION: return ZV_to_zv(items);
    default: return items;
    }
}

static const value *member_called(const value *record, const char *name, size_t length) {
    for (const value *key = first_item(record); key < after(record); key = after(after(key)))
        if (!strncmp(text_of(key), name, length) && !text_of(key)[length]) return after(key);
    return NULL;
}

const value *member(const value *record, const char *name) { return member_called(record, name, strlen(name)); }

GEN pick(const field *K, const value *v, const char *names) {
    GEN picked = vectrunc_init((v->tag == TAG_LIST ? item_count(v) : strlen(names)) + 1);
    if (v->tag == TAG_LIST) {
        FOR_EACH(record, v) vectrunc_append(picked, pick(K, record, names));
        return picked;
    }
    for (size_t length; (length = strcspn(names, " ")); names += length + (names[length] == ' '))
        vectrunc_append(picked, decode(K, member_called(v, names, length)));
    return lg(picked) == 2 ? gel(picked, 1) : picked;
}
