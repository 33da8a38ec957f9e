/* The Galois group of a polynomial over Q_p, its splitting field, and an extension of a local field. */
#include "example.h"

enum { DEGREE = 4 };

/* Prints the invariants of a field on a line, and frees the field. */
static void print_field(const char *label, montes_local_field *local) {
    uint64_t e, f, c;
    check(montes_local_field_ramification_index(local, &e));
    check(montes_local_field_residue_degree(local, &f));
    check(montes_local_field_disc_valuation(local, &c));
    printf("%s: e = %" PRIu64 ", f = %" PRIu64 ", c = %" PRIu64 "\n", label, e, f, c);
    montes_local_field_free(local);
}

static void print_slopes(const montes_galois_group *group) {
    size_t count;
    uint64_t a, b, level;
    check(montes_galois_group_slope_count(group, &count));
    for (size_t i = 0; i < count; i++) {
        check(montes_galois_group_slope(group, i, &a, &b));
        check(montes_galois_group_lower_break(group, i, &level));
        printf("slope %" PRIu64 "/%" PRIu64 " at G_%" PRIu64 "\n", a, b, level);
    }
    check(montes_galois_group_mean_slope(group, &a, &b));
    printf("mean slope %" PRIu64 "/%" PRIu64 "\n", a, b);
}

/* Factors y^2 + 1 over a field, and adjoins a root of each factor. */
static void extend(const montes_local_field *local) {
    montes_local_extension *extensions[2];
    size_t count;
    check(montes_local_field_extensions(local, "y^2 + 1", NULL, 2, extensions, &count));
    for (size_t i = 0; i < count; i++) {
        montes_local_field *above;
        check(montes_local_extension_field(extensions[i], NULL, &above));
        print_field("with a root of y^2 + 1", above);
        montes_local_extension_free(extensions[i]);
    }
}

int main(void) {
    montes_decomposition *d = decompose("x^4 - 2", 2);
    montes_galois_group *group;
    uint64_t order;
    check(montes_decomposition_galois_group(d, NULL, &group));
    check(montes_galois_group_order(group, &order));
    printf("order %" PRIu64 "\n", order);
    print_slopes(group);

    montes_local_field *local;
    check(montes_galois_group_field(group, NULL, &local));
    print_field("splitting field", local);

    /* The last ramification group is the centre, which takes each root to its negative. */
    size_t images[DEGREE];
    check(montes_galois_group_generator(group, 7, 0, DEGREE, images));
    check(montes_galois_group_fixed_field(group, images, 1, NULL, &local));
    extend(local);
    print_field("fixed field of G_7", local);

    montes_galois_group_free(group);
    montes_decomposition_free(d);
    return 0;
}
