package penta.lang.funk.check;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** A checked statement. */
public sealed interface Statement {
  record Block(List<Statement> statements) implements Statement {}

  /** A statement, and the place where a debugger stops before it. */
  record At(Span span, Statement statement) implements Statement {}

  /**
   * An assignment or a declaration, with one value for each target.
   *
   * @param sizes those in the type of a {@code var}, which each of the values must have
   */
  record Assign(List<Target> targets, List<Term.Size> sizes, List<Term> values)
      implements Statement {}

  /** A call whose result, if any, is dropped. */
  record Evaluate(Term call) implements Statement {}

  record Print(List<Term> arguments, Span span) implements Statement {}

  record Break() implements Statement {}

  record Return(Optional<Term> value) implements Statement {}

  record If(Term condition, Statement then, Statement otherwise) implements Statement {}

  /** The {@code head} is the condition or, if there is none, the body's closing brace. */
  record Loop(Optional<Term> condition, Statement body, Statement step, boolean hasBreak, Span head)
      implements Statement {}

  /** Where a value goes, and whether the variable begins to exist there. */
  record Target(Term.Path path, boolean declares) {}

  /** Tells whether control certainly never gets past this statement, by the language's rule. */
  default boolean terminates() {
    return switch (this) {
      case Return _ -> true;
      case At at -> at.statement().terminates();
      case Block(List<Statement> statements) -> anyTerminates(statements);
      case If(_, Statement then, Statement otherwise) ->
          then.terminates() && otherwise.terminates();
      case Loop loop -> loop.condition().isEmpty() && !loop.hasBreak();
      case Assign _, Evaluate _, Print _, Break _ -> false;
    };
  }

  private static boolean anyTerminates(List<Statement> statements) {
    for (Statement statement : statements) {
      if (statement.terminates()) {
        return true;
      }
    }
    return false;
  }
}
