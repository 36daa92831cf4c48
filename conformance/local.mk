reference_sources = conformance/reference.h conformance/reference-filters.c \
	conformance/reference-pixels.c
