package penta.lang.fortyone.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Whether full stops or semicolons parted those of a body is no longer known. */
public sealed interface Statement {
  Opening opening();

  /** An {@code If}. Its {@code otherwise} is empty if it has none. */
  record If(Opening opening, Phrase condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {}

  record While(Opening opening, Phrase condition, List<Statement> body) implements Statement {}

  record Do(Opening opening, List<Statement> body) implements Statement {}

  record Define(Opening opening, Phrase type, Name name, List<Initialiser> initialisers)
      implements Statement {}

  record Exit(Opening opening, @Nullable Phrase output) implements Statement {}

  record Run(Opening opening, Phrase phrase) implements Statement {}

  /** A call or an assignment. Only types can tell which a phrase that begins {@code Set} is. */
  record Perform(Opening opening, Phrase phrase) implements Statement {}

  /** Stands in for text that has been reported, and that seems to define these variables. */
  record Broken(Opening opening, List<Name> defined) implements Statement {}

  /** {@code a width of 3} */
  record Initialiser(Name field, Phrase value) {}
}
