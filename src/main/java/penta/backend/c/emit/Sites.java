package penta.backend.c.emit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Printable;
import penta.diagnostic.TextRenderer;
import penta.source.Encoding;
import penta.source.Span;

/**
 * A unit's table of the operations that can call or fail: the {@code Site}s of {@code frame.h}.
 *
 * <p>An executable has no sources at hand. So the excerpt that an error would show is rendered now,
 * by the renderer of all other diagnostics.
 */
final class Sites {
  // The rows of a rendered diagnostic. Its title and an empty row are the others.
  private static final int FIRST_SOURCE_ROW = 3;
  private static final int FIRST_MARKS_ROW = 4;

  private final boolean isLibrary;
  private final Map<Key, Integer> numbers = new LinkedHashMap<>();
  private final Map<Span, String> places = new HashMap<>();
  private final Map<String, Integer> offsets = new HashMap<>();
  private final StringBuilder descriptions = new StringBuilder("\"\\000\"");
  private int nextOffset = 1;

  private record Key(String function, @Nullable Span span, int roots) {}

  /** The calls of a library show in a trace by their names alone. */
  Sites(boolean isLibrary) {
    this.isLibrary = isLibrary;
  }

  int numberOf(String function, @Nullable Span span, int roots) {
    Key key = new Key(span == null ? "" : function, span, roots);
    return numbers.computeIfAbsent(key, _ -> numbers.size());
  }

  /** Defines {@code Sites} and {@code Descriptions}. */
  void write(StringBuilder out) {
    // No array of C may be empty.
    numberOf("", null, 0);
    out.append("static const Site Sites[] = {\n");
    for (Key key : numbers.keySet()) {
      Span span = key.span();
      out.append('{').append(key.roots()).append(", ");
      out.append(span == null ? 0 : offsetOf(Printable.of(key.function()))).append(", ");
      out.append(span == null || isLibrary ? "0, 0, 0" : places.computeIfAbsent(span, this::place));
      out.append("},\n");
    }
    out.append("};\nstatic const char Descriptions[] = ").append(descriptions).append(";\n");
  }

  private String place(Span span) {
    List<String> rows = TextRenderer.render(List.of(Diagnostic.error("", span))).lines().toList();
    int position = offsetOf(Printable.of(span.toString()));
    int line = offsetOf(rows.get(FIRST_SOURCE_ROW));
    int marks = offsetOf(String.join("\n", rows.subList(FIRST_MARKS_ROW, rows.size())));
    return position + ", " + line + ", " + marks;
  }

  private int offsetOf(String text) {
    Integer offset = offsets.get(text);
    if (offset == null) {
      byte[] bytes = Encoding.encode(text + "\0");
      descriptions.append('\n').append(Literals.bytes(bytes));
      offset = nextOffset;
      offsets.put(text, offset);
      nextOffset += bytes.length;
    }
    return offset;
  }
}
