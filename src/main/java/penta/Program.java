package penta;

import java.util.List;
import penta.Outcome.Status;
import penta.pipeline.Ending;
import penta.pipeline.Executable;
import penta.pipeline.Stages;
import penta.pipeline.TooLarge;
import penta.runtime.StopSignal;
import penta.runtime.Stopped;

/**
 * A program in one of the languages. It is checked and compiled once, when that is first needed,
 * and can then run any number of times, also at once. Runs share nothing, and the classes of a run
 * are unloaded after it.
 *
 * <p>To end a check or a run early, interrupt the thread that called it. The outcome is then {@link
 * Status#INTERRUPTED}, and the thread stays interrupted.
 */
public final class Program {
  private final Stages free;
  private final Stages sandboxed;

  Program(Stages stages) {
    this.free = stages;
    this.sandboxed = stages.withSandbox();
  }

  /**
   * Finds the program's errors and warnings, and runs nothing.
   *
   * @return {@link Status#SUCCESS} with the warnings, or {@link Status#REJECTED} with both
   */
  public Outcome check() {
    return check(new Run());
  }

  /**
   * Finds the errors and warnings that a run would, in its sandbox and within its time.
   *
   * @param run the run, whose streams are not used
   * @return {@link Status#SUCCESS} with the warnings, {@link Status#REJECTED} with errors and
   *     warnings, or {@link Status#TIME_LIMIT}
   */
  public Outcome check(Run run) {
    try {
      return outcomeOf(stagesFor(run).check(run.limits()));
    } catch (Stopped stopped) {
      return outcomeOf(stagesFor(run).explain(stopped, run.limits()));
    } catch (TooLarge refusal) {
      return outcomeOf(refusal);
    }
  }

  /**
   * Runs the program, unless it has errors, and waits for it to end. The program gets threads of
   * its own, with large stacks, so any thread may call this.
   *
   * @param run its streams, arguments and limits
   * @return how it ended; its output has been flushed in any case
   */
  public Outcome run(Run run) {
    Stages stages = stagesFor(run);
    if (!run.isWholeProcess()) {
      StopSignal.adaptToHost();
    }
    try {
      Stages.Findings findings = stages.check(run.limits());
      if (findings.hasErrors()) {
        return outcomeOf(findings);
      }
      Executable executable = stages.compile(run.polling(), run.limits());
      return outcomeOf(executable.run(run.newExecution(stages.source())));
    } catch (Stopped stopped) {
      return outcomeOf(stages.explain(stopped, run.limits()));
    } catch (TooLarge refusal) {
      return outcomeOf(refusal);
    }
  }

  /**
   * Returns the name that diagnostics give the program.
   *
   * @return its path as it was spelled, or the name that it was given
   */
  @Override
  public String toString() {
    return free.source().name();
  }

  private Stages stagesFor(Run run) {
    return run.limits().sandbox() ? sandboxed : free;
  }

  private Outcome outcomeOf(TooLarge refusal) {
    return new Outcome(Status.REJECTED, List.of(refusal.explain(free.source())));
  }

  private static Outcome outcomeOf(Stages.Findings findings) {
    Status status = findings.hasErrors() ? Status.REJECTED : Status.SUCCESS;
    return new Outcome(status, findings.diagnostics());
  }

  private static Outcome outcomeOf(Ending ending) {
    return switch (ending) {
      case Ending.Finished _ -> new Outcome(Status.SUCCESS, List.of());
      case Ending.Failed(var error) -> new Outcome(Status.FAILED, List.of(error));
      case Ending.Halted(var reason, var error) -> new Outcome(statusOf(reason), List.of(error));
    };
  }

  private static Status statusOf(Stopped.Reason reason) {
    return switch (reason) {
      case TIME -> Status.TIME_LIMIT;
      case MEMORY -> Status.MEMORY_LIMIT;
      case OUTPUT -> Status.OUTPUT_LIMIT;
      case INTERRUPT -> Status.INTERRUPTED;
      case CLOSED_PIPE -> Status.OUTPUT_CLOSED;
    };
  }
}
