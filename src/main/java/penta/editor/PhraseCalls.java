package penta.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.editor.Calls.Call;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Lexeme;
import penta.index.Occurrence;

/** Finds the phrase that a cursor is in: one that the checker has read, or the start of one. */
final class PhraseCalls {
  private static final String GAP = "_";

  /** More words than any name has. It bounds the work in a sentence of any length. */
  private static final int LONGEST = 40;

  private final List<String> shape = new ArrayList<>();
  private int start;

  /** Reads back to the start of the sentence or group. Each run of values becomes one gap. */
  private PhraseCalls(Index index, int offset) {
    int depth = 0;
    for (Lexeme lexeme : index.lexemes().before(offset).reversed()) {
      depth += lexeme.closesBracket() ? 1 : 0;
      boolean isWord = depth == 0 && Wording.isWord(lexeme);
      if (shape.size() == LONGEST
          || (depth == 0 && !isWord && lexeme.kind() == Lexeme.Kind.PUNCTUATION)) {
        start = lexeme.end();
        break;
      }
      if (isWord) {
        shape.addFirst(lexeme.text());
      } else if (lexeme.kind() != Lexeme.Kind.COMMENT
          && (shape.isEmpty() || !shape.getFirst().equals(GAP))) {
        shape.addFirst(GAP);
      }
      depth -= lexeme.opensBracket() ? 1 : 0;
    }
  }

  static List<Call> at(Index index, int offset) {
    PhraseCalls typed = new PhraseCalls(index, offset);
    Optional<Occurrence> read =
        index.occurrences().stream()
            .filter(
                each ->
                    isCall(each)
                        && each.extent().start() <= offset
                        && offset <= each.extent().end())
            .max(Comparator.comparingInt(each -> each.extent().start()));
    boolean isInnermost = read.isPresent() && read.get().extent().start() >= typed.start;
    List<Call> begun = isInnermost ? List.of() : typed.begun(index.visibleAt(offset));
    return begun.isEmpty() ? read.map(each -> callOf(each, offset)).stream().toList() : begun;
  }

  private static boolean isCall(Occurrence occurrence) {
    return occurrence.entity().isPhrase()
        && occurrence.entity().kind() != Entity.Kind.OPERATOR
        && occurrence.role() != Occurrence.Role.DEFINITION
        && !occurrence.arguments().isEmpty();
  }

  private static Call callOf(Occurrence phrase, int offset) {
    int passed = (int) phrase.arguments().stream().filter(each -> each.end() < offset).count();
    return new Call(phrase.entity(), Math.min(passed, phrase.arguments().size() - 1));
  }

  /** Returns the phrases that start with the most of what has been typed last. */
  private List<Call> begun(List<Entity> visible) {
    Map<Entity, List<String>> shapes = new LinkedHashMap<>();
    for (Entity entity : visible) {
      if (entity.isPhrase() && !entity.synopsis().parameters().isEmpty()) {
        shapes.put(entity, shapeOf(Wording.of(entity)));
      }
    }
    List<Call> calls = new ArrayList<>();
    for (int first = 0; first < shape.size() && calls.isEmpty(); first++) {
      List<String> typed = shape.subList(first, shape.size());
      int gaps = Collections.frequency(typed, GAP);
      int parameter = typed.getLast().equals(GAP) ? gaps - 1 : gaps;
      shapes.forEach(
          (entity, whole) -> {
            if (gaps < typed.size() && Collections.indexOfSubList(whole, typed) == 0) {
              int last = entity.synopsis().parameters().size() - 1;
              calls.add(new Call(entity, Math.min(parameter, last)));
            }
          });
    }
    return calls;
  }

  private static List<String> shapeOf(Wording wording) {
    String spaced = String.join(" " + GAP + " ", wording.runs()).replace(",", " ,");
    return List.of(spaced.strip().split(" +", -1));
  }
}
