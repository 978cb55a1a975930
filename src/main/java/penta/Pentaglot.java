package penta;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Languages;
import penta.pipeline.Stages;
import penta.source.Source;

/** Reads programs. It is immutable: each {@code with} method returns a changed copy. */
public final class Pentaglot {
  private final Optional<Language> language;
  private final Options options;

  /** Tells languages by the extensions of their files, and has no import path. */
  public Pentaglot() {
    this(Optional.empty(), Options.DEFAULT);
  }

  private Pentaglot(Optional<Language> language, Options options) {
    this.language = language;
    this.options = options;
  }

  /**
   * Chooses the language, whatever a program's name ends in.
   *
   * @param name {@code lama}, {@code funk}, {@code conlanglang}, {@code fortyone} or {@code
   *     langlang}
   * @return the changed copy
   * @throws IllegalArgumentException if there is no such language
   */
  public Pentaglot withLanguage(String name) {
    Optional<Language> named = Languages.named(name);
    if (named.isEmpty()) {
      throw new IllegalArgumentException("unknown language `" + name + "`");
    }
    return new Pentaglot(named, options);
  }

  /**
   * Chooses a version of the languages that have several. The others ignore it.
   *
   * @param version for Lama, {@code 1.10} (the default) or {@code 1.30}
   * @return the changed copy
   * @throws IllegalArgumentException if no language has such a version
   */
  public Pentaglot withStandard(String version) {
    for (Language each : Languages.all()) {
      if (each.standards().contains(version)) {
        return new Pentaglot(language, new Options(Optional.of(version), options.importPath()));
      }
    }
    throw new IllegalArgumentException("unknown standard `" + version + "`");
  }

  /**
   * Says where imported units are, other than beside the importing file or in the library.
   *
   * @param directories the directories to search, in order
   * @return the changed copy
   */
  public Pentaglot withImportPath(List<Path> directories) {
    return new Pentaglot(language, new Options(options.standard(), List.copyOf(directories)));
  }

  /**
   * Reads a program from a file. The units that it imports are read when it is first checked.
   *
   * @param file the source, or Lama's bytecode in a {@code .bc} file, which diagnostics will name
   *     as it is spelled here
   * @return the program, whether or not it has errors
   * @throws IOException if the file cannot be read, or is larger than a source may be
   * @throws IllegalArgumentException if no language was chosen, and the extension tells none
   */
  public Program read(Path file) throws IOException {
    if (isBytecode(file.toString())) {
      try (InputStream in = Files.newInputStream(file)) {
        return readBytecode(file.toString(), in);
      }
    }
    return of(Source.read(file));
  }

  /**
   * Reads a program from a stream, which it leaves open.
   *
   * @param name what diagnostics call the program, such as {@code sum.lama}
   * @param source the bytes of the source, as a file would hold them
   * @return the program, whether or not it has errors
   * @throws IOException if the stream cannot be read, or is longer than a source may be
   * @throws IllegalArgumentException if no language was chosen, and the name tells none
   */
  public Program read(String name, InputStream source) throws IOException {
    return isBytecode(name) ? readBytecode(name, source) : of(Source.read(name, source));
  }

  /**
   * Makes a program of a text.
   *
   * @param name what diagnostics call the program, such as {@code sum.lama}
   * @param source the text of the source
   * @return the program, whether or not it has errors
   * @throws IllegalArgumentException if no language was chosen, and the name tells none
   */
  public Program of(String name, String source) {
    return of(Source.of(name, source));
  }

  private Program of(Source source) {
    Optional<Language> found = language.isPresent() ? language : Languages.forFile(source.name());
    if (found.isEmpty()) {
      throw new IllegalArgumentException("cannot tell the language of `" + source.name() + "`");
    }
    return new Program(Stages.ofSource(found.get(), source, options));
  }

  private boolean isBytecode(String name) {
    Optional<Language> owner = Languages.forBytecode(name);
    return owner.isPresent() && (language.isEmpty() || language.equals(owner));
  }

  private Program readBytecode(String name, InputStream in) throws IOException {
    Language owner = Languages.forBytecode(name).orElseThrow();
    return new Program(Stages.ofBytecode(owner, name, Source.bytesOf(in), options));
  }
}
