/* Reads the environment variables HOTGLU_MIPMAP, HOTGLU_CPU and HOTGLU_DEBUG. Each holds words, in
 * either case, with commas, semicolons or white space between them. */
#include "glu/environment.h"

#include "glu/system/system.h"

#include <string.h>

#define SEPARATORS ",; \t\r\n"

struct word {
    const char *text;
    size_t length;
};

static struct environment settings = {.cpu_cap = CPU_ANY};

/* Returns the next word, and moves the cursor past it. At the end of the text, the word's length is
 * 0. */
static struct word next_word(const char **cursor)
{
    const char *const text = *cursor + strspn(*cursor, SEPARATORS);
    const size_t length = strcspn(text, SEPARATORS);
    *cursor = text + length;
    return (struct word){text, length};
}

/* Compares a word with a lower-case name, ignoring case. strncasecmp would not do, because in a
 * Turkish locale "I" is not the capital of "i". */
static bool word_is(struct word word, const char *name)
{
    if (word.length != strlen(name))
        return false;
    for (size_t i = 0; i < word.length; i++) {
        const char letter = word.text[i];
        if ((letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter) != name[i])
            return false;
    }
    return true;
}

static void complain(const char *variable, struct word word, const char *known)
{
    hg_say("%s: ignoring \"%.*s\"; the known words are %s", variable, (int)word.length, word.text,
           known);
}

static void read_mipmap(const char *cursor)
{
    for (struct word word = next_word(&cursor); word.length; word = next_word(&cursor)) {
        if (word_is(word, "srgb"))
            settings.srgb = true;
        else if (word_is(word, "alpha"))
            settings.alpha = true;
        else if (word_is(word, "coverage"))
            settings.coverage = true;
        else if (word_is(word, "npot"))
            settings.npot = true;
        else if (word_is(word, "sharp"))
            settings.sharp = true;
        else
            complain("HOTGLU_MIPMAP", word, "srgb, alpha, coverage, npot, sharp");
    }
}

static void read_cpu(const char *cursor)
{
    static const char *const names[] = {
        [CPU_C] = "c",       [CPU_SSE2] = "sse2", [CPU_SSSE3] = "ssse3",
        [CPU_AVX2] = "avx2", [CPU_NEON] = "neon", [CPU_WASM] = "wasm"};
    const struct word word = next_word(&cursor);
    for (enum cpu cpu = CPU_C; cpu < CPU_ANY; cpu++)
        if (word_is(word, names[cpu]))
            settings.cpu_cap = cpu;
    if (word.length && settings.cpu_cap == CPU_ANY)
        complain("HOTGLU_CPU", word, "c, sse2, ssse3, avx2, neon, wasm");
}

static bool wants_debugging(void)
{
    const char *cursor = hg_variable("HOTGLU_DEBUG");
    const struct word word = next_word(&cursor);
    return word.length && !word_is(word, "0") && !word_is(word, "no") && !word_is(word, "off") &&
           !word_is(word, "false");
}

/* Under HOTGLU_DEBUG, prints a line as the library is loaded. A user then sees that hotglu is in
 * use, whichever functions the program calls. The settings are not stored yet, since a program may
 * set the variables itself before its first call. */
__attribute__((constructor)) static void announce(void)
{
    if (wants_debugging())
        hg_say("in use as this program's GLU");
}

static void read_settings(void)
{
    read_mipmap(hg_variable("HOTGLU_MIPMAP"));
    read_cpu(hg_variable("HOTGLU_CPU"));
    settings.debug = wants_debugging();
}

const struct environment *hg_environment(void)
{
    static struct once once;
    hg_once(&once, read_settings);
    return &settings;
}
