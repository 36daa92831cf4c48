core_sources += glu/api.h glu/environment.c glu/environment.h glu/strings.c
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
libcore_la_CPPFLAGS = $(AM_CPPFLAGS) -DHAVE_SECURE_GETENV=$(HAVE_SECURE_GETENV)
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
CLEANFILES += glu32.def glu32.dll libglu32.dll.a
glu32.dll: libcore.la
	$(AM_V_CCLD)$(CC) $(CFLAGS) $(LDFLAGS) -shared -static-libgcc -o $@ -Wl,--kill-at \
		-Wl,--whole-archive .libs/libcore.a -Wl,--no-whole-archive $(GL_LIBS)

# A 32-bit program links with gluSphere@20, and must import gluSphere.
libglu32.dll.a: libcore.la
	$(AM_V_GEN){ echo EXPORTS && $(NM) -g .libs/libcore.a | \
		$(SED) -n -e 's/.* T _*\(glu\)/\1/p' -e 's/.* T _*\(hotglu_\)/\1/p'; } >glu32.def && \
	$(DLLTOOL) --kill-at --input-def glu32.def --dllname glu32.dll --output-lib $@
else
# It is installed by the rules below. -rpath only tells libtool to make a shared library.
noinst_LTLIBRARIES += libGLU.la
libGLU_la_SOURCES =
# Without AM_LIBTOOLFLAGS, so that the archive is made too.
libGLU_la_LIBTOOLFLAGS =
libGLU_la_LIBADD = libcore.la $(GL_LIBS)
# libGLU.so.1.3.2: ldconfig points libGLU.so.1 at it when it shares a folder with Mesa's 1.3.1.
libGLU_la_LDFLAGS = -version-number 1:3:2 -no-undefined -rpath /usr/lib $(link_old_libdl)
EXTRA_libGLU_la_DEPENDENCIES = $(old_libdl)

# libtool cannot install into a path with a space, and would add a .la file that nobody wants.
# pkglibdir is for hotglu-run's LD_LIBRARY_PATH, where libdir would hide a program's other libraries.
library_links = libGLU.so.1 libGLU.so
install-exec-local: libGLU.la hotglu-audit.la
	$(MKDIR_P) "$(DESTDIR)$(libdir)"
	. ./libGLU.la && test -z "$$old_library" || $(INSTALL_DATA) .libs/libGLU.a "$(DESTDIR)$(libdir)"
	set -e; . ./libGLU.la; set x $$library_names; test -n "$$2" || exit 0; \
	$(INSTALL_PROGRAM) ".libs/$$2" "$(DESTDIR)$(libdir)"; \
	$(MKDIR_P) "$(DESTDIR)$(pkglibdir)"; \
	$(INSTALL_PROGRAM) .libs/hotglu-audit.so "$(DESTDIR)$(pkglibdir)"; \
	for link in $(library_links); do \
		ln -sf "$$2" "$(DESTDIR)$(libdir)/$$link"; \
		ln -sf "../$$2" "$(DESTDIR)$(pkglibdir)/$$link"; \
	done
if I386
	case "$(libdir)" in \
	*/i386-linux-gnu | */i386-linux-gnu/) other=x86_64-linux-gnu ;; \
	*/lib32 | */lib32/) other=lib ;; \
	*) other=lib64 ;; esac; \
	test ! -d "$(DESTDIR)$(pkglibdir)" || \
		$(SHELL) $(srcdir)/tools/link-cpus.sh "$(DESTDIR)$(pkglibdir)" "../../$$other/$(PACKAGE)"
endif

uninstall-local: libGLU.la
	. ./libGLU.la && for file in $$library_names $$old_library $(library_links:%=$(PACKAGE)/%); do \
		rm -f "$(DESTDIR)$(libdir)/$$file"; \
	done
	rm -f "$(DESTDIR)$(pkglibdir)"/hotglu-audit.*
	test ! -d "$(DESTDIR)$(pkglibdir)" || rmdir "$(DESTDIR)$(pkglibdir)"
endif

glincludedir = $(includedir)/GL
glinclude_HEADERS = include/GL/glu.h include/GL/hotglu.h
pkgconfig_DATA = glu.pc
