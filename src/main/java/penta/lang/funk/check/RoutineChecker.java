package penta.lang.funk.check;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.funk.syntax.Expr;
import penta.lang.funk.syntax.Name;
import penta.lang.funk.syntax.Stmt;
import penta.lang.funk.syntax.SyntaxTree;
import penta.lang.funk.syntax.TypeExpr;
import penta.source.Span;

/** Checks functions, function literals and blocks, and the types that are written in them. */
final class RoutineChecker {
  /** A method of the JVM has 255 slots for its instance and parameters, and one may take two. */
  private static final int MOST_PARAMETERS = 126;

  private final Names names;
  private final Diagnostics diagnostics;
  private final List<Routine> all = new ArrayList<>();

  /** The bodies outside every function, which must wait for the types of the globals. */
  private final List<Runnable> postponed = new ArrayList<>();

  RoutineChecker(Names names, Diagnostics diagnostics) {
    this.names = names;
    this.diagnostics = diagnostics;
  }

  List<Routine> all() {
    return all;
  }

  StatementChecker checkerOf(Context context) {
    return new StatementChecker(context, this, names, diagnostics);
  }

  void checkPostponedBodies() {
    postponed.forEach(Runnable::run);
  }

  Routine globalFunction(SyntaxTree.Function function) {
    Routine routine =
        begin(Routine.Kind.FUNCTION, function.name().text(), function.signature(), null);
    Optional<Span> signature = function.signature().map(TypeExpr.Signature::span);
    postponed.add(
        () -> body(new Context(routine, signature), Optional.of(function.name()), function.body()));
    return routine;
  }

  /** Checks a literal. {@code self} is the new variable that it initialises, if there is one. */
  Term literal(Expr.FunctionLiteral literal, Optional<Name> self, Routine around) {
    String name = self.map(Name::text).orElse("func");
    Routine parent = parentFor(around);
    Routine routine = begin(Routine.Kind.LITERAL, name, Optional.of(literal.signature()), parent);
    Context context = new Context(routine, Optional.of(literal.signature().span()));
    if (parent == null) {
      postponed.add(() -> body(context, self, literal.body()));
    } else {
      body(context, self, literal.body());
    }
    return new Term.FunctionLiteral(routine.type(), routine);
  }

  Term block(Expr.Async async, Routine around) {
    Routine routine = begin(Routine.Kind.BLOCK, "async", Optional.empty(), parentFor(around));
    Context context = new Context(routine, Optional.empty());
    body(context, Optional.empty(), async.body());
    if (context.lacksResult() && routine.body().terminates()) {
      diagnostics.report(
          Diagnostic.error("this block has no `return`, and so no type", async.keyword())
              .withHelp("an `async` block must return a value"));
    }
    return new Term.Async(routine.result(), routine, async.keyword());
  }

  FunkType typeOf(TypeExpr type) {
    return switch (type) {
      case TypeExpr.Named(String name) -> FunkType.Basic.valueOf(name.toUpperCase(Locale.ROOT));
      case TypeExpr.Array array -> new FunkType.Array(typeOf(array.element()));
      case TypeExpr.Signature signature ->
          new FunkType.Function(parameterTypes(signature), resultOf(signature));
    };
  }

  private List<FunkType> parameterTypes(TypeExpr.Signature signature) {
    List<TypeExpr.Parameter> parameters = signature.parameters();
    if (parameters.size() > MOST_PARAMETERS) {
      diagnostics.report(
          Diagnostic.error(
                  "a function can have at most " + MOST_PARAMETERS + " parameters",
                  parameters.get(MOST_PARAMETERS).span())
              .withHelp("pass values of one type together, in an array"));
    }
    List<FunkType> types = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      // The names of a cluster share one type, which is resolved once.
      boolean sameCluster = i > 0 && parameters.get(i).type() == parameters.get(i - 1).type();
      types.add(sameCluster ? types.getLast() : typeOf(parameters.get(i).type()));
    }
    return types;
  }

  private FunkType resultOf(TypeExpr.Signature signature) {
    return signature.result().map(this::typeOf).orElse(FunkType.Basic.NOTHING);
  }

  private static @Nullable Routine parentFor(Routine around) {
    return around.kind() == Routine.Kind.INITIALISERS ? null : around;
  }

  private Routine begin(
      Routine.Kind kind,
      String name,
      Optional<TypeExpr.Signature> signature,
      @Nullable Routine parent) {
    FunkType result = signature.map(this::resultOf).orElse(FunkType.Basic.UNKNOWN);
    Routine routine = new Routine(kind, name, result, parent);
    signature.ifPresent(header -> addParameters(routine, header));
    all.add(routine);
    return routine;
  }

  private void addParameters(Routine routine, TypeExpr.Signature signature) {
    Iterator<FunkType> types = parameterTypes(signature).iterator();
    for (TypeExpr.Parameter parameter : signature.parameters()) {
      if (parameter.name().isEmpty()) {
        diagnostics.report(
            Diagnostic.error("this parameter has no name", parameter.span())
                .withHelp("a function with a body names its parameters, as in `(n int)`"));
      }
      Name name = parameter.name().orElse(new Name("", parameter.span()));
      routine.addParameter(new Binding(name, Binding.Kind.LOCAL, types.next(), routine));
    }
  }

  private void body(Context context, Optional<Name> self, Stmt.Block body) {
    Routine routine = context.routine();
    FunkType type =
        routine.result() == FunkType.Basic.UNKNOWN ? FunkType.Basic.UNKNOWN : routine.type();
    names.enter();
    self.ifPresent(name -> names.declare(new Binding(name, Binding.Kind.SELF, type, routine)));
    names.enter();
    for (Binding parameter : routine.parameters()) {
      if (!parameter.name().isEmpty()) {
        names.declare(parameter);
        names.indexing.parameter(parameter);
      }
    }
    routine.setBody(checkerOf(context).body(body));
    names.exit();
    names.exit();
    requireReturn(context, body.end());
  }

  private void requireReturn(Context context, Span end) {
    Routine routine = context.routine();
    FunkType result = routine.result();
    boolean isKnown = result != FunkType.Basic.UNKNOWN;
    boolean needsValue =
        routine.kind() == Routine.Kind.BLOCK || (isKnown && result != FunkType.Basic.NOTHING);
    if (needsValue && !routine.body().terminates()) {
      String what = isKnown ? "its " + result.quoted() : "a value";
      diagnostics.report(
          Diagnostic.error("missing `return`", end)
              .withLabel("the body can end here without returning " + what));
    }
  }
}
