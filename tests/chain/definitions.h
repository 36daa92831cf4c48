/* The filters and options, as docs/chains.md defines them, in plain double precision. */
#ifndef TESTS_CHAIN_DEFINITIONS_H
#define TESTS_CHAIN_DEFINITIONS_H

#include "tests/chain/chains.h"

/* Makes the chain of an image or a volume. Each level must match what the definitions give from the
 * stored level above it. The options must name their filter. */
void require_chain_as_defined(GLenum target, const struct ref_image *source,
                              const hotglu_options *options);

#endif
