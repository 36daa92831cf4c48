/* This opens no context. It is for a C library that no GL driver is built for. */
#include "tests/every-export/every-export.h"

bool open_context(void)
{
    return false;
}
