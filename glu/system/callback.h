/* CALL_BACK calls one of the program's callbacks. On 32-bit Windows a callback should be __stdcall,
 * which means that it takes its own arguments off the stack. Many old programs forget to declare
 * that, and other GLUs survive it. So there the call goes through a function that restores the
 * stack whichever convention the callback has. */
#ifndef HOTGLU_SYSTEM_CALLBACK_H
#define HOTGLU_SYSTEM_CALLBACK_H

#if defined(_WIN32) && defined(__i386__)
/* Calls `function` with up to five arguments, each of which is an integer or a pointer. */
void hg_call_back(void (*function)(void), ...);
#define CALL_BACK(function, ...) hg_call_back((void (*)(void))(function), ##__VA_ARGS__)
#else
#define CALL_BACK(function, ...) (function)(__VA_ARGS__)
#endif

#endif
