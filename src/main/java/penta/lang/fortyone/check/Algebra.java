package penta.lang.fortyone.check;

import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.check.Mistake.Invocation;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Phrase;
import penta.source.Span;

/** Reads a run of operands and operators by precedence. Each operator is the call of a function. */
final class Algebra {
  /** From the loosest to the tightest. */
  private enum Level {
    COMPARISON,
    SUM,
    PRODUCT
  }

  private record Placed(Term term, Span span) {}

  private final Phrase hole;
  private final Reading reading;
  private int next;

  private Algebra(Phrase hole, Reading reading) {
    this.hole = hole;
    this.reading = reading;
  }

  static Term read(Phrase hole, Reading reading) {
    Diagnostic error = faultIn(hole);
    return error != null
        ? reading.fail(new Mistake.Plain(error))
        : new Algebra(hole, reading).chain(Level.COMPARISON).term();
  }

  private static Level levelOf(Item.Operator operator) {
    return switch (operator.symbol()) {
      case "+", "-" -> Level.SUM;
      case "*", "/", "//", "%" -> Level.PRODUCT;
      default -> Level.COMPARISON;
    };
  }

  /** Looks for an operator without its operand and for a second comparison. */
  private static @Nullable Diagnostic faultIn(Phrase hole) {
    Item.Operator comparison = null;
    for (int i = 0; i < hole.size(); i++) {
      if (!(hole.get(i) instanceof Item.Operator operator)) {
        continue;
      }
      Item before = i == 0 ? null : hole.get(i - 1);
      if (!(before instanceof Item.Operand) && levelOf(operator) != Level.SUM) {
        return before instanceof Item.Operator first
            ? unknownOperator(first, operator)
            : missingValue(operator, "before");
      } else if (i == hole.size() - 1) {
        return missingValue(operator, "after");
      } else if (levelOf(operator) == Level.COMPARISON) {
        if (comparison != null) {
          return Diagnostic.error("only two values can be compared at a time", operator.span())
              .withRelated(comparison.span(), "the first comparison")
              .withHelp("join two comparisons with `and`, as in `1 < _x and _x < 9`");
        }
        comparison = operator;
      }
    }
    return null;
  }

  private static Diagnostic missingValue(Item.Operator operator, String side) {
    String title = "a value is missing " + side + " this " + quote(operator.symbol());
    return Diagnostic.error(title, operator.span());
  }

  private static Diagnostic unknownOperator(Item.Operator first, Item.Operator second) {
    Span both = first.span().to(second.span());
    Diagnostic error = Diagnostic.error(quote(both.text()) + " is not an operator", both);
    return switch (both.text()) {
      case "==" -> error.withHelp("compare with a single `=`").withReplacement("=");
      case "<>" -> error.withHelp("for \"is not equal to\", write `/=`").withReplacement("/=");
      case "=<" -> error.withHelp("write `<=`").withReplacement("<=");
      case "=>" -> error.withHelp("write `>=`").withReplacement(">=");
      case "**" -> error.withHelp("for a power, multiply several times, as in `_x * _x * _x`");
      default -> error.withHelp("put a value between the two, or remove one of them");
    };
  }

  // algebra = sum [ comparison sum ]; sum = product { ("+" | "-") product }; and so on
  private Placed chain(Level level) {
    Placed left = tighterThan(level);
    while (next < hole.size()
        && hole.get(next) instanceof Item.Operator operator
        && levelOf(operator) == level) {
      next++;
      Placed right = tighterThan(level);
      Invocation call =
          new Invocation(
              Shape.keyOfInfix(operator.symbol()),
              operator.span(),
              List.of(left.term(), right.term()),
              List.of(left.span(), right.span()));
      left = new Placed(reading.call(call, List.of(operator)), left.span().to(right.span()));
    }
    return left;
  }

  private Placed tighterThan(Level level) {
    return switch (level) {
      case COMPARISON -> chain(Level.SUM);
      case SUM -> chain(Level.PRODUCT);
      case PRODUCT -> signed();
    };
  }

  // unary = ("+" | "-") unary | operand
  private Placed signed() {
    List<Item.Operator> signs = new ArrayList<>();
    while (hole.get(next) instanceof Item.Operator sign) {
      signs.add(sign);
      next++;
    }
    Item.Operand operand = (Item.Operand) hole.get(next++);
    Placed value = new Placed(reading.operand(operand), operand.span());
    for (Item.Operator sign : signs.reversed()) {
      String key = Shape.keyOfPrefix(sign.symbol());
      Invocation call =
          new Invocation(key, sign.span(), List.of(value.term()), List.of(value.span()));
      value = new Placed(reading.call(call, List.of(sign)), sign.span().to(value.span()));
    }
    return value;
  }
}
