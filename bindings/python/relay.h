/* What relay.c offers to Python. cffi reads this file too, after montes.h. */

/* Sets the callback that relay_progress calls. */
void relay_open(montes_progress_callback callback);

/* Stops passing calls on, and gives those in progress a moment to return. */
void relay_close(void);

/* Lets this thread's next call through, however soon it comes. */
void relay_pass_next(void);

/* The callback to give the library. */
int relay_progress(const char *stage, uint64_t done, uint64_t total, void *data);
