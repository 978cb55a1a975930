// Reads a format once, from left to right, and writes the text that it describes. The C library's
// printf never sees a program's format: it could not check the arguments.
#include <inttypes.h>
#include <stdio.h>

#include "support.h"

enum { END = -1, NO_PRECISION = -1, MOST_DIGITS = 32 };

typedef struct Writer {
  Buffer *out;
  const char *function;
  Value format;
  Value arguments;
  int64_t position;
  int64_t arguments_used;
} Writer;

// How one conversion is laid out.
typedef struct Layout {
  bool is_left_aligned;
  bool fills_with_zeros;
  bool shows_base;
  const char *plus;  // what stands before a number that is not negative
  int64_t width;
  int64_t precision;  // the fewest digits of a number, or the most bytes of a string; or negative
} Layout;

// Fails with a problem, and then a part of the format if `quoted` is not 0.
static _Noreturn void fail(Writer *writer, const char *problem, Value quoted) {
  Buffer *title = writer->out;
  title->size = 0;
  pt_add_format(title, "%s: %s", writer->function, problem);
  if (quoted != 0) {
    lama_add_one_line(title, quoted);
  }
  pt_add_text(title, " in the format ");
  lama_add_one_line(title, writer->format);
  pt_fail_saying(title, NULL);
}

static int peek(const Writer *writer) {
  bool has_more = writer->position < pt_length(writer->format);
  return has_more ? (uint8_t) pt_bytes(writer->format)[writer->position] : END;
}

static bool take(Writer *writer, char expected) {
  bool found = peek(writer) == expected;
  writer->position += found;
  return found;
}

static Value next_argument(Writer *writer) {
  if (writer->arguments_used == pt_length(writer->arguments)) {
    fail(writer, "too few arguments", 0);
  }
  return PT_FIELD(writer->arguments, writer->arguments_used++);
}

static _Noreturn void fail_kind(Writer *writer, const char *kind, Value argument) {
  lama_fail_expected(writer->out->at, writer->function, kind, argument,
                     "each conversion takes one kind of value; `x.string` makes a string of any");
}

static int64_t integer_argument(Writer *writer) {
  Value argument = next_argument(writer);
  if (!PT_IS_INTEGER(argument)) {
    fail_kind(writer, "integer", argument);
  }
  return PT_UNBOX(argument);
}

// Takes an integer, or a boxed value, which then shows as if by its address.
static int64_t word_argument(Writer *writer) {
  Value argument = next_argument(writer);
  return PT_IS_INTEGER(argument) ? PT_UNBOX(argument) : lama_identity(argument);
}

static const char *string_argument(Writer *writer) {
  Value argument = next_argument(writer);
  if (!pt_is(argument, PT_BYTES)) {
    fail_kind(writer, "string", argument);
  }
  return pt_bytes(argument);
}

static int64_t read_count(Writer *writer) {
  int64_t count = 0;
  if (take(writer, '*')) {
    count = integer_argument(writer);
  } else {
    for (; lama_is_digit(peek(writer)) && count <= INT32_MAX; writer->position++) {
      count = 10 * count + (peek(writer) - '0');
    }
  }
  if (count > INT32_MAX || count < -INT32_MAX) {
    fail(writer, "a width or precision is too large", 0);
  }
  return count;
}

static Layout read_layout(Writer *writer) {
  Layout layout = {.plus = ""};
  for (int flag; (flag = peek(writer)) > 0 && strchr("-+ 0#", flag) != NULL; writer->position++) {
    layout.is_left_aligned |= flag == '-';
    layout.fills_with_zeros |= flag == '0';
    layout.shows_base |= flag == '#';
    layout.plus = flag == '+' ? "+" : flag == ' ' && *layout.plus == '\0' ? " " : layout.plus;
  }
  int64_t width = read_count(writer);
  layout.is_left_aligned |= width < 0;
  layout.width = width < 0 ? -width : width;
  layout.precision = take(writer, '.') ? read_count(writer) : NO_PRECISION;
  return layout;
}

// Writes a prefix, some zeros and a text, and pads them to the width.
static void write_padded(Buffer *out, const Layout *layout, const char *prefix, int64_t zeros,
                         const char *text, int64_t length) {
  int64_t padding = layout->width - (int64_t) strlen(prefix) - (zeros > 0 ? zeros : 0) - length;
  pt_add_repeated(out, ' ', layout->is_left_aligned ? 0 : padding);
  pt_add_text(out, prefix);
  pt_add_repeated(out, '0', zeros);
  pt_add(out, text, (size_t) length);
  pt_add_repeated(out, ' ', layout->is_left_aligned ? padding : 0);
}

