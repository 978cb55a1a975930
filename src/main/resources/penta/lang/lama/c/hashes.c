// Hashes of values. Unless it goes by identity, one is the same for values that compare equal.
#include "identity.h"
#include "support.h"

int32_t lama_identity(Value boxed) {
  bool is_sealed = pt_kind(boxed) == PT_OPAQUE;
  int64_t number = is_sealed ? PT_UNBOX(PT_FIELD(boxed, LAMA_SEAL_NUMBER)) : pt_identity(boxed);
  return (int32_t) (number & INT32_MAX);
}

int64_t Hashes_identityHash(Place at, Value value) {
  (void) at;
  return PT_WRAP(31, PT_IS_INTEGER(value) ? PT_UNBOX(value) : lama_identity(value));
}

// It is the same in every run, wherever the system has loaded the program.
static int64_t hash_of_code(Value closure) {
  return PT_FIELD(closure, 0) - (Value) &lama_is_1_30;
}

static int64_t first_field(Value boxed) {
  return pt_kind(boxed) == PT_CLOSURE ? 1 : 0;
}

// The function `hash`. Programs print its results, so it is fixed to the last bit.

enum { DEEPEST = 3, HASH_MASK = (1 << 22) - 1 };

// Adds a number to the state, and swaps the state's halves.
static uint64_t mix(uint64_t state, int64_t number) {
  uint64_t sum = state + (uint64_t) number;
  return lama_is_1_30 ? sum << 32 | sum >> 32 : (uint32_t) (sum << 16) | (uint32_t) sum >> 16;
}

static uint64_t hash(uint64_t state, Value value, int depth) {
  LamaKind kind = lama_kind(value);
  if (kind == LAMA_INTEGER || kind == LAMA_HANDLE) {
    return mix(state, kind == LAMA_INTEGER ? PT_UNBOX(value) : lama_identity(value));
  }
  state = mix(mix(state, lama_original_header(value)), pt_length(value));
  if (kind == LAMA_STRING) {
    for (const char *next = pt_bytes(value); *next != '\0'; next++) {
      state = mix(state, (int8_t) *next);
    }
    return state;
  }
  if (kind == LAMA_SEXP) {
    state = mix(state, lama_tag_number(lama_tag_of(value), strlen(lama_tag_of(value))));
  } else if (kind == LAMA_FUNCTION) {
    state = mix(state, hash_of_code(value));
  }
  for (int64_t i = first_field(value); i < pt_length(value) && depth < DEEPEST; i++) {
    state = hash(state, PT_FIELD(value, i), depth + 1);
  }
  return state;
}

int64_t Hashes_hash(Place at, Value value) {
  (void) at;
  return (int64_t) (hash(0, value, 0) & HASH_MASK);
}

// The hash of the library's own tables. It spreads well, and looks at a bounded part of a value.

enum { MOST_VALUES = 48, MOST_BYTES = 32, FINGERPRINT_BITS = 30 };

static uint64_t spread(uint64_t state, int64_t number) {
  return ((state << 32 | state >> 32) + (uint64_t) number + 1) * 0x9E3779B97F4A7C15;
}

// Visits at most `budget` values, sharing them out so that no field takes them all.
static uint64_t fingerprint(uint64_t state, Value value, uint32_t budget) {
  if (PT_IS_INTEGER(value)) {
    return spread(state, PT_UNBOX(value));
  }
  if (lama_kind(value) == LAMA_HANDLE) {
    return spread(state, lama_identity(value));
  }
  int64_t length = pt_length(value);
  state = spread(state, pt_kind(value) == PT_CLOSURE ? hash_of_code(value) : length);
  if (pt_kind(value) == PT_BYTES) {
    for (int64_t i = length - 1; i >= 0; i -= 1 + length / MOST_BYTES) {
      state = spread(state, pt_bytes(value)[i]);
    }
    return state;
  }
  state = spread(state, pt_tag_hashes[pt_tag(value)]);
  int64_t first = first_field(value);
  uint32_t visited = length - first < budget ? (uint32_t) (length - first) : budget - 1;
  for (uint32_t i = 0; i < visited; i++) {
    state = fingerprint(state, PT_FIELD(value, first + i), (budget - 1) / visited);
  }
  return state;
}

int64_t Hashes_fingerprint(Place at, Value value) {
  (void) at;
  return (int64_t) (fingerprint(0, value, MOST_VALUES) >> (64 - FINGERPRINT_BITS));
}
