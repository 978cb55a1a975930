package penta.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;

/**
 * Lets one thread stop another, even in an endless loop.
 *
 * <p>Loops and calls test the signal. It is a call site that is never called: HotSpot takes the
 * target of a constant call site for a constant, and throws away the compiled code when the target
 * changes. So the test costs nothing, and does not keep a loop from being optimised.
 *
 * <p>There is one signal for the whole JVM, because runs share the runtime's code. It only says
 * that some thread is wanted; while it is raised, each test asks its own {@link ProgramThread}.
 */
public final class StopSignal {
  private static final MethodHandle LOWERED = MethodHandles.identity(Object.class);
  private static final MutableCallSite SIGNAL = new MutableCallSite(LOWERED);

  /** How many calls of {@link #raise} have had no {@link #lower}. */
  private static int raisers;

  private StopSignal() {}

  /** A wait that ends when its thread is interrupted. */
  public interface Wait<T, X extends Exception> {
    T get() throws InterruptedException, X;
  }

  /** Throws {@link Stopped} if the calling thread is to stop. Any thread may call it. */
  public static void poll() {
    if (SIGNAL.getTarget() != LOWERED && Thread.currentThread() instanceof ProgramThread thread) {
      thread.attend();
    }
  }

  /** Waits on a program's thread, but throws {@link Stopped} as soon as that is to stop. */
  public static <T, X extends Exception> T await(Wait<T, X> wait) throws X {
    return ProgramThread.current().await(wait);
  }

  /** Tells whether the calling thread works for a run that relies on its polls. */
  public static boolean isWatched() {
    return Thread.currentThread() instanceof ProgramThread thread && thread.isWatched();
  }

  /**
   * Makes polls reliable in a JVM that was not started by Pentaglot. Under some collectors HotSpot
   * cannot take back the code of a counted loop until the loop ends, which may be minutes later.
   * There the signal is raised for good, and each poll reads a field.
   */
  public static void adaptToHost() {
    if (HostJvm.claimBlindLoops()) {
      raise();
    }
  }

  static synchronized void raise() {
    if (raisers++ == 0) {
      switchTo(MethodHandles.identity(String.class).asType(LOWERED.type()));
    }
  }

  static synchronized void lower() {
    if (--raisers == 0) {
      switchTo(LOWERED);
    }
  }

  private static void switchTo(MethodHandle target) {
    SIGNAL.setTarget(target);
    MutableCallSite.syncAll(new MutableCallSite[] {SIGNAL});
  }
}
