package penta.cli;

import java.util.concurrent.TimeUnit;
import penta.runtime.Stopped;
import penta.testing.Suite;
import penta.testing.TextReport;
import penta.testing.Verdict;

/** Shows failures as they come, and below them a line that counts, if there is a terminal. */
final class TestProgress implements Suite.Listener {
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Reporter reporter;
  private final Format format;
  private final boolean hasTerminal;
  private int failed;
  private int shownLength;
  private long shownAt;

  TestProgress(Host host, Format format) {
    this.reporter = new Reporter(host);
    this.format = format;
    this.hasTerminal = host.kind() == Host.Kind.TERMINAL;
  }

  @Override
  public void judged(Verdict verdict) {
    failed += verdict.kind() == Verdict.Kind.FAILED ? 1 : 0;
    String text = TextReport.of(verdict);
    if (format == Format.TEXT && !text.isEmpty()) {
      erase();
      if (!reporter.answer(text)) {
        throw new Stopped(Stopped.Reason.CLOSED_PIPE);
      }
    }
  }

  @Override
  public void progressed(int done, int total) {
    if (hasTerminal && (shownLength == 0 || System.nanoTime() - shownAt > REDRAW_NANOS)) {
      String line =
          done + " of " + total + " cases" + (failed > 0 ? ", " + failed + " failed" : "");
      reporter.complain("\r" + line);
      shownLength = line.length();
      shownAt = System.nanoTime();
    }
  }

  void erase() {
    if (shownLength > 0) {
      reporter.complain("\r" + " ".repeat(shownLength) + "\r");
      shownLength = 0;
    }
  }
}
