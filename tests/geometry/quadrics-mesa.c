/* Tests that quadrics make the same GL calls as those of Mesa's GLU. */
#include "tests/geometry/shapes.h"
#include "tests/support/mesa.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#include <stdio.h>

/* Some of Mesa's normals are uninitialised, so they are left out of the comparison. quadrics.c
 * tests ours in those cases. */
static void blank_undefined_normals(struct recording *recording, enum kind kind,
                                    struct setting setting)
{
    const bool all = (kind == SPHERE || kind == CYLINDER) && setting.normals == GLU_FLAT &&
                     (setting.style == GLU_POINT || setting.style == GLU_SILHOUETTE);
    size_t fans = 0;
    for (size_t i = 0; i + 1 < recording->count; i++) {
        struct call *const call = &recording->calls[i];
        const bool before_fan = call[1].function == BEGIN && *call[1].arguments == GL_TRIANGLE_FAN;
        const bool lower_pole = before_fan && fans++ == 1;
        if (call->function == NORMAL && (all || lower_pole))
            *call = (struct call){NORMAL, {0}};
    }
}

static void compare(struct shape shape, size_t setting_index)
{
    const struct setting setting = setting_at(setting_index);
    struct recording *const ours = draw(OURS, shape, setting);
    struct recording *const mesas = draw(MESAS, shape, setting);
    blank_undefined_normals(ours, shape.kind, setting);
    blank_undefined_normals(mesas, shape.kind, setting);
    char what[200];
    snprintf(what, sizeof what, "kind %d, %d by %d, sizes %g %g %g %g", shape.kind, shape.slices,
             shape.bands, shape.sizes[0], shape.sizes[1], shape.sizes[2], shape.sizes[3]);
    ck_assert_uint_gt(mesas->count, 0);
    require_same_calls(ours, mesas, what);
}

TEST_BESIDE_MESA(random_quadrics_make_mesas_calls, SETTINGS)
{
    uint64_t seed = index;
    for (int round = 0; round < 160; round++) {
        struct shape shape = {.kind = (enum kind)(round % 4)};
        shape.slices = 2 + (int)random_below(&seed, 30);
        shape.bands = 1 + (int)random_below(&seed, 12);
        shape.sizes[0] = round % 5 ? 10 * random_unit(&seed) : 0;
        shape.sizes[1] = 10 * random_unit(&seed) + (shape.kind == CYLINDER ? 0 : shape.sizes[0]);
        shape.sizes[2] = random_unit(&seed) * (shape.kind == CYLINDER ? 10 : -720);
        shape.sizes[3] = 800 * random_unit(&seed) - 400;
        compare(shape, index);
    }
}

static const struct shape edge_cases[] = {
    {SPHERE, 2, 1, {1}},
    {SPHERE, 2, 2, {0}},
    {SPHERE, 239, 3, {1e-20}},
    {SPHERE, 240, 3, {1e20}},
    {SPHERE, 3, 1000, {1}},
    {SPHERE, 1, 1, {1}},
    {SPHERE, 2, 0, {1}},
    {SPHERE, 2, 1, {-1}},
    {CYLINDER, 2, 1, {1, 1, 1}},
    {CYLINDER, 1000, 2, {1, 0, 1}},
    {CYLINDER, 3, 1000, {0, 1, 1}},
    {CYLINDER, 5, 2, {0, 0, 1}},
    {CYLINDER, 5, 2, {2, 1, 0}},
    {CYLINDER, 5, 2, {1, 1, 0}},
    {CYLINDER, 5, 2, {-1, 1, 1}},
    {CYLINDER, 5, 2, {1, -1, 1}},
    {CYLINDER, 5, 2, {1, 1, -1}},
    {CYLINDER, -5, 2, {1, 1, 1}},
    {DISK, 2, 1, {0, 1}},
    {DISK, 1000, 2, {0, 0.1}},
    {DISK, 3, 1000, {1, 2}},
    {DISK, 5, 3, {0.1, 0.1}},
    {DISK, 5, 3, {0, 0}},
    {DISK, 5, 3, {2, 1}},
    {DISK, 5, 3, {-1, 1}},
    {DISK, 5, 0, {0, 1}},
    {PARTIAL_DISK, 5, 3, {0.1, 0.1, 10, 70}},
    {PARTIAL_DISK, 5, 3, {1, 2, 10, 0}},
    {PARTIAL_DISK, 5, 3, {1, 2, 10, 360}},
    {PARTIAL_DISK, 5, 3, {1, 2, 10, -360}},
    {PARTIAL_DISK, 5, 3, {1, 2, 10, 359.9999999}},
    {PARTIAL_DISK, 5, 3, {1, 2, 10, 361}},
    {PARTIAL_DISK, 5, 3, {1, 2, 10, -361}},
    {PARTIAL_DISK, 240, 1, {0, 2, 1000, 90}},
};

TEST_BESIDE_MESA(degenerate_and_invalid_quadrics_make_mesas_calls, SETTINGS)
{
    for (size_t i = 0; i < COUNT(edge_cases); i++)
        compare(edge_cases[i], index);
}
