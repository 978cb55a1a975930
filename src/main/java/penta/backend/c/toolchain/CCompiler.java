package penta.backend.c.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A C compiler that takes gcc's options. No shell is ever between it and its arguments. */
public final class CCompiler {
  private static final List<String> USUAL_NAMES = List.of("cc", "gcc", "clang");

  private static final Pattern CAUSE = Pattern.compile("(?i)error|cannot|undefined");

  private final List<String> command;
  private final List<String> extraFlags;
  private final Map<String, String> environment;

  private CCompiler(Path program, List<String> words, Map<String, String> environment) {
    command = new ArrayList<>(words);
    command.set(0, program.toString());
    extraFlags = wordsOf(environment.getOrDefault("PENTA_CFLAGS", ""));
    this.environment = environment;
  }

  /** Finds the command in {@code CC}, or if that is not set a usual one. Starts nothing. */
  public static Optional<CCompiler> find(Map<String, String> environment) {
    List<String> chosen = wordsOf(environment.getOrDefault("CC", ""));
    for (String name : chosen.isEmpty() ? USUAL_NAMES : chosen.subList(0, 1)) {
      Optional<Path> program = locate(name, environment.getOrDefault("PATH", ""));
      if (program.isPresent()) {
        List<String> words = chosen.isEmpty() ? List.of(name) : chosen;
        return Optional.of(new CCompiler(program.get(), words, environment));
      }
    }
    return Optional.empty();
  }

  private static Optional<Path> locate(String name, String searchPath) {
    List<String> folders =
        name.contains("/") ? List.of("") : List.of(searchPath.split(File.pathSeparator));
    for (String folder : folders) {
      try {
        Path program = Path.of(folder).resolve(name).toAbsolutePath();
        if (Files.isRegularFile(program) && Files.isExecutable(program)) {
          return Optional.of(program);
        }
      } catch (InvalidPathException _) {
        // What the file system cannot spell is not there.
      }
    }
    return Optional.empty();
  }

  private static List<String> wordsOf(String text) {
    return Arrays.stream(text.split("\\s+")).filter(word -> !word.isEmpty()).toList();
  }

  Map<String, String> environment() {
    return environment;
  }

  /** Returns a text that changes when the compiler is replaced, or is given other flags. */
  String identity() throws IOException {
    Path program = Path.of(command.getFirst()).toRealPath();
    long modified = Files.getLastModifiedTime(program).toMillis();
    return List.of(command, extraFlags, program, Files.size(program), modified).toString();
  }

  /** Runs the compiler in a folder. The user's own flags come last, and so prevail. */
  void run(Path folder, List<String> arguments) throws BuildFailure, InterruptedException {
    List<String> line = new ArrayList<>(command);
    line.addAll(arguments);
    line.addAll(extraFlags);
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      Process process = builder.redirectErrorStream(true).start();
      process.getOutputStream().close();
      try (InputStream printed = process.getInputStream()) {
        String output = new String(printed.readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
          throw new BuildFailure(complaint(process.exitValue(), output));
        }
      }
    } catch (IOException problem) {
      throw new BuildFailure("cannot run the C compiler `" + command.getFirst() + "`", problem);
    }
  }

  /** Quotes the line that is most likely to say what is wrong. */
  private String complaint(int status, String output) {
    List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
    String reason =
        lines.stream()
            .filter(line -> CAUSE.matcher(line).find())
            .findFirst()
            .orElse(lines.isEmpty() ? "its exit status is " + status : lines.getFirst());
    return "the C compiler `" + command.getFirst() + "` failed: " + reason;
  }
}
