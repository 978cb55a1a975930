package penta.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Lexeme;
import penta.index.Occurrence;
import penta.index.Synopsis;
import penta.source.Span;

/**
 * Finds the call that a cursor is in, for signature help. That is asked for while the call is
 * unfinished, when a parser may have made nothing of it, so the tokens count too.
 */
public final class Calls {
  /** Something that may be being called, and the parameter at the cursor, counted from 0. */
  public record Call(Entity callee, int parameter) {}

  private Calls() {}

  /** Returns the innermost call. There are several while a phrase could go on in several ways. */
  public static List<Call> at(Index index, int offset) {
    Optional<Call> parenthesised = inParentheses(index, offset);
    return parenthesised.isPresent() ? List.of(parenthesised.get()) : PhraseCalls.at(index, offset);
  }

  private static Optional<Call> inParentheses(Index index, int offset) {
    List<Lexeme> before = index.lexemes().before(offset);
    List<Lexeme> commas = new ArrayList<>();
    int depth = 0;
    for (int i = before.size() - 1; i > 0; i--) {
      Lexeme lexeme = before.get(i);
      if (lexeme.closesBracket()) {
        depth++;
      } else if (depth > 0) {
        depth -= lexeme.opensBracket() ? 1 : 0;
      } else if (lexeme.isPunctuation(",")) {
        commas.add(lexeme);
      } else if (lexeme.isPunctuation(";")) {
        break;
      } else if (lexeme.opensBracket()) {
        Optional<Occurrence> callee =
            index.occurrenceOf(before.get(i - 1)).filter(Calls::isCallable);
        if (lexeme.isPunctuation("(") && callee.isPresent()) {
          return Optional.of(new Call(callee.get().entity(), passed(callee.get(), commas)));
        }
        commas.clear();
      }
    }
    return Optional.empty();
  }

  private static boolean isCallable(Occurrence name) {
    Entity entity = name.entity();
    return name.role() != Occurrence.Role.DEFINITION
        && !entity.isPhrase()
        && entity.kind() != Entity.Kind.OPERATOR
        && (entity.kind() == Entity.Kind.FUNCTION || !entity.synopsis().parameters().isEmpty());
  }

  /** Counts the arguments before the name, and the commas that are in no argument. */
  private static int passed(Occurrence callee, List<Lexeme> commas) {
    int count = 0;
    for (Span argument : callee.arguments()) {
      count += argument.end() <= callee.span().start() ? 1 : 0;
    }
    for (Lexeme comma : commas) {
      boolean isInner =
          callee.arguments().stream()
              .anyMatch(each -> each.start() < comma.start() && comma.end() < each.end());
      count += isInner ? 0 : 1;
    }
    Synopsis synopsis = callee.entity().synopsis();
    List<Synopsis.Parameter> parameters = synopsis.parameters();
    boolean takesMore =
        !parameters.isEmpty() && synopsis.textOf(parameters.getLast()).endsWith("...");
    return takesMore ? Math.min(count, parameters.size() - 1) : count;
  }
}
