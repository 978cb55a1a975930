// The minor collection: copies what is in use from the nursery to the top of the old space.
//
// The copies themselves are the queue of objects whose fields are yet to be looked at (Cheney's
// algorithm), so nothing recurses. Objects that were made in the old space lie in that queue too.
#include "collector.h"
#include "memory.h"

// The old fields that may point into the nursery, each once.
static struct {
  Value **items;
  size_t count;
  size_t capacity;
} remembered;

static uint64_t *block_of(const Value *field) {
  return &pt_old.bits[(size_t) (field - pt_old.start) / PT_WORDS_PER_BLOCK];
}

void pt_remember(Value *field) {
  uint64_t bit = (uint64_t) 1 << (size_t) (field - pt_old.start) % PT_WORDS_PER_BLOCK;
  if (!(*block_of(field) & bit)) {
    *block_of(field) |= bit;
    PT_APPEND(remembered, field);
  }
}

// An object that has been copied holds the address of its copy in place of its header.
static Value copy_of(Value young) {
  return pt_header(young) & 1 ? 0 : (Value) pt_header(young);
}

// Points `place` at the copy of its object, which it first makes at `top` if there is none.
// Returns the new top.
static inline Value *promote(Value *place, Value *top) {
  if (!pt_is_young(*place)) {
    return top;
  }
  Value *young = (Value *) *place;
  Value copy = copy_of(*place);
  if (copy != 0) {
    *place = copy;
    return top;
  }
  size_t words = pt_words(pt_header(*place));
  for (size_t i = 0; i < words; i++) {
    top[i] = young[i];
  }
  *place = young[0] = (Value) top;
  return top + words;
}

static void promote_root(Value *place) {
  pt_old.top = promote(place, pt_old.top);
}

static void promote_descendants(void) {
  Value *top = pt_old.top;
  Value *object = pt_old.scanned;
  while (object < top) {
    Header header = pt_header((Value) object);
    Value *end = object + pt_words(header);
    if (header & PT_HAS_FIELDS) {
      for (Value *field = object + 1; field < end; field++) {
        top = promote(field, top);
      }
    }
    object = end;
  }
  pt_old.scanned = pt_old.top = top;
}

static Value survivor(Value object) {
  return pt_is_young(object) ? copy_of(object) : object;
}

void pt_collect_nursery(Frame *top, Value *result) {
  pt_visit_roots(top, result, PT_YOUNG, promote_root);
  for (size_t i = 0; i < remembered.count; i++) {
    promote_root(remembered.items[i]);
    *block_of(remembered.items[i]) = 0;
  }
  remembered.count = 0;
  promote_descendants();
  pt_sweep_identities(PT_YOUNG, survivor);
}
