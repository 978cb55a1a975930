package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.lang.lama.syntax.OperatorTable.Entry;
import penta.lang.lama.syntax.OperatorTable.Level;

/** Groups operands by the operators between them. A chain of any length takes no stack. */
final class OperatorParser {
  /** An operator that waits for its right operand. */
  private record Pending(Expr left, Operator operator, Level level) {}

  private final Parser parser;
  private final Tokens tokens;
  private final OperatorTable table;

  OperatorParser(Parser parser, Tokens tokens, OperatorTable table) {
    this.parser = parser;
    this.tokens = tokens;
    this.table = table;
  }

  /** {@code basic = operand { OPERATOR operand }} */
  Expr basic() {
    return basicFrom(parser.operands.operand());
  }

  Expr basicFrom(Expr first) {
    List<Pending> pending = new ArrayList<>();
    Expr right = first;
    for (Optional<Entry> next = nextOperator(); next.isPresent(); next = nextOperator()) {
      Level level = next.get().level();
      Operator operator = take(next.get());
      while (!pending.isEmpty() && appliesFirst(pending.getLast(), operator, level)) {
        right = apply(pending.removeLast(), right);
      }
      pending.add(new Pending(right, operator, level));
      right = parser.operands.operand();
    }
    while (!pending.isEmpty()) {
      right = apply(pending.removeLast(), right);
    }
    return right;
  }

  private Operator take(Entry entry) {
    Name name = tokens.take(entry.spelling());
    if (entry.origin() == Operator.Origin.UNKNOWN) {
      if (!tokens.isRecovering()) {
        parser.unknownOperators.used(name);
      }
      tokens.loseTrack();
    }
    return new Operator(name, entry.origin());
  }

  private boolean appliesFirst(Pending earlier, Operator later, Level level) {
    if (!earlier.level.equals(level)) {
      return earlier.level.isTighterThan(level);
    }
    if (level.associativity() == Associativity.NONE) {
      boolean areComparisons =
          earlier.operator.origin() == Operator.Origin.BUILT_IN
              && later.origin() == Operator.Origin.BUILT_IN;
      tokens.report(Mistakes.chained(earlier.operator.name(), later.name(), areComparisons));
    }
    return level.associativity() != Associativity.RIGHT;
  }

  private static Expr apply(Pending pending, Expr right) {
    Expr left = pending.left;
    return new Expr.Binary(left, pending.operator, right, left.span().to(right.span()));
  }

  /** Returns the operator that comes next, unless the expression ends here. */
  private Optional<Entry> nextOperator() {
    if (!tokens.at(TokenKind.SYMBOLS)) {
      return Optional.empty();
    }
    Token run = tokens.current();
    Optional<Entry> longest = table.longestAtStartOf(run.text());
    boolean fits = longest.isPresent() && mayFollowOperator(run, longest.get().spelling().length());
    if (run.startsWith("|") && endsBranch(run, fits)) {
      return Optional.empty();
    }
    return fits ? longest : Optional.of(table.unknown(run.symbols()));
  }

  /** Only a minus or a comment can follow an operator, so any other run is one unknown operator. */
  private static boolean mayFollowOperator(Token run, int length) {
    String rest = run.text().substring(length);
    return rest.isEmpty() || rest.equals("-") || rest.startsWith("--");
  }

  private boolean endsBranch(Token bar, boolean isOperator) {
    boolean inBranch = parser.delimiters.directlyIn(Construct.CASE);
    if (inBranch && !isOperator && bar.symbols().equals("|")) {
      return true;
    }
    // Further out, a branch can only start here if something has been left unclosed.
    boolean mayStartBranch =
        inBranch || (parser.delimiters.anywhereIn(Construct.CASE) && !table.hasArrow());
    return mayStartBranch && parser.lookahead.isPatternBefore(tokens.after(bar, 1), "->");
  }
}
