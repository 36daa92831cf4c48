/* Tests the blocks of scratch memory that are kept between calls. */
#include "glu/image/scratch.h"
#include "tests/support/allocations.h"
#include "tests/support/test.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static uint8_t *take(struct scratch *scratch, uint64_t size, uint8_t mark)
{
    void *memory;
    return hg_scratch_take(scratch, 1, &size, &memory) ? memset(memory, mark, (size_t)size) : NULL;
}

/* Takes three blocks at once, and releases them. Returns false if any two shared memory. */
static bool nest(size_t size, uint8_t mark)
{
    struct scratch scratches[3];
    uint8_t *blocks[3];
    bool apart = true;
    for (size_t i = 0; i < 3; i++)
        blocks[i] = take(&scratches[i], size, (uint8_t)(mark + i));
    for (size_t i = 3; i-- > 0;) {
        apart &= blocks[i] && blocks[i][0] == mark + i && blocks[i][size - 1] == mark + i;
        hg_scratch_release(&scratches[i]);
    }
    return apart;
}

TEST(two_blocks_are_kept_for_the_next_call_until_they_are_forgotten)
{
    allocations_watch(REFUSE_NONE);
    const bool apart = nest(100000, 1) && nest(50000, 1);
    const struct allocations seen = allocations_seen();
    hg_scratch_forget();
    const ptrdiff_t left = allocations_seen().live;
    ck_assert(apart && seen.attempts == 3 + 1 && seen.live == 2 && left == 0);
}

TEST(a_block_above_the_bound_is_not_kept)
{
    allocations_watch(REFUSE_NONE);
    const bool apart = nest(MAX_KEPT_BLOCK + 1, 1);
    ck_assert(allocations_seen().live == 0 && apart);
}

static void *nest_often(void *mark)
{
    bool apart = true;
    for (size_t i = 0; i < 3000; i++) {
        apart &= nest(1 + i * 37 % 5000, *(uint8_t *)mark);
        if (i % 100 == 0)
            hg_scratch_forget();
    }
    return apart ? mark : NULL;
}

TEST(threads_never_share_a_block)
{
    uint8_t marks[] = {10, 20, 30, 40};
    pthread_t threads[COUNT(marks)];
    for (size_t i = 0; i < COUNT(marks); i++)
        ck_assert_int_eq(pthread_create(&threads[i], NULL, nest_often, &marks[i]), 0);
    for (size_t i = 0; i < COUNT(marks); i++) {
        void *result;
        ck_assert(pthread_join(threads[i], &result) == 0 && result);
    }
}

/* The child must not use the blocks that were taken at the fork, since their owner might be a
 * thread that it does not have. */
TEST(the_child_of_a_fork_does_without_blocks_that_were_in_use)
{
    struct scratch first, second;
    const uint8_t *const held[] = {take(&first, 100, 99), take(&second, 100, 99)};
    const pid_t child = fork();
    if (child == 0)
        _exit(!(held[0] && held[1] && nest(100, 1) && *held[0] == 99 && *held[1] == 99));
    int status;
    ck_assert(waitpid(child, &status, 0) == child && status == 0);
    hg_scratch_release(&second);
    hg_scratch_release(&first);
}

static bool is_watching_the_end;

/* A destructor with the lowest priority number runs last, after the library's own. */
__attribute__((destructor(101))) static void report_what_is_left(void)
{
    if (is_watching_the_end)
        _exit(allocations_seen().live != 0);
}

TEST(kept_blocks_are_freed_when_the_library_ends)
{
    const pid_t child = fork();
    if (child == 0) {
        allocations_watch(REFUSE_NONE);
        is_watching_the_end = nest(1000, 1) && allocations_seen().live == 2;
        exit(EXIT_FAILURE);
    }
    int status;
    ck_assert(waitpid(child, &status, 0) == child && status == 0);
}
