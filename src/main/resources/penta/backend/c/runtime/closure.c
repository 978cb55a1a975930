// The calls that generated code cannot make by itself.
#include "closure.h"

#include "failure.h"

struct Deferred pt_deferred;

void pt_fail_argument_count(Place at, const char *name, int arity, int given) {
  pt_fail(at, "%s expects %d argument%s, given %d", name, arity, arity == 1 ? "" : "s", given);
}

static Value padded(Value arguments, int arity) {
  Value all = pt_new_array(arity);
  for (int i = 0; i < arity; i++) {
    PT_FIELD(all, i) = i < pt_length(arguments) ? PT_FIELD(arguments, i) : PT_BOX(0);
  }
  return all;
}

static Value enter(Frame *caller, Value callee, Value arguments, int32_t chain) {
  const Value *a = &PT_FIELD(arguments, 0);
  Entry entry = pt_code(callee)->entry;
  switch (pt_code(callee)->direct) {
    case 0: return ((Entry0) entry)(caller, callee, chain);
    case 1: return ((Entry1) entry)(caller, callee, a[0], chain);
    case 2: return ((Entry2) entry)(caller, callee, a[0], a[1], chain);
    case 3: return ((Entry3) entry)(caller, callee, a[0], a[1], a[2], chain);
    case 4: return ((Entry4) entry)(caller, callee, a[0], a[1], a[2], a[3], chain);
    case 5: return ((Entry5) entry)(caller, callee, a[0], a[1], a[2], a[3], a[4], chain);
    case 6: return ((Entry6) entry)(caller, callee, a[0], a[1], a[2], a[3], a[4], a[5], chain);
    default: return ((Entry1) entry)(caller, callee, arguments, chain);
  }
}

Value pt_apply(Frame *caller, Value callee, Value arguments, int32_t chain) {
  if (!pt_is(callee, PT_CLOSURE)) {
    pt_fail_uncallable(pt_place_of(caller), callee);
  }
  const Code *code = pt_code(callee);
  int given = (int) pt_length(arguments);
  if (given < code->required || given > code->allowed) {
    pt_fail_argument_count(pt_place_of(caller), code->name, code->arity, given);
  }
  Value all = given < code->arity ? padded(arguments, code->arity) : arguments;
  // The caller does not know that this call has allocated.
  return pt_leave(caller, enter(caller, callee, all, chain));
}

static Value apply_to(Frame *caller, Value callee, int count, const Value *given, int32_t chain) {
  Value arguments = pt_new_array(count);
  for (int i = 0; i < count; i++) {
    PT_FIELD(arguments, i) = given[i];
  }
  return pt_apply(caller, callee, arguments, chain);
}

static Value pt_adapt0(Frame *caller, Value callee, int32_t chain) {
  return apply_to(caller, callee, 0, NULL, chain);
}

static Value pt_adapt1(Frame *caller, Value callee, Value a, int32_t chain) {
  return apply_to(caller, callee, 1, &a, chain);
}

static Value pt_adapt2(Frame *caller, Value callee, Value a, Value b, int32_t chain) {
  return apply_to(caller, callee, 2, (Value[]){a, b}, chain);
}

static Value pt_adapt3(Frame *caller, Value callee, Value a, Value b, Value c, int32_t chain) {
  return apply_to(caller, callee, 3, (Value[]){a, b, c}, chain);
}

static Value pt_adapt4(Frame *caller, Value callee, Value a, Value b, Value c, Value d,
                       int32_t chain) {
  return apply_to(caller, callee, 4, (Value[]){a, b, c, d}, chain);
}

static Value pt_adapt5(Frame *caller, Value callee, Value a, Value b, Value c, Value d, Value e,
                       int32_t chain) {
  return apply_to(caller, callee, 5, (Value[]){a, b, c, d, e}, chain);
}

static Value pt_adapt6(Frame *caller, Value callee, Value a, Value b, Value c, Value d, Value e,
                       Value f, int32_t chain) {
  return apply_to(caller, callee, 6, (Value[]){a, b, c, d, e, f}, chain);
}

const Entry pt_adapters[] = {
    (Entry) pt_adapt0, (Entry) pt_adapt1, (Entry) pt_adapt2, (Entry) pt_adapt3,
    (Entry) pt_adapt4, (Entry) pt_adapt5, (Entry) pt_adapt6,
};

Value TailCalls_defer(Place at, Value callee, Value arguments) {
  (void) at;
  pt_deferred = (struct Deferred){callee, arguments};
  return PT_DEFERRED;
}

int64_t TailCalls_deferInt(Place at, Value callee, Value arguments) {
  TailCalls_defer(at, callee, arguments);
  return PT_DEFERRED_INTEGER;
}

Value pt_resume(Frame *caller) {
  Value result = PT_DEFERRED;
  while (pt_deferred.callee != 0) {
    struct Deferred next = pt_deferred;
    pt_deferred = (struct Deferred){0, 0};
    result = pt_apply(caller, next.callee, next.arguments, 1);
  }
  return result;
}

int64_t pt_resume_integer(Frame *caller) {
  return pt_deferred.callee == 0 ? PT_DEFERRED_INTEGER : PT_UNBOX(pt_resume(caller));
}
