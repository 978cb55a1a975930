package penta.lamac.link;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.lamac.link.UnitSearch.InFolder;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.syntax.Name;
import penta.lang.lama.unit.LoadedProgram;
import penta.lang.lama.unit.LoadedUnit;
import penta.lang.lama.unit.UnitInterface;
import penta.source.Source;

/**
 * Puts a program together from a main source and the object files of all that it imports.
 *
 * <p>An object file sums up its unit well enough to check its importers. So the units can be
 * checked in any order, even if stale files make them import one another.
 */
public final class Linker {
  /**
   * A program that has no errors.
   *
   * @param forDebugging whether any of its object files was made with {@code -g}
   */
  public record Linked(SeparateUnit unit, LoadedProgram program, boolean forDebugging) {}

  /** A unit of the program, and the first import that named it. */
  record Member(UnitId id, InFolder place, ObjectFile object, Name imported) {}

  private final UnitChecker checker;
  private final Map<Path, Optional<Member>> members = new HashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Deque<Member> unchecked = new ArrayDeque<>();

  public Linker(UnitChecker checker) {
    this.checker = checker;
  }

  /** Returns nothing if errors were reported. */
  public Optional<Linked> link(Source source, String name) {
    InFolder self = UnitChecker.outputsOf(name);
    SeparateUnit main =
        checker.check(source, newId(name), unit -> find(unit, self), checker.diagnostics);
    Map<UnitId, CheckedUnit> checked = new HashMap<>();
    boolean forDebugging = false;
    while (!unchecked.isEmpty()) {
      Member member = unchecked.remove();
      Recheck recheck = new Recheck(member, unit -> find(unit, member.place()), checker);
      checked.put(member.id(), recheck.run());
      forDebugging |= member.object().source().path().isPresent();
    }
    if (checker.diagnostics.hasErrors()) {
      return Optional.empty();
    }
    LoadedProgram program = LoadedProgram.of(main.checked(), checked, checker.library);
    return Optional.of(new Linked(main, withLibraryFirst(program), forDebugging));
  }

  /** Nothing shows when a unit of the library starts, and so no cycle can reach one too early. */
  private static LoadedProgram withLibraryFirst(LoadedProgram program) {
    List<LoadedUnit> imports = new ArrayList<>(program.imports());
    imports.sort(Comparator.comparing(unit -> !unit.id().library()));
    return new LoadedProgram(imports, program.main());
  }

  private Optional<UnitInterface> find(Name unit, InFolder importer) {
    return checker.find(
        unit,
        importer,
        files ->
            members
                .computeIfAbsent(checker.search.identityOf(files.place()), _ -> admit(files))
                .map(member -> member.object().interfaceAs(member.id())));
  }

  private Optional<Member> admit(UnitFiles files) {
    Optional<Member> member =
        files
            .readObject(checker.standard)
            .map(
                object ->
                    new Member(newId(object.unit()), files.place(), object, files.imported()));
    member.ifPresent(unchecked::add);
    return member;
  }

  private UnitId newId(String name) {
    return new UnitId(name, false, namesakes.merge(name, 1, Integer::sum) - 1);
  }
}
