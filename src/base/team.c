#include "base/team.h"

#include "base/crew.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>

struct team {
    team_work *work;
    void *context;
    int count;
    /* Taking a piece lowers the first, and finishing it the second. */
    atomic_int untaken;
    atomic_int unfinished, sleepers;
    atomic_bool is_over;
    pthread_mutex_t lock;
    pthread_cond_t has_work;
    pthread_t *threads;
    int started;
};

/* The work cannot change while a piece of it is taken. */
static bool do_piece(struct team *team) {
    int left = atomic_load(&team->untaken);
    do
        if (!left)
            return false;
    while (!atomic_compare_exchange_weak(&team->untaken, &left, left - 1));
    team->work(team->context, team->count - left);
    atomic_fetch_sub(&team->unfinished, 1);
    return true;
}

static void sleep_until_needed(struct team *team) {
    pthread_mutex_lock(&team->lock);
    atomic_fetch_add(&team->sleepers, 1);
    while (!atomic_load(&team->untaken) && !atomic_load(&team->is_over))
        pthread_cond_wait(&team->has_work, &team->lock);
    atomic_fetch_sub(&team->sleepers, 1);
    pthread_mutex_unlock(&team->lock);
}

/* To wake a thread takes longer than most pieces, so it waits awake for a while. It yields its core
 * meanwhile to whoever has real work. */
static void *serve(void *context) {
    enum { MOST_YIELDS = 2000 };
    struct team *team = context;
    for (int yields = 0; !atomic_load(&team->is_over);)
        if (do_piece(team))
            yields = 0;
        else if (++yields < MOST_YIELDS)
            sched_yield();
        else
            sleep_until_needed(team), yields = 0;
    return NULL;
}

static void wake_all(struct team *team) {
    pthread_mutex_lock(&team->lock);
    pthread_cond_broadcast(&team->has_work);
    pthread_mutex_unlock(&team->lock);
}

static void dismiss(void *resource) {
    struct team *team = resource;
    atomic_store(&team->is_over, true);
    wake_all(team);
    for (int i = 0; i < team->started; i++)
        pthread_join(team->threads[i], NULL);
    pthread_cond_destroy(&team->has_work);
    pthread_mutex_destroy(&team->lock);
}

struct team *team_create(struct arena *arena, int threads) {
    int helpers = crew_size(threads, threads) - 1;
    if (helpers < 1)
        return NULL;
    struct team *team = NEW(arena, struct team);
    *team = (struct team){.lock = PTHREAD_MUTEX_INITIALIZER,
                          .has_work = PTHREAD_COND_INITIALIZER,
                          .threads = NEW_ARRAY(arena, pthread_t, helpers)};
    arena_defer(arena, dismiss, team);
    while (team->started < helpers &&
           pthread_create(&team->threads[team->started], NULL, serve, team) == 0)
        team->started++;
    return team;
}

void team_start(struct team *team, int count, team_work *work, void *context) {
    if (!team) {
        for (int piece = 0; piece < count; piece++)
            work(context, piece);
        return;
    }
    team->work = work;
    team->context = context;
    team->count = count;
    atomic_store(&team->unfinished, count);
    atomic_store(&team->untaken, count);
    if (atomic_load(&team->sleepers))
        wake_all(team);
}

void team_finish(struct team *team) {
    while (team && atomic_load(&team->unfinished))
        if (!do_piece(team))
            sched_yield();
}

void team_run(struct team *team, int count, team_work *work, void *context) {
    team_start(count > 1 ? team : NULL, count, work, context);
    team_finish(team);
}
