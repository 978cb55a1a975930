package penta.lang.lama.check;

import java.util.List;
import penta.ir.Trees;
import penta.lang.lama.library.Builtin;
import penta.lang.lama.library.Builtins;
import penta.source.Span;

/** Makes a unit print its value, as a session does. Assignments, loops and output show none. */
public final class Shown {
  private Shown() {}

  public static CheckedUnit printing(CheckedUnit unit) {
    return new CheckedUnit(
        unit.id(), unit.source(), unit.imports(), scope(unit.body()), unit.operators());
  }

  private static Term.Scope scope(Term.Scope scope) {
    return new Term.Scope(scope.definitions(), show(scope.body()), scope.span());
  }

  private static Term show(Term term) {
    return switch (term) {
      case Term.Skip _, Term.While _, Term.DoWhile _ -> term;
      case Term.Store _, Term.StoreElement _, Term.StoreIndirect _ -> term;
      case Term.Call(Term.Name(Binding.Native(Builtin builtin), _), _, _)
          when builtin.result() == Builtin.Kind.NOTHING ->
          term;
      case Term.Scope scope -> scope(scope);
      case Term.Sequence(List<Term> terms, Span span) ->
          new Term.Sequence(
              Trees.append(terms.subList(0, terms.size() - 1), show(terms.getLast())), span);
      case Term.If(Term condition, Term then, Term otherwise, Span span) ->
          new Term.If(condition, show(then), show(otherwise), span);
      case Term.Case(Term subject, List<Term.Branch> branches, Span span) ->
          new Term.Case(subject, branches.stream().map(Shown::branch).toList(), span);
      default -> print(term, term.span());
    };
  }

  private static Term.Branch branch(Term.Branch branch) {
    return new Term.Branch(branch.pattern(), show(branch.body()));
  }

  private static Term print(Term value, Span span) {
    return call("printf", span, new Term.Text("%s\n", span), call("string", span, value));
  }

  private static Term call(String name, Span span, Term... arguments) {
    Builtin builtin = Builtins.named(name).orElseThrow();
    return new Term.Call(
        new Term.Name(new Binding.Native(builtin), span), List.of(arguments), span);
  }
}
