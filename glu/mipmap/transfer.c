#include "glu/mipmap/transfer.h"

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
    enum feature subimage;
} ways[] = {
    [UNPACK] = {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING, FEATURE_UNPACK_SUBIMAGE},
    [PACK] = {GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING, FEATURE_PACK_SUBIMAGE},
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
    if (dimensions == 3)
        read_items(&store, direction, STORE_IMAGE_HEIGHT, STORE_SKIP_IMAGES);
    if (hg_context_has(context, FEATURE_DESKTOP))
        read_items(&store, direction, STORE_SWAP_BYTES, STORE_LSB_FIRST);
    return store;
}

static GLuint bound_buffer(const struct context *context, enum direction direction)
{
    return hg_context_has(context, FEATURE_PIXEL_BUFFER)
               ? (GLuint)get_integer(ways[direction].binding)
               : 0;
}

bool hg_is_buffer_offset(const struct context *context, enum direction direction, const void *data)
{
    /* GL gives the size as a GLint, so most pointers need no question. */
    if (!data || (uintptr_t)data > INT32_MAX || !bound_buffer(context, direction))
        return false;
    GLint size = 0;
    glGetBufferParameteriv(ways[direction].target, GL_BUFFER_SIZE, &size);
    return (uintptr_t)data < (GLuint)size;
}

void hg_transfer_begin(struct transfer *transfer, const struct context *context,
                       enum direction direction, size_t dimensions)
{
    const struct pixel_store store = hg_read_store(context, direction, dimensions);
    *transfer = (struct transfer){
        .direction = direction,
        .has_row_length = hg_context_has(context, ways[direction].subimage),
        .callers = store,
        .current = store,
        .buffer = bound_buffer(context, direction),
    };
    if (transfer->buffer)
        glBindBuffer(ways[direction].target, 0);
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
    return hg_store_for_image(&store, image, transfer->has_row_length);
}

void hg_transfer_reach(struct transfer *transfer, const struct image *image)
{
    struct pixel_store store = transfer->current;
    hg_store_for_image(&store, image, transfer->has_row_length);
    set_store(transfer, &store);
}

void hg_transfer_end(struct transfer *transfer)
{
    set_store(transfer, &transfer->callers);
    if (transfer->buffer)
        glBindBuffer(ways[transfer->direction].target, transfer->buffer);
}
