/* These cases make calls that the library must refuse, with the right error code and no upload. */
#include "conformance/image/image.h"

enum { UNKNOWN = 0x1234, PIXELS_SIZE = 4096, HUGE_SIDE = 1 << 24 };

/* Each row is a wrong call. Members of the build that are left 0 get valid values from
 * `completed`. */
static const struct mistake {
    const char *name;
    GLint code;
    enum verdict worst;
    int dimensions; /* 1, 2 or 3 to test only that builder; 0 for all */
    bool no_data;
    struct build build;
} mistakes[] = {
    {"format", GLU_INVALID_ENUM, .build = {.format = UNKNOWN}},
    {"type", GLU_INVALID_ENUM, .build = {.type = UNKNOWN}},
    {"stencil", GLU_INVALID_ENUM, .build = {.format = GL_STENCIL_INDEX}},
    {"5_6_5-as-RGBA", GLU_INVALID_OPERATION, .build = {.type = GL_UNSIGNED_SHORT_5_6_5}},
    {"4_4_4_4-as-RGB", GLU_INVALID_OPERATION,
     .build = {.format = GL_RGB, .type = GL_UNSIGNED_SHORT_4_4_4_4}},
    {"width-0", GLU_INVALID_VALUE, .build = {.size = {0, 4, 4}}},
    {"width-negative", GLU_INVALID_VALUE, .build = {.size = {(size_t)-4, 4, 4}}},
    {"height-0", GLU_INVALID_VALUE, .dimensions = 2, .build = {.size = {4, 0, 4}}},
    {"depth-0", GLU_INVALID_VALUE, .dimensions = 3, .build = {.size = {4, 4, 0}}},
    {"bitmap", GLU_INVALID_ENUM, BREAKS_CONTRACT, 3,
     .build = {.format = GL_COLOR_INDEX, .type = GL_BITMAP}},
    {"base-negative", GLU_INVALID_VALUE, .build = {.ranged = true, .level = -1, .base = -1}},
    {"base-below-level", GLU_INVALID_VALUE, .build = {.ranged = true, .level = 1, .max = 1}},
    {"max-below-base", GLU_INVALID_VALUE, .build = {.ranged = true, .base = 2, .max = 1}},
    {"max-too-high", GLU_INVALID_VALUE, .build = {.ranged = true, .max = 3}},
    {"levels-of-6x6", GLU_INVALID_VALUE, BREAKS_CONTRACT, 2,
     .build = {.size = {6, 6, 1}, .ranged = true}},
    {"type-before-size", GLU_INVALID_ENUM, BREAKS_CONTRACT,
     .build = {.size = {0, 4, 4}, .type = UNKNOWN}},
    {"internal-format", GLU_INVALID_ENUM, BREAKS_CONTRACT, .build = {.internal_format = UNKNOWN}},
    {"null-data", GLU_INVALID_VALUE, BREAKS_CONTRACT, .no_data = true},
    {"width-above-16M", GLU_INVALID_VALUE, BREAKS_CONTRACT,
     .build = {.size = {HUGE_SIDE + 1, 1, 1}}},
    {"above-64-GiB", GLU_OUT_OF_MEMORY, BREAKS_CONTRACT, 2,
     .build = {.size = {HUGE_SIDE, HUGE_SIDE, 1}}},
};

static const GLenum builder_targets[] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D};

static struct build completed(struct build build)
{
    if (!build.size.width && !build.size.height)
        build.size = (struct ref_size){4, 4, 4};
    build.format = build.format ? build.format : GL_RGBA;
    build.type = build.type ? build.type : GL_UNSIGNED_BYTE;
    build.internal_format = build.internal_format ? build.internal_format : GL_RGBA;
    return build;
}

static void check_no_levels(GLenum target)
{
    for (int level = 0; level < 4; level++)
        check_level_size(target, level, (struct ref_size){0}, BREAKS_SPEC);
}

/* A library has to ask the driver whether an internal format exists, so this step checks that the
 * proxy refuses the unknown one. */
static void control_refusal(const struct build *build)
{
    const GLenum proxy = proxy_of(build->target);
    const struct ref_size size = {1, 1, 1};
    tex_image(proxy, 0, GL_RGBA, (struct ref_size){0}, build->format, build->type, NULL);
    tex_image(proxy, 0, build->internal_format, size, build->format, build->type, NULL);
    if (level_parameter(proxy, 0, GL_TEXTURE_WIDTH))
        fail_with(REFUSAL, DRIVER_FAULT, "it takes the internal format %#x",
                  build->internal_format);
    clear_gl_errors();
    end_optional_step_excusing(WRONG_LEVELS, "asking the proxy");
}

