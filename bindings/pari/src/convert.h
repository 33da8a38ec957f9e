/* From GENs to the values of the bridge, and back. */
#ifndef CONVERT_H
#define CONVERT_H

#include "plugin.h"

/* The number of gp's variable t, whatever value that name has. It is made when the plugin loads, since a worker must
 * not make one. After kill(t) the first gives -1 until t is used again, and the second makes it anew. */
long existing_t(void);
long variable_t(void);

/* Nested vectors of t_INTs and t_STRs, as a value on the stack. */
const value *encode(GEN x);
/* A record becomes the vector of its values. */
GEN decode(const field *K, const value *v);
/* The value of that name in a record, or NULL. */
const value *member(const value *record, const char *name);
/* Decodes some members of a record, or of each record in a list. Spaces separate their names. One name gives its
 * value, and several give a vector. */
GEN pick(const field *K, const value *v, const char *names);

/* A row over F_q, as a polynomial in the curve's t. */
GEN over_constants(const field *K, GEN row);

static inline GEN to_row(GEN x) { return montes_pari_row_(x); }
static inline long extension_degree(const field *K) { return K->ff ? FF_f(K->ff) : 1; }

#endif
