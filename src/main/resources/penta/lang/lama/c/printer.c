// Shows values as `string` does.
#include "support.h"

// How many bytes of a value a message quotes.
enum { BRIEF_LENGTH = 200 };

#define UNLIMITED SIZE_MAX

typedef struct Printer {
  Buffer out;
  size_t limit;  // printing stops soon after this many bytes, so with one a cycle does no harm
} Printer;

static void print(Printer *printer, Value value, Trail trail);

static bool is_full(const Printer *printer) {
  return printer->out.size > printer->limit;
}

static Trail enter(Printer *printer, Value boxed, Trail trail) {
  if (printer->limit == UNLIMITED) {
    pt_check_stack(printer->out.at);
    if (trail.landmark == boxed) {
      printer->out.size = 0;
      pt_add_text(&printer->out, "string: the value contains itself");
      pt_fail_saying(&printer->out, "`trace`, of the unit `Data`, can show a cycle");
    }
  }
  return lama_enter(trail, boxed);
}

static void print_string(Printer *printer, Value string) {
  size_t length = (size_t) pt_length(string);
  pt_add_byte(&printer->out, '"');
  pt_add(&printer->out, pt_bytes(string), length < printer->limit ? length : printer->limit);
  pt_add_byte(&printer->out, '"');
}

// Prints the fields from `first` on, with a comma before each but field 0.
static void print_fields(Printer *printer, Value boxed, int64_t first, Trail outer) {
  Trail trail = enter(printer, boxed, outer);
  for (int64_t i = first; i < pt_length(boxed) && !is_full(printer); i++) {
    pt_add_text(&printer->out, i == 0 ? "" : ", ");
    print(printer, PT_FIELD(boxed, i), trail);
  }
}

static void print_list(Printer *printer, Value list, Trail trail) {
  pt_add_byte(&printer->out, '{');
  while (Sexps_isCons(list) && !is_full(printer)) {
    trail = enter(printer, list, trail);
    print(printer, Sexps_head(list), trail);
    list = Sexps_tail(list);
    pt_add_text(&printer->out, Sexps_isCons(list) ? ", " : "");
  }
  if (!PT_IS_INTEGER(list)) {
    pt_add_text(&printer->out, " : ");
    print(printer, list, trail);
  }
  pt_add_byte(&printer->out, '}');
}

static void print_sexp(Printer *printer, Value sexp, Trail trail) {
  pt_add_text(&printer->out, lama_tag_of(sexp));
  if (pt_length(sexp) > 0) {
    pt_add_text(&printer->out, " (");
    print_fields(printer, sexp, 0, trail);
    pt_add_byte(&printer->out, ')');
  }
}

static void print(Printer *printer, Value value, Trail trail) {
  if (is_full(printer)) {
    return;
  }
  switch (lama_kind(value)) {
    case LAMA_INTEGER: pt_add_decimal(&printer->out, PT_UNBOX(value)); break;
    case LAMA_STRING: print_string(printer, value); break;
    case LAMA_SEXP: (Sexps_isCons(value) ? print_list : print_sexp)(printer, value, trail); break;
    case LAMA_HANDLE: pt_add_format(&printer->out, "0x%x", (unsigned) lama_identity(value)); break;
    case LAMA_ARRAY:
      pt_add_byte(&printer->out, '[');
      print_fields(printer, value, 0, trail);
      pt_add_byte(&printer->out, ']');
      break;
    case LAMA_FUNCTION:
      pt_add_format(&printer->out, "<closure 0x%x", (unsigned) lama_code_number(value));
      print_fields(printer, value, 1, trail);
      pt_add_byte(&printer->out, '>');
      break;
  }
}

static void show(Printer *printer, Place at, Value value, size_t limit) {
  pt_open_buffer(&printer->out, at);
  printer->limit = limit;
  print(printer, value, (Trail){0, 0});
}

Value Printer_string(Place at, Value value) {
  Printer printer;
  show(&printer, at, value, UNLIMITED);
  return pt_buffer_to_bytes(&printer.out);
}

void lama_add_brief(Buffer *out, Value value) {
  Printer printer;
  show(&printer, out->at, value, BRIEF_LENGTH);
  pt_add(out, printer.out.bytes, is_full(&printer) ? BRIEF_LENGTH : printer.out.size);
  pt_add_text(out, is_full(&printer) ? "..." : "");
  pt_close_buffer(&printer.out);
}

void lama_add_one_line(Buffer *out, Value value) {
  Buffer brief;
  pt_open_buffer(&brief, out->at);
  lama_add_brief(&brief, value);
  for (size_t i = 0; i < brief.size; i++) {
    if (brief.bytes[i] == '\n') {
      pt_add_text(out, "\\n");
    } else {
      pt_add_byte(out, brief.bytes[i]);
    }
  }
  pt_close_buffer(&brief);
}
