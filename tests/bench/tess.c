/* Races the tessellator against Mesa's. Usage: bench-tess [FOLDER] [--only WORD]
 * The folder adds polygons of its own: NAME.txt, with a contour on each line as x y x y ...
 * The word picks the rows with it in their name, or a table: small, large or growth. */
#include "tests/bench/timing.h"
#include "tests/support/mesa.h"
#include "tests/support/random.h"
#include "tests/tess/drawing.h"
#include "tests/tess/faces.h"
#include "tests/tess/hard-shapes.h"
#include "tests/tess/scribbles.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct job {
    const struct glu *glu;
    const struct shape *shapes; /* one run takes them all */
    size_t count;
    GLUtesselator *tess; /* or NULL, for a new one each time */
};

static volatile uintptr_t sink;
static const char *only = "", *table;

static bool is_wanted(const char *name)
{
    return strstr(name, only) || !strcmp(table, only);
}

static void on_begin(GLenum type)
{
    sink = type;
}

static void on_vertex(void *data)
{
    sink = (uintptr_t)data;
}

static void on_combine(const double *location, void **data, const float *weights, void **out)
{
    (void)location, (void)weights;
    *out = data[0];
}

static void on_error(GLenum error)
{
    fprintf(stderr, "%s\n", (const char *)gluErrorString(error));
    exit(EXIT_FAILURE);
}

static GLUtesselator *new_tess(const struct glu *glu)
{
    GLUtesselator *const tess = glu->new_tess();
    glu->callback(tess, GLU_TESS_BEGIN, (_GLUfuncptr)on_begin);
    glu->callback(tess, GLU_TESS_VERTEX, (_GLUfuncptr)on_vertex);
    glu->callback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)on_combine);
    glu->callback(tess, GLU_TESS_ERROR, (_GLUfuncptr)on_error);
    return tess;
}

static void run(void *context)
{
    const struct job *const job = context;
    for (size_t i = 0; i < job->count; i++) {
        GLUtesselator *const tess = job->tess ? job->tess : new_tess(job->glu);
        job->glu->begin_polygon(tess, NULL);
        send_contours(job->glu, tess, &job->shapes[i]);
        job->glu->end_polygon(tess);
        if (!job->tess)
            job->glu->delete_tess(tess);
    }
}

static void race_jobs(struct job jobs[2], bool reuse, double microseconds[2])
{
    struct contender contenders[2];
    for (size_t i = 0; i < 2; i++) {
        jobs[i].tess = reuse ? new_tess(jobs[i].glu) : NULL;
        contenders[i] = (struct contender){run, &jobs[i], 0};
    }
    race(contenders, 2, 0.4);
    for (size_t i = 0; i < 2; i++) {
        microseconds[i] = 1e3 * contenders[i].milliseconds / (double)jobs[i].count;
        if (reuse)
            jobs[i].glu->delete_tess(jobs[i].tess);
    }
}

static void print_race(const struct shape *shapes, size_t count, bool reuse)
{
    const struct glu mesa = GLU_FROM(MESA);
    double times[2];
    race_jobs((struct job[]){{&hotglu, shapes, count, NULL}, {&mesa, shapes, count, NULL}}, reuse,
              times);
    printf(times[0] < 10 ? " %.3f | %.3f | %.2f |" : " %.0f | %.0f | %.1f |", times[0], times[1],
           times[1] / times[0]);
}

static void race_mesa(const char *name, struct shape shape)
{
    if (is_wanted(name)) {
        printf("| %s | %zu |", name, shape.count);
        print_race(&shape, 1, true);
        if (!strcmp(table, "small"))
            print_race(&shape, 1, false);
        printf("\n");
    }
    shape_free(&shape);
}

/* Too many for the CPU to learn their branches, as it does those of one polygon. */
static void race_different(const char *name, enum face kind, size_t vertex_count)
{
    enum { SHAPES = 500 };
    if (!is_wanted(name))
        return;
    static struct shape shapes[SHAPES];
    uint64_t seed = 1;
    for (size_t i = 0; i < SHAPES; i++)
        shapes[i] = random_face(kind, vertex_count, &seed);
    printf("| %s | %zu |", name, vertex_count);
    print_race(shapes, SHAPES, true);
    print_race(shapes, SHAPES, false);
    printf("\n");
    for (size_t i = 0; i < SHAPES; i++)
        shape_free(&shapes[i]);
}

