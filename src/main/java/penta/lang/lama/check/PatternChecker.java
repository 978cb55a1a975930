package penta.lang.lama.check;

import java.util.ArrayList;
import java.util.List;
import penta.lang.lama.syntax.Pat;

/** Checks patterns, and defines their variables in the innermost scope. */
final class PatternChecker {
  private final Names names;
  private final Captures captures;
  private final Warnings warnings;

  PatternChecker(Names names, Captures captures, Warnings warnings) {
    this.names = names;
    this.captures = captures;
    this.warnings = warnings;
  }

  Pattern check(Pat pattern) {
    return switch (pattern) {
      case Pat.Wildcard _ -> new Pattern.Wildcard();
      case Pat.Named named -> bind(named);
      case Pat.Constant(var value, var span) -> new Pattern.Int(warnings.wrap(value, span));
      case Pat.Text(var bytes, _) -> new Pattern.Text(bytes);
      case Pat.Array(var elements, _) -> new Pattern.Array(checkAll(elements));
      case Pat.ListOf(var elements, _) -> cells(checkAll(elements));
      case Pat.Cons(var head, var tail, _) -> new Pattern.Cons(check(head), check(tail));
      case Pat.Sexp(var tag, var fields, _) -> {
        warnings.checkTag(tag);
        names.indexing.tag(tag);
        yield new Pattern.Sexp(tag.text(), checkAll(fields));
      }
      case Pat.OfKind(var kind, _) -> ofKind(kind);
    };
  }

  private List<Pattern> checkAll(List<Pat> patterns) {
    List<Pattern> checked = new ArrayList<>(patterns.size());
    for (Pat pattern : patterns) {
      checked.add(check(pattern));
    }
    return checked;
  }

  private Pattern bind(Pat.Named named) {
    Binding.Local variable =
        new Binding.Local(named.name().text(), named.name().span(), captures.depth());
    names.declare(named.name(), variable, "pattern");
    names.indexing.bound(named.name());
    return new Pattern.Bind(
        variable, named.pattern().map(this::check).orElse(new Pattern.Wildcard()));
  }

  private static Pattern cells(List<Pattern> elements) {
    Pattern list = new Pattern.Int(0);
    for (Pattern element : elements.reversed()) {
      list = new Pattern.Cons(element, list);
    }
    return list;
  }

  private static Pattern ofKind(Pat.Kind kind) {
    return switch (kind) {
      case BOX -> Pattern.Kind.BOX;
      case VAL -> Pattern.Kind.VAL;
      case STR -> Pattern.Kind.STR;
      case ARRAY -> Pattern.Kind.ARRAY;
      case SEXP -> Pattern.Kind.SEXP;
      case FUN -> Pattern.Kind.FUN;
    };
  }
}
