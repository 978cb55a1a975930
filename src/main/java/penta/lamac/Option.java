package penta.lamac;

import java.util.Optional;

/** The options of {@code lamac}. Its help, manual page and completions are made from them. */
public enum Option {
  COMPILE("-c", "Compile one unit to BASE.o and BASE.i, and do not link."),
  INTERPRET("-i", "Run on the source-level interpreter."),
  STACK_MACHINE("-s", "Compile to stack-machine code, and run that."),
  BYTECODE("-b", "Compile to bytecode, in BASE.bc."),
  OUTPUT("-o", "FILE", "Name the executable FILE instead of BASE."),
  INCLUDE("-I", "DIR", "Look for compiled units in DIR. May be repeated."),
  RUNTIME("-runtime", "DIR", "Look for them in DIR too, after the -I directories."),
  DUMP_CODE("-ds", "Write the stack-machine code to BASE.sm."),
  DUMP_TREE("-dp", "Write the syntax tree to BASE.html."),
  DUMP_SOURCE("-dsrc", "Not supported."),
  DEBUG("-g", "Make a native executable for gdb, and do not optimise it."),
  STANDARD("--std", "VERSION", "Follow Lama 1.10 or 1.30. Default: LAMA_STD, or else 1.10."),
  NATIVE("--native", "Link a native executable. The default if there is a C compiler."),
  JVM("--jvm", "Link an executable that runs on Java."),
  CONSTANTS_ONLY("-w", "Accepted, and has no effect."),
  X86_32("-32", "Accepted, and has no effect."),
  X86_64("-64", "Accepted, and has no effect."),
  VERSION("-v", "Show the version."),
  HELP("-h", "Show this help.");

  private final String spelling;
  private final String operand;
  private final String description;

  Option(String spelling, String description) {
    this(spelling, "", description);
  }

  Option(String spelling, String operand, String description) {
    this.spelling = spelling;
    this.operand = operand;
    this.description = description;
  }

  static Optional<Option> spelt(String word) {
    for (Option option : values()) {
      if (option.spelling.equals(word)) {
        return Optional.of(option);
      }
    }
    return Optional.empty();
  }

  public String spelling() {
    return spelling;
  }

  /** Returns what the help calls the word that follows the option, if one does. */
  public Optional<String> operand() {
    return operand.isEmpty() ? Optional.empty() : Optional.of(operand);
  }

  public String description() {
    return description;
  }
}
