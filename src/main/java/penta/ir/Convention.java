package penta.ir;

import penta.runtime.Closure;

/** How the arguments of a call reach the code of a closure. */
public sealed interface Convention {
  Convention TYPED = new Typed(Closure.class);
  Convention VARIADIC = new Variadic();

  /** The closure has a {@link Type.Closure} type with this base, so every call fits. */
  record Typed(Class<? extends Closure> base) implements Convention {}

  /**
   * The closure is a {@code FUNCTION} with {@code arity} parameters. A call with fewer than {@code
   * required} arguments fails; those that it may leave out are the integer 0. A call with more than
   * {@code arity} fails too, unless they may be dropped.
   */
  record Counted(int arity, int required, boolean allowsSurplus) implements Convention {
    public Counted(int arity, boolean allowsSurplus) {
      this(arity, arity, allowsSurplus);
    }
  }

  /** The closure is a {@code FUNCTION} whose code takes one array of all the arguments. */
  record Variadic() implements Convention {}
}
