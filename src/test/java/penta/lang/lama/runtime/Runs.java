package penta.lang.lama.runtime;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Failure;
import penta.runtime.ProgramThread;
import penta.source.Encoding;

/** Calls the runtime as a program would: on a program's thread, in a run of its own. */
final class Runs {
  private Runs() {}

  /** Returns what the work returns, once the run has ended. A failure is thrown on. */
  static <T> T under(Standard standard, Callable<T> work) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Execution run =
        new Execution(
            new Console(InputStream.nullInputStream(), nowhere, nowhere, false), List.of("test"));
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              Session.start(standard.number());
              try {
                return work.call();
              } finally {
                run.finish();
              }
            });
    new ProgramThread(run, task).start();
    try {
      return task.get();
    } catch (ExecutionException | InterruptedException problem) {
      throw problem.getCause() instanceof Failure failure
          ? failure
          : new IllegalStateException(problem);
    }
  }

  static <T> T run(Callable<T> work) {
    return under(Standard.V1_10, work);
  }

  static byte[] string(String text) {
    return Encoding.encode(text);
  }

  static String text(Object string) {
    return Encoding.decodeUtf8((byte[]) string);
  }
}
