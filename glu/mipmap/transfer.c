/* Reads, changes and restores the pixel store and the pixel buffer binding. */
#include "glu/mipmap/transfer.h"

#include "glu/system/memory.h"

#define BOTH_NAMES(item) [STORE_##item] = {GL_UNPACK_##item, GL_PACK_##item}

/* GL's names for each item of the pixel store, indexed by enum direction. */
static const GLenum item_names[STORE_ITEMS][2] = {
    BOTH_NAMES(ALIGNMENT),   BOTH_NAMES(ROW_LENGTH),   BOTH_NAMES(SKIP_ROWS),
    BOTH_NAMES(SKIP_PIXELS), BOTH_NAMES(IMAGE_HEIGHT), BOTH_NAMES(SKIP_IMAGES),
    BOTH_NAMES(SWAP_BYTES),  BOTH_NAMES(LSB_FIRST),
};

static const struct {
    GLenum target, binding;
    enum feature subimage, images;
} directions[] = {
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
    if (hg_context_has(context, directions[direction].subimage))
        read_items(&store, direction, STORE_ROW_LENGTH, STORE_SKIP_PIXELS);
    if (dimensions == 3 && hg_context_has(context, directions[direction].images))
        read_items(&store, direction, STORE_IMAGE_HEIGHT, STORE_SKIP_IMAGES);
    if (hg_context_has(context, FEATURE_DESKTOP))
        read_items(&store, direction, STORE_SWAP_BYTES, STORE_LSB_FIRST);
    return store;
}

GLuint hg_bound_buffer(const struct context *context, enum direction direction)
{
    return hg_context_has(context, FEATURE_PIXEL_BUFFER)
               ? (GLuint)get_integer(directions[direction].binding)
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
        .row_length = hg_context_has(context, directions[direction].subimage),
        .image_height = dimensions == 3 && hg_context_has(context, directions[direction].images)};
    transfer->saved = transfer->program_store = hg_read_store(context, direction, dimensions);
    transfer->buffer = hg_bound_buffer(context, direction);
    /* SKIP_IMAGES should not affect 1D and 2D images, but indirect GLX applies it to them. So there
     * it is saved, to be cleared for the transfer. Other drivers are not asked for it, because
     * gl4es claims GL 1.2 and yet raises an error. */
    if (dimensions < 3 && context->indirect &&
        hg_context_has(context, directions[direction].images))
        read_items(&transfer->saved, direction, STORE_SKIP_IMAGES, STORE_SKIP_IMAGES);
    transfer->current = transfer->saved;
    if (!transfer->buffer)
        return 0;
    transfer->bind_buffer = (PFNGLBINDBUFFERPROC)hg_context_function(context, BIND_BUFFER);
    if (!transfer->bind_buffer)
        return refuse(trace, GLU_INVALID_OPERATION,
                      "a pixel buffer is bound, and GL hides glBindBuffer");
    transfer->bind_buffer(directions[direction].target, 0);
    return 0;
}

static void set_store(struct transfer *transfer, const struct pixel_store *store)
{
    for (size_t item = 0; item < STORE_ITEMS; item++)
        if (store->item[item] != transfer->current.item[item])
            glPixelStorei(item_names[item][transfer->direction], store->item[item]);
    transfer->current = *store;
}

bool hg_transfer_has_store(const struct transfer *transfer, const struct image *image)
{
    struct pixel_store store = transfer->current;
    return hg_store_for_image(&store, image, transfer->support);
}

void hg_transfer_set_store(struct transfer *transfer, const struct image *image)
{
    struct pixel_store store = transfer->current;
    hg_store_for_image(&store, image, transfer->support);
    set_store(transfer, &store);
}

void hg_transfer_end(struct transfer *transfer)
{
    set_store(transfer, &transfer->saved);
    if (transfer->buffer)
        transfer->bind_buffer(directions[transfer->direction].target, transfer->buffer);
}
