// Builds Thompson's automaton for a pattern, and says where its anchors hold.
#include "regex.h"

// Counts multiply when they nest; this stops a short pattern from filling the memory.
enum { MOST_NODES = 1 << 20 };

typedef struct Builder {
  Place at;
  Value pattern;
  Nfa nfa;
  int nodes_compiled;
} Builder;

Side regex_side_of(uint8_t byte) {
  bool is_letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
  return is_letter || lama_is_digit(byte) || byte == '_' ? WORD : byte == '\n' ? NEWLINE : OTHER;
}

Side regex_side_at(Value subject, int64_t index) {
  bool is_inside = index >= 0 && index < pt_length(subject);
  return is_inside ? regex_side_of((uint8_t) pt_bytes(subject)[index]) : EDGE;
}

bool regex_anchor_holds(Anchor anchor, Side before, Side after) {
  switch (anchor) {
    case SUBJECT_START: return before == EDGE;
    case SUBJECT_END: return after == EDGE;
    case LINE_START: return before == EDGE || before == NEWLINE;
    case LINE_END: return after == EDGE || after == NEWLINE;
    case WORD_START: return before != WORD && after == WORD;
    case WORD_END: return before == WORD && after != WORD;
    case WORD_BOUNDARY: return (before == WORD) != (after == WORD);
    default: return (before == WORD) == (after == WORD);
  }
}

static int add(Builder *builder, Step step) {
  PT_APPEND(builder->nfa, step);
  return (int) builder->nfa.count - 1;
}

static int previous(const Builder *builder, int node) {
  return builder->nfa.tree.items[node].previous;
}

static int compile(Builder *builder, int position, int next);

static int compile_sequence(Builder *builder, const Node *node, int next) {
  for (int part = node->last_child; part != NONE; part = previous(builder, part)) {
    next = compile(builder, part, next);
  }
  return next;
}

static int compile_choice(Builder *builder, const Node *node, int next) {
  int first = compile(builder, node->last_child, next);
  for (int part = previous(builder, node->last_child); part != NONE;
       part = previous(builder, part)) {
    first = add(builder, (Step){FORK, compile(builder, part, next), first});
  }
  return first;
}

static int compile_repeat(Builder *builder, const Node *node, int next) {
  int first = next;
  int required = node->number;
  if (node->most == NONE) {
    // The loop's body doubles as the last required pass, so nested pluses do not multiply.
    int loop = add(builder, (Step){FORK, NONE, next});
    int body = compile(builder, node->last_child, loop);
    builder->nfa.items[loop].next = body;
    first = required-- == 0 ? loop : body;
  }
  for (int i = node->number; i < node->most; i++) {
    first = add(builder, (Step){FORK, compile(builder, node->last_child, first), next});
  }
  for (int i = 0; i < required; i++) {
    first = compile(builder, node->last_child, first);
  }
  return first;
}

static int compile_group(Builder *builder, const Node *node, int next) {
  if (node->number > MOST_RECALLED_GROUP || !(builder->nfa.recalled_groups >> node->number & 1)) {
    return compile(builder, node->last_child, next);
  }
  int end = add(builder, (Step){MARK, next, 2 * node->number + 1});
  return add(builder, (Step){MARK, compile(builder, node->last_child, end), 2 * node->number});
}

// Adds the steps that match a node and go on to `next`, and returns the first. As that works from
// right to left, a back-reference is known by the time its group is reached.
static int compile(Builder *builder, int position, int next) {
  pt_check_stack(builder->at);
  if (++builder->nodes_compiled > MOST_NODES) {
    regex_fail(builder->at, builder->pattern, "the pattern is too large");
  }
  const Node *node = &builder->nfa.tree.items[position];
  switch (node->kind) {
    case BYTES: return add(builder, (Step){CONSUME, next, position});
    case ANCHOR: return add(builder, (Step){REQUIRE, next, node->number});
    case SEQUENCE: return compile_sequence(builder, node, next);
    case CHOICE: return compile_choice(builder, node, next);
    case REPEAT: return compile_repeat(builder, node, next);
    case GROUP: return compile_group(builder, node, next);
    default:
      builder->nfa.recalled_groups |= 1u << node->number;
      return add(builder, (Step){RECALL, next, node->number});
  }
}

Nfa regex_compile(Place at, Value pattern) {
  Builder builder = {.at = at, .pattern = pattern, .nfa.tree = regex_parse(at, pattern)};
  int accept = add(&builder, (Step){ACCEPT, NONE, NONE});
  builder.nfa.start = compile(&builder, (int) builder.nfa.tree.count - 1, accept);
  return builder.nfa;
}
