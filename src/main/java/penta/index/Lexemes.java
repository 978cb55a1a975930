package penta.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import penta.source.Source;
import penta.source.Span;

/** The tokens and comments of one source, in order. */
public final class Lexemes {
  private final Source source;
  private final List<Lexeme> all = new ArrayList<>();
  private int end;

  Lexemes(Source source) {
    this.source = source;
  }

  /**
   * Adds a token, and any comment before it. An empty one only stands for an end. A comment that
   * counts as a token is found like any other, as what lies between two.
   */
  void add(Span span, Lexeme.Kind kind) {
    if (kind != Lexeme.Kind.COMMENT && span.start() >= end && span.end() > span.start()) {
      addCommentBefore(span.start());
      all.add(new Lexeme(span, kind));
      end = span.end();
    }
  }

  void finish() {
    addCommentBefore(source.text().length());
    end = source.text().length();
  }

  private void addCommentBefore(int limit) {
    int first = end;
    int last = limit;
    while (first < last && isBlank(first)) {
      first++;
    }
    while (first < last && isBlank(last - 1)) {
      last--;
    }
    if (first < last) {
      all.add(new Lexeme(source.span(first, last), Lexeme.Kind.COMMENT));
    }
  }

  private boolean isBlank(int offset) {
    char c = source.text().charAt(offset);
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  public List<Lexeme> all() {
    return Collections.unmodifiableList(all);
  }

  /** Returns those that start before an offset. */
  public List<Lexeme> before(int offset) {
    return all().subList(0, countBefore(offset));
  }

  /** Returns those that start in a span. */
  public List<Lexeme> in(Span span) {
    return all().subList(countBefore(span.start()), countBefore(span.end()));
  }

  /** Returns those that hold an offset or end there, the later one first. */
  public List<Lexeme> touching(int offset) {
    List<Lexeme> found = new ArrayList<>();
    for (int i = countBefore(offset + 1) - 1; i >= 0 && all.get(i).end() >= offset; i--) {
      found.add(all.get(i));
    }
    return found;
  }

  /** Widens a span over the white space and the comments on both sides of it. */
  Span widen(int start, int end) {
    int before = countBefore(start) - 1;
    int after = countBefore(end);
    before -= isComment(before) ? 1 : 0;
    after += isComment(after) ? 1 : 0;
    return source.span(
        before < 0 ? 0 : Math.min(start, all.get(before).end()),
        after < all.size() ? all.get(after).start() : source.text().length());
  }

  private boolean isComment(int index) {
    return index >= 0 && index < all.size() && all.get(index).kind() == Lexeme.Kind.COMMENT;
  }

  private int countBefore(int offset) {
    int low = 0;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
