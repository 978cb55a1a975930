// The major collection: marks what is in use in the old space, and slides it to the start.
//
// Marking sets the bit of every word of an object. The new address of any object then follows from
// the number of bits set before it, so one pass can both move the objects and mend their fields.
#include <stdlib.h>
#include <string.h>

#include "collector.h"
#include "memory.h"

// The marked objects whose fields are yet to be looked at.
static struct {
  Value *items;
  size_t count;
  size_t capacity;
} pending;

// For each block of words, how many are marked in the blocks before it.
static size_t *marked_before;

// Where the first garbage lies. The objects below it stay where they are.
static Value *first_gap;

static bool lies_between(Value value, const Value *start, const Value *end) {
  uintptr_t offset = (uintptr_t) value - (uintptr_t) start;
  return !PT_IS_INTEGER(value) && offset < (uintptr_t) end - (uintptr_t) start;
}

static size_t index_of(Value object) {
  return (Value *) object - pt_old.start;
}

static bool is_marked(size_t index) {
  return pt_old.bits[index / PT_WORDS_PER_BLOCK] >> index % PT_WORDS_PER_BLOCK & 1;
}

static inline void mark_words(size_t index, size_t count) {
  uint64_t *block = &pt_old.bits[index / PT_WORDS_PER_BLOCK];
  size_t offset = index % PT_WORDS_PER_BLOCK;
  while (offset + count >= PT_WORDS_PER_BLOCK) {
    *block++ |= UINT64_MAX << offset;
    count -= PT_WORDS_PER_BLOCK - offset;
    offset = 0;
  }
  *block |= (((uint64_t) 1 << count) - 1) << offset;
}

static inline void mark(Value value) {
  if (lies_between(value, pt_old.start, pt_old.top) && !is_marked(index_of(value))) {
    Header header = pt_header(value);
    mark_words(index_of(value), pt_words(header));
    if (header & PT_HAS_FIELDS) {
      PT_APPEND(pending, value);
    }
  }
}

static void mark_from(Value *root) {
  mark(*root);
  while (pending.count > 0) {
    Value object = pending.items[--pending.count];
    // The last field waits longest, so the elements of a list do not pile up.
    for (int64_t i = pt_length(object) - 1; i >= 0; i--) {
      mark(PT_FIELD(object, i));
    }
  }
}

// Without leave to use the instruction, the compiler's built-in is a slower call.
static inline size_t count_bits(uint64_t bits) {
  uint64_t pairs = bits - (bits >> 1 & 0x5555555555555555);
  uint64_t nibbles = (pairs & 0x3333333333333333) + (pairs >> 2 & 0x3333333333333333);
  return ((nibbles + (nibbles >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56;
}

static void plan_moves(size_t blocks) {
  marked_before = pt_resize(NULL, blocks, sizeof(size_t));
  size_t marked = 0;
  for (size_t i = 0; i < blocks; i++) {
    marked_before[i] = marked;
    marked += count_bits(pt_old.bits[i]);
  }
  size_t full = 0;
  while (pt_old.bits[full] == UINT64_MAX) {
    full++;
  }
  first_gap = pt_old.start + full * PT_WORDS_PER_BLOCK + __builtin_ctzll(~pt_old.bits[full]);
}

static inline Value moved(Value value) {
  if (!lies_between(value, first_gap, pt_old.top)) {
    return value;
  }
  size_t block = index_of(value) / PT_WORDS_PER_BLOCK;
  uint64_t earlier = ((uint64_t) 1 << index_of(value) % PT_WORDS_PER_BLOCK) - 1;
  return (Value) (pt_old.start + marked_before[block] + count_bits(pt_old.bits[block] & earlier));
}

static void mend_root(Value *root) {
  *root = moved(*root);
}

static Value survivor(Value object) {
  bool is_old = lies_between(object, pt_old.start, pt_old.top);
  return is_old && !is_marked(index_of(object)) ? 0 : moved(object);
}

// Returns the first marked word from `index` on, or one that is not below `end`.
static size_t next_marked(size_t index, size_t end) {
  while (index < end) {
    uint64_t later = pt_old.bits[index / PT_WORDS_PER_BLOCK] >> index % PT_WORDS_PER_BLOCK;
    if (later != 0) {
      return index + __builtin_ctzll(later);
    }
    index += PT_WORDS_PER_BLOCK - index % PT_WORDS_PER_BLOCK;
  }
  return index;
}

// Returns the new top.
static Value *slide(size_t end) {
  Value *to = pt_old.start;
  size_t index = next_marked(0, end);
  while (index < end) {
    Value *from = pt_old.start + index;
    Header header = pt_header((Value) from);
    size_t words = pt_words(header);
    if (header & PT_HAS_FIELDS) {
      to[0] = from[0];
      for (size_t i = 1; i < words; i++) {
        to[i] = moved(from[i]);
      }
    } else if (to != from) {
      memmove(to, from, words * sizeof(Value));
    }
    to += words;
    index = next_marked(index + words, end);
  }
  return to;
}

void pt_compact_old_space(Frame *top, Value *result) {
  size_t words = pt_old.top - pt_old.start;
  size_t blocks = words / PT_WORDS_PER_BLOCK + 1;
  pt_visit_roots(top, result, PT_ALL, mark_from);
  plan_moves(blocks);
  pt_visit_roots(top, result, PT_ALL, mend_root);
  pt_sweep_identities(PT_ALL, survivor);
  pt_old.scanned = pt_old.top = slide(words);

  memset(pt_old.bits, 0, blocks * sizeof(uint64_t));
  free(marked_before);
  PT_RELEASE(pending);
}
