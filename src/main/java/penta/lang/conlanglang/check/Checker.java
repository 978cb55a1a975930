package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;
import static penta.lang.conlanglang.check.ValueType.Basic.BOOL;
import static penta.lang.conlanglang.check.ValueType.Basic.FLOAT;
import static penta.lang.conlanglang.check.ValueType.Basic.INT;
import static penta.lang.conlanglang.check.ValueType.Basic.STRING;
import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.List;
import java.util.Map;
import penta.diagnostic.Diagnostics;
import penta.lang.conlanglang.syntax.Expr;
import penta.lang.conlanglang.syntax.Expr.Name;
import penta.lang.conlanglang.syntax.Statement;
import penta.lang.conlanglang.syntax.TypeExpr;
import penta.lang.support.Characters;

/** Checks a program. This class hands each kind of expression to the one that knows its rules. */
public final class Checker {
  final Reporter reporter;
  final Types types;
  final Variables variables;
  final LostAssignments lost = new LostAssignments();
  final Blocks blocks = new Blocks(this);
  final Functions functions = new Functions(this);
  private final Literals literals = new Literals(this);
  private final Records records = new Records(this);
  private final Operations operations = new Operations(this);
  private final Matches matches = new Matches(this);

  /** Makes a checker for code that comes after some definitions, as an entry of a session does. */
  Checker(
      Map<String, Variables.Binding> earlierVariables,
      Map<String, ValueType> earlierTypes,
      Diagnostics diagnostics) {
    reporter = new Reporter(diagnostics);
    types = new Types(earlierTypes, reporter);
    variables = new Variables(earlierVariables, reporter, lost);
  }

  /** Returns the checked program, which is only fit to be lowered if no error has been reported. */
  public static Term.Block check(List<Statement> program, Diagnostics diagnostics) {
    Checker checker = new Checker(Map.of(), Map.of(), diagnostics);
    Term.Block main = checker.blocks.program(program);
    checker.finish(diagnostics);
    return main;
  }

  /** Reports what only shows once all has been read. */
  void finish(Diagnostics diagnostics) {
    variables.finish();
    // After an error, a read may be missing from the tree.
    if (!diagnostics.hasErrors()) {
      lost.report(reporter);
    }
  }

  Typed expression(Expr expr) {
    return switch (expr) {
      case Expr.IntLiteral(int value, _) -> Typed.plain(new Term.Scalar(INT, value), expr.span());
      case Expr.FloatLiteral(double value, _) ->
          Typed.plain(new Term.Scalar(FLOAT, value), expr.span());
      case Expr.BoolLiteral(boolean value, _) -> Typed.plain(truth(value), expr.span());
      case Expr.StringLiteral(String text, _) ->
          Typed.plain(new Term.Quoted(STRING, text), expr.span());
      case Expr.RegexLiteral regex -> literals.regex(regex);
      case Expr.ListLiteral list -> literals.list(list);
      case Expr.DictionaryLiteral dictionary -> literals.dictionary(dictionary);
      case Expr.FunctionLiteral function -> functions.literal(function);
      case Name name -> functions.asValue(variables.read(name));
      case Expr.Assignment assignment -> assignment(assignment, true);
      case Expr.RecordAssignment assignment -> records.assignment(assignment);
      case Expr.Child child -> records.child(child);
      case Expr.Call call -> functions.call(call);
      case Expr.Cast cast -> operations.cast(cast);
      case Expr.Negation negation -> operations.negation(negation);
      case Expr.Not not -> operations.not(not);
      case Expr.Binary binary -> operations.binary(binary);
      case Expr.HasTag test -> matches.hasTag(test);
      case Expr.If choice -> blocks.choice(choice);
      case Expr.Loop loop -> blocks.loop(loop, true);
      case Expr.MatchByValue match -> matches.byValue(match);
      case Expr.MatchByTag match -> matches.byTag(match);
      case Expr.Broken broken -> broken(broken);
    };
  }

  static Term truth(boolean value) {
    return new Term.Scalar(BOOL, value ? 1 : 0);
  }

  Typed assignment(Expr.Assignment assignment, boolean isValueUsed) {
    Name target = assignment.target();
    if (assignment.type().isPresent()) {
      Typed value = declared(assignment.type().get(), assignment.value());
      return variables.assign(target, value, assignment.span());
    }
    if (assignment.value() instanceof Expr.FunctionLiteral function) {
      return functions.definition(target, function, assignment.span(), isValueUsed);
    }
    return variables.assignPlainly(target, expression(assignment.value()), assignment.span());
  }

  /** Checks the value of {@code T x = e}, which only needs to have the base of the type. */
  private Typed declared(TypeExpr name, Expr expr) {
    ValueType type = types.resolve(name);
    Typed value = expression(expr);
    if (value.base().equals(type.base())) {
      return Typed.of(value.term(), type, value.span());
    }
    reporter.fit(value, type, name.span(), "declared to be " + quote(type));
    return Typed.invalid(type, value.span());
  }

  private Typed broken(Expr.Broken broken) {
    for (Name name : broken.declared()) {
      if (Characters.isLower(name.text().charAt(0))) {
        variables.declareUnknown(name);
      } else {
        types.declareUnknown(name.text());
      }
    }
    return Typed.invalid(UNKNOWN, broken.span());
  }
}
