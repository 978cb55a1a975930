package penta.lang.lama.syntax;

import static penta.lang.support.Wording.quote;

import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.lama.syntax.OperatorTable.Level;

/** Parses an operator's definition up to its parameters, and puts its notation in scope. */
final class OperatorHeads {
  private final Parser parser;
  private final Tokens tokens;
  private final OperatorTable table;
  private Optional<Name> definedAnchor = Optional.empty();

  OperatorHeads(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
    this.table = parser.table;
  }

  static Optional<Placement> placementNamed(Token word) {
    return switch (word.kind()) {
      case AT -> Optional.of(Placement.AT);
      case BEFORE -> Optional.of(Placement.BEFORE);
      case AFTER -> Optional.of(Placement.AFTER);
      default -> Optional.empty();
    };
  }

  /** {@code ( "infix" | "infixl" | "infixr" ) OPERATOR ( "at" | "before" | "after" ) OPERATOR} */
  Optional<Name> head(boolean isPublic) {
    Token keyword = tokens.advance();
    Optional<Name> name = operator();
    Level level = level(keyword).orElse(table.unknown("").level());
    if (name.isEmpty()) {
      return name;
    }
    String spelling = name.get().text();
    if (spelling.equals(OperatorTable.ASSIGNMENT)) {
      tokens.report(Diagnostic.error("`:=` cannot be redefined", name.get().span()));
      return name;
    }
    boolean isBuiltIn = table.isBuiltInSpelling(spelling);
    if (isPublic && isBuiltIn) {
      tokens.report(
          Diagnostic.error(
                  "a redefinition of " + quote(spelling) + " cannot be public", name.get().span())
              .withLabel("this is a built-in operator")
              .withHelp("remove `public`, or choose another spelling"));
    }
    table.define(spelling, level, isPublic && !isBuiltIn);
    parser.unknownOperators.defined(name.get());
    parser.damage.markPossibleDefinition(spelling);
    return name;
  }

  /** Returns the operator that the head has named for its precedence, unless that is built in. */
  Optional<Name> anchor() {
    return definedAnchor;
  }

  private Optional<Level> level(Token keyword) {
    Optional<Placement> placement = placementNamed(tokens.current());
    if (placement.isEmpty()) {
      tokens.mismatch(
          tokens
              .expected("`at`, `before` or `after`")
              .withHelp("an operator needs a precedence: `at +`, `before *` or `after ==`"));
      return Optional.empty();
    }
    if (placement.get() == Placement.AT && !keyword.is(TokenKind.INFIX)) {
      tokens.report(
          Diagnostic.error(keyword.describe() + " cannot be used with `at`", keyword.span())
              .withLabel("write `infix`")
              .withHelp("an operator that joins a level takes that level's associativity")
              .withReplacement("infix"));
    }
    tokens.advance();
    return operator()
        .flatMap(this::levelOf)
        .map(anchor -> table.level(placement.get(), anchor, associativity(keyword)));
  }

  private Optional<Level> levelOf(Name anchor) {
    Optional<OperatorTable.Entry> entry = table.find(anchor.text());
    if (entry.isPresent() && entry.get().origin() == Operator.Origin.DEFINED) {
      definedAnchor = Optional.of(anchor);
    }
    Optional<Level> level = entry.map(OperatorTable.Entry::level);
    if (level.isEmpty()) {
      parser.unknownOperators.used(anchor);
      tokens.loseTrack();
    }
    return level;
  }

  private Optional<Name> operator() {
    if (tokens.at(TokenKind.SYMBOLS)) {
      return Optional.of(tokens.take(tokens.current().symbols()));
    }
    tokens.mismatch(
        tokens
            .expected("an operator")
            .withHelp("an operator is made of the characters `+*/%$#@!|&^~?<>:=\\-`"));
    if (tokens.at(TokenKind.NAME)) {
      tokens.skip();
    }
    return Optional.empty();
  }

  private static Associativity associativity(Token keyword) {
    return switch (keyword.kind()) {
      case INFIXL -> Associativity.LEFT;
      case INFIXR -> Associativity.RIGHT;
      default -> Associativity.NONE;
    };
  }
}
