package penta.lang.funk.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.source.Span;

/**
 * Parses types.
 *
 * <pre>
 * type      = { "[" [expr] "]" } ( "int" | "double" | "char" | "bool" | "func" signature )
 * signature = "(" [ cluster { "," cluster } ] ")" [type]
 * cluster   = [ ID { "," ID } ] type
 * </pre>
 */
final class TypeParser {
  private final Tokens tokens;
  private final Supplier<Expr> expression;

  TypeParser(Tokens tokens, Supplier<Expr> expression) {
    this.tokens = tokens;
    this.expression = expression;
  }

  private boolean atType() {
    return tokens.at("[") || tokens.at("func") || atNamedType();
  }

  private boolean atNamedType() {
    return tokens.at("int") || tokens.at("double") || tokens.at("char") || tokens.at("bool");
  }

  TypeExpr type() {
    if (tokens.at("[")) {
      return arrayType();
    }
    if (tokens.accept("func")) {
      return tokens.nested(this::signature);
    }
    if (!atNamedType()) {
      throw tokens.abandon(Habits.inType(tokens.expected("a type"), tokens.current()));
    }
    return new TypeExpr.Named(tokens.advance().text());
  }

  TypeExpr.Array arrayType() {
    Optional<Expr> size =
        tokens.enclosed(
            "[", "]", () -> tokens.at("]") ? Optional.empty() : Optional.of(expression.get()));
    return new TypeExpr.Array(size, tokens.nested(this::type));
  }

  TypeExpr.Signature signature() {
    Span start = tokens.current().span();
    List<TypeExpr.Parameter> parameters = tokens.enclosed("(", ")", this::parameters);
    // A name can never follow a signature, so it must have been meant as a type.
    boolean hasResult = atType() || tokens.at(TokenKind.NAME);
    Optional<TypeExpr> result = hasResult ? Optional.of(type()) : Optional.empty();
    return new TypeExpr.Signature(parameters, result, tokens.spanFrom(start));
  }

  private List<TypeExpr.Parameter> parameters() {
    List<TypeExpr.Parameter> parameters = new ArrayList<>();
    if (!tokens.at(")")) {
      tokens.commaSeparated(this::cluster).forEach(parameters::addAll);
    }
    return parameters;
  }

  private List<TypeExpr.Parameter> cluster() {
    if (!tokens.at(TokenKind.NAME)) {
      Span start = tokens.current().span();
      return List.of(new TypeExpr.Parameter(Optional.empty(), type(), tokens.spanFrom(start)));
    }
    List<Name> names = tokens.commaSeparated(() -> tokens.name("a parameter's name"));
    TypeExpr type = type();
    List<TypeExpr.Parameter> cluster = new ArrayList<>();
    for (Name name : names) {
      cluster.add(new TypeExpr.Parameter(Optional.of(name), type, name.span()));
    }
    return cluster;
  }
}
