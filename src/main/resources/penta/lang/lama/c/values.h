// How generated code tests, converts and indexes values. The common case of each operation is
// inline; rare cases and failures are in values.c.
//
// A string is PT_BYTES, an array PT_ARRAY, an S-expression PT_TAGGED and a function PT_CLOSURE. A
// file or a regular expression is PT_FOREIGN, and a sealed value PT_OPAQUE.
#ifndef LAMA_VALUES_H
#define LAMA_VALUES_H

#include "closure.h"

PT_COLD _Noreturn void lama_fail_integer(Place at, Value found);
PT_COLD _Noreturn void lama_fail_length(Place at, Value found);
PT_COLD _Noreturn void Values_failMatch(Place at, Value value);
PT_COLD _Noreturn void Values_failArgumentCount(Place at, const Text *name, int32_t arity,
                                                int32_t given);

// These two deal with functions, and fail on all else.
PT_COLD Value lama_other_element(Place at, Value value, int64_t index);
PT_COLD void lama_set_other_element(Place at, Value value, int64_t index, Value element);

Value Values_argumentsFrom(Value all, int32_t first);
bool Values_isStringOf(Value value, Value literal);
int32_t Values_stringKey(Value value);

PT_INLINE int64_t Values_toInt(Place at, Value value) {
  if (PT_UNLIKELY(!PT_IS_INTEGER(value))) {
    lama_fail_integer(at, value);
  }
  return PT_UNBOX(value);
}

// The C compiler knows the literal, and so makes a few stores of this.
PT_INLINE Value Values_newString(Value literal) {
  size_t words = pt_words(pt_header(literal));
  Value string = pt_new(pt_header(literal), words);
  __builtin_memcpy(pt_bytes(string), pt_bytes(literal), (words - 1) * sizeof(Value));
  return string;
}

// The call itself finds out if the value is no function.
PT_INLINE Value Values_toFunction(Value value) {
  return value;
}

PT_INLINE bool Values_isString(Value value) {
  return pt_is(value, PT_BYTES);
}

PT_INLINE bool Values_isArray(Value value) {
  return pt_is(value, PT_ARRAY);
}

PT_INLINE bool Values_isSexp(Value value) {
  return pt_is(value, PT_TAGGED);
}

PT_INLINE bool Values_isFunction(Value value) {
  return pt_is(value, PT_CLOSURE);
}

PT_INLINE bool Values_isArrayOfSize(Value value, int32_t size) {
  return pt_has_header(value, PT_HEADER(PT_ARRAY, size));
}

PT_INLINE Value Values_arrayItem(Value array, int32_t index) {
  return PT_FIELD(array, index);
}

// Packs a string of up to seven bytes, behind its length, into a number. Any other value gives -1.
PT_INLINE int64_t Values_shortStringKey(Value value) {
  if (PT_IS_INTEGER(value) || (pt_header(value) & ~PT_HEADER(0, 7)) != PT_BYTES) {
    return -1;
  }
  uint64_t length = pt_header(value) >> PT_LENGTH_SHIFT;
  uint64_t word = __builtin_bswap64((uint64_t) PT_FIELD(value, 0) << 8 | length);
  return (int64_t) (word >> (56 - 8 * length));
}

PT_INLINE Value Values_element(Place at, Value value, int64_t index) {
  if (PT_LIKELY(!PT_IS_INTEGER(value) && (uint64_t) index < (uint64_t) pt_length(value))) {
    if (PT_LIKELY(pt_kind(value) & PT_HAS_PLAIN_FIELDS)) {
      return PT_FIELD(value, index);
    }
    if (pt_kind(value) == PT_BYTES) {
      return PT_BOX((int8_t) pt_bytes(value)[index]);
    }
  }
  return lama_other_element(at, value, index);
}

PT_INLINE void Values_setElement(Place at, Value value, int64_t index, Value element) {
  if (PT_LIKELY(!PT_IS_INTEGER(value) && (uint64_t) index < (uint64_t) pt_length(value))) {
    if (PT_LIKELY(pt_kind(value) & PT_HAS_PLAIN_FIELDS)) {
      pt_store(value, index, element);
      return;
    }
    if (pt_kind(value) == PT_BYTES && PT_IS_INTEGER(element)) {
      pt_bytes(value)[index] = (char) PT_UNBOX(element);
      return;
    }
  }
  lama_set_other_element(at, value, index, element);
}

PT_INLINE int64_t Structures_length(Place at, Value value) {
  if (PT_UNLIKELY(PT_IS_INTEGER(value) || (pt_kind(value) & ~PT_HAS_FIELDS) == PT_FOREIGN)) {
    lama_fail_length(at, value);
  }
  return pt_length(value);
}

PT_INLINE Value Structures_first(Place at, Value value) {
  return Values_element(at, value, 0);
}

PT_INLINE Value Structures_second(Place at, Value value) {
  return Values_element(at, value, 1);
}

#define Structures_head Structures_first
#define Structures_tail Structures_second

#endif
