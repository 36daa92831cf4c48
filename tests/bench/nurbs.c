/* Times NURBS against Mesa's GLU: tessellator mode with callbacks that only count, and render mode
 * on the driver.
 *
 *     bench-nurbs [WORDS]                only the rows whose shape has these words
 *     bench-nurbs faces FOLDER [STEPS]   the areas of CAD faces instead, at 4 steps by default */
#include "tests/nurbs/scene.h"

#include "tests/bench/timing.h"
#include "tests/nurbs/parts.h"
#include "tests/nurbs/trials.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum trims { UNTRIMMED, DROP, MANY_POINTS, OF_THE_TRIAL };

struct job {
    struct renderer renderer;
    struct trial *trial; /* If its `window` is 0, GL's own view is used. */
    enum trims trims;
    bool renders;
};

static const char *filter = "";
static size_t vertices, primitives;

enum { LOOP_POINTS = 10000 };
static float wavy_loop[LOOP_POINTS][2];

static void GLAPIENTRY on_begin(__attribute__((unused)) GLenum type)
{
    primitives++;
}

static void GLAPIENTRY on_vertex(__attribute__((unused)) GLfloat *position)
{
    vertices++;
}

static void GLAPIENTRY on_normal(__attribute__((unused)) GLfloat *normal)
{
}

static void draw(void *context)
{
    const struct job *const job = context;
    const struct renderer *const renderer = &job->renderer;
    if (job->trims)
        renderer->gluBeginSurface(renderer->object);
    send_model(renderer, &job->trial->model);
    if (job->trims == DROP) {
        send_box(renderer, 0, 0, 1, 1, KEEP);
        send_drop(renderer);
    } else if (job->trims == MANY_POINTS) {
        send_polygon(renderer, (const float *)wavy_loop, LOOP_POINTS);
    } else {
        trial_send_trims(renderer, job->trial);
    }
    if (job->trims)
        renderer->gluEndSurface(renderer->object);
    if (job->renders)
        glFinish();
}

struct result {
    size_t counts[2];
    double microseconds[2];
};

