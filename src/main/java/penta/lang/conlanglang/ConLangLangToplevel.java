package penta.lang.conlanglang;

import java.util.Collection;
import java.util.List;
import penta.diagnostic.Diagnostics;
import penta.lang.Toplevel;
import penta.lang.conlanglang.check.EntryChecker;
import penta.lang.conlanglang.lower.EntryLowering;
import penta.lang.conlanglang.syntax.Parser;
import penta.lang.conlanglang.syntax.Statement;
import penta.source.Source;

/** A session of ConLangLang: one top-level block, which each entry makes longer. */
final class ConLangLangToplevel implements Toplevel {
  private final EntryChecker checker = new EntryChecker();
  private final EntryLowering lowering = new EntryLowering();

  @Override
  public Progress parse(Source text, Diagnostics diagnostics) {
    Parser.parseEntry(text, diagnostics);
    return Progress.after(diagnostics);
  }

  @Override
  public Checked check(Entry entry, Diagnostics diagnostics) {
    List<Statement> statements = Parser.parseEntry(entry.source(), diagnostics);
    EntryChecker.Result checked = checker.check(statements, entry.showsValue(), diagnostics);
    return new Checked(
        () -> lowering.lower(entry.unitName(), checked),
        () -> {
          checked.shown().ifPresent(EntryLowering::print);
          checked.keep().run();
        });
  }

  @Override
  public Collection<String> names() {
    return checker.names();
  }
}
