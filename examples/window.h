/* These helpers open a window and report failures. They call no GLU function, so a program that
 * loads its GLU at run time can use them too. */
#ifndef EXAMPLES_WINDOW_H
#define EXAMPLES_WINDOW_H

/* Prints the reason, and exits. */
_Noreturn void give_up(const char *reason);

/* Makes the context of a hidden window current, and binds a new 2D texture. Exits if that fails. */
void open_context_and_bind_texture(void);

#endif
