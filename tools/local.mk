bin_SCRIPTS += tools/hotglu-run
dist_man_MANS += tools/hotglu-run.1
EXTRA_DIST += tools/hotglu-run.in tools/link-cpus.sh
CLEANFILES += tools/hotglu-run

# The audit module is built in the top folder, so that it lies beside the library. The rules in
# glu/local.mk install the two together, without libtool.
audit_module = hotglu-audit.la
noinst_LTLIBRARIES += hotglu-audit.la
hotglu_audit_la_SOURCES = tools/audit.c tools/needed-gl.c tools/needed-gl.h
hotglu_audit_la_LDFLAGS = -module -avoid-version -rpath /usr/lib $(link_old_libdl)
hotglu_audit_la_LIBADD = $(DL_LIBS)
EXTRA_hotglu_audit_la_DEPENDENCIES = $(old_libdl)

# The script is checked at every make, since `make install libdir=...` can change the paths in it.
# It is replaced by a rename, as another test may be running it.
tools/hotglu-run: $(srcdir)/tools/hotglu-run.in hotglu-audit.la always
	@$(MKDIR_P) tools && \
	text=`sed -e 's|[@]bindir@|$(bindir)|' -e 's|[@]pkglibdir@|$(pkglibdir)|' \
		-e 's|[@]PACKAGE_VERSION@|$(PACKAGE_VERSION)|' $(srcdir)/tools/hotglu-run.in` && \
	if test "$$text" != "`cat $@ 2>/dev/null`"; then \
		printf '%s\n' "$$text" >$@.$$$$ && chmod +x $@.$$$$ && mv -f $@.$$$$ $@; fi
