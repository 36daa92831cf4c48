/* Defines hg_call_back for 32-bit Windows. It is in assembly, because C cannot call a function
 * without knowing its calling convention. */
#include "glu/system/callback.h"

#if defined(_WIN32) && defined(__i386__)
/* The unwinding directives let a C++ exception pass through, if the compiler unwinds by tables. */
#ifdef __GCC_HAVE_DWARF2_CFI_ASM
#define UNWINDING(text) text "\n"
#else
#define UNWINDING(text)
#endif

/* Under -fstack-protector-all, GCC would write its canary over an argument. */
#if __has_attribute(no_stack_protector)
#define BARE naked, noinline, no_stack_protector
#else
#define BARE naked, noinline, optimize("no-stack-protector")
#endif

/* This always copies five words of arguments. Any beyond the real arguments are just part of the
 * caller's stack, and the callback ignores them. The stack is aligned to 16 bytes for the call, and
 * is restored from ebp afterwards. */
/* clang-format off */
__attribute__((BARE)) void hg_call_back(__attribute__((unused)) void (*function)(void), ...)
{
    __asm__("push %ebp\n"
            UNWINDING(".cfi_def_cfa_offset 8")
            UNWINDING(".cfi_offset %ebp, -8")
            "mov %esp, %ebp\n"
            UNWINDING(".cfi_def_cfa_register %ebp")
            "and $-16, %esp\n"
            "sub $12, %esp\n"
            "pushl 28(%ebp)\n"
            "pushl 24(%ebp)\n"
            "pushl 20(%ebp)\n"
            "pushl 16(%ebp)\n"
            "pushl 12(%ebp)\n"
            "call *8(%ebp)\n"
            "leave\n"
            UNWINDING(".cfi_def_cfa %esp, 4")
            UNWINDING(".cfi_restore %ebp")
            "ret\n");
}
/* clang-format on */
#endif
