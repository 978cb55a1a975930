package penta.lang.fortyone;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.index.Glossary;
import penta.lang.Language;
import penta.lang.Options;
import penta.lang.Toplevel;
import penta.lang.fortyone.check.CheckedProgram;
import penta.lang.fortyone.check.Checker;
import penta.lang.fortyone.check.Descriptions;
import penta.lang.fortyone.lower.Lowering;
import penta.lang.fortyone.syntax.Parser;
import penta.source.Source;

/** The front end of 41++. */
public final class FortyOne implements Language {
  @Override
  public String name() {
    return "fortyone";
  }

  @Override
  public List<String> extensions() {
    return List.of(".41pp", ".41++");
  }

  @Override
  public Glossary glossary() {
    return Language.super.glossary().with(Descriptions.BUILTINS);
  }

  @Override
  public Checked check(Source source, Options options, Diagnostics diagnostics) {
    CheckedProgram program = Checker.check(Parser.parse(source, diagnostics), diagnostics);
    return notes -> Lowering.lower(program, notes);
  }

  @Override
  public Optional<Toplevel> toplevel(Options options) {
    return Optional.of(new FortyOneToplevel());
  }
}
