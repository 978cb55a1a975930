package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.UNKNOWN;
import static penta.lang.fortyone.check.ValueType.Simple.VOID;
import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Name;
import penta.lang.fortyone.syntax.Pattern;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.fortyone.syntax.Script.Header;
import penta.lang.fortyone.syntax.Script.Slot;

/** Checks the sentence that defines a function, and declares the function. */
final class HeaderChecker {
  private final Context context;
  private final Header header;

  /** The parameters that {@code that takes} lists, less those already found in the pattern. */
  private final Map<String, Variable> unplaced = new LinkedHashMap<>();

  /**
   * A function, and the variables that its body starts with.
   *
   * @param variables its parameters, and any that the header has by mistake
   */
  record Declared(Routine routine, List<Variable> variables) {}

  private HeaderChecker(Header header, Context context) {
    this.header = header;
    this.context = context;
  }

  static Declared declare(Header header, Context context) {
    context.enter(header.opening());
    return new HeaderChecker(header, context).declare();
  }

  private Declared declare() {
    checkPattern(header.pattern());
    header.slots().forEach(this::addSlot);
    List<Variable> parameters = parameters();
    Routine routine = new Routine(header.pattern(), parameters, output());
    context.functions.declare(routine).ifPresent(this::reportRepeat);
    context.indexing.function(routine, header);
    List<Variable> variables = new ArrayList<>(parameters);
    variables.addAll(unplaced.values());
    return new Declared(routine, variables);
  }

  private void checkPattern(Pattern pattern) {
    if (pattern.hasOperator()) {
      if (!isOperatorPattern(pattern.items())) {
        report(
            Diagnostic.error("an operator cannot be used in a name like this", pattern.span())
                .withHelp("a name is either made of words, or is like `_a + _b` or `- _a`"));
      }
    } else if (!pattern.hasWord()) {
      report(
          Diagnostic.error("the name of a function needs at least one word", pattern.span())
              .withHelp("for example: `Define a function called the square of _n that takes ...`"));
    } else if (pattern.items().getFirst() instanceof Item.Word first && isKeyword(first.text())) {
      report(
          Diagnostic.error(
                  "the name of a function cannot begin with " + quote(first.text()), first.span())
              .withHelp("that word already starts another kind of statement"));
    }
  }

  private static boolean isOperatorPattern(List<Item> items) {
    int last = items.size() - 1;
    if (last < 1
        || !(items.get(last) instanceof Item.Reference)
        || !(items.get(last - 1) instanceof Item.Operator operator)) {
      return false;
    }
    return last == 1
        ? operator.symbol().equals("-")
        : last == 2 && items.getFirst() instanceof Item.Reference;
  }

  private static boolean isKeyword(String word) {
    return switch (word) {
      case "Define", "If", "While", "Exit", "Run", "Otherwise", "otherwise" -> true;
      default -> false;
    };
  }

  private void addSlot(Slot slot) {
    Name name = slot.name();
    Variable parameter =
        new Variable(name.text(), context.heldType(slot.type(), Map.of()), name.span());
    Variable earlier = unplaced.putIfAbsent(name.text(), parameter);
    if (earlier != null) {
      report(
          Diagnostic.error("this function already takes " + quote(name.span().text()), name.span())
              .withRelated(earlier.definition(), "the first one"));
    }
  }

  /** Pairs each variable of the pattern with its slot. */
  private List<Variable> parameters() {
    List<Variable> parameters = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    boolean isComplete = true;
    for (Item.Reference variable : header.pattern().variables()) {
      Variable parameter = unplaced.remove(variable.name());
      boolean isRepeat = !seen.add(variable.name());
      if (parameter == null) {
        report(isRepeat ? Sentences.repeatedInName(variable) : withoutType(variable));
        parameter = new Variable(variable.name(), UNKNOWN, variable.span());
        isComplete = false;
      }
      parameters.add(parameter);
    }
    if (isComplete) {
      unplaced.values().forEach(this::reportUnplaced);
    }
    return parameters;
  }

  private static Diagnostic withoutType(Item.Reference variable) {
    String name = variable.span().text();
    return Diagnostic.error(
            "the function does not say what type " + quote(name) + " has", variable.span())
        .withHelp("after the name, write for example `that takes a number called " + name + "`");
  }

  private void reportUnplaced(Variable parameter) {
    String name = quote(Sentences.asVariable(parameter.name()));
    report(
        Diagnostic.error(
                "the name of the function has no place for " + name, parameter.definition())
            .withHelp("put " + name + " in the name, where a call will give its value"));
  }

  private ValueType output() {
    Phrase output = header.output();
    if (output == null) {
      return header.isIntact() ? VOID : UNKNOWN;
    }
    return context.outputType(output);
  }

  private void reportRepeat(Routine earlier) {
    report(
        Diagnostic.error(
                "there is already a function with these words and types", header.pattern().span())
            .withRelated(earlier.pattern().span(), "it is defined here"));
  }

  /** A header that could not be read whole would seem to have all these faults. */
  private void report(Diagnostic error) {
    if (header.isIntact()) {
      context.report(error);
    }
  }
}
