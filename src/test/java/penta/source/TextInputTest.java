package penta.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextInputTest {
  private static final String MARK = "\uFEFF";

  @Property(seed = "1")
  void theWayOfSavingAndOfArrivingDoesNotShow(
      @ForAll("texts") String text, @ForAll @IntRange(min = 1, max = 5) int piece)
      throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        byte[] saved = (MARK + text.replace("\n", lineEnd)).getBytes(charset);
        assertThat(read(saved, piece)).isEqualTo(text.getBytes(UTF_8));
      }
    }
  }

  @Property(seed = "2")
  void afterALineFeedAllBytesAreData(@ForAll byte[] bytes) throws IOException {
    byte[] input = Encoding.encode("\n\r\n" + MARK + Encoding.decodeUtf8(bytes));
    assertThat(read(input, 3)).isEqualTo(input);
  }

  @Test
  void whatOnlyBeginsLikeAMarkIsData() throws IOException {
    for (String start : List.of("\uDCEF", "\uDCEF\uDCBB", "\uDCEF\uDCBBx", "\uDCFF", "\uDCFEx")) {
      assertThat(read(Encoding.encode(start), 1)).isEqualTo(Encoding.encode(start));
    }
  }

  @Test
  void halfACharacterAtTheEndIsNotLost() throws IOException {
    byte[] cut = {(byte) 0xFF, (byte) 0xFE, 'a', 0, 'b'};
    assertThat(new String(read(cut, 2), UTF_8)).isEqualTo("a\uFFFD");
  }

  @Test
  void anInputLongerThanTheBufferIsConvertedWhole() throws IOException {
    String text = "語😀\n".repeat(20_000);
    byte[] saved = (MARK + text.replace("\n", "\r\n")).getBytes(UTF_16LE);
    assertThat(read(saved, saved.length)).isEqualTo(text.getBytes(UTF_8));
  }

  @Test
  void aLineIsHandedOutWithoutWaitingForWhatFollows() throws IOException {
    for (String typed : List.of("\n", "\r", "1\r", "1\r\n", MARK + "é\r")) {
      Charset charset = typed.startsWith(MARK) ? UTF_16LE : UTF_8;
      InputStream terminal =
          new ByteArrayInputStream(typed.getBytes(charset)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
              assertThat(available()).as("what is left to read of %s", typed).isPositive();
              return super.read(buffer, offset, 1);
            }
          };
      byte[] line = (typed.replace(MARK, "").strip() + "\n").getBytes(UTF_8);
      assertThat(new TextInput(terminal).readNBytes(new byte[line.length], 0, line.length))
          .isEqualTo(line.length);
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "\n", "é", "😀", "\u0A0D", " ")
        .list()
        .map(parts -> String.join("", parts));
  }

  /** Reads bytes that arrive so many at a time. */
  private static byte[] read(byte[] bytes, int piece) throws IOException {
    InputStream pipe =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, Math.min(length, piece));
          }
        };
    return new TextInput(pipe).readAllBytes();
  }
}
