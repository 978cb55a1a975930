#include "trace.h"

enum {
  MOST_FRAMES = 20000,
  LONGEST_CYCLE = 12,  // that is recognised as a recursion
  FEWEST_ROUNDS = 3,   // fewer are clearer written out
  INNERMOST_KEPT = 20,
  OUTERMOST_KEPT = 6,
};

// A single call, or a cycle of calls that goes round several times.
typedef struct Group {
  size_t length;
  size_t rounds;
} Group;

static Call call_at(const Site *site) {
  for (const Unit *unit = pt_units; unit != NULL && site->function != 0; unit = unit->next) {
    if ((uintptr_t) site - (uintptr_t) unit->sites < unit->site_count * sizeof(Site)) {
      const char *texts = unit->descriptions;
      Call whole = {texts + site->function, texts + site->position, texts + site->line,
                    texts + site->marks};
      return site->position != 0 ? whole : (Call){.function = whole.function};
    }
  }
  return (Call){0};
}

Trace pt_trace_from(Place at) {
  static Call calls[MOST_FRAMES];
  size_t count = 0;
  for (int frames = 0; at.site != NULL && frames < MOST_FRAMES; frames++) {
    Call call = call_at(at.site);
    if (call.function != NULL) {
      // Of the library's calls in a row, the outermost is kept: the one that the program made.
      count -= call.position == NULL && count > 0 && calls[count - 1].position == NULL;
      calls[count++] = call;
    }
    at = at.caller != NULL ? pt_place_of(at.caller) : (Place){0};
  }
  return (Trace){calls, count, at.site == NULL};
}

// A unit holds each text once, so addresses decide.
static bool is_same(const Call *a, const Call *b) {
  return a->function == b->function && a->position == b->position && a->marks == b->marks;
}

void pt_skip_to_recursion(Trace *trace) {
  for (size_t first = 0; first < trace->count; first++) {
    for (size_t again = first + 1; again < trace->count; again++) {
      if (is_same(&trace->calls[first], &trace->calls[again])) {
        trace->calls += first;
        trace->count -= first;
        return;
      }
    }
  }
}

// Returns the cycle that covers the most calls from `start` on, or else that one call.
static Group group_at(const Trace *trace, size_t start) {
  Group best = {1, 1};
  for (size_t length = 1; length <= LONGEST_CYCLE; length++) {
    size_t end = start + length;
    while (end < trace->count && is_same(&trace->calls[end], &trace->calls[end - length])) {
      end++;
    }
    size_t rounds = (end - start) / length;
    if (rounds >= FEWEST_ROUNDS && rounds * length > best.rounds * best.length) {
      best = (Group){length, rounds};
    }
  }
  return best;
}

// Returns how many lines it has written.
static size_t describe_group(const Call *calls, Group group, Buffer *out) {
  for (const Call *call = calls; call < calls + group.length; call++) {
    if (call->position != NULL) {
      pt_add_format(out, "in %s at %s\n", call->function, call->position);
    } else {
      pt_add_format(out, "in %s (built in)\n", call->function);
    }
  }
  if (group.rounds == 1) {
    return group.length;
  }
  if (group.length == 1) {
    pt_add_text(out, "... the call above");
  } else {
    pt_add_format(out, "... the %zu calls above", group.length);
  }
  pt_add_format(out, ", %zu more times\n", group.rounds - 1);
  return group.length + 1;
}

void pt_describe_trace(const Trace *trace, Buffer *out) {
  static Group groups[MOST_FRAMES];
  size_t count = 0;
  for (size_t start = 0; start < trace->count; count++) {
    groups[count] = group_at(trace, start);
    start += groups[count].length * groups[count].rounds;
  }
  const Call *calls = trace->calls;
  size_t lines = 0;
  bool has_omitted = false;
  for (size_t i = 0; i < count; i++) {
    if (lines < INNERMOST_KEPT || (trace->is_complete && count - i <= OUTERMOST_KEPT)) {
      lines += describe_group(calls, groups[i], out);
    } else if (trace->is_complete && !has_omitted) {
      pt_add_text(out, "... more calls, not shown\n");
      has_omitted = true;
    }
    calls += groups[i].length * groups[i].rounds;
  }
  if (!trace->is_complete) {
    pt_add_text(out, "... more calls, not shown\n");
  }
}
