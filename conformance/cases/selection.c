/* These cases check which level the driver samples, with each filter, and under the parameters that
 * shift or limit that choice. They call no GLU. */
#include "conformance/mipmap/mipmap.h"

#include <stdio.h>
#include <string.h>

static const struct {
    const char *name;
    GLenum value;
} filters[] = {{"nearest-mipmap-nearest", GL_NEAREST_MIPMAP_NEAREST},
               {"linear-mipmap-nearest", GL_LINEAR_MIPMAP_NEAREST},
               {"nearest-mipmap-linear", GL_NEAREST_MIPMAP_LINEAR},
               {"linear-mipmap-linear", GL_LINEAR_MIPMAP_LINEAR}};

// clang-format off
#define MIN_LOD(lod) WITH(GL_TEXTURE_MIN_LOD, lod)
#define MAX_LOD(lod) WITH(GL_TEXTURE_MAX_LOD, lod)
#define BIAS(bias) WITH(GL_TEXTURE_LOD_BIAS, bias)
/* The texture is drawn once before the change, to catch a driver that keeps stale state. */
#define THEN(...) {{ALL_LEVELS}, {DO(DRAW)}, __VA_ARGS__, {DO(DRAW)}}
#define LIMITS {ALL_LEVELS}, {BASE_LEVEL(1)}, {MAX_LEVEL(5)}, {MIN_LOD(0.75f)}, {MAX_LOD(4.25f)}

/* The biases add up to less than 2, which is the least that GL_MAX_TEXTURE_LOD_BIAS may be. */
static const struct variant {
    const char *group, *name;
    bool every_filter; /* if not, it is trilinear */
    struct step steps[MOST_STEPS];
} variants[] = {
    {"select", "", true, {{ALL_LEVELS}, {DO(DRAW)}}},
    {"select", "-perspective", true, {{ALL_LEVELS}, {DO(DRAW_PERSPECTIVE)}}},
    {"select", "magnified-nearest", false, {{ALL_LEVELS}, {WITH(GL_TEXTURE_MAG_FILTER, GL_NEAREST)}, {DO(DRAW)}}},
    {"base-level", "2", false, THEN({BASE_LEVEL(2)})},
    {"base-level", "last", false, THEN({BASE_LEVEL(6)})},
    {"base-level", "lowered", false, {{BASE_LEVEL(3)}, {ALL_LEVELS}, {DO(DRAW)}, {BASE_LEVEL(1)}, {DO(DRAW)}}},
    {"base-level", "no-mipmap-filter", false, {{ALL_LEVELS}, {BASE_LEVEL(2)}, {WITH(GL_TEXTURE_MIN_FILTER, GL_LINEAR)}, {DO(DRAW)}}},
    {"max-level", "2", false, THEN({MAX_LEVEL(2)})},
    {"max-level", "0", false, THEN({MAX_LEVEL(0)})},
    {"max-level", "raised", false, {{MAX_LEVEL(1)}, {ALL_LEVELS}, {DO(DRAW)}, {MAX_LEVEL(5)}, {DO(DRAW)}}},
    {"lod", "min", false, THEN({MIN_LOD(2.5f)})},
    {"lod", "max", false, THEN({MAX_LOD(1.5f)})},
    {"lod", "pinned", false, THEN({MIN_LOD(5.25f)}, {MAX_LOD(5.25f)})},
    {"lod", "max-magnifies", false, THEN({WITH(GL_TEXTURE_MAG_FILTER, GL_NEAREST)}, {MAX_LOD(-1)})},
    {"bias", "texture-up", false, THEN({BIAS(1.75f)})},
    {"bias", "texture-down", false, THEN({BIAS(-1.25f)})},
    {"bias", "unit", false, THEN({WITH(UNIT_BIAS, 1.5f)})},
    {"bias", "shader-up", false, THEN({WITH(SHADER_BIAS, 1.75f)})},
    {"bias", "shader-down", false, THEN({WITH(SHADER_BIAS, -1.25f)})},
    {"bias", "texture-and-unit", false, THEN({BIAS(-0.5f)}, {WITH(UNIT_BIAS, 1.25f)})},
    {"bias", "texture-and-shader", false, THEN({BIAS(1.25f)}, {WITH(SHADER_BIAS, -0.5f)})},
    {"base-level+max-level+lod+bias", "-shader", true, {LIMITS, {WITH(SHADER_BIAS, 1.25f)}, {DO(DRAW)}, {DO(DRAW_PERSPECTIVE)}}},
    {"base-level+max-level+lod+bias", "texture", false, {LIMITS, {BIAS(-0.75f)}, {DO(DRAW)}, {DO(DRAW_PERSPECTIVE)}}},
};
// clang-format on

static void add_variant(const struct target *target, const struct variant *variant)
{
    for (size_t i = variant->every_filter ? 0 : COUNT(filters) - 1; i < COUNT(filters); i++) {
        struct script script = {target, .filter = filters[i].value};
        char name[TEXT_SIZE];
        memcpy(script.steps, variant->steps, sizeof script.steps);
        snprintf(name, sizeof name, "%s%s", variant->every_filter ? filters[i].name : "",
                 variant->name);
        add_script(&script, variant->group, name);
    }
}

FAMILY(selection)
{
    for (const struct target *target = targets; target < targets + TARGET_COUNT; target++) {
        for (size_t i = 0; i < COUNT(variants); i++)
            add_variant(target, &variants[i]);
        add_script(&(struct script){target,
                                    {57, 23, 11},
                                    GL_LINEAR_MIPMAP_LINEAR,
                                    {{ALL_LEVELS}, {DO(DRAW)}, {DO(DRAW_PERSPECTIVE)}}},
                   "select", "npot");
        add_script(
            &(struct script){target,
                             .filter = GL_NEAREST_MIPMAP_LINEAR,
                             {{ALL_LEVELS}, {WITH(GL_TEXTURE_MAG_FILTER, GL_LINEAR)}, {DO(DRAW)}}},
            "select", "magnified-linear");
    }
}
