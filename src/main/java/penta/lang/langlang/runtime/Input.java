package penta.lang.langlang.runtime;

import java.util.List;
import penta.lang.langlang.runtime.automaton.State;
import penta.runtime.Execution;
import penta.runtime.Failure;

/** The primitives behind {@code readint} and {@code readlang}, and the items that they take. */
public final class Input {
  private static final Execution.Slot<Input> CURRENT =
      new Execution.Slot<>(Input.class, Input::new);

  private InputText text = new InputText(new byte[0]);
  private List<Item> items = List.of();
  private int taken;

  private Input() {}

  /** Parses all of standard input, so that a mistake in it shows before the program starts. */
  public static void load() {
    CURRENT.get().parse(Execution.current().console().readAll());
  }

  /** Parses as many lines as hold {@code count} items, and leaves the rest to a session. */
  public static void loadItems(int count) {
    CURRENT.get().parse(InputLines.holding(count, Execution.current().console()));
  }

  private void parse(byte[] bytes) {
    text = new InputText(bytes);
    items = InputParser.parse(text);
    taken = 0;
  }

  public static long readInteger() {
    Input input = CURRENT.get();
    return switch (input.take("integers")) {
      case Item.Numeral numeral -> numeral.value();
      case Item.Language other -> throw input.wrongKind(other, "a language", "readlang");
    };
  }

  public static State readLanguage(int start, int end) {
    Input input = CURRENT.get();
    return switch (input.take("languages")) {
      case Item.Language language -> Operators.at(start, end).listed(language.words());
      case Item.Numeral other -> throw input.wrongKind(other, "an integer", "readint");
    };
  }

  private Item take(String wanted) {
    if (taken == items.size()) {
      throw new Failure("No more " + wanted + " on buffer", describeExhaustion());
    }
    return items.get(taken++);
  }

  private String describeExhaustion() {
    return switch (items.size()) {
      case 0 -> "standard input is empty";
      case 1 -> "the one item of standard input has been read";
      default -> "all " + items.size() + " items of standard input have been read";
    };
  }

  private Failure wrongKind(Item item, String kind, String keyword) {
    int line = text.span(item.start(), item.start()).position().line();
    return new Failure(
        "Call to readint or readlang with wrong type next on buffer",
        "the next item, on line "
            + line
            + " of the input, is "
            + kind
            + ": `"
            + keyword
            + "` reads that");
  }
}
