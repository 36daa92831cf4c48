/* The error and combine callbacks, which are too rare to be worth inlining. */
#include "glu/tess/callbacks.h"

typedef void(GLAPIENTRY *plain_combine)(GLdouble *, void **, GLfloat *, void **);
typedef void(GLAPIENTRY *combine_with_data)(GLdouble *, void **, GLfloat *, void **, void *);

bool hg_tess_report(GLUtesselator *tess, GLenum error, void *polygon_data)
{
    enter_callbacks(tess);
    call_with_enum(tess, ERROR_CALLBACK, error, polygon_data);
    return leave_callbacks(tess);
}

void *hg_tess_call_combine(const GLUtesselator *tess, double location[3],
                           const uint32_t vertices[4], const double weights[4], void *polygon_data)
{
    void *data[4];
    GLfloat float_weights[4];
    for (size_t i = 0; i < 4; i++) {
        data[i] = tess->vertices.at[vertices[i]].data;
        float_weights[i] = (GLfloat)weights[i];
    }

    const combine_with_data with_data = (combine_with_data)tess->with_data[COMBINE_CALLBACK];
    const plain_combine plain = (plain_combine)tess->plain[COMBINE_CALLBACK];
    void *result = NULL;
    if (with_data)
        CALL_BACK(with_data, location, data, float_weights, &result, polygon_data);
    else if (plain)
        CALL_BACK(plain, location, data, float_weights, &result);
    return result;
}
