fake_gl_sources = tests/mipmap/gl.h tests/mipmap/gl-state.c tests/mipmap/gl-textures.c \
	$(reference_sources)
EXTRA_DIST += tests/fuzz/image.c tests/mipmap/old-libgl.list tests/mipmap/driver-presets.sh

if HAVE_CHECK
check_PROGRAMS += tests/check-mipmap
TESTS += tests/check-mipmap
tests_check_mipmap_SOURCES = $(fake_gl_sources) tests/mipmap/checks.h tests/mipmap/trial.h \
	tests/mipmap/trial-calls.c tests/mipmap/trial-judge.c tests/mipmap/trial-random.c \
	tests/mipmap/drivers.c tests/mipmap/errors.c tests/mipmap/extremes.c tests/mipmap/halving.c tests/mipmap/host.c \
	tests/mipmap/memory.c tests/mipmap/mesa-equality.c tests/mipmap/mesa-faults.c \
	tests/mipmap/properties.c tests/mipmap/ranges.c tests/mipmap/rescaling.c tests/mipmap/scale.c \
	tests/mipmap/sizes.c tests/mipmap/state.c tests/mipmap/threads.c
tests_check_mipmap_LDADD = $(test_ldadd)
# Mesa's GLU must not find ours in the program.
tests_check_mipmap_LDFLAGS = $(test_ldflags) -pthread -Wl,--exclude-libs,libcore.a

# The builders' tests again, on a libGL that exports only what Linux's ABI promises. The list
# hides the rest from dlsym. Wrapping a function, and defining no wrapper, hides it from the linker.
check_PROGRAMS += tests/check-old-libgl
TESTS += tests/check-old-libgl tests/mipmap/driver-presets.sh
tests_check_old_libgl_SOURCES = $(fake_gl_sources) tests/mipmap/gl-loader.c \
	tests/mipmap/trial-calls.c tests/mipmap/trial-judge.c tests/mipmap/trial-random.c \
	tests/mipmap/drivers.c tests/mipmap/errors.c tests/mipmap/properties.c tests/mipmap/ranges.c \
	tests/mipmap/sizes.c tests/mipmap/state.c tests/chain/chains.c tests/chain/drivers.c \
	tests/chain/errors.c tests/chain/textures.c
tests_check_old_libgl_LDADD = $(test_ldadd)
tests_check_old_libgl_LDFLAGS = $(watch_allocations) -pthread \
	-Wl,--dynamic-list=$(srcdir)/tests/mipmap/old-libgl.list \
	-Wl,--wrap=glBindBuffer,--wrap=glGenerateMipmap,--wrap=glGetStringi
endif

EXTRA_DIST += tests/mipmap/side-by-side.sh
if HAVE_WINDOW
TESTS += tests/mipmap/side-by-side.sh
endif
