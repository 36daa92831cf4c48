/* This file reads a baseline or a case list, which has one name of a case on each line. People
 * write these files, so any encoding and line ending that an editor or shell produces is accepted.
 * Names are ASCII, so the encoding need not be guessed: any other character must be a space or be
 * in a comment. */
#include "conformance/run/runner.h"

#include <errno.h>
#include <string.h>

enum { LARGEST_FILE = 1 << 22 };

static const char spaces[] = " \t\f\v";

/* Returns the file's bytes, with room for one more after them. They last until the next call. */
static uint8_t *read_file(const char *path, const char *noun, size_t *size)
{
    static uint8_t bytes[LARGEST_FILE];
    FILE *const file = fopen(path, "rbe");
    *size = file ? fread(bytes, 1, LARGEST_FILE, file) : 0;
    if (!file || ferror(file))
        give_up("cannot read the %s %s: %s.\n--list and --write-baseline make such files.", noun,
                path, strerror(errno));
    if (*size == LARGEST_FILE)
        give_up("%s is too large to be a %s.", path, noun);
    fclose(file);
    return bytes;
}

/* If a byte-order mark shows that the text is UTF-16 or UTF-32, converts it in place to one byte
 * for each code unit. (Windows PowerShell's > writes UTF-16.) Returns the new size. */
static size_t narrow(uint8_t *bytes, size_t size)
{
    static const struct {
        const char *mark;
        size_t width;
        bool big_endian;
    } encodings[] = {{"\xff\xfe\0\0", 4, false},
                     {"\0\0\xfe\xff", 4, true},
                     {"\xff\xfe", 2, false},
                     {"\xfe\xff", 2, true}};
    for (size_t i = 0; i < COUNT(encodings); i++) {
        const size_t width = encodings[i].width;
        if (size < width || memcmp(bytes, encodings[i].mark, width) != 0)
            continue;
        for (size_t unit = 0; unit < size / width; unit++) {
            uint32_t code = 0;
            for (size_t k = 0; k < width; k++)
                code =
                    code << 8 | bytes[unit * width + (encodings[i].big_endian ? k : width - 1 - k)];
            bytes[unit] = code < 0x80 ? (uint8_t)code : code == 0xfeff || code == 0xa0 ? ' ' : '?';
        }
        return size / width;
    }
    return size;
}

/* Replaces invisible characters with spaces. A byte-order mark can be in the middle of two joined
 * files, a no-break space comes with text copied from a web page, and DOS ends a file with
 * Ctrl-Z. */
static void blank_invisibles(char *text)
{
    static const char *const invisibles[] = {"\xef\xbb\xbf", "\xc2\xa0", "\x1a"};
    for (size_t i = 0; i < COUNT(invisibles); i++)
        for (char *at = text; (at = strstr(at, invisibles[i]));)
            memset(at, ' ', strlen(invisibles[i]));
}

static char *read_text(const char *path, const char *noun)
{
    size_t size;
    uint8_t *const bytes = read_file(path, noun, &size);
    size = narrow(bytes, size);
    if (memchr(bytes, 0, size))
        give_up("%s is not text, or is UTF-16 with no byte-order mark.\nSave it as UTF-8.", path);
    char *const text = (char *)bytes;
    text[size] = 0;
    blank_invisibles(text);
    return text;
}

static bool is_case(const char *name)
{
    size_t count;
    const struct test_case *const all = sorted_cases(&count);
    for (size_t i = 0; i < count; i++)
        if (strcmp(all[i].name, name) == 0)
            return true;
    return false;
}

static void read_line(struct names *list, char *line, const char *path, size_t number)
{
    line[strcspn(line, "#")] = 0;
    char *const name = line + strspn(line, spaces);
    size_t length = strlen(name);
    while (length && strchr(spaces, name[length - 1]))
        name[--length] = 0;
    if (name[strspn(name, NAME_CHARACTERS)]) {
        for (char *letter = name; *letter; letter++)
            if (*letter < ' ' || *letter > '~')
                *letter = '?';
        give_up("%s, line %zu: '%.80s' is not a case's name.\nGive one a line, as --list prints "
                "them, with no wildcards. A comment starts with #.",
                path, number, name);
    }
    if (!length || is_named(list, name))
        return;
    /* An unknown name is only a warning. It may be from another version of the runner, and it
     * cannot hide a failure. */
    if (!is_case(name))
        remark("%s, line %zu: there is no case %.80s.", path, number, name);
    list->names = reallocate(list->names, (list->count + 1) * sizeof *list->names);
    list->names[list->count++] = memcpy(allocate(length + 1), name, length);
}

void read_names(struct names *list, const char *path, const char *noun)
{
    char *const text = read_text(path, noun);
    size_t number = 1;
    for (char *line = text, *next; *line; line = next, number++) {
        char *const end = line + strcspn(line, "\r\n");
        next = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != 0);
        *end = 0;
        read_line(list, line, path, number);
    }
}

bool is_named(const struct names *list, const char *name)
{
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->names[i], name) == 0)
            return true;
    return false;
}
