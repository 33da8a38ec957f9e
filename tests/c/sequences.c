/* Runs seeded random sequences of calls through laws.c. With an argument, it runs few. */
#include "check.h"

size_t run_sequence(const uint8_t *data, size_t size);

int main(int argc, char **argv) {
    (void)argv;
    size_t sequences = argc > 1 ? 20 : 3000, laws = 0;
    uint64_t state = 1;
    for (size_t i = 0; i < sequences; i++) {
        uint8_t data[400];
        for (size_t k = 0; k < sizeof data; k++) {
            state = state * 6364136223846793005u + 1442695040888963407u;
            data[k] = (uint8_t)(state >> 56);
        }
        laws += run_sequence(data, sizeof data);
    }
    REQUIRE(laws > 20 * sequences, "only %zu laws were reached", laws);
    printf("sequences: %zu laws held\n", laws);
    return 0;
}
