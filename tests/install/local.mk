AM_TESTS_ENVIRONMENT += export MAKE='$(MAKE)' NM='$(NM)' OBJDUMP='$(OBJDUMP)' \
	CPPFLAGS='$(CPPFLAGS)' GL_CFLAGS='$(GL_CFLAGS)' bindir='$(bindir)' libdir='$(libdir)' \
	cross_compiling='$(cross_compiling)';

TESTS += tests/install/flags.sh tests/install/versions.sh
EXTRA_DIST += tests/install/flags.sh tests/install/versions.sh
TESTS += tests/install/exports.sh tests/install/headers.sh tests/install/run.sh
EXTRA_DIST += tests/install/common.sh tests/install/exports.sh tests/install/headers.sh \
	tests/install/run.sh
host_tests = tests/install/build-sh.sh tests/install/bundled-or-not.sh tests/install/hosts.sh \
	tests/install/launchers.sh
TESTS += $(host_tests)
EXTRA_DIST += $(host_tests) tests/install/games.sh

if HAVE_CHECK
if I386
check_PROGRAMS += tests/check-stack
TESTS += tests/check-stack
tests_check_stack_SOURCES = tests/install/stack.c
tests_check_stack_LDADD = $(test_ldadd) $(GL_LIBS)
tests_check_stack_LDFLAGS = $(test_ldflags)
endif
endif

# For commands of build.sh.
EXTRA_DIST += tests/es tests/every-export tests/web tests/windows
EXTRA_DIST += tests/install/deb.sh tests/install/package.sh tests/install/programs \
	tests/install/old-glibc.sh tests/install/other-systems.sh \
	tests/install/vendored.sh tests/install/word-sizes.sh
