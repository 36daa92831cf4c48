/* Everything runs on a thread with a 16 KB stack, as Mesa's GLU does. GL is stubbed, since a
 * driver's own need is far larger. */
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <GL/hotglu.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SMALL_STACK = 16 << 10 };

/* libOpenGL, with no context, ignores all other calls. */

static size_t outputs, errors;

const GLubyte *glGetString(GLenum name)
{
    return (const GLubyte *)(name == GL_VERSION ? "2.1" : "");
}

void glGetIntegerv(GLenum name, GLint *value)
{
    if (name == GL_VIEWPORT)
        memcpy(value, (GLint[]){0, 0, 500, 500}, 4 * sizeof *value);
    else
        *value = name == GL_MAX_TEXTURE_SIZE || name == GL_MAX_3D_TEXTURE_SIZE ? 4096
                 : name == GL_MAX_EVAL_ORDER
                     ? 30
                     : name == GL_UNPACK_ALIGNMENT || name == GL_PACK_ALIGNMENT;
}

void glGetFloatv(GLenum name, GLfloat *value)
{
    for (size_t i = 0; i < 16 && (name == GL_MODELVIEW_MATRIX || name == GL_PROJECTION_MATRIX); i++)
        value[i] = i % 5 ? 0.0F : 1.0F;
}

void glGetTexLevelParameteriv(GLenum target, GLint level, GLenum name, GLint *value)
{
    *value =
        target == GL_TEXTURE_2D && !level && (name == GL_TEXTURE_WIDTH || name == GL_TEXTURE_HEIGHT)
            ? 64
            : 0;
}

void glGetTexImage(GLenum target, GLint level, GLenum format, GLenum type, void *texels)
{
    (void)target, (void)level, (void)format, (void)type;
    memset(texels, 0, (size_t)64 * 64 * 4);
}

void glEnd(void)
{
    outputs++;
}

static void GLAPIENTRY note_output(void)
{
    outputs++;
}

static void GLAPIENTRY note_error(GLenum error)
{
    errors += error != 0;
}

static void note_result(GLint error)
{
    outputs++;
    note_error((GLenum)error);
}

static void GLAPIENTRY combine(GLdouble at[3], void *around[4], GLfloat weights[4], void **made)
{
    (void)at, (void)weights;
    *made = around[0];
}

enum { MOST_CORNERS = 300 };
static GLdouble corners[MOST_CORNERS][3];

static void tessellate(size_t count, GLboolean boundary_only)
{
    GLUtesselator *const tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_END, note_output);
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr)note_error);
    gluTessCallback(tess, GLU_TESS_COMBINE, (_GLUfuncptr)combine);
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, boundary_only);
    gluTessBeginPolygon(tess, NULL);
    gluTessBeginContour(tess);
    for (size_t i = 0; i < count; i++)
        gluTessVertex(tess, corners[i], corners[i]);
    gluTessEndContour(tess);
    gluTessEndPolygon(tess);
    gluDeleteTess(tess);
}

static void bow_tie(void)
{
    static const GLdouble tie[][3] = {{0, 0, 0}, {1, 1, 0}, {1, 0, 0}, {0, 1, 0}};
    memcpy(corners, tie, sizeof tie);
    tessellate(COUNT(tie), GL_FALSE);
}

/* On a grid of tenths, edges overlap and crossings coincide, which takes exact arithmetic. */
static void scribbles(void)
{
    uint64_t seed = 1;
    for (size_t round = 0; round < 40; round++) {
        for (size_t i = 0; i < MOST_CORNERS; i++)
            for (size_t axis = 0; axis < 2; axis++)
                corners[i][axis] =
                    round % 2 ? random_unit(&seed) : 0.1 * (double)random_below(&seed, 9);
        tessellate(round < 4 ? MOST_CORNERS : round, round % 4 > 1);
    }
}

static GLfloat knots[] = {0, 0, 0, 0, 0.5F, 1, 1, 1, 1}, net[5][5][3];

static void draw_surface(GLUnurbs *nurbs)
{
    static GLfloat square[] = {0, 0, 1, 0, 1, 1, 0, 1, 0, 0};
    static GLfloat hole[] = {0.3F, 0.3F, 0.1F, 0.7F, 0.5F, 1.4F, 0.9F, 0.3F, 0.3F, 0.3F};
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 9, knots, 9, knots, 15, 3, net[0][0], 4, 4, GL_MAP2_VERTEX_3);
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, 5, square, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 9, knots, 2, hole, 4, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
    gluEndSurface(nurbs);
}

static void draw_curve(GLUnurbs *nurbs)
{
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, 9, knots, 3, net[0][0], 4, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
}

