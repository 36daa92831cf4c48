/* bench-images [stubbed|real|first|scaling [PART OF A NAME]] */
#include "tests/bench/builders.h"
#include "tests/bench/timing.h"
#include "tests/support/allocations.h"
#include "tests/support/random.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define RGBA8 GL_RGBA, GL_UNSIGNED_BYTE, GL_RGBA, 4, 4
#define RGB8 GL_RGB, GL_UNSIGNED_BYTE, GL_RGB, 3, 3

static const struct input inputs[] = {
    {"RGBA8 64²", 64, 64, RGBA8, 64, 64, 1, MIPMAPS},
    {"RGB8 64²", 64, 64, RGB8, 64, 64, 1, MIPMAPS},
    {"RGBA8 256²", 256, 256, RGBA8, 256, 256, 8, MIPMAPS},
    {"RGB8 512²", 512, 512, RGB8, 512, 512, 8, MIPMAPS},
    {"RGBA8 1024²", 1024, 1024, RGBA8, 1024, 1024, 10, MIPMAPS},
    {"L8 1024×512", 1024, 512, GL_LUMINANCE, GL_UNSIGNED_BYTE, GL_LUMINANCE, 1, 1, 1024, 512, 10,
     MIPMAPS},
    {"LA8 512²", 512, 512, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, GL_LUMINANCE_ALPHA, 2, 2, 512, 512,
     10, MIPMAPS},
    {"RGBA8 4096²", 4096, 4096, RGBA8, 4096, 4096, 4, MIPMAPS},
    {"RGB8 640×480", 640, 480, RGB8, 512, 512, 15, MIPMAPS},
    {"RGB8 3000×2000", 3000, 2000, RGB8, 2048, 2048, 15, MIPMAPS},
    {"BGRA8 960×600", 960, 600, GL_BGRA, GL_UNSIGNED_BYTE, GL_RGBA, 4, 4, 1024, 512, 15, MIPMAPS},
    {"RGBA8 1920×1080", 1920, 1080, RGBA8, 2048, 1024, 15, MIPMAPS},
    {"5_6_5 1024²", 1024, 1024, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, GL_RGB, 3, 2, 1024, 1024, 20,
     MIPMAPS},
    {"8_8_8_8_REV 512²", 512, 512, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, GL_RGBA, 4, 4, 512, 512,
     20, MIPMAPS},
    {"RGBA16 512²", 512, 512, GL_RGBA, GL_UNSIGNED_SHORT, GL_RGBA16, 4, 8, 512, 512, 4, MIPMAPS},
    {"RGB float 256²", 256, 256, GL_RGB, GL_FLOAT, GL_RGB32F, 3, 12, 256, 256, 3, MIPMAPS},
    {"gluScaleImage RGBA8 1280×720 → 512²", 1280, 720, RGBA8, 512, 512, 20, SCALE},
    {"sRGB + alpha, RGBA8 1024²", 1024, 1024, GL_RGBA, GL_UNSIGNED_BYTE, GL_SRGB8_ALPHA8, 4, 4,
     1024, 1024, 0, SRGB_ALPHA},
};

enum { INPUTS = sizeof inputs / sizeof *inputs, FRESH_PROCESSES = 5 };

static const char *const builder_names[BUILDERS] = {"hotglu", "Mesa",  "libyuv",
                                                    "stb",    "floor", "glGenerateMipmap"};

static struct job new_job(const struct input *input)
{
    const size_t texel_size = (size_t)input->texel_size;
    const size_t size = (size_t)input->width * (size_t)input->height * texel_size;
    const size_t scaled_size =
        (size_t)input->level_width * (size_t)input->level_height * texel_size;
    const struct job job = {input, malloc(size), input->task == SCALE ? malloc(scaled_size) : NULL};
    if (!job.pixels || (input->task == SCALE && !job.scaled))
        abort();
    /* The first mask keeps floats between 2^-7 and 1; both keep out the byte 255. */
    const uint64_t keep = input->type == GL_FLOAT ? 0x037efefe037efefe : 0xfefefefefefefefe;
    const uint64_t set = input->type == GL_FLOAT ? 0x3c0000003c000000 : 0;
    uint64_t seed = 1;
    for (size_t i = 0; i + sizeof seed <= size; i += sizeof seed) {
        const uint64_t bits = (random_next(&seed) & keep) | set;
        memcpy(job.pixels + i, &bits, sizeof bits);
    }
    return job;
}

static void free_job(const struct job *job)
{
    free(job->pixels);
    free(job->scaled);
}

/* The columns are a set of builders. Each peer's time is followed by its ratio to ours. */
static void print_head(const char *title, unsigned columns, bool with_targets)
{
    printf("\n%s\n\n| input |", title);
    for (size_t i = 0; i < BUILDERS; i++)
        if (columns >> i & 1)
            printf(" %s |", builder_names[i]);
    printf("%s\n|---|", with_targets ? " target |" : "");
    for (int i = 0; i < __builtin_popcount(columns) + with_targets; i++)
        printf("--:|");
    printf("\n");
    fflush(stdout);
}

