/* Reads, changes and restores the pixel store and the pixel buffer binding. */
#include "glu/mipmap/transfer.h"

#include "glu/system/memory.h"

#define EITHER_WAY(name)                                                                           \
    {                                                                                              \
        [UNPACK] = GL_UNPACK_##name, [PACK] = GL_PACK_##name                                       \
    }

static const GLenum item_names[STORE_ITEMS][2] = {
    [STORE_ALIGNMENT] = EITHER_WAY(ALIGNMENT),       [STORE_ROW_LENGTH] = EITHER_WAY(ROW_LENGTH),
    [STORE_SKIP_ROWS] = EITHER_WAY(SKIP_ROWS),       [STORE_SKIP_PIXELS] = EITHER_WAY(SKIP_PIXELS),
    [STORE_IMAGE_HEIGHT] = EITHER_WAY(IMAGE_HEIGHT), [STORE_SKIP_IMAGES] = EITHER_WAY(SKIP_IMAGES),
    [STORE_SWAP_BYTES] = EITHER_WAY(SWAP_BYTES),     [STORE_LSB_FIRST] = EITHER_WAY(LSB_FIRST),
};

static const struct {
    GLenum target, binding;
    enum feature subimage, images;
} ways[] = {
    [UNPACK] = {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING, FEATURE_UNPACK_SUBIMAGE,
                FEATURE_UNPACK_IMAGES},
    [PACK] = {GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING, FEATURE_PACK_SUBIMAGE,
              FEATURE_PACK_IMAGES},
};

static void read_items(struct pixel_store *store, enum direction direction, enum store_item first,
                       enum store_item last)
{
    for (enum store_item item = first; item <= last; item++)
        glGetIntegerv(item_names[item][direction], &store->item[item]);
}

struct pixel_store hg_read_store(const struct context *context, enum direction direction,
                                 size_t dimensions)
{
    struct pixel_store store = {{[STORE_ALIGNMENT] = 4}};
    if (!context)
        return store;
    read_items(&store, direction, STORE_ALIGNMENT, STORE_ALIGNMENT);
    if (hg_context_has(context, ways[direction].subimage))
        read_items(&store, direction, STORE_ROW_LENGTH, STORE_SKIP_PIXELS);
    if (dimensions == 3 && hg_context_has(context, ways[direction].images))
        read_items(&store, direction, STORE_IMAGE_HEIGHT, STORE_SKIP_IMAGES);
    if (hg_context_has(context, FEATURE_DESKTOP))
        read_items(&store, direction, STORE_SWAP_BYTES, STORE_LSB_FIRST);
    return store;
}

GLuint hg_bound_buffer(const struct context *context, enum direction direction)
{
    return hg_context_has(context, FEATURE_PIXEL_BUFFER)
               ? (GLuint)get_integer(ways[direction].binding)
               : 0;
}

bool hg_is_in_buffer(GLuint bound, const struct image *image)
{
    if (!bound)
        return false;
    if (!image->texels)
        return true;
    const uint8_t *const last_row = image_row(image, image->size.height - 1, image->size.depth - 1);
    return !hg_is_mapped(image->texels) || !hg_is_mapped(last_row + row_size(image) - 1);
}

GLint hg_transfer_begin(struct transfer *transfer, struct trace *trace,
                        const struct context *context, enum direction direction, size_t dimensions)
{
    transfer->direction = direction;
    transfer->support = (struct store_support){
        .row_length = hg_context_has(context, ways[direction].subimage),
        .image_height = dimensions == 3 && hg_context_has(context, ways[direction].images)};
    transfer->saved = transfer->callers = hg_read_store(context, direction, dimensions);
    transfer->buffer = hg_bound_buffer(context, direction);
    /* It should have no bearing on 1D and 2D, but indirect GLX applies it, so there it is cleared.
     * Others are not asked: gl4es claims GL 1.2, and raises an error. */
    if (dimensions < 3 && context->indirect && hg_context_has(context, ways[direction].images))
        read_items(&transfer->saved, direction, STORE_SKIP_IMAGES, STORE_SKIP_IMAGES);
    transfer->current = transfer->saved;
    if (!transfer->buffer)
        return 0;
    transfer->bind_buffer = (PFNGLBINDBUFFERPROC)hg_context_function(context, BIND_BUFFER);
    if (!transfer->bind_buffer)
        return refuse(trace, GLU_INVALID_OPERATION,
                      "a pixel buffer is bound, and GL hides glBindBuffer");
    transfer->bind_buffer(ways[direction].target, 0);
    return 0;
}

static void set_store(struct transfer *transfer, const struct pixel_store *store)
{
    for (size_t item = 0; item < STORE_ITEMS; item++)
        if (store->item[item] != transfer->current.item[item])
            glPixelStorei(item_names[item][transfer->direction], store->item[item]);
    transfer->current = *store;
}

bool hg_transfer_can_reach(const struct transfer *transfer, const struct image *image)
{
    struct pixel_store store = transfer->current;
    return hg_store_for_image(&store, image, transfer->support);
}

void hg_transfer_reach(struct transfer *transfer, const struct image *image)
{
    struct pixel_store store = transfer->current;
    hg_store_for_image(&store, image, transfer->support);
    set_store(transfer, &store);
}

void hg_transfer_end(struct transfer *transfer)
{
    set_store(transfer, &transfer->saved);
    if (transfer->buffer)
        transfer->bind_buffer(ways[transfer->direction].target, transfer->buffer);
}
