if HAVE_CHECK
check_PROGRAMS += tests/check-image
TESTS += tests/check-image
tests_check_image_SOURCES = tests/image/buffers.h tests/image/half.c tests/image/kernels.c \
	tests/image/paths.c tests/image/scratch.c tests/image/srgb.c tests/image/value-kernels.c
tests_check_image_LDADD = $(test_ldadd)
tests_check_image_LDFLAGS = $(test_ldflags) -pthread
endif

EXTRA_PROGRAMS += tests/bench-images
tests_bench_images_SOURCES = tests/bench/images.c tests/bench/builders.c tests/bench/builders.h \
	tests/bench/image-sweep.c tests/bench/image-sweep.h tests/support/allocations.c $(bench_sources)
# Flags of its own give it objects of its own, apart from those of libsupport.la.
tests_bench_images_CFLAGS = $(AM_CFLAGS)
tests_bench_images_LDADD = $(bench_ldadd) $(WINDOW_LIBS) $(GL_LIBS) -lyuv
tests_bench_images_LDFLAGS = $(test_ldflags)
