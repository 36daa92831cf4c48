/* This file describes the texture targets that can have mipmaps. */
#include "conformance/texture/texture.h"

#define NAMES(name) GL_TEXTURE_##name, GL_PROXY_TEXTURE_##name

const struct target targets[TARGET_COUNT] = {
    {"1d", NAMES(1D), GL_MAX_TEXTURE_SIZE, .axes = 1, .feature = {.gl = 11}, "1D", "x"},
    {"2d", NAMES(2D), GL_MAX_TEXTURE_SIZE, .axes = 2, .feature = {.gl = 11, .es = 20}, "2D", "xy"},
    {"3d", NAMES(3D), GL_MAX_3D_TEXTURE_SIZE, .axes = 3, .feature = {.gl = 12, .es = 30}, "3D",
     "xyz"},
    {"cube", NAMES(CUBE_MAP), GL_MAX_CUBE_MAP_TEXTURE_SIZE, .axes = 2, .cube = true,
     .feature = {.gl = 13, .es = 20}, "Cube", "xyz"},
    {"1d-array", NAMES(1D_ARRAY), GL_MAX_TEXTURE_SIZE, .axes = 1, .array = true,
     .feature = {.gl = 30}, "1DArray", "xy"},
    {"2d-array", NAMES(2D_ARRAY), GL_MAX_TEXTURE_SIZE, .axes = 2, .array = true,
     .feature = {.gl = 30, .es = 30}, "2DArray", "xyz"},
    {"cube-array", NAMES(CUBE_MAP_ARRAY), GL_MAX_CUBE_MAP_TEXTURE_SIZE, .axes = 2, .cube = true,
     .array = true, .feature = {.gl = 40, "GL_ARB_texture_cube_map_array", 32}, "CubeArray",
     "xyzw"},
};

const struct target *target_of(GLenum name)
{
    if (name >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && name <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z)
        name = GL_TEXTURE_CUBE_MAP;
    for (const struct target *target = targets; target < targets + TARGET_COUNT; target++)
        if (target->binding == name || target->proxy == name)
            return target;
    give_up("%#x is not a target.", name);
}

int dimensions_of(GLenum name)
{
    return target_of(name)->axes + target_of(name)->array;
}

GLenum proxy_of(GLenum name)
{
    return target_of(name)->proxy;
}

size_t size_limit(GLenum name)
{
    GLint limit = 0;
    glGetIntegerv(target_of(name)->limit, &limit);
    return (size_t)limit;
}

struct ref_size stacked_size(const struct target *target, struct ref_size size, size_t slices)
{
    if (target->array)
        *(target->axes == 1 ? &size.height : &size.depth) = slices;
    return size;
}
