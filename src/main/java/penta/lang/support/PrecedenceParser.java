package penta.lang.support;

import penta.source.Span;

/**
 * Parses infix operators that group to the left, by precedence climbing.
 *
 * @param <T> the tokens
 * @param <E> the expressions
 */
public abstract class PrecedenceParser<T extends BasicToken<?>, E> {
  /** The precedence of a token that is no infix operator. */
  protected static final int NO_OPERATOR = 0;

  private final TokenCursor<?, ? extends T> tokens;

  protected PrecedenceParser(TokenCursor<?, ? extends T> tokens) {
    this.tokens = tokens;
  }

  /** Returns a number that is greater for an operator that binds tighter. */
  protected abstract int precedenceOf(T token);

  /** Parses what stands between infix operators. */
  protected abstract E operand();

  /** Parses what follows an operator, which is usually its {@link #rightOperand}. */
  protected abstract E operation(Span start, E left, T symbol);

  /** {@code expression = operand { operator operand }} */
  public final E expression() {
    return tighterThan(NO_OPERATOR);
  }

  /** Parses the rest of an expression whose first operand has been read. */
  protected final E expressionFrom(Span start, E first) {
    return operations(NO_OPERATOR, start, first);
  }

  protected final E rightOperand(T symbol) {
    return tighterThan(precedenceOf(symbol));
  }

  private E tighterThan(int bound) {
    Span start = tokens.current().span();
    return operations(bound, start, operand());
  }

  private E operations(int bound, Span start, E first) {
    E left = first;
    while (precedenceOf(tokens.current()) > bound) {
      left = operation(start, left, tokens.advance());
    }
    return left;
  }
}
