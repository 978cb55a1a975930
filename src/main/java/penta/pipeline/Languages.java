package penta.pipeline;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import penta.lang.BytecodeFormat;
import penta.lang.Language;
import penta.lang.conlanglang.ConLangLang;
import penta.lang.fortyone.FortyOne;
import penta.lang.funk.Funk;
import penta.lang.lama.Lama;
import penta.lang.langlang.LangLang;

/** The languages that Pentaglot implements. */
public final class Languages {
  private static final List<Language> ALL =
      List.of(new Lama(), new Funk(), new ConLangLang(), new FortyOne(), new LangLang());

  private Languages() {}

  public static List<Language> all() {
    return ALL;
  }

  public static Optional<Language> named(String name) {
    for (Language language : ALL) {
      if (language.name().equalsIgnoreCase(name)) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }

  /** Returns the language that a file's extension stands for, in upper or lower case. */
  public static Optional<Language> forFile(String fileName) {
    String lowerCase = fileName.toLowerCase(Locale.ROOT);
    for (Language language : ALL) {
      for (String extension : language.extensions()) {
        if (lowerCase.endsWith(extension)) {
          return Optional.of(language);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the language whose bytecode a file holds, by its extension. */
  public static Optional<Language> forBytecode(String fileName) {
    String lowerCase = fileName.toLowerCase(Locale.ROOT);
    for (Language language : ALL) {
      Optional<BytecodeFormat> format = language.bytecode();
      if (format.isPresent() && lowerCase.endsWith(format.get().extension())) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }
}
