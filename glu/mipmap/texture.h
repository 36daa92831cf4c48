/* The texture that a call is building. These functions fit it to the driver's limits, and make and
 * upload its levels. Each that returns a GLint returns 0 or a GLU error. */
#ifndef HOTGLU_MIPMAP_TEXTURE_H
#define HOTGLU_MIPMAP_TEXTURE_H

#include "glu/image/method.h"
#include "glu/mipmap/plan.h"
#include "glu/mipmap/target.h"
#include "glu/mipmap/transfer.h"

struct texture {
    GLenum target;
    GLint internal_format; /* in a form that this context takes */
    const struct target_kind *kind;
    size_t layers; /* 1 when opened; the caller sets it for an array */
    /* This is set if the proxy has not accepted the internal format. The first upload is then
     * checked. */
    bool format_unconfirmed;
    struct context context;
    PFNGLTEXIMAGE3DPROC tex_image_3d; /* NULL unless the texture has three dimensions */
    struct transfer transfer;
    struct trace *trace;
};

/* Which levels to make, and how. */
struct recipe {
    struct extent size; /* of one layer of the chain's first level */
    size_t count;
    size_t skipped;     /* how many of the first levels are made but not uploaded */
    GLint first_number; /* GL's level number for the first one that is uploaded */
    struct method method;
};

/* Prepares for uploads to the texture that is bound to `target`. Any pixel unpack buffer is unbound
 * until hg_texture_close. After an error, the texture must not be closed. */
GLint hg_texture_open(struct texture *texture, struct trace *trace, GLenum target,
                      GLint internal_format, size_t dimensions);
void hg_texture_close(struct texture *texture);

/* Shrinks `size`, which is that of one layer, until the driver takes it. Refuses a cube face that
 * is not square, and too many layers. If the proxy refuses the internal format, it returns
 * GLU_INVALID_ENUM, but still sets `size` to what fits as RGBA. */
GLint hg_texture_fit(struct texture *texture, struct pixel pixel, struct extent *size);

/* Makes all the levels, and only then uploads them. If source->texels is NULL, the levels are only
 * allocated in GL. */
GLint hg_texture_make(struct texture *texture, const struct image *source,
                      const struct recipe *recipe);

/* Uploads levels, the largest first, as GL's levels from `first_number` on. Where ES would refuse
 * their format, they are converted: see es-formats.h. */
GLint hg_texture_upload(struct texture *texture, const struct image *levels, size_t count,
                        GLint first_number);

/* Does the same, but never converts. */
GLint hg_upload_unchanged(struct texture *texture, const struct image *levels, size_t count,
                          GLint first_number);

/* Passes the program's `data` to GL as one level, with the program's own pixel store and pixel
 * buffer. After this, the texture can only be closed. */
GLint hg_texture_pass_on(struct texture *texture, const struct image *source, const void *data,
                         GLint number);

/* Calls glTexImage1D, 2D or 3D, whichever the texture needs. */
void hg_tex_image(const struct texture *texture, GLenum target, GLint level, GLint internal_format,
                  struct extent size, struct pixel pixel, const void *texels);

static inline bool is_one_texel(struct extent size)
{
    return same_extent(size, (struct extent){1, 1, 1});
}

static inline struct extent with_layers(const struct texture *texture, struct extent layer)
{
    return array_extent(layer, texture->kind->axes, texture->layers);
}

#endif
