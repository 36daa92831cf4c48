/* This program has no console. It sets HOTGLU_DEBUG through Windows and not through the C runtime,
 * and makes two calls. */
#ifdef _WIN32
#include <GL/hotglu.h>

int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, char *arguments, int show)
{
    (void)instance, (void)previous, (void)arguments, (void)show;
    /* Wine hands a program the streams of the shell, and Windows does not. */
    SetStdHandle(STD_ERROR_HANDLE, NULL);
    SetEnvironmentVariableA("HOTGLU_DEBUG", "1");
    const hotglu_image image = {64, 32, GL_RGBA, GL_UNSIGNED_BYTE, NULL, 0};
    hotglu_chain chain;
    const GLint error = hotglu_plan(&image, NULL, &chain);
    return error ? error : hotglu_plan(&image, NULL, &chain);
}
#endif
