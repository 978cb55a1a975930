package penta.lang.lama.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import penta.source.Source;

/** The units of the standard library that are written in Lama, which is all but {@code Std}. */
public final class LibraryUnits {
  private static final List<String> NAMES =
      List.of(
          "List",
          "Ref",
          "Fun",
          "Lazy",
          "Array",
          "Buffer",
          "Collection",
          "Data",
          "Matcher",
          "Ostap",
          "Random",
          "STM",
          "Timer");

  private LibraryUnits() {}

  /** Returns the names of the units, each after those that it imports. */
  public static List<String> names() {
    return NAMES;
  }

  /** Reads the source of one of the {@link #names}. */
  public static Source source(String name) {
    String file = name + ".lama";
    try (InputStream text = LibraryUnits.class.getResourceAsStream(file)) {
      if (text == null) {
        throw new IllegalArgumentException("the library has no unit " + name);
      }
      return Source.of(file, text.readAllBytes());
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
