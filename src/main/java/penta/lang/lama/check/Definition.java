package penta.lang.lama.check;

import java.util.Optional;

/** What a scope defines. An operator is a function whose name is its spelling. */
public sealed interface Definition {
  Binding binding();

  record Variable(Binding.Variable binding, Optional<Term> initializer) implements Definition {}

  record Function(Binding.Function binding, Routine routine) implements Definition {}
}
