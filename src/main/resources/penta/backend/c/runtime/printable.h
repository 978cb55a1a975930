// Makes a program's own bytes safe to send to a terminal, as penta.diagnostic.Printable does.
#ifndef PT_PRINTABLE_H
#define PT_PRINTABLE_H

#include "buffer.h"

// Turns tabs into spaces, and whatever is invisible or not UTF-8 into an escape.
void pt_add_printable(Buffer *out, const char *bytes, size_t length);

// With `within_line`, a line feed is not taken for white space.
size_t pt_length_without_trailing_space(const char *bytes, size_t length, bool within_line);

#endif
