// The spaces of the heap, their sizes, and when to collect which.
#include <string.h>

#include "collector.h"
#include "failure.h"
#include "memory.h"

enum {
  // The least that the nursery has left when a collection becomes due, to last until the poll.
  SPARE_WORDS = 1 << 11,
  FEWEST_NURSERY_WORDS = 1 << 15,
  // The nursery grows if more than one word in so many survives, and shrinks if fewer than one do.
  GROWING_SURVIVAL = 32,
  SHRINKING_SURVIVAL = 256,
  // A larger object is made in the old space, so that it need not be copied there.
  LARGE_WORDS = PT_NURSERY_WORDS / 16,
  // The old space may always grow by this much between two major collections.
  LEAST_GROWTH_WORDS = 1 << 20,
  // Under stress, a major collection comes as soon as the minor ones have paid for it at this rate.
  STRESS_WORDS_PER_COLLECTION = 32,
  POISON = 0xF0,
};

Value pt_nursery[PT_NURSERY_WORDS];
Value *pt_nursery_next;
Value *pt_nursery_limit;
bool pt_collection_due;
struct OldSpace pt_old;

// How much of the nursery is filled between two collections.
static size_t nursery_words = FEWEST_NURSERY_WORDS;

// The most that a program may keep in use.
static size_t most_words;

// The size of the old space at which the next major collection is due.
static size_t threshold_words = LEAST_GROWTH_WORDS;

// PENTA_GC_STRESS=N makes a collection due at every Nth allocation, to find faults of the compiler.
static struct {
  size_t period;
  size_t allocations;
  size_t minor_collections;
} stress;

static size_t old_words(void) {
  return pt_old.top - pt_old.start;
}

// Returns how many words a major collection would look at.
static size_t major_work(const Frame *top) {
  return old_words() + (pt_stack_base - (uintptr_t) top) / sizeof(Value);
}

static void open_nursery(void) {
  pt_nursery_next = pt_nursery;
  pt_nursery_limit = stress.period ? pt_nursery : pt_nursery + nursery_words - SPARE_WORDS;
  pt_collection_due = false;
}

void pt_start_heap(void) {
  // As much again is reserved for the garbage that gathers before a poll.
  size_t bytes = 2 * (pt_memory_limit() + sizeof pt_nursery);
  pt_old.start = pt_old.scanned = pt_old.top = pt_reserve(&bytes, 4 * sizeof pt_nursery);
  pt_prefer_large_pages(pt_old.start, bytes);
  size_t words = bytes / sizeof(Value);
  most_words = words / 2 - PT_NURSERY_WORDS;
  // The rest is for the survivors of the nursery, whose collection must not fail.
  pt_old.end = pt_old.start + words - PT_NURSERY_WORDS;

  size_t bitmap_bytes = (words / PT_WORDS_PER_BLOCK + 1) * sizeof(uint64_t);
  pt_old.bits = pt_reserve(&bitmap_bytes, bitmap_bytes);
  stress.period = pt_number_from_environment("PENTA_GC_STRESS");
  open_nursery();
}

static Value *allocate_old(Place at, size_t words) {
  if (words > most_words || pt_old.end - pt_old.top < (ptrdiff_t) words) {
    pt_fail_memory(at);
  }
  Value *object = pt_old.top;
  pt_old.top += words;
  pt_collection_due |= old_words() > threshold_words;
  return object;
}

Value *pt_allocate_slowly(size_t words) {
  size_t used = pt_nursery_next - pt_nursery;
  pt_collection_due |= used + words + SPARE_WORDS > nursery_words;
  pt_collection_due |= stress.period && ++stress.allocations % stress.period == 0;
  if (used + words > PT_NURSERY_WORDS) {
    return allocate_old(PT_NOWHERE, words);
  }
  Value *object = pt_nursery_next;
  pt_nursery_next += words;
  return object;
}

Value pt_new_sized(Place at, Header kind_and_tag, int64_t length) {
  if (length > PT_LONGEST) {
    pt_fail_memory(at);
  }
  Header header = PT_HEADER(kind_and_tag, length);
  size_t words = pt_words(header);
  Value *object = words < LARGE_WORDS ? (Value *) pt_new(header, words) : allocate_old(at, words);
  object[words - 1] = 0;
  *(Header *) object = header;
  return (Value) object;
}

Value pt_new_bytes(Place at, const char *bytes, size_t length) {
  Value object = pt_new_sized(at, PT_BYTES, (int64_t) length);
  memcpy(pt_bytes(object), bytes, length);
  return object;
}

// Lets the old space grow by as much as this has had to look at, and gives back the memory beyond.
static void collect_everything(Frame *top, Value *result) {
  Value *former_top = pt_old.top;
  pt_compact_old_space(top, result);
  size_t live = old_words();
  if (live > most_words) {
    pt_fail_memory(pt_place_of(top));
  }
  size_t work = major_work(top);
  threshold_words = live + (work > LEAST_GROWTH_WORDS ? work : LEAST_GROWTH_WORDS);
  if (threshold_words > most_words + most_words / 4) {
    threshold_words = most_words + most_words / 4;
  }
  pt_give_back(pt_old.start + threshold_words, former_top);
  if (stress.period) {
    memset(pt_old.top, POISON, (former_top - pt_old.top) * sizeof(Value));
    stress.minor_collections = 0;
  }
}

static void resize_nursery(size_t surviving_words) {
  if (surviving_words > nursery_words / GROWING_SURVIVAL) {
    nursery_words *= nursery_words < PT_NURSERY_WORDS ? 2 : 1;
  } else if (surviving_words < nursery_words / SHRINKING_SURVIVAL) {
    nursery_words /= nursery_words > FEWEST_NURSERY_WORDS ? 2 : 1;
  }
}

Value pt_collect(Frame *top, Value result) {
  size_t former_words = old_words();
  pt_collect_nursery(top, &result);
  resize_nursery(old_words() - former_words);
  bool is_major_due = old_words() > threshold_words;
  if (stress.period) {
    memset(pt_nursery, POISON, (pt_nursery_next - pt_nursery) * sizeof(Value));
    is_major_due |= ++stress.minor_collections > major_work(top) / STRESS_WORDS_PER_COLLECTION;
  }
  if (is_major_due) {
    collect_everything(top, &result);
  }
  open_nursery();
  return result;
}
