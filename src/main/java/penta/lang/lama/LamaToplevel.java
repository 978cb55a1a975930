package penta.lang.lama;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import penta.diagnostic.Diagnostics;
import penta.lang.Toplevel;
import penta.lang.lama.library.Builtins;
import penta.lang.lama.library.LibraryUnits;
import penta.lang.lama.lower.Lowering;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.EntryLoader;
import penta.source.Source;

/** A session of Lama. An entry is a unit whose definitions are all public. */
final class LamaToplevel implements Toplevel {
  private final Standard standard;
  private final EntryLoader loader;

  LamaToplevel(Standard standard, List<Path> importPath) {
    this.standard = standard;
    this.loader = new EntryLoader(standard, importPath);
  }

  @Override
  public Progress parse(Source text, Diagnostics diagnostics) {
    loader.parse(text, diagnostics);
    return Progress.after(diagnostics);
  }

  @Override
  public Checked check(Entry entry, Diagnostics diagnostics) {
    EntryLoader.Result loaded = loader.load(entry, diagnostics);
    return new Checked(() -> Lowering.lowerEntry(loaded.program(), standard), loaded.keep());
  }

  @Override
  public Collection<String> names() {
    List<String> names = new ArrayList<>(loader.names());
    Builtins.std().forEach(builtin -> names.add(builtin.name()));
    LibraryUnits.names().forEach(unit -> names.add("import " + unit));
    return names;
  }

  @Override
  public boolean hasOpenUnits() {
    return false;
  }
}
