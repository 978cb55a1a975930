package penta.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import penta.files.WholeFile;
import penta.lang.Language;
import penta.source.Encoding;
import penta.testing.Expectation.Ending;

/** A case on disk: a program, and the files beside it that are named after it. */
public record CaseFiles(Path file, Language language) implements StoredCase {
  private static final String IN = ".in";
  private static final String OUT = ".out";
  private static final String FAIL = ".fail";
  private static final String STDERR = ".stderr";
  private static final String COURSE_INPUT = ".input";
  private static final String COURSE_FOLDER = "orig";
  private static final Pattern FAILURE = Pattern.compile("(compile|run)(?:\\s+([0-9]{1,9}))?");

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public byte[] input() {
    return read(sibling(IN)).or(() -> read(sibling(COURSE_INPUT))).orElse(new byte[0]);
  }

  @Override
  public boolean hasExpectation() {
    return Stream.of(outputFile(), sibling(FAIL), sibling(STDERR)).anyMatch(Files::exists);
  }

  @Override
  public Expectation expectation() {
    String output = read(outputFile()).map(Encoding::decodeUtf8).orElse("");
    Optional<String> errors = read(sibling(STDERR)).map(Encoding::decodeUtf8);
    Optional<String> failure = read(sibling(FAIL)).map(Encoding::decode);
    if (failure.isEmpty()) {
      return new Expectation(Ending.SUCCESS, OptionalInt.empty(), output, errors);
    }
    Matcher words = FAILURE.matcher(failure.get().strip());
    if (!words.matches()) {
      throw new BadCase(
          "`" + sibling(FAIL) + "` must hold `compile` or `run`, and at most a line number more");
    }
    return new Expectation(
        words.group(1).equals("run") ? Ending.RUN_ERROR : Ending.COMPILE_ERROR,
        words.group(2) == null
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(words.group(2))),
        output,
        errors);
  }

  /** Makes the files say what a program has done. Its errors are kept only if they were before. */
  void record(Behaviour seen) {
    boolean isRejected = seen.ending() == Ending.COMPILE_ERROR;
    write(outputFile(), isRejected ? Optional.empty() : Optional.of(seen.output()));
    String line = seen.errorLines().isEmpty() ? "" : " " + seen.errorLines().getFirst();
    String failure = (isRejected ? "compile" : "run") + line + "\n";
    write(sibling(FAIL), Optional.of(failure).filter(_ -> seen.ending() != Ending.SUCCESS));
    if (Files.exists(sibling(STDERR))) {
      write(sibling(STDERR), Optional.of(seen.errors()));
    }
  }

  /** Makes the case expect exactly these errors, or say nothing of errors if there are none. */
  public void recordErrors(String errors) {
    write(sibling(STDERR), Optional.of(errors).filter(text -> !text.isEmpty()));
  }

  /** Returns the file that holds the expected output, or that would. */
  private Path outputFile() {
    Path log = file.resolveSibling(COURSE_FOLDER).resolve(stem() + ".log");
    boolean isCourse =
        Files.exists(log)
            || Files.exists(sibling(COURSE_INPUT))
            || Files.isDirectory(file.resolveSibling(COURSE_FOLDER));
    return isCourse && !Files.exists(sibling(OUT)) ? log : sibling(OUT);
  }

  private Path sibling(String extension) {
    return file.resolveSibling(stem() + extension);
  }

  private String stem() {
    String name = file.getFileName().toString();
    return name.substring(0, name.lastIndexOf('.'));
  }

  private static Optional<byte[]> read(Path companion) {
    if (!Files.exists(companion)) {
      return Optional.empty();
    }
    if (!Files.isRegularFile(companion)) {
      // A pipe or a device might never end.
      throw new BadCase("cannot read `" + companion + "`: it is not an ordinary file");
    }
    try {
      return Optional.of(Files.readAllBytes(companion));
    } catch (IOException problem) {
      throw BadCase.cannot("read", companion, problem);
    } catch (OutOfMemoryError _) {
      throw new BadCase("cannot read `" + companion + "`: it is too large");
    }
  }

  /** Writes a text, or deletes the file if there is none. */
  private static void write(Path companion, Optional<String> text) {
    try {
      if (text.isPresent()) {
        Files.createDirectories(companion.toAbsolutePath().resolveSibling(""));
        WholeFile.write(companion, Encoding.encode(text.get()));
      } else {
        Files.deleteIfExists(companion);
      }
    } catch (IOException problem) {
      throw BadCase.cannot("write", companion, problem);
    }
  }
}
