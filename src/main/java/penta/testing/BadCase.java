package penta.testing;

import java.io.IOException;
import java.nio.file.Path;
import penta.files.FileProblems;

/** A file of a case cannot be read, written or understood. */
public final class BadCase extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadCase(String message) {
    super(message);
  }

  static BadCase cannot(String verb, Path file, IOException problem) {
    return new BadCase("cannot " + verb + " `" + file + "`: " + FileProblems.reason(file, problem));
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
