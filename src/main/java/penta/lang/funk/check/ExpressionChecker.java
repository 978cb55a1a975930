package penta.lang.funk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.funk.syntax.Expr;
import penta.lang.funk.syntax.TypeExpr;
import penta.lang.support.Wording;

/** Checks the expressions of one routine. */
final class ExpressionChecker {
  private final Routine routine;
  private final RoutineChecker routines;
  private final Names names;
  private final Diagnostics diagnostics;
  private final OperatorChecker operators;

  ExpressionChecker(
      Routine routine, RoutineChecker routines, Names names, Diagnostics diagnostics) {
    this.routine = routine;
    this.routines = routines;
    this.names = names;
    this.diagnostics = diagnostics;
    this.operators = new OperatorChecker(diagnostics);
  }

  /** Checks an expression that must have a value. */
  Term value(Expr expression) {
    return switch (expression) {
      case Expr.IntLiteral(long value, _) -> new Term.Constant(FunkType.Basic.INT, value);
      case Expr.DoubleLiteral(double value, _) -> new Term.Real(value);
      case Expr.BoolLiteral(boolean value, _) ->
          new Term.Constant(FunkType.Basic.BOOL, value ? 1 : 0);
      case Expr.CharLiteral(byte value, _) ->
          new Term.Constant(FunkType.Basic.CHAR, Byte.toUnsignedInt(value));
      case Expr.StringLiteral(String bytes, _) -> new Term.Text(bytes);
      case Expr.ArrayLiteral literal -> arrayLiteral(literal);
      case Expr.FunctionLiteral literal -> routines.literal(literal, Optional.empty(), routine);
      case Expr.Identifier identifier -> identifier(identifier);
      case Expr.Group(Expr inner, _) -> value(inner);
      case Expr.Unary unary -> operators.unary(unary, value(unary.operand()));
      case Expr.Binary binary ->
          operators.binary(binary, value(binary.left()), value(binary.right()));
      case Expr.Index index -> element(index);
      case Expr.Call call -> callForValue(call);
      case Expr.Async async -> routines.block(async, routine);
      case Expr.Broken _ -> Term.invalid();
    };
  }

  /** Checks an expression that must have a type because it is {@code role}. */
  Term valueOf(FunkType wanted, Expr expression, String role) {
    Term term = value(expression);
    if (!term.type().fits(wanted)) {
      diagnostics.report(
          TypeErrors.mismatch(wanted, term.type(), expression.span())
              .withLabel(role + " must be " + wanted.quoted()));
    }
    return term;
  }

  /** Checks the sizes in the leading brackets of a type. */
  List<Term.Size> sizes(TypeExpr type) {
    List<Term.Size> sizes = new ArrayList<>();
    for (TypeExpr level = type; level instanceof TypeExpr.Array array; level = array.element()) {
      sizes.add(new Term.Size(array.size().map(size -> integer(size, "a size"))));
    }
    while (!sizes.isEmpty() && sizes.getLast().stated().isEmpty()) {
      sizes.removeLast();
    }
    return sizes;
  }

  private Term.Index integer(Expr expression, String role) {
    return new Term.Index(valueOf(FunkType.Basic.INT, expression, role), expression.span());
  }

  private Term identifier(Expr.Identifier identifier) {
    Optional<Binding> binding = names.resolve(identifier.name(), identifier.span(), routine);
    return binding.isPresent()
        ? new Term.Path(binding.get().type(), binding.get(), List.of(), identifier.span())
        : Term.invalid();
  }

  private Term arrayLiteral(Expr.ArrayLiteral literal) {
    FunkType.Array type = new FunkType.Array(routines.typeOf(literal.type().element()));
    List<Term.Size> sizes = sizes(literal.type());
    List<Term> elements = new ArrayList<>();
    for (Expr element : literal.elements()) {
      elements.add(valueOf(type.element(), element, "each element"));
    }
    return new Term.ArrayLiteral(type, sizes, elements, literal.span());
  }

  private Term element(Expr.Index expression) {
    Term array = value(expression.array());
    Term.Index index = integer(expression.index(), "an index");
    if (!(array.type() instanceof FunkType.Array(FunkType element))) {
      return reject(array, "cannot index a value of type ", expression.array(), "not an array");
    }
    if (array instanceof Term.Path path) {
      List<Term.Index> indexes = new ArrayList<>(path.indexes());
      indexes.add(index);
      return new Term.Path(element, path.binding(), indexes, expression.span());
    }
    return new Term.Element(element, array, index);
  }

  private Term callForValue(Expr.Call call) {
    Term term = call(call);
    if (term.type() != FunkType.Basic.NOTHING) {
      return term;
    }
    diagnostics.report(
        Diagnostic.error(
                Wording.quote(call.callee().span().text()) + " returns no value", call.span())
            .withLabel("a value is needed here"));
    return Term.invalid();
  }

  /** Checks a call, which need not have a result. */
  Term call(Expr.Call call) {
    if (call.callee().ungrouped() instanceof Expr.Identifier(String name, _)
        && names.builtin(name).isPresent()) {
      return builtinCall(names.builtin(name).get(), call);
    }
    Term callee = value(call.callee());
    if (!(callee.type() instanceof FunkType.Function type)) {
      call.arguments().forEach(this::value);
      return reject(callee, "cannot call a value of type ", call.callee(), "not a function");
    }
    if (callee instanceof Term.Path path) {
      routine.noteCall(path.binding());
    }
    return new Term.Call(type.result(), callee, arguments(call, type), call.span());
  }

  private Term builtinCall(Builtin builtin, Expr.Call call) {
    List<Term> arguments = arguments(call, builtin.type());
    Term argument = arguments.size() == 1 ? arguments.getFirst() : Term.invalid();
    if (builtin == Builtin.LEN
        && argument.type() != FunkType.Basic.UNKNOWN
        && !(argument.type() instanceof FunkType.Array)) {
      reject(
          argument,
          "`len` cannot measure a value of type ",
          call.arguments().getFirst(),
          "not an array");
    }
    return new Term.BuiltinCall(builtin.type().result(), builtin, argument, call.span());
  }

  private List<Term> arguments(Expr.Call call, FunkType.Function type) {
    List<FunkType> parameters = type.parameters();
    boolean countsMatch = parameters.size() == call.arguments().size();
    if (!countsMatch) {
      String callee = Wording.quote(call.callee().span().text());
      String counts =
          Wording.count(parameters.size(), "argument")
              + ", but is given "
              + call.arguments().size();
      diagnostics.report(Diagnostic.error(callee + " takes " + counts, call.argumentsSpan()));
    }
    List<Term> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      FunkType wanted = countsMatch ? parameters.get(arguments.size()) : FunkType.Basic.UNKNOWN;
      arguments.add(valueOf(wanted, argument, "this argument"));
    }
    return arguments;
  }

  /** Reports an operand of the wrong kind, unless it already has an error. */
  private Term reject(Term operand, String problem, Expr source, String label) {
    if (operand.type() != FunkType.Basic.UNKNOWN) {
      diagnostics.report(
          Diagnostic.error(problem + operand.type().quoted(), source.span()).withLabel(label));
    }
    return Term.invalid();
  }
}
