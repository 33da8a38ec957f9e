/* Lets the tests see leaks, new threads and blocked signals. gp is started with this library preloaded. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <malloc.h>
#include <pthread.h>
#include <signal.h>

static _Atomic long started;

long heap_in_use(void) {
    struct mallinfo2 info = mallinfo2();
    return (long)(info.uordblks + info.hblkhd);
}

long blocks_ctrl_c(void) {
    sigset_t mask;
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    return sigismember(&mask, SIGINT);
}

long threads_started(void) { return started; }

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *data) {
    __typeof__(pthread_create) *create = dlsym(RTLD_NEXT, "pthread_create");
    started++;
    return create(thread, attributes, run, data);
}
