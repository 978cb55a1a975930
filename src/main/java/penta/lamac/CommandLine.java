package penta.lamac;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The words of one command. Options and the file come in any order, each as a word of its own. */
final class CommandLine {
  /** What a command does with its file. */
  enum Mode {
    LINK,
    COMPILE,
    INTERPRET,
    STACK_MACHINE,
    BYTECODE;

    boolean runsTheProgram() {
      return this == INTERPRET || this == STACK_MACHINE;
    }
  }

  /** A command line that the original refuses too. Scripts may look for its very words. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mistake(String text) {
      super(text);
    }
  }

  /** The operands of each option that was given. */
  private final Map<Option, List<String>> given = new EnumMap<>(Option.class);

  private Mode mode = Mode.LINK;
  private Optional<String> file = Optional.empty();

  CommandLine(List<String> words) {
    Iterator<String> rest = words.iterator();
    while (rest.hasNext()) {
      String word = rest.next();
      if (word.startsWith("-")) {
        addOption(word, rest);
      } else if (file.isPresent()) {
        throw new Mistake("Input file ('" + file.get() + "') already specified");
      } else {
        file = Optional.of(word);
      }
    }
  }

  Mode mode() {
    return mode;
  }

  Optional<String> file() {
    return file;
  }

  boolean has(Option option) {
    return given.containsKey(option);
  }

  List<String> all(Option option) {
    return given.getOrDefault(option, List.of());
  }

  Optional<String> last(Option option) {
    return has(option) ? Optional.of(all(option).getLast()) : Optional.empty();
  }

  private void addOption(String word, Iterator<String> rest) {
    Option option =
        Option.spelt(word)
            .orElseThrow(() -> new Mistake("Invalid command line specifier ('" + word + "')"));
    if (option.operand().isPresent() && !rest.hasNext()) {
      throw new Mistake(operandOf(option) + " expected after '" + word + "' specifier");
    }
    if (option == Option.OUTPUT && has(option)) {
      throw new Mistake("Output file ('" + all(option).getFirst() + "') already specified");
    }
    List<String> operands = given.computeIfAbsent(option, _ -> new ArrayList<>());
    if (option.operand().isPresent()) {
      operands.add(rest.next());
    }
    switch (option) {
      case COMPILE -> choose(Mode.COMPILE);
      case INTERPRET -> choose(Mode.INTERPRET);
      case STACK_MACHINE -> choose(Mode.STACK_MACHINE);
      case BYTECODE -> choose(Mode.BYTECODE);
      case NATIVE -> given.remove(Option.JVM);
      case JVM -> given.remove(Option.NATIVE);
      default -> {}
    }
  }

  private void choose(Mode chosen) {
    if (mode != Mode.LINK) {
      throw new Mistake("Extra compilation mode specifier");
    }
    mode = chosen;
  }

  private static String operandOf(Option option) {
    return switch (option) {
      case OUTPUT -> "File name";
      case STANDARD -> "Version";
      default -> "Path";
    };
  }
}
