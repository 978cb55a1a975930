package penta.lang.tiny.check;

import penta.lang.tiny.syntax.Expr.Name;

/** What a name stands for. */
sealed interface Binding {
  /** Returns the name where it is defined. */
  Name name();

  record Variable(Name name) implements Binding {}

  record Function(Name name, int arity) implements Binding {}
}
