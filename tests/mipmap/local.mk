stand_in_sources = tests/mipmap/gl.h tests/mipmap/gl-state.c tests/mipmap/gl-textures.c \
	$(reference_sources)

if HAVE_CHECK
check_PROGRAMS += tests/check-mipmap
TESTS += tests/check-mipmap
tests_check_mipmap_SOURCES = $(stand_in_sources) tests/mipmap/sizes.c
tests_check_mipmap_LDADD = $(test_ldadd)
tests_check_mipmap_LDFLAGS = $(test_ldflags) -Wl,--exclude-libs,libcore.a
endif
