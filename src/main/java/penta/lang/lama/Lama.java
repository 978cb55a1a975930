package penta.lang.lama;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.TextRenderer;
import penta.ir.NativeRuntime;
import penta.ir.Unit;
import penta.lang.BytecodeFormat;
import penta.lang.Language;
import penta.lang.Options;
import penta.lang.Toplevel;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.library.NativePrimitives;
import penta.lang.lama.lower.Lowering;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.Library;
import penta.lang.lama.unit.LoadedProgram;
import penta.lang.lama.unit.ProgramLoader;
import penta.source.Source;

/** The front end of Lama. */
public final class Lama implements Language {
  @Override
  public String name() {
    return "lama";
  }

  @Override
  public List<String> extensions() {
    return List.of(".lama");
  }

  @Override
  public List<String> standards() {
    return Arrays.stream(Standard.values()).map(Standard::number).toList();
  }

  @Override
  public Checked check(Source source, Options options, Diagnostics diagnostics) {
    Standard standard = standardOf(options);
    LoadedProgram program = ProgramLoader.load(source, standard, options, diagnostics);
    return notes -> Lowering.lower(program, standard, notes);
  }

  @Override
  public Optional<Toplevel> toplevel(Options options) {
    return Optional.of(new LamaToplevel(standardOf(options), options.importPath()));
  }

  static Standard standardOf(Options options) {
    return options.standard().flatMap(Standard::numbered).orElse(Standard.V1_10);
  }

  @Override
  public Optional<BytecodeFormat> bytecode() {
    return Optional.of(new LamaBytecode());
  }

  @Override
  public Optional<NativeRuntime> nativeRuntime() {
    return Optional.of(NativePrimitives.runtime());
  }

  @Override
  public Precompiled library() {
    List<Unit> units = new ArrayList<>();
    Map<String, String> interfaces = new HashMap<>();
    for (Standard standard : Standard.values()) {
      Diagnostics diagnostics = new Diagnostics();
      List<CheckedUnit> checked = Library.check(standard, diagnostics);
      if (!diagnostics.inSourceOrder().isEmpty()) {
        throw new IllegalStateException(TextRenderer.render(diagnostics.inSourceOrder()));
      }
      units.addAll(Lowering.lowerLibrary(checked, standard));
      interfaces.putAll(Library.interfaces(standard, checked));
    }
    return new Precompiled(units, interfaces);
  }
}
