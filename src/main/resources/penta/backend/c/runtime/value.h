// How values are laid out in memory.
//
// A value is one word: 2n + 1 for the integer n, or the address of an object. An object is a
// header followed by its fields or bytes. A header holds, from its lowest bit upwards, 8 bits of
// kind, 32 bits of length and 24 bits of tag.
//
// Generated code includes this file, so it must not bring in the C library's names.
#ifndef PT_VALUE_H
#define PT_VALUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Optimised code has a PT_INLINE function in place. Unoptimised code calls the one copy of it in
// the runtime, which is quick to compile and which a debugger steps over.
#if defined PT_DEFINE_INLINES
#define PT_INLINE extern inline __attribute__((always_inline))
#elif defined __OPTIMIZE__
#define PT_INLINE inline __attribute__((always_inline))
#else
#define PT_INLINE inline
#endif

#define PT_COLD __attribute__((cold))
#define PT_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define PT_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

typedef intptr_t Value;
typedef uint64_t Header;

_Static_assert(sizeof(Value) == sizeof(int64_t), "a word must have 64 bits");
_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "a word's first byte must be its lowest");

// Every kind is odd, which tells a header from the address that replaces it when its object moves.
typedef enum Kind {
  PT_BYTES = 1,    // followed by zeros up to the end of a word, and by at least one
  PT_FOREIGN = 3,  // bytes that only the runtime understands
  PT_CLOSURE = 5,  // field 0 is its Code
  PT_OPAQUE = 7,   // fields that only the runtime sees
  PT_ARRAY = 13,
  PT_TAGGED = 15,
} Kind;

enum {
  PT_HAS_FIELDS = 4,        // the bit of the kinds that the collector looks into
  PT_HAS_PLAIN_FIELDS = 8,  // the bit of PT_ARRAY and PT_TAGGED
  PT_LENGTH_SHIFT = 8,
  PT_TAG_SHIFT = 40,
  PT_LONGEST = INT32_MAX,
};

// A text constant. When the program starts, equal texts of all units get the same tag, from 1 up.
typedef struct Text {
  const char *bytes;
  int32_t hash;
  Header tag;  // in the place that it has in a header
} Text;

// The text and its hash for each tag. Those of the tag 0 are NULL and 0.
extern const char **pt_tag_texts;
extern int32_t *pt_tag_hashes;

#define PT_HEADER(kind, length) ((Header) (length) << PT_LENGTH_SHIFT | (kind))
#define PT_FIELD(object, index) (((Value *) (object))[(index) + 1])

// Defines an object outside the heap, which holds the bytes of a string literal.
#define PT_CONSTANT_BYTES(name, literal)                                          \
  __attribute__((unused)) static const struct {                                   \
    Header header;                                                                \
    char bytes[(sizeof literal + sizeof(Value) - 1) / sizeof(Value) * sizeof(Value)]; \
  } name = {PT_HEADER(PT_BYTES, sizeof literal - 1), literal}

#define PT_IS_INTEGER(value) (((value) & 1) != 0)
#define PT_BOX(integer) ((Value) (2 * (uint64_t) (integer) + 1))
#define PT_UNBOX(value) ((int64_t) (value) >> 1)

// Keeps the low bits of an integer, as a signed number.
#define PT_WRAP(bits, integer) ((int64_t) ((uint64_t) (integer) << (64 - (bits))) >> (64 - (bits)))

// A program may compare a value with itself, or a truth with 2. Inside these macros, C compilers do
// not warn that the answer is known.
#define PT_COMPARE(a, relation, b) ((a) relation (b))
#define PT_ONE_IF(truth) ((truth) ? INT64_C(1) : INT64_C(0))

#define PT_DIVIDE_32(a, b) ((int64_t) ((int32_t) (a) / (int32_t) (b)))
#define PT_REMAINDER_32(a, b) ((int64_t) ((int32_t) (a) % (int32_t) (b)))

PT_INLINE Header pt_header(Value object) {
  return *(Header *) object;
}

PT_INLINE Kind pt_kind(Value object) {
  return (Kind) (uint8_t) pt_header(object);
}

// One load, where taking the length out of the whole header would be three instructions.
PT_INLINE int64_t pt_length(Value object) {
  uint32_t length;
  __builtin_memcpy(&length, (const char *) object + PT_LENGTH_SHIFT / 8, sizeof length);
  return length;
}

PT_INLINE uint32_t pt_tag(Value object) {
  return (uint32_t) (pt_header(object) >> PT_TAG_SHIFT);
}

PT_INLINE char *pt_bytes(Value object) {
  return (char *) &PT_FIELD(object, 0);
}

PT_INLINE bool pt_is(Value value, Kind kind) {
  return !PT_IS_INTEGER(value) && pt_kind(value) == kind;
}

PT_INLINE bool pt_has_header(Value value, Header header) {
  return !PT_IS_INTEGER(value) && pt_header(value) == header;
}

// Returns the size of the object with this header, the header included.
PT_INLINE size_t pt_words(Header header) {
  size_t length = (uint32_t) (header >> PT_LENGTH_SHIFT);
  return header & PT_HAS_FIELDS ? 1 + length : 2 + length / sizeof(Value);
}

#endif
