package penta.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import penta.lang.Buffers;
import penta.lang.Language;
import penta.lang.Options;

/**
 * How the user wants programs to be read.
 *
 * @param standard counts for each language that has one of this name
 * @param folders those that the editor has open, where the users of a public name are looked for
 */
public record Settings(Optional<String> standard, List<Path> importPath, List<Path> folders) {
  public static final Settings DEFAULT = new Settings(Optional.empty(), List.of(), List.of());

  Options optionsFor(Language language, Buffers buffers) {
    return new Options(standard.filter(language.standards()::contains), importPath)
        .withBuffers(buffers);
  }
}
