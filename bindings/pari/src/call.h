/* One call of the bridge, with the settings of the whole process. */
#ifndef CALL_H
#define CALL_H

#include "convert.h"

/* Runs a task on K, if that is a field, and on the further arguments, which end with NULL. It gives the answer, or
 * raises PARI's error. */
const value *ask_with(const field *K, const char *task, const GEN *arguments);
#define ASK(K, task, ...) ask_with(K, task, (GEN[]){__VA_ARGS__, NULL})
/* The same with the answer decoded. */
#define CALL(K, task, ...) decode(K, ASK(K, task, __VA_ARGS__))
/* The same as the result of a gp function. */
#define RESULT(K, task, ...) finish(K, CALL(K, task, __VA_ARGS__))

void choose_setting(int setting, uint64_t chosen);
GEN setting_value(const char *function, int setting);

#endif
