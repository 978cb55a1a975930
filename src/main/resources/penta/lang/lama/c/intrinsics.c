// What the library's own units need, and Lama cannot say.
#include "support.h"

Value Intrinsics_brief(Place at, Value value) {
  Buffer out;
  pt_open_buffer(&out, at);
  lama_add_brief(&out, value);
  return pt_buffer_to_bytes(&out);
}

// The fields of a closure that supplies its last argument itself when a call leaves that out.
enum { FUNCTION = 1, LAST = 2 };

static Value call_with_default(Frame *caller, Value closure, Value given, int32_t chain) {
  Value all = given;
  int64_t arity = Intrinsics_arityOf(PT_NOWHERE, closure);
  if (pt_length(given) == arity - 1) {
    all = pt_new_array(arity);
    memcpy(&PT_FIELD(all, 0), &PT_FIELD(given, 0), (arity - 1) * sizeof(Value));
    PT_FIELD(all, arity - 1) = PT_FIELD(closure, LAST);
  }
  return pt_apply(caller, PT_FIELD(closure, FUNCTION), all, chain);
}

int64_t Intrinsics_arityOf(Place at, Value function) {
  if (!pt_is(function, PT_CLOSURE)) {
    return 0;
  }
  bool has_default = pt_code(function)->entry == (Entry) call_with_default;
  return has_default ? Intrinsics_arityOf(at, PT_FIELD(function, FUNCTION))
                     : pt_code(function)->arity;
}

// Its code is variadic, and leaves it to the function to count the arguments.
Value Intrinsics_withDefault(Place at, Value function, Value last) {
  static Code code = {(Entry) call_with_default, "withDefault", PT_IN_ARRAY, 0, 0, INT32_MAX, 0};
  (void) at;
  Value closure = pt_new_closure(&code, 2);
  PT_FIELD(closure, FUNCTION) = function;
  PT_FIELD(closure, LAST) = last;
  return closure;
}

Value Intrinsics_seal(Place at, int64_t number, Value contents) {
  Value sealed = pt_new_sized(at, PT_OPAQUE, LAMA_SEAL_FIELDS);
  PT_FIELD(sealed, LAMA_SEAL_NUMBER) = PT_BOX(number);
  PT_FIELD(sealed, LAMA_SEAL_CONTENTS) = contents;
  return sealed;
}

Value Intrinsics_unseal(Place at, Value sealed) {
  if (!pt_is(sealed, PT_OPAQUE)) {
    lama_fail_expected(at, "unseal", "sealed value", sealed, NULL);
  }
  return PT_FIELD(sealed, LAMA_SEAL_CONTENTS);
}
