package penta.diagnostic;

import java.util.Optional;
import java.util.OptionalInt;
import penta.source.Encoding;
import penta.source.Source;
import penta.source.Span;

/** Names the cause where a problem comes from how a file was saved, in whatever language. */
public final class Legibility {
  /** How much of its beginning shows whether a file is text. */
  private static final int SAMPLE_CHARS = 1024;

  /** Random bytes have a control character in ten, and programs hardly any. */
  private static final int CHARS_PER_CONTROL = 25;

  private static final int FEWEST_CONTROLS = 4;

  /** The title of the warning that a program may be misread. */
  public static final String LEGACY_ENCODING = "this file is not encoded in UTF-8";

  private Legibility() {}

  /** Looks over a source that has been checked. Doing so again changes nothing. */
  public static void review(Source source, Diagnostics diagnostics) {
    Optional<String> kind =
        diagnostics.hasErrorsIn(source) ? kindOfFile(source.text()) : Optional.empty();
    if (kind.isPresent()) {
      diagnostics.withdraw(source);
      diagnostics.report(
          Diagnostic.error("this file is " + kind.get(), source.span(0, 0))
              .withHelp("save the program as plain text, in UTF-8"));
      return;
    }
    OptionalInt stray = Encoding.firstStrayByte(source.text());
    if (stray.isPresent() && !namesEncoding(source, diagnostics)) {
      diagnostics.report(legacyEncoding(source.span(stray.getAsInt(), stray.getAsInt() + 1)));
    }
  }

  /** Tells whether a diagnostic points at a byte that is not UTF-8. */
  private static boolean isAboutEncoding(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    return span.start() < span.end()
        && Encoding.isStrayByte(span.source().text().codePointAt(span.start()));
  }

  private static boolean namesEncoding(Source source, Diagnostics diagnostics) {
    return diagnostics.inSourceOrder().stream()
        .anyMatch(each -> each.span().source().equals(source) && isAboutEncoding(each));
  }

  /** Returns the error for a text that is longer than any source may be. */
  public static Optional<Diagnostic> refusalOf(Source source) {
    if (source.text().length() <= Source.LIMIT) {
      return Optional.empty();
    }
    String title =
        "the program is larger than " + Source.LIMIT_MEGABYTES + " MB, the limit for a source";
    return Optional.of(Diagnostic.error(title, source.span(0, 0)));
  }

  private static Diagnostic legacyEncoding(Span strayByte) {
    return Diagnostic.warning(LEGACY_ENCODING, strayByte)
        .withLabel("such bytes are kept as they are, and are not the letters that they stand for")
        .withHelp("it may be in a code page such as Windows-1252; save it as UTF-8");
  }

  private static Optional<String> kindOfFile(String text) {
    if (text.startsWith("{\\rtf")) {
      return Optional.of("rich text (RTF)");
    }
    if (text.startsWith("%PDF-")) {
      return Optional.of("a PDF document");
    }
    if (text.startsWith("PK\3\4")) {
      return Optional.of("a word processor's document or a ZIP archive");
    }
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
    long controls = sample.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return controls >= Math.max(FEWEST_CONTROLS, sample.length() / CHARS_PER_CONTROL)
        ? Optional.of("binary data, or in an unknown encoding")
        : Optional.empty();
  }
}
