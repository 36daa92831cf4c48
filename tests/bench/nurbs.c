/* Times NURBS against Mesa's GLU: tessellator mode with callbacks that only count, and render mode
 * on the driver.
 *
 *     bench-nurbs [WORDS]                only the rows whose shape has these words
 *     bench-nurbs faces FOLDER [STEPS]   the areas of CAD faces instead, at 4 steps by default */
#include "tests/nurbs/scene.h"

#include "tests/bench/timing.h"
#include "tests/nurbs/models.h"
#include "tests/nurbs/parts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct job {
    struct renderer renderer;
    struct model *model;
    bool trimmed, renders;
};

static const char *filter = "";
static size_t vertices, primitives;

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
    if (job->trimmed)
        renderer->gluBeginSurface(renderer->object);
    send_model(renderer, job->model);
    if (job->trimmed) {
        send_box(renderer, 0, 0, 1, 1, KEEP);
        send_drop(renderer);
        renderer->gluEndSurface(renderer->object);
    }
    if (job->renders)
        glFinish();
}

static void race_mesa(const char *name, struct model model, bool trimmed, GLenum method,
                      double value, bool renders)
{
    if (!strstr(name, filter))
        return;
    struct job jobs[2];
    struct contender contenders[2];
    size_t counts[2];
    for (enum library library = OURS; library <= MESAS; library++) {
        const struct renderer renderer = renderer_new(library);
        jobs[library] = (struct job){renderer, &model, trimmed, renders};
        contenders[library] = (struct contender){draw, &jobs[library], 0};
        sample_by(&renderer, method, value);
        set(&renderer, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
        renderer.gluNurbsCallback(renderer.object, GLU_NURBS_BEGIN, (_GLUfuncptr)on_begin);
        renderer.gluNurbsCallback(renderer.object, GLU_NURBS_VERTEX, (_GLUfuncptr)on_vertex);
        renderer.gluNurbsCallback(renderer.object, GLU_NURBS_NORMAL, (_GLUfuncptr)on_normal);
        vertices = primitives = 0;
        draw(&jobs[library]);
        counts[library] = vertices - (model.count[1] == 1 ? 1 : 2) * primitives;
        if (renders)
            set(&renderer, GLU_NURBS_MODE, GLU_NURBS_RENDERER);
    }
    race(contenders, 2, 1);
    const double ours = contenders[OURS].milliseconds, mesas = contenders[MESAS].milliseconds;
    printf("| %s | %s | %zu | %zu | %.1f | %.1f | %.1f |\n", name,
           renders ? "render" : "tessellator", counts[OURS], counts[MESAS], 1e3 * ours, 1e3 * mesas,
           mesas / ours);
    renderer_free(&jobs[OURS].renderer);
    renderer_free(&jobs[MESAS].renderer);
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
    for (int renders = 0; renders < 2; renders++) {
        race_mesa("trimmed bicubic patch, step 100", patch, true, GLU_DOMAIN_DISTANCE, 100,
                  renders);
        race_mesa("bicubic patch, step 100", patch, false, GLU_DOMAIN_DISTANCE, 100, renders);
        race_mesa("trimmed bicubic patch, step 4", patch, true, GLU_DOMAIN_DISTANCE, 4, renders);
        race_mesa("trimmed bicubic patch, 25 pixels", patch, true, GLU_PATH_LENGTH, 25, renders);
        race_mesa("bicubic patch, 50 pixels", patch, false, GLU_PATH_LENGTH, 50, renders);
        race_mesa("17 × 17 spans, 10 pixels", net, false, GLU_PATH_LENGTH, 10, renders);
        race_mesa("17 × 17 spans, trimmed, 10 pixels", net, true, GLU_PATH_LENGTH, 10, renders);
        race_mesa("sphere, 50 pixels", model_sphere(), false, GLU_PATH_LENGTH, 50, renders);
        race_mesa("circle, step 100", model_circle(), false, GLU_DOMAIN_DISTANCE, 100, renders);
    }
    scene_close();
    return EXIT_SUCCESS;
}
