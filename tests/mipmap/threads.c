/* ./build.sh threads runs this file under ThreadSanitizer. */
#include "tests/mipmap/checks.h"

#include <GL/hotglu.h>
#include <pthread.h>

enum { THREAD_COUNT = 8 };

static pthread_barrier_t barrier;
static GLubyte shared[48 * 48 * 4];

/* The barrier makes the first calls of the process, which set up tables, come all at once. */
static void *work(void *argument)
{
    uint64_t *const seed = argument;
    gl_start((struct driver){.version = *seed % 2 ? "4.5" : "1.2", .max_size = 8 << *seed});
    pthread_barrier_wait(&barrier);

    const hotglu_image image = {
        .pixels = shared, .width = 48, .height = 48, .format = GL_RGBA, .type = GL_UNSIGNED_BYTE};
    const hotglu_options options = {.size = sizeof options, .flags = HOTGLU_SRGB};
    const bool built =
        hotglu_build(GL_TEXTURE_2D, GL_RGBA, &image, &options, NULL) == 0 &&
        gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 48, 48, GL_RGBA, GL_UNSIGNED_BYTE, shared) == 0;
    for (size_t i = 0; i < 40; i++) {
        try_build(random_build(seed, i % 3 + 1, 3000));
        try_scale(random_scale(seed, 1000));
    }
    gl_forget();
    return built ? argument : NULL;
}

TEST(eight_threads_with_a_context_each_get_right_results)
{
    pthread_t threads[THREAD_COUNT];
    uint64_t seeds[THREAD_COUNT];
    ck_assert_int_eq(pthread_barrier_init(&barrier, NULL, THREAD_COUNT), 0);
    for (size_t i = 0; i < THREAD_COUNT; i++) {
        seeds[i] = i;
        ck_assert_int_eq(pthread_create(&threads[i], NULL, work, &seeds[i]), 0);
    }
    for (size_t i = 0; i < THREAD_COUNT; i++) {
        void *result;
        ck_assert_int_eq(pthread_join(threads[i], &result), 0);
        ck_assert_ptr_nonnull(result);
    }
    pthread_barrier_destroy(&barrier);
}