static void in_every_mode(void (*draw)(GLUnurbs *))
{
    static const GLenum methods[] = {GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE,
                                     GLU_OBJECT_PATH_LENGTH, GLU_OBJECT_PARAMETRIC_ERROR};
    for (size_t u = 0; u < 5; u++)
        for (size_t v = 0; v < 5; v++)
            memcpy(net[u][v], (GLfloat[]){(GLfloat)u / 4, (GLfloat)v / 4, (GLfloat)((u + v) % 2)},
                   sizeof net[u][v]);
    for (size_t i = 0; i < 2 * COUNT(methods); i++) {
        GLUnurbs *const nurbs = gluNewNurbsRenderer();
        const GLenum method = methods[i / 2];
        gluNurbsCallback(nurbs, GLU_NURBS_END, note_output);
        gluNurbsCallback(nurbs, GLU_NURBS_ERROR, (_GLUfuncptr)note_error);
        gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, (GLfloat)method);
        gluNurbsProperty(nurbs, GLU_NURBS_MODE, i % 2 ? GLU_NURBS_TESSELLATOR : GLU_NURBS_RENDERER);
        draw(nurbs);
        gluDeleteNurbsRenderer(nurbs);
    }
}

static void curves(void)
{
    in_every_mode(draw_curve);
}

static void trimmed_surfaces(void)
{
    in_every_mode(draw_surface);
}

static void quadrics(void)
{
    GLUquadric *const quadric = gluNewQuadric();
    gluSphere(quadric, 1, 300, 300);
    gluCylinder(quadric, 1, 2, 3, 300, 3);
    gluPartialDisk(quadric, 1, 2, 300, 3, 10, 200);
    gluDeleteQuadric(quadric);
}

static const GLenum types[] = {GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_INT,
                               GL_HALF_FLOAT,    GL_FLOAT, GL_UNSIGNED_SHORT_4_4_4_4};
static const GLsizei sides[] = {1, 16, 23, 64, 150};
static GLubyte texels[150 * 150 * 16], scaled[150 * 150 * 16];

static void glu_images(void)
{
    for (size_t i = 0; i < COUNT(types) * COUNT(sides); i++) {
        const GLenum type = types[i % COUNT(types)];
        const GLsizei side = sides[i / COUNT(types)];
        note_result(gluBuild1DMipmaps(GL_TEXTURE_1D, 4, side, GL_RGBA, type, texels));
        note_result(gluBuild2DMipmaps(GL_TEXTURE_2D, 4, side, side, GL_RGBA, type, texels));
        note_result(gluBuild3DMipmaps(GL_TEXTURE_3D, 4, side, 8, 8, GL_RGBA, type, texels));
        note_result(gluScaleImage(GL_RGBA, side, side, type, texels, 40, 9, type, scaled));
        note_result(gluScaleImage(GL_RGBA, side, side, type, scaled, 40, 9, GL_BYTE, scaled));
    }
}

static void chains(void)
{
    for (size_t i = 0; i < 3 * COUNT(types) * COUNT(sides); i++) {
        const GLsizei side = sides[i / 3 / COUNT(types)];
        const hotglu_image image = {side, side, GL_RGBA, types[i / 3 % COUNT(types)], texels, 0};
        const hotglu_options options = {
            .size = sizeof options,
            .flags = HOTGLU_SRGB | HOTGLU_ALPHA | (i % 3 ? HOTGLU_COVERAGE | HOTGLU_NPOT : 0),
            .filter = i % 3 == 2 ? HOTGLU_FILTER_SHARP : HOTGLU_FILTER_BOX};
        note_result(hotglu_build(GL_TEXTURE_2D, 4, &image, &options, NULL));
        note_result(hotglu_regenerate(GL_TEXTURE_2D, &options, NULL));
        const hotglu_image_3d volume = {side, 8, 6, GL_RG, GL_SHORT, .pixels = texels};
        const hotglu_options normals = {.size = sizeof normals, .flags = HOTGLU_NORMALS};
        note_result(hotglu_build_3d(GL_TEXTURE_3D, 4, &volume, i % 2 ? &normals : &options, NULL));
    }
}

static void (*const jobs[])(void) = {bow_tie,  scribbles,  curves, trimmed_surfaces,
                                     quadrics, glu_images, chains};

static void *start_job(void *index)
{
    jobs[*(const size_t *)index]();
    return NULL;
}

#if defined __OPTIMIZE__ && !SANITIZED
#define WHY_NOT NULL
#else
#define WHY_NOT "frames are larger in this build"
#endif

TEST_UNLESS(it_runs_on_a_16_kb_stack_with_and_without_debugging, 2 * COUNT(jobs),
            sysconf(_SC_THREAD_STACK_MIN) > SMALL_STACK ? "no stack is so small here" : WHY_NOT)
{
    if (index % 2) {
        setenv("HOTGLU_DEBUG", "1", 1);
        close(STDERR_FILENO);
    }
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    ck_assert_int_eq(pthread_attr_setstacksize(&attributes, SMALL_STACK), 0);
    pthread_t thread;
    size_t job = index / 2;
    outputs = errors = 0;
    ck_assert_int_eq(pthread_create(&thread, &attributes, start_job, &job), 0);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
    ck_assert(outputs > 0 && errors == 0);
}