static void print_row(const struct input *input, const struct contender *results, unsigned columns,
                      bool with_target)
{
    printf("| %s | %.3g |", input->name, results[OURS].milliseconds);
    for (size_t i = OURS + 1; i < BUILDERS; i++) {
        const double ratio = results[i].milliseconds / results[OURS].milliseconds;
        if (columns >> i & 1 && isnan(ratio))
            printf(" |");
        else if (columns >> i & 1)
            printf(" %.3g (%.*f×) |", results[i].milliseconds, ratio < 3 ? 2 : ratio < 30, ratio);
    }
    if (with_target && input->target > 0)
        printf(" %d×%s |", input->target,
               results[MESAS].milliseconds < input->target * results[OURS].milliseconds ? " missed"
                                                                                        : "");
    else if (with_target)
        printf(" |");
    printf("\n");
    fflush(stdout);
}

static void time_warm(const char *filter, bool real)
{
    const unsigned columns =
        1 << OURS | 1 << MESAS | 1 << LIBYUV | (real ? 1U << DRIVER : 1U << STB | 1U << FLOOR);
    print_head(real ? "Real uploads, in ms" : "Uploads stubbed out, in ms", columns, !real);
    set_uploads(real);
    for (const struct input *input = inputs; input < inputs + INPUTS; input++) {
        if (!strstr(input->name, filter) || (real && input->task == SCALE))
            continue;
        struct job job = new_job(input);
        struct contender contenders[BUILDERS];
        for (enum builder i = OURS; i < BUILDERS; i++)
            contenders[i] =
                (struct contender){columns >> i & 1 ? find_builder(i, input) : NULL, &job, 0};
        race(contenders, BUILDERS, 2);
        print_row(input, contenders, columns, !real);
        free_job(&job);
    }
}

/* The parent has not yet touched GL, the heap or any contender, so the child starts afresh. */
static double time_in_new_process(const struct input *input, build_function *build)
{
    int channel[2];
    double time = NAN;
    if (!build || pipe(channel) != 0)
        return time;
    if (fork() == 0) {
        open_context();
        struct job job = new_job(input);
        const double start = clock_milliseconds();
        build(&job);
        time = clock_milliseconds() - start;
        _exit(write(channel[1], &time, sizeof time) != sizeof time);
    }
    close(channel[1]);
    if (read(channel[0], &time, sizeof time) != sizeof time)
        exit(EXIT_FAILURE);
    close(channel[0]);
    wait(NULL);
    return time;
}

static void time_first_calls(const char *filter)
{
    const unsigned columns = 1 << OURS | 1 << MESAS | 1 << LIBYUV | 1 << FLOOR;
    print_head("The first call in a process, uploads stubbed out, in ms", columns, false);
    for (const struct input *input = inputs; input < inputs + INPUTS; input++) {
        if (!strstr(input->name, filter))
            continue;
        double times[BUILDERS][FRESH_PROCESSES];
        for (size_t round = 0; round < FRESH_PROCESSES; round++)
            for (enum builder i = OURS; i < BUILDERS; i++)
                times[i][round] =
                    time_in_new_process(input, columns >> i & 1 ? find_builder(i, input) : NULL);
        struct contender results[BUILDERS];
        for (size_t i = 0; i < BUILDERS; i++)
            results[i].milliseconds = median(times[i], FRESH_PROCESSES);
        print_row(input, results, columns, false);
    }
}

static void time_scaling(void)
{
    printf("\nGrowth with size, RGBA8, uploads stubbed out\n\n"
           "| side | hotglu, ns a texel | floor, ns a texel | allocated ÷ computed levels |\n"
           "|---|--:|--:|--:|\n");
    set_uploads(false);
    for (int rescaled = 0; rescaled <= 1; rescaled++) {
        for (int side = 1024; side <= 16384; side *= 2) {
            const int given = rescaled ? side / 128 * 125 : side;
            const struct input input = {"", given, given, GL_RGBA, GL_UNSIGNED_BYTE, GL_RGBA4, 4,
                                        4,  side,  side,  0,       MIPMAPS};
            struct job job = new_job(&input);
            struct contender pair[] = {{find_builder(OURS, &input), &job, 0},
                                       {find_builder(FLOOR, &input), &job, 0}};
            race(pair, 2, 1);
            allocations_watch(REFUSE_NONE);
            pair[0].run(&job);
            const double texels = (double)side * side, levels = 4 * texels * (rescaled + 1.0 / 3);
            printf("| %d → %d | %.2f | %.2f | %.3f |\n", given, side,
                   pair[0].milliseconds * 1e6 / texels, pair[1].milliseconds * 1e6 / texels,
                   (double)allocations_seen().bytes / levels);
            free_job(&job);
        }
    }
}

int main(int argc, char **argv)
{
    const char *const all = "first stubbed real scaling";
    const char *const tables = argc > 1 ? argv[1] : all, *const filter = argc > 2 ? argv[2] : "";
    if (!strstr(all, tables)) {
        fprintf(stderr, "Usage: bench-images [stubbed|real|first|scaling [PART OF A NAME]]\n");
        return 2;
    }
    if (strstr(tables, "first"))
        time_first_calls(filter);
    keep_heap_warm();
    open_context();
    if (strstr(tables, "stubbed"))
        time_warm(filter, false);
    if (strstr(tables, "real"))
        time_warm(filter, true);
    if (strstr(tables, "scaling"))
        time_scaling();
    printf("\n%s, %s\n", glGetString(GL_RENDERER), glGetString(GL_VERSION));
    return 0;
}
