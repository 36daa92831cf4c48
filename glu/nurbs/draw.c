/* Sets up what drawing a shape needs, and hands it to the trimmed or the untrimmed path. */
#include "glu/nurbs/draw.h"

#include "glu/nurbs/cells.h"
#include "glu/nurbs/patches.h"

void hg_shape_free(struct shape *shape)
{
    for (size_t kind = 0; kind < MAP_KINDS; kind++)
        hg_spline_free(&shape->maps[kind]);
    for (size_t i = 0; i < shape->piece_count; i++)
        hg_spline_free(&shape->pieces.at[i].spline);
    free(shape->pieces.at);
    *shape = (struct shape){0};
}

static GLenum draw_net(const struct settings *settings, const struct shape *shape, struct net *net,
                       bool is_surface)
{
    struct sampler sampler;
    struct output output;
    const bool can_sample =
        hg_sampler_init(&sampler, settings, net, is_surface, shape->piece_count > 0);
    GLenum error = GLU_OUT_OF_MEMORY;
    if (hg_output_open(&output, settings, net, is_surface) && can_sample)
        error = shape->piece_count ? hg_draw_trimmed(&output, &sampler, net, shape)
                                   : hg_draw_untrimmed(&output, &sampler, net);
    hg_output_close(&output);
    hg_sampler_free(&sampler);
    return error;
}

GLenum hg_nurbs_draw(const struct settings *settings, const struct shape *shape, bool is_surface)
{
    if (!HAS_ALL_GL1 && settings->mode == GLU_NURBS_RENDERER) {
        hg_say_needs_gl1("drawing NURBS");
        return GLU_INCOMPATIBLE_GL_VERSION;
    }
    struct net net;
    GLenum error = hg_net_init(&net, shape->maps) ? 0 : GLU_OUT_OF_MEMORY;
    if (!error && net.span_count[U])
        error = draw_net(settings, shape, &net, is_surface);
    hg_net_free(&net);
    return error;
}
