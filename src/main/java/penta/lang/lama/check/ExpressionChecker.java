package penta.lang.lama.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.lang.lama.syntax.Expr;
import penta.lang.lama.syntax.Name;
import penta.lang.lama.syntax.Operator;
import penta.source.Span;

/** Checks expressions. It deals with operators, calls and data itself, and hands on the rest. */
final class ExpressionChecker {
  private final Checker checker;

  ExpressionChecker(Checker checker) {
    this.checker = checker;
  }

  Term value(Expr expr) {
    return check(expr, Position.VALUE);
  }

  Term check(Expr expr, Position position) {
    if (position == Position.TARGET && !mayBeTarget(expr)) {
      checker.report(Misplaced.notATarget(expr), expr.span());
      return check(expr, Position.RESULT);
    }
    checker.names.indexing.expression(expr);
    Span span = expr.span();
    return switch (expr) {
      case Expr.Identifier(var name, _) -> position == Position.TARGET ? address(name) : name(name);
      case Expr.IntLiteral(var value, _) -> new Term.Int(checker.warnings.wrap(value, span), span);
      case Expr.Binary binary -> binary(binary);
      case Expr.Call call -> call(call, position);
      case Expr.DotCall call -> dotCall(call, position);
      case Expr.Index index -> index(index, position);
      case Expr.StringLiteral(var bytes, _) -> new Term.Text(bytes, span);
      case Expr.Sexp sexp -> sexp(sexp);
      case Expr.Array(var elements, _) -> new Term.Array(values(elements), span);
      case Expr.ListOf(var elements, _) ->
          elements.isEmpty() ? new Term.Int(0, span) : new Term.ListOf(values(elements), span);
      case Expr.Negation(var minus, var operand, _) ->
          new Term.Binary(BinaryOperator.SUBTRACT, new Term.Int(0, minus), value(operand), minus);
      case Expr.OperatorValue(var operator, _) -> operatorValue(operator, span);
      case Expr.Lambda lambda -> checker.scopes.lambda(Routine.ANONYMOUS, lambda);
      case Expr.Group(var block, _) -> checker.scopes.block(block, position);
      case Expr.Sequence sequence -> checker.control.sequence(sequence, position);
      case Expr.Skip skip -> checker.control.skip(skip, position);
      case Expr.If conditional -> checker.control.conditional(conditional, position);
      case Expr.While loop -> checker.control.whileLoop(loop, position);
      case Expr.DoWhile loop -> checker.control.doLoop(loop, position);
      case Expr.For loop -> checker.control.forLoop(loop, position);
      case Expr.Case match -> checker.control.caseOf(match, position);
      case Expr.Let let -> checker.control.let(let, position);
      case Expr.Lazy lazy -> checker.expansions.lazy(lazy);
      case Expr.Eta eta -> checker.expansions.eta(eta);
      case Expr.Syntax(var choice, _) -> checker.expansions.parser(choice);
      case Expr.Broken(var parts, _) -> broken(parts, span);
    };
  }

  private static boolean mayBeTarget(Expr expr) {
    return switch (expr) {
      case Expr.Identifier _, Expr.Index _, Expr.Broken _ -> true;
      case Expr.Group _, Expr.Sequence _, Expr.If _, Expr.Case _, Expr.Let _ -> true;
      default -> false;
    };
  }

  /** Returns a use of a binding at a place, and notes what the enclosing functions must capture. */
  Term use(Binding binding, Span span) {
    checker.captures.mention(binding);
    return new Term.Name(binding, span);
  }

  private Term name(Name name) {
    Optional<Binding> binding = checker.names.resolve(name);
    return binding.isPresent() ? use(binding.get(), name.span()) : placeholder(name.span());
  }

  private Term address(Name name) {
    Optional<Binding> binding = checker.names.resolve(name);
    if (binding.isPresent() && binding.get() instanceof Binding.Variable variable) {
      checker.captures.assign(variable);
      checker.names.indexing.write(variable, name);
      return new Term.Address(variable, name.span());
    }
    binding.ifPresent(
        other -> checker.report(Misplaced.notAVariable(other, name.span()), name.span()));
    return placeholder(name.span());
  }

  private Term index(Expr.Index expr, Position position) {
    Term container = value(expr.container());
    Term index = value(expr.index());
    return position == Position.TARGET
        ? new Term.ElementAddress(container, index, expr.bracket())
        : new Term.Index(container, index, expr.bracket());
  }

  private Term sexp(Expr.Sexp sexp) {
    checker.warnings.checkTag(sexp.tag());
    checker.names.indexing.tag(sexp.tag());
    return new Term.Sexp(sexp.tag().text(), values(sexp.fields()), sexp.span());
  }

  private Term operatorValue(Operator operator, Span span) {
    return operator.origin() == Operator.Origin.BUILT_IN
        ? new Term.OperatorFunction(BinaryOperator.spelled(operator.name().text()), span)
        : name(operator.name());
  }

  private Term binary(Expr.Binary expr) {
    Name operator = expr.operator().name();
    return switch (expr.operator().origin()) {
      case BUILT_IN ->
          operator.text().equals(":=")
              ? assignment(expr)
              : new Term.Binary(
                  BinaryOperator.spelled(operator.text()),
                  value(expr.left()),
                  value(expr.right()),
                  operator.span());
      case DEFINED -> {
        Term callee = name(operator);
        checker.warnings.checkApplicationChain(expr, callee);
        yield new Term.Call(
            callee, List.of(value(expr.left()), value(expr.right())), operator.span());
      }
      case UNKNOWN -> broken(List.of(expr.left(), expr.right()), expr.span());
    };
  }

  private Term assignment(Expr.Binary expr) {
    Term target = check(expr.left(), Position.TARGET);
    return switch (target) {
      case Term.Address(var variable, var span) ->
          new Term.Store(variable, checker.scopes.valueOf(variable, expr.right()), span);
      case Term.ElementAddress(var container, var index, var bracket) ->
          new Term.StoreElement(container, index, value(expr.right()), bracket);
      default -> new Term.StoreIndirect(target, value(expr.right()), expr.operator().name().span());
    };
  }

  private Term call(Expr.Call expr, Position position) {
    // A callee that is more than a name may take many lines, none of which is where the call is.
    Span span =
        expr.callee() instanceof Expr.Identifier ? expr.span() : expr.parenthesis().to(expr.span());
    Term.Call call = new Term.Call(value(expr.callee()), values(expr.arguments()), span);
    checker.warnings.checkCall(call, position, expr.span());
    return call;
  }

  private Term dotCall(Expr.DotCall expr, Position position) {
    Term callee = name(expr.function());
    checker.names.indexing.dotCall(expr, callee);
    List<Term> arguments = new ArrayList<>(List.of(value(expr.receiver())));
    arguments.addAll(values(expr.arguments()));
    Term.Call call = new Term.Call(callee, arguments, expr.function().span().to(expr.span()));
    checker.warnings.checkCall(call, position, expr.span());
    return call;
  }

  private List<Term> values(List<Expr> exprs) {
    List<Term> terms = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      terms.add(value(expr));
    }
    return terms;
  }

  private Term broken(List<Expr> parts, Span span) {
    for (Expr part : parts) {
      check(part, Position.RESULT);
    }
    return placeholder(span);
  }

  /** Stands in for code with an error, which will never run. */
  private static Term placeholder(Span span) {
    return new Term.Int(0, span);
  }
}
