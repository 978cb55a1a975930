// The orders on values. Programs print the results of `compare`, so their magnitudes matter: a
// difference r between two fields becomes 2r + 1 in 1.10, and stays r in 1.30.
#include "identity.h"
#include "support.h"

enum {
  BITS_PER_DIGIT = 6,
  // A value that is nested deeper than this would not fit in memory, so it must be a cycle.
  DEEPEST = 1 << 29,
};

static int sign_of(int64_t number) {
  return (number > 0) - (number < 0);
}

// Returns the nearest integer that the program can hold.
static int64_t fit(int64_t number) {
  int64_t largest = ((int64_t) 1 << (lama_integer_bits() - 1)) - 1;
  return number > largest ? largest : number < -largest - 1 ? -largest - 1 : number;
}

// The digits of a tag are `_`, the small letters, the capitals, the decimal digits and `'`.
static int digit_of(char character) {
  if (character >= 'a' && character <= 'z') {
    return character - 'a' + 1;
  }
  if (character >= 'A' && character <= 'Z') {
    return character - 'A' + 27;
  }
  if (lama_is_digit(character)) {
    return character - '0' + 53;
  }
  return character == '_' ? 0 : character == '\'' ? 63 : -1;
}

int64_t lama_tag_number(const char *tag, size_t length) {
  size_t significant = (size_t) lama_integer_bits() / BITS_PER_DIGIT;
  uint64_t number = 0;
  for (size_t i = 0; i < length && i < significant; i++) {
    number = number << BITS_PER_DIGIT | (uint64_t) (int64_t) digit_of(tag[i]);
  }
  return (int64_t) number;
}

int64_t Tags_tagHash(Place at, Value tag) {
  const char *text = lama_string(at, "tagHash", tag);
  int64_t number = text[0] == '_' ? -1 : lama_tag_number(text, (size_t) pt_length(tag));
  if (number < 0) {
    lama_fail_expected(at, "tagHash", "tag", tag, NULL);
  }
  return number;
}

static int64_t compare_tags(Value a, Value b) {
  if (pt_tag(a) == pt_tag(b)) {
    return 0;
  }
  const char *x = lama_tag_of(a);
  const char *y = lama_tag_of(b);
  int64_t difference = lama_tag_number(x, strlen(x)) - lama_tag_number(y, strlen(y));
  return difference != 0 ? difference : sign_of(strcmp(x, y));
}

int64_t Tags_compareTags(Place at, Value a, Value b) {
  if (!pt_is(a, PT_TAGGED) || !pt_is(b, PT_TAGGED)) {
    lama_fail_expected(at, "compareTags", "S-expression", pt_is(a, PT_TAGGED) ? b : a, NULL);
  }
  return compare_tags(a, b);
}

static int compare_strings(Value a, Value b) {
  int64_t common = pt_length(a) < pt_length(b) ? pt_length(a) : pt_length(b);
  int bytes = memcmp(pt_bytes(a), pt_bytes(b), (size_t) common);
  return sign_of(bytes != 0 ? bytes : pt_length(a) - pt_length(b));
}

static int compare_identities(Value a, Value b) {
  int64_t first = pt_identity(a);
  return sign_of(first - pt_identity(b));
}

// One of the two is an integer.
static int64_t compare_integer(Value a, Value b) {
  return !PT_IS_INTEGER(a) ? 1 : !PT_IS_INTEGER(b) ? -1 : fit(PT_UNBOX(a) - PT_UNBOX(b));
}

// Handles come after all other values, and among them the sealed ones first.
static int compare_kinds(Value a, Value b) {
  int x = (int) lama_kind(a);
  int y = (int) lama_kind(b);
  if (x == y) {
    return pt_kind(a) == PT_OPAQUE ? -1 : 1;
  }
  return x == LAMA_HANDLE ? 1 : y == LAMA_HANDLE ? -1 : 2 * (x - y);
}

// Compares all but the fields. If that finds no difference, both have as many of those.
static int64_t compare_surfaces(Value a, Value b) {
  if (PT_IS_INTEGER(a | b)) {
    return compare_integer(a, b);
  }
  if (pt_header(a) == pt_header(b) && pt_header(a) & PT_HAS_PLAIN_FIELDS) {
    return 0;
  }
  if (pt_kind(a) != pt_kind(b)) {
    return compare_kinds(a, b);
  }
  switch (pt_kind(a)) {
    case PT_BYTES: return compare_strings(a, b);
    case PT_CLOSURE: return sign_of(PT_FIELD(a, 0) - PT_FIELD(b, 0));
    case PT_FOREIGN: return compare_identities(a, b);
    case PT_OPAQUE:
      return sign_of(compare_integer(PT_FIELD(a, LAMA_SEAL_NUMBER), PT_FIELD(b, LAMA_SEAL_NUMBER)));
    default: return pt_tag(a) != pt_tag(b) ? compare_tags(a, b) : pt_length(a) - pt_length(b);
  }
}

// Turns a difference that was found some levels down into that of the whole values.
static int64_t lift(int64_t difference, int levels) {
  if (levels == 0 || lama_is_1_30) {
    return difference;
  }
  // Beyond this many doublings the result is out of range, whatever it was.
  int doublings = levels < lama_integer_bits() ? levels : lama_integer_bits();
  return fit((difference + 1) * ((int64_t) 1 << doublings) - 1);
}

static _Noreturn void fail_cycle(Place at) {
  Buffer title;
  pt_open_buffer(&title, at);
  pt_add_text(&title, "compare: the values contain themselves");
  pt_fail_saying(&title, "`=?=`, of the unit `Data`, can compare cycles");
}

// Recurses into all fields but the last, and loops on that one, so a list takes no stack.
int64_t lama_compare(Place at, Value a, Value b) {
  pt_check_stack(at);
  for (int depth = 0; a != b; depth++) {
    int64_t difference = compare_surfaces(a, b);
    if (difference != 0) {
      return lift(difference, depth);
    }
    bool is_open = pt_header(a) & PT_HAS_FIELDS && pt_kind(a) != PT_OPAQUE;
    int64_t last = is_open ? pt_length(a) - 1 : -1;
    if (last < 0) {
      return 0;
    }
    // Field 0 of two closures is their code, which is the same by now, and so is passed over.
    for (int64_t i = 0; i < last; i++) {
      Value x = PT_FIELD(a, i);
      Value y = PT_FIELD(b, i);
      difference = x == y ? 0 : Order_compare(at, x, y);
      if (difference != 0) {
        return lift(difference, depth + 1);
      }
    }
    if (depth == DEEPEST) {
      fail_cycle(at);
    }
    a = PT_FIELD(a, last);
    b = PT_FIELD(b, last);
  }
  return 0;
}

int64_t Order_flatCompare(Place at, Value a, Value b) {
  (void) at;
  return PT_IS_INTEGER(a | b) ? compare_integer(a, b) : compare_identities(a, b);
}
