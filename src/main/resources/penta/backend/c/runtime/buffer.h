// A string under construction, outside the heap.
#ifndef PT_BUFFER_H
#define PT_BUFFER_H

#include <stdarg.h>
#include <string.h>

#include "frame.h"

typedef struct Buffer {
  Place at;  // where the program fails if the string gets too long
  char *bytes;
  size_t size;
  size_t capacity;
  char first_bytes[240];  // most strings need no more, and so no malloc
} Buffer;

// An open buffer must not be copied, and must be closed by one of the next two functions.
void pt_open_buffer(Buffer *buffer, Place at);
void pt_close_buffer(Buffer *buffer);
Value pt_buffer_to_bytes(Buffer *buffer);

// Returns the contents so far as a C string.
const char *pt_buffer_text(Buffer *buffer);

void pt_grow_buffer(Buffer *buffer, size_t more);
void pt_add_text(Buffer *buffer, const char *text);
void pt_add_decimal(Buffer *buffer, int64_t number);
__attribute__((format(printf, 2, 3))) void pt_add_format(Buffer *buffer, const char *format, ...);
void pt_add_formatted(Buffer *buffer, const char *format, va_list arguments);

// Adds a byte several times, or not at all if the count is negative.
void pt_add_repeated(Buffer *buffer, char byte, int64_t count);

// Makes the string longer, and returns the new part for the caller to fill.
static inline char *pt_extend(Buffer *buffer, size_t more) {
  if (PT_UNLIKELY(more > buffer->capacity - buffer->size)) {
    pt_grow_buffer(buffer, more);
  }
  buffer->size += more;
  return buffer->bytes + buffer->size - more;
}

static inline void pt_add_byte(Buffer *buffer, char byte) {
  *pt_extend(buffer, 1) = byte;
}

static inline void pt_add(Buffer *buffer, const char *bytes, size_t length) {
  memcpy(pt_extend(buffer, length), bytes, length);
}

#endif
