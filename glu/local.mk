core_sources += glu/api.h glu/environment.c glu/environment.h glu/min-max.h glu/strings.c
include glu/geometry/local.mk
include glu/image/local.mk
include glu/mipmap/local.mk
include glu/nurbs/local.mk
include glu/system/local.mk
include glu/tess/local.mk

# The whole library but for GL, so that tests can reach inside it and supply a GL of their own.
noinst_LTLIBRARIES = libcore.la
libcore_la_SOURCES = $(core_sources)
# The two after -fvisibility let GCC vectorise the general image path at -O2; they change no result.
libcore_la_CFLAGS = $(AM_CFLAGS) -fvisibility=hidden -ftree-vectorize -fno-trapping-math \
	$(WINDOWS_CFLAGS)
libcore_la_CPPFLAGS = $(AM_CPPFLAGS) $(GL_DEFINES) -DHAVE_SECURE_GETENV=$(HAVE_SECURE_GETENV)
libcore_la_LIBADD = -lm $(DL_LIBS)

EXTRA_DIST += tools/old-libdl.c
if OLD_LIBDL
old_libdl = tools/old-libdl.so
link_old_libdl = -Wl,$(old_libdl)
CLEANFILES += tools/old-libdl.so
tools/old-libdl.so: $(srcdir)/tools/old-libdl.c
	$(AM_V_CCLD)$(MKDIR_P) tools && \
	$(CC) -shared -fPIC -nostdlib -Wl,-soname,libdl.so.2 -o $@ $(srcdir)/tools/old-libdl.c
endif

if WINDOWS
# The names are Microsoft's, with no "lib" and no @8, and libtool has no way to ask for that.
bin_SCRIPTS += glu32.dll
importdir = $(libdir)
import_DATA = libglu32.dll.a
CLEANFILES += glu32.def glu32.dll glu32-version.o libglu32.dll.a
glu32.dll: libcore.la glu32.def glu32-version.o
	$(AM_V_CCLD)$(CC) $(CFLAGS) $(LDFLAGS) -shared -static-libgcc -o $@ -Wl,--kill-at glu32.def \
		glu32-version.o -Wl,--whole-archive .libs/libcore.a -Wl,--no-whole-archive $(GL_LIBS)

glu32.def: libcore.la $(srcdir)/glu/system/exports.awk
	$(AM_V_GEN)$(NM) -g .libs/libcore.a | \
		$(SED) -n -e 's/.* T _*\(glu\)/\1/p' -e 's/.* T _*\(hotglu_\)/\1/p' | LC_ALL=C sort | \
		$(AWK) -f $(srcdir)/glu/system/exports.awk >$@

glu32-version.o: $(srcdir)/glu/system/glu32.rc config.h
	$(AM_V_GEN)$(WINDRES) -I. -DVERSION_NUMBERS=`echo $(PACKAGE_VERSION) | tr . ,`,0 \
		$(srcdir)/glu/system/glu32.rc $@

# A 32-bit program links with gluSphere@20, and must import gluSphere.
libglu32.dll.a: glu32.def
	$(AM_V_GEN)$(DLLTOOL) --kill-at --input-def glu32.def --dllname glu32.dll --output-lib $@
else
# It is installed by the rules below. -rpath tells libtool to make a shared library, and only on
# macOS does the folder matter.
if MACOS
library_home = $(libdir)
else
library_home = /usr/lib
endif
noinst_LTLIBRARIES += libGLU.la
libGLU_la_SOURCES =
# Without AM_LIBTOOLFLAGS, so that the archive is made too.
libGLU_la_LIBTOOLFLAGS =
libGLU_la_LIBADD = libcore.la $(GL_LIBS)
# libGLU.so.1.3.2: ldconfig points libGLU.so.1 at it when it shares a folder with Mesa's 1.3.1.
libGLU_la_LDFLAGS = -version-number 1:3:2 -no-undefined -rpath $(library_home) $(link_old_libdl)
EXTRA_libGLU_la_DEPENDENCIES = $(old_libdl)

# libtool cannot install into a path with a space, and would add a .la file that nobody wants.
# Its first name for the library is the file's, and the others are links.
find_library_names = . ./libGLU.la; test -n "$$library_names" || exit 0; \
	set x $$library_names; file=$$2; shift 2
install-exec-local: libGLU.la $(audit_module)
	$(MKDIR_P) "$(DESTDIR)$(libdir)"
	. ./libGLU.la && test -z "$$old_library" || $(INSTALL_DATA) .libs/libGLU.a "$(DESTDIR)$(libdir)"
	set -e; $(find_library_names); \
	$(INSTALL_PROGRAM) ".libs/$$file" "$(DESTDIR)$(libdir)"; \
	for link; do test "$$link" = "$$file" || ln -sf "$$file" "$(DESTDIR)$(libdir)/$$link"; done
if LAUNCHER
# pkglibdir is for hotglu-run's LD_LIBRARY_PATH, where libdir would hide a program's other libraries.
	set -e; $(find_library_names); \
	$(MKDIR_P) "$(DESTDIR)$(pkglibdir)"; \
	$(INSTALL_PROGRAM) .libs/hotglu-audit.so "$(DESTDIR)$(pkglibdir)"; \
	for link; do ln -sf "../$$file" "$(DESTDIR)$(pkglibdir)/$$link"; done
endif
if I386
	case "$(libdir)" in \
	*/i386-linux-gnu | */i386-linux-gnu/) other=x86_64-linux-gnu ;; \
	*/lib32 | */lib32/) other=lib ;; \
	*) other=lib64 ;; esac; \
	test ! -d "$(DESTDIR)$(pkglibdir)" || \
		$(SHELL) $(srcdir)/tools/link-cpus.sh "$(DESTDIR)$(pkglibdir)" "../../$$other/$(PACKAGE)"
endif

uninstall-local: libGLU.la
	. ./libGLU.la && for file in $$library_names $$old_library; do \
		rm -f "$(DESTDIR)$(libdir)/$$file" "$(DESTDIR)$(pkglibdir)/$$file"; \
	done
	rm -f "$(DESTDIR)$(pkglibdir)"/hotglu-audit.*
	test ! -d "$(DESTDIR)$(pkglibdir)" || rmdir "$(DESTDIR)$(pkglibdir)"
endif

glincludedir = $(includedir)/GL
glinclude_HEADERS = include/GL/glu.h include/GL/hotglu.h
pkgconfig_DATA = glu.pc
