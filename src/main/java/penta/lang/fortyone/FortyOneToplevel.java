package penta.lang.fortyone;

import java.util.Collection;
import java.util.Set;
import penta.diagnostic.Diagnostics;
import penta.lang.Toplevel;
import penta.lang.fortyone.check.EntryChecker;
import penta.lang.fortyone.lower.EntryLowering;
import penta.lang.fortyone.syntax.Parser;
import penta.lang.fortyone.syntax.Script;
import penta.source.Source;

/** A session of 41++. An entry is like a program that inherits from those before it. */
final class FortyOneToplevel implements Toplevel {
  private final EntryChecker checker = new EntryChecker();
  private final EntryLowering lowering = new EntryLowering();
  private Set<String> patternWords = Set.of();

  @Override
  public Progress parse(Source text, Diagnostics diagnostics) {
    Parser.Entry parsed = Parser.parseEntry(text, patternWords, diagnostics);
    if (parsed.isCutShort()) {
      return Progress.UNFINISHED;
    }
    boolean mayGoOn = parsed.mayGoOn() && !diagnostics.hasErrors();
    return mayGoOn ? Progress.EXTENSIBLE : Progress.after(diagnostics);
  }

  @Override
  public boolean isContinued(String text, String line) {
    return outermostParts(text + line) == outermostParts(text);
  }

  private int outermostParts(String text) {
    Script script =
        Parser.parseEntry(Source.of("", text), patternWords, new Diagnostics()).script();
    return script.structures().size() + script.functions().size() + script.statements().size();
  }

  @Override
  public Checked check(Entry entry, Diagnostics diagnostics) {
    Parser.Entry parsed = Parser.parseEntry(entry.source(), patternWords, diagnostics);
    EntryChecker.Result checked = checker.check(parsed.script(), entry.showsValue(), diagnostics);
    return new Checked(
        () -> lowering.lower(entry.unitName(), checked.program()),
        () -> {
          patternWords = parsed.patternWords();
          checked.keep().run();
          lowering.keep();
        });
  }

  @Override
  public Collection<String> names() {
    return checker.names();
  }
}
