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

/** Every name that the runtime implements. In the tables, {@code #} marks an integer parameter. */
public final class Builtins {
  private static final List<Builtin> STD =
      List.of(
          function("read", "", INTEGER, "Terminal.read", "Prints a prompt and reads an integer."),
          function("write", "#n", NOTHING, "Terminal.write", "Prints an integer and a newline."),
          function(
              "readLine",
              "",
              VALUE,
              "Terminal.readLine",
              "Reads a line, or gives 0 at the end of the input."),
          variadic("printf", "format", NOTHING, "Terminal.printf", "Prints formatted text."),
          variadic(
              "sprintf", "format", VALUE, "Formats.sprintf", "Gives formatted text as a string."),
          variadic(
              "failure",
              "format",
              NOTHING,
              "Formats.failure",
              "Stops the program with a formatted message."),
          variadic(
              "assert",
              "condition, format",
              NOTHING,
              "Formats.assertThat",
              "Stops the program if the condition is 0."),
          function("string", "x", VALUE, "Printer.string", "Shows any value as a string."),
          function("++", "a, b", VALUE, "Strings.concatenate", "Joins two strings."),
          function("stringcat", "strings", VALUE, "Strings.stringcat", "Joins a list of strings."),
          function(
              "substring",
              "s, #start, #length",
              VALUE,
              "Strings.substring",
              "Copies a part of a string."),
          function(
              "matchSubString",
              "s, part, #start",
              TRUTH,
              "Strings.matchSubString",
              "Tells whether a part stands at a position."),
          function(
              "stringInt",
              "s",
              INTEGER,
              "Strings.stringInt",
              "Reads the integer that a string starts with."),
          function(
              "makeString", "#length", VALUE, "Strings.makeString", "Makes a string of NUL bytes."),
          function(
              "uppercase",
              "#c",
              INTEGER,
              "Strings.uppercase",
              "Turns a small ASCII letter into its capital."),
          function(
              "lowercase",
              "#c",
              INTEGER,
              "Strings.lowercase",
              "Turns a capital ASCII letter into a small one."),
          function(
              "length",
              "x",
              INTEGER,
              "Structures.length",
              "Counts the bytes, elements or fields of a value."),
          function(
              "makeArray", "#length", VALUE, "Structures.makeArray", "Makes an array of zeros."),
          function(
              "clone", "x", VALUE, "Structures.copy", "Copies the outermost level of a value."),
          function("fst", "x", VALUE, "Structures.first", "Gives element 0."),
          function("snd", "x", VALUE, "Structures.second", "Gives element 1."),
          function("hd", "list", VALUE, "Structures.head", "Gives the head of a list."),
          function("tl", "list", VALUE, "Structures.tail", "Gives the tail of a list."),
          function(
              "kindOf", "x", INTEGER, "Structures.kindOf", "Gives the number of a value's kind."),
          function(
              "compare", "a, b", INTEGER, "Order.compare", "Orders two values by their structure."),
          function(
              "flatCompare",
              "a, b",
              INTEGER,
              "Order.flatCompare",
              "Orders two values by their identity."),
          function(
              "compareTags",
              "a, b",
              INTEGER,
              "Tags.compareTags",
              "Orders two S-expressions by their tags."),
          function("tagHash", "tag", INTEGER, "Tags.tagHash", "Gives the number of a tag."),
          function("hash", "x", INTEGER, "Hashes.hash", "Hashes the outer levels of a value."),
          function("regexp", "pattern", VALUE, "Regexps.regexp", "Compiles a regular expression."),
          function(
              "regexpMatch",
              "r, s, #start",
              INTEGER,
              "Regexps.regexpMatch",
              "Gives the length of the longest match, or -1."),
          variable("stdout", "FileAccess.stdout", "The standard output, as a file."),
          variable("stderr", "FileAccess.stderr", "The standard error stream, as a file."),
          function("fopen", "name, mode", VALUE, "FileAccess.fopen", "Opens a file."),
          function("fclose", "file", NOTHING, "FileAccess.fclose", "Closes a file."),
          variadic(
              "fprintf",
              "file, format",
              NOTHING,
              "FileAccess.fprintf",
              "Writes formatted text to a file."),
          function("fread", "name", VALUE, "FileAccess.fread", "Reads a whole file."),
          function(
              "fwrite", "name, contents", NOTHING, "FileAccess.fwrite", "Writes a whole file."),
          function(
              "fexists", "name", TRUTH, "FileAccess.fexists", "Tells whether a file can be read."),
          variable("sysargs", "Host.sysargs", "The program's name and arguments."),
          function(
              "system",
              "command",
              INTEGER,
              "Host.system",
              "Runs a shell command; gives 256 times its exit code."),
          function(
              "getEnv",
              "name",
              VALUE,
              "Host.getEnv",
              "Gives an environment variable, or 0 if it is not set."),
          function(
              "random", "#n", INTEGER, "Host.random", "Gives a random integer from 0 to n - 1."),
          function(
              "time",
              "",
              INTEGER,
              "Host.time",
              "Gives the microseconds since the program started."),
          function("enableGC", "", NOTHING, "Host.ignoreCollectorHint", "Does nothing."),
          function("disableGC", "", NOTHING, "Host.ignoreCollectorHint", "Does nothing."));

  private static final List<Builtin> INTERNAL =
      List.of(
          function(
              "brief",
              "x",
              VALUE,
              "Intrinsics.brief",
              "Shows a value for a message, cut short if it is long."),
          function(
              "arityOf",
              "f",
              INTEGER,
              "Intrinsics.arityOf",
              "Counts the parameters of a function."),
          function(
              "withDefault",
              "f, last",
              VALUE,
              "Intrinsics.withDefault",
              "Makes the last argument of a function optional."),
          function(
              "seal",
              "#number, contents",
              VALUE,
              "Intrinsics.seal",
              "Hides a value behind a number, by which it compares."),
          function(
              "unseal", "sealed", VALUE, "Intrinsics.unseal", "Gives the value that was sealed."),
          function(
              "identityHash",
              "x",
              INTEGER,
              "Hashes.identityHash",
              "Hashes a boxed value by its identity."),
          function(
              "fingerprint",
              "x",
              INTEGER,
              "Hashes.fingerprint",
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
      String name, String parameters, Kind result, String method, String summary) {
    return builtin(name, Form.FUNCTION, parameters, result, method, summary);
  }

  private static Builtin variadic(
      String name, String parameters, Kind result, String method, String summary) {
    return builtin(name, Form.VARIADIC_FUNCTION, parameters, result, method, summary);
  }

  private static Builtin variable(String name, String method, String summary) {
    return builtin(name, Form.VARIABLE, "", VALUE, method, summary);
  }

  private static Builtin builtin(
      String name, Form form, String parameters, Kind result, String method, String summary) {
    int dot = method.indexOf('.');
    String owner = method.substring(0, dot);
    return new Builtin(
        name, form, owner, method.substring(dot + 1), parse(parameters), result, summary);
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
