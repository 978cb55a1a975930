package penta.lang.conlanglang.check;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A function literal that has code of its own, or the main program. */
public final class Routine {
  private final String name;
  private final @Nullable Routine enclosing;
  private final Set<Variable> free = new LinkedHashSet<>();
  private boolean isValue;

  Routine(String name, @Nullable Routine enclosing) {
    this.name = name;
    this.enclosing = enclosing;
  }

  /** Returns the name that run-time errors show. */
  public String name() {
    return name;
  }

  /** Returns the variables of other routines that it reads, itself or in the routines within it. */
  public Set<Variable> free() {
    return Collections.unmodifiableSet(free);
  }

  /** Tells whether the function is ever treated as a value, and not just called by its name. */
  public boolean isValue() {
    return isValue;
  }

  void useAsValue() {
    isValue = true;
  }

  /** Notes a read of a variable that belongs to this routine or to one around it. */
  void reads(Variable variable) {
    if (variable.frame().routine() != this && free.add(variable) && enclosing != null) {
      enclosing.reads(variable);
    }
  }
}
