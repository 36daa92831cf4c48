bin_SCRIPTS += tools/hotglu-run
dist_man_MANS += tools/hotglu-run.1
EXTRA_DIST += tools/hotglu-run.in tools/link-cpus.sh
CLEANFILES += tools/hotglu-run

# In the top folder, so that it is built beside the library. It is installed with that, and for the
# same reason not by libtool.
audit_module = hotglu-audit.la
noinst_LTLIBRARIES += hotglu-audit.la
hotglu_audit_la_SOURCES = tools/audit.c tools/needed-gl.c tools/needed-gl.h
hotglu_audit_la_LDFLAGS = -module -avoid-version -rpath /usr/lib $(link_old_libdl)
hotglu_audit_la_LIBADD = $(DL_LIBS)
EXTRA_hotglu_audit_la_DEPENDENCIES = $(old_libdl)

# Checked at every make, since `make install libdir=...` can change it. It is replaced whole, as
# another test may be running it.
tools/hotglu-run: $(srcdir)/tools/hotglu-run.in hotglu-audit.la always
	@$(MKDIR_P) tools && \
	text=`sed -e 's|[@]bindir@|$(bindir)|' -e 's|[@]pkglibdir@|$(pkglibdir)|' \
		-e 's|[@]PACKAGE_VERSION@|$(PACKAGE_VERSION)|' $(srcdir)/tools/hotglu-run.in` && \
	if test "$$text" != "`cat $@ 2>/dev/null`"; then \
		printf '%s\n' "$$text" >$@.$$$$ && chmod +x $@.$$$$ && mv -f $@.$$$$ $@; fi
