#include "printable.h"

// The first and last of each run of Unicode's control and format characters and line separators.
static const int32_t INVISIBLE[][2] = {
    {0x0, 0x1F},        {0x7F, 0x9F},       {0xAD, 0xAD},       {0x600, 0x605},
    {0x61C, 0x61C},     {0x6DD, 0x6DD},     {0x70F, 0x70F},     {0x890, 0x891},
    {0x8E2, 0x8E2},     {0x180E, 0x180E},   {0x200B, 0x200F},   {0x2028, 0x202E},
    {0x2060, 0x2064},   {0x2066, 0x206F},   {0xFEFF, 0xFEFF},   {0xFFF9, 0xFFFB},
    {0x110BD, 0x110BD}, {0x110CD, 0x110CD}, {0x13430, 0x1343F}, {0x1BCA0, 0x1BCA3},
    {0x1D173, 0x1D17A}, {0xE0001, 0xE0001}, {0xE0020, 0xE007F},
};

static bool is_invisible(int32_t code) {
  for (size_t i = 0; i < sizeof INVISIBLE / sizeof INVISIBLE[0]; i++) {
    if (code >= INVISIBLE[i][0] && code <= INVISIBLE[i][1]) {
      return true;
    }
  }
  return false;
}

// Returns the length of the UTF-8 sequence that the bytes start with, or 0 if there is none.
static size_t decode(const uint8_t *bytes, size_t available, int32_t *code) {
  static const int32_t LEAST[] = {0, 0, 0x80, 0x800, 0x10000};
  uint8_t lead = bytes[0];
  size_t length = lead < 0x80 ? 1 : lead < 0xC0 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (length == 0 || length > available || lead >= 0xF8) {
    return 0;
  }
  *code = length == 1 ? lead : lead & 0x7F >> length;
  for (size_t i = 1; i < length; i++) {
    if ((bytes[i] & 0xC0) != 0x80) {
      return 0;
    }
    *code = *code << 6 | (bytes[i] & 0x3F);
  }
  bool is_surrogate = *code >= 0xD800 && *code <= 0xDFFF;
  return *code < LEAST[length] || *code > 0x10FFFF || is_surrogate ? 0 : length;
}

void pt_add_printable(Buffer *out, const char *bytes, size_t length) {
  for (size_t at = 0; at < length;) {
    int32_t code = 0;
    size_t taken = decode((const uint8_t *) bytes + at, length - at, &code);
    if (bytes[at] == '\t') {
      pt_add_text(out, "    ");
    } else if (taken == 0 || (taken == 1 && is_invisible(code))) {
      pt_add_format(out, "\\x%02X", (uint8_t) bytes[at]);
    } else if (is_invisible(code)) {
      pt_add_format(out, "\\u{%X}", (unsigned) code);
    } else {
      pt_add(out, bytes + at, taken);
    }
    at += taken > 0 ? taken : 1;
  }
}

size_t pt_length_without_trailing_space(const char *bytes, size_t length, bool within_line) {
  const char *spaces = within_line ? " " : " \t\n\v\f\r\x1C\x1D\x1E\x1F";
  while (length > 0 && bytes[length - 1] != '\0' && strchr(spaces, bytes[length - 1]) != NULL) {
    length--;
  }
  return length;
}
