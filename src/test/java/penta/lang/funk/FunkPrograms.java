package penta.lang.funk;

import java.util.List;
import penta.cases.Case;
import penta.fuzz.Behaviour;
import penta.fuzz.Dice;
import penta.fuzz.Engine;
import penta.fuzz.RandomPrograms;
import penta.lang.Options;
import penta.lang.funk.lower.Strategy;
import penta.pipeline.Compilation;
import penta.pipeline.Optimization;
import penta.pipeline.Pipeline;
import penta.source.Source;

/** Random Funk programs. Neither eliding copies nor running blocks in parallel may show. */
public final class FunkPrograms implements RandomPrograms {
  /** Users cannot choose a strategy, so the other two only serve to narrow a fault down. */
  private static final int STRATEGY_STRIDE = 10;

  @Override
  public String language() {
    return "funk";
  }

  @Override
  public Case generate(Dice dice) {
    return new Case(Source.of("random.funk", new FunkWriter(dice).program()), Options.DEFAULT, "");
  }

  @Override
  public List<Engine> engines() {
    return List.of(
        Engine.PLAIN,
        Engine.OPTIMISED,
        new Engine("naive", NaiveInterpreter::run),
        withStrategy("serial", new Strategy(true, false)),
        withStrategy("copying", new Strategy(false, true)));
  }

  private static Engine withStrategy(String name, Strategy strategy) {
    Funk funk = new Funk(strategy);
    return new Engine(
        name,
        STRATEGY_STRIDE,
        program -> {
          Compilation compilation = Pipeline.check(funk, program.source(), program.options());
          return Behaviour.of(program.play(compilation, Optimization.FULL));
        });
  }
}
