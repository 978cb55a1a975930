package penta.lang.conlanglang.syntax;

import java.util.Optional;

/** Advice for people who write what they know from other languages. */
final class Habits {
  private Habits() {}

  /** Knows pairs of signs that never stand together in a program. */
  static Optional<String> insteadOfSymbol(String pair) {
    return Optional.ofNullable(
        switch (pair) {
          case "!=" -> "write `!(a == b)`";
          case "<=" -> "write `!(a > b)`";
          case ">=" -> "write `!(a < b)`";
          case "++" -> "write `n = n + 1` to count, or `a ^ b` to join";
          case "+=", "-=", "*=", "/=", "^=" -> "write `x = x " + pair.charAt(0) + " ...`";
          case "//", "/*" -> "a comment starts with `#`, or stands between `{#` and `#}`";
          default -> null;
        });
  }

  /** Explains a token that does not fit after another. */
  static Optional<String> between(Token previous, Token next) {
    if (previous.kind() == TokenKind.STRING && previous.touches(next)) {
      return next.kind() == TokenKind.NAME && !previous.text().contains("\n")
          ? Optional.of("a string cannot hold `'`, and has no escapes; `ʼ` may stand in for it")
          : Optional.empty();
    }
    if (previous.text().equals("return")) {
      return Optional.of("there is no `return`; a block's value is that of its last statement");
    }
    return Optional.ofNullable(
        switch (next.kind()) {
          case LEFT_BRACKET ->
              "a list is written `<int>[1, 2]`, and its elements are read with `lget(list, n)`";
          case BAR -> "write `||` for \"or\"";
          case IF ->
              previous.kind() == TokenKind.ELSE
                  ? "put the second `if` between braces, or use `match:T (true) byvalue`"
                  : null;
          default -> null;
        });
  }
}
