// Run-time errors. Each ends the program with the report that the JVM would give, and status 255.
#ifndef PT_FAILURE_H
#define PT_FAILURE_H

#include "buffer.h"

// The place of a failure that no operation of the program is to blame for.
#define PT_NOWHERE ((Place){NULL, NULL})

// Fails with a title that is formatted as by printf.
PT_COLD __attribute__((format(printf, 2, 3))) _Noreturn void pt_fail(Place at, const char *format,
                                                                     ...);

// Fails at the place of the buffer that holds the title. `help` may be NULL.
PT_COLD _Noreturn void pt_fail_saying(Buffer *title, const char *help);

PT_COLD _Noreturn void pt_fail_memory(Place at);
PT_COLD _Noreturn void pt_fail_stack_at(Place at);

// A function of the runtime that recurses calls this on each level.
static inline void pt_check_stack(Place at) {
  if (PT_UNLIKELY((uintptr_t) __builtin_frame_address(0) < pt_stack_limit)) {
    pt_fail_stack_at(at);
  }
}

#endif
