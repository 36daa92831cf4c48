#include "tests/bench/image-sweep.h"

#include "glu/image/pixel.h"
#include "tests/bench/builders.h"
#include "tests/bench/timing.h"
#include "tests/support/random.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { CALLS = 400, MOST_TEXELS = 1 << 19, LARGE = 16384, SHOWN = 10 };

struct call {
    struct input input;
    char name[160];
    double ratio, milliseconds;
};

#define ONE_OF(seed, array) (array)[random_below(seed, LENGTH(array))]

/* Returns one of the types that Mesa accepts. A third of the choices are unsigned bytes. */
static GLenum random_type(uint64_t *seed, GLenum format, bool bitmaps)
{
    static const GLenum plain[] = {GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT,
                                   GL_INT,  GL_FLOAT};
    static const GLenum triples[] = {GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV,
                                     GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV};
    static const GLenum quadruples[] = {GL_UNSIGNED_SHORT_4_4_4_4,  GL_UNSIGNED_SHORT_4_4_4_4_REV,
                                        GL_UNSIGNED_SHORT_5_5_5_1,  GL_UNSIGNED_SHORT_1_5_5_5_REV,
                                        GL_UNSIGNED_INT_8_8_8_8,    GL_UNSIGNED_INT_8_8_8_8_REV,
                                        GL_UNSIGNED_INT_10_10_10_2, GL_UNSIGNED_INT_2_10_10_10_REV};
    const size_t choice = random_below(seed, 3);
    if (choice == 1 && format == GL_RGB)
        return ONE_OF(seed, triples);
    if (choice == 1 && (format == GL_RGBA || format == GL_BGRA))
        return ONE_OF(seed, quadruples);
    if (choice == 1 && format == GL_COLOR_INDEX && bitmaps)
        return GL_BITMAP;
    return choice ? ONE_OF(seed, plain) : GL_UNSIGNED_BYTE;
}

/* Small images are as likely as large ones, and thin ones are common. */
static void random_sides(uint64_t *seed, size_t dimensions, bool powers, int *sides)
{
    double shares[3], total = 0;
    for (size_t i = 0; i < dimensions; i++)
        total += shares[i] = 0.01 + random_unit(seed);
    const double exponent = sqrt(random_unit(seed)) * log2(MOST_TEXELS);
    for (size_t i = 0; i < dimensions; i++) {
        const double share = fmin(exponent * shares[i] / total, dimensions == 3 ? 11 : 14);
        sides[i] = (int)exp2(powers ? round(share) : share);
    }
}

static struct input random_input(uint64_t *seed)
{
    static const GLenum formats[] = {
        GL_RGB,        GL_RGB, GL_RGBA,      GL_RGBA,  GL_BGRA,
        GL_BGR,        GL_RED, GL_LUMINANCE, GL_ALPHA, GL_LUMINANCE_ALPHA,
        GL_COLOR_INDEX};
    static const size_t functions[] = {1, 2, 2, 2, 3, 3, 0, 0, 0}; /* dimensions, or 0 to scale */
    const size_t function = ONE_OF(seed, functions), dimensions = function ? function : 2;
    const bool powers = random_below(seed, function ? 2 : 4) == 0;
    int sides[3] = {0};
    random_sides(seed, dimensions, powers, sides);
    struct input input = {.format = ONE_OF(seed, formats),
                          .width = sides[0],
                          .height = sides[1],
                          .depth = sides[2],
                          .internal_format = GL_RGBA};
    input.type = random_type(seed, input.format, dimensions < 3);
    if (!function) {
        const bool alike = random_below(seed, 2);
        const double factor = exp2(4 * random_unit(seed) - 2.5);
        random_sides(seed, 2, false, sides);
        input.width_out = alike ? (int)ceil(input.width * factor) : sides[0];
        input.height_out = alike ? (int)ceil(input.height * factor) : sides[1];
        input.type_out = random_below(seed, 2) ? input.type : random_type(seed, input.format, true);
    } else if (powers && random_below(seed, 4) == 0) {
        input.levels = 1 + (int)log2(input.width | input.height | input.depth);
    }
    input.alignment = 1 << random_below(seed, 4);
    if (random_below(seed, 3) == 0) {
        input.row_padding = (int)random_below(seed, 9);
        input.skip = input.row_padding ? (int)random_below(seed, 3) : 0;
        input.swap_bytes = random_below(seed, 2);
    }
    return input;
}

static void describe(struct call *call)
{
    const struct input *const in = &call->input;
    FILE *const text = fmemopen(call->name, sizeof call->name, "w");
    if (!text)
        abort();
    if (in->type_out)
        fprintf(text, "scale");
    else
        fprintf(text, "%dD%s", 1 + !!in->height + !!in->depth, in->levels ? " levels" : "");
    fprintf(text, " %s %s %d", hg_find_format(in->format)->label, hg_find_type(in->type)->label,
            in->width);
    if (in->height)
        fprintf(text, "×%d", in->height);
    if (in->depth)
        fprintf(text, "×%d", in->depth);
    if (in->type_out)
        fprintf(text, " → %s %d×%d", hg_find_type(in->type_out)->label, in->width_out,
                in->height_out);
    fprintf(text, ", alignment %d%s%s", in->alignment, in->row_padding ? ", row length" : "",
            in->swap_bytes ? ", swapped" : "");
    fclose(text);
}

