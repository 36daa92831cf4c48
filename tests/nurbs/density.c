/* Compares the fineness of our meshes with Mesa's. A surface must get about as many triangles, and
 * must keep the tolerance wherever Mesa does. */
#include "tests/nurbs/tolerance.h"
#include "tests/support/mesa.h"
#include "tests/support/random.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

struct outcome {
    double triangles, worst;
    double trim_error; /* the relative error in the area of the circular trim */
};

static struct outcome outcome_of(enum library library, struct trial *trial)
{
    record_trial(library, trial);
    struct outcome outcome = {(double)seen.triangle_count, seen_worst(trial), 0};
    const double circle = M_PI * pow(trial_radius(trial), 2);
    if (circle > 0)
        outcome.trim_error =
            fabs((trial->trimming == DISC ? seen_area() : 1 - seen_area()) / circle - 1);
    return outcome;
}

/* Mesa crashes or hangs on some trials, so it runs in a child process. The outcome of such a trial
 * has 0 triangles. */
static struct outcome mesas_outcome(struct trial *trial)
{
    int ends[2];
    REQUIRE(pipe(ends) == 0, "no pipe");
    struct outcome outcome = {0};
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGALRM, SIG_DFL);
        alarm(10);
        outcome = outcome_of(MESAS, trial);
        _exit(write(ends[1], &outcome, sizeof outcome) < 0);
    }
    close(ends[1]);
    REQUIRE(read(ends[0], &outcome, sizeof outcome) >= 0 && waitpid(child, NULL, 0) == child,
            "no process");
    close(ends[0]);
    return outcome;
}

