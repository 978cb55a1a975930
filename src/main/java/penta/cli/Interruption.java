package penta.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What happens on Ctrl-C, or on another signal that asks the process to end. The JVM runs this as a
 * shutdown hook, and afterwards exits with 128 plus the number of the signal.
 */
final class Interruption extends Thread {
  /** Longer than a run takes to give up on a program that does not stop. */
  private static final long PATIENCE_SECONDS = 5;

  private static final CountDownLatch REPORTED = new CountDownLatch(1);
  private static volatile boolean hasBegun;

  /** The thread that will stop its work and say so itself, if it is interrupted. */
  private static volatile @Nullable Thread listener;

  private final Host host;

  private Interruption(Host host) {
    super("interruption");
    this.host = host;
  }

  static void install(Host host) {
    Runtime.getRuntime().addShutdownHook(new Interruption(host));
  }

  /** From now on, a signal interrupts the calling thread and waits for it to reach the exit. */
  static void listen(Host host) {
    if (host.kind() != Host.Kind.EMBEDDED) {
      listener = Thread.currentThread();
    }
  }

  /** From now on a signal ends this process without a word, because another one reports it. */
  static void keepQuiet() {
    REPORTED.countDown();
  }

  /** If a signal has come, lets the JVM end in its own way, and tells so. */
  static boolean takesOver() {
    REPORTED.countDown();
    return hasBegun;
  }

  @Override
  public void run() {
    begin();
    Thread working = listener;
    if (REPORTED.getCount() == 0) {
      return;
    }
    if (working == null) {
      new Reporter(host).complain("error: interrupted\n");
      return;
    }
    working.interrupt();
    try {
      REPORTED.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
  }

  private static void begin() {
    hasBegun = true;
  }
}
