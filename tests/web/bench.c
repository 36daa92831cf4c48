/* Times the image functions under node: the best of many runs, in milliseconds. The argument is the
 * value for HOTGLU_CPU, since a module does not see node's variables. */
#include <GL/hotglu.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { RUNS = 60, MOST_BYTES = 8 << 20 };

static GLubyte pixels[MOST_BYTES], texels[MOST_BYTES];

static const struct job {
    const char *name;
    hotglu_image image;
    GLuint flags;
} jobs[] = {
    {"RGBA8 1024x1024", {1024, 1024, GL_RGBA, GL_UNSIGNED_BYTE, pixels, 0}, 0},
    {"RGB8 1024x1024", {1024, 1024, GL_RGB, GL_UNSIGNED_BYTE, pixels, 0}, 0},
    {"RGB8 640x480", {640, 480, GL_RGB, GL_UNSIGNED_BYTE, pixels, 0}, 0},
    {"RGBA8 300x200", {300, 200, GL_RGBA, GL_UNSIGNED_BYTE, pixels, 0}, 0},
    {"5_6_5 640x480", {640, 480, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, pixels, 0}, 0},
    {"RGBA8 512x512, sRGB", {512, 512, GL_RGBA, GL_UNSIGNED_BYTE, pixels, 0}, HOTGLU_SRGB},
};

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec * 1e-6;
}

int main(int count, char **arguments)
{
    if (count > 1)
        setenv("HOTGLU_CPU", arguments[1], 1);
    for (GLuint i = 0; i < MOST_BYTES; i++)
        pixels[i] = (GLubyte)(i * i * 2654435761U >> 24);
    for (const struct job *job = jobs; job < jobs + sizeof jobs / sizeof *jobs; job++) {
        const hotglu_options options = {.size = sizeof options, .flags = job->flags};
        hotglu_chain chain;
        if (hotglu_plan(&job->image, &options, &chain))
            return 1;
        double best = 0;
        for (int run = 0; run < RUNS; run++) {
            const double start = milliseconds();
            if (hotglu_fill(&chain, &job->image, texels, sizeof texels))
                return 1;
            const double time = milliseconds() - start;
            best = run == 0 || time < best ? time : best;
        }
        printf("%-20s %7.3f ms\n", job->name, best);
    }
    return 0;
}
