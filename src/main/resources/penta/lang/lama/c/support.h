// What the files of Lama's runtime share, and generated code does not see.
#ifndef LAMA_SUPPORT_H
#define LAMA_SUPPORT_H

#include "failure.h"
#include "lama.h"

// The program's version of the language: 1.30 if set, and else 1.10.
extern bool lama_is_1_30;

static inline int lama_integer_bits(void) {
  return lama_is_1_30 ? 63 : 31;
}

static inline int64_t lama_wrap(uint64_t integer) {
  return PT_WRAP(lama_integer_bits(), integer);
}

// The numbers that `kindOf` gives.
typedef enum LamaKind {
  LAMA_STRING,
  LAMA_ARRAY,
  LAMA_SEXP,
  LAMA_FUNCTION,
  LAMA_INTEGER,
  LAMA_HANDLE,
} LamaKind;

LamaKind lama_kind(Value value);

// Returns the code that the original implementation keeps in front of a boxed value.
static inline int lama_original_header(Value boxed) {
  return 2 * (int) lama_kind(boxed) + 1;
}

static inline const char *lama_tag_of(Value sexp) {
  return pt_tag(sexp) == 0 ? "cons" : pt_tag_texts[pt_tag(sexp)];
}

// Reads as many characters as fit an integer as digits. The result is negative if one is no digit.
int64_t lama_tag_number(const char *tag, size_t length);

// Returns a number that the closures of one function share with no others.
int32_t lama_code_number(Value closure);

// Returns a number for the identity of a boxed value, which another may happen to share.
int32_t lama_identity(Value boxed);

// The fields of a sealed value.
enum { LAMA_SEAL_NUMBER, LAMA_SEAL_CONTENTS, LAMA_SEAL_FIELDS };

// The first byte of a PT_FOREIGN object says what it is.
typedef enum Foreign { LAMA_FILE, LAMA_REGEXP } Foreign;

static inline bool lama_is_foreign(Value value, Foreign kind) {
  return pt_is(value, PT_FOREIGN) && pt_bytes(value)[0] == (char) kind;
}

// Shows a value for a message: cut short if it is long, and never failing.
void lama_add_brief(Buffer *out, Value value);

// Shows a format or a pattern for a message, with its newlines as the program spells them.
void lama_add_one_line(Buffer *out, Value value);

// Fails with "FUNCTION: KIND expected, found VALUE". `help` may be NULL.
PT_COLD _Noreturn void lama_fail_expected(Place at, const char *function, const char *kind,
                                          Value found, const char *help);

// Fails with `FUNCTION ("NAME"): REASON`.
PT_COLD _Noreturn void lama_fail_on(Place at, const char *function, const char *name,
                                    const char *reason);

// Returns the bytes of an argument that must be a string.
static inline char *lama_string(Place at, const char *function, Value value) {
  if (PT_UNLIKELY(!pt_is(value, PT_BYTES))) {
    lama_fail_expected(at, function, "string", value, NULL);
  }
  return pt_bytes(value);
}

// Makes a string or an array, whose length a function of `Std` was given.
Value lama_new_sized(Place at, const char *function, Kind kind, int64_t length);

// Opens a buffer and formats into it, on behalf of a function of `Std`.
void lama_format(Buffer *out, Place at, const char *function, Value format, Value arguments);

// Notices that a walk into a value has come round to where it was, in constant space (Brent's
// method): it remembers only the object that it met at the last depth that was a power of two.
typedef struct Trail {
  Value landmark;
  uint64_t depth;
} Trail;

static inline Trail lama_enter(Trail trail, Value boxed) {
  bool is_power_of_two = ((trail.depth + 1) & trail.depth) == 0;
  return (Trail){is_power_of_two ? boxed : trail.landmark, trail.depth + 1};
}

static inline bool lama_is_space(int code) {
  return code == ' ' || (code >= '\t' && code <= '\r');
}

static inline bool lama_is_digit(int code) {
  return code >= '0' && code <= '9';
}

#endif
