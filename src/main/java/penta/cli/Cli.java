package penta.cli;

import java.util.List;
import penta.Run;
import penta.pipeline.TooLarge;

/** Carries out one command line, and turns every way that it can end into an exit status. */
public final class Cli {
  private final Host host;

  public Cli(Host host) {
    this.host = host;
  }

  /** Returns the exit status. */
  public int execute(List<String> arguments) {
    try {
      return dispatch(arguments).code();
    } catch (UsageException problem) {
      new Reporter(host).usage(problem);
      return ExitStatus.USAGE.code();
    } catch (TooLarge refusal) {
      new Reporter(host).usage(new UsageException(refusal.title()));
      return ExitStatus.SOURCE_ERRORS.code();
    } catch (RuntimeException | Error fault) {
      new Reporter(host).fault(fault);
      return ExitStatus.INTERNAL_FAULT.code();
    }
  }

  private ExitStatus dispatch(List<String> arguments) {
    if (isPlainRun(arguments)) {
      List<String> command = arguments.subList(1, arguments.size());
      return new Runner(host).run(SourceOptions.DEFAULT, new Run(), command);
    }
    return Syntax.execute(arguments, host);
  }

  /**
   * {@code run FILE [ARG...]} needs no parser, and starting one costs more than a small program.
   */
  private static boolean isPlainRun(List<String> arguments) {
    return arguments.size() > 1
        && arguments.getFirst().equals("run")
        && !arguments.get(1).startsWith("-");
  }
}
