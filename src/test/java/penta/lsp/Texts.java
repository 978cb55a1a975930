package penta.lsp;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;

/** What a client does with positions, written apart from the server's way of doing it. */
final class Texts {
  private Texts() {}

  static Position positionOf(String text, int offset) {
    String[] lines = text.substring(0, offset).split("\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }

  static int offsetOf(String text, Position position) {
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + position.getCharacter();
  }

  static String slice(String text, Range range) {
    return text.substring(offsetOf(text, range.getStart()), offsetOf(text, range.getEnd()));
  }

  /** Returns the first line of a range, with marks around the range. */
  static String marked(String text, Range range) {
    int start = offsetOf(text, range.getStart());
    int lineEnd = (text + "\n").indexOf('\n', start);
    int end = Math.min(offsetOf(text, range.getEnd()), lineEnd);
    String before = text.substring(start - range.getStart().getCharacter(), start);
    return (before + "«" + text.substring(start, end) + "»" + text.substring(end, lineEnd)).strip();
  }

  static String apply(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder(text);
    for (TextEdit edit : edits.reversed()) {
      Range range = edit.getRange();
      result.replace(
          offsetOf(text, range.getStart()), offsetOf(text, range.getEnd()), edit.getNewText());
    }
    return result.toString();
  }

  /** Returns the one smallest edit that turns a text into another. */
  static TextDocumentContentChangeEvent difference(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.charAt(before.length() - tail - 1) == after.charAt(after.length() - tail - 1)) {
      tail++;
    }
    Range range = new Range(positionOf(before, head), positionOf(before, before.length() - tail));
    return new TextDocumentContentChangeEvent(range, after.substring(head, after.length() - tail));
  }
}