static void write_number(Buffer *out, const Layout *layout, const char *prefix, int conversion,
                         uint64_t magnitude) {
  char digits[MOST_DIGITS];
  switch (conversion) {
    case 'o': snprintf(digits, sizeof digits, "%" PRIo64, magnitude); break;
    case 'X': snprintf(digits, sizeof digits, "%" PRIX64, magnitude); break;
    case 'x':
    case 'p': snprintf(digits, sizeof digits, "%" PRIx64, magnitude); break;
    default: snprintf(digits, sizeof digits, "%" PRIu64, magnitude); break;
  }
  // With a precision of 0, C shows no digit for the number 0.
  bool is_hidden = layout->precision == 0 && magnitude == 0 && conversion != 'p';
  int64_t length = is_hidden ? 0 : (int64_t) strlen(digits);
  bool fills = layout->fills_with_zeros && !layout->is_left_aligned && layout->precision < 0;
  int64_t zeros = (fills ? layout->width - (int64_t) strlen(prefix) : layout->precision) - length;
  if (conversion == 'o' && layout->shows_base && (magnitude != 0 || is_hidden) && zeros < 1) {
    zeros = 1;
  }
  write_padded(out, layout, prefix, zeros, digits, length);
}

static void write_signed(Buffer *out, const Layout *layout, int64_t number) {
  uint64_t magnitude = (uint64_t) (number < 0 ? -number : number);
  write_number(out, layout, number < 0 ? "-" : layout->plus, 'd', magnitude);
}

// C would see 64 bits of the number only for a `long` of 1.30.
static void write_unsigned(Writer *writer, const Layout *layout, int conversion, bool is_long) {
  bool is_hex = conversion != 'u' && conversion != 'o';
  int64_t number = is_hex ? word_argument(writer) : integer_argument(writer);
  uint64_t bits = is_long && lama_is_1_30 ? (uint64_t) number : (uint32_t) number;
  bool has_prefix = conversion == 'p' || (is_hex && layout->shows_base && bits != 0);
  const char *prefix = conversion == 'X' ? "0X" : "0x";
  write_number(writer->out, layout, has_prefix ? prefix : "", conversion, bits);
}

static void write_string(Buffer *out, const Layout *layout, const char *string) {
  size_t length = layout->precision < 0 ? strlen(string) : strnlen(string, layout->precision);
  write_padded(out, layout, "", 0, string, (int64_t) length);
}

static void convert(Writer *writer) {
  int64_t start = writer->position - 1;
  Layout layout = read_layout(writer);
  bool is_long = take(writer, 'l');
  take(writer, 'l');
  int conversion = peek(writer);
  writer->position += conversion != END;
  Buffer *out = writer->out;
  switch (conversion) {
    case 'd':
    case 'i': write_signed(out, &layout, integer_argument(writer)); break;
    case 'u':
    case 'o':
    case 'x':
    case 'X': write_unsigned(writer, &layout, conversion, is_long); break;
    case 'p': write_unsigned(writer, &layout, conversion, true); break;
    case 'c': write_padded(out, &layout, "", 0, &(char){(char) integer_argument(writer)}, 1); break;
    case 's': write_string(out, &layout, string_argument(writer)); break;
    default:
      fail(writer, "unknown conversion ",
           pt_new_bytes(out->at, pt_bytes(writer->format) + start, writer->position - start));
  }
}

void lama_format(Buffer *out, Place at, const char *function, Value format, Value arguments) {
  const char *bytes = lama_string(at, function, format);
  pt_open_buffer(out, at);
  Writer writer = {out, function, format, arguments, 0, 0};
  while (writer.position < pt_length(format)) {
    char next = bytes[writer.position++];
    // A bare %d or %s is nearly every conversion, and needs no layout.
    if (next != '%' || take(&writer, '%')) {
      pt_add_byte(out, next);
    } else if (take(&writer, 'd')) {
      pt_add_decimal(out, integer_argument(&writer));
    } else if (take(&writer, 's')) {
      pt_add_text(out, string_argument(&writer));
    } else {
      convert(&writer);
    }
  }
}

Value Formats_sprintf(Place at, Value format, Value arguments) {
  Buffer out;
  lama_format(&out, at, "sprintf", format, arguments);
  return pt_buffer_to_bytes(&out);
}

static _Noreturn void fail_formatted(Place at, const char *function, Value format, Value all) {
  Buffer title;
  lama_format(&title, at, function, format, all);
  pt_fail_saying(&title, NULL);
}

void Formats_failure(Place at, Value format, Value arguments) {
  fail_formatted(at, "failure", format, arguments);
}

void Formats_assertThat(Place at, Value condition, Value format, Value arguments) {
  if (condition == PT_BOX(0)) {
    fail_formatted(at, "assert", format, arguments);
  }
}
