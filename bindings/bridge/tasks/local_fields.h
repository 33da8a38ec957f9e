/* What the tasks on Galois groups have from those on local fields. */
#ifndef LOCAL_FIELDS_H
#define LOCAL_FIELDS_H

#include "task.h"

HANDLE_TYPE(local_field)

montes_status put_local_field(job *j, const char *name, const montes_local_field *K);

#endif
