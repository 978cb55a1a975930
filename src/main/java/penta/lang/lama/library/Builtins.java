package penta.lang.lama.library;

import static penta.lang.lama.library.Builtin.Kind.INTEGER;
import static penta.lang.lama.library.Builtin.Kind.NOTHING;
import static penta.lang.lama.library.Builtin.Kind.TRUTH;
import static penta.lang.lama.library.Builtin.Kind.VALUE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.lang.lama.library.Builtin.Form;
import penta.lang.lama.library.Builtin.Kind;
import penta.lang.lama.library.Builtin.Parameter;
import penta.lang.lama.runtime.FileAccess;
import penta.lang.lama.runtime.Formats;
import penta.lang.lama.runtime.Hashes;
import penta.lang.lama.runtime.Host;
import penta.lang.lama.runtime.Intrinsics;
import penta.lang.lama.runtime.Order;
import penta.lang.lama.runtime.Printer;
import penta.lang.lama.runtime.Regexps;
import penta.lang.lama.runtime.Strings;
import penta.lang.lama.runtime.Structures;
import penta.lang.lama.runtime.Tags;
import penta.lang.lama.runtime.Terminal;

/** Every name that the runtime implements. In the tables, {@code #} marks an integer parameter. */
public final class Builtins {
  private static final List<Builtin> STD =
      List.of(
          function(
              "read", "", INTEGER, Terminal.class, "read", "Prints a prompt and reads an integer."),
          function(
              "write", "#n", NOTHING, Terminal.class, "write", "Prints an integer and a newline."),
          function(
              "readLine",
              "",
              VALUE,
              Terminal.class,
              "readLine",
              "Reads a line, or gives 0 at the end of the input."),
          variadic("printf", "format", NOTHING, Terminal.class, "printf", "Prints formatted text."),
          variadic(
              "sprintf",
              "format",
              VALUE,
              Formats.class,
              "sprintf",
              "Gives formatted text as a string."),
          variadic(
              "failure",
              "format",
              NOTHING,
              Formats.class,
              "failure",
              "Stops the program with a formatted message."),
          variadic(
              "assert",
              "condition, format",
              NOTHING,
              Formats.class,
              "assertThat",
              "Stops the program if the condition is 0."),
          function("string", "x", VALUE, Printer.class, "string", "Shows any value as a string."),
          function("++", "a, b", VALUE, Strings.class, "concatenate", "Joins two strings."),
          function(
              "stringcat",
              "strings",
              VALUE,
              Strings.class,
              "stringcat",
              "Joins a list of strings."),
          function(
              "substring",
              "s, #start, #length",
              VALUE,
              Strings.class,
              "substring",
              "Copies a part of a string."),
          function(
              "matchSubString",
              "s, part, #start",
              TRUTH,
              Strings.class,
              "matchSubString",
              "Tells whether a part stands at a position."),
          function(
              "stringInt",
              "s",
              INTEGER,
              Strings.class,
              "stringInt",
              "Reads the integer that a string starts with."),
          function(
              "makeString",
              "#length",
              VALUE,
              Strings.class,
              "makeString",
              "Makes a string of NUL bytes."),
          function(
              "uppercase",
              "#c",
              INTEGER,
              Strings.class,
              "uppercase",
              "Turns a small ASCII letter into its capital."),
          function(
              "lowercase",
              "#c",
              INTEGER,
              Strings.class,
              "lowercase",
              "Turns a capital ASCII letter into a small one."),
          function(
              "length",
              "x",
              INTEGER,
              Structures.class,
              "length",
              "Counts the bytes, elements or fields of a value."),
          function(
              "makeArray",
              "#length",
              VALUE,
              Structures.class,
              "makeArray",
              "Makes an array of zeros."),
          function(
              "clone",
              "x",
              VALUE,
              Structures.class,
              "copy",
              "Copies the outermost level of a value."),
          function("fst", "x", VALUE, Structures.class, "first", "Gives element 0."),
          function("snd", "x", VALUE, Structures.class, "second", "Gives element 1."),
          function("hd", "list", VALUE, Structures.class, "head", "Gives the head of a list."),
          function("tl", "list", VALUE, Structures.class, "tail", "Gives the tail of a list."),
          function(
              "kindOf",
              "x",
              INTEGER,
              Structures.class,
              "kindOf",
              "Gives the number of a value's kind."),
          function(
              "compare",
              "a, b",
              INTEGER,
              Order.class,
              "compare",
              "Orders two values by their structure."),
          function(
              "flatCompare",
              "a, b",
              INTEGER,
              Order.class,
              "flatCompare",
              "Orders two values by their identity."),
          function(
              "compareTags",
              "a, b",
              INTEGER,
              Tags.class,
              "compareTags",
              "Orders two S-expressions by their tags."),
          function("tagHash", "tag", INTEGER, Tags.class, "tagHash", "Gives the number of a tag."),
          function(
              "hash", "x", INTEGER, Hashes.class, "hash", "Hashes the outer levels of a value."),
          function(
              "regexp",
              "pattern",
              VALUE,
              Regexps.class,
              "regexp",
              "Compiles a regular expression."),
          function(
              "regexpMatch",
              "r, s, #start",
              INTEGER,
              Regexps.class,
              "regexpMatch",
              "Gives the length of the longest match, or -1."),
          variable("stdout", FileAccess.class, "stdout", "The standard output, as a file."),
          variable("stderr", FileAccess.class, "stderr", "The standard error stream, as a file."),
          function("fopen", "name, mode", VALUE, FileAccess.class, "fopen", "Opens a file."),
          function("fclose", "file", NOTHING, FileAccess.class, "fclose", "Closes a file."),
          variadic(
              "fprintf",
              "file, format",
              NOTHING,
              FileAccess.class,
              "fprintf",
              "Writes formatted text to a file."),
          function("fread", "name", VALUE, FileAccess.class, "fread", "Reads a whole file."),
          function(
              "fwrite",
              "name, contents",
              NOTHING,
              FileAccess.class,
              "fwrite",
              "Writes a whole file."),
          function(
              "fexists",
              "name",
              TRUTH,
              FileAccess.class,
              "fexists",
              "Tells whether a file can be read."),
          variable("sysargs", Host.class, "sysargs", "The program's name and arguments."),
          function(
              "system",
              "command",
              INTEGER,
              Host.class,
              "system",
              "Runs a shell command; gives 256 times its exit code."),
          function(
              "getEnv",
              "name",
              VALUE,
              Host.class,
              "getEnv",
              "Gives an environment variable, or 0 if it is not set."),
          function(
              "random",
              "#n",
              INTEGER,
              Host.class,
              "random",
              "Gives a random integer from 0 to n - 1."),
          function(
              "time",
              "",
              INTEGER,
              Host.class,
              "time",
              "Gives the microseconds since the program started."),
          function("enableGC", "", NOTHING, Host.class, "ignoreCollectorHint", "Does nothing."),
          function("disableGC", "", NOTHING, Host.class, "ignoreCollectorHint", "Does nothing."));

