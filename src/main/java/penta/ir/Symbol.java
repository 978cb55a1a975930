package penta.ir;

import java.util.List;
import penta.ir.Type.Signature;

/** Stands for a function in calls, which may come before its body exists. Equal only to itself. */
public final class Symbol {
  private final String name;
  private final Signature signature;
  private final Linkage linkage;
  private Symbol original = this;

  /** Makes a symbol whose {@code name} is the one that run-time errors show. */
  public Symbol(String name, List<Type> parameters, Type result, Linkage linkage) {
    this.name = name;
    this.signature = new Signature(List.copyOf(parameters), result);
    this.linkage = linkage;
  }

  public String name() {
    return name;
  }

  public List<Type> parameters() {
    return signature.parameters();
  }

  public Type result() {
    return signature.result();
  }

  public Linkage linkage() {
    return linkage;
  }

  /** Returns another symbol, for the same function with other parameters. */
  public Symbol withParameters(List<Type> parameters) {
    Symbol changed = new Symbol(name, parameters, result(), linkage);
    changed.original = original;
    return changed;
  }

  /** Returns the symbol that the function had before any {@link #withParameters}. */
  public Symbol original() {
    return original;
  }

  @Override
  public String toString() {
    return name;
  }
}
