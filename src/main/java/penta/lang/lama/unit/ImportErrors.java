package penta.lang.lama.unit;

import static penta.lang.support.Wording.quote;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Spelling;
import penta.files.FileProblems;
import penta.lang.lama.library.LibraryUnits;
import penta.lang.lama.syntax.Name;
import penta.lang.support.Characters;
import penta.lang.support.Wording;

/** The wording of the errors for an import that cannot be satisfied. */
public final class ImportErrors {
  private final Spelling spelling = new Spelling();

  Diagnostic missing(Name unit, List<Path> directories) {
    String file = quote(unit.text() + ProgramLoader.EXTENSION);
    Diagnostic error =
        Diagnostic.error("unknown unit " + quote(unit.text()), unit.span())
            .withLabel("no " + file + " beside this file, in a `-I` directory or in the library");
    List<String> candidates = new ArrayList<>();
    for (Path directory : directories) {
      candidates.addAll(unitsIn(directory, ProgramLoader.EXTENSION));
    }
    candidates.addAll(LibraryUnits.names());
    Optional<String> near = spelling.closest(unit.text(), candidates);
    if (near.isEmpty()) {
      return error;
    }
    return Characters.isUpper(near.get().charAt(0))
        ? Wording.suggest(error, near.get())
        : error.withHelp("rename " + quote(near.get() + ProgramLoader.EXTENSION) + " to " + file);
  }

  public static Diagnostic itself(Name unit) {
    return Diagnostic.error("the unit " + quote(unit.text()) + " imports itself", unit.span());
  }

  /** Returns the error for imports of which the last names the file that holds the first. */
  static Diagnostic cycle(List<Name> imports) {
    Name last = imports.getLast();
    String chain = String.join(" -> ", imports.stream().map(Name::text).toList());
    return Diagnostic.error("the imports form a cycle", last.span())
        .withLabel(last.text() + " -> " + chain)
        .withRelated(imports.getFirst().span(), "the cycle starts here")
        .withHelp("move what these units need of each other into one that imports none of them");
  }

  static Diagnostic unreadable(Name unit, Path file, IOException problem) {
    String reason = FileProblems.reason(file, problem);
    return Diagnostic.error(
            "cannot read the unit " + quote(unit.text()) + ": " + reason, unit.span())
        .withLabel("its source is " + quote(file.toString()));
  }

  static Diagnostic outsideSandbox(Name unit, Path file) {
    return Diagnostic.error(
            "the unit " + quote(unit.text()) + " is outside the sandbox", unit.span())
        .withLabel(quote(file.toString()) + " is a link that leads out of it")
        .withHelp("a unit must lie in the program's directory or in a `-I` one");
  }

  /** Returns the names that a misspelt import may have meant. */
  public static Set<String> unitsIn(Path directory, String extension) {
    Set<String> names = new TreeSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (name.endsWith(extension) && !name.startsWith(".")) {
          names.add(name.substring(0, name.length() - extension.length()));
        }
      }
      return names;
    } catch (IOException | DirectoryIteratorException unlistable) {
      // A directory that cannot be listed merely has nothing to suggest.
      return names;
    }
  }
}
