#include "tests/mipmap/gl.h"
#include "tests/support/test.h"

TEST(levels_go_down_to_one_texel)
{
    static const GLubyte texels[60 * 23];
    gl_start((struct driver){0});
    ck_assert_int_eq(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 57, 23, GL_RED, GL_UNSIGNED_BYTE, texels),
                     0);
    ck_assert_uint_eq(gl.upload_count, 7);
    ck_assert(ref_same_size(gl.uploads[0].image.size, (struct ref_size){64, 16, 1}));
    ck_assert_uint_eq(gl.errors_raised, 0);
}
