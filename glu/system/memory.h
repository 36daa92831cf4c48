/* Memory that comes straight from the system. In fresh memory, page faults cost more than filtering
 * does. The system can be advised to avoid them, but such advice must not be left on the program's
 * heap, so the library maps its own pages. */
#ifndef HOTGLU_SYSTEM_MEMORY_H
#define HOTGLU_SYSTEM_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

enum { HUGE_PAGE = 2 << 20 };

/* Huge pages are used only on Linux. Elsewhere, rounding a block up to them would waste memory,
 * which is scarce in a browser. */
#ifdef __linux__
#define HAS_HUGE_PAGES true
#else
#define HAS_HUGE_PAGES false
#endif

/* These work like malloc and free, but cause fewer page faults where the system allows. */
void *hg_map_pages(size_t size);
void hg_unmap_pages(void *memory, size_t size);

/* Returns false only if it is certain that the process has no memory at the address. */
bool hg_is_mapped(const void *address);

#endif
