/* Supplies what Apple's gl.h lacks. GL 3.0 to 4.1 come from Apple's gl3.h, and the few newer enums
 * that the library uses are defined here. No context on macOS has those newer features, but the
 * code that asks for them must still compile. */
#ifndef HOTGLU_SYSTEM_APPLE_H
#define HOTGLU_SYSTEM_APPLE_H

#include <OpenGL/gl3.h>

#ifndef GL_TEXTURE_IMMUTABLE_FORMAT
#define GL_TEXTURE_IMMUTABLE_FORMAT 0x912F
#endif
#ifndef GL_COMPRESSED_RGBA_BPTC_UNORM
#define GL_COMPRESSED_RGBA_BPTC_UNORM 0x8E8C
#define GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT 0x8E8F
#endif
#ifndef GL_COMPRESSED_RGB_S3TC_DXT1_EXT
#define GL_COMPRESSED_RGB_S3TC_DXT1_EXT 0x83F0
#endif

#endif
