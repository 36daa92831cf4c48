/* For a C library that no GL driver is built for. */
#include "tests/windows/tour/tour.h"

bool open_context(void)
{
    return false;
}
