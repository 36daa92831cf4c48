/* Tests render mode on a real driver. It compares pictures with those of Mesa's GLU, and checks the
 * GL state and results that a program can see. */
#include "tests/nurbs/scene.h"

#include "tests/nurbs/trials.h"
#include "tests/support/mesa.h"
#include "tests/support/test.h"

#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

__attribute__((constructor)) static void skip_without_a_display(void)
{
    if (!getenv("DISPLAY") && !getenv("WAYLAND_DISPLAY")) {
        puts("skipped: the tests on a driver, as there is no display; try xvfb-run -a make check");
        exit(77);
    }
}

/* Drivers keep memory until the process ends, so the leak check is off here. The tests that use no
 * driver look for leaks. */
const char *__asan_default_options(void);
const char *__asan_default_options(void)
{
    return "detect_leaks=0";
}

/* The library's GL queries are intercepted here, so that a test can make the driver seem to have a
 * lower GL_MAX_EVAL_ORDER. */
static GLint pretended_max_order;
#undef glGetIntegerv
void glGetIntegerv(GLenum name, GLint *values);
void glGetIntegerv(GLenum name, GLint *values)
{
    if (name == GL_MAX_EVAL_ORDER && pretended_max_order)
        *values = pretended_max_order;
    else
        ((__typeof__(glGetIntegerv) *)dlsym(RTLD_NEXT, "glGetIntegerv"))(name, values);
}

struct picture {
    GLubyte pixels[SCENE_SIZE][SCENE_SIZE][3];
};

static struct picture expected, actual;

static void take(struct picture *picture)
{
    glReadPixels(0, 0, SCENE_SIZE, SCENE_SIZE, GL_RGB, GL_UNSIGNED_BYTE, picture->pixels);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
}

static void open_scene(void)
{
    ck_assert(scene_open());
    take(&actual);
}

/* Returns true if the other picture has the colour within `reach` pixels of (x, y). */
static bool appears_near(const GLubyte color[3], const struct picture *other, int x, int y,
                         int reach)
{
    for (int row = y - reach; row <= y + reach; row++)
        for (int column = x - reach; column <= x + reach; column++) {
            const GLubyte *const there = other->pixels[row][column];
            if (abs(color[0] - there[0]) <= 8 && abs(color[1] - there[1]) <= 8 &&
                abs(color[2] - there[2]) <= 8)
                return true;
        }
    return false;
}

/* Fails the test unless the two pictures match. Edges may have moved by a pixel. */
static void require_match(const char *what, int least_drawn)
{
    int drawn = 0, moved = 0, wrong = 0;
    for (int y = 1; y < SCENE_SIZE - 1; y++)
        for (int x = 1; x < SCENE_SIZE - 1; x++) {
            drawn += memcmp(expected.pixels[y][x], (GLubyte[3]){0}, 3) != 0;
            moved += !appears_near(actual.pixels[y][x], &expected, x, y, 0);
            wrong += !appears_near(actual.pixels[y][x], &expected, x, y, 1) ||
                     !appears_near(expected.pixels[y][x], &actual, x, y, 1);
        }
    ck_assert_msg(drawn >= least_drawn && moved <= 100 && wrong <= 8,
                  "%s: %d pixels drawn, %d differ, %d by more than an edge", what, drawn, moved,
                  wrong);
}

enum trims { UNTRIMMED, HOLED, ISLAND };

/* All the trims here are NURBS curves, because Mesa adds no samples between the points of a
 * piecewise-linear trim, and its picture would differ. */
static void draw(enum library library, struct model *model, struct model *map, enum trims trims)
{
    struct renderer renderer = renderer_new(library);
    sample_by(&renderer, GLU_DOMAIN_DISTANCE, 200);
    renderer.gluBeginSurface(renderer.object);
    if (map)
        send_model(&renderer, map);
    send_model(&renderer, model);
    if (trims >= HOLED) {
        send_circle(&renderer, 0.5f, 0.5f, 0.49f, KEEP);
        send_circle(&renderer, 0.45f, 0.55f, 0.26f, CUT);
    }
    if (trims == ISLAND)
        send_circle(&renderer, 0.43f, 0.52f, 0.13f, KEEP);
    renderer.gluEndSurface(renderer.object);
    renderer_free(&renderer);
}

