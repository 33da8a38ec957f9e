#include "task.h"

cursor next_argument(job *j) {
    cursor r = row_at(j->arguments);
    j->arguments = row_end(r);
    j->arguments_left--;
    return r;
}

montes_status next_int(job *j, montes_int **out) {
    cursor r = next_argument(j);
    return row_read_int(&r, out);
}

uint64_t next_word(job *j) {
    cursor r = next_argument(j);
    return row_read_word(&r);
}

montes_status next_ints(job *j, int_list *out) {
    cursor r = next_argument(j);
    ALLOCATE_LIST(j, *out, r.left);
    for (size_t i = 0; i < out->count; i++) TRY(row_read_int(&r, &out->at[i]));
    return MONTES_OK;
}

montes_status next_poly(job *j, montes_poly **out) { return row_read_poly(next_argument(j), out); }

montes_status next_field(job *j, montes_field **out) {
    OWNED(poly, f);
    TRY(next_poly(j, &f));
    return montes_field_new(f, j->options, out);
}

montes_status next_decomposition(job *j, montes_decomposition **out) {
    OWNED(field, field);
    OWNED(int, p);
    TRY(next_field(j, &field));
    TRY(next_int(j, &p));
    return montes_decompose(field, p, j->options, out);
}

montes_status put_numbers(job *j, size_t count, const int64_t *numbers) {
    TRY(rows_begin(j->out, count));
    for (size_t i = 0; i < count; i++) TRY(rows_put_int64(j->out, numbers[i]));
    return MONTES_OK;
}

montes_status put_number(job *j, uint64_t n) {
    TRY(rows_begin(j->out, 1));
    return rows_put_word(j->out, n);
}

montes_status take_poly(job *j, montes_poly **poly) {
    TRY(rows_put_poly(j->out, *poly));
    montes_poly_free(*poly);
    *poly = NULL;
    return MONTES_OK;
}
