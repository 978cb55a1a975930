package penta.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import penta.cases.Case;
import penta.lang.conlanglang.ConLangLangPrograms;
import penta.lang.fortyone.FortyOnePrograms;
import penta.lang.funk.FunkPrograms;
import penta.lang.lama.LamaPrograms;
import penta.lang.langlang.LangLangPrograms;

/** The random programs of one language, and the engines that must agree on them. */
public interface RandomPrograms {
  String language();

  /** Writes a program that has no errors and ends soon, though it may end by failing. */
  Case generate(Dice dice);

  /** Returns the engines. The others are held to the first. */
  default List<Engine> engines() {
    return List.of(Engine.PLAIN, Engine.OPTIMISED);
  }

  static List<RandomPrograms> all() {
    return List.of(
        new LamaPrograms(),
        new FunkPrograms(),
        new ConLangLangPrograms(),
        new FortyOnePrograms(),
        new LangLangPrograms());
  }

  /** Returns the definitions with which all random programs of a language begin. */
  static String prelude(String extension) {
    try {
      return Files.readString(Path.of("src/test/resources/fuzz/prelude" + extension));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
