/* Calls a function of the program's. On 32-bit Windows a callback should be __stdcall, and take its
 * arguments off the stack. Many old programs forget to say so, and other GLUs survive that. So
 * there the call goes through a function that puts the stack back whichever kind it is. */
#ifndef HOTGLU_SYSTEM_CALLBACK_H
#define HOTGLU_SYSTEM_CALLBACK_H

#if defined(_WIN32) && defined(__i386__)
/* It takes up to five arguments, each an integer or a pointer. */
void hg_call_back(void (*function)(void), ...);
#define CALL_BACK(function, ...) hg_call_back((void (*)(void))(function), ##__VA_ARGS__)
#else
#define CALL_BACK(function, ...) (function)(__VA_ARGS__)
#endif

#endif
