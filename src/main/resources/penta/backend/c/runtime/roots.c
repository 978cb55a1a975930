// Finds the references from outside the heap: globals, frames, and what is on its way to a caller.
#include "closure.h"
#include "collector.h"
#include "memory.h"

// Set in the site of a frame that a collection has seen. The frame's next call clears it. While it
// is set, neither that frame nor any of its callers can hold anything young, so a minor collection
// stops there, and a deep stack costs it nothing.
enum { SEEN = 1 };

static struct {
  Value **items;
  size_t count;
  size_t capacity;
} added;

void pt_add_root(Value *variable) {
  PT_APPEND(added, variable);
}

static void visit_frame(Frame *frame, Visitor *visit) {
  Root *roots = (Root *) (frame + 1);
  uint32_t count = pt_place_of(frame).site->roots;
  for (uint32_t i = 0; i < count; i++) {
    Value root = roots[i];
    bool is_indirect = !PT_IS_INTEGER(root) && root & PT_INDIRECT;
    visit(is_indirect ? &PT_VARIABLE(root) : &root);
    roots[i] = root;
  }
}

void pt_visit_roots(Frame *top, Value *result, Generation generation, Visitor *visit) {
  visit(result);
  visit(&pt_deferred.callee);
  visit(&pt_deferred.arguments);
  for (size_t i = 0; i < added.count; i++) {
    visit(added.items[i]);
  }
  for (const Unit *unit = pt_units; unit != NULL; unit = unit->next) {
    for (Value *const *global = unit->globals; *global != NULL; global++) {
      visit(*global);
    }
  }
  for (Frame *frame = top; frame != NULL; frame = frame->caller) {
    if (generation == PT_YOUNG && frame->site & SEEN) {
      break;
    }
    visit_frame(frame, visit);
    frame->site |= SEEN;
  }
}