static struct result race_trial(struct trial *trial, enum trims trims, bool renders, double seconds)
{
    struct job jobs[2];
    struct contender contenders[2];
    struct result result;
    for (enum library library = OURS; library <= MESAS; library++) {
        const struct renderer renderer = renderer_new(library);
        jobs[library] = (struct job){renderer, trial, trims, renders};
        contenders[library] = (struct contender){draw, &jobs[library], 0};
        if (trial->window)
            trial_prepare(&renderer, trial);
        sample_by(&renderer, trial->method, trial->value);
        set(&renderer, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
        renderer.gluNurbsCallback(renderer.object, GLU_NURBS_BEGIN, (_GLUfuncptr)on_begin);
        renderer.gluNurbsCallback(renderer.object, GLU_NURBS_VERTEX, (_GLUfuncptr)on_vertex);
        renderer.gluNurbsCallback(renderer.object, GLU_NURBS_NORMAL, (_GLUfuncptr)on_normal);
        vertices = primitives = 0;
        draw(&jobs[library]);
        result.counts[library] = vertices - (trial->model.count[1] == 1 ? 1 : 2) * primitives;
        if (renders)
            set(&renderer, GLU_NURBS_MODE, GLU_NURBS_RENDERER);
    }
    race(contenders, 2, seconds);
    for (enum library library = OURS; library <= MESAS; library++) {
        result.microseconds[library] = 1e3 * contenders[library].milliseconds;
        renderer_free(&jobs[library].renderer);
    }
    return result;
}

static void print_race(const char *name, struct trial trial, enum trims trims, bool renders)
{
    if (!strstr(name, filter))
        return;
    const struct result result = race_trial(&trial, trims, renders, 1);
    const double *const times = result.microseconds;
    printf("| %s | %s | %zu | %zu | %.1f | %.1f | %.1f |\n", name,
           renders ? "render" : "tessellator", result.counts[OURS], result.counts[MESAS],
           times[OURS], times[MESAS], times[MESAS] / times[OURS]);
}

static void race_mesa(const char *name, struct model model, enum trims trims, GLenum method,
                      double value, bool renders)
{
    print_race(name, (struct trial){.model = model, .method = method, .value = value}, trims,
               renders);
}

/* Times the random surfaces of the tests. Those with a circular trim are left out, because Mesa may
 * crash on them. */
static void race_sweep(void)
{
    enum { ROUNDS = 400 };
    double ratios[ROUNDS];
    size_t count = 0, slower = 0;
    for (uint64_t seed = 0; count < ROUNDS; seed++) {
        struct trial trial = trial_random(seed);
        if (trial_radius(&trial) > 0)
            continue;
        const struct result result = race_trial(&trial, OF_THE_TRIAL, false, 0);
        ratios[count] = result.microseconds[MESAS] / (double)result.counts[MESAS] /
                        (result.microseconds[OURS] / (double)result.counts[OURS]);
        slower += ratios[count++] < 1;
    }
    const double middle = median(ratios, count); /* This also sorts the ratios. */
    printf(
        "\nOn %zu random surfaces, a triangle is %.1f times as fast as Mesa's in the median, and "
        "%.1f at worst. It is slower on %zu.\n",
        count, middle, ratios[0], slower);
}

int main(int argc, char **argv)
{
    if (argc > 1 && !strcmp(argv[1], "faces")) {
        const double steps = argc > 3 ? strtod(argv[3], NULL) : 4;
        if (argc > 2 && steps > 0 && compare_parts(argv[2], steps))
            return EXIT_SUCCESS;
        fputs("Usage: bench-nurbs faces FOLDER [STEPS], with *.txt files in the folder\n", stderr);
        return EXIT_FAILURE;
    }
    filter = argc > 1 ? argv[1] : "";
    if (!scene_open()) {
        fputs("There is no display with a GL context.\n", stderr);
        return EXIT_FAILURE;
    }
    keep_heap_warm();
    puts("| shape | mode | triangles or segments | Mesa's | hotglu, µs | Mesa, µs | times as fast "
         "|\n"
         "|---|---|--:|--:|--:|--:|--:|");
    const struct model patch = model_hills(4, 4), net = model_hills(4, 20);
    for (size_t i = 0; i < LOOP_POINTS; i++) {
        const double angle = 2 * M_PI * (double)i / LOOP_POINTS,
                     radius = 0.4 + sin(12 * angle) / 20;
        wavy_loop[i][0] = (float)(0.5 + radius * cos(angle));
        wavy_loop[i][1] = (float)(0.5 + radius * sin(angle));
    }
    for (int renders = 0; renders < 2; renders++) {
        race_mesa("trimmed bicubic patch, step 100", patch, DROP, GLU_DOMAIN_DISTANCE, 100,
                  renders);
        race_mesa("bicubic patch, step 100", patch, UNTRIMMED, GLU_DOMAIN_DISTANCE, 100, renders);
        race_mesa("trimmed bicubic patch, step 4", patch, DROP, GLU_DOMAIN_DISTANCE, 4, renders);
        race_mesa("trimmed bicubic patch, 25 pixels", patch, DROP, GLU_PATH_LENGTH, 25, renders);
        race_mesa("bicubic patch, 50 pixels", patch, UNTRIMMED, GLU_PATH_LENGTH, 50, renders);
        race_mesa("17 × 17 spans, 10 pixels", net, UNTRIMMED, GLU_PATH_LENGTH, 10, renders);
        race_mesa("17 × 17 spans, trimmed, 10 pixels", net, DROP, GLU_PATH_LENGTH, 10, renders);
        race_mesa("sphere, 50 pixels", model_sphere(), UNTRIMMED, GLU_PATH_LENGTH, 50, renders);
        race_mesa("circle, step 100", model_circle(), UNTRIMMED, GLU_DOMAIN_DISTANCE, 100, renders);
        race_mesa("a trim of 10,000 points, step 2", patch, MANY_POINTS, GLU_DOMAIN_DISTANCE, 2,
                  renders);
        print_race("hill, 25 pixels", trial_hill(), UNTRIMMED, renders);
        print_race("arch of weight 100, 50 pixels", trial_arch(100), UNTRIMMED, renders);
        print_race("floor through the eye plane, 10 pixels", trial_floor(10, 1920), UNTRIMMED,
                   renders);
    }
    if (strstr("random", filter))
        race_sweep();
    scene_close();
    return EXIT_SUCCESS;
}
