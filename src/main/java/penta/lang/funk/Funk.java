package penta.lang.funk;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.lang.Language;
import penta.lang.Options;
import penta.lang.Toplevel;
import penta.lang.funk.check.CheckedProgram;
import penta.lang.funk.check.Checker;
import penta.lang.funk.lower.Lowering;
import penta.lang.funk.lower.Strategy;
import penta.lang.funk.syntax.Parser;
import penta.source.Source;

/** The Funk front end. */
public final class Funk implements Language {
  private final Strategy strategy;

  public Funk() {
    this(Strategy.FASTEST);
  }

  Funk(Strategy strategy) {
    this.strategy = strategy;
  }

  @Override
  public String name() {
    return "funk";
  }

  @Override
  public List<String> extensions() {
    return List.of(".funk");
  }

  @Override
  public Checked check(Source source, Options options, Diagnostics diagnostics) {
    CheckedProgram program = Checker.check(source, Parser.parse(source, diagnostics), diagnostics);
    return notes -> Lowering.lower(program, strategy, notes);
  }

  @Override
  public Optional<Toplevel> toplevel(Options options) {
    return Optional.of(new FunkToplevel(strategy));
  }
}
