package penta.index;

import java.util.ArrayList;
import java.util.List;
import penta.source.Span;

/**
 * One mention of an entity.
 *
 * @param words the tokens that spell it: one, unless it is a phrase
 * @param arguments those of a call, where brackets and commas are not enough to tell them
 */
public record Occurrence(Entity entity, Role role, List<Span> words, List<Span> arguments) {
  /** What the mention does. */
  public enum Role {
    DEFINITION,
    READ,
    WRITE,
    /**
     * A name in code that the checker could not read, taken for the visible one of its spelling.
     */
    GUESS
  }

  /** Returns the span from the first word to the last. */
  public Span span() {
    return words.getFirst().to(words.getLast());
  }

  /** Returns the runs of words that no argument parts. */
  public List<Span> runs() {
    List<Span> runs = new ArrayList<>();
    for (Span word : words) {
      boolean isParted =
          runs.isEmpty()
              || arguments.stream()
                  .anyMatch(
                      each -> runs.getLast().end() <= each.start() && each.end() <= word.start());
      runs.add(isParted ? word : runs.removeLast().to(word));
    }
    return runs;
  }

  /** Returns the span of the words and the arguments together. */
  public Span extent() {
    Span span = span();
    if (arguments.isEmpty()) {
      return span;
    }
    int start = Math.min(span.start(), arguments.getFirst().start());
    return span.source().span(start, Math.max(span.end(), arguments.getLast().end()));
  }
}
