package penta.lang.lama.engine;

import org.jspecify.annotations.Nullable;
import penta.source.Span;

/** One call in progress. Its fields are open, because the engines touch them at every step. */
public class Frame {
  /** The arguments, then the locals, then whatever else the engine keeps. */
  public Object[] slots;

  /** The running closure's own values, so that an assignment to one outlasts the call. */
  public Object[] captured;

  /** The operation that is under way, which an error will point at. */
  public Span position;

  public final Procedure procedure;

  /** How many tail calls in a row led here; see {@link penta.runtime.TailCalls}. */
  public final int chain;

  @Nullable Frame caller;

  /** The size of the stack up to and with this frame, in words. */
  int height;

  /** Whether the call came from Java code, such as the library's, and not from {@link #caller}. */
  boolean isEntry;

  public Frame(FunctionValue callee, Object[] slots, int chain) {
    this.slots = slots;
    this.captured = callee.captured;
    this.procedure = callee.procedure;
    this.position = procedure.signature().span();
    this.chain = chain;
  }
}
