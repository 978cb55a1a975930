// What the parts of the collector share. heap.h describes the whole.
#ifndef PT_COLLECTOR_H
#define PT_COLLECTOR_H

#include "heap.h"

// The old space is one stretch of addresses, of which only the part in use takes memory.
extern struct OldSpace {
  Value *start;
  Value *scanned;  // no field below this points into the nursery, unless it is remembered
  Value *top;
  Value *end;

  // One bit for each word. It marks what is in use during a major collection, and at all other
  // times the fields that are remembered.
  uint64_t *bits;
} pt_old;

enum { PT_WORDS_PER_BLOCK = 64 };

// Does something with a place that holds a value, and may change it.
typedef void Visitor(Value *place);

// Returns where an object is after a collection, or 0 if it was garbage.
typedef Value Survivor(Value object);

typedef enum Generation { PT_YOUNG, PT_ALL } Generation;

void pt_start_heap(void);

// Visits all roots, or at least those that can point into the nursery.
void pt_visit_roots(Frame *top, Value *result, Generation generation, Visitor *visit);

// Brings the table of identities up to date with a collection.
void pt_sweep_identities(Generation generation, Survivor *survivor);

void pt_collect_nursery(Frame *top, Value *result);

// The nursery must be empty.
void pt_compact_old_space(Frame *top, Value *result);

#endif
