#include "buffer.h"

#include <stdio.h>
#include <stdlib.h>

#include "failure.h"
#include "heap.h"

void pt_open_buffer(Buffer *buffer, Place at) {
  buffer->at = at;
  buffer->bytes = buffer->first_bytes;
  buffer->size = 0;
  buffer->capacity = sizeof buffer->first_bytes;
}

void pt_close_buffer(Buffer *buffer) {
  if (buffer->bytes != buffer->first_bytes) {
    free(buffer->bytes);
  }
}

Value pt_buffer_to_bytes(Buffer *buffer) {
  Value object = pt_new_bytes(buffer->at, buffer->bytes, buffer->size);
  pt_close_buffer(buffer);
  return object;
}

const char *pt_buffer_text(Buffer *buffer) {
  pt_add_byte(buffer, '\0');
  buffer->size--;
  return buffer->bytes;
}

void pt_grow_buffer(Buffer *buffer, size_t more) {
  size_t needed = buffer->size + more;
  size_t capacity = needed > 2 * buffer->size ? needed : 2 * buffer->size;
  bool is_first = buffer->bytes == buffer->first_bytes;
  char *bytes = needed > PT_LONGEST ? NULL : realloc(is_first ? NULL : buffer->bytes, capacity);
  if (bytes == NULL) {
    pt_fail_memory(buffer->at);
  }
  if (is_first) {
    memcpy(bytes, buffer->first_bytes, buffer->size);
  }
  buffer->bytes = bytes;
  buffer->capacity = capacity;
}

void pt_add_text(Buffer *buffer, const char *text) {
  pt_add(buffer, text, strlen(text));
}

void pt_add_decimal(Buffer *buffer, int64_t number) {
  uint64_t magnitude = number < 0 ? -(uint64_t) number : (uint64_t) number;
  size_t width = number < 0 ? 2 : 1;
  for (uint64_t rest = magnitude / 10; rest != 0; rest /= 10) {
    width++;
  }
  char *start = pt_extend(buffer, width);
  start[0] = '-';
  do {
    start[--width] = (char) ('0' + magnitude % 10);
    magnitude /= 10;
  } while (magnitude != 0);
}

void pt_add_formatted(Buffer *buffer, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  char nothing[1];
  int length = vsnprintf(nothing, sizeof nothing, format, again);
  va_end(again);
  if (length < 0) {
    pt_fail_memory(buffer->at);
  }
  vsnprintf(pt_extend(buffer, (size_t) length + 1), (size_t) length + 1, format, arguments);
  buffer->size--;
}

void pt_add_format(Buffer *buffer, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  pt_add_formatted(buffer, format, arguments);
  va_end(arguments);
}

void pt_add_repeated(Buffer *buffer, char byte, int64_t count) {
  if (count > 0) {
    memset(pt_extend(buffer, (size_t) count), byte, (size_t) count);
  }
}
