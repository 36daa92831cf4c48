/* That the comparisons with Mesa have something to compare with. It is a program of its own so that
 * `make check` shows SKIP where they do not; each suite's log then names the tests that it skipped.
 */
#include "tests/support/mesa.h"
#include "tests/support/test.h"

#include <GL/glu.h>

TEST_BESIDE_MESA(the_other_glu_is_not_ours_and_has_version_1_3, 1)
{
    ck_assert(MESA(gluGetString) != gluGetString);
    ck_assert_str_eq((const char *)MESA(gluGetString)(GLU_VERSION), "1.3");
}
