/* This is the image benchmark. Usage: bench-images [TABLE [PART OF A NAME]] */
#include "glu/image/common.h"
#include "glu/image/scratch.h"
#include "tests/bench/builders.h"
#include "tests/bench/image-sweep.h"
#include "tests/bench/timing.h"
#include "tests/support/allocations.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RGBA8 GL_RGBA, GL_UNSIGNED_BYTE
#define RGB8 GL_RGB, GL_UNSIGNED_BYTE
#define L8 GL_LUMINANCE, GL_UNSIGNED_BYTE
#define RGBA16 GL_RGBA, GL_UNSIGNED_SHORT
#define L16 GL_LUMINANCE, GL_UNSIGNED_SHORT
#define PLAIN .flags = 0
#define TO(type, width, height) .type_out = (type), .width_out = (width), .height_out = (height)

enum { SRGB_ALPHA = HOTGLU_SRGB | HOTGLU_ALPHA, FRESH_PROCESSES = 5 };

/* Each list ends with a name of NULL. */
static const struct input common[] = {
    {"RGBA8 64²", RGBA8, 64, 64, PLAIN},
    {"RGB8 64²", RGB8, 64, 64, PLAIN},
    {"RGBA8 256²", RGBA8, 256, 256, PLAIN},
    {"RGB8 512²", RGB8, 512, 512, PLAIN},
    {"RGBA8 1024²", RGBA8, 1024, 1024, PLAIN},
    {"L8 1024×512", L8, 1024, 512, PLAIN},
    {"LA8 512²", GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, 512, 512, PLAIN},
    {"RGBA8 4096²", RGBA8, 4096, 4096, PLAIN},
    {"RGB8 640×480", RGB8, 640, 480, PLAIN},
    {"RGB8 3000×2000", RGB8, 3000, 2000, PLAIN},
    {"BGRA8 960×600", GL_BGRA, GL_UNSIGNED_BYTE, 960, 600, .internal_format = GL_RGBA},
    {"RGBA8 1920×1080", RGBA8, 1920, 1080, PLAIN},
    {"5_6_5 1024²", GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 1024, 1024, PLAIN},
    {"8_8_8_8_REV 512²", GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, 512, 512,
     .internal_format = GL_RGBA},
    {"RGBA16 512²", RGBA16, 512, 512, .internal_format = GL_RGBA16, PLAIN},
    {"RGB float 256²", GL_RGB, GL_FLOAT, 256, 256, .internal_format = GL_RGB32F},
    {"gluScaleImage RGBA8 1280×720 → 512²", RGBA8, 1280, 720, TO(GL_UNSIGNED_BYTE, 512, 512)},
    {"sRGB + alpha, RGBA8 1024²", RGBA8, 1024, 1024, .internal_format = GL_SRGB8_ALPHA8,
     .flags = SRGB_ALPHA},
    {0},
};

static const struct input corners[] = {
    {"RGBA8 1×256", RGBA8, 1, 256, PLAIN},
    {"RGBA8 16²", RGBA8, 16, 16, PLAIN},
    {"RGBA8 4096×1", RGBA8, 4096, 1, PLAIN},
    {"RGBA8 2048×4", RGBA8, 2048, 4, PLAIN},
    {"1D RGBA8 256", RGBA8, 256, PLAIN},
    {"RGBA16 640×480", RGBA16, 640, 480, PLAIN},
    {"L16 640×480", L16, 640, 480, PLAIN},
    {"RGBA signed bytes 640×480", GL_RGBA, GL_BYTE, 640, 480, PLAIN},
    {"RGBA float 640×480", GL_RGBA, GL_FLOAT, 640, 480, PLAIN},
    {"RGB float 640×480", GL_RGB, GL_FLOAT, 640, 480, PLAIN},
    {"RGB float 720×480", GL_RGB, GL_FLOAT, 720, 480, PLAIN},
    {"L float 513²", GL_LUMINANCE, GL_FLOAT, 513, 513, PLAIN},
    {"RGBA float 513²", GL_RGBA, GL_FLOAT, 513, 513, PLAIN},
    {"RGBA32 640×480", GL_RGBA, GL_UNSIGNED_INT, 640, 480, PLAIN},
    {"5_6_5 640×480", GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 640, 480, PLAIN},
    {"3_3_2 640×480", GL_RGB, GL_UNSIGNED_BYTE_3_3_2, 640, 480, PLAIN},
    {"4_4_4_4 640×480", GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 640, 480, PLAIN},
    {"10_10_10_2 640×480", GL_RGBA, GL_UNSIGNED_INT_10_10_10_2, 640, 480, PLAIN},
    {"3D L8 128³", L8, 128, 128, 128, PLAIN},
    {"3D RGBA8 128³", RGBA8, 128, 128, 128, PLAIN},
    {"3D L16 128³", L16, 128, 128, 128, PLAIN},
    {"3D L float 128³", GL_LUMINANCE, GL_FLOAT, 128, 128, 128, PLAIN},
    {"3D L8 100×100×60", L8, 100, 100, 60, PLAIN},
    {"gluScaleImage RGB8 4000×3000 → 160×120", RGB8, 4000, 3000, TO(GL_UNSIGNED_BYTE, 160, 120)},
    {"gluScaleImage RGB8 3600×2400 → 120×80", RGB8, 3600, 2400, TO(GL_UNSIGNED_BYTE, 120, 80)},
    {"gluScaleImage RGBA16 640×480 → 512²", RGBA16, 640, 480, TO(GL_UNSIGNED_SHORT, 512, 512)},
    {"gluScaleImage L16 640×480 → 1024²", L16, 640, 480, TO(GL_UNSIGNED_SHORT, 1024, 1024)},
    {"gluScaleImage RGB float 640×480 → 512²", GL_RGB, GL_FLOAT, 640, 480, TO(GL_FLOAT, 512, 512)},
    {"gluScaleImage RGBA8 640×480 → float 512²", RGBA8, 640, 480, TO(GL_FLOAT, 512, 512)},
    {"gluScaleImage RGB float 640×480 → bytes 320×240", GL_RGB, GL_FLOAT, 640, 480,
     TO(GL_UNSIGNED_BYTE, 320, 240)},
    {"gluScaleImage RGB8 512² → 5_6_5 512²", RGB8, 512, 512, TO(GL_UNSIGNED_SHORT_5_6_5, 512, 512)},
    {"gluScaleImage L8 4,000,000×1 → 1×1", L8, 4000000, 1, TO(GL_UNSIGNED_BYTE, 1, 1)},
    {0},
};

