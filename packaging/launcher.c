/* bin/montes of the archive for x86-64. It becomes the fastest build of the command that this processor runs. */
#define _POSIX_C_SOURCE 200809L

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "processor.h"

/* The status with which a shell says that it cannot find a program. */
enum { NOT_FOUND = 127 };

int main(int count, char **arguments) {
    (void)count;
    char self[PATH_MAX] = "", command[PATH_MAX + 64];
    if (readlink("/proc/self/exe", self, sizeof self - 1) < 0) {
        perror("montes: cannot read /proc/self/exe");
        return NOT_FOUND;
    }
    *strrchr(self, '/') = '\0';
    snprintf(command, sizeof command, "%s/../libexec/montes/%s/montes", self, has_x86_64_v3() ? "x86-64-v3" : "x86-64");
    execv(command, arguments);
    fputs("montes: cannot run ", stderr);
    perror(command);
    return NOT_FOUND;
}
