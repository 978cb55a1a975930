package penta.lang.lama.check;

import java.util.Optional;

/** What a scope defines. An operator is a function whose name is its spelling. */
public sealed interface Definition {
  Symbol symbol();

  record Variable(Symbol.Variable symbol, Optional<Term> initializer) implements Definition {}

  record Function(Symbol.Function symbol, Routine routine) implements Definition {}
}
