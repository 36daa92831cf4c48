/* This file writes compressed images of one colour. The runner has to make them itself, since ES
 * compresses nothing, and desktop GL does not compress into every scheme. The layouts are those of
 * the Khronos Data Format Specification. In each block every texel has index 0, which stands for
 * the first endpoint or for the base colour. */
#include "conformance/texture/texture.h"

#include <string.h>

enum { LARGEST_BLOCK = 16 };

struct block {
    uint8_t bytes[LARGEST_BLOCK];
    size_t bits;
};

/* Appends a field, lowest bit first. Bits beyond the 64th are zero. */
static void put(struct block *block, uint64_t value, unsigned count)
{
    for (unsigned i = 0; i < count; i++, block->bits++, value >>= 1)
        block->bytes[block->bits / 8] |= (uint8_t)((value & 1) << block->bits % 8);
}

/* Appends a field of `count` bits, `copies` times, for each of the first `channels` channels. */
static void put_channels(struct block *block, const bool full[4], size_t channels, int copies,
                         uint64_t one, unsigned count)
{
    for (size_t channel = 0; channel < channels; channel++)
        for (int copy = 0; copy < copies; copy++)
            put(block, full[channel] ? one : 0, count);
}

/* Appends a block of one channel. For RGTC that is two endpoints. For EAC it is a base value and a
 * multiplier of 1, which lowers the value by three steps. */
static void put_one_channel(struct block *block, const struct format *format, bool full, bool eac)
{
    const uint8_t value = format->encoding == SNORM ? (full ? 0x7f : 0x81) : (full ? 0xff : 0);
    put(block, value, 8);
    put(block, eac ? 0x10 : value, 56);
}

static void put_part(struct block *block, const struct format *format, char part,
                     const bool full[4])
{
    switch (part) {
    case 'c': /* S3TC's colours, as 5, 6 and 5 bits */
        put(block, (full[0] ? 0xf800u : 0) | (full[1] ? 0x7e0u : 0) | (full[2] ? 0x1fu : 0), 64);
        break;
    case 'x': /* DXT3's explicit alpha */ put(block, full[3] ? UINT64_MAX : 0, 64); break;
    case 'e': /* ETC's differential mode, with no difference; it is opaque too */
        put_channels(block, full, 3, 1, 0xf8, 8);
        put(block, 2, 40);
        break;
    case 'p': /* BPTC's mode 6 */
        put(block, 1 << 6, 7);
        put_channels(block, full, 4, 2, 0x7f, 7);
        put(block, 0, 65);
        break;
    case 'f': /* BPTC's float mode 3, whose endpoints have 10 bits; these two are nearest to 1.0 */
        put(block, 3, 5);
        put_channels(block, full, 3, 1, format->encoding == FLOAT ? 247 : 495, 10);
        put(block, 0, 93);
        break;
    case 'v': /* ASTC's void extent, with no bounds */
        put(block, 0xfffffffffffffdfc, 64);
        put_channels(block, full, 4, 1, 0xffff, 16);
        break;
    default: { /* a channel: in lower case as RGTC and DXT5 have it, and in upper case as EAC */
        static const char letters[] = "rgbaRGBA";
        const size_t index = (size_t)(strchr(letters, part) - letters);
        put_one_channel(block, format, full[index % 4], index >= 4);
    }
    }
}

size_t write_blocks(const struct format *format, struct ref_size size, const bool full[4],
                    uint8_t *out)
{
    struct block block = {0};
    for (const char *part = format->block; *part; part++)
        put_part(&block, format, *part, full);
    const size_t bytes = block.bits / 8;
    const size_t count = (size.width + format->block_width - 1) / format->block_width *
                         ((size.height + format->block_height - 1) / format->block_height);
    for (size_t i = 0; out && i < count; i++)
        memcpy(out + i * bytes, block.bytes, bytes);
    return count * bytes;
}
