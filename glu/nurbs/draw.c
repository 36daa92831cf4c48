/* Draws one finished curve or surface. It sets up the Bézier form, the sampler and the output, and
 * then calls cells.c if the shape has trims, or patches.c if it has none. docs/design/nurbs.md
 * gives an overview of the steps. */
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

static GLenum draw_form(const struct settings *settings, const struct shape *shape,
                        struct bezier_form *form, bool is_surface)
{
    struct sampler sampler;
    struct output output;
    const bool can_sample =
        hg_sampler_init(&sampler, settings, form, is_surface, shape->piece_count > 0);
    const bool can_output = hg_output_open(&output, settings, form, is_surface);
    GLenum error;
    if (!can_sample || !can_output)
        error = GLU_OUT_OF_MEMORY;
    else if (shape->piece_count > 0)
        error = hg_draw_trimmed(&output, &sampler, form, shape);
    else
        error = hg_draw_untrimmed(&output, &sampler, form);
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
    struct bezier_form form;
    GLenum error = hg_bezier_form_init(&form, shape->maps) ? 0 : GLU_OUT_OF_MEMORY;
    if (!error && form.span_count[U])
        error = draw_form(settings, shape, &form, is_surface);
    hg_bezier_form_free(&form);
    return error;
}
