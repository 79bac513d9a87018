/* What a forked child of the caller's process must put right before it works. */
#ifndef SNA_BASE_PROCESS_H
#define SNA_BASE_PROCESS_H

#include <sys/types.h>

/* Closes every descriptor but the standard three and `own`, which get new numbers. A socket of
 * another thread's worker that stayed open here would keep that worker from ending. */
void keep_only_descriptors(int *const *own, int count);
/* OpenMP would wait for ever for the parent's threads, which a child lacks. Call it again after
 * loading a library that uses OpenMP. */
void forgo_openmp_threads(void);
/* `parent` is its id from before the fork, since it may have ended already. */
void die_with_parent(pid_t parent);

/* The caller's handlers would write to descriptors that are now something else. */
void forget_signal_handlers(void);

#endif
