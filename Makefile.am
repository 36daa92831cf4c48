ACLOCAL_AMFLAGS = -I build-aux/m4

AM_CPPFLAGS = -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I$(srcdir)/include -I$(srcdir) $(GL_CFLAGS)
# Contraction into fused multiply-adds would make results depend on the CPU.
AM_CFLAGS = -std=c11 -ffp-contract=off -fno-math-errno \
	-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	$(CLANG_WARNINGS) $(WERROR)

# libGLU.a holds the shared library's objects, so libtool need not compile a second set.
AM_LIBTOOLFLAGS = --tag=disable-static

# The included files add to these.
core_sources =
bin_PROGRAMS =
bin_SCRIPTS =
noinst_PROGRAMS =
check_PROGRAMS =
check_LTLIBRARIES =
EXTRA_PROGRAMS =
dist_man_MANS =
TESTS =
EXTRA_DIST = LICENSE README.md build.sh debian docs scripts
CLEANFILES = $(EXTRA_PROGRAMS)

include glu/local.mk
include conformance/local.mk
include examples/local.mk
if LAUNCHER
include tools/local.mk
endif
include tests/local.mk
