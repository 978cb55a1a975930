package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.Set;
import java.util.StringJoiner;
import penta.lang.support.Wording;
import penta.source.Span;

/**
 * A checked expression with its <em>set</em> of types, all of which have the term's type as their
 * base. The set has several members after a cast such as {@code (First,Singular)}.
 */
record Typed(Term term, Set<ValueType> types, Span span) {
  /** Makes an expression whose set is just the term's type. */
  static Typed plain(Term term, Span span) {
    return of(term, term.type(), span);
  }

  static Typed of(Term term, ValueType type, Span span) {
    return new Typed(term, Set.of(type), span);
  }

  /** Makes an expression that is in error, but whose type is known all the same. */
  static Typed invalid(ValueType type, Span span) {
    return of(new Term.Invalid(type.base()), type, span);
  }

  ValueType base() {
    return term.type();
  }

  boolean isUnknown() {
    return base() == UNKNOWN;
  }

  boolean fits(ValueType wanted) {
    return isUnknown() || wanted == UNKNOWN || types.contains(wanted);
  }

  /** Spells the set as a cast would, between backquotes. */
  String describe() {
    StringJoiner names = new StringJoiner(",");
    types.forEach(type -> names.add(type.toString()));
    return Wording.quote(types.size() == 1 ? names.toString() : "(" + names + ")");
  }
}
