// The string functions of `Std`.
#include <inttypes.h>

#include "support.h"

Value Strings_makeString(Place at, int64_t length) {
  Value string = lama_new_sized(at, "makeString", PT_BYTES, length);
  memset(pt_bytes(string), 0, (size_t) length);
  return string;
}

Value Strings_concatenate(Place at, Value left, Value right) {
  const char *first = lama_string(at, "++", left);
  const char *second = lama_string(at, "++", right);
  Value joined = pt_new_sized(at, PT_BYTES, pt_length(left) + pt_length(right));
  memcpy(pt_bytes(joined), first, (size_t) pt_length(left));
  memcpy(pt_bytes(joined) + pt_length(left), second, (size_t) pt_length(right));
  return joined;
}

// Adds what ends a list, or stands in it and is no list. For what is no string, that is a marker.
static void gather_item(Buffer *out, Value item) {
  const char *header = lama_is_1_30 ? "data_header" : "tag";
  if (pt_is(item, PT_BYTES)) {
    pt_add(out, pt_bytes(item), (size_t) pt_length(item));
  } else if (pt_is(item, PT_TAGGED)) {
    pt_add_format(out, "*** non-list %s: %s ***", header, lama_tag_of(item));
  } else if (!PT_IS_INTEGER(item)) {
    pt_add_format(out, "*** invalid %s: 0x%x ***", header, (unsigned) lama_original_header(item));
  }
}

static void gather(Buffer *out, Value list, Trail trail) {
  pt_check_stack(out->at);
  for (; Sexps_isCons(list); list = Sexps_tail(list)) {
    if (trail.landmark == list) {
      pt_fail(out->at, "stringcat: the list contains itself");
    }
    trail = lama_enter(trail, list);
    if (Sexps_isCons(Sexps_head(list))) {
      gather(out, Sexps_head(list), trail);
    } else {
      gather_item(out, Sexps_head(list));
    }
  }
  gather_item(out, list);
}

Value Strings_stringcat(Place at, Value strings) {
  Buffer out;
  pt_open_buffer(&out, at);
  gather(&out, strings, (Trail){0, 0});
  return pt_buffer_to_bytes(&out);
}

Value Strings_substring(Place at, Value string, int64_t start, int64_t length) {
  const char *bytes = lama_string(at, "substring", string);
  if (start < 0 || length < 0 || start + length > pt_length(string)) {
    pt_fail(at,
            "substring: cannot take %" PRId64 " bytes at position %" PRId64
            " of a string of length %" PRId64,
            length, start, pt_length(string));
  }
  return pt_new_bytes(at, bytes + start, (size_t) length);
}

bool Strings_matchSubString(Place at, Value string, Value part, int64_t start) {
  const char *bytes = lama_string(at, "matchSubString", string);
  const char *sought = lama_string(at, "matchSubString", part);
  if (start < 0) {
    pt_fail(at, "matchSubString: negative position %" PRId64, start);
  }
  if (start + pt_length(part) > pt_length(string)) {
    return false;
  }
  // Most attempts fail at the first byte, sooner than memcmp would get going.
  for (int64_t i = 0; i < pt_length(part); i++) {
    if (bytes[start + i] != sought[i]) {
      return false;
    }
  }
  return true;
}

// The zero after every string ends each of these loops.
int64_t Strings_stringInt(Place at, Value string) {
  const char *next = lama_string(at, "stringInt", string);
  while (lama_is_space(*next)) {
    next++;
  }
  bool is_negative = *next == '-';
  next += *next == '-' || *next == '+';
  uint64_t magnitude = 0;
  while (lama_is_digit(*next)) {
    magnitude = 10 * magnitude + (uint64_t) (*next++ - '0');
  }
  return lama_wrap(is_negative ? -magnitude : magnitude);
}

int64_t Strings_uppercase(Place at, int64_t code) {
  (void) at;
  return code >= 'a' && code <= 'z' ? code - 'a' + 'A' : code;
}

int64_t Strings_lowercase(Place at, int64_t code) {
  (void) at;
  return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
}