static int compare_numbers(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

TEST_BESIDE_MESA(random_surfaces_have_about_mesas_triangles_and_keep_its_tolerance, 1)
{
    /* Small meshes are exempt from the comparison. In them, one line more or less is a large share,
     * and Mesa's few vertices may keep the tolerance by luck. */
    enum { ROUNDS = 600, SMALL_MESH = 200 };
    static double ratios[ROUNDS];
    size_t count = 0, kept = 0;
    for (uint64_t seed = 0; seed < ROUNDS; seed++) {
        struct trial trial = trial_random(seed);
        const struct outcome mesas = mesas_outcome(&trial);
        if (mesas.triangles == 0)
            continue;
        const struct outcome ours = outcome_of(OURS, &trial);
        const double ratio = ratios[count++] = ours.triangles / mesas.triangles;
        const bool mesa_keeps = mesas.worst <= 1 && mesas.trim_error < 0.01;
        kept += mesa_keeps;
        const bool is_dense = mesa_keeps && ratio > 4;
        const bool is_sparse = trial.method == GLU_PATH_LENGTH && ratio < 0.8;
        const bool is_small = fmax(ours.triangles, mesas.triangles) < SMALL_MESH;
        REQUIRE((is_small || !(is_dense || is_sparse)) &&
                    ours.worst <= (mesas.worst <= 1 ? 1 : 1.1),
                "seed %d: %g triangles for Mesa's %g, at %g of the tolerance for its %g", (int)seed,
                ours.triangles, mesas.triangles, ours.worst, mesas.worst);
    }
    qsort(ratios, count, sizeof *ratios, compare_numbers);
    ck_assert_double_le(ratios[count / 2], 1.5);
    ck_assert_uint_gt(count, ROUNDS * 9 / 10);
    ck_assert_uint_gt(kept, ROUNDS / 4);
}

static void require_ratio(struct trial trial, double least, double most, bool keeps_tolerance)
{
    const struct outcome mesas = mesas_outcome(&trial), ours = outcome_of(OURS, &trial);
    ck_assert_msg(ours.triangles >= least * mesas.triangles &&
                      ours.triangles <= most * mesas.triangles,
                  "%g triangles for Mesa's %g", ours.triangles, mesas.triangles);
    ck_assert_msg(!keeps_tolerance || ours.worst <= 1, "%g of the tolerance", ours.worst);
}

TEST_BESIDE_MESA(a_hill_has_mesas_triangles_for_its_highlights, 1)
{
    require_ratio(trial_hill(), 0.95, 1.1, true);
}

TEST_BESIDE_MESA(a_weight_moves_lines_before_it_adds_any, 6)
{
    require_ratio(trial_arch((double[]){0.01, 3, 10, 100, 500, 1000}[index]), 0.8, 2, true);
}

TEST_BESIDE_MESA(the_straight_axis_of_a_cylinder_is_not_divided, 1)
{
    require_ratio(trial_cylinder(1, 1, false), 0.5, 2, true);
}

TEST_BESIDE_MESA(a_weight_of_0_keeps_the_tolerance_with_about_mesas_triangles, 1)
{
    require_ratio(trial_cylinder(1, 1, true), 0.8, 1.25, true);
}

/* The eye plane runs from corner to corner, so every row and column of spans crosses it. */
TEST(a_trimmed_floor_of_many_spans_is_not_fine_everywhere)
{
    struct trial trial = {model_flat(4, 13, 4, 13), WHOLE_SQUARE, GLU_PARAMETRIC_ERROR, 0.5,
                          .window = 800};
    trial_look(&trial, (double[]){0.5, 0.5, 0.1}, (double[]){0.8, 0.8, 0});
    struct renderer renderer = recorder_new(OURS);
    trial_prepare(&renderer, &trial);
    set(&renderer, GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH);
    begin_model(&renderer, &trial.model);
    trial_send_trims(&renderer, &trial);
    gluEndSurface(renderer.object);
    renderer_free(&renderer);
    /* Mesa fills this surface with 744,526 triangles. Twice as many would be 86 by 86 cells in each
     * of the 100 patches, and the outline of a patch has four sides. Raising
     * TRIMMED_CLOSE_UP_SEGMENTS or LOWEST_SURFACE_CAP can take the mesh over this. */
    ck_assert_uint_lt(seen.segment_count, 100 * 4 * 86);
}

/* The floor is an unbounded patch, so its triangles depend on UNBOUNDED_SEGMENTS and
 * UNBOUNDED_CAP. */
TEST_BESIDE_MESA(a_floor_through_the_eye_plane_has_at_most_twice_mesas_triangles, 4)
{
    struct trial trial = index % 2 ? trial_floor(10, 1920) : trial_floor(50, 640);
    trial.trimming = index / 2 ? WHOLE_SQUARE : NO_TRIMS;
    require_ratio(trial, 0.8, 2, false);
}

/* The outer loop is a NURBS curve too, as a CAD program would send it. */
TEST_BESIDE_MESA(a_small_hole_does_not_refine_a_bumpy_surface, 1)
{
    struct model model = model_flat(4, 13, 4, 13);
    uint64_t seed = 1;
    for (int i = 0; i < 13 * 13; i++)
        model.points[i / 13][i % 13][2] = 0.1f * (float)random_unit(&seed);
    size_t counts[2];
    for (enum library library = OURS; library <= MESAS; library++) {
        struct renderer renderer = recorder_new(library);
        sample_by(&renderer, GLU_DOMAIN_DISTANCE, 10);
        begin_model(&renderer, &model);
        renderer.gluBeginTrim(renderer.object);
        renderer.gluNurbsCurve(renderer.object, 7, (float[]){0, 0, 1, 2, 3, 4, 4}, 2,
                               (float[]){0, 0, 1, 0, 1, 1, 0, 1, 0, 0}, 2, GLU_MAP1_TRIM_2);
        renderer.gluEndTrim(renderer.object);
        send_circle(&renderer, 0.5f, 0.5f, 0.1f, CUT);
        renderer.gluEndSurface(renderer.object);
        counts[library] = seen.triangle_count;
        renderer_free(&renderer);
    }
    ck_assert_uint_le(counts[OURS], 2 * counts[MESAS]);
}

TEST(random_surfaces_have_no_cracks)
{
    for (uint64_t seed = 0; seed < 200; seed++) {
        struct trial trial = trial_random(seed);
        trial.trimming = seed % 4 ? NO_TRIMS : WHOLE_SQUARE;
        record_trial(OURS, &trial);
        REQUIRE(fabs(seen_area() - 1) < 1e-5 && fabs(seen_boundary() - 4) < 1e-5,
                "seed %d: an area of %g, and a boundary of %g", (int)seed, seen_area(),
                seen_boundary());
    }
}
