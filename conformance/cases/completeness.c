/* These cases check when the driver treats a texture as complete, and whether it notices changes to
 * a texture that it has already drawn. They call no GLU. */
#include "conformance/mipmap/mipmap.h"

#include <string.h>

// clang-format off
#define RIGHT {DO(DRAW)}
#define BLACK {DO(DRAW_INCOMPLETE)}
/* This script draws the texture, spoils one level, expects black, repairs the level and draws
 * again. */
#define SPOILED(how, level) {{ALL_LEVELS}, RIGHT, {AT_LEVEL(how, level)}, BLACK, {AT_LEVEL(REDEFINE, level)}, RIGHT}

/* A chain has the levels 0 to 6. */
static const struct history {
    const char *name;
    struct step steps[MOST_STEPS];
} histories[] = {
    {"no-levels", {BLACK}},
    {"only-the-base", {{LEVELS(0, 0)}, BLACK, {LEVELS(1, 6)}, RIGHT}},
    {"gap", {{LEVELS(0, 2)}, {LEVELS(4, 6)}, BLACK, {LEVELS(3, 3)}, RIGHT}},
    {"gap-at-the-start", {{LEVELS(1, 6)}, BLACK, {LEVELS(0, 0)}, RIGHT}},
    {"gap-at-the-end", {{LEVELS(0, 5)}, BLACK, {LEVELS(6, 6)}, RIGHT}},
    {"gap-with-no-mipmap-filter", {{LEVELS(0, 2)}, {WITH(GL_TEXTURE_MIN_FILTER, GL_NEAREST)}, RIGHT, {WITH(GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST)}, BLACK}},
    {"gap-below-base-level", {{LEVELS(2, 6)}, {BASE_LEVEL(2)}, RIGHT, {BASE_LEVEL(1)}, BLACK}},
    {"gap-above-max-level", {{LEVELS(0, 3)}, {MAX_LEVEL(3)}, RIGHT, {MAX_LEVEL(4)}, BLACK}},
    {"gap-beyond-max-lod", {{LEVELS(0, 3)}, {WITH(GL_TEXTURE_MAX_LOD, 1)}, BLACK}},
    {"base-level-above-max-level", {{ALL_LEVELS}, {BASE_LEVEL(3)}, {MAX_LEVEL(2)}, BLACK}},
    {"base-level-beyond-the-end", {{ALL_LEVELS}, {BASE_LEVEL(7)}, BLACK}},
    {"wrong-size", SPOILED(MISSIZE, 3)},
    {"wrong-size-of-the-base", SPOILED(MISSIZE, 0)},
    {"wrong-size-below-base-level", {{ALL_LEVELS}, {AT_LEVEL(MISSIZE, 0)}, {BASE_LEVEL(1)}, RIGHT}},
    {"mixed-formats", SPOILED(MISFORMAT, 2)},
    {"mixed-formats-above-max-level", {{ALL_LEVELS}, {AT_LEVEL(MISFORMAT, 4)}, {MAX_LEVEL(3)}, RIGHT}},
    {"missing-slice", SPOILED(DROP_SLICE, 2)},
    {"redefined-level", {{ALL_LEVELS}, RIGHT, {AT_LEVEL(REDEFINE, 2)}, RIGHT, {AT_LEVEL(REDEFINE, 0)}, RIGHT}},
    {"redefined-smaller", {{ALL_LEVELS}, RIGHT, {DO(HALVE)}, {LEVELS(0, 0)}, BLACK, {LEVELS(1, 5)}, RIGHT}},
    {"updated-level", {{ALL_LEVELS}, RIGHT, {AT_LEVEL(UPDATE, 2)}, RIGHT}},
    {"smallest-first", {{LEVELS(6, 6)}, {LEVELS(4, 5)}, {LEVELS(2, 3)}, {LEVELS(0, 1)}, RIGHT}},
    {"immutable", {{STORAGE(7)}, RIGHT, {AT_LEVEL(UPDATE, 1)}, RIGHT}},
    {"immutable-short", {{STORAGE(3)}, RIGHT}},
    {"immutable-clamps-base-level", {{STORAGE(4)}, {BASE_LEVEL(6)}, RIGHT}},
    {"immutable-clamps-max-level", {{STORAGE(7)}, {BASE_LEVEL(3)}, {MAX_LEVEL(1)}, RIGHT}},
    {"immutable-not-redefined", {{STORAGE(7)}, {AT_LEVEL(TRY_REDEFINE, 1)}, RIGHT}},
};
// clang-format on

static bool drops_slice(const struct history *history)
{
    for (size_t i = 0; i < MOST_STEPS; i++)
        if (history->steps[i].action == DROP_SLICE)
            return true;
    return false;
}

FAMILY(completeness)
{
    for (const struct target *target = targets; target < targets + TARGET_COUNT; target++)
        for (size_t i = 0; i < COUNT(histories); i++) {
            struct script script = {target, .filter = GL_NEAREST_MIPMAP_NEAREST};
            memcpy(script.steps, histories[i].steps, sizeof script.steps);
            if (target->cube || target->array || !drops_slice(&histories[i]))
                add_script(&script, "complete", histories[i].name);
        }
}