static const struct input with_options[] = {
    {"alpha, 1024²", RGBA8, 1024, 1024, .flags = HOTGLU_ALPHA},
    {"srgb, 1024²", RGBA8, 1024, 1024, .flags = HOTGLU_SRGB},
    {"srgb + alpha, 1024²", RGBA8, 1024, 1024, .flags = SRGB_ALPHA},
    {"sharp, 1024²", RGBA8, 1024, 1024, .filter = HOTGLU_FILTER_SHARP},
    {"normals, 1024²", RGBA8, 1024, 1024, .flags = HOTGLU_NORMALS},
    {"sharp + srgb + alpha, 1024²", RGBA8, 1024, 1024, .flags = SRGB_ALPHA,
     .filter = HOTGLU_FILTER_SHARP},
    {"npot + srgb + alpha, 999×751", RGBA8, 999, 751, .flags = SRGB_ALPHA | HOTGLU_NPOT},
    {"srgb + alpha, 1000×750 rescaled", RGBA8, 1000, 750, .flags = SRGB_ALPHA},
    {0},
};

static const char *const builder_names[BUILDERS] = {"hotglu", "Mesa", "libyuv", "floor",
                                                    "glGenerateMipmap"};

/* `columns` has a bit for each builder in the table. Each peer's time is followed by its ratio to
 * hotglu's. */
static void print_head(const char *title, unsigned columns)
{
    printf("\n%s\n\n| input |", title);
    for (size_t i = 0; i < BUILDERS; i++)
        if (columns >> i & 1)
            printf(" %s |", builder_names[i]);
    printf("\n|---|");
    for (int i = 0; i < __builtin_popcount(columns); i++)
        printf("--:|");
    printf("\n");
    fflush(stdout);
}

static void print_row(const struct input *input, const struct contender *results, unsigned columns)
{
    printf("| %s | %.3g |", input->name, results[OURS].milliseconds);
    for (size_t i = OURS + 1; i < BUILDERS; i++) {
        const double ratio = results[i].milliseconds / results[OURS].milliseconds;
        if (columns >> i & 1 && isnan(ratio))
            printf(" |");
        else if (columns >> i & 1)
            printf(" %.3g (%.*f×) |", results[i].milliseconds, ratio < 3 ? 2 : ratio < 30, ratio);
    }
    printf("\n");
    fflush(stdout);
}

static void time_warm(const char *title, const struct input *inputs, const char *filter,
                      enum uploads uploads, unsigned peers)
{
    const unsigned columns = 1 << OURS | 1 << MESAS | peers;
    print_head(title, columns);
    set_uploads(uploads);
    for (const struct input *input = inputs; input->name; input++) {
        if (!strstr(input->name, filter) || (uploads == REAL && input->type_out))
            continue;
        struct job job = new_job(input);
        struct contender contenders[BUILDERS];
        for (enum builder i = OURS; i < BUILDERS; i++)
            contenders[i] =
                (struct contender){columns >> i & 1 ? find_builder(i, input) : NULL, &job, 0};
        race(contenders, BUILDERS, 0.5);
        print_row(input, contenders, columns);
        free_job(&job);
    }
}

