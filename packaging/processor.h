/* Whether this processor runs the x86-64-v3 build, and the system lets it. cffi reads this file too. */
int has_x86_64_v3(void);
