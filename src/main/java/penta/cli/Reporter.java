package penta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Printable;
import penta.diagnostic.TextRenderer;
import penta.runtime.Pipes;

/** Writes all that Pentaglot itself has to say, in UTF-8 whatever the locale. */
public final class Reporter {
  private final Host host;

  public Reporter(Host host) {
    this.host = host;
  }

  /** Writes what a command was asked for to standard output. Tells whether that is still read. */
  public boolean answer(String text) {
    try {
      host.out().write(text.getBytes(UTF_8));
      host.out().flush();
      return true;
    } catch (IOException problem) {
      if (Pipes.isClosedPipe(problem)) {
        return false;
      }
      throw new UsageException("cannot write the output: " + problem.getMessage());
    }
  }

  public void diagnostics(List<Diagnostic> diagnostics) {
    complain(TextRenderer.render(diagnostics, host.errorStyle()));
  }

  public void usage(UsageException problem) {
    String help = problem.help().map(text -> "  = help: " + Printable.of(text) + "\n").orElse("");
    complain("error: " + Printable.of(problem.title()) + "\n" + help);
  }

  public void fault(Throwable fault) {
    complain(
        "internal error: a fault in Pentaglot ("
            + fault.getClass().getSimpleName()
            + "); please report it on the project's issue tracker,"
            + " with the program and what PENTA_DEBUG=1 prints\n");
    if (!host.variable("PENTA_DEBUG").orElse("0").equals("0")) {
      StringWriter trace = new StringWriter();
      fault.printStackTrace(new PrintWriter(trace));
      complain(trace.toString());
    }
  }

  /** Writes to standard error. If that fails there is nowhere to say so, and the status remains. */
  public void complain(String text) {
    PrintStream err = new PrintStream(host.err(), false, UTF_8);
    err.print(text);
    err.flush();
  }
}
