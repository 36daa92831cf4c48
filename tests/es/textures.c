/* These tests compare the image functions with the reference in conformance/. */
#include "tests/es/es.h"

#include "conformance/reference/reference.h"

#include <math.h>
#include <string.h>

enum { WIDTH = 300, HEIGHT = 200 };

static GLubyte noise[WIDTH * HEIGHT * 4];

static void make_noise(void)
{
    for (GLuint i = 0; i < sizeof noise; i++)
        noise[i] = (GLubyte)(i * i * 2654435761U >> 24);
}

/* Rows start at multiples of 4 bytes, which is GL's default. */
static struct ref_image noise_as(size_t width, size_t height, GLenum format, GLenum type)
{
    struct ref_image image = ref_new((struct ref_size){width, height, 1}, format, type);
    ref_unpack(&image, &(struct ref_store){.alignment = 4}, noise);
    return image;
}

/* Returns one channel of a texel, from 0 to 255, as GL converts pixels to RGBA. `name` is 'R', 'G',
 * 'B' or 'A'. */
static double channel_of(const struct ref_image *image, size_t texel, char name)
{
    const char *const names = image->format->channels;
    const char *found = strchr(names, name);
    if (!found && name != 'A')
        found = strchr(names, 'L');
    if (!found)
        return name == 'A' ? 255 : 0;
    const size_t channel = (size_t)(found - names);
    return image->values[texel * image->channels + channel] * 255 / ref_one(image->type, channel);
}

/* `shown` has a letter for each channel that is drawn: the pixel's channel, or 0 or 1. */
static bool shows_level(const struct ref_image *level, const char *shown, double slack)
{
    const GLubyte *drawn = drawn_level(level->size.width, level->size.height);
    for (size_t texel = 0; texel < level->size.width * level->size.height; texel++)
        for (const char *name = shown; *name; name++) {
            double value = *name == '1' ? 255 : 0;
            if (*name != '0' && *name != '1')
                value = channel_of(level, texel, *name);
            if (fabs(*drawn++ - value) > slack)
                return false;
        }
    return true;
}

/* Frees the image. A rescaled level may be a step from the reference, and so may those below. */
static bool shows_chain(struct ref_image image, const char *shown)
{
    const struct ref_size size = ref_power_size(image.size);
    const bool is_exact = ref_same_size(size, image.size) && image.type->value == GL_UNSIGNED_BYTE;
    struct ref_image level = ref_rescale(&image, size, REF_BOX);
    ref_round(&level);
    bool right = true;
    for (int left = ref_level_count(size); left > 0; left--) {
        right &= shows_level(&level, shown, is_exact ? 0 : 1);
        ref_free(&image);
        image = level;
        if (left > 1)
            level = ref_halve(&image);
    }
    ref_free(&image);
    return right;
}

static void build(const char *what, GLint internal_format, size_t width, size_t height,
                  GLenum format, GLenum type, const char *shown)
{
    bind_new_texture();
    const GLint error = gluBuild2DMipmaps(GL_TEXTURE_2D, internal_format, (GLsizei)width,
                                          (GLsizei)height, format, type, noise);
    expect(what, shows_chain(noise_as(width, height, format, type), shown) && !error);
}

#define PAIR(internal, format) #internal " from " #format, internal, format

/* These are pairs of formats that old programs pass. The channels that each shows follow from table
 * 3.15 of GL 1.2. */
static const struct pair {
    const char *name;
    GLint internal_format;
    GLenum format;
    const char *shown;
} pairs[] = {
    {PAIR(1, GL_LUMINANCE), "RRR1"},
    {PAIR(2, GL_LUMINANCE_ALPHA), "RRRA"},
    {PAIR(3, GL_RGB), "RGB1"},
    {PAIR(4, GL_RGBA), "RGBA"},
    {PAIR(3, GL_RGBA), "RGB1"},
    {PAIR(4, GL_RGB), "RGB1"},
    {PAIR(3, GL_BGR), "RGB1"},
    {PAIR(3, GL_LUMINANCE), "RRR1"},
    {PAIR(4, GL_BGRA), "RGBA"},
    {PAIR(GL_BGR, GL_BGR), "RGB1"},
    {PAIR(GL_BGRA, GL_BGRA), "RGBA"},
    {PAIR(GL_RGB8, GL_RGB), "RGB1"},
    {PAIR(GL_RGB8, GL_BGRA), "RGB1"},
    {PAIR(GL_RGBA8, GL_RGBA), "RGBA"},
    {PAIR(GL_RGBA16, GL_LUMINANCE_ALPHA), "RRRA"},
    {PAIR(GL_COMPRESSED_RGBA, GL_RGBA), "RGBA"},
    {PAIR(GL_ALPHA, GL_RGBA), "000A"},
    {PAIR(GL_ALPHA8, GL_ALPHA), "000A"},
    {PAIR(GL_RGBA, GL_ALPHA), "000A"},
    {PAIR(GL_LUMINANCE8, GL_BGR), "RRR1"},
    {PAIR(GL_LUMINANCE8_ALPHA8, GL_RGBA), "RRRA"},
};

