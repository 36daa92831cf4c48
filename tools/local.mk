bin_SCRIPTS += tools/hotglu-run
dist_man_MANS += tools/hotglu-run.1
EXTRA_DIST += tools/hotglu-run.in
CLEANFILES += tools/hotglu-run

# Checked at every make, since `make install libdir=...` can change it.
tools/hotglu-run: $(srcdir)/tools/hotglu-run.in always
	@$(MKDIR_P) tools && \
	text=`sed -e 's|[@]bindir@|$(bindir)|' -e 's|[@]pkglibdir@|$(pkglibdir)|' \
		-e 's|[@]PACKAGE_VERSION@|$(PACKAGE_VERSION)|' $(srcdir)/tools/hotglu-run.in` && \
	if test "$$text" != "`cat $@ 2>/dev/null`"; then printf '%s\n' "$$text" >$@; chmod +x $@; fi
