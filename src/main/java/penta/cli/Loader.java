package penta.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import penta.Pentaglot;
import penta.Program;
import penta.files.FileProblems;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Compilation;
import penta.pipeline.Languages;
import penta.pipeline.Pipeline;
import penta.source.Source;

/** Takes a FILE argument through the front end of its language. */
final class Loader {
  private static final String STANDARD_INPUT = "-";
  private static final String STANDARD_INPUT_NAME = "<stdin>";

  private final Host host;
  private final SourceOptions options;
  private final Optional<Language> chosenLanguage;

  Loader(Host host, SourceOptions options) {
    this.host = host;
    this.options = options;
    this.chosenLanguage = options.language().map(Loader::languageNamed);
  }

  Compilation check(String file) {
    Language language = languageFor(file);
    Options validated = optionsFor(language);
    return Pipeline.check(language, read(file), validated);
  }

  Options optionsFor(Language language) {
    return new Options(standardOf(language), options.importPath());
  }

  /** Reads a source or a file of bytecode, for the API to check and run. */
  Program load(String file) {
    Language language =
        chosenLanguage.or(() -> Languages.forBytecode(file)).orElseGet(() -> languageOf(file));
    Pentaglot reader = readerFor(language).withLanguage(language.name());
    return reading(
        file,
        () ->
            file.equals(STANDARD_INPUT)
                ? reader.read(STANDARD_INPUT_NAME, host.in())
                : reader.read(Path.of(file)));
  }

  /** Returns a reader with the import path, and the standard that is asked of a language. */
  Pentaglot readerFor(Language language) {
    Pentaglot reader = new Pentaglot().withImportPath(options.importPath());
    return standardOf(language).map(reader::withStandard).orElse(reader);
  }

  /** Tells whether {@code --lang} is absent, or names this language. */
  boolean admits(Language language) {
    return chosenLanguage.map(language::equals).orElse(true);
  }

  Language languageFor(String file) {
    return chosenLanguage.isPresent() ? chosenLanguage.get() : languageOf(file);
  }

  static Language languageNamed(String name) {
    return Languages.named(name)
        .orElseThrow(
            () -> new UsageException("unknown language `" + name + "`", "there is " + choices()));
  }

  private Language languageOf(String file) {
    Optional<Language> language = Languages.forFile(file);
    if (language.isPresent()) {
      return language.get();
    }
    String help = "name it with `--lang`; there is " + choices();
    if (file.equals(STANDARD_INPUT)) {
      throw new UsageException("cannot tell the language of standard input", help);
    }
    if (Languages.forBytecode(file).isPresent()) {
      throw new UsageException(
          "`" + file + "` is bytecode, which can only be run or checked",
          "give its source instead");
    }
    // That a file is missing matters more than what it is called.
    Source source = read(file);
    throw new UsageException("cannot tell the language of `" + source.name() + "`", help);
  }

  private static String choices() {
    return Languages.all().stream()
        .map(each -> "`" + each.name() + "` (" + String.join(", ", each.extensions()) + ")")
        .collect(Collectors.joining(", "));
  }

  /** Takes {@code --std}, or else the language's own variable, such as {@code LAMA_STD}. */
  Optional<String> standardOf(Language language) {
    if (language.standards().isEmpty()) {
      return Optional.empty();
    }
    String variable = language.name().toUpperCase(Locale.ROOT) + "_STD";
    boolean byOption = options.standard().isPresent();
    Optional<String> standard = byOption ? options.standard() : host.variable(variable);
    if (standard.isPresent() && !language.standards().contains(standard.get())) {
      throw new UsageException(
          "unknown standard `" + standard.get() + "`" + (byOption ? "" : " in " + variable),
          "choose " + String.join(" or ", language.standards()));
    }
    return standard;
  }

  private Source read(String file) {
    return reading(
        file,
        () ->
            file.equals(STANDARD_INPUT)
                ? Source.read(STANDARD_INPUT_NAME, host.in())
                : Source.read(Path.of(file)));
  }

  private interface Reading<T> {
    T read() throws IOException;
  }

  private static <T> T reading(String file, Reading<T> reading) {
    try {
      return reading.read();
    } catch (IOException problem) {
      throw unreadable(file, FileProblems.reason(Path.of(file), problem));
    } catch (InvalidPathException _) {
      throw unreadable(file, "that is not a valid file name in this locale");
    }
  }

  private static UsageException unreadable(String file, String reason) {
    return new UsageException("cannot read `" + file + "`: " + reason);
  }
}
