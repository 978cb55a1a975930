// The rare cases and the failures of values.h and sexps.h, and the functions on any boxed value.
#include <inttypes.h>

#include "support.h"

static _Noreturn void fail_showing(Place at, const char *before, Value value, const char *after) {
  Buffer title;
  pt_open_buffer(&title, at);
  pt_add_text(&title, before);
  lama_add_brief(&title, value);
  pt_add_text(&title, after);
  pt_fail_saying(&title, NULL);
}

void lama_fail_expected(Place at, const char *function, const char *kind, Value found,
                        const char *help) {
  Buffer title;
  pt_open_buffer(&title, at);
  pt_add_format(&title, "%s: %s expected, found ", function, kind);
  lama_add_brief(&title, found);
  pt_fail_saying(&title, help);
}

void lama_fail_integer(Place at, Value found) {
  fail_showing(at, "integer expected, found ", found, "");
}

void lama_fail_length(Place at, Value found) {
  lama_fail_expected(at, "length", "string, array, S-expression or function", found, NULL);
}

void pt_fail_uncallable(Place at, Value callee) {
  fail_showing(at, "cannot call ", callee, "");
}

void Values_failMatch(Place at, Value value) {
  fail_showing(at, "match failure, value '", value, "'");
}

void Values_failArgumentCount(Place at, const Text *name, int32_t arity, int32_t given) {
  pt_fail_argument_count(at, name->bytes, arity, given);
}

LamaKind lama_kind(Value value) {
  if (PT_IS_INTEGER(value)) {
    return LAMA_INTEGER;
  }
  switch (pt_kind(value)) {
    case PT_BYTES: return LAMA_STRING;
    case PT_ARRAY: return LAMA_ARRAY;
    case PT_TAGGED: return LAMA_SEXP;
    case PT_CLOSURE: return LAMA_FUNCTION;
    default: return LAMA_HANDLE;
  }
}

int32_t lama_code_number(Value closure) {
  static int32_t last_number;
  Code *code = pt_code(closure);
  if (code->number == 0) {
    code->number = ++last_number;
  }
  return code->number;
}

static void check_index(Place at, Value value, int64_t index) {
  if (lama_kind(value) == LAMA_INTEGER || lama_kind(value) == LAMA_HANDLE) {
    fail_showing(at, "cannot index ", value, "");
  }
  if (index < 0 || index >= pt_length(value)) {
    pt_fail(at, "index %" PRId64 " is out of range for length %" PRId64, index, pt_length(value));
  }
}

Value lama_other_element(Place at, Value value, int64_t index) {
  check_index(at, value, index);
  return index == 0 ? PT_BOX(lama_code_number(value)) : PT_FIELD(value, index);
}

void lama_set_other_element(Place at, Value value, int64_t index, Value element) {
  check_index(at, value, index);
  if (pt_kind(value) == PT_BYTES) {
    lama_fail_integer(at, element);
  }
  if (index == 0) {
    pt_fail(at, "cannot replace the code of a function");
  }
  pt_store(value, index, element);
}

Value Values_argumentsFrom(Value all, int32_t first) {
  size_t count = (size_t) (pt_length(all) - first);
  Value rest = pt_new_array(count);
  memcpy(&PT_FIELD(rest, 0), &PT_FIELD(all, first), count * sizeof(Value));
  return rest;
}

bool Values_isStringOf(Value value, Value literal) {
  return pt_has_header(value, pt_header(literal)) &&
         memcmp(pt_bytes(value), pt_bytes(literal), (size_t) pt_length(literal)) == 0;
}

// The compiler has computed the keys of the patterns, as java.util.Arrays.hashCode does.
int32_t Values_stringKey(Value value) {
  if (!pt_is(value, PT_BYTES)) {
    return 0;
  }
  uint32_t key = 1;
  for (int64_t i = 0; i < pt_length(value); i++) {
    key = 31 * key + (uint32_t) (int8_t) pt_bytes(value)[i];
  }
  return (int32_t) key;
}

Value Sexps_list(Value items) {
  Value list = PT_BOX(0);
  for (int64_t i = pt_length(items) - 1; i >= 0; i--) {
    list = Sexps_cons(PT_FIELD(items, i), list);
  }
  return list;
}

// The array was made for this call alone, so it can become the S-expression.
Value Sexps_makeWide(const Text *name, Value fields) {
  *(Header *) fields = name->tag | PT_HEADER(PT_TAGGED, pt_length(fields));
  return fields;
}

Value lama_new_sized(Place at, const char *function, Kind kind, int64_t length) {
  if (length < 0) {
    pt_fail(at, "%s: negative length %" PRId64, function, length);
  }
  return pt_new_sized(at, kind, length);
}

Value Structures_makeArray(Place at, int64_t length) {
  Value array = lama_new_sized(at, "makeArray", PT_ARRAY, length);
  for (int64_t i = 0; i < length; i++) {
    PT_FIELD(array, i) = PT_BOX(0);
  }
  return array;
}

Value Structures_copy(Place at, Value value) {
  if (lama_kind(value) == LAMA_INTEGER || lama_kind(value) == LAMA_HANDLE) {
    return value;
  }
  Header kind_and_tag = pt_header(value) & ~PT_HEADER(0, UINT32_MAX);
  Value copy = pt_new_sized(at, kind_and_tag, pt_length(value));
  memcpy(pt_bytes(copy), pt_bytes(value), (pt_words(pt_header(value)) - 1) * sizeof(Value));
  return copy;
}

int64_t Structures_kindOf(Place at, Value value) {
  (void) at;
  return lama_kind(value);
}
