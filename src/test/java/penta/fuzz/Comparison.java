package penta.fuzz;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penta.cases.Case;

/** Runs the random programs of one language on several engines, and keeps count. */
final class Comparison {
  private final RandomPrograms programs;
  private final List<Engine> engines;
  private final Map<String, Integer> runsByEngine = new LinkedHashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private int failingPrograms;

  /** A program on which an engine threw an exception, or departed from the first. */
  record Fault(long seed, Case program, String story) {
    @Override
    public String toString() {
      return "seed " + seed + ": " + story + "\n" + program.source().text();
    }
  }

  Comparison(RandomPrograms programs, List<Engine> engines) {
    this.programs = programs;
    this.engines = engines;
  }

  void run(long seed) {
    Case program = programs.generate(new Dice(seed));
    Engine engine = engines.getFirst();
    try {
      Behaviour expected = play(engine, program);
      failingPrograms += expected.failure().isPresent() ? 1 : 0;
      for (Engine other : engines.subList(1, engines.size())) {
        engine = other;
        if (seed % other.stride() == 0) {
          verify(expected, play(other, program));
        }
      }
    } catch (RuntimeException | Error thrown) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      faults.add(new Fault(seed, program, "on the engine `" + engine.name() + "`, " + trace));
    }
  }

  List<Fault> faults() {
    return Collections.unmodifiableList(faults);
  }

  Map<String, Integer> runsByEngine() {
    return Collections.unmodifiableMap(runsByEngine);
  }

  /** Returns how many of the programs ended in a run-time error. */
  int failingPrograms() {
    return failingPrograms;
  }

  private Behaviour play(Engine engine, Case program) {
    runsByEngine.merge(engine.name(), 1, Integer::sum);
    return engine.runner().apply(program);
  }

  private static void verify(Behaviour expected, Behaviour found) {
    if (!found.agreesWith(expected)) {
      throw new AssertionError("expected\n" + expected + "\nbut found\n" + found);
    }
  }
}
