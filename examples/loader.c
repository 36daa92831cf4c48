/* Makes the levels on a thread that has no context, and uploads them on the one that has. */
#include "common.h"

#include <pthread.h>
#include <stdlib.h>

struct job {
    hotglu_image image;
    GLint max_side; /* GL_MAX_TEXTURE_SIZE, which only the GL thread can ask for */
    hotglu_chain chain;
    void *texels;
    GLint error;
};

static void *on_loader_thread(void *argument)
{
    struct job *const job = argument;
    const hotglu_options options = {.size = sizeof options, .levels = 5, .max_side = job->max_side};
    job->error = hotglu_plan(&job->image, &options, &job->chain);
    if (!job->error) {
        job->texels = malloc(job->chain.size); /* hotglu_fill refuses NULL */
        job->error = hotglu_fill(&job->chain, &job->image, job->texels, job->chain.size);
    }
    return NULL;
}

static GLint on_gl_thread(struct job *job)
{
    GLint error = job->error;
    if (!error)
        error = hotglu_upload(GL_TEXTURE_2D, GL_RGBA8, &job->chain, job->texels, job->chain.size);
    free(job->texels);
    return error;
}

int main(void)
{
    open_context_and_bind_texture();
    struct job job = {.image = {FERN_SIDE, FERN_SIDE, GL_RGBA, GL_UNSIGNED_BYTE, fern(), 0}};
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &job.max_side);
    pthread_t thread;
    if (pthread_create(&thread, NULL, on_loader_thread, &job) || pthread_join(thread, NULL))
        return EXIT_FAILURE;
    check(on_gl_thread(&job));
    print_texture();
    return 0;
}
