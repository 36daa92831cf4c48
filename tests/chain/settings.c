/* Tests the HOTGLU_* environment variables. The library reads them only once, so each test must run
 * in a process of its own. */
#include "tests/chain/chains.h"

#include "glu/image/kernels/kernels.h"

#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static FILE *log_file;
static int real_stderr;

static void start(const char *variable, const char *value)
{
    setenv(variable, value, 1);
    log_file = tmpfile();
    ck_assert_ptr_nonnull(log_file);
    real_stderr = dup(STDERR_FILENO);
    dup2(fileno(log_file), STDERR_FILENO);
    gl_start((struct driver){0});
    gl.state.unpack.store.alignment = 1;
}

/* The regular expression must match all that was printed. */
static void require_printed(const char *pattern)
{
    char text[2048] = "", whole[2048];
    dup2(real_stderr, STDERR_FILENO);
    ck_assert_int_ge(pread(fileno(log_file), text, sizeof text - 1, 0), 0);
    snprintf(whole, sizeof whole, "^%s$", pattern);
    regex_t expression;
    ck_assert_int_eq(regcomp(&expression, whole, REG_EXTENDED), 0);
    ck_assert_msg(!regexec(&expression, text, 0, NULL, 0), "it printed: %s", text);
    regfree(&expression);
}

static void require_like(GLenum target, GLint internal_format, GLenum format,
                         const hotglu_options *options)
{
    struct ref_image source = random_image(57, 50, format, GL_UNSIGNED_BYTE);
    const hotglu_image image = packed(&source);
    gl_forget();
    ck_assert_int_eq(
        gluBuild2DMipmaps(target, internal_format, 57, 50, format, GL_UNSIGNED_BYTE, image.pixels),
        0);
    struct levels levels = make_levels(&source, options);
    require_uploaded(target, &levels, 0);
    free_levels(&levels);
    free_pixels(image.pixels, &source);
    ref_free(&source);
}

#define ALL_WORDS "srgb,alpha,coverage,npot,sharp"
#define ALL_FLAGS (HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_COVERAGE | HOTGLU_NPOT)
#define UNKNOWN(word)                                                                              \
    "hotglu: HOTGLU_MIPMAP: ignoring \"" word                                                      \
    "\"; the known words are srgb, alpha, coverage, npot, sharp\n"

static const struct {
    const char *value;
    GLuint flags;
    GLenum filter;
    const char *printed;
} values[] = {
    {"", 0, 0, ""},
    {"srgb", HOTGLU_SRGB, 0, ""},
    {"alpha", HOTGLU_ALPHA, 0, ""},
    {"coverage", HOTGLU_COVERAGE, 0, ""},
    {"npot", HOTGLU_NPOT, 0, ""},
    {"sharp", 0, HOTGLU_FILTER_SHARP, ""},
    {ALL_WORDS, ALL_FLAGS, HOTGLU_FILTER_SHARP, ""},
    {" sRGB ,,\tALPHA npot,srgb, ", HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_NPOT, 0, ""},
    {"srgb;alpha; npot;", HOTGLU_SRGB | HOTGLU_ALPHA | HOTGLU_NPOT, 0, ""},
    {"gamma,alpha", HOTGLU_ALPHA, 0, UNKNOWN("gamma")},
    {"srg,sharper", 0, 0, UNKNOWN("srg") UNKNOWN("sharper")},
};

TEST_EACH(mipmap_words_turn_options_on_and_are_read_once, COUNT(values))
{
    start("HOTGLU_MIPMAP", values[index].value);
    for (int call = 0; call < 2; call++) {
        require_like(GL_TEXTURE_2D, GL_RGBA, GL_RGBA,
                     OPTIONS(.flags = values[index].flags, .filter = values[index].filter));
        setenv("HOTGLU_MIPMAP", "npot,other", 1);
    }
    require_printed(values[index].printed);
}

TEST(mipmap_words_with_no_meaning_are_skipped)
{
    start("HOTGLU_MIPMAP", ALL_WORDS);
    require_like(GL_TEXTURE_2D, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT,
                 OPTIONS(.flags = HOTGLU_NPOT));
    require_like(GL_TEXTURE_2D, GL_RGB, GL_COLOR_INDEX, OPTIONS(.flags = HOTGLU_NPOT));
    /* The texture drops the fourth channel, so that may hold anything. */
    require_like(GL_TEXTURE_2D, 3, GL_RGBA,
                 OPTIONS(.flags = HOTGLU_SRGB | HOTGLU_NPOT, .filter = HOTGLU_FILTER_SHARP));
    const hotglu_options *const rounded =
        OPTIONS(.flags = ALL_FLAGS & ~HOTGLU_NPOT, .filter = HOTGLU_FILTER_SHARP);
    require_like(GL_TEXTURE_CUBE_MAP_POSITIVE_Z, GL_RGBA, GL_RGBA, rounded);
    gl.driver.version = "1.5";
    require_like(GL_TEXTURE_2D, GL_RGBA, GL_RGBA, rounded);
    require_printed("");
}

static const GLubyte stripes[] = {0, 255, 0, 255, 0, 255, 0, 255};
#define STRIPES GL_LUMINANCE, GL_UNSIGNED_BYTE

