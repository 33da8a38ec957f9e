/* From GENs to the values of the bridge, and back. */
#ifndef CONVERT_H
#define CONVERT_H

#include "plugin.h"

/* The number of gp's variable t. It is made when the plugin loads, since a worker must not make one. */
extern long variable_t;

/* Nested vectors of t_INTs and t_STRs, as a value on the stack. */
const value *encode(GEN x);
/* A record becomes the vector of its values. */
GEN decode(const field *K, const value *v);
/* The value of that name in a record, or NULL. */
const value *member(const value *record, const char *name);
/* Decodes some members of a record, or of each record in a list. Spaces separate their names. One name gives its
 * value, and several give a vector. */
GEN pick(const field *K, const value *v, const char *names);

static inline GEN to_row(GEN x) { return montes_pari_row_(x); }
static inline long extension_degree(const field *K) { return K->ff ? FF_f(K->ff) : 1; }

#endif
