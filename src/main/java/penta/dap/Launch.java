package penta.dap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The arguments of a {@code launch} request. All paths are absolute.
 *
 * @param directory where the program's own relative paths start
 * @param input the file that is the program's standard input
 */
public record Launch(
    Path program,
    Path directory,
    Optional<Path> input,
    List<String> arguments,
    Optional<String> language,
    Optional<String> standard,
    List<Path> importPath,
    boolean stopsOnEntry,
    boolean isDebugged) {

  /** Reads the arguments that it knows. Editors add others of their own. */
  static Launch of(Map<String, Object> given, Places places) {
    Arguments arguments = new Arguments(given);
    Path directory = places.pathOf(arguments.text("cwd").orElse(""), Path.of("")).toAbsolutePath();
    if (!Files.isDirectory(directory)) {
      throw new Refusal("`cwd` must name a folder, and `" + directory + "` is none");
    }
    String program =
        arguments
            .text("program")
            .orElseThrow(() -> new Refusal("`program` must name the file to run"));
    return new Launch(
        places.pathOf(program, directory),
        directory,
        arguments.text("input").map(file -> places.pathOf(file, directory)),
        arguments.texts("args"),
        arguments.text("language"),
        arguments.text("std"),
        arguments.texts("importPath").stream().map(each -> places.pathOf(each, directory)).toList(),
        arguments.flag("stopOnEntry"),
        !arguments.flag("noDebug"));
  }

  private record Arguments(Map<String, Object> given) {
    /** A template leaves an empty string where nothing was filled in. */
    Optional<String> text(String name) {
      return typed(name, String.class, "a string").filter(text -> !text.isEmpty());
    }

    boolean flag(String name) {
      return typed(name, Boolean.class, "true or false").orElse(false);
    }

    List<String> texts(String name) {
      String expected = "a list of strings";
      List<?> items = typed(name, List.class, expected).orElse(List.of());
      if (!items.stream().allMatch(String.class::isInstance)) {
        throw mistyped(name, expected);
      }
      return items.stream().map(String.class::cast).toList();
    }

    private <T> Optional<T> typed(String name, Class<T> type, String expected) {
      Object value = given.get(name);
      if (value != null && !type.isInstance(value)) {
        throw mistyped(name, expected);
      }
      return Optional.ofNullable(type.cast(value));
    }

    private static Refusal mistyped(String name, String expected) {
      return new Refusal("`" + name + "` must be " + expected);
    }
  }
}