TEST(mipmap_words_leave_other_functions_alone)
{
    const hotglu_image image = {2, 2, STRIPES, stripes, 0};
    GLubyte mean = 0;
    start("HOTGLU_MIPMAP", ALL_WORDS);
    hotglu_build(GL_TEXTURE_2D, 1, &image, NULL, NULL);
    gluBuild2DMipmapLevels(GL_TEXTURE_2D, 1, 2, 2, STRIPES, 0, 0, 1, stripes);
    gluBuild3DMipmaps(GL_TEXTURE_3D, 1, 2, 2, 2, STRIPES, stripes);
    gluScaleImage(GL_LUMINANCE, 2, 2, GL_UNSIGNED_BYTE, stripes, 1, 1, GL_UNSIGNED_BYTE, &mean);
    require_printed("");
    ck_assert_uint_eq(gl.upload_count, 6);
    for (size_t i = 1; i < 6; i += 2)
        ck_assert_double_eq(gl.uploads[i].image.values[0], i < 5 ? 128 : 127);
    ck_assert_uint_eq(mean, 128);
}

#define LINE(call, outcome) "hotglu: " call " -> " outcome ", [0-9]+ us\n"
#define TEXTURE "\\(target 0x0DE1, internal format 0x0001, "
#define KERNEL ", kernel [a-z0-9]+"

TEST(debug_prints_a_line_for_each_call)
{
    const hotglu_image image = {2, 2, STRIPES, stripes, 0};
    hotglu_chain chain;
    GLfloat out[2];
    setenv("HOTGLU_MIPMAP", "srgb,alpha", 1);
    start("HOTGLU_DEBUG", "1");
    gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 3, 2, STRIPES, stripes);
    gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 3, 2, GL_RGB, GL_DOUBLE, stripes);
    gluBuild2DMipmapLevels(GL_TEXTURE_2D, 1, 2, 2, STRIPES, 0, 1, 5, stripes);
    gluScaleImage(GL_LUMINANCE, 8, 1, GL_UNSIGNED_BYTE, stripes, 2, 1, GL_FLOAT, out);
    hotglu_plan(&image, OPTIONS(.levels = 3), &chain);
    hotglu_build(GL_TEXTURE_2D, 1, &image, OPTIONS(.flags = HOTGLU_DRIVER), NULL);
    hotglu_regenerate(GL_TEXTURE_2D, OPTIONS(.filter = HOTGLU_FILTER_POINT), NULL);
    /* clang-format off */
    require_printed(
        LINE("gluBuild2DMipmaps" TEXTURE "3x2x1, LUMINANCE, UNSIGNED_BYTE\\)",
             "4x2x1, 3 levels, srgb" KERNEL)
        LINE("gluBuild2DMipmaps" TEXTURE "3x2x1, RGB, 0x140A\\)", "invalid enumerant: unknown type")
        LINE("gluBuild2DMipmapLevels" TEXTURE "2x2x1, LUMINANCE, UNSIGNED_BYTE, "
             "level 0, base 1, max 5\\)", "invalid value: level, base and max [a-z ]+")
        LINE("gluScaleImage\\(8x1x1, LUMINANCE, UNSIGNED_BYTE to FLOAT\\)", "2x1x1, 1 level" KERNEL)
        LINE("hotglu_plan\\(2x2x1, LUMINANCE, UNSIGNED_BYTE\\)", "invalid value: more levels [a-z ]+")
        LINE("hotglu_build" TEXTURE "2x2x1, LUMINANCE, UNSIGNED_BYTE\\)",
             "2x2x1, 2 levels, kernel driver")
        LINE("hotglu_regenerate" TEXTURE "2x2x1, RGBA, UNSIGNED_BYTE\\)",
             "2x2x1, 2 levels, point" KERNEL));
    /* clang-format on */
}

static const char *const ways_to_say_off[] = {"",    "0",   "no",    "No",
                                              "off", "OFF", "false", " False "};

TEST_EACH(debug_is_off_as_people_type_it, COUNT(ways_to_say_off))
{
    start("HOTGLU_DEBUG", ways_to_say_off[index]);
    ck_assert_int_eq(hotglu_plan(NULL, NULL, NULL), GLU_INVALID_VALUE);
    require_printed("");
}

static const struct {
    const char *value;
    enum cpu cap;
} cpus[] = {{"c", CPU_C},       {"sse2", CPU_SSE2}, {" SSSE3 ", CPU_SSSE3}, {"avx2", CPU_AVX2},
            {"neon", CPU_NEON}, {"", CPU_ANY},      {"mmx", CPU_ANY}};

TEST_EACH(cpu_caps_the_kernels, COUNT(cpus))
{
    static const GLubyte pixels[4 * 64 * 64];
    setenv("HOTGLU_DEBUG", "1", 1);
    start("HOTGLU_CPU", cpus[index].value);
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 64, 64, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    char pattern[256];
    snprintf(pattern, sizeof pattern, "%s" LINE("[^\n]*", "64x64x1, 7 levels, kernel %s"),
             index + 1 < COUNT(cpus) ? ""
                                     : "hotglu: HOTGLU_CPU: ignoring \"mmx\"; the known words are "
                                       "c, sse2, ssse3, avx2, neon, wasm\n",
             cpus[index].cap == CPU_C ? "c" : hg_kernels_up_to(cpus[index].cap)->name);
    require_printed(pattern);
}
