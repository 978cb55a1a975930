package penta.lang.support;

import java.util.function.IntPredicate;
import penta.source.Source;
import penta.source.Span;

/** A place in a source's text, which a lexer moves along code point by code point. */
public final class Scanner {
  /** What {@link #peek} gives at the end of the text. */
  public static final int END = -1;

  private final Source source;
  private final String text;
  private int offset;

  public Scanner(Source source) {
    this.source = source;
    this.text = source.text();
  }

  public int offset() {
    return offset;
  }

  public void moveTo(int offset) {
    this.offset = offset;
  }

  public boolean atEnd() {
    return offset >= text.length();
  }

  public boolean at(String expected) {
    return text.startsWith(expected, offset);
  }

  public int peek() {
    return atEnd() ? END : text.codePointAt(offset);
  }

  /** Passes one code point, if there is one left. */
  public void advance() {
    if (!atEnd()) {
      offset += Character.charCount(text.codePointAt(offset));
    }
  }

  /** Passes {@code expected} if the text goes on with it, and tells whether it did. */
  public boolean accept(String expected) {
    boolean found = at(expected);
    if (found) {
      offset += expected.length();
    }
    return found;
  }

  public void skipWhile(IntPredicate test) {
    while (!atEnd() && test.test(peek())) {
      advance();
    }
  }

  /** Passes the next {@code closer}, or else the rest of the text. Tells whether there was one. */
  public boolean skipPast(String closer) {
    int found = text.indexOf(closer, offset);
    offset = found < 0 ? text.length() : found + closer.length();
    return found >= 0;
  }

  /** Moves to the next line feed, or to the end of the text. */
  public void skipRestOfLine() {
    int lineFeed = text.indexOf('\n', offset);
    offset = lineFeed < 0 ? text.length() : lineFeed;
  }

  /** Returns the span from {@code start} up to here. */
  public Span spanFrom(int start) {
    return source.span(start, offset);
  }
}
