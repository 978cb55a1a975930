package penta.lang.conlanglang.syntax;

import static penta.lang.conlanglang.syntax.TokenKind.BYTYPE;
import static penta.lang.conlanglang.syntax.TokenKind.BYVALUE;
import static penta.lang.conlanglang.syntax.TokenKind.COLON;
import static penta.lang.conlanglang.syntax.TokenKind.DEFAULT;
import static penta.lang.conlanglang.syntax.TokenKind.ELSE;
import static penta.lang.conlanglang.syntax.TokenKind.LEFT_BRACE;
import static penta.lang.conlanglang.syntax.TokenKind.LEFT_PAREN;
import static penta.lang.conlanglang.syntax.TokenKind.RIGHT_BRACE;
import static penta.lang.conlanglang.syntax.TokenKind.RIGHT_PAREN;
import static penta.lang.conlanglang.syntax.TokenKind.SEMICOLON;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.lang.conlanglang.syntax.Expr.Arm;
import penta.lang.conlanglang.syntax.Statement.Block;
import penta.source.Span;

/** Parses conditionals, loops and matches. */
final class ControlParser {
  private final Parser parser;
  private final Tokens tokens;

  /** How all three start. */
  private record Opening(Span keyword, TypeExpr result, Expr operand) {}

  ControlParser(Parser parser, Tokens tokens) {
    this.parser = parser;
    this.tokens = tokens;
  }

  /** {@code "if" opening block "else" block} */
  Expr choice() {
    Opening opening = opening();
    Block then = parser.block();
    tokens.expect(ELSE, "`else`", "an `if` has a value either way, so it needs both branches");
    Block otherwise = parser.block();
    Span span = tokens.spanFrom(opening.keyword());
    return new Expr.If(opening.result(), opening.operand(), then, otherwise, span);
  }

  /** {@code ("dowhile" | "while") opening block} */
  Expr loop() {
    Opening opening = opening();
    Block body = parser.block();
    return new Expr.Loop(
        opening.result(), opening.operand(), body, tokens.spanFrom(opening.keyword()));
  }

  /** {@code "match" opening ("byvalue" arms(expression) | "bytype" arms(TAG))} */
  Expr match() {
    Opening opening = opening();
    if (tokens.accept(BYTYPE)) {
      List<Arm<TypeExpr.Named>> arms = arms(parser.types::tag);
      return new Expr.MatchByTag(
          opening.result(), opening.operand(), arms, tokens.spanFrom(opening.keyword()));
    }
    tokens.expect(BYVALUE, "`byvalue` or `bytype`");
    List<Arm<Expr>> arms = arms(parser::expression);
    return new Expr.MatchByValue(
        opening.result(), opening.operand(), arms, tokens.spanFrom(opening.keyword()));
  }

  /** {@code opening = ":" type "(" expression ")"} */
  private Opening opening() {
    Token keyword = tokens.advance();
    String rule = "name the type of its value first, as in `" + keyword.text() + ":int (...)`";
    tokens.expect(COLON, "`:`", rule);
    TypeExpr result = parser.types.type();
    Token opener = tokens.expect(LEFT_PAREN);
    Expr operand = parser.expression();
    tokens.close(opener, RIGHT_PAREN, "`)`");
    return new Opening(keyword.span(), result, operand);
  }

  /**
   * {@code arms(head) = "{" arm { arm } "}"}, where {@code arm = (head | "default") block [ ";" ]}
   */
  private <Head> List<Arm<Head>> arms(Supplier<Head> head) {
    Token opener = tokens.expect(LEFT_BRACE);
    List<Arm<Head>> arms = new ArrayList<>();
    do {
      Span start = tokens.current().span();
      Optional<Head> written = tokens.accept(DEFAULT) ? Optional.empty() : Optional.of(head.get());
      Block body = parser.block();
      arms.add(new Arm<>(written, body, tokens.spanFrom(start)));
      tokens.accept(SEMICOLON);
    } while (!tokens.at(RIGHT_BRACE) && !tokens.atEnd());
    tokens.close(opener, RIGHT_BRACE, "`}`");
    return arms;
  }
}
