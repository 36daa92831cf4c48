/* This file uploads levels, and queries them in whatever way the context allows. */
#include "conformance/texture/texture.h"

#include <stdio.h>

static struct texture_kind kind_in_use;

GLuint new_texture(const struct texture_kind *kind)
{
    static GLuint texture;
    kind_in_use = *kind;
    glDeleteTextures(1, &texture);
    glGenTextures(1, &texture);
    glBindTexture(target_of(kind->target)->binding, texture);
    return texture;
}

const struct texture_kind *current_kind(void)
{
    return &kind_in_use;
}

void tex_image(GLenum target, int level, GLint internal_format, struct ref_size size, GLenum format,
               GLenum type, const void *pixels)
{
    const GLsizei width = (GLsizei)size.width, height = (GLsizei)size.height;
    if (dimensions_of(target) == 1)
        glTexImage1D(target, level, internal_format, width, 0, format, type, pixels);
    else if (dimensions_of(target) == 2)
        glTexImage2D(target, level, internal_format, width, height, 0, format, type, pixels);
    else
        glTexImage3D(target, level, internal_format, width, height, (GLsizei)size.depth, 0, format,
                     type, pixels);
}

void tex_sub_image(GLenum target, int level, struct ref_size offset, struct ref_size size,
                   GLenum format, GLenum type, const void *pixels)
{
    const GLint x = (GLint)offset.width, y = (GLint)offset.height;
    const GLsizei width = (GLsizei)size.width, height = (GLsizei)size.height;
    if (dimensions_of(target) == 1)
        glTexSubImage1D(target, level, x, width, format, type, pixels);
    else if (dimensions_of(target) == 2)
        glTexSubImage2D(target, level, x, y, width, height, format, type, pixels);
    else
        glTexSubImage3D(target, level, x, y, (GLint)offset.depth, width, height,
                        (GLsizei)size.depth, format, type, pixels);
}

GLint level_parameter(GLenum target, int level, GLenum name)
{
    GLint value = 0;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

struct abilities {
    bool reads, describes;
};

/* Finds out whether the driver can read back and describe level 1. It tries that on a scratch
 * texture with a black level 0, a red level 1 and no other levels. */
static struct abilities try_level_one(void)
{
    static const GLubyte black[4 * 4 * 4], red[2 * 2][4] = {{255}, {255}, {255}, {255}};
    GLubyte seen[sizeof black] = {0};
    GLuint texture;
    glPushAttrib(GL_TEXTURE_BIT);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    set_store(UNPACK, &(struct ref_store){0});
    set_store(PACK, &(struct ref_store){0});
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, black);
    glTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, red);
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, seen);
    const struct abilities found = {seen[0] == red[0][0],
                                    level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH) == 2 &&
                                        !level_parameter(GL_TEXTURE_2D, 2, GL_TEXTURE_WIDTH)};
    glPopClientAttrib();
    glPopAttrib();
    glDeleteTextures(1, &texture);
    clear_gl_errors();
    return found;
}

/* A process has one context, so it finds this out once. */
static struct abilities abilities(void)
{
    static struct abilities found;
    static bool known;
    if (!known && current_context() == COMPATIBILITY)
        found = try_level_one();
    else if (!known)
        found = (struct abilities){current_context() == CORE, epoxy_gl_version() >= 31};
    known = true;
    return found;
}

bool reads_levels(void)
{
    return abilities().reads;
}

bool describes_levels(void)
{
    return abilities().describes;
}

/* An empty update is an error if it starts beyond the level's end, or if there is no such level. */
static bool reaches(GLenum target, int level, struct ref_size offset)
{
    static const GLubyte nothing[1];
    tex_sub_image(target, level, offset, (struct ref_size){0}, kind_in_use.format, kind_in_use.type,
                  nothing);
    return !glGetError();
}

/* ES before 3.1 cannot be asked, so each side is found by bisection with empty updates. */
static size_t measure(GLenum target, int level, int axis)
{
    size_t reached = 0, beyond = size_limit(target) + 1;
    if (!reaches(target, level, (struct ref_size){0}))
        return 0;
    while (reached + 1 < beyond) {
        size_t at[3] = {0};
        at[axis] = (reached + beyond) / 2;
        if (reaches(target, level, (struct ref_size){at[0], at[1], at[2]}))
            reached = at[axis];
        else
            beyond = at[axis];
    }
    return reached;
}

static size_t side_of(GLenum target, int level, int axis)
{
    if (axis >= dimensions_of(target))
        return 1;
    if (!describes_levels())
        return measure(target, level, axis);
    if (axis == 0)
        return (size_t)level_parameter(target, level, GL_TEXTURE_WIDTH);
    return (size_t)level_parameter(target, level, axis == 1 ? GL_TEXTURE_HEIGHT : GL_TEXTURE_DEPTH);
}

bool check_level_size(GLenum target, int level, struct ref_size size, enum verdict verdict)
{
    if (!describes_levels() && current_context() != ES)
        return true;
    const struct ref_size actual = {side_of(target, level, 0), side_of(target, level, 1),
                                    side_of(target, level, 2)};
    if (size.width ? ref_same_size(size, actual) : !actual.width)
        return true;
    const struct ref_size both[] = {size, actual};
    char texts[2][64] = {"no such level", "no such level"};
    for (size_t i = 0; i < COUNT(both); i++)
        if (both[i].width)
            snprintf(texts[i], sizeof texts[i],
                     dimensions_of(target) > 2 ? "%zux%zux%zu" : "%zux%zu", both[i].width,
                     both[i].height, both[i].depth);
    return fail_with(level ? WRONG_LEVELS : REFUSAL, verdict, "level %d: expected %s, got %s",
                     level, texts[0], texts[1]);
}

GLint stored_format(GLenum target, int level)
{
    return describes_levels() ? level_parameter(target, level, GL_TEXTURE_INTERNAL_FORMAT) : 0;
}

/* Returns the fewest bits that a driver may store, for a driver that cannot be asked. It may store
 * an image in the type that it was sent in. */
static int least_bits(size_t component)
{
    const struct format *const format = format_of(kind_in_use.internal_format);
    const struct ref_type *const type = ref_type(kind_in_use.type);
    const int named = format ? format->bits[component] : 0;
    const int sent = type && type->fields[component] ? (int)type->fields[component] : named;
    return sent < named ? sent : named;
}

int stored_bits(GLenum target, int level, size_t component)
{
    static const GLenum names[] = {GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE,
                                   GL_TEXTURE_ALPHA_SIZE};
    static const GLenum like_red[] = {GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_INTENSITY_SIZE,
                                      GL_TEXTURE_DEPTH_SIZE};
    if (!reads_levels())
        return least_bits(component);
    int bits = level_parameter(target, level, names[component]);
    for (size_t i = 0; i < COUNT(like_red) && !bits && component == 0; i++) {
        bits = level_parameter(target, level, like_red[i]);
        glGetError(); /* Core contexts and old ones raise an error here. */
    }
    return bits;
}
