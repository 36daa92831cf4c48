/* The host's locale and floating-point mode change nothing, and are left alone. */
#include "tests/mipmap/checks.h"

#include <fenv.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

/* Few systems have such a locale installed, so it is compiled into a folder of the moment. */
static bool enter_comma_locale(void)
{
    char folder[] = "locale-XXXXXX", command[128];
    if (!mkdtemp(folder))
        return false;
    snprintf(command, sizeof command, "localedef -i de_DE -f ISO-8859-1 %s/comma", folder);
    const bool entered =
        system(command) == 0 && setenv("LOCPATH", folder, 1) == 0 && setlocale(LC_NUMERIC, "comma");
    snprintf(command, sizeof command, "rm -r %s", folder);
    ck_assert_int_eq(system(command), 0);
    return entered;
}

TEST(a_comma_decimal_locale_changes_nothing)
{
    if (!enter_comma_locale()) {
        fputs("skipped: localedef made no comma-decimal locale (install locales)\n", stderr);
        return;
    }
    ck_assert(strtod("1.5", NULL) == 1 && strtod("1,5", NULL) == 1.5);

    /* Each version has something that the whole number below it lacks. */
    gl_start((struct driver){.version = "1.1", .max_size = 64});
    try_build((struct trial){.size = {256, 16}, .top = {64, 4, 1}});
    gl_start((struct driver){.version = "1.2"});
    try_build((struct trial){.dimensions = 3, .size = {3, 3, 3}});
    gl_start((struct driver){.version = "2.1"});
    gl.state.unpack.buffer = 7;
    try_build((struct trial){.size = {3, 3}});
    gl_start((struct driver){.version = "3.2", .core = true});
    try_build((struct trial){.size = {3, 3}, .internal_format = 3});
    ck_assert_str_eq(setlocale(LC_NUMERIC, NULL), "comma");
    setlocale(LC_NUMERIC, "C");
}

/* Pascal programs run with these exceptions unmasked, so raising one is a crash. */
TEST(ordinary_images_raise_no_floating_point_exception)
{
    uint64_t seed = 1;
    for (size_t i = 0; i < 600; i++) {
        struct trial trial = i % 4 ? random_build(&seed, i % 4, 500) : random_scale(&seed, 500);
        /* A large index does overflow a half float. */
        trial.out.type = trial.out.type == GL_HALF_FLOAT ? GL_FLOAT : trial.out.type;
        trial.out.in_place = false;
        trial = with_defaults(trial);
        gl_start((struct driver){.ignores_texels = true});
        struct placed source = place_source(&trial), output = place_output(&trial);
        feclearexcept(FE_ALL_EXCEPT);
        const GLint code = i % 4 ? call_builder(&ours, &trial, source.data)
                                 : call_scale(&trial, source.data, output.data);
        const int raised = fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
        INSIST(&trial, code == 0 && !raised, "it returned %d, and raised %#x", code, raised);
        placed_free(&source);
        placed_free(&output);
    }
}

static const int roundings[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

TEST_EACH(integer_results_are_right_in_any_rounding_mode, COUNT(roundings))
{
    start_default();
    ck_assert_int_eq(fesetround(roundings[index]), 0);
    for (const struct ref_type *type = ref_types; type < ref_types + REF_TYPE_COUNT; type++) {
        const struct trial trial = {
            .size = {23, 13}, .format = format_for(type), .type = type->value, .out.size = {9, 20}};
        if (type->kind != REF_FLOAT) {
            try_build(trial);
            try_scale(trial);
        }
    }
    ck_assert_int_eq(fegetround(), roundings[index]);
    fesetround(FE_TONEAREST);
}
