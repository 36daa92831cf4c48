core_sources += \
	glu/mipmap/chain.c \
	glu/mipmap/chain.h \
	glu/mipmap/check.c \
	glu/mipmap/check.h \
	glu/mipmap/context.c \
	glu/mipmap/context.h \
	glu/mipmap/generator.c \
	glu/mipmap/generator.h \
	glu/mipmap/glu_builders.c \
	glu/mipmap/glu_scale_image.c \
	glu/mipmap/hotglu_build.c \
	glu/mipmap/hotglu_regenerate.c \
	glu/mipmap/options.c \
	glu/mipmap/options.h \
	glu/mipmap/plan.c \
	glu/mipmap/plan.h \
	glu/mipmap/proxy.c \
	glu/mipmap/texture.c \
	glu/mipmap/texture.h \
	glu/mipmap/trace.c \
	glu/mipmap/trace.h \
	glu/mipmap/transfer.c \
	glu/mipmap/transfer.h
