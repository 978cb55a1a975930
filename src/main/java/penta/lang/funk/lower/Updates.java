package penta.lang.funk.lower;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.Statement;
import penta.lang.funk.check.Term;

/** Recognises {@code m[i] = f(m[i])}, where a call's result replaces one of its arguments. */
final class Updates {
  private Updates() {}

  /**
   * Returns that argument, if the call gets no other array or function from the same variable.
   *
   * @param isSteady tells whether the call leaves a variable as it is
   */
  static Optional<Term.Path> replacedArgument(
      Statement.Assign assign, Predicate<Binding> isSteady) {
    Term.Path target = assign.targets().getFirst().path();
    if (assign.targets().size() > 1
        || target.indexes().isEmpty()
        || !isSteady.test(target.binding())
        || !(assign.values().getFirst() instanceof Term.Call call)
        || isPartOf(target.binding(), call.callee())) {
      return Optional.empty();
    }
    Term.Path found = null;
    for (Term argument : call.arguments()) {
      if (argument instanceof Term.Path path && isPartOf(target.binding(), path)) {
        if (found != null || !areSame(path.indexes(), target.indexes(), isSteady)) {
          return Optional.empty();
        }
        found = path;
      }
    }
    return Optional.ofNullable(found);
  }

  private static boolean isPartOf(Binding variable, Term term) {
    return term instanceof Term.Path path && path.binding() == variable && path.type().isCompound();
  }

  private static boolean areSame(
      List<Term.Index> before, List<Term.Index> after, Predicate<Binding> isSteady) {
    boolean same = before.size() == after.size();
    for (int i = 0; same && i < before.size(); i++) {
      same = isSame(before.get(i).value(), after.get(i).value(), isSteady);
    }
    return same;
  }

  /** Tells whether two terms have no effects and the same value, before and after the call. */
  private static boolean isSame(Term before, Term after, Predicate<Binding> isSteady) {
    return switch (before) {
      case Term.Constant _ -> before.equals(after);
      case Term.Path a when after instanceof Term.Path b ->
          a.binding() == b.binding() && isSteady.test(a.binding()) && a.indexes().isEmpty();
      case Term.Binary a when after instanceof Term.Binary b ->
          a.operator() == b.operator()
              && isSame(a.left(), b.left(), isSteady)
              && isSame(a.right(), b.right(), isSteady);
      default -> false;
    };
  }
}
