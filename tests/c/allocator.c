/* A host can give GMP an allocator of its own before its first call, or after its last. */
#include <gmp.h>
#include <montes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* With a header in front, this allocator's memory and malloc's cannot be freed by each other. */
enum { HEADER = 16 };

static void *allocate(size_t size) { return (char *)malloc(size + HEADER) + HEADER; }

static void *reallocate(void *memory, size_t old_size, size_t size) {
    (void)old_size;
    return (char *)realloc((char *)memory - HEADER, size + HEADER) + HEADER;
}

static void release(void *memory, size_t size) {
    (void)size;
    free((char *)memory - HEADER);
}

int main(int count, char **arguments) {
    bool before = count > 1 && !strcmp(arguments[1], "before");
    montes_poly *f;
    montes_field *field;
    if (before) mp_set_memory_functions(allocate, reallocate, release);
    if (montes_poly_from_string("(x^2+x+1)^2-7^101", &f) || montes_field_new(f, NULL, &field)) return 1;
    montes_field_free(field);
    montes_poly_free(f);
    mp_set_memory_functions(allocate, reallocate, release);
    printf("allocator: changed %s the calls\n", before ? "before" : "after");
    return 0;
}
