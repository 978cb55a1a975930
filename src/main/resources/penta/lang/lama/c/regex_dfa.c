// The deterministic twin of an automaton, built one transition at a time as subjects ask for them.
//
// Anchors look at both sides of a position. So a state remembers what kind of byte led to it, and
// whether a match ends there is settled together with the transition on the byte that follows.
#include "regex.h"

// A pattern can have exponentially many states. Past this number, all are forgotten.
enum { MOST_STATES = 2000, BUCKETS = 256 };

typedef struct State {
  struct State *next[BYTE_VALUES];
  bool accepts_before[BYTE_VALUES];  // for each byte whose transition is known
  bool is_dead;
  Side before;
  struct State *next_in_bucket;
  uint64_t steps[];  // a bit for each step at which the automaton may be
} State;

struct Dfa {
  const Nfa *nfa;
  size_t set_bytes;
  State *starts[SIDES];
  State *buckets[BUCKETS];
  int state_count;
  uint64_t *reached;
  uint64_t *targets;
  struct {
    int *items;
    size_t count;
    size_t capacity;
  } pending;
};

Dfa *regex_new_dfa(const Nfa *nfa) {
  Dfa *dfa = pt_resize(NULL, 1, sizeof(Dfa));
  *dfa = (Dfa){.nfa = nfa, .set_bytes = (nfa->count / 64 + 1) * sizeof(uint64_t)};
  dfa->reached = pt_resize(NULL, 1, dfa->set_bytes);
  dfa->targets = pt_resize(NULL, 1, dfa->set_bytes);
  return dfa;
}

static void forget_states(Dfa *dfa) {
  for (size_t i = 0; i < BUCKETS; i++) {
    while (dfa->buckets[i] != NULL) {
      State *state = dfa->buckets[i];
      dfa->buckets[i] = state->next_in_bucket;
      free(state);
    }
  }
  memset(dfa->starts, 0, sizeof dfa->starts);
  dfa->state_count = 0;
}

void regex_free_dfa(Dfa *dfa) {
  forget_states(dfa);
  free(dfa->reached);
  free(dfa->targets);
  PT_RELEASE(dfa->pending);
  free(dfa);
}

// Returns the state whose steps are the `targets`.
static State *state_for(Dfa *dfa, Side before) {
  uint64_t hash = before;
  uint64_t any = 0;
  for (size_t i = 0; i < dfa->set_bytes / sizeof(uint64_t); i++) {
    hash = ((hash << 32 | hash >> 32) + dfa->targets[i]) * 0x9E3779B97F4A7C15;
    any |= dfa->targets[i];
  }
  State **bucket = &dfa->buckets[(hash >> 56) % BUCKETS];
  for (State *known = *bucket; known != NULL; known = known->next_in_bucket) {
    if (known->before == before && memcmp(known->steps, dfa->targets, dfa->set_bytes) == 0) {
      return known;
    }
  }
  State *state = pt_resize(NULL, 1, sizeof(State) + dfa->set_bytes);
  *state = (State){.is_dead = any == 0, .before = before, .next_in_bucket = *bucket};
  memcpy(state->steps, dfa->targets, dfa->set_bytes);
  dfa->state_count++;
  return *bucket = state;
}

static void visit(Dfa *dfa, int step) {
  if (!has_bit(dfa->reached, (size_t) step)) {
    set_bit(dfa->reached, (size_t) step);
    PT_APPEND(dfa->pending, step);
  }
}

// Lists as `pending` the steps that can be reached without consuming a byte. Tells whether a match
// ends there.
static bool reach(Dfa *dfa, const State *from, Side after) {
  memset(dfa->reached, 0, dfa->set_bytes);
  dfa->pending.count = 0;
  for (size_t word = 0; word < dfa->set_bytes / sizeof(uint64_t); word++) {
    for (uint64_t bits = from->steps[word]; bits != 0; bits &= bits - 1) {
      visit(dfa, 64 * (int) word + __builtin_ctzll(bits));
    }
  }
  for (size_t i = 0; i < dfa->pending.count; i++) {
    Step step = dfa->nfa->items[dfa->pending.items[i]];
    if (step.kind == FORK) {
      visit(dfa, step.next);
      visit(dfa, step.operand);
    } else if (step.kind == REQUIRE && regex_anchor_holds(step.operand, from->before, after)) {
      visit(dfa, step.next);
    }
  }
  return has_bit(dfa->reached, 0);
}

// Works out a transition. Returns the state that it leaves, which is a new one if all were dropped.
static State *learn(Dfa *dfa, State *state, uint8_t byte) {
  if (dfa->state_count >= MOST_STATES) {
    Side before = state->before;
    memcpy(dfa->targets, state->steps, dfa->set_bytes);
    forget_states(dfa);
    state = state_for(dfa, before);
  }
  state->accepts_before[byte] = reach(dfa, state, regex_side_of(byte));
  memset(dfa->targets, 0, dfa->set_bytes);
  for (size_t i = 0; i < dfa->pending.count; i++) {
    Step step = dfa->nfa->items[dfa->pending.items[i]];
    if (regex_consumes(dfa->nfa, step, byte)) {
      set_bit(dfa->targets, (size_t) step.next);
    }
  }
  state->next[byte] = state_for(dfa, regex_side_of(byte));
  return state;
}

static State *start_after(Dfa *dfa, Side before) {
  if (dfa->starts[before] == NULL) {
    memset(dfa->targets, 0, dfa->set_bytes);
    set_bit(dfa->targets, (size_t) dfa->nfa->start);
    dfa->starts[before] = state_for(dfa, before);
  }
  return dfa->starts[before];
}

int64_t regex_run_dfa(Dfa *dfa, Value subject, int64_t start, Side before) {
  int64_t longest = NO_MATCH;
  int64_t length = pt_length(subject);
  State *state = start_after(dfa, before);
  for (int64_t at = start; at < length; at++) {
    uint8_t byte = (uint8_t) pt_bytes(subject)[at];
    if (PT_UNLIKELY(state->next[byte] == NULL)) {
      state = learn(dfa, state, byte);
    }
    if (state->accepts_before[byte]) {
      longest = at - start;
    }
    state = state->next[byte];
    if (state->is_dead) {
      return longest;
    }
  }
  return reach(dfa, state, EDGE) ? length - start : longest;
}
