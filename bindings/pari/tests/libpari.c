/* montes_pari.h in a program on libpari: the conversions, their refusals, and a signal in the middle of a call. */
#include <montes_pari.h>
#include <sys/time.h>

#define CHECK(holds) ((holds) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #holds), exit(1)))

/* Replaces a GEN by what comes back from the library. */
static montes_status there_and_back(montes_options *options, void *data) {
    GEN *x = (GEN *)data;
    montes_int *n = NULL;
    montes_poly *poly = NULL;
    (void)options;
    montes_status status = typ(*x) == t_INT ? montes_int_from_gen(*x, &n) : montes_poly_from_gen(*x, 1, &poly);
    if (!status) status = n ? montes_int_to_gen(n, x) : montes_poly_to_gen(poly, 1, x);
    montes_int_free(n);
    montes_poly_free(poly);
    return status;
}

static montes_status converted(const char *text) {
    GEN given = gp_read_str(text), x = given;
    montes_status status = montes_pari_shield(there_and_back, &x);
    CHECK(status ? x == given : gequal(x, given) && (x != given || !signe(x)));
    return status;
}

static montes_status last_status;

/* Replaces a polynomial in x by the discriminant of its field. */
static montes_status discriminant(montes_options *options, void *data) {
    montes_poly *f = NULL;
    montes_field *field = NULL;
    montes_discriminant *disc = NULL;
    montes_int *value = NULL;
    montes_status status = montes_options_set_limit(options, MONTES_LIMIT_FACTOR_EFFORT, 250);
    if (!status) status = montes_poly_from_gen(*(GEN *)data, 0, &f);
    if (!status) status = montes_field_new(f, options, &field);
    if (!status) status = montes_field_discriminant(field, options, &disc);
    if (!status) status = montes_discriminant_value(disc, &value);
    if (!status) status = montes_int_to_gen(value, (GEN *)data);
    montes_int_free(value);
    montes_discriminant_free(disc);
    montes_field_free(field);
    montes_poly_free(f);
    return last_status = status;
}

/* Its text is short, and its value does not fit on the stack. */
static montes_status too_large(montes_options *options, void *data) {
    montes_poly *f = NULL;
    montes_status status = montes_poly_parse("x + 2^40000000", options, &f);
    if (!status) status = montes_poly_to_gen(f, 0, (GEN *)data);
    montes_poly_free(f);
    return status;
}

static void press_ctrl_c(int number) { (void)number, raise(SIGINT); }

static void interrupted(void) { pari_err(e_ALARM, "interrupted"); }

static void check_interrupt(void) {
    GEN hard = gp_read_str("x^2 - (2^521 - 1) * (2^607 - 1)");
    struct itimerval soon = {{0, 0}, {0, 100000}};
    cb_pari_sigint = interrupted;
    signal(SIGVTALRM, press_ctrl_c);
    setitimer(ITIMER_VIRTUAL, &soon, NULL);
    pari_CATCH(e_ALARM) { CHECK(last_status == MONTES_ERROR_CANCELLED); }
    pari_TRY { montes_pari_shield(discriminant, &hard), CHECK(!"the signal was lost"); }
    pari_ENDCATCH
}

int main(void) {
    pari_init_opts(4000000, 0, INIT_JMPm | INIT_SIGm | INIT_DFTm);
    const char *good[] = {"0", "-1", "2^64", "-3^1000", "-2/3", "Pol(0)", "Pol(7, x)", "y^9/6 - 3^99*y/2^70"};
    for (size_t i = 0; i < sizeof good / sizeof *good; i++) CHECK(converted(good[i]) == MONTES_OK);
    CHECK(converted("x + 1") == MONTES_ERROR_UNKNOWN_VARIABLE);
    const char *bad[] = {"1.5", "Mod(1, 3) * y", "1/y", "y + O(y^2)", "[1]", "x * y"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) CHECK(converted(bad[i]) == MONTES_ERROR_INVALID_ARGUMENT);

    pari_sp top = avma;
    GEN x = NULL;
    CHECK(montes_pari_shield(too_large, &x) == MONTES_ERROR_OUT_OF_MEMORY && !x && avma == top);
    check_interrupt();
    GEN T = gp_read_str("x^6 + 108"), disc = T;
    CHECK(montes_pari_shield(discriminant, &disc) == MONTES_OK && equalii(disc, nfdisc(T)));
    pari_close();
    return 0;
}