static void time_options(const char *filter)
{
    static const struct input plain = {"", RGBA8, 1024, 1024, PLAIN};
    printf("\nThe options, on RGBA8 with uploads stubbed out\n\n"
           "| options | hotglu, ms | ÷ Mesa's plain 1024² |\n|---|--:|--:|\n");
    set_uploads(STUBBED);
    for (const struct input *input = with_options; input->name; input++) {
        if (!strstr(input->name, filter))
            continue;
        struct job jobs[] = {new_job(input), new_job(&plain)};
        struct contender pair[] = {{find_builder(OURS, input), &jobs[0], 0},
                                   {find_builder(MESAS, &plain), &jobs[1], 0}};
        race(pair, 2, 0.5);
        printf("| %s | %.3g | %.2f |\n", input->name, pair[0].milliseconds,
               pair[0].milliseconds / pair[1].milliseconds);
        free_job(&jobs[0]);
        free_job(&jobs[1]);
    }
}

struct first_call {
    const struct input *input;
    build_function *build;
};

/* The parent has not yet touched GL, the heap or any contender, so a child starts afresh. */
static void time_first_call(const void *context, double *milliseconds)
{
    const struct first_call *const call = context;
    open_context();
    struct job job = new_job(call->input);
    const double start = clock_milliseconds();
    call->build(&job);
    *milliseconds = clock_milliseconds() - start;
}

static void time_first_calls(const char *filter)
{
    const unsigned columns = 1 << OURS | 1 << MESAS | 1 << LIBYUV | 1 << FLOOR;
    print_head("The first call in a process, uploads stubbed out, in ms", columns);
    for (const struct input *input = common; input->name; input++) {
        if (!strstr(input->name, filter))
            continue;
        double times[BUILDERS][FRESH_PROCESSES];
        for (size_t round = 0; round < FRESH_PROCESSES; round++) {
            for (enum builder i = OURS; i < BUILDERS; i++) {
                const struct first_call call = {input, find_builder(i, input)};
                times[i][round] = NAN;
                if (call.build && !measure_in_child(time_first_call, &call, &times[i][round], 1))
                    exit(EXIT_FAILURE);
            }
        }
        struct contender results[BUILDERS];
        for (size_t i = 0; i < BUILDERS; i++)
            results[i].milliseconds = median(times[i], FRESH_PROCESSES);
        print_row(input, results, columns);
    }
}

static void time_scaling(void)
{
    printf("\nGrowth with size, RGBA8, uploads stubbed out\n\n"
           "| side | hotglu, ns a texel | floor, ns a texel | allocated ÷ computed levels |\n"
           "|---|--:|--:|--:|\n");
    set_uploads(STUBBED);
    for (int rescaled = 0; rescaled <= 1; rescaled++) {
        for (int side = 1024; side <= 16384; side *= 2) {
            const int given = rescaled ? side / 128 * 125 : side;
            const struct input input = {"", RGBA8, given, given, .internal_format = GL_RGBA4};
            struct job job = new_job(&input);
            struct contender pair[] = {{find_builder(OURS, &input), &job, 0},
                                       {find_builder(FLOOR, &input), &job, 0}};
            race(pair, 2, 1);
            hg_scratch_forget();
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
    const char *const all = "first game stubbed corners options real scaling sweep";
    const char *const tables = argc > 1 ? argv[1] : all, *const filter = argc > 2 ? argv[2] : "";
    if (!strstr(all, tables)) {
        fprintf(stderr, "Usage: bench-images [TABLE [PART OF A NAME]]\nTables: %s\n", all);
        return 2;
    }
    if (strstr(tables, "first"))
        time_first_calls(filter);
    if (strstr(tables, "game"))
        time_game();
    keep_heap_warm();
    open_context();
    if (strstr(tables, "stubbed"))
        time_warm("Uploads stubbed out, in ms", common, filter, STUBBED, 1 << LIBYUV | 1 << FLOOR);
    if (strstr(tables, "corners"))
        time_warm("Other shapes and types, uploads stubbed out, in ms", corners, filter, STUBBED,
                  0);
    if (strstr(tables, "options"))
        time_options(filter);
    if (strstr(tables, "real"))
        time_warm("Real uploads, in ms", common, filter, REAL, 1 << LIBYUV | 1 << DRIVER);
    /* The sweep runs before the largest images, whose pages would make each of its forks slow. */
    if (strstr(tables, "sweep"))
        time_sweep(filter);
    if (strstr(tables, "scaling"))
        time_scaling();
    printf("\n%s, %s\n", glGetString(GL_RENDERER), glGetString(GL_VERSION));
    return 0;
}
