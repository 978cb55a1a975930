package penta.editor;

import java.util.List;
import penta.source.Source;
import penta.source.Span;

/** Text to put in place of a span. */
public record Edit(Span span, String text) {
  /** Returns a source's text after some edits, which are in order and do not overlap. */
  public static String apply(Source source, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      result.append(source.text(), copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return result.append(source.text(), copied, source.text().length()).toString();
  }
}
