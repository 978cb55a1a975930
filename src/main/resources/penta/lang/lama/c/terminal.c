// The functions of `Std` that use the standard input and output.
#include "console.h"
#include "support.h"

static const char PROMPT[] = "> ";

int64_t Terminal_read(Place at) {
  pt_write(at, PROMPT, strlen(PROMPT));
  while (lama_is_space(pt_peek(at))) {
    pt_read(at);
  }
  int first = pt_peek(at);
  if (first == PT_END) {
    pt_fail(at, "read: no more input");
  }
  if (first == '+' || first == '-') {
    pt_read(at);
  }
  if (!lama_is_digit(pt_peek(at))) {
    pt_fail(at, "read: integer expected");
  }
  uint64_t magnitude = 0;
  while (lama_is_digit(pt_peek(at))) {
    magnitude = 10 * magnitude + (uint64_t) (pt_read(at) - '0');
  }
  return lama_wrap(first == '-' ? -magnitude : magnitude);
}

Value Terminal_readLine(Place at) {
  if (pt_peek(at) == PT_END) {
    return PT_BOX(0);
  }
  Buffer line;
  pt_open_buffer(&line, at);
  for (int next = pt_read(at); next != '\n' && next != PT_END; next = pt_read(at)) {
    pt_add_byte(&line, (char) next);
  }
  return pt_buffer_to_bytes(&line);
}

void Terminal_write(Place at, int64_t number) {
  Buffer line;
  pt_open_buffer(&line, at);
  pt_add_decimal(&line, number);
  pt_add_byte(&line, '\n');
  pt_write(at, line.bytes, line.size);
  pt_close_buffer(&line);
}

void Terminal_printf(Place at, Value format, Value arguments) {
  Buffer text;
  lama_format(&text, at, "printf", format, arguments);
  pt_write(at, text.bytes, text.size);
  pt_close_buffer(&text);
}
