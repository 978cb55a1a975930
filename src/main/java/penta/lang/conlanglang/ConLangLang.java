package penta.lang.conlanglang;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.lang.Language;
import penta.lang.Options;
import penta.lang.Toplevel;
import penta.lang.conlanglang.check.Checker;
import penta.lang.conlanglang.check.Term;
import penta.lang.conlanglang.lower.Lowering;
import penta.lang.conlanglang.syntax.Parser;
import penta.source.Source;

/** The front end of ConLangLang. */
public final class ConLangLang implements Language {
  @Override
  public String name() {
    return "conlanglang";
  }

  @Override
  public List<String> extensions() {
    return List.of(".cll");
  }

  @Override
  public Checked check(Source source, Options options, Diagnostics diagnostics) {
    Term.Block program = Checker.check(Parser.parse(source, diagnostics), diagnostics);
    return notes -> Lowering.lower(program, notes);
  }

  @Override
  public Optional<Toplevel> toplevel(Options options) {
    return Optional.of(new ConLangLangToplevel());
  }
}
