package penta.lang.lama.unit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.Legibility;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.check.Checker;
import penta.lang.lama.check.Imports;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.library.Builtin;
import penta.lang.lama.library.Builtins;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.ExportedOperator;
import penta.lang.lama.syntax.Name;
import penta.lang.lama.syntax.Notations;
import penta.lang.lama.syntax.Parser;
import penta.lang.lama.syntax.SyntaxTree;
import penta.source.Source;

/** Parses and checks one source file, and answers both passes' questions about other units. */
public final class UnitReader implements Notations, Imports {
  /** A source file as it is written and as it is meant. */
  public record Result(SyntaxTree tree, CheckedUnit unit) {}

  private final Resolver resolver;

  /** The written imports, each once, in order. */
  private final Map<String, Optional<UnitInterface>> written = new LinkedHashMap<>();

  private final List<Exports> units = new ArrayList<>();
  private boolean lacksImport;

  UnitReader(Resolver resolver) {
    this.resolver = resolver;
  }

  public static Result read(
      Source source, UnitId id, Standard standard, Resolver resolver, Diagnostics diagnostics) {
    UnitReader reader = new UnitReader(resolver);
    SyntaxTree tree = Parser.parse(source, standard, reader, diagnostics);
    reader.collectImports(tree, id, List.of());
    if (diagnostics.indexer().isListening()) {
      UnitIndexing.tell(diagnostics.indexer(), tree, id, standard, reader.written, reader.units);
    }
    CheckedUnit unit = Checker.check(tree, id, standard, reader, diagnostics);
    Legibility.review(source, diagnostics);
    return new Result(tree, unit);
  }

  /** The {@code inherited} names, those of a session so far, hide all but the written imports. */
  void collectImports(SyntaxTree tree, UnitId id, Collection<Binding> inherited) {
    if (tree.usesSyntax()) {
      add(resolver.library("Ostap"));
    }
    if (tree.usesLazy()) {
      add(resolver.library("Lazy"));
    }
    List<Binding> std = natives(Builtins.std());
    if (id.library()) {
      std.addAll(natives(Builtins.internal()));
    }
    std.addAll(inherited);
    units.add(new Exports(UnitId.STD, std));
    for (Optional<UnitInterface> unit : written.values()) {
      unit.ifPresent(this::add);
      lacksImport |= unit.isEmpty();
    }
  }

  private void add(UnitInterface unit) {
    units.add(new Exports(unit.id(), unit.bindings()));
  }

  private static List<Binding> natives(List<Builtin> builtins) {
    List<Binding> bindings = new ArrayList<>(builtins.size());
    for (Builtin builtin : builtins) {
      bindings.add(
          builtin.form() == Builtin.Form.VARIABLE
              ? Binding.Global.imported(builtin.name(), UnitId.STD)
              : new Binding.Native(builtin));
    }
    return bindings;
  }

  @Override
  public Optional<List<ExportedOperator>> operatorsOf(Name unit) {
    if (unit.text().equals(UnitId.STD.name())) {
      return Optional.of(List.of());
    }
    return written
        .computeIfAbsent(unit.text(), _ -> resolver.find(unit))
        .map(UnitInterface::operators);
  }

  @Override
  public Optional<String> unitExporting(String spelling) {
    return ownerOf(spelling)
        .filter(Owner::isPublic)
        .map(owner -> owner.unit().name())
        .filter(name -> !written.containsKey(name));
  }

  @Override
  public List<Exports> units() {
    return units;
  }

  @Override
  public boolean mayHide(String name) {
    return lacksImport || resolver.mayHide(name);
  }

  @Override
  public Optional<Owner> ownerOf(String name) {
    return resolver.ownerOf(name);
  }
}
