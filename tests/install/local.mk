AM_TESTS_ENVIRONMENT += export MAKE='$(MAKE)' NM='$(NM)' OBJDUMP='$(OBJDUMP)' \
	GL_CFLAGS='$(GL_CFLAGS)' bindir='$(bindir)' libdir='$(libdir)' \
	cross_compiling='$(cross_compiling)';

TESTS += tests/install/headers.sh tests/install/run.sh
EXTRA_DIST += tests/install/common.sh tests/install/exports.sh tests/install/headers.sh \
	tests/install/run.sh

# For ./build.sh package.
EXTRA_DIST += tests/install/package.sh tests/install/programs
