package penta.lang.langlang;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.lang.Language;
import penta.lang.Options;
import penta.lang.Toplevel;
import penta.lang.langlang.check.Checker;
import penta.lang.langlang.lower.Lowering;
import penta.lang.langlang.syntax.Expr;
import penta.lang.langlang.syntax.Parser;
import penta.source.Source;

/** The front end of LangLang. */
public final class LangLang implements Language {
  @Override
  public String name() {
    return "langlang";
  }

  @Override
  public List<String> extensions() {
    return List.of(".spl");
  }

  @Override
  public Checked check(Source source, Options options, Diagnostics diagnostics) {
    List<Expr> statements = Parser.parse(source, diagnostics);
    Checker.check(statements, diagnostics);
    return notes -> Lowering.lower(statements, notes);
  }

  @Override
  public Optional<Toplevel> toplevel(Options options) {
    return Optional.of(new LangLangToplevel());
  }
}