#define TYPED(internal, format, type) #internal " from " #type, internal, format, type

/* ES accepts these types only with another internal format, or not at all. */
static const struct {
    const char *name;
    GLint internal_format;
    GLenum format, type;
    const char *shown;
} typed[] = {
    {TYPED(GL_RGB8, GL_RGB, GL_UNSIGNED_SHORT_5_6_5), "RGB1"},
    {TYPED(GL_RGBA8, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4), "RGBA"},
    {TYPED(4, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV), "RGBA"},
    {TYPED(3, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8), "RGB1"},
    {TYPED(GL_RGB5_A1, GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV), "RGBA"},
    {TYPED(3, GL_RGB, GL_UNSIGNED_SHORT), "RGB1"},
    {TYPED(1, GL_LUMINANCE, GL_UNSIGNED_INT), "RRR1"},
};

static void test_types(void)
{
    for (size_t i = 0; i < COUNT(typed); i++)
        build(typed[i].name, typed[i].internal_format, 32, 16, typed[i].format, typed[i].type,
              typed[i].shown);

    static const GLfloat floats[2][3] = {{0, 0.25F, 1}, {0.5F, 0.75F, 1}};
    bind_new_texture();
    GLint error = gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB8, 2, 1, GL_RGB, GL_FLOAT, floats);
    expect("GL_RGB8 from floats", !error && drawn_level(1, 1)[0] == 64);

    /* WebGL reads 16-bit texels only at an even address. */
    static _Alignas(2) GLubyte shifted[1 + 32 * 16 * 2];
    memcpy(shifted + 1, noise, sizeof shifted - 1);
    const GLenum type = GL_UNSIGNED_SHORT_5_6_5;
    bind_new_texture();
    error = gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 32, 16, GL_RGB, type, shifted + 1);
    expect("5_6_5 at an odd address",
           shows_chain(noise_as(32, 16, GL_RGB, type), "RGB1") && !error);
}

static void test_builders(void)
{
    const GLenum bytes = GL_UNSIGNED_BYTE;
    build("300x200 gets all levels from 256x256", GL_RGBA, WIDTH, HEIGHT, GL_RGBA, bytes, "RGBA");
    build("rows with padding", GL_RGB, 27, 19, GL_RGB, bytes, "RGB1");
    build("rows with padding, from BGR", 3, 2, 8, GL_BGR, bytes, "RGB1");
    build("5_6_5", GL_RGB5, 32, 16, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, "RGB1");
    for (size_t i = 0; i < COUNT(pairs); i++)
        build(pairs[i].name, pairs[i].internal_format, 32, 16, pairs[i].format, bytes,
              pairs[i].shown);

    bind_new_texture();
    const GLint error =
        gluBuild2DMipmapLevels(GL_TEXTURE_2D, 3, 16, 8, GL_BGR, bytes, 0, 0, 4, noise);
    expect("gluBuild2DMipmapLevels", shows_chain(noise_as(16, 8, GL_BGR, bytes), "RGB1") && !error);
    GLint alignment = 0;
    glGetIntegerv(GL_UNPACK_ALIGNMENT, &alignment);
    expect("the pixel store is as it was", alignment == 4);
}

