package penta.lang.lama.engine;

import penta.runtime.Closure;

/** A closure of a function that an engine runs. The library calls it like a compiled one. */
public final class FunctionValue extends Closure {
  private static final Object[] NOTHING = {};

  final Procedure procedure;
  final Object[] captured;

  private FunctionValue(Procedure procedure, Object[] captured) {
    this.procedure = procedure;
    this.captured = captured;
  }

  /** Makes a closure that captures nothing. */
  public static FunctionValue of(Procedure procedure) {
    return new FunctionValue(procedure, NOTHING);
  }

  /** Makes a closure with copies of what some variables now hold. */
  public static FunctionValue capturing(Procedure procedure, Variable[] variables, Frame frame) {
    Object[] values = variables.length == 0 ? NOTHING : new Object[variables.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = variables[i].load(frame);
    }
    return new FunctionValue(procedure, values);
  }

  public Procedure procedure() {
    return procedure;
  }

  /** Lets a frame of the same function go on as a call of this closure, after a tail call. */
  public void takeOver(Frame frame, Object[] slots) {
    frame.captured = captured;
    frame.slots = slots;
  }

  @Override
  public Object apply(Object[] all, int chain) {
    return procedure.enter(this, procedure.slotsFor(all, 0, all.length), chain);
  }

  @Override
  public String name() {
    return procedure.signature().name();
  }

  @Override
  public String codeName() {
    return procedure.codeName();
  }

  @Override
  public int arity() {
    return procedure.arity();
  }

  @Override
  public int requiredArguments() {
    return procedure.requiredArguments();
  }

  @Override
  public boolean allowsSurplus() {
    return procedure.allowsSurplus();
  }

  @Override
  public Object[] captures() {
    return captured.clone();
  }

  @Override
  public void setCaptures(Object[] values) {
    System.arraycopy(values, 0, captured, 0, captured.length);
  }

  @Override
  protected Object clone() {
    return new FunctionValue(procedure, captured.clone());
  }
}
