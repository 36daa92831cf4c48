core_sources += \
	glu/mipmap/build.c \
	glu/mipmap/chain.c \
	glu/mipmap/chain.h \
	glu/mipmap/chain_upload.c \
	glu/mipmap/check.c \
	glu/mipmap/check.h \
	glu/mipmap/context.c \
	glu/mipmap/context.h \
	glu/mipmap/fit.c \
	glu/mipmap/generator.c \
	glu/mipmap/generator.h \
	glu/mipmap/options.c \
	glu/mipmap/options.h \
	glu/mipmap/plan.c \
	glu/mipmap/plan.h \
	glu/mipmap/regenerate.c \
	glu/mipmap/scale.c \
	glu/mipmap/texture.c \
	glu/mipmap/texture.h \
	glu/mipmap/trace.c \
	glu/mipmap/trace.h \
	glu/mipmap/transfer.c \
	glu/mipmap/transfer.h
