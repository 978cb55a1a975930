package penta.cases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import penta.cases.Case.Ending;
import penta.cases.Case.Expectation;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Languages;
import penta.source.Encoding;
import penta.source.Source;

/** A case on disk: a program, and the files beside it that differ only in their extension. */
record CaseFiles(Path program) {
  /** Returns the programs in a folder and below it, with or without an expectation. */
  static List<CaseFiles> under(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Languages.forFile(file.toString()).isPresent())
          .sorted()
          .map(CaseFiles::new)
          .toList();
    }
  }

  /** Below a folder named {@code LANGUAGE-STANDARD}, programs follow that standard. */
  static Options optionsFor(Language language, Path file) {
    for (Path folder : file.toAbsolutePath()) {
      for (String standard : language.standards()) {
        if (folder.toString().equals(language.name() + "-" + standard)) {
          return new Options(Optional.of(standard), List.of());
        }
      }
    }
    return Options.DEFAULT;
  }

  /** A program that has none is only there to be imported. */
  boolean hasExpectation() {
    return Stream.of(".out", ".fail", ".stderr").map(this::sibling).anyMatch(Files::exists);
  }

  /** Tells whether the case takes too long to interpret in every run of the tests. */
  boolean isSlow() {
    return Files.exists(sibling(".slow"));
  }

  Case load() throws IOException {
    Language language = Languages.forFile(program.toString()).orElseThrow();
    return new Case(Source.read(program), optionsFor(language, program), read(".in").orElse(""));
  }

  Expectation expectation() {
    String[] failure = read(".fail").orElse("").strip().split("\\s+", -1);
    Ending ending =
        switch (failure[0]) {
          case "" -> Ending.SUCCESS;
          case "compile" -> Ending.COMPILE_ERROR;
          case "run" -> Ending.RUN_ERROR;
          default -> throw new IllegalArgumentException("unknown stage in " + sibling(".fail"));
        };
    OptionalInt line =
        failure.length > 1 ? OptionalInt.of(Integer.parseInt(failure[1])) : OptionalInt.empty();
    return new Expectation(ending, Optional.of(read(".out").orElse("")), read(".stderr"), line);
  }

  void recordErrors(String errors) throws IOException {
    if (errors.isEmpty()) {
      Files.deleteIfExists(sibling(".stderr"));
    } else {
      Files.write(sibling(".stderr"), Encoding.encode(errors));
    }
  }

  private Optional<String> read(String extension) {
    Path file = sibling(extension);
    try {
      return Files.exists(file)
          ? Optional.of(Encoding.decodeUtf8(Files.readAllBytes(file)))
          : Optional.empty();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private Path sibling(String extension) {
    String name = program.toString();
    return Path.of(name.substring(0, name.lastIndexOf('.')) + extension);
  }
}
