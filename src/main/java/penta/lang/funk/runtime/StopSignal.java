package penta.lang.funk.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import penta.runtime.Execution;

/**
 * Ends the threads that are still running when a block has failed, even in an endless loop.
 *
 * <p>Loops and calls test the signal. It is a call site that is never called: HotSpot takes the
 * target of a constant call site for a constant, and throws away the compiled code when the target
 * changes. So the test costs nothing, and does not keep a loop from being optimised.
 */
public final class StopSignal {
  private static final MethodHandle GO = MethodHandles.identity(Object.class);

  private static final Execution.Slot<MutableCallSite> SIGNAL =
      new Execution.Slot<>(MutableCallSite.class, () -> new MutableCallSite(GO));

  private StopSignal() {}

  /** Unwinds a thread whose work comes after a failure. It is never reported. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
      super(null, null, false, false);
    }
  }

  /** Returns the signal of the current run, for compiled code to keep as a constant. */
  public static MutableCallSite signal() {
    return SIGNAL.get();
  }

  public static void poll(MutableCallSite signal) {
    if (signal.getTarget() != GO) {
      throw new Stopped();
    }
  }

  static void raise() {
    MutableCallSite signal = signal();
    signal.setTarget(MethodHandles.filterReturnValue(GO, GO));
    MutableCallSite.syncAll(new MutableCallSite[] {signal});
  }
}
