package penta.ir;

/** A place that holds a value. A variable is equal only to itself; its name is for people. */
public abstract sealed class Variable {
  private final String name;
  private final Type type;

  private Variable(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  public final String name() {
    return name;
  }

  public final Type type() {
    return type;
  }

  @Override
  public final String toString() {
    return name;
  }

  /** A parameter of a function, or a variable that a {@link Node.Declare} introduces. */
  public static final class Local extends Variable {
    public Local(String name, Type type) {
      super(name, type);
    }
  }

  /**
   * A variable of one unit that lasts for a whole run. It starts as zero, false or null, except
   * that a dynamic one must be stored before it is loaded.
   */
  public static final class Global extends Variable {
    public Global(String name, Type type) {
      super(name, type);
    }
  }
}
