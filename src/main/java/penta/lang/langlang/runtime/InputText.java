package penta.lang.langlang.runtime;

import java.util.Arrays;
import penta.source.Encoding;
import penta.source.Source;
import penta.source.Span;

/** Standard input as bytes, which are only turned into lines of text for an error to show. */
final class InputText {
  private static final String NAME = "stdin";

  final byte[] bytes;

  InputText(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the place of some bytes, widened to whole characters. */
  Span span(int start, int end) {
    Source source = upTo(bytes.length);
    String text = source.text();
    int from = upTo(start).text().length();
    int characters = Math.min(end - start, text.codePointCount(from, text.length()));
    return source.span(from, text.offsetByCodePoints(from, characters));
  }

  private Source upTo(int end) {
    return Source.of(NAME, Encoding.decodeUtf8(Arrays.copyOf(bytes, end)));
  }
}
