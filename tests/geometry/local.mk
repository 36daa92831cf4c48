if HAVE_CHECK
check_PROGRAMS += tests/check-geometry
TESTS += tests/check-geometry
tests_check_geometry_SOURCES = tests/geometry/recorder.c tests/geometry/recorder.h \
	tests/geometry/matrix.c tests/geometry/project.c \
	tests/geometry/shapes.c tests/geometry/shapes.h \
	tests/geometry/quadrics.c tests/geometry/quadrics-mesa.c
tests_check_geometry_LDADD = $(test_ldadd)
tests_check_geometry_LDFLAGS = $(test_ldflags)
endif
