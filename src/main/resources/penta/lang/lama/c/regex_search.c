// Matches a pattern with back-references by trying every way through its automaton. No situation
// is tried twice, so empty loops end and the time is polynomial in the length of the subject.
#include "regex.h"

enum { BOUNDS = 2 * (MOST_RECALLED_GROUP + 1), FEWEST_CELLS = 64 };

// All that decides how a match can go on.
typedef struct Situation {
  int32_t step;
  int32_t at;
  int32_t bounds[BOUNDS];  // NONE where a group has not matched
} Situation;

// The situations found so far, and a hash table whose cells hold 0 or a position in them plus 1.
typedef struct Search {
  Situation *items;
  size_t count;
  size_t capacity;
  size_t *cells;
  size_t cell_count;
} Search;

static size_t *cell_for(const Search *search, const Situation *situation) {
  uint64_t hash = (uint64_t) situation->step << 32 | (uint32_t) situation->at;
  for (size_t i = 0; i < BOUNDS; i++) {
    hash = ((hash << 32 | hash >> 32) + (uint32_t) situation->bounds[i]) * 0x9E3779B97F4A7C15;
  }
  size_t cell = (hash >> 32) % search->cell_count;
  while (search->cells[cell] != 0 &&
         memcmp(&search->items[search->cells[cell] - 1], situation, sizeof(Situation)) != 0) {
    cell = (cell + 1) % search->cell_count;
  }
  return &search->cells[cell];
}

static void grow_table(Search *search) {
  search->cell_count = 4 * search->count + FEWEST_CELLS;
  search->cells = pt_resize(search->cells, search->cell_count, sizeof(size_t));
  memset(search->cells, 0, search->cell_count * sizeof(size_t));
  for (size_t i = 0; i < search->count; i++) {
    *cell_for(search, &search->items[i]) = i + 1;
  }
}

static void go_on(Search *search, Situation from, int step, int32_t consumed) {
  from.step = step;
  from.at += consumed;
  if (2 * search->count >= search->cell_count) {
    grow_table(search);
  }
  size_t *cell = cell_for(search, &from);
  if (*cell == 0) {
    PT_APPEND(*search, from);
    *cell = search->count;
  }
}

static void recall(Search *search, Situation now, Step step, Value subject) {
  int32_t from = now.bounds[2 * step.operand];
  int32_t to = now.bounds[2 * step.operand + 1];
  const char *bytes = pt_bytes(subject);
  if (to != NONE && from <= to && to - from <= pt_length(subject) - now.at &&
      memcmp(bytes + from, bytes + now.at, (size_t) (to - from)) == 0) {
    go_on(search, now, step.next, to - from);
  }
}

static void try_step(Search *search, const Nfa *nfa, Situation now, Value subject, Side before) {
  Step step = nfa->items[now.step];
  Side after = regex_side_at(subject, now.at);
  if (step.kind == FORK) {
    go_on(search, now, step.next, 0);
    go_on(search, now, step.operand, 0);
  } else if (step.kind == MARK) {
    now.bounds[step.operand] = now.at;
    go_on(search, now, step.next, 0);
  } else if (step.kind == RECALL) {
    recall(search, now, step, subject);
  } else if (step.kind == REQUIRE && regex_anchor_holds(step.operand, before, after)) {
    go_on(search, now, step.next, 0);
  } else if (after != EDGE && regex_consumes(nfa, step, (uint8_t) pt_bytes(subject)[now.at])) {
    go_on(search, now, step.next, 1);
  }
}

int64_t regex_search(const Nfa *nfa, Value subject, int64_t start, Side before) {
  Search search = {0};
  Situation first = {.at = (int32_t) start};
  for (size_t i = 0; i < BOUNDS; i++) {
    first.bounds[i] = NONE;
  }
  go_on(&search, first, nfa->start, 0);
  int64_t longest = NO_MATCH;
  for (size_t i = 0; i < search.count; i++) {
    Situation now = search.items[i];
    if (nfa->items[now.step].kind == ACCEPT && now.at - start > longest) {
      longest = now.at - start;
    }
    Side left = now.at == start ? before : regex_side_at(subject, now.at - 1);
    try_step(&search, nfa, now, subject, left);
  }
  free(search.cells);
  PT_RELEASE(search);
  return longest;
}
