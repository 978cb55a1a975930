package penta.lang.funk;

import java.util.Collection;
import penta.diagnostic.Diagnostics;
import penta.lang.Toplevel;
import penta.lang.funk.check.EntryChecker;
import penta.lang.funk.lower.EntryLowering;
import penta.lang.funk.lower.Strategy;
import penta.lang.funk.syntax.EntryParser;
import penta.source.Source;

/** A session of Funk. */
final class FunkToplevel implements Toplevel {
  private final EntryChecker checker = new EntryChecker();
  private final EntryLowering lowering;

  FunkToplevel(Strategy strategy) {
    lowering = new EntryLowering(strategy);
  }

  @Override
  public Progress parse(Source text, Diagnostics diagnostics) {
    EntryParser.parse(text, diagnostics);
    return Progress.after(diagnostics);
  }

  @Override
  public Checked check(Entry entry, Diagnostics diagnostics) {
    EntryParser.Entry parsed = EntryParser.parse(entry.source(), diagnostics);
    EntryChecker.Result checked = checker.check(parsed, diagnostics);
    return new Checked(() -> lowering.lower(entry.unitName(), checked), checked.keep());
  }

  @Override
  public Collection<String> names() {
    return checker.names();
  }
}
