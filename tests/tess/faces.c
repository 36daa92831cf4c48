#include "tests/tess/faces.h"

#include "tests/support/random.h"

#include <math.h>

static void reverse(struct vertex *first, struct vertex *last)
{
    for (; first < last; first++, last--) {
        const struct vertex a = *first, b = *last;
        *first = (struct vertex){b.x, b.y, b.z, a.ends_contour};
        *last = (struct vertex){a.x, a.y, a.z, b.ends_contour};
    }
}

static bool is_left(struct vertex a, struct vertex b, struct vertex c)
{
    return (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
}

/* Reverses parts of a contour until it no longer crosses itself. Each reversal makes the contour
 * shorter, so this always ends. */
static void untangle(struct shape *shape)
{
    struct vertex *const at = shape->vertices;
    for (bool tangled = true; tangled;) {
        tangled = false;
        for (size_t i = 0; i < shape->count; i++)
            for (size_t j = i + 2; j < shape->count - !i; j++) {
                const struct vertex a = at[i], b = at[i + 1], c = at[j],
                                    d = at[(j + 1) % shape->count];
                if (is_left(a, b, c) != is_left(a, b, d) && is_left(c, d, a) != is_left(c, d, b)) {
                    reverse(at + i + 1, at + j);
                    tangled = true;
                }
            }
    }
}

static void add_round(struct shape *shape, size_t count, double x, double least, double most,
                      uint64_t *seed)
{
    const double start = 7 * random_unit(seed), turn = random_below(seed, 2) ? 2 * M_PI : -2 * M_PI;
    for (size_t i = 0; i < count; i++) {
        const double angle = start + turn * ((double)i + 0.45 * random_unit(seed)) / (double)count;
        const double radius = least + (most - least) * random_unit(seed);
        shape_add(shape, x + radius * cos(angle), radius * sin(angle));
    }
    shape_close(shape);
}

static void add_windows(struct shape *shape, size_t count, uint64_t *seed)
{
    shape_add_box(shape, -1, -1, 2, 2);
    const double width = 1.8 / (double)count;
    for (size_t i = 0; i < count; i++)
        shape_add_box(shape, -0.9 + width * ((double)i + random_unit(seed) / 3),
                      -0.9 * random_unit(seed), width / 2, 0.1 + 0.8 * random_unit(seed));
    if (random_below(seed, 2))
        reverse(shape->vertices, shape->vertices + 3);
}

struct shape random_face(enum face kind, size_t count, uint64_t *seed)
{
    struct shape shape = {0};
    if (kind == CONVEX_FACE || kind == STARRY_FACE) {
        add_round(&shape, count, 0, kind == CONVEX_FACE ? 1 : 0.2 + 0.7 * random_unit(seed), 1,
                  seed);
    } else if (kind == FACE_WITH_HOLES) {
        add_round(&shape, 8 + count / 2, 0, 0.7, 1, seed);
        for (size_t i = 0, holes = 1 + random_below(seed, 3); i < holes; i++)
            add_round(&shape, 3 + count / 6, 0.35 * ((double)i - 1), 0.05, 0.15, seed);
    } else if (kind == WALL_WITH_WINDOWS) {
        add_windows(&shape, count / 4, seed);
    } else {
        for (size_t i = 0; i < count; i++) {
            const double x =
                kind == WINDING_FACE ? random_unit(seed) : (double)(i & ~1U) / (double)count;
            shape_add(&shape, 2 * x - 1, 2 * random_unit(seed) - 1);
        }
        shape_close(&shape);
        untangle(&shape);
    }
    return shape;
}

struct frame random_frame(uint64_t *seed)
{
    struct frame frame = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    for (size_t turn = 0; turn < 6; turn++) {
        const double angle = 2 * M_PI * random_unit(seed);
        for (size_t i = 0; i < 3; i++) {
            double *const axis = frame.axes[i];
            const double a = axis[turn % 3], b = axis[(turn + 1) % 3];
            axis[turn % 3] = a * cos(angle) - b * sin(angle);
            axis[(turn + 1) % 3] = a * sin(angle) + b * cos(angle);
        }
    }
    return frame;
}

void shape_move(struct shape *shape, struct frame frame)
{
    for (struct vertex *at = shape->vertices; at < shape->vertices + shape->count; at++) {
        double to[3];
        for (size_t i = 0; i < 3; i++)
            to[i] = at->x * frame.axes[0][i] + at->y * frame.axes[1][i] + at->z * frame.axes[2][i];
        *at = (struct vertex){to[0], to[1], to[2], at->ends_contour};
    }
}

struct shape glyph(size_t index)
{
    static const char *const outlines[] = {
        "34 27 24 26 16 23 10 18 8 11 10 4 16 0 24 -1 32 0 39 4 43 8 43 0 52 0 52 31 50 42 45 50 "
        "37 54 28 56 19 55 12 52 12 44 20 47 28 48 36 46 41 41 43 34 43 28; "
        "43 21 43 17 41 13 37 9 32 7 26 6 21 7 18 10 17 13 19 17 23 19 29 20 36 21",
        "0 0 30 0 30 10 10 10 10 20 25 20 25 30 10 30 10 40 29 40 29 50 0 50",
        "0 0 22 0 31 2 37 7 40 15 38 23 33 28 27 30 33 33 36 38 37 44 34 51 28 55 20 56 0 56; "
        "8 7 8 26 20 26 27 24 31 20 32 16 30 11 26 8 20 7; 8 33 8 49 19 49 25 48 28 45 29 41 27 36 "
        "23 34 18 33"};
    if (index < GLYPHS - 1)
        return shape_parse(outlines[index]);
    struct shape ring = {0};
    shape_add_star(&ring, 40, 1, 1, 1);
    shape_add_star(&ring, 40, 0.6, 0.6, -1);
    return ring;
}
