// Lama's regular expressions: anchored, longest-match, over bytes.
//
// A pattern is parsed to a tree (regex_parser.c) and compiled to a nondeterministic automaton
// (regex_nfa.c), whose deterministic twin is built as matching needs it (regex_dfa.c). Only
// patterns with back-references, which no automaton can match, are searched (regex_search.c).
#ifndef LAMA_REGEX_H
#define LAMA_REGEX_H

#include "memory.h"
#include "support.h"

enum { BYTE_VALUES = 256, NO_MATCH = -1, NONE = -1, MOST_RECALLED_GROUP = 9 };

typedef struct ByteSet {
  uint64_t bits[BYTE_VALUES / 64];
} ByteSet;

static inline bool has_bit(const uint64_t *bits, size_t index) {
  return bits[index / 64] >> index % 64 & 1;
}

static inline void set_bit(uint64_t *bits, size_t index) {
  bits[index / 64] |= (uint64_t) 1 << index % 64;
}

// Matches the empty string, at certain places only.
typedef enum Anchor {
  SUBJECT_START,
  SUBJECT_END,
  LINE_START,
  LINE_END,
  WORD_START,
  WORD_END,
  WORD_BOUNDARY,
  NO_WORD_BOUNDARY,
} Anchor;

// What lies on one side of a position, as far as any anchor cares.
typedef enum Side { EDGE, NEWLINE, WORD, OTHER, SIDES } Side;

Side regex_side_of(uint8_t byte);
Side regex_side_at(Value subject, int64_t index);
bool regex_anchor_holds(Anchor anchor, Side before, Side after);

// A node of a pattern. Nodes name one another by their positions in the Tree.
typedef struct Node {
  enum { BYTES, ANCHOR, SEQUENCE, CHOICE, REPEAT, GROUP, BACK_REFERENCE } kind;
  int last_child;  // or NONE
  int previous;    // the sibling before it, or NONE
  int number;      // the Anchor, the number of the group, or the fewest repeats
  int most;        // the most repeats, or NONE
  ByteSet bytes;
} Node;

// Its last node is its root.
typedef struct Tree {
  Node *items;
  size_t count;
  size_t capacity;
} Tree;

// Parses the syntax of GNU Emacs in 1.10, and POSIX's extended one in 1.30.
Tree regex_parse(Place at, Value pattern);

PT_COLD _Noreturn void regex_fail(Place at, Value pattern, const char *problem);

// A step of Thompson's automaton. Step 0 is the one at which a match ends.
typedef struct Step {
  enum { ACCEPT, CONSUME, FORK, REQUIRE, MARK, RECALL } kind;
  int next;
  // For CONSUME a node of the tree, for FORK the other step, for REQUIRE an Anchor, and for RECALL
  // a group. MARK notes the position as a bound: 2n for the start of group n, 2n + 1 for its end.
  int operand;
} Step;

typedef struct Nfa {
  Tree tree;
  Step *items;
  size_t count;
  size_t capacity;
  int start;
  unsigned recalled_groups;  // one bit for each
} Nfa;

Nfa regex_compile(Place at, Value pattern);

static inline bool regex_consumes(const Nfa *nfa, Step step, uint8_t byte) {
  return step.kind == CONSUME && has_bit(nfa->tree.items[step.operand].bytes.bits, byte);
}

typedef struct Dfa Dfa;

Dfa *regex_new_dfa(const Nfa *nfa);
void regex_free_dfa(Dfa *dfa);

// Both return the length of the longest match that begins at `start`, or NO_MATCH.
int64_t regex_run_dfa(Dfa *dfa, Value subject, int64_t start, Side before);
int64_t regex_search(const Nfa *nfa, Value subject, int64_t start, Side before);

#endif
