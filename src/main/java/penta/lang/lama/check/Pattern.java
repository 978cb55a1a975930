package penta.lang.lama.check;

import java.util.ArrayList;
import java.util.List;

/** A pattern after checking. List patterns have become cells that end in the integer 0. */
public sealed interface Pattern {
  /** Returns the patterns for the elements or fields of the value, in order. */
  default List<Pattern> parts() {
    return switch (this) {
      case Array(var elements) -> elements;
      case Sexp(_, var fields) -> fields;
      case Cons(var head, var tail) -> List.of(head, tail);
      case Wildcard _, Bind _, Int _, Text _, Kind _ -> List.of();
    };
  }

  /** Returns the variables that a match binds, in source order. */
  default List<Binding.Local> variables() {
    List<Binding.Local> variables = new ArrayList<>();
    collect(this, variables);
    return variables;
  }

  private static void collect(Pattern pattern, List<Binding.Local> variables) {
    if (pattern instanceof Bind(var variable, var inner)) {
      variables.add(variable);
      collect(inner, variables);
    }
    for (Pattern part : pattern.parts()) {
      collect(part, variables);
    }
  }

  record Wildcard() implements Pattern {}

  /** Matches what {@code pattern} matches, and names it. A bare name has a wildcard inside. */
  record Bind(Binding.Local variable, Pattern pattern) implements Pattern {}

  record Int(long value) implements Pattern {}

  /** Matches a string with these bytes, one a character. */
  record Text(String bytes) implements Pattern {}

  record Array(List<Pattern> elements) implements Pattern {}

  record Sexp(String tag, List<Pattern> fields) implements Pattern {}

  /** Matches a list cell: the S-expression with the tag {@code cons} and two fields. */
  record Cons(Pattern head, Pattern tail) implements Pattern {}

  /** Matches every value of one kind: {@code #box}, {@code #val} and so on. */
  enum Kind implements Pattern {
    BOX,
    VAL,
    STR,
    ARRAY,
    SEXP,
    FUN
  }
}
