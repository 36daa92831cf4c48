if HAVE_CHECK
check_PROGRAMS += tests/check-geometry
TESTS += tests/check-geometry
tests_check_geometry_SOURCES = tests/geometry/recorder.c tests/geometry/recorder.h \
	tests/geometry/matrix.c tests/geometry/project.c \
	tests/geometry/shapes.c tests/geometry/shapes.h \
	tests/geometry/quadrics.c tests/geometry/quadrics-mesa.c
tests_check_geometry_LDADD = $(test_ldadd)
# The s390x linker would export gluPartialDisk, and Mesa's gluDisk would call ours.
tests_check_geometry_LDFLAGS = $(test_ldflags) -Wl,--exclude-libs,libcore.a
endif

EXTRA_PROGRAMS += tests/bench-geometry
tests_bench_geometry_SOURCES = tests/bench/geometry.c $(bench_sources)
tests_bench_geometry_CFLAGS = $(AM_CFLAGS)
tests_bench_geometry_LDADD = $(bench_ldadd) $(GL_LIBS)
