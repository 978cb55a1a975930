// The standard streams. Output is flushed before the program waits for input, so that a prompt
// shows, and before anything goes to standard error, so that the two stay in order.
#ifndef PT_CONSOLE_H
#define PT_CONSOLE_H

#include "frame.h"

enum { PT_END = -1 };

// Return the next byte of input, from 0 to 255, or PT_END. Only the second takes it.
int pt_peek(Place at);
int pt_read(Place at);

void pt_write(Place at, const char *bytes, size_t length);
void pt_write_error(Place at, const char *bytes, size_t length);
void pt_flush(Place at);

#endif
