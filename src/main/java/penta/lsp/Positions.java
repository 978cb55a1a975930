package penta.lsp;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import penta.source.Source;
import penta.source.Span;

/** Converts offsets to the protocol's positions and back. Both count UTF-16 code units. */
final class Positions {
  private Positions() {}

  /** A position beyond the end of its line, or of the text, means that end. */
  static int offsetOf(Source source, Position position) {
    if (position.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    Span line = source.line(Math.max(position.getLine(), 0) + 1);
    return line.start() + Math.clamp(position.getCharacter(), 0, line.end() - line.start());
  }

  static Span spanOf(Source source, Range range) {
    int start = offsetOf(source, range.getStart());
    return source.span(start, Math.max(start, offsetOf(source, range.getEnd())));
  }

  static Position positionOf(Source source, int offset) {
    int line = source.lineOf(offset);
    return new Position(line - 1, offset - source.line(line).start());
  }

  static Range rangeOf(Span span) {
    return new Range(
        positionOf(span.source(), span.start()), positionOf(span.source(), span.end()));
  }
}
