/* This file reads the DT_NEEDED entries of an ELF file, to find the GL library among them. */
#include "tools/needed-gl.h"

#include <fcntl.h>
#include <link.h>
#include <stdint.h>
#include <unistd.h>

struct elf {
    int file;
    ElfW(Ehdr) header;
};

static bool read_at(const struct elf *elf, uint64_t offset, void *memory, size_t size)
{
    return offset <= INT64_MAX && pread(elf->file, memory, size, (off_t)offset) == (ssize_t)size;
}

/* Finds the first segment of a type. For PT_LOAD, it finds the one that holds the address. */
static bool find_segment(const struct elf *elf, uint32_t type, ElfW(Addr) address,
                         ElfW(Phdr) * segment)
{
    for (size_t i = 0; i < elf->header.e_phnum; i++)
        if (read_at(elf, elf->header.e_phoff + i * sizeof *segment, segment, sizeof *segment) &&
            segment->p_type == type &&
            (type != PT_LOAD || address - segment->p_vaddr < segment->p_filesz))
            return true;
    return false;
}

/* Finds the next dynamic entry with this tag, starting at index `*next`. */
static bool find_entry(const struct elf *elf, const ElfW(Phdr) * dynamic, int tag, size_t *next,
                       ElfW(Dyn) * entry)
{
    while (read_at(elf, dynamic->p_offset + (*next)++ * sizeof *entry, entry, sizeof *entry) &&
           entry->d_tag != DT_NULL)
        if (entry->d_tag == tag)
            return true;
    return false;
}

static bool find_gl(const struct elf *elf, struct needed_gl *needed)
{
    ElfW(Phdr) dynamic, load;
    ElfW(Dyn) entry;
    if (!find_segment(elf, PT_DYNAMIC, 0, &dynamic) ||
        !find_entry(elf, &dynamic, DT_STRTAB, &(size_t){0}, &entry) ||
        !find_segment(elf, PT_LOAD, entry.d_un.d_ptr, &load))
        return false;
    const uint64_t strings = entry.d_un.d_ptr - load.p_vaddr + load.p_offset;
    needed->has_own_path = find_entry(elf, &dynamic, DT_RPATH, &(size_t){0}, &entry) ||
                           find_entry(elf, &dynamic, DT_RUNPATH, &(size_t){0}, &entry);
    for (size_t next = 0; find_entry(elf, &dynamic, DT_NEEDED, &next, &entry);)
        if (read_at(elf, strings + entry.d_un.d_val, needed->name, NAME_SIZE) &&
            memchr(needed->name, '\0', NAME_SIZE) && is_gl(needed->name))
            return true;
    return false;
}

bool read_needed_gl(const char *path, struct needed_gl *needed)
{
    struct elf elf = {.file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK)};
    if (elf.file < 0)
        return false;
    const bool suits =
        read_at(&elf, 0, &elf.header, sizeof elf.header) &&
        memcmp(elf.header.e_ident, ELFMAG, SELFMAG) == 0 &&
        elf.header.e_ident[EI_CLASS] == (sizeof(void *) == 8 ? ELFCLASS64 : ELFCLASS32);
    if (!suits || !find_gl(&elf, needed))
        *needed = (struct needed_gl){0};
    close(elf.file);
    return suits;
}
