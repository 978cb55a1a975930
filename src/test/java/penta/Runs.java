package penta;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import penta.runtime.ProgramThread;

/** Runs programs through the API, and keeps what they print. */
final class Runs {
  static final long MB = 1 << 20;

  private Runs() {}

  record Result(Outcome outcome, String out, String err) {
    Outcome.Status status() {
      return outcome.status();
    }

    Diagnostic error() {
      return outcome.diagnostics().getFirst();
    }
  }

  static Program lama(String source) {
    return new Pentaglot().of("test.lama", source);
  }

  static InputStream typed(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  static Result play(Program program, Run run) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Outcome outcome = program.run(run.withOutput(out).withErrorOutput(err));
    return new Result(outcome, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<Thread> programThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(ProgramThread.class::isInstance)
        .toList();
  }
}
