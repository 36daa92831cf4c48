/* These cases check what the driver's proxies answer, and what it reports about a level. They call
 * no GLU. */
#include "conformance/image/image.h"

static struct ref_size cube_of(GLenum target, size_t side)
{
    const int dimensions = dimensions_of(target);
    return (struct ref_size){side, dimensions > 1 ? side : 1, dimensions > 2 ? side : 1};
}

/* The proxy and the real target must agree. */
static void check_proxy_at(GLenum target, struct ref_size size, bool fits)
{
    const GLenum both[] = {proxy_of(target), target};
    for (size_t i = 0; i < COUNT(both); i++) {
        new_texture(&(struct texture_kind){target, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE});
        tex_image(both[i], 0, GL_RGBA8, size, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        const GLenum error = glGetError();
        const size_t width = (size_t)level_parameter(both[i], 0, GL_TEXTURE_WIDTH);
        if (width != (fits ? size.width : 0) || (fits && error))
            fail(DRIVER_FAULT, "the %s %s %zux%zux%zu, though the limit is %zu",
                 i ? "texture" : "proxy", fits ? "refuses" : "takes", size.width, size.height,
                 size.depth, size_limit(target));
    }
}

static void check_proxy(const void *arguments)
{
    const GLenum target = *(const GLenum *)arguments;
    need_feature(&target_of(target)->feature);
    const size_t limit = size_limit(target);
    const bool square = proxy_of(target) == GL_PROXY_TEXTURE_CUBE_MAP;
    check_proxy_at(target, cube_of(target, 16), true);
    check_proxy_at(target, (struct ref_size){2 * limit, square ? 2 * limit : 1, 1}, false);
    if (!square)
        check_proxy_at(target, (struct ref_size){limit, 1, 1}, true);
}

FAMILY(proxies)
{
    static const struct {
        const char *name;
        GLenum target;
        enum context context;
        unsigned also;
    } places[] = {{"1d", GL_TEXTURE_1D, COMPATIBILITY, IN_CORE},
                  {"2d", GL_TEXTURE_2D, COMPATIBILITY, 0},
                  {"3d", GL_TEXTURE_3D, COMPATIBILITY, IN_CORE},
                  {"cube", GL_TEXTURE_CUBE_MAP_POSITIVE_X, COMPATIBILITY, IN_CORE},
                  {"core", GL_TEXTURE_2D, CORE, 0}};
    for (size_t i = 0; i < COUNT(places); i++)
        add_case((struct test_case){check_proxy, ARGUMENTS(places[i].target), places[i].context,
                                    DRIVER_FAULT, .also = places[i].also},
                 "driver/proxy-%s", places[i].name);
}

/* The other cases work round these two faults by drawing, so only this case reports them. */
CASE(driver, read_back, .worst = DRIVER_FAULT)
{
    if (!reads_levels())
        fail(DRIVER_FAULT, "glGetTexImage does not give level 1 as it was uploaded");
    if (!describes_levels())
        fail(DRIVER_FAULT, "glGetTexLevelParameteriv does not tell which levels there are");
}
