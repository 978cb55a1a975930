package penta.fuzz;

import java.util.function.Function;
import penta.cases.Case;
import penta.pipeline.Optimization;

/**
 * One way to run a program.
 *
 * @param stride it runs one program in so many, to save time
 */
public record Engine(String name, int stride, Function<Case, Behaviour> runner) {
  public static final Engine PLAIN =
      new Engine("plain", program -> Behaviour.of(program.play(Optimization.NONE)));
  public static final Engine OPTIMISED =
      new Engine("optimised", program -> Behaviour.of(program.play(Optimization.FULL)));

  public Engine(String name, Function<Case, Behaviour> runner) {
    this(name, 1, runner);
  }
}
