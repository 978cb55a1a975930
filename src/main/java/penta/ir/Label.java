package penta.ir;

/** The end of a {@link Node.Block}, and the type of the value that arrives there. */
public final class Label {
  private final String name;
  private final Type type;

  public Label(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  @Override
  public String toString() {
    return name;
  }
}
