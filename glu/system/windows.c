/* Implements system.h for Windows, using only kernel32. It also defines gluErrorUnicodeStringEXT,
 * which only Microsoft's GLU has. */
#include "glu/system/system.h"

#ifdef _WIN32
#include <windows.h>

#include "glu/api.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { NOT_RUN, RUNNING, DONE };
enum { LINE_SIZE = 640, VALUE_SIZE = 32768, MOST_ERRORS = 64, ERROR_TEXT_SIZE = 96 };

void hg_once(struct once *once, void (*function)(void))
{
    for (long state; (state = atomic_load_explicit(&once->state, memory_order_acquire)) != DONE;) {
        if (state == RUNNING) {
            Sleep(1);
        } else if (atomic_compare_exchange_strong(&once->state, &state, RUNNING)) {
            function();
            atomic_store_explicit(&once->state, DONE, memory_order_release);
        }
    }
}

/* getenv is not used, because it misses variables that the program sets through another C
 * runtime. */
const char *hg_variable(const char *name)
{
    static char value[VALUE_SIZE];
    const DWORD length = GetEnvironmentVariableA(name, value, sizeof value);
    return length > 0 && length < sizeof value ? value : "";
}

static BOOL write_text(HANDLE file, const char *text)
{
    DWORD written;
    return file && file != INVALID_HANDLE_VALUE &&
           WriteFile(file, text, (DWORD)strlen(text), &written, NULL);
}

static void append_to_log(const char *text)
{
    static const WCHAR name[] = L"hotglu.log";
    WCHAR path[MAX_PATH + ARRAYSIZE(name)];
    const DWORD length = GetTempPathW(MAX_PATH, path);
    if (length == 0 || length >= MAX_PATH)
        return;
    memcpy(path + length, name, sizeof name);
    HANDLE file = CreateFileW(path, FILE_APPEND_DATA, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL,
                              OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL, NULL);
    write_text(file, text);
    if (file != INVALID_HANDLE_VALUE)
        CloseHandle(file);
}

/* A program with no console has no standard error, so its lines go to %TEMP%\hotglu.log. */
void hg_say(const char *text, ...)
{
    char line[LINE_SIZE], whole[LINE_SIZE + sizeof "hotglu: \r\n"];
    va_list arguments;
    va_start(arguments, text);
    vsnprintf(line, sizeof line, text, arguments);
    va_end(arguments);
    snprintf(whole, sizeof whole, "hotglu: %s\r\n", line);
    OutputDebugStringA(whole);
    if (!write_text(GetStdHandle(STD_ERROR_HANDLE), whole))
        append_to_log(whole);
}

int64_t hg_microseconds(void)
{
    LARGE_INTEGER now, frequency;
    QueryPerformanceCounter(&now);
    QueryPerformanceFrequency(&frequency);
    const int64_t ticks = now.QuadPart, second = frequency.QuadPart;
    return ticks / second * 1000000 + ticks % second * 1000000 / second;
}

/* The entries after the last error have no text. */
static struct {
    GLenum error;
    wchar_t text[ERROR_TEXT_SIZE];
} wide_errors[MOST_ERRORS];

static void widen_errors(void)
{
    size_t count = 0;
    for (GLenum error = 0; error <= GLU_INVALID_OPERATION && count < MOST_ERRORS; error++) {
        const GLubyte *const text = gluErrorString(error);
        if (!text)
            continue;
        wide_errors[count].error = error;
        for (size_t i = 0; text[i] && i < ERROR_TEXT_SIZE - 1; i++)
            wide_errors[count].text[i] = text[i];
        count++;
    }
}

EXPORT const wchar_t *GLAPIENTRY gluErrorUnicodeStringEXT(GLenum error)
{
    static struct once once;
    hg_once(&once, widen_errors);
    for (size_t i = 0; i < MOST_ERRORS && wide_errors[i].text[0]; i++)
        if (wide_errors[i].error == error)
            return wide_errors[i].text;
    return NULL;
}
#endif
