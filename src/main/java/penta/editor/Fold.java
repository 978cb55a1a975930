package penta.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import penta.index.Index;
import penta.index.Lexeme;
import penta.index.Occurrence;
import penta.source.Source;
import penta.source.Span;

/** Lines that an editor can hide behind the first of them. They count from 1. */
public record Fold(int firstLine, int lastLine, boolean isComment) {
  /** Returns the folds of brackets, comments, definitions and other constructs, one a line. */
  public static List<Fold> of(Index index) {
    List<Span> spans = new ArrayList<>(index.folds());
    for (Occurrence occurrence : index.occurrences()) {
      if (occurrence.role() == Occurrence.Role.DEFINITION) {
        occurrence.entity().definition().ifPresent(definition -> spans.add(definition.extent()));
      }
    }
    Deque<Lexeme> open = new ArrayDeque<>();
    for (Lexeme lexeme : index.lexemes().all()) {
      if (lexeme.opensBracket()) {
        open.push(lexeme);
      } else if (lexeme.closesBracket() && !open.isEmpty()) {
        spans.add(open.pop().span().to(lexeme.span()));
      } else if (lexeme.kind() == Lexeme.Kind.COMMENT) {
        spans.add(lexeme.span());
      }
    }
    Map<Integer, Fold> longest = new TreeMap<>();
    for (Span span : spans) {
      of(span, index).ifPresent(fold -> longest.merge(fold.firstLine, fold, Fold::longer));
    }
    return List.copyOf(longest.values());
  }

  /** A closing bracket or keyword that starts its line stays in sight. */
  private static Optional<Fold> of(Span span, Index index) {
    List<Lexeme> inside = index.lexemes().in(span);
    if (inside.isEmpty()) {
      return Optional.empty();
    }
    Source source = span.source();
    Lexeme last = inside.getLast();
    int firstLine = source.lineOf(span.start());
    int lastLine = source.lineOf(last.end());
    boolean startsLine =
        inside.size() > 1 && source.lineOf(inside.get(inside.size() - 2).end()) < lastLine;
    if (startsLine && (last.closesBracket() || last.kind() == Lexeme.Kind.KEYWORD)) {
      lastLine--;
    }
    boolean isComment = inside.size() == 1 && last.kind() == Lexeme.Kind.COMMENT;
    return Optional.of(new Fold(firstLine, lastLine, isComment))
        .filter(fold -> fold.lastLine > firstLine);
  }

  private Fold longer(Fold other) {
    return other.lastLine > lastLine ? other : this;
  }
}