static bool is_large(const struct input *in)
{
    return fmax(in->width * fmax(in->height, 1) * fmax(in->depth, 1),
                in->width_out * in->height_out) >= LARGE;
}

/* This runs in a child process, since Mesa may crash, hang or corrupt the heap. Standard error is
 * closed to hide the C library's message about that. */
static void race_with_mesa(const void *input, double *milliseconds)
{
    close(STDERR_FILENO);
    alarm(20);
    struct job job = new_job(input);
    struct contender pair[] = {{find_builder(OURS, input), &job, 0},
                               {find_builder(MESAS, input), &job, 0}};
    race(pair, 2, 0.03);
    milliseconds[0] = pair[0].milliseconds;
    milliseconds[1] = pair[1].milliseconds;
}

static int by_ratio(const void *left, const void *right)
{
    const double a = ((const struct call *)left)->ratio, b = ((const struct call *)right)->ratio;
    return (a > b) - (a < b);
}

static void print_worst(const char *title, const struct call *calls, size_t count, bool only_large)
{
    printf("\n%s\n\n| call | hotglu, ms | times Mesa's speed |\n|---|--:|--:|\n", title);
    for (size_t i = 0, shown = 0; i < count && shown < SHOWN; i++) {
        if (!only_large || is_large(&calls[i].input)) {
            printf("| %s | %.3g | %.2f |\n", calls[i].name, calls[i].milliseconds, calls[i].ratio);
            shown++;
        }
    }
}

void time_sweep(const char *filter)
{
    static struct call calls[CALLS];
    size_t count = 0, left_out = 0;
    uint64_t seed = 1;
    set_uploads(STUBBED);
    for (size_t i = 0; i < CALLS; i++) {
        struct call *const call = &calls[count];
        call->input = random_input(&seed);
        describe(call);
        if (!strstr(call->name, filter))
            continue;
        /* hotglu runs once in this process first, so that a failure of its own cannot be left out
         * as one of Mesa's. */
        struct job job = new_job(&call->input);
        find_builder(OURS, &call->input)(&job);
        free_job(&job);
        double times[2];
        if (measure_in_child(race_with_mesa, &call->input, times, 2)) {
            call->milliseconds = times[0];
            call->ratio = times[1] / times[0];
            count++;
        } else {
            left_out++;
        }
    }
    qsort(calls, count, sizeof *calls, by_ratio);
    printf(
        "\n%zu random calls, uploads stubbed out, and %zu more on which Mesa fails. The median is "
        "%.1f times Mesa's speed.\n",
        count, left_out, count ? calls[count / 2].ratio : NAN);
    print_worst("The worst", calls, count, false);
    print_worst("The worst from 16,384 texels up", calls, count, true);
}

enum { TEXTURES = 100, GAME_ROUNDS = 7 };

/* Each image is loaded, built and freed in turn, and only the building is timed: all of it, and the
 * part outside the driver. */
static void load_textures(const void *builder, double *milliseconds)
{
    static const int sizes[][2] = {{32, 32},   {64, 64},   {64, 64},     {128, 128}, {128, 128},
                                   {128, 64},  {256, 256}, {256, 256},   {256, 256}, {256, 64},
                                   {512, 512}, {512, 512}, {512, 256},   {100, 100}, {200, 50},
                                   {320, 200}, {640, 480}, {1024, 1024}, {800, 600}, {1024, 512}};
    static const GLenum formats[] = {GL_RGB, GL_RGB, GL_RGBA, GL_RGBA, GL_BGRA, GL_LUMINANCE};
    open_context();
    set_uploads(REAL_AND_KEPT);
    uint64_t seed = 1;
    *milliseconds = 0;
    for (size_t i = 0; i < TEXTURES; i++) {
        const int *const size = ONE_OF(&seed, sizes);
        struct input input = {.name = "",
                              .format = ONE_OF(&seed, formats),
                              .type = GL_UNSIGNED_BYTE,
                              .width = size[0],
                              .height = size[1]};
        input.internal_format = input.format == GL_BGRA ? GL_RGBA : 0;
        struct job job = new_job(&input);
        const double start = clock_milliseconds();
        find_builder(*(const enum builder *)builder, &input)(&job);
        *milliseconds += clock_milliseconds() - start;
        free_job(&job);
    }
    milliseconds[1] = milliseconds[0] - upload_milliseconds();
}

void time_game(void)
{
    double times[2][2][GAME_ROUNDS], pair[2];
    for (size_t round = 0; round < GAME_ROUNDS; round++) {
        for (enum builder i = OURS; i <= MESAS; i++) {
            if (!measure_in_child(load_textures, &i, pair, 2))
                exit(EXIT_FAILURE);
            times[0][i][round] = pair[0];
            times[1][i][round] = pair[1];
        }
    }
    printf(
        "\nAs a game loads them: a new process, the default allocator and real uploads, in ms\n\n"
        "| %d mixed textures | hotglu | Mesa |\n|---|--:|--:|\n",
        TEXTURES);
    for (size_t i = 0; i < 2; i++) {
        const double ours = median(times[i][OURS], GAME_ROUNDS);
        const double mesas = median(times[i][MESAS], GAME_ROUNDS);
        printf("| %s | %.3g | %.3g (%.2f×) |\n", i ? "outside the driver" : "the whole calls", ours,
               mesas, mesas / ours);
    }
}
