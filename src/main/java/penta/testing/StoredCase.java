package penta.testing;

import java.nio.file.Path;
import java.util.Optional;
import penta.lang.Language;

/** A program with its input and its expectation. Reading any of it may throw {@link BadCase}. */
public sealed interface StoredCase permits CaseFiles, BundledCase {
  /** Tells this case from all others, in a report. */
  String name();

  /** Returns the file that holds the program. */
  Path file();

  Language language();

  byte[] input();

  /** A program that has none is only there to be imported, or has yet to be recorded. */
  boolean hasExpectation();

  Expectation expectation();

  /** Below a folder named {@code LANGUAGE-STANDARD}, programs follow that standard. */
  default Optional<String> standard() {
    Optional<String> innermost = Optional.empty();
    for (Path folder : file().toAbsolutePath().normalize()) {
      for (String standard : language().standards()) {
        if (folder.toString().equals(language().name() + "-" + standard)) {
          innermost = Optional.of(standard);
        }
      }
    }
    return innermost;
  }
}
