/* In a nested virtual machine, as many CI services have, the first touch of a page takes ten times
 * as long as elsewhere, and a large deck spends most of its time there. Huge pages avoid that. In
 * other virtual machines they cost more than they save, so the page faults are timed first. */
#include "cli/cli.h"

#include <stdlib.h>

#ifdef __GLIBC__
#include <malloc.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

enum { PAGE = 4096, HUGE_PAGE = 2 << 20, LARGEST_IN_HEAP = 32 << 20, HEAP = 256 << 20 };

static double own_seconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static bool faults_are_slow(void) {
    enum { SIZE = 16 * PAGE };
    const double slow = 16 * 3e-6;
    char *pages = mmap(NULL, SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED)
        return false;
    double start = own_seconds();
    for (int i = 0; i < SIZE; i += PAGE)
        ((volatile char *)pages)[i] = 1;
    double seconds = own_seconds() - start;
    munmap(pages, SIZE);
    return seconds > slow;
}

static bool is_unlimited(int resource) {
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur == RLIM_INFINITY;
}

/* The heap is made large at once, since the advice holds only for what is mapped. Pages that are
 * never touched cost nothing. */
void prefer_huge_pages(void) {
    enum { USUAL_PAD = 128 << 10 };
    if (!is_unlimited(RLIMIT_AS) || !is_unlimited(RLIMIT_DATA) || !faults_are_slow())
        return;
    char *start = sbrk(0);
    mallopt(M_MMAP_THRESHOLD, LARGEST_IN_HEAP);
    mallopt(M_TRIM_THRESHOLD, 2 * HEAP);
    mallopt(M_TOP_PAD, HEAP);
    void *volatile block = malloc(HUGE_PAGE);
    free(block);
    mallopt(M_TOP_PAD, USUAL_PAD);
    if ((char *)sbrk(0) - start >= HEAP)
        (void)madvise(start - (uintptr_t)start % PAGE, HEAP, MADV_HUGEPAGE);
}
#else
void prefer_huge_pages(void) {}
#endif
