core_sources += glu/system/gl.c glu/system/gl.h glu/system/gl1.c glu/system/gl1.h glu/system/headers.h
core_sources += glu/system/compiler.h glu/system/emulation.c glu/system/posix.c glu/system/system.h \
	glu/system/windows.c
core_sources += glu/system/apple.h glu/system/callback.c glu/system/callback.h
EXTRA_DIST += glu/system/exports.awk glu/system/glu32.rc
core_sources += glu/system/memory.c glu/system/memory.h glu/system/traps.h
