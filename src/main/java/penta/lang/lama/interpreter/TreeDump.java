package penta.lang.lama.interpreter;

import java.util.List;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.Definition;
import penta.lang.lama.check.Pattern;
import penta.lang.lama.check.Routine;
import penta.lang.lama.check.Term;
import penta.lang.lama.runtime.Sexp;

/** Shows a unit's tree as {@code lamac -dp} does, with the original compiler's names for nodes. */
public final class TreeDump {
  private TreeDump() {}

  /** Returns a page of HTML, all on one line. */
  public static String html(CheckedUnit unit, String title) {
    return term(unit.body(), true).page(title);
  }

  private static Outline value(Term term) {
    return term(term, true);
  }

  /**
   * A value that is not needed is wrapped in {@code Ignore}; a missing one becomes {@code Unit}.
   */
  private static Outline term(Term term, boolean needed) {
    return switch (term) {
      case Term.Skip _ -> node(needed ? "Unit" : "Skip");
      case Term.Sequence(List<Term> terms, _) -> sequence(terms, needed);
      case Term.Scope(var definitions, Term body, _) -> scope(definitions, term(body, needed));
      case Term.If(Term condition, Term then, Term otherwise, _) ->
          node("If", value(condition), block(then, needed), block(otherwise, needed));
      case Term.Case(Term subject, var branches, _) ->
          node("Case", value(subject), Outline.list(branches, each -> branch(each, needed)));
      case Term.While(Term condition, Term body, _) ->
          valueless(node("While", value(condition), block(body, false)), needed);
      case Term.DoWhile(var definitions, Term body, Term condition, _) ->
          valueless(
              scope(definitions, node("DoWhile", term(body, false), value(condition))), needed);
      default -> needed ? operation(term) : node("Ignore", operation(term));
    };
  }

  private static Outline operation(Term term) {
    return switch (term) {
      case Term.Int(long value, _) -> constant(value);
      case Term.Text(String bytes, _) -> node("String", Outline.quoted(bytes));
      case Term.Name(Binding binding, _) -> named("Var", binding.name());
      case Term.OperatorFunction(var operator, _) -> named("Var", operator.spelling());
      case Term.Lambda(Routine routine, _) -> function("Lambda", routine);
      case Term.Array(var elements, _) -> node("Array", values(elements));
      case Term.ListOf(var elements, _) -> cells(elements);
      case Term.Sexp(String tag, var fields, _) ->
          node("Sexp", Outline.quoted(tag), values(fields));
      case Term.Binary(var operator, Term left, Term right, _) ->
          operator == BinaryOperator.CONS
              ? cell(value(left), value(right))
              : node("Binop", Outline.quoted(operator.spelling()), value(left), value(right));
      case Term.Index(Term container, Term index, _) ->
          node("Elem", value(container), value(index));
      case Term.Call(Term callee, var arguments, _) ->
          node("Call", value(callee), values(arguments));
      case Term.Store(var variable, Term value, _) ->
          node("Assign", named("Ref", variable.name()), value(value));
      case Term.StoreElement(Term container, Term index, Term value, _) ->
          node("Assign", node("ElemRef", value(container), value(index)), value(value));
      case Term.StoreIndirect(Term target, Term value, _) ->
          node("Assign", value(target), value(value));
      case Term.Address(var variable, _) -> named("Ref", variable.name());
      case Term.ElementAddress(Term container, Term index, _) ->
          node("ElemRef", value(container), value(index));
      case Term.Skip _,
          Term.Sequence _,
          Term.Scope _,
          Term.If _,
          Term.Case _,
          Term.While _,
          Term.DoWhile _ ->
          value(term);
    };
  }

  private static Outline values(List<Term> terms) {
    return Outline.list(terms, TreeDump::value);
  }

  private static Outline valueless(Outline loop, boolean needed) {
    return needed ? node("Seq", loop, node("Unit")) : loop;
  }

  private static Outline sequence(List<Term> terms, boolean needed) {
    Outline rest = term(terms.getLast(), needed);
    for (Term earlier : terms.subList(0, terms.size() - 1).reversed()) {
      rest = node("Seq", term(earlier, false), rest);
    }
    return rest;
  }

  /** A body or a branch is a scope, even if it defines nothing. */
  private static Outline block(Term term, boolean needed) {
    Outline outline = term(term, needed);
    return term instanceof Term.Scope ? outline : scope(List.of(), outline);
  }

  private static Outline scope(List<Definition> definitions, Outline body) {
    return node("Scope", Outline.list(definitions, TreeDump::definition), body);
  }

  private static Outline definition(Definition definition) {
    Binding binding = definition.binding();
    boolean isPublic =
        (binding instanceof Binding.Global global && global.isPublic())
            || (binding instanceof Binding.Function function && function.isPublic());
    Outline defined =
        switch (definition) {
          case Definition.Function(_, Routine routine) -> function("`Fun", routine);
          case Definition.Variable(_, var initializer) ->
              node(
                  "`Variable",
                  initializer.map(each -> node("Some", value(each))).orElse(node("None")));
        };
    Outline reach = node(isPublic ? "`Public" : "`Local");
    return node("tuple", Outline.quoted(binding.name()), node("tuple", reach, defined));
  }

  private static Outline function(String name, Routine routine) {
    Outline parameters = Outline.list(routine.parameters(), each -> Outline.quoted(each.name()));
    return node(name, parameters, block(routine.body(), true));
  }

  private static Outline branch(Term.Branch branch, boolean needed) {
    return node("tuple", pattern(branch.pattern()), block(branch.body(), needed));
  }

  private static Outline pattern(Pattern pattern) {
    Outline parts = Outline.list(pattern.parts(), TreeDump::pattern);
    return switch (pattern) {
      case Pattern.Wildcard _ -> node("Wildcard");
      case Pattern.Bind(var variable, Pattern inner) ->
          node("Named", Outline.quoted(variable.name()), pattern(inner));
      case Pattern.Int(long value) -> constant(value);
      case Pattern.Text(String bytes) -> node("String", Outline.quoted(bytes));
      case Pattern.Array _ -> node("Array", parts);
      case Pattern.Sexp(String tag, _) -> node("Sexp", Outline.quoted(tag), parts);
      case Pattern.Cons _ -> node("Sexp", Outline.quoted(Sexp.CONS), parts);
      case Pattern.Kind kind ->
          node(
              switch (kind) {
                case BOX -> "Boxed";
                case VAL -> "UnBoxed";
                case STR -> "StringTag";
                case ARRAY -> "ArrayTag";
                case SEXP -> "SexpTag";
                case FUN -> "ClosureTag";
              });
    };
  }

  private static Outline cells(List<Term> elements) {
    Outline list = constant(0);
    for (Term element : elements.reversed()) {
      list = cell(value(element), list);
    }
    return list;
  }

  private static Outline cell(Outline head, Outline tail) {
    return node("Sexp", Outline.quoted(Sexp.CONS), node("list", head, tail));
  }

  private static Outline constant(long value) {
    return node("Const", node(Long.toString(value)));
  }

  private static Outline named(String kind, String name) {
    return node(kind, Outline.quoted(name));
  }

  private static Outline node(String name, Outline... children) {
    return new Outline(name, List.of(children));
  }
}
