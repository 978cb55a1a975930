// How generated code makes, tests and takes apart S-expressions. One header holds the tag and the
// number of fields, so a pattern needs one comparison. A list cell has the tag 0.
#ifndef LAMA_SEXPS_H
#define LAMA_SEXPS_H

#include "heap.h"

#define LAMA_CONS PT_HEADER(PT_TAGGED, 2)

Value Sexps_list(Value items);
Value Sexps_makeWide(const Text *name, Value fields);

PT_INLINE Value Sexps_cons(Value head, Value tail) {
  Value cell = pt_new(LAMA_CONS, 3);
  PT_FIELD(cell, 0) = head;
  PT_FIELD(cell, 1) = tail;
  return cell;
}

PT_INLINE bool Sexps_isCons(Value value) {
  return pt_has_header(value, LAMA_CONS);
}

PT_INLINE bool Sexps_isWide(Value value, const Text *name, int32_t size) {
  return pt_has_header(value, name->tag | PT_HEADER(PT_TAGGED, size));
}

PT_INLINE int32_t Sexps_tagKey(Value value) {
  return PT_IS_INTEGER(value) ? 0 : pt_tag_hashes[pt_tag(value)];
}

#define Sexps_is0(value, name) Sexps_isWide(value, name, 0)
#define Sexps_is1(value, name) Sexps_isWide(value, name, 1)
#define Sexps_is2(value, name) Sexps_isWide(value, name, 2)
#define Sexps_is3(value, name) Sexps_isWide(value, name, 3)
#define Sexps_is4(value, name) Sexps_isWide(value, name, 4)
#define Sexps_is5(value, name) Sexps_isWide(value, name, 5)

#define Sexps_head(cell) PT_FIELD(cell, 0)
#define Sexps_tail(cell) PT_FIELD(cell, 1)
#define Sexps_field0(sexp) PT_FIELD(sexp, 0)
#define Sexps_field1(sexp) PT_FIELD(sexp, 1)
#define Sexps_field2(sexp) PT_FIELD(sexp, 2)
#define Sexps_field3(sexp) PT_FIELD(sexp, 3)
#define Sexps_field4(sexp) PT_FIELD(sexp, 4)
#define Sexps_wideField(sexp, index) PT_FIELD(sexp, index)

PT_INLINE Value lama_new_sexp(const Text *name, size_t size) {
  return pt_new(name->tag | PT_HEADER(PT_TAGGED, size), 1 + size);
}

PT_INLINE Value Sexps_make0(const Text *name) {
  return lama_new_sexp(name, 0);
}

PT_INLINE Value Sexps_make1(const Text *name, Value a) {
  Value sexp = lama_new_sexp(name, 1);
  PT_FIELD(sexp, 0) = a;
  return sexp;
}

PT_INLINE Value Sexps_make2(const Text *name, Value a, Value b) {
  Value sexp = lama_new_sexp(name, 2);
  PT_FIELD(sexp, 0) = a;
  PT_FIELD(sexp, 1) = b;
  return sexp;
}

PT_INLINE Value Sexps_make3(const Text *name, Value a, Value b, Value c) {
  Value sexp = lama_new_sexp(name, 3);
  PT_FIELD(sexp, 0) = a;
  PT_FIELD(sexp, 1) = b;
  PT_FIELD(sexp, 2) = c;
  return sexp;
}

PT_INLINE Value Sexps_make4(const Text *name, Value a, Value b, Value c, Value d) {
  Value sexp = lama_new_sexp(name, 4);
  PT_FIELD(sexp, 0) = a;
  PT_FIELD(sexp, 1) = b;
  PT_FIELD(sexp, 2) = c;
  PT_FIELD(sexp, 3) = d;
  return sexp;
}

PT_INLINE Value Sexps_make5(const Text *name, Value a, Value b, Value c, Value d, Value e) {
  Value sexp = lama_new_sexp(name, 5);
  PT_FIELD(sexp, 0) = a;
  PT_FIELD(sexp, 1) = b;
  PT_FIELD(sexp, 2) = c;
  PT_FIELD(sexp, 3) = d;
  PT_FIELD(sexp, 4) = e;
  return sexp;
}

#endif
