package penta.lang.conlanglang.check;

/**
 * One read of a variable.
 *
 * <p>A block that assigns an outer name has its own variable from its very start. So which variable
 * is read is only settled at the end of the blocks around the read.
 */
public final class Use {
  final Routine routine;
  final int offset;
  Variable variable;

  Use(Variable variable, Routine routine, int offset) {
    this.variable = variable;
    this.routine = routine;
    this.offset = offset;
  }

  public Variable variable() {
    return variable;
  }
}
