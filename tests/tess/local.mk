tess_shapes = tests/tess/drawing.c tests/tess/drawing.h tests/tess/faces.c tests/tess/faces.h \
	tests/tess/hard-shapes.c \
	tests/tess/hard-shapes.h tests/tess/scribbles.c tests/tess/scribbles.h tests/tess/shapes.c \
	tests/tess/shapes.h

EXTRA_PROGRAMS += tests/bench-tess
tests_bench_tess_SOURCES = tests/bench/tess.c $(tess_shapes) $(bench_sources)
tests_bench_tess_LDADD = $(bench_ldadd)
tests_bench_tess_CFLAGS = $(AM_CFLAGS)

EXTRA_DIST += tests/fuzz/tess.c

if HAVE_CHECK
check_PROGRAMS += tests/check-tess
TESTS += tests/check-tess
tests_check_tess_SOURCES = $(tess_shapes) tests/tess/judge.c tests/tess/judge.h tests/tess/log.c \
	tests/tess/log.h tests/tess/callbacks.c tests/tess/collinear.c \
	tests/tess/errors.c tests/tess/interface.c \
	tests/tess/fans.c tests/tess/likeness.c tests/tess/memory.c tests/tess/planes.c \
	tests/tess/regions.c tests/tess/warped.c
tests_check_tess_LDADD = $(test_ldadd)
tests_check_tess_LDFLAGS = $(test_ldflags)
endif
