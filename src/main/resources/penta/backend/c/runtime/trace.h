// The calls that led to a failure.
#ifndef PT_TRACE_H
#define PT_TRACE_H

#include "buffer.h"

// A function in progress, with the texts of its Site. In a library, all but the first are NULL.
typedef struct Call {
  const char *function;
  const char *position;
  const char *line;
  const char *marks;
} Call;

typedef struct Trace {
  Call *calls;  // innermost first
  size_t count;
  bool is_complete;  // whether they reach back to the start of the program
} Trace;

Trace pt_trace_from(Place at);

// Drops the innermost calls that are not part of the recursion, and only met the stack's end.
void pt_skip_to_recursion(Trace *trace);

// Writes a line for each call, with repeats folded as penta.diagnostic.Traces does.
void pt_describe_trace(const Trace *trace, Buffer *out);

#endif
