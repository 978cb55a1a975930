// Input is read as people save it, by the rules of penta.source.TextInput: a byte-order mark is
// dropped, UTF-16 becomes UTF-8, and if the first line ends in a carriage return, so may all.
// Each of the three layers here waits only for the bytes that it needs.
#include "console.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "failure.h"

enum { NOTHING = -2, REPLACEMENT = 0xFFFD };

static void check_output(Place at, bool has_succeeded) {
  if (!has_succeeded) {
    pt_fail(at, "cannot write the output: %s", strerror(errno));
  }
}

void pt_write(Place at, const char *bytes, size_t length) {
  check_output(at, fwrite(bytes, 1, length, stdout) == length);
}

void pt_write_error(Place at, const char *bytes, size_t length) {
  pt_flush(at);
  check_output(at, fwrite(bytes, 1, length, stderr) == length);
}

void pt_flush(Place at) {
  check_output(at, fflush(stdout) == 0);
}

// The bytes as they come.

static struct {
  uint8_t bytes[1 << 15];
  size_t start;
  size_t end;
} raw;

static int peek_raw(Place at, size_t ahead) {
  while (raw.start + ahead >= raw.end) {
    pt_flush(at);
    raw.end -= raw.start;
    memmove(raw.bytes, raw.bytes + raw.start, raw.end);
    raw.start = 0;
    ssize_t count = read(STDIN_FILENO, raw.bytes + raw.end, sizeof raw.bytes - raw.end);
    if (count == 0) {
      return PT_END;
    }
    if (count < 0 && errno != EINTR) {
      pt_fail(at, "cannot read the input: %s", strerror(errno));
    }
    raw.end += count > 0 ? (size_t) count : 0;
  }
  return raw.bytes[raw.start + ahead];
}

static bool take_mark(Place at, const char *mark) {
  for (size_t i = 0; mark[i] != '\0'; i++) {
    if (peek_raw(at, i) != (uint8_t) mark[i]) {
      return false;
    }
  }
  raw.start += strlen(mark);
  return true;
}

// The bytes as UTF-8.

static enum { UNDECIDED, PLAIN, UTF16_LITTLE, UTF16_BIG } encoding;

static int32_t peek_utf16_unit(Place at) {
  int first = peek_raw(at, 0);
  int second = first == PT_END ? PT_END : peek_raw(at, 1);
  if (second == PT_END) {
    return PT_END;
  }
  return encoding == UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static int32_t read_utf16(Place at) {
  int32_t unit = peek_utf16_unit(at);
  if (unit == PT_END) {
    bool has_odd_byte = raw.start < raw.end;
    raw.start = raw.end;
    return has_odd_byte ? REPLACEMENT : PT_END;
  }
  raw.start += 2;
  if (unit < 0xD800 || unit > 0xDFFF) {
    return unit;
  }
  int32_t low = unit < 0xDC00 ? peek_utf16_unit(at) : PT_END;
  if (low < 0xDC00 || low > 0xDFFF) {
    return REPLACEMENT;
  }
  raw.start += 2;
  return 0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00);
}

static int read_converted(Place at) {
  static const int LEADS[] = {0x00, 0xC0, 0xE0, 0xF0};
  static int32_t code;
  static int bytes_left;
  if (bytes_left > 0) {
    return 0x80 | (code >> 6 * --bytes_left & 0x3F);
  }
  code = read_utf16(at);
  bytes_left = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  return code == PT_END ? PT_END : LEADS[bytes_left] | code >> 6 * bytes_left;
}

static int read_decoded(Place at) {
  if (encoding == UNDECIDED) {
    encoding = take_mark(at, "\xEF\xBB\xBF") ? PLAIN
               : take_mark(at, "\xFF\xFE")   ? UTF16_LITTLE
               : take_mark(at, "\xFE\xFF")   ? UTF16_BIG
                                             : PLAIN;
  }
  if (encoding != PLAIN) {
    return read_converted(at);
  }
  int next = peek_raw(at, 0);
  raw.start += next != PT_END;
  return next;
}

// The bytes with their lines ending in line feeds.

static int read_translated(Place at) {
  static int first_line_end;
  static bool follows_return;
  int next = read_decoded(at);
  if (follows_return && next == '\n') {
    next = read_decoded(at);
  }
  if (first_line_end == 0 && (next == '\n' || next == '\r')) {
    first_line_end = next;
  }
  follows_return = next == '\r' && first_line_end == '\r';
  return follows_return ? '\n' : next;
}

static int peeked = NOTHING;

int pt_read(Place at) {
  int next = peeked != NOTHING ? peeked : read_translated(at);
  peeked = NOTHING;
  return next;
}

int pt_peek(Place at) {
  int next = pt_read(at);
  peeked = next != PT_END ? next : NOTHING;
  return next;
}
