// Making and changing objects.
//
// New objects go into the nursery, one after the other. A minor collection (nursery.c) moves those
// that are still in use to the old space, and a major one (compaction.c) closes the gaps there.
//
// Allocating never collects. When the nursery is full it makes a collection due, and goes on in the
// old space. Generated code polls for that soon after: when a function returns, when a loop goes
// round, and after a primitive that may allocate much. So no object moves while a primitive runs,
// and the local variables of the runtime need not be roots.
#ifndef PT_HEAP_H
#define PT_HEAP_H

#include "frame.h"

// The less survives in the nursery, the less of it is used, so that it stays in a nearer cache.
enum { PT_NURSERY_WORDS = 1 << 19 };

extern Value pt_nursery[PT_NURSERY_WORDS];
extern Value *pt_nursery_next;
extern Value *pt_nursery_limit;
extern bool pt_collection_due;

PT_COLD Value *pt_allocate_slowly(size_t words);
PT_COLD void pt_remember(Value *field);

// Collects, and returns `result`, which may have moved.
PT_COLD Value pt_collect(Frame *top, Value result);

// Makes a root of a static variable of the runtime.
void pt_add_root(Value *variable);

// Makes an object whose size is up to the running program, and fails if there is no room for it.
Value pt_new_sized(Place at, Header kind_and_tag, int64_t length);

// Makes an object of bytes from a copy of others.
Value pt_new_bytes(Place at, const char *bytes, size_t length);

// Makes an object whose size is written in the program. Its fields must be filled in before the
// next poll, and that needs no pt_store.
PT_INLINE Value pt_new(Header header, size_t words) {
  Value *object = pt_nursery_next;
  uintptr_t end = (uintptr_t) object + words * sizeof(Value);
  if (PT_LIKELY(end <= (uintptr_t) pt_nursery_limit)) {
    pt_nursery_next = (Value *) end;
  } else {
    object = pt_allocate_slowly(words);
  }
  *(Header *) object = header;
  return (Value) object;
}

PT_INLINE Value pt_new_array(size_t length) {
  return pt_new(PT_HEADER(PT_ARRAY, length), 1 + length);
}

PT_INLINE bool pt_is_young(Value value) {
  return !PT_IS_INTEGER(value) && (uintptr_t) value - (uintptr_t) pt_nursery < sizeof pt_nursery;
}

// Changes a field. A minor collection must know the old fields that point into the nursery.
PT_INLINE void pt_store(Value object, int64_t index, Value value) {
  PT_FIELD(object, index) = value;
  if (pt_is_young(value) && PT_UNLIKELY(!pt_is_young(object))) {
    pt_remember(&PT_FIELD(object, index));
  }
}

// The poll of a function that returns a reference.
PT_INLINE Value pt_leave(Frame *caller, Value result) {
  return PT_UNLIKELY(pt_collection_due) ? pt_collect(caller, result) : result;
}

// The poll of a function that returns anything else.
PT_INLINE void pt_poll(Frame *caller) {
  if (PT_UNLIKELY(pt_collection_due)) {
    pt_collect(caller, 0);
  }
}

// The poll in the middle of a function.
#define PT_POLL(from, number)         \
  if (PT_UNLIKELY(pt_collection_due)) \
  pt_collect((F.head.caller = (from), PT_FROM(number)), 0)

#endif
