/* Tests close-ups. However near the eye comes, the part of a surface that is in view must keep the
 * tolerance, and the size of the mesh must stay limited. A patch that crosses the eye plane has a
 * lower cap, UNBOUNDED_CAP, and may miss the tolerance if it reaches that. */
#include "tests/nurbs/recording.h"
#include "tests/support/random.h"

#include <math.h>

enum { WINDOW = 1000 };

/* The camera looks at the point (x, y, 0), at an angle of `tilt` from straight down. Its field of
 * view is 60 degrees. */
struct camera {
    double x, y, distance, tilt, turn;
    float model[16], projection[16];
};

static struct renderer recorder_at(struct camera *camera, GLenum method, double tolerance)
{
    const double c = cos(camera->turn), s = sin(camera->turn);
    const double up = cos(camera->tilt), back = sin(camera->tilt);
    const double axes[3][3] = {{c, s, 0}, {-s * up, c * up, back}, {s * back, -c * back, up}};
    for (size_t k = 0; k < 3; k++) {
        for (size_t i = 0; i < 3; i++)
            camera->model[4 * i + k] = (float)axes[k][i];
        camera->model[12 + k] = (float)(-axes[k][0] * camera->x - axes[k][1] * camera->y -
                                        (k == 2 ? camera->distance : 0));
    }
    camera->model[15] = 1;
    camera->projection[0] = camera->projection[5] = sqrtf(3);
    camera->projection[10] = camera->projection[11] = -1;
    camera->projection[14] = (float)(-camera->distance / 5);
    const struct renderer renderer = recorder_new(OURS);
    gluLoadSamplingMatrices(renderer.object, camera->model, camera->projection,
                            (GLint[]){0, 0, WINDOW, WINDOW});
    sample_by(&renderer, method, tolerance);
    return renderer;
}

struct projected {
    double x, y;
    unsigned beyond; /* a bit for each plane of the view that the point is beyond */
};

static struct projected project(const struct camera *camera, const double point[3])
{
    double eye[3];
    for (size_t k = 0; k < 3; k++)
        eye[k] = camera->model[k] * point[0] + camera->model[4 + k] * point[1] +
                 camera->model[8 + k] * point[2] + camera->model[12 + k];
    const double x = sqrt(3) * eye[0], y = sqrt(3) * eye[1], w = -eye[2];
    const double scale = WINDOW / (2 * fmax(w, 1e-12));
    return (struct projected){x * scale, y * scale,
                              (unsigned)((x < -w) | (x > w) << 1 | (y < -w) << 2 | (y > w) << 3 |
                                         (w < camera->distance / 10) << 4)};
}

/* Looks at each edge that has an end or its middle in view. Returns the greatest length in pixels
 * or, for GLU_PARAMETRIC_ERROR, the greatest distance from the spline. Fails the test if no edge is
 * in view. */
static double worst_in_view(const struct camera *camera, const struct model *model, GLenum method)
{
    double worst = -1;
    for (size_t i = 0; i < 3 * seen.triangle_count + seen.segment_count; i++) {
        const bool is_segment = !seen.triangle_count;
        const struct corner *const a =
            is_segment ? seen.segments[i][0] : seen.triangles[i / 3][i % 3];
        const struct corner *const b =
            is_segment ? seen.segments[i][1] : seen.triangles[i / 3][(i + 1) % 3];
        double points[4][4];
        for (size_t k = 0; k < 3; k++) {
            points[0][k] = a->position[k];
            points[1][k] = b->position[k];
            points[2][k] = (points[0][k] + points[1][k]) / 2;
        }
        struct projected from = project(camera, points[0]), to = project(camera, points[1]);
        const struct projected middle = project(camera, points[2]);
        if (from.beyond && to.beyond && middle.beyond)
            continue;
        if (method == GLU_PARAMETRIC_ERROR) {
            model_point(model, ((double)a->texture[0] + b->texture[0]) / 2,
                        ((double)a->texture[1] + b->texture[1]) / 2, points[3]);
            from = middle;
            to = project(camera, points[3]);
        }
        worst = fmax(worst, hypot(from.x - to.x, from.y - to.y));
    }
    ck_assert_double_ge(worst, 0);
    return worst;
}

enum { UNTRIMMED, TRIMMED, OUTLINED, CURVE, KINDS };

/* The rim of the hole runs through (0.5, 0.52), which is where the cameras look. */
static void draw_kind(struct renderer *renderer, struct model *model, size_t kind)
{
    set(renderer, GLU_DISPLAY_MODE, kind == OUTLINED ? GLU_OUTLINE_PATCH : GLU_FILL);
    begin_model(renderer, model);
    if (kind == TRIMMED || kind == OUTLINED) {
        send_box(renderer, 0, 0, 1, 1, KEEP);
        send_circle(renderer, 0.38f, 0.36f, 0.2f, CUT);
    }
    (kind == CURVE ? gluEndCurve : gluEndSurface)(renderer->object);
    renderer_free(renderer);
    ck_assert_str_eq(seen.errors, "");
}

