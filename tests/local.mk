TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = $(SHELL)
AM_TESTS_ENVIRONMENT = export srcdir='$(srcdir)' CC='$(CC)' CFLAGS='$(CFLAGS)';
AM_CPPFLAGS += $(CHECK_CFLAGS) $(WINDOW_CFLAGS)

# A program that defines gl* functions of its own exports them, so that Mesa's GLU calls them too.
EXTRA_DIST += tests/support/gl-symbols.list
export_gl = -Wl,--dynamic-list=$(srcdir)/tests/support/gl-symbols.list

# What a Check program links with. It has no GL unless it adds one.
test_ldadd = tests/libsupport.la libcore.la $(CHECK_LIBS) -ldl
test_ldflags = $(export_gl) $(watch_allocations)
watch_allocations = -Wl,--undefined=__wrap_malloc \
	-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc,--wrap=free \
	-Wl,--wrap=hg_map_pages,--wrap=hg_unmap_pages

if HAVE_CHECK
check_LTLIBRARIES += tests/libsupport.la
tests_libsupport_la_SOURCES = tests/support/allocations.c tests/support/allocations.h \
	tests/support/guarded.c tests/support/guarded.h tests/support/main.c tests/support/test.h \
	tests/support/mesa.c tests/support/mesa.h tests/support/random.h tests/support/traps.h

check_PROGRAMS += tests/check-strings
TESTS += tests/check-strings
tests_check_strings_SOURCES = tests/strings.c
tests_check_strings_LDADD = $(test_ldadd)
tests_check_strings_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/check-beside-mesa
TESTS += tests/check-beside-mesa
tests_check_beside_mesa_SOURCES = tests/beside-mesa.c
tests_check_beside_mesa_LDADD = $(test_ldadd)
tests_check_beside_mesa_LDFLAGS = $(test_ldflags)

check_PROGRAMS += tests/check-small-stack
TESTS += tests/check-small-stack
tests_check_small_stack_SOURCES = tests/small-stack.c
tests_check_small_stack_LDADD = $(test_ldadd) $(GL_LIBS)
tests_check_small_stack_LDFLAGS = $(test_ldflags) -pthread
endif

bench_sources = tests/bench/timing.c tests/bench/timing.h tests/support/mesa.c
bench_ldadd = libcore.la -ldl

include tests/chain/local.mk
include tests/conformance/local.mk
include tests/geometry/local.mk
include tests/image/local.mk
include tests/install/local.mk
include tests/mipmap/local.mk
include tests/nurbs/local.mk
include tests/tess/local.mk
