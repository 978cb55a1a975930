package penta.lang.langlang;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.diagnostic.Diagnostics;
import penta.ir.Variable.Global;
import penta.lang.Toplevel;
import penta.lang.langlang.check.Checker;
import penta.lang.langlang.lower.Lowering;
import penta.lang.langlang.syntax.Expr;
import penta.lang.langlang.syntax.Parser;
import penta.source.Source;

/** A session of LangLang: the type of each name, and the global that has its value. */
final class LangLangToplevel implements Toplevel {
  private final Map<String, Checker.Binding> bindings = new HashMap<>();
  private Map<String, Global> places = Map.of();

  @Override
  public Progress parse(Source text, Diagnostics diagnostics) {
    Parser.parseEntry(text, diagnostics);
    return Progress.after(diagnostics);
  }

  @Override
  public Checked check(Entry entry, Diagnostics diagnostics) {
    List<Expr> statements = Parser.parseEntry(entry.source(), diagnostics);
    Map<String, Checker.Binding> assigned = Checker.checkEntry(statements, bindings, diagnostics);
    Map<String, Global> newPlaces = new HashMap<>(places);
    return new Checked(
        () -> Lowering.lowerEntry(entry, statements, newPlaces),
        () -> {
          bindings.putAll(assigned);
          places = newPlaces;
        });
  }

  @Override
  public Collection<String> names() {
    return bindings.keySet();
  }
}
