/* Memory that comes straight from the system. In fresh memory, page faults cost more than filtering
 * does, and the advice that avoids them must not be left on the host's heap. */
#ifndef HOTGLU_SYSTEM_MEMORY_H
#define HOTGLU_SYSTEM_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

enum { HUGE_PAGE = 2 << 20 };

/* Elsewhere, rounding a block to huge pages would only waste memory, of which a web page has
 * little. */
#ifdef __linux__
#define HAS_HUGE_PAGES true
#else
#define HAS_HUGE_PAGES false
#endif

/* As malloc and free, with fewer page faults where the system has a way. */
void *hg_map_pages(size_t size);
void hg_unmap_pages(void *memory, size_t size);

/* False only if the process surely has no memory at the address. */
bool hg_is_mapped(const void *address);

#endif
