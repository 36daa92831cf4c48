/* These cases take a quick look at the driver's sampling, completeness and generation, on square
 * textures. They call no GLU. Their names are short, for use in a first run or a smoke test. */
#include "conformance/mipmap/mipmap.h"

FAMILY(basics)
{
    static const struct {
        const char *name;
        GLenum target;
        enum context context;
    } places[] = {{"1d", GL_TEXTURE_1D, COMPATIBILITY},
                  {"2d", GL_TEXTURE_2D, COMPATIBILITY},
                  {"3d", GL_TEXTURE_3D, COMPATIBILITY},
                  {"core", GL_TEXTURE_2D, CORE},
                  {"es", GL_TEXTURE_2D, ES}};
    for (size_t i = 0; i < COUNT(places); i++) {
        const struct target *const target = target_of(places[i].target);
        const struct generation generation = {target, .size = {16, 16, 16}};
        struct script script = {
            target, {32, 32, 32}, GL_NEAREST_MIPMAP_NEAREST, {{ALL_LEVELS}, {DO(DRAW)}}};
        const struct script gap = {target,
                                   script.size,
                                   GL_LINEAR_MIPMAP_LINEAR,
                                   {{LEVELS(0, 3)}, {LEVELS(5, 5)}, {DO(DRAW_INCOMPLETE)}}};
        const struct test_case test = {run_script, ARGUMENTS(script), places[i].context,
                                       DRIVER_FAULT};
        add_case(test, "driver/nearest-%s", places[i].name);
        script.filter = GL_LINEAR_MIPMAP_LINEAR;
        add_case(test, "driver/trilinear-%s", places[i].name);
        script = gap;
        if (test.context == COMPATIBILITY)
            add_case(test, "driver/incomplete-%s", places[i].name);
        add_case(
            (struct test_case){check_generation, ARGUMENTS(generation), test.context, DRIVER_FAULT},
            "driver/generate-%s", places[i].name);
    }
}
