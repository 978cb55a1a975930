package penta.lang.fortyone.check;

import penta.source.Span;

/** A variable or a parameter. Equal only to itself. */
public final class Variable {
  private final String name;
  private final ValueType type;
  private final Span definition;

  Variable(String name, ValueType type, Span definition) {
    this.name = name;
    this.type = type;
    this.definition = definition;
  }

  public String name() {
    return name;
  }

  public ValueType type() {
    return type;
  }

  public Span definition() {
    return definition;
  }
}
