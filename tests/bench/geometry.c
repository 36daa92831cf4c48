/* Times the quadrics and the matrix functions against Mesa's. There is no context, so a GL call
 * costs only its dispatch. */
#include "tests/bench/timing.h"
#include "tests/support/mesa.h"

#include <GL/glu.h>
#include <stdio.h>

enum { CALLS = 100 };

struct library {
    GLUquadric *plain, *textured;
    __typeof__(gluSphere) *sphere;
    __typeof__(gluCylinder) *cylinder;
    __typeof__(gluDisk) *disk;
    __typeof__(gluLookAt) *look_at;
    __typeof__(gluProject) *project, *unproject;
};

#define OURS(function) function
#define LOAD(name, from)                                                                           \
    struct library name = {from(gluNewQuadric)(), from(gluNewQuadric)(), from(gluSphere),          \
                           from(gluCylinder),     from(gluDisk),         from(gluLookAt),          \
                           from(gluProject),      from(gluUnProject)};                             \
    from(gluQuadricTexture)((name).textured, GL_TRUE)

#define WORK(name, call)                                                                           \
    static void name(void *context)                                                                \
    {                                                                                              \
        const struct library *const glu = context;                                                 \
        for (int i = 0; i < CALLS; i++)                                                            \
            glu->call;                                                                             \
    }

static const double matrix[16] = {1, 2, 0, 0, 0, 1, 3, 0, 0, 0, 1, 0, 1, 1, 1, 1};
static const GLint viewport[4] = {0, 0, 640, 480};
static double x, y, z;

WORK(plain_sphere, sphere(glu->plain, 1, 32, 16))
WORK(textured_sphere, sphere(glu->textured, 1, 32, 16))
WORK(cone, cylinder(glu->plain, 2, 1, 1, 32, 4))
WORK(ring, disk(glu->plain, 1, 2, 32, 4))
WORK(view, look_at(1, 2, 3, 0, 0, 0, 0, 1, 0))
WORK(to_window, project(1, 2, 3, matrix, matrix, viewport, &x, &y, &z))
WORK(to_object, unproject(1, 2, 3, matrix, matrix, viewport, &x, &y, &z))

static const struct {
    const char *name;
    void (*run)(void *context);
} cases[] = {
    {"gluSphere 32×16", plain_sphere},
    {"gluSphere 32×16, textured", textured_sphere},
    {"gluCylinder 32×4", cone},
    {"gluDisk 32×4", ring},
    {"gluLookAt", view},
    {"gluProject", to_window},
    {"gluUnProject", to_object},
};

int main(void)
{
    LOAD(ours, OURS);
    LOAD(mesas, MESA);
    puts("| call | hotglu, ns | Mesa, ns | Mesa ÷ hotglu |\n|---|--:|--:|--:|");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct contender contenders[] = {{cases[i].run, &ours, 0}, {cases[i].run, &mesas, 0}};
        race(contenders, 2, 0.5);
        const double our_time = contenders[0].milliseconds, mesas_time = contenders[1].milliseconds;
        printf("| %s | %.0f | %.0f | %.2f |\n", cases[i].name, our_time * 1e6 / CALLS,
               mesas_time * 1e6 / CALLS, mesas_time / our_time);
    }
    return 0;
}
