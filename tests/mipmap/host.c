/* These tests check that the host program's locale and floating-point mode change no result, and
 * that the library leaves them and the heap alone. */
#include "glu/image/scratch.h"
#include "tests/mipmap/checks.h"
#include "tests/support/traps.h"

#include <float.h>
#include <locale.h>
#include <malloc.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Few systems have a locale with a decimal comma installed, so this compiles one into a temporary
 * folder. */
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

    /* Each of these versions has a feature that would be missed if its minor number were not
     * read. */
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

/* Fills the image with the type's most extreme values. For floats, those include values whose sum
 * overflows. */
static void fill_with_extremes(const struct ref_image *image, size_t round)
{
    static const double floats[] = {9.97e36, FLT_MAX, -FLT_MAX, 1e-45, -100};
    for (size_t i = 0; i < image->count; i++) {
        const double value = floats[(round < COUNT(floats) ? round : i) % COUNT(floats)];
        image->values[i] = image->type->kind == REF_FLOAT && image->type->bits == 16
                               ? copysign(65504, value)
                               : ref_nearest(image->type, i % image->channels, value);
    }
}

/* This checks the exception flags, so it works on a CPU that has no traps too. */
TEST_EACH(finite_texels_raise_no_floating_point_exception, REF_TYPE_COUNT)
{
    static GLuint in[64 * 64 * 4], out[64 * 64 * 4];
    const struct ref_type *const type = &ref_types[index];
    const GLenum format = format_for(type), from = type->value;
    struct ref_image image = ref_new((struct ref_size){64, 64, 1}, format, from);
    for (size_t round = 0; round < 6; round++) {
        fill_with_extremes(&image, round);
        ref_pack(&image, &(struct ref_store){.alignment = 4}, in);
        gl_start((struct driver){.ignores_texels = true});
        set_traps(true);
        GLint error = gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 64, 64, format, from, in) |
                      gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 57, 23, format, from, in);
        for (const struct ref_type *to = ref_types; to < ref_types + REF_TYPE_COUNT; to++)
            if (ref_legal(image.format, to))
                error |= gluScaleImage(format, 64, 64, from, in, 32, 32, to->value, out) |
                         gluScaleImage(format, 9, 9, from, in, 20, 7, to->value, out);
        const int raised = fetestexcept(TRAPPED);
        set_traps(false);
        REQUIRE(!error && !raised, "round %zu returned %d, and raised %#x", round, error, raised);
    }
    ref_free(&image);
}

#if defined __GLIBC__ && defined __x86_64__
#define NO_TRAPS NULL
#else
#define NO_TRAPS "traps are tested on x86-64"
#endif

TEST_UNLESS(the_hosts_traps_are_unmasked_again_afterwards, 1, NO_TRAPS)
{
    const pid_t child = fork();
    if (child == 0) {
        GLubyte out;
        volatile double zero = 0;
        signal(SIGFPE, _exit);
        start_default();
        set_traps(true);
        gluScaleImage(GL_RED, 3, 1, GL_BYTE, "abc", 1, 1, GL_UNSIGNED_BYTE, &out);
        zero = 1 / zero;
        _exit(0);
    }
    int status;
    ck_assert(waitpid(child, &status, 0) == child && WEXITSTATUS(status) == SIGFPE);
}

/* Returns how many bytes of the process have been advised to use huge pages. Linux shows that as
 * "hg". */
static size_t advised_bytes(void)
{
    FILE *const maps = fopen("/proc/self/smaps", "re");
    char line[512];
    size_t total = 0, kilobytes = 0;
    while (maps && fgets(line, sizeof line, maps)) {
        if (strncmp(line, "Size:", 5) == 0)
            kilobytes = strtoul(line + 5, NULL, 10);
        if (strncmp(line, "VmFlags:", 8) == 0 && strstr(line, " hg"))
            total += kilobytes << 10;
    }
    if (maps)
        fclose(maps);
    return total;
}

TEST_UNLESS(no_advice_stays_on_the_hosts_heap, 1, SANITIZED ? "the heap is the sanitizer's" : NULL)
{
    static GLubyte image[4096 * 2048 * 4];
#ifdef M_MMAP_MAX
    /* As in a program that has run for a while, large blocks come from the heap, and stay in it. */
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, 1 << 30);
#endif
    gl_start((struct driver){.ignores_texels = true});
    const size_t before = advised_bytes();
    for (GLsizei side = 1024; side <= 4096; side *= 4)
        ck_assert_int_eq(
            gluBuild2DMipmaps(GL_TEXTURE_2D, 4, side, 2048, GL_RGBA, GL_UNSIGNED_BYTE, image), 0);
    hg_scratch_forget();
    ck_assert_uint_eq(advised_bytes(), before);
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