  private static final List<Builtin> INTERNAL =
      List.of(
          function(
              "brief",
              "x",
              VALUE,
              Intrinsics.class,
              "brief",
              "Shows a value for a message, cut short if it is long."),
          function(
              "arityOf",
              "f",
              INTEGER,
              Intrinsics.class,
              "arityOf",
              "Counts the parameters of a function."),
          function(
              "withDefault",
              "f, last",
              VALUE,
              Intrinsics.class,
              "withDefault",
              "Makes the last argument of a function optional."),
          function(
              "seal",
              "#number, contents",
              VALUE,
              Intrinsics.class,
              "seal",
              "Hides a value behind a number, by which it compares."),
          function(
              "unseal",
              "sealed",
              VALUE,
              Intrinsics.class,
              "unseal",
              "Gives the value that was sealed."),
          function(
              "fingerprint",
              "x",
              INTEGER,
              Hashes.class,
              "fingerprint",
              "Hashes a value evenly and in bounded time."));

  private static final Map<String, Builtin> BY_NAME = new HashMap<>();

  static {
    for (List<Builtin> table : List.of(STD, INTERNAL)) {
      for (Builtin builtin : table) {
        BY_NAME.put(builtin.name(), builtin);
      }
    }
  }

  private Builtins() {}

  /** Returns the names of the unit {@code Std}, which every unit imports. */
  public static List<Builtin> std() {
    return STD;
  }

  /** Returns the further names that only the library's own units can see. */
  public static List<Builtin> internal() {
    return INTERNAL;
  }

  /** Finds a name of {@link #std} or of {@link #internal}. */
  public static Optional<Builtin> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  private static Builtin function(
      String name, String parameters, Kind result, Class<?> owner, String method, String summary) {
    return builtin(name, Form.FUNCTION, parameters, result, owner, method, summary);
  }

  private static Builtin variadic(
      String name, String parameters, Kind result, Class<?> owner, String method, String summary) {
    return builtin(name, Form.VARIADIC_FUNCTION, parameters, result, owner, method, summary);
  }

  private static Builtin variable(String name, Class<?> owner, String method, String summary) {
    return builtin(name, Form.VARIABLE, "", VALUE, owner, method, summary);
  }

  private static Builtin builtin(
      String name,
      Form form,
      String parameters,
      Kind result,
      Class<?> owner,
      String method,
      String summary) {
    return new Builtin(name, form, owner, method, parse(parameters), result, summary);
  }

  private static List<Parameter> parse(String parameters) {
    List<Parameter> parsed = new ArrayList<>();
    for (String written : parameters.split(",", -1)) {
      String name = written.trim();
      if (name.startsWith("#")) {
        parsed.add(new Parameter(name.substring(1), INTEGER));
      } else if (!name.isEmpty()) {
        parsed.add(new Parameter(name, VALUE));
      }
    }
    return List.copyOf(parsed);
  }
}
