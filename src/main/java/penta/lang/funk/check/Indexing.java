package penta.lang.funk.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.index.Entity;
import penta.index.Indexer;
import penta.index.Indexer.Visibility;
import penta.index.Synopsis;
import penta.lang.funk.syntax.Expr;
import penta.lang.funk.syntax.SyntaxTree;
import penta.source.Span;

/**
 * Describes bindings to an indexer. Their key is the span of their name, which a function's name
 * inside its own body shares with the one outside.
 */
final class Indexing {
  private final Indexer indexer;
  private final Map<Binding, Expr.FunctionLiteral> initialisers = new HashMap<>();

  Indexing(Indexer indexer) {
    this.indexer = indexer;
  }

  void function(SyntaxTree.Function function, Routine routine) {
    if (!indexer.isListening()) {
      return;
    }
    List<String> parameters = routine.parameters().stream().map(Indexing::withType).toList();
    String name = function.name().text();
    Synopsis synopsis =
        Synopsis.of("func " + name + "(", parameters, ")" + shown(routine.result()));
    Span span = function.name().span();
    Span inside = function.body().inside();
    Span extent =
        span.source().span(span.start(), Math.max(inside.end(), function.body().end().end()));
    Entity entity = Entity.named(Entity.Kind.FUNCTION, name, synopsis);
    indexer.define(span, entity.definedAt(span, extent), Visibility.THROUGHOUT);
    if (name.equals("main")) {
      indexer.pin(span, "the program starts in it");
    }
  }

  void parameter(Binding parameter) {
    if (indexer.isListening()) {
      Span span = parameter.span();
      Entity entity =
          Entity.named(Entity.Kind.PARAMETER, parameter.name(), synopsis("", parameter));
      indexer.define(span, entity.definedAt(span, span), Visibility.THROUGHOUT);
    }
  }

  /** Makes a variable known before the literal that may call it, and keeps that for its extent. */
  void initialiser(Optional<Binding> variable, Expr.FunctionLiteral literal) {
    if (indexer.isListening() && variable.isPresent()) {
      initialisers.put(variable.get(), literal);
      variable(variable.get());
    }
  }

  void variable(Binding variable) {
    if (!indexer.isListening()) {
      return;
    }
    Span span = variable.span();
    Expr.FunctionLiteral literal = initialisers.get(variable);
    Entity.Kind kind = literal == null ? Entity.Kind.VARIABLE : Entity.Kind.FUNCTION;
    Entity entity = Entity.named(kind, variable.name(), synopsis("var ", variable));
    indexer.define(
        span,
        entity.definedAt(span, literal == null ? span : span.to(literal.span())),
        variable.isGlobal() ? Visibility.THROUGHOUT : Visibility.FROM_DEFINITION);
  }

  void assignment(Binding variable, Expr target) {
    if (indexer.isListening() && target instanceof Expr.Identifier(_, Span name)) {
      indexer.write(variable.span(), name);
    }
  }

  private static Synopsis synopsis(String keyword, Binding variable) {
    if (variable.type() instanceof FunkType.Function(List<FunkType> types, FunkType result)) {
      List<String> parameters = types.stream().map(FunkType::spelled).toList();
      return Synopsis.of(keyword + variable.name() + " func(", parameters, ")" + shown(result));
    }
    return Synopsis.of(keyword + withType(variable));
  }

  private static String withType(Binding binding) {
    return binding.name() + shown(binding.type());
  }

  private static String shown(FunkType type) {
    boolean isSilent = type == FunkType.Basic.NOTHING || type == FunkType.Basic.UNKNOWN;
    return isSilent ? "" : " " + type.spelled();
  }
}