static void require_as_mesa(const char *what, struct model *model, struct model *map,
                            enum trims trims)
{
    draw(MESAS, model, map, trims);
    take(&expected);
    draw(OURS, model, map, trims);
    take(&actual);
    require_match(what, 10000);
}

TEST_BESIDE_MESA(lit_surfaces_of_orders_3_to_6_match_mesas, 4)
{
    struct model model = model_hills((int)index + 3, 7);
    open_scene();
    require_as_mesa("untrimmed", &model, NULL, UNTRIMMED);
    require_as_mesa("holed", &model, NULL, HOLED);
    require_as_mesa("island", &model, NULL, ISLAND);
    scene_close();
}

static struct model color_map(void)
{
    struct model colors = model_hills(3, 5);
    colors.type = GL_MAP2_COLOR_4;
    return colors;
}

static void use_texture(void)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 "\xff\x40\x40x\x40\xff\x40x\x40\x40\xffx\xff\xff\xffx");
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
}

TEST_BESIDE_MESA(maps_apply_as_in_mesa, 1)
{
    struct model model = model_hills(4, 7), map = color_map();
    open_scene();
    require_as_mesa("colour", &model, &map, HOLED);
    glDisable(GL_AUTO_NORMAL);
    require_as_mesa("no normals", &model, NULL, UNTRIMMED);
    map.type = GL_MAP2_NORMAL;
    require_as_mesa("normal", &model, &map, UNTRIMMED);
    use_texture();
    map.type = GL_MAP2_TEXTURE_COORD_2;
    require_as_mesa("texture", &model, &map, ISLAND);
    glMap2f(GL_MAP2_TEXTURE_COORD_2, 0, 1, 2, 2, 0, 1, 4, 2, (GLfloat[]){0, 0, 2, 0, 0, 1, 2, 1});
    glEnable(GL_MAP2_TEXTURE_COORD_2);
    require_as_mesa("the program's map", &model, NULL, HOLED);
    scene_close();
}

TEST_BESIDE_MESA(curves_and_outlines_match_mesas, 1)
{
    struct model surface = model_hills(4, 4), circle = model_circle();
    open_scene();
    glDisable(GL_LIGHTING);
    glTranslatef(0.5f, 0.5f, 0);
    glScalef(0.5f, 0.5f, 0.5f);
    for (enum library library = OURS; library <= MESAS; library++) {
        struct renderer renderer = renderer_new(library);
        sample_by(&renderer, GLU_DOMAIN_DISTANCE, 8);
        set(&renderer, GLU_DISPLAY_MODE, GLU_OUTLINE_POLYGON);
        send_model(&renderer, &surface);
        send_model(&renderer, &circle);
        take(library == OURS ? &actual : &expected);
        renderer_free(&renderer);
    }
    require_match("lines", 1500);
    scene_close();
}

TEST(an_order_above_the_drivers_gives_the_same_picture)
{
    struct model model = model_hills(10, 12), colors = color_map();
    open_scene();
    draw(OURS, &model, &colors, HOLED);
    take(&expected);
    glColor3f(0.8f, 0.7f, 0.5f); /* A long primitive makes llvmpipe change the colour. */
    pretended_max_order = 8;
    draw(OURS, &model, &colors, HOLED);
    pretended_max_order = 0;
    take(&actual);
    require_match("order 10", 10000);
    GLfloat color[4];
    glGetFloatv(GL_CURRENT_COLOR, color);
    ck_assert_float_eq(color[0], 0.8f);
    scene_close();
}

