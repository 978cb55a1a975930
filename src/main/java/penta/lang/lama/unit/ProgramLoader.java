package penta.lang.lama.unit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.lang.Buffers;
import penta.lang.Options;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.Definition;
import penta.lang.lama.check.Imports;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.library.LibraryUnits;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.Name;
import penta.lang.support.Damage;
import penta.source.Source;

/**
 * Reads and checks a main source and everything that it imports, each file once.
 *
 * <p>An import is looked for beside the importing file, then in the directories of the import path,
 * then in the library. A file never finds itself, so a {@code List.lama} can import the library's.
 */
public final class ProgramLoader {
  static final String EXTENSION = ".lama";

  private record Loaded(UnitInterface exports, Damage damage) {}

  private final Standard standard;
  private final List<Path> importPath;
  private final Buffers buffers;
  private final Fence fence;
  private final Diagnostics diagnostics;
  private final Library library;
  private final ImportErrors errors = new ImportErrors();

  /** The import that each unfinished file waits for, by the file's real path, outermost first. */
  private final Map<Path, Name> inProgress = new LinkedHashMap<>();

  private final Map<Path, Loaded> loaded = new HashMap<>();
  private final Map<UnitId, CheckedUnit> checked = new HashMap<>();
  private final Map<String, Integer> namesakes;
  private final Map<String, Imports.Owner> owners = new HashMap<>();

  ProgramLoader(Source main, Standard standard, Options options, Diagnostics diagnostics) {
    this.namesakes = new HashMap<>();
    this.standard = standard;
    this.importPath = options.importPath();
    this.buffers = options.buffers();
    this.fence = options.sandbox() ? Fence.around(main, importPath) : Fence.NONE;
    this.diagnostics = diagnostics;
    this.library = Library.prebuilt(standard);
  }

  /** Goes on from what another has read. That one only learns which units' names are taken. */
  ProgramLoader(ProgramLoader earlier, Diagnostics diagnostics) {
    this.namesakes = earlier.namesakes;
    this.standard = earlier.standard;
    this.importPath = earlier.importPath;
    this.buffers = earlier.buffers;
    this.fence = earlier.fence;
    this.diagnostics = diagnostics;
    this.library = earlier.library;
    loaded.putAll(earlier.loaded);
    checked.putAll(earlier.checked);
    owners.putAll(earlier.owners);
  }

  public static LoadedProgram load(
      Source main, Standard standard, List<Path> importPath, Diagnostics diagnostics) {
    return load(main, standard, new Options(Optional.empty(), importPath), diagnostics);
  }

  /** Loads a program with the import path and the sandbox that the user has asked for. */
  public static LoadedProgram load(
      Source main, Standard standard, Options options, Diagnostics diagnostics) {
    ProgramLoader loader = new ProgramLoader(main, standard, options, diagnostics);
    return loader.programOf(loader.read(main).unit());
  }

  LoadedProgram programOf(CheckedUnit main) {
    return LoadedProgram.of(main, checked, library);
  }

  Resolver resolverFor(Source importer) {
    return new Neighbourhood(importer);
  }

  private UnitReader.Result read(Source source) {
    String name = unitName(source);
    UnitId id = new UnitId(name, false, namesakes.merge(name, 1, Integer::sum) - 1);
    UnitReader.Result result =
        UnitReader.read(source, id, standard, resolverFor(source), diagnostics);
    checked.put(id, result.unit());
    return result;
  }

  private static String unitName(Source source) {
    String file = source.path().map(Path::getFileName).map(Path::toString).orElse(source.name());
    return file.endsWith(EXTENSION) ? file.substring(0, file.length() - EXTENSION.length()) : file;
  }

  private Optional<Loaded> load(Name unit, Path file) {
    Path identity = identityOf(file);
    if (!fence.admits(identity)) {
      diagnostics.report(ImportErrors.outsideSandbox(unit, file));
      return Optional.empty();
    }
    if (inProgress.containsKey(identity)) {
      List<Name> imports = List.copyOf(inProgress.values());
      int first = List.copyOf(inProgress.keySet()).indexOf(identity);
      diagnostics.report(ImportErrors.cycle(imports.subList(first, imports.size())));
      return Optional.empty();
    }
    if (!loaded.containsKey(identity)) {
      try {
        Optional<Source> open = buffers.at(file);
        loaded.put(identity, summarize(read(open.isPresent() ? open.get() : Source.read(file))));
      } catch (IOException problem) {
        diagnostics.report(ImportErrors.unreadable(unit, file, problem));
      }
    }
    return Optional.ofNullable(loaded.get(identity));
  }

  private Loaded summarize(UnitReader.Result result) {
    UnitInterface exports = UnitInterface.of(result.unit());
    for (UnitInterface.Member member : exports.members()) {
      owners.put(member.name(), new Imports.Owner(exports.id(), true));
    }
    for (Definition definition : result.unit().body().definitions()) {
      owners.putIfAbsent(definition.binding().name(), new Imports.Owner(exports.id(), false));
    }
    return new Loaded(exports, result.tree().damage());
  }

  /** Returns one path for all the ways to name a file. */
  static Path identityOf(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException vanished) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** Finds the imports of one source. */
  private final class Neighbourhood implements Resolver {
    private final Source importer;

    private final List<Path> directories = new ArrayList<>();
    private final List<Damage> damagedImports = new ArrayList<>();

    private Neighbourhood(Source importer) {
      this.importer = importer;

      importer.path().ifPresent(file -> directories.add(file.resolveSibling("")));
      directories.addAll(importPath);
    }

    @Override
    public Optional<UnitInterface> find(Name unit) {
      if (!US_ASCII.newEncoder().canEncode(unit.text())) {
        // The lexer has reported the name, which not every file system could spell.
        return Optional.empty();
      }
      boolean foundItself = false;
      for (Path directory : directories) {
        Path file = directory.resolve(unit.text().concat(EXTENSION));
        if (buffers.at(file).isPresent() || Files.isRegularFile(file)) {
          if (!self().equals(Optional.of(identityOf(file)))) {
            return waitFor(unit, file);
          }
          foundItself = true;
        }
      }
      if (LibraryUnits.names().contains(unit.text())) {
        return library.find(unit);
      }
      diagnostics.report(
          foundItself ? ImportErrors.itself(unit) : errors.missing(unit, directories));
      return Optional.empty();
    }

    private Optional<Path> self() {
      return importer.path().map(ProgramLoader::identityOf);
    }

    private Optional<UnitInterface> waitFor(Name unit, Path file) {
      Optional<Path> self = self();
      self.ifPresent(path -> inProgress.put(path, unit));
      Optional<Loaded> found = load(unit, file);
      self.ifPresent(inProgress::remove);
      found.map(Loaded::damage).filter(Damage::exists).ifPresent(damagedImports::add);
      return found.map(Loaded::exports);
    }

    @Override
    public UnitInterface library(String unit) {
      return library.library(unit);
    }

    @Override
    public boolean mayHide(String name) {
      return damagedImports.stream().anyMatch(damage -> damage.mayHide(name));
    }

    @Override
    public Optional<Imports.Owner> ownerOf(String name) {
      Optional<Imports.Owner> own = Optional.ofNullable(owners.get(name));
      return own.filter(Imports.Owner::isPublic).or(() -> library.ownerOf(name)).or(() -> own);
    }
  }
}
