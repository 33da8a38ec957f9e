/* Lets the tests see leaks. */
#include <malloc.h>

long heap_in_use(void) {
    struct mallinfo2 info = mallinfo2();
    return (long)(info.uordblks + info.hblkhd);
}
