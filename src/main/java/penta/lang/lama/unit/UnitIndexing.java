package penta.lang.lama.unit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.index.Entity;
import penta.index.Indexer;
import penta.index.Synopsis;
import penta.lang.lama.check.Imports;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.library.LibraryUnits;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.Name;
import penta.lang.lama.syntax.SyntaxTree;
import penta.source.Source;
import penta.source.Span;

/** Tells an indexer of a unit and of those that it imports. The key of a unit is its id. */
final class UnitIndexing {
  private UnitIndexing() {}

  static void tell(
      Indexer indexer,
      SyntaxTree tree,
      UnitId id,
      Standard standard,
      Map<String, Optional<UnitInterface>> written,
      List<Imports.Exports> imported) {
    Span start = tree.source().span(0, 0);
    indexer.describe(id, describe(id).definedAt(start, start));
    if (!indexer.isAbout(tree.source())) {
      return;
    }
    imported.forEach(exports -> readLibrary(exports.unit(), standard, indexer));
    List<UnitId> choices = LibraryUnits.names().stream().map(UnitId::ofLibrary).toList();
    for (UnitId unit : choices) {
      if (!indexer.knows(unit)) {
        indexer.describe(unit, describe(unit));
      }
    }
    for (Name name : tree.imports()) {
      indexer.offer(name.span(), choices);
      written
          .getOrDefault(name.text(), Optional.empty())
          .ifPresent(unit -> indexer.read(unit.id(), name.span()));
    }
  }

  /** The stored interfaces have neither places nor comments, so the source is checked again. */
  private static void readLibrary(UnitId unit, Standard standard, Indexer indexer) {
    if (unit.library() && !unit.equals(UnitId.STD) && !indexer.knows(unit)) {
      Source source = LibraryUnits.source(unit.name());
      UnitReader.read(source, unit, standard, Library.prebuilt(standard), new Diagnostics(indexer));
    }
  }

  private static Entity describe(UnitId unit) {
    return Entity.named(Entity.Kind.UNIT, unit.name(), Synopsis.of("import " + unit.name()));
  }
}
