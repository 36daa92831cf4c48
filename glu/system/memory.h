/* What a system can do about page faults, which in fresh memory cost more than filtering does. */
#ifndef HOTGLU_SYSTEM_MEMORY_H
#define HOTGLU_SYSTEM_MEMORY_H

#include <stddef.h>

enum { HUGE_PAGE = 2 << 20 };

/* Hints, which do nothing where the system has no such thing. */
void hg_ask_for_huge_pages(void *memory, size_t size);
void hg_prefault(void *memory, size_t size);

#endif
