package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;
import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.check.Blocks.Result;
import penta.lang.conlanglang.check.ValueType.FunctionOf;
import penta.lang.conlanglang.syntax.Expr;
import penta.lang.conlanglang.syntax.Expr.FunctionLiteral;
import penta.lang.conlanglang.syntax.Expr.Name;
import penta.lang.support.Wording;
import penta.source.Span;

/** Checks function literals and calls. */
final class Functions {
  /** As many floats as a JVM method can take, beside the closure itself. */
  private static final int MOST_PARAMETERS = 126;

  private static final String ANONYMOUS = "<lambda>";

  private final Checker checker;

  private record Header(List<ValueType> parameters, Result result) {
    ValueType type() {
      return Types.functionOf(parameters, result.type());
    }
  }

  Functions(Checker checker) {
    this.checker = checker;
  }

  Typed literal(FunctionLiteral literal) {
    Routine routine = new Routine(ANONYMOUS, checker.variables.frame().routine());
    routine.useAsValue();
    return Typed.plain(function(literal, header(literal), routine), literal.span());
  }

  /** Checks {@code name = literal}, whose body may call it by that name. */
  Typed definition(Name name, FunctionLiteral literal, Span span, boolean isValueUsed) {
    Routine routine = new Routine(name.text(), checker.variables.frame().routine());
    if (isValueUsed) {
      routine.useAsValue();
    }
    Header header = header(literal);
    Variable variable = checker.variables.declareFunction(name, header.type(), routine);
    checker.reporter.indexing.function(name, literal);
    Term function = function(literal, header, routine);
    return Typed.plain(new Term.Assign(function.type(), variable, function), span);
  }

  /** Notes that an expression is not merely called, in case it is the name of a function. */
  Typed asValue(Typed read) {
    if (read.term() instanceof Term.Read(_, Use use)) {
      use.variable().function().ifPresent(Routine::useAsValue);
    }
    return read;
  }

  private Header header(FunctionLiteral literal) {
    List<ValueType> parameters = new ArrayList<>();
    literal.parameters().forEach(each -> parameters.add(checker.types.resolve(each.type())));
    if (parameters.size() > MOST_PARAMETERS) {
      Span span = literal.parameters().get(MOST_PARAMETERS).name().span();
      checker.reporter.report(
          Diagnostic.error("a function can have at most " + MOST_PARAMETERS + " parameters", span)
              .withHelp("pass a record instead"));
    }
    return new Header(parameters, checker.blocks.result(literal.result()));
  }

  private Term function(FunctionLiteral literal, Header header, Routine routine) {
    Term.Block body = body(literal, header, routine);
    return header.type() instanceof FunctionOf type
        ? new Term.Function(type, routine, body)
        : new Term.Invalid(UNKNOWN);
  }

  private Term.Block body(FunctionLiteral literal, Header header, Routine routine) {
    checker.blocks.open(new Frame(Frame.Kind.FUNCTION, routine, literal.span().start()));
    for (int i = 0; i < header.parameters().size(); i++) {
      Name name = literal.parameters().get(i).name();
      checker.variables.declareParameter(name, header.parameters().get(i));
    }
    return checker.blocks.finish(literal.body(), header.result());
  }

  Typed call(Expr.Call call) {
    Optional<Builtin> builtin =
        call.callee() instanceof Name(String name, _) ? Builtin.named(name) : Optional.empty();
    if (builtin.isPresent()) {
      checker.reporter.indexing.arguments(builtin.get().toString(), call);
      return callBuiltin(builtin.get(), call);
    }
    Typed callee = callee(call.callee());
    checker.reporter.indexing.call(callee.term(), call);
    List<Typed> arguments = new ArrayList<>();
    call.arguments().forEach(argument -> arguments.add(checker.expression(argument)));
    if (callee.base() instanceof FunctionOf type) {
      List<Term> terms = fitArguments(callee, type, arguments, call.span());
      Term term = new Term.Call(type.result().base(), callee.term(), terms, call.span());
      return Typed.of(term, type.result(), call.span());
    }
    if (!callee.isUnknown()) {
      Diagnostic error = Reporter.expected("a function", callee).withLabel("cannot be called");
      checker.reporter.report(withDeclaration(error, callee));
    }
    return Typed.invalid(UNKNOWN, call.span());
  }

  private Typed callee(Expr expr) {
    return expr instanceof Name name ? checker.variables.read(name) : checker.expression(expr);
  }

  private List<Term> fitArguments(Typed callee, FunctionOf type, List<Typed> arguments, Span span) {
    int wanted = type.parameters().size();
    if (arguments.size() != wanted) {
      String name =
          callee.term() instanceof Term.Read ? quote(callee.span().text()) : "the function";
      Diagnostic error = wrongCount(name, Wording.count(wanted, "argument"), arguments, span);
      checker.reporter.report(withDeclaration(error, callee));
      return List.of();
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < wanted; i++) {
      Typed argument = arguments.get(i);
      if (!argument.fits(type.parameters().get(i))) {
        Diagnostic error = Reporter.mismatch(argument, type.parameters().get(i));
        checker.reporter.report(withDeclaration(error, callee));
      }
      terms.add(argument.term());
    }
    return terms;
  }

  private static Diagnostic withDeclaration(Diagnostic error, Typed callee) {
    return callee.term() instanceof Term.Read(_, Use use)
        ? error.withRelated(use.variable().declaration(), "this is " + callee.describe())
        : error;
  }

  private static Diagnostic wrongCount(String name, String wanted, List<Typed> given, Span span) {
    return Diagnostic.error(name + " takes " + wanted, span).withLabel("given " + given.size());
  }

  private Typed callBuiltin(Builtin builtin, Expr.Call call) {
    List<Typed> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      boolean isCallback = builtin.traverses() && arguments.isEmpty();
      arguments.add(isCallback ? callback(argument) : checker.expression(argument));
    }
    if (arguments.size() >= builtin.leastArguments && arguments.size() <= builtin.mostArguments) {
      return new BuiltinCall(builtin, arguments, checker.reporter).check(call.span());
    }
    String wanted = Wording.count(builtin.mostArguments, "argument");
    if (builtin.leastArguments < builtin.mostArguments) {
      wanted = builtin.leastArguments + " or " + wanted;
    }
    checker.reporter.report(
        wrongCount(quote(builtin), wanted, arguments, call.span())
            .withHelp("write " + quote(builtin.usage())));
    return Typed.invalid(UNKNOWN, call.span());
  }

  private Typed callback(Expr expr) {
    if (!(expr instanceof FunctionLiteral literal)) {
      return callee(expr);
    }
    Header header = header(literal);
    Term.Block body = body(literal, header, checker.variables.frame().routine());
    return header.type() instanceof FunctionOf type
        ? Typed.plain(new Term.Callback(type, body), literal.span())
        : Typed.invalid(UNKNOWN, literal.span());
  }
}
