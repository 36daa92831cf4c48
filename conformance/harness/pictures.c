/* Writes the pictures of a failure, which the HTML report shows. */
#include "conformance/harness/harness.h"

#include <png.h>

const char *const picture_names[] = {"expected", "actual", "difference"};

bool write_pictures(const char *folder, size_t number, const uint8_t *pixels, size_t width,
                    size_t height)
{
    for (size_t i = 0; i < COUNT(picture_names); i++) {
        png_image image = {.version = PNG_IMAGE_VERSION,
                           .width = (png_uint_32)width,
                           .height = (png_uint_32)height,
                           .format = PNG_FORMAT_RGBA};
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%zu-%s.png", *folder ? folder : ".", number,
                 picture_names[i]);
        if (!png_image_write_to_file(&image, path, 0, pixels + i * width * height * 4, 0, NULL))
            return false;
    }
    return true;
}