TEST_EACH(a_flat_net_keeps_the_tolerance_at_a_200th_of_its_width, KINDS)
{
    struct model model = index == CURVE ? model_flat(4, 20, 1, 1) : model_flat(4, 20, 4, 20);
    struct camera camera = {.x = 0.5, .y = index == CURVE ? 0 : 0.52};
    camera.distance = index == CURVE ? 1e-4 : 0.005;
    struct renderer renderer = recorder_at(&camera, GLU_PATH_LENGTH, 50);
    draw_kind(&renderer, &model, index);
    /* The camera is so near to the curve that the rounding of a float is half a pixel. */
    ck_assert_double_le(worst_in_view(&camera, &model, GLU_PATH_LENGTH), 50 + (index == CURVE));
    /* Each of the 17 by 17 patches that is out of view gets at most LOWEST_SURFACE_CAP /
     * OUT_OF_VIEW_DIVISOR segments each way. The few in view get a generous allowance on top. */
    enum { OUT_OF_VIEW = 128 / 8, TRIANGLES_IN_VIEW = 100000 };
    ck_assert_uint_lt(seen.triangle_count,
                      17 * 17 * 2 * OUT_OF_VIEW * OUT_OF_VIEW + TRIANGLES_IN_VIEW);
}

/* In most of these views the surface crosses the eye plane. Some look at a side of the surface, or
 * at a knot. */
TEST_EACH(any_close_view_keeps_the_tolerance_and_has_no_cracks, 24)
{
    uint64_t seed = index;
    const GLenum method = index % 2 ? GLU_PATH_LENGTH : GLU_PARAMETRIC_ERROR;
    const double tolerance = index % 2 ? 150 : 0.5;
    const size_t kind = index / 2 % 2 ? TRIMMED : UNTRIMMED;
    struct model model = model_hills(4, index % 3 ? 4 : 5);
    struct camera camera = {.x = index % 8 < 2 ? 0 : 0.5, .y = 0.52};
    camera.distance = 0.001 + 0.02 * random_unit(&seed);
    camera.tilt = 1.4 * random_unit(&seed);
    camera.turn = 7 * random_unit(&seed);
    double target[4];
    model_point(&model, camera.x, camera.y, target);
    for (int i = 0; i < 25; i++)
        model.points[i / 5][i % 5][2] -= (float)target[2];
    struct renderer renderer = recorder_at(&camera, method, tolerance);
    draw_kind(&renderer, &model, kind);
    const double worst = worst_in_view(&camera, &model, method);
    /* A mesh that has reached UNBOUNDED_CAP, which is the 128 here, may miss the tolerance. */
    ck_assert_msg(worst <= tolerance ||
                      (worst <= 2 * tolerance && seen.triangle_count > 2 * 100 * 128),
                  "%g with %zu triangles", worst, seen.triangle_count);
    /* The hole's chords are long where they are out of view, so its area is less exact. */
    const double slack = kind == TRIMMED ? 1e-3 : 1e-6;
    ck_assert_double_eq_tol(seen_area(), kind == TRIMMED ? 1 - 0.04 * M_PI : 1, slack);
    ck_assert_double_eq_tol(seen_boundary(), kind == TRIMMED ? 4 + 0.4 * M_PI : 4, 3 * slack);
}

TEST(a_trim_keeps_the_tolerance_in_a_close_up)
{
    struct model model = model_flat(2, 2, 2, 2);
    struct camera camera = {.x = 0.5, .y = 0.52, .distance = 0.002};
    struct renderer renderer = recorder_at(&camera, GLU_PARAMETRIC_ERROR, 0.5);
    draw_kind(&renderer, &model, OUTLINED);
    size_t in_view = 0;
    for (size_t i = 0; i < seen.segment_count; i++) {
        const float *const a = seen.segments[i][0]->position;
        const float *const b = seen.segments[i][1]->position;
        const double middle[] = {((double)a[0] + b[0]) / 2, ((double)a[1] + b[1]) / 2, 0};
        if (project(&camera, middle).beyond)
            continue;
        const double off = fabs(hypot(middle[0] - 0.38f, middle[1] - 0.36f) - 0.2f);
        REQUIRE(off * sqrt(3) * WINDOW / 2 / camera.distance < 0.5, "a chord strays by %g", off);
        in_view++;
    }
    ck_assert_uint_gt(in_view, 2);
}

/* The surface stays in front of the eye, and grows to 500 times the view. */
TEST_EACH(zooming_in_keeps_the_tolerance_at_every_step, 2)
{
    struct model model = index ? model_flat(4, 7, 4, 7) : model_flat(4, 4, 4, 4);
    for (int step = 0; step < 5; step++) {
        struct camera camera = {.x = 0.61, .y = 0.57, .distance = pow(0.2, step)};
        camera.tilt = fmin(camera.distance, 0.3);
        struct renderer renderer = recorder_at(&camera, GLU_PATH_LENGTH, 200);
        draw_kind(&renderer, &model, UNTRIMMED);
        const double worst = worst_in_view(&camera, &model, GLU_PATH_LENGTH);
        REQUIRE(worst <= 200, "step %d: an edge of %g", step, worst);
    }
}

TEST(a_surface_through_the_eye_is_bounded)
{
    struct model model = model_flat(4, 4, 4, 4);
    struct camera camera = {.x = 0.5, .y = 0.5, .distance = 0.1, .tilt = M_PI / 2};
    struct renderer renderer = recorder_at(&camera, GLU_PATH_LENGTH, 50);
    draw_kind(&renderer, &model, UNTRIMMED);
    /* The patch is unbounded, so this limit depends on UNBOUNDED_CAP. */
    ck_assert_uint_lt(seen.triangle_count, 2 * 20602);
    ck_assert_double_eq_tol(seen_area(), 1, 1e-4);
}
