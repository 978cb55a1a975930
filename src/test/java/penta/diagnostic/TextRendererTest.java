package penta.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import penta.source.Source;
import penta.source.Span;

class TextRendererTest {
  @Test
  void labelAndHelp() {
    Source source = Source.of("sum.lama", "var total;\nwrite (totl)\n");
    assertRenders(
        Diagnostic.error("unknown name `totl`", find(source, "totl"))
            .withLabel("never declared")
            .withHelp("a similar name is in scope: `total`"),
        """
        error: unknown name `totl`
         --> sum.lama:2:8
          |
        2 | write (totl)
          |        ^^^^ never declared
          = help: a similar name is in scope: `total`
        """);
  }

  @Test
  void relatedPlacesShareTheMarginAndOtherFilesFollow() {
    Source source = Source.of("a", "one\nbetween\ntwo" + "\n".repeat(8) + "three");
    assertRenders(
        Diagnostic.warning("title", find(source, "two"))
            .withRelated(find(Source.of("b", "x four"), "four"), "elsewhere")
            .withRelated(find(source, "three"), "later")
            .withRelated(find(source, "one"), "earlier"),
        """
        warning: title
          --> a:3:1
           |
         1 | one
           | --- earlier
         2 | between
         3 | two
           | ^^^
        ...
        11 | three
           | ----- later
           |
          ::: b:1:3
           |
         1 | x four
           |   ---- elsewhere
        """);
  }

  @Test
  void labelsOnOneLineHangBelowIt() {
    Source source = Source.of("a", "one + two + three");
    assertRenders(
        Diagnostic.error("title", find(source, "two"))
            .withLabel("second")
            .withRelated(find(source, "one"), "first")
            .withRelated(find(source, "three"), "third"),
        """
        error: title
         --> a:1:7
          |
        1 | one + two + three
          | ---   ^^^   ----- third
          | |     |
          | |     second
          | first
        """);
  }

  @Test
  void overlappingLabelsGetRowsOfTheirOwn() {
    Source source = Source.of("a", "f (x)");
    assertRenders(
        Diagnostic.error("title", find(source, "x"))
            .withLabel("inner")
            .withRelated(find(source, "f (x)"), "outer"),
        """
        error: title
         --> a:1:4
          |
        1 | f (x)
          | ----- outer
          |    ^ inner
        """);
  }

  @Test
  void spanOverSeveralLinesShowsItsEnds() {
    Source source = Source.of("a", "x := if a\n  then b\n  else c\n  fi\n\n");
    assertRenders(
        Diagnostic.error("title", source.span(5, source.text().length())).withLabel("all this"),
        """
        error: title
         --> a:1:6
          |
        1 | x := if a
          |      ^^^^
        ...
        4 |   fi
          |   ^^ all this
        """);
  }

  @Test
  void emptySpanGetsOneCaret() {
    assertThat(rowsOf(Source.of("a", "f (x").span(4, 4))).containsExactly("f (x", "    ^");
  }

  @Test
  void caretsFollowTheWidthOfWhatPrecedesThem() {
    Source source = Source.of("a", "\te\u0301 漢😀 字x");
    assertThat(rowsOf(find(source, "字x")))
        .containsExactly("    e\u0301 漢😀 字x", " ".repeat(11) + "^^^");
  }

  @Test
  void invisibleCharactersAndStrayBytesAreEscaped() {
    byte[] bytes = {0x1B, (byte) 0xFF, (byte) 0xE2, (byte) 0x80, (byte) 0xAE, 'x'};
    assertThat(rowsOf(Source.of("a", bytes).span(1, 2)))
        .containsExactly("\\x1B\\xFF\\u{202E}x", "    ^^^^");
  }

  @Test
  void longLineIsCutAroundTheSpan() {
    Source source = Source.of("a", "a".repeat(5000) + "here" + "b".repeat(5000));
    assertThat(rowsOf(find(source, "here")))
        .containsExactly(
            "..." + "a".repeat(40) + "here" + "b".repeat(76) + "...", " ".repeat(43) + "^^^^");
  }

  @Test
  void messagesOfSeveralLinesAndTheTraceAreIndented() {
    Span place = find(Source.of("a", "f (g)"), "g");
    List<TraceEntry> trace =
        List.of(
            new TraceEntry.Frame("map", Optional.empty()),
            new TraceEntry.Frame("f", Optional.of(place)),
            new TraceEntry.Repeat(2, 7),
            new TraceEntry.Frame("g", Optional.of(place)),
            new TraceEntry.Repeat(1, 1),
            new TraceEntry.Omitted());
    assertRenders(
        Diagnostic.error("first\nsecond\007\n", place).withHelp("this\nor that").withTrace(trace),
        """
        error: first
               second\\x07
         --> a:1:4
          |
        1 | f (g)
          |    ^
          = help: this
                  or that
          = trace: in map (built in)
                   in f at a:1:4
                   ... the 2 calls above, 7 more times
                   in g at a:1:4
                   ... the call above, 1 more time
                   ... more calls, not shown
        """);
  }

  @Test
  void emptyLineSeparatesDiagnostics() {
    Diagnostic one = Diagnostic.error("title", Source.of("a", "x").span(0, 1));
    String alone = TextRenderer.render(List.of(one));
    assertThat(TextRenderer.render(List.of(one, one))).isEqualTo(alone + "\n" + alone);
  }

  @Property(seed = "1", edgeCases = EdgeCasesMode.NONE)
  void anySpansRenderPrintablyAndColourChangesNothingElse(
      @ForAll @StringLength(max = 400) @Chars({'a', ' ', '\t', 0, 0x301, 0xD83D, 0xDE00})
          String line,
      @ForAll @IntRange(max = 1200) int start,
      @ForAll @IntRange(max = 1200) int other,
      @ForAll @IntRange(max = 500) int length) {
    Source source = Source.of("a", line + "\n\n" + line + "\n" + line);
    List<Diagnostic> diagnostic =
        List.of(
            Diagnostic.error("title", clamped(source, start, length))
                .withRelated(clamped(source, other, length / 2), "related"));
    String plain = TextRenderer.render(diagnostic);
    String coloured = TextRenderer.render(diagnostic, TextRenderer.Style.COLOURED);
    assertThat(plain).contains("^", "related").doesNotContainPattern("[\\p{C}&&[^\n]]");
    assertThat(coloured).contains("\033[1;31m");
    assertThat(coloured.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(plain);
  }

  private static Span clamped(Source source, int start, int length) {
    int size = source.text().length();
    return source.span(Math.min(start, size), Math.min(start + length, size));
  }

  private static Span find(Source source, String text) {
    int start = source.text().indexOf(text);
    return source.span(start, start + text.length());
  }

  /** Returns the source line and the row under it, without their margin. */
  private static List<String> rowsOf(Span span) {
    String rendered = TextRenderer.render(List.of(Diagnostic.error("title", span)));
    return rendered.lines().skip(3).map(row -> row.substring("1 | ".length())).toList();
  }

  private static void assertRenders(Diagnostic diagnostic, String expected) {
    assertThat(TextRenderer.render(List.of(diagnostic))).isEqualTo(expected);
  }
}
