package penta.lang.lama.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.lang.Embedded;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.Imports;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.library.LibraryUnits;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.Name;

/**
 * The interfaces of the standard library's units. The build checks the sources and stores the
 * interfaces, so a run reads a few lines for each import and parses no library code.
 */
public final class Library implements Resolver {
  private final Standard standard;
  private final Map<String, UnitInterface> interfaces = new HashMap<>();
  private final Map<String, Imports.Owner> owners = new HashMap<>();

  /** Whether the sources are being checked, so that no stored interface may be read. */
  private final boolean isBeingBuilt;

  private Library(Standard standard, boolean isBeingBuilt) {
    this.standard = standard;
    this.isBeingBuilt = isBeingBuilt;
  }

  /** Returns the library as the build stored it. */
  public static Library prebuilt(Standard standard) {
    return new Library(standard, false);
  }

  /** Checks the library's sources, and returns each unit after those that it imports. */
  public static List<CheckedUnit> check(Standard standard, Diagnostics diagnostics) {
    Library library = new Library(standard, true);
    List<CheckedUnit> units = new ArrayList<>();
    for (String name : LibraryUnits.names()) {
      UnitId id = UnitId.ofLibrary(name);
      CheckedUnit unit =
          UnitReader.read(LibraryUnits.source(name), id, standard, library, diagnostics).unit();
      library.interfaces.put(name, UnitInterface.of(unit));
      units.add(unit);
    }
    return units;
  }

  /** Returns the texts that the build must store for these units, by name. */
  public static Map<String, String> interfaces(Standard standard, List<CheckedUnit> units) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (CheckedUnit unit : units) {
      String text = InterfaceText.write(UnitInterface.of(unit));
      texts.put(storedName(standard, unit.id().name()), text);
    }
    return texts;
  }

  @Override
  public Optional<UnitInterface> find(Name unit) {
    return Optional.of(library(unit.text()));
  }

  @Override
  public UnitInterface library(String unit) {
    return interfaces.computeIfAbsent(unit, this::readStored);
  }

  @Override
  public boolean mayHide(String name) {
    return false;
  }

  @Override
  public Optional<Imports.Owner> ownerOf(String name) {
    if (owners.isEmpty() && !isBeingBuilt) {
      for (String unit : LibraryUnits.names()) {
        for (UnitInterface.Member member : library(unit).members()) {
          owners.putIfAbsent(member.name(), new Imports.Owner(UnitId.ofLibrary(unit), true));
        }
      }
    }
    return Optional.ofNullable(owners.get(name));
  }

  private UnitInterface readStored(String unit) {
    if (isBeingBuilt) {
      throw new IllegalStateException("the library imports " + unit + " before checking it");
    }
    return InterfaceText.read(UnitId.ofLibrary(unit), Embedded.text(storedName(standard, unit)));
  }

  private static String storedName(Standard standard, String unit) {
    return "lama." + standard.name() + "." + unit;
  }
}
