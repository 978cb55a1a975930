// The calls in progress, as the collector and the report of a failure see them.
//
// A function that makes calls keeps a Frame on the C stack. Before each call it notes there the
// Site of that call, and passes the frame's address as the first argument. The references that it
// needs after a call that may collect are kept right behind the Frame: these are its roots.
#ifndef PT_FRAME_H
#define PT_FRAME_H

#include "value.h"

// An operation that can call or fail. Its texts are offsets into its unit's `descriptions`, where
// 0 means that there is none.
typedef struct Site {
  uint32_t roots;     // how many of the frame's roots are in use here
  uint32_t function;  // none if the operation is the compiler's own, and shows in no trace
  uint32_t position;  // FILE:LINE:COLUMN; none in a library
  uint32_t line;      // the first row of the excerpt
  uint32_t marks;     // its other rows
} Site;

typedef struct Frame {
  struct Frame *caller;
  uintptr_t site;  // the collector sets its lowest bit: see roots.c
} Frame;

// A value in a frame. To C this is another type than Value, so the C compiler knows that no store
// into an object changes a root, and can keep roots in registers between two calls.
typedef long long Root;

// Where an operation that can fail stands, and the calls that led there.
typedef struct Place {
  Frame *caller;
  const Site *site;
} Place;

// What a unit hands to the runtime before the program starts.
typedef struct Unit {
  const Site *sites;
  size_t site_count;
  const char *descriptions;
  Text *texts;            // up to one without bytes
  Value *const *globals;  // up to a NULL
  struct Unit *next;
} Unit;

extern Unit *pt_units;
void pt_add_unit(Unit *unit);

// The stack grows down from its base. A frame below the limit means that it is used up.
extern uintptr_t pt_stack_base;
extern uintptr_t pt_stack_limit;

PT_COLD _Noreturn void pt_fail_stack(Frame *caller);
PT_COLD _Noreturn void pt_fail_division(Place at);

// Puts a function's frame on top of its caller's. It is done before the first call on each path.
PT_INLINE void pt_link(Frame *frame, Frame *caller) {
  if (PT_UNLIKELY((uintptr_t) caller < pt_stack_limit)) {
    pt_fail_stack(caller);
  }
  frame->caller = caller;
}

PT_INLINE Place pt_place_of(const Frame *frame) {
  return (Place){frame->caller, (const Site *) (frame->site & ~(uintptr_t) 1)};
}

PT_INLINE int64_t Checks_divisor(Place at, int64_t divisor) {
  if (PT_UNLIKELY(divisor == 0)) {
    pt_fail_division(at);
  }
  return divisor;
}

// For a debugger's sake a root can be a C variable. The frame then holds its address, marked by 2.
enum { PT_INDIRECT = 2 };
#define PT_ADDRESS_OF(variable) ((Value) & (variable) + PT_INDIRECT)
#define PT_VARIABLE(root) (*(Value *) ((root) - PT_INDIRECT))

// The vocabulary of generated code, which calls its frame `F` and its table of sites `Sites`.
#define PT_AT(caller, number) ((Place){caller, &Sites[number]})
#define PT_FROM(number) (F.head.site = (uintptr_t) &Sites[number], &F.head)

#define PT_ADD_UNIT                                                                        \
  static Unit This = {Sites, sizeof Sites / sizeof(Site), Descriptions, Texts, Globals, NULL}; \
  __attribute__((constructor)) static void Start(void) {                                   \
    pt_add_unit(&This);                                                                    \
  }

// A program need not use all that it defines.
#define PT_SPARE __attribute__((unused))

// Marks a function that is not worth the time that optimising it would take.
#if defined __clang__
#define PT_PLAIN __attribute__((optnone, noinline))
#else
#define PT_PLAIN __attribute__((optimize("O0")))
#endif

#endif
