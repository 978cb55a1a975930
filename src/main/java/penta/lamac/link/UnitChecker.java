package penta.lamac.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import penta.diagnostic.Diagnostics;
import penta.lamac.link.UnitSearch.InFolder;
import penta.lamac.link.UnitSearch.InLibrary;
import penta.lang.lama.check.Imports;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.Name;
import penta.lang.lama.unit.Library;
import penta.lang.lama.unit.Resolver;
import penta.lang.lama.unit.UnitInterface;
import penta.lang.lama.unit.UnitReader;
import penta.source.Source;

/** Checks one unit at a time, against imports that are already compiled. */
public final class UnitChecker {
  final Standard standard;
  final UnitSearch search;
  final Diagnostics diagnostics;
  final Library library;

  public UnitChecker(Standard standard, UnitSearch search, Diagnostics diagnostics) {
    this.standard = standard;
    this.search = search;
    this.diagnostics = diagnostics;
    this.library = Library.prebuilt(standard);
  }

  /**
   * Checks a unit with the interface files of its imports alone. They give no arities, so the
   * warnings about its calls mean nothing, and it must not be lowered.
   */
  public SeparateUnit checkAlone(Source source, String name) {
    InFolder self = outputsOf(name);
    return check(
        source,
        new UnitId(name, false, 0),
        unit -> find(unit, self, UnitChecker::withoutArities),
        diagnostics);
  }

  /** Returns where the unit that a command names is compiled to. */
  static InFolder outputsOf(String name) {
    return new InFolder(Path.of("."), name);
  }

  SeparateUnit check(
      Source source, UnitId id, Function<Name, Optional<UnitInterface>> finder, Diagnostics sink) {
    Recording resolver = new Recording(library, finder, new ArrayList<>());
    return new SeparateUnit(
        UnitReader.read(source, id, standard, resolver, sink).unit(), resolver.found());
  }

  /** Finds an import, and unless it is the library's, has {@code reader} take in its files. */
  Optional<UnitInterface> find(
      Name unit, InFolder importer, Function<UnitFiles, Optional<UnitInterface>> reader) {
    return search
        .find(unit, importer, diagnostics)
        .flatMap(
            place ->
                switch (place) {
                  case InLibrary _ -> library.find(unit);
                  case InFolder folder ->
                      reader.apply(new UnitFiles(unit, folder, search, diagnostics));
                });
  }

  private static Optional<UnitInterface> withoutArities(UnitFiles files) {
    UnitId id = new UnitId(files.place().unit(), false, 1);
    return files
        .readInterface()
        .map(file -> file.toUnit(id, Collections.nCopies(file.exports().size(), 0)));
  }

  /** Leaves the written imports to {@code finder}, and all else to the built-in library. */
  private record Recording(
      Library builtIn, Function<Name, Optional<UnitInterface>> finder, List<UnitInterface> found)
      implements Resolver {

    @Override
    public Optional<UnitInterface> find(Name unit) {
      Optional<UnitInterface> result = finder.apply(unit);
      result.ifPresent(found::add);
      return result;
    }

    @Override
    public UnitInterface library(String unit) {
      found.add(builtIn.library(unit));
      return found.getLast();
    }

    @Override
    public boolean mayHide(String name) {
      return false;
    }

    @Override
    public Optional<Imports.Owner> ownerOf(String name) {
      return builtIn.ownerOf(name);
    }
  }
}
