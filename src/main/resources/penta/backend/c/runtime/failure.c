// Lays out the report of a failure, as penta.diagnostic.TextRenderer does. The compiler has
// rendered the excerpt of every site in advance.
#include "failure.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "printable.h"
#include "trace.h"

enum { FAILURE_STATUS = 255 };

static const char ERROR_INK[] = "1;31";
static const char QUIET_INK[] = "1;34";
static const char STRONG_INK[] = "1";

static Buffer report;

// How many columns the numbers of lines take.
static int margin = 1;

static bool is_coloured(void) {
  const char *no_colour = getenv("NO_COLOR");
  const char *terminal = getenv("TERM");
  return (no_colour == NULL || *no_colour == '\0') &&
         (terminal == NULL || strcmp(terminal, "dumb") != 0) && isatty(STDERR_FILENO);
}

static void paint(const char *ink, const char *text, size_t length) {
  if (length > 0 && is_coloured()) {
    pt_add_format(&report, "\033[%sm%.*s\033[0m", ink, (int) length, text);
  } else {
    pt_add(&report, text, length);
  }
}

static void paint_text(const char *ink, const char *text) {
  paint(ink, text, strlen(text));
}

static void end_line(void) {
  report.size = pt_length_without_trailing_space(report.bytes, report.size, true);
  pt_add_byte(&report, '\n');
}

static void add_title(const char *title, size_t length) {
  const char *end = title + pt_length_without_trailing_space(title, length, false);
  paint_text(ERROR_INK, "error");
  for (const char *line = title; line <= end;) {
    const char *line_end = memchr(line, '\n', end - line);
    line_end = line_end != NULL ? line_end : end;
    Buffer shown;
    pt_open_buffer(&shown, PT_NOWHERE);
    pt_add_text(line == title ? &shown : &report, line == title ? ": " : "       ");
    pt_add_printable(&shown, line, line_end - line);
    paint(STRONG_INK, shown.bytes, shown.size);
    pt_close_buffer(&shown);
    end_line();
    line = line_end + 1;
  }
}

// Adds a row that is `NUMBER | source`, `| marks` or `...`.
static void add_row(const char *row, size_t length) {
  size_t gutter = row[0] == '.' ? length : (size_t) margin + strlen(" |");
  bool has_marks = row[margin - 1] == ' ';
  size_t indent = has_marks ? strspn(row + gutter, " ") : length - gutter;
  paint(QUIET_INK, row, gutter);
  pt_add(&report, row + gutter, indent);
  paint(ERROR_INK, row + gutter + indent, length - gutter - indent);
  pt_add_byte(&report, '\n');
}

static void add_rows(const char *rows) {
  while (*rows != '\0') {
    size_t length = strcspn(rows, "\n");
    add_row(rows, length);
    rows += length + (rows[length] == '\n');
  }
}

static void add_excerpt(const Call *call) {
  margin = (int) strcspn(call->line, "|") - 1;
  pt_add_repeated(&report, ' ', margin);
  paint_text(QUIET_INK, "--> ");
  pt_add_format(&report, "%s\n", call->position);
  char empty_row[32];
  snprintf(empty_row, sizeof empty_row, "%*s |", margin % 16, "");
  add_rows(empty_row);
  add_rows(call->line);
  add_rows(call->marks);
}

static void add_footnote(const char *kind, const char *lines) {
  pt_add_repeated(&report, ' ', margin);
  paint_text(QUIET_INK, " = ");
  paint_text(STRONG_INK, kind);
  pt_add_text(&report, ": ");
  for (const char *next = lines; *next != '\0'; next++) {
    pt_add_byte(&report, *next);
    if (*next == '\n' && next[1] != '\0') {
      pt_add_repeated(&report, ' ', margin + (int) (strlen(" = : ") + strlen(kind)));
    }
  }
}

static _Noreturn void fail(const char *title, size_t length, const char *help, const Trace *trace) {
  fflush(NULL);
  pt_open_buffer(&report, PT_NOWHERE);
  add_title(title, length);
  for (size_t i = 0; i < trace->count; i++) {
    if (trace->calls[i].position != NULL) {
      add_excerpt(&trace->calls[i]);
      break;
    }
  }
  if (help != NULL) {
    add_footnote("help", help);
    end_line();
  }
  // A single call is the program itself, at the place that is shown anyway.
  if (trace->count > 1) {
    Buffer lines;
    pt_open_buffer(&lines, PT_NOWHERE);
    pt_describe_trace(trace, &lines);
    add_footnote("trace", pt_buffer_text(&lines));
  }
  fwrite(report.bytes, 1, report.size, stderr);
  _exit(FAILURE_STATUS);
}

void pt_fail_saying(Buffer *title, const char *help) {
  Trace trace = pt_trace_from(title->at);
  fail(title->bytes, title->size, help, &trace);
}

void pt_fail(Place at, const char *format, ...) {
  Buffer title;
  pt_open_buffer(&title, at);
  va_list arguments;
  va_start(arguments, format);
  pt_add_formatted(&title, format, arguments);
  va_end(arguments);
  pt_fail_saying(&title, NULL);
}

void pt_fail_memory(Place at) {
  // If even the report finds no memory, the next one has no place, and so needs none.
  static bool has_failed;
  Place place = has_failed ? PT_NOWHERE : at;
  has_failed = true;
  pt_fail(place, "out of memory");
}

void pt_fail_division(Place at) {
  pt_fail(at, "division by zero");
}

void pt_fail_stack_at(Place at) {
  static const char title[] = "stack overflow";
  Trace trace = pt_trace_from(at);
  pt_skip_to_recursion(&trace);
  fail(title, strlen(title), "check that every recursion here reaches an end", &trace);
}

void pt_fail_stack(Frame *caller) {
  pt_fail_stack_at(pt_place_of(caller));
}
