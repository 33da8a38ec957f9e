/* The choice between the two builds in an archive or a wheel for x86-64. glibc's own is the same. */
#include <cpuid.h>

#include "processor.h"

static int has_all_in_ecx(unsigned leaf, unsigned bits) {
    unsigned eax, ebx, ecx, edx;
    return __get_cpuid(leaf, &eax, &ebx, &ecx, &edx) && (ecx & bits) == bits;
}

/* These are the extensions that scripts/flint-cc turns on. Older compilers know only some by name. */
int has_x86_64_v3(void) {
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi") &&
           __builtin_cpu_supports("bmi2") && has_all_in_ecx(1, bit_MOVBE | bit_F16C | bit_POPCNT) &&
           has_all_in_ecx(0x80000001, bit_LZCNT);
}
