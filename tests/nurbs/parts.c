#include "tests/nurbs/parts.h"

#include "tests/bench/timing.h"
#include "tests/nurbs/faces.h"

#include <glob.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 10 };

struct outcome {
    double area, triangles, milliseconds;
    double askew; /* the area of triangles that face over 60 degrees away from the surface */
    bool has_error, finished;
};

static struct outcome *outcome; /* in memory that is shared with the child process that draws */
static GLenum primitive;
static size_t corner_count;
static struct oriented_point {
    float position[3], normal[3];
} current, corners[3];

static void add_triangle(const struct oriented_point *a, const struct oriented_point *b,
                         const struct oriented_point *c)
{
    double squared = 0, along = 0, normal_squared = 0;
    for (size_t k = 0; k < 3; k++) {
        const size_t i = (k + 1) % 3, j = (k + 2) % 3;
        const float *const p = a->position, *const q = b->position, *const r = c->position;
        const double cross = ((double)q[i] - p[i]) * ((double)r[j] - p[j]) -
                             ((double)q[j] - p[j]) * ((double)r[i] - p[i]);
        const double normal = (double)a->normal[k] + b->normal[k] + c->normal[k];
        squared += cross * cross;
        along += cross * normal;
        normal_squared += normal * normal;
    }
    outcome->triangles++;
    outcome->area += sqrt(squared) / 2;
    if (fabs(along) < 0.5 * sqrt(squared * normal_squared))
        outcome->askew += sqrt(squared) / 2;
}

static void GLAPIENTRY on_begin(GLenum type)
{
    primitive = type;
    corner_count = 0;
}

static void GLAPIENTRY on_normal(GLfloat *normal)
{
    memcpy(current.normal, normal, sizeof current.normal);
}

static void GLAPIENTRY on_vertex(GLfloat *position)
{
    memcpy(current.position, position, sizeof current.position);
    const size_t index = corner_count++;
    corners[primitive == GL_TRIANGLE_FAN && index ? 1 + index % 2 : index % 3] = current;
    if (index >= 2 && (primitive != GL_TRIANGLES || index % 3 == 2))
        add_triangle(&corners[0], &corners[1], &corners[2]);
}

static void GLAPIENTRY on_error(__attribute__((unused)) GLenum error)
{
    outcome->has_error = true;
}

/* Draws a face in a child process, because Mesa crashes on some. The face is drawn twice, and the
 * second time is measured. */
static struct outcome try_face(const struct renderer *renderer, const struct face *face)
{
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        alarm(PATIENCE_SECONDS);
        face_draw(renderer, face);
        *outcome = (struct outcome){0};
        const double start = clock_milliseconds();
        face_draw(renderer, face);
        outcome->milliseconds = clock_milliseconds() - start;
        outcome->finished = true;
        _exit(0);
    }
    waitpid(child, NULL, 0);
    const struct outcome result = outcome->finished ? *outcome : (struct outcome){0};
    *outcome = (struct outcome){0};
    return result;
}

/* Each figure is kept for both libraries. The last three count only the faces that both libraries
 * finished. */
enum figure { RIGHT, RIGHT_ALONE, FAILED, BENT, TRIANGLES, MILLISECONDS, FIGURES };

struct tally {
    size_t faces;
    double figures[FIGURES][2];
};

static void count_face(struct tally *tally, const struct face *face,
                       const struct outcome outcomes[2])
{
    bool right[2];
    for (size_t i = 0; i < 2; i++)
        right[i] = fabs(outcomes[i].area - face->area) <= 0.1 * face->area;
    tally->faces++;
    for (size_t i = 0; i < 2; i++) {
        tally->figures[RIGHT][i] += right[i];
        tally->figures[RIGHT_ALONE][i] += right[i] && !right[!i];
        tally->figures[FAILED][i] += outcomes[i].has_error || outcomes[i].triangles == 0;
        if (!outcomes[!i].finished)
            continue;
        tally->figures[BENT][i] += outcomes[i].askew > 0.001 * face->area;
        tally->figures[TRIANGLES][i] += outcomes[i].triangles;
        tally->figures[MILLISECONDS][i] += outcomes[i].milliseconds;
    }
}

static void print_row(const char *name, const struct tally *tally)
{
    printf("| %s | %zu |", name, tally->faces);
    for (enum figure figure = 0; figure < FIGURES; figure++) {
        const int decimals = figure == MILLISECONDS;
        printf(" %.*f / %.*f |", decimals, tally->figures[figure][OURS], decimals,
               tally->figures[figure][MESAS]);
    }
    putchar('\n');
}

static void compare_part(const char *path, double steps, const struct renderer renderers[2],
                         struct tally *total)
{
    FILE *const file = fopen(path, "r");
    if (!file) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    struct tally tally = {0};
    for (struct face face; face_read(&face, file); face_free(&face)) {
        struct outcome outcomes[2];
        for (enum library library = OURS; library <= MESAS; library++) {
            face_set_steps(&renderers[library], &face, steps);
            outcomes[library] = try_face(&renderers[library], &face);
        }
        count_face(&tally, &face, outcomes);
        count_face(total, &face, outcomes);
    }
    fclose(file);
    print_row(strrchr(path, '/') + 1, &tally);
}

static struct renderer measurer_new(enum library library)
{
    const struct renderer renderer = renderer_new(library);
    set(&renderer, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    set(&renderer, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    renderer.gluNurbsCallback(renderer.object, GLU_NURBS_BEGIN, (_GLUfuncptr)on_begin);
    renderer.gluNurbsCallback(renderer.object, GLU_NURBS_NORMAL, (_GLUfuncptr)on_normal);
    renderer.gluNurbsCallback(renderer.object, GLU_NURBS_VERTEX, (_GLUfuncptr)on_vertex);
    renderer.gluNurbsCallback(renderer.object, GLU_NURBS_ERROR, (_GLUfuncptr)on_error);
    return renderer;
}

bool compare_parts(const char *folder, double steps)
{
    char pattern[4096];
    snprintf(pattern, sizeof pattern, "%s/*.txt", folder);
    outcome =
        mmap(NULL, sizeof *outcome, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    glob_t files;
    if (outcome == MAP_FAILED || glob(pattern, 0, NULL, &files) != 0)
        return false;
    printf("At %g steps across each domain; hotglu / Mesa.\n\n"
           "| part | faces | area within 10%% | only on this library | an error, or nothing drawn "
           "| with slivers askew | triangles | ms |\n|---|--:|--:|--:|--:|--:|--:|--:|\n",
           steps);
    struct renderer renderers[] = {measurer_new(OURS), measurer_new(MESAS)};
    struct tally total = {0};
    for (size_t i = 0; i < files.gl_pathc; i++)
        compare_part(files.gl_pathv[i], steps, renderers, &total);
    print_row("all", &total);
    renderer_free(&renderers[OURS]);
    renderer_free(&renderers[MESAS]);
    globfree(&files);
    munmap(outcome, sizeof *outcome);
    return true;
}
