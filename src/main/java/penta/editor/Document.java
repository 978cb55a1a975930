package penta.editor;

import java.nio.file.Path;
import penta.lang.Language;
import penta.source.Source;

/** One version of a text, and its language. */
public record Document(Language language, Source source) {
  /** Returns the same file with another text. */
  public Document withText(String text) {
    return new Document(language, Source.copied(source.name(), source.path(), text));
  }

  /** Returns what to call a source in a message: an editor shows its folder anyway. */
  public static String nameOf(Source source) {
    return source.path().map(Path::getFileName).map(Path::toString).orElse(source.name());
  }

  public FileId id() {
    return FileId.of(source);
  }
}
