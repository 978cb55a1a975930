// Closures, calls of them, and tail calls.
//
// Tail calls follow the protocol of the JVM back end. Each is an ordinary C call that passes on
// `chain`, the number of tail calls in a row before it. A function that finds the chain too long
// defers itself and returns a marker, and the first caller of the chain then resumes it.
#ifndef PT_CLOSURE_H
#define PT_CLOSURE_H

#include "heap.h"

// More arguments than this travel in an array.
enum { PT_MOST_DIRECT = 6, PT_IN_ARRAY = -1 };

// An Entry is cast to EntryN to call it with N arguments, or to Entry1 to call it with an array.
typedef void (*Entry)(void);
typedef Value (*Entry0)(Frame *, Value, int32_t);
typedef Value (*Entry1)(Frame *, Value, Value, int32_t);
typedef Value (*Entry2)(Frame *, Value, Value, Value, int32_t);
typedef Value (*Entry3)(Frame *, Value, Value, Value, Value, int32_t);
typedef Value (*Entry4)(Frame *, Value, Value, Value, Value, Value, int32_t);
typedef Value (*Entry5)(Frame *, Value, Value, Value, Value, Value, Value, int32_t);
typedef Value (*Entry6)(Frame *, Value, Value, Value, Value, Value, Value, Value, int32_t);

// What all closures of one function share.
typedef struct Code {
  Entry entry;
  const char *name;
  int32_t direct;    // how many arguments the entry takes one by one, or PT_IN_ARRAY
  int32_t arity;     // how many parameters it has; those that a call leaves out are 0
  int32_t required;  // the fewest arguments of a call
  int32_t allowed;   // the most
  int32_t number;    // 0 until the language's runtime gives it one
} Code;

// For each number of arguments, the entry that hands them to pt_apply.
extern const Entry pt_adapters[PT_MOST_DIRECT + 1];

// Calls any value with an array of any number of arguments.
Value pt_apply(Frame *caller, Value callee, Value arguments, int32_t chain);

PT_COLD _Noreturn void pt_fail_argument_count(Place at, const char *name, int arity, int given);

// The language's runtime defines this.
PT_COLD _Noreturn void pt_fail_uncallable(Place at, Value callee);

PT_INLINE Code *pt_code(Value closure) {
  return (Code *) PT_FIELD(closure, 0);
}

PT_INLINE Value pt_new_closure(Code *code, size_t captures) {
  Value closure = pt_new(PT_HEADER(PT_CLOSURE, 1 + captures), 2 + captures);
  PT_FIELD(closure, 0) = (Value) code;
  return closure;
}

// Returns where a call of any value with `count` arguments goes.
PT_INLINE Entry pt_entry(Value callee, int count) {
  if (PT_UNLIKELY(PT_IS_INTEGER(callee)) || PT_UNLIKELY(pt_kind(callee) != PT_CLOSURE) ||
      PT_UNLIKELY(pt_code(callee)->direct != count)) {
    return pt_adapters[count];
  }
  return pt_code(callee)->entry;
}

// The markers of a deferred call. The second is also an ordinary result while none is deferred.
#define PT_DEFERRED ((Value) 0)
#define PT_DEFERRED_INTEGER INT64_MIN

// The call that is deferred, if `callee` is not 0. Both are roots.
extern struct Deferred {
  Value callee;
  Value arguments;
} pt_deferred;

PT_COLD Value TailCalls_defer(Place at, Value callee, Value arguments);
PT_COLD int64_t TailCalls_deferInt(Place at, Value callee, Value arguments);
Value pt_resume(Frame *caller);
int64_t pt_resume_integer(Frame *caller);

#define PT_SETTLE(from, result, chain) \
  (PT_UNLIKELY((result) == PT_DEFERRED) && (chain) == 0 ? pt_resume(from) : (result))
#define PT_SETTLE_INTEGER(from, result, chain) \
  (PT_UNLIKELY((result) == PT_DEFERRED_INTEGER) && (chain) == 0 ? pt_resume_integer(from) : (result))

#endif
