package penta.diagnostic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penta.diagnostic.Diagnostic.Label;
import penta.diagnostic.Excerpt.Mark;
import penta.source.Source;
import penta.source.Span;

/**
 * Shows diagnostics to people.
 *
 * <pre>
 * error: unknown name `totl`
 *  --&gt; sum.lama:2:8
 *   |
 * 2 | write (totl)
 *   |        ^^^^ never declared
 *   = help: a similar name is in scope: `total`
 * </pre>
 */
public final class TextRenderer {
  /** Whether the text may hold a terminal's escape sequences. */
  public enum Style {
    PLAIN,
    COLOURED
  }

  private final Diagnostic diagnostic;
  private final Style style;
  private final Ink severityInk;
  private final Map<Source, List<Label>> labelsByFile = new LinkedHashMap<>();
  private final String margin;
  private final StringBuilder out = new StringBuilder();

  private TextRenderer(Diagnostic diagnostic, Style style) {
    this.diagnostic = diagnostic;
    this.style = style;
    this.severityInk = diagnostic.severity() == Diagnostic.Severity.ERROR ? Ink.ERROR : Ink.WARNING;
    List<Label> labels = new ArrayList<>(diagnostic.related());
    labels.addFirst(diagnostic.primary());
    int lastLine = 1;
    for (Label label : labels) {
      Source source = label.span().source();
      labelsByFile.computeIfAbsent(source, _ -> new ArrayList<>()).add(label);
      lastLine = Math.max(lastLine, source.positionOf(label.span().end()).line());
    }
    this.margin = " ".repeat(Integer.toString(lastLine).length());
  }

  /** Renders diagnostics with an empty line between each two. Every line ends in a line feed. */
  public static String render(List<Diagnostic> diagnostics, Style style) {
    List<String> rendered = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      rendered.add(new TextRenderer(diagnostic, style).render());
    }
    return String.join("\n", rendered);
  }

  /** Renders without colour. */
  public static String render(List<Diagnostic> diagnostics) {
    return render(diagnostics, Style.PLAIN);
  }

  private String render() {
    title();
    labelsByFile.values().forEach(this::file);
    for (String help : diagnostic.help()) {
      footnote("help", linesOf(help));
    }
    if (!diagnostic.trace().isEmpty()) {
      footnote("trace", diagnostic.trace().stream().map(TextRenderer::describe).toList());
    }
    return out.toString();
  }

  private void title() {
    String severity = diagnostic.severity().word();
    List<String> lines = linesOf(diagnostic.title());
    line(paint(severityInk, severity) + paint(Ink.STRONG, ": " + lines.getFirst()));
    for (String rest : lines.subList(1, lines.size())) {
      line(" ".repeat(severity.length() + ": ".length()) + paint(Ink.STRONG, rest));
    }
  }

  private void file(List<Label> labels) {
    Span place = labels.getFirst().span();
    boolean isPrimary = place.source().equals(diagnostic.span().source());
    if (!isPrimary) {
      row(margin, "");
    }
    line(margin + paint(Ink.QUIET, isPrimary ? "--> " : "::: ") + Printable.of(place.toString()));
    row(margin, "");
    List<Excerpt> excerpts = Excerpt.showing(labels, diagnostic.primary());
    int previous = excerpts.getFirst().lineNumber();
    for (Excerpt excerpt : excerpts) {
      int skipped = excerpt.lineNumber() - previous - 1;
      if (skipped == 1) {
        sourceLine(Excerpt.unmarked(place.source(), previous + 1));
      } else if (skipped > 1) {
        line(paint(Ink.QUIET, "..."));
      }
      sourceLine(excerpt);
      marks(excerpt.marks());
      previous = excerpt.lineNumber();
    }
  }

  private void sourceLine(Excerpt excerpt) {
    String number = Integer.toString(excerpt.lineNumber());
    row(margin.substring(number.length()) + number, excerpt.text());
  }

  /** The words of the last mark follow it. Those of the others hang below, on a bar each. */
  private void marks(List<Mark> marks) {
    if (overlap(marks)) {
      marks.forEach(mark -> marks(List.of(mark)));
      return;
    }
    Row underlines = new Row();
    for (Mark mark : marks) {
      underlines.put(mark, (mark.primary() ? "^" : "-").repeat(mark.width()));
    }
    underlines.endWith(marks.getLast());

    List<Mark> hanging = new ArrayList<>(marks.subList(0, marks.size() - 1));
    hanging.removeIf(mark -> mark.text().isEmpty());
    if (!hanging.isEmpty()) {
      bars(hanging).end();
    }
    while (!hanging.isEmpty()) {
      Mark last = hanging.removeLast();
      bars(hanging).put(last, last.text()).end();
    }
  }

  private static boolean overlap(List<Mark> marks) {
    for (int i = 1; i < marks.size(); i++) {
      Mark before = marks.get(i - 1);
      if (marks.get(i).column() < before.column() + before.width()) {
        return true;
      }
    }
    return false;
  }

  private Row bars(List<Mark> marks) {
    Row row = new Row();
    marks.forEach(mark -> row.put(mark, "|"));
    return row;
  }

  /** A row under a source line, filled from left to right. */
  private final class Row {
    private final StringBuilder cells = new StringBuilder();
    private int column;

    Row put(Mark mark, String text) {
      cells.repeat(' ', mark.column() - column).append(paint(inkOf(mark), text));
      column = mark.column() + text.length();
      return this;
    }

    void endWith(Mark mark) {
      cells.append(' ').append(paint(inkOf(mark), mark.text()));
      end();
    }

    void end() {
      row(margin, cells.toString());
    }

    private Ink inkOf(Mark mark) {
      return mark.primary() ? severityInk : Ink.QUIET;
    }
  }

  private void footnote(String kind, List<String> lines) {
    line(margin + paint(Ink.QUIET, " = ") + paint(Ink.STRONG, kind) + ": " + lines.getFirst());
    for (String rest : lines.subList(1, lines.size())) {
      line(margin + " ".repeat((" = " + kind + ": ").length()) + rest);
    }
  }

  private static String describe(TraceEntry entry) {
    return switch (entry) {
      case TraceEntry.Frame(var function, var span) ->
          Printable.of("in " + function + span.map(place -> " at " + place).orElse(" (built in)"));
      case TraceEntry.Repeat(int frames, int times) -> {
        String calls = frames == 1 ? "the call above" : "the " + frames + " calls above";
        yield "... " + calls + ", " + times + (times == 1 ? " more time" : " more times");
      }
      case TraceEntry.Omitted() -> "... more calls, not shown";
    };
  }

  /** Splits a message into at least one line. */
  private static List<String> linesOf(String message) {
    List<String> lines = new ArrayList<>();
    for (String line : message.stripTrailing().split("\n", -1)) {
      lines.add(Printable.of(line));
    }
    return lines;
  }

  private void row(String number, String content) {
    line(paint(Ink.QUIET, number + " |") + " " + content);
  }

  private void line(String text) {
    out.append(text.stripTrailing()).append('\n');
  }

  private String paint(Ink ink, String text) {
    return style == Style.COLOURED && !text.isEmpty() ? ink.paint(text) : text;
  }
}
