package penta.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import penta.diagnostic.Diagnostic.Label;
import penta.source.Source;
import penta.source.Span;

/**
 * One line of source as it is shown, with the stretches of it to underline, from left to right.
 *
 * <p>A line too long to read is cut down to a window around its marks.
 */
record Excerpt(int lineNumber, String text, List<Mark> marks) {
  private static final int WINDOW_CHARS = 120;
  private static final int LEAD_IN_CHARS = 40;
  private static final String CUT = "...";

  /** An underline, in columns of the terminal, and the words that go with it. */
  record Mark(int column, int width, String text, boolean primary) {}

  /** The part of a label that lies on one line. */
  private record Piece(int line, Span span, String text, boolean primary) {}

  /** Returns the lines that show the labels of one file, from top to bottom. */
  static List<Excerpt> showing(List<Label> labels, Label primary) {
    List<Piece> pieces = new ArrayList<>();
    for (Label label : labels) {
      pieces.addAll(piecesOf(label, label.equals(primary)));
    }
    pieces.sort(Comparator.comparingInt(piece -> piece.span().start()));

    List<Excerpt> excerpts = new ArrayList<>();
    int next = 0;
    while (next < pieces.size()) {
      Piece first = pieces.get(next);
      Span line = first.span().source().line(first.line());
      Span window = window(line, first.span().start());
      List<Piece> visible = new ArrayList<>();
      while (next < pieces.size() && shows(window, line, pieces.get(next).span().start())) {
        visible.add(pieces.get(next++));
      }
      excerpts.add(of(first.line(), line, window, visible));
    }
    return excerpts;
  }

  /** Returns a line that is shown only because it stands between two others. */
  static Excerpt unmarked(Source source, int lineNumber) {
    Span line = source.line(lineNumber);
    return of(lineNumber, line, window(line, line.start()), List.of());
  }

  /** A label over several lines is underlined on its first and last, with its words on the last. */
  private static List<Piece> piecesOf(Label label, boolean primary) {
    Source source = label.span().source();
    int start = label.span().start();
    int end = label.span().end();
    int firstLine = source.positionOf(start).line();
    int firstLineEnd = source.line(firstLine).end();
    while (end > firstLineEnd && Character.isWhitespace(source.text().charAt(end - 1))) {
      end--;
    }
    if (end <= firstLineEnd) {
      return List.of(new Piece(firstLine, source.span(start, end), label.text(), primary));
    }
    int lastLine = source.positionOf(end).line();
    int lastStart = source.line(lastLine).start();
    while (Character.isWhitespace(source.text().charAt(lastStart))) {
      lastStart++;
    }
    return List.of(
        new Piece(firstLine, source.span(start, firstLineEnd), "", primary),
        new Piece(lastLine, source.span(lastStart, end), label.text(), primary));
  }

  private static Span window(Span line, int focus) {
    int latestStart = Math.min(focus - LEAD_IN_CHARS, line.end() - WINDOW_CHARS);
    int start = Math.max(line.start(), latestStart);
    int end = Math.min(line.end(), start + WINDOW_CHARS);
    String text = line.source().text();
    return line.source().span(startOfCodePoint(text, start), startOfCodePoint(text, end));
  }

  private static int startOfCodePoint(String text, int offset) {
    boolean splitsPair =
        offset > 0 && Character.isSupplementaryCodePoint(text.codePointAt(offset - 1));
    return splitsPair ? offset - 1 : offset;
  }

  private static boolean shows(Span window, Span line, int offset) {
    return offset < window.end() || (offset == window.end() && offset == line.end());
  }

  private static Excerpt of(int lineNumber, Span line, Span window, List<Piece> pieces) {
    String before = window.start() > line.start() ? CUT : "";
    String after = window.end() < line.end() ? CUT : "";
    String source = line.source().text();
    List<Mark> marks = new ArrayList<>();
    for (Piece piece : pieces) {
      int start = piece.span().start();
      int end = Math.min(piece.span().end(), window.end());
      int column = before.length() + Printable.width(source.substring(window.start(), start));
      int width = Math.max(1, Printable.width(source.substring(start, end)));
      marks.add(new Mark(column, width, Printable.of(piece.text()), piece.primary()));
    }
    return new Excerpt(lineNumber, before + Printable.of(window.text()) + after, marks);
  }
}
