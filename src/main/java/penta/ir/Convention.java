package penta.ir;

import penta.runtime.Closure;

/** How the arguments of a call reach the code of a closure. */
public sealed interface Convention {
  Convention TYPED = new Typed(Closure.class);
  Convention VARIADIC = new Variadic();

  /** The closure has a {@link Type.Closure} type with this base, so every call fits. */
  record Typed(Class<? extends Closure> base) implements Convention {}

  /**
   * The closure is a {@code FUNCTION} with {@code arity} parameters. A call with fewer arguments
   * fails. So does one with more, unless they may be dropped.
   */
  record Counted(int arity, boolean allowsSurplus) implements Convention {}

  /** The closure is a {@code FUNCTION} whose code takes one array of all the arguments. */
  record Variadic() implements Convention {}
}
