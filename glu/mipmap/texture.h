/* The texture that a call builds: fitting it to the driver, and making and uploading its levels. */
#ifndef HOTGLU_MIPMAP_TEXTURE_H
#define HOTGLU_MIPMAP_TEXTURE_H

#include "glu/image/method.h"
#include "glu/mipmap/plan.h"
#include "glu/mipmap/target.h"
#include "glu/mipmap/transfer.h"

struct texture {
    GLenum target;
    GLint internal_format; /* as this context spells it */
    const struct target_kind *kind;
    size_t layers; /* 1 when opened; the caller sets it for an array */
    bool doubted;  /* the proxy has not taken the internal format, so the upload must tell */
    struct context context;
    PFNGLTEXIMAGE3DPROC tex_image_3d; /* in 3D only */
    struct transfer transfer;
    struct trace *trace;
};

struct recipe {
    struct extent size; /* of one layer of the chain's first level */
    size_t count;
    size_t unsent;    /* how many levels are made only for the sake of later ones */
    GLint first_sent; /* GL's number for the level after those */
    struct method method;
};

/* Until hg_texture_close, GL reads client memory. On an error there is nothing to close. */
GLint hg_texture_open(struct texture *texture, struct trace *trace, GLenum target,
                      GLint internal_format, size_t dimensions);
void hg_texture_close(struct texture *texture);

/* Refuses a cube face that is not square, and too many layers. Then it shrinks the `size` of a
 * layer until the driver takes it. With GLU_INVALID_ENUM, the proxy does not take the internal
 * format, and `size` is one for RGBA. */
GLint hg_texture_fit(struct texture *texture, struct pixel pixel, struct extent *size);

/* Makes all the levels before it uploads any. A source with no texels only allocates them. */
GLint hg_texture_make(struct texture *texture, const struct image *source,
                      const struct recipe *recipe);

GLint hg_texture_upload(struct texture *texture, const struct image *levels, size_t count,
                        GLint first_number);

/* Uploads one level from the caller's `data`, under the caller's pixel store and buffer. After it,
 * the texture can only be closed. */
GLint hg_texture_pass_on(struct texture *texture, const struct image *source, const void *data,
                         GLint number);

/* glTexImage in the texture's dimensions. */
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