TEST_EACH(state_is_restored_also_from_a_display_list, 2)
{
    struct model model = model_hills(4, 7), colors = color_map();
    open_scene();
    draw(OURS, &model, &colors, ISLAND);
    take(&expected);
    if (index) {
        glNewList(1, GL_COMPILE);
        draw(OURS, &model, &colors, ISLAND);
        glEndList();
    }
    glPolygonMode(GL_FRONT, GL_POINT);
    glPolygonMode(GL_BACK, GL_LINE);
    glMapGrid2f(5, 0, 1, 7, 0, 1);
    glEnable(GL_MAP2_VERTEX_4);
    if (index)
        glCallList(1);
    else
        draw(OURS, &model, &colors, ISLAND);
    take(&actual);
    require_match("with other state", 10000);
    GLint modes[2], grid[2], depth;
    glGetIntegerv(GL_POLYGON_MODE, modes);
    glGetIntegerv(GL_MAP2_GRID_SEGMENTS, grid);
    glGetIntegerv(GL_ATTRIB_STACK_DEPTH, &depth);
    ck_assert(modes[0] == GL_POINT && modes[1] == GL_LINE);
    ck_assert(grid[0] == 5 && grid[1] == 7 && depth == 0);
    ck_assert(glIsEnabled(GL_MAP2_VERTEX_4) && glIsEnabled(GL_AUTO_NORMAL));
    ck_assert(!glIsEnabled(GL_MAP2_VERTEX_3) && !glIsEnabled(GL_MAP2_COLOR_4));
    scene_close();
}

TEST(feedback_has_edges_within_the_tolerance_in_gls_own_view)
{
    static GLfloat buffer[1 << 17];
    struct model model = model_hills(4, 7);
    struct renderer renderer = renderer_new(OURS);
    open_scene();
    sample_by(&renderer, GLU_PATH_LENGTH, 20);
    glFeedbackBuffer(COUNT(buffer), GL_2D, buffer);
    glRenderMode(GL_FEEDBACK);
    send_model(&renderer, &model);
    const GLint size = glRenderMode(GL_RENDER);
    float longest = 0;
    for (const GLfloat *at = buffer; at < buffer + size; at += 8) {
        REQUIRE(at[0] == GL_POLYGON_TOKEN && at[1] == 3, "not a triangle");
        for (int i = 0, j = 4; i < 6; j = i, i += 2)
            longest = fmaxf(longest, hypotf(at[2 + i] - at[2 + j], at[3 + i] - at[3 + j]));
    }
    ck_assert_float_le(longest, 20);
    ck_assert_float_gt(longest, 10);
    renderer_free(&renderer);
    scene_close();
}

/* A control point of low weight beside one of high weight must not be taken for a pole, however
 * near they are in homogeneous coordinates. */
TEST_BESIDE_MESA(heavy_weights_leave_nothing_out, 4)
{
    struct trial trial = trial_arch(500);
    if (index % 2) {
        trial.model = model_flat(4, 4, 4, 4);
        for (int i = 0; i < 16; i++)
            trial.model.points[i / 4][i % 4][0] += 10;
        trial_weigh(&trial, 1, 1, 100);
    }
    open_scene();
    glDisable(GL_LIGHTING);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(index % 2 ? 9.9 : -1.1, index % 2 ? 11.1 : 1.1, -0.1, 1.1, -2, 2);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    for (enum library library = OURS; library <= MESAS; library++) {
        struct renderer renderer = renderer_new(library);
        sample_by(&renderer, index / 2 ? GLU_DOMAIN_DISTANCE : GLU_PATH_LENGTH, 50);
        send_model(&renderer, &trial.model);
        take(library == OURS ? &actual : &expected);
        renderer_free(&renderer);
    }
    require_match("heavy weights", 40000);
    scene_close();
}

TEST(selection_hits_the_surface_and_misses_its_hole)
{
    struct model model = model_flat(4, 4, 4, 4);
    struct renderer renderer = renderer_new(OURS);
    GLuint hits[8];
    open_scene();
    glLoadIdentity();
    glMatrixMode(GL_PROJECTION);
    glSelectBuffer(COUNT(hits), hits);
    for (int in_hole = 0; in_hole < 2; in_hole++) {
        /* The pick region is one pixel wide, which magnifies the surface to 256 viewports
         * across. */
        const double at = in_hole ? 0.5 : 0.1;
        glLoadIdentity();
        glOrtho(at, at + 1.0 / 256, at, at + 1.0 / 256, -1, 1);
        glRenderMode(GL_SELECT);
        gluBeginSurface(renderer.object);
        send_model(&renderer, &model);
        send_box(&renderer, 0, 0, 1, 1, KEEP);
        send_drop(&renderer);
        gluEndSurface(renderer.object);
        ck_assert_int_eq(glRenderMode(GL_RENDER), !in_hole);
    }
    renderer_free(&renderer);
    scene_close();
}