static struct shape circle(size_t count)
{
    struct shape shape = {0};
    shape_add_star(&shape, count, 1, 1, 1);
    return shape;
}

static struct shape ring(size_t count)
{
    struct shape shape = circle(count / 2);
    shape_add_star(&shape, count / 2, 0.6, 0.6, -1);
    return shape;
}

static struct shape star(size_t count)
{
    struct shape shape = {0};
    shape_add_star(&shape, count, 1, 0.5, 1);
    return shape;
}

static struct shape ragged_star(size_t count)
{
    struct shape shape = circle(count);
    uint64_t seed = 1;
    for (size_t i = 0; i < count; i++) {
        const double radius = 0.2 + random_unit(&seed);
        shape.vertices[i].x *= radius;
        shape.vertices[i].y *= radius;
    }
    return shape;
}

static struct shape tilted(struct shape shape)
{
    shape_move(&shape, random_frame(&(uint64_t){1}));
    return shape;
}

static void race_sizes(const char *name, struct shape (*make)(size_t))
{
    if (!is_wanted(name))
        return;
    printf("| %s |", name);
    for (size_t count = 1000; count <= 100000; count *= 10) {
        struct shape small = make(count), large = make(10 * count);
        double times[2];
        race_jobs((struct job[]){{&hotglu, &small, 1, NULL}, {&hotglu, &large, 1, NULL}}, true,
                  times);
        printf(" %.1f (%.2f ms) |", times[1] / times[0], times[1] / 1e3);
        shape_free(&small);
        shape_free(&large);
    }
    printf("\n");
}

static void race_small(void)
{
    table = "small";
    printf("| polygon | vertices | hotglu, µs | Mesa, µs | times as fast "
           "| with a new object: hotglu, µs | Mesa, µs | times as fast |\n"
           "|---|--:|--:|--:|--:|--:|--:|--:|\n");
    race_mesa("triangle", circle(3));
    race_mesa("square", circle(4));
    race_mesa("square, tilted", tilted(circle(4)));
    race_mesa("hexagon", circle(6));
    race_mesa("circle", circle(64));
    race_mesa("U", shape_parse("0 0 3 0 3 3 2 3 2 1 1 1 1 3 0 3"));
    race_mesa("glyph E", glyph(1));
    race_mesa("star", star(10));
    race_mesa("star", star(20));
    race_mesa("star, tilted", tilted(star(20)));
    race_mesa("star", star(40));
    race_mesa("ragged star", ragged_star(40));
    race_mesa("glyph o", ring(40));
    race_mesa("glyph a", glyph(0));
    race_different("500 different quads", CONVEX_FACE, 4);
    race_different("500 different concave polygons", WINDING_FACE, 20);
}

int main(int argc, char **argv)
{
    if (argc > 2 && !strcmp(argv[argc - 2], "--only")) {
        only = argv[argc - 1];
        argc -= 2;
    }
    keep_heap_warm();
    race_small();
    table = "large";
    printf("\n| polygon | vertices | hotglu, µs | Mesa, µs | times as fast |\n"
           "|---|--:|--:|--:|--:|\n");
    race_mesa("ring", ring(4000));
    race_mesa("star", star(10000));
    race_mesa("ragged star", ragged_star(10000));
    race_mesa("scribble", scribble(ANYWHERE, 200, 1));
    race_mesa("scribble on a grid", scribble(ON_A_GRID, 200, 2));
    race_mesa("scribble on a turned grid", scribble(ON_A_TURNED_GRID, 200, 2));
    if (argc > 1 && !shape_read_folder(argv[1], race_mesa)) {
        fprintf(stderr, "%s has no polygon in a file NAME.txt\n", argv[1]);
        return EXIT_FAILURE;
    }

    table = "growth";
    printf("\n| time for ten times the vertices | to 10,000 | to 100,000 | to 1,000,000 |\n"
           "|---|--:|--:|--:|\n");
    race_sizes("ring", ring);
    race_sizes("star", star);
    race_sizes("ragged star", ragged_star);
    for (size_t i = 0; i < HARD_SHAPES; i++)
        race_sizes(hard_shapes[i].name, hard_shapes[i].make);
    return EXIT_SUCCESS;
}
