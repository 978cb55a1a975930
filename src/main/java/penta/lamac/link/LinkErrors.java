package penta.lamac.link;

import static penta.lang.support.Wording.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Spelling;
import penta.lamac.link.UnitSearch.InFolder;
import penta.lang.lama.library.LibraryUnits;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.Name;
import penta.lang.lama.unit.ImportErrors;
import penta.lang.support.Wording;
import penta.source.Span;

/** The wording of the errors about compiled units. Each points at an import and says what to do. */
final class LinkErrors {
  private static final Path HERE = Path.of(".");

  private LinkErrors() {}

  static Diagnostic notFound(Name unit, InFolder importer, UnitSearch search) {
    String name = unit.text();
    if (name.equals(importer.unit())) {
      return ImportErrors.itself(unit);
    }
    Diagnostic error =
        Diagnostic.error(
                "could not find an interface file for import \"" + name + "\"", unit.span())
            .withLabel("no " + quote(name + ".i") + " in a `-I` directory or in the library");
    if (search.exists(Path.of(name + ".i"))) {
      return error.withHelp("add `-I .`: the current directory is searched only if it is named");
    }
    List<Path> folders = new ArrayList<>(search.folders());
    folders.add(HERE);
    List<String> candidates = new ArrayList<>(LibraryUnits.names());
    for (Path folder : folders) {
      if (search.exists(folder.resolve(name + ".lama"))) {
        String option = search.folders().contains(folder) ? "" : ", and add `-I .`";
        return error.withHelp(
            "compile it first with " + command(new InFolder(folder, name)) + option);
      }
      candidates.addAll(ImportErrors.unitsIn(search.resolve(folder), ".i"));
    }
    return Wording.suggest(error, new Spelling().closest(name, candidates));
  }

  static String objectFile(InFolder place, String predicate) {
    return "the object file \"" + place.objectFile() + "\" " + predicate;
  }

  static Diagnostic rebuild(String title, Name imported, InFolder place) {
    return Diagnostic.error(title, imported.span())
        .withLabel("needed for this import")
        .withHelp("rebuild it with " + command(place));
  }

  static Diagnostic mixture(Name imported, InFolder place, Standard theirs, Standard ours) {
    String predicate = "is for Lama " + theirs.number() + ", and this program is " + ours.number();
    return rebuild(objectFile(place, predicate), imported, place)
        .withHelp("give every `lamac` command the same `--std`, or set `LAMA_STD`");
  }

  /** Returns the error for a unit that needs what one of its imports no longer offers. */
  static Diagnostic stale(InFolder place, Span changed, String change) {
    return Diagnostic.error(objectFile(place, "is stale"), changed)
        .withLabel(change)
        .withHelp("rebuild it with " + command(place));
  }

  private static String command(InFolder place) {
    Path folder = place.folder().normalize();
    String where = folder.toString().isEmpty() ? "" : " in \"" + folder + "\"";
    return "`lamac -c " + place.unit() + ".lama`" + where;
  }
}