static void test_chains(void)
{
    static GLubyte texels[2 * sizeof noise];
    const GLenum target = GL_TEXTURE_2D, bytes = GL_UNSIGNED_BYTE;
    const hotglu_image image = {WIDTH, HEIGHT, GL_RGBA, bytes, noise, 0};
    hotglu_chain chain;
    bind_new_texture();
    bool done = !hotglu_fit(target, GL_RGBA8, &image, NULL, &chain) &&
                !hotglu_fill(&chain, &image, texels, sizeof texels) &&
                !hotglu_upload(target, GL_RGBA8, &chain, texels, sizeof texels);
    expect("hotglu_upload", shows_chain(noise_as(WIDTH, HEIGHT, GL_RGBA, bytes), "RGBA") && done);

    /* ES 2 and WebGL 1 have no GL_UNPACK_ROW_LENGTH. */
    const hotglu_image corner = {32, 16, GL_RGBA, bytes, noise, 4 * (ptrdiff_t)WIDTH};
    struct ref_image expected = ref_new((struct ref_size){32, 16, 1}, GL_RGBA, bytes);
    ref_unpack(&expected, &(struct ref_store){.row_length = WIDTH}, noise);
    bind_new_texture();
    done = !hotglu_build(target, GL_RGBA, &corner, NULL, NULL);
    expect("hotglu_build, of part of an image", shows_chain(expected, "RGBA") && done);

    GLubyte grey[16 * 16 * 4];
    memset(grey, 200, sizeof grey);
    const hotglu_options by_driver = {.size = sizeof by_driver, .flags = HOTGLU_DRIVER};
    bind_new_texture();
    done = !hotglu_build(target, GL_RGBA, &(hotglu_image){16, 16, GL_RGBA, bytes, grey, 0},
                         &by_driver, &chain);
    expect("hotglu_build, by the driver",
           done && chain.generator == HOTGLU_BY_GENERATE_MIPMAP && drawn_level(1, 1)[0] == 200);
}

/* WebGL 1 is ES 2, and WebGL 2 is ES 3. */
static int es_version(void)
{
    const char *const version = (const char *)glGetString(GL_VERSION);
    const char *const number = version + strcspn(version, "123");
    const int given = 10 * (number[0] - '0') + number[2] - '0';
    return version[0] == 'W' ? given + 10 : given;
}

/* These need functions that the library is not linked with. */
static void test_es_3(void)
{
    GLuint volume;
    glGenTextures(1, &volume);
    glBindTexture(GL_TEXTURE_3D, volume);
    expect("gluBuild3DMipmaps",
           !gluBuild3DMipmaps(GL_TEXTURE_3D, 3, 9, 4, 5, GL_BGR, GL_UNSIGNED_BYTE, noise));

    GLuint array;
    glGenTextures(1, &array);
    glBindTexture(GL_TEXTURE_2D_ARRAY, array);
    expect("an array",
           !gluBuild3DMipmaps(GL_TEXTURE_2D_ARRAY, 4, 9, 4, 3, GL_BGRA, GL_UNSIGNED_SHORT, noise));

    GLuint buffer;
    GLint bound = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    build("with a pixel buffer bound", GL_RGBA, 32, 16, GL_RGBA, GL_UNSIGNED_BYTE, "RGBA");
    glGetIntegerv(GL_PIXEL_UNPACK_BUFFER_BINDING, &bound);
    expect("the buffer is still bound", bound == (GLint)buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
}

void test_textures(void)
{
    make_noise();
    test_builders();
    test_types();
    test_chains();
    if (es_version() >= 30)
        test_es_3();
}

void test_missing_textures(void)
{
    expect("there are no 1D textures",
           gluBuild1DMipmaps(GL_TEXTURE_1D, 4, 8, GL_RGBA, GL_UNSIGNED_BYTE, noise) ==
               GLU_INCOMPATIBLE_GL_VERSION);
    bind_new_texture();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    expect("hotglu_regenerate needs ES 3.1",
           hotglu_regenerate(GL_TEXTURE_2D, NULL, NULL) ==
               (es_version() >= 31 ? 0 : GLU_INCOMPATIBLE_GL_VERSION));
}

void test_scaling(void)
{
    make_noise();
    GLubyte scaled[40 * 30 * 4];
    bool right =
        !gluScaleImage(GL_RGBA, 57, 23, GL_UNSIGNED_BYTE, noise, 30, 40, GL_UNSIGNED_BYTE, scaled);
    struct ref_image image = noise_as(57, 23, GL_RGBA, GL_UNSIGNED_BYTE);
    struct ref_image expected = ref_rescale(&image, (struct ref_size){30, 40, 1}, REF_LINEAR);
    for (size_t i = 0; i < sizeof scaled; i++)
        right = right && fabs(scaled[i] - expected.values[i]) <= ref_tolerance(&image);
    expect("gluScaleImage", right);
    ref_free(&image);
    ref_free(&expected);
}
