package penta.debug;

import penta.runtime.Closure;

/** The primitives by which an instrumented program reports to its {@link Debugger}. */
public final class Probes {
  /** So many tail calls in a row stay on the stack, for people to see and to step over. */
  static final int MOST_TAIL_CALLERS = 100;

  private Probes() {}

  public static Frame enter(String function, Closure reader) {
    return Debugger.current().enter(function, reader);
  }

  public static void leave(Frame frame) {
    frame.debugger.leave(frame);
  }

  /** A statement is about to run. */
  public static void step(Frame frame, int site) {
    frame.debugger.step(frame, site);
  }

  /** An operation that can call or fail has its operands. */
  public static void perform(Frame frame, int site) {
    frame.moveTo(frame.debugger.map().site(site));
  }

  /** A call that the source does not show has its arguments. */
  public static void stepAside(Frame frame) {
    frame.isAside = true;
  }

  public static void defineGlobal(Frame frame, int variable) {
    frame.debugger.defineGlobal(frame, variable);
  }

  /**
   * Tells whether a tail call is to be made as an ordinary one. If not, the chain has grown long,
   * and the frame gives way to its callee's.
   */
  public static boolean staysForTailCall(Frame frame) {
    frame.isInTailCall = frame.tailCallers < MOST_TAIL_CALLERS;
    if (!frame.isInTailCall) {
      frame.debugger.pop(frame);
    }
    return frame.isInTailCall;
  }
}
