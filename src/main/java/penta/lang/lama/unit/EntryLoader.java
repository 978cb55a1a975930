package penta.lang.lama.unit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Diagnostics;
import penta.ir.Trees;
import penta.lang.Options;
import penta.lang.Toplevel;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.Checker;
import penta.lang.lama.check.Imports;
import penta.lang.lama.check.Shown;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.Block;
import penta.lang.lama.syntax.Decl;
import penta.lang.lama.syntax.OperatorTable;
import penta.lang.lama.syntax.Parser;
import penta.lang.lama.syntax.SyntaxTree;
import penta.source.Source;

/** Reads the entries of a session, and the files that they import, each of those once. */
public final class EntryLoader {
  private final Standard standard;
  private final Map<String, Binding> bindings = new HashMap<>();
  private final Set<UnitId> initialised = new HashSet<>();
  private ProgramLoader files;
  private OperatorTable operators;

  /**
   * A checked entry.
   *
   * @param program has only the imports that are new to the session
   * @param keep hands its definitions and imports down to later entries
   */
  public record Result(LoadedProgram program, Runnable keep) {}

  /** Imports are looked for in the working directory first, as if the entries were files there. */
  public EntryLoader(Standard standard, List<Path> importPath) {
    this.standard = standard;
    Options options = new Options(Optional.empty(), Trees.prepend(Path.of(""), importPath));
    this.files = new ProgramLoader(Source.of("", ""), standard, options, new Diagnostics());
    this.operators = new OperatorTable(standard);
  }

  /** Reports the syntax errors of a text, but none of its imports. */
  public void parse(Source text, Diagnostics diagnostics) {
    UnitReader reader =
        new UnitReader(new ProgramLoader(files, new Diagnostics()).resolverFor(text));
    Parser.parseEntry(text, standard, reader, operators, diagnostics);
  }

  public Result load(Toplevel.Entry entry, Diagnostics diagnostics) {
    // No file's unit has a space in its name.
    UnitId id = new UnitId("the entry", false, entry.number());
    ProgramLoader loader = new ProgramLoader(files, diagnostics);
    UnitReader reader = new UnitReader(loader.resolverFor(entry.source()));
    Parser.Entry parsed =
        Parser.parseEntry(entry.source(), standard, reader, operators, diagnostics);
    reader.collectImports(parsed.tree(), id, bindings.values());
    CheckedUnit unit = Checker.check(allPublic(parsed.tree()), id, standard, reader, diagnostics);

    List<LoadedUnit> imports = new ArrayList<>(loader.programOf(unit).imports());
    imports.removeIf(imported -> initialised.contains(imported.id()));
    return new Result(
        new LoadedProgram(imports, entry.showsValue() ? Shown.printing(unit) : unit),
        () -> {
          files = loader;
          operators = parsed.operators();
          imports.forEach(imported -> initialised.add(imported.id()));
          keepNames(reader.units(), unit);
        });
  }

  public Collection<String> names() {
    return bindings.keySet();
  }

  /** The imports before {@code Std} are implied, and hide nothing. */
  private void keepNames(List<Imports.Exports> imports, CheckedUnit unit) {
    boolean isImplied = true;
    for (Imports.Exports exports : imports) {
      if (exports.unit().equals(UnitId.STD)) {
        isImplied = false;
      } else if (isImplied) {
        exports.bindings().forEach(binding -> bindings.putIfAbsent(binding.name(), binding));
      } else {
        exports.bindings().forEach(this::define);
      }
    }
    unit.body().definitions().forEach(definition -> define(definition.binding()));
  }

  private void define(Binding binding) {
    bindings.put(binding.name(), binding);
  }

  private static SyntaxTree allPublic(SyntaxTree tree) {
    Block body = tree.body();
    List<Decl> definitions = body.definitions().stream().map(EntryLoader::madePublic).toList();
    return new SyntaxTree(
        tree.source(),
        tree.imports(),
        tree.usesLazy(),
        tree.usesSyntax(),
        new Block(definitions, body.body(), body.span()),
        tree.operators(),
        tree.damage());
  }

  private static Decl madePublic(Decl definition) {
    return switch (definition) {
      case Decl.Variable(var name, _, var initializer, var span) ->
          new Decl.Variable(name, true, initializer, span);
      case Decl.Function(var name, var anchor, _, var parameters, var body, var span) ->
          new Decl.Function(name, anchor, true, parameters, body, span);
    };
  }
}
