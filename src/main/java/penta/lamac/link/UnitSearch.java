package penta.lamac.link;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.library.LibraryUnits;
import penta.lang.lama.syntax.Name;
import penta.lang.support.Characters;

/**
 * Where compiled units are looked for: in some folders, in order, and then in the built-in library.
 *
 * @param workingFolder what the folders are relative to, and where outputs go
 */
public record UnitSearch(Path workingFolder, List<Path> folders) {
  /** Where a unit is. */
  sealed interface Place {}

  /** The built-in library. */
  record InLibrary() implements Place {}

  /** A folder that has the unit's interface file, as the user has spelt it. */
  record InFolder(Path folder, String unit) implements Place {
    Path interfaceFile() {
      return folder.resolve(unit + ".i");
    }

    Path objectFile() {
      return folder.resolve(unit + ".o");
    }
  }

  /**
   * Finds a unit, or reports that there is none. An importer never finds what was compiled from
   * itself, so a {@code List.lama} can import the library's.
   */
  Optional<Place> find(Name unit, InFolder importer, Diagnostics diagnostics) {
    if (!unit.text().chars().allMatch(Characters::isAscii)) {
      // The lexer has reported the name, which not every file system could spell.
      return Optional.empty();
    }
    boolean isStandard = LibraryUnits.names().contains(unit.text());
    for (Path folder : folders) {
      InFolder place = new InFolder(folder, unit.text());
      if (exists(place.interfaceFile())
          && !isSame(place, importer)
          && (!isStandard || isOurs(place.objectFile()))) {
        return Optional.of(place);
      }
    }
    if (isStandard) {
      return Optional.of(new InLibrary());
    }
    diagnostics.report(LinkErrors.notFound(unit, importer, this));
    return Optional.empty();
  }

  Path resolve(Path file) {
    return workingFolder.resolve(file);
  }

  boolean exists(Path file) {
    return Files.isRegularFile(resolve(file));
  }

  /** Returns one path for all the ways to name a unit's folder, with the unit's name added. */
  Path identityOf(InFolder place) {
    Path folder = resolve(place.folder()).toAbsolutePath();
    try {
      return folder.toRealPath().resolve(place.unit());
    } catch (IOException vanished) {
      return folder.normalize().resolve(place.unit());
    }
  }

  private boolean isSame(InFolder one, InFolder other) {
    return one.unit().equals(other.unit()) && identityOf(one).equals(identityOf(other));
  }

  /** The original's library may well be on the path, and the built-in one stands in for it. */
  private boolean isOurs(Path objectFile) {
    try (InputStream in = Files.newInputStream(resolve(objectFile))) {
      return Sections.hasMark(in.readNBytes(Sections.MARK_BYTES));
    } catch (IOException missing) {
      return false;
    }
  }
}