static void check_mistake(const void *arguments)
{
    const struct mistake *const mistake = arguments;
    const struct build build = completed(mistake->build);
    const struct texture_kind kind = {build.target, GL_RGBA, GL_RGBA, GL_UNSIGNED_BYTE};
    need_texture(&kind);
    control_state(NULL, NULL);
    control_proxy(&kind, (struct ref_size){4, 1, 1});
    /* With neither a proxy nor a query of levels, a library cannot learn of a refusal. */
    if (mistake->build.internal_format)
        need_feature(&(struct feature){.gl = 11, .es = 31});
    if (mistake->build.internal_format && current_context() != ES)
        control_refusal(&build);
    new_texture(&kind);
    check_no_levels(build.target);
    if (!end_control())
        return;
    const struct gl_state before = current_state();
    const GLint code = call_builder(&build, mistake->no_data ? NULL : case_memory(PIXELS_SIZE));
    check_code(BREAKS_SPEC, "the call", mistake->code, code);
    check_state(&before);
    check_no_levels(build.target);
}

static void check_without_context(const void *arguments)
{
    const struct build build = completed((struct build){.target = *(const GLenum *)arguments});
    check_code(BREAKS_CONTRACT, "the call", GLU_INVALID_OPERATION,
               call_builder(&build, case_memory(PIXELS_SIZE)));
}

FAMILY(builder_errors)
{
    for (int dimensions = 1; dimensions <= 3; dimensions++) {
        const GLenum target = builder_targets[dimensions - 1];
        for (size_t i = 0; i < COUNT(mistakes); i++) {
            struct mistake mistake = mistakes[i];
            mistake.build.target = target;
            if (!mistake.dimensions || mistake.dimensions == dimensions)
                add_case((struct test_case){check_mistake, ARGUMENTS(mistake),
                                            .worst = mistake.worst,
                                            .also = IN_CORE | (dimensions > 1 ? IN_ES : 0)},
                         "errors/%dd-%s", dimensions, mistake.name);
        }
        add_case((struct test_case){check_without_context, ARGUMENTS(target), NO_CONTEXT,
                                    BREAKS_CONTRACT},
                 "errors/%dd-no-context", dimensions);
    }
}

static const struct scale_mistake {
    const char *name;
    GLint code;
    enum verdict worst;
    GLenum format, type_in, type_out;
    GLsizei width_in, width_out;
} scale_mistakes[] = {
    {"format", GLU_INVALID_ENUM, BREAKS_SPEC, UNKNOWN, GL_FLOAT, GL_FLOAT, 4, 4},
    {"type-in", GLU_INVALID_ENUM, BREAKS_SPEC, GL_RGB, UNKNOWN, GL_FLOAT, 4, 4},
    {"type-out", GLU_INVALID_ENUM, BREAKS_SPEC, GL_RGB, GL_FLOAT, UNKNOWN, 4, 4},
    {"packed-in", GLU_INVALID_OPERATION, BREAKS_SPEC, GL_RED, GL_UNSIGNED_BYTE_3_3_2, GL_FLOAT, 4,
     4},
    {"packed-out", GLU_INVALID_OPERATION, BREAKS_SPEC, GL_RED, GL_FLOAT, GL_UNSIGNED_BYTE_3_3_2, 4,
     4},
    {"negative-in", GLU_INVALID_VALUE, BREAKS_SPEC, GL_RGB, GL_FLOAT, GL_FLOAT, -4, 4},
    {"negative-out", GLU_INVALID_VALUE, BREAKS_SPEC, GL_RGB, GL_FLOAT, GL_FLOAT, 4, -4},
    {"empty-before-all", 0, BREAKS_CONTRACT, UNKNOWN, GL_FLOAT, GL_FLOAT, 0, -4},
    {"size-before-format", GLU_INVALID_VALUE, BREAKS_CONTRACT, UNKNOWN, GL_FLOAT, GL_FLOAT, -4, 4},
};

static void check_scale_mistake(const void *arguments)
{
    const struct scale_mistake *const mistake = arguments;
    const void *const in = case_memory(PIXELS_SIZE);
    control_state(NULL, NULL);
    if (!end_control())
        return;
    /* An output with no room at all turns any write into a crash. */
    check_code(BREAKS_SPEC, "gluScaleImage", mistake->code,
               GLU(gluScaleImage)(mistake->format, mistake->width_in, 4, mistake->type_in, in,
                                  mistake->width_out, 4, mistake->type_out, case_memory(0)));
}

static void check_scale_without_data(__attribute__((unused)) const void *arguments)
{
    if (!end_control())
        return;
    check_code(BREAKS_CONTRACT, "gluScaleImage", GLU_INVALID_VALUE,
               GLU(gluScaleImage)(GL_RGB, 4, 4, GL_FLOAT, NULL, 4, 4, GL_FLOAT, case_memory(0)));
}

FAMILY(scale_errors)
{
    add_case((struct test_case){check_scale_without_data, .worst = BREAKS_CONTRACT,
                                .also = IN_CORE | IN_ES},
             "errors/scale-null-data");
    for (size_t i = 0; i < COUNT(scale_mistakes); i++)
        add_case((struct test_case){check_scale_mistake, ARGUMENTS(scale_mistakes[i]),
                                    .worst = scale_mistakes[i].worst, .also = IN_CORE | IN_ES},
                 "errors/scale-%s", scale_mistakes[i].name);
}
