ACLOCAL_AMFLAGS = -I build-aux/m4

AM_CPPFLAGS = -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I$(srcdir)/include -I$(srcdir) $(GL_CFLAGS)
# Contraction into fused multiply-adds would make results depend on the CPU.
AM_CFLAGS = -std=c11 -ffp-contract=off -fno-math-errno \
	-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	$(CLANG_WARNINGS) $(WERROR)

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
EXTRA_DIST = LICENSE README.md build.sh docs scripts
CLEANFILES = $(EXTRA_PROGRAMS)

include glu/local.mk
include conformance/local.mk
include examples/local.mk
include tools/local.mk
include tests/local.mk

# libtool cannot install into a path with a space, and would add a .la file that nobody wants.
# pkglibdir is for hotglu-run's LD_LIBRARY_PATH, where libdir would hide a program's other libraries.
library_links = libGLU.so.1 libGLU.so
install-exec-local: libGLU.la
	$(MKDIR_P) "$(DESTDIR)$(libdir)"
	. ./libGLU.la && test -z "$$old_library" || $(INSTALL_DATA) .libs/libGLU.a "$(DESTDIR)$(libdir)"
	set -e; . ./libGLU.la; set x $$library_names; test -n "$$2" || exit 0; \
	$(INSTALL_PROGRAM) ".libs/$$2" "$(DESTDIR)$(libdir)"; \
	$(MKDIR_P) "$(DESTDIR)$(pkglibdir)"; \
	for link in $(library_links); do \
		ln -sf "$$2" "$(DESTDIR)$(libdir)/$$link"; \
		ln -sf "../$$2" "$(DESTDIR)$(pkglibdir)/$$link"; \
	done

uninstall-local: libGLU.la
	. ./libGLU.la && for file in $$library_names $$old_library $(library_links:%=$(PACKAGE)/%); do \
		rm -f "$(DESTDIR)$(libdir)/$$file"; \
	done
	test ! -d "$(DESTDIR)$(pkglibdir)" || rmdir "$(DESTDIR)$(pkglibdir)"
